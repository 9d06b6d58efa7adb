"""The part of an elevation raster that a run needs, on a grid in the working CRS."""

from __future__ import annotations

import math
from typing import Callable

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsCsException, QgsRasterDataProvider, QgsRasterLayer, QgsRectangle

from ...acoustics.common.arrays import Bools, Floats
from ...acoustics.common.feedback import Feedback
from ...acoustics.common.limits import MAX_CELLS, check_cells
from ...acoustics.common.messages import InputError, tr
from ...acoustics.terrain.nodata import blank_placeholders, fill_holes
from ...acoustics.terrain.surface import GridTerrain
from .. import compat

_NUMBER_TYPES = {
    "Byte": "u1",
    "Int8": "i1",
    "UInt16": "u2",
    "Int16": "i2",
    "UInt32": "u4",
    "Int32": "i4",
    "Float32": "f4",
    "Float64": "f8",
}
_MARGIN_CELLS = 5
_LATTICE = 33  # points along each side that are transformed exactly; between them a transformation is linear
_SAME_PLACE = 0.01
_CELLS_AT_ONCE = 1_000_000


def read_grid(
    layer: QgsRasterLayer,
    to_raster: QgsCoordinateTransform | None,
    area: QgsRectangle,
    warn: Callable[[str], None],
    feedback: Feedback,
) -> GridTerrain | None:
    """Read the terrain from a raster.

    None if the raster has no elevation in `area`. `to_raster` leads from the working CRS to the raster's.
    """
    provider = layer.dataProvider().clone()  # the layer's own belongs to the main thread
    if not provider.xSize() or not _number_type(provider) or (_is_byte(provider) and provider.bandCount() >= 3):
        message = tr("The terrain “{layer}” is a picture or a web map. Choose a raster file of elevations.")
        raise InputError(message.format(layer=layer.name()))
    if _is_byte(provider):
        message = tr("The terrain “{layer}” holds only whole numbers up to 255. Check that it is not a hillshade.")
        warn(message.format(layer=layer.name()))
    cells = _CellMap(provider, to_raster, area)
    window = cells.window()
    if window is None:
        return None
    west, south, columns, rows = window
    try:
        check_cells(columns * cells.size, rows * cells.size, cells.size)
    except InputError as error:
        message = tr("The terrain “{layer}” is too fine for this area; “Import terrain” makes a coarser one. {reason}")
        raise InputError(message.format(layer=layer.name(), reason=error)) from error
    values = _read_window(provider, west, south, columns, rows, feedback)
    blank_placeholders(values, layer.name(), warn)
    if np.isnan(values).all():
        return None
    values, known = fill_holes(values, cells.size, feedback)
    corner = cells.aligned_origin()
    if corner is None or min(rows, columns) < 2:
        return _resampled(values, known, (west, south), cells, feedback)
    x0, y0 = corner[0] + west * cells.size, corner[1] + south * cells.size
    return GridTerrain(x0, y0, cells.size, values, None if known.all() else known)


class _CellMap:
    """A mapping of coordinates to cells.

    From the working CRS to the raster's columns and rows, which are counted from the south-western cell's centre.
    """

    def __init__(
        self, provider: QgsRasterDataProvider, to_raster: QgsCoordinateTransform | None, area: QgsRectangle
    ) -> None:
        self.area, self._counts = area, (provider.xSize(), provider.ySize())
        self._step = step = max(area.width(), area.height()) / (_LATTICE - 1)
        counts = [max(2, math.ceil(length / step) + 1) for length in (area.height(), area.width())]
        row, column = np.indices(counts)
        self._x, self._y = x, y = area.xMinimum() + column * step, area.yMinimum() + row * step
        if to_raster:
            x, y = np.vectorize(lambda *point: _transformed(to_raster, *point))(x, y)
        box = provider.extent()
        self._u = (x - box.xMinimum()) / box.width() * provider.xSize() - 0.5
        self._v = (y - box.yMinimum()) / box.height() * provider.ySize() - 0.5
        per_step = max(math.hypot(axis[0, 1] - axis[0, 0], axis[1, 0] - axis[0, 0]) for axis in (self._u, self._v))
        self.size = step / per_step if to_raster else min(box.width() / self._counts[0], box.height() / self._counts[1])

    def window(self) -> tuple[int, int, int, int] | None:
        """The first column and row, and their numbers."""
        if not np.isfinite(self._u + self._v).all():
            return None
        first, last = [], []
        for axis, count in zip(self.at(*self._outline()), self._counts):
            if axis.max() < -0.5 or axis.min() > count - 0.5:
                return None
            first.append(max(0, math.floor(axis.min()) - _MARGIN_CELLS))
            last.append(min(count - 1, math.ceil(axis.max()) + _MARGIN_CELLS))
        return first[0], first[1], last[0] - first[0] + 1, last[1] - first[1] + 1

    def aligned_origin(self) -> tuple[float, float] | None:
        """Where the first cell's centre lies, if the cells are upright squares in the working CRS too."""
        x, y = self._x - self._u * self.size, self._y - self._v * self.size
        return (float(x.mean()), float(y.mean())) if max(np.ptp(x), np.ptp(y)) < _SAME_PLACE else None

    def at(self, x: Floats, y: Floats) -> list[Floats]:
        corner = self.area.xMinimum(), self.area.yMinimum()
        return [GridTerrain(*corner, self._step, axis).elevation(x, y) for axis in (self._u, self._v)]

    def _outline(self) -> tuple[Floats, Floats]:
        return np.minimum(self._x, self.area.xMaximum()), np.minimum(self._y, self.area.yMaximum())


