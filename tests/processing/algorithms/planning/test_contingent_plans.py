"""The algorithms that work on a finished plan: raster, permit check, stipulations and XPlanGML."""

from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from noiseplanner.tests.support.cases.contingents import box_difference
from noiseplanner.tests.support.layers import ORIGIN, box, extent, layer, point, polygon, read_raster, rows
from noiseplanner.tests.support.paths import shared
from noiseplanner.tests.support.running import Log, run

pytestmark = pytest.mark.usefixtures("qgis")
WEST, EAST = (-100, -50, 0, 50), (0, -50, 100, 50)
PARTS = [(60, (-40, -50, 0, 50)), (57, (0, -50, 80, 50))]  # under the project's outline
SECTOR = {
    "sector": "A",
    "from_deg": 315,
    "to_deg": 45,
    "add_day": 4,
    "add_night": 2,
    "ref_x": ORIGIN[0],
    "ref_y": ORIGIN[1],
}
IMPORTED = {f"OUTPUT_{name}": "memory:" for name in ("PLOTS", "SECTORS", "ZONES", "AREAS")}


def plots():
    return layer(
        (box(*WEST), {"name": "<b>West", "lek_day": 60, "lek_night": 45, "area_type": "GE"}),
        (box(*EAST), {"name": "East", "lek_day": 57, "lek_night": 42, "area_type": "GI"}),
    )


def sectors():
    return layer((None, SECTOR))


def zones():
    return layer((None, {"plot": "East", "zone": "Village", "lek_day": 63, "lek_night": 47}))


def level(parts, x, y):
    return float(10 * np.log10(sum(10 ** ((value - box_difference(bounds, x, y)) / 10) for value, bounds in parts)))


def test_the_raster_holds_the_contingent_with_and_without_additions(tmp_path):
    parameters = {"PLOTS": plots(), "SECTORS": sectors(), "OUTPUT": str(tmp_path / "lik.tif")}
    raster = read_raster(
        run("contingentgrid", **parameters, EXTENT=extent(-300, -200, 300, 400), CELL_SIZE=20)["OUTPUT"]
    )
    assert (raster.names, raster.bands.shape) == (["lik_day", "lik_night", "tot_day", "tot_night"], (4, 30, 30))
    for xy, day, night in [((10, 310), 4, 2), ((-250, -10), 0, 0)]:
        basic = level([(60, WEST), (57, EAST)], *xy)
        assert raster.at(*xy) == pytest.approx([basic, basic - 15, basic + day, basic - 15 + night], abs=0.006)
    assert np.isnan(raster.at(10, 10)).all()
    assert read_raster(run("contingentgrid", **parameters)["OUTPUT"]).transform[0] <= ORIGIN[0] - 600


def test_the_raster_holds_the_contingents_per_affected_area(tmp_path):
    def raster(log=None, **given):
        place = {"EXTENT": extent(-300, -200, 300, 400), "CELL_SIZE": 20, "OUTPUT": str(tmp_path / "lik.tif")}
        return read_raster(run("contingentgrid", log, PLOTS=plots(), **place, **given)["OUTPUT"])

    ring = polygon([(-100, 200), (100, 200), (100, 400), (-100, 400)], [(40, 300), (60, 300), (60, 320), (40, 320)])
    areas = layer((ring, {"name": "Village"}), (box(-100, 360, 200, 400), {"name": "Other", "zone": "Farm"}))
    table = layer(
        (None, {"plot": "East", "zone": "Village", "lek_day": 63, "lek_night": 47}),
        (None, {"plot": "East", "zone": "Farm", "lek_day": 50, "lek_night": 49}),
    )
    mapped = raster(ZONES=table, AFFECTED_AREAS=areas)
    for xy, day, night in [((10, 310), 63, 47), ((50, 310), 57, 42), ((150, 390), 50, 49), ((10, 390), 50, 47)]:
        expected = [level([(a, WEST), (b, EAST)], *xy) for a, b in [(60, 57), (45, 42), (60, day), (45, night)]]
        assert mapped.at(*xy) == pytest.approx(expected, abs=0.006)
    for given, warning in [
        ({"ZONES": table}, "no outline, so the map shows the basic contingents there: Village, Farm"),
        ({"AFFECTED_AREAS": areas}, "are given for Village, Farm"),
        ({}, "the map holds no additions"),
    ]:
        log = Log()
        assert list(raster(log, **given).at(10, 310)) == list(mapped.at(10, 310)[:2])
        assert warning in " ".join(log.warnings)


