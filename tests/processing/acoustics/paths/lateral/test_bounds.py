"""The bounds that spare the search for side paths must never hide one."""

from dataclasses import replace

import numpy as np
import pytest
from shapely.geometry import Point

from noiseplanner.processing.acoustics.geometry.rays import Rays
from noiseplanner.processing.acoustics.paths.diffraction import find_diffraction
from noiseplanner.processing.acoustics.paths.lateral.search import LateralSearch
from noiseplanner.processing.acoustics.prepared.site import Site
from noiseplanner.processing.acoustics.scene import Scene, Source
from noiseplanner.processing.acoustics.settings import Settings
from noiseplanner.tests.support.scenes import POWER, TOWN_KINDS, open_air_points, town, wall


def screens_and_bounds(scene, starts, ends):
    site = Site(replace(scene, sources=[Source(Point(0, 0, 1), POWER)]), Settings())
    x, y, z = np.array([starts, ends], float).transpose(2, 0, 1)
    routes = Rays.through(x, y, *z)
    search = LateralSearch(np.full(len(routes), -1), np.full((2, len(routes)), np.inf, np.float32))
    screens = find_diffraction(site.obstacles, site.profiles, routes, search, 0)
    return screens, screens.least_differences(site.obstacles, routes)


@pytest.mark.parametrize(("north", "right"), [(-16, 2 * np.hypot(30, 16) - 60), (-200, np.inf)])
def test_the_bounds_of_a_straight_wall_are_its_lateral_paths(north, right):
    scene = Scene([], walls=[wall((30, north, 6), (30, 40, 7.5))])
    _, bounds = screens_and_bounds(scene, [(0, 0, 1)], [(60, 0, 1)])
    assert bounds[:, 0] == pytest.approx([40, right], abs=0.02)


@pytest.mark.parametrize("hills", [0, 4])
@pytest.mark.parametrize("seed", range(4))
def test_no_lateral_path_is_shorter_than_its_bound(seed, hills):
    scene = town(seed, (*TOWN_KINDS, "shed"), hills)
    points = np.array(open_air_points(scene, seed, 80))
    screens, bounds = screens_and_bounds(scene, np.repeat(points[:40], 40, axis=0), np.tile(points[40:], (40, 1)))
    assert np.isfinite(screens.lateral.z).sum() > 300
    assert (screens.lateral.z >= bounds[:, screens.ray[screens.with_lateral]]).all()
