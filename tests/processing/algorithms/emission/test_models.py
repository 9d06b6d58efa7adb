"""Each model from facts to a source layer."""

import math

import pytest
from qgis.core import QgsProcessingException

from noiseplanner.tests.support.emission import near, source_layer, sources
from noiseplanner.tests.support.layers import box, layer, line, point, rows
from noiseplanner.tests.support.running import Log, run

pytestmark = pytest.mark.usefixtures("qgis")
HERE, LANE, YARD = point(0, 0), line((0, 0), (300, 0)), box(0, 0, 103, 10)
SHOP = {"kind": "shop_asphalt", "use": "supermarket", "size": 600, "rate_day": "0,10"}


def test_the_supermarkets_car_park():
    (park,) = sources("carparks", (YARD, {**SHOP, "note": "kept"}))
    assert (park["lw_per_m2"], park["k_d"], park["ki"], park["lw_max"]) == (near(57.4), near(3.8), 4, 99.5)
    assert (park["hours"], park["height"], park["note"], park["lw_unit"]) == ("06:00-22:00", 0.5, "kept", None)
    assert "Parkplatzlärmstudie" in park["origin"]


def test_car_park_methods_surfaces_and_own_values():
    facts = {"kind": "staff", "size": 19, "n_day": 64, "surface": "gravel"}
    combined, separate = sources(
        "carparks", (YARD, facts), (YARD, {**facts, "method": "getrennt", "ki": 0, "lw_max": 97.5}), HEIGHT=0.8
    )
    assert (combined["lw"], combined["height"]) == (near(69 + 2.5 + 2.5), 0.8)
    assert (separate["lw"], separate["ki"], separate["lw_max"]) == (near(69), 0, 97.5)


def test_routes():
    day, night, aisle = sources(
        "routes",
        (LANE, {"vehicle": "Lkw", "n_day": 3, "n_night": 1, "shunting": 5, "kt": 3, "variant": "A"}),
        (LANE, {"vehicle": "car_aisle", "n_day": 56 * 16, "surface": "natural_stone"}),
    )
    assert (day["lw_unit"], night["lw_unit"], aisle["lw_unit"]) == (near(60.7), near(68), near(72.2))
    assert (night["kt"], night["lw_max"], night["variant"], night["lw"]) == (3, 108, "A", None)


def test_a_vehicle_without_a_peak_is_named():
    log = Log()
    sources("routes", (LANE, {"vehicle": "van", "n_day": 2}), log=log)
    assert "lw_max" in log.warnings[0]


def test_roads_by_day_and_night_with_a_junction():
    facts = {"m_day": 1800, "m_night": 10, "p2_night": 100, "speed": 40, "speed_lkw": 50}
    day, night = sources("roads", (LANE, facts))
    assert (day["lw_unit"], night["lw_unit"]) == (near(84.24, 0.011), near(71.42))
    found = sources("roads", (LANE, facts), JUNCTIONS=layer((HERE, {"junction": "lights"})))
    pieces = [piece for piece in found if piece["period"] == "day"]
    assert sum(piece["geometry"].length() for piece in pieces) == near(300)
    assert [piece["lw_unit"] for piece in pieces] == [
        near(84.24 + 3 * max(0, 1 - x / 120), 0.02) for x in range(5, 130, 10)
    ]


def test_a_one_way_road_climbs_in_the_direction_of_its_line():
    facts = {"m_day": 1800, "speed": 40, "oneway": "ja", "gradient": 12, "surface": "even_paving"}
    assert sources("roads", (LANE, facts))[0]["lw_unit"] == near(84.24 + 1.1 + 2)


@pytest.mark.parametrize(
    ("facts", "power"),
    [
        ({"event": "lorry_stop", "n_night": 1}, 82.3),
        ({"event": "refrigeration", "n_day": 2}, 81.9),
        ({"event": "refrigeration", "n_day": 1, "duration": 30}, 81.9),
        ({"lw_run": 97, "n_day": 1, "duration": 30}, 81.9),
        ({"event": "refrigeration", "n_day": 2, "lw_run": 90}, 74.9),
        ({"event": "pallet_truck", "n_day": 60}, 94.0),
        ({"lw_1h": 70, "n_night": 10}, 80),
        ({"event": "loading", "hours": "7-17", "minutes": 60}, 100),
    ],
)
def test_events(facts, power):
    (source,) = sources("events", (HERE, facts))
    assert (source["lw"], source["minutes"]) == (near(power), facts.get("minutes"))


