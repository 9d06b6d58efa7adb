"""Buildings and other structures from the German cadastre ALKIS in its exchange format NAS."""

from __future__ import annotations

import re
from xml.etree.ElementTree import Element  # nosec B405  # parsed by safe_xml

from shapely.geometry import Polygon

from ..gml_geometry import GeometryReader
from ..gml_values import child_number, child_text, gml_id
from ..safe_xml import local_name
from .footprints import Footprint, Tile
from .kinds import Structure, structure_of

# Each kind of object with its number, the property that holds its use, and the uses that may be solid bodies.
FEATURES = {
    "AX_Gebaeude": (31001, "gebaeudefunktion", ".*"),
    "AX_Bauteil": (31002, "bauart", ".*"),
    "AX_Turm": (51001, "bauwerksfunktion", ".*"),
    "AX_BauwerkOderAnlageFuerIndustrieUndGewerbe": (51002, "bauwerksfunktion", "1215|1290|1350"),
    "AX_VorratsbehaelterSpeicherbauwerk": (51003, "bauwerksfunktion", ".*"),
    "AX_BauwerkOderAnlageFuerSportFreizeitUndErholung": (51006, "bauwerksfunktion", "143.|1490"),
    "AX_SonstigesBauwerkOderSonstigeEinrichtung": (51009, "bauwerksfunktion", ""),
    "AX_BauwerkImVerkehrsbereich": (53001, "bauwerksfunktion", ""),
}
_BELOW_GROUND = "1200"


def add_building(tile: Tile, element: Element, shapes: GeometryReader) -> None:
    number, use_property, solid_uses = FEATURES[local_name(element)]
    code = child_text(element, use_property) or _linked_code(element, use_property)
    use = f"{number}_{code}" if code else "" if number == 31001 else str(number)
    heights = [child for child in element if local_name(child) == "objekthoehe"]
    # Since version 7 the height is wrapped in an AX_RelativeHoehe.
    wrapped = (child_number(inner, "hoehe") for height in heights for inner in height)
    height = max(filter(None, wrapped), default=None) or child_number(element, "objekthoehe")
    storeys = child_number(element, "anzahlDerOberirdischenGeschosse")
    structure = structure_of(use)
    if (structure is Structure.ABSENT and number == 31001) or _is_underground(element):
        tile.underground += 1
        return
    if structure is Structure.ABSENT or (structure is Structure.PART and not (height or storeys)):
        return  # it lies within its building or on the ground, and adds nothing
    if structure is not Structure.OPEN and not re.fullmatch(solid_uses, code) and not (height and number == 51002):
        return  # such as a well, a fence or a playing field
    found = (shapes.read(shape) for child in element if local_name(child) == "position" for shape in child)
    shape = next(filter(None, found), Polygon())
    if shape.area or structure is not Structure.OPEN:  # a mast is a mere point
        tile.add(Footprint(gml_id(element), shape, use=use, stated_height=height, storeys=storeys))


def _is_underground(element: Element) -> bool:
    name = "lageZurErdoberflaeche"
    return (child_text(element, name) or _linked_code(element, name)) == _BELOW_GROUND


def _linked_code(element: Element, name: str) -> str:
    """The code at the end of a link into a code list."""
    links = (value for child in element if local_name(child) == name for k, value in child.items() if "href" in k)
    return next(links, "").rpartition("/")[2]
