"""A peak on a line or area against the loudest of many point sources on it."""

from dataclasses import replace

import numpy as np
import pytest
from shapely.geometry import LineString, Point, box

from noiseplanner.processing.acoustics.bands import a_level, to_level
from noiseplanner.processing.acoustics.operation import Operation
from noiseplanner.processing.acoustics.propagation import Propagator
from noiseplanner.processing.acoustics.scene import Building, Scene, Source
from noiseplanner.processing.acoustics.settings import Settings
from noiseplanner.tests.support.scenes import open_air_points, town

PINK = np.full(8, 70.0)
HOUSES = [Building(box(-30, 15, 12, 27), 9, np.full(8, 0.2)), Building(box(17, 15, 60, 27), 7, np.full(8, 0.2))]
LINE = LineString([(-40, 0), (70, 0)])
SHAPES = {
    "line": (LINE, [LINE.interpolate(at) for at in np.arange(0, 110.01, 0.1)]),
    "area": (box(-20, -10, 40, 5), [Point(x, y) for x in np.arange(-20, 40.1, 0.5) for y in np.arange(-10, 5.1, 1.0)]),
}
RECEIVERS = np.array([[3.0, -25, 4], [0, 60, 4], [-8, 40, 2], [110, 9, 6], [5, 0, 4]])


@pytest.mark.parametrize("name", SHAPES)
@pytest.mark.parametrize("buildings", [[], HOUSES], ids=["open", "gap"])
def test_the_peak_is_at_the_worst_point(name, buildings):
    shape, points = SHAPES[name]
    source = Source(shape, PINK, 1.0, operation=Operation(lw_max=105))
    peak = Propagator(Scene([source], buildings), Settings()).immission(RECEIVERS).peak[0]
    trials = [Source(point, PINK + 105 - a_level(PINK), 1.0) for point in points]
    loudest = Propagator(Scene(trials, buildings), Settings()).immission(RECEIVERS).downwind.max(axis=0)
    assert to_level(peak) == pytest.approx(to_level(loudest), abs=0.2 if buildings else 0.05)


@pytest.mark.parametrize("seed", range(4))
def test_in_a_town_the_peak_is_where_direct_and_reflected_sound_overlap(seed):
    scene, street = town(seed), LineString([(-20, 40), (80, 40), (80, 130)])
    receivers = np.array(open_air_points(scene, seed, 20, highest=6))
    source = Source(street, PINK, 1.0, operation=Operation(lw_max=a_level(PINK)))
    peak = Propagator(replace(scene, sources=[source]), Settings()).immission(receivers).peak[0]
    trials = [Source(street.interpolate(at), PINK, 1.0) for at in np.arange(0.05, 190, 0.2)]
    levels = to_level(Propagator(replace(scene, sources=trials), Settings()).immission(receivers).downwind)
    # The search need not find a spot narrower than half a metre.
    assert (to_level(peak) > np.sort(levels, axis=0)[-3] - 0.2).all()


def test_a_source_without_a_peak_has_none():
    assert not Propagator(Scene([Source(LINE, PINK, 1.0)]), Settings()).immission(RECEIVERS).peak.any()
