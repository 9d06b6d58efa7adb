"""The colours of noise maps, in the 5 dB classes of DIN 18005-2:1991."""

from __future__ import annotations

import math
from dataclasses import dataclass

from qgis.core import (
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsRasterLayer,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtGui import QColor

from ...acoustics.common.messages import tr

OPACITY = 0.7


@dataclass(frozen=True)
class NoiseClass:
    """Levels above `lower`, up to and including `upper`."""

    lower: float
    upper: float
    colour: str

    def label(self) -> str:
        if math.isinf(self.lower):
            return tr("up to {upper} dB(A)").format(upper=self.upper)
        if math.isinf(self.upper):
            return tr("over {lower} dB(A)").format(lower=self.lower)
        return tr("over {lower} to {upper} dB(A)").format(lower=self.lower, upper=self.upper)


# The standard names the colours; these are screen values for the names.
_COLOURS = {
    "light green": "#b7ce8e",
    "green": "#1d8435",
    "dark green": "#0e4c3c",
    "yellow": "#ecd721",
    "ochre": "#9f6f2c",
    "orange": "#ef7926",
    "vermilion": "#c71932",
    "carmine": "#8d1a27",
    "purple": "#88497b",
    "blue": "#18558c",
    "dark blue": "#134367",
}
_BOUNDS = (-math.inf, *range(35, 85, 5), math.inf)
NOISE_CLASSES = tuple(map(NoiseClass, _BOUNDS, _BOUNDS[1:], _COLOURS.values()))


def noise_colour(level: float) -> str:
    return next(entry.colour for entry in NOISE_CLASSES if level <= entry.upper)


def style_noise_raster(layer: QgsRasterLayer, band: int = 1) -> None:
    classes = QgsColorRampShader(_BOUNDS[1], _BOUNDS[-2], None, QgsColorRampShader.Type.Discrete)
    classes.setColorRampItemList(
        [QgsColorRampShader.ColorRampItem(entry.upper, QColor(entry.colour), entry.label()) for entry in NOISE_CLASSES]
    )
    legend = QgsColorRampLegendNodeSettings()
    legend.setUseContinuousLegend(False)
    classes.setLegendSettings(legend)
    shader = QgsRasterShader()
    shader.setRasterShaderFunction(classes)
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), band, shader)
    renderer.setOpacity(OPACITY)
    layer.setRenderer(renderer)
