"""The print map and the stipulations with one click, from what the panel shows."""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis
from qgis.PyQt.QtCore import QObject

from ...processing.acoustics.common.messages import InputError, tr
from ...processing.algorithms.base import NoiseAlgorithm
from ...processing.algorithms.planning.stipulations import Stipulations
from ...processing.algorithms.results.export_map import ExportMap
from ...processing.layers.study.staleness import State
from ..project import dialog_defaults
from ..widgets.notices import announce, busy, notify
from .dialog_values import values_of_study
from .export import Export, Exported
from .state import StudyState


class HandIn(QObject):
    """Runs an algorithm with the values that its dialog would open with, and tells the outcome above the map."""

    def __init__(self, state: StudyState, bar: Any) -> None:
        super().__init__(state)
        self._state, self._bar, self.export = state, bar, Export(state.session, self)
        self.export.ended.connect(self._tell)

    def print_map(self) -> None:
        state = self._state
        state.settling.emit()
        state.refresh()
        active, status = state.calculation, state.status
        if status is None:
            return
        if active is not None and status.state(active.id, state.variant) is not State.FRESH:
            text = tr("“{name}” has no result that holds for this variant. Calculate it first.")
            notify(self._bar, text.format(name=active.name), Qgis.MessageLevel.Warning)
            return
        with busy(self._bar, tr("Drawing the map…")):
            self._start(ExportMap().create(), ADD_LAYOUT=False)  # or each click would add layers to the project

    def stipulations(self) -> None:
        self._start(Stipulations().create())

    def _start(self, algorithm: NoiseAlgorithm, **own: Any) -> None:
        session = self._state.session
        try:
            session.update_sources()
        except InputError as error:
            notify(self._bar, str(error), Qgis.MessageLevel.Critical)
            return
        picked = dialog_defaults.picked(algorithm, session.project, session.model)
        self.export.start(algorithm, picked | values_of_study(self._state, algorithm) | own)

    def _tell(self, outcome: Exported) -> None:
        if outcome.error:
            notify(self._bar, outcome.error, Qgis.MessageLevel.Critical)
        elif outcome.files:
            announce(self._bar, outcome.files)
            if outcome.warnings:
                notify(self._bar, "\n".join(outcome.warnings), Qgis.MessageLevel.Warning)
