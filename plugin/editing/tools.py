"""The map tools that place a receiver, place a point source, and open the form of a feature."""

from __future__ import annotations

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any

from qgis.core import (
    Qgis,
    QgsCsException,
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsPointXY,
    QgsRectangle,
    QgsVectorLayer,
    QgsVectorLayerUtils,
)
from qgis.gui import QgsMapTool
from qgis.PyQt.QtCore import Qt

from ...processing.acoustics.common.messages import InputError, tr
from ...processing.layers import compat
from ...processing.layers.model.noise_model import NoiseModel
from ...processing.layers.model.tables import MADE_FROM, TABLES
from ...processing.layers.study.variant_edits import has_variants, shown_in
from ..study.state import StudyState
from ..widgets.model_actions import open_form, start_editing
from ..widgets.notices import notify
from .on_buildings import Click, receiver_at, source_at
from .receiver_dialog import ReceiverDialog

_REACH = 10  # pixels
_NEAR_A_HOUSE = 3.0  # m, at any scale
_OWN_TO_A_STOREY = ("fid", "name", "height", "elevation", "storey", "pre_day", "pre_night")


class ModelTool(QgsMapTool):
    """A map tool that acts on a left click, in the model's CRS."""

    def __init__(self, iface: Any, state: StudyState) -> None:
        super().__init__(iface.mapCanvas())
        self._iface, self._state = iface, state
        self.was_used = False
        self.setCursor(Qt.CursorShape.CrossCursor)

    def start(self) -> None:
        self.was_used = True
        self.canvas().setMapTool(self)

    def canvasReleaseEvent(self, event: Any) -> None:
        model = self._state.model
        if event.button() != Qt.MouseButton.LeftButton or model is None:
            return
        is_free = bool(event.modifiers() & Qt.KeyboardModifier.ControlModifier)
        layer, point = model.layer("receivers"), event.mapPoint()
        aside = QgsPointXY(point.x() + _REACH * self.canvas().mapUnitsPerPixel(), point.y())
        try:
            point, aside = (self.toLayerCoordinates(layer, each) for each in (point, aside))
            self.act(Click(model, point, point.distance(aside), self._state.variant, self._state.terrain), is_free)
        except (InputError, QgsCsException) as error:
            notify(self._iface.messageBar(), str(error), Qgis.MessageLevel.Warning)

    def act(self, click: Click, is_free: bool) -> None:
        """`is_free` tells that Ctrl is held. Raises InputError."""
        raise NotImplementedError


class ReceiverTool(ModelTool):
    """Places a receiver before a façade, with a point for each storey, or else where the click is."""

    def act(self, click: Click, is_free: bool) -> None:
        wide = replace(click, reach=max(click.reach, _NEAR_A_HOUSE))
        points, area_type = ([], None) if is_free else receiver_at(wide, for_traffic=self._state.is_about_traffic)
        layer = start_editing(self._iface, click.model, "receivers")
        name = _unused_name(layer)
        if not points:
            values = {"name": name, "area_type": click.model.area_type_at(click.point)}
            open_form(self._iface, layer, _feature(layer, click.point, values), is_new=True)
            return
        dialog = ReceiverDialog(name, area_type, points, self._iface.mainWindow())
        dialog.accepted.connect(partial(_add_storeys, layer, dialog))
        dialog.open()


class SourceTool(ModelTool):
    """Places a point source on a façade, above a roof, or else where the click is."""

    def act(self, click: Click, is_free: bool) -> None:
        with suppress(InputError):  # the calculation names a faulty activity
            self._state.session.update_sources()  # a hall that has just been drawn becomes a building
        point, values = (click.point, {}) if is_free else source_at(click)
        layer = start_editing(self._iface, click.model, "point_sources")
        open_form(self._iface, layer, _feature(layer, point, values), is_new=True)


class ChangeTool(ModelTool):
    """Opens the form of the feature under the click, whichever layer of the model it is in."""

    def act(self, click: Click, is_free: bool) -> None:
        found = [(rank, key, feature) for key in TABLES for rank, feature in _under(click, key)]
        if not found:
            return
        _, key, feature = min(found, key=lambda each: each[0])
        layer = start_editing(self._iface, click.model, key)
        layer.selectByIds([feature.id()])
        dialog = open_form(self._iface, layer, feature)
        if key == "receivers":
            dialog.accepted.connect(partial(_pass_to_other_storeys, layer, QgsFeature(feature)))


def _under(click: Click, key: str) -> list[tuple[tuple[int, float, float], QgsFeature]]:
    """Return what is drawn there, each with its rank: points before lines before areas, and small areas first."""
    model: NoiseModel = click.model
    layer = model.shown(key)
    node = None if layer is None else model.project.layerTreeRoot().findLayer(layer)
    if layer is None or node is None or not node.isVisible() or not layer.isSpatial():
        return []
    request = QgsFeatureRequest(QgsRectangle.fromCenterAndSize(click.point, 2 * click.reach, 2 * click.reach))
    if has_variants(layer):
        request.setFilterExpression(shown_in(click.variant))
    place, found = QgsGeometry.fromPointXY(click.point), []
    for feature in layer.getFeatures(request):
        shape = feature.geometry()
        distance, dimension = shape.distance(place), shape.constGet().dimension()
        follows_an_activity = feature.fields().lookupField(MADE_FROM.name) >= 0 and (
            compat.python_value(feature[MADE_FROM.name]) in TABLES
        )
        if not follows_an_activity and distance <= (0 if dimension == 2 else click.reach):
            found.append(((dimension, distance, shape.area()), feature))
    return found


def _feature(layer: QgsVectorLayer, point: QgsPointXY, values: Mapping[str, Any]) -> QgsFeature:
    columns = {layer.fields().lookupField(name): value for name, value in values.items() if value is not None}
    columns.pop(-1, None)
    return QgsVectorLayerUtils.createFeature(layer, QgsGeometry.fromPointXY(point), columns)


def _unused_name(layer: QgsVectorLayer) -> str:
    numbers = (re.match(r"IO (\d+)", str(feature["name"])) for feature in layer.getFeatures())
    return f"IO {max((int(each[1]) for each in numbers if each), default=0) + 1}"


def _add_storeys(layer: QgsVectorLayer, dialog: ReceiverDialog) -> None:
    layer.beginEditCommand(tr("Receiver"))
    layer.addFeatures([_feature(layer, QgsPointXY(each["x"], each["y"]), each) for each in dialog.chosen()])
    layer.endEditCommand()
    layer.triggerRepaint()


def _pass_to_other_storeys(layer: QgsVectorLayer, before: QgsFeature) -> None:
    """Give the receivers above each other what was changed in one of them, such as the area type."""
    after, place = layer.getFeature(before.id()), before.geometry()
    if not after.isValid() or compat.python_value(before["storey"]) is None:
        return
    changed = {
        column: after[column]
        for column, name in enumerate(layer.fields().names())
        if name not in _OWN_TO_A_STOREY and after[column] != before[column]
    }
    others = [each.id() for each in layer.getFeatures(place.boundingBox().buffered(0.01)) if each.id() != before.id()]
    if changed and others:
        layer.beginEditCommand(tr("Receiver"))
        for number in others:
            layer.changeAttributeValues(number, changed)
        layer.endEditCommand()
