"""What the tasks of a study have in common."""

from __future__ import annotations

import gc
from typing import Any

from qgis.core import QgsProcessingFeedback, QgsTask


class FeedbackTask(QgsTask):
    """A task whose work is cancelled through a feedback. Make it on the main thread, once that work is prepared."""

    def __init__(self, feedback: QgsProcessingFeedback, description: str, *flags: Any) -> None:
        super().__init__(description, *flags)
        self._feedback = feedback
        gc.collect()  # here, or the task's thread might destroy objects of the main thread

    def cancel(self) -> None:
        self._feedback.cancel()
        super().cancel()