def test_plant_that_is_turned_down_at_night():
    day, night = sources("events", (HERE, {"lw_run": 70, "lw_night": 63, "minutes": 720}))
    assert (day["lw"], day["minutes"], night["lw"], night["minutes"]) == (70, 480, 63, 240)


def test_the_points_of_a_multipoint_share_its_events():
    found = sources("events", ("MultiPoint ((500000 5500000), (500009 5500000))", {"lw_1h": 70, "n_night": 2}))
    assert [(source["lw"], len(source["geometry"].asMultiPoint())) for source in found] == [(73.01, 2)]


def test_a_peak_group_cannot_hold_the_pieces_of_a_road():
    facts = {"m_day": 8, "m_night": 1, "speed": 30, "lw_max": 100, "peak_group": "gate"}
    lights = layer((point(0, 0), {"junction": "lights"}))
    with pytest.raises(QgsProcessingException, match=r"peak_group.*count several times"):
        sources("roads", (line((0, 0), (50, 0)), facts), JUNCTIONS=lights)


def test_a_power_for_the_night_needs_hours_in_the_night():
    with pytest.raises(QgsProcessingException, match=r"lw_night.*Extend hours"):
        sources("events", (HERE, {"lw_run": 90, "lw_night": 80, "hours": "6-22"}))


@pytest.mark.parametrize(("hours", "warnings"), [("5-6", 0), ("4-6", 1)])
def test_minutes_within_one_night_hour_need_no_warning(hours, warnings):
    log = Log()
    sources("events", (HERE, {"lw_run": 90, "hours": hours, "minutes": 20}), log=log)
    assert len(log.warnings) == warnings


def test_a_reading_holds_the_mounting_and_the_directivity():
    log, reading = Log(), {"level": 60, "distance": 10, "mounting": "Wand", "directiv": "cardioid", "azimuth": 0}
    (source,) = sources("measuredpower", (HERE, reading), log=log)
    assert (source["lw"], source["mounting"]) == (near(60 + 20 + 8 - 3), "Wand")
    assert "holds the directivity" in log.text


def test_a_users_catalogue(tmp_path):
    (tmp_path / "events.csv").write_text("key;lw;seconds;kt;origin\ntipper;104,5;36;3;Own measurement\n")
    (source,) = sources("events", (HERE, {"event": "Tipper", "n_night": 1}), CATALOGUES=str(tmp_path))
    assert (source["lw"], source["kt"], source["origin"], source["event"]) == (84.5, 3, "Own measurement", "Tipper")


def test_measured_power():
    fan, on_wall, machine = sources(
        "measuredpower",
        (HERE, {"level": 48, "distance": 25, "kt": 3, "level_max": 58, "hours": "7-17", "minutes": 300}),
        (HERE, {"level": 53.01, "backgr": 50, "distance": 10, "k0": 3}),
        (HERE, {"level": 80, "box_l": 3, "box_w": 2, "box_h": 1}),
    )
    assert (fan["lw"] + fan["kt"], fan["lw_max"], fan["hours"], fan["minutes"]) == (near(87), near(94), "7-17", 300)
    assert (on_wall["lw"], on_wall["k0"]) == (near(75), 3)
    assert machine["lw"] == near(80 + 10 * math.log10(56))


def test_leisure():
    (rink,) = sources("leisure", (box(0, 0, 300, 300), {"facility": "ice_rink"}))
    (lift,) = sources("leisure", (HERE, {"facility": "ski_lift_diesel"}), GROUND_FACTOR=0)
    assert (rink["lw_unit"], rink["kt"], lift["lw"]) == (75, 5, near(111.05))


