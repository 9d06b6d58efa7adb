"""GML geometries of an XPlanGML document as Shapely geometries, east first and with arcs made straight."""

from __future__ import annotations

from contextlib import suppress
from copy import deepcopy
from xml.etree.ElementTree import Element, tostring  # nosec B405  # parses nothing

from osgeo import ogr, osr
from shapely import wkb
from shapely.affinity import affine_transform
from shapely.errors import ShapelyError
from shapely.geometry.base import BaseGeometry

from ..acoustics.common.messages import InputError, tr
from ..acoustics.geometry.shapes import parts, rings, valid_area
from .gdal_support import quiet
from .srs_names import epsg_code

_ARC_STEP = 0.5  # degrees: 1 mm off an arc of 100 m radius


def document_epsg(root: Element) -> int:
    """The one CRS of a document, which must be projected in metres."""
    named = [element for element in root.iter() if "srsName" in element.attrib]
    # Servers often give the bounding boxes in a CRS of their own.
    shapes = [element for element in named if not element.tag.endswith("}Envelope")] or named
    codes = set(map(_epsg, {element.attrib["srsName"] for element in shapes}))
    if len(codes) != 1:
        raise InputError(
            tr("The plan must name exactly one CRS (srsName), but names {count}. Export it again in one CRS.").format(
                count=len(codes)
            )
        )
    return codes.pop()


def _epsg(name: str) -> int:
    code = epsg_code(name)
    with quiet(), suppress(RuntimeError):
        crs = _crs(code)
        if crs.IsProjected() and crs.GetLinearUnits() == 1.0:
            return code
    raise InputError(
        tr("The plan's CRS '{name}' is unknown or not in metres. Export the plan again in UTM.").format(name=name)
    )


def _crs(epsg: int) -> osr.SpatialReference:
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(epsg)
    crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return crs


class GeometryReader:
    """Reads the geometries of one GML document."""

    def __init__(self, epsg: int) -> None:
        crs = _crs(epsg)
        self._home = None
        if crs.EPSGTreatsAsNorthingEasting():
            # Files in such a CRS come in both orders, so the one nearer to the CRS's own region is taken.
            region = crs.GetAreaOfUse()
            longitude = (region.west_lon_degree + region.east_lon_degree) / 2.0
            latitude = (region.south_lat_degree + region.north_lat_degree) / 2.0
            self._home = osr.CoordinateTransformation(_crs(4326), crs).TransformPoint(longitude, latitude)[:2]

    def read(self, element: Element) -> BaseGeometry | None:
        """The element's geometry; None if the element is no geometry."""
        plain = deepcopy(element)
        plain.tail = None
        for node in plain.iter():
            node.tag = node.tag.rpartition("}")[2]
        parsed = None
        with quiet(), suppress(RuntimeError):
            parsed = ogr.CreateGeometryFromGML(tostring(plain, encoding="unicode"))
        if parsed is None or parsed.IsEmpty():
            return None
        straight = parsed.GetLinearGeometry(_ARC_STEP)
        straight.FlattenTo2D()
        straight.CloseRings()
        try:
            geometry = wkb.loads(bytes(straight.ExportToWkb()))
        except (ShapelyError, ValueError):
            return None
        if not geometry.is_valid:
            geometry = valid_area(rings(polygon) for polygon in parts(geometry, "Polygon"))
        if geometry.is_empty:
            return None
        return affine_transform(geometry, (0, 1, 1, 0, 0, 0)) if self._is_north_first(geometry) else geometry

    def _is_north_first(self, geometry: BaseGeometry) -> bool:
        if self._home is None:
            return False
        (east, north), (first, second) = self._home, geometry.bounds[:2]
        return bool(abs(second - east) + abs(first - north) < abs(first - east) + abs(second - north))
