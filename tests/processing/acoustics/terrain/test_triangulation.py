import pickle

import numpy as np
import pytest
from shapely.geometry import MultiPoint

from noiseplanner.processing.acoustics.common.feedback import Feedback
from noiseplanner.processing.acoustics.common.messages import CancelledError, InputError
from noiseplanner.processing.acoustics.terrain.earthworks import ReshapedTerrain
from noiseplanner.processing.acoustics.terrain.nodata import fill_holes
from noiseplanner.processing.acoustics.terrain.surface import GridTerrain
from noiseplanner.processing.acoustics.terrain.triangulation import TriangleTerrain

UTM = 32_479_420.37 + 5_708_130.91j


def ring(west, south, east, north, z):
    return np.array([(west, south, z), (east, south, z), (east, north, z), (west, north, z), (west, south, z)], float)


def placed(points, degrees, mirror=1, shift=UTM):
    points = np.array(points, float)
    moved = (points[:, 0] + 1j * mirror * points[:, 1]) * np.exp(1j * np.radians(degrees)) + shift
    return np.column_stack([moved.real, moved.imag, points[:, 2]])


def along(lines, shares=(0.13, 0.5, 0.77)):
    return np.concatenate([line[:-1] * (1 - t) + line[1:] * t for line in lines for t in shares])


@pytest.mark.parametrize("mirror", [1, -1])
@pytest.mark.parametrize("degrees", [0, 1e-7, 17, 45, 90, 133.3, 180, 301])
def test_the_ramp_and_plateau_of_iso_17534_in_any_orientation(degrees, mirror):
    contours = [ring(0, -10, 120, 60, 0), ring(120, -10, 210, 60, 0), ring(185, -5, 205, 55, 10)]
    terrain = TriangleTerrain([placed(line, degrees, mirror) for line in contours])
    x = np.linspace(10, 200, 96)
    path = placed(np.column_stack([x, 10 + (x - 10) * 40 / 190, np.interp(x, [120, 185], [0, 10])]), degrees, mirror)
    assert terrain.elevation(*path.T[:2]) == pytest.approx(path[:, 2], abs=1e-6)
    assert terrain.covers(*placed(along(contours), degrees, mirror).T[:2]).all()
    # The plateau's four edges, and the four hips that run down from its corners.
    assert sorted(terrain.ridges()[..., 2].sum(axis=1)) == [10] * 4 + [20] * 4


@pytest.mark.parametrize("seed", range(60))
def test_touching_crossing_and_repeated_lines_on_a_slope_give_that_slope(seed):
    rng = np.random.default_rng(seed)
    lines = [ring(0, 0, 60, 60, 0), *(rng.integers(0, 7, (rng.integers(1, 6), 3)) * 10.0 for _ in range(12))]
    lines += [lines[1], lines[2][::-1].copy()]
    points = rng.uniform(0, 60, (300, 3))
    for line in (*lines, points):
        line[:, 2] = 400 + 0.3 * line[:, 0] - 0.1 * line[:, 1]
    degrees, shift = (0, 0) if seed % 3 == 0 else (rng.uniform(0, 360), UTM)
    terrain = TriangleTerrain([placed(line, degrees, shift=shift) for line in lines])
    x, y, z = placed(points, degrees, shift=shift).T
    assert terrain.elevation(x, y) == pytest.approx(z, abs=1e-6)
    assert terrain.covers(x, y).all()
    assert (len(terrain.ridges()), len(terrain.contradictions)) == (0, 0)


@pytest.mark.parametrize("seed", range(40))
def test_lines_that_nearly_meet_give_bounded_elevations(seed):
    rng = np.random.default_rng(seed)
    noise = 10.0 ** rng.integers(-9, -1)
    lines = [rng.integers(0, 4, (5, 3)) * 10.0 + rng.normal(0, noise, (5, 3)) for _ in range(10)]
    z = TriangleTerrain(lines).elevation(*np.concatenate([along(lines), rng.uniform(-9, 40, (200, 3))]).T[:2])
    assert ((z > -0.1) & (z < 30.1)).all()


@pytest.mark.parametrize("seed", range(10))
def test_lines_stay_edges_and_every_summit_of_a_profile_lies_on_a_ridge(seed):
    rng = np.random.default_rng(seed)
    lines = []
    for y in range(0, 100, 4):
        x = np.sort([0, 300, *rng.uniform(0, 300, rng.choice([0, 40]))])
        lines.append(np.column_stack([x, y + rng.uniform(0, 3.9, len(x)), rng.uniform(0, 20, len(x))]))
    terrain = TriangleTerrain(lines)
    x, y, z = along(lines).T
    assert terrain.elevation(x, y) == pytest.approx(z, abs=1e-5)

    a, b = terrain.ridges().transpose(1, 0, 2)
    t = (150 - a[:, 0]) / np.where(a[:, 0] == b[:, 0], np.nan, b[:, 0] - a[:, 0])
    ridge_y = (a[:, 1] + t * (b[:, 1] - a[:, 1]))[(t >= 0) & (t <= 1)]
    y = np.arange(5, 95, 0.01)
    bend = np.diff(terrain.elevation(150, y), 2)
    assert np.abs(y[1:-1][bend < -1e-6, None] - ridge_y).min(axis=1).max() <= 0.01
    assert (np.diff(terrain.elevation(150, ridge_y[:, None] + [-1e-4, 0, 1e-4]), 2) < 0).all()