def test_the_raster_cannot_pass_for_one_with_additions_per_receiver(tmp_path):
    def mapped(**given):
        log, path = Log(), str(tmp_path / "lik.tif")
        return read_raster(
            run("contingentgrid", log, PLOTS=plots(), CELL_SIZE=100, OUTPUT=path, **given)["OUTPUT"]
        ), log

    raster, log = mapped()
    assert raster.names == ["lik_day", "lik_night"]
    assert "without any additions" in raster.metadata["LIK_DAY"]
    assert "(annex A.3) cannot be mapped" in " ".join(log.warnings)
    raster, log = mapped(SECTORS=sectors())
    for text in (raster.metadata["TOT_DAY"], raster.metadata["TOT_NIGHT"], log.text):
        assert "without those for single receivers (annex A.3)" in text


def test_a_huge_raster_is_refused(tmp_path):
    with pytest.raises(QgsProcessingException, match="cell"):
        run(
            "contingentgrid",
            PLOTS=plots(),
            EXTENT=extent(-2e4, -2e4, 2e4, 2e4),
            CELL_SIZE=1,
            OUTPUT=str(tmp_path / "a.tif"),
        )


def check(fields, log=None, **parameters):
    rated = layer((point(0, 300), {"name": "N", "area_type": "WA", "lr_night": None, **fields}))
    given = {"PLOTS": plots(), "PROJECT": layer((box(-40, -60, 80, 50), {})), "RECEIVERS": rated, **parameters}
    results = run("permitcheck", log, **given, OUTPUT="memory:", OUTPUT_PARTIALS="memory:")
    return {**rows(results["OUTPUT"])[0], "partials": rows(results["OUTPUT_PARTIALS"]), "overall": results["VERDICT"]}


def test_the_allowance_sums_the_parts_of_plots_with_their_additions():
    log, allowed = Log(), level(PARTS, 0, 300) + 4
    passed, failed = (check({"lr_day": allowed + step}, log, SECTORS=sectors()) for step in (-0.02, 0.02))
    assert (passed["alw_day"], passed["alw_night"]) == pytest.approx((allowed, allowed - 17), abs=0.005)
    assert [(row["verdict"], row["overall"]) for row in (passed, failed)] == [("ok", "ok"), ("exceeded", "exceeded")]
    assert [row["area_m2"] for row in passed["partials"]] == [4000, 8000]
    assert "1200 m²" in log.text


def test_a_level_15_db_under_the_limit_passes_unless_the_plan_forbids_it():
    small = {"PROJECT": layer((box(0, 0, 20, 20), {}))}
    assert [check({"lr_day": value}, **small)["chk_day"] for value in (40, 40.1)] == ["irrelevant", "exceeded"]
    assert check({"lr_day": 40}, **small)["verdict"] == "ok"
    assert check({"lr_day": 40}, **small, RELEVANCE=False)["verdict"] == "exceeded"
    assert check({"lr_day": 20, "lr_night": 25.1}, **small)["verdict"] == "exceeded"


def test_without_summation_one_level_decides_only_the_clear_cases():
    least, total = level(PARTS[:1], 0, 300), level(PARTS, 0, 300)
    levels = (least - 0.1, total - 0.1, total + 0.1)
    verdicts = [check({"lr_day": value}, SUMMATION=False, RELEVANCE=False)["verdict"] for value in levels]
    assert verdicts == ["ok", "undecided", "exceeded"]


def test_additions_per_receiver_and_per_area_count_once():
    basic, fields = level(PARTS, 0, 300), {"lr_day": 30, "add_day": 6, "add_night": 1, "zone": "Village"}
    allowed = [check(fields, **given)["alw_day"] for given in ({}, {"SECTORS": sectors()}, {"ZONES": zones()})]
    assert allowed == pytest.approx([basic + 6, basic + 4, level([PARTS[0], (63, PARTS[1][1])], 0, 300)], abs=0.005)


def test_the_contingents_per_affected_area_cannot_be_forgotten():
    log, fields = Log(), {"lr_day": 30, "zone": "Village"}
    with pytest.raises(QgsProcessingException, match=r"zone.*Village.*may be lower than the basic"):
        check({**fields, "add_day": 2, "add_night": None})  # empty where the plots differ
    check(fields, log)
    assert "may be lower than the basic" in " ".join(log.warnings)
    confirmed = check({**fields, "add_day": 0, "add_night": 0})
    assert confirmed["alw_day"] == pytest.approx(level(PARTS, 0, 300), abs=0.005)


def test_a_receiver_cannot_miss_an_affected_area_with_lower_contingents():
    lower = layer((None, {"plot": "East", "zone": "Village", "lek_day": 50, "lek_night": 47}))
    for fields in ({"zone": "village"}, {}):
        with pytest.raises(QgsProcessingException, match=r"“N”.*zone.*affected areas \(Village\)"):
            check({"lr_day": 30, **fields}, ZONES=lower)
        assert check({"lr_day": 30, **fields}, ZONES=zones())["verdict"] == "ok"
    assert check({"lr_day": 30, "zone": ""}, ZONES=lower)["alw_day"] == pytest.approx(level(PARTS, 0, 300), abs=0.005)


