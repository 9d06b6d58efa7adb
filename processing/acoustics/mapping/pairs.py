"""The sound of each source at each cell of a map, and which of these pairs are worth tracing.

A pair has two components, its direct and its reflected sound. Each comes with its uncertainty: the standard error, as
an energy, that interpolation or edits have left. The most uncertain ones are traced until the cell keeps the tolerance.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..common.arrays import Bools, Floats, Ints
from ..results import PeriodWeights

DIRECT, REFLECTED = 0, 1
UNKNOWN = np.float32(1e30)  # the uncertainty of what has no estimate at all

# The standard error that a cell may keep, as a share of its total per dB of tolerance.
_ALLOWED = 0.1
# A house screens all sources in one direction alike, so their errors partly add up in full.
_LEAST_CORRELATION, _CORRELATION_IN_LINE = 0.012, 0.25
# A component stays good enough until the total has fallen to this share of the one that it was traced against.
_LEAST_TOTAL = 0.8
# From then on, its variance per dB² of tolerance is the excess times these: for sampled paths times the pair's share of
# the total, and for the coarse parts of lines and areas times the square of that share.
_SAMPLING_VARIANCE, _PART_VARIANCE = 0.004, 0.04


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

    def spacings(self, coarsest: int) -> Ints:
        """The spacing of the coarsest lattice on which each pair's cell lies."""
        bits = self.column | self.row | coarsest
        return (bits & -bits).astype(np.int8)

    @property
    def byte_count(self) -> int:
        return sum(column.nbytes for column in vars(self).values())


@dataclass(frozen=True)
class Estimates:
    """The components of all sources at some cells, as (S, 2, cells) or (S, 2, rows, columns)."""

    energy: Floats  # with a first axis as in `TracedPairs`
    uncertainty: Floats
    reference: Floats  # 0 where the energy is interpolated

    def errors(self, cells: Ints, weights: PeriodWeights, tolerance: float, with_reserve: bool) -> Floats:
        """(2 S, cells): the components' standard errors, as multiples of what each cell may keep in all."""
        energy = self.energy[0].take(cells, axis=2)
        energy = energy[:, DIRECT] + energy[:, REFLECTED]
        scale = (1 / (weights.totals_with_reserve if with_reserve else weights.totals_as_sources)(energy))[:, None]
        errors, excess = self.uncertainty.take(cells, axis=2), self.reference.take(cells, axis=2)
        with np.errstate(over="ignore"):
            errors *= scale
        np.minimum(errors, 10, out=errors)
        excess *= scale
        if excess.max(initial=0) > 1 / _LEAST_TOTAL:
            excess -= 1 / _LEAST_TOTAL
            np.clip(excess, 0, 1e6, out=excess)
            share = energy[:, None] * scale
            excess *= share * (_SAMPLING_VARIANCE + _PART_VARIANCE * share) * tolerance**2
            errors *= errors
            errors += excess
            np.sqrt(errors, out=errors)
        errors /= _ALLOWED * tolerance
        return errors.reshape(2 * len(energy), -1)


def correlation_of(alignment: Floats) -> Floats:
    """How alike the errors of different components are; see `SourceDiscs.alignment`."""
    return _LEAST_CORRELATION + _CORRELATION_IN_LINE * alignment


def total_error(errors: Floats, correlation: Floats) -> Floats:
    """For each cell, the standard error of the sum of its components."""
    return np.sqrt(_variance(np.einsum("sc,sc->c", errors, errors), errors.sum(axis=0), correlation))


def largest_errors(errors: Floats, correlation: Floats) -> Bools:
    """(S, 2, cells): the fewest components that must be traced, so that the others' total error is at most 1."""
    rising = errors.T.copy()
    rising.sort(axis=1)
    variance = _variance(np.cumsum(rising * rising, axis=1), np.cumsum(rising, axis=1), correlation[:, None])
    least = rising[np.arange(len(rising)), np.minimum((variance <= 1).sum(axis=1), len(errors) - 1)]
    return (errors >= least).reshape(len(errors) // 2, 2, -1)


def _variance(squares: Floats, total: Floats, correlation: Floats) -> Floats:
    return squares + correlation * (total * total - squares)
