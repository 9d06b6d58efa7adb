"""The active calculation's results: receivers by variants."""

from __future__ import annotations

import textwrap

from qgis.PyQt.QtCore import QSize, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QAbstractItemView, QHeaderView, QTableWidget, QTableWidgetItem

from ...processing.acoustics.common.formatting import ABSENT, format_number
from ...processing.acoustics.common.messages import tr
from ...processing.algorithms.study import verdicts
from ...processing.algorithms.study.rows import Row
from ..study.row_texts import colour_of, further_texts, gravity, level_text, other_period_text, period_of
from ..study.state import StudyState
from ..widgets.lists import KEY, as_tip
from .choosers import titled
from .verdict import TINTS, verdict_icon

_MOST_ROWS = 300
_HEADING = 14  # letters in a line
_FULL, _SHORT = KEY + 1, KEY + 2  # the two texts of a cell
_MOST_IN_ORDER = 8  # a few receivers keep their order, so that the eye finds them again after a run
_Line = dict[str, Row]  # one receiver in each variant


class ResultsTable(QTableWidget):
    """A line for each receiver. Under one that does not pass in the active variant stands why."""

    picked = pyqtSignal(object)  # a Row
    opened = pyqtSignal(object)

    def __init__(self, state: StudyState) -> None:
        super().__init__()
        self._state = state
        self._variants: list[str] = []
        self._lines: list[_Line] = []
        self.hidden_count = 0
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setSelectionMode(QAbstractItemView.SelectionMode.NoSelection)
        self.setVerticalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setIconSize(QSize(12, 12))
        self.verticalHeader().hide()
        self.horizontalHeader().setTextElideMode(Qt.TextElideMode.ElideRight)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.horizontalHeader().sectionClicked.connect(self._choose)
        self.cellClicked.connect(lambda row, column: self._tell(self.picked, row, column))
        self.cellDoubleClicked.connect(lambda row, column: self._tell(self.opened, row, column))

    def refresh(self) -> None:
        state, scrolled = self._state, self.verticalScrollBar().value()
        self._variants, lines = state.variants, self._read()
        self._lines, self.hidden_count = lines[:_MOST_ROWS], max(len(lines) - _MOST_ROWS, 0)
        self.clearSpans()
        self.setRowCount(0)
        self.setColumnCount(len(self._variants) + 1)
        self._head()
        for number, line in enumerate(self._lines):
            self._add(number, line)
        self._fit()
        self.verticalScrollBar().setValue(scrolled)

    def resizeEvent(self, event: object) -> None:
        super().resizeEvent(event)
        self._fit()

    def _read(self) -> list[_Line]:
        status, calculation = self._state.status, self._state.rated_calculation
        lines: dict[tuple[str, int], _Line] = {}
        if status is None or calculation is None:
            return []
        for variant in self._variants:
            if not self._state.applies(calculation, variant):
                continue
            counts: dict[str, int] = {}  # receivers may share a name
            for row in status.rows(calculation.id, variant):
                counts[row.name] = counts.get(row.name, 0) + 1
                lines.setdefault((row.name, counts[row.name]), {})[variant] = row
        if len(lines) > _MOST_IN_ORDER:
            # By the worst of all variants, so that the lines keep their places when another one is chosen.
            return sorted(lines.values(), key=lambda line: max(map(gravity, line.values())), reverse=True)
        return list(lines.values())

    def _head(self) -> None:
        state = self._state
        self.setHorizontalHeaderItem(0, QTableWidgetItem(tr("Night") if state.period else tr("Day")))
        for column, variant in enumerate(self._variants, 1):
            title = titled(state, variant) if state.has_variants else tr("Level / limit")
            item = QTableWidgetItem("\n".join(textwrap.wrap(title, _HEADING, break_long_words=False)[:3]))
            font = item.font()
            font.setBold(variant == state.variant)
            item.setFont(font)
            item.setToolTip(as_tip(title))
            self.setHorizontalHeaderItem(column, item)

    def _add(self, number: int, line: _Line) -> None:
        active, name = line.get(self._state.variant), next(iter(line.values())).name
        items = [
            QTableWidgetItem(name),
            *(self._cell(line.get(variant), is_active=variant == self._state.variant) for variant in self._variants),
        ]
        items[0].setToolTip(as_tip(name))
        self._append(number, items)
        if active is not None and active.why and colour_of(active) in ("red", "amber"):
            why = QTableWidgetItem(active.why)
            font = why.font()
            font.setItalic(True)
            why.setFont(font)
            self._append(number, [why])
            self.setSpan(self.rowCount() - 1, 0, 1, self.columnCount())

    def _append(self, number: int, items: list[QTableWidgetItem]) -> None:
        row = self.rowCount()
        self.insertRow(row)
        items[0].setData(KEY, number)
        for column, item in enumerate(items):
            self.setItem(row, column, item)

    def _cell(self, row: Row | None, *, is_active: bool) -> QTableWidgetItem:
        if row is None:
            return QTableWidgetItem(ABSENT)
        (period, _), colour = period_of(row, self._state.period), colour_of(row)
        lines = [level_text(row, self._state.period), *further_texts(row, self._state.period)]
        if period.peak is not None:
            peak, limit = format_number(period.peak, 1), format_number(period.peak_limit, trim=True)
            lines.append(f"max {peak} / {limit}")
        if period.change is not None and round(period.change, 1):
            lines.append(f"{'▲' if period.change > 0 else '▼'} {format_number(abs(period.change))} dB")
        if not is_active and (other := other_period_text(row, self._state.period)):
            lines.append(other)  # the active variant has its reason underneath
        item = QTableWidgetItem("\n".join(lines))
        item.setData(_FULL, item.text())
        item.setData(_SHORT, lines[0].partition(" ")[0])
        if not colour:
            return item
        item.setIcon(verdict_icon(colour))
        item.setBackground(QColor(TINTS[colour]))
        item.setForeground(QColor("#707070" if colour == "grey" else "black"))
        item.setToolTip(as_tip("\n".join(filter(None, (*lines, verdicts.title(row.verdict), row.why)))))
        return item

    def _fit(self) -> None:
        """Share the width out, and give each reason the height that its words need."""
        count, metrics, room = self.columnCount(), self.fontMetrics(), self.viewport().width()
        if count < 2:
            return
        needed = self._put_texts(_FULL)
        if sum(needed) + 4 * metrics.height() > room:
            needed = self._put_texts(_SHORT)
        names = [metrics.horizontalAdvance(next(iter(line.values())).name) + 18 for line in self._lines]
        first = max(min(max(names, default=0), room // 2, room - sum(needed)), 4 * metrics.height())
        spare = max(room - first - sum(needed), 0) // len(needed)
        for column, width in enumerate([first, *(each + spare for each in needed)]):
            self.setColumnWidth(column, width)
        for row in range(self.rowCount()):
            is_reason = self.columnSpan(row, 0) > 1
            width = (self.horizontalHeader().length() if is_reason else first) - 14
            wrapped = metrics.boundingRect(0, 0, width, 0, Qt.TextFlag.TextWordWrap, self.item(row, 0).text()).height()
            cells = [] if is_reason else [self.item(row, column).text() for column in range(1, count)]
            lines = max((text.count("\n") + 1 for text in cells), default=1)
            self.setRowHeight(row, max(wrapped, lines * (metrics.lineSpacing() + 1)) + 8)  # ▲▼ can be taller

    def _put_texts(self, role: int) -> list[int]:
        """Show this text of the variants that are not active, and return the width that each variant then needs."""
        metrics, active, widths = self.fontMetrics(), self._state.variant, []
        for column, variant in enumerate(self._variants, 1):
            items = [each for row in range(self.rowCount()) if (each := self.item(row, column)) and each.data(_FULL)]
            for item in items:
                item.setText(item.data(_FULL if variant == active else role))
            lines = [line for item in items for line in item.text().splitlines()]
            widths.append(max(map(metrics.horizontalAdvance, ["00,0", *lines])) + self.iconSize().width() + 16)
        return widths

    def _choose(self, column: int) -> None:
        if column:
            self._state.choose(variant=self._variants[column - 1])

    def _tell(self, signal: pyqtSignal, row: int, column: int) -> None:
        line = self._lines[self.item(row, 0).data(KEY)]
        if self.columnSpan(row, 0) == 1:
            self._choose(column)
        if self._state.variant in line:
            signal.emit(line[self._state.variant])
