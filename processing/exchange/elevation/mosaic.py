"""Patches of elevations, in any CRSs and cell sizes, joined to one GeoTIFF."""

from __future__ import annotations

import math
from pathlib import Path

import numpy as np
from osgeo import gdal

from ...acoustics.common.feedback import Feedback
from ...acoustics.common.limits import check_cells
from ..gdal_support import checked, create_geotiff, writing
from .tiles import Box, Patch

_CELLS_AT_ONCE = 1_000_000


class Mosaic:
    """Keeps the patches in `folder`. Where they overlap, the finer one wins, and then the later one."""

    def __init__(self, folder: Path) -> None:
        self._folder, self._count = folder, 0
        self._groups: dict[tuple[str, float, float, float, float], list[str]] = {}  # those on one lattice

    def add(self, patch: Patch, wkt: str) -> None:
        self._count += 1
        path = self._folder / f"{self._count}.tif"
        width, height = patch.cell_width, patch.cell_height
        rows, columns = patch.values.shape
        transform = (patch.west, width, 0, patch.north, 0, -height)
        with writing(path):
            dataset = create_geotiff(path, (1, rows, columns), transform, wkt, compressed=False)
            try:
                dataset.WriteRaster(0, 0, columns, rows, patch.values.astype(np.float32).tobytes())
            finally:
                del dataset  # closes the file
        phases = round(patch.west / width % 1, 3) % 1, round(patch.north / height % 1, 3) % 1
        self._groups.setdefault((wkt, float(f"{width:.9g}"), float(f"{height:.9g}"), *phases), []).append(str(path))

    def write(
        self, path: Path, wkt: str, area: Box | None, cell: float | None, feedback: Feedback
    ) -> tuple[float, float]:
        """Write the patches as one raster.

        Returns the cell size and the share of empty cells. The finest patches keep their cells if they can.
        """
        with writing(path):
            return self._write(path, wkt, area, cell, feedback)

    def _write(
        self, path: Path, wkt: str, area: Box | None, cell: float | None, feedback: Feedback
    ) -> tuple[float, float]:
        sources = [checked(gdal.BuildVRT("", paths)) for paths in self._groups.values()]
        views = [checked(gdal.Warp("", source, format="VRT", dstSRS=wkt)) for source in sources]
        order = sorted(range(len(views)), key=lambda number: -round(views[number].GetGeoTransform()[1], 3))
        x0, own_cell, _, y0, _, _ = views[order[-1]].GetGeoTransform()
        cell = cell or round(own_cell, 3)
        boxes = np.array([_box(view) for view in views])
        box = np.array([*boxes[:, :2].min(axis=0), *boxes[:, 2:].max(axis=0)])
        if area:
            box = np.clip(box, [*area[:2], *area[:2]], [*area[2:], *area[2:]])
        check_cells(box[2] - box[0], box[3] - box[1], cell)
        west = x0 + math.floor((box[0] - x0) / cell + 1e-6) * cell
        north = y0 + math.ceil((box[3] - y0) / cell - 1e-6) * cell
        columns, rows = (max(1, math.ceil(length / cell - 1e-6)) for length in (box[2] - west, north - box[1]))
        target = create_geotiff(path, (1, rows, columns), (west, cell, 0, north, 0, -cell), wkt)
        step, empty = max(1, _CELLS_AT_ONCE // columns), 0
        try:
            for first in range(0, rows, step):
                feedback.report(first / rows)
                count = min(step, rows - first)
                strip = gdal.Warp(
                    "",
                    [sources[number] for number in order],
                    format="MEM",
                    dstSRS=wkt,
                    outputBounds=(west, north - (first + count) * cell, west + columns * cell, north - first * cell),
                    width=columns,
                    height=count,
                    resampleAlg="average" if cell > 1.5 * own_cell else "bilinear",
                    errorThreshold=0.01,
                    dstNodata=math.nan,
                )
                content = checked(strip).ReadRaster()
                empty += np.count_nonzero(np.isnan(np.frombuffer(content, np.float32)))
                checked(target.WriteRaster(0, first, columns, count, content))
            target.FlushCache()
            checked()
        finally:
            del target  # closes the file
        return cell, empty / (rows * columns)


def _box(dataset: gdal.Dataset) -> Box:
    west, width, _, north, _, height = dataset.GetGeoTransform()
    return west, north + dataset.RasterYSize * height, west + dataset.RasterXSize * width, north
