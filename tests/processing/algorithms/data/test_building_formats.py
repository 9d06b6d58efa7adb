"""CityGML 3, CityJSON, DXF and the further objects of NAS, and deliveries with one bad object."""

import json
from pathlib import Path

import pytest
from qgis.core import QgsProcessingException, QgsProject

from noiseplanner.processing.layers.model.noise_model import NoiseModel
from noiseplanner.tests.support.files.city_models import block, city_model, face, gabled_house, level, link, part, solid
from noiseplanner.tests.support.files.drawings import drawing, outline
from noiseplanner.tests.support.layers import CRS, ORIGIN, rows
from noiseplanner.tests.support.running import Log, run

pytestmark = pytest.mark.usefixtures("qgis")
WEB_PAGE = "<!DOCTYPE html>\n<html><body>Fertig<br></body></html>\n"


def imported(*files, log=None, **parameters):
    result = run("importbuildings", log, INPUT=list(map(str, files)) or None, OUTPUT="memory:", **parameters)
    return rows(result["OUTPUT"])


def sizes(buildings):
    return sorted((row["height"], round(row["geometry"].area(), 1)) for row in buildings)


def test_citygml_3(tmp_path):
    height = "<bldg:height><bldg:Height><bldg:value>5</bldg:value></bldg:Height></bldg:height>"
    flat = f"<bldg:lod0MultiSurface>{face(level(40, 0, 45, 4, 400))}</bldg:lod0MultiSurface>"
    contents = {"a": gabled_house(), "b": part("c", block(20, 0, 30, 9, 400, 404)), "d": height + flat}
    path, log = Path(city_model(tmp_path / "a.gml", "3.0", **contents)), Log()
    text = path.read_text().replace("bldg:boundedBy", "boundary").replace("consistsOfBuildingPart", "buildingPart")
    path.write_text(text.replace("CompositeSurface", "Shell").replace("bldg:lod", "lod"))
    assert sizes(imported(path, log=log)) == [(4, 90), (5, 20), (8, 80)]
    assert not log.warnings


def city_json():
    """The gabled house as a part, 10 m by 8 m with eaves at 6 m and the ridge at 10 m, beside its LoD1 block."""
    plan = [(0, 0), (1000, 0), (1000, 800), (0, 800)]
    vertices = [[*corner, z] for z in (0, 600) for corner in plan] + [[0, 400, 1000], [1000, 400, 1000]]
    semantics = {"surfaces": [{"type": "GroundSurface"}, {"type": "RoofSurface"}], "values": [[0, 1, 1, None]]}
    faces = [[[3, 2, 1, 0]], [[4, 5, 9, 8]], [[8, 9, 6, 7]], [[0, 1, 5, 4]]]
    shapes = [
        {"type": "MultiSurface", "lod": 1, "boundaries": [[[3, 2, 1, 0]], [[4, 5, 6, 7]]]},
        {"type": "Solid", "lod": "2.2", "boundaries": [faces], "semantics": semantics},
    ]
    objects = {
        "house": {"type": "Building", "attributes": {"function": ["31001_1010"]}, "children": ["wing"]},
        "wing": {"type": "BuildingPart", "parents": ["house"], "attributes": {"storeysAboveGround": 2}},
        "tree": {"type": "SolitaryVegetationObject", "geometry": shapes},
    }
    objects["wing"]["geometry"] = shapes
    return {
        "type": "CityJSON",
        "transform": {"scale": [0.01] * 3, "translate": [*ORIGIN, 400]},
        "metadata": {"referenceSystem": "https://www.opengis.net/def/crs/EPSG/0/25832"},
        "CityObjects": objects,
        "vertices": vertices,
    }


@pytest.mark.parametrize("as_sequence", [False, True])
def test_cityjson(tmp_path, as_sequence):
    model, path, log = city_json(), tmp_path / ("a.city.jsonl" if as_sequence else "a.city.json"), Log()
    feature = {"type": "CityJSONFeature", "CityObjects": model["CityObjects"], "vertices": model["vertices"]}
    documents = [{**model, "CityObjects": {}, "vertices": []}, feature] if as_sequence else [model]
    path.write_text("\n".join(map(json.dumps, documents)), "utf-8-sig")
    (house,) = imported(path, log=log)
    fields = ("height", "h_ridge", "ground_z", "storeys", "use", "part_of")
    assert [house[field] for field in fields] == [8, 10, 400, 2, "31001_1010", "house"]
    assert (house["geometry"].area(), log.warnings) == (pytest.approx(80), [])


