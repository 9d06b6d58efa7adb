"""What measures at the sources do to their energies."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..bands import to_energy, to_level
from ..common.arrays import Bools, Floats
from ..common.feedback import NO_FEEDBACK, Feedback
from .choice import Chooser, Option
from .demands import Demands

_SLIGHT = 0.005  # of a ceiling; no source needs to be made quieter than this
_MOST_REDUCTION = 60  # dB


class Reductions(NamedTuple):
    """The whole decibels by which each named source must be quieter, peaks included."""

    by_name: dict[str, int] | None  # None if no reduction is enough
    bound: float  # no passing reductions add up to less


def quieter(sources: Bools, level: float, peak: float) -> Floats:
    """Return the factors for sources whose powers and peaks are lower by so many decibels."""
    return np.where(sources[:, None], to_energy([-level, -peak]), 1.0).ravel()


def fewer(demands: Demands, sources: Bools, at_night: bool, share: float) -> Floats:
    """Return the factors for sources that keep a share of their events by day or at night.

    A single event has the same peak as many.
    """
    rows = np.array([(row.period == "night") == at_night for row in demands.rows], bool)
    return np.where(rows[:, None], np.where(sources[:, None], [share, share > 0], 1.0).ravel(), 1.0)


def smallest_reductions(
    demands: Demands, energy: Floats, names: Sequence[str], seconds: float, feedback: Feedback = NO_FEEDBACK
) -> Reductions:
    """Return the reductions with the least sum that pass. Sources of one name get the same."""
    failing, counted, labels, options = demands.loads(energy) > 1, demands.counted(energy), [], []
    for name in dict.fromkeys(names):
        own = np.array([each == name for each in names])
        load = demands.loads(counted * own.repeat(2)[:, None])[failing].max(initial=_SLIGHT)
        for decibels in range(1, min(math.ceil(to_level(load / _SLIGHT)), _MOST_REDUCTION) + 1):
            labels.append((name, decibels))
            options.append(Option(decibels, quieter(own, decibels, decibels), name))
    taken, bound = Chooser(demands, energy, options, seconds, feedback).cheapest()
    return Reductions(None if taken is None else dict(labels[option] for option in sorted(taken)), bound)
