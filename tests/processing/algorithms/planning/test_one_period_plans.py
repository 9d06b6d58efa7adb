"""Plans that have contingents only by day, or only at night."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from noiseplanner.tests.support.cases.contingents import box_difference
from noiseplanner.tests.support.layers import ORIGIN, box, extent, layer, point, read_raster, rows
from noiseplanner.tests.support.paths import shared
from noiseplanner.tests.support.running import Log, run

pytestmark = [
    pytest.mark.usefixtures("qgis"),
    pytest.mark.parametrize(("own", "other"), [("day", "night"), ("night", "day")]),
]
PLOT, HOME = (-100, -50, 100, 50), (10, 310)
BASIC = 60 - box_difference(PLOT, *HOME)


def plan(own):
    sector = {"sector": "A", "from_deg": 315, "to_deg": 45, "ref_x": ORIGIN[0], "ref_y": ORIGIN[1]}
    return {
        "PLOTS": layer((box(*PLOT), {"name": "TF", f"lek_{own}": 60})),
        "SECTORS": layer((None, {**sector, f"add_{own}": 4})),
        "ZONES": layer((None, {"plot": "TF", "zone": "Village", f"lek_{own}": 63})),
    }


def test_the_raster_leaves_the_other_period_empty(tmp_path, own, other):
    log, place = Log(), {"EXTENT": extent(-300, -200, 300, 400), "CELL_SIZE": 20, "OUTPUT": str(tmp_path / "lik.tif")}
    raster = read_raster(run("contingentgrid", log, **plan(own), **place)["OUTPUT"])
    at_home = dict(zip(raster.names, raster.at(*HOME)))
    assert (at_home[f"lik_{own}"], at_home[f"tot_{own}"]) == pytest.approx((BASIC, BASIC + 4), abs=0.006)
    assert np.isnan([raster[f"lik_{other}"], raster[f"tot_{other}"]]).all()
    assert f"no contingents for the period '{other}'" in log.text
    assert "counts as no addition" not in log.text


@pytest.mark.parametrize(
    ("step", "in_other", "checks", "verdict"),
    [
        (-0.02, None, ("ok", "ok"), "ok"),
        (0.02, None, ("exceeded", "ok"), "exceeded"),
        (-0.02, 10, ("ok", "no_contingent"), "no_contingent"),
        (0.02, 10, ("exceeded", "no_contingent"), "exceeded"),
    ],
)
def test_a_project_that_runs_in_the_other_period_stays_open(own, other, step, in_other, checks, verdict):
    home = layer((point(*HOME), {"area_type": "WA", f"lr_{own}": float(BASIC + 4 + step), f"lr_{other}": in_other}))
    log, project = Log(), layer((box(*PLOT), {}))
    result = run("permitcheck", log, **plan(own), PROJECT=project, RECEIVERS=home, OUTPUT="memory:")
    (row,) = rows(result["OUTPUT"])
    assert (row[f"chk_{own}"], row[f"chk_{other}"], row[f"alw_{other}"]) == (*checks, None)
    assert row["verdict"] == result["VERDICT"] == verdict
    assert ("judge that period by TA Lärm" in log.text) == (in_other is not None)


@pytest.mark.parametrize("version", [0, 1])
def test_xplangml_takes_a_placeholder_that_the_import_drops(tmp_path, own, other, version):
    path = tmp_path / "plan.gml"
    with pytest.raises(QgsProcessingException, match=f"period '{other}'.*Placeholder"):
        run("exportxplan", **plan(own), VERSION=version, OUTPUT=str(path))
    run("exportxplan", **plan(own), VERSION=version, PLACEHOLDER=99, OUTPUT=str(path))
    assert f'ekwert{"Tag" if other == "day" else "Nacht"} uom="db">99<' in path.read_text(encoding="utf-8")
    back = run("importxplan", INPUT=str(path), **{f"OUTPUT_{name}": "memory:" for name in plan(own)})
    for name, stem, value in [("PLOTS", "lek", 60), ("SECTORS", "add", 4), ("ZONES", "lek", 63)]:
        (row,) = rows(back[f"OUTPUT_{name}"])
        assert (row[f"{stem}_{own}"], row[f"{stem}_{other}"]) == (value, None)


@pytest.mark.parametrize(("version", "folder"), [(0, "XPlanGML_6_0"), (1, "XPlanGML_5_4")])
def test_a_plan_with_a_placeholder_is_valid_against_the_schema(tmp_path, own, other, version, folder):
    etree, path = pytest.importorskip("lxml.etree"), str(tmp_path / "plan.gml")
    schema = etree.XMLSchema(etree.parse(str(shared("xplanung/xsd") / folder / "XPlanung-Operationen-offline.xsd")))
    run("exportxplan", **plan(own), VERSION=version, PLACEHOLDER=0, OUTPUT=path)
    assert schema.validate(etree.parse(path)), schema.error_log


def test_a_period_is_left_out_for_all_plots_or_for_none(tmp_path, own, other):
    def refused(match, **given):
        with pytest.raises(QgsProcessingException, match=match):
            run("contingentgrid", **{**plan(own), **given}, OUTPUT=str(tmp_path / "lik.tif"))

    both = {"lek_day": 60, "lek_night": 45}
    mixed = layer((box(*PLOT), {"name": "TF", **both}), (box(200, 0, 300, 50), {"name": "Half", f"lek_{own}": 50}))
    refused(f"“Half”\\), field “lek_{other}”: The contingent is missing", PLOTS=mixed)
    refused(f"field “lek_{own}”: The contingent is missing", PLOTS=layer((box(*PLOT), {"name": "TF"})))
    refused(f"lek_{other}.*plots have no contingents", ZONES=layer((None, {"plot": "TF", "zone": "Village", **both})))


@pytest.mark.parametrize("name", ["RECEIVERS", "PROTECTED_AREAS"])
def test_a_neighbouring_plan_needs_the_periods_that_are_protected(own, other, name):
    def solve(**limits):
        shape = point(*HOME) if name == "RECEIVERS" else box(*HOME, HOME[0] + 20, HOME[1] + 20)
        given = {"PLOTS": layer((box(400, 0, 500, 100), {})), name: layer((shape, limits))}
        return run("contingents", **given, PRIOR_PLOTS=plan(own)["PLOTS"], OUTPUT_RECEIVERS="memory:")

    row = rows(solve(**{f"lim_{own}": 55})["OUTPUT_RECEIVERS"])[0]
    assert (row[f"pre_{own}"], row[f"pre_{other}"]) == (pytest.approx(BASIC, abs=0.006), None)
    with pytest.raises(QgsProcessingException, match=f"lek_{other}”: The contingent is missing"):
        solve(lim_day=55, lim_night=55)


def test_the_stipulations_say_which_period_is_left_out(tmp_path, own, other):
    def text(**given):
        run("stipulations", **given, OUTPUT=str(tmp_path / "text.html"))
        page = (tmp_path / "text.html").read_text(encoding="utf-8")
        return page.replace('<td align="center">', "|").replace("</td>", "")

    def cells(value):
        return f"|{value}|\N{EN DASH}<" if own == "day" else f"|\N{EN DASH}|{value}<"

    whole = text(**plan(own))
    assert all(cells(value) in whole for value in (60, 4, 63))
    assert f"für {'die Nacht' if own == 'day' else 'den Tag'} werden keine Kontingente" in whole
    homes = layer((point(*HOME), {"name": "Near", f"add_{own}": 0}), (point(0, 900), {f"add_{own}": 9}))
    single = text(PLOTS=plan(own)["PLOTS"], RECEIVERS=homes)
    assert cells(9) in single and "Near" not in single


def test_the_report_takes_such_a_plan(tmp_path, own, other):
    given = {"PLOTS": layer((box(*PLOT), {})), "RECEIVERS": layer((point(*HOME), {f"lim_{own}": 45}))}
    sinks = {f"OUTPUT_{name}": "memory:" for name in ("PLOTS", "SECTORS", "RECEIVERS")}
    plots, sectors, receivers = map(run("contingents", **given, **sinks).get, sinks)
    path = tmp_path / "report.html"
    run("report", PLOTS=plots, SECTORS=sectors, PLAN_RECEIVERS=receivers, OUTPUT_HTML=str(path))
    page = path.read_text(encoding="utf-8")
    assert "keep the planning values" in page and ">nan<" not in page
