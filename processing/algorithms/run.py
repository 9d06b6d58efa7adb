"""One run of an algorithm: its parameter values, inputs, outputs and progress."""

from __future__ import annotations

from functools import cached_property, partial
from pathlib import Path
from typing import Any, Callable, Protocol

from qgis.core import QgsCoordinateReferenceSystem, QgsFeatureSource, QgsProcessingContext, QgsProcessingFeedback

from ..acoustics.common.feedback import Feedback
from ..acoustics.common.messages import CancelledError
from ..acoustics.propagation import Propagator
from ..acoustics.scene import Scene
from ..acoustics.settings import Settings
from ..layers.findings import Findings
from ..layers.kept_steps import Steps
from ..layers.reading.layer_reader import LayerReader
from ..layers.records import RecordTable
from ..layers.schema import Schema
from ..layers.study.definition import load_study
from .inputs import Inputs, is_given
from .outputs import Outputs


class Algorithm(Protocol):
    """What a run needs of its algorithm: these two, and the methods of QgsProcessingAlgorithm."""

    schemas: dict[str, Schema]
    pickers: dict[str, dict[str, str]]

    def __getattr__(self, name: str) -> Any: ...


class RunContext(QgsProcessingContext):
    """A context through which a run gets what earlier runs have read and prepared."""

    steps: Steps
    propagator: Callable[[Scene, Settings, Feedback], Propagator]


class Run:
    """What `calculate` works through: parameter values, input layers, findings, outputs and progress."""

    def __init__(
        self,
        algorithm: Algorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
        inputs: Inputs | None = None,
    ) -> None:
        """Without `inputs` they are looked up now, which only the main thread may do."""
        self._inputs = inputs or Inputs(algorithm, parameters, context)
        self.algorithm = algorithm
        self.parameters = parameters
        self.context = context
        self.feedback = feedback
        self.findings = Findings()
        self.steps = context.steps if isinstance(context, RunContext) else Steps()
        self.cancellation = Feedback(self._stop_if_cancelled)  # for steps that do not move the bar
        self.outputs = Outputs(algorithm, parameters, context, lambda: self.crs, self.cancellation, self._inputs.files)

    @cached_property
    def reader(self) -> LayerReader:
        """The reader for all feature sources and rasters among the parameters."""
        self.check_inputs()
        inputs, context = self._inputs, self.context.transformContext()
        names = {name: self.layer_name(name, source) for name, source in inputs.sources.items()}
        return LayerReader(
            inputs.sources,
            context,
            self.findings,
            inputs.rasters,
            self.cancellation,
            names,
            inputs.layers,
            inputs.drawn,
        )

    def layer_name(self, name: str, source: QgsFeatureSource) -> str:
        """A layer given as `file|layername=table` is called after its table, and not after the file as in QGIS."""
        value = self.parameters[name]
        table = value.partition("|layername=")[2].partition("|")[0] if isinstance(value, str) else ""
        return table or str(source.sourceName())

    def check_inputs(self) -> None:
        """Refuse layers that cannot be opened, and noise models that are too new or have stale sources."""
        self._inputs.require_valid()
        for message in self._inputs.stale:
            self.findings.error(message)

    @property
    def declared_variants(self) -> list[str]:
        """The variants that the noise models among the inputs have stored."""
        return [variant.name for path in self.models for variant in load_study(path).variants]

    @property
    def models(self) -> list[Path]:
        """The noise models that the input layers come from."""
        return self._inputs.models

    @property
    def crs(self) -> QgsCoordinateReferenceSystem:
        """The working CRS, in which all records and outputs are."""
        return self.reader.crs

    def read(self, name: str, schema: Schema | None = None) -> RecordTable:
        """A layer parameter's records, by the schema and the field pickers that it was added with."""
        pickers = self.algorithm.pickers.get(name, {})
        picked = {field: self.text(parameter) for field, parameter in pickers.items()}
        read = partial(self.reader.read, name, schema or self.algorithm.schemas[name], picked)
        return self.steps.table(name, self.crs.toWkt(), self.findings, read)

    def propagator(self, scene: Scene, settings: Settings) -> Propagator:
        """Return the scene prepared for calculation."""
        prepare = self.context.propagator if isinstance(self.context, RunContext) else Propagator
        return prepare(scene, settings, self.cancellation)

    def check(self) -> None:
        """Log the new notes and warnings, and stop with all errors. Call it between reading and calculating."""
        self.findings.log(self.feedback)
        self.findings.raise_errors()

    def close(self) -> None:
        """Let go of QGIS's objects now. Left to the garbage collector, they may die in another thread: a crash."""
        vars(self).clear()

    def given(self, name: str) -> bool:
        return is_given(self.parameters.get(name))

    def number(self, name: str) -> float:
        return float(self.algorithm.parameterAsDouble(self.parameters, name, self.context))

    def optional_number(self, name: str) -> float | None:
        return self.number(name) if self.given(name) else None

    def integer(self, name: str) -> int:
        return int(self.algorithm.parameterAsInt(self.parameters, name, self.context))

    def choice(self, name: str) -> int:
        return int(self.algorithm.parameterAsEnum(self.parameters, name, self.context))

    def flag(self, name: str) -> bool:
        return bool(self.algorithm.parameterAsBoolean(self.parameters, name, self.context))

    def text(self, name: str) -> str:
        return str(self.algorithm.parameterAsString(self.parameters, name, self.context) or "").strip()

    def progress(self, start: float = 0.0, end: float = 100.0) -> Feedback:
        """The feedback of a step that moves the bar from `start` to `end` per cent."""

        def show(fraction: float) -> None:
            self.feedback.setProgress(start + (end - start) * fraction)
            self.cancellation.check()

        return Feedback(show)

    def _stop_if_cancelled(self, fraction: float) -> None:
        if self.feedback.isCanceled():
            raise CancelledError
