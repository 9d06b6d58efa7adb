"""The ground's elevation."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..common.arrays import Bools, Floats, clipped


class Terrain:
    """The base class of the ground's surface."""

    def elevation(self, x: Floats, y: Floats) -> Floats:
        """The ground's elevation at points. Where the terrain has no data, it is the nearest one that it has."""
        raise NotImplementedError

    def covers(self, x: Floats, y: Floats) -> Bools:
        """Where the elevation is known."""
        return np.ones(np.shape(x), dtype=bool)

    def ridges(self) -> Floats:
        """The convex break lines as (n, 2, 3): on a triangulated terrain only they can screen."""
        return np.empty((0, 2, 3))


class LevelTerrain(Terrain):
    """Level ground at elevation 0."""

    def elevation(self, x: Floats, y: Floats) -> Floats:
        return np.zeros(np.shape(x))


@dataclass(frozen=True, eq=False)
class GridTerrain(Terrain):
    """A terrain from a raster.

    Bilinear between cell centres. `values[row, column]` lies at (x0 + column * cell, y0 + row * cell).
    """

    x0: float
    y0: float
    cell: float
    values: Floats  # at least 2 × 2 and all finite; row 0 is the southernmost
    known: Bools | None = None  # False where `values` only repeats the nearest elevation

    def elevation(self, x: Floats, y: Floats) -> Floats:
        rows, columns = self.values.shape
        u = clipped((np.asarray(x, dtype=float) - self.x0) / self.cell, 0, columns - 1)
        v = clipped((np.asarray(y, dtype=float) - self.y0) / self.cell, 0, rows - 1)
        column, row = np.minimum(u.astype(int), columns - 2), np.minimum(v.astype(int), rows - 2)
        u, v = u - column, v - row
        south = self.values[row, column] * (1 - u) + self.values[row, column + 1] * u
        north = self.values[row + 1, column] * (1 - u) + self.values[row + 1, column + 1] * u
        return south * (1 - v) + north * v

    def covers(self, x: Floats, y: Floats) -> Bools:
        rows, columns = self.values.shape
        u, v = (np.asarray(x) - self.x0) / self.cell, (np.asarray(y) - self.y0) / self.cell
        inside = (u >= -0.5) & (u <= columns - 0.5) & (v >= -0.5) & (v <= rows - 0.5)
        if self.known is None:
            return inside
        column, row = clipped(np.rint(u), 0, columns - 1), clipped(np.rint(v), 0, rows - 1)
        return inside & self.known[row.astype(int), column.astype(int)]
