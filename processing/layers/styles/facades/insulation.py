"""The areas for sound insulation: coloured noise level ranges, and hatched further duties."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import (
    QgsFillSymbol,
    QgsLinePatternFillSymbolLayer,
    QgsLineSymbol,
    QgsPalLayerSettings,
    QgsRuleBasedRenderer,
    QgsVectorLayer,
)

from ....acoustics.common.formatting import format_number
from ....acoustics.common.messages import tr
from ....acoustics.din4109.areas import BEDROOMS, OUTDOOR_LIVING, ROOM_KINDS, VENTILATION
from ....acoustics.din4109.outdoor_level import RANGE_LIMITS, RANGES, level_range
from ...insulation.schemas import AREA_FIELDS, AREA_KINDS
from ..expressions import show_choices
from ..noise import OPACITY
from ..plan_symbols import INK, label, number, set_labels

# Those of noise maps are three similar reds where most plans lie.
RANGE_COLOURS = dict(zip(RANGES, ("#a6d96a", "#f5f07a", "#fdb863", "#f0702f", "#c71932", "#88497b", "#18558c")))


def range_class_label(level: float) -> str:
    """For the legend: the range of an outdoor level, and the level."""
    if level > RANGE_LIMITS[-1]:
        return tr("Range {range}: over {level} dB(A)").format(range=level_range(level), level=int(RANGE_LIMITS[-1]))
    return tr("Range {range}: up to {level} dB(A)").format(range=level_range(level), level=format_number(level, 0))


def style_insulation_areas(layer: QgsVectorLayer) -> None:
    """The kinds overlap, so only those of bedrooms are switched on."""
    root = QgsRuleBasedRenderer.Rule(None)
    for kind, title in AREA_KINDS.items():
        group = QgsRuleBasedRenderer.Rule(None, filterExp=f"\"kind\" = '{kind}'", label=tr(title))
        for rule in _rules(layer, kind):
            group.appendChild(rule)
        group.setActive(kind in (BEDROOMS, VENTILATION))
        root.appendChild(group)
    layer.setRenderer(QgsRuleBasedRenderer(root))
    _label(layer, ROOM_KINDS)
    show_choices(layer, AREA_FIELDS)


def style_printed_areas(layer: QgsVectorLayer, kind: str) -> None:
    """For a layer with the areas of one kind."""
    root = QgsRuleBasedRenderer.Rule(None)
    for rule in _rules(layer, kind):
        root.appendChild(rule)
    layer.setRenderer(QgsRuleBasedRenderer(root))
    if kind in ROOM_KINDS:
        _label(layer, [kind])


def _rules(layer: QgsVectorLayer, kind: str) -> list[QgsRuleBasedRenderer.Rule]:
    rules = []
    for level in sorted({feature["level"] for feature in layer.getFeatures() if feature["kind"] == kind}):
        if kind in ROOM_KINDS:
            symbol = QgsFillSymbol.createSimple(
                {"color": RANGE_COLOURS[level_range(level)], "outline_color": INK, "outline_width": "0.15"}
            )
            symbol.setOpacity(OPACITY)
            title = range_class_label(level)
        else:
            symbol = _hatched(45 if kind == VENTILATION else 135)
            title = {
                VENTILATION: tr("Bedrooms need ventilation: traffic over {level} dB(A) at night"),
                OUTDOOR_LIVING: tr("Outdoor living areas need protection: traffic over {level} dB(A) by day"),
            }[kind].format(level=format_number(level, trim=True))
        rules.append(QgsRuleBasedRenderer.Rule(symbol, filterExp=f'"level" = {level}', label=title))
    return rules


def _hatched(angle: float) -> QgsFillSymbol:
    lines = QgsLinePatternFillSymbolLayer()
    lines.setLineAngle(angle)
    lines.setDistance(3.5)
    lines.setSubSymbol(QgsLineSymbol.createSimple({"color": INK, "width": "0.12"}))
    symbol = QgsFillSymbol.createSimple({"style": "no", "outline_color": INK, "outline_width": "0.35"})
    symbol.appendSymbolLayer(lines)
    return symbol


def _label(layer: QgsVectorLayer, kinds: Sequence[str]) -> None:
    """QGIS labels only the features that a rule draws."""
    settings = label(f"""concat("outer_rng", ' (', {number('"level"')}, ')')""", 8, bold=True)
    settings.placement, settings.labelPerPart = QgsPalLayerSettings.Placement.Horizontal, True
    settings.thinningSettings().setMinimumFeatureSize(8)
    set_labels(layer, [(settings, f'"kind" in ({", ".join(map(repr, kinds))})')])
