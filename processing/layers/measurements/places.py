"""The rows of measured levels, gathered by receiver, and the receivers of other layers at the same places."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import tr
from ..records import Record, RecordTable
from .schemas import RECEIVER_FIELDS

_SAME_PLACE = 2.0  # m
_SAME_HEIGHT = 1.0  # m, well under a storey
_FAR = 25.0  # m: further apart, two points of one name are hardly one receiver


@dataclass(eq=False)
class Place:
    """A receiver with its rows. The first holds the receiver's fields, whichever row gave them."""

    rows: list[Record] = field(default_factory=list)

    @property
    def first(self) -> Record:
        return self.rows[0]

    def matches(self, receivers: Sequence[Record]) -> list[Record]:
        """The receivers of the same name; or else those at the same place."""
        own = self.first
        named = [each for each in receivers if own["name"] and _name(each) == _name(own)]
        for each in named:
            _warn_if_far(own, each)
        return named or [
            each
            for each in receivers
            if is_same_place(each.geometry.distance(own.geometry), own["height"], each.values.get("height"))
        ]


def is_same_place(distance: float, height: float | None, other_height: float | None) -> bool:
    """Return whether two points are within 2 m, and within 1 m in height where both have one."""
    is_level = height is None or other_height is None or abs(height - other_height) <= _SAME_HEIGHT
    return 0 <= distance <= _SAME_PLACE and is_level


def places_of(table: RecordTable) -> list[Place]:
    """The receivers in the order of their first rows. Rows without a name belong together if they share a point."""
    places: dict[object, Place] = {}
    for record in table:
        if record.siblings > 1:
            record.error(tr("A measurement has one place. Give it a single point."))
        key = _name(record) or (round(record.geometry.x, 2), round(record.geometry.y, 2), record["height"])
        places.setdefault(key, Place()).rows.append(record)
    for place in places.values():
        for record in place.rows[1:]:
            _warn_if_far(record, place.first)
            _join(place.first, record)
    return list(places.values())


def name_key(name: object) -> str:
    """Return a name as it is compared: without case and surplus spaces."""
    return " ".join(str(name or "").casefold().split())


def _name(record: Record) -> str:
    return name_key(record["name"])


def _warn_if_far(record: Record, other: Record) -> None:
    distance = record.geometry.distance(other.geometry)
    if distance > _FAR:
        message = tr("It counts as the same receiver as a point of this name {distance} m away. Check both.")
        record.warn(message.format(distance=format_number(distance, 0)), "name")


def _join(first: Record, other: Record) -> None:
    for name in (each.name for each in RECEIVER_FIELDS if each.name in other.filled):
        if name not in first.filled:
            first.values[name] = other[name]
            first.filled.add(name)
        elif first[name] != other[name]:
            other.error(tr("Another row of this receiver has a different value. Make them agree, or empty one."), name)
