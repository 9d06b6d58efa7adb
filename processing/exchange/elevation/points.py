"""Points with elevations as a raster: in their own cells if they lie on a grid, else triangulated."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

import numpy as np

from ...acoustics.common.arrays import Floats
from ...acoustics.common.feedback import Feedback
from ...acoustics.common.formatting import format_number
from ...acoustics.common.limits import check_cells
from ...acoustics.common.messages import InputError, tr
from ...acoustics.terrain.triangulation import MAX_VERTICES, NoAreaError, TriangleTerrain
from .tiles import Box, Patch

_OFF_GRID = 0.011
_SAME_ELEVATION = 0.5  # m by which joined tiles may differ along their seam
_WITH_NEIGHBOUR = 0.4  # the least share of a grid's points; spot heights in whole metres lie on a grid too
_MARGIN = 50.0  # metres: two cells of the coarsest official model
_ALWAYS_KEPT = 20_000  # points; the nearest spot heights may lie far beyond the margin
_CELL_SIZES = (5.0, 2.0, 1.0, 0.5)
_CELLS_AT_ONCE = 250_000


def near(points: Floats, area: Box | None, *, keep_few: bool = False) -> Floats:
    """The points in and just round the area."""
    if area is None or (keep_few and len(points) <= _ALWAYS_KEPT):
        return points
    low, high = np.subtract(area[:2], _MARGIN), np.add(area[2:], _MARGIN)
    return points[((points[:, :2] >= low) & (points[:, :2] <= high)).all(axis=1)]


def grid_cell(points: Floats) -> float | None:
    """The spacing of the regular grid on which the points lie, in any order and with gaps; None if they do not."""
    plan = points[:, :2] - points[:, :2].min(axis=0)
    steps = np.concatenate([np.diff(np.unique(axis.round(3))) for axis in plan.T])
    cell = round(float(steps.min()), 3) if len(steps) else 0.0
    if cell < 0.1 or np.abs(plan / cell - (plan / cell).round()).max() * cell > _OFF_GRID:
        return None
    column, row = (plan / cell).round().astype(np.int64).T
    width = column.max() + 2
    if len(points) > (width - 1) * (row.max() + 1) / 2:
        return cell
    keys = row * width + column
    shares = (np.isin(keys + step, keys).mean() for step, axis in ((1, column), (width, row)) if axis.any())
    return cell if min(shares) >= _WITH_NEIGHBOUR else None


def gridded(points: Floats, cell: float, file: str) -> Patch:
    """The raster of points that lie on a grid."""
    x, y, z = points.T
    try:
        check_cells(np.ptp(x), np.ptp(y), cell)
    except InputError as error:
        message = tr("The points in {file} lie too far apart. Choose an extent, or delete stray points.")
        raise InputError(message.format(file=file)) from error
    cells = tuple((axis / cell).round().astype(np.intp) for axis in (y.max() - y, x - x.min()))
    values = np.full((cells[0].max() + 1, cells[1].max() + 1), np.nan, np.float32)
    values[cells] = z = np.clip(z, -1e9, 1e9)
    differing = np.flatnonzero(np.abs(values[cells] - z.astype(np.float32)) > _SAME_ELEVATION)
    if differing.size:
        message = tr(
            "The file {file} gives the point ({x} | {y}) more than one elevation. Use a file that holds the "
            "bare earth alone."
        )
        east, north = (format_number(float(axis[differing[0]]), 2, trim=True) for axis in (x, y))
        raise InputError(message.format(file=file, x=east, y=north))
    return Patch(x.min() - cell / 2, y.max() + cell / 2, cell, cell, values)


class Survey:
    """The terrain between spot heights, (n, 3), and contours or break lines, in metres."""

    def __init__(self, points: Floats, lines: Sequence[Floats], feedback: Feedback) -> None:
        vertices = np.concatenate([points, *lines])
        if len(vertices) > MAX_VERTICES:
            message = tr("There are {count} spot heights in the area; the limit is {limit}. Choose a smaller extent.")
            raise InputError(message.format(count=len(vertices), limit=MAX_VERTICES))
        try:
            self._terrain = TriangleTerrain([*points[:, None], *lines], feedback)
        except NoAreaError as error:
            raise InputError(tr("The spot heights enclose no area. Add points all round the site.")) from error
        self.contradictions = self._terrain.contradictions
        self._low, self._high = vertices[:, :2].min(axis=0), vertices[:, :2].max(axis=0)
        # Points crowd along the edges that matter, so the cells are well below their mean spacing.
        spacing = math.sqrt(np.prod(self._high - self._low) / len(vertices))
        self.cell = next((size for size in _CELL_SIZES if size <= spacing / 10), _CELL_SIZES[-1])

    def patches(self, cell: float, area: Box | None, feedback: Feedback) -> Iterator[Patch]:
        """The elevations at the centres of the cells; NaN outside the outermost points."""
        low, high = self._low, self._high
        if area:
            low, high = np.maximum(low, np.subtract(area[:2], cell)), np.minimum(high, np.add(area[2:], cell))
        if (high <= low).any():
            return
        check_cells(high[0] - low[0], high[1] - low[1], cell)
        x, y = ((np.arange(math.floor(a / cell), math.ceil(b / cell)) + 0.5) * cell for a, b in zip(low, high))
        step = max(1, _CELLS_AT_ONCE // len(x))
        for first in range(0, len(y), step):
            feedback.report(first / len(y))
            east, north = np.meshgrid(x, y[first : first + step][::-1])
            values = np.where(self._terrain.covers(east, north), self._terrain.elevation(east, north), np.nan)
            yield Patch(x[0] - cell / 2, north[0, 0] + cell / 2, cell, cell, values)
