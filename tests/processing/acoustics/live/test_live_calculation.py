"""Results after edits against a fresh calculation of the edited scene."""

import random
from dataclasses import replace

import numpy as np
import pytest
from shapely import affinity
from shapely.geometry import LineString, Point, box

from noiseplanner.processing.acoustics.common.feedback import Feedback
from noiseplanner.processing.acoustics.common.messages import CancelledError
from noiseplanner.processing.acoustics.live import calculation
from noiseplanner.processing.acoustics.live.calculation import LiveCalculation
from noiseplanner.processing.acoustics.mapping.grid import Grid, GridJob, Tile
from noiseplanner.processing.acoustics.propagation import Propagator
from noiseplanner.processing.acoustics.scene import GroundArea, Operation, Scene, Source
from noiseplanner.processing.acoustics.settings import PropagationMethod, Settings
from noiseplanner.scripts.benchmarks import random_scenes
from noiseplanner.scripts.benchmarks.random_scenes import all_day, edited, fresh_map, random_scene, share_within
from noiseplanner.tests.support.scenes import house, wall

pytestmark = pytest.mark.slow

GRID, PINK = Grid(-80, 80, 5, 32, 32, 4), np.full(8, 90.0)
YARD = Scene(
    [Source(Point(1, 2), PINK + 8, 2.0), Source(Point(-40, 31), PINK, 1.0), Source(Point(42, -37), PINK, 3.0)],
    [house(box(20, 10, 40, 25), 8), house(box(-50, -30, -30, -15), 6), house(box(-10, 45, 15, 55), 10)],
)
SCREEN = wall((7, -12, 5), (7, 9, 5))


@pytest.fixture
def traced(monkeypatch):
    """The number of pairs in each batch that a map traces."""
    counts, original = [], GridJob.traced

    def counting(self, schedule, component, points, wanted, *rest):
        counts.append(wanted.sum())
        return original(self, schedule, component, points, wanted, *rest)

    monkeypatch.setattr(GridJob, "traced", counting)
    return counts


def live_map(live, scene, **options):
    live.edit(scene)
    return live.map(GRID, all_day(scene), threads=1, **options)[0]


@pytest.mark.parametrize("seed", [2, 4])
def test_receivers_stay_exact_through_random_edits(seed):
    chance, scene = random.Random(seed), random_scene(seed)
    points = np.array([(110, 20, 4), (-115, 3, 2), (7, 120, 6.0)])
    live = LiveCalculation(scene, Settings(c0=2))
    for step in range(10):
        scene = edited(chance, scene)
        if step % 3 == 2:
            peaks = [replace(each, operation=Operation(lw_max=100 + step)) for each in scene.sources]
            scene, points = replace(scene, sources=peaks), np.vstack([points[1:], points[0] + (1, 5, 0)])
        live.edit(scene)
        kept, fresh = live.immission(points), Propagator(scene, Settings(c0=2)).immission(points)
        for name, expected in vars(fresh).items():
            np.testing.assert_allclose(getattr(kept, name), expected, rtol=0.005, err_msg=name)


@pytest.mark.parametrize("method", [PropagationMethod.RLS_19, PropagationMethod.SCHALL_03])
def test_roads_and_railways_follow_edits(method):
    settings, grid = Settings(method=method), Grid(-40, 40, 10, 6, 6, 4)
    lines = [Source(LineString([(-70, y), (70, y + 4)]), PINK, 0.5) for y in (-8, 34)]
    live, points = LiveCalculation(replace(YARD, sources=lines), settings), np.array([(30, 5, 4.0)])
    live.immission(points), live.map(grid, all_day(live.propagator.scene))
    scene = replace(YARD, sources=[lines[0], replace(lines[1], power=PINK - 6)], walls=[wall((-30, 0, 4), (9, 0, 4))])
    live.edit(scene)
    job = GridJob(Propagator(scene, settings), grid, all_day(scene), 0.5)
    np.testing.assert_allclose(live.immission(points).downwind, job.propagator.immission(points).downwind, rtol=0.005)
    rows, columns = np.mgrid[:6, :6].reshape(2, -1)
    np.testing.assert_allclose(live.map(grid, job.weights)[0].ravel(), job.control(columns, rows)[0], atol=0.5)


def test_a_lining_on_one_side_of_a_wall_is_an_edit():
    live, points = LiveCalculation(replace(YARD, walls=[SCREEN]), Settings()), np.array([(-20, 0, 2.0)])
    hard = live.immission(points).downwind[0, 0]
    live.edit(replace(YARD, walls=[replace(SCREEN, left_absorption=np.full(8, 0.9))]))
    assert live.immission(points).downwind[0, 0] < 0.9 * hard


def test_a_map_keeps_its_tolerance_through_random_edits():
    assert random_scenes.share_after_edits(2, 8, GRID) >= 0.99


@pytest.mark.parametrize("walls", [([], [SCREEN]), ([SCREEN], [])])
def test_a_wall_that_comes_or_goes_is_traced_only_where_it_reaches(traced, walls):
    before, after = (replace(YARD, walls=each) for each in walls)
    live = LiveCalculation(before, Settings())
    old, first = live_map(live, before), sum(traced)
    new, full = live_map(live, after), fresh_map(after, 0, GRID)
    assert share_within(old, full) < 0.8
    assert share_within(new, full) >= 0.99
    assert sum(traced) - first < 0.7 * first


