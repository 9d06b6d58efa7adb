"""Other people's roads as public roads, with a record of all that had to be assumed."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from shapely.geometry import LineString
from shapely.geometry.base import BaseGeometry

from ...acoustics.common.messages import InputError, tr, translatable
from ...acoustics.emission.catalogue import load_catalogue
from ...acoustics.geometry.shapes import ShapeIndex, collect, parts
from ...acoustics.rating.options import PERIODS
from ...acoustics.rls19.emission import lorry_shares
from ...exchange import road_tags
from .. import compat
from ..records import Record
from ..results.protocol_fields import SOURCE_NUMBER
from ..schema import Field, Geometry, Kind, Schema, as_text
from ..schemas.common import NAME
from ..schemas.traffic import PUBLIC_ROADS
from ..sinks import Row

_DTV = replace(PUBLIC_ROADS.field("dtv"), aliases=("dtv_kfz", "kfz_24h"))
_PASSED_ON = ("m_day", "m_night", "p1_day", "p2_day", "p1_night", "p2_night", "lw_day", "lw_night", "speed_lkw")
FOREIGN_ROADS = Schema(
    "foreign_roads",
    translatable("Roads of OpenStreetMap or a road authority"),
    Geometry.LINE,
    (
        NAME,
        Field("ref", translatable("Number of the road"), Kind.TEXT, translatable("Such as B 115.")),
        _DTV,
        replace(_DTV, name="dtv_sv", label=translatable("Heavy vehicles a day"), help="", aliases=()),
        Field("sv_share", translatable("Share of heavy vehicles"), unit="%", minimum=0, maximum=100),
        Field("road_class", translatable("Class of a public road"), Kind.TEXT),
        Field("speed", translatable("Speed"), Kind.TEXT, aliases=("maxspeed",)),
        Field("lanes", translatable("Lanes"), Kind.TEXT),
        *map(PUBLIC_ROADS.field, _PASSED_ON),
    ),
    translatable("The tags highway, maxspeed, oneway, surface, bridge and tunnel are read too, also from other_tags."),
    skip_collapsed=True,
)
_WRITTEN = ("name", "dtv", "road_class", "speed", "surface", "lanes", "oneway", "bridge", "height", *_PASSED_ON)
ASSUMED = Field(
    "assumed", translatable("Assumed fields"), Kind.TEXT, translatable("The data do not state these. Check them.")
)
IMPORTED_FIELDS = (
    *(field for field in PUBLIC_ROADS.fields if field.name in _WRITTEN),
    ASSUMED,
)
ASSUMPTION_FIELDS = (
    Field("road", translatable("Road"), Kind.TEXT),
    Field("field", translatable("Field"), Kind.TEXT),
    Field("value", translatable("Value"), Kind.TEXT),
    Field("reason", translatable("Reason"), Kind.TEXT),
    SOURCE_NUMBER,
)
_WIDEST_DUAL_ROAD = 60.0  # m between its carriageways
_LORRY_SPEED, _LORRY_SPEED_ON_DUAL_ROADS = 80.0, 90.0


@dataclass(eq=False)
class ImportedRoad:
    """A feature on its way to a public road."""

    record: Record
    tags: dict[str, str]
    shape: BaseGeometry  # a one-way road runs in its direction
    values: dict[str, Any] = field(default_factory=dict)
    reasons: dict[str, str] = field(default_factory=dict)  # by field, for what the data do not state

    @property
    def has_counts(self) -> bool:
        """Whether the road has any figure of its traffic."""
        return any(self.values.get(name) is not None for name in ("dtv", "m_day", "m_night", "lw_day", "lw_night"))

    def take(self, name: str, stated: Any, otherwise: Any, reason: str) -> None:
        """Set a field to what the data state, or else to an assumption with its reason."""
        self.values[name] = otherwise if stated is None else stated
        if stated is None:
            self.reasons[name] = reason

    def row(self) -> Row:
        """The feature for `IMPORTED_FIELDS`."""
        values = {**dict.fromkeys(_WRITTEN), **self.values, "assumed": ", ".join(self.reasons) or None}
        return Row(values, self.shape, self.record)

    def assumptions(self) -> list[Row]:
        """The rows for `ASSUMPTION_FIELDS`."""
        common = {"road": self.values["name"] or self.record.name, "src_id": self.record.feature.id()}
        texts = {name: None if self.values.get(name) is None else as_text(self.values[name]) for name in self.reasons}
        return [Row({**common, "field": name, "value": texts[name], "reason": self.reasons[name]}) for name in texts]


def road_of(record: Record) -> ImportedRoad:
    """The record with its tags and the values that need no reading."""
    attributes = zip(record.table.fields.names(), map(compat.python_value, record.feature.attributes()))
    fields = {name: as_text(value) for name, value in attributes if value is not None}
    picked = {"ref": record["ref"], "maxspeed": record["speed"], "lanes": record["lanes"]}
    tags = road_tags.tags_of(fields) | {name: value for name, value in picked.items() if value}
    shape, way = record.geometry, road_tags.direction(tags)
    if way < 0:
        shape = collect([LineString(line.coords[::-1]) for line in parts(shape)])
    values = {name: record[name] for name in ("dtv", *_PASSED_ON)}
    name = " ".join(dict.fromkeys(filter(None, (tags.get("ref"), record["name"] or tags.get("name"))))) or None
    values |= {"name": name, "oneway": way != 0, "bridge": road_tags.is_set(tags, "bridge")}
    return ImportedRoad(record, tags, shape, values)


def parse_counts(text: str) -> dict[str, float]:
    """The vehicles a day by a road's number, name or class, from "B 115 = 6500; residential = 300"."""
    counts = {}
    for entry in filter(str.strip, re.split(r"[;\n]", text)):
        key, _, value = entry.rpartition("=")
        # Counts are whole, so a point or a comma before three digits parts the thousands.
        digits = re.sub(r"[.,'\s](?=\d{3}\b)", "", value.strip())
        if not key.strip() or not digits.isdecimal() or int(digits) > (_DTV.maximum or 0):
            message = tr(
                "The count “{entry}” cannot be read. Write the road and its vehicles a day, as in B 115 = 6500."
            )
            raise InputError(message.format(entry=entry.strip()))
        counts[_plain(key)] = float(digits)
    return counts


