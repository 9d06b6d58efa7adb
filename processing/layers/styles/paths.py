"""The protocol on the map: paths by their kind and share, and the parts into which sources are cut."""

from __future__ import annotations

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFeatureRequest,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsProperty,
    QgsRendererCategory,
    QgsSingleSymbolRenderer,
    QgsSymbolLayer,
    QgsVectorLayer,
)

from ...acoustics.common.messages import tr
from ..results.paths import PATH_KINDS

# Told apart also by those who confuse red and green.
PATH_COLOURS = {"direct": "#d55e00", "top": "#e69f00", "left": "#009e73", "right": "#56b4e9", "reflection": "#5d3a9b"}
_PART_COLOUR = "#7b1fa2"
_WIDTH = '0.1 + 0.12 * sqrt("share")'
_OPACITY = 'min(255, 50 + 150 * sqrt("share"))'


def style_paths(layer: QgsVectorLayer) -> None:
    categories = []
    for kind, colour in PATH_COLOURS.items():
        symbol = QgsLineSymbol.createSimple({"color": colour, "width": "0.5", "joinstyle": "round"})
        for name, expression in (
            (QgsSymbolLayer.Property.PropertyStrokeWidth, _WIDTH),
            (QgsSymbolLayer.Property.PropertyStrokeColor, f"set_color_part('{colour}', 'alpha', {_OPACITY})"),
        ):
            symbol.symbolLayer(0).setDataDefinedProperty(name, QgsProperty.fromExpression(expression))
        categories.append(QgsRendererCategory(kind, symbol, tr(PATH_KINDS[kind])))
    renderer = QgsCategorizedSymbolRenderer("kind", categories)
    renderer.setOrderBy(QgsFeatureRequest.OrderBy([QgsFeatureRequest.OrderByClause('"share"')]))
    renderer.setOrderByEnabled(True)
    layer.setRenderer(renderer)


def style_part_centres(layer: QgsVectorLayer) -> None:
    symbol = QgsMarkerSymbol.createSimple({"color": _PART_COLOUR, "size": "1", "outline_style": "no"})
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))


def style_line_parts(layer: QgsVectorLayer) -> None:
    """A short gap at each end shows where one part stops and the next starts."""
    look = {"color": _PART_COLOUR, "width": "0.5", "capstyle": "flat"}
    symbol = QgsLineSymbol.createSimple({**look, "trim_distance_start": "0.2", "trim_distance_end": "0.2"})
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))


def style_area_parts(layer: QgsVectorLayer) -> None:
    symbol = QgsFillSymbol.createSimple(
        {"color": "123,31,162,35", "outline_color": _PART_COLOUR, "outline_width": "0.15"}
    )
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))
