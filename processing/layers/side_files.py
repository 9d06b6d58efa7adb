"""QGIS takes the statistics of each raster that it opens, and GDAL leaves them beside it in a file .aux.xml."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingContext, QgsRasterLayer


@contextmanager
def no_new_side_files(values: Iterable[Any], context: QgsProcessingContext) -> Iterator[None]:
    """For the rasters that the block opens from the paths among `values`. A side file that exists is left alone."""
    flat = (each for value in values for each in (value if isinstance(value, list) else [value]))
    paths = {each for each in flat if isinstance(each, str)}
    store = context.temporaryLayerStore()
    before = set(store.mapLayers())
    yield
    for key, layer in store.mapLayers().items():
        if key not in before and isinstance(layer, QgsRasterLayer) and layer.source() in paths:
            side_file = Path(f"{layer.source()}.aux.xml")
            with suppress(OSError):
                if layer.providerType() == "gdal" and not side_file.exists():
                    layer.dataProvider().reloadData()  # GDAL writes the file as it closes the raster
                    side_file.unlink()
