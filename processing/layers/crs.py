"""The choice of one true metric CRS for all layers of a run."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsDistanceArea,
    QgsEllipsoidUtils,
    QgsPointXY,
    QgsRectangle,
)

from ..acoustics.common.formatting import format_number
from ..acoustics.common.messages import tr
from . import compat
from .findings import Findings

# Errors of scale. UTM keeps the first within its zone; the second (0.03 dB) admits all of Germany in zone 32.
_TRUE_SCALE = 0.001
_USABLE_SCALE = 0.003
_NEARBY = 10_000.0  # m between layers that belong together
_FAR_AWAY = 50_000.0


@dataclass
class Coverage:
    """Where a layer with features lies, in its own CRS."""

    name: str
    crs: QgsCoordinateReferenceSystem
    extent: QgsRectangle
    can_swap: bool = False  # a raster cannot be read with its axes swapped
    swapped: bool = False  # its features have north before east; the extent has been turned already


def crs_name(crs: QgsCoordinateReferenceSystem) -> str:
    return f"{crs.authid()} ({crs.description()})" if crs.authid() else str(crs.description() or crs.toProj())


def working_crs(
    layers: Sequence[Coverage], context: QgsCoordinateTransformContext, findings: Findings
) -> QgsCoordinateReferenceSystem:
    """The first layer's CRS that is true to scale there, else the UTM zone. Layers without a CRS may get one."""
    known = [layer for layer in layers if layer.crs.isValid()]
    crs = _metric_crs(known, context, findings) if known else QgsCoordinateReferenceSystem()
    if crs.isValid():
        findings.note(tr("Lengths and areas are measured in {crs}.").format(crs=crs_name(crs)))
        _warn_of_strays(known, crs, context, findings)
        _warn_of_datums(known, findings)
    for layer in layers:
        if not layer.crs.isValid():
            _adopt_crs(layer, known, crs, context, findings)
    return crs


