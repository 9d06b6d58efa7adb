"""The single rules of the two traffic methods, each against its closed form."""

from dataclasses import replace

import numpy as np
import pytest
from shapely.geometry import LineString, Point, box

from noiseplanner.processing.acoustics.bands import a_level, to_level
from noiseplanner.processing.acoustics.scene import Source
from noiseplanner.processing.acoustics.settings import PropagationMethod, Settings
from noiseplanner.tests.support.scenes import POWER, house, immission, wall

ROAD, RAIL = Settings(method=PropagationMethod.RLS_19), Settings(method=PropagationMethod.SCHALL_03)
TRACK = Source(LineString([(0, -0.05, 0.6), (0, 0.05, 0.6)]), POWER)


def bands(settings=RAIL, source=TRACK, receiver=(50, 0, 2), **site):
    return to_level(immission(source, [receiver], settings, **site).bands[0, :, 0])


def screen(x, top, **changes):
    return replace(wall((x, -2000, top), (x, 2000, top), alpha=1.0), **changes)


@pytest.mark.parametrize(
    ("site", "attenuation"),
    [
        ({}, 44.31),
        ({"walls": [screen(8, 2.75)]}, 53.62),
        ({"walls": [screen(8, 2.75), screen(12, 3.25)]}, 53.80),
        ({"buildings": [house((10, -1, 22, 1), 12)]}, 68.79),
    ],
)
def test_roads_worked_by_hand(site, attenuation):
    found = immission(Source(Point(0, 0, 0.5), POWER), [(50, 0, 5.5)], ROAD, **site)
    assert a_level(POWER) - to_level(found.downwind.item()) == pytest.approx(attenuation, abs=0.01)


@pytest.mark.parametrize(
    ("settings", "facing", "loss"),
    [(ROAD, *each) for each in (("facade", 0.5), ("reflecting", 0.5), ("absorbing", 3), ("highly_absorbing", 5))]
    + [(RAIL, *each) for each in (("reflecting", 0), ("facade", 1), ("absorbing", 4), ("highly_absorbing", 8))],
)
def test_each_facing_has_the_methods_own_loss(settings, facing, loss):
    image = replace(TRACK, geometry=LineString([(-20, -0.05, 0.6), (-20, 0.05, 0.6)]))
    expected = 10 * np.log10(10 ** (bands(settings)[3] / 10) + 10 ** ((bands(settings, image)[3] - loss) / 10))
    assert bands(settings, walls=[screen(-10, 20, facing=facing)])[3] == pytest.approx(expected, abs=0.01)


def test_water_under_two_fifths_of_the_path_adds_two_fifths_of_3_db():
    assert bands(water=[box(10, -50, 30, 50)]) - bands() == pytest.approx(np.full(8, 1.2), abs=0.01)


@pytest.mark.parametrize(("x", "base", "less"), [(4, 0, 3), (4, 2, 1), (4, 3.5, 0), (5.5, 0, 0)])
def test_a_hard_wall_near_the_track_screens_less(x, base, less):
    hard = screen(x, 4, facing="reflecting", absorbing_base=base)
    assert bands(walls=[hard]) - bands(walls=[screen(x, 4)]) == pytest.approx(np.full(8, less), abs=0.01)


@pytest.mark.parametrize(("x", "height", "counts"), [(1.8, 0.8, 0.56), (1.8, 1.2, 1.2), (2.2, 0.8, 0.8)])
def test_a_low_wall_beside_the_track_counts_70_per_cent(x, height, counts):
    track = replace(TRACK, geometry=LineString([(0, -50, 0.6), (0, 50, 0.6)]))
    # A source that is not at the rail top makes no wall a low one.
    expected = bands(source=replace(track, above_rail=4), walls=[screen(x, 0.6 + counts)])
    assert bands(source=track, walls=[screen(x, 0.6 + height)]) == pytest.approx(expected, abs=0.01)


def test_a_track_radiates_8_db_less_along_than_across():
    across, along = bands(receiver=(50, 0, 0.6)), bands(receiver=(0, 50, 0.6))
    assert across - along == pytest.approx(np.full(8, 10 * np.log10(1.49 / 0.22)), abs=0.01)
