"""The classes of a map of levels, of differences or of excesses, and the styles of their bands and lines."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsColorRampShader,
    QgsFillSymbol,
    QgsLinePatternFillSymbolLayer,
    QgsLineSymbol,
    QgsPalLayerSettings,
    QgsRasterLayer,
    QgsRendererCategory,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import tr
from .. import compat
from ..rasters.reader import DIFFERENCE, EXCESS
from .expressions import number_expression
from .noise import NOISE_CLASSES, OPACITY, noise_colour, style_noise_raster
from .plan_symbols import INK, filled, label, set_labels
from .rating import show_verdicts
from .site import style_zones

# The upper limit of each class, and its colour.
_SCALES = {
    DIFFERENCE: {
        -10: "#08519c", -5: "#3182bd", -3: "#6baed6", -1: "#c6dbef", 1: "#f0f0f0",
        3: "#fdd0a2", 5: "#fd8d3c", 10: "#d7301f", math.inf: "#7f0000",
    },
    EXCESS: {0: "#b7dcae", 3: "#fed976", 6: "#fd8d3c", 10: "#d7301f", math.inf: "#7f0000"},
}  # fmt: skip


class MapClass(NamedTuple):
    """The label and colour of one class of a map."""

    label: str
    colour: str


def usual_limits(quantity: str) -> list[float]:
    return list(_SCALES.get(quantity) or [each.upper for each in NOISE_CLASSES])[:-1]


def map_class(quantity: str, lower: float | None, upper: float | None) -> MapClass:
    """The class of the values over `lower` and up to `upper`."""
    if quantity == EXCESS and upper == 0:
        text = tr("limit kept")
    elif lower is None:
        text = tr("up to {upper} {unit}")
    else:
        text = tr("over {lower} {unit}") if upper is None else tr("over {lower} to {upper} {unit}")
    low, high = (format_number(end, 2, trim=True, signed=quantity == DIFFERENCE) for end in (lower, upper))
    value = upper if upper is not None else (lower or 0) + 0.01
    scale = _SCALES.get(quantity)
    colour = next(scale[limit] for limit in scale if value <= limit) if scale else noise_colour(value)
    return MapClass(text.format(lower=low, upper=high, unit="dB" if quantity else "dB(A)"), colour)


def style_grid(layer: QgsRasterLayer, quantity: str, bands: Sequence[str]) -> None:
    """Colour a raster by its day's band."""
    style_noise_raster(layer, next((number for number, name in enumerate(bands, 1) if name.endswith("_day")), 1))
    if quantity:
        limits = usual_limits(quantity)
        classes = [map_class(quantity, *ends) for ends in zip([None, *limits], [*limits, None])]
        shader = layer.renderer().shader().rasterShaderFunction()
        shader.setColorRampItemList(
            [
                QgsColorRampShader.ColorRampItem(upper, QColor(each.colour), each.label)
                for upper, each in zip(_SCALES[quantity], classes)
            ]
        )
        provider = layer.dataProvider()
        if quantity == EXCESS:  # it jumps at the border of a zone
            provider.setZoomedInResamplingMethod(provider.ResamplingMethod.Nearest)
        layer.emitStyleChanged()


def style_bands(layer: QgsVectorLayer) -> None:
    categories = []
    for band in layer.getFeatures():
        symbol = QgsFillSymbol.createSimple({"color": band["colour"], "outline_style": "no"})
        symbol.setOpacity(OPACITY)
        categories.append(QgsRendererCategory(band["label"], symbol, band["label"]))
    layer.setRenderer(QgsCategorizedSymbolRenderer("label", categories))


def style_level_lines(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(QgsLineSymbol.createSimple({"color": "#333333", "width": "0.15"})))
    settings = label(number_expression('"level"', 2, trim=True), 6.5)
    settings.placement = QgsPalLayerSettings.Placement.Line
    settings.lineSettings().setPlacementFlags(compat.LABEL_ON_LINE)
    settings.repeatDistance = 110
    settings.thinningSettings().setMinimumFeatureSize(22)
    settings.priority = 1
    set_labels(layer, [(settings, "")])


def style_conflict_zones(layer: QgsVectorLayer) -> None:
    style_zones(layer)
    note = filled(tr("only {share} % calculated"), share=number_expression('"covered"', 0))
    for rule in layer.labeling().rootRule().children():
        name = rule.settings().fieldName if layer.fields().lookupField("area_type") >= 0 else "NULL"
        rule.settings().fieldName = f"trim(concat({name}, if(covered < 100, '\\n' || {note}, '')))"
    show_verdicts(layer)


def style_gaps(layer: QgsVectorLayer) -> None:
    """Hatch the areas that were not calculated. No class of levels is hatched, and it survives a photocopy."""
    hatching = QgsLinePatternFillSymbolLayer()
    hatching.setLineAngle(45)
    hatching.setDistance(1.4)
    hatching.setSubSymbol(QgsLineSymbol.createSimple({"color": INK, "width": "0.18"}))
    symbol = QgsFillSymbol.createSimple({"style": "no", "outline_color": INK, "outline_width": "0.18"})
    symbol.appendSymbolLayer(hatching)
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))
