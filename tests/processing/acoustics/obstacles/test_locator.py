"""A point that is drawn a little inside a building is either set in front of it or named, never left inside."""

import numpy as np
import pytest
from shapely import affinity
from shapely.geometry import Point, Polygon

from noiseplanner.processing.acoustics.obstacles.volumes import Volumes
from noiseplanner.processing.acoustics.propagation import Propagator
from noiseplanner.processing.acoustics.scene import Scene, Source
from noiseplanner.processing.acoustics.settings import Settings
from noiseplanner.processing.acoustics.terrain.surface import LevelTerrain
from noiseplanner.tests.support.scenes import POWER, engine_bands, house

# Each has an inner corner at the origin, open to the north-east.
CORNERS = {
    "one building": [Polygon([(0, 0), (0, 20), (-10, 20), (-10, -10), (20, -10), (20, 0)])],
    "acute": [Polygon([(0, 0), (14, 20), (-10, 20), (-10, -10), (20, -10), (20, 0)])],
    "two buildings": [Polygon.from_bounds(-10, -10, 0, 20), Polygon.from_bounds(0, -10, 20, 0)],
}


@pytest.mark.parametrize("turn", [0, 40])
@pytest.mark.parametrize("name", CORNERS)
@pytest.mark.parametrize(("placed", "reach"), [("source", 0.1), ("receiver", 0.018)])
def test_a_point_just_inside_an_inner_corner_is_not_screened(placed, reach, name, turn):
    def turned(shape):
        return affinity.rotate(shape, turn, origin=(0, 0))

    buildings = [house(turned(shape), 8 - number) for number, shape in enumerate(CORNERS[name])]
    volumes, steps = Volumes(buildings, LevelTerrain()), -reach * np.array([0, 0.1, 0.5, 0.7, 0.9, 1, 1.015, 1.2, 3])
    accepted = []
    for x, y in [(x, y) for x in (*steps, 1) for y in steps]:
        point = (*turned(Point(x, y)).coords[0], 2)
        if placed == "source":
            inside = volumes.around_source(Source(Point(point), POWER))
        else:
            inside = volumes.around_receiver(*point)
        # `Volumes` bridges seams by 2 mm, so it finds a point a little deeper behind a corner.
        assert inside is None or np.hypot(min(x, 0), y) > reach - 0.003
        accepted += [point] * (inside is None)
    ends = [accepted, [(*turned(Point(200, 100)).coords[0], 2)]][:: 1 if placed == "source" else -1]
    beside, free = (
        engine_bands(Scene([], given), Settings(reflection_order=0), *ends)[..., 4] for given in (buildings, [])
    )
    assert beside == pytest.approx(free, abs=0.02)


@pytest.mark.parametrize("turn", [0, 33])
@pytest.mark.parametrize("roofs", [(8, 7, 6, 3), (8, 3, 7, 3.5)])
def test_no_source_is_left_inside_where_four_parts_meet(roofs, turn):
    quarters = [Polygon.from_bounds(x, y, x + 10, y + 10) for x, y in ((0, 0), (-10, 0), (-10, -10), (0, -10))]
    buildings = [house(affinity.rotate(shape, turn, origin=(0, 0)), roof) for shape, roof in zip(quarters, roofs)]
    volumes, steps = Volumes(buildings, LevelTerrain()), (-0.07, -0.03, 0, 0.03, 0.07)
    drawn = [Point(x, y, z) for x in steps for y in steps for z in (2.95, 3.2)]
    accepted = np.array([point.coords[0] for point in drawn if volumes.around_source(Source(point, POWER)) is None])
    site = Propagator(Scene([Source(Point(0, 0, 9), POWER)], buildings), Settings()).site
    x, y, z = site.place(np.zeros(len(accepted), int), accepted.T)[0]
    assert len(accepted) > 20 and (site.locator.roof_at(x, y) <= z).all()
