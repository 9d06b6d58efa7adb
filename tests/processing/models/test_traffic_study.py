import pytest

from noiseplanner.tests.support.layers import box, layer, rows
from noiseplanner.tests.support.running import Log, run
from noiseplanner.tests.support.traffic.railways import track, trains

pytestmark = [pytest.mark.usefixtures("qgis"), pytest.mark.slow]


def test_the_plans_houses_get_receivers_and_its_map_ignores_them(tmp_path):
    houses = [(box(-8, 60, 8, 70), {"name": "new", "height": 4}), (box(300, 60, 310, 70), {"name": "old", "height": 4})]
    plan = layer((box(-20, 50, 20, 90), {"area_type": "WA"}))
    sheets = ("FACADES_DAY", "FACADES_NIGHT", "DAY_ROOMS", "BEDROOMS")
    files = {f"OUTPUT_{name}": str(tmp_path / f"{name}.pdf") for name in sheets}
    files |= {"OUTPUT_TEXT": str(tmp_path / "text.html"), "OUTPUT_XPLAN": str(tmp_path / "plan.gml")}
    given = {"BOUNDARY": plan, "ZONING": plan, "BUILDINGS": layer(*houses), "RAILWAYS": track(), "TRAINS": trains()}
    log, tables = Log(), {"OUTPUT": str(tmp_path / "points.gpkg"), "OUTPUT_AREAS": str(tmp_path / "areas.gpkg")}
    run("trafficstudy", log, **given, CELL_SIZE=20, SPACING=20, TOP_HEIGHT=12, ADD_LAYOUT=False, **files, **tables)
    points, areas = rows(tables["OUTPUT"]), rows(tables["OUTPUT_AREAS"])
    assert [row["building"] for row in points] == ["new"] * 4
    assert max(points, key=lambda row: row["outer_bed"])["facing"] == 180
    assert sum(row["area_m2"] for row in areas if row["kind"] == "bedrooms") == pytest.approx(1600)
    assert areas[0]["basis"].startswith("4 / 12 m above ground")
    assert {path.name for path in tmp_path.glob("*.pdf")} == {f"{name}.pdf" for name in sheets}
    assert "Schlafräume" in (tmp_path / "text.html").read_text(encoding="utf-8")
    assert "BP_Immissionsschutz" in (tmp_path / "plan.gml").read_text(encoding="utf-8")
    assert "holes" not in log.text


def test_a_plan_without_houses_gets_its_maps(tmp_path):
    plan, old = layer((box(-20, 50, 20, 90), {"area_type": "WA"})), layer((box(300, 60, 310, 70), {"height": 4}))
    files = {f"OUTPUT_{name}": str(tmp_path / f"{name}.pdf") for name in ("FACADES_DAY", "BEDROOMS")}
    given = {"BOUNDARY": plan, "ZONING": plan, "BUILDINGS": old, "RAILWAYS": track(), "TRAINS": trains()}
    log = Log()
    assert set(run("trafficstudy", log, **given, CELL_SIZE=20, ADD_LAYOUT=False, **files)) == {"OUTPUT_BEDROOMS"}
    assert [path.name for path in tmp_path.glob("*.pdf")] == ["BEDROOMS.pdf"] and "No building stands" in log.text
