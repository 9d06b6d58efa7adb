"""An output never replaces a noise model or a file that the run reads, and is refused before the work."""

import errno
import os
import zipfile
from contextlib import ExitStack

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsProject, QgsVectorLayer, QgsVectorLayerJoinInfo

from noiseplanner.processing.exchange.disk import names
from noiseplanner.tests.support.files.city_models import city_model, gabled_house
from noiseplanner.tests.support.files.disks import contents, listing, refusing
from noiseplanner.tests.support.layers import CRS, ORIGIN, extent, line, read_raster, rows, write_raster
from noiseplanner.tests.support.noise_models import draw, table
from noiseplanner.tests.support.running import Log, run
from noiseplanner.tests.support.suite.open_files import refused
from noiseplanner.tests.support.yard import levels, receivers, refusal, source

pytestmark = pytest.mark.usefixtures("qgis")
OVER_INPUT = "would overwrite an input"


def early_refusal(**parameters):
    log = Log()
    message = refusal(log=log, **parameters)
    assert not log.percentages
    return message


def saved(given, path):
    run("native:fixgeometries", INPUT=given, OUTPUT=str(path))
    return path


@pytest.fixture(scope="module")
def model(qgis, tmp_path_factory):
    path = tmp_path_factory.mktemp("study") / "study.gpkg"
    run("newmodel", OUTPUT=str(path), ADD_LAYERS=False)
    draw(path, "walls", line((0, 9), (9, 9)), height=3)
    return path


@pytest.fixture
def project():
    yield QgsProject.instance()
    QgsProject.instance().clear()


@pytest.mark.parametrize(
    "output",
    [
        "{stem}",
        "{stem}.gpkg",
        "{stem}.gpkg|layername=WALLS",
        "{stem}.gpkg|layername=layer_styles",
        "{stem}.gpkg|layername=gpkg_metadata",
        "ogr:{stem}.gpkg",
        "ogr:dbname='{stem}.gpkg' table=\"walls\" (geom)",
        "spatialite:dbname='{stem}.gpkg' table=\"walls\" (geom)",
    ],
)
def test_a_model_and_its_tables_are_kept(model, output):
    message = early_refusal(OUTPUT=output.format(stem=model.with_suffix("")))
    assert "would replace it whole" in message or "is a fixed part" in message
    assert [row["height"] for row in rows(table(model, "walls"))] == [3]


def test_results_go_into_a_model_under_names_of_their_own(model, project):
    walls = project.addMapLayer(QgsVectorLayer(table(model, "walls")))
    for power in (90, 100):
        found = levels(POINT_SOURCES=source(lw=power), WALLS=walls, OUTPUT=table(model, "levels"))
    assert found == levels(WALLS=walls) and walls.featureCount() == 1


def test_a_whole_study_checks_its_outputs_before_its_first_step(model):
    log = Log()
    with pytest.raises(QgsProcessingException, match="would replace it whole"):
        run("contingentplan", log, PLOTS=table(model, "plots"), OUTPUT_LIMITING=str(model))
    assert not log.percentages


@pytest.mark.parametrize(
    ("given", "output"),
    [
        ("{}", "s.shp"),
        ("{}|layername=s", "s.shp"),
        ("{}/s.dbf", "s.shp"),
        ("{}/s.shp", "s.dbf"),
        ("{}/s.shp", "s.shp|layername=other"),
        ("{}/s.vrt", "s.shp"),
        ("{}/soft.shp", "s.shp"),
        ("{}/hard.shp", "s.shp"),
        ("ogr://{}/s.shp", "s.shp"),
        ("virtual://?layer=ogr:{}/s.shp:s", "s.shp"),
        (f"delimitedtext://file://{{}}/s.csv?type=csv&xField=x&yField=y&crs={CRS}", "s.csv"),
    ],
)
def test_a_layer_is_kept_by_whatever_route_it_is_read(tmp_path, given, output):
    saved(source(), tmp_path / "s.shp")
    for suffix in ("shp", "shx", "dbf", "prj"):
        (tmp_path / f"soft.{suffix}").symlink_to(tmp_path / f"s.{suffix}")
        os.link(tmp_path / f"s.{suffix}", tmp_path / f"hard.{suffix}")
    (tmp_path / "s.csv").write_text("x,y,lw,height\n500000,5500000,90,4\n")
    link = '<OGRVRTLayer name="s"><SrcDataSource relativeToVRT="1">s.shp</SrcDataSource></OGRVRTLayer>'
    (tmp_path / "s.vrt").write_text(f"<OGRVRTDataSource>{link}</OGRVRTDataSource>")
    before = contents(tmp_path)
    assert OVER_INPUT in early_refusal(POINT_SOURCES=given.format(tmp_path), OUTPUT=f"{tmp_path}/{output}")
    assert contents(tmp_path) == before


