"""Enclosures in the algorithms. The room is 10 × 8 × 4 m, with α = 0.1 and R' = 20 dB."""

import math

import pytest
from qgis.core import QgsProcessingException

from noiseplanner.tests.support.layers import box, layer, line, point, rows
from noiseplanner.tests.support.running import Log, run

ROOM = {"name": "Ramp", "height": 4, "r_wall": 20, "r_roof": 20, "alpha_in": 0.1}
FAN = {"name": "Fan", "lw": 100, "lw_max": 110, "height": 1}
AROUND = [(60, 4), (5, 40), (-30, -30), (14, 4)]


def levels(*openings, room=ROOM, at=AROUND, log=None, algorithm="receiverlevels", **parameters):
    parameters = {
        "POINT_SOURCES": layer((point(5, 4), FAN)),
        "ENCLOSURES": room and layer((box(0, 0, 10, 8), room)),
        "ENCLOSURE_OPENINGS": layer(*openings) if openings else None,
        "RECEIVERS": layer(*((point(*xy), {"height": 3, "area_type": "MI"}) for xy in at)),
        **parameters,
    }
    return rows(run(algorithm, log, OUTPUT="memory:", **parameters)["OUTPUT"])


def column(found, name="la"):
    return [row[name] for row in found]


def test_with_all_sides_closed_it_equals_a_hall_with_the_same_level_inside(qgis):
    inside = 100 - 10 * math.log10(30.4) + 6
    hall = layer((box(0, 0, 10, 8), {"height": 4, "l_in": inside, "r_wall": 20, "r_roof": 20, "field": "small_hard"}))
    outputs = {"POINT_SOURCES": "OUTPUT_POINTS", "LINE_SOURCES": "OUTPUT_LINES", "AREA_SOURCES": "OUTPUT_AREAS"}
    shell = run("buildingshell", INPUT=hall, **dict.fromkeys(outputs.values(), "memory:"))
    expected = levels(room=None, BUILDINGS=hall, **{name: shell[output] for name, output in outputs.items()})
    log = Log()
    found = levels(log=log)
    assert column(found) == pytest.approx(column(expected), abs=0.1)
    assert "Inside, “Fan” gives 91.2 dB(A) while it runs, and peaks of 101.2 dB(A)." in log.text


def test_the_peaks_of_all_parts_add_up_and_those_of_two_sources_do_not(qgis):
    found = levels((point(10, 4), {"name": "Door"}), POINT_SOURCES=layer((point(5, 4), FAN), (point(4, 4), FAN)))
    assert [row["lmax_day"] - row["la"] for row in found] == pytest.approx([10 - 3.01] * 4, abs=0.02)


def test_an_open_side_is_loud_in_front_and_screened_behind(qgis):
    at = [(110, 4), (-100, 4)]
    front, _ = column(levels((point(10, 4), {"name": "Door"}), at=at, ROUGH_FORECAST=True))
    # G4 of the TA Lärm with K0 = 6; the shell adds the rest of the share.
    assert front == pytest.approx(100 + 10 * math.log10((32 + 1.12 + 0.4) / 59.2) + 6 - 40 - 11, abs=0.1)
    front, behind = column(levels((point(10, 4), {"name": "Door"}), at=at))
    assert behind < front - 8


@pytest.mark.parametrize(
    "change",
    [
        {"height": 6},
        {"r_wall": 30},
        {"r_roof": 30},
        {"alpha_in": None, "lining": "lined"},
        {"field": "few_hard"},
        {"r_wall": None, "wall": "masonry"},
        {"r_roof": None, "roof": "open"},
    ],
)
def test_each_field_changes_the_level(qgis, change):
    assert abs(levels(room=ROOM | change, at=AROUND[:1])[0]["la"] - levels(at=AROUND[:1])[0]["la"]) > 0.2


