"""The grid that covers an extent."""

from __future__ import annotations

import math
from collections.abc import Sequence

from shapely.geometry import box

from ..formatting import format_number
from ..grid import Grid
from ..messages import InputError, tr
from ..scene import Source

MOST_CELLS = 100_000_000
FARTHEST_SOURCE = 50_000.0  # metres from the map
_SLACK = 1e-6  # of a cell, so that rounding in the extent adds no column

Bounds = tuple[float, float, float, float]  # west, south, east, north


def covering_grid(bounds: Bounds, cell: float, height: float) -> Grid:
    """From the north-west corner, as in GDAL; the last column and row may reach beyond the extent."""
    west, south, east, north = bounds
    if not (all(map(math.isfinite, bounds)) and west < east and south < north):
        raise InputError(tr("The extent is empty or lies outside its coordinate system. Choose it again."))
    columns, rows = _shape(bounds, cell)
    if columns * rows > MOST_CELLS:
        message = tr(
            "The map would have {cells} cells ({width} m by {depth} m at {cell} m), and the limit is {limit}. "
            "Check the extent and its coordinate system, or choose a cell size of {enough} m or more."
        )
        numbers = {"cells": columns * rows, "width": round(east - west), "depth": round(north - south), "cell": cell}
        numbers |= {"limit": MOST_CELLS, "enough": _sufficient_cell(bounds)}
        raise InputError(message.format(**{key: format_number(value, 2, trim=True) for key, value in numbers.items()}))
    return Grid(west, north, cell, columns, rows, height)


def require_sources_near(bounds: Bounds, sources: Sequence[Source]) -> None:
    area = box(*bounds)
    if not any(area.distance(source.geometry) <= FARTHEST_SOURCE for source in sources):
        message = tr(
            "The extent lies {distance} km from the nearest source, and the limit is {limit} km. "
            "Check the extent and its coordinate system."
        )
        distance = min(area.distance(source.geometry) for source in sources)
        raise InputError(message.format(distance=round(distance / 1000), limit=round(FARTHEST_SOURCE / 1000)))


def _shape(bounds: Bounds, cell: float) -> tuple[int, int]:
    west, south, east, north = bounds
    return max(1, math.ceil((east - west) / cell - _SLACK)), max(1, math.ceil((north - south) / cell - _SLACK))


def _sufficient_cell(bounds: Bounds) -> float:
    """The smallest round cell size within the limit."""
    sizes = (step * 10.0**power for power in range(-1, 308) for step in (1, 2, 5))
    return next(size for size in sizes if math.prod(_shape(bounds, size)) <= MOST_CELLS)
