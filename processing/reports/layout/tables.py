"""The tables of a sheet, flowing down one or more columns. Lengths are millimetres."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from qgis.core import QgsLayout
from qgis.PyQt.QtCore import QRectF

from ...acoustics.common.messages import InputError, tr
from ..document.typesetting import SHADE, Face
from .items import PAD, add_box, add_label, text_height, text_width
from .sheet import SheetTable

_GAP, _CELL_PAD = 3.0, 1.0
_COLUMN = 62.0  # the width of a further column
_SIZES = (8.0, 7.5, 7.0, 6.5, 6.0)


class NoRoomForTables(InputError):
    """The tables do not fit on the chosen paper."""

    def __init__(self) -> None:
        super().__init__(tr("The tables have no room on this sheet. Choose A3 in landscape."))


def add_tables_beside(layout: QgsLayout, tables: Sequence[SheetTable], free: QRectF, map_area: QRectF) -> QRectF:
    """Add the tables beside the map.

    In the `free` part of the side column, and the rest in columns of their own. Returns what is left for the map.
    """
    for first in range(len(tables)):
        flows = (_flow(tables[first:], points, free.width() - 2 * PAD, free.height() - 1, 1) for points in _SIZES)
        if flow := next(filter(None, flows), None):
            flow.draw(layout, free.left() + PAD, free.top() + 0.5, 0)
            tables = tables[:first]
            break
    if not tables:
        return map_area
    for count in range(1, int(0.6 * map_area.width() / _COLUMN) + 1):
        for points in _SIZES:
            if flow := _flow(tables, points, _COLUMN - 2 * PAD, map_area.height() - 2 * PAD, count):
                panel = map_area.adjusted(map_area.width() - count * _COLUMN, 0, 0, 0)
                flow.draw(layout, panel.left() + PAD, panel.top() + PAD, _COLUMN)
                add_box(layout, panel, 0.18)
                return map_area.adjusted(0, 0, -panel.width(), 0)
    raise NoRoomForTables


def add_tables_below(layout: QgsLayout, tables: Sequence[SheetTable], map_area: QRectF) -> QRectF:
    """Add the tables in a strip across an upright sheet. Returns what is left for the map."""
    if not tables:
        return map_area
    least = round(map_area.width() / 90)
    for points, count, share in ((7.5, least, 0.22), *((6.5, least + 1, share / 20) for share in range(4, 11))):
        pitch = map_area.width() / count
        if flow := _flow(tables, points, pitch - 2 * PAD, share * map_area.height(), count):
            panel = map_area.adjusted(0, map_area.height() - flow.height - 2 * PAD, 0, 0)
            flow.draw(layout, panel.left() + PAD, panel.top() + PAD, pitch)
            add_box(layout, panel, 0.18)
            return map_area.adjusted(0, 0, 0, -panel.height())
    raise NoRoomForTables


@dataclass(frozen=True)
class _Flow:
    """Tables in their columns; a table that is split repeats its title and head."""

    columns: Sequence[Sequence[SheetTable]]
    points: float
    width: float

    @property
    def height(self) -> float:
        return max(sum(self.height_of(table) + _GAP for table in column) for column in self.columns) - _GAP

    def height_of(self, table: SheetTable) -> float:
        return self._table(None, table, 0.0, 0.0)

    def draw(self, layout: QgsLayout, x: float, top: float, pitch: float) -> None:
        for number, column in enumerate(self.columns):
            y = top
            for table in column:
                y += self._table(layout, table, x + number * pitch, y) + _GAP

    def _table(self, layout: QgsLayout | None, table: SheetTable, x: float, top: float) -> float:
        """Add a table, and return its height. Without a layout, only measure it."""
        plain, bold = Face(self.points), Face(self.points, bold=True)
        widths, lead = self._widths(table, bold, plain), 0.12 * self.points - 0.3
        if layout is not None:
            add_label(layout, table.title, bold, x, top, self.width)
        y = top + text_height(table.title, bold, self.width) + 0.8
        for number, row in enumerate([table.head, *table.rows]):
            face = plain if number else bold
            height = max(text_height(cell, face, width) for cell, width in zip(row, widths)) + lead
            if layout is not None:
                add_box(layout, QRectF(x, y, self.width, height), 0.1, None if number else SHADE)
                left = x + _CELL_PAD
                for column, (cell, width) in enumerate(zip(row, widths)):
                    add_label(layout, cell, face, left, y + lead / 2, width, flush_right=column >= table.text_columns)
                    left += width + 2 * _CELL_PAD
            y += height
        if table.note:
            if layout is not None:
                add_label(layout, table.note, plain, x, y + 0.8, self.width)
            y += text_height(table.note, plain, self.width) + 0.8
        return y - top

    def _widths(self, table: SheetTable, bold: Face, plain: Face) -> list[float]:
        """The columns' widths. If the texts do not fit side by side, the widest column wraps."""
        room = self.width - 2 * _CELL_PAD * len(table.head)
        widths = [
            max(text_width(head, bold), *(text_width(cell, plain) for cell in cells))
            for head, *cells in zip(table.head, *table.rows)
        ]
        while sum(widths) > room:
            widths[widths.index(max(widths))] *= 0.97
        if table.text_columns == len(widths):
            return [*widths[:-1], room - sum(widths[:-1])]
        return [width + (room - sum(widths)) / len(widths) for width in widths]


def _flow(tables: Sequence[SheetTable], points: float, width: float, height: float, most_columns: int) -> _Flow | None:
    """Lay the tables out in columns; None if they do not fit. Only a table that is higher than a column is split."""
    measure = _Flow([], points, width).height_of
    columns: list[list[SheetTable]] = [[]]
    waiting, room = list(tables), height
    while waiting and len(columns) <= most_columns:
        table = waiting.pop(0)
        needed = measure(table)
        if needed <= room:
            columns[-1].append(table)
            room -= needed + _GAP
            continue
        count = int(len(table.rows) * room / needed) if needed > height else 0
        while count > 0 and measure(replace(table, rows=table.rows[:count], note="")) > room:
            count -= 1
        if count > 0:
            columns[-1].append(replace(table, rows=table.rows[:count], note=""))
        waiting.insert(0, replace(table, rows=table.rows[max(count, 0) :]))
        columns.append([])
        room = height
    return None if waiting else _Flow(columns, points, width)
