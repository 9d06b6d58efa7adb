"""The outputs of the emission models."""

from __future__ import annotations

from qgis.core import (
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)

from .. import compat
from .plan_symbols import label, set_labels

_RED = "#b2182b"


def style_emission(layer: QgsVectorLayer) -> None:
    names = label('"name"', 8)
    if layer.geometryType() == compat.POINT_GEOMETRY:
        symbol = QgsMarkerSymbol.createSimple({"color": _RED, "outline_color": "white", "size": "2.8"})
        names.dist = 1.5
    elif layer.geometryType() == compat.LINE_GEOMETRY:
        symbol = QgsLineSymbol.createSimple({"color": _RED, "width": "0.7"})
        names.placement = QgsPalLayerSettings.Placement.Line
    else:
        symbol = QgsFillSymbol.createSimple({"color": "214,96,77,120", "style": "b_diagonal", "outline_color": _RED})
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))
    # One label for the periods of a feature, and none for the strips of a wall.
    conditions = {"period": '$id = minimum($id, "name")', "part": "\"part\" IS NOT 'wall'"}
    condition = " AND ".join(text for field, text in conditions.items() if field in layer.fields().names())
    set_labels(layer, [(names, condition)])
