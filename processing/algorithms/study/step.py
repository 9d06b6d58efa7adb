"""Running the algorithm of one calculation for one variant."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsField,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt

from ...acoustics.common.messages import CancelledError, InputError
from ...layers import compat
from ...layers.findings import Finding, FindingsFeedback, Severity
from ...layers.geometries import without_z
from ...layers.schema import as_text
from ...layers.study.contents import Feature
from ...layers.study.results import LEVELS, PLOTS, POWERS, ROWS, SECTORS, WALLS, Output
from ..base import NoiseAlgorithm

_GEOMETRIES = {
    LEVELS: "Point",
    POWERS: "Point",
    PLOTS: "MultiPolygon",
    SECTORS: "MultiPolygon",
    WALLS: "LineString",
    ROWS: "None",
}
_TYPES = {"text": str, "number": float, "integer": int}


class _Part(FindingsFeedback):
    """The feedback of one algorithm within that of the study. Its messages are kept as findings instead."""

    def __init__(self, whole: QgsProcessingFeedback, start: float, end: float) -> None:
        super().__init__()
        self._whole, self._start, self._end = whole, start, end

    def __enter__(self) -> _Part:
        self._whole.canceled.connect(self.cancel, Qt.ConnectionType.DirectConnection)
        if self._whole.isCanceled():
            self.cancel()
        return self

    def __exit__(self, *_: object) -> None:
        self._whole.canceled.disconnect(self.cancel)

    def setProgress(self, percentage: float) -> None:
        self._whole.setProgress(self._start + (self._end - self._start) * percentage / 100)

    def pushInfo(self, text: str) -> None:
        """Drop the text, which QGIS would write to its log."""

    pushWarning = pushInfo


@dataclass
class Step:
    """What a kind's `calculate` works through."""

    algorithm: type[NoiseAlgorithm]
    parameters: dict[str, Any]
    tables: Mapping[str, str]  # of results, by the outputs that are kept
    basis: Mapping[str, Mapping[str, Output]]  # the outputs of what it builds on, by the kind
    context: QgsProcessingContext
    crs: QgsCoordinateReferenceSystem
    feedback: QgsProcessingFeedback
    progress: tuple[float, float]  # per cent of the whole
    raster: Path | None = None  # where a map is written
    outputs: dict[str, Output] = field(default_factory=dict)
    values: dict[str, Any] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)

    def run(self, keep: Mapping[str, str] | None = None, **changes: Any) -> None:
        """Run the algorithm, and keep its outputs. Raises InputError.

        `changes` are to the parameters, and may be an `Output`. `keep` gives the outputs other names.
        """
        keep = {name: name for name in self.tables} if keep is None else keep
        algorithm = self.algorithm().create()
        parameters = self.values_for(algorithm, changes)
        parameters |= dict.fromkeys(keep, "memory:") | ({"OUTPUT": str(self.raster)} if self.raster else {})
        is_valid, message = algorithm.checkParameterValues(parameters, self.context)
        if not is_valid:
            raise InputError(message)
        with self.own_feedback() as feedback:
            try:
                results = algorithm.processAlgorithm(parameters, self.context, feedback)
            except QgsProcessingException as error:
                if self.feedback.isCanceled():
                    raise CancelledError from None
                raise InputError(str(error)) from None
            finally:
                self.findings += [each for each in feedback.findings if each.severity is not Severity.NOTE]
        for name, kept in keep.items():
            self.outputs[kept] = output_of(self.context.getMapLayer(results[name]), self.tables[name])
        written = {each.name() for each in algorithm.destinationParameterDefinitions()}
        self.values = {name: value for name, value in results.items() if name not in written} | self.values

    def values_for(self, algorithm: NoiseAlgorithm, changes: Mapping[str, Any]) -> dict[str, Any]:
        """Return all parameters, with the defaults, and with a layer in place of each `Output`."""
        parameters = {each.name(): each.defaultValue() for each in algorithm.parameterDefinitions()}
        parameters = {name: compat.python_value(value) for name, value in parameters.items()}
        for name, value in {**self.parameters, **changes}.items():
            parameters[name] = (
                self._layer(algorithm.parameterDefinition(name).description(), value)
                if isinstance(value, Output)
                else value
            )
        return parameters

    def own_feedback(self) -> _Part:
        return _Part(self.feedback, *self.progress)

    def read(self, parameter: str) -> Output:
        """Return the points that a parameter names, so that a kind can add to them."""
        return output_of(
            QgsVectorLayer(self.parameters[parameter], "", "ogr", QgsVectorLayer.LayerOptions(False)), LEVELS
        )

    def _layer(self, title: str, output: Output) -> str | None:
        if not output.features:
            return None
        layer = QgsVectorLayer(_GEOMETRIES[output.table], title, "memory", _without_asking())
        layer.setCrs(self.crs)
        layer.dataProvider().addAttributes([compat.make_field(n, _TYPES[kind]) for n, kind in output.columns.items()])
        layer.updateFields()
        features = [QgsFeature(layer.fields()) for _ in output.features]
        for made, feature in zip(features, output.features):
            made.setAttributes([feature.values.get(column) for column in output.columns])
            made.setGeometry(feature.geometry())
        layer.dataProvider().addFeatures(features)
        return str(self.context.temporaryLayerStore().addMapLayer(layer).id())


def _without_asking() -> QgsVectorLayer.LayerOptions:
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    return options


def output_of(layer: QgsVectorLayer, table: str) -> Output:
    """Return a layer's features as they are stored in a table of results."""
    columns = {each.name().casefold(): _type_of(each) for each in layer.fields()}
    features = []
    for feature in layer.getFeatures():
        values = dict(zip(columns, map(compat.python_value, feature.attributes())))
        values = {
            name: as_text(value) if columns[name] == "text" else value
            for name, value in values.items()
            if value is not None and value != "" and name != "fid"
        }
        features.append(Feature(values, _wkb(feature.geometry(), table)))
    columns.pop("fid", None)
    return Output(table, columns, features)


def _type_of(column: QgsField) -> str:
    if not column.isNumeric():
        return "text"
    return "number" if column.type() == compat.make_field("", float).type() else "integer"


def _wkb(geometry: QgsGeometry, table: str) -> bytes:
    if geometry.isNull():
        return b""
    flat = without_z(geometry)
    if _GEOMETRIES[table] == "MultiPolygon":
        flat.convertToMultiType()
    else:
        flat.convertToSingleType()
    return bytes(flat.asWkb())