def test_a_change_of_all_powers_or_of_the_order_traces_next_to_nothing(traced):
    live = LiveCalculation(YARD, Settings())
    old, first = live_map(live, YARD), sum(traced)
    new = live_map(live, replace(YARD, sources=[replace(each, power=each.power + 7) for each in YARD.sources[::-1]]))
    assert np.nanmax(np.abs(new - old - 7)) < 0.01
    assert sum(traced) - first < 0.01 * first


def test_without_a_tolerance_the_map_stays_exact(traced):
    live = LiveCalculation(YARD, Settings())
    live_map(live, YARD, tolerance=0)
    first, louder = sum(traced), replace(YARD, sources=[*YARD.sources[:2], replace(YARD.sources[2], power=PINK + 20)])
    np.testing.assert_allclose(live_map(live, louder, tolerance=0), fresh_map(louder, 0, GRID), atol=0.002)
    assert sum(traced) == first
    screened = replace(louder, walls=[SCREEN])
    np.testing.assert_allclose(live_map(live, screened, tolerance=0), fresh_map(screened, 0, GRID), atol=0.002)


def test_a_preview_is_quick_and_a_cancel_loses_nothing(traced):
    live, screened = LiveCalculation(YARD, Settings()), replace(YARD, walls=[SCREEN])
    preview, coarse, full = live_map(live, YARD, preview=True), sum(traced), fresh_map(YARD, 0, GRID)
    assert np.nanmedian(np.abs(preview - full)) < 1
    assert share_within(live_map(live, YARD), full) >= 0.99
    assert coarse < sum(traced) / 3

    def cancel(fraction):
        raise CancelledError

    with pytest.raises(CancelledError):
        live.edit(screened, feedback=Feedback(cancel))
    assert live.propagator.scene is YARD
    live_map(live, screened, preview=True)
    with pytest.raises(CancelledError):
        live_map(live, screened, feedback=Feedback(cancel))
    assert share_within(live_map(live, screened), fresh_map(screened, 0, GRID)) >= 0.99


def test_a_village_that_hears_many_sources_from_one_side_keeps_the_tolerance():
    errors = random_scenes.estate_errors(0, Grid(560, 380, 2.5, 48, 48, 4), 300)
    # Of normally distributed errors, 99 % lie within 2.58 times their root mean square.
    assert 2.58 * np.sqrt(np.mean(errors**2)) <= 0.5


def test_tiles_outside_the_window_wait_and_then_catch_up(monkeypatch):
    monkeypatch.setattr(calculation, "_LARGEST_TILE", 32)
    grid, live = Grid(-160, 80, 5, 64, 32, 4), LiveCalculation(YARD, Settings())
    live.map(grid, all_day(YARD), threads=1)
    live.edit(screened := replace(YARD, walls=[SCREEN]))
    west = live.map(grid, all_day(YARD), window=Tile(0, 0, 5, 5), threads=1)[0]
    assert (np.isfinite(west[:, :32]).any(), np.isfinite(west[:, 32:]).any()) == (True, False)
    assert share_within(live.map(grid, all_day(YARD), threads=1)[0], fresh_map(screened, 0, grid)) >= 0.99


@pytest.mark.parametrize(
    ("most_bytes", "scene"), [(1000, YARD), (10**8, replace(YARD, ground=[GroundArea(box(-20, -20, 20, 5), 0)]))]
)
def test_beyond_its_memory_or_on_other_ground_it_calculates_afresh(most_bytes, scene):
    live = LiveCalculation(YARD, Settings(), most_bytes=most_bytes)
    live_map(live, replace(YARD, walls=[SCREEN]))
    np.testing.assert_allclose(live_map(live, scene), fresh_map(scene, 0.5, GRID), atol=1e-4)


@pytest.mark.parametrize("seed", [2, 3, 5, 6])
def test_distant_sheds_and_faint_sources_change_nothing(seed):
    scene = random_scene(seed)
    sheds = [house(box(6000 + 9 * n, -500, 6003 + 9 * n, -497), 2.2) for n in range(12)]
    faint = [Source(affinity.translate(each.geometry, -4000, 4000), PINK - 90, 2.0) for each in scene.sources * 2]
    faint.append(Source(LineString([(4000, 0), (4000, 50)]), PINK - 90, 1.0))
    other = replace(scene, sources=[*faint, *scene.sources], buildings=[*sheds, *scene.buildings])
    for tolerance, grid in ((0.5, GRID), (0, Grid(-120, 120, 20, 12, 12, 4))):
        np.testing.assert_allclose(fresh_map(other, tolerance, grid), fresh_map(scene, tolerance, grid), atol=0.02)


@pytest.mark.parametrize("seed", [1, 3, 5])
def test_the_map_of_a_single_source_keeps_its_tolerance(seed):
    scene = random_scene(seed)
    assert share_within(fresh_map(scene, 0.5, GRID), fresh_map(scene, 0, GRID)) >= 0.99