@pytest.mark.parametrize(
    ("doubtful", "plain", "warning"),
    [
        ({"lr_day": 49}, {"lr_day": 44}, "only by this limit, which is above the 60 dB"),
        ({"add_day": 9, "sector": "A"}, {"add_day": 9}, "come from sectors that are not given"),
    ],
)
def test_what_a_pass_rests_on_is_named(doubtful, plain, warning):
    logs = Log(), Log()
    for log, fields in zip(logs, (doubtful, plain)):
        assert check({"area_type": "MK", "lim_day": 65, "lr_day": 30, **fields}, log)["verdict"] == "ok"
    assert [warning in " ".join(log.warnings) for log in logs] == [True, False]


def test_the_check_heeds_only_the_sectors_of_the_project_and_names_a_receiver_on_a_boundary():
    given = layer((None, {**SECTOR, "from_deg": 0, "plots": "East"}))
    for project, sector in ((EAST, "A"), (WEST, None)):
        log = Log()
        assert check({"lr_day": 30}, log, SECTORS=given, PROJECT=layer((box(*project), {})))["sector"] == sector
        assert ("their sector is debatable: N." in log.text) == bool(sector)


def test_a_project_off_the_plots_or_without_levels_is_refused():
    with pytest.raises(QgsProcessingException, match="on no plot"):
        check({"lr_day": 30}, PROJECT=layer((box(500, 0, 600, 50), {})))
    with pytest.raises(QgsProcessingException, match="lr_day"):
        check({})


def test_the_check_takes_the_output_of_receiverlevels():
    source = layer((point(20, 0), {"lw": 115, "height": 2, "hours": "7-17"}))
    homes = layer((point(0, 300), {"name": "N", "area_type": "WA"}))
    rated = run("receiverlevels", POINT_SOURCES=source, RECEIVERS=homes, OUTPUT="memory:")["OUTPUT"]
    row = check({}, RECEIVERS=rated)
    assert row["exc_day"] == pytest.approx(rows(rated)[0]["lr_day"] - level(PARTS, 0, 300), abs=0.011)
    assert (row["chk_day"], row["chk_night"]) == ("exceeded", "ok")


@pytest.mark.parametrize(("settings", "area_type"), [({"RARE_EVENT": True}, "MK"), ({"RULES": 1}, "MK")])
def test_the_15_db_rule_counts_from_the_usual_limit_of_ta_laerm(settings, area_type):
    """48 dB is 15 dB under the 70 of a rare event and the 65 of DIN 18005, but not under the 60 of TA Lärm 6.1."""
    source = layer((point(0, 200), {"lw": 96, "height": 4, "hours": "6-22"}))
    homes = layer((point(0, 300), {"area_type": area_type}))
    given = {"POINT_SOURCES": source, "RECEIVERS": homes, "ROUGH_FORECAST": True, "OUTPUT": "memory:"}
    row = check({}, RECEIVERS=run("receiverlevels", **given, **settings)["OUTPUT"])
    assert (row["lr_day"], row["chk_day"]) == (pytest.approx(48, abs=0.02), "exceeded")


def test_a_missing_field_of_levels_is_named():
    log = Log()
    check({}, log, RECEIVERS=layer((point(0, 300), {"area_type": "WA", "lr_day": 30})))
    assert "no field lr_night" in " ".join(log.warnings)


def stipulations(tmp_path, **parameters):
    path = run("stipulations", PLOTS=plots(), OUTPUT=str(tmp_path / "text.html"), **parameters)["OUTPUT"]
    return Path(path).read_text(encoding="utf-8").replace('<td align="center">', "|").replace("</td>", "")


def test_the_stipulations_hold_the_tables_and_the_reference_point(tmp_path):
    text = stipulations(tmp_path, SECTORS=sectors(), ZONES=zones(), INSPECTION="Rathaus <1>")
    for part in ("|&lt;b&gt;West|10000|60|45", "|A|315°|45°|4|2", "|Village|East|63|47", "Rathaus &lt;1&gt;"):
        assert part in text
    for part in ("Ostwert 500000 m, Nordwert 5500000 m", "EPSG:25832", "4 CN 5.19", "15 dB", "(Summation)"):
        assert part in text


def test_the_stipulations_leave_no_doubt_which_values_hold(tmp_path):
    assert "in mehreren dieser Gebiete" in stipulations(tmp_path, ZONES=zones())
    log, twins = Log(), layer(*((box(*each), {"name": "GE", "lek_day": 60, "lek_night": 45}) for each in (WEST, EAST)))
    run("stipulations", log, PLOTS=twins, OUTPUT=str(tmp_path / "twins.html"))
    assert "share a name: GE." in " ".join(log.warnings)