def test_cocircular_contours_give_a_cone():
    angle = np.linspace(0, 2 * np.pi, 361)
    circles = [np.column_stack([r * np.cos(angle), r * np.sin(angle), 0 * angle + 50 - r / 2]) for r in (20, 60, 100)]
    terrain = pickle.loads(pickle.dumps(TriangleTerrain(circles)))
    x, y = np.random.default_rng(0).uniform(-150, 150, (2, 50, 40))
    assert terrain.elevation(x, y) == pytest.approx(50 - np.clip(np.hypot(x, y), 20, 100) / 2, abs=0.003)


def test_outside_lies_the_nearest_elevation():
    rng = np.random.default_rng(3)
    angle = np.sort(rng.uniform(0, 2 * np.pi, 80))
    rim = np.column_stack([200 * np.cos(angle), 50 * np.sin(angle), 20 * np.cos(angle)])
    terrain, hull = TriangleTerrain([np.concatenate([rim, rim[:1]])]), MultiPoint(rim[:, :2].tolist()).convex_hull
    for point in MultiPoint(rng.uniform(-300, 300, (200, 2)).tolist()).geoms:
        nearest = point if hull.contains(point) else hull.exterior.interpolate(hull.exterior.project(point))
        assert terrain.covers(point.x, point.y) == hull.contains(point)
        assert terrain.elevation(point.x, point.y) == pytest.approx(nearest.x / 10, abs=1e-6)


def test_lines_that_cross_at_different_elevations_are_reported():
    terrain = TriangleTerrain([np.array([(0, 5, 2), (10, 5, 2)]), np.array([(4, 0, 6), (4, 10, 6)])])
    assert terrain.contradictions == pytest.approx(np.array([(4, 5, 4)]))
    assert terrain.elevation(4, 5) == pytest.approx(4)


@pytest.mark.parametrize(
    "lines", [[], [[(0, 0, 1)]], [placed([(0, 0, 1), (5, 0, 2), (9, 0, 1)], 31)], [[(0, 0, 1), (1, 0, np.nan)]]]
)
def test_lines_without_an_area_or_an_elevation_are_refused(lines):
    with pytest.raises(InputError, match="terrain lines"):
        TriangleTerrain(lines)


def test_it_can_be_cancelled():
    def cancel(_):
        raise CancelledError

    with pytest.raises(CancelledError):
        TriangleTerrain([ring(0, 0, 9, 9, 0)], Feedback(cancel))


def test_holes_are_bridged_and_only_small_ones_count_as_known():
    y, x = np.mgrid[:60, :80] * 5.0
    slope = 400 + 0.2 * x + 0.1 * y
    values = slope.copy()
    values[3:6, 4:9] = values[20:50, 20:50] = values[:, 70:] = np.nan
    filled, known = fill_holes(values, 5.0)
    assert filled[:, :70] == pytest.approx(slope[:, :70])
    assert filled[:, 70:] == pytest.approx(slope[:, 69:70].repeat(10, axis=1))
    assert (known[3:6, 4:9].all(), known[20:50, 20:50].any(), known[:, 70:].any()) == (True, False, False)


def test_one_cell_with_data_reaches_every_other():
    values = np.full((7, 9), np.nan, np.float32)
    values[2, 5] = 410
    filled, known = fill_holes(values, 1.0)
    assert (filled == 410).all()
    assert known.sum() == 1


def test_a_reshaped_raster_keeps_its_hills_and_takes_the_lines():
    y, x = np.mgrid[:150, :203] * 1.0
    grid = GridTerrain(0, 0, 1, 100 + 8 * np.exp(-((x - 150) ** 2 + (y - 70) ** 2) / 600))
    berm = [ring(20, 20, 40, 120, 100), np.array([(30, 30, 105), (30, 110, 105)], float)]
    replaced = (abs(x - 30) <= 10) & (abs(y - 70) <= 50)
    terrain = ReshapedTerrain(grid, berm, replaced)
    assert terrain.elevation(x, y)[~replaced] == pytest.approx(grid.values[~replaced], abs=0.1)
    assert terrain.elevation(np.array([20, 25, 30, 38]), 70) == pytest.approx([100, 102.5, 105, 101])
    assert terrain.covers(np.array([30, 202.4, 204]), np.full(3, 70)).tolist() == [True, True, False]
