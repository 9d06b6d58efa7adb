"""Placing receivers on selected houses."""

from qgis.core import QgsProcessingFeatureSourceDefinition, QgsRectangle
from qgis.PyQt.QtWidgets import QPushButton

from ..user import (
    add,
    canvas,
    column,
    gui,
    iface,
    new_study,
    run,
    wait,
)


def place(houses, *numbers, **values):
    houses.selectByIds(list(numbers))
    given = QgsProcessingFeatureSourceDefinition(houses.id(), True) if numbers else houses.id()
    assert run("facadereceivers", BUILDINGS=given, **values)
    return receivers()


def receivers():
    return sorted(each.geometry().asWkt(2) for each in gui().session.model.shown("receivers").getFeatures())


def undo_button():
    message = iface.messageBar().currentItem()
    return message and next((each for each in message.findChildren(QPushButton) if each.text() == "Undo"), None)


def scenario(seen):
    new_study()
    for east in (100, 200):
        outline = f"MULTIPOLYGON((({east} 0, {east + 10} 0, {east + 10} 10, {east} 10, {east} 0)))"
        add("buildings", outline, height=4)
    houses = gui().session.model.shown("buildings")
    canvas.setExtent(QgsRectangle(0, 0, 100, 100))
    seen["drawn"], seen["first"] = receivers(), place(houses, 1)
    seen["in view"] = canvas.extent().intersects(houses.getFeature(1).geometry().boundingBox())
    seen["second"] = place(houses, 2)
    seen["again"], seen["told without cause"] = place(houses, 1), bool(undo_button())
    seen["replaced"] = place(houses, SPACING=2)
    seen["told"] = iface.messageBar().currentItem().text()
    undo_button().click()
    wait()
    seen["undone"] = receivers()
    place(houses, SPACING=2)
    layer = gui().session.model.shown("receivers")
    layer.startEditing()
    layer.changeAttributeValue(max(layer.allFeatureIds()), layer.fields().lookupField("name"), "mine")
    layer.commitChanges()
    undo_button().click()
    seen["after an edit"] = [iface.messageBar().currentItem().text(), "mine" in column("receivers", "name")]
