"""The files that make up a dataset, and which datasets Noise Planner wrote."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path

from osgeo import gdal

from ..gdal_support import SOFTWARE, SOFTWARE_KEY, quiet, try_open

DATABASES = (".gpkg", ".sqlite", ".sqlite3", ".db")
_SHAPEFILE = (".shp", ".shx", ".dbf", ".prj", ".qpj", ".cpg", ".qix", ".sbn", ".sbx")
_WRITTEN_WITH = {".shp": _SHAPEFILE, ".gml": (".xsd", ".gfs"), ".tab": (".dat", ".map", ".id"), ".mif": (".mid",)}
_READ_WITH = {**_WRITTEN_WITH, ".dbf": _SHAPEFILE, ".shx": _SHAPEFILE, ".csv": (".csvt",), ".asc": (".prj",)}
# Left from an older file of the same name, these would describe, or be replayed into, the new one.
_STALE_ENDINGS = (".aux.xml", ".ovr", "-wal", "-shm", "-journal")
_FOLDER_LAYERS = (".shp", ".dbf", ".csv", ".tab", ".mif")
_IMPORT_FIELD = "h_source"  # which every building import writes


def replaced_files(path: Path) -> list[Path]:
    """Return the files that are replaced or removed when `path` is written, whether they exist or not."""
    sides = [path.with_suffix(suffix) for suffix in _WRITTEN_WITH.get(path.suffix.lower(), ())]
    return list(dict.fromkeys([path, *sides, *(Path(f"{path}{ending}") for ending in _STALE_ENDINGS)]))


def read_files(path: Path, layer: str = "", depth: int = 0) -> Iterator[Path]:
    """Yield the files that GDAL may read for `path`: side files, a VRT's sources, a folder's layer, an archive."""
    if archive := re.match(r"[\\/]vsi(?:zip|gzip|tar|7z)[\\/]\{?(.+?\.(?:zip|gz|tgz|tar|7z))", str(path), re.I):
        yield Path(archive[1])
    elif path.is_dir():
        for inner in path.iterdir():
            if inner.suffix.lower() in _FOLDER_LAYERS and layer.casefold() in ("", inner.stem.casefold()):
                yield from read_files(inner)
    else:
        yield path
        for suffix in _READ_WITH.get(path.suffix.lower(), ()):
            yield from (path.with_suffix(suffix), path.with_suffix(suffix.upper()))
        if path.suffix.lower() == ".vrt" and depth < 8:  # VRTs may name one another in a circle
            for source in _vrt_sources(path):
                yield from read_files(source, depth=depth + 1)


def _vrt_sources(path: Path) -> set[Path]:
    dataset = try_open(path, gdal.OF_RASTER | gdal.OF_VECTOR, ["VRT", "OGR_VRT"])
    with quiet():
        return {Path(name) for name in (dataset is not None and dataset.GetFileList()) or ()} - {path}


def is_own_result(path: Path) -> bool:
    """Return whether Noise Planner wrote this raster or layer of imported buildings, so that it is no tile."""
    suffix = path.suffix.lower()
    if suffix in (".tif", ".tiff"):
        raster = try_open(path, gdal.OF_RASTER, ["GTiff"])
        return raster is not None and raster.GetMetadataItem(SOFTWARE_KEY) == SOFTWARE
    if suffix in (*DATABASES, ".shp", ".xlsx", ".ods"):
        dataset = try_open(path, gdal.OF_VECTOR)
        layers = [] if dataset is None else [dataset.GetLayer(number) for number in range(dataset.GetLayerCount())]
        return bool(layers) and all(layer.GetLayerDefn().GetFieldIndex(_IMPORT_FIELD) >= 0 for layer in layers)
    with path.open("rb") as file:  # GDAL would parse all of a large GML file
        return re.search(rb"\b%b\b" % _IMPORT_FIELD.encode(), file.read(1 << 14)) is not None
