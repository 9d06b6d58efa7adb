"""The switch in the panel, with a line that says what the live map shows, and its legend."""

from __future__ import annotations

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QCheckBox, QHBoxLayout, QLabel, QSizePolicy, QVBoxLayout, QWidget

from ...processing.acoustics.common.formatting import format_number
from ...processing.acoustics.common.messages import InputError, tr
from ...processing.layers.styles.noise import NOISE_CLASSES
from ..widgets.lists import as_tip, plain_label
from .follower import Follower

_DARK = 130  # of 255; a colour under this takes white figures
_LONGEST_TEXT = 200  # letters; the tooltip has the rest


class LiveSwitch(QWidget):
    """Lies under the row of Calculate, in which its `box` lies."""

    refused = pyqtSignal(str)

    def __init__(self, follower: Follower, run_row: QWidget) -> None:
        super().__init__()
        self._follower = follower
        self.box, self.text = QCheckBox(tr("Live")), plain_label()
        self.box.setToolTip(tr("The receivers and the map follow each edit, saved or not."))
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        layout.addWidget(self.text)
        layout.addLayout(_legend())
        run_row.layout().addWidget(self.box)
        column = run_row.parentWidget().layout()
        column.insertWidget(column.indexOf(run_row) + 1, self)
        self.box.clicked.connect(self._switch)
        follower.changed.connect(self._refresh)
        self._refresh()

    def _switch(self, is_on: bool) -> None:
        try:
            self._follower.switch(is_on)
        except InputError as error:
            self.refused.emit(str(error))

    def _refresh(self) -> None:
        text = self._state_in_words()
        self.box.setChecked(self._follower.is_on)
        self.setVisible(self._follower.is_on)
        self.text.setText(text if len(text) <= _LONGEST_TEXT else f"{text[:_LONGEST_TEXT]} …")
        self.text.setToolTip(as_tip(text))

    def _state_in_words(self) -> str:
        follower, shown = self._follower, self._follower.map
        if follower.obstacle:
            return tr("Live map: {reason}").format(reason=follower.obstacle)
        if shown.picture is None or shown.is_outdated:
            return tr("Live map: calculating …")
        return tr("Live map: only a preview …") if shown.picture.is_preview else tr("Live map: up to date, in dB(A)")


def _legend() -> QHBoxLayout:
    """Return a strip of the map's colours, each with the level at which it ends."""
    strip = QHBoxLayout()
    strip.setSpacing(0)
    for entry in NOISE_CLASSES:
        is_last = entry is NOISE_CLASSES[-1]
        field = QLabel(">" if is_last else format_number(entry.upper, 0), toolTip=entry.label())
        ink = "white" if QColor(entry.colour).lightness() < _DARK else "black"
        field.setStyleSheet(f"QLabel {{ background: {entry.colour}; color: {ink} }}")
        field.setAlignment(Qt.AlignmentFlag.AlignRight)
        field.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        strip.addWidget(field, 1)
    return strip
