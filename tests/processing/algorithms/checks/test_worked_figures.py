"""The worked figures of the further rules, through Processing. With the rough forecast, 48 dB are lost at 100 m."""

import json
import math
from datetime import date, timedelta

import pytest
from pytest import approx

from noiseplanner.tests.support.emission import source_layer
from noiseplanner.tests.support.layers import box, layer, point, rows
from noiseplanner.tests.support.paths import shared
from noiseplanner.tests.support.running import Log, run

pytestmark = pytest.mark.usefixtures("qgis")


def rated(level, hours, receiver, *further, **parameters):
    source = layer((point(0, 0), {"lw": level + 48, "height": 4, "hours": hours}))
    given = {"POINT_SOURCES": source, "RECEIVERS": layer((point(100, 0), receiver), *further), "OUTPUT": "memory:"}
    return rows(run("receiverlevels", **given, **{"ROUGH_FORECAST": True, **parameters})["OUTPUT"])[-1]


def test_sports_grounds():
    for case in json.loads(shared("cases/planning.json").read_text())["sports"]:
        hours = "-".join(f"{int(case[end]):02}:{int(case[end] % 1 * 60):02}" for end in ("from", "to"))
        row = rated(case["level"], hours, {"area_type": "WA"}, RULES=4, DAY_TYPE=int(case["sunday"]))
        expected = {f"lr_{name}".replace("four_hours", "day"): level for name, level in case["rating"].items()}
        assert {name: row[name] for name in expected} == approx(expected, abs=0.05)


@pytest.mark.parametrize(
    ("level", "hours", "receiver", "parameters", "expected"),
    [
        (45, "22:00-22:30", {"area_type": "WA"}, {}, {"lr_night": 42.0}),
        (45, "22:00-22:30", {"area_type": "WA"}, {"NIGHT_SHIFT": 1}, {"lr_night": None}),
        (63, "9-10", {"area_type": "B3"}, {"RULES": 2}, {"lr_day": 54.0, "lr_hour": 63.0}),
        (50, "13-15", {"area_type": "B1", "spa": 1}, {"RULES": 2}, {"lr_day": 44.0, "lim_mid": 40, "exc_mid": 10}),
        (30, "9-10", {"area_type": "Ferienhausgebiet"}, {"RULES": 1}, {"lim_day": 50, "lim_night": 35}),
        (30, "9-10", {"area_type": "Ferienhausgebiet"}, {"RULES": 3}, {"lim_day": 55, "lim_night": 40}),
        (30, "9-10", {"area_type": "Campingplatzgebiet"}, {"RULES": 1}, {"lim_day": 55, "lim_night": 40}),
        (30, "9-10", {"area_type": "Krankenhaus"}, {"RULES": 2}, {"lim_day": 45, "lim_night": 35}),
        (30, "9-10", {"area_type": "Schule"}, {"RULES": 2}, {"lim_day": 50}),
        (30, "9-10", {"area_type": "Kerngebiet"}, {"RULES": 2}, {"lim_day": 60}),
        (30, "9-10", {"area_type": "Friedhof"}, {"RULES": 2}, {"lim_day": 50}),
        (55, "8-20", {"area_type": "WA"}, {"RULES": 4, "SCHOOL_HOURS": "8-14"}, {"lr_day": 55.0}),
        (55, "10-12", {"area_type": "WA"}, {"RULES": 4, "DAY_TYPE": 1}, {"lr_day": 47.6}),
        (50, "21-22", {"area_type": "WA"}, {"NIGHT_SHIFT": -1}, {"lr_day": None, "lr_night": 50.0}),
        (50, "6-7", {"area_type": "B2", "spa": 1}, {"RULES": 2}, {"lr_morning": 47.0, "lim_morn": 45}),
        (50, "18-19", {"area_type": "B2", "spa": 1}, {"RULES": 2}, {"lr_evening": 44.0, "verdict": "ok"}),
        (60, "22-2", {"area_type": "B3"}, {"RULES": 2, "TRAFFIC": True, "ADJUSTMENT": -5}, {"lr_night": 52.0}),
        (62, "6-22", {"area_type": "MI", "af95_day": 62.1}, {}, {"verdict": "masked"}),
        (62, "6-22", {"area_type": "MI", "af95_day": 61.9}, {}, {"verdict": "detailed"}),
        (60, "6-22", {"area_type": "MI", "pre_day": 65}, {"CASE": 1}, {"verdict": "ok", "rule": "own_level"}),
        (59.4, "8-20", {"area_type": "WA"}, {"RULES": 4, "CASE": 3}, {"verdict": "old_ground"}),
        (40, "19-22", {"area_type": "G1"}, {"RULES": 6}, {"lr_evening": 45, "lim_eve": 40, "lim_night": 35}),
    ],
)
def test_figures(level, hours, receiver, parameters, expected):
    row = rated(level, hours, receiver, **parameters)
    assert {name: row[name] for name in expected} == approx(expected, abs=0.06)


