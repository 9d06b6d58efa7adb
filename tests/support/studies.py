"""Small noise models for the tests of the study."""

import shutil

import pytest
from qgis.core import QgsProject

from noiseplanner.processing.layers.model.noise_model import NoiseModel
from noiseplanner.tests.support import noise_models
from noiseplanner.tests.support.running import run

X, Y = 500_000, 5_600_000


def point(x, y):
    return f"POINT({X + x} {Y + y})"


def line(*corners):
    return "MULTILINESTRING((" + ", ".join(f"{X + x} {Y + y}" for x, y in corners) + "))"


def box(west, south, east, north):
    corners = [(west, south), (east, south), (east, north), (west, north), (west, south)]
    return "MULTIPOLYGON(((" + ", ".join(f"{X + x} {Y + y}" for x, y in corners) + ")))"


def draw(model, key, wkt, **values):
    noise_models.draw(model.path, key, wkt, **values)


def show(model, key):
    """A table as a layer of the model's project, ready for edits."""
    layer = model.shown(key) or model.project.addMapLayer(model.stored(key))
    layer.startEditing()
    return layer


def change(layer, number, **values):
    for name, value in values.items():
        assert layer.changeAttributeValue(number, layer.fields().lookupField(name), value)


@pytest.fixture(scope="session")
def empty_model(qgis, tmp_path_factory):
    return run("newmodel", ADD_LAYERS=False, OUTPUT=str(tmp_path_factory.mktemp("study") / "empty.gpkg"))["OUTPUT"]


@pytest.fixture
def model(empty_model, tmp_path):
    """A house in a mixed area, 100 m east of the origin."""
    (tmp_path / "office").mkdir()
    made = NoiseModel(shutil.copyfile(empty_model, tmp_path / "office" / "yard.gpkg"), QgsProject())
    draw(made, "receivers", point(100, 0), name="House", area_type="MI", height=4)
    yield made
    made.project.clear()
