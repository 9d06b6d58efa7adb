"""What the user is looking at: a variant, a calculation and a period of the model's study."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.PyQt.QtCore import QObject, Qt, QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QApplication

from ...processing.acoustics.common.messages import InputError, tr
from ...processing.algorithms.study.inputs import noise_kinds
from ...processing.algorithms.study.kinds import TRAFFIC, kind_of
from ...processing.algorithms.study.status import Status
from ...processing.layers.model.noise_model import NoiseModel
from ...processing.layers.study.definition import Calculation, load_study, resolved, save_study
from ..project.session import Session
from ..project.stored_values import recall, remember
from .first_calculation import add_first_calculation

_VIEW = "view"  # a topic of the project's memory


class StudyState(QObject):
    """The one source of the panel, the map and “Explain this point”. The project remembers what is active."""

    changed = pyqtSignal()
    switched = pyqtSignal()  # to another variant or calculation, or the settings have changed
    settling = pyqtSignal()  # edits that are still being given their scope must be finished now

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.session = session
        self.error = ""  # why the study cannot be read
        self._status: Status | None = None
        self._is_known = False
        self._soon = QTimer(self, singleShot=True, timeout=self.changed)
        session.changed.connect(self.refresh)
        session.outdated.connect(self.refresh)
        session.project.cleared.connect(self.refresh)
        QApplication.instance().applicationStateChanged.connect(self._returned)

    @property
    def model(self) -> NoiseModel | None:
        return self.session.model

    @property
    def status(self) -> Status | None:
        """None without a model, or with an `error`."""
        model = self.model
        if not self._is_known:
            self._status, self.error, self._is_known = None, "", True
            try:
                status = None if model is None else Status(model)
                for calculation in status.study.calculations if status else ():
                    kind_of(calculation)  # refuses one of a later version
                self._status = status
            except InputError as error:
                self.error = str(error)
        return self._status

    @property
    def required_model(self) -> NoiseModel:
        """The model, for what is only offered while there is one. Raises InputError."""
        if self.model is None:
            raise InputError(tr("There is no noise model yet"))
        return self.model

    @property
    def required_status(self) -> Status:
        """Raises InputError."""
        if self.status is None:
            raise InputError(self.error or tr("There is no noise model yet"))
        return self.status

    @property
    def variants(self) -> list[str]:
        return list(self.status.variants) if self.status else [""]

    @property
    def has_variants(self) -> bool:
        return len(self.variants) > 1

    @property
    def variant(self) -> str:
        chosen = self._chosen("variant")
        return str(chosen) if chosen in self.variants else ""

    @property
    def calculations(self) -> list[Calculation]:
        """The stored ones, or the default rating once it has been calculated without a window."""
        status = self.status
        return list(status.study.to_run if status.records else status.study.calculations) if status else []

    @property
    def calculation(self) -> Calculation | None:
        """None until the study has one."""
        chosen = self._chosen("calculation")
        return next((each for each in self.calculations if each.id == chosen), next(iter(self.calculations), None))

    @property
    def period(self) -> int:
        """0 is the day, 1 the night."""
        return int(bool(self._chosen("night")))

    @property
    def edits_alone(self) -> bool:
        """Whether an edit holds for the active variant alone. Those of the base case hold for all."""
        return bool(self.variant) and not self._chosen("for all")

    @property
    def terrain(self) -> str:
        return self._path("terrain")

    @property
    def catalogues(self) -> str:
        return self._path("catalogues")

    @property
    def is_about_traffic(self) -> bool:
        if self.calculation is None:
            return self.status is not None and noise_kinds(self.status.contents) == {TRAFFIC}
        return kind_of(self.calculation).noise == TRAFFIC

    @property
    def rated_calculation(self) -> Calculation | None:
        """The one whose rows are shown: the active one, or else the one whose settings it takes."""
        return next((each for each in self.calculation_with_bases() if kind_of(each).columns), None)

    @property
    def has_sources(self) -> bool:
        """Whether the model has anything that emits, which decides what its first calculation is."""
        return self.status is not None and bool(noise_kinds(self.status.contents))

    def calculation_with_bases(self) -> list[Calculation]:
        """Return the active calculation, and then those that it builds on."""
        active = self.calculation
        return [active, *(each for each in self.calculations if each.id in active.builds_on.values())] if active else []

    def applies(self, calculation: Calculation, variant: str | None = None) -> bool:
        """Return whether a calculation is made for a variant, by default the active one."""
        wanted = self.variant if variant is None else variant
        return not kind_of(calculation).by_variant or wanted in self.required_status.variants_of(calculation)

    def choose(self, **choices: Any) -> None:
        """Choose a `variant`, a `calculation` by its id, `night`, or edits `for_all`."""
        self.settling.emit()
        project = self.session.project
        before = recall(project, _VIEW)
        now = before | {name.replace("_", " "): value for name, value in choices.items()}
        remember(project, _VIEW, now)
        if any(now.get(name) != before.get(name) for name in ("variant", "calculation")):
            self.switched.emit()
        self._soon.start()

    def ready_calculation(self) -> Calculation | None:
        """Return the active calculation, and store a first one if there is none. Raises InputError."""
        self.settling.emit()
        self.refresh()
        if self.model is not None and self.status is not None and self.calculation is None:
            add_first_calculation(self.session, self.model, of_traffic=self.is_about_traffic)
            self.refresh()
        return self.calculation

    def change_study(self, **values: Any) -> None:
        """Store fields of the `Study`. Raises InputError."""
        if self.model is not None:
            save_study(self.model.path, replace(load_study(self.model.path), **values))
            self.settings_changed()

    def settings_changed(self) -> None:
        self.refresh()
        self.switched.emit()

    def refresh(self) -> None:
        self._is_known = False
        self._soon.start()

    def _returned(self, state: Any) -> None:
        """The terrain, a catalogue or the model may have been changed in another program."""
        if state == Qt.ApplicationState.ApplicationActive:
            self.refresh()

    def _chosen(self, name: str) -> Any:
        return recall(self.session.project, _VIEW).get(name)

    def _path(self, field: str) -> str:
        name = getattr(self.status.study, field) if self.status else ""
        return str(resolved(self.model.path, name)) if name and self.model else ""
