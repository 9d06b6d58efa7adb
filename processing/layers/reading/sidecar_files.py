"""QGIS takes the statistics of each raster that it opens, and GDAL leaves them beside it in a file .aux.xml."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import QgsProcessingContext, QgsRasterLayer


@contextmanager
def quiet_statistics() -> Iterator[None]:
    """For opening rasters. GDAL calls an empty or even band an error, such as the night of a plant that runs by day."""
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        yield
    finally:
        gdal.PopErrorHandler()
        gdal.ErrorReset()


def prevent_sidecar_files(values: Iterable[Any], context: QgsProcessingContext) -> None:
    """For the rasters that Processing has opened from the paths among `values`. An existing side file is kept."""
    flat = (each for value in values for each in (value if isinstance(value, list) else [value]))
    paths = {each for each in flat if isinstance(each, str)}
    for layer in context.temporaryLayerStore().mapLayers().values():
        if isinstance(layer, QgsRasterLayer) and layer.source() in paths:
            sidecar_file = Path(f"{layer.source()}.aux.xml")
            with suppress(OSError):
                if layer.providerType() == "gdal" and not sidecar_file.exists():
                    layer.dataProvider().reloadData()  # GDAL writes the file as it closes the raster
                    sidecar_file.unlink()
