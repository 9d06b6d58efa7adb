"""Sized walls and plans of measures in the panel, with the button that makes one a variant."""

from __future__ import annotations

from qgis.PyQt.QtCore import QUrl, pyqtSignal
from qgis.PyQt.QtGui import QTextCursor, QTextDocument
from qgis.PyQt.QtWidgets import QComboBox, QHBoxLayout, QPushButton, QTextEdit, QVBoxLayout, QWidget

from ...processing.acoustics.common.messages import InputError, tr
from ...processing.algorithms.study import verdicts
from ...processing.algorithms.study.kinds import kind_of
from ...processing.algorithms.study.proposals import Proposal, make_variant, proposals
from ...processing.layers.study.staleness import State
from ...processing.reports.wall_curve import curve_image
from ..study.state import StudyState

_CHART_MARGIN = 40  # pixels, for the frame and the scroll bar


class ProposalView(QWidget):
    """The proposals of the active calculation, the chosen one's conditions, and the curve of the wall area."""

    refused = pyqtSignal(str)
    adopted = pyqtSignal()

    def __init__(self, state: StudyState) -> None:
        super().__init__()
        self._state, self._found = state, list[Proposal]()
        self.list, self.text, self.adopt = QComboBox(), QTextEdit(readOnly=True), QPushButton(tr("Make it a variant"))
        self.list.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.adopt.setToolTip(tr("Copies this variant, takes the measures in the copy, and calculates it."))
        column, row = QVBoxLayout(self), QHBoxLayout()
        column.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self.list, 1)
        row.addWidget(self.adopt)
        column.addLayout(row)
        column.addWidget(self.text)
        self.list.activated.connect(lambda _: self._describe())
        self.adopt.clicked.connect(lambda: self._adopt())

    @property
    def applies(self) -> bool:
        """Whether the active calculation is one that proposes."""
        return self._state.calculation is not None and kind_of(self._state.calculation).proposes

    def refresh(self) -> None:
        state = self._state
        self.setVisible(self.applies)
        if state.status is None or state.calculation is None or not self.applies:
            return
        chosen, self._found = self.list.currentText(), proposals(state.status, state.calculation.id, state.variant)
        self.list.clear()
        self.list.addItems([each.title for each in self._found])
        self.list.setCurrentIndex(max(self.list.findText(chosen), 0))
        self._describe()

    def _describe(self) -> None:
        status, calculation = self._state.status, self._state.calculation
        if status is None or calculation is None:
            return
        key = calculation.id, self._state.variant
        freshness, record = status.state(*key), status.record(*key)
        lines = (
            []
            if freshness is State.FRESH
            else [" ".join([f"{verdicts.title(freshness.value)}.", *status.changes(*key)])]
        )
        lines += [f"• {text}" for text in self._found[self.list.currentIndex()].conditions] if self._found else []
        lines += [str(record.values.get("SUMMARY", ""))] if record is not None and not record.failed else []
        self.text.setPlainText("\n".join(lines))
        self.adopt.setEnabled(bool(self._found) and freshness is State.FRESH)
        curve = status.outputs(*key).get("OUTPUT_CURVE")
        if self._found and curve is not None:
            image = curve_image(
                [row.values for row in curve.features], max(self.parentWidget().width() - _CHART_MARGIN, 240)
            )
            self.text.document().addResource(QTextDocument.ResourceType.ImageResource, QUrl("curve"), image)
            cursor = self.text.textCursor()
            cursor.movePosition(QTextCursor.MoveOperation.End)
            cursor.insertBlock()
            cursor.insertImage("curve")

    def _adopt(self) -> None:
        state = self._state
        state.settling.emit()
        model, calculation = state.model, state.calculation
        if model is None or calculation is None:
            return
        try:
            name = make_variant(model, calculation.id, state.variant, self.list.currentIndex())
        except InputError as error:
            self.refused.emit(str(error))
            state.settings_changed()
            return
        rated = state.rated_calculation or calculation
        state.settings_changed()
        state.choose(variant=name, calculation=rated.id, for_all=False)
        self.adopted.emit()
