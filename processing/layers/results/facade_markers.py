"""One marker for each façade point, from rated receivers that stand above one another."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import IntEnum

from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import InputError, tr, translatable
from ...acoustics.common.parsing import parse_number, parse_yes_no
from ...acoustics.rating.rounding import round_half_up
from ...acoustics.rating.rules.periods import FURTHER_PERIODS, PERIOD_TITLES, field_name
from ...acoustics.rating.verdicts import FAILING, VERDICTS, worst
from ..records import Record, RecordTable
from ..schema import Field, Geometry, Kind, Schema
from ..schemas.common import NAME
from ..schemas.receivers import FACADE_FIELDS
from ..sinks import Row
from .rating_fields import flag_field, level_field, verdict_field

LEVEL_TITLES = {
    "lr_day": translatable("Rating level by day"),
    "lr_night": translatable("Rating level at night"),
    "lr_morning": translatable("Rating level in the morning"),
    "lr_midday": translatable("Rating level at midday"),
    "lr_evening": translatable("Rating level in the evening"),
    "road_day": translatable("Road traffic by day"),
    "road_night": translatable("Road traffic at night"),
    "rail_day": translatable("Rail traffic by day"),
    "rail_night": translatable("Rail traffic at night"),
    "outer_day": translatable("Relevant outdoor level for day rooms"),
    "outer_bed": translatable("Relevant outdoor level for bedrooms"),
    "lmax_day": translatable("Peak level by day"),
    "lmax_night": translatable("Peak level at night"),
}
# Where a result has its own whole decibels, they are shown, since the rules round differently.
_ROUNDED = {"lr_day": "rnd_day", "lr_night": "rnd_night", "outer_day": "whole_day", "outer_bed": "whole_bed"}
_RATED_BY = {field_name("lr", key): (field_name("verdict", key), field_name("exc", key)) for key in PERIOD_TITLES}
_FURTHER = [field_name("lr", key) for key in FURTHER_PERIODS]

FACADE_POINTS = Schema(
    "facade_points",
    translatable("Façade points with levels"),
    Geometry.POINT,
    (NAME, *FACADE_FIELDS),
    translatable(
        "Receivers at façades, after their levels were calculated. A yes in a field `table` asks for a table."
    ),
)
MARKER_FIELDS = (
    *FACADE_POINTS.fields,
    level_field("level", translatable("Level")),
    Field("whole", translatable("Level, rounded"), Kind.INTEGER, unit="dB(A)"),
    verdict_field("verdict", translatable("Verdict"), translatable("The worst of the storeys that the marker shows.")),
    flag_field("harm", translatable("Threshold of harm to health reached")),
    Field("table", translatable("Table of storeys"), Kind.TEXT),
)


class StoreyTables(IntEnum):
    """Which façade points get a table of their storeys, beside those that ask for one."""

    NONE = 0
    LOUDEST = 1
    EXCEEDED = 2
    ALL = 3


TABLE_TITLES = {
    StoreyTables.NONE: translatable("Only where the field “table” says yes"),
    StoreyTables.LOUDEST: translatable("At the loudest point of each building"),
    StoreyTables.EXCEEDED: translatable("Wherever the limit is exceeded"),
    StoreyTables.ALL: translatable("At every point"),
}


@dataclass(frozen=True)
class MarkerOptions:
    """What the markers show: a field with levels, of one storey or else of the loudest."""

    level: str = "lr_day"
    storey: int | None = None
    tables: StoreyTables = StoreyTables.NONE

    @property
    def title(self) -> str:
        return tr(LEVEL_TITLES.get(self.level, self.level))

    @property
    def storey_title(self) -> str:
        if self.storey is None:
            return tr("loudest storey")
        return tr("floor {number}").format(number=self.storey) if self.storey else tr("ground floor")

    @property
    def pair(self) -> list[str]:
        """The columns of a table: both periods, or both kinds of rooms."""
        stem = self.level.rpartition("_")[0]
        pair = [name for name in LEVEL_TITLES if name.startswith(f"{stem}_") and name not in _FURTHER]
        return pair if self.level in pair else [self.level]


def at_facades(points: RecordTable) -> bool:
    """Whether the receivers were placed at façades, storey by storey."""
    return points.fields.lookupField("facing") >= 0 and any(record.foreign("storey") is not None for record in points)


def usual_level(points: RecordTable) -> str:
    """The field that is shown unless another is chosen."""
    return "outer_bed" if points.fields.lookupField("outer_bed") >= 0 else "lr_day"


def rounded_field(level: str, fields: Sequence[str]) -> str | None:
    """The field among `fields` that holds the level in whole decibels."""
    return _ROUNDED[level] if _ROUNDED.get(level) in fields else None


def marker_rows(points: RecordTable, options: MarkerOptions) -> list[Row]:
    """For `MARKER_FIELDS`. Receivers in one place are the storeys of one façade point."""
    if points.fields.lookupField(options.level) < 0:
        known = ", ".join(name for name in LEVEL_TITLES if points.fields.lookupField(name) >= 0) or "–"
        message = tr("“{layer}” has no field {field}. Calculate its levels first, or choose one of these: {keys}.")
        raise InputError(message.format(layer=points.name, field=options.level, keys=known))
    places: dict[tuple[float, float], list[Record]] = {}
    for record in points:
        places.setdefault((round(record.geometry.x, 2), round(record.geometry.y, 2)), []).append(record)
    markers = [marker for storeys in places.values() for marker in _marker(storeys, options)]
    if not markers:
        raise InputError(tr("No point has a level on this storey. Choose another, or leave it empty."))
    loudest = {marker.record["building"]: marker for marker in sorted(markers, key=lambda marker: marker.level)}
    return [marker.row(options, marker is loudest[marker.record["building"]]) for marker in markers]


@dataclass(frozen=True, eq=False)
class _Marker:
    storeys: Sequence[Record]
    record: Record  # the one that is shown
    level: float
    verdict: str | None

    def row(self, options: MarkerOptions, is_loudest: bool) -> Row:
        wanted = {
            StoreyTables.NONE: False,
            StoreyTables.LOUDEST: is_loudest,
            StoreyTables.EXCEEDED: self.verdict in FAILING,
            StoreyTables.ALL: True,
        }[options.tables] or any(map(_asks_for_table, self.storeys))
        values = {"level": self.level, "whole": _whole(self.record, options.level), "verdict": self.verdict}
        values["harm"] = self.record.foreign(options.level.replace("lr_", "harm_")) == 1 and options.level in _RATED_BY
        table = "\n".join(self._table(options)) if wanted else None
        return Row({**self.record.values, **values, "table": table}, self.record.geometry)

    def _table(self, options: MarkerOptions) -> Iterator[str]:
        """The top storey first, as in the house."""
        if name := self.record["building"] or self.record["name"]:
            yield name
        for record in sorted(self.storeys, key=lambda record: -(record["storey"] or 0)):
            storey = tr("fl. {number}").format(number=record["storey"]) if record["storey"] else tr("gr. fl.")
            levels = (
                format_number(_whole(record, level), 0) + "*" * (_verdict(record, level) in FAILING)
                for level in options.pair
            )
            yield f"{storey}  {' / '.join(levels)}"


def _marker(storeys: Sequence[Record], options: MarkerOptions) -> Iterator[_Marker]:
    """One, or none if the storeys in question have no level."""
    if len({record["storey"] for record in storeys}) < len(storeys):
        message = tr(
            "Some receivers share a place and a storey, as those of several variants do. The loudest is shown."
        )
        storeys[0].table.warn(message)
    shown = [record for record in storeys if options.storey in (None, record["storey"] or 0)]
    levels = {record: level for record in shown if (level := _number(record, options.level)) is not None}
    if levels:
        record = max(levels, key=levels.__getitem__)
        verdicts = [verdict for each in shown if (verdict := _verdict(each, options.level))]
        yield _Marker(storeys, record, levels[record], worst(verdicts) if verdicts else None)


def _number(record: Record, field: str) -> float | None:
    value = record.foreign(field)
    with record.checking(field):
        return None if value in (None, "") else parse_number(value, "dB(A)", 200)
    return None


def _whole(record: Record, level: str) -> float | None:
    value = _number(record, level)
    if value is None:
        return None
    given = _number(record, _ROUNDED[level]) if level in _ROUNDED else None
    if given is not None:
        return given
    is_traffic = record.table.fields.lookupField("road_day") >= 0
    return math.ceil(value) if is_traffic else round_half_up(value)


def _verdict(record: Record, level: str) -> str | None:
    """That of the level's period. The day answers for its rest periods too, so that no excess is hidden."""
    if level not in _RATED_BY:
        return None
    verdict_name, excess_name = _RATED_BY[level]
    if record.foreign(verdict_name) in VERDICTS:
        names = [verdict_name, *(_RATED_BY[each][0] for each in _FURTHER if level == "lr_day")]
        return worst(verdict for verdict in map(record.foreign, names) if verdict in VERDICTS)
    excess = _number(record, excess_name)
    return "no_limit" if excess is None else "exceeded" if excess > 0 else "ok"


def _asks_for_table(record: Record) -> bool:
    value = record.foreign("table")
    with record.checking("table"):
        return value not in (None, "") and parse_yes_no(value)
    return False
