"""Façades that zigzag by centimetres give the levels of the façades that were meant."""

import numpy as np
import pytest
from shapely.geometry import Point, Polygon

from noiseplanner.processing.acoustics.obstacles.facade_lines import straighten_facades
from noiseplanner.tests.support.layers import layer, point, polygon, rows
from noiseplanner.tests.support.running import run
from noiseplanner.tests.support.scenes import house, wall


def surveyed(seed, step=1.0, slip=0.02):
    """A hall whose south façade should run along y = 10."""
    random = np.random.default_rng(seed)
    south = [(x, 10 + random.uniform(-slip, slip)) for x in np.arange(-20 + step, 80, step)]
    return Polygon([(-20, 10), *south, (80, 10), (80, 25), (-20, 25)])


def levels(footprint):
    result = run(
        "receiverlevels",
        POINT_SOURCES=layer((point(0, 0), {"lw": 100, "height": 2})),
        RECEIVERS=layer(*[(point(x, 0), {"height": 2}) for x in range(20, 70, 3)]),
        BUILDINGS=layer((polygon(footprint.exterior.coords[:-1]), {"height": 8})) if footprint else None,
        OUTPUT="memory:",
    )
    return [row["la"] for row in rows(result["OUTPUT"])]


@pytest.mark.parametrize(("step", "slip"), [(0.5, 0.02), (1, 0.005), (2, 0.01), (5, 0.02)])
def test_a_surveyed_facade_reflects_like_a_straight_one(qgis, step, slip):
    straight = levels(surveyed(1, slip=0))
    assert min(np.subtract(straight, levels(None))) > 1
    assert levels(surveyed(1, step, slip)) == pytest.approx(straight, abs=0.02)


@pytest.mark.parametrize("tooth", [0.035, -0.035])
@pytest.mark.parametrize(("placed", "gap"), [("receiver", 0), ("receiver", 1), ("source", 0), ("source", 0.1)])
def test_distances_hold_from_the_drawn_facade(qgis, placed, gap, tooth):
    """None of these points gets a reflection, since k0 stands for it. So the level is that without the hall."""
    south = [(x, 10 + tooth * (x % 2)) for x in range(-20, 21)]
    hall = layer((polygon([*south, (20, 25), (-20, 25)]), {"height": 8}))
    ends = [point(1, 10 + tooth - gap), point(1, -90)][:: 1 if placed == "source" else -1]
    given = {
        "POINT_SOURCES": layer((ends[0], {"lw": 100, "height": 2, "k0": 3})),
        "RECEIVERS": layer((ends[1], {"height": 2})),
        "OUTPUT": "memory:",
    }
    beside, free = (
        rows(run("receiverlevels", **given, **site)["OUTPUT"])[0]["la"] for site in ({"BUILDINGS": hall}, {})
    )
    assert beside == pytest.approx(free, abs=0.02)


@pytest.mark.parametrize(
    "footprint",
    [Point(0, 0).buffer(5), Polygon([(0, 0), (4, 0), (4, 0.03), (9, 0.03), (9, 5), (0, 5)]), surveyed(2, slip=0.3)],
    ids=["round", "one step", "serrated"],
)
def test_other_shapes_keep_their_outline(footprint):
    (kept,) = straighten_facades([house(footprint, 6)], [])
    assert kept.footprint.hausdorff_distance(footprint) < 0.04
    assert kept.footprint.length == pytest.approx(footprint.length, rel=1e-4)


def test_a_lining_stays_on_its_facade():
    footprint = surveyed(3)
    lining = wall(*[(x, y, 6) for x, y in footprint.exterior.coords[20:40]])
    (hall,) = straighten_facades([house(footprint, 6)], [lining])
    assert len(hall.footprint.exterior.coords) < 40
    assert max(hall.footprint.exterior.distance(Point(xyz)) for xyz in lining.top.coords) < 0.001


@pytest.mark.parametrize("seed", range(20))
def test_no_facade_moves_by_5_cm_and_neighbours_still_share_their_wall(seed):
    random = np.random.default_rng(seed)
    footprint = surveyed(seed, random.choice([0.2, 1, 4]), random.choice([0.01, 0.03, 0.06]))
    first = int(random.integers(1, 10))
    shared = list(footprint.exterior.coords[first : first + 10])
    annex = Polygon([*shared, (shared[-1][0], 0), (shared[0][0], 0)])
    hall, beside = (b.footprint for b in straighten_facades([house(footprint, 6), house(annex, 3)], []))
    assert hall.is_valid
    assert hall.hausdorff_distance(footprint) < 0.05
    assert hall.buffer(-0.001).disjoint(beside)
    assert max(shape.exterior.distance(Point(xy)) for xy in shared for shape in (hall, beside)) < 0.001
