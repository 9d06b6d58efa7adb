"""Making, opening and drawing in a noise model."""

from __future__ import annotations

import html
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsMapLayer,
    QgsPointXY,
    QgsRectangle,
    QgsReferencedRectangle,
    QgsVectorLayer,
)
from qgis.gui import QgsAttributeDialog, QgsAttributeEditorContext
from qgis.PyQt.QtCore import QSize, Qt, QTimer
from qgis.PyQt.QtWidgets import QFileDialog, QPushButton

from ...processing.acoustics.common.messages import InputError, tr
from ...processing.layers.model.geopackage import add_to_project, open_table
from ...processing.layers.model.noise_model import Change, NoiseModel
from ..project.session import Session
from .notices import busy, notify

_GERMANY_AND_AUSTRIA = QgsRectangle(6, 46, 17, 55)


def open_model(iface: Any, session: Session) -> None:
    project = session.project
    name, _ = QFileDialog.getOpenFileName(
        iface.mainWindow(), tr("Open a noise model"), project.homePath(), "GeoPackage (*.gpkg)"
    )
    if not name:
        return
    path = Path(name)
    try:
        if path not in (model.path for model in session.models):
            with busy(iface.messageBar(), tr("Opening the noise model…")):
                add_to_project(path, project)
    except InputError as error:
        notify(iface.messageBar(), str(error), Qgis.MessageLevel.Critical)
        return
    start_in(iface, session, path)


def start_in(iface: Any, session: Session, path: Path) -> None:
    """Make a model the current one, and show it. A map of nothing but empty layers has no scale to draw at."""
    session.choose(path)
    model, canvas = session.model, iface.mapCanvas()
    if model is None:
        return
    crs = model.layer("receivers").crs()
    if not model.extent().isEmpty():
        canvas.setReferencedExtent(QgsReferencedRectangle(model.extent(), crs))
    elif all(map(model.key_of, session.project.mapLayers().values())):
        transform = QgsCoordinateTransform(QgsCoordinateReferenceSystem("EPSG:4326"), crs, session.project)
        area = crs.bounds().intersect(_GERMANY_AND_AUSTRIA)
        centre = QgsPointXY() if area.isEmpty() else transform.transform(area.center())
        # QGIS itself zooms to the first layers a moment after they are added.
        QTimer.singleShot(0, partial(_look_at, canvas, centre))
    canvas.refresh()


def bring_into_view(canvas: Any, layer: QgsMapLayer) -> None:
    """Zoom to a layer of which the map shows nothing, as after the first import into a new model."""
    if layer.isSpatial() and not layer.extent().isNull():
        extent = canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent())
        if not canvas.extent().intersects(extent):
            canvas.zoomToFeatureExtent(extent)


def _look_at(canvas: Any, centre: QgsPointXY) -> None:
    canvas.setExtent(QgsRectangle.fromCenterAndSize(centre, 100, 100))
    canvas.zoomScale(1000)


def draw(iface: Any, session: Session, key: str) -> None:
    """Show a table's layer and start QGIS's tool for adding features to it."""
    model = session.model
    if model is None:
        return
    try:
        start_editing(iface, model, key)
    except InputError as error:
        notify(iface.messageBar(), str(error), Qgis.MessageLevel.Critical)
    else:
        iface.actionAddFeature().trigger()


def start_editing(iface: Any, model: NoiseModel, key: str) -> QgsVectorLayer:
    """Return a table's layer: in the project, visible, active and in edit mode. Raises InputError."""
    layer = model.shown(key)
    if layer is None:
        layer = model.project.addMapLayer(open_table(model.path, key))
    if layer is None or not (layer.isEditable() or layer.startEditing()):
        raise InputError(
            tr("The noise model “{name}” cannot be edited. Check that its file may be written.").format(
                name=model.path.name
            )
        )
    node = model.project.layerTreeRoot().findLayer(layer)
    if node is not None:
        node.setItemVisibilityCheckedParentRecursive(True)
    iface.setActiveLayer(layer)
    return layer


def open_form(iface: Any, layer: QgsVectorLayer, feature: QgsFeature, *, is_new: bool = False) -> QgsAttributeDialog:
    """Show a feature's form. A new feature is added when the form is accepted."""
    dialog = QgsAttributeDialog(layer, feature, False, iface.mainWindow())
    dialog.feature_in_form = feature  # the dialog does not own it
    modes = QgsAttributeEditorContext.Mode
    dialog.setMode(modes.AddFeatureMode if is_new else modes.SingleEditMode)
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    dialog.finished.connect(layer.removeSelection)
    dialog.resize(dialog.size().expandedTo(dialog.fontMetrics().height() * QSize(44, 24)))
    dialog.open()
    return dialog


def offer_undo(iface: Any, session: Session, text: str, changes: list[Change]) -> None:
    """Show a message with an Undo button. It stays until the user closes it, or the project."""
    bar = iface.messageBar()
    message, button = bar.createMessage(html.escape(text)), QPushButton(tr("Undo"))

    def undo() -> None:
        bar.popWidget(message)
        try:
            for change in changes:
                change.model.undo(change)
                session.outdate(change.key)
        except InputError as error:
            notify(bar, str(error), Qgis.MessageLevel.Critical)

    button.clicked.connect(undo)
    session.destroyed.connect(button.hide)
    message.layout().addWidget(button)
    bar.pushWidget(message, Qgis.MessageLevel.Warning, 0)


def save_edits(iface: Any, session: Session) -> None:
    """Save the edits of all the model's layers, and end their editing."""
    model = session.model
    for layer in session.project.mapLayers().values():
        if model and model.key_of(layer) and layer.isEditable() and not layer.commitChanges():
            notify(iface.messageBar(), "\n".join(layer.commitErrors()), Qgis.MessageLevel.Critical)
    iface.actionPan().trigger()
