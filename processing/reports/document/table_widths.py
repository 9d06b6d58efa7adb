"""The type size and the columns' widths at which a table fits a page, in tenths of a millimetre."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from .model import ReportTable
from .typesetting import WIDTH, Face, line_width, symbol_line

SIDE = 10  # a cell's padding
SIZES = (8.0, 7.5, 7.0, 6.5, 6.0)
SHORT_TABLE = 10  # rows; it stays on one page
END_ROWS = 3  # so many stay together at either end of a longer one
_GAP = 30
_AIR = 14  # before figures, where there is room
_NARROWEST_TEXT = 100
_LONGEST_KEPT_WORD = WIDTH / 5


def column_gaps(table: ReportTable) -> list[int]:
    """Return the space before each column. Text that follows figures needs some, or it reads as a part of them."""
    numeric = [column.is_numeric for column in table.columns]
    return [_GAP * (before and not own) for before, own in zip([False, *numeric], numeric)]


def split(table: ReportTable, width: float) -> list[ReportTable]:
    """Return the table, or parts of it that each repeat the first column if its figures leave no room for text."""
    texts, count = table.texts(), len(table.columns)
    needed: float = sum(column_gaps(table))
    needed += sum(
        _extent(table, texts, index, SIZES[-1])[0] if column.is_numeric else _NARROWEST_TEXT
        for index, column in enumerate(table.columns)
    )
    if needed <= width or count < 3:
        return [table]
    middle = (count + 1) // 2
    halves = (range(middle), [0, *range(middle, count)])
    return [part for half in halves for part in split(_with_columns(table, half), width)]


def _with_columns(table: ReportTable, indices: Sequence[int]) -> ReportTable:
    rows = [[row[index] for index in indices if index < len(row)] for row in table.rows]
    return replace(table, columns=[table.columns[index] for index in indices], rows=rows)


def fit(table: ReportTable, texts: Sequence[Sequence[str]], room: float) -> tuple[float, list[float]]:
    """The largest type size at which no word is broken, and the columns' widths."""
    for points in SIZES:
        least, natural = zip(*(_extent(table, texts, index, points) for index in range(len(table.columns))))
        if sum(least) + min(sum(natural) - sum(least), room / 12) <= room:
            break
    if sum(natural) <= room:
        return points, [width + (room - sum(natural)) / len(natural) for width in natural]
    if sum(least) <= room:
        return points, _widened(least, natural, room)
    fixed = sum(width for width, column in zip(least, table.columns) if column.is_numeric)
    share = (room - fixed) / (sum(least) - fixed)
    return points, [width if column.is_numeric else share * width for width, column in zip(least, table.columns)]


def _widened(least: Sequence[float], natural: Sequence[float], room: float) -> list[float]:
    """Share the spare room equally, but none beyond a column's longest line, so that only long texts wrap."""
    widths, spare = list(least), room - sum(least)
    for done, index in enumerate(sorted(range(len(widths)), key=lambda each: natural[each] - least[each])):
        more = min(natural[index] - least[index], spare / (len(widths) - done))
        widths[index], spare = widths[index] + more, spare - more
    return widths


def _extent(table: ReportTable, texts: Sequence[Sequence[str]], index: int, points: float) -> tuple[float, float]:
    """The width of a column's longest word, and of its longest line."""
    column, plain, bold = table.columns[index], Face(points), Face(points, bold=True)
    cells = {(row[index], bold if table.is_bold(number, index) else plain) for number, row in enumerate(texts)}
    title = [] if column.symbol else [(column.title, bold)]
    fixed = max(line_width(symbol_line(column.symbol, bold)), plain.width(column.period), plain.width(column.unit))
    words = [face.width(word) for text, face in (*cells, *title) for word in text.replace("\n", " ").split(" ")]
    least = max(fixed, min(max(words, default=0.0), _LONGEST_KEPT_WORD))
    natural = max([least, *(min(face.width(line), WIDTH) for text, face in cells for line in text.split("\n"))])
    return least + 2 * SIDE, natural + 2 * SIDE + _AIR * column.is_numeric