def test_a_gate_that_opens_by_day_leaves_the_night_quiet(qgis):
    (shut,) = levels(at=AROUND[:1])
    (found,) = levels((point(10, 4), {"r_w": 20, "open_hours": "8-16"}), at=AROUND[:1])
    assert (found["lr_night"], found["lmax_night"]) == pytest.approx((shut["lr_night"], shut["lmax_night"]), abs=0.1)
    assert found["lr_day"] > shut["lr_day"] + 8 and found["lmax_day"] > shut["lmax_day"] + 10


def test_it_can_belong_to_a_variant(qgis):
    door = (point(10, 4), {"width": 1})
    found = levels(door, room=ROOM | {"variant": "Enclosed"}, at=AROUND[:1], algorithm="comparevariants")
    expected = [levels(room=None, at=AROUND[:1])[0], levels(door, at=AROUND[:1])[0]]
    assert column(found, "lr_day") == column(expected, "lr_day")


def test_it_screens_other_sources_unless_they_see_through_it(qgis):
    other = {"POINT_SOURCES": layer((point(-20, 4), FAN)), "at": [(60, 4)], "REFLECTION_ORDER": 0}
    ends = [(point(x, 4), {"name": "End"}) for x in (0, 10)]
    free = levels(room=None, **other)[0]["la"]
    assert levels(*ends, **other)[0]["la"] == free
    assert levels(ends[0], **other)[0]["la"] < free - 3


def test_the_log_says_where_the_model_is_poor(qgis):
    log, sides = Log(), [(point(*xy), {"name": "Side"}) for xy in ((10, 4), (5, 0))]
    route = layer((line((5, 4), (5, 30)), FAN))
    levels(*sides, log=log, at=AROUND[:1], POINT_SOURCES=layer((point(9, 4), FAN)), LINE_SOURCES=route)
    for text in ("32 % of its walls and roof are open", "within 2 m of an opening", "leads through a closed side"):
        assert any(text in warning for warning in log.warnings), text


@pytest.mark.parametrize(
    "given, reason",
    [
        ({"ENCLOSURE_OPENINGS": [(point(30, 30), {"name": "Stray"})]}, "Stray.*No enclosure lies within"),
        ({"ENCLOSURE_OPENINGS": [(point(10, 4), {"open_min": 5})]}, "opening times but no gate"),
        ({"ENCLOSURES": [(box(0, 0, 10, 8), ROOM), (box(5, 0, 12, 8), ROOM)]}, "overlaps another"),
        ({"ENCLOSURES": [(box(0, 0, 10, 8), ROOM | {"wall": "straw"})]}, "straw"),
        ({"RECEIVERS": [(point(3, 3), {"height": 2})]}, "lies inside a building.*Ramp"),
        ({"LINE_SOURCES": [(line((5, 4, 1), (5, 5, 9)), {"lw": 80})]}, "passes through the roof"),
    ],
)
def test_faults_are_named(qgis, given, reason):
    with pytest.raises(QgsProcessingException, match=reason):
        levels(**{name: layer(*features) for name, features in given.items()})


TWO_EVENTS = {"count": 2, "per_hour": 0.125, "k_n": -9.03, "hours": "6-22", "lw_1h": 109.03}


@pytest.mark.parametrize(
    ("source", "level"),
    [
        (TWO_EVENTS, "lr_day"),  # of unknown length
        (TWO_EVENTS | {"lw_run": 112.04}, "lr_day"),  # of half an hour each
        ({}, "lr_night"),  # all the time
    ],
)
def test_the_minutes_of_a_gate_fall_where_they_are_loudest(qgis, source, level):
    given = {"at": AROUND[:1], "POINT_SOURCES": layer((point(5, 4), FAN | source)), "REFLECTION_ORDER": 0}
    always, timed = (
        levels((point(10, 4), {"r_w": 20, **times}), **given)[0][level]
        for times in ({"open_hours": "0-24"}, {"open_min": 60})
    )
    assert timed == pytest.approx(always, abs=0.02)
