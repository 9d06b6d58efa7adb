"""Interpolating a map where it is smooth.

Every second row and column is found first, in the same way again for fine maps. The cells between are interpolated
where the sixteen known ones round them show neither a bend nor a step. The lattices are fixed to the map, not to the
tile, so the result does not depend on the tiling.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..common.arrays import Bools, Floats, Ints

# The second difference allowed per dB of tolerance; a step of that height leaves half of it as error.
_BEND = 0.8


@dataclass(frozen=True)
class Interpolator:
    """Fills a tile by calculating some cells and interpolating between them."""

    calculate: Callable[[Ints, Ints], Floats]  # columns, rows -> (bands, n) levels, -inf for silence, NaN for no place
    usable: Callable[[Ints, Ints], Bools]  # the cells that are a place
    peaks: Floats  # (2, n): columns and rows round which nothing is interpolated
    coarsest: int  # the widest lattice, in cells: a power of two
    tolerance: float

    def levels(self, columns: range, rows: range) -> Floats:
        """The levels as (bands, rows, columns); both ranges have the same step and start at a multiple of it."""
        step = columns.step
        column, row = np.meshgrid(columns, rows)
        if step >= self.coarsest:
            return self.calculate(column.ravel(), row.ravel()).reshape(-1, *column.shape)
        wide = 2 * step
        west, north = ((cells[0] // wide - 1) * wide for cells in (columns, rows))
        east, south = ((cells[-1] // wide + 3) * wide for cells in (columns, rows))
        known = self.levels(range(west, east, wide), range(north, south, wide))
        (left, odd_column), (top, odd_row) = np.divmod(column - west, wide), np.divmod(row - north, wide)
        right, bottom = left + (odd_column > 0), top + (odd_row > 0)
        levels = ((known[:, top, left] + known[:, top, right]) + (known[:, bottom, left] + known[:, bottom, right])) / 4
        between = (odd_column > 0) | (odd_row > 0)
        rough = between & ~self._smooth(known, west, north, wide)[top - 1, left - 1]
        levels[:, rough] = self.calculate(column[rough], row[rough])
        guessed = between & ~rough
        levels[:, guessed] = np.where(self.usable(column[guessed], row[guessed]), levels[:, guessed], np.nan)
        return levels

    def _smooth(self, known: Floats, west: int, north: int, wide: int) -> Bools:
        """Whether each window of four by four lattice points is smooth."""
        values = np.where(np.isneginf(known), -999, known)
        limit = _BEND * self.tolerance
        across, down = ((np.abs(np.diff(values, 2, axis=axis)) <= limit).all(axis=0) for axis in (2, 1))
        calm = across[1:-1] & down[:, 1:-1]
        # A weak source may peak between the lattice points without showing at any of them.
        column, row = np.rint((self.peaks - [[west], [north]]) / wide).astype(int) - 1
        within = (column >= 0) & (column < calm.shape[1]) & (row >= 0) & (row < calm.shape[0])
        calm[row[within], column[within]] = False
        return calm[:-1, :-1] & calm[:-1, 1:] & calm[1:, :-1] & calm[1:, 1:]
