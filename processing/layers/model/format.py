"""The metadata of a noise model's GeoPackage, and the format version in it."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterator, Mapping
from contextlib import closing, contextmanager, suppress
from functools import lru_cache
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import QgsMapLayer, QgsProviderRegistry, QgsWkbTypes

from ...acoustics.common.messages import InputError, tr
from ...exchange.disk.errors import cannot_write
from ...exchange.gdal_support import checked, try_open, writing

FORMAT_KEY = "NOISEPLANNER_FORMAT"
FORMAT = 2
_MODELS: dict[Path, tuple[list[Any] | None, dict[str, str]]] = {}  # their metadata, as stored and as parsed
_MOST_KNOWN = 20


def geopackage_of(layer: QgsMapLayer | None) -> tuple[Path, str] | None:
    """The file and the table of a layer that comes from a GeoPackage."""
    if layer is None or layer.providerType() != "ogr":
        return None
    path, table = _decoded(layer.source())
    return (path, table) if path.suffix.lower() == ".gpkg" and path.is_file() else None


@lru_cache(maxsize=1024)
def _decoded(source: str) -> tuple[Path, str]:
    parts = QgsProviderRegistry.instance().decodeUri("ogr", source)
    return Path(parts.get("path") or ""), parts.get("layerName") or ""


def model_tables_with_z(layers: Mapping[str, Any]) -> set[str]:
    """Return the keys of those vector layers that come from a noise model and may have Z."""
    files = {key: geopackage_of(layer) for key, layer in layers.items()}
    paths = {key: found[0] for key, found in files.items() if found and QgsWkbTypes.hasZ(layers[key].wkbType())}
    models = set(filter(format_of, set(paths.values())))
    return {key for key, path in paths.items() if path in models}


def relative_to_model(source: str, model: Path) -> str:
    """A file below the model's folder keeps its name when the study is moved."""
    return source.replace("\\", "/").removeprefix(f"{model.parent.as_posix()}/")


@contextmanager
def _without_sidecar_file() -> Iterator[None]:
    """Keep newer GDALs from copying the metadata to a file .aux.xml, which would outlive a replaced model."""
    before = gdal.GetThreadLocalConfigOption("GDAL_PAM_ENABLED", None)
    gdal.SetThreadLocalConfigOption("GDAL_PAM_ENABLED", "NO")
    try:
        yield
    finally:
        gdal.SetThreadLocalConfigOption("GDAL_PAM_ENABLED", before)


@_without_sidecar_file()
def read_metadata(path: Path, key: str) -> str:
    # The journal of a killed write must be played back first, which SQLite does only for a writer.
    if Path(f"{path}-journal").exists():
        try_open(path, gdal.OF_VECTOR | gdal.OF_UPDATE, ["GPKG"])
    # GDAL takes 25 ms to open and close a model, and the panel asks many times after each edit.
    known = _MODELS.get(path)
    rows = _metadata_rows(path) if known else None
    if known and rows is not None and rows == known[0]:
        return known[1].get(key, "")
    dataset = try_open(path, gdal.OF_VECTOR, ["GPKG"])
    items = (dataset and dataset.GetMetadata()) or {}
    if len(_MODELS) > _MOST_KNOWN:
        _MODELS.clear()
    if FORMAT_KEY in items:
        _MODELS[path] = rows, items
    return str(items.get(key, ""))


def _metadata_rows(path: Path) -> list[Any] | None:
    """Return the stored text from which GDAL parses the metadata, or None if it cannot be read."""
    if path.is_file():  # SQLite would create it
        with suppress(sqlite3.Error), closing(sqlite3.connect(path)) as connection:
            return connection.execute("SELECT metadata FROM gpkg_metadata ORDER BY id").fetchall()
    return None


@_without_sidecar_file()
def write_metadata(path: Path, key: str, value: str) -> None:
    reason = tr("the file is incomplete")
    try:
        with writing(path):
            # The dataset is closed at once, which writes the item.
            checked(gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_UPDATE, ["GPKG"])).SetMetadataItem(key, value)
    except OSError as error:
        reason = str(error.strerror)
    if read_metadata(path, key) != value:
        raise cannot_write(path, reason)


def format_of(path: Path) -> str:
    """The format version of a noise model; empty for a file that is no noise model."""
    return read_metadata(path, FORMAT_KEY)


def require_model(path: Path) -> None:
    if not format_of(path):
        raise InputError(
            tr("“{path}” is not a noise model. Choose a file that “New noise model” wrote.").format(path=path)
        )
    require_known_format(path)


def require_known_format(path: Path) -> None:
    found = format_of(path)
    if found and not (found.isdecimal() and int(found) <= FORMAT):
        message = tr(
            "The noise model “{path}” has format version {found}, and this Noise Planner reads up to version {known}. "
            "Update the plugin."
        )
        raise InputError(message.format(path=path, found=found, known=FORMAT))