def test_the_archive_round_a_layer_is_kept(tmp_path):
    with zipfile.ZipFile(tmp_path / "s.zip", "w") as archive:
        archive.write(saved(source(), tmp_path / "s.geojson"), "s.geojson")
    packed = QgsVectorLayer(f"/vsizip/{tmp_path}/s.zip/s.geojson")
    assert OVER_INPUT in early_refusal(POINT_SOURCES=packed, OUTPUT=str(tmp_path / "s.zip"))


def test_a_joined_table_is_kept(tmp_path, project):
    (tmp_path / "limits.csv").write_text("name,lim_day\na,55\n")
    homes, join = project.addMapLayer(receivers(name="a")), QgsVectorLayerJoinInfo()
    join.setJoinLayer(project.addMapLayer(QgsVectorLayer(str(tmp_path / "limits.csv"))))
    join.setJoinFieldName("name")
    join.setTargetFieldName("name")
    assert homes.addJoin(join)
    assert OVER_INPUT in early_refusal(RECEIVERS=homes.id(), OUTPUT=str(tmp_path / "limits.csv"))


def test_a_file_of_another_format_beside_an_input_may_be_replaced(tmp_path):
    given = str(saved(source(), tmp_path / "s.shp"))
    for name in ("s.gpkg", "s.csv") * 2:
        assert len(levels(POINT_SOURCES=given, OUTPUT=str(tmp_path / name))) == 5


def test_of_a_folder_of_catalogues_only_the_catalogues_are_kept(tmp_path):
    for _ in range(2):
        levels(CATALOGUES=str(tmp_path), OUTPUT=str(tmp_path / "levels.gpkg"))
    (tmp_path / "Spectra.csv").write_text("key\n")
    assert OVER_INPUT in early_refusal(CATALOGUES=str(tmp_path), OUTPUT=str(tmp_path / "Spectra.csv"))


def test_a_tile_is_kept_behind_nested_vrts_and_in_a_folder(tmp_path):
    tile = tmp_path / "dgm.tif"
    write_raster(tile, np.full((20, 20), 100.0), -50, 50, 5)
    for name, inner in (("a.vrt", tile), ("b.vrt", tmp_path / "a.vrt")):
        gdal.BuildVRT(str(tmp_path / name), [str(inner)]).FlushCache()
    before = tile.read_bytes()
    by_vrt = {"POINT_SOURCES": source(), "TERRAIN": str(tmp_path / "b.vrt"), "EXTENT": extent(0, 0, 20, 20)}
    for algorithm, given in (("noisegrid", by_vrt), ("importterrain", {"FOLDER": str(tmp_path)})):
        with pytest.raises(QgsProcessingException, match=OVER_INPUT):
            run(algorithm, **given, OUTPUT=str(tile))
    assert tile.read_bytes() == before


def test_a_terrain_import_reads_no_earlier_result(tmp_path):
    run("noisegrid", POINT_SOURCES=source(), EXTENT=extent(0, 0, 8, 8), CELL_SIZE=1, OUTPUT=str(tmp_path / "map.tif"))
    for elevation, name in ((100, "terrain.tif"), (105, "terrain.tif"), (110, "other.tif")):
        points = (f"{ORIGIN[0] + x + 0.5} {ORIGIN[1] + y + 0.5} {elevation}\n" for x in range(8) for y in range(8))
        (tmp_path / "dgm1.xyz").write_text("".join(points))
        log = Log()
        run("importterrain", log, FOLDER=str(tmp_path), CRS=CRS, OUTPUT=str(tmp_path / name))
        assert (read_raster(tmp_path / name).bands == elevation).all()
    assert "terrain.tif is a result of Noise Planner" in log.text
    chosen = run("importterrain", INPUT=[str(tmp_path / "terrain.tif")], OUTPUT="TEMPORARY_OUTPUT")
    assert (read_raster(chosen["OUTPUT"]).bands == 105).all()