def count_key(road: ImportedRoad, counts: dict[str, float]) -> str | None:
    """The most particular key of `counts` that names the road."""
    tags = road.tags
    names = (
        road.values["name"],
        road.record["name"] or tags.get("name"),
        *tags.get("ref", "").split(";"),
        tags.get("highway"),
    )
    return next((key for key in map(_plain, filter(None, names)) if key in counts), None)


def complete(roads: Sequence[ImportedRoad], counts: dict[str, float], speed: float, catalogues: str) -> None:
    """Fill in each road's fields. `speed` is for those whose limit is not known."""
    classes, surfaces = (load_catalogue(name, catalogues) for name in ("road_classes", "road_surfaces"))
    halves = _carriageways(roads)
    for road in roads:
        record, tags, values = road.record, road.tags, road.values
        stated = road_tags.stated_class(tags)
        with record.checking("road_class"):
            stated = classes.entry(record["road_class"]).key if record["road_class"] else stated
        reason = tr("From the tag highway.") if "highway" in tags else tr("The data give no class.")
        road.take("road_class", stated, road_tags.highway_class(tags) or "local", reason)
        _fill_speeds(road, speed, road in halves)
        single = values["oneway"] and tags.get("highway") != "motorway"
        road.take("lanes", road_tags.lane_count(tags), 1 if single else 2, tr("The data give no number of lanes."))
        surface = surfaces.find(tags.get("surface", ""))
        reason = tr("From the tag surface.") if road_tags.paving(tags) else tr("The top layer is not known: 0 dB.")
        road.take("surface", surface and surface.key, road_tags.paving(tags) or "mastic_asphalt", reason)
        _fill_count(road, counts, road in halves or road_tags.is_roundabout(tags))
        with record.checking("sv_share" if record["dtv_sv"] is None else "dtv_sv"):
            _fill_lorries(road, classes.entry(values["road_class"]))


