"""The metadata of a noise model's GeoPackage, and the format version in it."""

from __future__ import annotations

from pathlib import Path

from osgeo import gdal
from qgis.core import QgsMapLayer, QgsProviderRegistry

from ...acoustics.common.messages import InputError, tr
from ...exchange.gdal_support import checked, try_open, writing
from ..atomic_files import cannot_write

FORMAT_KEY = "NOISEPLANNER_FORMAT"
FORMAT = 2


def geopackage_of(layer: QgsMapLayer | None) -> tuple[Path, str] | None:
    """The file and the table of a layer that comes from a GeoPackage."""
    if layer is None or layer.providerType() != "ogr":
        return None
    parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
    path = Path(parts.get("path") or "")
    return (path, parts.get("layerName") or "") if path.suffix.lower() == ".gpkg" and path.is_file() else None


def is_model_table(layer: QgsMapLayer | None) -> bool:
    found = geopackage_of(layer)
    return bool(found and format_of(found[0]))


def relative_to_model(source: str, model: Path) -> str:
    """A file below the model's folder keeps its name when the study is moved."""
    return source.replace("\\", "/").removeprefix(f"{model.parent.as_posix()}/")


def read_metadata(path: Path, key: str) -> str:
    dataset = try_open(path, gdal.OF_VECTOR, ["GPKG"])
    return (dataset and dataset.GetMetadataItem(key)) or ""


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
    """Empty for a file that is no noise model."""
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
