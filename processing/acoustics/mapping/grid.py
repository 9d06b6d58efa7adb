"""Noise maps, tile by tile. A cell's value depends neither on the tiling nor on the order of the tiles."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, Callable

import numpy as np

from ..bands import to_level
from ..common.arrays import Bools, Floats, Ints
from ..common.caching import unlocked_cached_property
from ..common.feedback import NO_FEEDBACK, Feedback
from ..common.ragged import join
from ..prepared.source_discs import SourceDiscs
from ..propagation import Propagator
from ..results import PeriodWeights
from ..tracing.approximate import ApproximateTracer
from ..tracing.refinement import Contributions
from ..tracing.tracer import Tracer
from .pairs import REFLECTED, TracedPairs
from .refinement import Refinement

TILE_SIZE = 100
CONTROL_ACCURACY = 3  # the cells that check a map are calculated so many times more accurately
_SMALLEST_SHARED_TILE = 32
_PAIRS_AT_ONCE = 2_200_000  # of source and cell, at about 80 bytes each
_WIDEST_LATTICE, _MOST_HALVINGS = 40.0, 4  # metres; between coarser lattice points, whole blocks would hide
# Sources that lie all round a cell have errors that cancel more, so each may have up to one plus this times as much.
_LEEWAY, _IN_LINE = 2.3, 0.7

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

    @property
    def window(self) -> Any:
        """The index of these cells in an array whose last axes are a grid's rows and columns."""
        return np.s_[..., self.row : self.row + self.rows, self.column : self.column + self.columns]

    def meets(self, other: Tile) -> bool:
        """Whether the two share a cell."""
        across, down = other.column - self.column, other.row - self.row
        return -other.columns < across < self.columns and -other.rows < down < self.rows


def fitting_tile_size(grid: Grid, largest: int, cores: int) -> int:
    """The tile size for a grid.

    Large tiles waste less time in Python. But several cores need two tiles each, or four where those are still large.
    """
    two_each, four_each = (int(np.sqrt(grid.columns * grid.rows / (count * cores))) for count in (2, 4))
    size = max(min(two_each, TILE_SIZE), four_each, _SMALLEST_SHARED_TILE) if cores > 1 else largest
    return _even_size(max(grid.columns, grid.rows), min(size, largest))


