"""Tables from the rows of results, kept short enough for the main part."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import Any, Callable, Union

from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import tr
from ...acoustics.rating.options import PERIODS
from ...acoustics.rating.rounding import excess
from ...acoustics.rating.rules.periods import field_name
from ...acoustics.rating.verdicts import VERDICTS, severity, verdict_title
from ...layers.model.tables import TABLES
from ..chapters import columns
from ..document.model import Block, Cell, Column, Excess, Paragraph, ReportTable
from .model import Rows, StudyData, Values
from .rules import Term

Getter = Union[str, Callable[[Values], Any]]  # a field's name, or a function of the row
Spec = tuple[Column, Getter]

MOST_ROWS = 24  # of receivers in a printed table


def table(title: str, rows: Rows, specs: Sequence[Spec], *, printed: bool = True) -> ReportTable:
    """Return a table without the columns that are empty in every row."""
    cells = [[_cell(row, get, column) for column, get in specs] for row in rows]
    return without_empty_columns(ReportTable(title, [column for column, _ in specs], cells, title, printed=printed))


def without_empty_columns(listed: ReportTable) -> ReportTable:
    def is_filled(cell: Cell) -> bool:
        return bool(cell) if cell is None or isinstance(cell, str) else math.isfinite(cell)

    kept = [n for n in range(len(listed.columns)) if any(is_filled(row[n]) for row in listed.rows)] or [0]
    rows = [[row[n] for n in kept] for row in listed.rows]
    return replace(listed, columns=[listed.columns[n] for n in kept], rows=rows)


def _cell(row: Values, get: Getter, column: Column) -> Cell:
    value = row.get(get) if isinstance(get, str) else get(row)
    if column.is_numeric:
        return None if value is None else value if isinstance(value, (str, Excess)) else float(value)
    return "" if value is None else str(value)


def receiver_tables(
    title: str, rows: Rows, specs: Sequence[Spec], stem: str = "lr", against: str = "lim", *, printed: bool = True
) -> Iterator[Block]:
    """Yield a table of receivers. Of many, the governing ones are printed, and all are in the spreadsheet."""
    specs = [(columns.receiver(), "name"), text(tr("Faces"), _compass), *specs]
    chosen = governing(rows, stem, against)
    if printed and len(chosen) < len(rows):
        shown = tr("{title}; the governing {count} of {total} receivers")
        yield replace(table(shown.format(title=title, count=len(chosen), total=len(rows)), chosen, specs), sheet="")
    if rows:
        yield table(title, rows, specs, printed=printed and len(chosen) == len(rows))


def _compass(row: Values) -> str | None:
    """Return where a receiver's façade faces, by which it is found on the maps."""
    return tr("N NE E SE S SW W NW").split()[round(row["facing"] / 45) % 8] if "facing" in row else None


def governing(rows: Rows, stem: str = "lr", against: str = "lim", most: int = MOST_ROWS) -> Rows:
    """Return a few rows as they are; of more, the worst by day and at night of each building, or else of all."""
    if len(rows) <= most:
        return rows
    buildings: dict[object, list[int]] = {}
    for number, row in enumerate(rows):
        buildings.setdefault(row.get("building") or (number,), []).append(number)
    ranked = []
    for period in PERIODS:
        ranks = [rank(row, stem, against, period) for row in rows]
        worst = [max(numbers, key=ranks.__getitem__) for numbers in buildings.values()]
        ranked.append(sorted(worst, key=ranks.__getitem__, reverse=True))
    alternating = dict.fromkeys(number for pair in zip(*ranked) for number in pair)
    return [rows[number] for number in sorted(list(alternating)[:most])]


def rank(row: Values, stem: str, against: str, period: str) -> tuple[int, float]:
    """Return how badly off a receiver is: by its verdict, and then by its level over the limit."""
    level, verdict = row.get(field_name(stem, period)), row.get("verdict")
    over = -math.inf if level is None else level - (row.get(field_name(against, period)) or 0)
    return severity(verdict) if verdict in VERDICTS else 0, over


