"""Elevations for the cells of a raster that have none."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..common.arrays import Bools, Floats
from ..common.feedback import NO_FEEDBACK, Feedback
from ..common.formatting import decimal_sign
from ..common.messages import tr

SMALL_HOLE = 50.0  # metres across: a building or a pond that the survey left out
_SMALL_HOLE_CELLS = 3
_CELLS_AT_ONCE = 1_000_000
_LOWEST, _HIGHEST = -500, 9000
_PLACEHOLDERS = (-99.99, -99.9, -99.0, -1.0, 0.0)
_DOUBTFUL_DROP, _IMPOSSIBLE_DROP = 15.0, 50.0


def blank_placeholders(values: Floats, name: str, warn: Callable[[str], None]) -> None:
    """Set to NaN what stands for NoData without being declared so: -9999, or 0 far below all other cells."""
    impossible = (values < _LOWEST) | (values > _HIGHEST)
    placeholder = np.isin(values, np.array(_PLACEHOLDERS, values.dtype))
    if placeholder.any():
        others = values[~placeholder & ~impossible & ~np.isnan(values)]
        drop = others.min() - values[placeholder].max() if others.size else 0
        if drop > _IMPOSSIBLE_DROP:
            impossible |= placeholder
        elif drop > _DOUBTFUL_DROP:
            message = tr(
                "The terrain “{layer}” has cells of {value} m far below all others. They count as elevations. "
                "If they are gaps, declare that value as NoData in the layer properties."
            )
            warn(message.format(layer=name, value=_shown(values[placeholder].max())))
    if impossible.any():
        message = tr("The terrain “{layer}” has {count} cells with values such as {value}. They count as NoData.")
        warn(message.format(layer=name, count=np.count_nonzero(impossible), value=_shown(values[impossible][0])))
        values[impossible] = np.nan


def _shown(value: float) -> str:
    """The value as text, with an exponent where needed, since placeholders such as -3.4e38 are common."""
    return f"{value:g}".replace(".", decimal_sign())


def fill_holes(values: Floats, cell: float, feedback: Feedback = NO_FEEDBACK) -> tuple[Floats, Bools]:
    """The raster without NaN, and where it now counts as known: its own cells and the small holes.

    Holes of any size are bridged linearly, since a step would screen. Beyond the data lies the nearest elevation.
    """
    known = np.isfinite(values)
    if known.all():
        return values, known
    total, weight = np.zeros_like(values), np.zeros_like(values)
    widest = max(_SMALL_HOLE_CELLS, SMALL_HOLE / cell)
    for turn, axes in enumerate(((0, 1), (1, 0))):
        layers: list[np.ndarray] = [np.transpose(layer, axes) for layer in (values, total, weight, known)]
        rows, columns = layers[0].shape
        step = max(1, _CELLS_AT_ONCE // columns)
        for first in range(0, rows, step):
            feedback.report((turn + first / rows) / 3)
            _bridge_rows(widest, *(layer[first : first + step] for layer in layers))
    filled = np.divide(total, weight, out=values.copy(), where=weight > 0)
    return _extend(filled, feedback), known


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


def _extend(values: Floats, feedback: Feedback) -> Floats:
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
                    feedback.report(2 / 3)
                offered = previous - sign * step
                np.copyto(line, offered, where=np.abs(offered) < np.abs(line))
    row, column = np.nonzero(missing)
    nearest = offset[row, column]
    values[row, column] = values[row + nearest.real.astype(np.intp), column + nearest.imag.astype(np.intp)]
    return values
