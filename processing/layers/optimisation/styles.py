"""The looks of candidate lines and of sized walls."""

from __future__ import annotations

from qgis.core import QgsLineSymbol, QgsPalLayerSettings, QgsRuleBasedRenderer, QgsSingleSymbolRenderer, QgsVectorLayer

from ..styles.plan_symbols import label, set_labels

_WALL = "#a3156b"


def style_candidates(layer: QgsVectorLayer) -> None:
    look = {"color": _WALL, "width": "0.5", "line_style": "dash"}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsLineSymbol.createSimple(look)))


def style_sized_walls(layer: QgsVectorLayer) -> None:
    """Draw each segment with its height. Of several plans, only the cheapest is drawn."""
    shown = 'coalesce("plan", 1) = 1' if layer.fields().lookupField("plan") >= 0 else ""
    look = {"color": _WALL, "width": "1.2", "capstyle": "flat"}
    renderer = QgsRuleBasedRenderer(QgsLineSymbol.createSimple(look))
    renderer.rootRule().children()[0].setFilterExpression(shown)
    layer.setRenderer(renderer)
    settings = label("format_number(\"height\", 1) || ' m'", 7, colour=_WALL)
    settings.placement, settings.dist = QgsPalLayerSettings.Placement.Line, 1
    set_labels(layer, [(settings, shown)])
