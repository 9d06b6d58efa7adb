"""Writing levels as a GeoTIFF with named bands."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Callable

from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem

from ...acoustics.common.arrays import Floats
from ...acoustics.common.feedback import NO_FEEDBACK, Feedback
from ...acoustics.common.messages import InputError, tr
from ...acoustics.mapping.grid import Grid, Tile, tiles

_BLOCK = 256
_OPTIONS = ["TILED=YES", f"BLOCKXSIZE={_BLOCK}", f"BLOCKYSIZE={_BLOCK}", "COMPRESS=DEFLATE", "ZLEVEL=1", "PREDICTOR=3"]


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
    """`read` gives (bands, rows, columns) of a window, with NaN for NoData."""
    dataset = None
    try:
        gdal.ErrorReset()
        options = [*_OPTIONS, "BIGTIFF=IF_SAFER"]
        driver = gdal.GetDriverByName("GTiff")
        dataset = driver.Create(str(path), grid.columns, grid.rows, len(bands), gdal.GDT_Float32, options)
        _raise_gdal_error()
        dataset.SetGeoTransform((grid.west, grid.cell, 0, grid.north, 0, -grid.cell))
        dataset.SetProjection(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL))
        dataset.SetMetadata({key: str(value) for key, value in metadata.items()})
        for number, name in enumerate(bands, 1):
            band = dataset.GetRasterBand(number)
            band.SetDescription(name)
            band.SetUnitType("dB(A)")
            band.SetNoDataValue(math.nan)
        blocks = tiles(grid, _BLOCK)
        for number, block in enumerate(blocks):
            feedback.report(number / len(blocks))
            content = read(block).round(2).astype("f4").tobytes()
            dataset.WriteRaster(block.column, block.row, block.columns, block.rows, content)
            dataset.FlushCache()
            _raise_gdal_error()
        dataset = None  # closes the file
        _raise_gdal_error()
    except RuntimeError as error:
        raise OSError(str(error)) from error
    finally:
        dataset = None


def _raise_gdal_error() -> None:
    """GDAL raises by itself only if some plugin has switched that on for all of QGIS."""
    if gdal.GetLastErrorType() >= gdal.CE_Failure:
        raise OSError(gdal.GetLastErrorMsg())
