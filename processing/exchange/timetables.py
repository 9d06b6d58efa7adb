"""Train numbers in the layout of Deutsche Bahn's traffic forecasts for Schall 03.

A table has one or two heading rows, then a row for each kind of train: its numbers by day and at night, its speed,
and pairs of a vehicle and its number. A row with the sums ends it. Lines above it name the railway line.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ..acoustics.common.messages import InputError, tr
from ..acoustics.common.parsing import parse_number

HEADINGS = ("tag", "nacht", "km/h", "zugart", "traktion", "anzahl", "fahrzeugkategorie", "day", "night", "speed")
_DAY = re.compile(r"(anzahl|züge|n)?[\s_]*(züge)?\s*(tags?|day)\b")
_NIGHT = re.compile(r"(anzahl|züge|n)?[\s_]*(züge)?\s*(nachts?|night)\b")
_SPEED = re.compile(r"km/h|v[\s_-]*max|geschw|speed")
_KIND = re.compile(r"zugart|traktion|train|name")
_LINE = re.compile(r"(?:strecke|line)(?:n-?nr\.?|nnummer)?\b[\s:]*(\d{3,4})\b")
_TOTAL = re.compile(r"\b(summe|gesamt|total|sum)\b")
_VEHICLE = re.compile(r"\d{1,2}\s*[-_–]\s*[zva]\d", re.IGNORECASE)
_MOST = 999.0  # of anything in a row, so that 1.500 is no thousands


class TrainRow(NamedTuple):
    """A kind of train; `units` is written as the trains' table wants it."""

    line: int
    name: str
    n_day: float
    n_night: float
    speed: float
    units: str


@dataclass
class Timetable:
    """One table of a forecast."""

    line: int  # of its heading
    railway: str  # the number of the railway line, if the file names it
    trains: list[TrainRow] = field(default_factory=list)
    totals: tuple[float, float] | None = None  # as the file states them


class _Columns(NamedTuple):
    day: int
    night: int
    speed: int
    kind: int | None


def read_timetables(rows: Iterable[tuple[int, Sequence[str]]], name: str) -> list[Timetable]:
    """The tables among the (line, cells) of a sheet."""
    tables: list[Timetable] = []
    above: list[str] = []
    columns, railway = None, ""
    for line, written in rows:
        cells = [" ".join(cell.split()) for cell in written]
        text = " ".join(cells).casefold()
        try:
            if heading := _heading(above, cells):
                columns = heading
                tables.append(Timetable(line, railway))
            elif columns and _is_train(cells, columns):
                tables[-1].trains.append(_train(line, cells, columns))
            elif columns and tables[-1].trains and _is_total(cells, columns):
                tables[-1].totals = (_number(cells, columns.day), _number(cells, columns.night))
                columns = None
            elif found := _LINE.search(text):
                railway, columns = found[1], None
            elif columns and _has_counts(cells, columns):
                raise InputError(tr("The train has no vehicles. Fill in their categories and numbers."))
            elif not columns and sum(bool(_VEHICLE.match(cell) or cell.isdecimal()) for cell in cells) >= 5:
                raise InputError(tr("This train stands outside a table. Put it between the headings and the sums."))
        except InputError as error:
            raise InputError(tr("{file}, line {line}: {fault}").format(file=name, line=line, fault=error)) from None
        above = cells
    return [table for table in tables if table.trains]


def _heading(above: Sequence[str], cells: Sequence[str]) -> _Columns | None:
    """The columns, if `cells` is the row that names day and night."""
    own = [cell.casefold() for cell in cells]
    day, night = (next((n for n, cell in enumerate(own) if word.match(cell)), None) for word in (_DAY, _NIGHT))
    if day is None or night is None:
        return None
    both = [*enumerate(own), *enumerate(cell.casefold() for cell in above)]
    speed, kind = (next((n for n, cell in both if word.search(cell)), None) for word in (_SPEED, _KIND))
    if speed is None or speed in (day, night):
        raise InputError(tr("The table has no column for the speed. Give it the heading v_max or km/h."))
    return _Columns(day, night, speed, kind)


def _cell(cells: Sequence[str], column: int | None) -> str:
    return cells[column] if column is not None and column < len(cells) else ""


def _vehicle_cells(cells: Sequence[str], columns: _Columns) -> Sequence[str]:
    return cells[1 + max(column or 0 for column in columns) :]


def _has_counts(cells: Sequence[str], columns: _Columns) -> bool:
    return any(re.fullmatch(r"[\d.,]+", _cell(cells, column)) for column in (columns.day, columns.night))


def _is_train(cells: Sequence[str], columns: _Columns) -> bool:
    vehicles = _vehicle_cells(cells, columns)
    if any(map(_VEHICLE.match, vehicles)):
        return True
    return _has_counts(cells, columns) and any(vehicles) and not _TOTAL.search(" ".join(cells).casefold())


def _is_total(cells: Sequence[str], columns: _Columns) -> bool:
    is_bare = not _cell(cells, columns.kind) and not _cell(cells, columns.speed)
    return _has_counts(cells, columns) and (is_bare or bool(_TOTAL.search(" ".join(cells).casefold())))


def _number(cells: Sequence[str], column: int, unit: str = "") -> float:
    text = _cell(cells, column)
    try:
        return 0.0 if text in ("", "-", "–") else parse_number(text, unit, _MOST)
    except InputError:
        raise InputError(tr("“{text}” is not a number. Correct it.").format(text=text)) from None


def _train(line: int, cells: Sequence[str], columns: _Columns) -> TrainRow:
    rest = _vehicle_cells(cells, columns)
    rest = rest[next(number for number, cell in enumerate(rest) if cell) :]
    units = []
    for column in range(0, len(rest), 2):
        code, count = rest[column], _cell(rest, column + 1)
        if bool(code) != bool(count):
            message = tr("“{text}” stands alone. Each vehicle needs its number in the next column.")
            raise InputError(message.format(text=code or count))
        if code and _number(rest, column + 1):
            units.append(f"{code}*{_number(rest, column + 1):g}")
    counts = _number(cells, columns.day), _number(cells, columns.night)
    return TrainRow(line, _cell(cells, columns.kind), *counts, _number(cells, columns.speed, "km/h"), "; ".join(units))
