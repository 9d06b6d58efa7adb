"""The CRS of imported files, which often name none, or one that does not fit their coordinates."""

from __future__ import annotations

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
)

from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import InputError, tr
from ..crs import crs_name

_UTM_WITH_ZONE_PREFIX = {32: "EPSG:4647", 33: "EPSG:5650"}
_BEYOND_REGION = 4.0  # degrees: states use one zone for all their land


def file_crs(
    name: str,
    declared: str,
    chosen: QgsCoordinateReferenceSystem,
    point: tuple[float, float],
    context: QgsCoordinateTransformContext,
) -> QgsCoordinateReferenceSystem:
    """The CRS that the user has `chosen`, else the `declared` one, checked against a point of the file."""
    crs = chosen if chosen.isValid() else QgsCoordinateReferenceSystem(declared)
    prefixed = QgsCoordinateReferenceSystem(_UTM_WITH_ZONE_PREFIX.get(int(point[0] // 1e6), ""))
    for candidate in (crs, prefixed):
        if candidate.isValid() and _fits(candidate, point, context):
            return candidate
    if crs.isValid():
        message = tr(
            "The coordinates in {file}, such as ({x} | {y}), do not fit {crs}. Choose the CRS in which they were "
            "made, and check that east comes before north."
        )
    else:
        message = tr("The file {file} names no known CRS. Choose the CRS of its coordinates, such as ({x} | {y}).")
    x, y = (format_number(value, 3, trim=True) for value in point)
    raise InputError(message.format(file=name, x=x, y=y, crs=crs_name(crs)))


def _fits(
    crs: QgsCoordinateReferenceSystem, point: tuple[float, float], context: QgsCoordinateTransformContext
) -> bool:
    to_degrees = QgsCoordinateTransform(crs, QgsCoordinateReferenceSystem("EPSG:4326"), context)
    if not to_degrees.isValid():
        return True  # a site's own grid
    try:
        place = to_degrees.transform(*map(float, point))
    except QgsCsException:
        return False
    region = crs.bounds()
    return bool(abs(place.y()) <= 90 and (region.isEmpty() or region.buffered(_BEYOND_REGION).contains(place)))
