import numpy as np
import pytest
from shapely import affinity
from shapely.geometry import MultiPolygon, Point, Polygon, box

from noiseplanner.processing.acoustics.contingents.level_difference import level_difference, transfer
from noiseplanner.tests.support.cases.contingents import box_difference


def at(geometry, x, y):
    return level_difference(geometry, np.array([[x, y]], dtype=float))[0]


@pytest.mark.parametrize("distance", [50.01, 51, 80, 500, 30000])
def test_disc_has_the_closed_form(distance):
    expected = -10 * np.log10(np.log(distance**2 / (distance**2 - 50**2)) / 4)
    assert at(Point(0, 0).buffer(50, 2048), distance, 0) == pytest.approx(expected, abs=1e-3)


def test_centre_of_a_ring_has_the_closed_form():
    ring = Point(0, 0).buffer(90, 256).difference(Point(0, 0).buffer(10, 256))
    assert at(ring, 0, 0) == pytest.approx(-10 * np.log10(np.log(9) / 2), abs=1e-4)


@pytest.mark.parametrize("point", [(105, 20), (120, 0), (-30, 60), (0, -7), (3000, 4000)])
def test_rectangle_equals_quadrature_also_in_line_with_an_edge(point):
    assert at(box(0, 0, 100, 60), *point) == pytest.approx(box_difference((0, 0, 100, 60), *point), abs=1e-6)


@pytest.mark.parametrize("seed", range(10))
def test_concave_shape_with_hole_and_island_anywhere_and_at_any_angle(seed):
    random = np.random.default_rng(seed)
    signed = [(1, (0, 0, 100, 100)), (-1, (60, 60, 100, 100)), (-1, (10, 10, 30, 30)), (1, (120, 0, 150, 20))]
    main = Polygon(
        [(0, 0), (0, 100), (60, 100), (60, 60), (60, 60), (100, 60), (100, 0)], [box(10, 10, 30, 30).exterior]
    )
    point = Point(random.uniform(-100, 250), random.uniform(108, 300))
    expected = -10 * np.log10(sum(s * 10 ** (-box_difference(b, point.x, point.y) / 10) for s, b in signed))
    angle = random.uniform(0, 360)
    shape, point = (
        affinity.translate(affinity.rotate(each, angle, (0, 0)), 32_500_000, 5_700_000)
        for each in (MultiPolygon([main, box(120, 0, 150, 20)]), point)
    )
    assert at(shape, point.x, point.y) == pytest.approx(expected, abs=1e-6)


def test_it_diverges_in_and_on_the_plot():
    assert np.isinf(transfer(box(0, 0, 10, 10), np.array([[5.0, 5.0], [10.0, 3.0], [0.0, 0.0]]))).all()
