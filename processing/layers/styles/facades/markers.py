"""Façade points as discs in the colour of their level, with its whole decibels inside."""

from __future__ import annotations

import math
from collections.abc import Iterable

from qgis.core import (
    QgsExpression,
    QgsFeatureRequest,
    QgsFontMarkerSymbolLayer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRuleBasedRenderer,
    QgsSimpleLineCallout,
    QgsSymbolLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor, QFont

from ....acoustics.common.messages import tr
from ....acoustics.din4109.outdoor_level import RANGE_LIMITS
from ....acoustics.rating.verdicts import FAILING, PASSING
from ...results.facade_markers import rounded_field
from ..noise import NOISE_CLASSES, NoiseClass
from ..plan_symbols import INK, label, set_labels
from .insulation import RANGE_COLOURS, range_class_label

_DISC, _RING, _OUTWARDS = 3.7, 4.2, 2.1  # mm
MARKER_RADIUS = _RING / 2
_REACH = _OUTWARDS + MARKER_RADIUS  # from the façade point


def marker_offset(facing: float | None) -> tuple[float, float]:
    """The millimetres east and north by which a marker stands off its façade."""
    if facing is None:
        return 0.0, 0.0
    return _OUTWARDS * math.sin(math.radians(facing)), _OUTWARDS * math.cos(math.radians(facing))


def style_markers(layer: QgsVectorLayer, level: str) -> None:
    """For a layer of `MARKER_FIELDS` that was made from the field `level`."""
    _draw(layer, '"whole"', level.startswith("outer_"), rated=level.startswith("lr_"))
    settings = label('"table"', 6.5, frame=INK)
    settings.multilineAlign = QgsPalLayerSettings.MultiLineAlign.MultiRight
    settings.dist, settings.priority = _REACH + 3, 9
    settings.placement = QgsPalLayerSettings.Placement.AroundPoint
    callout = QgsSimpleLineCallout()
    callout.setEnabled(True)
    settings.setCallout(callout)
    obstacle = label("''", 1)
    obstacle.drawLabels = False
    obstacle.obstacleSettings().setIsObstacle(True)
    set_labels(layer, [(settings, '"table" is not null'), (obstacle, "")])


def has_storeys(layer: QgsVectorLayer) -> bool:
    """Whether the layer holds receivers at façades, whose labels would bury the map."""
    if any(layer.fields().lookupField(name) < 0 for name in ("storey", "facing")):
        return False
    return bool(list(layer.getFeatures(QgsFeatureRequest(QgsExpression('"storey" is not null')).setLimit(1))))


def style_stacked_points(layer: QgsVectorLayer, level: str = "lr_day") -> None:
    """For results with a feature for each storey. The loudest is drawn last, and so is the one that is seen."""
    whole = rounded_field(level, layer.fields().names())
    rated = level.startswith("lr_")
    _draw(layer, f'"{whole}"' if whole else f'round("{level}")', level.startswith("outer_"), rated=rated)
    names = label('"name"', 7)
    names.dist = _REACH
    set_labels(layer, [(names, '"storey" is null')] if has_storeys(layer) else [])


def style_outdoor_points(layer: QgsVectorLayer) -> None:
    style_stacked_points(layer, "outer_bed")


def _draw(layer: QgsVectorLayer, whole: str, in_ranges: bool, *, rated: bool) -> None:
    root = QgsRuleBasedRenderer.Rule(None)

    def add(symbol: QgsMarkerSymbol, condition: str, title: str) -> None:
        if layer.fields().lookupField("facing") >= 0:
            outwards = f'array({_OUTWARDS} * sin(radians("facing")), -{_OUTWARDS} * cos(radians("facing")))'
            offset = f'if("facing" is null, array(0, 0), {outwards})'
            for part in symbol.symbolLayers():
                part.setDataDefinedProperty(QgsSymbolLayer.Property.PropertyOffset, QgsProperty.fromExpression(offset))
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, filterExp=condition, label=title))

    for each in _range_classes() if in_ranges else NOISE_CLASSES:
        ends = ((">", each.lower), ("<=", each.upper))
        condition = " and ".join(f"{whole} {sign} {end}" for sign, end in ends if math.isfinite(end))
        add(_disc(each.colour, whole), condition, range_class_label(each.upper) if in_ranges else each.label())
    if rated:
        # Rings are wider than the discs, so that of any storey stays in view.
        is_open = f'"verdict" not in ({_listed(PASSING | FAILING)})'
        add(_ring({"outline_width": "0.25", "outline_style": "dot"}), is_open, tr("Verdict open"))
        add(_ring({"outline_width": "0.55"}), f'"verdict" in ({_listed(FAILING)})', tr("Exceeded"))
        harm = [f'"{name}" = 1' for name in ("harm", "harm_day", "harm_night") if layer.fields().lookupField(name) >= 0]
        if harm:
            square = _ring({"name": "square", "outline_width": "0.55", "joinstyle": "miter"})
            add(square, " or ".join(harm), tr("Threshold of harm to health reached"))
    renderer = QgsRuleBasedRenderer(root)
    renderer.setOrderBy(QgsFeatureRequest.OrderBy([QgsFeatureRequest.OrderByClause(whole, True, True)]))
    renderer.setOrderByEnabled(True)
    layer.setRenderer(renderer)


def _range_classes() -> list[NoiseClass]:
    return list(map(NoiseClass, (-math.inf, *RANGE_LIMITS), (*RANGE_LIMITS, math.inf), RANGE_COLOURS.values()))


def _listed(keys: Iterable[str]) -> str:
    return ", ".join(map(QgsExpression.quotedString, sorted(keys)))


def _disc(colour: str, whole: str) -> QgsMarkerSymbol:
    symbol = QgsMarkerSymbol.createSimple(
        {"color": colour, "outline_color": "white", "outline_width": "0.2", "size": str(_DISC)}
    )
    digits = QgsFontMarkerSymbolLayer(QFont().family(), " ", 2.2)
    digits.setFontStyle("Bold")
    digits.setColor(QColor(INK if QColor(colour).lightness() > 130 else "white"))
    text = QgsProperty.fromExpression(f"to_string(to_int({whole}))")
    digits.setDataDefinedProperty(QgsSymbolLayer.Property.PropertyCharacter, text)
    symbol.appendSymbolLayer(digits)
    return symbol


def _ring(look: dict[str, str]) -> QgsMarkerSymbol:
    return QgsMarkerSymbol.createSimple({"color": "0,0,0,0", "outline_color": INK, "size": str(_RING), **look})
