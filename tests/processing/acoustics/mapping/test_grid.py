"""Maps within a tolerance against the full calculation."""

import random
from dataclasses import replace

import numpy as np
import pytest
from shapely import affinity
from shapely.geometry import LineString, Point, box

from noiseplanner.processing.acoustics.common.feedback import Feedback
from noiseplanner.processing.acoustics.common.messages import CancelledError
from noiseplanner.processing.acoustics.mapping import grid as grids
from noiseplanner.processing.acoustics.propagation import Propagator
from noiseplanner.processing.acoustics.results import PeriodWeights
from noiseplanner.processing.acoustics.scene import Building, Scene, Source
from noiseplanner.processing.acoustics.settings import Settings

pytestmark = pytest.mark.slow

PINK = np.full(8, 90.0)


def town_job(cell=5, cells=48, tolerance=0.5):
    """Loud sources by day, and a faint one that alone runs at night."""
    chance = random.Random(4)
    houses = [
        Building(
            affinity.rotate(box(x, y, x + chance.uniform(8, 22), y + chance.uniform(4, 14)), chance.uniform(0, 180)),
            chance.uniform(3, 12),
            np.full(8, 0.2),
        )
        for x in range(10, 240, 40)
        for y in range(12, 200, 40)
    ]
    shapes = [Point(1, 41), Point(81, 121), Point(201, 2), LineString([(20, 215), (200, 225)]), box(90, -30, 150, -5)]
    sources = [Source(shape, PINK, 1.5) for shape in shapes] + [Source(Point(161, 161), PINK - 35, 2.0)]
    weights = PeriodWeights(np.array([[1, 0.5, 1, 0.1, 1, 1.0]]), np.array([[0, 0, 0, 0, 0, 1.0]]))
    grid = grids.Grid(0, 240, cell, cells, cells, 4)
    return grids.GridJob(Propagator(Scene(sources, houses), Settings()), grid, weights, tolerance)


def whole_map(job, size=grids.TILE_SIZE):
    levels = np.empty((3, job.grid.rows, job.grid.columns), np.float32)
    for tile in grids.tiles(job.grid, size):
        levels[:, tile.row : tile.row + tile.rows, tile.column : tile.column + tile.columns] = job.calculate(tile)
    return levels


@pytest.fixture(scope="module")
def full():
    return whole_map(town_job(cells=32, tolerance=0))


@pytest.mark.parametrize("tolerance", [0.2, 0.5, 1.5])
def test_the_tolerance_holds_in_every_band_without_bias(full, tolerance):
    error = whole_map(town_job(cells=32, tolerance=tolerance)) - full
    assert (np.isnan(error) == np.isnan(full)).all()
    error = error[:, np.isfinite(full[0])]
    assert np.mean(np.abs(error).max(axis=0) <= tolerance) >= 0.99
    assert np.abs(error.mean(axis=1)).max() < tolerance / 8
    assert error.any()


def test_a_fine_map_is_interpolated_within_the_tolerance():
    job = town_job(cell=1, cells=48)
    error = np.abs(whole_map(job) - whole_map(replace(job, tolerance=0))).max(axis=0)
    assert np.mean(error[np.isfinite(error)] <= 0.5) >= 0.99


@pytest.mark.parametrize("cell", [5, 2])
def test_sampling_and_interpolation_do_not_depend_on_the_tiles(cell):
    job = town_job(cell, cells=26)
    np.testing.assert_allclose(whole_map(job, 13), whole_map(job), atol=1e-4)


def test_a_faint_source_between_lattice_points_shows():
    sources = [Source(Point(-900, 0), PINK + 30, 4.0), Source(Point(27.5, 32.5), PINK - 39, 4.0)]
    weights = PeriodWeights(np.ones((1, 2)), np.ones((1, 2)))
    job = grids.GridJob(Propagator(Scene(sources), Settings()), grids.Grid(0, 60, 5, 12, 12, 4), weights, 0.5)
    levels = whole_map(job)[0]
    assert levels[5, 5] == pytest.approx(job.exact([5], [5])[0, 0], abs=0.05)
    assert levels[5, 5] > levels[4, 4] + 1


def test_progress_rises_and_can_cancel():
    job, seen = town_job(cells=8), []
    job.calculate(grids.Tile(0, 0, 8, 8), Feedback(seen.append))
    assert seen == sorted(seen)
    assert seen[-1] == 1
    assert len(set(seen)) > 10

    def cancel(fraction):
        raise CancelledError

    with pytest.raises(CancelledError):
        job.calculate(grids.Tile(0, 0, 8, 8), Feedback(cancel))


@pytest.mark.parametrize(
    ("cells", "largest", "cores", "size"),
    [(200, 100, 2, 100), (100, 100, 2, 50), (210, 100, 2, 70), (200, 100, 16, 34), (20, 100, 2, 20), (200, 8, 2, 8)],
)
def test_tiles_are_equal_and_enough_for_all_cores(cells, largest, cores, size):
    assert grids.fitting_tile_size(grids.Grid(0, 0, 5, cells, cells, 4), largest, cores) == size


def test_preparing_a_scene_can_be_cancelled():
    def cancel(fraction):
        raise CancelledError

    with pytest.raises(CancelledError):
        Propagator(town_job().propagator.scene, Settings(), Feedback(cancel))
