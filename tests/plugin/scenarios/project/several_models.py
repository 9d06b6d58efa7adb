"""Opening further models."""

from pathlib import Path

import processing
from qgis.core import (
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QFileDialog, QLineEdit

from ..user import (
    PARK,
    SQUARE,
    add,
    column,
    gui,
    iface,
    new_study,
    project,
    run,
    value,
    wait,
    window,
)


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
    names = [feature["name"] for feature in project.mapLayer(value(dialog, "POINT_SOURCES")).getFeatures()]
    dialog.close()
    return {"list": models.isVisible() and models.currentText(), "source": names[0], "layers": len(project.mapLayers())}


def scenario(seen):
    new_study()
    assert run("receiverlevels")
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
