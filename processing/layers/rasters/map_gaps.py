"""A map's record of what was not calculated. NoData alone does not tell that from buildings."""

from __future__ import annotations

import base64
import zlib

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsCoordinateTransformContext, QgsGeometry

from ...acoustics.common.arrays import Bools
from ...acoustics.mapping.grid import Grid

GAPS = "NOT_CALCULATED"  # the metadata item of a noise map
ZONE_GAPS = "ZONES_NOT_CALCULATED"  # that of a conflict map: a shape, since zones may reach beyond the cells


def gaps_text(grid: Grid, gaps: Bools) -> str:
    """The cells that were not calculated, as a text for the raster's metadata.

    Their number, the cells that it holds for, and a compressed bit for each cell if there are any.
    """
    bits = base64.b64encode(zlib.compress(np.packbits(gaps).tobytes())).decode() if gaps.any() else ""
    return f"{np.count_nonzero(gaps)};{_frame(grid)};{bits}"


def read_gaps(text: str, grid: Grid) -> Bools | None:
    """The cells that were not calculated, from the raster's metadata.

    None where there is no record, or another program has since clipped or warped the map.
    """
    try:
        count, frame, bits = text.split(";")
        if frame != _frame(grid):
            return None
        if count == "0":
            return np.zeros((grid.rows, grid.columns), bool)
        cells = grid.rows * grid.columns
        packed = np.frombuffer(zlib.decompressobj().decompress(base64.b64decode(bits), cells), np.uint8)
        return np.unpackbits(packed)[:cells].reshape(grid.rows, grid.columns).astype(bool)
    except (ValueError, zlib.error):
        return None


def area_text(area: QgsGeometry, crs: QgsCoordinateReferenceSystem) -> str:
    """An area as text, with its CRS, so that it stays true when the map is clipped or warped."""
    packed = base64.b64encode(zlib.compress(bytes(area.asWkb()))).decode()
    return f"{packed};{crs.authid() if crs.authid().startswith('EPSG:') else crs.toWkt()}"


def read_area(text: str, crs: QgsCoordinateReferenceSystem, context: QgsCoordinateTransformContext) -> QgsGeometry:
    packed, _, own = text.partition(";")
    area = QgsGeometry()
    area.fromWkb(zlib.decompress(base64.b64decode(packed)))
    area.transform(QgsCoordinateTransform(QgsCoordinateReferenceSystem(own), crs, context))
    return area


def _frame(grid: Grid) -> str:
    return f"{grid.west:.3f} {grid.north:.3f} {grid.cell:.6f} {grid.columns} {grid.rows}"
