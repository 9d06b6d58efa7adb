from dataclasses import field, make_dataclass
from enum import Enum

import numpy as np
import pytest
from shapely.geometry import Point

from noiseplanner.processing.acoustics.checksum import checksum

Kind = Enum("Kind", "ROAD RAIL")
Before = make_dataclass("Thing", ["size"])
After = make_dataclass("Thing", ["size", ("kind", Kind, Kind.ROAD), ("parts", list, field(default_factory=tuple))])


def test_a_new_field_counts_only_when_it_leaves_its_default():
    assert checksum(Before(1)) == checksum(After(1)) == checksum(After(1, Kind.ROAD, []))
    assert len({checksum(each) for each in (After(1), After(2), After(1, Kind.RAIL), After(1, parts=[0]))}) == 4


@pytest.mark.parametrize("make", [float, lambda x: np.array([x, 0]), lambda x: Point(x, 0), Before])
def test_only_the_exact_checksum_sees_the_last_bits(make):
    assert checksum(make(1.0)) == checksum(make(1 + 1e-9)) != checksum(make(1.001))
    assert checksum(make(1.0), exact=True) == checksum(make(1.0), exact=True) != checksum(make(1 + 1e-9), exact=True)
