"""What the tags of OpenStreetMap, or the fields of a road authority, say about a road."""

from __future__ import annotations

import re
from collections.abc import Mapping

Tags = Mapping[str, str]  # names in lower case; no value is empty

FASTEST = 130.0  # km/h, for a motorway without a limit
_CLASSES = {
    "motorway": "motorway",
    **dict.fromkeys(("trunk", "primary"), "federal"),
    **dict.fromkeys(("secondary", "tertiary"), "regional"),
    **dict.fromkeys(("unclassified", "residential", "living_street", "road", "busway"), "local"),
}
_CLASS_OF_NUMBER = {"A": "motorway", "B": "federal", **dict.fromkeys(("L", "S", "ST", "K"), "regional")}
_NAMED_SPEEDS = {
    **dict.fromkeys(("none", "motorway"), FASTEST),
    **dict.fromkeys(("walk", "living_street", "bicycle_road"), 30.0),
    "rural": 100.0,
    "urban": 50.0,
}
_SPEED_TAGS = ("maxspeed", "maxspeed:forward", "maxspeed:backward")
_ZONE_TAGS = ("maxspeed:type", "source:maxspeed", "zone:maxspeed", "zone:traffic")
_SURFACES = {
    **dict.fromkeys(("sett", "cobblestone", "unhewn_cobblestone", "cobblestone:flattened"), "other_paving"),
    **dict.fromkeys(("paving_stones", "bricks"), "even_paving"),
}
_NO = ("no", "false", "0", "nein", "f")  # Geofabrik's shapefiles write T and F
_HSTORE = re.compile(r'"((?:[^"\\]|\\.)*)"=>"((?:[^"\\]|\\.)*)"')


def tags_of(fields: Mapping[str, str]) -> dict[str, str]:
    """A feature's filled fields, with those that GDAL packs into other_tags."""
    tags = {name.casefold(): value for name, value in fields.items() if value}
    if "fclass" in tags:  # Geofabrik: F is the drawn direction, T the opposite one, B both
        tags.setdefault("highway", tags["fclass"])
        tags["oneway"] = {"F": "yes", "T": "-1"}.get(tags.get("oneway", ""), "no")
    return {**dict(_HSTORE.findall(tags.pop("other_tags", ""))), **tags}


def highway_class(tags: Tags) -> str | None:
    """The class that the tag highway suggests; None for what is no public road for motor traffic."""
    return _CLASSES.get(tags.get("highway", "").removesuffix("_link"))


def stated_class(tags: Tags) -> str | None:
    """The class that follows for certain: from a number such as "B 115", or from being a motorway."""
    if is_set(tags, "motorroad") or highway_class(tags) == "motorway":
        return "motorway"
    number = re.match(r"([A-Za-z]{1,2}) ?\d", tags.get("ref", ""))
    return _CLASS_OF_NUMBER.get(number[1].upper()) if number else None


def speed_limit(tags: Tags, names: tuple[str, ...] = _SPEED_TAGS) -> float | None:
    """The highest limit in km/h that the tags give, as a number or as a zone such as "DE:urban"."""
    found = _speeds(tags, names) or (_speeds(tags, _ZONE_TAGS) if names is _SPEED_TAGS else [])
    return min(max(found), FASTEST) if found else None


def lane_count(tags: Tags) -> int | None:
    """The lanes of all directions together."""
    counts = [round(float(text)) for text in re.findall(r"\d+(?:\.\d+)?", tags.get("lanes", "").replace(",", "."))]
    return max(counts) if counts and 1 <= max(counts) <= 14 else None


def direction(tags: Tags) -> int:
    """1 for a one-way road in the drawn direction, -1 against it, 0 for both ways."""
    value = tags.get("oneway", "").casefold()
    if value in ("-1", "reverse"):
        return -1
    if value:
        return int(value in ("yes", "true", "1", "ja"))
    return int(is_roundabout(tags) or tags.get("highway") in ("motorway", "motorway_link"))


def is_roundabout(tags: Tags) -> bool:
    """Whether the road is the ring of a roundabout."""
    return tags.get("junction") in ("roundabout", "circular")


def paving(tags: Tags) -> str | None:
    """The key of the surface, if it is paving. No tag tells the kinds of asphalt apart."""
    return _SURFACES.get(tags.get("surface", ""))


def is_set(tags: Tags, name: str) -> bool:
    """Whether a tag such as bridge or tunnel has any value but no."""
    return tags.get(name, "no").casefold() not in _NO


def _speeds(tags: Tags, names: tuple[str, ...]) -> list[float]:
    speeds = []
    for value in (part.strip().casefold() for name in names for part in tags.get(name, "").split(";")):
        number = re.fullmatch(r"(?:[a-z]{2}:)?(?:zone:?)?(\d+(?:[.,]\d+)?) ?(km/h|mph)?", value)
        if number:
            speeds.append(float(number[1].replace(",", ".")) * (1.609 if number[2] == "mph" else 1))
        else:
            speeds.append(_NAMED_SPEEDS.get(value.rpartition(":")[2], 0.0))
    return [speed for speed in speeds if speed > 0]
