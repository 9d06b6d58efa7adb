"""The work after one edit, in the background."""

from __future__ import annotations

from qgis.core import QgsProcessingFeedback, QgsRectangle, QgsTask
from qgis.PyQt.QtCore import pyqtSignal

from ...processing.acoustics.common.messages import CancelledError, InputError, tr
from ...processing.algorithms.live.live_study import LiveJob
from ..study.feedback_task import FeedbackTask


class LiveTask(FeedbackTask):
    """Tells of each result as soon as it has it."""

    rated = pyqtSignal()  # the job can be stored
    drawn = pyqtSignal(object)  # a Picture

    def __init__(self, job: LiveJob, view: QgsRectangle | None) -> None:
        # Where QGIS can, it neither lists the task nor announces its end.
        flags = QgsTask.Flag.CanCancel | QgsTask.Flag.CancelWithoutPrompt
        for name in ("Hidden", "Silent"):
            flags |= getattr(QgsTask.Flag, name, QgsTask.Flag.CanCancel)
        super().__init__(QgsProcessingFeedback(), tr("Following the edits"), flags)
        self.job, self.error = job, ""
        self._view = view

    def run(self) -> bool:
        try:
            self.job.run(self._feedback)
            self.rated.emit()
            for picture in self.job.pictures(self._view, self._feedback):
                self.drawn.emit(picture)
        except CancelledError:
            pass
        except InputError as error:
            self.error = str(error) or tr("The calculation failed")
        except Exception as error:  # nothing would report it from this thread
            self.error = repr(error)
        return True

    def finished(self, result: bool) -> None:
        self.job.close()
