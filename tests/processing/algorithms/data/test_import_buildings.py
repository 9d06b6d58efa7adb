import random
import zipfile
from pathlib import Path

import pytest
from qgis.core import QgsProcessingException

from noiseplanner.processing.exchange.srs_names import epsg_code
from noiseplanner.tests.support.files.city_models import block, city_model, face, gabled_house, level, link, part, solid
from noiseplanner.tests.support.layers import box, extent, layer, rows
from noiseplanner.tests.support.running import Log, run

pytestmark = pytest.mark.usefixtures("qgis")


def imported(*files, log=None, **parameters):
    result = run("importbuildings", log, INPUT=list(map(str, files)) or None, OUTPUT="memory:", **parameters)
    return {row["name"]: row for row in rows(result["OUTPUT"])}


def heights(buildings):
    return {name: row["height"] for name, row in buildings.items()}


@pytest.mark.parametrize("version", ["1.0", "2.0"])
@pytest.mark.parametrize(("roof", "height"), [(None, 8), (1, 10), (2, 6)])
def test_a_gabled_house(tmp_path, version, roof, height):
    house = imported(city_model(tmp_path / "a.gml", version, a=block(0, 0, 9, 9, 0, 1) + gabled_house()), ROOF=roof)[
        "a"
    ]
    fields = ("height", "elevation", "h_ridge", "h_eaves", "ground_z", "h_source")
    assert [house[field] for field in fields] == [height, 400 + height, 10, 6, 400, "model"]
    assert house["geometry"].area() == pytest.approx(80)


def test_parts_courtyards_and_shapes_linked_from_other_buildings(tmp_path):
    yard = [[level(50, 0, 70, 20, z), level(55, 5, 65, 15, z)] for z in (100, 112)]
    path = city_model(
        tmp_path / "a.gml",
        borrower=solid(link("floor") + face(level(0, 0, 10, 8, 403))),
        house=gabled_house(),
        yard=solid(face(*yard[0]) + face(*yard[1])),
        church=part("nave", block(20, 0, 40, 10, 100, 110)) + part("spire", block(20, 0, 25, 5, 110, 130)),
    )
    found = imported(path)
    assert heights(found) == {"borrower": 3, "house": 8, "yard": 12, "nave": 10, "spire": 30}
    assert (found["yard"]["geometry"].area(), found["spire"]["part_of"]) == (pytest.approx(300), "church")


def test_a_cellar_does_not_add_to_the_height(tmp_path):
    line = "<gml:LineString><gml:posList>500000 5500000 103 500009 5500000 104</gml:posList></gml:LineString>"
    content = block(0, 0, 9, 9, 100, 110) + f"<bldg:lod1TerrainIntersection>{line}</bldg:lod1TerrainIntersection>"
    assert heights(imported(city_model(tmp_path / "a.gml", a=content))) == {"a": 7}


def test_tiles_in_a_folder_and_in_zips_and_the_area_needed(tmp_path):
    both = block(95, 0, 105, 9, 0, 4)
    tiles = [city_model(tmp_path / f"{x}.gml", both=both, **{f"b{x}": block(x, 0, x + 9, 9, 0, 5)}) for x in (0, 150)]
    (tmp_path / "packed").mkdir()
    with zipfile.ZipFile(tmp_path / "inner.zip", "w") as archive:
        archive.write(tiles[0], "lod1/tile.GML")
    with zipfile.ZipFile(tmp_path / "packed" / "outer.zip", "w") as archive:
        archive.write(tmp_path / "inner.zip", "inner.zip")
        archive.write(tiles[1], "tile.xml")
        archive.writestr("metadata.xml", "<about/>")
    log = Log()
    assert len(rows(run("importbuildings", log, FOLDER=str(tmp_path / "packed"), OUTPUT="memory:")["OUTPUT"])) == 3
    assert "metadata.xml holds no buildings" in log.text
    assert set(imported(*tiles, EXTENT=extent(0, 0, 96, 5))) == {"b0", "both"}
    with pytest.raises(QgsProcessingException, match="No building lies in the area"):
        imported(*tiles, EXTENT=extent(900, 0, 960, 5))


