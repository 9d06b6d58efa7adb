"""Running algorithms on a study's copy of the model, for what a report needs and the study does not store."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingContext

from ...exchange.gdal_support import quiet
from ...layers.findings import Severity
from ...layers.study.definition import Calculation
from ...layers.study.results import Output
from ...layers.study.working_copy import WorkingCopy
from ..base import NoiseAlgorithm
from ..run import Run
from ..study.inputs import algorithm_parameters
from ..study.job import Job
from ..study.step import Step


class StudyRuns:
    """Passes on their warnings to the report's own run."""

    def __init__(self, job: Job, run: Run, folder: Path) -> None:
        self.job, self.status, self.run, self.folder = job, job.status, run, folder
        self.copy = WorkingCopy(job.status.contents, job.status.study, job.status.variants, folder)
        self._context = QgsProcessingContext()
        self._context.setProject(self.copy.project)

    def close(self) -> None:
        self._context.temporaryLayerStore().removeAllMapLayers()

    def parameters(self, calculation: Calculation, variant: str) -> dict[str, Any]:
        return algorithm_parameters(self.status.path, self.status.study, calculation, variant, self.copy)

    def some(self, table: str, numbers: list[int]) -> str:
        """Return what names some features of a table as a parameter."""
        return f"{self.copy.value(table)}|subset=fid IN ({','.join(map(str, numbers))})"

    def outputs(
        self,
        algorithm: type[NoiseAlgorithm],
        parameters: dict[str, Any],
        tables: Mapping[str, str],
        raster: Path | None = None,
    ) -> dict[str, Output]:
        """Run an algorithm, and return the outputs that `tables` names."""
        step = self._step(algorithm, {"OUTPUT": "memory:", **parameters}, tables, raster)
        step.run()
        for finding in step.findings:
            self.run.findings.warn(str(finding))
        return step.outputs

    @contextmanager
    def reading(self, algorithm: type[NoiseAlgorithm], parameters: dict[str, Any]) -> Iterator[Run]:
        """Yield a run through which to read an algorithm's parameters."""
        step, made = self._step(algorithm, parameters, {}), algorithm().create()
        with step.own_feedback() as feedback, quiet():  # GDAL calls the statistics of a silent band an error
            run = Run(made, step.values_for(made, {}), self._context, feedback)
            try:
                yield run
                run.findings.raise_errors()
                for finding in run.findings.of(Severity.WARNING) if algorithm.ID == "exportmap" else ():
                    self.run.findings.warn(str(finding))
            finally:
                run.close()

    def _step(
        self,
        algorithm: type[NoiseAlgorithm],
        parameters: dict[str, Any],
        tables: Mapping[str, str],
        raster: Path | None = None,
    ) -> Step:
        feedback = self.run.feedback
        progress = (feedback.progress(), feedback.progress())
        return Step(algorithm, parameters, tables, {}, self._context, self.job.crs, feedback, progress, raster)