def test_bad_objects_and_files_do_not_refuse_a_delivery(tmp_path):
    contents = {
        "sound": block(20, 0, 30, 10, 0, 6),
        "linked": block(40, 0, 50, 10, 0, 5).replace("<gml:surfaceMember>", link("gone") + "<gml:surfaceMember>", 1),
        "ghost": solid(link("lost")),
        "garbled": block(60, 0, 70, 10, 0, 5).replace("5500000", "x", 1),
        "sliver": block(80, 0, 80, 10, 0, 5),
    }
    path, model, log = Path(city_model(tmp_path / "a.gml", **contents)), city_json(), Log()
    path.write_text(path.read_text() + WEB_PAGE)
    model["CityObjects"]["stray"] = {"type": "Building", "geometry": [{"type": "Solid", "lod": 1}]}
    (tmp_path / "b.json").write_text(json.dumps(model) + WEB_PAGE)
    (tmp_path / "c.gml").write_text(WEB_PAGE)
    (tmp_path / "d.zip").write_text(WEB_PAGE)
    assert sizes(imported(FOLDER=str(tmp_path), log=log)) == [(5, 100), (6, 100), (8, 80)]
    for text in ("“#gone”", "garbled", "sliver, ghost", "stray", "a.gml has further", "b.json has further", "c.gml"):
        assert text in " ".join(log.warnings)
    assert "d.zip cannot be unpacked" in " ".join(log.warnings)


def test_a_site_plan_by_cad_layer(tmp_path):
    walls = [[(40, 0), (50, 0)], [(50, 0), (50, 5), (40, 5)], [(40, 5), (40, 0)], [(60, 0), (70, 0)]]
    path = drawing(
        tmp_path / "plan.dxf",
        Halle=[outline(0, 0, 30, 20)],
        Wohnhaus_alt=[outline(0, 30, 10, 40)],
        Wohnhaus_neu=walls,
        Grenze=[outline(-9, -9, 99, 99)],
    )
    with pytest.raises(QgsProcessingException, match=r"several usable CAD layers.*Grenze \(1\), Halle \(1\)"):
        imported(path, CRS=CRS)
    with pytest.raises(QgsProcessingException, match="nothing usable on the CAD layer “Hale”"):
        imported(path, CRS=CRS, CAD_LAYERS="Hale")
    with pytest.raises(QgsProcessingException, match="height “hoch” of the CAD layer Halle"):
        imported(path, CRS=CRS, CAD_LAYERS="Halle=hoch")
    log = Log()
    assert sizes(imported(path, CRS=CRS, CAD_LAYERS="halle=9,5; Wohn*", log=log)) == [(7, 50), (7, 100), (9.5, 600)]
    assert "Wohnhaus_neu: 1 lines are not closed" in log.text


def test_a_drawing_with_one_layer_needs_no_choice_and_is_spare_beside_a_model(tmp_path):
    path, log = drawing(tmp_path / "plan.dxf", Haus=[outline(0, 0, 30, 20), outline(5, 5, 15, 15)]), Log()
    assert sizes(imported(path, CRS=CRS, log=log)) == [(7, 100), (7, 600)]
    assert "1 outlines lie within another" in log.text
    city_model(tmp_path / "a.gml", a=gabled_house())
    assert sizes(imported(FOLDER=str(tmp_path))) == [(8, 80)]


def cadastre(path, *objects):
    members = ""
    for number, (kind, box, values) in enumerate(objects):
        numbers = " ".join(f"{x + ORIGIN[0]} {y + ORIGIN[1]}" for x, y in outline(*box))
        ring = f"<g:exterior><g:LinearRing><g:posList>{numbers}</g:posList></g:LinearRing></g:exterior>"
        content = "".join(f"<{name}>{value}</{name}>" for name, value in values.items())
        shape = f'<position><g:Polygon srsName="{CRS}">{ring}</g:Polygon></position>'
        members += f'<AX_{kind} g:id="o{number}">{shape}{content}</AX_{kind}>'
    path.write_text(f'<a xmlns="urn:adv" xmlns:g="http://www.opengis.net/gml/3.2">{members}</a>')
    return path


