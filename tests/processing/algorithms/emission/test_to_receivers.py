"""From facts to rating levels: counts, periods and surcharges each take effect once."""

import math

import pytest

from noiseplanner.tests.support.emission import SINKS, near, source_layer
from noiseplanner.tests.support.layers import box, layer, line, point, rows
from noiseplanner.tests.support.running import Log, run

pytestmark = pytest.mark.usefixtures("qgis")
HERE, SPOT = point(0, 0), box(-0.5, -0.5, 0.5, 0.5)
# 50 m away and equally high over hard ground: 20 lg 50 + 11 − 3, and 0.1 dB for the air.
LOSS = 42.08
REST = 10**0.6


def rated(*layers, area_type="MI", places=((50, 0),), **parameters):
    made = run("mergesources", LAYERS=list(layers), **SINKS)
    sources = dict(zip(("POINT_SOURCES", "LINE_SOURCES", "AREA_SOURCES"), (made[name] for name in SINKS)))
    height = parameters.pop("height", 1)
    receivers = layer(*((point(*place), {"area_type": area_type, "height": height}) for place in places))
    parameters = {"GROUND_FACTOR": 0, **sources, **parameters}
    found = rows(run("receiverlevels", RECEIVERS=receivers, OUTPUT="memory:", **parameters)["OUTPUT"])
    return found[0] if len(found) == 1 else found


@pytest.mark.parametrize("hours", [None, "5-20", "5:30-7", "0-24"])
def test_counts_come_out_whatever_the_hours(hours):
    result = rated(source_layer("events", (HERE, {"event": "lorry_stop", "n_day": 3, "n_night": 1, "hours": hours})))
    assert result["lr_day"] == near(82.3 + 10 * math.log10(3 / 16) - LOSS)
    assert (result["lr_night"], result["lmax_night"]) == (near(82.3 - LOSS), near(115 - LOSS))


@pytest.mark.parametrize("day_type", [0, 1])
def test_only_the_events_in_rest_periods_get_the_surcharge(day_type):
    facts = {"event": "lorry_stop", "n_day": 5, "n_rest": 3, "peak_group": "ramp"}
    result = rated(source_layer("events", (HERE, facts)), area_type="WA", DAY_TYPE=day_type)
    assert result["lr_day"] == near(82.3 + 10 * math.log10((2 + 3 * REST) / 16) - LOSS)
    assert (result["lmax_day"], result["lr_night"]) == (near(115 - LOSS), None)


def test_a_car_park_gets_its_impulse_and_rest_surcharges_once():
    facts = {"kind": "shop_asphalt", "use": "supermarket", "size": 600, "rate_day": 0.1, "hours": "6-20"}
    park = source_layer("carparks", (SPOT, facts), HEIGHT=1)
    assert rated(park, area_type="WA")["lr_day"] == near(57.4 + 10 * math.log10(1030) + 4 + 0.84 - LOSS)


def test_a_night_delivery_fails_as_a_variant():
    lane = line((0, -0.5), (0, 0.5))
    night = {"hours": "5-6", "n_night": 1, "variant": "night"}
    routes = source_layer("routes", (lane, {"vehicle": "lorry", "n_day": 3}), (lane, {"vehicle": "lorry", **night}))
    usual, early = (rated(routes, area_type="WA", VARIANT=variant) for variant in (None, "night"))
    assert (usual["lr_night"], usual["verdict"]) == (None, "ok")
    assert (early["lr_night"], early["lmax_night"]) == (near(63 - LOSS), near(108 - LOSS))
    assert early["verdict"] != "ok"


def test_measured_and_guide_levels_come_back_at_their_distance():
    facts = {"level": 48, "distance": 120, "g": 1, "mic_height": 2, "kt": 3}
    result = rated(source_layer("measuredpower", (HERE, facts)), places=[(120, 0)], height=2, GROUND_FACTOR=1)
    assert (result["la"], result["lr_day"]) == (near(48), near(51))
    range_ = source_layer("leisure", (HERE, {"facility": "pistol_ahead"}))
    result = rated(range_, places=[(300, 0)], height=4, GROUND_FACTOR=0.5)
    assert (result["la"], result["lmax_day"]) == (near(53), near(66))


