"""Sectors as a zoning plan draws them: dash-dotted rays with their angles, a lettered rim and the reference point."""

from __future__ import annotations

from qgis.core import (
    QgsFillSymbol,
    QgsLabelLineSettings,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsSingleSymbolRenderer,
    QgsSymbolLayer,
    QgsTextFormat,
    QgsVectorLayer,
)

from ...acoustics.common.formatting import ABSENT
from ...acoustics.common.messages import tr
from .. import compat
from .expressions import is_first_of, none_of, values_of
from .plan_symbols import filled, generated, label, number, set_labels

RIM = 1.8  # millimetres, along the frame of a print map

_BLUE = "#1f4e8c"
_REFERENCE = 'make_point("ref_x", "ref_y")'
_RADIUS = f"hausdorff_distance($geometry, {_REFERENCE})"
_WIDTH = 'coalesce(nullif(("to_deg" - "from_deg" + 720) % 360, 0), 360)'
_MIDDLE = f'"from_deg" + {_WIDTH} / 2'
_REFERENCE_KEY = """concat("ref_x", ' ', "ref_y")"""
_START_KEY, _END_KEY = (f"""concat({_REFERENCE_KEY}, ' ', "{angle}" % 360)""" for angle in ("from_deg", "to_deg"))


def style_sectors(layer: QgsVectorLayer) -> None:
    """Draw sectors for the map canvas. The labels slide along their rays, and so stay in view as one zooms in."""
    symbol = _symbol(f"difference($geometry, buffer({_REFERENCE}, 0.975 * {_RADIUS}, 90))", _RADIUS)
    symbol.appendSymbolLayer(generated(_REFERENCE, _reference_mark(), "Marker"))
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))
    labels = [(_on_ray(*sector_text(layer), _MIDDLE, 0.8), ""), (_reference_label(), is_first_sector(layer))]
    for angle, condition in (('"from_deg"', ""), ('"to_deg"', f" and {end_is_free(layer)}")):
        text = f"{number(angle + ' % 360')} || '°'"
        labels.append((_on_ray(text, angle_format(), angle, 0.95), f"{_WIDTH} < 360{condition}"))
    set_labels(layer, labels)


def style_printed_sectors(layer: QgsVectorLayer) -> None:
    """A sector has no outer end, so on a sheet its rays and rim reach the frame. The sheet places the labels."""
    reach = f"1.1 * hausdorff_distance(@map_extent, {_REFERENCE})"
    band = f"difference(@map_extent, buffer(@map_extent, -{RIM / 1000} * @map_scale))"
    corner = f'project({_REFERENCE}, {reach}, radians("from_deg" + {_WIDTH} * @element / 36))'
    arc = f"array_foreach(generate_series(0, 36), {corner})"
    wedge = f"make_polygon(make_line(array_cat(array({_REFERENCE}), {arc}, array({_REFERENCE}))))"
    layer.setRenderer(
        QgsSingleSymbolRenderer(_symbol(f"if({_WIDTH} < 360, intersection({band}, {wedge}), {band})", reach))
    )


def style_reference_points(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(_reference_mark(4.6)))
    set_labels(layer, [(label('"name"', 7), "")])


def end_is_free(layer: QgsVectorLayer) -> str:
    """Return the condition that no sector starts where this one ends, so that an angle is labelled once."""
    return none_of(_END_KEY, values_of(layer, _START_KEY))


def is_first_sector(layer: QgsVectorLayer) -> str:
    """Return a condition for one sector of each reference point."""
    return is_first_of(layer, _REFERENCE_KEY, _START_KEY)


def sector_text(layer: QgsVectorLayer) -> tuple[str, QgsTextFormat]:
    """The expression and the format of a sector's label."""
    text = filled(
        tr("Sector {name}\n+{day} / +{night} dB"),
        day=number('"add_day"'),
        night=number('"add_night"'),
        name="""concat("sector", '')""",
    )
    text = f"replace({text}, array('+-', '+{ABSENT}'), array('-', '{ABSENT}'))"
    if layer.fields().lookupField("plots") >= 0:
        text = f"""concat({text}, '\\n' || wordwrap(nullif("plots", ''), 20))"""
    return text, label(text, 8, bold=True, frame=_BLUE, colour=_BLUE).format()


def angle_format() -> QgsTextFormat:
    return label("", 8, frame="white", colour=_BLUE).format()


def _symbol(rim: str, reach: str) -> QgsFillSymbol:
    # Generated geometries show nothing in a legend, so there, and only there, a plain outline stands for them.
    symbol = QgsFillSymbol.createSimple(
        {"style": "no", "outline_color": _BLUE, "outline_width": "0.45", "outline_style": "dash dot"}
    )
    symbol.symbolLayer(0).setDataDefinedProperty(
        QgsSymbolLayer.Property.PropertyLayerEnabled, QgsProperty.fromExpression('"ref_x" is null')
    )
    tint = QgsFillSymbol.createSimple({"color": "31,78,140,45", "outline_color": _BLUE, "outline_width": "0.2"})
    line = QgsLineSymbol.createSimple({"color": _BLUE, "width": "0.4", "line_style": "dash dot", "capstyle": "flat"})
    start, end = (_ray(angle, reach) for angle in ('"from_deg"', '"to_deg"'))
    # Both start at the reference point, so the dashes of a ray that two sectors share fall on each other.
    rays = f"if({_WIDTH} < 360, collect_geometries({start}, {end}), NULL)"
    symbol.appendSymbolLayer(generated(rim, tint, "Fill"))
    symbol.appendSymbolLayer(generated(rays, line, "Line"))
    symbol.setClipFeaturesToExtent(False)
    return symbol


def _reference_mark(size: float = 6.0) -> QgsMarkerSymbol:
    look = {"color": "white", "outline_color": _BLUE, "outline_width": "0.4"}
    mark = QgsMarkerSymbol.createSimple({**look, "size": str(0.62 * size)})
    mark.appendSymbolLayer(
        QgsMarkerSymbol.createSimple({**look, "name": "cross", "size": str(size)}).takeSymbolLayer(0)
    )
    return mark


def _reference_label() -> QgsPalLayerSettings:
    """The reference point's label, shown only from near by, since the plots' labels need the room."""
    settings = label(
        filled(tr("E {east}, N {north}"), east=number('"ref_x"'), north=number('"ref_y"')), 7, colour=_BLUE
    )
    settings.geometryGenerator, settings.geometryGeneratorEnabled = _REFERENCE, True
    settings.geometryGeneratorType = compat.POINT_GEOMETRY
    settings.placement, settings.dist = QgsPalLayerSettings.Placement.AroundPoint, 3.5
    settings.scaleVisibility, settings.minimumScale = True, 4000
    return settings


def _ray(angle: str, reach: str) -> str:
    return f"make_line({_REFERENCE}, project({_REFERENCE}, {reach}, radians({angle})))"


def _on_ray(text: str, look: QgsTextFormat, angle: str, share: float) -> QgsPalLayerSettings:
    settings = label(text, look.size())
    settings.setFormat(look)
    settings.geometryGenerator, settings.geometryGeneratorEnabled = _ray(angle, _RADIUS), True
    settings.geometryGeneratorType = compat.LINE_GEOMETRY
    settings.placement, settings.priority = QgsPalLayerSettings.Placement.Horizontal, 9
    settings.lineSettings().setLineAnchorPercent(share)
    settings.lineSettings().setAnchorType(QgsLabelLineSettings.AnchorType.HintOnly)
    return settings
