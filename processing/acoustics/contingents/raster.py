"""The immission contingent on a grid."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..common.arrays import Floats
from ..common.feedback import NO_FEEDBACK, Feedback
from ..mapping.grid import Grid, Tile
from .level_difference import transfer
from .model import Receiver
from .plan import Plan, Shares

BASIC_BANDS, TOTAL_BANDS = ("lik_day", "lik_night"), ("tot_day", "tot_night")
_ROWS_AT_ONCE = 8


def band_names(plan: Plan, areas: Sequence[Receiver]) -> tuple[str, ...]:
    """The names of the raster's bands.

    With nothing to add, a band "with additions" would pass for a map of the additions per receiver (A.3).
    """
    return BASIC_BANDS + TOTAL_BANDS if plan.sectors or areas else BASIC_BANDS


def contingent_tile(
    plan: Plan, areas: Sequence[Receiver], grid: Grid, tile: Tile, feedback: Feedback = NO_FEEDBACK
) -> Floats:
    """(bands, rows, columns) as in `band_names`: without and with the sectors' additions and the contingents towards
    the affected `areas`. NaN in and on the plots, and in a period that the plan leaves out.
    """
    east = grid.west + (tile.column + np.arange(tile.columns) + 0.5) * grid.cell
    north = grid.north - (tile.row + np.arange(tile.rows) + 0.5) * grid.cell
    strips = []
    for first in range(0, tile.rows, _ROWS_AT_ONCE):
        feedback.report(first / tile.rows)
        centres = np.stack(np.meshgrid(east, north[first : first + _ROWS_AT_ONCE]), axis=-1).reshape(-1, 2)
        shares = plan.shares_at(centres)
        strips.append(np.concatenate([shares.basic, _total(plan, areas, centres, shares)]))
    levels = np.concatenate(strips, axis=1).reshape(-1, tile.rows, tile.columns)[: len(band_names(plan, areas))]
    return np.where(np.isfinite(levels), levels, np.nan)


def _total(plan: Plan, areas: Sequence[Receiver], points: Floats, shares: Shares) -> Floats:
    """Where affected areas overlap, the contingents of both must be kept, so the lower level holds."""
    within = np.full((2, len(points)), np.nan)
    for area in areas:
        bounds = area.geometry.bounds
        near = np.flatnonzero(((points >= bounds[:2]) & (points <= bounds[2:])).all(axis=1))
        inside = near[np.isinf(transfer(area.geometry, points[near]))]
        additions = shares.additions[:, :, inside] + plan.zone_additions(area.zone)[:, :, None]
        own = replace(shares, differences=shares.differences[:, inside], additions=additions)
        within[:, inside] = np.fmin(within[:, inside], own.total)
    return np.where(np.isnan(within), shares.total, within)
