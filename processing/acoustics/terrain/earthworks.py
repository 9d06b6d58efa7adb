"""A raster terrain that lines reshape: a planned berm, a cutting, a levelled site."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress

import numpy as np

from ..common.arrays import Bools, Floats
from ..common.feedback import NO_FEEDBACK, Feedback
from .surface import GridTerrain, Terrain
from .triangulation import NoAreaError, TriangleTerrain

TOLERANCE = 0.05  # metres by which a block of cells may depart from its corners before it is split
MAX_CELLS = 150_000
_LARGEST_BLOCK = 32


class ReshapedTerrain(TriangleTerrain):
    """One triangulation of the lines and of the raster's cells, without the cells that the lines have `replaced`.

    Cells that add nothing are left out; `tolerance` says how coarse that had to be.
    """

    def __init__(
        self, grid: GridTerrain, lines: Sequence[Floats], replaced: Bools, feedback: Feedback = NO_FEEDBACK
    ) -> None:
        usable = ~replaced if grid.known is None else grid.known & ~replaced
        need = _need(grid.values, usable, feedback)
        self.tolerance = TOLERANCE
        while np.count_nonzero(need > self.tolerance) > MAX_CELLS and self.tolerance < 100:
            self.tolerance *= 2
        row, column = np.nonzero(need > self.tolerance)
        spots = np.column_stack([grid.x0 + column * grid.cell, grid.y0 + row * grid.cell, grid.values[row, column]])
        super().__init__([*lines, *spots[:, None]], feedback)
        self._parts: list[Terrain] = [grid]
        with suppress(NoAreaError):
            self._parts.append(TriangleTerrain(lines, feedback.cancel_only()))

    def covers(self, x: Floats, y: Floats) -> Bools:
        return np.logical_or.reduce([part.covers(x, y) for part in self._parts])


def _need(values: Floats, usable: Bools, feedback: Feedback) -> Floats:
    """The tolerance below which each cell is needed: the error of the coarser blocks that it helps to split."""
    rows, columns = values.shape
    need = np.zeros(values.shape, np.float32)
    size = _LARGEST_BLOCK
    need[np.ix_(_ticks(rows, size), _ticks(columns, size))] = np.inf
    while size > 1:
        feedback.check()
        down, across = _ticks(rows, size), _ticks(columns, size)
        corners = values[np.ix_(down, across)]
        error = np.abs(_spread(_spread(corners, down).T, across).T - values)
        # Two triangles miss the middle of a bilinear block by a quarter of its twist.
        twist = np.abs(np.diff(np.diff(corners, axis=0), axis=1)) / 4
        worst = _block_maximum(error, down, across) + twist
        worst[_block_maximum(~usable, down, across)] = np.inf  # full detail beside lines and gaps
        size //= 2
        finer = _ticks(rows, size), _ticks(columns, size)
        for side in ("left", "right"):
            for other in ("left", "right"):
                block = np.ix_(_block_of(down, finer[0], side), _block_of(across, finer[1], other))
                need[np.ix_(*finer)] = np.maximum(need[np.ix_(*finer)], worst[block])
    return np.where(usable, need, 0)


def _ticks(count: int, size: int) -> np.ndarray:
    return np.append(np.arange(0, count - 1, size), count - 1)


def _block_of(ticks: np.ndarray, cells: np.ndarray, side: str) -> np.ndarray:
    """A cell on a tick belongs to the blocks on both sides."""
    return np.clip(np.searchsorted(ticks, cells - (0.5 if side == "left" else -0.5)) - 1, 0, len(ticks) - 2)


def _spread(values: Floats, ticks: np.ndarray) -> Floats:
    """The values of the rows at `ticks`, interpolated to every row."""
    cells = np.arange(ticks[-1] + 1)
    block = _block_of(ticks, cells, "right")
    share = ((cells - ticks[block]) / np.diff(ticks)[block]).astype(values.dtype)[:, None]
    return values[block] * (1 - share) + values[block + 1] * share


def _block_maximum(values: np.ndarray, down: np.ndarray, across: np.ndarray) -> np.ndarray:
    values = np.maximum(np.maximum.reduceat(values, down[:-1], axis=0), values[down[1:]])
    return np.maximum(np.maximum.reduceat(values, across[:-1], axis=1), values[:, across[1:]])
