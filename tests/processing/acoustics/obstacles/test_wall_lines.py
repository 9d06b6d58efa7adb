"""Walls with slips of a few centimetres give the levels of the walls that were meant."""

import numpy as np
import pytest
from shapely.geometry import LineString

from noiseplanner.processing.acoustics.common.feedback import NO_FEEDBACK
from noiseplanner.processing.acoustics.obstacles.wall_lines import tidy_walls
from noiseplanner.processing.acoustics.scene import Scene
from noiseplanner.processing.acoustics.settings import Settings
from noiseplanner.tests.support.scenes import engine_bands, house, wall


def levels(receivers, **site):
    return engine_bands(Scene([], **site), Settings(), [(0, 0, 2)], receivers)


@pytest.mark.parametrize("step", [1, 2, 5])
def test_a_surveyed_wall_reflects_like_a_straight_one(step):
    random, receivers = np.random.default_rng(step), [(x, 0, 2) for x in range(20, 70, 3)]
    surveyed = wall(*[(x, 10 + random.uniform(-0.02, 0.02), 6) for x in range(-20, 81, step)])
    straight = wall((-20, 10, 6), (80, 10, 6))
    assert levels(receivers, walls=[surveyed]) == pytest.approx(levels(receivers, walls=[straight]), abs=0.05)


def test_a_source_on_a_surveyed_wall_has_no_image_in_it():
    # 9 cm from the tooth at x = 0, and 12.5 cm from the straightened wall.
    surveyed = wall(*[(x, 0.125 if x % 2 else 0.09, 6) for x in range(-21, 22)])
    assert levels([(0, -30, 2)], walls=[surveyed]) == pytest.approx(levels([(0, -30, 2)]), abs=0.01)


SLITS = {
    "two walls": lambda gap: {"walls": [wall((20, -30, 5), (20, 2, 5)), wall((20, 2 + gap, 5), (20, 30, 5))]},
    "wall and house": lambda gap: {
        "walls": [wall((20, -30, 5), (20, 2 - gap, 5))],
        "buildings": [house((15, 2, 25, 30), 5)],
    },
    "enclosure": lambda gap: {"walls": [wall((9, gap, 5), (9, 9, 5), (-9, 9, 5), (-9, -9, 5), (9, -9, 5), (9, 0, 5))]},
}


@pytest.mark.parametrize("name", SLITS)
def test_a_slit_is_closed_but_a_gap_is_not(name):
    receivers = [(100, -3, 2), (100, 3, 2)]
    shut, slit, gap = (levels(receivers, **SLITS[name](width)) for width in (0, 0.03, 0.2))
    assert slit == pytest.approx(shut, abs=0.05)
    assert (gap - shut).max() > 1


@pytest.mark.parametrize("seed", range(20))
def test_no_wall_moves_by_5_cm_or_changes_its_elevations(seed):
    random = np.random.default_rng(seed)
    steps = random.normal(size=(30, 2)) * random.choice([0, 0.01, 0.05, 3], (30, 1)) + [random.choice([0, 1]), 0]
    top = LineString(np.column_stack([np.cumsum(steps, axis=0), random.uniform(2, 5, 30)]))
    (tidy,), _ = tidy_walls([top], [], NO_FEEDBACK)
    assert tidy.hausdorff_distance(top) < 0.05
    assert {z for _, _, z in tidy.coords} == {z for _, _, z in top.coords}
