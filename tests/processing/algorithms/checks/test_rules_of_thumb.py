"""The calculator, against figures worked by hand from the handbook's formulas."""

import pytest
from qgis.core import QgsProcessingException

from noiseplanner.tests.support.layers import rows
from noiseplanner.tests.support.running import Log, run

pytestmark = pytest.mark.usefixtures("qgis")
FAR = {"POWER": 100, "DISTANCE": 200}
PASS = {"PASS_LEVEL": 70, "PASS_SECONDS": 20}


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        (FAR, {"LEVEL": 45.0}),
        ({**FAR, "HARD_GROUND": False}, {"LEVEL": 42.0}),
        ({**FAR, "WOOD": 100}, {"LEVEL": 43.0}),
        ({**FAR, "WOOD": 49}, {"LEVEL": 45.0}),
        ({"POWER": 100, "DISTANCE": 1000, "WOOD": 600}, {"LEVEL": 23.0}),
        ({**FAR, "SCREEN_TOP": 15, "SCREEN_LEFT": 20, "SCREEN_RIGHT": 35}, {"SCREENING": 12.9, "LEVEL": 32.1}),
        ({"SCREEN_TOP": 0, "SCREEN_LEFT": 0}, {"SCREENING": 0}),
        ({"POWER": 100, "LIMIT": 35.5206}, {"DISTANCE_NEEDED": 500.0}),
        ({"POWER": 40, "LIMIT": 60}, {"DISTANCE_NEEDED": 1.0}),
        ({"LEVELS": "50; 50,0 dB"}, {"SUM": 53.0}),
        ({"MASS": 350}, {"MASS_RW": 56.4}),
        ({"PARTS": "8: 49; 2: 32"}, {"COMPOSITE_RW": 38.7}),
        ({"PARTS": "8 m²: masonry; 2: window"}, {"COMPOSITE_RW": 38.7}),
        ({"PARTS": "8: 49", "WINDOW_AREA": 2, "REQUIRED_RW": 38.66}, {"WINDOW_RW": 32.0}),
        (
            {"PARTS": "16: 60", "WINDOW_AREA": 4, "REQUIRED_RW": 42, "FLOOR_AREA": 16},
            {"K_AL": 1.94, "FACADE_RW": 45.94},
        ),
        ({**PASS, "PASSES": 40, "HOURS": 8}, {"EXPOSURE": 83.0, "PASSES_LEVEL": 54.4}),
        ({"TRAFFIC_FACTOR": 0.5}, {"TRAFFIC_CHANGE": -3.0}),
        ({"TRAFFIC_FACTOR": 0.1, "MEASURE": 1}, {"TRAFFIC_CHANGE": -15.0, "PEAK_CHANGE": -7.0}),
        ({"OUTDOOR_LEVEL": 72}, {"FAR_SIDE_LEVEL": 67}),
        ({"OUTDOOR_LEVEL": 72, "DEVELOPMENT": 1}, {"FAR_SIDE_LEVEL": 62}),
        ({"MEASURE": 2}, {"TRAFFIC_CHANGE": -4.0}),
        ({"MEASURE": 3}, {"TRAFFIC_CHANGE": -2.0}),
    ],
)
def test_figures(given, expected):
    results = run("rulesofthumb", **given)
    assert {key: results[key] for key in expected} == pytest.approx(expected, abs=0.06)


@pytest.mark.parametrize(
    ("required", "named"),
    [(28, "4/12/4"), (28.1, "4/16/4"), (38, "from 50 mm"), (43, "from 70 mm"), (48, "from 150 mm"), (49, "None")],
)
def test_the_least_window_that_is_good_enough(required, named):
    results = run("rulesofthumb", REQUIRED_RW=required, OUTPUT="memory:")
    assert named in results["WINDOW_TYPES"]
    assert [row["value"] for row in rows(results["OUTPUT"])] == [required, None]


def test_a_facade_that_falls_short_is_named():
    log = Log()
    run("rulesofthumb", log, PARTS="8: 49; 2: 32", REQUIRED_RW=39)
    assert "do not reach the 39.0 dB" in " ".join(log.warnings)


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({}, "nothing to calculate"),
        ({"POWER": 100}, "also needs “Outdoors: distance"),
        ({**PASS, "PASSES": 3}, "reference time"),
        ({"PARTS": "8 49"}, "“8 49” cannot be read"),
        ({"LEVELS": "50, 53"}, "cannot be read"),
        ({"PARTS": "8: 30", "WINDOW_AREA": 2, "REQUIRED_RW": 35}, "No window is good enough"),
        ({"MASS": 20}, "MASS"),
    ],
)
def test_refusals(given, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("rulesofthumb", **given)


@pytest.mark.parametrize(
    ("levels", "switch", "answer"),
    [
        ((60, 62.1, 50, 50), "", "Yes"),
        ((60, 62, 50, 52), "", "No"),
        ((69, 69.1, 50, 50), "COMMERCIAL_AREA", "Yes"),
        ((60, 60, 59, 59.1), "", "Yes"),
        ((71, 71.1, 50, 50), "", "Yes"),
        ((71, 71.1, 50, 50), "COMMERCIAL_AREA", "No"),
        ((71, 74, 50, 50), "COMMERCIAL_AREA", "Yes"),
        ((72, 72, 63, 62), "", "No"),
        ((72, 72, 63, 62), "NEW_LANE", "Yes"),
        ((60, 61), "", "Open"),
    ],
)
def test_a_substantial_change(levels, switch, answer):
    given = dict(zip(("BEFORE_DAY", "AFTER_DAY", "BEFORE_NIGHT", "AFTER_NIGHT"), levels))
    assert run("rulesofthumb", **given, **({switch: True} if switch else {}))["SUBSTANTIAL"].startswith(answer)
