"""Streets and land use, as a background for a model."""

from __future__ import annotations

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRendererCategory,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)

from ...acoustics.rating.area_types import area_type_choices
from .plan_symbols import label, set_labels

# Pale versions of the Planzeichenverordnung's red for housing, brown for mixed use, grey for commerce, and green.
_LAND_USE = {"WR": "#f3c9c4", "WA": "#f9dcd6", "MD": "#e8d5b5", "MI": "#dcc6ab", "GE": "#e2e2e2", "PARK": "#bfe0ac"}


def style_land_use(layer: QgsVectorLayer) -> None:
    titles = area_type_choices()
    categories = [
        QgsRendererCategory(key, QgsFillSymbol.createSimple({"color": colour, "outline_style": "no"}), titles[key])
        for key, colour in _LAND_USE.items()
    ]
    layer.setRenderer(QgsCategorizedSymbolRenderer("area_type", categories))


def style_streets(layer: QgsVectorLayer) -> None:
    """Draw streets to scale, from centre lines with a `width` in metres."""
    symbol = QgsLineSymbol()
    symbol.deleteSymbolLayer(0)
    for level, (colour, width) in enumerate((("#8c8c8c", '"width" + 1.2'), ("white", '"width"'))):
        look = {"color": colour, "line_width_unit": "MapUnit", "capstyle": "flat", "joinstyle": "round"}
        stroke = QgsLineSymbol.createSimple(look)
        stroke.setDataDefinedWidth(QgsProperty.fromExpression(width))
        symbol.appendSymbolLayer(stroke.takeSymbolLayer(0))
        symbol.symbolLayer(level).setRenderingPass(level)
    renderer = QgsSingleSymbolRenderer(symbol)
    renderer.setUsingSymbolLevels(True)
    layer.setRenderer(renderer)
    names = label('"name"', 6.5)
    names.placement, names.priority = QgsPalLayerSettings.Placement.Curved, 1
    set_labels(layer, [(names, "")])
