"""Numbers and minutes meet the rating times of each rule set: the level, and a warning where it may be off."""

import math

import pytest
from qgis.core import QgsProcessingException

from noiseplanner.tests.support.emission import SINKS, near, source_layer
from noiseplanner.tests.support.layers import box, extent, layer, line, point, read_raster, rows
from noiseplanner.tests.support.running import Log, run

pytestmark = pytest.mark.usefixtures("qgis")
HERE, LANE = point(0, 0), line((0, -0.5), (0, 0.5))
AUSTRIA, TRAFFIC = {"RULES": 2}, {"RULES": 1, "TRAFFIC": True}
ROAD = {"m_day": 1, "m_night": 1, "speed": 50}


def rated(sources, algorithm="receiverlevels", kind="POINT_SOURCES", area_type="MI", **parameters):
    """By the rough forecast, 88 dB give 40 dB at 100 m (TA Lärm, eq. G4)."""
    log, home = Log(), layer((point(100, 0), {"name": "IO", "area_type": area_type, "lim_day": 55, "lim_night": 45}))
    given = {kind: sources, "RECEIVERS": home, "ROUGH_FORECAST": True, "OUTPUT": "memory:", **parameters}
    return rows(run(algorithm, log, **given)["OUTPUT"])[0], " ".join(log.warnings)


def events(**facts):
    return source_layer("events", (HERE, {"name": "Ramp", "lw_1h": 88, "height": 4, **facts}))


def plant(**fields):
    return layer((HERE, {"name": "Ramp", "lw": 88, "height": 4, **fields}))


@pytest.mark.parametrize(
    ("rules", "hours", "factor"),
    [
        ({}, None, 1),
        ({}, "5:00-5:30", 1),
        ({"RULES": 1}, None, 1),
        *((AUSTRIA, hours, 2) for hours in (None, "5-6", "5:00-5:45", "5:00-5:30", "5:00-5:10", "22:30-23:30")),
        (AUSTRIA, "5:00-5:15; 5:45-6:00", 2),
        (TRAFFIC, "5-6", 1 / 8),
    ],
)
def test_one_event_at_night(rules, hours, factor):
    """Its energy is that of one hour at 40 dB, and lies wholly within the rating time."""
    row, warnings = rated(events(n_night=1, hours=hours), **rules)
    assert row["lr_night"] == near(40 + 10 * math.log10(factor), 0.02)
    assert "Ramp" not in warnings


@pytest.mark.parametrize(("hours", "is_named"), [(None, True), ("5:00-5:30", False)])
def test_the_events_of_a_night_hour_may_share_the_worst_half_hour(hours, is_named):
    row, warnings = rated(events(n_night=3, hours=hours), **AUSTRIA)
    assert row["lr_night"] == near(40 + 10 * math.log10(6), 0.02)
    assert ("up to 3 dB too loud: Ramp" in warnings) == is_named


@pytest.mark.parametrize(("minutes", "share"), [(15, 0.5), (45, 1), (120, 1)])
def test_a_half_hour_holds_at_most_30_minutes_of_an_event(minutes, share):
    row, _ = rated(events(lw_1h=None, lw_run=88, duration=minutes, n_night=1), **AUSTRIA)
    assert row["lr_night"] == near(40 + 10 * math.log10(share), 0.02)


def test_a_road_flows_steadily_through_the_worst_half_hour():
    road = source_layer("roads", (LANE, ROAD))
    row, _ = rated(road, kind="LINE_SOURCES", **AUSTRIA)
    assert row["lr_day"] == row["lr_night"] == near(row["la"] - 3.01, 0.02)


def test_a_map_and_the_other_ratings_take_the_whole_event_too(tmp_path):
    ramp, grid = events(n_night=1), {"EXTENT": extent(97.5, -2.5, 102.5, 2.5), "OUTPUT": str(tmp_path / "map.tif")}
    made = run("noisegrid", POINT_SOURCES=ramp, ROUGH_FORECAST=True, **AUSTRIA, **grid)
    assert read_raster(made["OUTPUT"])["lr_night"][0, 0] == near(43.01, 0.02)
    assert rated(events(n_night=1, variant="new"), "comparevariants", **AUSTRIA)[0]["lr_night"] == near(43.01, 0.02)
    assert rated(ramp, "permittedpower", MARGIN=5, **AUSTRIA)[0]["perm_night"] == 84.9


@pytest.mark.parametrize("hours", [None, "22-24"])
def test_the_loudest_hour_does_not_give_the_mean_of_the_night(hours):
    with pytest.raises(QgsProcessingException, match=r"Ramp.*field “hours”.*whole night's number in n_night"):
        rated(events(n_night=1, hours=hours), **TRAFFIC)


@pytest.mark.parametrize(("count", "within"), [(1, 1), (3, 2), (200, 100)])
def test_the_worst_8_hours_hold_whole_events(count, within):
    row, _ = rated(events(n_day=count), **AUSTRIA)
    assert row["lr_day"] == near(40 + 10 * math.log10(within / 8), 0.02)


