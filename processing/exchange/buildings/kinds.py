"""What OpenStreetMap's tags and the codes of ALKIS say about a structure: whether and how it screens."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from enum import Enum
from functools import lru_cache

from shapely.geometry.base import BaseGeometry

from ...acoustics.common.parsing import plain
from ...acoustics.geometry.shapes import ShapeIndex, collect, mitre_buffer, parts


class Structure(Enum):
    """How a footprint counts in a calculation."""

    CLOSED = "closed"  # houses, halls, silos, towers, and whatever is not known
    OUTBUILDING = "outbuilding"  # closed and low
    PART = "part"  # drawn on top of its building, with a height of its own
    LOW_PART = "low part"
    OPEN = "open"  # sound passes under or through it
    ABSENT = "absent"  # underground, no building, or a detail within one


# Field names in small letters, the more telling first: ours, OpenStreetMap's, those of NAS, of the states' ALKIS
# shapefiles and of the simplified ALKIS service.
_PART_FIELDS = ("bauart", "bat", "bezbat")
_STRUCTURE_FIELDS = ("bauwerksfunktion", "bauwerksfu", "bwf", "bezbwf")
_USE_FIELDS = (
    *("use", "building", "gebaeudefunktion", "gebaeudefu", "gebäudefunktion", "gfk", "funktion", "function", "bezgfk"),
    *(*_STRUCTURE_FIELDS, *_PART_FIELDS, "man_made", "type"),
)
_LOCATION_FIELDS = ("location", "parking", "lagezurerdoberflaeche", "lagezurerd", "rellage", "ofl", "bezofl")
_OSM_PART_FIELDS = ("building:part", "building_part", "building:p", "building_p")
KIND_FIELDS = frozenset(
    (*_USE_FIELDS, *_LOCATION_FIELDS, *_OSM_PART_FIELDS, "wall", "power", "generator:source", "other_tags")
)

_SAYS_NOTHING = ("", "yes", "multipolygon", "0")
_UNDERGROUND = ("underground", "1200", "unterdererdoberflaeche")
# The kinds of object to which the values of "bauwerksfunktion" belong.
_OBJECT_KINDS = {r"10..": 51001, r"120.": 51003, r"1[23]..": 51002, r"14..": 51006, r"1[67]..": 51009, r"18..": 53001}
# Matched against the use without case, umlauts, spaces and punctuation; the first that fits counts.
_PATTERNS = {
    Structure.OPEN: (
        r"roof|canopy|carport|bridge|pergola|mast|antenna|crane|gantry|pylon|solar(panels?)?|windturbine"
        r"|ueberdachung|vordach|flugdach|(mehrstoeckige|dreh|hebe|zug|bogen|fachwerk|haenge|ponton)?bruecke|steg"
        r"|hochbahnhochstrasse|(funk|freileitungs)mast|antenne|solarzellen|windrad|(dreh|portal|lauf)?kran"
        r"|laufkranbrueckenlaufkran|(51009|31001)?161[01]|5300118\d\d|51002(12[2356]\d|1270|133\d)"
    ),
    Structure.ABSENT: (
        r"no|tiefgarage|keller|loggia|arkade|durchfahrt.*|auskragende.*|zurueckliegende.*|klaerbecken|schwimmbecken"
        r"|treppe|freitreppe|terrasse|(31001)?2465|310022[013-6]\d\d|510021210|5100614[125]\d|5100916[2-7]\d"
    ),
    Structure.LOW_PART: r"geringergeschossigergebaeudeteil|310021100",
    Structure.PART: r"building:part|(hoehergeschossiger|hochhaus)gebaeudeteil.*|abweichendegeschosshoehe|31002.*",
    Structure.OUTBUILDING: r"garages?|shed|hut|schuppen|gartenhaus|(31001)?(2463|2723|1313)",
}
_THINNEST_REST = 0.1  # m; the outlines of a building and of its parts rarely agree to the centimetre


def classify(attributes: Mapping[str, str]) -> tuple[str, Structure]:
    """The use of a feature and how it counts. `attributes` are its filled `KIND_FIELDS`."""
    tags = {**osm_tags(attributes.get("other_tags", "")), **attributes}
    uses = (_with_object_kind(name, tags[name]) for name in _USE_FIELDS if name in tags)
    use = next((text for text in uses if text.lower() not in _SAYS_NOTHING), "")
    is_building = tags.get("building", "no") != "no"
    if not is_building and any(tags.get(name, "no") != "no" for name in _OSM_PART_FIELDS):
        use = "building:part"
    elif not use and tags.get("wall") == "no":
        use = "roof"
    elif not (use or is_building):  # on a building, these tags stand for the panels on its roof
        use = "solar" if tags.get("generator:source") == "solar" else "pylon" if tags.get("power") == "tower" else ""
    if any(plain(tags[name][:50]) in _UNDERGROUND for name in _LOCATION_FIELDS if name in tags):
        return use, Structure.ABSENT
    return use or tags.get("building", ""), structure_of(use)


@lru_cache(maxsize=1000)
def structure_of(use: str) -> Structure:
    """How a structure counts, from OpenStreetMap's value or from the name or code of ALKIS."""
    word = plain(use.rpartition("/")[2] if "://" in use else use)[:100]
    return next((kind for kind, pattern in _PATTERNS.items() if re.fullmatch(pattern, word)), Structure.CLOSED)


def is_low(use: str) -> bool:
    """Whether a structure of unknown height is taken to be as low as a garage."""
    is_carport = plain(use) in ("carport", "510091611")
    return is_carport or structure_of(use) in (Structure.OUTBUILDING, Structure.LOW_PART)


def _with_object_kind(field: str, value: str) -> str:
    """The code as 3D models write it: alone, 1220 is a farmhouse as well as a wind turbine."""
    if not re.fullmatch(r"\d{4}", value):
        return value
    if field in _STRUCTURE_FIELDS:
        return next((f"{kind}_{value}" for code, kind in _OBJECT_KINDS.items() if re.fullmatch(code, value)), value)
    return f"31002_{value}" if field in _PART_FIELDS else value


def osm_tags(text: str) -> dict[str, str]:
    """The tags in the field `other_tags` of an .osm file opened in QGIS."""
    return dict(re.findall(r'"((?:[^"\\]|\\.)*)"=>"((?:[^"\\]|\\.)*)"', text))


def without_lower_parts(
    shapes: Sequence[BaseGeometry], heights: Sequence[float], structures: Sequence[Structure]
) -> dict[int, BaseGeometry]:
    """By index, what is left of the buildings on which a lower part is drawn; it is empty if parts cover them."""
    numbers = [n for n, kind in enumerate(structures) if kind in (Structure.PART, Structure.LOW_PART)]
    if not numbers:
        return {}
    index = ShapeIndex(shapes)
    rests: dict[int, BaseGeometry] = {}
    for part in numbers:
        for whole in index.near(shapes[part]):
            is_higher = structures[whole] is Structure.CLOSED and heights[whole] > heights[part]
            if is_higher and shapes[whole].intersection(shapes[part]).area > shapes[part].area / 2:
                rests[whole] = rests.get(whole, shapes[whole]).difference(shapes[part])
    return {whole: _without_slivers(rest) for whole, rest in rests.items()}


def _without_slivers(shape: BaseGeometry) -> BaseGeometry:
    opened = mitre_buffer(mitre_buffer(shape, -_THINNEST_REST / 2), _THINNEST_REST / 2)
    return collect(parts(opened, "Polygon"))
