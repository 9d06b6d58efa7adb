"""Labels that a print map has placed itself. Each feature is the outline of one."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import (
    QgsFillSymbol,
    QgsLabelObstacleSettings,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsSingleSymbolRenderer,
    QgsTextFormat,
    QgsVectorLayer,
)

from ...acoustics.common.messages import translatable
from ..schema import Field, Kind
from .plan_symbols import INK, generated, label, set_labels

LABEL_FIELDS = (
    Field("text", translatable("Labels"), Kind.TEXT),
    Field("look", translatable("Labels"), decimals=0),
    Field("to_x", translatable("Easting")),
    Field("to_y", translatable("Northing")),
)
_TARGET = 'make_point("to_x", "to_y")'


def style_labels(layer: QgsVectorLayer, looks: Sequence[QgsTextFormat]) -> None:
    """The field `look` is an index into `looks`; a leader line runs to `to_x` and `to_y`."""
    leader = f'if("to_x" is null, NULL, shortest_line($geometry, {_TARGET}))'
    line = QgsLineSymbol.createSimple({"color": INK, "width": "0.15"})
    dot = QgsMarkerSymbol.createSimple({"color": INK, "outline_style": "no", "size": "0.7"})
    symbol = QgsFillSymbol.createSimple({"style": "no", "outline_style": "no"})
    symbol.appendSymbolLayer(generated(leader, line, "Line"))
    symbol.appendSymbolLayer(generated(f'if("to_x" is null, NULL, {_TARGET})', dot, "Marker"))
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))
    labels = []
    for number, look in enumerate(looks):
        settings = label('"text"', look.size())
        settings.setFormat(look)
        settings.placement, settings.priority = QgsPalLayerSettings.Placement.OverPoint, 10
        settings.centroidWhole = True
        always = QgsPalLayerSettings.Property.AlwaysShow
        settings.dataDefinedProperties().setProperty(always, QgsProperty.fromValue(True))
        obstacle = settings.obstacleSettings()
        obstacle.setIsObstacle(True)
        obstacle.setFactor(2.0)
        obstacle.setType(QgsLabelObstacleSettings.ObstacleType.PolygonWhole)
        labels.append((settings, f'"look" = {number}'))
    set_labels(layer, labels)
