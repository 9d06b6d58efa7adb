"""Running an emission model on a few features."""

import math

import pytest

from .layers import layer, rows
from .running import run

SINKS = dict.fromkeys(("OUTPUT_POINTS", "OUTPUT_LINES", "OUTPUT_AREAS"), "memory:")


def near(value, tolerance=0.1):
    return pytest.approx(value, abs=tolerance)


def total(levels):
    return 10 * math.log10(sum(10 ** (level / 10) for level in levels))


def source_layer(algorithm, *features, log=None, **parameters):
    return run(algorithm, log, INPUT=layer(*features, name="facts"), OUTPUT="memory:", **parameters)["OUTPUT"]


def sources(algorithm, *features, log=None, **parameters):
    return rows(source_layer(algorithm, *features, log=log, **parameters))
