"""The errors and warnings of the last calculations, under the feature that the user drew."""

from __future__ import annotations

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QPalette
from qgis.PyQt.QtWidgets import QListWidget, QListWidgetItem

from ...processing.acoustics.common.messages import tr
from ...processing.layers.findings import Severity
from ...processing.layers.study.problems import Problem
from ...processing.layers.study.staleness import State
from ..study.state import StudyState

_MOST = 300


class ProblemList(QListWidget):
    """An entry for each feature, with all that is said about it. Errors come first, and outdated ones are grey."""

    picked = pyqtSignal(object)  # a Problem
    opened = pyqtSignal(object)

    def __init__(self, state: StudyState) -> None:
        super().__init__()
        self._state = state
        self._firsts: list[Problem] = []
        self.has_errors = False
        self.setWordWrap(True)
        self.setAlternatingRowColors(True)
        self.setSpacing(2)
        self.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.itemClicked.connect(lambda item: self.picked.emit(self._firsts[self.row(item)]))
        self.itemDoubleClicked.connect(lambda item: self.opened.emit(self._firsts[self.row(item)]))

    def refresh(self) -> None:
        status = self._state.status
        problems = status.problems(self._state.variant) if status else []
        groups: dict[object, list[Problem]] = {}
        for problem in problems:
            key = problem.text if problem.feature is None else (problem.table, problem.feature)
            groups.setdefault(key, []).append(problem)
        self.clear()
        holding = self._holding() if problems else set()
        self._firsts = [group[0] for group in groups.values()][:_MOST]
        self.has_errors = any(each.severity == Severity.ERROR.value for each in self._firsts)
        for first, group in zip(self._firsts, groups.values()):
            icon = QgsApplication.getThemeIcon(
                "mIconCritical.svg" if first.severity == Severity.ERROR.value else "mIconWarning.svg"
            )
            item = QListWidgetItem(icon, "\n".join(dict.fromkeys(each.text for each in group)), self)
            if holding.isdisjoint(group):
                item.setForeground(self.palette().brush(QPalette.ColorGroup.Disabled, QPalette.ColorRole.Text))
                item.setToolTip(tr("The model has changed since. Calculate again to see whether this still holds."))

    def _holding(self) -> set[Problem]:
        """Return the problems of the runs whose inputs are still the same."""
        status, variant = self._state.status, self._state.variant
        if status is None:
            return set()
        current = (each.id for each in status.study.to_run if status.state(each.id, variant) is not State.STALE)
        records = (status.record(id, variant) for id in current)
        return {problem for record in records if record for problem in record.problems}
