"""A wall along a road that hides one lane and not the other."""

import numpy as np
import pytest
from shapely.geometry import LineString, MultiLineString

from noiseplanner.processing.acoustics.bands import to_level
from noiseplanner.processing.acoustics.mapping.grid import Grid, GridJob, Tile
from noiseplanner.processing.acoustics.propagation import Propagator
from noiseplanner.processing.acoustics.results import PeriodWeights
from noiseplanner.processing.acoustics.scene import Scene, Source
from noiseplanner.processing.acoustics.settings import PropagationMethod, Settings
from noiseplanner.tests.support.scenes import wall

LANES, POWER = [LineString([(x, -40), (x, 40)]) for x in (-1.75, 1.75)], np.full(8, 90.0)


# In full, the angle scan still has a standard error of 0.04 dB on either side of the comparison.
@pytest.mark.parametrize(("tolerance", "error"), [(0, 0.15), (0.5, 0.5)])
@pytest.mark.parametrize("grid", [Grid(26, 4, 4, 4, 2, 10), Grid(100, 20, 20, 4, 2, 40)])
def test_two_lanes_in_one_source_sound_like_two_sources(grid, tolerance, error):
    walls, settings = [wall((9, -30, 3), (9, 30, 3))], Settings(method=PropagationMethod.RLS_19)
    road = Propagator(Scene([Source(MultiLineString(LANES), POWER, 0.5)], walls=walls), settings)
    job = GridJob(road, grid, PeriodWeights(np.ones((1, 1)), np.ones((1, 1))), tolerance)
    rows, columns = np.mgrid[: grid.rows, : grid.columns].reshape(2, -1)
    lanes = Propagator(Scene([Source(lane, POWER, 0.5) for lane in LANES], walls=walls), settings)
    expected = to_level(lanes.immission(job.places(columns, rows)[0]).downwind.mean(axis=0))
    np.testing.assert_allclose(job.calculate(Tile(0, 0, grid.columns, grid.rows))[0].ravel(), expected, atol=error)
