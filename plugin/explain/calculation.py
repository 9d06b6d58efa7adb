"""The answer for one point, calculated in the background by the same steps as the levels at receivers."""

from __future__ import annotations

import gc
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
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
from ...processing.acoustics.protocol.features import joined_paths, summed, weighted_paths
from ...processing.acoustics.results import Paths
from ...processing.algorithms.parameters.rated_levels import rated_levels
from ...processing.algorithms.parameters.scene import SceneInput
from ...processing.algorithms.run import Run
from ...processing.algorithms.traffic.traffic_levels import TrafficLevels, rated_traffic
from ...processing.layers.findings import Severity, summary
from .question import Question

_Found = tuple[SceneInput, Mapping[str, Any], Sequence[str], Sequence[Floats], Paths]  # as `Explanation` begins


@dataclass(frozen=True, eq=False)
class Explanation:
    """The levels and paths at one point."""

    given: SceneInput
    values: Mapping[str, Any]  # the fields that the algorithm would write
    names: Sequence[str]  # of the sources; a road or a track is one
    energies: Sequence[Floats]  # of each source by day and at night; of a plant also all running, and further periods
    paths: Paths  # for traffic, those of the day
    crs: QgsCoordinateReferenceSystem
    basis: str
    variant: str
    warnings: list[str]

    @cached_property
    def path_levels(self) -> Floats:
        """The A-weighted level of each path."""
        return level_sum(self.paths.level + A_WEIGHTING, axis=1)

    def with_terms_of(self, path: int) -> Paths:
        """The paths with only those terms that the method of one path has."""
        terms = {term: values for term, values in self.paths.terms.items() if not np.isnan(values[path]).all()}
        return replace(self.paths, terms=terms)

    def ranking(self, quantity: int) -> list[tuple[int, float, float]]:
        """Each audible source with its level and its share, the loudest first. `quantity` picks from `energies`."""
        energy = self.energies[quantity]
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
        found = (_of_traffic if isinstance(run.algorithm, TrafficLevels) else _of_plant)(run, Feedback(self._report))
        warnings = list(summary(run.findings.of(Severity.WARNING)))
        return Explanation(*found, self._crs, self._basis, run.text("VARIANT"), warnings)

    def _report(self, fraction: float) -> None:
        self.setProgress(100 * fraction)
        self._run.cancellation.check()


def _of_plant(run: Run, feedback: Feedback) -> _Found:
    collector = PathsCollector()
    levels = rated_levels(run, feedback, [collector])
    downwind = levels.immission.downwind
    values = {"la": float(to_level(downwind.sum())), **levels.assessment.receiver_values(0)}
    day, night, *further = (period.partial for period in levels.assessment.periods)
    energies = [energy[:, 0] for energy in (day, night, downwind, *further)]
    return levels.given, values, [source.name for source in levels.given.scene.sources], energies, collector.result()


def _of_traffic(run: Run, feedback: Feedback) -> _Found:
    rated = rated_traffic(run, feedback, with_partials=False, with_paths=True)
    names: list[str] = []
    energies, parts = [], []
    for scene, energy, _, paths in rated.calculated:
        records, feature = scene.features()
        energies.append([summed(period[:, 0], feature) for period in energy])
        if paths is not None:
            by_day = weighted_paths(paths, scene.weights.day[0])
            parts.append(replace(by_day, source=feature[by_day.source] + len(names)))
        names += [record.name for record in records]
    return rated.traffic.given, rated.values[0], names, list(np.concatenate(energies, axis=1)), joined_paths(parts)
