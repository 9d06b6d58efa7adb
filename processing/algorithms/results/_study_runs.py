"""Running algorithms on a study's copy of the model, for what a report needs and the study does not store."""

from __future__ import annotations

import shutil
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Callable, TypeVar

from qgis.core import QgsProcessingContext, QgsProject

from ...exchange.gdal_support import quiet
from ...layers.findings import Severity
from ...layers.model.noise_model import NoiseModel
from ...layers.study.definition import Calculation
from ...layers.study.results import Output, Result
from ...reports.layout.sheet import SheetLayer
from ..base import NoiseAlgorithm
from ..main_thread import on_main_thread
from ..parameters.layout import background_layers
from ..run import Run
from ..study.inputs import algorithm_parameters
from ..study.job import Job
from ..study.step import Step

T = TypeVar("T")


class ReportJob(Job):
    """Keeps the results that hold as they are now, since the user may calculate anew while the report is written."""

    ALWAYS_COPIES = True

    def __init__(self, model: NoiseModel) -> None:
        super().__init__(model)
        self.copy, self.folder = self._copy, self._folder
        for key, record in self.status.records.items():
            if key in self._inputs:
                raster = self.status.raster(record.calculation, record.variant)
                kept = Path(shutil.copy(raster, self.folder)) if raster and raster.is_file() else None
                self.results[key] = Result(record, self.status.outputs(record.calculation, record.variant), kept)


class StudyRuns:
    """Passes on their warnings to the report's own run, which may be in the background."""

    def __init__(self, job: ReportJob, run: Run) -> None:
        self.job, self.status, self.run, self.folder, self.copy = job, job.status, run, job.folder, job.copy
        self._context = _context_of(self.copy.project)

    def close(self) -> None:
        self._context.temporaryLayerStore().removeAllMapLayers()

    def on_main_thread(self, work: Callable[[list[SheetLayer]], T]) -> T:
        """Return what `work` makes of the background layers. There it may use `reading`, and draw layouts."""

        def with_own_layers() -> T:
            outer, users = self._context, _context_of(self.run.context.project())
            self._context = _context_of(self.copy.project)  # a context keeps its layers in its own thread
            try:
                return work(background_layers(self.run, users))
            finally:
                self.close()
                users.temporaryLayerStore().removeAllMapLayers()
                self._context = outer

        return on_main_thread(with_own_layers, self.run.feedback)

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


def _context_of(project: QgsProject | None) -> QgsProcessingContext:
    context = QgsProcessingContext()
    context.setProject(project)
    return context