def _metric_crs(
    layers: Sequence[Coverage], context: QgsCoordinateTransformContext, findings: Findings
) -> QgsCoordinateReferenceSystem:
    first = layers[0]
    degrees = QgsCoordinateReferenceSystem("EPSG:4326")
    if first.crs.mapUnits() == compat.METRES and not QgsCoordinateTransform(first.crs, degrees, context).isValid():
        return first.crs  # a site's own grid, which is tied to no place on earth
    place = moved_extent(first, degrees, context)
    if place is None or abs(place.center().y()) > 85 or abs(place.center().x()) > 180:
        message = tr("The coordinates do not fit the layer's CRS {crs}. Assign the CRS in which they were made.")
        findings.error(message.format(crs=crs_name(first.crs)), first.name)
        return QgsCoordinateReferenceSystem()
    errors = []
    for layer in layers:
        errors.append(_scale_error(layer.crs, place.center(), context))
        if errors[-1] <= _TRUE_SCALE:
            return layer.crs
    if min(errors) <= _USABLE_SCALE:
        return layers[errors.index(min(errors))].crs
    longitude, latitude = place.center().x(), place.center().y()
    zone = int((longitude + 180) // 6) % 60 + 1
    family = 25800 if 28 <= zone <= 37 and latitude > 34 else 32600 if latitude >= 0 else 32700
    return QgsCoordinateReferenceSystem(f"EPSG:{family + zone}")


def _scale_error(crs: QgsCoordinateReferenceSystem, place: QgsPointXY, context: QgsCoordinateTransformContext) -> float:
    if crs.isGeographic() or crs.mapUnits() != compat.METRES:
        return math.inf
    degrees = QgsCoordinateReferenceSystem("EPSG:4326")
    earth = QgsDistanceArea()
    earth.setEllipsoid(6378137.0, 6356752.314)
    earth.setSourceCrs(degrees, context)
    project = QgsCoordinateTransform(degrees, crs, context).transform
    steps = [QgsPointXY(place.x() + east, place.y() + north) for east, north in ((1e-3, 0), (0, 1e-3), (1e-3, 1e-3))]
    try:
        return float(max(abs(project(place).distance(project(p)) / earth.measureLine(place, p) - 1) for p in steps))
    except QgsCsException:
        return math.inf


def moved_extent(
    layer: Coverage, crs: QgsCoordinateReferenceSystem, context: QgsCoordinateTransformContext
) -> QgsRectangle | None:
    """The layer's extent in `crs`; None if it cannot be transformed."""
    if layer.crs == crs:
        return layer.extent
    transform = QgsCoordinateTransform(layer.crs, crs, context)
    box = layer.extent
    try:
        corners = [
            transform.transform(x, y) for x, y in ((box.xMinimum(), box.yMinimum()), (box.xMaximum(), box.yMaximum()))
        ]
    except QgsCsException:
        return None
    finite = all(math.isfinite(corner.x() + corner.y()) for corner in corners)
    return QgsRectangle(*corners) if transform.isValid() and finite else None


def _gap(one: QgsRectangle | None, other: QgsRectangle | None) -> float:
    if one is None or other is None:
        return math.inf
    east = max(0.0, one.xMinimum() - other.xMaximum(), other.xMinimum() - one.xMaximum())
    north = max(0.0, one.yMinimum() - other.yMaximum(), other.yMinimum() - one.yMaximum())
    return math.hypot(east, north)


def _warn_of_strays(
    layers: Sequence[Coverage],
    crs: QgsCoordinateReferenceSystem,
    context: QgsCoordinateTransformContext,
    findings: Findings,
) -> None:
    first, *others = (moved_extent(layer, crs, context) for layer in layers)
    for layer, extent in zip(layers[1:], others):
        gap = _gap(first, extent)
        if _FAR_AWAY < gap < math.inf:
            message = tr("It lies {distance} km from the layer “{other}”. Check that both have the right CRS.")
            findings.warn(message.format(distance=format_number(gap / 1000, 0), other=layers[0].name), layer.name)


def _warn_of_datums(layers: Sequence[Coverage], findings: Findings) -> None:
    """Warn of layers whose datum may be shifted roughly.

    DHDN and MGI are told from ETRS89 by their ellipsoid. Where a shift fails, QGIS silently takes a rougher one.
    """
    acronyms = [layer.crs.ellipsoidAcronym() for layer in layers]
    if len(set(acronyms)) == 1:
        return  # QGIS's first look-up loads every ellipsoid that PROJ knows
    first, *others = map(QgsEllipsoidUtils.ellipsoidParameters, acronyms)
    for layer, ellipsoid in zip(layers[1:], others):
        if first.valid and ellipsoid.valid and abs(first.semiMajor - ellipsoid.semiMajor) > 1:
            message = tr(
                "It has another datum than the layer “{other}”, and may be shifted by metres. Check that they line "
                "up on the map; if not, choose another transformation in the project's properties."
            )
            findings.warn(message.format(other=layers[0].name), layer.name)


def _adopt_crs(
    layer: Coverage,
    known: Sequence[Coverage],
    crs: QgsCoordinateReferenceSystem,
    context: QgsCoordinateTransformContext,
    findings: Findings,
) -> None:
    gaps = [
        _gap(
            moved_extent(Coverage(layer.name, other.crs, layer.extent), crs, context), moved_extent(other, crs, context)
        )
        for other in known
    ]
    if min(gaps, default=math.inf) > _NEARBY:
        message = tr(
            "The layer has no CRS, and lies near no layer that has one. Assign its CRS in the layer properties."
        )
        findings.error(message, layer.name)
        return
    layer.crs = known[gaps.index(min(gaps))].crs
    message = tr("The layer has no CRS. It is taken to be in {crs}, where it lies near the other layers.")
    findings.warn(message.format(crs=crs_name(layer.crs)), layer.name)