@pytest.mark.parametrize(
    ("algorithm", "shape", "facts", "words"),
    [
        ("carparks", YARD, {**SHOP, "kind": "shop_asfalt"}, "facts.*feature 1.*kind.*shop_asfalt.*: shop_asphalt"),
        ("carparks", YARD, {**SHOP, "n_day": 9}, "n_day and rate_day"),
        ("carparks", YARD, {"kind": "staff", "n_day": 9}, "size"),
        ("carparks", YARD, {**SHOP, "hours": "6-23"}, "into the night"),
        ("routes", LANE, {"vehicle": "lorry"}, "Neither"),
        ("routes", LANE, {"n_day": 1}, "vehicle or lw_1h"),
        ("routes", LANE, {"vehicle": "lorry", "n_day": 2, "minutes": 10}, "twice"),
        ("roads", LANE, {"m_day": 9, "m_night": 1, "p1_day": 5, "speed": 50}, "p1_night"),
        ("events", HERE, {"event": "brake"}, "n_day or n_night"),
        ("events", HERE, {"event": "pallet_truck", "minutes": 5}, "n_day or n_night"),
        ("events", HERE, {"event": "loading", "n_day": 2}, "duration"),
        ("events", HERE, {"event": "lorry_stop", "n_day": 2, "duration": 5}, "lw_run and duration"),
        ("events", HERE, {"event": "brake", "n_day": 2, "lw": 90}, "overwritten"),
        ("measuredpower", HERE, {"level": 50}, "distance"),
        ("measuredpower", HERE, {"level": 50, "box_l": 2}, "all three"),
        ("leisure", HERE, {"facility": "beer_garden"}, "polygon"),
    ],
)
def test_doubtful_facts_are_refused(algorithm, shape, facts, words):
    with pytest.raises(QgsProcessingException, match=words):
        sources(algorithm, (shape, facts))


def test_an_output_is_not_taken_for_facts_again():
    made = source_layer("routes", (LANE, {"vehicle": "lorry", "n_day": 3, "n_night": 1}))
    with pytest.raises(QgsProcessingException, match="already has a sound power"):
        run("routes", INPUT=made, OUTPUT="memory:")


def test_a_shapefile_keeps_all_fields(tmp_path):
    facts = layer((YARD, {**SHOP, "rate_night": 0.01}))
    day, night = rows(run("carparks", INPUT=facts, OUTPUT=str(tmp_path / "park.shp"))["OUTPUT"])
    assert (day["lw_per_m2"], night["lw_per_m2"]) == (near(57.4), near(47.4))


@pytest.mark.parametrize(
    ("algorithm", "facts", "words"),
    [
        ("events", {"event": "brake", "n_day": 2, "n_nigth": 1}, "stands for “n_night”"),
        ("events", {"event": "loading", "minutes": 60}, "only a share"),
        ("events", {"event": "brake", "n_day": 0}, "no source"),
        ("measuredpower", {"level": 40, "distance": 200}, "Fill in g"),
    ],
)
def test_what_may_be_too_quiet_gets_a_warning(algorithm, facts, words):
    log = Log()
    sources(algorithm, (HERE, facts), log=log)
    assert words in log.warnings[0]


@pytest.mark.parametrize(
    ("facts", "words"),
    [({"surface": "paved"}, "“facts”: The traffic is missing. Add"), ({"speed": 50, "m_day": None}, "feature 1: The")],
)
def test_a_road_without_traffic_is_named(facts, words):
    with pytest.raises(QgsProcessingException, match=f"{words}.*m_day and m_night"):
        sources("roads", (LANE, facts))


@pytest.mark.parametrize(
    ("algorithm", "shape", "facts", "remedy", "words"),
    [
        (
            "carparks",
            box(0, 0, 40, 50),
            {"kind": "shop_asphalt", "size": 1200, "rate_day": 0.1},
            {"use": "supermarket"},
            "so many do not fit",
        ),
        (
            "roads",
            line((0, 0), (100, 0)),
            {"m_day": 900, "m_night": 0, "p2_day": 10, "speed": 130},
            {"speed_lkw": 90},
            "as fast as the cars",
        ),
        ("events", point(0, 0), {"event": "roll_container", "n_night": 20}, {"lw_max": 120}, "is unconfirmed"),
    ],
)
def test_a_fact_that_is_probably_missing_is_named(algorithm, shape, facts, remedy, words):
    logs = Log(), Log()
    for log, given in zip(logs, (facts, {**facts, **remedy})):
        sources(algorithm, (shape, given), log=log)
    assert [words in log.text for log in logs] == [True, False]
