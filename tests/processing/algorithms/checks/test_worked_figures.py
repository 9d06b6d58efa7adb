"""The worked figures of the further rules, through Processing. With the rough forecast, 48 dB are lost at 100 m."""

import json

import pytest
from pytest import approx

from noiseplanner.tests.support.layers import layer, point, rows
from noiseplanner.tests.support.paths import shared
from noiseplanner.tests.support.running import run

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
        (30, "9-10", {"area_type": "MK"}, {"RULES": 3, "TRAFFIC": True}, {"lim_day": 63, "lim_night": 53}),
        (30, "9-10", {"area_type": "GI"}, {"RULES": 5}, {"lim_day": 70, "lim_eve": 70, "lim_night": 70}),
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