def test_the_structures_of_the_cadastre(tmp_path):
    path = cadastre(
        tmp_path / "nas.xml",
        ("VorratsbehaelterSpeicherbauwerk", (0, 0, 10, 10), {"bauwerksfunktion": 1201, "objekthoehe": 25}),
        ("Turm", (20, 0, 25, 5), {"objekthoehe": 30}),
        ("BauwerkOderAnlageFuerIndustrieUndGewerbe", (30, 0, 32, 2), {"bauwerksfunktion": 1290, "objekthoehe": 40}),
        ("BauwerkOderAnlageFuerIndustrieUndGewerbe", (40, 0, 90, 50), {"bauwerksfunktion": 1230}),
        ("BauwerkOderAnlageFuerIndustrieUndGewerbe", (0, 20, 20, 40), {"bauwerksfunktion": 1210}),
        ("BauwerkOderAnlageFuerSportFreizeitUndErholung", (0, 50, 20, 90), {"bauwerksfunktion": 1410}),
        ("SonstigesBauwerkOderSonstigeEinrichtung", (0, 100, 20, 110), {"bauwerksfunktion": 1610}),
    )
    found = {row["name"]: row["open"] for row in imported(path)}
    assert found == {"o0": 0, "o1": 0, "o2": 0, "o3": 1, "o6": 1}
    assert sizes(imported(path, KEEP_OPEN=False)) == [(25, 100), (30, 25), (40, 4)]


def test_low_wings_are_cut_out_of_their_building_but_passages_are_not(tmp_path):
    storeys = "anzahlDerOberirdischenGeschosse"
    path = cadastre(
        tmp_path / "nas.xml",
        ("Gebaeude", (0, 0, 50, 10), {storeys: 5}),
        ("Bauteil", (0.01, 0, 10, 9.99), {"bauart": 1100, storeys: 1}),
        ("Bauteil", (45, 0, 50, 10), {"bauart": 1100}),
        ("Bauteil", (20, 0, 24, 10), {"bauart": 2610, storeys: 1}),
        ("Bauteil", (30, 0, 36, 10), {"bauart": 1200, storeys: 8}),
    )
    assert sizes(imported(path)) == [(2.5, 50), (4, 99.8), (16, 350), (25, 60)]


def test_a_drawing_as_cad_programs_write_it(tmp_path):
    """A closed flag, a bulge that makes a half circle, a text, the paper space and an umlaut in Windows-1252."""

    def polyline(*vertices, more=""):
        points = "".join(f" 10 {x + ORIGIN[0]} 20 {y + ORIGIN[1]} 42 {bulge}" for x, y, bulge in vertices)
        return f" 0 LWPOLYLINE 8 Gebäude{more} 90 {len(vertices)} 70 1{points}"

    entities = polyline((0, 0, 0), (20, 0, 0), (20, 10, 1), (0, 10, 0))
    entities += polyline((50, 0, 0), (90, 0, 0), (90, 40, 0), more=" 67 1") + " 0 TEXT 8 Text 10 5 20 5 1 Halle"
    text = f"0 SECTION 2 HEADER 9 $DWGCODEPAGE 3 ANSI_1252 0 ENDSEC 0 SECTION 2 ENTITIES{entities} 0 ENDSEC 0 EOF"
    (tmp_path / "a.dxf").write_bytes("\r\n".join([*text.split(), ""]).encode("cp1252"))
    (house,) = imported(tmp_path / "a.dxf", CRS=CRS, CAD_LAYERS="gebäude")
    assert house["geometry"].area() == pytest.approx(200 + 157.08, abs=0.2)


def test_the_noise_model_keeps_what_the_import_knows(tmp_path):
    content = "<bldg:function>51009_1610</bldg:function><bldg:storeysAboveGround>2</bldg:storeysAboveGround>"
    path = city_model(tmp_path / "a.gml", a=content + gabled_house())
    buildings = run("importbuildings", INPUT=[path], OUTPUT="memory:")["OUTPUT"]
    run("newmodel", ADD_LAYERS=False, OUTPUT=str(tmp_path / "model.gpkg"))
    model = NoiseModel(tmp_path / "model.gpkg", QgsProject.instance())
    model.replace("buildings", "import", model.rows_of(buildings))
    (kept,) = rows(model.stored("buildings"))
    assert [kept[field] for field in ("use", "storeys", "h_ridge", "open")] == ["51009_1610", 2, 10, 1]
