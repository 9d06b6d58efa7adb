"""What holds for the whole study: the project's details, the terrain and the own catalogues."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsRasterLayer
from qgis.gui import QgsFileWidget, QgsScrollArea
from qgis.PyQt.QtCore import QSignalBlocker, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QFileDialog, QLineEdit, QPushButton, QWidget

from ...processing.acoustics.common.messages import InputError, tr
from ...processing.algorithms.parameters.layout import PROJECT_DETAILS
from ..project import results
from ..study.state import StudyState
from .settings_form import narrow, stacked_form

_FROM_A_FILE = "…"


class StudyForm(QgsScrollArea):
    """Saves each change in the model at once."""

    refused = pyqtSignal(str)

    def __init__(self, state: StudyState) -> None:
        super().__init__()
        self._state = state
        self.terrain, self.catalogues = narrow(QComboBox()), QgsFileWidget()
        self.edit_catalogues = QPushButton(tr("Own catalogue entries") + "…")
        self.catalogues.setStorageMode(QgsFileWidget.StorageMode.GetDirectory)
        page, form = QWidget(), stacked_form()
        self.details = {name.lower(): QLineEdit() for name in PROJECT_DETAILS}
        for name, field in self.details.items():
            form.addRow(tr(PROJECT_DETAILS[name.upper()]), field)
            field.editingFinished.connect(partial(self._set_detail, name))
        form.addRow(tr("Terrain"), self.terrain)
        form.addRow(tr("Folder of own catalogues"), self.catalogues)
        form.addRow(self.edit_catalogues)
        page.setLayout(form)
        self.setWidget(page)
        self.setWidgetResizable(True)
        self.setVerticalOnly(True)
        self.terrain.activated.connect(self._set_terrain)
        self.catalogues.fileChanged.connect(self._set_catalogues)

    def refresh(self) -> None:
        state = self._state
        self.setEnabled(state.status is not None)
        for name, field in self.details.items():
            if not field.isModified():
                field.setText(state.status.study.details.get(name, "") if state.status else "")
        rasters = {
            layer.source(): layer.name()
            for layer in state.session.project.mapLayers().values()
            if isinstance(layer, QgsRasterLayer) and layer.providerType() == "gdal" and not results.is_noise_map(layer)
        }
        choices = {"": tr("None: level ground, or the terrain lines"), **rasters}
        chosen = next((path for path in choices if Path(path) == Path(state.terrain)), state.terrain)
        self.terrain.clear()
        for path, title in {chosen: Path(chosen).name, **choices, _FROM_A_FILE: tr("From a file") + "…"}.items():
            self.terrain.addItem(title, path)
        self.terrain.setCurrentIndex(self.terrain.findData(chosen))
        if not self.catalogues.lineEdit().hasFocus():
            with QSignalBlocker(self.catalogues):
                self.catalogues.setFilePath(state.catalogues)

    def _set_detail(self, name: str) -> None:
        field, status = self.details[name], self._state.status
        if field.isModified() and status is not None:
            field.setModified(False)
            self._store(details={**status.study.details, name: field.text().strip()})

    def _set_terrain(self) -> None:
        path = self.terrain.currentData()
        if path == _FROM_A_FILE:
            path = (
                QFileDialog.getOpenFileName(self, tr("Terrain"), str(self._state.required_model.path.parent))[0] or None
            )
        if path is None:
            self.refresh()
        else:
            self._store(terrain=path)

    def _set_catalogues(self, path: str) -> None:
        if not path or Path(path).is_dir():  # not each letter of a path that is being typed
            self._store(catalogues=path)

    def _store(self, **values: Any) -> None:
        try:
            self._state.change_study(**values)
        except InputError as error:
            self.refused.emit(str(error))
            self.refresh()
