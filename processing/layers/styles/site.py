"""The input layers as a site plan draws them."""

from __future__ import annotations

from qgis.core import (
    QgsFeatureRequest,
    QgsFillSymbol,
    QgsGraduatedSymbolRenderer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRendererRange,
    QgsSimpleLineSymbolLayer,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsSymbolLayer,
    QgsVectorLayer,
)

from ...acoustics.common.messages import tr
from .. import compat
from .plan_symbols import INK, label, set_labels

# Blue with a white edge stands out from every colour of a noise map that occurs outdoors.
_SOURCE = "#0b47b8"


def style_sources(layer: QgsVectorLayer, labelled: bool = True) -> None:
    """Draw sources: points, lines or areas. Without labels, as over a noise map, areas have no tint either."""
    if layer.geometryType() == compat.POINT_GEOMETRY:
        look = {"name": "diamond", "color": _SOURCE, "outline_color": "white", "outline_width": "0.25", "size": "2.8"}
        _draw(layer, QgsMarkerSymbol.createSimple(look))
    elif layer.geometryType() == compat.LINE_GEOMETRY:
        _draw(layer, _cased_line(_SOURCE, 0.5))
    else:
        look = {"color": f"11,71,184,{30 * labelled}", "outline_color": _SOURCE, "outline_width": "0.3"}
        _draw(layer, QgsFillSymbol.createSimple(look))
    # Even without labels of their own, sources keep those of other layers away.
    _label(layer, "name", 6.5, _SOURCE, priority=7, shown=labelled)


def style_plain_receivers(layer: QgsVectorLayer) -> None:
    ring = QgsMarkerSymbol.createSimple({"color": "white", "outline_color": INK, "outline_width": "0.3", "size": "2.8"})
    dot = QgsMarkerSymbol.createSimple({"color": INK, "outline_style": "no", "size": "1.1"})
    ring.appendSymbolLayer(dot.takeSymbolLayer(0))
    _draw(layer, ring)
    _label(layer, "name", 8, INK, priority=10, bold=True)


def style_measuring_points(layer: QgsVectorLayer) -> None:
    look = {"name": "diamond", "color": "#1f78b4", "outline_color": "white", "size": "3.6"}
    _draw(layer, QgsMarkerSymbol.createSimple(look))
    _label(layer, "state", 7, "#1f78b4", priority=5)


def style_facade_points(layer: QgsVectorLayer) -> None:
    """Small and without names, since a house has dozens."""
    _draw(layer, QgsMarkerSymbol.createSimple({"color": "white", "outline_color": INK, "size": "1.2"}))


def style_buildings(layer: QgsVectorLayer) -> None:
    """Draw buildings grey, and open structures, which do not screen, as a dashed outline."""
    symbol = QgsFillSymbol.createSimple({"color": "#a8a8a8", "outline_color": "#4d4d4d", "outline_width": "0.15"})
    if layer.fields().lookupField("open") >= 0:
        names = QgsSymbolLayer.Property
        for name, look in ((names.PropertyFillStyle, "no"), (names.PropertyStrokeStyle, "dash")):
            expression = f"if(\"open\" = 1, '{look}', 'solid')"
            symbol.symbolLayer(0).setDataDefinedProperty(name, QgsProperty.fromExpression(expression))
    _draw(layer, symbol)


def style_walls(layer: QgsVectorLayer) -> None:
    """Draw walls black, with a green line on a side that absorbs."""
    symbol = _cased_line(INK, 0.8)
    for side, offset in (("facing_l", -0.75), ("facing_r", 0.75)):
        if layer.fields().lookupField(side) >= 0:
            # Clear by itself, so that the legend does not show it.
            lining = QgsSimpleLineSymbolLayer.create({"color": "0,0,0,0", "width": "0.5", "offset": str(offset)})
            absorbs = f"""if(coalesce("{side}", "facing", '') LIKE '%absorbing', '#2e9e4f', '0,0,0,0')"""
            lining.setDataDefinedProperty(
                QgsSymbolLayer.Property.PropertyStrokeColor, QgsProperty.fromExpression(absorbs)
            )
            symbol.appendSymbolLayer(lining)
    _draw(layer, symbol)


def style_railways(layer: QgsVectorLayer) -> None:
    """Draw tracks black and white in turn, as topographic maps draw them."""
    symbol = QgsLineSymbol.createSimple({"color": INK, "width": "0.9", "capstyle": "flat"})
    dashes = {"color": "white", "width": "0.5", "capstyle": "flat", "use_custom_dash": "1", "customdash": "3;3"}
    symbol.appendSymbolLayer(QgsSimpleLineSymbolLayer.create(dashes))
    _draw(layer, symbol)


