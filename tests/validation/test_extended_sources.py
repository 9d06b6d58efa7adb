"""Lines and areas against the same sources given as thousands of points."""

import numpy as np
import pytest
from shapely.geometry import LineString, Point, Polygon, box

from noiseplanner.processing.acoustics.bands import to_level
from noiseplanner.processing.acoustics.propagation import Propagator
from noiseplanner.processing.acoustics.scene import Scene, Source
from noiseplanner.processing.acoustics.settings import GroundMethod, Settings
from noiseplanner.tests.support.scenes import POWER, house, immission, raster, wall

pytestmark = pytest.mark.slow

HEIGHT = 1.0
LINE = LineString([(-100, 0), (100, 0)])
BENT_LINE = LineString([(-60, -40), (-20, 0), (30, 0), (30, -70)])
AREA = box(-40, -20, 40, 0)
L_SHAPED_AREA = AREA.difference(box(-41, -21, 20, -6))
SHAPES = {"line": LINE, "bent line": BENT_LINE, "area": AREA, "L-shaped area": L_SHAPED_AREA}


def dense_points(shape):
    if isinstance(shape, LineString):
        return [shape.interpolate(share, normalized=True) for share in (np.arange(2000) + 0.5) / 2000]
    cells = (Point(x, y) for x in np.arange(-39.75, 40, 0.5) for y in np.arange(-19.75, 0, 0.5))
    return [point for point in cells if shape.contains(point)]


def deviations(shape, receivers, settings, **site):
    points = [Source(point, POWER, HEIGHT) for point in dense_points(shape)]
    dense = Propagator(Scene(points, **site), settings).immission(np.array(receivers, float)).downwind.mean(axis=0)
    return to_level(immission(Source(shape, POWER, HEIGHT), receivers, settings, **site).downwind[0] / dense)


@pytest.mark.parametrize("method", GroundMethod)
@pytest.mark.parametrize("name", SHAPES)
def test_in_the_open_from_2_m_to_3_km(name, method):
    distances = [2, 5, 12, 30, 80, 200, 450, 1000, 3000]
    receivers = [(7, d, 1.5) for d in distances] + [(SHAPES[name].bounds[2] + d, -1, 4) for d in distances]
    assert abs(deviations(SHAPES[name], receivers, Settings(ground_method=method))).max() < 0.1


@pytest.mark.parametrize("settings", [Settings(), Settings(lateral=False, reflection_order=0)], ids=["all", "top only"])
@pytest.mark.parametrize("name", SHAPES)
def test_through_a_gap_of_4_m(name, settings):
    row = [house((-150, 20, 3, 30), 12), house((7, 20, 150, 30), 12)]
    receivers = [(x, y, 4) for x in (-12, 0.5, 5, 9, 21) for y in (35, 60, 150)]
    assert abs(deviations(SHAPES[name], receivers, settings, buildings=row)).max() < 0.3


@pytest.mark.parametrize("name", SHAPES)
def test_by_a_reflector_that_is_high_enough_for_one_end_only(name):
    screen, mirror = house((-400, 150, 40, 160), 25), wall((100, 150, 2), (100, 200, 2), (100, 250, 9))
    receivers = [(x, 400, 4) for x in range(-60, 21, 10)]
    assert abs(deviations(SHAPES[name], receivers, Settings(), buildings=[screen], walls=[mirror])).max() < 0.3


@pytest.mark.parametrize("shed", [(68, 168, 70.5, 171), (70, 288, 72, 291)], ids=["before it", "after it"])
def test_by_a_reflector_with_a_shed_in_the_way_and_a_band_that_it_returns_from_the_near_side_only(shed):
    buildings, mirror = [house((-400, 150, 25, 160), 25), house(shed, 9)], wall((100, 150, 9), (100, 380, 9))
    receivers = [(x, 500, 4) for x in range(-60, 21, 4)]
    assert abs(deviations(AREA, receivers, Settings(lateral=False), buildings=buildings, walls=[mirror])).max() < 0.1


@pytest.mark.parametrize("gap", [0, 0.05, 0.1])
@pytest.mark.parametrize("arm", [3, 15])
def test_a_line_on_the_facades_of_an_inner_corner_has_no_image_where_it_sits(arm, gap):
    ell = house(box(-10, -10, 20, 20).difference(box(0, 0, 20, 20)), 8)
    line, receivers = LineString([(gap, arm), (gap, gap), (arm, gap)]), [(40, 30, 2), (200, 150, 2)]
    assert abs(deviations(line, receivers, Settings(), buildings=[ell])).max() < 0.1


def hills(x, y):
    tops = (
        (-48.27, -38.71, 4.48, 41.46),
        (-2.42, 19.37, 2.25, 24.15),
        (-2.42, 72.23, 6.79, 44.49),
        (-50.67, 79.26, 6.61, 40.29),
    )
    return sum(height * np.exp(-((x - a) ** 2 + (y - b) ** 2) / width**2) for a, b, height, width in tops)


@pytest.mark.parametrize("step", ["the shadow of a hill", "the reach of a lateral path"])
def test_an_area_with_a_step_in_its_depth(step):
    if step == "the shadow of a hill":
        a, b, d, height = (25.49, 85.63), (17.9, 98.12), (11.61, 77.19), 0.76
        receiver, site = (
            (-37.31, -65.57, 8.79 + hills(-37.31, -65.57)),
            {"terrain": raster(hills, -99, -99, 99, 119, 2)},
        )
    else:
        a, b, d, height, receiver = (104.44, 22.26), (96.59, 38.84), (81.77, 11.52), 1.92, (-87.39, -85.11, 4.76)
        ell = [
            (-32.48, -30.95),
            (-18.35, -44.3),
            (-29.62, -56.24),
            (-36.69, -49.56),
            (-31.05, -43.59),
            (-38.12, -36.92),
        ]
        low_wall = wall((33.4, 27.26, 2.6), (47.93, 5.6, 2.6), (61.74, -19.46, 2.6))
        site = {"buildings": [house(Polygon(ell), 9.26)], "walls": [low_wall]}
    (a, b, d), shares, settings = np.array([a, b, d]), (np.arange(30) + 0.5) / 30, Settings(reflection_order=0)
    points = [Source(Point(a + u * (b - a) + v * (d - a)), POWER, height) for u in shares for v in shares]
    dense = Propagator(Scene(points, **site), settings).immission(np.array([receiver])).downwind.mean()
    area = immission(Source(Polygon([a, b, b + d - a, d]), POWER, height), receiver, settings, **site).downwind[0, 0]
    assert abs(to_level(area / dense)) < 0.3
