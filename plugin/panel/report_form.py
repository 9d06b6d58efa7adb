"""The form for the report: the project's details, the user's own texts, the open warnings, and the writing itself."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from qgis.core import QgsApplication
from qgis.gui import QgsFileWidget, QgsScrollArea
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QLabel,
    QLineEdit,
    QListWidget,
    QListWidgetItem,
    QPlainTextEdit,
    QProgressBar,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from ...processing.acoustics.common.messages import InputError, tr
from ...processing.algorithms.results.study_report import OFFICE_FILES, StudyReport, open_warnings
from ...processing.layers.study.definition import load_study, relative, resolved, save_study
from ...processing.layers.study.staleness import State
from ...processing.reports.study.model import DETAILS, TEXTS
from ..study.calculator import Calculator
from ..study.export import Export, Exported
from ..study.state import StudyState
from ..widgets.background_list import BackgroundList, background_ids
from ..widgets.lists import plain_label
from ..widgets.notices import file_links
from .settings_form import stacked_form


class ReportForm(QDialog):
    """Keeps what is typed in the model however it is closed. Closed while it writes, it comes back at the end."""

    def __init__(self, state: StudyState, calculator: Calculator, parent: QWidget) -> None:
        """Raises InputError if there is no study."""
        study, path = state.required_status.study, state.required_model.path
        super().__init__(parent)
        self._state, self._calculator, self._path, self.export = state, calculator, path, Export(state.session, self)
        self._read: set[str] | None = None  # while it calculates for a report: the warnings that were on view before
        self._unsaved = ""  # why the texts could not be stored
        self.details = {key: QLineEdit(study.details.get(key, "")) for key in DETAILS}
        self.texts = {key: _text_box(study.texts.get(key, "")) for key in TEXTS}
        self.files, project = {}, {tr(DETAILS[key]): field for key, field in self.details.items()}
        self.background = project[tr("Background layers")] = BackgroundList(state.session)
        for name, (title, file_filter) in OFFICE_FILES.items():
            key = f"{name.lower()}_file"
            project[tr(title)] = self.files[key] = chooser = QgsFileWidget()
            chooser.setFilter(file_filter)
            chooser.setFilePath(resolved(path, study.details.get(key, "")))
        self._stored = self._typed()
        self.tabs, buttons = QTabWidget(), QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        self.tabs.addTab(_page(project, QFormLayout()), tr("Details of the project"))
        self.tabs.addTab(
            _page({tr(TEXTS[key]): field for key, field in self.texts.items()}, stacked_form()), tr("Your texts")
        )
        self.note, self.warnings, self.step = (
            plain_label(),
            QListWidget(wordWrap=True, alternatingRowColors=True),
            plain_label(),
        )
        self.warnings.setMaximumHeight(9 * self.warnings.fontMetrics().height())
        self.progress, self.links = QProgressBar(), QLabel(openExternalLinks=True, visible=False)
        self.write = buttons.addButton("", QDialogButtonBox.ButtonRole.ActionRole)
        self.write.setStyleSheet("font-weight: bold")
        layout = QVBoxLayout(self)
        for widget in (self.tabs, self.note, self.warnings, self.step, self.progress, self.links, buttons):
            layout.addWidget(widget, int(widget is self.tabs))
        for button in buttons.buttons():
            button.setAutoDefault(False)  # Enter ends a field, and neither writes nor closes
        self.setWindowTitle(tr("Report on the study"))
        self.resize(self.fontMetrics().height() * QSize(48, 42))
        buttons.rejected.connect(self.reject)
        self._connect()
        self._show_warnings()
        self._show_step("")

    @property
    def is_busy(self) -> bool:
        return self._read is not None or self.export.is_running

    def cancel(self) -> None:
        if self._read is not None:
            self._read = None
            self._calculator.cancel()
            self._show_step(tr("The run was cancelled. No output was written."))
        self.export.cancel()

    def done(self, result: int) -> None:
        before = self._unsaved
        if not self._store() and self._unsaved != before:  # the texts can still be copied; closing again gives them up
            return
        if self.is_busy:
            self.hide()
        else:
            super().done(result)

    def _connect(self) -> None:
        self.write.clicked.connect(self._write_or_cancel)
        self._state.changed.connect(self._follow)
        self._calculator.progressed.connect(self._show_progress)
        self._calculator.ended.connect(self._calculated)
        self.export.progressed.connect(self._show_progress)
        self.export.reached.connect(self._show_reached)
        self.export.ended.connect(self._written)

    def _typed(self) -> tuple[dict[str, str], dict[str, str]]:
        details = {key: field.text().strip() for key, field in self.details.items()}
        details |= {key: relative(self._path, chooser.filePath()) for key, chooser in self.files.items()}
        return details, {key: field.toPlainText().strip() for key, field in self.texts.items()}

    def _store(self) -> bool:
        """Store the fields that were changed here, since the panel can change the others meanwhile."""
        typed = self._typed()
        if typed != self._stored:
            try:
                study = load_study(self._path)
                details, texts = map(_merged, (study.details, study.texts), self._stored, typed)
                save_study(self._path, replace(study, details=details, texts=texts))
            except (InputError, OSError) as error:
                self._unsaved = str(error)
                self._show_step(self._unsaved)
                return False
            self._stored, self._unsaved = typed, ""
            self._state.refresh()
        return True

    def _write_or_cancel(self) -> None:
        if self.is_busy:
            self.cancel()
        elif self._store():
            self._read = self._listed()
            self.links.hide()
            self._show_step(tr("Calculating the study"))
            self._calculator.start(all_maps=True)

    def _calculated(self) -> None:
        read, self._read = self._read, None
        status = self._state.status
        if read is None or status is None or status.path != self._path:
            return
        self._show_warnings()
        states = self._states()
        if State.FAILED in states:
            self._stop(tr("A calculation has failed, so no report was written."))
        elif states - {State.FRESH}:
            self._stop(tr("The calculation did not finish, or the study has changed meanwhile. No report was written."))
        elif self._listed() - read:
            self._list(sorted(open_warnings(status), key=read.__contains__))
            self._stop(tr("The calculation has given warnings. Read them, and then write the report."))
        else:
            values = {"MODEL": str(self._path), "BACKGROUND": background_ids(self._state.session.project)}
            self.export.start(StudyReport().create(), values)
            self._show_step(tr("Writing the report"))

    def _written(self, outcome: Exported) -> None:
        if outcome.files:
            self._list(sorted(outcome.warnings, key=self._listed().__contains__))  # the new ones first
            self.note.setText(self._note_on(outcome.warnings))
            self.links.setText(file_links(outcome.files))
            self.links.show()
            self._stop(tr("The report is written."))
        else:
            self._stop(outcome.error or tr("The run was cancelled. No output was written."))

    def _stop(self, why: str) -> None:
        self._show_step(why)
        self.show()

    def _show_step(self, text: str) -> None:
        self.step.setText(text)
        self.step.setVisible(bool(text))
        self.progress.setValue(0)
        self.progress.setVisible(self.is_busy)
        self.write.setText(tr("Cancel") if self.is_busy else tr("Write the report"))

    def _show_reached(self, text: str) -> None:
        if self.export.is_running:
            self.step.setText(text)

    def _show_progress(self, percentage: float) -> None:
        self.progress.setValue(round(percentage))

    def _follow(self) -> None:
        status = self._state.status
        if status is None or status.path != self._path:
            self._read = None
            self.export.close()
            self.reject()
        elif not self.links.isVisibleTo(self) or self._states() - {State.FRESH}:  # else they are the report's own
            self._show_warnings()

    def _states(self) -> set[State]:
        status = self._state.required_status
        return {status.state(each.id, name) for each in status.study.to_run for name in status.variants_of(each)}

    def _show_warnings(self) -> None:
        found = open_warnings(self._state.required_status)
        if set(found) != self._listed():
            self._list(found)
        if self._states() & {State.STALE, State.MISSING}:
            stale = tr("What is out of date is calculated first. You see any new warning before the report is written.")
            self.note.setText(" ".join([stale, *[self._note_on(found)] * bool(found)]))
        else:
            self.note.setText(self._note_on(found))

    def _listed(self) -> set[str]:
        return {self.warnings.item(row).text() for row in range(self.warnings.count())}

    def _list(self, warnings: list[str]) -> None:
        self.warnings.clear()
        for text in warnings:
            QListWidgetItem(QgsApplication.getThemeIcon("mIconWarning.svg"), text, self.warnings)
        self.warnings.setVisible(bool(warnings))

    @staticmethod
    def _note_on(warnings: list[str]) -> str:
        return tr("These warnings are open. They stay out of the report.") if warnings else tr("No warning is open.")


def _merged(stored: Mapping[str, str], before: Mapping[str, str], now: Mapping[str, str]) -> dict[str, str]:
    changes = {key: text for key, text in now.items() if text != before[key]}
    return {key: text for key, text in {**stored, **changes}.items() if text}


def _text_box(text: str) -> QPlainTextEdit:
    box = QPlainTextEdit(text, tabChangesFocus=True)
    box.setFixedHeight(6 * box.fontMetrics().height())
    return box


def _page(fields: Mapping[str, QWidget], form: QFormLayout) -> QgsScrollArea:
    page, area = QWidget(), QgsScrollArea()
    for title, field in fields.items():
        form.addRow(title, field)
    page.setLayout(form)
    area.setWidget(page)
    area.setWidgetResizable(True)
    area.setVerticalOnly(True)
    return area
