"""What screens in a layer that goes straight into a calculation, and what the heights from storeys make of it."""

import pytest
from qgis.core import QgsMapRendererSequentialJob, QgsMapSettings, QgsProcessingException, QgsVectorLayer
from qgis.PyQt.QtCore import QSize

from noiseplanner.processing.layers.styles.site import style_buildings
from noiseplanner.tests.support.files.drawings import drawing, outline
from noiseplanner.tests.support.layers import CRS, box, layer, line, point, rows
from noiseplanner.tests.support.running import Log, run

pytestmark = pytest.mark.usefixtures("qgis")
SCREEN = (40, -30, 55, 30)


def level(buildings, log=None, **parameters):
    sources, receivers = layer((point(0, 0), {"lw": 100, "height": 1})), layer((point(100, 0), {"height": 4}))
    layers = {"POINT_SOURCES": sources, "RECEIVERS": receivers, "BUILDINGS": buildings}
    return rows(run("receiverlevels", log, OUTPUT="memory:", **layers, **parameters)["OUTPUT"])[0]["la"]


def screen(**attributes):
    return layer((box(*SCREEN), {"height": 10, **attributes}))


@pytest.mark.parametrize(
    "attributes",
    [
        {"building": "roof"},
        {"type": "carport"},
        {"building": "yes", "man_made": "mast"},
        {"other_tags": '"generator:source"=>"solar"'},
        {"building": "yes", "location": "underground"},
        {"Funktion": "53001_1800"},
        {"funktion": "Überdachung"},
        {"BWF": 1230},
        {"use": "house", "open": 1},
    ],
)
def test_open_and_underground_structures_do_not_screen(attributes):
    log = Log()
    assert level(screen(**attributes), log) == level(None)
    assert "neither screen nor reflect: 1" in log.text


@pytest.mark.parametrize(
    "attributes",
    [
        {"man_made": "silo"},
        {"building": "yes", "generator:source": "solar"},
        {"GFK": 1220},
        {"building": "roof", "open": 0},
        {"open": "Mo-Fr", "storeys": "2;3", "h_ridge": "?"},
    ],
)
def test_everything_else_screens(attributes):
    assert level(screen(**attributes)) == level(screen()) < level(None) - 10


@pytest.mark.parametrize("mark", [{"bauart": 1100}, {"building:part": "yes"}, {"funktion": "31002_1100"}])
def test_a_low_wing_screens_with_its_own_height(mark):
    apart = level(layer((box(*SCREEN), {"height": 4}), (box(40, 30, 55, 50), {"height": 16})))
    drawn = layer((box(40, -30, 55, 50), {"height": 16}), (box(*SCREEN), {"height": 4, **mark}))
    assert level(drawn) == pytest.approx(apart, abs=0.01)
    imported = run("buildingheights", INPUT=drawn, OUTPUT="memory:")["OUTPUT"]
    assert [row["geometry"].area() for row in rows(imported)] == pytest.approx([300, 900])


def test_heights_from_storeys_keep_the_use_and_the_storeys():
    features = [{"type": "roof"}, {"type": "garages"}, {"type": "house", "building:levels": "2"}]
    footprints = layer(*((box(20 * n, 0, 20 * n + 10, 10), values) for n, values in enumerate(features)))
    found = rows(run("buildingheights", INPUT=footprints, OUTPUT="memory:")["OUTPUT"])
    assert [(row["use"], row["open"], row["height"], row["storeys"]) for row in found] == [
        ("roof", 1, 7, None),
        ("garages", 0, 2.5, None),
        ("house", 0, 7, 2),
    ]


def test_closed_lines_are_outlines(tmp_path):
    log = Log()
    lines = layer((line(*outline(*SCREEN)), {"height": 10}), (line((70, -9), (70, 9)), {"height": 30}))
    assert level(lines, log) == level(screen())
    assert "not closed" in log.text
    plan = QgsVectorLayer(
        drawing(tmp_path / "a.dxf", Haus=[outline(*SCREEN), [(45, 0)]], Grenze=[outline(9, -50, 90, 50)])
    )
    plan.setCrs(plan.crs().fromOgcWmsCrs(CRS))
    with pytest.raises(QgsProcessingException, match="several CAD layers: Grenze, Haus"):
        level(plan, DEFAULT_BUILDING_HEIGHT=10)
    plan.setSubsetString("Layer = 'Haus'")
    assert level(plan, DEFAULT_BUILDING_HEIGHT=10) == level(screen())
    texts = QgsVectorLayer(drawing(tmp_path / "b.dxf", Text=[[(45, 0)]]))
    texts.setCrs(plan.crs())
    with pytest.raises(QgsProcessingException, match="texts of a DXF file"):
        level(texts)


def test_open_structures_are_drawn_without_a_fill():
    buildings = layer((box(0, 0, 10, 10), {"open": 0}), (box(10, 0, 20, 10), {"open": 1}))
    style_buildings(buildings)
    settings = QgsMapSettings()
    settings.setLayers([buildings])
    settings.setExtent(buildings.extent())
    settings.setOutputSize(QSize(40, 20))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    assert [job.renderedImage().pixelColor(x, 10).name() for x in (10, 30)] == ["#a8a8a8", "#ffffff"]
