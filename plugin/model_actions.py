"""Making, opening and drawing in a noise model."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import Qgis, QgsReferencedRectangle
from qgis.PyQt.QtWidgets import QFileDialog

from ..processing.acoustics.messages import InputError, tr
from ..processing.layers.model.geopackage import add_to_project, open_table
from .notices import notify
from .session import Session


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
            add_to_project(path, project)
    except InputError as error:
        notify(iface.messageBar(), str(error), Qgis.MessageLevel.Critical)
        return
    session.choose(path)
    model = session.model
    if model is not None and not model.extent().isEmpty():
        iface.mapCanvas().setReferencedExtent(QgsReferencedRectangle(model.extent(), model.layer("receivers").crs()))
        iface.mapCanvas().refresh()


def draw(iface: Any, session: Session, key: str) -> None:
    """Show a table's layer and start QGIS's tool for adding features to it."""
    model = session.model
    if model is None:
        return
    layer = model.shown(key)
    if layer is None:
        layer = session.project.addMapLayer(open_table(model.path, key))
    if layer is None:
        return
    node = session.project.layerTreeRoot().findLayer(layer)
    if node is not None:
        node.setItemVisibilityCheckedParentRecursive(True)
    iface.setActiveLayer(layer)
    layer.startEditing()
    iface.actionAddFeature().trigger()


def save_edits(iface: Any, session: Session) -> None:
    """Of all the model's layers, and end their editing."""
    model = session.model
    for layer in session.project.mapLayers().values():
        if model and model.key_of(layer) and layer.isEditable() and not layer.commitChanges():
            notify(iface.messageBar(), "\n".join(layer.commitErrors()), Qgis.MessageLevel.Critical)
    iface.actionPan().trigger()
