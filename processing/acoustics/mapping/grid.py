"""Noise maps, tile by tile. A cell's value depends neither on the tiling nor on the order of the tiles."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import Callable

import numpy as np

from ..bands import to_level
from ..common.arrays import Bools, Floats, Ints
from ..common.feedback import NO_FEEDBACK, Feedback
from ..prepared.links import Receivers
from ..propagation import Propagator
from ..results import PeriodWeights
from ..tracing.approximate import ApproximateTracer
from ..tracing.tracer import Tracer
from .interpolation import Interpolator

TILE_SIZE = 100
_SMALLEST_SHARED_TILE = 32
_WIDEST_LATTICE, _MOST_HALVINGS = 10.0, 3  # metres; a coarser lattice would miss the shadows of houses

Batch = Callable[[], Floats]
Schedule = Callable[[Sequence[Batch]], list[Floats]]
"""Calculates independent batches, on whichever threads, and gives their results in order."""


def in_turn(batches: Sequence[Batch]) -> list[Floats]:
    return [batch() for batch in batches]


@dataclass(frozen=True)
class Grid:
    """The square cells of a north-up map, and the receivers' height above the ground."""

    west: float
    north: float
    cell: float
    columns: int
    rows: int
    height: float  # of the cell centres above the ground

    def centres(self, columns: Ints, rows: Ints) -> tuple[Floats, Floats]:
        return self.west + (columns + 0.5) * self.cell, self.north - (rows + 0.5) * self.cell


@dataclass(frozen=True)
class Tile:
    """A rectangle of a grid's cells."""

    column: int
    row: int
    columns: int
    rows: int


def fitting_tile_size(grid: Grid, largest: int, cores: int) -> int:
    """The tile size for a grid.

    Large tiles waste less time in Python, but each core should get at least two, and equal ones.
    """
    size = max(int(np.sqrt(grid.columns * grid.rows / (2 * cores))), _SMALLEST_SHARED_TILE)
    longer = max(grid.columns, grid.rows)
    return min(largest, math.ceil(longer / math.ceil(longer / min(size, largest))))


def tiles(grid: Grid, size: int = TILE_SIZE) -> list[Tile]:
    return [
        Tile(column, row, min(size, grid.columns - column), min(size, grid.rows - row))
        for row in range(0, grid.rows, size)
        for column in range(0, grid.columns, size)
    ]


@dataclass(frozen=True)
class GridJob:
    """All that is needed to calculate any cell of a map.

    Levels come as la and one for each period. NaN marks cells in buildings, off the terrain, or without sound.
    """

    propagator: Propagator
    grid: Grid
    weights: PeriodWeights
    tolerance: float = 0.0  # dB

    def calculate(self, tile: Tile, feedback: Feedback = NO_FEEDBACK, schedule: Schedule = in_turn) -> Floats:
        """The levels of a tile as (3, rows, columns), within the tolerance."""
        grid, site = self.grid, self.propagator.site
        halvings = max(1, min(int(np.log2(_WIDEST_LATTICE / grid.cell)), _MOST_HALVINGS)) if self.tolerance else 0
        ends = 2.0 ** np.arange(-halvings, 1)
        stages = zip([0.0, *ends], ends)

        def calculate(columns: Ints, rows: Ints) -> Floats:
            start, end = next(stages)
            return self._levels(columns, rows, self.tolerance, feedback.step(start, end), schedule)

        x, y = site.sources.points[:2] + site.origin[:, None]
        peaks = np.array([x - grid.west, grid.north - y]) / grid.cell - 0.5
        interpolator = Interpolator(
            calculate, lambda *cells: self._places(*cells)[1], peaks, 2**halvings, self.tolerance
        )
        return _silence_as_nan(
            interpolator.levels(range(tile.column, tile.column + tile.columns), range(tile.row, tile.row + tile.rows))
        )

    def exact(self, columns: Ints, rows: Ints, feedback: Feedback = NO_FEEDBACK) -> Floats:
        """The levels of single cells as (3, n), calculated in full."""
        return _silence_as_nan(self._levels(np.asarray(columns), np.asarray(rows), 0.0, feedback, in_turn))

    def _places(self, columns: Ints, rows: Ints) -> tuple[Floats, Bools]:
        """The cells' centres as (n, 3), and which of them are in the open air."""
        grid, terrain = self.grid, self.propagator.scene.terrain
        x, y = grid.centres(columns, rows)
        points = np.column_stack([x, y, terrain.elevation(x, y) + grid.height])
        return points, terrain.covers(x, y) & ~self.propagator.inside_buildings(points)

    def _levels(self, columns: Ints, rows: Ints, tolerance: float, feedback: Feedback, schedule: Schedule) -> Floats:
        points, usable = self._places(columns, rows)
        energy, open_air = np.full((self.weights.band_count, len(points)), np.nan), np.flatnonzero(usable)
        batches = self.propagator.batches(points[open_air], feedback)
        results = schedule(
            [partial(self._energy, receivers, tolerance, feedback) for _, receivers, feedback in batches]
        )
        for (index, _, _), result in zip(batches, results):
            energy[:, open_air[index]] = result
        feedback.report(1.0)
        return to_level(energy).astype(np.float32)

    def _energy(self, receivers: Receivers, tolerance: float, feedback: Feedback) -> Floats:
        tracer = Tracer(self.propagator.traceable, receivers, False, feedback)
        if tolerance:
            tracer = ApproximateTracer(tracer, self.weights, tolerance)
        downwind, long_term = np.zeros((2, *tracer.direct.shape))
        for contributions in tracer.trace():
            downwind += tracer.totals(contributions.links, contributions.energies.downwind)
            long_term += tracer.totals(contributions.links, contributions.energies.long_term)
        return self.weights.rate(downwind, long_term)


def _silence_as_nan(levels: Floats) -> Floats:
    return np.where(np.isfinite(levels), levels, np.float32(np.nan))
