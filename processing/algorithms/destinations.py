"""Where the outputs of a run go, and whether they may."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
)

from ..acoustics.common.messages import InputError, tr
from ..exchange.disk.datasets import DATABASES, replaced_files
from ..exchange.disk.names import identity
from ..layers import compat
from ..layers.atomic_files import check_writable
from ..layers.model.format import format_of, require_known_format
from ..layers.model.tables import TABLES
from .input_files import Input, InputFiles, plain_value

# Beside its input tables, a model holds these, and tables that begin so.
_MODEL_PREFIXES = ("layer_styles", "noiseplanner_")
_DATABASE_PREFIXES = ("gpkg_", "rtree_", "sqlite_")


@dataclass(frozen=True)
class Destination:
    """Where one output goes."""

    text: str
    path: Path | None = None  # None in memory, on a database server, for a folder, and for appending
    table: str = ""  # within a database whose other tables stay
    by_qgis: bool = False  # whether QGIS writes it, in place

    def source(self) -> str:
        return f"{self.path}|layername={self.table}" if self.table else self.text

    def files(self) -> list[Path]:
        """Return the files that writing it changes."""
        return [] if self.path is None else [self.path] if self.table else replaced_files(self.path)

    def replaces(self, others: Iterable[Input]) -> bool:
        """Return whether writing it would destroy one of these files or tables."""
        own = set(map(identity, self.files()))
        return any(
            identity(path) in own and (not self.table or not table or self.table.casefold() == table.casefold())
            for path, table in others
        )


def destinations(
    algorithm: QgsProcessingAlgorithm, parameters: Mapping[str, Any], context: QgsProcessingContext
) -> dict[str, Destination]:
    """The outputs that are wanted."""
    found = {}
    for definition in algorithm.destinationParameterDefinitions():
        value = parameters.get(definition.name())
        text = str(plain_value(value, context) or "")
        if not text and definition.flags() & compat.FLAG_OPTIONAL:
            continue
        text = text or definition.defaultValue() or QgsProcessing.TEMPORARY_OUTPUT
        is_sink = definition.type() == "sink"
        appends = isinstance(value, QgsProcessingOutputLayerDefinition) and value.useRemapping()
        if text == QgsProcessing.TEMPORARY_OUTPUT:
            text = "memory:" if is_sink else definition.generateTemporaryDestination()
        provider, _, address = text.partition(":")
        if is_sink and not appends and provider in ("ogr", "spatialite"):
            uri = QgsDataSourceUri(address)
            path, _, table = (uri.database() or address).partition("|layername=")
            destination = Destination(text, Path(path), uri.table() or table, provider != "ogr")
        elif is_sink and not appends and "|layername=" in text:
            path, _, table = text.partition("|layername=")
            destination = Destination(text, Path(path), table.partition("|")[0])
        elif (is_sink and (appends or re.match(r"\w{2,}:", text))) or definition.type() == "folderDestination":
            destination = Destination(text, by_qgis=True)
        else:
            text = text if Path(text).suffix else f"{text}.{definition.defaultFileExtension()}"
            destination = Destination(text, Path(text))
        found[definition.name()] = destination
    return found


def check_destinations(outputs: Iterable[Destination], inputs: InputFiles) -> None:
    """Refuse an output that would harm a noise model, an input or another output, or that cannot be written."""
    earlier: list[Input] = []
    for output in outputs:
        if output.path is None:
            continue
        if output.replaces(earlier):
            message = tr("Two outputs would be written to “{output}”. Give each its own file or layer name.")
            raise InputError(message.format(output=output.source()))
        earlier += [(path, output.table) for path in output.files()]
        if any(map(os.path.isfile, output.files())):
            _check_kept_tables(output.path, output.table)
            if output.replaces(inputs.files(output.path)):
                message = tr("The output “{output}” would overwrite an input. Choose another file or layer name.")
                raise InputError(message.format(output=output.source()))
        check_writable(output.path, replaces=not output.table)


def _check_kept_tables(path: Path, table: str) -> None:
    is_model, name = path.suffix.lower() in DATABASES and format_of(path), table.casefold()
    if is_model and not table:
        message = tr(
            "The noise model “{path}” exists already, and the output would replace it whole. Choose another file, or "
            "save the output in the model under a layer name of its own."
        )
        raise InputError(message.format(path=path))
    if name.startswith(_DATABASE_PREFIXES) or (is_model and (name in TABLES or name.startswith(_MODEL_PREFIXES))):
        message = tr("The table “{table}” is a fixed part of “{path}” and is kept. Give the output another layer name.")
        raise InputError(message.format(table=table, path=path))
    if is_model:
        require_known_format(path)  # a newer one may have more tables
