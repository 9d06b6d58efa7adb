"""The answer for one point, calculated in the background by the same steps as the levels at receivers."""

from __future__ import annotations

import gc
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsTask,
)

from ...processing.acoustics.bands import A_WEIGHTING, level_sum, to_level
from ...processing.acoustics.common.arrays import Floats
from ...processing.acoustics.common.feedback import Feedback
from ...processing.acoustics.common.messages import CancelledError, InputError, tr
from ...processing.acoustics.protocol.breakdown import PathsCollector
from ...processing.acoustics.results import Paths
from ...processing.algorithms.parameters.rated_levels import RatedLevels, rated_levels
from ...processing.algorithms.run import Run
from ...processing.layers.findings import Severity, summary
from .question import Question


@dataclass(frozen=True, eq=False)
class Explanation:
    """The levels and paths at one point."""

    levels: RatedLevels
    paths: Paths
    path_levels: Floats  # A-weighted
    crs: QgsCoordinateReferenceSystem
    basis: str
    variant: str
    warnings: list[str]

    @property
    def values(self) -> dict[str, Any]:
        """The fields that “Levels at receivers” would write."""
        return {
            "la": float(to_level(self.levels.immission.downwind.sum())),
            **self.levels.assessment.receiver_values(0),
        }

    def ranking(self, quantity: int) -> list[tuple[int, float, float]]:
        """Each audible source with its level and its share, the loudest first. 0 is the day, 1 the night, 2 la."""
        energies = [*(period.partial for period in self.levels.assessment.periods), self.levels.immission.downwind]
        energy = energies[quantity][:, 0]
        order = (int(source) for source in np.argsort(-energy, kind="stable") if energy[source] > 0)
        return [(source, float(to_level(energy[source])), float(energy[source] / energy.sum())) for source in order]

    def paths_of(self, source: int) -> list[int]:
        """The loudest first."""
        own = np.flatnonzero(self.paths.source == source)
        return [int(path) for path in own[np.argsort(-self.path_levels[own], kind="stable")]]


class ExplainTask(QgsTask):
    """The background task that calculates one point.

    When it has ended there is an `explanation`, an `error`, or neither if it was cancelled.
    """

    def __init__(self, question: Question, project: QgsProject) -> None:
        super().__init__(tr("Explain this point"))
        self.explanation: Explanation | None = None
        self.error = ""
        self._basis, self._feedback, context = question.basis, QgsProcessingFeedback(), QgsProcessingContext()
        context.setProject(project)
        self._run = Run(question.algorithm, question.parameters, context, self._feedback)
        gc.collect()  # here, or the task's thread might destroy objects of the main thread
        self._crs = self._run.crs  # opens the layers, which only the main thread may do

    def cancel(self) -> None:
        self._feedback.cancel()
        super().cancel()

    def run(self) -> bool:
        try:
            self.explanation = self._explain()
        except CancelledError:
            pass
        except InputError as error:
            self.error = str(self._run.findings.joined_with(error))
        except Exception as error:  # nothing would report it from this thread
            self.error = tr("The calculation failed: {reason}").format(reason=repr(error))
        return self.explanation is not None

    def finished(self, result: bool) -> None:
        self._run.close()

    def _explain(self) -> Explanation:
        run = self._run
        collector = PathsCollector()
        levels = rated_levels(run, Feedback(self._report), [collector])
        paths = collector.result()
        path_levels = level_sum(paths.level + A_WEIGHTING, axis=1)
        warnings = list(summary(run.findings.of(Severity.WARNING)))
        return Explanation(levels, paths, path_levels, self._crs, self._basis, run.text("VARIANT"), warnings)

    def _report(self, fraction: float) -> None:
        self.setProgress(100 * fraction)
        self._run.cancellation.check()
