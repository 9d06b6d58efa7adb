"""The symbols of enclosures, their openings, berms and the lines of vertical maps."""

from __future__ import annotations

from qgis.core import (
    QgsFillSymbol,
    QgsGeometryGeneratorSymbolLayer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsProperty,
    QgsSingleSymbolRenderer,
    QgsSymbolLayer,
    QgsVectorLayer,
)

from .schemas import BERMS

_ENCLOSURE, _EARTH = "#a34a00", "#6b5a24"


def style_enclosures(layer: QgsVectorLayer) -> None:
    """Draw enclosures hatched, so that the sources inside stay visible."""
    look = {"style": "b_diagonal", "color": "163,74,0,150", "outline_color": _ENCLOSURE, "outline_width": "0.6"}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple({**look, "joinstyle": "miter"})))


def style_openings(layer: QgsVectorLayer) -> None:
    """Draw gates as filled squares, and open sides as white ones."""
    look = {"name": "square", "color": "white", "outline_color": _ENCLOSURE, "outline_width": "0.4", "size": "2.6"}
    symbol = QgsMarkerSymbol.createSimple(look)
    colour = f"""if(coalesce("r_w" > 0, "element" <> 'open', false), '{_ENCLOSURE}', 'white')"""
    fill = QgsSymbolLayer.Property.PropertyFillColor
    symbol.symbolLayer(0).setDataDefinedProperty(fill, QgsProperty.fromExpression(colour))
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))


def style_berms(layer: QgsVectorLayer) -> None:
    """Draw the crest, the foot as it is on level ground, and a wall on top as a black line."""
    crest, slope = (f'coalesce("{name}", {BERMS.field(name).default})' for name in ("crest", "slope"))
    symbol = QgsLineSymbol.createSimple({"color": _EARTH, "width": "0.2", "capstyle": "flat"})
    for name, values in (("PropertyStrokeWidth", "0.8, 0.2"), ("PropertyStrokeColor", f"'black', '{_EARTH}'")):
        look = QgsProperty.fromExpression(f'if("wall_h" > 0, {values})')
        symbol.symbolLayer(0).setDataDefinedProperty(getattr(QgsSymbolLayer.Property, name), look)
    for reach in (f"{crest} / 2", f'{crest} / 2 + {slope} * coalesce("height", 0)'):
        band = QgsGeometryGeneratorSymbolLayer.create(
            {"geometryModifier": f"buffer($geometry, {reach})", "SymbolType": "Fill"}
        )
        band.setSubSymbol(
            QgsFillSymbol.createSimple({"color": "170,150,70,110", "outline_color": _EARTH, "outline_width": "0.15"})
        )
        symbol.insertSymbolLayer(0, band)
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))


def style_berm_lines(layer: QgsVectorLayer) -> None:
    """Draw berms as broad lines, as a print map does, which reads no dimensions."""
    symbol = QgsLineSymbol.createSimple({"color": _EARTH, "width": "1.8"})
    symbol.appendSymbolLayer(QgsLineSymbol.createSimple({"color": "#d5c88f", "width": "1.4"}).takeSymbolLayer(0))
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))


def style_section_lines(layer: QgsVectorLayer) -> None:
    look = {"color": "#c71932", "width": "0.4", "line_style": "dash dot"}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsLineSymbol.createSimple(look)))
