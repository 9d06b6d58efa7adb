"""Starts the work after each edit, and cancels that of the edit before."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication, QgsCoordinateTransform, QgsCsException, QgsRectangle
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...processing.acoustics.common.messages import InputError, tr
from ...processing.algorithms.live.live_map import Picture
from ...processing.algorithms.live.live_study import Followed, LiveJob, Memory
from ..study.calculator import Calculator
from ..study.state import StudyState
from .map_layer import LiveMapLayer
from .task import LiveTask

_PAUSE = 60  # ms, in which further edits of one action arrive


class Follower(QObject):
    """The receivers' results are stored like those of Calculate, so their checksums decide whether they hold."""

    changed = pyqtSignal()

    def __init__(self, iface: Any, state: StudyState, calculator: Calculator) -> None:
        super().__init__(state)
        self._canvas, self._state, self._calculator = iface.mapCanvas(), state, calculator
        self.map = LiveMapLayer(iface, state)
        self.is_on = False
        self.obstacle = ""  # why the map does not follow
        self._task: LiveTask | None = None
        self._inputs: object = None  # of the work that is wanted, whether it is done or not
        self._is_due = False
        self._view: QgsRectangle | None = None  # of the last work
        self._memory: tuple[object, Memory] | None = None  # with what it is for
        self._soon = QTimer(self, singleShot=True, interval=_PAUSE, timeout=self._start)
        state.changed.connect(self._follow)
        state.session.project.cleared.connect(self._switch_off)
        calculator.running_changed.connect(self._follow)
        self._canvas.extentsChanged.connect(self._follow_view)

    @property
    def is_busy(self) -> bool:
        return self._is_due or self._task is not None

    def switch(self, is_on: bool) -> None:
        """Raises InputError if the study's first calculation cannot be stored."""
        try:
            if is_on:
                self._state.ready_calculation()
            self.is_on = is_on
        finally:
            self._follow()

    def close(self) -> None:
        task = self._task
        self._switch_off()
        self._task = None
        if task is not None:
            task.waitForFinished(0)

    def _switch_off(self) -> None:
        self.switch(False)

    def _followed(self) -> Followed | None:
        state = self._state
        if not self.is_on or state.status is None or state.calculation is None or not state.applies(state.calculation):
            return None
        return Followed.of(state.status.study, state.calculation)

    def _follow(self) -> None:
        state, followed = self._state, self._followed()
        if followed is None or state.status is None:
            self._cancel()
            self.map.remove()
            self._inputs = self._memory = None
            self.obstacle = tr("Choose a rating or a map of plant or traffic noise that is made for this variant.")
        elif (inputs := followed.inputs(state.status, state.variant)) != self._inputs:
            self._cancel()
            self.map.outdate()
            self._inputs, self._is_due, self.obstacle = inputs, True, ""
        if self._calculator.is_running and self._task is not None:
            self._cancel()
            self._is_due = True
        if self._is_due:
            self._soon.start()
        self.map.restyle()
        self.changed.emit()

    def _follow_view(self) -> None:
        picture = self.map.picture
        if picture is None or self.is_busy or self.obstacle or self._view is None:
            return
        grid, view = picture.grid, self._visible()
        whole = QgsRectangle(
            grid.west, grid.north - grid.rows * grid.cell, grid.west + grid.columns * grid.cell, grid.north
        )
        if view is not None and view.intersects(whole) and not self._view.contains(view.intersect(whole)):
            self._is_due = True
            self._follow()

    def _visible(self) -> QgsRectangle | None:
        """Return the canvas's extent in the model's CRS; None if it has none there."""
        model, crs = self._state.model, self._canvas.mapSettings().destinationCrs()
        try:
            return model and QgsCoordinateTransform(crs, model.crs, model.project).transformBoundingBox(
                self._canvas.extent()
            )
        except QgsCsException:
            return None

    def _cancel(self) -> None:
        self._is_due = False
        if self._task is not None:
            self._task.cancel()

    def _start(self) -> None:
        state = self._state
        if not self._is_due or self._task is not None or self._calculator.is_running:
            return
        state.settling.emit()
        followed, self._is_due = self._followed(), False
        if followed is not None and state.model is not None and state.status is not None:
            purpose = state.model.path, followed.map.kind
            if self._memory is None or self._memory[0] != purpose:
                self._memory = purpose, Memory()
            self._inputs, self._view = followed.inputs(state.status, state.variant), self._visible()
            try:
                self._task = task = LiveTask(LiveJob(state.model, followed, state.variant, self._memory[1]), self._view)
            except InputError as error:
                self.obstacle = str(error)
            else:
                task.rated.connect(self._store)
                task.drawn.connect(self._draw)
                task.taskCompleted.connect(self._ended)
                task.taskTerminated.connect(self._ended)
                QgsApplication.taskManager().addTask(task)
        self.changed.emit()

    def _is_wanted(self) -> bool:
        """Whether the task's results are those of the model as it is, even after an edit that is not yet told of."""
        if self._task is not None and not self._task.isCanceled():
            self._follow()
        return self._task is not None and not self._task.isCanceled()

    def _store(self) -> None:
        if self._is_wanted() and self._task is not None and self._task.job.results:
            try:
                self._task.job.store()
            except InputError as error:
                self.obstacle = str(error)
            self._state.refresh()

    def _draw(self, picture: Picture) -> None:
        if self._is_wanted() and self._state.model is not None:
            self.map.show(picture, self._state.model.crs)
            self.changed.emit()

    def _ended(self) -> None:
        task, self._task = self._task, None
        if task is not None and not task.isCanceled() and task.error:
            self.obstacle = task.error
            self.map.outdate()
        self._follow()
        self._follow_view()