def test_an_export_without_additions_says_so(tmp_path):
    log = Log()
    run("exportxplan", log, PLOTS=plots(), OUTPUT=str(tmp_path / "plan.gml"))
    assert "holds no additions" in log.text


def test_the_stipulations_follow_their_settings(tmp_path):
    homes = layer((point(0, 300), {"name": "N", "add_day": 6, "add_night": 1}))
    text = stipulations(tmp_path, RECEIVERS=homes, SUMMATION=False, RELEVANCE=False, LEGAL_BASIS=1)
    for part in ("|N|500000|5500300|6|1", "Summation ist ausgeschlossen", "nicht anzuwenden", "Buchst. a BauGB"):
        assert part in text
    assert "Richtungssektor" not in text
    assert "No plot reaches 65 dB" in stipulations(tmp_path, UNRESTRICTED=65)


@pytest.mark.parametrize(("version", "namespace"), [(0, "xplangml/6/0"), (1, "xplangml/5/4")])
def test_a_plan_goes_through_xplangml_without_loss(tmp_path, version, namespace):
    path = tmp_path / "plan.gml"
    names = {"PLAN_NAME": "Am Hang", "MUNICIPALITY": "Musterstadt", "MUNICIPALITY_KEY": "01234567"}
    given = {"PLOTS": plots(), "SECTORS": sectors(), "ZONES": zones(), "BOUNDARY": layer((box(-123, -60, 110, 60), {}))}
    run("exportxplan", **given, **names, VERSION=version, OUTPUT=str(path))
    assert all(part in path.read_text(encoding="utf-8") for part in (namespace, "499877", *names.values()))
    back = run("importxplan", INPUT=str(path), **IMPORTED)
    assert back["OUTPUT_PLOTS"].crs().authid() == "EPSG:25832"
    for key in ("PLOTS", "SECTORS", "ZONES"):
        assert back[f"OUTPUT_{key}"].featureCount() == given[key].featureCount()
        for row, original in zip(rows(back[f"OUTPUT_{key}"]), rows(given[key])):
            geometry = original.pop("geometry")
            assert {field: row[field] for field in original} == original
            assert geometry.isNull() or geometry.isGeosEqual(row["geometry"])
    assert [each.name for each in tmp_path.iterdir()] == ["plan.gml"]


@pytest.mark.parametrize("name", ["xplan_5_4_contingents.gml", "xplan_6_0_contingents.gml"])
def test_the_sample_plans_become_layers(name):
    back = run("importxplan", INPUT=str(shared(f"xplanung/{name}")), **IMPORTED)
    assert [row["lek_day"] for row in rows(back["OUTPUT_PLOTS"])] == [57, 60, 61]
    assert [row["add_night"] for row in rows(back["OUTPUT_SECTORS"])] == [2, 14, 16, 6]


def test_sectors_in_another_crs_keep_their_directions():
    """Zone 33's grid north is turned by about 4.6° against zone 32's here."""
    homes = layer(*((point(*xy), {"area_type": "WA"}) for xy in [(-300, 0), (0, 700), (900, 0)]))
    made = run(
        "contingents",
        PLOTS=plots(),
        RECEIVERS=homes,
        OUTPUT_PLOTS="memory:",
        OUTPUT_SECTORS="memory:",
        OUTPUT_RECEIVERS="memory:",
    )
    moved = run("native:reprojectlayer", INPUT=plots(), TARGET_CRS="EPSG:25833", OUTPUT="memory:")["OUTPUT"]
    again = run(
        "contingents",
        PLOTS=moved,
        RECEIVERS=homes,
        SECTORS=made["OUTPUT_SECTORS"],
        OUTPUT_PLOTS="memory:",
        OUTPUT_SECTORS="memory:",
        OUTPUT_RECEIVERS="memory:",
    )
    back = run("native:reprojectlayer", INPUT=again["OUTPUT_SECTORS"], TARGET_CRS="EPSG:25832", OUTPUT="memory:")[
        "OUTPUT"
    ]
    for first, second in zip(rows(made["OUTPUT_SECTORS"]), rows(back)):
        assert first["geometry"].intersection(second["geometry"]).area() > 0.995 * min(
            first["geometry"].area(), second["geometry"].area()
        )
    stale = run("native:reprojectlayer", INPUT=made["OUTPUT_SECTORS"], TARGET_CRS="EPSG:25833", OUTPUT="memory:")[
        "OUTPUT"
    ]
    with pytest.raises(QgsProcessingException, match="ref_x"):
        check({"lr_day": 30}, SECTORS=stale)
