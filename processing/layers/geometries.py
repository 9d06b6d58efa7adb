"""QGIS geometries to valid Shapely shapes and back."""

from __future__ import annotations

import math

import numpy as np
from osgeo import ogr
from qgis.core import QgsCoordinateTransform, QgsCsException, QgsGeometry, QgsLineString, QgsPolygon, QgsWkbTypes
from shapely.geometry import LineString
from shapely.geometry.base import BaseGeometry

from ..acoustics.common.arrays import Floats
from ..acoustics.common.messages import InputError, tr
from ..acoustics.geometry import shapes
from . import compat
from .schema import Geometry

GEOMETRY_OF_TYPE = {
    compat.POINT_GEOMETRY: Geometry.POINT,
    compat.LINE_GEOMETRY: Geometry.LINE,
    compat.POLYGON_GEOMETRY: Geometry.POLYGON,
}
_LARGEST_COORDINATE = 1e8
_SMALLEST_AREA = 1e-6  # m²
_SHORTEST_LINE = 1e-3  # m


def to_qgis(shape: BaseGeometry | QgsGeometry | None) -> QgsGeometry:
    if isinstance(shape, QgsGeometry):
        return QgsGeometry(shape)
    geometry = QgsGeometry()
    if shape is not None and not shape.is_empty:
        geometry.fromWkb(shape.wkb)
    return geometry


def to_shapely(geometry: QgsGeometry) -> BaseGeometry:
    """The Shapely form of a QGIS geometry that has no curves and no M values."""
    return shapes.from_wkb(bytes(geometry.asWkb()))


def without_z(geometry: QgsGeometry) -> QgsGeometry:
    flat = QgsGeometry(geometry)
    if not flat.isNull():
        flat.get().dropZValue()
    return flat


def unpacked(geometry: QgsGeometry, kind: Geometry) -> QgsGeometry:
    """The members of the wanted kind in a mixed collection, as repair tools leave them. Others stay as they are."""
    if QgsWkbTypes.flatType(geometry.wkbType()) != compat.WkbType.GeometryCollection:
        return geometry
    members = [member for member in geometry.asGeometryCollection() if GEOMETRY_OF_TYPE.get(member.type()) is kind]
    singles = [single for member in members for single in member.asGeometryCollection()]
    return QgsGeometry.collectGeometry(singles) if singles else geometry


def straightened(geometry: QgsGeometry, transform: QgsCoordinateTransform | None) -> QgsGeometry:
    """A copy in the working CRS, without curves and M values. Raises InputError."""
    geometry = QgsGeometry(geometry)
    if QgsWkbTypes.isCurvedType(geometry.wkbType()):
        geometry.convertToStraightSegment()
    if QgsWkbTypes.flatType(geometry.wkbType()) in compat.SURFACES_OF_PATCHES:
        patches = ogr.ForceToMultiPolygon(ogr.CreateGeometryFromWkb(bytes(geometry.asWkb())))
        geometry.fromWkb(bytes(patches.ExportToIsoWkb()))
    if QgsWkbTypes.hasM(geometry.wkbType()):
        geometry.get().dropMValue()
    try:
        if transform:
            geometry.transform(transform)
        box = geometry.boundingBox()
        reach = abs(box.xMinimum()) + abs(box.xMaximum()) + abs(box.yMinimum()) + abs(box.yMaximum())
    except QgsCsException:
        reach = math.inf
    # The box passes over a NaN; the length does not.
    if not reach + geometry.constGet().length() + geometry.constGet().perimeter() < 4 * _LARGEST_COORDINATE:
        raise InputError(tr("The coordinates do not fit the layer's CRS. Correct the geometry or the CRS."))
    return geometry


def valid_shape(geometry: QgsGeometry, kind: Geometry) -> tuple[BaseGeometry | None, bool]:
    """The shape, or None if it has no length or area, and whether it needed repair."""
    if kind is Geometry.POINT:
        return to_shapely(geometry), False
    if geometry.isMultipart() and geometry.constGet().partCount() == 1:
        geometry = QgsGeometry(geometry.constGet().geometryN(0).clone())
    plain = QgsWkbTypes.flatType(QgsWkbTypes.singleType(geometry.wkbType())) == getattr(compat.WkbType, kind.value)
    sound = plain and geometry.isGeosValid() and _is_closed(geometry, kind)
    if kind is Geometry.LINE:
        shape = to_shapely(geometry) if sound else _valid_lines(geometry)
        return shape if shape.length >= _SHORTEST_LINE else None, not sound
    shape = to_shapely(geometry) if sound else shapes.valid_area(_rings(geometry))
    return shape if shape.area >= _SMALLEST_AREA else None, not sound


def _is_closed(geometry: QgsGeometry, kind: Geometry) -> bool:
    """Whether all rings are closed.

    QGIS closes open rings on its way to GEOS, and so calls them valid; Shapely refuses to read them.
    """
    if kind is not Geometry.POLYGON:
        return True
    polygons = geometry.constParts() if geometry.isMultipart() else [geometry.constGet()]
    return all(ring is not None and ring.isClosed() for polygon in polygons for ring in _rings_of(polygon))


def _rings_of(polygon: QgsPolygon) -> list[QgsLineString]:
    return [polygon.exteriorRing(), *map(polygon.interiorRing, range(polygon.numInteriorRings()))]


def _coordinates(line: QgsLineString) -> Floats:
    points = np.array([(point.x(), point.y(), point.z()) for point in line.points()]).reshape(-1, 3)
    return points if line.is3D() else points[:, :2]


def _rings(geometry: QgsGeometry) -> list[list[Floats]]:
    return [[_coordinates(ring) for ring in _rings_of(part)] for part in geometry.constParts() if not part.isEmpty()]


def _valid_lines(geometry: QgsGeometry) -> BaseGeometry:
    return shapes.collect([LineString(_coordinates(part)) for part in geometry.constParts() if part.length() > 0])
