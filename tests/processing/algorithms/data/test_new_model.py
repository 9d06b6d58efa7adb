import shutil

import pytest
from osgeo import gdal
from qgis.core import (
    QgsFeature,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsVectorLayer,
    QgsVectorLayerUtils,
)

from noiseplanner.processing.layers.model.format import FORMAT_KEY, format_of
from noiseplanner.processing.layers.model.tables import TABLES
from noiseplanner.processing.layers.schema import Geometry
from noiseplanner.tests.support.layers import layer, point
from noiseplanner.tests.support.running import CommandLine, run, run_and_load

pytestmark = pytest.mark.usefixtures("qgis")


@pytest.fixture(scope="module")
def model(qgis, tmp_path_factory):
    path = tmp_path_factory.mktemp("model") / "Lärm 1.gpkg"
    QgsProject.instance().clear()
    run("newmodel", CRS="EPSG:31256", ADD_LAYERS=False, OUTPUT=str(path))
    assert not QgsProject.instance().mapLayers()
    return path


def table(model, key):
    return QgsVectorLayer(f"{model}|layername={key}")


def test_every_table_has_its_schemas_fields_and_the_file_its_version(model):
    assert format_of(model) == "2"
    for key, each in TABLES.items():
        found = table(model, key)
        assert found.crs().authid() == ("" if each.schema.geometry == Geometry.NONE else "EPSG:31256")
        assert {field.name for field in each.schema.fields} <= set(found.fields().names())
        in_form = [field.name() for tab in found.editFormConfig().tabs() for field in tab.children()]
        assert sorted(in_form) == sorted(field.name for field in each.schema.fields)


def test_drop_downs_units_and_defaults_come_back_from_the_file(model):
    parks, receivers = table(model, "car_parks"), table(model, "receivers")
    entries = parks.fields().field("kind").editorWidgetSetup().config()["map"]
    assert {"Discotheque": "disco"} in entries
    assert parks.fields().field("height").alias() == "Height [m]"
    assert QgsVectorLayerUtils.createFeature(parks)["surface"] == "asphalt"
    assert QgsVectorLayerUtils.createFeature(receivers)["height"] == 4


@pytest.mark.parametrize(
    ("values", "refused"),
    [
        ({"height": 1, "lw": 90}, []),
        ({"elevation": 300, "lwa500": 90}, []),
        ({"lw": 90}, ["height"]),
        ({"height": 1}, ["lw"]),
        ({"height": 1, "lw": 900, "kt": -1}, ["lw", "kt"]),
        ({"height": 1, "lw": 90, "lw_unit": 60}, ["lw_unit"]),
        ({"height": 1, "lw": 90, "made_from": "routes"}, ["made_from"]),
        ({"height": 1, "lw": 90, "made_from": "importsources:list.csv"}, []),
    ],
)
def test_the_form_refuses_what_a_calculation_would(model, values, refused):
    sources = table(model, "line_sources")
    feature = QgsFeature(sources.fields())
    for name, value in values.items():
        feature[name] = value
    names = list(enumerate(sources.fields().names()))[1:]
    assert [name for at, name in names if not QgsVectorLayerUtils.validateAttribute(sources, feature, at)[0]] == refused


def test_an_existing_file_is_kept_and_degrees_are_refused(model, tmp_path):
    before = model.read_bytes()
    with pytest.raises(QgsProcessingException, match="exists already"):
        run("newmodel", OUTPUT=str(model))
    assert model.read_bytes() == before
    with pytest.raises(QgsProcessingException, match="not in metres"):
        run("newmodel", CRS="EPSG:4326", OUTPUT=str(tmp_path / "a.gpkg"))
    assert not list(tmp_path.iterdir())


def test_a_newer_format_is_named(model, tmp_path):
    newer = shutil.copy(model, tmp_path / "newer.gpkg")
    gdal.OpenEx(str(newer), gdal.OF_VECTOR | gdal.OF_UPDATE).SetMetadataItem(FORMAT_KEY, "3")
    sources = layer((point(0, 0), {"lw": 90, "height": 1}))
    with pytest.raises(QgsProcessingException, match=r"newer\.gpkg” has format version 3.*up to version 2"):
        run("receiverlevels", POINT_SOURCES=sources, RECEIVERS=f"{newer}|layername=receivers", OUTPUT="memory:")


def test_qgis_process_writes_a_model(tmp_path):
    CommandLine(tmp_path).link_checkout().run("newmodel", OUTPUT=tmp_path / "a.gpkg")
    assert table(tmp_path / "a.gpkg", "walls").crs().authid() == "EPSG:25832"


def test_the_dialogs_wish_to_load_the_file_renames_no_layer(tmp_path):
    project = QgsProject.instance()
    run_and_load("newmodel", OUTPUT=QgsProcessingOutputLayerDefinition(str(tmp_path / "model.gpkg"), project))
    names = [each.name() for each in project.mapLayers().values()]
    project.clear()
    assert len(names) == len(TABLES) and "Noise model" not in names
