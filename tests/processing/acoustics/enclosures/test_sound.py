"""A room of 10 × 8 × 4 m has 304 m² inside, of which 224 m² are walls and roof. With α = 0.1, A is 30.4 m²."""

import math
from dataclasses import replace

import numpy as np
import pytest
from shapely.affinity import rotate
from shapely.geometry import LineString, Point, box

from noiseplanner.processing.acoustics.bands import A_WEIGHTING, a_level, single_band_power
from noiseplanner.processing.acoustics.common.messages import InputError
from noiseplanner.processing.acoustics.emission.radiation import Insulation
from noiseplanner.processing.acoustics.enclosures.shell import Enclosure, EnclosureShell, Opening
from noiseplanner.processing.acoustics.enclosures.sound import enclose
from noiseplanner.processing.acoustics.scene import Operation, Source
from noiseplanner.tests.support.scenes import house, raster

R20 = Insulation(20.0)
ROOM = Enclosure(box(0, 0, 10, 8), 4, R20, R20, 0.1, name="Room")
FAN = Source(Point(5, 4), single_band_power(100), 1, False, operation=Operation(lw_max=110), name="Fan")
EAST, WEST = Point(10, 4), Point(0, 4)


def shell(*openings, room=ROOM, **site):
    made = EnclosureShell(room, **site)
    for opening in openings:
        made.add(opening)
    return made


def share(sources, named="", of=lambda source: a_level(source.power) - 100):
    return sum(10 ** (of(source) / 10) for source in sources if named in source.name)


def peak(source):
    return source.operation.lw_max - 110


def test_a_closed_room_has_sabines_level_and_passes_its_share():
    found = enclose(FAN, shell(), "event")
    assert (found.level, found.peak, found.rest) == (
        pytest.approx(91.17, abs=0.01),
        pytest.approx(101.17, abs=0.01),
        None,
    )
    assert share(found.radiating) == pytest.approx(224 * 0.01 / 30.4)
    assert share(found.radiating, "roof") == pytest.approx(80 * 0.01 / 30.4)
    assert share(found.radiating, of=peak) == pytest.approx(224 * 0.01 / 30.4)
    assert {each.operation.peak_group for each in found.radiating} == {"event"}


def test_an_open_side_absorbs_and_radiates_all_that_meets_it():
    found = enclose(FAN, shell(Opening(EAST)), "").radiating
    assert share(found, "open side") == pytest.approx(32 / (27.2 + 32))
    assert share(found, "walls") == pytest.approx(112 * 0.01 / 59.2)


def test_an_opening_of_a_given_size_leaves_the_rest_of_its_side():
    found = enclose(FAN, shell(Opening(Point(10, 7.5), 3, 2)), "").radiating
    (door,) = (each for each in found if "open side" in each.name)
    assert (door.geometry.bounds, door.height) == (pytest.approx((10, 5, 10, 8)), 1)
    assert (share([door]), share(found, "walls")) == pytest.approx((6 / 35.8, 138 * 0.01 / 35.8))


@pytest.mark.parametrize("seed", range(12))
def test_what_leaves_and_what_is_absorbed_is_what_is_made(seed):
    random = np.random.default_rng(seed)
    length, width, height = random.uniform(3, 20, 3)
    alpha, turn = random.uniform(0.02, 0.6), random.uniform(0, 360)
    r = np.sort(random.uniform(2, 40, 8))
    insulation, tau = Insulation(r[3], r), 10 ** (-r / 10)
    room = Enclosure(rotate(box(0, 0, length, width), turn, (0, 0)), height, insulation, insulation, alpha)
    door = Opening(rotate(Point(length, width / 2), turn, (0, 0)), width / 2, height / 2)
    source = Source(room.footprint.centroid, random.uniform(70, 100, 8), 1)
    left = sum(10 ** (each.power / 10) for each in enclose(source, shell(door, room=room), "").radiating)
    opening = width * height / 4
    closed = length * width + 2 * (length + width) * height - opening
    lost = alpha * length * width + closed * np.maximum(alpha - tau, 0)
    assert left / 10 ** (source.power / 10) == pytest.approx(1 - lost / (lost + opening + closed * tau), rel=1e-4)


def test_a_gate_is_open_in_its_hours_and_for_peaks_however_short_that_is():
    gate = Opening(EAST, gate=R20, open_hours=((5.0, 6.0),), open_minutes=6)
    found = enclose(FAN, shell(gate), "").radiating
    then, otherwise = ([each for each in found if (each.operation.hours == ((5, 6),)) == wanted] for wanted in (1, 0))
    assert share(otherwise, "gate") == pytest.approx(0.32 / 30.4)
    assert share(then, "gate") == pytest.approx(0.9 * 0.32 / 30.4 + 0.1 * 32 / 59.2)
    assert share(then, "gate", peak) == pytest.approx(32 / 59.2)
    assert {each.operation.hours for each in otherwise} == {((0, 5), (6, 24))}