def _transformed(transform: QgsCoordinateTransform, x: float, y: float) -> tuple[float, float]:
    try:
        point = transform.transform(float(x), float(y))
    except QgsCsException:
        return math.nan, math.nan
    return point.x(), point.y()


def _is_byte(provider: QgsRasterDataProvider) -> bool:
    return bool(provider.sourceDataType(1) == compat.RasterType.Byte)


def _number_type(provider: QgsRasterDataProvider) -> str:
    kind = provider.dataType(1)
    return next((code for name, code in _NUMBER_TYPES.items() if getattr(compat.RasterType, name, None) == kind), "")


def _read_window(
    provider: QgsRasterDataProvider, west: int, south: int, columns: int, rows: int, feedback: Feedback
) -> Floats:
    """The elevations in a window of the raster.

    Row 0 is the southernmost; NaN is NoData. The provider applies the band's scale and offset.
    """
    box = provider.extent()
    width, height = box.width() / provider.xSize(), box.height() / provider.ySize()
    values = np.empty((rows, columns), np.float32)
    step = max(1, _CELLS_AT_ONCE // columns)
    for first in range(0, rows, step):
        feedback.report(first / rows)
        count = min(step, rows - first)
        x, y = box.xMinimum() + west * width, box.yMinimum() + (south + first) * height
        strip = QgsRectangle(x, y, x + columns * width, y + count * height).intersect(box)
        block = provider.block(1, strip, columns, count)
        if not block.isValid() or block.isEmpty():
            message = tr("The terrain file {file} cannot be read. Download or export it again.")
            raise InputError(message.format(file=provider.dataSourceUri()))
        raw = np.frombuffer(bytes(block.data()), _number_type(provider)).reshape(count, columns)[::-1]
        absent = raw == block.noDataValue() if block.hasNoDataValue() else np.zeros(raw.shape, bool)
        for declared in provider.userNoDataValues(1):
            absent |= ~(raw < declared.min()) & ~(raw > declared.max())  # an open end is NaN
        values[first : first + count] = np.where(absent, np.nan, np.clip(raw, -1e9, 1e9) if raw.dtype == "f8" else raw)
    return values


def _resampled(
    values: Floats, known: Bools, first: tuple[int, int], cells: _CellMap, feedback: Feedback
) -> GridTerrain:
    """The terrain in the working CRS, on cells of half the size where there is room, which blunts crests less."""
    padding = [(0, int(count < 2)) for count in values.shape]
    source = GridTerrain(*first, 1.0, np.pad(values, padding, "edge"), np.pad(known, padding))
    area = cells.area
    cell = min(cells.size / 2, 5.0) if area.area() / cells.size**2 < _CELLS_AT_ONCE else cells.size
    cell = max(cell, math.sqrt(area.area() / MAX_CELLS))
    rows, columns = (max(2, math.floor(length / cell) + 1) for length in (area.height(), area.width()))
    values, known = np.empty((rows, columns), np.float32), np.empty((rows, columns), bool)
    step = max(1, _CELLS_AT_ONCE // columns)
    for start in range(0, rows, step):
        feedback.report(start / rows)
        row, column = np.mgrid[start : min(rows, start + step), :columns]
        u, v = cells.at(area.xMinimum() + column * cell, area.yMinimum() + row * cell)
        values[start : start + step], known[start : start + step] = source.elevation(u, v), source.covers(u, v)
    return GridTerrain(area.xMinimum(), area.yMinimum(), cell, values, None if known.all() else known)
