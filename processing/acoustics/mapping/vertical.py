"""A noise map in the vertical section along a line."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

import numpy as np

from ..common.arrays import Bools, Floats, Ints
from ..common.feedback import Feedback
from ..common.messages import InputError, tr
from ..terrain.surface import Terrain
from .grid import Grid, GridJob

MOST_CELLS = 200_000
_CELLS_AT_ONCE = 4000
_CLEARANCE = 0.05  # m above the ground


def stations(line: Floats) -> Floats:
    """Return the distance in plan from the start to each vertex of a line."""
    return np.append(0, np.cumsum(np.hypot(*np.diff(line[:, :2], axis=0).T)))


def plan_points(line: Floats, along: Floats) -> tuple[Floats, Floats]:
    """Return the x and y at distances along a line."""
    reached = stations(line)
    return np.interp(along, reached, line[:, 0]), np.interp(along, reached, line[:, 1])


def vertical_grid(line: Floats, top: float, cell: float, terrain: Terrain) -> Grid:
    """Return cells whose x is the distance along a line, and whose y is the elevation, from the ground up to `top`."""
    length = float(stations(line)[-1])
    ground = terrain.elevation(*plan_points(line, np.linspace(0, length, 500)))
    columns, rows = max(math.ceil(length / cell - 1e-6), 2), max(math.ceil((top - ground.min()) / cell), 2)
    if columns * rows > MOST_CELLS:
        message = tr("The section would have {count} cells; the limit is {limit}. Use larger cells or a shorter line.")
        raise InputError(message.format(count=columns * rows, limit=MOST_CELLS))
    return Grid(0.0, float(ground.min()) + rows * cell, cell, columns, rows, 0.0)


@dataclass(frozen=True)
class VerticalJob(GridJob):
    """The cells of a `vertical_grid` along a line. Each is calculated by itself, without interpolation."""

    line: Floats = field(default_factory=lambda: np.zeros((2, 2)))

    def places(self, columns: Ints, rows: Ints) -> tuple[Floats, Bools]:
        along, z = self.grid.centres(columns, rows)
        (x, y), terrain = plan_points(self.line, along), self.propagator.scene.terrain
        points = np.column_stack([x, y, z])
        in_the_air = terrain.covers(x, y) & (z >= terrain.elevation(x, y) + _CLEARANCE)
        return points, in_the_air & ~self.propagator.inside_buildings(points)

    def levels(self, feedback: Feedback) -> Floats:
        """Return (periods, rows, columns) rating levels, with NaN in the ground, in buildings and without sound."""
        # A section is full of the edges of shadows, where the plain tolerance is not kept.
        grid, calculate = self.grid, self.control if self.tolerance else self.exact
        columns, rows = np.mgrid[: grid.columns, : grid.rows].reshape(2, -1)
        batches = np.array_split(np.arange(len(rows)), len(rows) // _CELLS_AT_ONCE + 1)
        found = []
        for number, own in enumerate(batches):
            step = feedback.step(number / len(batches), (number + 1) / len(batches))
            found.append(calculate(columns[own], rows[own], step))
        return np.concatenate(found, axis=1)[1:].reshape(-1, grid.columns, grid.rows).transpose(0, 2, 1)
