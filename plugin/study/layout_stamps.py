"""A print map shows copies of results. Once those are out of date or replaced, its layout says so."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsLayoutItemLabel, QgsLayoutPoint, QgsLayoutSize
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor, QFont

from ...processing.acoustics.common.messages import tr
from ...processing.layers import compat
from ...processing.layers.study.staleness import State
from ..project import results
from .state import StudyState

_STAMP = "noiseplanner_stale"


def stamp_layouts(state: StudyState) -> None:
    status = state.status
    if status is None:
        return
    for layout in state.session.project.layoutManager().printLayouts():
        runs = set(str(layout.customProperty(results.RUN) or "").split())
        if not runs:
            continue
        held = (each for each in status.records.values() if each.run in runs)
        is_fresh = runs == {each.run for each in held if status.checksums.state(each) is State.FRESH}
        stamp = layout.itemById(_STAMP)
        if stamp is None and not is_fresh:
            stamp = _stamp(layout)
        if stamp is not None:
            stamp.setVisibility(not is_fresh)


def _stamp(layout: Any) -> QgsLayoutItemLabel:
    stamp, font = QgsLayoutItemLabel(layout), QFont()
    font.setPointSize(16)
    font.setBold(True)
    stamp.setId(_STAMP)
    stamp.setText(tr("Out of date: the study has changed since this map was drawn."))
    compat.set_label_font(stamp, font, "#c00000")
    stamp.setHAlign(Qt.AlignmentFlag.AlignHCenter)
    stamp.setVAlign(Qt.AlignmentFlag.AlignVCenter)
    stamp.setBackgroundEnabled(True)
    stamp.setBackgroundColor(QColor(255, 255, 255, 220))
    layout.addLayoutItem(stamp)
    stamp.attemptMove(QgsLayoutPoint(20, 25))
    stamp.attemptResize(QgsLayoutSize(160, 18))
    return stamp