def test_the_crs(tmp_path):
    bare = city_model(tmp_path / "bare.gml", srs="", a=gabled_house())
    with pytest.raises(QgsProcessingException, match=r"bare\.gml names no known CRS"):
        imported(bare)
    with pytest.raises(QgsProcessingException, match="do not fit EPSG:31467"):
        imported(bare, CRS="EPSG:31467")
    assert (
        run("importbuildings", INPUT=[bare], CRS="EPSG:25833", OUTPUT="memory:")["OUTPUT"].crs().postgisSrid() == 25833
    )
    east = city_model(tmp_path / "east.gml", srs="EPSG:25833", b=gabled_house())
    # Six degrees of longitude further east, at this latitude.
    assert imported(city_model(tmp_path / "a.gml", a=gabled_house()), east)["b"][
        "geometry"
    ].centroid().asPoint().x() == (pytest.approx(933_000, abs=1000))


@pytest.mark.parametrize(
    "name",
    [
        "EPSG:25832",
        "urn:ogc:def:crs,crs:EPSG:6.12:25832,crs:EPSG:6.12:5783",
        "urn:ogc:def:crs:EPSG::25832",
        "http://www.opengis.net/def/crs/EPSG/0/25832",
        "urn:adv:crs:ETRS89_UTM32*DE_DHHN2016_NH*GCG2016",
    ],
)
def test_crs_names(name):
    assert epsg_code(name) == 25832


def test_open_structures_and_buildings_without_a_shape_are_named(tmp_path):
    canopy = "<bldg:function>51009_1610</bldg:function>" + block(20, 0, 30, 9, 0, 4)
    path, log = city_model(tmp_path / "a.gml", house=gabled_house(), canopy=canopy, ghost=""), Log()
    assert imported(path, log=log)["canopy"]["open"] == 1
    assert "such as ghost" in log.text
    assert "1 canopies" in log.text
    assert set(imported(path, KEEP_OPEN=False)) == {"house"}


def test_the_faults_of_all_files_are_named_together(tmp_path):
    (tmp_path / "entity.gml").write_text('<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>')
    for name in ("cut.gml", "cut.zip", "cut.shp"):
        (tmp_path / name).write_text("<CityModel>")
    with pytest.raises(QgsProcessingException) as raised:
        imported(*tmp_path.glob("*.gml"), tmp_path / "cut.shp")
    for text in ("entity declarations", "cut.gml is not well-formed", "cut.shp cannot be read"):
        assert text in str(raised.value)
    with pytest.raises(QgsProcessingException, match=r"cut\.zip cannot be unpacked"):
        imported(tmp_path / "cut.zip")


def test_damaged_models_give_heights_or_a_named_error(tmp_path):
    path = Path(city_model(tmp_path / "a.gml", a=gabled_house(), b=part("c", block(20, 0, 30, 9, 400, 404))))
    words, rng, outcomes = path.read_text().split(" "), random.Random(0), set()
    for _ in range(150):
        damaged = list(words)
        for _ in range(rng.randint(1, 3)):
            damaged[rng.randrange(len(words))] = rng.choice([*words[::9], "", "nan", "1e300", "500005", "-1", "x"])
        path.write_text(" ".join(damaged))
        try:
            assert all(row["height"] >= 0 and row["geometry"].isGeosValid() for row in imported(path).values())
            outcomes.add("imported")
        except QgsProcessingException as error:
            assert "a.gml" in str(error) and "Traceback" not in str(error)
            outcomes.add("named")
    assert outcomes == {"imported", "named"}


def test_a_cancelled_import_leaves_no_output(tmp_path):
    path = city_model(tmp_path / "a.gml", a=gabled_house())
    with pytest.raises(QgsProcessingException, match="cancelled"):
        run("importbuildings", Log(cancel_at=1), INPUT=[path], OUTPUT=str(tmp_path / "out.gpkg"))
    assert [file.name for file in tmp_path.iterdir()] == ["a.gml"]


