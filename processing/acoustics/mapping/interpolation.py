"""Estimating each source's sound between the cells of a lattice, and how uncertain that is.

The lattice has every second row and column. A cell between gets the mean of the two or four lattice points round it.
Its uncertainty follows from the bends in the sixteen round it, and from what may hide between them.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..common.arrays import Bools, Floats
from ..prepared.source_discs import SourceDiscs
from .pairs import DIRECT, REFLECTED, UNKNOWN, Estimates

_BEND = 0.3  # the standard error for each unit of the largest second difference
# Per metre between lattice points: the share of the screened-off sound that may pass through a gap unseen,
# and the shares of the direct and the reflected sound that a shadow or a reflection may change unseen.
_HIDDEN_GAP, _HIDDEN_SHADOW, _HIDDEN_REFLECTION = 0.002, 0.001, 0.004
_SCREENED = 0.3  # ground alone leaves more than this of the estimate for open land


@dataclass(frozen=True)
class Lattice:
    """The finished estimates of evenly spaced cells."""

    columns: range
    rows: range
    estimates: Estimates
    usable: Bools  # (rows, columns): the cells in the open air; the others have no energy
    change: Floats | None  # as the uncertainty: how much edits have been found to change; None for nothing


def coarser(cells: range) -> range:
    """The columns or rows of the lattice from which these are interpolated."""
    wide = 2 * cells.step
    return range((cells[0] // wide - 1) * wide, (cells[-1] // wide + 3) * wide, wide)


def interpolated(known: Lattice, columns: range, rows: range, discs: SourceDiscs, x: Floats, y: Floats) -> Estimates:
    """Estimates for cells with half the spacing. `x` and `y` are those of the lattice's columns and rows."""
    window, usable = _window(known, columns, rows), known.usable.astype(np.float32)
    count = _sums(usable)[window]
    weight = 1 / np.maximum(count, 1)
    energy = _sums(known.estimates.energy)[window] * weight
    uncertainty = _sums(known.estimates.uncertainty)
    own = _uncertainty(known.estimates.energy[0], discs, x, y)
    for down, across in ((0, 1), (1, 0), (1, 1)):
        between = uncertainty[..., down::2, across::2]
        between /= np.maximum(_sums(usable)[down::2, across::2], 1)
        np.maximum(between, own, out=between)
    uncertainty = np.ascontiguousarray(uncertainty[window])
    uncertainty[..., count == 0] = UNKNOWN
    return Estimates(energy, uncertainty, np.zeros_like(uncertainty))


def nearby_change(known: Lattice, columns: range, rows: range) -> Floats | None:
    """For cells with half the spacing, the largest change at the four lattice points round each."""
    if known.change is None:
        return None
    largest = _largest_corner(known.change[..., 1:-1, 1:-1])
    return np.ascontiguousarray(largest.repeat(2, axis=-2).repeat(2, axis=-1)[_window(known, columns, rows)])


def _window(known: Lattice, columns: range, rows: range) -> tuple[object, ...]:
    """Where the cells lie among those from the lattice's second row and column on."""
    top, left = ((own[0] - lattice[1]) // own.step for own, lattice in ((rows, known.rows), (columns, known.columns)))
    return ..., slice(top, top + len(rows)), slice(left, left + len(columns))


def _sums(values: Floats) -> Floats:
    """At half the spacing, the sums of the one, two or four lattice points round each cell."""
    inner = values[..., 1:-1, 1:-1]
    sums = np.empty((*inner.shape[:-2], 2 * inner.shape[-2] - 2, 2 * inner.shape[-1] - 2), np.float32)
    across = inner[..., :-1] + inner[..., 1:]
    sums[..., ::2, ::2], sums[..., ::2, 1::2] = inner[..., :-1, :-1], across[..., :-1, :]
    np.add(inner[..., :-1, :-1], inner[..., 1:, :-1], out=sums[..., 1::2, ::2])
    np.add(across[..., :-1, :], across[..., 1:, :], out=sums[..., 1::2, 1::2])
    return sums


def _largest_corner(values: Floats) -> Floats:
    across = np.maximum(values[..., :-1], values[..., 1:])
    return np.maximum(across[..., :-1, :], across[..., 1:, :])


def _uncertainty(energy: Floats, discs: SourceDiscs, x: Floats, y: Floats) -> Floats:
    """The standard error of interpolating within each square of four lattice points, the outermost ones aside."""
    inner, spacing = energy[..., 1:-1, 1:-1], float(x[1] - x[0])
    twice = 2 * inner
    error = np.abs(energy[..., 1:-1, :-2] + energy[..., 1:-1, 2:] - twice)
    np.maximum(error, np.abs(energy[..., :-2, 1:-1] + energy[..., 2:, 1:-1] - twice), out=error)
    error *= _BEND
    free, peak = discs.on_lattice(x[1:-1], y[1:-1], 0.75 * spacing)
    direct = inner[:, DIRECT]
    screened = np.maximum(_SCREENED * free - direct, 0)
    error[:, DIRECT] += spacing * (_HIDDEN_GAP / _SCREENED * screened + _HIDDEN_SHADOW * direct)
    error[:, REFLECTED] += spacing * (
        _HIDDEN_GAP / _SCREENED * screened + _HIDDEN_REFLECTION * (direct + inner[:, REFLECTED])
    )
    # A weak source may peak between the lattice points without showing at any of them.
    np.maximum(error[:, DIRECT], peak, out=error[:, DIRECT])
    return _largest_corner(error)
