"""What all uses of GDAL share: its errors, GeoTIFF options and the memory driver.

GDAL raises exceptions only if some plugin has switched that on for all of QGIS. These functions work either way.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, ogr, osr
from shapely.geometry.base import BaseGeometry

from ..acoustics.common.arrays import Bools
from ..acoustics.common.messages import InputError, tr

SOFTWARE_KEY, SOFTWARE = "TIFFTAG_SOFTWARE", "Noise Planner"  # by which an import knows an earlier result
GEOTIFF_BLOCK = 256
_GEOTIFF_OPTIONS = [
    *("TILED=YES", f"BLOCKXSIZE={GEOTIFF_BLOCK}", f"BLOCKYSIZE={GEOTIFF_BLOCK}"),
    *("COMPRESS=DEFLATE", "ZLEVEL=1", "PREDICTOR=3", "BIGTIFF=IF_SAFER"),
]


@contextmanager
def quiet() -> Iterator[None]:
    """Keep GDAL's messages out of QGIS's log, and its last error from reaching into or out of the block."""
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    gdal.ErrorReset()
    try:
        yield
    finally:
        gdal.PopErrorHandler()
        gdal.ErrorReset()


@contextmanager
def reading(name: str) -> Iterator[None]:
    """Turn a failure into a message that names the file. Within the block, pass what GDAL returns to `checked`."""
    try:
        with quiet():
            yield
    except RuntimeError as error:
        message = tr("The file {file} cannot be read ({reason}). Download or export it again, with its side files.")
        raise InputError(message.format(file=name, reason=str(error) or tr("unknown format"))) from error


@contextmanager
def writing(path: Path) -> Iterator[None]:
    """Turn a failure into an OSError for `path`. Close the dataset within the block, since closing writes too."""
    try:
        with quiet():
            yield
            checked()
    except RuntimeError as error:
        raise OSError(None, str(error), str(path)) from error


def checked(result: Any = True) -> Any:
    """Return `result`, or raise a RuntimeError if it is None or GDAL has reported a failure."""
    if result is None or gdal.GetLastErrorType() >= gdal.CE_Failure:
        raise RuntimeError(gdal.GetLastErrorMsg())
    return result


def require(success: object) -> None:
    """Raise GDAL's last message as a RuntimeError unless `success` is true."""
    if not success:
        raise RuntimeError(gdal.GetLastErrorMsg())


def try_open(path: Path | str, flags: int, drivers: Sequence[str] = ()) -> gdal.Dataset | None:
    """Return the dataset, or None if GDAL cannot open it."""
    with quiet(), suppress(RuntimeError):
        return gdal.OpenEx(str(path), flags, list(drivers))
    return None


def create_geotiff(
    path: Path, shape: tuple[int, int, int], transform: Sequence[float], wkt: str, *, compressed: bool = True
) -> gdal.Dataset:
    """Return a new Float32 raster of (bands, rows, columns) with NaN for NoData. Call it within `writing`."""
    bands, rows, columns = shape
    options = _GEOTIFF_OPTIONS if compressed else []
    dataset = checked(gdal.GetDriverByName("GTiff").Create(str(path), columns, rows, bands, gdal.GDT_Float32, options))
    dataset.SetGeoTransform(transform)
    dataset.SetProjection(wkt)
    dataset.SetMetadataItem(SOFTWARE_KEY, SOFTWARE)
    for number in range(bands):
        dataset.GetRasterBand(number + 1).SetNoDataValue(math.nan)
    return dataset


def memory_vectors() -> gdal.Dataset:
    """Return an empty vector dataset in memory. Its layers live only as long as it does."""
    driver = gdal.GetDriverByName("MEM")
    if not driver.GetMetadataItem(gdal.DCAP_VECTOR):  # before GDAL 3.11
        driver = gdal.GetDriverByName("Memory")
    return driver.Create("", 0, 0, 0, gdal.GDT_Unknown)


def rasterize(
    shapes: Iterable[BaseGeometry], size: Sequence[int], transform: Sequence[float], *, all_touched: bool = False
) -> Bools:
    """Return which cells of a grid of (rows, columns) have their centre in a shape, or else touch one."""
    rows, columns = size
    plane = osr.SpatialReference('LOCAL_CS["plane"]')  # any that both share keeps GDAL from warning
    mask = gdal.GetDriverByName("MEM").Create("", columns, rows, 1, gdal.GDT_Byte)
    mask.SetGeoTransform(transform)
    mask.SetSpatialRef(plane)
    store = memory_vectors()
    layer = store.CreateLayer("shapes", plane)
    for shape in shapes:
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkb(shape.wkb))
        layer.CreateFeature(feature)
    gdal.RasterizeLayer(mask, [1], layer, burn_values=[1], options=["ALL_TOUCHED=TRUE"] if all_touched else [])
    return np.frombuffer(mask.ReadRaster(), np.uint8).reshape(rows, columns) > 0
