"""Outputs appear whole or not at all, and never at the cost of an input."""

import sqlite3
import zipfile
from contextlib import closing

import pytest
from osgeo import ogr
from qgis.core import QgsProcessingException, QgsProject, QgsVectorLayer

from noiseplanner.tests.support.files.disks import contents, full_disk, listing
from noiseplanner.tests.support.layers import extent, layer, point, rows
from noiseplanner.tests.support.running import Log, run, run_and_load
from noiseplanner.tests.support.yard import levels, receivers, refusal, results, source

pytestmark = pytest.mark.usefixtures("qgis")


def table(path, name):
    return f"ogr:dbname='{path}' table=\"{name}\" (geom)"


def tables(path):
    dataset = ogr.Open(str(path))
    return {member.GetName(): member.GetFeatureCount() for member in dataset}


@pytest.fixture
def project_file(tmp_path):
    path = tmp_path / "model.gpkg"
    for name, given in (("homes", receivers()), ("plant", source())):
        run("native:fixgeometries", INPUT=given, OUTPUT=table(path, name))
    return path


@pytest.mark.parametrize("suffix", [".gpkg", ".shp", ".geojson", ".json", ".fgb", ".sqlite", ".gml", ""])
def test_files_hold_what_memory_holds_and_replace_older_ones(tmp_path, suffix):
    output = str(tmp_path / "new folder" / f"levels{suffix}")
    levels(OUTPUT=output, POINT_SOURCES=source(lw=50))
    assert sorted(levels(OUTPUT=output)) == sorted(levels())
    assert all(name.startswith("levels.") for name in listing(tmp_path / "new folder"))


def test_input_fields_are_kept_and_those_of_the_same_name_replaced(tmp_path):
    homes = receivers((60, 0), (70, 0), fid=7, LA="old", Street="Am Anger")
    first, _ = results(RECEIVERS=homes, OUTPUT=str(tmp_path / "levels.gpkg"), POINT_SOURCES=source(hours="7-17"))
    assert first["Street"] == "Am Anger" and "LA" not in first
    assert first["la"] == round(first["la"], 2) and first["lr_night"] is None


def test_a_table_joins_the_others_of_a_geopackage(project_file):
    inputs = {"RECEIVERS": f"{project_file}|layername=homes", "POINT_SOURCES": f"{project_file}|layername=plant"}
    for _ in range(2):
        found = levels(OUTPUT=table(project_file, "levels"), OUTPUT_PARTIALS=table(project_file, "partials"), **inputs)
    assert found == levels()
    assert tables(project_file) == {"homes": 5, "plant": 1, "levels": 5, "partials": 5}
    assert QgsVectorLayer(f"{project_file}|layername=levels").crs().authid() == "EPSG:25832"


@pytest.mark.parametrize("given", ["{}", "{}|layername=homes"])
@pytest.mark.parametrize("as_layer", [False, True])
def test_an_output_that_is_an_input_is_refused(project_file, given, as_layer):
    homes = QgsVectorLayer(given.format(project_file)) if as_layer else given.format(project_file)
    for output in (str(project_file), table(project_file, "HOMES"), f"{project_file.parent}/./model.gpkg"):
        assert "would overwrite an input" in refusal(RECEIVERS=homes, OUTPUT=output)
    assert tables(project_file) == {"homes": 5, "plant": 1}


def test_two_outputs_in_one_file_are_refused(tmp_path):
    path = str(tmp_path / "levels.gpkg")
    assert "Two outputs" in refusal(OUTPUT=path, OUTPUT_PARTIALS=path)


def test_bad_input_leaves_nothing(tmp_path):
    refusal(POINT_SOURCES=source(lw="?"), OUTPUT=str(tmp_path / "levels.gpkg"))
    assert listing(tmp_path) == []


@pytest.mark.parametrize("percentage", [5, 60, 95])
def test_cancelling_keeps_the_older_result(tmp_path, percentage):
    outputs = {"OUTPUT": str(tmp_path / "levels.shp"), "OUTPUT_PATHS": str(tmp_path / "paths.gpkg")}
    older = levels(OUTPUT=outputs["OUTPUT"], POINT_SOURCES=source(lw=50))
    files = listing(tmp_path)
    assert "cancelled" in refusal(log=Log(cancel_at=percentage), **outputs)
    assert listing(tmp_path) == files and [row["la"] for row in rows(outputs["OUTPUT"])] == older


@pytest.mark.parametrize("name", ["levels.gpkg", "levels.shp", "levels.csv", "levels.geojson"])
def test_a_full_disk_leaves_nothing(tmp_path, name):
    homes = receivers(*((60, y) for y in range(600)), note="x" * 250)
    with full_disk(150_000):
        message = refusal(RECEIVERS=homes, OUTPUT=str(tmp_path / name))
    assert f"{name}” cannot be written. The disk is full" in message
    assert listing(tmp_path) == []


