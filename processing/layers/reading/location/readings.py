"""Other ways to read coordinates that do not fit their CRS or the other layers: axes swapped, or a zone prefix."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsPointXY,
    QgsRectangle,
)

from ....acoustics.common.messages import tr
from ...crs import Coverage, crs_name
from ...findings import Findings

BEYOND_REGION = 4.0  # degrees: states use one zone for all their land
_AT_THE_BORDER = 0.5  # degrees
_NEAR = 10_000.0  # m between layers that belong together
_METRES_PER_DEGREE = 111_200.0
_EUROPE = (-11.0, 35.0, 32.0, 71.0)
_PREFIXED_UTM = {31: "EPSG:5649", 32: "EPSG:4647", 33: "EPSG:5650"}
_UTM = {f"EPSG:{family + zone}" for family in (25800, 32600, 3012) for zone in _PREFIXED_UTM}
_GAUSS_KRUEGER = [{zone: f"EPSG:{first + zone}" for zone in range(2, 6)} for first in (31464, 5674)]


class _Placed(NamedTuple):
    """A reading of a layer, with where that puts it."""

    layer: Coverage
    box: QgsRectangle | None  # in degrees
    outside: float  # degrees from the region of its CRS


def with_zone_of(crs: QgsCoordinateReferenceSystem, east: float) -> QgsCoordinateReferenceSystem:
    """The CRS of the same family whose eastings begin like `east`, such as EPSG:4647 for 32 500 000; else `crs`."""
    zone, name = east // 1e6, crs.authid()
    for family in _GAUSS_KRUEGER:
        name = family.get(int(zone), name) if name in family.values() and math.isfinite(zone) else name
    if zone in _PREFIXED_UTM and (name in _UTM or name in _PREFIXED_UTM.values() or not crs.isValid()):
        name = _PREFIXED_UTM[int(zone)]
    elif zone == 0:
        name = next((f"EPSG:258{number}" for number, each in _PREFIXED_UTM.items() if each == name), name)
    return crs if name == crs.authid() else QgsCoordinateReferenceSystem(name)


def degrees_outside(
    crs: QgsCoordinateReferenceSystem, point: tuple[float, float], context: QgsCoordinateTransformContext
) -> float:
    """How far a point lies outside the region that its CRS is made for; 0 in a site's own grid."""
    return _placed(Coverage("", crs, QgsRectangle(*map(float, (*point, *point)))), context).outside


def fitted(layer: Coverage, context: QgsCoordinateTransformContext) -> Coverage:
    """The layer as it is, unless only another reading puts it into the region of its CRS."""
    if not layer.crs.isValid():
        return layer
    given = _placed(layer, context)
    if given.outside <= _AT_THE_BORDER and with_zone_of(layer.crs, layer.extent.center().x()) == layer.crs:
        return layer
    best = min(_others(layer, context), key=lambda each: each.outside, default=given)
    limit = BEYOND_REGION if given.outside > BEYOND_REGION or not best.layer.swapped else 0.0
    return best.layer if best.outside <= limit else layer


def corrected(layers: Sequence[Coverage], context: QgsCoordinateTransformContext, findings: Findings) -> list[Coverage]:
    """The layers, each read so that it fits its CRS and lies near the others. A warning names each change."""
    found = [fitted(layer, context) for layer in layers]
    placed = {n: _placed(layer, context) for n, layer in enumerate(found) if layer.crs.isValid()}
    placed = {n: each for n, each in placed.items() if each.box is not None}

    def doubt(one: _Placed) -> tuple[float, bool, bool, int]:
        is_abroad = not one.box.intersects(QgsRectangle(*_EUROPE))  # type: ignore[union-attr]
        neighbours = sum(_gap(one, other) <= _NEAR for other in placed.values())
        return one.outside, is_abroad, one.layer.can_swap, -neighbours

    anchor = min(placed.values(), key=doubt, default=None)
    for number, one in placed.items():
        if anchor is not None and (gap := _gap(one, anchor)) > _NEAR:
            near = (each for each in _others(layers[number], context) if _gap(each, anchor) < min(_NEAR, gap / 10))
            found[number] = next(near, one).layer
    for given, layer in zip(layers, found):
        warn_of_change(given, layer, findings)
    return found


def warn_of_change(given: Coverage, read: Coverage, findings: Findings) -> None:
    if read.swapped:
        message = tr(
            "North stands before east in its coordinates, as in survey lists, so the two are swapped. Check the "
            "result on the map."
        )
        findings.warn(message, given.name)
    if read.crs != given.crs:
        message = tr(
            "The zone number in its eastings does not fit {given}, so it is taken to be in {crs}. Assign that CRS to "
            "see it in its place on the map."
        )
        findings.warn(message.format(given=crs_name(given.crs), crs=crs_name(read.crs)), given.name)


def _others(layer: Coverage, context: QgsCoordinateTransformContext) -> list[_Placed]:
    box = layer.extent
    turned = QgsRectangle(box.yMinimum(), box.xMinimum(), box.yMaximum(), box.xMaximum())
    readings = [layer, *([replace(layer, extent=turned, swapped=True)] if layer.can_swap else [])]
    readings += [replace(each, crs=with_zone_of(each.crs, each.extent.center().x())) for each in readings]
    return [_placed(each, context) for each in readings if each.swapped or each.crs != layer.crs]


def _placed(layer: Coverage, context: QgsCoordinateTransformContext) -> _Placed:
    to_degrees = QgsCoordinateTransform(layer.crs, QgsCoordinateReferenceSystem("EPSG:4326"), context)
    if not to_degrees.isValid():
        return _Placed(layer, None, 0.0)
    west, south, east, north = (
        getattr(layer.extent, name)() for name in ("xMinimum", "yMinimum", "xMaximum", "yMaximum")
    )
    try:
        box = QgsRectangle(to_degrees.transform(QgsPointXY(west, south)), to_degrees.transform(QgsPointXY(east, north)))
    except QgsCsException:
        return _Placed(layer, None, math.inf)
    if not box.isFinite() or not abs(box.center().y()) <= 90:
        return _Placed(layer, None, math.inf)
    region = layer.crs.bounds()
    return _Placed(layer, box, 0.0 if region.isEmpty() else max(_sides(box, region)))


def _sides(one: QgsRectangle, other: QgsRectangle) -> tuple[float, float]:
    """The gaps between two boxes, to the east and to the north."""
    return (
        max(0.0, one.xMinimum() - other.xMaximum(), other.xMinimum() - one.xMaximum()),
        max(0.0, one.yMinimum() - other.yMaximum(), other.yMinimum() - one.yMaximum()),
    )


def _gap(one: _Placed, other: _Placed) -> float:
    if one.box is None or other.box is None:
        return math.inf
    east, north = _sides(one.box, other.box)
    return _METRES_PER_DEGREE * math.hypot(east * math.cos(math.radians(other.box.center().y())), north)
