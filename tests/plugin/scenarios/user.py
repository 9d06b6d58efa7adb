"""What a user does in the desktop. This folder runs inside QGIS; see `tests/support/scenarios.py`."""

import faulthandler
import math
import sys
import time
import traceback
from pathlib import Path

import processing
import qgis.utils
from qgis.core import (
    QgsFeature,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRectangle,
    QgsRenderContext,
    QgsVectorLayerUtils,
)
from qgis.gui import QgsRubberBand
from qgis.PyQt.QtCore import QPoint, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import (
    QApplication,
    QComboBox,
    QDialogButtonBox,
    QLineEdit,
    QMessageBox,
    QTextEdit,
    QToolButton,
    QWidget,
)

iface, project = qgis.utils.iface, QgsProject.instance()
canvas, window = iface.mapCanvas(), iface.mainWindow()
EAST, NORTH = 500_000, 5_500_000
SQUARE = "POLYGON((-60 -60, -40 -60, -40 -40, -60 -40, -60 -60))"
PARK = {"name": "park", "kind": "staff", "size": 10, "hours": "6-22", "n_day": 160}
refusals, log = [], []


def gui():
    return qgis.utils.plugins["noiseplanner"].gui


def wait(condition=lambda: True, seconds=90):
    end = time.monotonic() + seconds
    for _ in range(5):  # the desk answers a change over a few turns of the event loop
        QTest.qWait(10)
    while not condition():
        assert time.monotonic() < end
        QTest.qWait(20)


def press(name):
    (button,) = (b for b in gui().dock.findChildren(QToolButton) if b.defaultAction() is gui().actions[name])
    QTest.mouseClick(button, Qt.MouseButton.LeftButton)


def add(layer, wkt, *, save=True, **values):
    layer = gui().session.model.shown(layer) if isinstance(layer, str) else layer
    feature, geometry = QgsFeature(layer.fields()), QgsGeometry.fromWkt(wkt)
    if not save:  # as the digitising tool leaves it
        feature = QgsVectorLayerUtils.createFeature(layer)
    geometry.translate(EAST, NORTH)
    feature.setGeometry(geometry)
    for name, value in values.items():
        feature[name] = value
    layer.startEditing()
    layer.beginEditCommand("draw")
    assert layer.addFeature(feature)
    layer.endEditCommand()
    assert not save or layer.commitChanges()
    wait()


def calculate():
    """Click Calculate, and return the verdict's colour."""
    wait()
    calculator, failures = gui().workplace.calculator, []
    connection = calculator.failed.connect(failures.append)
    QTest.mouseClick(gui().dock.calculate, Qt.MouseButton.LeftButton)
    wait(lambda: not calculator.is_running)
    wait()
    calculator.failed.disconnect(connection)
    assert not failures, failures
    return gui().dock.verdict.colour


def table():
    """The texts of the panel's table. A reason is a row of one text."""
    shown = gui().dock.table
    rows = ([shown.item(row, at) for at in range(shown.columnCount())] for row in range(shown.rowCount()))
    return [[item.text() for item in row if item is not None] for row in rows]


def click_cell(row, at, *, twice=False):
    shown = gui().dock.table
    for click in (QTest.mouseClick, QTest.mouseDClick)[: 1 + twice]:
        click(shown.viewport(), Qt.MouseButton.LeftButton, pos=shown.visualItemRect(shown.item(row, at)).center())
    wait()


def command(chooser, name, answer=None):
    """Choose from the menu beside a list, and answer its question with a name, or with yes."""

    def reply():
        box = QApplication.activeModalWidget()
        if isinstance(box, QMessageBox):
            box.button(QMessageBox.StandardButton.Yes).click()
        else:
            box.setTextValue(answer)
            box.accept()

    if answer is not None:
        QTimer.singleShot(0, reply)
    chooser.commands[name].trigger()
    wait()


def pick(chooser, key):
    chooser.list.setCurrentIndex(chooser.list.findData(key))
    chooser.list.activated.emit(chooser.list.currentIndex())
    wait()


def setting(name, new=None):
    """Return a setting in the panel's form, after changing it."""
    dock = gui().dock
    dock.tabs.setCurrentWidget(dock.settings)
    wait()
    if new is not None:
        widget = dock.settings.wrappers[name].wrappedWidget()
        widget.setValue(new) if hasattr(widget, "setValue") else widget.setCurrentIndex(new)
        wait()
    return dock.settings.wrappers[name].parameterValue()


