"""Elevation tiles as the survey offices deliver them: XYZ lists, ASCII grids and GeoTIFFs."""

from __future__ import annotations

import math
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np
from osgeo import gdal

from ...acoustics.common.arrays import Floats
from ...acoustics.common.feedback import Feedback
from ...acoustics.common.messages import InputError, tr
from ..gdal_support import checked, reading

Box = tuple[float, float, float, float]  # west, south, east, north
_MARGIN_CELLS = 2
_CELLS_AT_ONCE = 4_000_000


class Patch(NamedTuple):
    """A rectangle of elevations on a regular grid."""

    west: float
    north: float
    cell_width: float
    cell_height: float
    values: Floats  # row 0 is the northernmost; NaN is NoData


class RasterTile:
    """An ASCII grid or a GeoTIFF."""

    def __init__(self, path: Path) -> None:
        self.path = path
        with reading(path.name):
            dataset = self._open()
            self.crs: str = dataset.GetProjection()
            self._transform = dataset.GetGeoTransform(can_return_null=True)
            self._counts = dataset.RasterXSize, dataset.RasterYSize
            is_picture = dataset.RasterCount >= 3 and dataset.GetRasterBand(1).DataType == gdal.GDT_Byte
        if is_picture:
            raise InputError(tr("The file {file} is a picture. Choose a file of elevations.").format(file=path.name))
        if not self._transform or self._transform[2] or self._transform[4] or not self._transform[1] > 0:
            message = tr("The raster {file} has no position, or is rotated. Add its world file, or warp it first.")
            raise InputError(message.format(file=path.name))
        self.first_point: tuple[float, float] = self._transform[0], self._transform[3]
        x0, self.cell, _, y0, _, height = self._transform
        south, north = sorted((y0, y0 + self._counts[1] * height))
        self.box: Box = x0, south, x0 + self._counts[0] * self.cell, north

    def _open(self) -> gdal.Dataset:
        return checked(gdal.OpenEx(str(self.path), gdal.OF_RASTER, ["GTiff", "AAIGrid"]))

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
