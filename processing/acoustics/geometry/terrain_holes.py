"""Elevations for the cells of a raster that have none."""

from __future__ import annotations

import numpy as np

from ..arrays import Bools, Floats
from ..progress import Progress, no_progress

SMALL_HOLE = 50.0  # metres across: a building or a pond that the survey left out
_SMALL_HOLE_CELLS = 3
_CELLS_AT_ONCE = 1_000_000


def fill_holes(values: Floats, cell: float, progress: Progress = no_progress) -> tuple[Floats, Bools]:
    """The raster without NaN, and where it now counts as known: its own cells and the small holes.

    Holes of any size are bridged linearly, since a step would screen. Beyond the data lies the nearest elevation.
    """
    known = np.isfinite(values)
    if known.all():
        return values, known
    total, weight = np.zeros_like(values), np.zeros_like(values)
    widest = max(_SMALL_HOLE_CELLS, SMALL_HOLE / cell)
    for turn, view in enumerate((np.asarray, np.transpose)):
        rows, columns = view(values).shape
        step = max(1, _CELLS_AT_ONCE // columns)
        for first in range(0, rows, step):
            progress((turn + first / rows) / 3)
            _bridge_rows(widest, *(view(layer)[first : first + step] for layer in (values, total, weight, known)))
    filled = np.divide(total, weight, out=values.copy(), where=weight > 0)
    return _extend(filled, progress), known


def _bridge_rows(widest: float, values: Floats, total: Floats, weight: Floats, known: Bools) -> None:
    missing, columns = np.isnan(values), values.shape[1]
    number = np.arange(columns)
    before = np.maximum.accumulate(np.where(missing, -1, number), axis=1)
    after = np.minimum.accumulate(np.where(missing, columns, number)[:, ::-1], axis=1)[:, ::-1]
    row, column = np.nonzero(missing & (before >= 0) & (after < columns))
    first, last = before[row, column], after[row, column]
    share = (column - first) / (last - first)
    trust = 1 / ((column - first) * (last - column))
    total[row, column] += trust * (values[row, first] * (1 - share) + values[row, last] * share)
    weight[row, column] += trust
    known[row, column] |= last - first - 1 <= widest


def _extend(values: Floats, progress: Progress) -> Floats:
    """Hand the nearest cell with data on from neighbour to neighbour, in all four directions."""
    missing = np.isnan(values)
    if not missing.any():
        return values
    # The offset from each cell to its nearest cell with data, as along + across·i.
    offset = np.where(missing, np.complex64(1e9), np.complex64(0))
    for lines, step in ((offset, 1 + 0j), (offset.T, 1j)):
        for order, sign in ((lines, 1), (lines[::-1], -1)):
            for number, (previous, line) in enumerate(zip(order, order[1:])):
                if not number % 100:
                    progress(2 / 3)
                offered = previous - sign * step
                np.copyto(line, offered, where=np.abs(offered) < np.abs(line))
    row, column = np.nonzero(missing)
    nearest = offset[row, column]
    values[row, column] = values[row + nearest.real.astype(np.intp), column + nearest.imag.astype(np.intp)]
    return values
