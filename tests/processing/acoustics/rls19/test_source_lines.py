"""Properties of source lines on random roads."""

import numpy as np
import pytest
from shapely.geometry import LineString, Point

from noiseplanner.processing.acoustics.bands import to_energy
from noiseplanner.processing.acoustics.rls19.pieces import alike, cut
from noiseplanner.processing.acoustics.rls19.source_lines import CrossSection, axis_of, source_lines
from noiseplanner.processing.acoustics.terrain.surface import GridTerrain, LevelTerrain


def random_road(rng):
    headings = np.cumsum(rng.uniform(-0.5, 0.5, 8))
    return LineString(
        np.cumsum(rng.uniform(15, 60, (8, 1)) * np.column_stack([np.cos(headings), np.sin(headings)]), axis=0)
    )


@pytest.mark.parametrize("seed", range(5))
def test_the_two_lines_keep_their_distance_and_climb_against_each_other(seed):
    rng = np.random.default_rng(seed)
    drawn, terrain = random_road(rng), GridTerrain(-500, -500, 50, rng.uniform(0, 9, (21, 21)))
    there, back = source_lines(axis_of(drawn, terrain), CrossSection(4), terrain, True)
    for line in (there, back):
        # The mitre of a bend of 0.5 rad lies 3 % farther out.
        assert [drawn.distance(Point(*xy)) for xy in line.middles[:, :2]] == pytest.approx(
            [5.33] * len(line.gradient), abs=0.1
        )
    assert LineString(there.points).distance(LineString(back.points)) == pytest.approx(10.5)
    assert there.gradient == pytest.approx(-back.gradient[::-1])


@pytest.mark.parametrize("seed", range(5))
def test_cutting_and_grouping_keep_the_power(seed):
    rng = np.random.default_rng(seed)
    line = axis_of(random_road(rng), LevelTerrain())
    steps = len(line.gradient)
    power, junction = 80 + np.cumsum(rng.normal(0, 0.05, (2, steps)), axis=1), np.linspace(0, 3, steps)
    groups = alike(cut(line, power, junction, np.zeros(steps)))
    total = sum(to_energy(piece.power) * LineString(piece.points).length for group in groups for piece in group)
    assert total == pytest.approx(to_energy(power + junction) @ line.lengths)
    assert all(np.ptp([piece.power[0] for piece in group]) <= 0.25 for group in groups)
