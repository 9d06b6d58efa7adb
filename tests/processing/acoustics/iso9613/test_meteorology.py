import math

import numpy as np
import pytest

from noiseplanner.processing.acoustics.common.messages import InputError
from noiseplanner.processing.acoustics.iso9613.meteorology import c0_from_wind_rose, meteorological_correction

WEST_WIND = (0, 0, 0, 1)


@pytest.mark.parametrize(("dp", "expected"), [(0, 0), (49, 0), (50, 0), (100, 1), (500, 1.8)])
def test_cmet_begins_at_ten_times_the_heights(dp, expected):
    assert meteorological_correction(np.array([dp]), np.array([1]), np.array([4]), 2) == pytest.approx([expected])


def test_one_wind_costs_nothing_downwind_and_ten_decibels_upwind():
    across = 5 * (1 - math.sqrt(0.5))
    c0 = c0_from_wind_rose(WEST_WIND, np.radians([90, 270, -90, 0, 180, 360]))
    assert c0 == pytest.approx([0, 10, 10, across, across, across], abs=1e-6)


def test_winds_are_averaged_as_energies_in_any_unit():
    assert c0_from_wind_rose((0, 25, 0, 75), np.radians([90])) == pytest.approx([-10 * math.log10(0.75 + 0.025)])


def test_the_table_follows_the_formula_at_any_bearing():
    random = np.random.default_rng(1)
    rose, bearings = random.uniform(0, 1, 12) ** 4, random.uniform(-7, 7, 50)
    for bearing, c0 in zip(bearings, c0_from_wind_rose(rose, bearings)):
        angles = [math.radians(30 * sector) - bearing - math.pi for sector in range(12)]
        shares = [10 ** (-0.5 * (1 - math.cos(a - math.pi / 4 * math.sin(a)))) for a in angles]
        assert c0 == pytest.approx(-10 * math.log10(np.average(shares, weights=rose)), abs=0.001)


@pytest.mark.parametrize("rose", [(0, 0), (1, -1, 2), (1, math.nan)])
def test_a_rose_without_meaning_is_refused(rose):
    with pytest.raises(InputError, match="wind rose"):
        c0_from_wind_rose(rose, np.zeros(1))
