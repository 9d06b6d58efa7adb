"""The main panel."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QButtonGroup,
    QComboBox,
    QFormLayout,
    QHBoxLayout,
    QLabel,
    QMenu,
    QProgressBar,
    QPushButton,
    QRadioButton,
    QSizePolicy,
    QTabWidget,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ...processing.acoustics.common.messages import tr
from ...processing.algorithms.study.kinds import kind_of
from ...processing.layers import compat
from ...processing.layers.study.staleness import State
from ..study.calculator import Calculator
from ..study.state import StudyState
from ..widgets.lists import plain_label
from .choosers import CalculationChooser, VariantChooser
from .problem_list import ProblemList
from .proposals import ProposalView
from .results_table import ResultsTable
from .settings_form import SettingsForm
from .study_form import StudyForm
from .verdict import VerdictBox

ButtonRow = Sequence["compat.QAction | QMenu"]


class StudyDock(QgsDockWidget):
    """From the top: the commands, the variant and the calculation, Calculate, the verdict, and the tabs."""

    refused = pyqtSignal(str)

    def __init__(
        self, state: StudyState, calculator: Calculator, commands: Sequence[ButtonRow], canvas: QWidget, parent: QWidget
    ) -> None:
        super().__init__("Noise Planner", parent)
        self.setObjectName("noiseplannerDock")
        self._state, self._calculator = state, calculator
        self.models, self.variants, self.calculations = QComboBox(), VariantChooser(state), CalculationChooser(state)
        self.alone, self.for_all = QRadioButton(tr("this variant")), QRadioButton(tr("all variants"))
        self.day, self.night = (QToolButton(text=text, checkable=True) for text in (tr("Day"), tr("Night")))
        self.calculate, self.progress = QPushButton(), QProgressBar(textVisible=False, maximumHeight=5)
        self.verdict, self.tabs, self.caption = VerdictBox(), QTabWidget(), plain_label()
        self.table, self.problems = ResultsTable(state), ProblemList(state)
        self.settings, self.study = SettingsForm(state, canvas), StudyForm(state)
        self.proposals = ProposalView(state)
        self.run_row = _row(self.day, self.night, self.calculate, growing=self.calculate)
        self._scope = _row(QLabel(tr("Edits hold for")), self.alone, self.for_all)
        self._lay_out(commands)
        self._connect()
        self.refresh()

    def refresh(self) -> None:
        state = self._state
        model, models = state.model, state.session.models
        self.models.clear()
        self.models.addItems([each.path.name for each in models])
        self.models.setCurrentIndex(models.index(model) if model else -1)
        self.models.setVisible(len(models) > 1)
        for part in (self.variants, self.calculations, self.table, self.problems, self.settings, self.study):
            part.refresh()
        self.proposals.refresh()
        for part in (self.table, self.caption):
            part.setVisible(not self.proposals.applies)
        for part in (self.variants, self.calculations, self.run_row):
            part.setEnabled(state.status is not None)
        self._scope.setVisible(bool(state.variant))
        (self.alone if state.edits_alone else self.for_all).setChecked(True)
        (self.night if state.period else self.day).setChecked(True)
        self.verdict.show_state(state)
        self.caption.setText(self._caption())
        count, place = self.problems.count(), self.tabs.indexOf(self.problems)
        self.tabs.setTabText(place, f"{tr('Problems')} ({count})" if count else tr("Problems"))

    def _lay_out(self, commands: Sequence[ButtonRow]) -> None:
        self.models.setToolTip(tr("The noise model that the panel and the dialogs use."))
        self.calculate.setToolTip(tr("Calculates all checks that are out of date, and a map while it is chosen."))
        self.calculate.setStyleSheet("font-weight: bold")
        self.progress.setSizePolicy(_keeping_its_room(self.progress.sizePolicy()))
        for pair in ((self.alone, self.for_all), (self.day, self.night)):
            group = QButtonGroup(self)
            for button in pair:
                group.addButton(button)
        self.tabs.setUsesScrollButtons(False)
        self.tabs.setElideMode(Qt.TextElideMode.ElideNone)
        self._results, lists = QWidget(), QFormLayout()
        _column(self._results, self.proposals, self.table, self.caption).setContentsMargins(0, 0, 0, 0)
        self.tabs.addTab(self._results, tr("Results"))
        self.tabs.addTab(self.problems, tr("Problems"))
        self.tabs.addTab(self.settings, tr("Settings"))
        self.tabs.addTab(self.study, tr("Study"))
        lists.addRow(tr("Variant"), self.variants)
        lists.addRow(self._scope)
        lists.addRow(tr("Calculation"), self.calculations)
        self.setWidget(QWidget())
        layout = _column(self.widget(), self.models, *(_row(*map(_button, row)) for row in commands))
        layout.addSpacing(4)
        layout.addLayout(lists)
        for widget in (self.run_row, self.progress, self.verdict, self.tabs):
            layout.addWidget(widget, widget is self.tabs)

    def _connect(self) -> None:
        state, calculator = self._state, self._calculator
        for part in (self.variants, self.calculations, self.settings, self.study, self.proposals):
            part.refused.connect(self.refused)
        self.proposals.adopted.connect(calculator.start)
        self.models.activated.connect(lambda index: state.session.choose(state.session.models[index].path))
        for button in (self.alone, self.for_all):
            button.clicked.connect(lambda: state.choose(for_all=self.for_all.isChecked()))
        for button in (self.day, self.night):
            button.clicked.connect(lambda: state.choose(night=self.night.isChecked()))
        self.calculations.created.connect(lambda: self.tabs.setCurrentWidget(self.settings))
        self.calculate.clicked.connect(self._calculate_or_cancel)
        calculator.progressed.connect(self._show_progress)
        calculator.running_changed.connect(self._show_running)
        calculator.ended.connect(self._show_outcome)
        state.changed.connect(self.refresh)
        self._show_running()

    def _calculate_or_cancel(self) -> None:
        self.calculate.setFocus()  # a number that is being typed counts
        (self._calculator.cancel if self._calculator.is_running else self._calculator.start)()

    def _show_progress(self, percentage: float) -> None:
        self.progress.setValue(round(percentage))

    def _show_running(self) -> None:
        is_running = self._calculator.is_running
        self.calculate.setText(tr("Cancel") if is_running else tr("Calculate"))
        self.progress.setValue(0)
        self.progress.setVisible(is_running)

    def _show_outcome(self) -> None:
        self.refresh()
        self.tabs.setCurrentWidget(self.problems if self.problems.has_errors else self._results)

    def _caption(self) -> str:
        """Return what the table's figures are, or why it has none."""
        state, active, rated = self._state, self._state.calculation, self._state.rated_calculation
        if state.status is None or active is None:
            return ""
        lines = []
        if not state.applies(active):
            lines.append(tr("This calculation is not made for this variant."))
        elif kind_of(active).is_map and state.status.state(active.id, state.variant) is not State.FRESH:
            lines.append(tr("The map of this variant is not calculated, or out of date."))
        if rated is not None and self.table.rowCount():
            kind = kind_of(rated)
            titles = [tr(kind.level_title), *(tr(kind.limit_title) for each in kind.columns[:1] if each.limit)]
            text = tr("{figures} in dB(A); max: peaks; ▲▼ since the last run. Double-click to explain.")
            lines.append(text.format(figures=" / ".join(titles)))
        if self.table.hidden_count:
            lines.append(
                tr("Only the worst rows are listed. Further ones: {count}.").format(count=self.table.hidden_count)
            )
        return "\n".join(lines)


def _keeping_its_room(policy: QSizePolicy) -> QSizePolicy:
    policy.setRetainSizeWhenHidden(True)
    return policy


def _column(parent: QWidget, *widgets: QWidget) -> QVBoxLayout:
    layout = QVBoxLayout(parent)
    layout.setContentsMargins(4, 4, 4, 4)
    layout.setSpacing(3)
    for widget in widgets:
        layout.addWidget(widget)
    return layout


def _row(*widgets: QWidget, growing: QWidget | None = None) -> QWidget:
    row = QWidget()
    layout = QHBoxLayout(row)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(3)
    for widget in widgets:
        layout.addWidget(widget, widget is growing)
    return row


def _button(entry: compat.QAction | QMenu) -> QToolButton:
    button = QToolButton()
    if isinstance(entry, QMenu):
        button.setDefaultAction(entry.menuAction())
        button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
    else:
        button.setDefaultAction(entry)
    button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextOnly)
    button.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
    return button
