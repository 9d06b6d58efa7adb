"""Arithmetic on grids of levels. NaN is a cell that was not calculated, -inf one that was and is silent."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..bands import to_energy, to_level
from ..common.arrays import Floats

# dB. Closer than this, the rest of an energetic subtraction is the rounding of the two grids.
LEAST_ENERGETIC_GAP = 0.1


def energetic_sum(grids: Sequence[Floats]) -> Floats:
    """The energetic sum of grids, 10 lg Σ 10^(L/10)."""
    return to_level(sum(to_energy(grid) for grid in grids))


def level_difference(grid: Floats, reference: Floats) -> Floats:
    """The change L - L_ref; NaN where either is silent."""
    with np.errstate(invalid="ignore"):
        difference = grid - reference
    return np.where(np.isfinite(difference), difference, np.nan)


def energetic_difference(total: Floats, part: Floats) -> Floats:
    """10 lg (10^(L_total/10) - 10^(L_part/10)); NaN where the total does not stand clear of the part."""
    clear = total >= part + LEAST_ENERGETIC_GAP
    return to_level(np.where(clear, to_energy(total) - to_energy(part), np.nan))


def spread_into_gaps(levels: Floats) -> Floats:
    """Gives each NaN cell that touches levels the mean of those, so that bands reach up to a building's outline."""
    rows, columns = levels.shape
    known = np.isfinite(levels)
    values, counts = np.pad(np.where(known, levels, 0.0), 1), np.pad(known.astype(np.uint8), 1)
    windows = [np.s_[row : row + rows, column : column + columns] for row in range(3) for column in range(3)]
    with np.errstate(invalid="ignore"):
        mean = sum(values[window] for window in windows) / sum(counts[window] for window in windows)
    return np.where(np.isnan(levels), mean, levels)