@pytest.mark.parametrize("name", ["out.shp", "out.gml", "out.gpkg", "out.geojson"])
def test_a_building_import_reads_no_earlier_result(tmp_path, name):
    for house in ("old", "new"):
        city_model(tmp_path / "tile.gml", **{house: gabled_house()})
        log = Log()
        run("importbuildings", log, FOLDER=str(tmp_path), OUTPUT=str(tmp_path / name))
    assert [row["name"] for row in rows(str(tmp_path / name))] == ["new"] and name not in "".join(log.warnings)


def test_two_outputs_may_not_share_a_side_file(tmp_path):
    assert "Two outputs" in early_refusal(OUTPUT=str(tmp_path / "a.shp"), OUTPUT_PARTIALS=str(tmp_path / "a.dbf"))


def test_names_that_differ_in_case_are_one_file_on_windows_and_macos(tmp_path, monkeypatch):
    monkeypatch.setattr(names, "IGNORES_CASE", True)
    assert "Two outputs" in early_refusal(OUTPUT=f"{tmp_path}/Süd.gpkg", OUTPUT_PARTIALS=f"{tmp_path}/su\u0308d.GPKG")
    outputs = {"OUTPUT": table(tmp_path / "A.gpkg", "one"), "OUTPUT_PARTIALS": table(tmp_path / "a.gpkg", "two")}
    run("receiverlevels", POINT_SOURCES=source(), RECEIVERS=receivers(), **outputs)
    (only,) = tmp_path.iterdir()
    assert gdal.OpenEx(str(only)).GetLayerCount() == 2


@pytest.mark.parametrize("name", ["NUL.gpkg", "aux/a.gpkg", "com1.tar.csv", "6:00.gpkg", "why?.gpkg", "plan./a.gpkg"])
def test_names_that_windows_forbids_are_refused(tmp_path, monkeypatch, name):
    monkeypatch.setattr(names, "WINDOWS", True)
    assert "Windows does not allow the name" in early_refusal(OUTPUT=f"{tmp_path}/{name}")
    assert levels(OUTPUT=f"{tmp_path}/Nullvariante Süd (2) & 'mehr' #1 100%.gpkg") == levels()


def test_a_path_too_long_for_windows_is_refused(tmp_path):
    def output(length):
        return str(tmp_path / "new" / "x") + "x" * (length - len(str(tmp_path)) - 11) + ".gpkg"

    with refusing(lambda path: len(path) > 259, errno.ENOENT):
        assert "The path is too long" in early_refusal(OUTPUT=output(240))
        assert listing(tmp_path) == []
        assert levels(OUTPUT=output(220)) == levels()


@pytest.mark.parametrize(
    ("number", "cause"),
    [(errno.EROFS, "write-protected"), (errno.EACCES, "no permission"), (errno.EDQUOT, "The disk is full")],
)
def test_a_disk_that_refuses_is_named_with_the_cause(tmp_path, number, cause):
    with refusing(lambda path: path.startswith(str(tmp_path)), number):
        assert cause in early_refusal(OUTPUT=str(tmp_path / "levels.gpkg"))
    assert listing(tmp_path) == []


def test_a_drive_that_is_not_there_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(type(tmp_path), "exists", lambda path: False)
    assert "Connect the drive" in early_refusal(OUTPUT=str(tmp_path / "levels.gpkg"))


@pytest.mark.parametrize("name", ["levels.gpkg", "levels.shp"])
def test_an_output_that_is_loaded_is_refused_where_open_files_stay(tmp_path, project, name):
    output = str(tmp_path / name)
    older = levels(OUTPUT=output, POINT_SOURCES=source(lw=50))
    project.addMapLayer(QgsVectorLayer(output))
    assert "Remove its layer from the project" in early_refusal(OUTPUT=output)
    assert [row["la"] for row in rows(output)] == older
    project.clear()
    assert levels(OUTPUT=output) == levels()


def test_a_file_that_is_opened_during_the_run_keeps_all_outputs(tmp_path):
    outputs = {"OUTPUT": str(tmp_path / "a.csv"), "OUTPUT_PARTIALS": str(tmp_path / "b.csv")}
    run("receiverlevels", POINT_SOURCES=source(lw=50), RECEIVERS=receivers(), **outputs)
    before, log = contents(tmp_path), Log()
    with ExitStack() as held:
        log.progressChanged.connect(lambda _: held.enter_context((tmp_path / "b.csv").open()))
        assert "b.csv” cannot be written. It is open in" in refusal(log=log, **outputs)
    assert contents(tmp_path) == before and refused
    refused.clear()
