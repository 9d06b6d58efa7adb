"""The dialog in which users keep their own catalogue entries. They are CSV files in the study's folder for them."""

from __future__ import annotations

from pathlib import Path

from qgis.core import Qgis
from qgis.gui import QgsMessageBar
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QHBoxLayout,
    QPushButton,
    QTableWidget,
    QTableWidgetItem,
    QVBoxLayout,
    QWidget,
)

from ...processing.acoustics.common.messages import InputError, tr
from ...processing.acoustics.emission.catalogue import load_catalogue
from ...processing.layers.model.own_catalogues import catalogue_titles, read_own, write_own
from ..study.state import StudyState
from ..widgets.lists import plain_label
from ..widgets.notices import notify

_Buttons = QDialogButtonBox.StandardButton


class CatalogueEditor(QDialog):
    """A table of the user's entries of one catalogue at a time."""

    def __init__(self, state: StudyState, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Own catalogue entries"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.resize(900, 420)
        self._state, self._shown = state, ""
        self._loaded: list[dict[str, str]] = []
        self._columns: list[str] = []
        self.bar, self.catalogues, self.templates, self.table = (
            QgsMessageBar(),
            QComboBox(),
            QComboBox(),
            QTableWidget(),
        )
        for name, title in catalogue_titles().items():
            self.catalogues.addItem(f"{title} ({name})", name)
        self.templates.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.add, self.remove = QPushButton(tr("Add a copy")), QPushButton(tr("Remove the row"))
        buttons = QDialogButtonBox(_Buttons.Ok | _Buttons.Cancel)
        hint = tr(
            "Copy a similar entry, and change its key, its label and its figures. An entry with a built-in key "
            "replaces the built-in one. Say in the column origin where the figures come from."
        )
        layout, row = QVBoxLayout(self), QHBoxLayout()
        for widget in (self.templates, self.add, self.remove):
            row.addWidget(widget, widget is self.templates)
        for widget in (self.bar, self.catalogues, plain_label(hint)):
            layout.addWidget(widget)
        layout.addLayout(row)
        layout.addWidget(self.table, 1)
        layout.addWidget(buttons)
        self.catalogues.currentIndexChanged.connect(self._turn)
        self.add.clicked.connect(self._add_copy)
        self.remove.clicked.connect(lambda: self.table.removeRow(self.table.currentRow()))
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self._turn()

    def accept(self) -> None:
        if self._save():
            super().accept()

    def _turn(self) -> None:
        """Save the catalogue that is shown, and show the chosen one."""
        name = self.catalogues.currentData()
        if name == self._shown:
            return
        if not self._save():
            self.catalogues.setCurrentIndex(self.catalogues.findData(self._shown))
            return
        self._shown = name
        try:
            self._columns, self._loaded = read_own(name, self._state.catalogues)
        except InputError as error:
            self._columns, self._loaded = [], []
            notify(self.bar, str(error), Qgis.MessageLevel.Critical)
        self.add.setEnabled(bool(self._columns))  # a file that cannot be read must not be overwritten
        self.table.setRowCount(0)
        self.table.setColumnCount(len(self._columns))
        self.table.setHorizontalHeaderLabels(self._columns)
        for cells in self._loaded:
            self._add_row(cells)
        self.templates.clear()
        for key, label in load_catalogue(name).choices().items():
            self.templates.addItem(label, key)

    def _add_copy(self) -> None:
        entry = load_catalogue(self._shown).entry(self.templates.currentData())
        number = self.table.rowCount() + 1
        label = tr("{label} (own)").format(label=entry.label)
        own = {"key": f"{entry.key}_{number}", "label_en": "", "label_de": label, "aliases": "", "origin": ""}
        self._add_row({**entry.row.cells, **own})
        self.table.setCurrentCell(number - 1, 0)

    def _add_row(self, cells: dict[str, str]) -> None:
        row = self.table.rowCount()
        self.table.insertRow(row)
        for column, name in enumerate(self._columns):
            self.table.setItem(row, column, QTableWidgetItem(cells.get(name, "")))
        self.table.resizeColumnsToContents()

    def _save(self) -> bool:
        self.table.setCurrentCell(-1, -1)  # ends the editing of a cell
        rows = [
            {name: self.table.item(row, column).text().strip() for column, name in enumerate(self._columns)}
            for row in range(self.table.rowCount())
        ]
        model = self._state.model
        if rows == self._loaded or model is None:
            return True
        folder = Path(self._state.catalogues or model.path.with_name(f"{model.path.stem}_catalogues"))
        try:
            write_own(self._shown, folder, self._columns, rows)
            self._state.change_study(catalogues=str(folder))
        except InputError as error:
            notify(self.bar, str(error), Qgis.MessageLevel.Critical)
            return False
        self._loaded = rows
        self.bar.clearWidgets()
        return True