def style_boundary(layer: QgsVectorLayer) -> None:
    look = {"style": "no", "outline_color": INK, "outline_width": "0.7", "outline_style": "dash", "joinstyle": "miter"}
    _draw(layer, QgsFillSymbol.createSimple(look))


def style_water(layer: QgsVectorLayer) -> None:
    _draw(layer, QgsFillSymbol.createSimple({"color": "120,180,230,110", "outline_color": "#3c82be"}))


def style_ground(layer: QgsVectorLayer) -> None:
    classes = (
        (0.0, 0.3, "150,140,125,45", tr("Hard ground, G up to 0.3")),
        (0.3, 0.7, "200,185,60,45", tr("Mixed ground")),
        (0.7, 1.0, "110,180,60,45", tr("Porous ground, G over 0.7")),
    )
    ranges = [
        QgsRendererRange(lower, upper, QgsFillSymbol.createSimple({"color": colour, "outline_style": "no"}), title)
        for lower, upper, colour, title in classes
    ]
    renderer = QgsGraduatedSymbolRenderer("g", ranges)
    # Where areas overlap the smaller one counts, so it is drawn on top.
    renderer.setOrderBy(QgsFeatureRequest.OrderBy([QgsFeatureRequest.OrderByClause("area($geometry)", False)]))
    renderer.setOrderByEnabled(True)
    layer.setRenderer(renderer)


def style_attenuation_areas(layer: QgsVectorLayer) -> None:
    look = {"style": "no", "outline_color": "#14501e", "outline_width": "0.5", "outline_style": "dot"}
    _draw(layer, QgsFillSymbol.createSimple(look))


def style_zones(layer: QgsVectorLayer) -> None:
    look = {"style": "no", "outline_color": "#7b3294", "outline_width": "0.35", "outline_style": "dash"}
    _draw(layer, QgsFillSymbol.createSimple(look))
    _label(layer, "area_type", 9, "#7b3294", priority=4, bold=True)


def style_plot_outlines(layer: QgsVectorLayer) -> None:
    _draw(layer, QgsFillSymbol.createSimple({"style": "no", "outline_color": "#555555", "outline_width": "0.35"}))
    _label(layer, "name", 8, "#555555", priority=3)


def style_backdrop(layer: QgsVectorLayer) -> None:
    """Quiet grey for any vector layer that only helps to find one's way."""
    if layer.geometryType() == compat.POINT_GEOMETRY:
        _draw(layer, QgsMarkerSymbol.createSimple({"color": "#999999", "outline_style": "no", "size": "1"}))
    elif layer.geometryType() == compat.LINE_GEOMETRY:
        _draw(layer, QgsLineSymbol.createSimple({"color": "#999999", "width": "0.3"}))
    else:
        _draw(
            layer, QgsFillSymbol.createSimple({"color": "#f2f2f2", "outline_color": "#b3b3b3", "outline_width": "0.15"})
        )


def _draw(layer: QgsVectorLayer, symbol: QgsSymbol) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))


def _cased_line(colour: str, width: float) -> QgsLineSymbol:
    casing = QgsLineSymbol.createSimple({"color": "white", "width": str(width + 0.4), "capstyle": "flat"})
    core = QgsLineSymbol.createSimple({"color": colour, "width": str(width), "capstyle": "flat"})
    casing.appendSymbolLayer(core.takeSymbolLayer(0))
    return casing


def _label(
    layer: QgsVectorLayer, field: str, size: float, colour: str, priority: int, bold: bool = False, shown: bool = True
) -> None:
    settings = label(f'"{field}"', size, bold=bold, colour=colour)
    settings.drawLabels = shown
    settings.obstacleSettings().setIsObstacle(not shown or layer.geometryType() != compat.POLYGON_GEOMETRY)
    settings.priority = priority
    if layer.geometryType() == compat.POINT_GEOMETRY:
        settings.placement, settings.dist = QgsPalLayerSettings.Placement.AroundPoint, 1.8
    elif layer.geometryType() == compat.LINE_GEOMETRY:
        settings.placement, settings.dist = QgsPalLayerSettings.Placement.Line, 0.5
        settings.lineSettings().setOverrunDistance(8)  # or a short line would get no label
    else:
        settings.placement = QgsPalLayerSettings.Placement.Horizontal
    set_labels(layer, [(settings, "")])
