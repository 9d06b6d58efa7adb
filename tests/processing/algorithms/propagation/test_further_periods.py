"""The periods of sports grounds in every result. With the rough forecast, 101 dB give 53 dB at 100 m."""

import math

import pytest
from pytest import approx
from qgis.core import QgsProcessingException, QgsProject

from noiseplanner.processing.layers.styles.expressions import values_of
from noiseplanner.tests.support.layers import box, extent, layer, point, rows
from noiseplanner.tests.support.running import Log, run, run_and_load
from noiseplanner.tests.support.sheets import workbook

pytestmark = pytest.mark.usefixtures("qgis")
TEMPORARY = "TEMPORARY_OUTPUT"


def ground(**own):
    """In use from 6 to 9 h: within the day's limit, and 3 dB over that of the morning."""
    source = layer((point(0, 0), {"name": "Pitch", "lw": 101, "height": 4, "hours": "6-9", **own}))
    return {"POINT_SOURCES": source, "RULES": 4, "ROUGH_FORECAST": True}


def home():
    return {"RECEIVERS": layer((point(100, 0), {"name": "IO", "area_type": "WA"}))}


def test_the_label_and_the_partial_levels_show_the_morning():
    results = run_and_load("receiverlevels", **ground(), **home(), OUTPUT=TEMPORARY, OUTPUT_PARTIALS=TEMPORARY)
    shown, partials = (QgsProject.instance().mapLayer(results[name]) for name in ("OUTPUT", "OUTPUT_PARTIALS"))
    (label,) = values_of(shown, shown.labeling().rootRule().children()[-1].settings().fieldName)
    assert label == "IO: Exceeded\nDay 42.2, night – dB(A)\nmorning 53.0"
    (row,) = rows(partials)
    assert (row["dt_morn"], row["lr_morning"], row["share_mo"]) == approx((0, 53, 100), abs=0.02)


def test_the_morning_limits_the_permitted_power():
    (row,) = rows(run("permittedpower", **ground(), **home(), MARGIN=0, OUTPUT="memory:")["OUTPUT"])
    assert (row["perm_morn"], row["lw_perm"], row["perm_day"]) == approx((98, 98, 113.8), abs=0.11)
    assert (row["bind_morn"], row["verdict"]) == ("IO", "exceeded")


def test_variants_are_compared_in_the_morning():
    results = run("comparevariants", **ground(variant="early"), **home(), OUTPUT="memory:", OUTPUT_SUMMARY="memory:")
    summary = rows(results["OUTPUT_SUMMARY"])[-1]
    assert (summary["exc_morn"], summary["at_morn"], summary["verdict"]) == (3, "IO", "exceeded")
    assert rows(results["OUTPUT"])[-1]["top_morn"] == "Pitch"


@pytest.mark.parametrize(
    ("changes", "hours", "field"), [({}, "6-9", "exc_morn"), ({"RULES": 5, "DAY_TYPE": 1}, "9-20", "exc_day")]
)
def test_the_conflict_map_rates_every_period(tmp_path, changes, hours, field):
    cell = {"EXTENT": extent(95, -5, 105, 5), "CELL_SIZE": 10, "OUTPUT": str(tmp_path / "map.tif")}
    grid = run("noisegrid", **ground(hours=hours) | changes, **cell)["OUTPUT"]
    zoning = {"ZONING": layer((box(95, -5, 105, 5), {"area_type": "WA"})), "OUTPUT_ZONES": "memory:"}
    (zone,) = rows(run("conflictmap", GRID=grid, OUTPUT=TEMPORARY, **zoning)["OUTPUT_ZONES"])
    assert (zone[field], zone["verdict"]) == (3, "exceeded")
    with pytest.raises(QgsProcessingException, match="other rules"):
        run("conflictmap", GRID=grid, RULES=0, OUTPUT=TEMPORARY, **zoning)


def test_the_report_has_the_rest_periods():
    book = workbook(run("report", **ground(), **home(), OUTPUT_XLSX=TEMPORARY)["OUTPUT_XLSX"])
    (row,) = book["Rating levels 2"]
    assert [value for title, value in row.items() if "morning" in title] == approx([53, 50, 3], abs=0.02)
    assert "Exceeded" in str(book["Verdicts 2"])
    means = [value for title, value in book["Partial levels"][0].items() if "LAeq, day" in title]
    assert means == approx([53 + 10 * math.log10(1 / 12)], abs=0.02)


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"RULES": 0, "NIGHT_SHIFT": 2}, "from -1 to 1 h"),
        ({"ADJUSTMENT": -5}, "only one"),
        ({"SCHOOL_HOURS": "x"}, "school"),
    ],
)
def test_impossible_choices_are_refused(parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("receiverlevels", **ground() | parameters, **home(), OUTPUT="memory:")


def test_minutes_that_are_spread_over_several_periods_are_named():
    log = Log()
    run("receiverlevels", log, **ground(minutes=30), **home(), OUTPUT="memory:")
    assert any("periods that are rated apart: Pitch" in text for text in log.warnings)


def test_a_facade_marker_of_the_day_answers_for_the_morning():
    window = layer((point(100, 0), {"building": "House", "storey": 0, "facing": 270, "area_type": "WA"}))
    levels = run("receiverlevels", **ground(), RECEIVERS=window, OUTPUT="memory:")["OUTPUT"]
    for field, whole in (("lr_day", 42), ("lr_morning", 53)):
        (marker,) = rows(run("facademap", INPUT=levels, LEVEL=field, OUTPUT="memory:")["OUTPUT"])
        assert (marker["whole"], marker["verdict"]) == (whole, "exceeded")


def test_contingents_take_the_edition_of_2023_and_own_values(tmp_path):
    (tmp_path / "din_18005.csv").write_text("key;day\nMK;58\n")
    plan = {
        "PLOTS": layer((box(0, 0, 50, 50), {"name": "A"})),
        "RECEIVERS": layer((point(200, 0), {"area_type": "MK"})),
        "RULES": 3,
    }
    outputs = dict.fromkeys(("OUTPUT_PLOTS", "OUTPUT_SECTORS", "OUTPUT_RECEIVERS"), "memory:")
    for folder, value, words in ((None, 60, "not been compared"), (str(tmp_path), 58, "your own catalogue")):
        log = Log()
        (receiver,) = rows(run("contingents", log, **plan, **outputs, CATALOGUES=folder)["OUTPUT_RECEIVERS"])
        assert receiver["lpl_day"] == value and any(words in text for text in log.warnings)


def test_a_rough_forecast_questions_a_screened_side():
    log = Log()
    run("receiverlevels", log, **ground(directiv="cardioid", azimuth=0), **home(), OUTPUT="memory:")
    assert any("A.2.4.3" in text for text in log.warnings)


def test_austrian_ventilation_is_held_to_the_background_level():
    """The guide value of B3 is 35 dB at night."""
    for measured, power in ((None, 83), (28, 76), (40, 83)):
        house = {"RECEIVERS": layer((point(100, 0), {"area_type": "B3", "bg_night": measured}))}
        (row,) = rows(run("permittedpower", **ground(hours="22-6") | {"RULES": 2}, **house, OUTPUT="memory:")["OUTPUT"])
        assert row["perm_night"] == approx(power, abs=0.11)
