"""The CRS of imported files, which often name none, or one that does not fit their coordinates."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import InputError, tr
from ..crs import crs_name
from .location.readings import BEYOND_REGION, degrees_outside, with_zone_of


def file_crs(
    name: str,
    declared: str,
    chosen: QgsCoordinateReferenceSystem,
    point: tuple[float, float],
    context: QgsCoordinateTransformContext,
) -> QgsCoordinateReferenceSystem:
    """The CRS that the user has `chosen`, else the `declared` one, checked against a point of the file."""
    crs = chosen if chosen.isValid() else QgsCoordinateReferenceSystem(declared)
    for candidate in (crs, with_zone_of(crs, point[0])):
        if candidate.isValid() and degrees_outside(candidate, point, context) <= BEYOND_REGION:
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