def _even_size(length: int, largest: int) -> int:
    """The size of the fewest equal pieces."""
    return math.ceil(length / math.ceil(length / largest))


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

    @unlocked_cached_property
    def discs(self) -> SourceDiscs:
        return SourceDiscs(self.propagator.site)

    @property
    def coarsest(self) -> int:
        """The spacing, in cells, of the lattice on which all sources are traced."""
        halvings = max(1, min(int(np.log2(_WIDEST_LATTICE / self.grid.cell)), _MOST_HALVINGS))
        return 2**halvings if self.tolerance else 1

    @property
    def kinds_of_energy(self) -> int:
        """1 if the long-term energy is the downwind one, else 2."""
        settings = self.propagator.settings
        return 2 if settings.c0 or settings.wind_rose else 1

    def calculate(self, tile: Tile, feedback: Feedback = NO_FEEDBACK, schedule: Schedule = in_turn) -> Floats:
        """The levels of a tile as (bands, rows, columns), within the tolerance."""
        if self.tolerance:
            return self.update(tile, None, feedback, schedule)[0]
        rows, columns = np.mgrid[tile.row : tile.row + tile.rows, tile.column : tile.column + tile.columns]
        return self._levels(columns.ravel(), rows.ravel(), 0.0, feedback, schedule).reshape(-1, *rows.shape)

    def update(
        self,
        tile: Tile,
        earlier: TracedPairs | None,
        feedback: Feedback = NO_FEEDBACK,
        schedule: Schedule = in_turn,
        preview: bool = False,
    ) -> tuple[Floats, TracedPairs]:
        """A tile's levels, and what has been traced for it, now and `earlier`.

        A `preview` traces only the coarse lattices, and so does not keep the tolerance.
        """
        most, longest = _PAIRS_AT_ONCE // len(self.propagator.site.sources), max(tile.columns, tile.rows)
        side = longest if tile.columns * tile.rows <= most else max(int(np.sqrt(most)), _SMALLEST_SHARED_TILE)
        pieces = tiles(replace(self.grid, columns=tile.columns, rows=tile.rows), _even_size(longest, side))
        levels, traced = np.empty((self.weights.band_count, tile.rows, tile.columns), np.float32), []
        finest = min(self.coarsest, max(self.coarsest // 2, 2)) if preview else 1
        for number, piece in enumerate(pieces):
            columns = range(tile.column + piece.column, tile.column + piece.column + piece.columns)
            rows = range(tile.row + piece.row, tile.row + piece.row + piece.rows)
            step = feedback.step(number / len(pieces), (number + 1) / len(pieces))
            refinement = Refinement(self, partial(self.traced, schedule), self.coarsest, finest, earlier, step)
            energy, usable, pairs = refinement.run(columns, rows)
            energy = energy.reshape(*energy.shape[:2], -1)
            rated = self.weights.rate(energy[0], energy[-1]) * usable.ravel()
            levels[piece.window] = _as_levels(rated).reshape(-1, *usable.shape)
            traced.append(pairs)
        return levels, join(traced)

    def exact(self, columns: Ints, rows: Ints, feedback: Feedback = NO_FEEDBACK) -> Floats:
        """The levels of single cells as (bands, n), calculated in full."""
        return self._levels(np.asarray(columns), np.asarray(rows), 0.0, feedback, in_turn)

    def control(self, columns: Ints, rows: Ints, feedback: Feedback = NO_FEEDBACK) -> Floats:
        """The levels of single cells with a third of the tolerance, with other draws and without interpolation."""
        return self._levels(np.asarray(columns), np.asarray(rows), self.tolerance / CONTROL_ACCURACY, feedback, in_turn)

    def local_centres(self, columns: Ints, rows: Ints) -> tuple[Floats, Floats]:
        """The x of columns and the y of rows about the site's origin."""
        (x, y), origin = self.grid.centres(columns, rows), self.propagator.site.origin
        return x - origin[0], y - origin[1]

    def alignment(self, points: Floats) -> Floats:
        """`SourceDiscs.alignment` for (n, 3) points."""
        return self.discs.alignment(*(points[:, :2] - self.propagator.site.origin).T)

    def places(self, columns: Ints, rows: Ints) -> tuple[Floats, Bools]:
        """The cells' centres as (n, 3), and which of them are in the open air."""
        grid, terrain = self.grid, self.propagator.scene.terrain
        x, y = grid.centres(columns, rows)
        points = np.column_stack([x, y, terrain.elevation(x, y) + grid.height])
        return points, terrain.covers(x, y) & ~self.propagator.inside_buildings(points)

    def traced(
        self,
        schedule: Schedule,
        component: int,
        points: Floats,
        wanted: Bools,
        direct: Floats,
        reflected: Floats,
        feedback: Feedback,
    ) -> tuple[Bools, Floats, Floats]:
        """Trace one component of the `wanted` pairs, given the sound that is known so far. All are (S, n).

        Returns the pairs that were traced, their energies and the totals that they were traced against. Without
        a tolerance, the direct component includes the reflected one.
        """
        if self.propagator.traceable.scan_targets and (component == REFLECTED or not self.tolerance):
            is_extended = ~np.isnan(self.propagator.site.sources.size)[:, None]
            wanted = wanted | (is_extended & (wanted & is_extended).any(axis=0))

        leeway = 1 + _LEEWAY * np.maximum(1 - self.alignment(points) / _IN_LINE, 0)

        def trace(index: Ints, make_tracer: Callable[[], Tracer]) -> Floats:
            if not self.tolerance:
                full = make_tracer()
                return np.array([*self._energy(full, full.trace), np.ones_like(full.direct)], np.float32)
            tracer = ApproximateTracer(make_tracer(), self.weights, self.tolerance, leeway=leeway.take(index))
            tracer.known += reflected[:, index]
            if component == REFLECTED:
                tracer.direct += direct[:, index]
            else:
                tracer.known += direct[:, index] * ~tracer.wanted
                tracer.expected += direct[:, index] + reflected[:, index]
            energy = self._energy(tracer, tracer.reflected_sound if component == REFLECTED else tracer.direct_sound)
            return np.array([*energy, tracer.totals_as_sources()], np.float32)

        batches = self.propagator.batches(points, feedback, wanted, with_bands=False)
        found = np.empty((self.kinds_of_energy + 1, *wanted.shape), np.float32)
        for (index, _), result in zip(batches, schedule([partial(trace, *batch) for batch in batches])):
            found[..., index] = result
        return wanted, found[:-1], found[-1]

    def _levels(self, columns: Ints, rows: Ints, tolerance: float, feedback: Feedback, schedule: Schedule) -> Floats:
        def trace(make_tracer: Callable[[], Tracer]) -> Floats:
            tracer = ApproximateTracer(make_tracer(), self.weights, tolerance, seed=1) if tolerance else make_tracer()
            energy = self._energy(tracer, tracer.trace)
            return self.weights.rate(energy[0], energy[-1])

        points, usable = self.places(columns, rows)
        energy, open_air = np.zeros((self.weights.band_count, len(points))), np.flatnonzero(usable)
        batches = self.propagator.batches(points[open_air], feedback, with_bands=False)
        for (index, _), result in zip(batches, schedule([partial(trace, batch[1]) for batch in batches])):
            energy[:, open_air[index]] = result
        feedback.report(1.0)
        return _as_levels(energy)

    def _energy(self, tracer: Tracer, trace: Callable[[], Iterator[Contributions]]) -> Floats:
        """(1 or 2, S, R): the sums of what is traced."""
        energy = np.zeros((self.kinds_of_energy, *tracer.direct.shape))
        for found in trace():
            for total, values in zip(energy, (found.energies.downwind, found.energies.long_term)):
                total += tracer.totals(found.links, values)
        return energy


def _as_levels(energy: Floats) -> Floats:
    """Levels in single precision, with NaN for silence."""
    levels = to_level(energy).astype(np.float32)
    return np.where(np.isfinite(levels), levels, np.float32(np.nan))