def test_running_minutes_are_shared_between_the_states_of_a_gate():
    source = replace(FAN, operation=Operation(((8.0, 12.0),), 120))
    found = enclose(source, shell(Opening(EAST, gate=R20, open_hours=((11.0, 20.0),))), "").radiating
    assert {(each.operation.hours, each.operation.minutes) for each in found} == {(((8, 11),), 90), (((11, 12),), 30)}


def test_a_route_is_split_at_the_outline_and_finds_the_gate_open():
    route = replace(FAN, geometry=LineString([(25, 4), (5, 4)]))
    found = enclose(route, shell(Opening(EAST, gate=R20)), "")
    assert (share([found.rest]), found.rest.geometry.length) == pytest.approx((0.75, 15), rel=1e-3)
    assert share(found.radiating, "gate") == pytest.approx(0.25 * 32 / 59.2, rel=1e-3)
    assert (found.rest.operation.lw_max, found.is_blocked) == (110, False)
    assert share(found.radiating, "gate", peak) == pytest.approx(32 / 59.2)
    assert enclose(route, shell(), "").is_blocked


def test_an_area_is_split_too():
    found = enclose(replace(FAN, geometry=box(8, 2, 18, 4)), shell(), "")
    assert (share([found.rest]), share(found.radiating)) == pytest.approx((0.8, 0.2 * 2.24 / 30.4))


@pytest.mark.parametrize("place, height", [(Point(5, 4), 4), (Point(10, 4), 2), (LineString([(10, 1), (10, 7)]), 2)])
def test_what_is_on_the_roof_or_on_a_free_side_stays_outside(place, height):
    assert enclose(replace(FAN, geometry=place, height=height), shell(), "") is None


@pytest.mark.parametrize("drawn_from", [-1, 0, 0.3])
def test_an_adjoining_building_closes_a_side_however_roughly_it_is_met(drawn_from):
    room = replace(ROOM, footprint=box(drawn_from, 0, 10, 8))
    fitted = shell(room=room, buildings=[house((-20, -10, 0, 20), 9)])
    on_facade = replace(FAN, geometry=Point(0, 4))
    assert share(enclose(on_facade, fitted, "").radiating) == pytest.approx(192 * 0.01 / 30.4, rel=1e-3)


def test_a_roofed_courtyard_radiates_only_through_its_roof():
    around = house(box(-9, -9, 19, 19).difference(ROOM.footprint), 9)
    assert share(enclose(FAN, shell(buildings=[around]), "").radiating) == pytest.approx(0.8 / 30.4, rel=1e-3)


def test_an_opening_passes_the_spectrum_and_a_wall_without_octaves_does_not():
    source = replace(FAN, power=90 - A_WEIGHTING, has_spectrum=True)
    found = enclose(source, shell(Opening(EAST)), "").radiating
    assert all(each.has_spectrum == ("open side" in each.name) for each in found)
    assert np.ptp(found[-1].power + A_WEIGHTING) < 1e-9


def test_on_a_slope_the_walls_reach_the_ground():
    made = shell(Opening(Point(5, 0)), terrain=raster(lambda x, y: 100 + 0.2 * x))
    assert made.top == pytest.approx(105)
    assert sum(each.area for each in made.surfaces()) == pytest.approx(224)
    assert sum(each.area for each in made.surfaces() if each.opening) == pytest.approx(40)


def test_only_what_cannot_be_seen_through_screens_like_a_building():
    assert [len(each) for each in shell(Opening(EAST), Opening(WEST, gate=R20)).obstacles()] == [1, 0]
    solids, walls = shell(Opening(EAST), Opening(WEST)).obstacles()
    assert (solids, sorted(wall.top.bounds for wall in walls)) == ([], [(0, 0, 10, 0), (0, 8, 10, 8)])


def test_without_a_roof_it_is_a_wall_that_is_lined_inside():
    made = shell(Opening(EAST), room=replace(ROOM, roof=None, alpha=0.5))
    (wall,) = made.obstacles()[1]
    assert list(wall.top.coords) == [(10, 8, 4), (0, 8, 4), (0, 0, 4), (10, 0, 4)]
    assert (wall.left_absorption[0], enclose(FAN, made, "")) == (0.5, None)


@pytest.mark.parametrize(
    "openings, reason",
    [
        ([Opening(Point(5, 4))], "from a free side"),
        ([Opening(EAST, 9)], "larger than its side"),
        ([Opening(EAST, 2, math.tau)], "larger than its side"),
        ([Opening(EAST, 2), Opening(EAST)], "overlaps"),
    ],
)
def test_an_opening_that_does_not_fit_is_refused(openings, reason):
    with pytest.raises(InputError, match=reason):
        shell(*openings)
