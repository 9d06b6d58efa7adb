"""Drawing and moving a wall with the switch “Live” on."""

from pathlib import Path

from osgeo import gdal
from qgis.core import QgsFeature, QgsGeometry, QgsRectangle
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest

from ..user import EAST, NORTH, calculate, canvas, gui, new_study, project, setting, table, wait


def draw_wall(east):
    walls = gui().session.model.shown("walls")
    wall = QgsFeature(walls.fields())
    wall.setGeometry(QgsGeometry.fromWkt(f"MULTILINESTRING(({east} -90, {east} 90))"))
    shape = wall.geometry()
    shape.translate(EAST, NORTH)
    wall.setGeometry(shape)
    wall["height"] = 7
    walls.startEditing()
    walls.beginEditCommand("draw")
    walls.addFeature(wall)
    walls.endEditCommand()
    return walls


def settled():
    follower = gui().workplace.follower
    wait()
    wait(lambda: not follower.is_busy)
    wait()
    level = follower.map.layer.dataProvider().sample(
        QgsGeometry.fromWkt(f"POINT({EAST + 52} {NORTH + 2})").asPoint(), 2
    )
    return {
        "colour": gui().dock.verdict.colour,
        "table": table(),
        "map": level[0],
        "text": gui().workplace.live.text.text(),
    }


def in_memory():
    return [name for name in gdal.ReadDirRecursive("/vsimem") or () if "_live_" in name and name.endswith(".tif")]


def scenario(seen):
    new_study()
    setting("GROUND_FACTOR", 0)
    dock, live, follower = gui().dock, gui().workplace.live, gui().workplace.follower
    dock.tabs.setCurrentIndex(0)
    dock.night.click()
    canvas.setExtent(QgsRectangle(EAST - 100, NORTH - 100, EAST + 100, NORTH + 250))
    QTest.mouseClick(live.box, Qt.MouseButton.LeftButton)
    seen["first"], layer, layers = settled(), follower.map.layer, set(project.mapLayers())

    seen["texts"] = texts = []
    follower.changed.connect(lambda: texts.append(live.text.text()) if live.text.text() not in texts[-1:] else None)
    walls = draw_wall(25)
    seen["wall"], seen["texts"] = settled(), list(texts)

    walls.undoStack().undo()
    wait()
    seen["colour after undoing"] = dock.verdict.colour
    draw_wall(-25)  # while the older work runs
    walls.undoStack().undo()
    seen["undone"] = settled()

    project.write(str(Path("live.qgs").absolute()))
    seen["one layer"] = follower.map.layer is layer, canvas.layers().count(layer), len(in_memory())
    seen["in the project"] = set(project.mapLayers()) != layers or "vsimem" in Path("live.qgs").read_text()
    places = {key: canvas.layers().index(gui().session.model.shown(key)) for key in ("walls", "zoning")}
    seen["under the walls, over the zoning"] = places["walls"] < canvas.layers().index(layer) < places["zoning"]
    seen["printed"] = layer in project.layerTreeRoot().checkedLayers()

    draw_wall(25)
    seen["calculated meanwhile"] = calculate(), settled()["map"]
    draw_wall(30)
    wait()
    QTest.mouseClick(live.box, Qt.MouseButton.LeftButton)
    wait(lambda: not follower.is_busy)
    seen["left"] = in_memory(), [each.name() for each in canvas.layers() if each.id() not in project.mapLayers()]
