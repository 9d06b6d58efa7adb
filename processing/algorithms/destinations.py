"""Where the outputs of a run go, and whether they may."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsMapLayer,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsProviderRegistry,
)

from ..acoustics.common.messages import InputError, tr
from ..layers import compat
from ..layers.atomic_files import check_writable

_INPUT_TYPES = ("source", "vector", "raster", "layer", "multilayer", "file")


@dataclass(frozen=True)
class Destination:
    text: str
    path: Path | None = None  # None where QGIS does the writing: in memory, in a database, or appending
    table: str = ""  # within a GeoPackage whose other tables stay

    def source(self) -> str:
        return f"{self.path}|layername={self.table}" if self.table else self.text

    def meets(self, other: Destination) -> bool:
        if self.path is None or other.path is None:
            return False
        both_exist = self.path.exists() and other.path.exists()
        same = self.path.samefile(other.path) if both_exist else self.path.resolve() == other.path.resolve()
        return same and (not self.table or not other.table or self.table.casefold() == other.table.casefold())


def _plain(value: Any, context: QgsProcessingContext) -> Any:
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    elif isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    if isinstance(value, QgsProperty):
        value = value.value(context.expressionContext())[0]
    return compat.python_value(value)


def destinations(
    algorithm: QgsProcessingAlgorithm, parameters: Mapping[str, Any], context: QgsProcessingContext
) -> dict[str, Destination]:
    """The outputs that are wanted."""
    found = {}
    for definition in algorithm.destinationParameterDefinitions():
        value = parameters.get(definition.name())
        text = str(_plain(value, context) or "")
        if not text and definition.flags() & compat.FLAG_OPTIONAL:
            continue
        text = text or definition.defaultValue() or QgsProcessing.TEMPORARY_OUTPUT
        is_sink = definition.type() == "sink"
        appends = isinstance(value, QgsProcessingOutputLayerDefinition) and value.useRemapping()
        if text == QgsProcessing.TEMPORARY_OUTPUT:
            text = "memory:" if is_sink else definition.generateTemporaryDestination()
        if is_sink and not appends and text.startswith("ogr:"):
            uri = QgsDataSourceUri(text[len("ogr:") :])
            destination = Destination(text, Path(uri.database() or text[len("ogr:") :]), uri.table())
        elif is_sink and not appends and "|layername=" in text:
            path, _, table = text.partition("|layername=")
            destination = Destination(text, Path(path), table)
        elif (is_sink and (appends or re.match(r"\w{2,}:", text))) or definition.type() == "folderDestination":
            destination = Destination(text)
        else:
            text = text if Path(text).suffix else f"{text}.{definition.defaultFileExtension()}"
            destination = Destination(text, Path(text))
        found[definition.name()] = destination
    return found


def _inputs(
    algorithm: QgsProcessingAlgorithm, parameters: Mapping[str, Any], context: QgsProcessingContext
) -> Iterator[Destination]:
    for definition in algorithm.parameterDefinitions():
        given = _plain(parameters.get(definition.name()), context) if definition.type() in _INPUT_TYPES else None
        for value in given if isinstance(given, list) else [given]:
            if isinstance(value, str) and value:
                value = QgsProcessingUtils.mapLayerFromString(value, context, False) or value
            if isinstance(value, QgsMapLayer):
                uri = QgsProviderRegistry.instance().decodeUri(value.providerType(), value.source())
            else:
                uri = QgsProviderRegistry.instance().decodeUri("ogr", str(value or ""))
            if uri.get("path"):
                yield Destination(uri["path"], Path(uri["path"]), uri.get("layerName") or _first_table(uri["path"]))


def _first_table(path: str) -> str:
    """The table that QGIS reads from a GeoPackage which is given by its path alone."""
    if not path.lower().endswith(".gpkg") or not Path(path).is_file():
        return ""
    layers = QgsProviderRegistry.instance().providerMetadata("ogr").querySublayers(path)
    return str(layers[0].name()) if layers else ""


def check_destinations(
    outputs: Mapping[str, Destination],
    algorithm: QgsProcessingAlgorithm,
    parameters: Mapping[str, Any],
    context: QgsProcessingContext,
) -> None:
    """Refuse, before any work, an output that would replace an input or another output, or is not writable."""
    files = [output for output in outputs.values() if output.path]
    inputs = list(_inputs(algorithm, parameters, context)) if files else []
    for number, output in enumerate(files):
        if any(map(output.meets, inputs)):
            message = tr("The output “{output}” would overwrite an input. Choose another file or layer name.")
            raise InputError(message.format(output=output.source()))
        if any(map(output.meets, files[:number])):
            message = tr("Two outputs would be written to “{output}”. Give each its own file or layer name.")
            raise InputError(message.format(output=output.source()))
        if output.path:
            check_writable(output.path)
