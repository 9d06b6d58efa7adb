"""The plain lists of the docks."""

from __future__ import annotations

import html
from collections.abc import Sequence
from typing import Any

from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QHeaderView, QLabel, QStyledItemDelegate, QTreeWidget, QTreeWidgetItem

from ...processing.reports.document.model import Column

KEY = Qt.ItemDataRole.UserRole
rated_text = Column("", decimals=1, is_rated=True).text  # a rating level as the report prints it


class RowList(QTreeWidget):
    """The first column takes the room that the others leave. Each row has a key."""

    def __init__(self, headings: Sequence[str]) -> None:
        super().__init__()
        self.setHeaderLabels(list(headings))
        self.setRootIsDecorated(False)
        self.setUniformRowHeights(True)
        self.header().setStretchLastSection(False)
        self.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)

    def add_row(self, key: Any, name: str, *numbers: str) -> QTreeWidgetItem:
        item = QTreeWidgetItem(self, [name, *numbers])
        item.setData(0, KEY, key)
        item.setToolTip(0, as_tip(name))
        for column in range(len(numbers)):
            item.setTextAlignment(column + 1, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        return item

    def chosen(self) -> Any:
        item = self.currentItem()
        return None if item is None else item.data(0, KEY)


class Bars(QStyledItemDelegate):
    """Draws a bar behind a cell's text. Its length, from 0 to 1, is the cell's `KEY`."""

    def paint(self, painter: Any, option: Any, index: Any) -> None:
        super().paint(painter, option, index)
        bar = QRectF(option.rect).adjusted(2, 2, -2 - option.fontMetrics.horizontalAdvance("100 %  "), -2)
        bar.setWidth(max(bar.width() * index.data(KEY), 1))
        painter.fillRect(bar, QColor("#f28a22"))


def plain_label(text: str = "") -> QLabel:
    """A label for plain text, so that names from the user's layers are never read as HTML."""
    label = QLabel(text)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(True)
    return label


def as_tip(text: str) -> str:
    return "<p>" + html.escape(text).replace("\n", "<br>") + "</p>"
