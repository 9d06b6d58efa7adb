"""The symbols of public roads, their junctions and source lines, and public car parks."""

from __future__ import annotations

from qgis.core import (
    QgsExpression,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsRuleBasedRenderer,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)

from ...acoustics.common.messages import tr
from ..styles.plan_symbols import INK, label, set_labels

_ROAD = "#5a5a5a"
_COUNTS = ("dtv", "m_day", "m_night", "lw_day", "lw_night")


def style_public_roads(layer: QgsVectorLayer) -> None:
    """Grey bands with their names, and red dashes where the count is still missing."""
    counts = [QgsExpression.quotedColumnRef(name) for name in _COUNTS if layer.fields().lookupField(name) >= 0]
    road = QgsLineSymbol.createSimple({"color": _ROAD, "width": "1.3", "capstyle": "flat"})
    middle = QgsLineSymbol.createSimple({"color": "white", "width": "0.2", "line_style": "dash"})
    road.appendSymbolLayer(middle.takeSymbolLayer(0))
    missing = QgsLineSymbol.createSimple({"color": "#e00000", "width": "0.8", "line_style": "dash"})
    root = QgsRuleBasedRenderer.Rule(None)
    counted = f"coalesce({', '.join([*counts, 'NULL'])}) IS NOT NULL"
    root.appendChild(QgsRuleBasedRenderer.Rule(road, filterExp=counted, label=tr("Public road")))
    root.appendChild(QgsRuleBasedRenderer.Rule(missing, filterExp="ELSE", label=tr("Road without a count")))
    layer.setRenderer(QgsRuleBasedRenderer(root))
    names = label('"name"', 7, colour=_ROAD)
    names.placement, names.dist = QgsPalLayerSettings.Placement.Line, 1
    names.lineSettings().setMergeLines(True)
    set_labels(layer, [(names, "")])


def style_public_car_parks(layer: QgsVectorLayer) -> None:
    """Hatched in the roads' grey."""
    look = {"color": _ROAD, "style": "b_diagonal", "outline_color": _ROAD, "outline_width": "0.3"}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(look)))
    set_labels(layer, [(label('"name"', 7, colour=_ROAD), "")])


def style_junctions(layer: QgsVectorLayer) -> None:
    """An amber light in a dark ring."""
    look = {"color": "#ffb000", "outline_color": INK, "outline_width": "0.6", "size": "3"}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsMarkerSymbol.createSimple(look)))


def style_source_lines(layer: QgsVectorLayer) -> None:
    """Thin lines in the sources' blue."""
    layer.setRenderer(QgsSingleSymbolRenderer(QgsLineSymbol.createSimple({"color": "#0b47b8", "width": "0.3"})))
