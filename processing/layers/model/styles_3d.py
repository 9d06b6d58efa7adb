"""Symbols for QGIS's 3D view, in which a wrong height is seen at once."""

from __future__ import annotations

from importlib import import_module
from typing import Any

from qgis.core import Qgis, QgsProperty, QgsVectorLayer
from qgis.PyQt.QtGui import QColor, QMatrix4x4

from .. import compat
from ..schemas.receivers import DEFAULT_HEIGHT

# By table: the colour, and whether it stands on the ground rather than floats at its height.
_LOOKS = {
    "buildings": ("#b9b9b9", True),
    "halls": ("#7f9fd0", True),
    "enclosures": ("#d9822b", True),
    "attenuation_areas": ("#5f9e5a", True),
    "walls": ("#b03a2e", True),
    "berms": ("#9c8a45", True),
    "receivers": ("#f2d21f", False),
    **dict.fromkeys(("point_sources", "line_sources", "area_sources"), ("#0b47b8", False)),
}
# Lines and points cannot take their height from a field, so each class of heights has a rule.
_HEIGHTS = (*(step / 2 for step in range(21)), *range(11, 21), 25, 30, 40, 50, 75, 100, 200, 500)
_RADIUS, _THICKNESS = 0.6, 0.3  # m


def set_3d_style(layer: QgsVectorLayer, key: str) -> None:
    """Show the features at their `height` above the view's terrain. A QGIS without 3D is left alone."""
    if key not in _LOOKS:
        return
    try:
        three_d = import_module("qgis._3d")
    except ImportError:
        return
    colour, stands = _LOOKS[key]
    height = f'coalesce("height", {DEFAULT_HEIGHT})' if key == "receivers" else '"height"'
    if layer.geometryType() == compat.POLYGON_GEOMETRY:
        symbol = _symbol(three_d, three_d.QgsPolygon3DSymbol, colour)
        symbol.setEdgesEnabled(True)
        properties = symbol.dataDefinedProperties()
        which = symbol.Property.PropertyExtrusionHeight if stands else symbol.Property.PropertyHeight
        properties.setProperty(which, QgsProperty.fromExpression(f"coalesce({height}, 0)"))
        symbol.setDataDefinedProperties(properties)
        layer.setRenderer3D(three_d.QgsVectorLayer3DRenderer(symbol))
        return
    if key == "berms":
        height = '"height" + coalesce("wall_h", 0)'
    rule = three_d.QgsRuleBased3DRenderer.Rule
    root, middles = rule(None), [(low + high) / 2 for low, high in zip(_HEIGHTS, _HEIGHTS[1:])]
    for metres, low, high in zip(_HEIGHTS, [-1, *middles], [*middles, 10_000]):
        test = f"coalesce({height}, 0) >= {low} AND coalesce({height}, 0) < {high}"
        root.appendChild(rule(_at_height(three_d, layer, colour, metres, stands), test, f"{metres:g} m"))
    layer.setRenderer3D(three_d.QgsRuleBased3DRenderer(root))


def _at_height(three_d: Any, layer: QgsVectorLayer, colour: str, metres: float, stands: bool) -> Any:
    if layer.geometryType() == compat.POINT_GEOMETRY:
        symbol = _symbol(three_d, three_d.QgsPoint3DSymbol, colour)
        symbol.setShape(symbol.shapeFromString("sphere"))
        symbol.setShapeProperties({"radius": _RADIUS})
        symbol.setTransform(_translation(0, 0, 1))
        z_is_up = hasattr(symbol, "billboardHeight") and symbol.billboardHeight()  # in older versions, y is
        symbol.setTransform(_translation(0, 0, metres) if z_is_up else _translation(0, metres, 0))
        return symbol
    symbol = _symbol(three_d, three_d.QgsLine3DSymbol, colour)
    symbol.setAltitudeBinding(_member(three_d, "AltitudeBinding", "Vertex", "AltBindVertex"))
    symbol.setWidth(_THICKNESS)
    symbol.setExtrusionHeight(metres if stands else _THICKNESS)
    (getattr(symbol, "setOffset", None) or symbol.setHeight)(0 if stands else metres)
    return symbol


def _translation(x: float, y: float, z: float) -> QMatrix4x4:
    matrix = QMatrix4x4()
    matrix.translate(x, y, z)
    return matrix


def _symbol(three_d: Any, kind: Any, colour: str) -> Any:
    symbol, material = kind(), three_d.QgsPhongMaterialSettings()
    material.setDiffuse(QColor(colour))
    material.setAmbient(QColor(colour).darker(220))
    material.setSpecular(QColor("black"))
    (getattr(symbol, "setMaterialSettings", None) or symbol.setMaterial)(material)
    symbol.setAltitudeClamping(_member(three_d, "AltitudeClamping", "Terrain", "AltClampTerrain"))
    return symbol


def _member(three_d: Any, enum: str, name: str, old_name: str) -> Any:
    """A member of an enum that moved from Qgs3DTypes to Qgis in version 3.26."""
    return getattr(getattr(Qgis, enum), name) if hasattr(Qgis, enum) else getattr(three_d.Qgs3DTypes, old_name)
