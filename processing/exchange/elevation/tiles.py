"""Elevation rasters in any format that GDAL reads."""

from __future__ import annotations

import codecs
import math
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import numpy as np
from osgeo import gdal, osr

from ...acoustics.common.arrays import Floats
from ...acoustics.common.feedback import Feedback
from ...acoustics.common.messages import InputError, tr
from ..gdal_support import checked, quiet, reading

Box = tuple[float, float, float, float]  # west, south, east, north
_MARGIN_CELLS = 2
_CELLS_AT_ONCE = 4_000_000
_SERVICES = ("WMS", "WMTS", "WCS", "HTTP", "STACIT", "STACTA", "OGCAPI", "XYZ")  # XYZ lists have their own reader
_UNLISTED = (".adf", ".bip", ".bsq", ".dat", ".flt")
# These describe or repeat the tiles of a delivery.
_OTHER_FILES = (".hdr", ".json", ".xml", ".vrt", ".pdf", ".kml", ".kmz", ".html", ".zip", ".gz")


def _file_drivers() -> list[str]:
    drivers = (gdal.GetDriver(number) for number in range(gdal.GetDriverCount()))
    names = (driver.ShortName for driver in drivers if driver.GetMetadataItem(gdal.DCAP_RASTER))
    return [name for name in names if name not in _SERVICES]


def raster_suffixes() -> list[str]:
    """The suffixes by which rasters are found in folders and archives."""
    listed = (gdal.GetDriverByName(name).GetMetadataItem(gdal.DMD_EXTENSIONS) or "" for name in _file_drivers())
    suffixes = {f".{suffix.lower()}" for text in listed for suffix in text.split() if suffix.isalnum()}
    return sorted(suffixes.union(_UNLISTED).difference(_OTHER_FILES))


def _crs_beside(path: Path) -> str:
    """The CRS in a .prj file, which GDAL reads for only some formats."""
    crs, beside = osr.SpatialReference(), path.with_suffix(".prj")
    with quiet(), suppress(OSError, RuntimeError):
        crs.ImportFromESRI(beside.read_text("utf-8-sig", "replace").splitlines())
        return str(crs.ExportToWkt())
    return ""


class Patch(NamedTuple):
    """A rectangle of elevations on a regular grid."""

    west: float
    north: float
    cell_width: float
    cell_height: float
    values: Floats  # row 0 is the northernmost; NaN is NoData


class RasterTile:
    """The first band of a raster file."""

    def __init__(self, path: Path) -> None:
        self.path = path
        with reading(path.name):
            dataset = self._open()
            if not dataset.RasterCount:
                message = tr("The file {file} holds several rasters. Export the elevations alone, as a GeoTIFF.")
                raise InputError(message.format(file=path.name))
            self.crs: str = dataset.GetProjection() or _crs_beside(path)
            self.files = [Path(name) for name in dataset.GetFileList() or ()]
            is_8_bit = dataset.GetRasterBand(1).DataType == gdal.GDT_Byte
            self.looks_like_terrain: bool = dataset.RasterCount == 1 and not is_8_bit
            self._transform = dataset.GetGeoTransform(can_return_null=True)
            self._counts = dataset.RasterXSize, dataset.RasterYSize
            is_picture = dataset.RasterCount >= 3 and is_8_bit
        if is_picture:
            raise InputError(tr("The file {file} is a picture. Choose a file of elevations.").format(file=path.name))
        if not self._transform:
            message = tr("The raster {file} has no position. Add its world file, or georeference it.")
            raise InputError(message.format(file=path.name))
        self.first_point: tuple[float, float] = self._transform[0], self._transform[3]
        x0, self.cell, _, y0, _, height = self._transform
        south, north = sorted((y0, y0 + self._counts[1] * height))
        self.box: Box = x0, south, x0 + self._counts[0] * self.cell, north

    def _open(self) -> gdal.Dataset:
        """The dataset, with its columns running east."""
        with self.path.open("rb") as file:
            has_mark = file.read(3) == codecs.BOM_UTF8  # with which GDAL does not know an ASCII grid
        name = f"/vsisubfile/3_{self.path.stat().st_size - 3},{self.path}" if has_mark else str(self.path)
        dataset = checked(gdal.OpenEx(name, gdal.OF_RASTER, _file_drivers()))
        transform = dataset.GetGeoTransform(can_return_null=True)
        if transform and (transform[2] or transform[4] or not transform[1] > 0):
            options = {"resampleAlg": "bilinear", "outputType": gdal.GDT_Float32, "dstNodata": math.nan}
            return checked(gdal.Warp("", name, format="VRT", **options))
        return dataset

    def patches(self, area: Box | None, feedback: Feedback) -> Iterator[Patch]:
        x0, width, _, y0, _, height = self._transform
        columns, rows = (range(count) for count in self._counts)
        if area:
            columns = _within(columns, (area[0] - x0) / width, (area[2] - x0) / width)
            rows = _within(rows, *sorted((y - y0) / height for y in area[1::2]))
        if not (rows and columns):
            return
        step = max(1, _CELLS_AT_ONCE // len(columns))
        with reading(self.path.name):
            dataset = self._open()
        for first in rows[::step]:
            feedback.report((first - rows.start) / len(rows))
            count = min(step, rows.stop - first)
            values = self._read(dataset.GetRasterBand(1), columns.start, first, len(columns), count)
            north = max(y0 + first * height, y0 + (first + count) * height)
            yield Patch(x0 + columns.start * width, north, width, abs(height), values if height < 0 else values[::-1])

    def _read(self, band: gdal.Band, column: int, row: int, columns: int, rows: int) -> Floats:
        with reading(self.path.name):
            raw = checked(band.ReadRaster(column, row, columns, rows, buf_type=gdal.GDT_Float32))
            mask = checked(band.GetMaskBand().ReadRaster(column, row, columns, rows))
        values = np.where(np.frombuffer(mask, np.uint8), np.frombuffer(raw, np.float32), np.float32("nan"))
        return (values * (band.GetScale() or 1) + (band.GetOffset() or 0)).reshape(rows, columns)


def _within(cells: range, low: float, high: float) -> range:
    return cells[max(0, math.floor(low) - _MARGIN_CELLS) : max(0, math.ceil(high) + _MARGIN_CELLS)]
