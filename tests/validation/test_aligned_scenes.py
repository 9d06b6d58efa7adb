"""Scenes on round coordinates, where rays run exactly through joints and corners."""

from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest
from shapely.geometry import LineString, Point, box

from noiseplanner.processing.acoustics.bands import A_WEIGHTING, level_sum
from noiseplanner.processing.acoustics.scene import Scene
from noiseplanner.processing.acoustics.settings import Settings
from noiseplanner.tests.support.scenes import engine_bands, house, wall

pytestmark = pytest.mark.slow

NUDGES = [(r * np.cos(a), r * np.sin(a), 0) for r in (0.01, 0.04) for a in 0.3 + np.arange(6) * np.pi / 3]


def aligned_scene(seed):
    """Walls that turn, run on and end at houses, and free points on the same lattice."""
    random = np.random.default_rng(seed)
    corners = random.permutation([(x, y) for x in range(0, 80, 20) for y in range(0, 80, 20)])[:4]
    houses = [house(box(x, y, x + 10 * random.integers(1, 3), y + 10), random.choice([6, 9])) for x, y in corners]
    walls, solid = [], [building.footprint for building in houses]
    while len(walls) < 3:
        steps = np.array([(20, 0), (0, 20), (10, 0), (0, 10), (10, 10)])[random.integers(0, 5, 3)]
        line = np.cumsum([10 * random.integers(0, 6, 2), *steps], axis=0)
        if all(LineString(line).intersection(other).length == 0 for other in solid):
            walls.append(wall(*[(x, y, 5) for x, y in line]))
            solid.append(LineString(line))
    lattice = random.permutation([(x, y) for x in range(-10, 100, 5) for y in range(-10, 100, 5)])
    free = [(x, y, 2) for x, y in lattice if all(other.distance(Point(x, y)) > 1 for other in solid)]
    return Scene([], houses, walls), np.array(free[:8], float), np.array(free[8:108], float)


def in_pieces(scene):
    return replace(scene, walls=[wall(*ends) for whole in scene.walls for ends in pairwise(whole.top.coords)])


def levels(scene, sources, receivers):
    return level_sum(engine_bands(scene, Settings(), sources, receivers) + A_WEIGHTING, axis=2)


@pytest.mark.parametrize("drawn", [replace, in_pieces], ids=["whole walls", "walls in pieces"])
@pytest.mark.parametrize("seed", [1, 2, 5, 9, 15, 17])
def test_no_sound_slips_through_a_joint_or_a_corner(seed, drawn):
    scene, sources, receivers = aligned_scene(seed)
    scene = drawn(scene)
    nearby = [levels(scene, sources + np.multiply(nudge, way), receivers + nudge) for nudge in NUDGES for way in (0, 1)]
    assert (levels(scene, sources, receivers) < np.max(nearby, axis=0) + 0.5).all()


@pytest.mark.parametrize("seed", range(4, 10))
def test_a_wall_in_several_features_is_the_same_wall(seed):
    scene, sources, receivers = aligned_scene(seed)
    # Where a ray runs exactly along a wall, one corner or two are both right.
    sources, receivers = sources + np.array([0.31, 0.17, 0]), receivers + np.array([0.23, -0.41, 0])
    assert levels(in_pieces(scene), sources, receivers) == pytest.approx(levels(scene, sources, receivers), abs=0.05)


@pytest.mark.parametrize("aside", [0, 0.05, 1])
def test_a_ray_through_the_joint_of_two_walls(aside):
    whole, ends = Scene([], walls=[wall((5, -30, 5), (5, 0, 5), (5, 30, 5))]), ([(0, 0, 2)], [(300, aside, 4)])
    assert levels(in_pieces(whole), *ends) == pytest.approx(levels(whole, *ends), abs=0.01)


@pytest.mark.parametrize(
    ("scene", "source", "receiver"),
    [
        (Scene([], [house((5, 0, 15, 10), 10), house((25, 0, 45, 10), 6)]), (-15, 40, 2), (30, -5, 4)),
        (
            Scene([], [house((5, -25, 10, -20), 4)], [wall((25, 20, 6), (0, 20, 6), (10, 30, 6))]),
            (5, -10, 2),
            (45, 50, 4),
        ),
    ],
    ids=["two corners", "a corner and the end of a reflector"],
)
def test_a_receiver_exactly_in_line_has_the_level_of_one_side(scene, source, receiver):
    west, exact, east = levels(scene, [source], np.add(receiver, [(-0.01, 0, 0), (0, 0, 0), (0.01, 0, 0)]))[0]
    assert min(abs(exact - west), abs(exact - east)) < 0.1


@pytest.mark.parametrize(
    "place", [(20, 0), (20, 30), (35, 30), (60, 40)], ids=["wall", "corner", "other arm", "oblique"]
)
def test_a_point_exactly_on_a_wall_is_on_one_of_its_sides(place):
    scene = Scene([], walls=[wall((20, -30, 6), (20, 30, 6), (50, 30, 6), (70, 50, 6))])
    around = [(*place, 4), *(np.add((*place, 4), np.multiply(nudge, 0.75)) for nudge in NUDGES[6:])]
    heard = levels(scene, [(0, 50, 1), (45, 5, 1)], around)
    assert np.abs(heard[:, 1:] - heard[:, :1]).max(axis=0).min() < 0.3
