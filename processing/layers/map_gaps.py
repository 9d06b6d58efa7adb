"""A noise map's record of the cells that were not calculated. NoData alone does not tell them from buildings."""

from __future__ import annotations

import base64
import zlib

import numpy as np

from ..acoustics.arrays import Bools
from ..acoustics.grid import Grid

GAPS = "NOT_CALCULATED"  # the metadata item


def gaps_text(grid: Grid, gaps: Bools) -> str:
    """Their number, the cells that it holds for, and a compressed bit for each cell if there are any."""
    bits = base64.b64encode(zlib.compress(np.packbits(gaps).tobytes())).decode() if gaps.any() else ""
    return f"{np.count_nonzero(gaps)};{_frame(grid)};{bits}"


def read_gaps(text: str, grid: Grid) -> Bools | None:
    """None where there is no record, or another program has since clipped or warped the map."""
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


def _frame(grid: Grid) -> str:
    return f"{grid.west:.3f} {grid.north:.3f} {grid.cell:.6f} {grid.columns} {grid.rows}"
