"""The form for the report: the project's details, the user's own texts, and the warnings that are still open."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from qgis.gui import QgsFileWidget, QgsScrollArea
from qgis.PyQt.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QLabel,
    QLineEdit,
    QListWidget,
    QPlainTextEdit,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from ...processing.acoustics.common.messages import InputError, tr
from ...processing.algorithms.results.study_report import OFFICE_FILES, open_warnings
from ...processing.algorithms.study.kinds import kind_of
from ...processing.layers.study.definition import load_study, relative, resolved, save_study
from ...processing.layers.study.staleness import State
from ...processing.reports.study.model import DETAILS, TEXTS
from ..study.state import StudyState
from .settings_form import stacked_form


class ReportForm(QDialog):
    """Keeps what is typed in the model however it is closed. It is accepted if the report is to be written."""

    def __init__(self, state: StudyState, parent: QWidget) -> None:
        """Raises InputError if there is no study."""
        study, path = state.required_status.study, state.required_model.path
        super().__init__(parent)
        self._state, self._path = state, path
        self.details = {key: QLineEdit(study.details.get(key, "")) for key in DETAILS}
        self.texts = {key: QPlainTextEdit() for key in TEXTS}
        for key, field in self.texts.items():
            field.setPlainText(study.texts.get(key, ""))
            field.setTabChangesFocus(True)
            field.setFixedHeight(6 * field.fontMetrics().height())
        self.files, project = {}, {tr(DETAILS[key]): field for key, field in self.details.items()}
        for name, (title, file_filter) in OFFICE_FILES.items():
            key = f"{name.lower()}_file"
            project[tr(title)] = self.files[key] = chooser = QgsFileWidget()
            chooser.setFilter(file_filter)
            chooser.setFilePath(resolved(path, study.details.get(key, "")))
        self.warnings, self._note = QListWidget(), QLabel()
        self.warnings.setWordWrap(True)
        self.warnings.setMaximumHeight(8 * self.warnings.fontMetrics().height())
        self._note.setWordWrap(True)
        tabs, buttons = QTabWidget(), QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        tabs.addTab(_page(project), tr("Details of the project"))
        tabs.addTab(_page({tr(TEXTS[key]): field for key, field in self.texts.items()}), tr("Your texts"))
        self.calculate = buttons.addButton(tr("Calculate"), QDialogButtonBox.ButtonRole.ActionRole)
        self.write = buttons.addButton(tr("Write the report") + "…", QDialogButtonBox.ButtonRole.AcceptRole)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        for widget in (tabs, self._note, self.warnings, buttons):
            layout.addWidget(widget, int(widget is tabs))
        self.setWindowTitle(tr("Report on the study"))
        self.resize(640, 720)
        state.changed.connect(self._show_warnings)
        self._show_warnings()

    def done(self, result: int) -> None:
        details = {key: field.text().strip() for key, field in self.details.items()}
        details |= {key: relative(self._path, chooser.filePath()) for key, chooser in self.files.items()}
        texts = {key: field.toPlainText().strip() for key, field in self.texts.items()}
        try:
            study = load_study(self._path)
            changed = replace(study, details=_merged(study.details, details), texts=_merged(study.texts, texts))
            if changed != study:
                save_study(self._path, changed)
                self._state.refresh()
        except (InputError, OSError) as error:
            is_known = self._note.text() == str(error)
            self._note.setText(str(error))
            if result or not is_known:  # the texts can still be copied; closing again gives them up
                return
        super().done(result)

    def _show_warnings(self) -> None:
        status = self._state.status
        if status is None or status.path != self._path:
            self.write.setEnabled(False)
            return
        checks = (each for each in status.study.to_run if not kind_of(each).is_map)
        states = {status.state(each.id, variant) for each in checks for variant in status.variants_of(each)}
        is_stale, found = bool(states & {State.STALE, State.MISSING}), open_warnings(status)
        self.warnings.clear()
        self.warnings.addItems(found)
        self.warnings.setVisible(bool(found))
        self.calculate.setVisible(is_stale)
        notes = [tr("These warnings are open. They stay out of the report.") if found else tr("No warning is open.")]
        stale = tr("Some results are out of date. Calculate to see their warnings before the report is written.")
        self._note.setText(" ".join([stale, *notes[: bool(found)]] if is_stale else notes))


def _merged(old: Mapping[str, str], new: Mapping[str, str]) -> dict[str, str]:
    return {key: text for key, text in {**old, **new}.items() if text}


def _page(fields: Mapping[str, QWidget]) -> QgsScrollArea:
    page, form, area = QWidget(), stacked_form(), QgsScrollArea()
    for title, field in fields.items():
        form.addRow(title, field)
    page.setLayout(form)
    area.setWidget(page)
    area.setWidgetResizable(True)
    area.setVerticalOnly(True)
    return area
