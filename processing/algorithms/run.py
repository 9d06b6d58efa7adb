"""One run of an algorithm: its parameter values, inputs, outputs and progress."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureSource,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsVectorLayer,
)

from ..acoustics.common.feedback import Feedback
from ..acoustics.common.messages import CancelledError, InputError
from ..layers import compat
from ..layers.crs import Coverage
from ..layers.findings import Findings
from ..layers.model.format import geopackage_of, require_known_format
from ..layers.model.freshness import require_fresh
from ..layers.reading.layer_reader import LayerReader
from ..layers.records import RecordTable
from ..layers.schema import Schema
from .outputs import Outputs

if TYPE_CHECKING:
    from .base import NoiseAlgorithm


class Run:
    def __init__(
        self,
        algorithm: NoiseAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self.algorithm = algorithm
        self.parameters = parameters
        self.context = context
        self.feedback = feedback
        self.findings = Findings()
        self.cancellation = Feedback(self._stop_if_cancelled)  # for steps that do not move the bar
        self.outputs = Outputs(algorithm, parameters, context, lambda: self.crs, self.cancellation)

    @cached_property
    def reader(self) -> LayerReader:
        """Knows every feature source and raster among the parameters."""
        sources, names, rasters, layers = {}, {}, [], {}
        for definition in self.algorithm.parameterDefinitions():
            name = definition.name()
            if definition.type() not in ("source", "raster") or not self.given(name):
                continue
            is_source = definition.type() == "source"
            load = self.algorithm.parameterAsSource if is_source else self.algorithm.parameterAsRasterLayer
            layer = load(self.parameters, name, self.context)
            if layer is None:
                describe = self.algorithm.invalidSourceError if is_source else self.algorithm.invalidRasterError
                raise InputError(describe(self.parameters, name))
            if is_source:
                sources[name], names[name] = layer, self.layer_name(name, layer)
                layers[name] = self._vector_layer(name)
            else:
                rasters.append(Coverage(layer.name(), layer.crs(), layer.extent()))
        self.check_models(list(layers.values()))
        context = self.context.transformContext()
        return LayerReader(sources, context, self.findings, rasters, self.cancellation, names, layers)

    def layer_name(self, name: str, source: QgsFeatureSource) -> str:
        """A layer given as `file|layername=table` is called after its table, and not after the file as in QGIS."""
        value = self.parameters[name]
        table = value.partition("|layername=")[2].partition("|")[0] if isinstance(value, str) else ""
        return table or str(source.sourceName())

    def _vector_layer(self, name: str) -> QgsVectorLayer | None:
        value = self.parameters[name]
        given = value.source.staticValue() if isinstance(value, QgsProcessingFeatureSourceDefinition) else value
        return self.algorithm.parameterAsVectorLayer({name: given}, name, self.context)

    def check_models(self, layers: list[QgsVectorLayer | None]) -> None:
        """Those that the layers come from must have a known format, and sources that match their activities."""
        for path in dict.fromkeys(path for path, _ in filter(None, map(geopackage_of, layers))):
            require_known_format(path)
        require_fresh(layers, self.context.project(), self.findings)

    @property
    def crs(self) -> QgsCoordinateReferenceSystem:
        """The working CRS, in which all records and outputs are."""
        return self.reader.crs

    def read(self, name: str, schema: Schema | None = None) -> RecordTable:
        """A layer parameter's records, by the schema and the field pickers that it was added with."""
        pickers = self.algorithm.pickers.get(name, {})
        picked = {field: self.text(parameter) for field, parameter in pickers.items()}
        return self.reader.read(name, schema or self.algorithm.schemas[name], picked)

    def check(self) -> None:
        """Log the new notes and warnings, and stop with all errors. Call it between reading and calculating."""
        self.findings.log(self.feedback)
        self.findings.raise_errors()

    def close(self) -> None:
        """Let go of QGIS's objects now. Left to the garbage collector, they may die in another thread: a crash."""
        vars(self).clear()

    def given(self, name: str) -> bool:
        value = compat.python_value(self.parameters.get(name))
        return value is not None and not (isinstance(value, (str, list)) and not value)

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
