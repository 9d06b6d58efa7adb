"""The format version that a noise model carries in its GeoPackage's metadata."""

from __future__ import annotations

from pathlib import Path

from osgeo import gdal
from qgis.core import QgsMapLayer, QgsProviderRegistry

from ...acoustics.messages import InputError, tr

FORMAT_KEY = "NOISEPLANNER_FORMAT"
FORMAT = 1


def geopackage_of(layer: QgsMapLayer | None) -> tuple[Path, str] | None:
    """The file and the table of a layer that comes from a GeoPackage."""
    if layer is None or layer.providerType() != "ogr":
        return None
    parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
    path = Path(parts.get("path") or "")
    return (path, parts.get("layerName") or "") if path.suffix.lower() == ".gpkg" and path.is_file() else None


def format_of(path: Path) -> str:
    """Empty for a file that is no noise model."""
    try:
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR, ["GPKG"])
    except RuntimeError:  # where another plugin has switched GDAL's exceptions on
        return ""
    return (dataset and dataset.GetMetadataItem(FORMAT_KEY)) or ""


def require_known_format(path: Path) -> None:
    found = format_of(path)
    if found and not (found.isdecimal() and int(found) <= FORMAT):
        message = tr(
            "The noise model “{path}” has format version {found}, and this Noise Planner reads up to version {known}. "
            "Update the plugin."
        )
        raise InputError(message.format(path=path, found=found, known=FORMAT))
