import numpy as np
import pytest
from qgis.core import QgsProcessingException

from noiseplanner.tests.support.layers import box, layer, line, read_raster, rows
from noiseplanner.tests.support.paths import shared
from noiseplanner.tests.support.running import Log, run
from noiseplanner.tests.support.sheets import noise_map
from noiseplanner.tests.support.traffic.insulation import outdoor_grid, road_map

pytestmark = pytest.mark.usefixtures("qgis")


def widths(results, kind):
    """Of the 80 m long strips, by level."""
    return {r["level"]: round(r["area_m2"] / 80, 1) for r in rows(results["OUTPUT_AREAS"]) if r["kind"] == kind}


def test_the_areas_end_where_the_levels_say(tmp_path):
    log = Log()
    results = outdoor_grid(tmp_path, log)
    assert read_raster(results["OUTPUT"]).at(12, 50).tolist() == [70.5, 75.5]
    assert widths(results, "day_rooms") == {75: 5, 70: 25, 65: 25, 60: 25}
    assert widths(results, "bedrooms") == {80: 5, 75: 25, 70: 25, 65: 25}
    assert (widths(results, "outdoor_living"), widths(results, "ventilation")) == ({64: 20}, {45: 80})
    assert {(r["outer_rng"], r["rw"]) for r in rows(results["OUTPUT_AREAS"]) if r["level"] == 70} == {("IV", 40)}
    assert not log.warnings


def test_single_decibels(tmp_path):
    assert widths(outdoor_grid(tmp_path, STEP=1), "day_rooms") == dict.fromkeys(range(56, 72), 5)


def test_the_louder_height_counts_and_range_vii_gets_its_highest_level(tmp_path):
    log = Log()
    results = outdoor_grid(tmp_path, log, OTHER_GRID=road_map(tmp_path / "high.tif", 80))
    assert widths(results, "bedrooms")[87] == 30
    assert "over 80" in log.warnings[0]


def test_commercial_noise_comes_from_plants_then_zones_then_the_area_type(tmp_path):
    zones = layer((box(0, 0, 100, 50), {"area_type": "GE"}), (box(80, 0, 100, 20), {"area_type": "WR"}))
    plants = noise_map(tmp_path / "plants.tif", np.full((3, 10), 70.0))
    results = outdoor_grid(tmp_path, COMMERCIAL=True, ZONING=zones, AREA_TYPE="WA", PLANT_GRID=plants)
    found = [read_raster(results["OUTPUT"]).at(87, y)[0] for y in (12, 32, 62, 87)]
    assert found == pytest.approx([10 * np.log10(10**5.25 + 10 ** (c / 10)) + 3 for c in (50, 65, 55, 70)], abs=0.01)


def test_what_leaves_the_plan_without_a_requirement_is_named(tmp_path):
    log = Log()
    outdoor_grid(tmp_path, log, GRID=road_map(tmp_path / "hole.tif", hole=True), COMMERCIAL=True)
    assert "1 cells have no level" in log.text and "no area type" in log.text
    with pytest.raises(QgsProcessingException, match="beyond the noise map"):
        outdoor_grid(tmp_path, BOUNDARY=layer((box(50, 50, 120, 90), {})))
    with pytest.raises(QgsProcessingException, match="lacks the bands road_day"):
        outdoor_grid(tmp_path, GRID=noise_map(tmp_path / "plants.tif", 60, 50))


def test_the_stipulations_have_the_clauses_of_their_areas(tmp_path):
    def text(**parameters):
        areas = outdoor_grid(tmp_path, **parameters)["OUTPUT_AREAS"]
        run("insulationstipulations", INSULATION=areas, INSPECTION="<Bauamt>", OUTPUT=str(tmp_path / "text.html"))
        return (tmp_path / "text.html").read_text(encoding="utf-8").replace(' align="center"', "")

    loud, quiet = text(OUTDOOR_LIMIT=62), text(GRID=road_map(tmp_path / "quiet.tif", 50))
    for rooms, k, least in (("Sanatorien", 25, 35), ("Büroräume und Ähnliches", 35, 30)):
        assert f"{rooms}</td><td>{k}</td><td>{least}</td>" in loud
    assert "<td>Schlafräume</td><td>VI</td><td>80</td><td>50</td>" in loud
    assert all(part in loud for part in ("nachts 45 dB(A)", "tags 62 dB(A)", "&lt;Bauamt&gt;", "Nr. 24 BauGB"))
    assert "Lüftung" not in quiet and "Balkone" not in quiet and "<td>I</td><td>55</td><td>30</td>" in quiet


def exported(tmp_path, version):
    walls = layer((line((10, 10), (10, 90)), {"name": "A&B", "height": 3.5}))
    areas, path = outdoor_grid(tmp_path)["OUTPUT_AREAS"], tmp_path / "plan.gml"
    run("exportxplan", INSULATION=areas, NOISE_WALLS=walls, VERSION=version, OUTPUT=str(path))
    return path.read_text(encoding="utf-8")


def test_xplangml_has_levels_in_6_0_and_ranges_in_5_4(tmp_path):
    new, old = exported(tmp_path, 0), exported(tmp_path, 1)
    assert new.count("<xplan:BP_Immissionsschutz") == old.count("<xplan:BP_Immissionsschutz") == 11
    assert 'LaermpegelNacht uom="db">80<' in new and 'LaermpegelTag uom="db">80<' not in new
    assert "laermpegelbereich" not in new and "laermpegelbereich>1500<" in old
    assert 'hMin uom="m">3.5<' in new and "technVorkehrung>10001<" in new
    with pytest.raises(QgsProcessingException, match="nothing to export"):
        run("exportxplan", OUTPUT=str(tmp_path / "none.gml"))


@pytest.mark.reference_data
@pytest.mark.parametrize(("version", "folder"), [(0, "XPlanGML_6_0"), (1, "XPlanGML_5_4")])
def test_xplangml_is_valid_against_the_schema(tmp_path, version, folder):
    etree = pytest.importorskip("lxml.etree")
    schema = etree.XMLSchema(etree.parse(str(shared("xplanung/xsd") / folder / "XPlanung-Operationen-offline.xsd")))
    assert schema.validate(etree.fromstring(exported(tmp_path, version).encode())), schema.error_log


def test_a_zone_beside_the_plan_has_no_effect_within_it(tmp_path):
    own = (box(10, 10, 90, 90), {"area_type": "WA"})
    alone, beside = (
        widths(outdoor_grid(tmp_path, COMMERCIAL=True, ZONING=layer(own, *more)), "day_rooms")
        for more in ([], [(box(90, 0, 100, 100), {"area_type": "GI"})])
    )
    assert alone == beside
