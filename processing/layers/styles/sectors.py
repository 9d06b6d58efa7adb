"""Sectors as a zoning plan draws them: dash-dotted rays with their angles, a lettered rim and the reference point."""

from __future__ import annotations

from qgis.core import (
    QgsFillSymbol,
    QgsGeometryGeneratorSymbolLayer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsSymbolLayer,
    QgsVectorLayer,
)

from ...acoustics.messages import tr
from .plan_symbols import INK, filled, label, number, set_labels

_BLUE = "#1f4e8c"
_REFERENCE = 'make_point("ref_x", "ref_y")'
_RADIUS = f"hausdorff_distance($geometry, {_REFERENCE})"
_WIDTH = 'coalesce(nullif(("to_deg" - "from_deg" + 720) % 360, 0), 360)'
# A ray that two sectors share is drawn once, so that its dashes stay dashes and its angle is not doubled.
_BY_REFERENCE = """group_by:=concat("ref_x", ' ', "ref_y")"""
_END_IS_FREE = f'not array_contains(array_agg("from_deg" % 360, {_BY_REFERENCE}), "to_deg" % 360)'
_IS_FIRST = f"$id = minimum($id, {_BY_REFERENCE})"


def style_sectors(layer: QgsVectorLayer) -> None:
    rim = QgsFillSymbol.createSimple({"color": "31,78,140,45", "outline_color": _BLUE, "outline_width": "0.25"})
    ray = QgsLineSymbol.createSimple({"color": _BLUE, "width": "0.45", "line_style": "dash dot", "capstyle": "flat"})
    mark = QgsMarkerSymbol.createSimple({"color": "white", "outline_color": INK, "outline_width": "0.4", "size": "3.6"})
    cross = QgsMarkerSymbol.createSimple({"name": "cross", "outline_color": INK, "outline_width": "0.3", "size": "6"})
    mark.appendSymbolLayer(cross.takeSymbolLayer(0))
    start, end = (f"make_line({_REFERENCE}, {_towards(angle, 1.0)})" for angle in ('"from_deg"', '"to_deg"'))

    # Generated geometries show nothing in a legend, so there, and only there, a plain outline stands for them.
    symbol = QgsFillSymbol.createSimple(
        {"style": "no", "outline_color": _BLUE, "outline_width": "0.45", "outline_style": "dash dot"}
    )
    symbol.symbolLayer(0).setDataDefinedProperty(
        QgsSymbolLayer.Property.PropertyLayerEnabled, QgsProperty.fromExpression('"ref_x" is null')
    )
    for expression, drawn, kind in (
        (f"difference($geometry, buffer({_REFERENCE}, 0.975 * {_RADIUS}, 90))", rim, "Fill"),
        (f"if({_WIDTH} < 360, if({_END_IS_FREE}, collect_geometries({start}, {end}), {start}), NULL)", ray, "Line"),
        (_REFERENCE, mark, "Marker"),
    ):
        symbol.appendSymbolLayer(_generated(expression, drawn, kind))
    symbol.setClipFeaturesToExtent(False)
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))
    set_labels(
        layer,
        [
            (_sector_label(layer), ""),
            (_angle_label('"from_deg"'), f"{_WIDTH} < 360"),
            (_angle_label('"to_deg"'), f"{_WIDTH} < 360 and {_END_IS_FREE}"),
            (_reference_label(), _IS_FIRST),
        ],
    )


def _towards(angle: str, share: float) -> str:
    return f"project({_REFERENCE}, {share} * {_RADIUS}, radians({angle}))"


def _generated(expression: str, symbol: QgsSymbol, kind: str) -> QgsGeometryGeneratorSymbolLayer:
    generator = QgsGeometryGeneratorSymbolLayer.create({"geometryModifier": expression, "SymbolType": kind})
    generator.setSubSymbol(symbol)
    return generator


def _sector_label(layer: QgsVectorLayer) -> QgsPalLayerSettings:
    text = filled(
        tr("Sector {name}\n+{day} / +{night} dB"),
        day=number('"add_day"'),
        night=number('"add_night"'),
        name="""concat("sector", '')""",
    )
    if layer.fields().lookupField("plots") >= 0:
        text = f"""concat({text}, '\\n' || nullif("plots", ''))"""
    settings = label(text, 9, bold=True, frame=_BLUE, at=_towards(f'"from_deg" + {_WIDTH} / 2', 0.86))
    settings.priority = 10
    return settings


def _angle_label(angle: str) -> QgsPalLayerSettings:
    settings = label(f"{number(angle + ' % 360')} || '°'", 8, frame="white", at=_towards(angle, 0.9875))
    settings.priority = 9
    return settings


def _reference_label() -> QgsPalLayerSettings:
    """In the corner beside the circle, since the plots' labels need the centre."""
    key = tr("⊕ Reference point\nE {east}, N {north}\nLevels: day / night")
    text = filled(key, east=number('"ref_x"'), north=number('"ref_y"'))
    return label(text, 7.5, frame=INK, at=_towards("139", 1.2))
