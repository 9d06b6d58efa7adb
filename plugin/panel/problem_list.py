"""The errors and warnings of the last calculations, under the feature that the user drew."""

from __future__ import annotations

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QListWidget, QListWidgetItem

from ...processing.layers.findings import Severity
from ...processing.layers.study.problems import Problem
from ..study.state import StudyState

_MOST = 300


class ProblemList(QListWidget):
    """An entry for each feature, with all that is said about it. Errors come first."""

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
        self._firsts = [group[0] for group in groups.values()][:_MOST]
        self.has_errors = any(each.severity == Severity.ERROR.value for each in self._firsts)
        for first, group in zip(self._firsts, groups.values()):
            icon = QgsApplication.getThemeIcon(
                "mIconCritical.svg" if first.severity == Severity.ERROR.value else "mIconWarning.svg"
            )
            self.addItem(QListWidgetItem(icon, "\n".join(dict.fromkeys(each.text for each in group))))
