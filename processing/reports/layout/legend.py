"""A layout's legend: only what the map shows, wrapped and sized to its panel."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import (
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsLayerTreeLayer,
    QgsLayout,
    QgsLayoutItemLegend,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsLegendSymbolItem,
    QgsMapLayerLegendUtils,
    QgsRenderContext,
    QgsSymbol,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QRectF, QSizeF

from ...acoustics.common.messages import InputError, tr
from ...layers import compat
from ..document.typesetting import Face
from .items import place, sized_font, wrapped
from .sheet import SheetLayer

_BREAK = "\u2028"
_SYMBOL_WIDTH, _GAP, _COLUMN_GAP, _LEADING = 6.0, 2.0, 6.0, 0.6
_SIZES = (8.0, 7.5, 7.0, 6.5, 6.0, 5.5, 5.0)
_Style = QgsLegendStyle.Style


def add_legend(
    layout: QgsLayout, layers: Sequence[SheetLayer], area: QRectF, columns: int, largest: float
) -> QgsLayoutItemLegend:
    legend = QgsLayoutItemLegend(layout)
    legend.setAutoUpdateModel(False)
    legend.setTitle(tr("Legend"))
    legend.setWrapString(_BREAK)
    legend.setBackgroundEnabled(False)
    legend.setBoxSpace(0)
    legend.setColumnCount(columns)
    legend.setColumnSpace(_COLUMN_GAP)
    legend.setSymbolWidth(_SYMBOL_WIDTH)
    shown = [(entry, _used_classes(entry)) for entry in layers if entry.in_legend]
    text_width = (area.width() + _COLUMN_GAP) / columns - _SYMBOL_WIDTH - _GAP - _COLUMN_GAP
    for points in _SIZES[_SIZES.index(largest) :]:
        _set_type(legend, points)
        legend.model().rootGroup().removeAllChildren()
        for entry, classes in sorted(shown, key=lambda each: each[0].is_scale or each[0].is_titled):
            if classes:
                _add_layer(legend, entry, classes, Face(points), text_width)
        if legend_size(legend).height() <= area.height():
            break
    else:
        raise InputError(tr("The legend has no room. Shorten the title block's texts or choose a larger paper."))
    legend.setResizeToContents(False)
    place(layout, legend, area, "legend")
    return legend


def legend_size(legend: QgsLayoutItemLegend) -> QSizeF:
    return QgsLegendRenderer(legend.model(), legend.legendSettings()).minimumSize()


def _set_type(legend: QgsLayoutItemLegend, points: float) -> None:
    compat.set_legend_font(legend, _Style.Title, sized_font(points + 1.5, bold=True), _LEADING)
    compat.set_legend_font(legend, _Style.Subgroup, sized_font(points, bold=True), _LEADING)
    compat.set_legend_font(legend, _Style.SymbolLabel, sized_font(points), _LEADING)
    legend.setSymbolHeight(0.4 * points)
    for style, side, margin in (
        (_Style.Title, QgsLegendStyle.Side.Bottom, 1.5),
        (_Style.Subgroup, QgsLegendStyle.Side.Top, 0.35 * points),
        (_Style.Symbol, QgsLegendStyle.Side.Top, 0.3 * points - 1.2),
        (_Style.SymbolLabel, QgsLegendStyle.Side.Left, _GAP),
    ):
        legend.setStyleMargin(style, side, margin)


def _used_classes(entry: SheetLayer) -> dict[int, str]:
    """The labels of the layer's legend entries that have a feature, by position."""
    layer = entry.layer
    if not isinstance(layer, QgsVectorLayer) or layer.renderer() is None:
        return {}
    renderer = layer.renderer().clone()
    items = layer.renderer().legendSymbolItems()
    used = {item.ruleKey() for item in items}
    if len(items) > 1 and not entry.is_scale:
        context = QgsRenderContext()
        context.setExpressionContext(QgsExpressionContext(QgsExpressionContextUtils.globalProjectLayerScopes(layer)))
        renderer.startRender(context, layer.fields())
        used = set()
        for feature in layer.getFeatures():
            context.expressionContext().setFeature(feature)
            used.update(renderer.legendKeysForFeature(feature, context))
        renderer.stopRender(context)
    return {index: item.label() or layer.name() for index, item in enumerate(items) if item.ruleKey() in used}


def _add_layer(
    legend: QgsLayoutItemLegend, entry: SheetLayer, classes: dict[int, str], face: Face, width: float
) -> None:
    node: QgsLayerTreeLayer = legend.model().rootGroup().addLayer(entry.layer)
    has_title = entry.is_scale or entry.is_titled
    QgsLegendRenderer.setNodeLegendStyle(node, _Style.Subgroup if has_title else _Style.Hidden)
    title = wrapped(entry.layer.name(), Face(face.points, bold=True), width + _SYMBOL_WIDTH)
    if has_title:
        node.setCustomProperty("legend/title-label", _BREAK.join(title))
    QgsMapLayerLegendUtils.setLegendNodeOrder(node, list(classes))
    for index, label in classes.items():
        text = _BREAK.join(wrapped(label, face, width))
        QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, index, text)
        if len(classes) == 1 and not has_title:
            # QGIS labels a layer's only entry with the layer's title.
            node.setCustomProperty("legend/title-label", text)
        symbol = _without_generators(entry.layer.renderer().legendSymbolItems(), index)
        if symbol is not None:
            QgsMapLayerLegendUtils.setLegendNodeCustomSymbol(node, index, symbol)
    legend.model().refreshLayerLegend(node)


def _without_generators(items: Sequence[QgsLegendSymbolItem], index: int) -> QgsSymbol | None:
    """A legend item's symbol without its geometry generators.

    Generated geometries, such as the rays and the reference point of sectors, would pile up in one patch.
    """
    symbol = items[index].symbol().clone()
    generators = [
        n for n in range(symbol.symbolLayerCount()) if symbol.symbolLayer(n).layerType() == "GeometryGenerator"
    ]
    for number in reversed(generators):
        symbol.deleteSymbolLayer(number)
    return symbol if generators and symbol.symbolLayerCount() else None
