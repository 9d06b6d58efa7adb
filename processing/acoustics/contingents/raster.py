"""The immission contingent on a grid."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from ..grid import Grid, Tile
from ..progress import Progress, no_progress
from .plan import Plan

BAND_NAMES = ("lik_day", "lik_night", "tot_day", "tot_night")
_ROWS_AT_ONCE = 8


def contingent_tile(plan: Plan, grid: Grid, tile: Tile, progress: Progress = no_progress) -> Floats:
    """(4, rows, columns) as in `BAND_NAMES`: without and with the sectors' additions. NaN in and on the plots."""
    east = grid.west + (tile.column + np.arange(tile.columns) + 0.5) * grid.cell
    north = grid.north - (tile.row + np.arange(tile.rows) + 0.5) * grid.cell
    strips = []
    for first in range(0, tile.rows, _ROWS_AT_ONCE):
        progress(first / tile.rows)
        centres = np.stack(np.meshgrid(east, north[first : first + _ROWS_AT_ONCE]), axis=-1).reshape(-1, 2)
        shares = plan.shares_at(centres)
        strips.append(np.concatenate([shares.basic, shares.total]))
    levels = np.concatenate(strips, axis=1).reshape(len(BAND_NAMES), tile.rows, tile.columns)
    return np.where(np.isfinite(levels), levels, np.nan)