def levels(title: str, symbol: str, stem: str, periods: Sequence[str] = PERIODS, unit: str = "dB(A)") -> list[Spec]:
    """Return a column with one decimal for each period."""
    head = columns.by_period(title, symbol, unit, periods=periods)
    return [(column, field_name(stem, period)) for column, period in zip(head, periods)]


def whole(title: str, symbol: str, stem: str, periods: Sequence[str] = PERIODS, unit: str = "dB(A)") -> list[Spec]:
    """Return the columns of values that are as a rule whole decibels."""
    return [(replace(column, trim=True), get) for column, get in levels(title, symbol, stem, periods, unit)]


def marked(level: float | None, is_over: bool) -> float | None:
    return Excess(level) if is_over and level is not None else level


def rounded(title: str, symbol: str, stem: str, against: str, periods: Sequence[str] = PERIODS) -> list[Spec]:
    """Return the columns of levels as they are held against their limits."""

    def value(row: Values, period: str) -> float | None:
        level, limit = row.get(field_name(stem, period)), row.get(field_name(against, period))
        over = 0 if level is None else excess(level, limit or 0)
        return None if level is None else marked((limit or 0) + over, limit is not None and over > 0)

    head = columns.by_period(title, as_rounded(symbol), trim=True, periods=periods)
    return [(column, partial(value, period=period)) for column, period in zip(head, periods)]


def limits(term: Term, periods: Sequence[str] = PERIODS) -> list[Spec]:
    return whole(tr(term.title), tr(term.symbol), "lim", periods)


def figure(title: str, symbol: str, get: Getter, unit: str = "dB", *, trim: bool = False) -> Spec:
    return Column(title, symbol, unit, 1, trim=trim), get


def text(title: str, get: Getter) -> Spec:
    return Column(title), get


def verdict(field: str = "verdict", title: str = "") -> Spec:
    return text(title or tr("Verdict"), lambda row: verdict_title(row[field]) if field in row else None)


def yes_no(field: str) -> Getter:
    return lambda row: None if field not in row else tr("yes") if row[field] else tr("no")


def label(key: str, field: str) -> Callable[[Values], str]:
    """Return what reads a choice in a table of the model as its label. Any other text stays as the user typed it."""
    schema_field = TABLES[key].schema.field(field)
    labels = schema_field.labels()

    def read(row: Values) -> str:
        value, entry = row.get(field, schema_field.default), row.get("entries", {}).get(field)
        return entry.label if entry else "" if value is None else labels.get(str(value), str(value))

    return read


def variants(data: StudyData) -> Spec:
    """Return the column that says which variants have a feature, which is empty if they all have all."""
    return text(tr("Only in"), data.variants_of)


def paragraph(sentences: str, **values: object) -> Paragraph:
    return Paragraph(sentences.format(**values))


def with_layer_titles(listed: ReportTable) -> ReportTable:
    """Return a table in which features without a name bear their layer's title, and not its key."""

    def titled(cell: Cell) -> Cell:
        found = re.match(r"(\w+) \d", cell) if isinstance(cell, str) else None
        if found is None or found[1] not in TABLES:
            return cell
        return tr(TABLES[found[1]].schema.title) + found.string[found.end(1) :]

    return replace(listed, rows=[[titled(cell) for cell in row] for row in listed.rows])


def as_rounded(symbol: str) -> str:
    return tr("{symbol},rnd").format(symbol=symbol)


def plain(value: float) -> str:
    return format_number(value, trim=True)


def in_terms(listed: ReportTable, term: Term) -> ReportTable:
    """Return a table of the single-run report with one decimal, and with a rule's own term for its limits."""
    own = {"title": tr(term.title), "symbol": tr(term.symbol)}
    head = [replace(x, is_rated=False, **(own if x.symbol == tr("L_lim") else {})) for x in listed.columns]  # type: ignore[arg-type]
    return without_empty_columns(replace(listed, columns=head))