@pytest.mark.parametrize("suffix", ["shp", "gpkg", "sqlite", "csv", "geojson", "geojsonl", "gml", "fgb", "xlsx", "ods"])
def test_a_full_disk_never_replaces_a_good_result(tmp_path, suffix):
    given = {"RECEIVERS": receivers(*((60, y) for y in range(40))), "OUTPUT": str(tmp_path / f"levels.{suffix}")}
    run("receiverlevels", POINT_SOURCES=source(), **given)
    before = contents(tmp_path)
    whole = max(map(len, before.values()))
    for room in (whole // 2, whole - 20):
        with full_disk(room):
            message = refusal(**given)
        assert "The disk is full" in message and ".unfinished" not in message
        assert contents(tmp_path) == before and listing(tmp_path) == sorted(before)


def test_a_full_disk_keeps_the_older_table(project_file):
    output = table(project_file, "levels")
    levels(OUTPUT=output)
    homes = receivers(*((60, y) for y in range(300)), note="x" * 250)
    with full_disk(project_file.stat().st_size + 100_000):
        assert "The disk is full" in refusal(RECEIVERS=homes, OUTPUT=output)
    assert tables(project_file) == {"homes": 5, "plant": 1, "levels": 5}


@pytest.mark.parametrize(
    ("algorithm", "output", "name"),
    [
        ("noisegrid", "OUTPUT", "map.tif"),
        ("exportmap", "OUTPUT", "map.pdf"),
        ("exportmap", "OUTPUT", "map.png"),
        *(("report", f"OUTPUT_{kind}", f"report.{kind.lower()}") for kind in ("PDF", "HTML", "XLSX")),
    ],
)
def test_a_full_disk_keeps_older_maps_and_reports(tmp_path, algorithm, output, name):
    given = {
        "noisegrid": {"EXTENT": extent(0, 0, 200, 200)},
        "exportmap": {"DPI": 50, "ADD_LAYOUT": False},
        "report": {"RECEIVERS": receivers((60, 0), area_type="WA")},
    }[algorithm]
    (tmp_path / name).write_text("older")
    with full_disk(5000), pytest.raises(QgsProcessingException, match=f"{name}” cannot be written. The disk is full"):
        run(algorithm, POINT_SOURCES=source(), **given, **{output: str(tmp_path / name)})
    assert (tmp_path / name).read_text() == "older"


def test_a_full_disk_leaves_no_raster(tmp_path):
    given = source()
    with full_disk(20_000), pytest.raises(QgsProcessingException) as caught:
        run("noisegrid", POINT_SOURCES=given, EXTENT=extent(0, 0, 600, 600), OUTPUT=str(tmp_path / "map.tif"))
    assert "Traceback" not in str(caught.value) and "map.tif" not in listing(tmp_path)


def test_a_locked_geopackage_stays_as_it_is_and_so_do_the_other_outputs(project_file):
    other = project_file.with_name("partials.csv")
    other.write_text("older")
    with closing(sqlite3.connect(project_file, isolation_level=None)) as lock:
        log = Log()  # the lock comes only while the run is under way
        log.progressChanged.connect(lambda _: lock.in_transaction or lock.execute("BEGIN IMMEDIATE"))
        message = refusal(log=log, OUTPUT=table(project_file, "levels"), OUTPUT_PARTIALS=str(other))
    assert "model.gpkg” cannot be written" in message and "has locked it" in message
    assert other.read_text() == "older" and tables(project_file) == {"homes": 5, "plant": 1}


def test_a_geopackage_that_is_being_written_is_not_replaced(project_file):
    with closing(sqlite3.connect(project_file, isolation_level=None)) as lock:
        lock.execute("BEGIN IMMEDIATE")
        assert "cannot be written" in refusal(OUTPUT=str(project_file))
    assert tables(project_file) == {"homes": 5, "plant": 1}


def test_a_place_that_cannot_be_written_is_refused_before_any_work(tmp_path):
    (tmp_path / "file").touch()
    log = Log()
    assert "cannot be written" in refusal(log=log, OUTPUT=str(tmp_path / "file" / "levels.gpkg"))
    assert not log.percentages


def test_names_stay_text(tmp_path):
    names = ["<b>", "=1+1", "[% 1 %]", "A&B", "{name}"]
    homes = layer(*((point(60, y), {"name": name}) for y, name in enumerate(names)))
    for suffix in (".gpkg", ".gml"):
        assert levels(field="name", RECEIVERS=homes, OUTPUT=str(tmp_path / f"levels{suffix}")) == names
    assert levels(field="name", RECEIVERS=homes, OUTPUT=str(tmp_path / "levels.csv"))[1] == "'=1+1"
    assert levels(field="name", RECEIVERS=homes, OUTPUT=str(tmp_path / "levels.xlsx")) == names
    with zipfile.ZipFile(tmp_path / "levels.xlsx") as workbook:
        assert b"<f>" not in workbook.read("xl/worksheets/sheet1.xml")
    assert "(“{name}”)" in refusal(POINT_SOURCES=source(name="{name}", lw="{0}"))


@pytest.mark.parametrize("output", ["TEMPORARY_OUTPUT", "{}/findings.gpkg", table("{}/model.gpkg", "findings")])
def test_outputs_load_styled(tmp_path, output):
    QgsProject.instance().clear()
    run_and_load("checkmodel", POINT_SOURCES=source(), OUTPUT=output.format(tmp_path))
    assert [loaded.renderer().type() for loaded in QgsProject.instance().mapLayers().values()] == ["categorizedSymbol"]
    QgsProject.instance().clear()


def test_a_table_can_be_saved_as_a_shapefile(tmp_path):
    output = tmp_path / "partials.shp"
    expected = levels(OUTPUT_PARTIALS=str(output))
    assert output.exists()
    assert [row["la"] for row in rows(str(output))] == expected
