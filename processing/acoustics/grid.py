"""Noise maps, tile by tile. A cell's value depends neither on the tiling nor on the order of the tiles."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .arrays import Floats, Ints
from .bands import to_level
from .progress import Progress, no_progress
from .propagation import Propagator
from .results import PeriodWeights
from .thrift import ThriftyTracer
from .tracing import Tracer

TILE_SIZE = 64


@dataclass(frozen=True)
class Grid:
    west: float
    north: float
    cell: float
    columns: int
    rows: int
    height: float  # of the cell centres above the ground


@dataclass(frozen=True)
class Tile:
    column: int
    row: int
    columns: int
    rows: int


def tiles(grid: Grid, size: int = TILE_SIZE) -> list[Tile]:
    return [
        Tile(column, row, min(size, grid.columns - column), min(size, grid.rows - row))
        for row in range(0, grid.rows, size)
        for column in range(0, grid.columns, size)
    ]


@dataclass(frozen=True)
class GridJob:
    """Levels come as la, lr_day and lr_night. NaN marks cells in buildings, off the terrain, or without sound."""

    propagator: Propagator
    grid: Grid
    weights: PeriodWeights
    tolerance: float = 0.0  # dB

    def calculate(self, tile: Tile, progress: Progress = no_progress) -> Floats:
        """(3, rows, columns), within the tolerance."""
        rows, columns = np.mgrid[tile.row : tile.row + tile.rows, tile.column : tile.column + tile.columns]
        return self._levels(columns.ravel(), rows.ravel(), self.tolerance, progress).reshape(3, tile.rows, tile.columns)

    def exact(self, columns: Ints, rows: Ints, progress: Progress = no_progress) -> Floats:
        """(3, n) for single cells, calculated in full."""
        return self._levels(columns, rows, 0.0, progress)

    def _levels(self, columns: Ints, rows: Ints, tolerance: float, progress: Progress) -> Floats:
        propagator, grid, terrain = self.propagator, self.grid, self.propagator.scene.terrain
        x, y = grid.west + (np.asarray(columns) + 0.5) * grid.cell, grid.north - (np.asarray(rows) + 0.5) * grid.cell
        points = np.column_stack([x, y, terrain.elevation(x, y) + grid.height])
        open_air = np.flatnonzero(terrain.covers(x, y) & ~propagator.inside_buildings(points))
        energy = np.zeros((3, len(points)))
        for index, receivers, check in propagator.batches(points[open_air], progress):
            tracer = Tracer(propagator.site, propagator.wholes, receivers, False, check)
            if tolerance:
                tracer = ThriftyTracer(tracer, self.weights, tolerance)
            downwind, long_term = np.zeros((2, *tracer.direct.shape))
            for heard in tracer.trace():
                downwind += tracer.totals(heard.links, heard.sounds.downwind)
                long_term += tracer.totals(heard.links, heard.sounds.long_term)
            energy[:, open_air[index]] = self.weights.rate(downwind, long_term)
        return np.where(energy > 0, to_level(energy), np.nan).astype(np.float32)