def test_a_later_order_is_barred():
    home = {"name": "Home", "area_type": "WA", "pre_day": 57.5, "rest": 0, "hours": "6-22", "l_aeq": 54}
    (row,) = rows(run("ratemeasurements", INPUT=layer((point(0, 0), home)), CASE=2, OUTPUT="memory:")["OUTPUT"])
    assert (row["tot_day"], row["exc_day"], row["rule"]) == (approx(59.1, abs=0.05), 4, "no_order")


def test_a_substitute_receiver():
    substitute = (point(100 / 10 ** (5.7 / 20), 0), {"substitute": 1})
    row = rated(56.3, "6-22", {"area_type": "MI"}, substitute)
    assert (row["lr_day"], row["ctl_day"]) == approx((62.0, 65.7), abs=0.06)


@pytest.mark.parametrize(
    ("rules", "own", "others", "is_rare"),
    [(0, 10, 14, True), (0, 11, 0, False), (0, 10, 15, False), (4, 18, 0, True), (4, 19, 0, False), (5, 19, 0, False)],
)
def test_the_number_of_rare_events(rules, own, others, is_rare):
    mondays = [str(date(2027, 1, 4) + timedelta(weeks=week)) for week in range(20)]
    dates = {"RARE_DATES": ";".join(mondays[:own]), "OTHER_RARE_DATES": ";".join(mondays[:others])}
    row = rated(64, "8-20", {"area_type": "WA"}, RULES=rules, RARE_EVENT=True, **dates)
    assert (row["verdict"] == "ok") == is_rare


def test_the_joinerys_blower_by_the_detailed_forecast():
    """The study prints 91 m and 1.3 dB for the ground, which the alternative method gives at a mean height of 7.8 m."""
    scene = {
        "POINT_SOURCES": layer((point(0, 0), {"lw": 87, "height": 10})),
        "RECEIVERS": layer((point(90.9, 0), {"height": 5.6})),
    }
    (row,) = rows(run("receiverlevels", **scene, GROUND_METHOD=1, OUTPUT="memory:")["OUTPUT"])
    assert row["la"] == approx(38.3, abs=0.05)


@pytest.mark.parametrize(("ground", "least"), [(0.5, 23), (0, 36)])
def test_a_shops_car_park_passes_nearer_on_ground_that_is_not_hard(ground, least):
    park = source_layer("carparks", (box(-20, -10, 0, 10), {"kind": "shop_asphalt", "size": 10, "n_night": 0.1}))
    homes, log = layer(*((point(x, 0), {"area_type": "WA"}) for x in (least - 1, least))), Log()
    found = run("receiverlevels", log, AREA_SOURCES=park, RECEIVERS=homes, GROUND_FACTOR=ground, OUTPUT="memory:")
    assert [row["rule"] == "peak" for row in rows(found["OUTPUT"])] == [True, False]
    assert ("holds for hard ground" in " ".join(log.warnings)) == bool(ground)


def test_the_outdoor_levels_of_din_4109():
    """Bedrooms by each kind of noise, as we do it, and from the sums of the kinds, entered as one."""
    cases = json.loads(shared("cases/planning.json").read_text())
    for case in cases["din_4109"]:
        each, sums = {}, {}
        for number, period in enumerate(("day", "night")):
            levels = {kind: both[number] for kind, both in case["sources"].items()}
            each |= {f"{kind.replace('trade', 'com')}_{period}": level for kind, level in levels.items()}
            energy = sum(10 ** ((level - 5 * (kind == "rail")) / 10) for kind, level in levels.items())
            sums[f"road_{period}"] = 10 * math.log10(energy)
        points = layer((point(0, 0), each), (point(9, 0), sums))
        row, summed = rows(run("outdoorlevels", INPUT=points, OUTPUT="memory:")["OUTPUT"])
        expected = [case[name] for name in ("day", "bedroom_per_source", "bedroom_from_sums")]
        assert [row["outer_day"], row["outer_bed"], summed["outer_bed"]] == approx(expected, abs=0.011)
        assert (row["outer_rng"], row["rw_bed"]) == (case["range"], case["bedroom_r_w_ges"])
        assert row["rw_bed"] + 30 == case["bedroom_whole"]
    for room in cases["din_4109_room"]:
        areas = {"WINDOW_AREA": room["outer_area"], "FLOOR_AREA": room["floor_area"]}
        found = run("rulesofthumb", REQUIRED_RW=room["la"] - 30, **areas)
        assert (found["K_AL"], found["FACADE_RW"]) == (room["k_al"], room["needed_with_margin"])


def test_both_ends_of_the_ranges_of_din_4109():
    levels = [end + over for end in range(55, 85, 5) for over in (0, 0.01)]
    points = layer(*((point(0, 0), {"road_day": level - 3, "road_night": 0}) for level in levels))
    found = [row["outer_rng"] for row in rows(run("outdoorlevels", INPUT=points, OUTPUT="memory:")["OUTPUT"])]
    assert found == ["I", "II", "II", "III", "III", "IV", "IV", "V", "V", "VI", "VI", "VII"]
