"""What a user does in the desktop for test_desk.py. It runs inside QGIS and returns what it saw."""

import faulthandler
import math
import sys
import time
import traceback
from pathlib import Path

import processing
import qgis.utils
from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingException,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.gui import QgsRubberBand
from qgis.PyQt.QtCore import QCoreApplication, QEvent, QObject, QPoint, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QDockWidget, QFileDialog, QLineEdit, QToolButton

iface, project = qgis.utils.iface, QgsProject.instance()
canvas, window = iface.mapCanvas(), iface.mainWindow()
EAST, NORTH = 500_000, 5_500_000
SQUARE = "POLYGON((-60 -60, -40 -60, -40 -40, -60 -40, -60 -60))"
PARK = {"name": "park", "kind": "staff", "size": 10, "hours": "6-22", "n_day": 160}


def gui():
    return qgis.utils.plugins["noiseplanner"].gui


def wait(condition=lambda: True):
    end = time.monotonic() + 90
    for _ in range(5):  # the desk answers a change over a few turns of the event loop
        QTest.qWait(10)
    while not condition():
        assert time.monotonic() < end
        QTest.qWait(20)


def press(name):
    (button,) = (b for b in gui().dock.findChildren(QToolButton) if b.defaultAction() is gui().actions[name])
    QTest.mouseClick(button, Qt.MouseButton.LeftButton)


def add(layer, wkt, **values):
    layer = gui().session.model.shown(layer) if isinstance(layer, str) else layer
    feature, geometry = QgsFeature(layer.fields()), QgsGeometry.fromWkt(wkt)
    geometry.translate(EAST, NORTH)
    feature.setGeometry(geometry)
    for name, value in values.items():
        feature[name] = value
    layer.startEditing()
    assert layer.addFeature(feature) and layer.commitChanges()
    wait()


def run(name, **values):
    dialog, ended = processing.createAlgorithmDialog(f"noiseplanner:{name}", values), []
    dialog.algorithmFinished.connect(lambda successful, _: ended.append(successful))
    dialog.show()
    dialog.runAlgorithm()
    if dialog.wasExecuted() or not dialog.runButton().isEnabled():
        wait(lambda: ended)
    dialog.close()
    wait()
    return ended == [True]


def column(table, field):
    return [feature[field] for feature in gui().session.model.shown(table).getFeatures()]


def bands():
    return sum(isinstance(item, QgsRubberBand) and item.numberOfVertices() > 0 for item in canvas.scene().items())


def click_map(east, north):
    if canvas.mapTool() is not gui().tool:
        press("explain")
    wait()
    canvas.setExtent(QgsRectangle(EAST - 100, NORTH - 100, EAST + 100, NORTH + 100))
    pixel = canvas.getCoordinateTransform().transform(QgsPointXY(EAST + east, NORTH + north))
    QTest.mouseClick(canvas.viewport(), Qt.MouseButton.LeftButton, pos=QPoint(round(pixel.x()), round(pixel.y())))


def explained(east, north):
    panel = gui().tool.panel
    click_map(east, north)
    wait(lambda: panel.explanation)
    x, y, _ = panel.explanation.levels.given.points[0]
    return {
        "la": panel.explanation.values["la"],
        "distance": math.hypot(x - EAST, y - NORTH),
        "basis": panel.basis.text(),
        "sources": [panel.sources.topLevelItem(row).text(0) for row in range(panel.sources.topLevelItemCount())],
        "on the map": bands(),
    }


def start(seen):
    seen["can draw"] = [gui().actions["draw_receivers"].isEnabled()]
    assert run("newmodel", OUTPUT=str(Path("study.gpkg").absolute()))
    seen["can draw"].append(gui().actions["draw_receivers"].isEnabled())
    seen["scale"] = canvas.scale()
    gui().actions["draw_walls"].trigger()
    seen["drawing in"] = [iface.activeLayer().name(), iface.actionAddFeature().isChecked()]
    press("save")
    add("point_sources", "POINT(0 0)", name="fan", lw=90, height=4)
    add("receivers", "POINT(0 200)", name="far", area_type="MI", height=4)
    add("receivers", "POINT(50 0)", name="<b>near", area_type="WA", height=4)


