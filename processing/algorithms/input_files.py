"""The files and tables that the parameters of a run lead to."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsVirtualLayerDefinition,
)
from qgis.PyQt.QtCore import QUrl

from ..acoustics.emission.catalogue import catalogue_of
from ..exchange.disk.datasets import DATABASES, is_own_result, read_files
from ..layers import compat
from ..layers.model.format import format_of

Input = tuple[Path, str]  # a file, and the table that is read if it is a database; empty for all of it
_Source = tuple[str, str]  # a provider, and its address of the data
_INPUT_TYPES = ("source", "vector", "raster", "layer", "multilayer", "file")


def plain_value(value: Any, context: QgsProcessingContext) -> Any:
    """Return a parameter's value without the definition or expression that Processing may wrap it in."""
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    elif isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    if isinstance(value, QgsProperty):
        value = value.value(context.expressionContext())[0]
    return compat.python_value(value)


class InputFiles:
    """What a run reads. Make it on the main thread, since it looks layers up; any thread may ask it."""

    def __init__(
        self, algorithm: QgsProcessingAlgorithm, parameters: Mapping[str, Any], context: QgsProcessingContext
    ) -> None:
        self._sources: list[_Source] = []
        self._paths: list[tuple[str, Path]] = []  # with the parameter's name
        for definition in algorithm.parameterDefinitions():
            name, kind = definition.name(), definition.type()
            given = plain_value(parameters.get(name), context) if kind in _INPUT_TYPES else None
            for value in filter(_is_given, given if isinstance(given, list) else [given]):
                if kind == "file":
                    self._paths.append((name, Path(str(value))))
                else:
                    self._sources += _of_layer(plain_value(value, context), context, set())

    def add(self, raster: str, catalogues: str) -> None:
        """Count a further raster and folder of catalogues among the inputs. Either may be empty."""
        self._sources += [("gdal", raster)] if raster else []
        self._paths += [("CATALOGUES", Path(catalogues))] if catalogues else []

    def files(self, output: Path) -> Iterator[Input]:
        """Yield the files and tables. An earlier result at `output` does not count as a tile of a folder."""
        for provider, source in self._sources:
            yield from _of_source(provider, source)
        for name, given in self._paths:
            if given.is_dir():
                yield from ((path, "") for path in _of_folder(name, given, output))
            elif not (given.suffix.lower() == ".gpkg" and format_of(given)):  # a model has a rule of its own
                yield from ((path, "") for path in read_files(given))


def _is_given(value: Any) -> bool:
    return value is not None and value != ""


def _of_folder(parameter: str, folder: Path, output: Path) -> Iterator[Path]:
    if parameter == "CATALOGUES":
        yield from filter(catalogue_of, folder.iterdir())
    elif parameter != "CACHE" and not (output.is_file() and is_own_result(output)):
        yield from folder.rglob("*")


def _of_layer(value: Any, context: QgsProcessingContext, seen: set[str]) -> Iterator[_Source]:
    layer = QgsProcessingUtils.mapLayerFromString(value, context, False) if isinstance(value, str) else value
    if not isinstance(layer, QgsMapLayer):
        named = re.fullmatch(r"(\w{2,})://(.*)", str(value))  # one letter is a drive
        if named and named[1] in QgsProviderRegistry.instance().providerList():
            yield from _of_address(named[1], named[2], context, seen)
        else:
            for provider in ("ogr",) if "|" in str(value) else ("ogr", "gdal"):
                yield provider, str(value)
    elif layer.id() not in seen:
        seen.add(layer.id())
        yield from _of_address(layer.providerType(), layer.source(), context, seen)
        if isinstance(layer, QgsVectorLayer):
            joined = [join.joinLayer() for join in layer.vectorJoins()]
            queried = [dependency.layerId() for dependency in layer.dependencies()]
            for other in filter(_is_given, (*joined, *queried)):
                yield from _of_layer(other, context, seen)


def _of_address(provider: str, source: str, context: QgsProcessingContext, seen: set[str]) -> Iterator[_Source]:
    if provider != "virtual":
        yield provider, source
        return
    for each in QgsVirtualLayerDefinition.fromUrl(QUrl.fromEncoded(source.encode())).sourceLayers():
        if each.isReferenced():
            yield from _of_layer(each.reference(), context, seen)
        else:
            yield from _of_address(each.provider(), each.source(), context, seen)


def _of_source(provider: str, source: str) -> Iterator[Input]:
    parts = QgsProviderRegistry.instance().decodeUri(provider, source)
    if not parts.get("path"):
        return
    given, table = Path(parts["path"]), compat.python_value(parts.get("layerName")) or ""
    for path in read_files(given, table):
        if path != given or path.suffix.lower() not in DATABASES:
            yield path, ""
        else:
            yield path, table or _table_by_number(path, compat.python_value(parts.get("layerId")) or 0)


def _table_by_number(path: Path, number: int) -> str:
    """Return the table that QGIS reads from a database if none is named."""
    layers = QgsProviderRegistry.instance().providerMetadata("ogr").querySublayers(str(path)) if path.is_file() else []
    return next((str(layer.name()) for layer in layers if layer.layerNumber() == number), "")