@pytest.mark.parametrize(("hours", "per_hour", "is_named"), [(None, 0.5, True), ("7-15", 1, False)])
def test_the_worst_8_hours_of_a_day(hours, per_hour, is_named):
    row, warnings = rated(events(n_day=8, hours=hours), **AUSTRIA)
    assert row["lr_day"] == near(40 + 10 * math.log10(per_hour), 0.02)
    assert ("worst 8 hours of the day get only a share of them: Ramp" in warnings) == is_named


@pytest.mark.parametrize(("hours", "share", "is_named"), [("22-6", 1 / 16, True), ("22-23", 1 / 2, False)])
def test_minutes_that_are_spread_over_the_night(hours, share, is_named):
    row, warnings = rated(plant(hours=hours, minutes=30))
    assert row["lr_night"] == near(40 + 10 * math.log10(share), 0.02)
    assert ("loudest night hour gets only a share of them: Ramp" in warnings) == is_named


@pytest.mark.parametrize(("hours", "is_named"), [(None, True), ("20-24", True), ("7-17", False), ("5-6", False)])
def test_a_gate_whose_time_open_is_spread_over_the_night(hours, is_named):
    log, halls = Log(), layer((box(-20, -10, 0, 10), {"height": 6, "l_in": 85, "r_wall": 40, "r_roof": 40}))
    gates = layer((HERE, {"r_w": 25, "area": 12, "height": 2, "open_min": 30, "open_hours": hours}))
    run("buildingshell", log, INPUT=halls, ELEMENTS=gates, **SINKS)
    assert ("loudest night hour gets only a share" in log.text) == is_named


def test_every_rating_algorithm_warns(tmp_path):
    sources, log = plant(minutes=30, variant="new"), Log()
    assert "only a share" in rated(sources, "comparevariants")[1]
    assert "only a share" in rated(sources, "permittedpower", VARIANT="new")[1]
    grid = {"EXTENT": extent(10, 0, 20, 10), "OUTPUT": str(tmp_path / "map.tif")}
    run("noisegrid", log, POINT_SOURCES=sources, VARIANT="new", **grid)
    assert "only a share" in log.text


def test_the_zoning_check_takes_the_worst_half_hour_too():
    log, plots = Log(), layer((box(-20, -20, 20, 20), {"area_type": "B5"}))
    made = run("zoningcheck", log, PLOTS=plots, POINT_SOURCES=events(n_night=2), OUTPUT_PLOTS="memory:")
    assert rows(made["OUTPUT_PLOTS"])[0]["lw_night"] == near(88 + 10 * math.log10(4 / 1600), 0.02)
    assert "up to 3 dB too loud: Ramp" in log.text


def test_din_18005_says_that_it_rates_a_plant_in_the_times_of_ta_laerm():
    log, home = Log(), layer((point(100, 0), {"area_type": "WA"}))
    given = {"POINT_SOURCES": plant(hours="21-23"), "RECEIVERS": home, "ROUGH_FORECAST": True, "OUTPUT": "memory:"}
    (row,) = rows(run("receiverlevels", log, **given, RULES=1)["OUTPUT"])
    assert (row["lr_day"], row["lr_night"]) == (near(40 + 6 - 10 * math.log10(16), 0.02), near(40, 0.02))
    assert "rated in the times of TA Lärm" in log.text


def test_the_traffic_check_needs_the_whole_nights_number_of_a_route():
    def added(algorithm, **facts):
        made = source_layer(algorithm, (LANE, {"group": "plant", **facts}))
        return rated(made, "trafficcheck", "LINE_SOURCES", ROUGH_FORECAST=None)[0]

    with pytest.raises(QgsProcessingException, match="whole night's number"):
        added("routes", vehicle="lorry", n_night=1)
    route, road = added("routes", vehicle="lorry", hours="5-7", n_day=16, n_night=8), added("roads", **ROAD)
    assert (route["add_night"], road["add_night"]) == (near(route["add_day"], 0.02), near(road["add_day"], 0.02))


def test_a_night_hour_holds_at_most_an_hour_of_a_long_event():
    row, _ = rated(events(lw_1h=None, lw_run=88, duration=120, n_day=1, n_night=1))
    assert (row["lr_day"], row["lr_night"]) == (near(40 + 10 * math.log10(2 / 16), 0.02), near(40, 0.02))


@pytest.mark.parametrize(
    ("fields", "is_named"),
    [({"lw": 100.5}, True), ({"lw": 100.5, "days": "workday"}, False), ({"lw": 99}, False), ({"lw": 110}, False)],
)
def test_a_workday_rating_names_what_fails_only_on_sundays(fields, is_named):
    """52.5 dB all day long are 54.43 dB on a workday in WA, and 56.13 dB on a Sunday."""
    _, warnings = rated(plant(hours="6-22", **fields), area_type="WA")
    assert ("On Sundays and holidays a limit is exceeded at these receivers: IO" in warnings) == is_named
