"""Buildings from the German cadastre ALKIS in its exchange format NAS."""

from __future__ import annotations

from xml.etree.ElementTree import Element  # nosec B405  # parsed by safe_xml

from shapely.geometry import Polygon

from ..gml_geometry import GeometryReader
from ..gml_values import child_number, child_text, gml_id
from ..safe_xml import local_name
from .footprints import Footprint, Tile

FEATURES = ("AX_Gebaeude", "AX_Bauteil")
_BELOW_GROUND = "1200"


def add_building(tile: Tile, element: Element, shapes: GeometryReader) -> None:
    heights = [child for child in element if local_name(child) == "objekthoehe"]
    # Since version 7 the height is wrapped in an AX_RelativeHoehe.
    wrapped = (child_number(inner, "hoehe") for height in heights for inner in height)
    height = max(filter(None, wrapped), default=None) or child_number(element, "objekthoehe")
    storeys = child_number(element, "anzahlDerOberirdischenGeschosse")
    if local_name(element) == "AX_Bauteil" and not (height or storeys):
        return  # it lies within its building, and adds nothing to it
    if child_text(element, "lageZurErdoberflaeche") == _BELOW_GROUND:
        tile.underground += 1
        return
    found = (shapes.read(shape) for child in element if local_name(child) == "position" for shape in child)
    use = child_text(element, "gebaeudefunktion")
    shape = next(filter(None, found), Polygon())
    tile.add(Footprint(gml_id(element), shape, use=use and f"31001_{use}", stated_height=height, storeys=storeys))