def _fill_speeds(road: ImportedRoad, usual: float, is_dual: bool) -> None:
    tags, values = road.tags, road.values
    on_motorway = values["road_class"] == "motorway"
    usual = road_tags.FASTEST if on_motorway else 30.0 if tags.get("highway") == "living_street" else usual
    road.take("speed", road_tags.speed_limit(tags), usual, tr("The data give no speed limit."))
    stated = values["speed_lkw"] or road_tags.speed_limit(tags, ("maxspeed:hgv",))
    if stated or values["speed"] > _LORRY_SPEED:
        lorries = min(values["speed"], _LORRY_SPEED_ON_DUAL_ROADS if on_motorway or is_dual else _LORRY_SPEED)
        road.take("speed_lkw", stated, lorries, tr("Lorries count at 80 km/h, and at 90 km/h on dual carriageways."))


def _fill_count(road: ImportedRoad, counts: dict[str, float], is_half: bool) -> None:
    key = count_key(road, counts)
    if road.has_counts:
        if is_half and road.values["dtv"] is not None:
            road.reasons["dtv"] = tr("Taken as the count of this carriageway alone. If it is that of both, halve it.")
    elif key is None:
        road.take("dtv", None, None, tr("There is no count. Enter one before calculating."))
    elif is_half:
        road.take("dtv", None, counts[key] / 2, tr("Half of the count that you entered, for one of two directions."))
    else:
        road.take("dtv", None, counts[key], tr("The count that you entered."))


def _fill_lorries(road: ImportedRoad, road_class: Any) -> None:
    record, names = road.record, [f"{name}_{period}" for period in PERIODS for name in ("p1", "p2")]
    if record.filled & set(names) or record.filled & {"lw_day", "lw_night"} or not road.has_counts:
        return
    heavy = (
        100 * record["dtv_sv"] / record["dtv"] if record["dtv"] and record["dtv_sv"] is not None else record["sv_share"]
    )
    if heavy is None:
        road.reasons["p1, p2"] = tr("The lorries' shares are left to the defaults of the road's class.")
        return
    for name, share in zip(names, lorry_shares(heavy, road_class)):
        road.take(name, None, round(share, 2), tr("The heavy traffic, split as in the defaults of the road's class."))


def _carriageways(roads: Sequence[ImportedRoad]) -> set[ImportedRoad]:
    """The one-way roads beside which a namesake runs the other way."""
    one_way = [road for road in roads if road.values["oneway"]]
    index, found = ShapeIndex([road.shape for road in one_way]) if one_way else None, set()
    for road in one_way:
        middle = road.shape.interpolate(0.5, normalized=True)
        for other in (one_way[number] for number in index.near(middle.buffer(_WIDEST_DUAL_ROAD, 1))) if index else ():
            beside = other.values["name"] == road.values["name"] and other.shape.distance(middle) <= _WIDEST_DUAL_ROAD
            if beside and _heading(road.shape, middle) @ _heading(other.shape, middle) < -0.7:
                found.add(road)
    return found


def _heading(shape: BaseGeometry, near: BaseGeometry) -> Any:
    """The unit vector in which a line runs where it passes nearest."""
    along = shape.project(near)
    start, end = (np.array(shape.interpolate(max(along + step, 0)).coords[0][:2]) for step in (-1, 1))
    return (end - start) / max(np.hypot(*(end - start)), 1e-9)


def _plain(name: str) -> str:
    return "".join(name.casefold().split())
