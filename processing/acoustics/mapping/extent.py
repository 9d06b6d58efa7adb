"""The grid that covers an extent, and how it lies to the sources and the terrain."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from shapely.geometry import box

from ..common.arrays import Bools
from ..common.feedback import Feedback
from ..common.limits import check_cells
from ..common.messages import InputError, tr
from ..scene import Source
from ..terrain.surface import Terrain
from .grid import Grid, tiles

FARTHEST_SOURCE = 50_000.0  # metres from the map, for the nearest source; a map with none so near shows nothing
_SLACK = 1e-6  # of a cell, so that rounding in the extent adds no column

Bounds = tuple[float, float, float, float]  # west, south, east, north


def covering_grid(bounds: Bounds, cell: float, height: float) -> Grid:
    """The grid that covers the bounds.

    From the north-west corner, as in GDAL; the last column and row may reach beyond the extent.
    """
    west, south, east, north = bounds
    if not (all(map(math.isfinite, bounds)) and west < east and south < north):
        raise InputError(tr("The extent is empty or lies outside its coordinate system. Choose it again."))
    check_cells(east - west, north - south, cell)
    columns, rows = (max(1, math.ceil(length / cell - _SLACK)) for length in (east - west, north - south))
    return Grid(west, north, cell, columns, rows, height)


def off_terrain(grid: Grid, terrain: Terrain, feedback: Feedback) -> Bools:
    """(rows, columns): the cells that get no level because the ground under them is unknown."""
    outside = np.zeros((grid.rows, grid.columns), bool)
    for tile in tiles(grid, 512):
        feedback.check()
        window = np.s_[tile.row : tile.row + tile.rows, tile.column : tile.column + tile.columns]
        rows, columns = np.mgrid[window].reshape(2, -1)
        covered = terrain.covers(*grid.centres(columns, rows))
        outside[window] = ~covered.reshape(tile.rows, tile.columns)
    return outside


def require_sources_near(bounds: Bounds, sources: Sequence[Source]) -> None:
    area = box(*bounds)
    if not any(area.distance(source.geometry) <= FARTHEST_SOURCE for source in sources):
        message = tr(
            "The extent lies {distance} km from the nearest source, and the limit is {limit} km. "
            "Check the extent and its coordinate system."
        )
        distance = min(area.distance(source.geometry) for source in sources)
        raise InputError(message.format(distance=round(distance / 1000), limit=round(FARTHEST_SOURCE / 1000)))