def test_nas_with_an_arc_storeys_and_a_cellar(tmp_path):
    def building(id, content):
        arc = "<gml:Arc><gml:posList>500000 5500000 500010 5500010 500020 5500000</gml:posList></gml:Arc>"
        line = "<gml:LineStringSegment><gml:posList>500020 5500000 500000 5500000</gml:posList></gml:LineStringSegment>"
        ring = f"<gml:curveMember><gml:Curve><gml:segments>{arc}{line}</gml:segments></gml:Curve></gml:curveMember>"
        patch = f"<gml:PolygonPatch><gml:exterior><gml:Ring>{ring}</gml:Ring></gml:exterior></gml:PolygonPatch>"
        shape = f'<gml:Surface srsName="urn:adv:crs:ETRS89_UTM32"><gml:patches>{patch}</gml:patches></gml:Surface>'
        return f'<AX_Gebaeude gml:id="{id}"><position>{shape}</position>{content}</AX_Gebaeude>'

    contents = {
        "storeys": "<anzahlDerOberirdischenGeschosse>3</anzahlDerOberirdischenGeschosse>",
        "six": '<objekthoehe uom="urn:adv:uom:m">21.5</objekthoehe>',
        "seven": "<objekthoehe><AX_RelativeHoehe><hoehe>12</hoehe></AX_RelativeHoehe></objekthoehe>",
        "garage": "<gebaeudefunktion>2463</gebaeudefunktion>",
        "bare": "",
        "cellar": "<lageZurErdoberflaeche>1200</lageZurErdoberflaeche>",
    }
    members = "".join(building(*item) for item in contents.items())
    (tmp_path / "nas.xml").write_text(f'<a xmlns="urn:adv" xmlns:gml="http://www.opengis.net/gml/3.2">{members}</a>')
    found = imported(tmp_path / "nas.xml", STOREY_HEIGHT=2.5, EXTRA_HEIGHT=2, DEFAULT_HEIGHT=6, SMALL_HEIGHT=3)
    assert heights(found) == {"storeys": 9.5, "six": 21.5, "seven": 12, "garage": 3, "bare": 6}
    assert found["bare"]["geometry"].area() == pytest.approx(157.08, abs=0.02)


def with_heights(*attributes, log=None, **parameters):
    footprints = layer(*((box(20 * n, 0, 20 * n + 10, 10), values) for n, values in enumerate(attributes)))
    output = run("buildingheights", log, INPUT=footprints, OUTPUT="memory:", **parameters)["OUTPUT"]
    return [row["height"] for row in rows(output)]


def test_heights_from_openstreetmap_tags():
    features = [
        {"height": "12,5 m", "building:levels": "2"},
        {"building:levels": "2", "roof:levels": "1"},
        {"building:levels": "2;3"},
        {"building": "garages"},
        {"building": "roof"},
        {"location": "underground"},
    ]
    log = Log()
    assert with_heights(*features, log=log) == [12.5, 8.5, 7, 2.5, 7]
    assert "“2;3” is not one number" in log.text
    assert "3 of 5 buildings" in log.text
    changed = {"STOREY_HEIGHT": 4, "EXTRA_HEIGHT": 0, "DEFAULT_HEIGHT": 9, "SMALL_HEIGHT": 3, "KEEP_OPEN": False}
    assert with_heights(*features, **changed) == [12.5, 10, 9, 3]


def test_heights_from_a_raw_osm_layer_from_alkis_and_from_picked_fields():
    assert with_heights({"building": "yes", "other_tags": '"a"=>"b","building:levels"=>"4"'}, {"landuse": "x"}) == [13]
    assert with_heights({"ANZAHLGS": 2, "objekthoehe": 0}) == [7]
    picked = {"HEIGHT_FIELD": "a", "STOREYS_FIELD": "b", "ATTICS_FIELD": "c", "USE_FIELD": "d"}
    assert with_heights({"a": 5}, {"b": 3, "c": 2}, {"d": "Garage"}, **picked) == [5, 13, 2.5]


@pytest.mark.parametrize("form", ["/vsizip/{}", "/vsizip/{}/a.gml|layername=Building"])
def test_an_archive_as_the_dialog_names_it(tmp_path, form):
    with zipfile.ZipFile(tmp_path / "tiles.zip", "w") as archive:
        archive.write(city_model(tmp_path / "a.gml", a=block(0, 0, 9, 9, 0, 5)), "a.gml")
    assert heights(imported(form.format(tmp_path / "tiles.zip"))) == {"a": 5}
