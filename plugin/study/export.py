"""Writing the files that are handed in, without an algorithm's dialog."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingException
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...processing.algorithms.base import NoiseAlgorithm
from ...processing.layers import compat
from ...processing.layers.findings import FindingsFeedback, Severity, summary
from ..project.result_files import unused_files
from ..project.session import Session
from .feedback_task import FeedbackTask


class Exported(NamedTuple):
    """The outcome of an export. A cancelled one has neither files nor an error."""

    files: list[Path]
    warnings: list[str]
    error: str


class Export(QObject):
    """Runs one algorithm at a time into new files beside the model, in the background if the algorithm allows it."""

    progressed = pyqtSignal(float)  # per cent
    reached = pyqtSignal(str)  # what it is doing now
    ended = pyqtSignal(object)  # an Exported

    def __init__(self, session: Session, parent: QObject) -> None:
        super().__init__(parent)
        self._session = session
        self._task: _Task | None = None
        session.project.cleared.connect(self.cancel)

    @property
    def is_running(self) -> bool:
        return self._task is not None

    def start(self, algorithm: NoiseAlgorithm, values: Mapping[str, Any]) -> None:
        """`algorithm` is an instance of its own. Parameters that `values` lacks have their defaults."""
        if self.is_running:
            return
        project = self._session.project
        files = unused_files(algorithm, project, self._session.model)
        for path in files.values():
            with suppress(OSError):  # the run will name the cause
                Path(path).parent.mkdir(parents=True, exist_ok=True)
        defaults = {each.name(): compat.python_value(each.defaultValue()) for each in algorithm.parameterDefinitions()}
        context = QgsProcessingContext()
        context.setProject(project)
        self._task = task = _Task(algorithm, {**defaults, **values, **files}, context, _Feedback(self))
        if algorithm.flags() & compat.FLAG_NO_THREADING:
            task.finished(task.run())
            self._ended()
        else:
            task.progressChanged.connect(self.progressed)
            task.taskCompleted.connect(self._ended)
            task.taskTerminated.connect(self._ended)
            QgsApplication.taskManager().addTask(task)

    def cancel(self) -> None:
        if self._task is not None:
            self._task.cancel()

    def close(self) -> None:
        self.cancel()
        task, self._task = self._task, None
        if task is not None:
            task.waitForFinished(0)

    def _ended(self) -> None:
        task, self._task = self._task, None
        if task is not None:
            self.ended.emit(task.outcome)


class _Feedback(FindingsFeedback):
    def __init__(self, export: Export) -> None:
        super().__init__()
        self._export = export

    def setProgressText(self, text: str) -> None:
        self._export.reached.emit(text)


class _Task(FeedbackTask):
    def __init__(
        self, algorithm: NoiseAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext, feedback: _Feedback
    ) -> None:
        algorithm.prepare(parameters, context, feedback)
        super().__init__(feedback, algorithm.displayName())
        self.outcome = Exported([], [], "")
        self._algorithm, self._parameters, self._context = algorithm, parameters, context
        self._results: dict[str, Any] = {}
        self._error = ""
        feedback.progressChanged.connect(self.setProgress)

    def run(self) -> bool:
        try:
            self._results = self._algorithm.runPrepared(self._parameters, self._context, self._feedback)
        except QgsProcessingException as error:
            self._error = "" if self._feedback.isCanceled() else str(error)
        return bool(self._results)

    def finished(self, result: bool) -> None:
        if self._results:
            self._algorithm.postProcess(self._context, self._feedback)
        names = (each.name() for each in self._algorithm.destinationParameterDefinitions())
        files = [Path(self._results[name]) for name in names if self._results.get(name)]
        warnings = [each for each in self._feedback.findings if each.severity is Severity.WARNING]
        self.outcome = Exported(files, summary(warnings), self._error)
