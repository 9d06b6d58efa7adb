"""Starting, drawing and unloading."""

from pathlib import Path

import qgis.utils
from qgis.core import (
    QgsApplication,
)
from qgis.PyQt.QtCore import QCoreApplication, QEvent, QObject
from qgis.PyQt.QtWidgets import QDockWidget

from .user import (
    add,
    bands,
    canvas,
    click_map,
    explained,
    gui,
    iface,
    press,
    project,
    run,
    wait,
    window,
)


def start(seen):
    seen["can draw"] = [gui().actions["place_receiver"].isEnabled()]
    assert run("newmodel", OUTPUT=str(Path("study.gpkg").absolute()))
    seen["can draw"].append(gui().actions["place_receiver"].isEnabled())
    seen["groups"] = [node.name() for node in project.layerTreeRoot().children()]
    seen["scale"] = canvas.scale()
    gui().actions["draw_walls"].trigger()
    seen["drawing in"] = [iface.activeLayer().name(), iface.actionAddFeature().isChecked()]
    press("save")
    add("point_sources", "POINT(0 0)", name="fan", lw=90, height=4)


def unload(seen):
    """With a dialog open, paths on the map and two calculations under way."""
    gui().open_dialog("report")
    explained(50, 0)
    click_map(0, -70)
    gui().actions["change"].trigger()
    gui().actions["calculate"].trigger()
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


def scenario(seen):
    start(seen)
    unload(seen)