def dialogs(seen):
    dialog = processing.createAlgorithmDialog("noiseplanner:receiverlevels")
    dialog.show()
    layers = {name: project.mapLayer(str(dialog.value(name))) for name in dialog.algorithm().schemas}
    seen["picked"] = {name: layer.name() for name, layer in layers.items() if layer is not None}
    seen["edition is shown"] = dialog.mainWidget().wrappers["EDITION"].wrappedWidget().isVisible()
    dialog.close()
    try:
        processing.run("noiseplanner:receiverlevels", {"RECEIVERS": layers["RECEIVERS"], "OUTPUT": "memory:"})
    except QgsProcessingException as error:
        seen["script"] = str(error)


def levels(seen):
    dock, panel = gui().dock, gui().tool.panel
    seen["explained before"] = explained(0, -70)
    assert run("receiverlevels", GROUND_FACTOR=0)
    seen["verdicts"] = [[dock.verdicts.topLevelItem(row).text(at) for at in range(3)] for row in range(2)]
    seen["summary"] = dock.summary.text()
    seen["explained after"] = explained(0, -70)
    row = dock.verdicts.visualItemRect(dock.verdicts.topLevelItem(0)).center()
    for click in (QTest.mouseClick, QTest.mouseDClick):
        click(dock.verdicts.viewport(), Qt.MouseButton.LeftButton, pos=row)
    wait(lambda: panel.explanation)
    seen["headline"], before = panel.headline.text(), dock.warning.isVisible()
    add("walls", "MULTILINESTRING((25 -90, 25 90))", height=7)
    after = {"after": dock.warning.isVisible(), "explanation": panel.explanation, "on the map": bands()}
    seen["outdated"] = {"before": before, **after}
    explained(50, 0)
    seen["section"] = panel.section.section.blocks
    dialog = gui().open_dialog("noisegrid")
    seen["ground factor of the map"] = dialog.value("GROUND_FACTOR")
    dialog.close()


def activities(seen):
    parks, powers = gui().session.model.shown("car_parks"), {}
    add(parks, SQUARE, **PARK)
    powers["saved"] = column("area_sources", "lw")
    assert run("carparks")
    seen["run with both"] = run("permitforecast", CAR_PARKS=parks.id())
    powers["after its dialog"] = column("area_sources", "lw")
    parks.startEditing()
    parks.changeAttributeValue(1, parks.fields().lookupField("hours"), "noon")
    seen["run with a fault"] = run("receiverlevels")
    parks.undoStack().undo()
    parks.changeAttributeValue(1, parks.fields().lookupField("n_day"), 1600)
    assert run("receiverlevels")
    powers["unsaved change"] = column("area_sources", "lw")
    parks.deleteFeature(1)
    press("save")
    wait()
    seen["car park"] = {**powers, "deleted": column("area_sources", "lw")}
    fields = "&".join(f"field={name}:string" for name in PARK)
    foreign = project.addMapLayer(QgsVectorLayer(f"Polygon?crs=EPSG:25832&{fields}", "theirs", "memory"))
    add(foreign, SQUARE, **{**PARK, "n_day": 16})
    assert run("carparks", INPUT=foreign.id()) and run("carparks", INPUT=foreign.id())
    seen["foreign car park"] = column("area_sources", "lw")
    project.removeMapLayer(foreign)
    hall = {"name": "hall", "height": 6, "room": "joinery", "wall": "masonry", "roof": "sheet_metal"}
    add("halls", "POLYGON((-60 40, -40 40, -40 60, -60 60, -60 40))", **hall)
    assert run("receiverlevels")
    seen["buildings"] = column("buildings", "name")


def terrain(seen):
    Path("tile.xyz").write_text(
        "".join(f"{EAST + x} {NORTH + y} 300\n" for y in range(-300, 301, 10) for x in range(-300, 301, 10))
    )
    assert run("importterrain", INPUT=[str(Path("tile.xyz").absolute())], CRS="EPSG:25832")
    seen["outdated by the terrain"] = gui().dock.warning.isVisible()
    explained(50, 0)
    seen["ground"] = sorted(set(gui().tool.panel.section.section.ground[:, 1].round(2)))
    seen["feet of the hall"] = [feet_of_the_hall()]
    for name, values in (("buildingshell", {"DEDUCTION": 2}), ("receiverlevels", {"TERRAIN": None})):
        assert run(name, **values)
        seen["feet of the hall"].append(feet_of_the_hall())


