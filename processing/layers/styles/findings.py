"""The findings of the model check."""

from __future__ import annotations

from qgis.core import QgsCategorizedSymbolRenderer, QgsMarkerSymbol, QgsRendererCategory, QgsVectorLayer

from ..results.model_check import FINDING_FIELDS, SEVERITY

_MARKERS = {
    "error": ("circle", "#d7191c", "4"),
    "warning": ("triangle", "#fdae21", "4"),
    "note": ("square", "#2b83ba", "2"),
}


def style_findings(layer: QgsVectorLayer) -> None:
    categories = []
    for key, label in SEVERITY.labels().items():
        shape, colour, size = _MARKERS[key]
        symbol = QgsMarkerSymbol.createSimple({"name": shape, "color": colour, "size": size, "outline_color": "white"})
        categories.append(QgsRendererCategory(key, symbol, label))
    layer.setRenderer(QgsCategorizedSymbolRenderer(SEVERITY.name, categories))
    layer.setDisplayExpression('"message"')
    for field in FINDING_FIELDS:
        layer.setFieldAlias(layer.fields().lookupField(field.name), field.title())
