"""Warnings about traffic that can be calculated, but is probably not what was meant."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

from shapely.geometry import LineString

from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import tr
from ...acoustics.common.parsing import plain
from ...acoustics.geometry.shapes import ShapeIndex, parts
from ...acoustics.rating.options import PERIODS
from ...acoustics.rls19.junctions import JUNCTION_RADIUS
from ..records import Record, RecordTable
from ..schema import as_text

_FEWEST_A_DAY = 30  # vehicles
_LANE_CAPACITY = 2500  # vehicles an hour
_COUNTS_DIFFER = 1.5  # the factor between a day's and its hours' traffic
_LEAST_POWER = 65.0  # dB(A)/m: 34 cars an hour at 30 km/h
_FLATTEST = 0.15  # %
_SHARES = {f"p{kind}_{period}" for kind in (1, 2) for period in PERIODS}
_HEAVY_COUNT = re.compile(r"(dtv|aadt)(sv|lkw|hgv).*|(sv|lkw|hgv)(dtv|24h?)")
_OF_RLS_90 = re.compile(r"(lme|dstro|dstg)(t|n|tags?|nachts?|day|night)?")
_NO_TUNNEL = ("", "no", "nein", "0", "false", "f", "buildingpassage")
_TRACK_SPACING = 15.0  # m within which two tracks run side by side
_LINE_WIDTH = 100.0  # m to each side, within which the other tracks of a line are looked for
_NEARLY_ALL = 95.0  # %, so that three tracks may have 33 each


def warn_of_roads(roads: RecordTable, junctions: RecordTable) -> None:
    """Warn of odd counts, of fields that are passed over, of doubled roads and of junctions on no road."""
    seen = set()
    for record in roads:
        _warn_of_counts(record)
        _warn_of_tunnel(record)
        key = record.geometry.wkb, repr([value for name, value in record.values.items() if name != "name"])
        if key in seen:
            record.warn(tr("An identical road lies on it, and both count. Delete one if they are the same."))
        seen.add(key)
    _warn_of_fields(roads)
    shapes = [record.geometry for record in roads.all_records]
    index = ShapeIndex(shapes)
    for record in junctions:
        around = record.geometry.buffer(2 * JUNCTION_RADIUS)  # the middle of a roundabout is off its road
        if not any(shapes[number].intersects(around) for number in index.near(around)):
            record.warn(tr("No road passes this junction. Move it to where the roads meet."))


def _warn_of_counts(record: Record) -> None:
    daily, day, night = record["dtv"], record["m_day"], record["m_night"]
    if daily and daily < _FEWEST_A_DAY:
        record.warn(tr("These are very few vehicles a day. If thousands are meant, write all digits."), "dtv")
    elif daily and day and night and not 1 / _COUNTS_DIFFER < (16 * day + 8 * night) / daily < _COUNTS_DIFFER:
        message = tr("The hourly counts are used, but they make {count} vehicles a day. Check which is right.")
        record.warn(message.format(count=format_number(16 * day + 8 * night, 0)), "dtv")
    for name in ("m_day", "m_night"):
        if (record[name] or 0) > _LANE_CAPACITY * record["lanes"]:
            record.warn(tr("This is more than its lanes carry in an hour. Enter the hourly mean, and the lanes."), name)
    if (day or night) and record["road_class"] is None and not record.filled & _SHARES:
        record.warn(tr("It has no lorries. Fill in their shares or road_class, or 0 if there are none."), "p1_day")
    if record["lw_day"] and record["lw_day"] < _LEAST_POWER:
        message = tr(
            "This is the power of very few cars. An emission level Lm,E of the RLS-90 is about 19 dB lower than "
            "the power per metre; enter the traffic instead."
        )
        record.warn(message, "lw_day")


def _warn_of_fields(roads: RecordTable) -> None:
    gradients = [abs(record["gradient"]) for record in roads if record["gradient"]]
    if gradients and max(gradients) < _FLATTEST:
        roads.warn(tr("The gradients are in per cent and look too small. Write 8 for 8 %."))
    for name in roads.fields.names():
        if _HEAVY_COUNT.fullmatch(plain(name)):
            if any(record.foreign(name) and not record.filled & _SHARES for record in roads):
                message = tr("The field “{field}” is not used. “Import public roads” turns it into lorries' shares.")
                roads.warn(message.format(field=name))
        elif _OF_RLS_90.fullmatch(plain(name)) and any(record.foreign(name) for record in roads):
            message = tr("The field “{field}” is not used: it belongs to the RLS-90. Fill in traffic and surface.")
            roads.warn(message.format(field=name))


def _warn_of_tunnel(record: Record) -> None:
    if plain(as_text(record.foreign("tunnel") or "")) not in _NO_TUNNEL:
        record.warn(tr("It is marked as a tunnel, but is calculated in the open. Leave out what is covered."))


def warn_of_tracks(lines: Sequence[Sequence[Record]]) -> None:
    """Warn where the tracks of a line carry its trains twice, or only a part of them.

    Forecasts give the sum of both directions, which two drawn tracks would each carry in full.
    """
    for tracks in lines:
        index = ShapeIndex([record.geometry for record in tracks])
        for record in tracks:
            _warn_of_tunnel(record)
            if "share" in record.filled:
                _warn_of_lost_trains(record, tracks, index)
            else:
                _warn_of_doubled_trains(record, tracks, index)


def _warn_of_doubled_trains(record: Record, tracks: Sequence[Record], index: ShapeIndex) -> None:
    strip = record.geometry.buffer(_TRACK_SPACING, cap_style=2)
    beside = (tracks[number] for number in index.near(strip))
    if any(
        other is not record and other["share"] and other.geometry.intersection(strip).length > 2 * _TRACK_SPACING
        for other in beside
    ):
        message = tr(
            "Another track of its line runs beside it, and this one carries all the trains. "
            "Fill in share: 50 for each of two tracks, or 100 if the trains are those of one track."
        )
        record.warn(message, "share")


def _warn_of_lost_trains(record: Record, tracks: Sequence[Record], index: ShapeIndex) -> None:
    """By the shares of the tracks that cross a section through this one's middle."""
    longest = max(parts(record.geometry), key=lambda part: part.length)
    a, b = (longest.interpolate(share, normalized=True) for share in (0.499, 0.501))
    angle = math.atan2(b.y - a.y, b.x - a.x)
    east, north = -_LINE_WIDTH * math.sin(angle), _LINE_WIDTH * math.cos(angle)
    section = LineString([(a.x - east, a.y - north), (a.x + east, a.y + north)])
    crossing = {record, *(tracks[n] for n in index.near(section) if tracks[n].geometry.intersects(section))}
    total = sum(other["share"] for other in crossing)
    if total < _NEARLY_ALL:
        message = tr(
            "The tracks of its line carry only {share} % of the trains here. Enter the shares in per cent, and draw "
            "every track."
        )
        record.warn(message.format(share=format_number(total, trim=True)), "share")
