"""The parts into which sources are cut."""

from __future__ import annotations

from qgis.core import QgsFillSymbol, QgsLineSymbol, QgsMarkerSymbol, QgsSingleSymbolRenderer, QgsVectorLayer

_COLOUR = "#7b1fa2"


def style_part_centres(layer: QgsVectorLayer) -> None:
    symbol = QgsMarkerSymbol.createSimple({"color": _COLOUR, "size": "1", "outline_style": "no"})
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))


def style_line_parts(layer: QgsVectorLayer) -> None:
    """A short gap at each end shows where one part stops and the next starts."""
    look = {"color": _COLOUR, "width": "0.5", "capstyle": "flat"}
    symbol = QgsLineSymbol.createSimple({**look, "trim_distance_start": "0.2", "trim_distance_end": "0.2"})
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))


def style_area_parts(layer: QgsVectorLayer) -> None:
    symbol = QgsFillSymbol.createSimple({"color": "123,31,162,35", "outline_color": _COLOUR, "outline_width": "0.15"})
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))
