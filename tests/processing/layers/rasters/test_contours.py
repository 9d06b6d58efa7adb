import math

import numpy as np
import pytest
from qgis.core import QgsGeometry, QgsPointXY

from noiseplanner.processing.acoustics.common.feedback import Feedback
from noiseplanner.processing.acoustics.common.messages import CancelledError
from noiseplanner.processing.layers.rasters.contours import level_bands, level_lines

TRANSFORM = (-100, 1, 0, 100, 0, -1)
LEVELS = [45.0, 50.0, 55.0]


def free_field():
    """55 dB at 20 m from the origin."""
    axis = np.arange(-99.5, 100)
    return 55 - 20 * np.log10(np.hypot(*np.meshgrid(axis, axis)) / 20)


def radius(level):
    return 20 * 10 ** ((55 - level) / 20)


def test_the_bands_of_a_point_source_are_rings():
    bands = level_bands(free_field(), TRANSFORM, LEVELS)
    discs = [200**2, *(math.pi * radius(level) ** 2 for level in LEVELS), 0]
    assert [(band.lower, band.upper) for band in bands] == [(None, 45), (45, 50), (50, 55), (55, None)]
    assert [band.area.area() for band in bands] == pytest.approx(-np.diff(discs), rel=1e-3)


def test_its_lines_are_circles():
    lines = level_lines(free_field(), TRANSFORM, LEVELS)
    assert [level for level, _ in lines] == LEVELS
    assert [line.length() for _, line in lines] == pytest.approx([2 * math.pi * radius(each) for each in LEVELS], 1e-3)


@pytest.mark.parametrize(("value", "ends"), [(10, (None, 45)), (50, (45, 50)), (50.01, (50, 55)), (90, (55, None))])
def test_an_even_grid_is_one_band_and_a_limit_belongs_below(value, ends):
    (band,) = level_bands(np.full((3, 4), value, np.float32), TRANSFORM, LEVELS)
    assert (band.lower, band.upper, band.area.area()) == (*ends, pytest.approx(12))


@pytest.mark.parametrize("seed", range(12))
def test_each_cell_lies_in_its_own_band_and_gaps_in_none(seed):
    random = np.random.default_rng(seed)
    values = random.uniform(30, 70, (14, 14)).round(2) + 0.005
    values[random.random(values.shape) < 0.02 * seed] = np.nan
    bands = level_bands(values, TRANSFORM, LEVELS)
    assert all(band.area.isGeosValid() for band in bands)
    assert sum(band.area.area() for band in bands) == pytest.approx(np.isfinite(values).sum())
    for (row, column), value in np.ndenumerate(values):
        centre = QgsGeometry.fromPointXY(QgsPointXY(column - 99.5, 99.5 - row))
        holding = [(band.lower or 0) < value <= (band.upper or 99) for band in bands if band.area.intersects(centre)]
        assert holding == ([] if np.isnan(value) else [True])


def test_tracing_can_be_cancelled():
    def cancel(done):
        raise CancelledError

    with pytest.raises(CancelledError):
        level_bands(free_field(), TRANSFORM, LEVELS, Feedback(cancel))
