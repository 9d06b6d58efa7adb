"""Cut cells against Shapely's intersections."""

import numpy as np
import pytest
from shapely.geometry import LineString, MultiPolygon, Point, Polygon, box

from noiseplanner.processing.acoustics.geometry.outlines import outlines
from noiseplanner.processing.acoustics.geometry.source_parts import SourceParts

COMB = box(0, 0, 50, 30).difference(MultiPolygon([box(x, 10, x + 5, 40) for x in (10, 20, 35)]))
SHAPES = {
    "comb": COMB,
    "ring and island": MultiPolygon([box(0, 0, 50, 40).difference(box(10, 10, 40, 30)), box(20, 15, 30, 25)]),
    "zigzag": LineString([(0, 0), (50, 10), (0, 20), (50, 30), (50, 5)]),
}


def as_cells(shape):
    edges = outlines([shape], np.zeros(2))
    return SourceParts(edges.a, edges.b, edges.owner, edges.closed[:1])


def size(shape):
    return shape.area or shape.length


@pytest.mark.parametrize("name", SHAPES)
@pytest.mark.parametrize("seed", range(8))
def test_repeated_cuts_keep_size_centre_and_shape(name, seed):
    chance, shape = np.random.default_rng(seed), SHAPES[name]
    cells, expected = as_cells(shape), shape
    for angle in chance.uniform(0, 2 * np.pi, 4):
        normal, centre = np.array([np.cos(angle), np.sin(angle)]), cells.centre[:2, 0]
        along = np.array([-normal[1], normal[0]])
        behind = Polygon(
            [centre + 200 * (side * along - depth * normal) for side, depth in ((1, 0), (1, 1), (-1, 1), (-1, 0))]
        )
        cells, expected = cells.cut(normal[:, None], np.array([normal @ centre])), expected.intersection(behind)
        assert cells.size[0] == pytest.approx(size(expected), rel=1e-9)
        assert expected.centroid.distance(Point(cells.centre[:2, 0])) < 1e-8
    assert cells.shape(0, shape, np.zeros(2)).hausdorff_distance(expected) < 1e-6


def test_a_cut_along_an_edge_leaves_no_spur():
    corner = box(0, 0, 100, 10).union(box(0, 10, 10, 20))
    halves = as_cells(corner).halves(np.array([0]), np.array([[0.0], [1.0]]), np.array([10.0]))
    assert halves.size.tolist() == [1000, 100]
    assert halves.radius[1] == pytest.approx(50**0.5)


def test_a_line_in_the_plane_goes_to_one_half():
    halves = as_cells(LineString([(0, 0), (0, 9)])).halves(np.array([0]), np.array([[1.0], [0.0]]), np.array([0.0]))
    assert sorted(halves.size) == [0, 9]


@pytest.mark.parametrize("point", [(22, 28), (5, 5), (70, -9)])
def test_the_nearest_place(point):
    nearest = Point(as_cells(COMB).nearest(np.array([[*point, 0.0]]).T)[:2, 0])
    assert COMB.distance(nearest) < 1e-9
    assert nearest.distance(Point(point)) == pytest.approx(COMB.distance(Point(point)))
