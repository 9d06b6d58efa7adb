"""The outputs of a run. They appear together when it has succeeded, or not at all."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Callable, ClassVar

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
)
from qgis.PyQt import sip

from ..acoustics.common.feedback import Feedback
from ..acoustics.common.messages import InputError
from ..exchange.disk.errors import cannot_write
from ..exchange.disk.work_folders import closing_on_error
from ..layers.atomic_files import AtomicFiles
from ..layers.records import RecordTable
from ..layers.schema import Field, Geometry
from ..layers.sinks import Features, Row
from .destinations import Destination, check_destinations, destinations
from .input_files import InputFiles

Style = Callable[[Any], object]


class _Styler(QgsProcessingLayerPostProcessorInterface):
    # QGIS owns a post-processor, but does not keep its Python half alive.
    alive: ClassVar[list[_Styler]] = []

    def __init__(self, style: Style) -> None:
        super().__init__()
        self._style = style
        _Styler.alive[:] = [*(other for other in _Styler.alive if not sip.isdeleted(other)), self]

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        self._style(layer)
        layer.triggerRepaint()


def attach_style(context: QgsProcessingContext, layer_id: str, style: Style) -> None:
    """Have `style(layer)` called on the main thread if the output is loaded, from a model too."""
    if context.willLoadLayerOnCompletion(layer_id):
        context.layerToLoadOnCompletionDetails(layer_id).setPostProcessor(_Styler(style))


class Outputs:
    """Collects what a run writes, and puts it in place on `commit`."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        working_crs: Callable[[], QgsCoordinateReferenceSystem],
        feedback: Feedback,
        inputs: InputFiles,
    ) -> None:
        self._algorithm = algorithm
        self._parameters = parameters
        self._context = context
        self._working_crs = working_crs
        self._feedback = feedback
        self._inputs = inputs
        self._destinations = destinations(algorithm, parameters, context)
        check_destinations(self._destinations.values(), inputs)
        self._files = AtomicFiles()
        self._unwritten: dict[str, tuple[Features, QgsCoordinateReferenceSystem]] = {}
        self._styles: dict[str, Style | None] = {}

    def wanted(self, name: str) -> bool:
        """Whether an output is to be written. The user may skip an optional one."""
        return name in self._destinations

    def protect(self, raster: str, catalogues: str) -> None:
        """Refuse outputs that would overwrite a terrain or catalogues which no parameter names, but a model."""
        self._inputs.add(raster, catalogues)
        check_destinations(self._destinations.values(), self._inputs)

    def write(
        self,
        name: str,
        fields: Sequence[Field],
        rows: Iterable[Row],
        geometry: Geometry = Geometry.NONE,
        *,
        keep: RecordTable | None = None,
        style: Style | None = None,
        crs: QgsCoordinateReferenceSystem | None = None,
        merged: bool = False,
    ) -> None:
        """A vector output, with the fields of `keep` before its own. If it is not wanted, `rows` is not read.

        Where a row is `merged` from several records, only the fields that were not read are kept.
        """
        if not self.wanted(name):
            return
        features = Features(fields, rows, geometry, keep, merged)
        if crs is None:
            crs = QgsCoordinateReferenceSystem() if geometry is Geometry.NONE else self._working_crs()
        self._styles[name] = style
        path, table = self._destinations[name].path, self._destinations[name].table
        if path is None or self._destinations[name].by_qgis:
            self._unwritten[name] = (features, crs)
        else:
            staged = self._files.table(path, table) if table else self._files.file(path)
            features.save(staged, crs, self._context.transformContext(), self._feedback)

    def extend(
        self,
        name: str,
        table: RecordTable,
        fields: Sequence[Field],
        values: Iterable[Mapping[str, Any]],
        style: Style | None = None,
    ) -> None:
        """The records of `table` with further fields; `values` has an entry for each record."""
        rows = (Row(entry, record=record) for record, entry in zip(table, values))
        self.write(name, fields, rows, table.schema.geometry, keep=table, style=style)

    def file(self, name: str, style: Style | None = None) -> Path:
        """Where to write a wanted raster or file output. Close it before the run ends."""
        self._styles[name] = style
        return self._files.file(self.final_path(name))

    def final_path(self, name: str) -> Path:
        """Where a raster, file or folder output will be."""
        return Path(self._destinations[name].text)

    def further_file(self, target: Path) -> Path:
        """Where to write a file that has no parameter of its own, such as one in an output folder."""
        check_destinations([Destination(str(target), target)], self._inputs)
        return self._files.file(target)

    def commit(self) -> dict[str, Any]:
        """Put everything in place, and return the algorithm's results."""
        results = {name: self._fill_sink(name, *content) for name, content in self._unwritten.items()}
        self._files.commit()
        for name, style in self._styles.items():
            if name not in results:
                results[name] = self._destinations[name].source()
                self._load_on_completion(name, results[name])
            if style:
                attach_style(self._context, results[name], style)
        return results

    @contextmanager
    def naming_failures(self) -> Iterator[None]:
        """Give a failed write within the block the name of its output and its real cause."""
        try:
            with closing_on_error():
                yield
        except OSError as error:
            raise self._files.explained(error) from error

    def clear(self) -> None:
        self._files.clear()

    def _fill_sink(self, name: str, features: Features, crs: QgsCoordinateReferenceSystem) -> str:
        sink, layer_id = self._algorithm.parameterAsSink(
            self._parameters, name, self._context, features.fields, features.wkb_type, crs
        )
        if sink is None:
            raise InputError(self._algorithm.invalidSinkError(self._parameters, name))
        try:
            features.add_to(sink, layer_id, self._feedback)
        except OSError as error:
            raise cannot_write(layer_id, error) from error
        sink.flushBuffer()
        return str(layer_id)

    def _load_on_completion(self, name: str, source: str) -> None:
        value, definition = self._parameters.get(name), self._algorithm.parameterDefinition(name)
        # The dialog asks to load plain files too. For a new model, QGIS would then rename one of its layers.
        is_layer = definition.type() not in ("fileDestination", "folderDestination")
        if is_layer and isinstance(value, QgsProcessingOutputLayerDefinition) and value.destinationProject:
            hints = QgsProcessingUtils.LayerHint
            hint = {"sink": hints.Vector, "rasterDestination": hints.Raster}.get(definition.type(), hints.UnknownType)
            title = value.destinationName or definition.description()
            details = QgsProcessingContext.LayerDetails(title, value.destinationProject, name, hint)
            self._context.addLayerToLoadOnCompletion(source, details)