def fill_in(**values):
    """Answer the form that is open."""
    wait(QApplication.activeModalWidget, 10)
    form = QApplication.activeModalWidget()
    for name, text in values.items():
        found = [each for each in form.findChildren(QWidget, name) if each.isVisible()]
        found += found[-1].findChildren(QWidget)
        widget = next(each for each in found if isinstance(each, (QComboBox, QLineEdit)) and each.isVisible())
        widget.setCurrentIndex(widget.findData(text)) if isinstance(widget, QComboBox) else widget.setText(str(text))
    wait()
    ok = QDialogButtonBox.StandardButton.Ok
    next(box for box in form.findChildren(QDialogButtonBox) if box.isVisible()).button(ok).click()
    wait()
    assert QApplication.activeModalWidget() is None


def change(east, north, **values):
    click_map(east, north, "change")
    fill_in(**values)


def drawn(key, field="name"):
    """The values of the features that the map draws."""
    layer = gui().session.model.shown(key) if isinstance(key, str) else key
    renderer, context = layer.renderer().clone(), QgsRenderContext()
    renderer.startRender(context, layer.fields())
    found = []
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        found += [feature[field]] * renderer.willRenderFeature(feature, context)
    renderer.stopRender(context)
    return sorted(found)


def run(name, **values):
    """Whether the run from the dialog has succeeded. A refusal is closed, and kept in `refusals`."""
    dialog, ended = processing.createAlgorithmDialog(f"noiseplanner:{name}", values), []
    dialog.algorithmFinished.connect(lambda successful, _: ended.append(successful))
    dialog.show()
    return finish(dialog, ended)


def finish(dialog, ended):
    def dismiss():
        box = QApplication.activeModalWidget()
        if isinstance(box, QMessageBox):
            refusals.append(box.text())
            ended.append(False)
            box.accept()

    timer = QTimer(interval=50, timeout=dismiss)
    timer.start()
    dialog.runButton().click()
    wait(lambda: ended)
    timer.stop()
    log[:] = [each.toPlainText()[-1500:] for each in dialog.findChildren(QTextEdit)]
    dialog.close()
    wait()
    return ended == [True]


def value(dialog, name):
    shown = dialog.mainWidget().wrappers[name].parameterValue()
    return shown.sink.staticValue() if isinstance(shown, QgsProcessingOutputLayerDefinition) else shown


def column(table, field):
    return [feature[field] for feature in gui().session.model.shown(table).getFeatures()]


def bands():
    return sum(isinstance(item, QgsRubberBand) and item.numberOfVertices() > 0 for item in canvas.scene().items())


def click_map(east, north, tool="explain"):
    gui().actions[tool].trigger()
    wait()
    canvas.setExtent(QgsRectangle(EAST - 100, NORTH - 100, EAST + 100, NORTH + 100))
    pixel = canvas.getCoordinateTransform().transform(QgsPointXY(EAST + east, NORTH + north))
    QTest.mouseClick(canvas.viewport(), Qt.MouseButton.LeftButton, pos=QPoint(round(pixel.x()), round(pixel.y())))


def explained(east, north):
    panel = gui().tool.panel
    click_map(east, north)
    wait(lambda: panel.explanation)
    x, y, _ = panel.explanation.given.points[0]
    return {
        "la": panel.explanation.values.get("la"),
        "distance": math.hypot(x - EAST, y - NORTH),
        "basis": panel.basis.text(),
        "sources": [panel.sources.topLevelItem(row).text(0) for row in range(panel.sources.topLevelItemCount())],
        "on the map": bands(),
    }


def new_study():
    """A fan and two receivers."""
    assert run("newmodel", OUTPUT=str(Path("study.gpkg").absolute()))
    add("point_sources", "POINT(0 0)", name="fan", lw=90, height=4)
    add("receivers", "POINT(0 200)", name="far", area_type="MI", height=4)
    add("receivers", "POINT(50 0)", name="<b>near", area_type="WA", height=4)


def play(scenario):
    """Return what the function has seen. An exception in any slot fails it."""
    seen, exceptions = {}, []
    sys.excepthook = lambda *error: exceptions.append("".join(traceback.format_exception(*error)))
    qgis.utils.showException = lambda *error, **_: sys.excepthook(*error[:3])
    faulthandler.dump_traceback_later(400, exit=True)  # a message box would wait for ever
    window.resize(1280, 900)
    iface.newProject()
    try:
        scenario(seen)
    except AssertionError as error:
        raise AssertionError(f"The last dialog said: {refusals[-1:]} {log}") from error
    finally:
        assert not exceptions, "\n".join(exceptions)
    return seen
