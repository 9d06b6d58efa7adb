"""Numbers and minutes meet the rating times of each rule set: the level, and a warning where it may be off."""

import math

import pytest

from noiseplanner.tests.support.emission import SINKS, near, source_layer
from noiseplanner.tests.support.layers import box, extent, layer, line, point, rows
from noiseplanner.tests.support.running import Log, run

pytestmark = pytest.mark.usefixtures("qgis")
HERE, LANE = point(0, 0), line((0, -0.5), (0, 0.5))
AUSTRIA, TRAFFIC = {"RULES": 2}, {"RULES": 1, "TRAFFIC": True}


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
    ("rules", "hours", "factor", "warning"),
    [
        ({}, None, 1, None),
        ({}, "5:00-5:30", 1, None),
        ({"RULES": 1}, None, 1, None),
        (AUSTRIA, None, 1, "worst half hour of the night gets only a share of them: Ramp"),
        (AUSTRIA, "5:00-5:30", 2, None),
        (TRAFFIC, None, 1, "mean of the night is too high: Ramp"),
        (TRAFFIC, "5-6", 1 / 8, None),
    ],
)
def test_one_event_at_night(rules, hours, factor, warning):
    row, warnings = rated(events(n_night=1, hours=hours), **rules)
    assert row["lr_night"] == near(40 + 10 * math.log10(factor), 0.02)
    assert warning in warnings if warning else "Ramp" not in warnings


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


def test_the_zoning_check_warns_too():
    log, plots = Log(), layer((box(-20, -20, 20, 20), {"area_type": "B5"}))
    run("zoningcheck", log, PLOTS=plots, POINT_SOURCES=events(n_night=1), OUTPUT_PLOTS="memory:")
    assert "worst half hour of the night gets only a share of them: Ramp" in log.text


def test_din_18005_says_that_it_rates_a_plant_in_the_times_of_ta_laerm():
    log, home = Log(), layer((point(100, 0), {"area_type": "WA"}))
    given = {"POINT_SOURCES": plant(hours="21-23"), "RECEIVERS": home, "ROUGH_FORECAST": True, "OUTPUT": "memory:"}
    (row,) = rows(run("receiverlevels", log, **given, RULES=1)["OUTPUT"])
    assert (row["lr_day"], row["lr_night"]) == (near(40 + 6 - 10 * math.log10(16), 0.02), near(40, 0.02))
    assert "rated in the times of TA Lärm" in log.text


def test_the_traffic_check_names_routes_but_not_roads():
    route = source_layer("routes", (LANE, {"vehicle": "lorry", "n_night": 1, "group": "plant"}))
    road = source_layer("roads", (LANE, {"m_day": 8, "m_night": 1, "speed": 50, "group": "plant"}))
    warned = [rated(each, "trafficcheck", "LINE_SOURCES", ROUGH_FORECAST=None)[1] for each in (route, road)]
    assert ["mean of the night is too high" in warnings for warnings in warned] == [True, False]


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
