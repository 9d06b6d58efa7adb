"""The lines and lettering that the layers of a contingent plan share."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import (
    QgsExpression,
    QgsGeometryGeneratorSymbolLayer,
    QgsPalLayerSettings,
    QgsRuleBasedLabeling,
    QgsSymbol,
    QgsTextBackgroundSettings,
    QgsTextFormat,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSizeF
from qgis.PyQt.QtGui import QColor, QFont

from .expressions import number_expression

INK = "#1a1a1a"


def number(expression: str) -> str:
    """An expression for a number without trailing zeros or thousands separators."""
    return number_expression(expression, trim=True)


def filled(template: str, **expressions: str) -> str:
    """An expression for a translated text whose {placeholders} are replaced by the values of expressions."""
    result = QgsExpression.quotedString(template)
    for name, expression in expressions.items():
        result = f"replace({result}, '{{{name}}}', {expression})"
    return result


def label(
    expression: str, size: float, *, bold: bool = False, frame: str | None = None, colour: str = INK
) -> QgsPalLayerSettings:
    """Centred text in a white box with a `frame` of that colour, or with a halo."""
    text = QgsTextFormat()
    font = QFont(text.font())
    font.setBold(bold)
    text.setFont(font)
    text.setSize(size)
    text.setColor(QColor(colour))
    if frame is None:
        text.buffer().setEnabled(True)
        text.buffer().setSize(0.8)
    else:
        box = QgsTextBackgroundSettings()
        box.setEnabled(True)
        box.setSize(QSizeF(1.0, 0.5))
        box.setFillColor(QColor("white"))
        box.setStrokeColor(QColor(frame))
        box.setStrokeWidth(0.2)
        text.setBackground(box)
    settings = QgsPalLayerSettings()
    settings.setFormat(text)
    settings.fieldName, settings.isExpression = expression, True
    settings.multilineAlign = QgsPalLayerSettings.MultiLineAlign.MultiCenter
    settings.obstacleSettings().setIsObstacle(False)
    return settings


def generated(expression: str, symbol: QgsSymbol, kind: str) -> QgsGeometryGeneratorSymbolLayer:
    """A symbol layer that draws the geometry of an expression. `kind` is Marker, Line or Fill."""
    generator = QgsGeometryGeneratorSymbolLayer.create({"geometryModifier": expression, "SymbolType": kind})
    generator.setSubSymbol(symbol)
    return generator


def set_labels(layer: QgsVectorLayer, labels: Sequence[tuple[QgsPalLayerSettings, str]]) -> None:
    """Each label with the filter for the features that get it."""
    root = QgsRuleBasedLabeling.Rule(None)
    for settings, condition in labels:
        root.appendChild(QgsRuleBasedLabeling.Rule(settings, filterExp=condition))
    layer.setLabeling(QgsRuleBasedLabeling(root))
    layer.setLabelsEnabled(True)
