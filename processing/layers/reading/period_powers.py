"""Sources with one power by day and another at night, which become a source for each period."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from ...acoustics.common.headings import Headings, Meaning
from ...acoustics.common.messages import InputError, tr, translatable
from ...acoustics.common.parsing import Spans
from .. import compat
from ..records import Record, RecordTable
from ..schema import Geometry, Schema
from .features import is_empty

POWERS = ("lw", "lw_unit")
_PERIODS = {"day": translatable("Day"), "evening": translatable("Evening"), "night": translatable("Night")}
_HOURS = {"day": ((6.0, 19.0),), "evening": ((19.0, 22.0),), "night": ((0.0, 6.0), (22.0, 24.0))}
SPLIT = translatable(
    "A source whose power differs by period becomes one for each: day 6-22 h, or to 19 h beside an evening, and "
    "night 22-6 h. The level la, with every source running, adds them up; the rating levels do not."
)
SILENT = translatable("It has no power for this period and is silent then: {period}. Fill that in if it runs.")


def by_period(
    name: str, powers: Mapping[str, float | None], hours: Spans, minutes: float | None
) -> tuple[list[tuple[float, dict[str, Any]]], list[str]]:
    """Each distinct power with its name, hours and minutes; and the titles of the periods that lack a power.

    The evening takes the day's power unless it has its own. A power of 0 stands for none.
    """
    powers = {**powers, "evening": powers.get("day") if powers.get("evening") is None else powers["evening"]}
    periods: dict[float, dict[str, list[tuple[float, float]]]] = {}
    for period, limits in _HOURS.items():
        spans = [(max(a, c), min(b, d)) for a, b in hours for c, d in limits if max(a, c) < min(b, d)]
        if spans:
            periods.setdefault(powers.get(period) or 0.0, {})[period] = spans
    sources, silent = [], _titles(periods.pop(0.0, {}))
    for power, parts in periods.items():
        own = _joined(sorted(span for each in parts.values() for span in each))
        share = sum(b - a for a, b in own) / sum(b - a for a, b in hours)
        title = f"{name} ({', '.join(_titles(parts))})" if name and len(periods) > 1 else name or None
        sources.append((power, {"name": title, "hours": own, "minutes": minutes and minutes * share}))
    return sources, silent


def _titles(periods: Mapping[str, object]) -> list[str]:
    return [tr(_PERIODS[period]) for period in periods if period != "evening" or "day" not in periods]


def _joined(spans: Sequence[tuple[float, float]]) -> Spans:
    starts, ends = zip(*spans)
    return tuple(zip((a for a in starts if a not in ends), (b for b in ends if b not in starts)))


def period_columns(schema: Schema, names: Sequence[str]) -> dict[int, Meaning]:
    """The columns of a source layer that hold a power for one period, such as `Lw_day` or `LWA Nacht`."""
    fields = [field.name for field in schema.fields]
    if "spectrum" not in fields:
        return {}
    meanings = enumerate(map(Headings(fields).meaning, names))
    return {column: each for column, each in meanings if each.is_sure and each.period and each.field in POWERS}


def split_by_period(table: RecordTable) -> None:
    """Replace each record that has such powers by one for each of them."""
    columns = period_columns(table.schema, table.fields.names())
    if columns:
        table.all_records = [each for record in table.all_records for each in _split(record, columns)]


def _split(record: Record, columns: Mapping[int, Meaning]) -> Iterator[Record]:
    table = record.table
    cells = {column: record.feature.attribute(column) for column in columns}
    cells = {column: compat.python_value(value) for column, value in cells.items() if not is_empty(value)}
    # An emission model has used these fields already, and passed them on.
    if not cells or record.faults or record.foreign("origin"):
        yield record
        return
    names = ", ".join(table.fields.at(column).name() for column in cells)
    own = next((name for name in POWERS if name in record.filled), "")
    field = own or columns[next(iter(cells))].field
    powers: dict[str, float | None] = {}
    for column, value in cells.items():
        try:
            powers[columns[column].period] = table.schema.field(field).read(value)
        except InputError as error:
            record.error(f"{table.fields.at(column).name()}: {error}", field)
            yield record
            return
    # On lines and areas, lw_day is the whole power in some programs and that per metre or m² in others.
    is_unclear = not own and field == "lw" and table.schema.geometry is not Geometry.POINT
    is_mixed = len(powers) < len(cells) or any(columns[column].field not in (field, "lw") for column in cells)
    if is_unclear or is_mixed or (own and powers.setdefault("day", record[own]) != record[own]):
        message = tr(
            "These powers by period are not used: {fields}. To use them, choose that of the day as the field for the "
            "sound power, or give the source once for each period, with its own hours."
        )
        table.warn(message.format(fields=names))
    if is_unclear or is_mixed or (own and (powers["day"] != record[own] or _is_day_only(columns))):
        yield record
        return
    sources, silent = by_period(record.name, powers, record["hours"], record["minutes"])
    if silent:
        record.warn(tr(SILENT).format(period=", ".join(silent)))
    if len(sources) > 1:
        table.note(tr(SPLIT))
    table.further_columns.update(columns)
    for power, values in sources:
        yield replace(
            record, values={**record.values, **values, field: power}, filled={*record.filled, field}, faults=set()
        )


def _is_day_only(columns: Mapping[int, Meaning]) -> bool:
    return all(meaning.period == "day" for meaning in columns.values())
