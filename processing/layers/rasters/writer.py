"""Writing levels as a GeoTIFF with named bands."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Callable

from qgis.core import QgsCoordinateReferenceSystem

from ...acoustics.common.arrays import Floats
from ...acoustics.common.feedback import NO_FEEDBACK, Feedback
from ...acoustics.common.messages import InputError, tr
from ...acoustics.mapping.grid import Grid, Tile, tiles
from ...exchange.gdal_support import GEOTIFF_BLOCK, checked, create_geotiff, writing


def require_geotiff(path: Path) -> None:
    if path.suffix.lower() not in (".tif", ".tiff"):
        raise InputError(tr("The map is written as a GeoTIFF. Let the name {path} end in .tif.").format(path=path))


def write_levels(
    path: Path,
    grid: Grid,
    crs: QgsCoordinateReferenceSystem,
    bands: Sequence[str],
    read: Callable[[Tile], Floats],
    metadata: Mapping[str, object],
    feedback: Feedback = NO_FEEDBACK,
) -> None:
    """Write a GeoTIFF of levels. `read` gives (bands, rows, columns) of a window, with NaN for NoData."""
    transform = (grid.west, grid.cell, 0, grid.north, 0, -grid.cell)
    wkt = crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL)
    with writing(path):
        dataset = create_geotiff(path, (len(bands), grid.rows, grid.columns), transform, wkt)
        try:
            dataset.SetMetadata({key: str(value) for key, value in metadata.items()} | dataset.GetMetadata())
            for number, name in enumerate(bands, 1):
                dataset.GetRasterBand(number).SetDescription(name)
                dataset.GetRasterBand(number).SetUnitType("dB(A)")
            blocks = tiles(grid, GEOTIFF_BLOCK)
            for number, block in enumerate(blocks):
                feedback.report(number / len(blocks))
                content = read(block).round(2).astype("f4").tobytes()
                dataset.WriteRaster(block.column, block.row, block.columns, block.rows, content)
                dataset.FlushCache()
                checked()
        finally:
            del dataset  # closes the file, which a traceback would keep open
