"""The sound of each source at each cell of a map, and which of these pairs are worth tracing.

A pair has two components, its direct and its reflected sound. Each comes with its uncertainty: the standard error, as
an energy, that interpolation or edits have left. The most uncertain ones are traced until the cell keeps the tolerance.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..common.arrays import Bools, Floats, Ints
from ..common.ragged import select
from ..results import PeriodWeights

DIRECT, REFLECTED = 0, 1
UNKNOWN = np.float32(1e30)  # the uncertainty of what has no estimate at all

# The standard error that a cell may keep, as a share of its total per dB of tolerance.
_ALLOWED = 0.075
# Errors are partly alike for all sources, as behind a house, and then add up in full.
_CORRELATION = 0.1
_TURNED_DOWN = 0.4  # 4 dB
# A component stays good enough until the total has fallen to this share of the one that it was traced against.
_LEAST_TOTAL = 0.45
# From then on, its variance per dB² of tolerance, as a share of its pair's energy times the excess.
_SAMPLING_VARIANCE = 0.004


@dataclass(frozen=True)
class TracedPairs:
    """The components that have been traced in a tile and round it. They are what a map keeps for the next edit."""

    component: Ints  # 2 × source + DIRECT or REFLECTED
    column: Ints
    row: Ints
    energy: Floats  # (1 or 2, n): downwind, and long-term where that can differ
    uncertainty: Floats  # 0 until an edit may have changed the energy
    reference: Floats  # the cell's total that it was traced against; see `PeriodWeights.totals_as_sources`

    def __len__(self) -> int:
        return len(self.component)

    def within(self, columns: range, rows: range) -> TracedPairs:
        """Those in a rectangle of cells."""
        inside = (self.column >= columns[0]) & (self.column <= columns[-1])
        inside &= (self.row >= rows[0]) & (self.row <= rows[-1])
        return self if inside.all() else select(self, np.flatnonzero(inside))

    @property
    def byte_count(self) -> int:
        return sum(column.nbytes for column in vars(self).values())


@dataclass(frozen=True)
class Estimates:
    """The components of all sources at some cells, as (S, 2, cells) or (S, 2, rows, columns)."""

    energy: Floats  # with a first axis as in `TracedPairs`
    uncertainty: Floats
    reference: Floats  # 0 where the energy is interpolated

    def to_trace(
        self, cells: Ints, weights: PeriodWeights, tolerance: float, slack: float, with_reserve: bool = True
    ) -> tuple[Ints, Bools]:
        """Those of the cells whose error exceeds `slack` times the allowed one, and their components to trace.

        With the reserve, a cell stays good enough if its loudest source is turned down, which is the usual next edit.
        """
        energy = self.energy[0].take(cells, axis=2)
        energy = energy[:, DIRECT] + energy[:, REFLECTED]
        totals = weights.totals_as_sources(energy)
        if with_reserve:
            is_other = energy < energy.max(axis=0, initial=0)
            reduced = weights.totals_as_sources(energy * np.where(is_other, np.float32(1), np.float32(_TURNED_DOWN)))
            totals = np.where(is_other, reduced, totals)
        scale = (1 / totals)[:, None]
        with np.errstate(over="ignore"):
            errors = np.minimum(self.uncertainty.take(cells, axis=2) * scale, 10)
        excess = self.reference.take(cells, axis=2)
        excess *= scale
        if excess.max(initial=0) > 1 / _LEAST_TOTAL:
            excess -= 1 / _LEAST_TOTAL
            np.clip(excess, 0, 1e6, out=excess)
            excess *= energy[:, None] * (scale * np.float32(_SAMPLING_VARIANCE * tolerance**2))
            errors = np.sqrt(errors * errors + excess)
        errors, allowed = errors.reshape(2 * len(energy), -1), _ALLOWED * tolerance
        variance = _variance(np.einsum("sc,sc->c", errors, errors), errors.sum(axis=0))
        failing = np.flatnonzero(variance > (slack * allowed) ** 2)
        errors = errors.take(failing, axis=1)
        return cells.take(failing), (errors >= _least_to_trace(errors, allowed)).reshape(len(energy), 2, -1)


def _variance(squares: Floats, total: Floats) -> Floats:
    return (1 - _CORRELATION) * squares + _CORRELATION * total * total


def _least_to_trace(errors: Floats, allowed: float) -> Floats:
    """For each column, the smallest error that must go so that the smaller ones together are allowed."""
    rising = errors.T.copy()
    rising.sort(axis=1)
    kept = (_variance(np.cumsum(rising * rising, axis=1), np.cumsum(rising, axis=1)) <= allowed**2).sum(axis=1)
    return rising[np.arange(len(rising)), np.minimum(kept, len(errors) - 1)]
