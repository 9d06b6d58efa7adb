"""Paths coloured by their kind, the wider and the more opaque the more they bring to their receiver."""

from __future__ import annotations

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFeatureRequest,
    QgsLineSymbol,
    QgsProperty,
    QgsRendererCategory,
    QgsSymbolLayer,
    QgsVectorLayer,
)

from ...acoustics.messages import tr
from ..paths_output import PATH_KINDS

# Told apart also by those who confuse red and green.
PATH_COLOURS = {"direct": "#d55e00", "top": "#e69f00", "left": "#009e73", "right": "#56b4e9", "reflection": "#5d3a9b"}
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