def test_a_hall_screens_its_own_gate_and_does_not_mirror_it():
    halls = layer((box(-20, -10, 0, 10), {"height": 6, "l_in": 85, "r_wall": 70, "r_roof": 70, "hours": "7-15"}))
    gates = layer((HERE, {"element": "roller_gate", "area": 4, "height": 1, "open_min": 120}))
    made = run("buildingshell", INPUT=halls, ELEMENTS=gates, **SINKS)
    before, behind = rated(*(made[name] for name in SINKS), places=[(50, 0), (-50, 0)], BUILDINGS=halls)
    assert before["lr_day"] == near(88.02 + 3 + 10 * math.log10((2 + 6 * 10**-1.7) / 16) - LOSS)
    assert behind["lr_day"] < before["lr_day"] - 15


def test_a_wall_radiates_into_the_quarter_space():
    halls = layer((box(-10, -5, 0, 5), {"height": 2, "l_in": 85, "r_wall": 20, "r_roof": 90}))
    made = run("buildingshell", INPUT=halls, **SINKS)
    made["OUTPUT_LINES"].setSubsetString('"faces_deg" = 90')
    assert rated(made["OUTPUT_LINES"], BUILDINGS=halls)["la"] == near(85 - 3 - 20 + 13 + 3 - LOSS)


@pytest.mark.parametrize("side", [6, 15, 40])
def test_a_small_leisure_site_has_its_level_at_the_edge(side):
    garden = source_layer("leisure", (box(0, 0, side, side), {"facility": "beer_garden"}))
    edge = layer((point(side, side / 2), {"height": 4}))
    (heard,) = rows(run("receiverlevels", AREA_SOURCES=garden, RECEIVERS=edge, OUTPUT="memory:")["OUTPUT"])
    assert heard["la"] == pytest.approx(65, abs=0.1)


@pytest.mark.parametrize(
    ("algorithm", "kind", "shape", "facts"),
    [
        ("carparks", "AREA", box(-9, -9, 9, 9), {"kind": "staff", "size": 9, "n_day": 20}),
        ("routes", "LINE", line((-9, 0), (9, 0)), {"lw_1h": 63, "lw_max": 108, "n_day": 4}),
        ("events", "POINT", HERE, {"event": "lorry_stop", "n_day": 4}),
        ("measuredpower", "POINT", HERE, {"level": 48, "distance": 25}),
    ],
)
def test_a_power_for_hard_ground_is_not_used_on_other_ground_without_a_word(algorithm, kind, shape, facts):
    given = {f"{kind}_SOURCES": source_layer(algorithm, (shape, facts)), "RECEIVERS": layer((point(25, 0), {}))}
    paved = layer((box(-99, -99, 99, 99), {"g": 1}), (box(-10, -10, 10, 10), {"g": 0}))
    for ground, warned in ({}, True), ({"GROUND_FACTOR": 0}, False), ({"GROUND": paved}, False):
        log = Log()
        run("receiverlevels", log, **given, **ground, OUTPUT="memory:")
        assert any("holds for hard ground" in text for text in log.warnings) == warned


@pytest.mark.parametrize("g", [0.5, 1])
def test_a_measured_level_comes_back_on_the_ground_of_the_measurement(g):
    made, log = source_layer("measuredpower", (HERE, {"level": 48, "distance": 25, "g": g})), Log()
    spot = layer((point(25, 0), {"height": 1.5}))
    (heard,) = rows(run("receiverlevels", log, POINT_SOURCES=made, RECEIVERS=spot, OUTPUT="memory:")["OUTPUT"])
    assert (heard["la"] == near(48), any("derived for ground" in text for text in log.warnings)) == (g == 0.5, g == 1)
