"""QGIS takes the statistics of each raster that it opens, and GDAL leaves them beside it in a file .aux.xml."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingContext, QgsRasterLayer


def prevent_sidecar_files(values: Iterable[Any], context: QgsProcessingContext) -> None:
    """Keep GDAL from writing .aux.xml files beside the rasters that Processing has opened from `values`."""
    flat = (each for value in values for each in (value if isinstance(value, list) else [value]))
    paths = {each for each in flat if isinstance(each, str)}
    for layer in context.temporaryLayerStore().mapLayers().values():
        if isinstance(layer, QgsRasterLayer) and layer.source() in paths:
            sidecar_file = Path(f"{layer.source()}.aux.xml")
            with suppress(OSError):
                if layer.providerType() == "gdal" and not sidecar_file.exists():
                    layer.dataProvider().reloadData()  # GDAL writes the file as it closes the raster
                    sidecar_file.unlink()
