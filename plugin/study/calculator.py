"""The Calculate button's work, in the background."""

from __future__ import annotations

from contextlib import ExitStack
from functools import cached_property
from pathlib import Path

from qgis.core import QgsApplication, QgsProcessingFeedback
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...processing.acoustics.common.messages import CancelledError, InputError, tr
from ...processing.algorithms.study.job import Job
from ...processing.algorithms.study.kinds import kind_of
from ...processing.exchange.disk.work_folders import scratch_folder
from .feedback_task import FeedbackTask
from .state import StudyState

_Request = tuple[list[str], "list[str] | None"]  # the ids of calculations, and the variants; None for all


class Calculator(QObject):
    """Calculates all that is not fresh. A map takes long, so it is calculated only while it is shown."""

    running_changed = pyqtSignal()
    progressed = pyqtSignal(float)  # per cent
    failed = pyqtSignal(str)
    ended = pyqtSignal()

    def __init__(self, state: StudyState) -> None:
        super().__init__(state)
        self._state = state
        self._task: _Task | None = None
        self._waiting: list[_Request] = []
        self._cleanup = ExitStack()
        state.session.project.cleared.connect(self.cancel)

    @property
    def is_running(self) -> bool:
        return self._task is not None

    def start(self, *, all_maps: bool = False) -> None:
        """`ended` follows in any case. With `all_maps`, a run under way is extended to them."""
        state = self._state
        if self.is_running and not all_maps:
            return
        try:
            active = state.ready_calculation()
        except InputError as error:
            active = None
            self.failed.emit(str(error))
        maps = [each.id for each in state.calculations if kind_of(each).is_map]
        checks = [each.id for each in state.calculations if each.id not in maps]
        self._waiting = [(checks, None)] if checks else []
        if all_maps and maps:
            self._waiting.append((maps, None))
        elif active is not None and active.id in maps:
            self._waiting.append(([active.id], [state.variant]))
        if not self.is_running:
            self._next()

    def cancel(self) -> None:
        self._waiting = []
        if self._task is not None:
            self._task.cancel()

    def close(self) -> None:
        self.cancel()
        task, self._task = self._task, None
        if task is not None:
            task.waitForFinished(0)
        self._cleanup.close()

    @cached_property
    def _unfinished(self) -> Path:
        """The folder in which cancelled maps keep their tiles until QGIS is closed."""
        return self._cleanup.enter_context(scratch_folder())

    def _next(self) -> None:
        model, self._task = self._state.model, None
        if self._waiting and model is not None:
            try:
                self._task = _Task(Job(model, *self._waiting.pop(0), unfinished=self._unfinished))
            except InputError as error:
                self.failed.emit(str(error))
            else:
                self._task.progressChanged.connect(self.progressed)
                self._task.taskCompleted.connect(self._ended)
                self._task.taskTerminated.connect(self._ended)
                QgsApplication.taskManager().addTask(self._task)
        self._state.refresh()
        self.running_changed.emit()
        if self._task is None:
            self.ended.emit()

    def _ended(self) -> None:
        if self._task is not None:
            if self._task.error:
                self._waiting = []
                self.failed.emit(self._task.error)
            self._next()


class _Task(FeedbackTask):
    def __init__(self, job: Job) -> None:
        super().__init__(QgsProcessingFeedback(), tr("Calculating the study"))
        self.error = ""
        self._job = job
        self._feedback.progressChanged.connect(self.setProgress)

    def run(self) -> bool:
        try:
            self._job.run(self._feedback)
        except CancelledError:
            return False
        except Exception as error:  # nothing would report it from this thread
            reason = str(error) if isinstance(error, InputError) else repr(error)
            self.error = tr("The calculation failed: {reason}").format(reason=reason)
        return not (self.error or self.isCanceled())

    def finished(self, result: bool) -> None:
        try:
            self._job.store()  # after a cancel, what was done by then
        except InputError as error:
            self.error = str(error)
        finally:
            self._job.close()