def feet_of_the_hall():
    walls = zip(column("line_sources", "elevation"), column("line_sources", "height"))
    return sorted({round(elevation - height, 2) for elevation, height in walls if elevation})


def reopen(seen):
    path = str(Path("study.qgz").absolute())
    assert project.write(path)
    iface.newProject()
    iface.addProject(path)
    wait()
    dialog = gui().open_dialog("report")
    seen["reopened"] = {
        "rows": gui().dock.verdicts.topLevelItemCount(),
        "ground factor": dialog.value("GROUND_FACTOR"),
    }


def open_model(path):
    def answer():
        name = window.findChild(QFileDialog).findChild(QLineEdit, "fileNameEdit")
        name.setText(str(Path(path).absolute()))
        QTest.keyClick(name, Qt.Key.Key_Return)

    QApplication.setAttribute(Qt.ApplicationAttribute.AA_DontUseNativeDialogs)
    QTimer.singleShot(0, answer)
    gui().actions["openmodel"].trigger()
    wait()


def chosen_model():
    dialog, models = gui().open_dialog("receiverlevels"), gui().dock.models
    names = [feature["name"] for feature in project.mapLayer(dialog.value("POINT_SOURCES")).getFeatures()]
    dialog.close()
    return {"list": models.isVisible() and models.currentText(), "source": names[0], "layers": len(project.mapLayers())}


def several_models(seen):
    open_model("study_results/levels_1.gpkg")
    seen["no model"] = iface.messageBar().currentItem().text()
    seen["models"] = [chosen_model()]
    other = Path("other.gpkg").absolute()
    processing.run("noiseplanner:newmodel", {"OUTPUT": str(other), "ADD_LAYERS": False})
    add(QgsVectorLayer(f"{other}|layername=point_sources"), "POINT(0 0)", name="pump", lw=70, height=1)
    for _ in range(2):
        open_model(other)
        seen["models"].append(chosen_model())
    add("car_parks", SQUARE, **PARK)
    assert run("carparks", HEIGHT=2)
    seen["heights in the other model"] = column("area_sources", "height")
    QTest.keyClick(gui().dock.models, Qt.Key.Key_Down)
    wait()
    seen["models"].append(chosen_model())
    add("car_parks", SQUARE, **PARK)
    parks = gui().session.model.shown("area_sources").getFeatures("made_from = 'car_parks'")
    seen["heights in the first model"] = [park["height"] for park in parks]
    seen["cursor"] = QApplication.overrideCursor() is None


def unload(seen):
    """With a dialog open, paths on the map and another calculation under way."""
    explained(50, 0)
    click_map(0, -70)
    qgis.utils.unloadPlugin("noiseplanner")
    wait(lambda: not QgsApplication.taskManager().countActiveTasks())
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    left = [
        repr(each)
        for each in window.findChildren(QObject)
        if "noiseplanner" in type(each).__module__ + each.objectName()
    ]
    left += [action.text() for action in iface.pluginMenu().actions() if "Noise" in action.text()]
    left += ["paths"] * bands() + ["provider"] * bool(QgsApplication.processingRegistry().providerById("noiseplanner"))
    seen["left behind"] = left
    for layer in project.mapLayersByName("Walls"):
        add(layer, "MULTILINESTRING((0 80, 9 80))", height=1)
    iface.newProject()
    qgis.utils.loadPlugin("noiseplanner")
    qgis.utils.startPlugin("noiseplanner")
    seen["docks after loading again"] = len(window.findChildren(QDockWidget, "noiseplannerDock"))


def session():
    seen = {"exceptions": []}
    sys.excepthook = lambda *error: seen["exceptions"].append("".join(traceback.format_exception(*error)))
    qgis.utils.showException = lambda *error, **_: sys.excepthook(*error[:3])
    faulthandler.dump_traceback_later(240, exit=True)  # a message box would wait for ever
    window.resize(1280, 900)
    iface.newProject()
    for part in (start, dialogs, levels, activities, terrain, reopen, several_models, unload):
        part(seen)
    return seen
