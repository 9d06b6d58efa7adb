"""Tables on PDF pages: fitted to the page's width, with whole rows and the head repeated on every page."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable

from ...acoustics.common.messages import tr
from .model import Column, Facts, ReportTable, is_gap
from .table_widths import END_ROWS, SHORT_TABLE, SIDE, column_gaps, fit, split
from .typesetting import (
    BOTTOM,
    GREY,
    LEFT,
    RIGHT,
    RULE,
    SHADE,
    TOP,
    WIDTH,
    Face,
    Line,
    Pages,
    Run,
    line_width,
    symbol_line,
)

_ABOVE = 7  # a cell's padding
_KEPT_TOGETHER = (BOTTOM - TOP) / 4  # rows are kept on one page up to this height

Row = Sequence[Sequence[Line]]


def set_facts(pages: Pages, facts: Facts, points: float = 8.0) -> None:
    faces, widths = (Face(points, colour=GREY), Face(points)), (0.36 * WIDTH, 0.64 * WIDTH)
    grid = _Grid(pages, widths, (0, 0), (False, False), faces[0].line_height)
    rows = []
    for label, value in facts.rows:
        face = Face(points, highlighted=True) if is_gap(value) else faces[1]
        rows.append([_wrapped(label, faces[0], widths[0]), _wrapped(value, face, widths[1])])
    if len(rows) <= SHORT_TABLE:
        pages.need(min(sum(map(grid.height, rows)), _KEPT_TOGETHER))
    for row in rows:
        grid.add(row, pages.turn)


def set_table(pages: Pages, caption: str, table: ReportTable) -> None:
    for number, part in enumerate(split(table, WIDTH)):
        pages.skip(30 if number else 0)
        _set_part(pages, caption, part, is_continued=bool(number))


def _set_part(pages: Pages, caption: str, table: ReportTable, is_continued: bool) -> None:
    continued = tr("{caption} (continued)").format(caption=caption)
    texts, gaps = table.texts(), column_gaps(table)
    numeric = [column.is_numeric for column in table.columns]
    points, widths = fit(table, texts, WIDTH - sum(gaps))
    plain, bold, title = Face(points), Face(points, bold=True), Face(8.5, bold=True)
    grid = _Grid(pages, widths, gaps, numeric, plain.line_height)
    head = [_head(column, plain, bold, width) for column, width in zip(table.columns, widths)]
    rows = [
        [_wrapped(text, bold if table.is_bold(index, n) else plain, widths[n]) for n, text in enumerate(row)]
        for index, row in enumerate(texts)
    ]
    key = _key_lines(table)
    key_height = len(key) * key[0][0].face.line_height + 10 if key else 0.0

    def start() -> None:
        pages.fill(grid.height(head), SHADE)
        grid.add(head, pages.turn)

    def turn() -> None:
        """Repeat the caption in the margin, so that the page holds as many rows as the DOCX's."""
        pages.turn()
        small = Face(7, bold=True)
        pages.put([Run(small.wrap(continued, WIDTH)[0], small)], LEFT, TOP - small.line_height - 2)
        start()

    first_rows = rows if len(rows) <= SHORT_TABLE else rows[:END_ROWS]
    body = min(sum(map(grid.height, first_rows)) + key_height * (first_rows is rows), 2 * _KEPT_TOGETHER)
    pages.need(len(title.wrap(caption, WIDTH)) * title.line_height + 8 + grid.height(head) + body)
    pages.write(continued if is_continued else caption, title)
    pages.y += 8
    start()
    for number, row in enumerate(rows, 1):
        if number == len(rows) - END_ROWS + 1:  # a sum must not stand alone on a page
            end = sum(map(grid.height, rows[-END_ROWS:])) + key_height
            if pages.room + 1 < end <= _KEPT_TOGETHER:
                turn()
        grid.add(row, turn, key_height if row is rows[-1] else 0.0)
    pages.y += 10
    for line in key:
        pages.put(line, LEFT, pages.y)
        pages.y += line[0].face.line_height


class _Grid:
    def __init__(
        self, pages: Pages, widths: Sequence[float], gaps: Sequence[float], to_right: Sequence[bool], line_height: float
    ) -> None:
        self._pages, self._line_height = pages, line_height
        self._padding = _ABOVE * pages.spacing
        self._columns = list(zip(widths, gaps, to_right))

    def height(self, row: Row) -> float:
        return max(map(len, row)) * self._line_height + 2 * self._padding

    def add(self, row: Row, turn: Callable[[], None], reserve: float = 0.0) -> None:
        """Add a row to the page. `reserve` is the height of what must follow on the same page."""
        pages = self._pages
        if min(self.height(row), _KEPT_TOGETHER) + reserve > pages.room + 1:
            turn()
        pages.y += self._padding
        for index in range(max(map(len, row))):
            if self._line_height + reserve > pages.room + 1:
                turn()
            x: float = LEFT
            for lines, (width, gap, to_right) in zip(row, self._columns):
                x += gap
                if index < len(lines):
                    indent = width - SIDE - line_width(lines[index]) if to_right else SIDE
                    pages.put(lines[index], x + indent, pages.y)
                x += width
            pages.y += self._line_height
        pages.y += self._padding
        pages.fill(1.5, RULE)


def _wrapped(text: str, face: Face, width: float) -> list[Line]:
    return [[Run(line, face)] for line in face.wrap(text, width - 2 * SIDE + 0.5)]


def _head(column: Column, plain: Face, bold: Face, width: float) -> list[Line]:
    lines: list[Line] = [symbol_line(column.symbol, bold)] if column.symbol else _wrapped(column.title, bold, width)
    return lines + [[Run(text, plain)] for text in (column.period, column.unit) if text]


def _key_lines(table: ReportTable) -> list[list[Run]]:
    face = Face(7, colour=GREY)
    lines: list[list[Run]] = []
    for symbol, title in table.key.items():
        entry = [*symbol_line(symbol, face), Run(f": {title}", face)]
        if lines and LEFT + line_width([*lines[-1], Run(";  ", face), *entry]) <= RIGHT:
            lines[-1] += [Run(";  ", face), *entry]
        else:
            lines.append(entry)
    return lines
