"""A noise map that is kept in memory and follows edits. It is for the screen, and is never stored."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from math import ceil, floor
from typing import NamedTuple

import numpy as np
from qgis.core import QgsRectangle

from ...acoustics.bands import to_energy, to_level
from ...acoustics.common.arrays import Floats
from ...acoustics.common.feedback import Feedback
from ...acoustics.common.messages import InputError, tr
from ...acoustics.live.calculation import LiveCalculation
from ...acoustics.mapping.grid import Grid, Tile
from ...acoustics.propagation import Propagator
from ...acoustics.rating.options import PERIODS
from ...acoustics.rating.weights import period_weights
from ...acoustics.results import PeriodWeights
from ...acoustics.scene import Scene
from ...acoustics.settings import PropagationMethod, Settings
from ..parameters.rating import grid_area_type, rating_options, read_operations
from ..parameters.scene import read_scene
from ..parameters.traffic import read_traffic
from ..propagation._map import checked_gaps, read_map_grid
from ..run import Run
from ..traffic.traffic_grid import TrafficGrid

MOST_CELLS = 2_000_000  # the whole map is held in memory, and is handed to the screen after each edit
_Part = tuple[Scene, Settings, PeriodWeights]


class Picture(NamedTuple):
    """The levels of a live map."""

    grid: Grid
    levels: Floats  # (2, rows, columns): the rating levels by day and at night; NaN where there is none
    is_preview: bool  # then they do not keep the tolerance


class LiveMap:
    """The map of one calculation. Within the tolerance, its levels depend on the order of the edits."""

    def __init__(self) -> None:
        self._calculations: dict[PropagationMethod, LiveCalculation] = {}
        self._weights: dict[PropagationMethod, PeriodWeights] = {}

    def take(self, run: Run, prepared: Mapping[PropagationMethod, Propagator]) -> None:
        """Read the model as it is now, by the parameters of a map's algorithm. Raises InputError.

        What is `prepared` already of the same obstacles is used again.
        """
        area, self._grid = read_map_grid(run)
        if self._grid.columns * self._grid.rows > MOST_CELLS:
            raise InputError(
                tr("The map has too many cells to follow edits. Give it larger cells or a smaller extent.")
            )
        self._tolerance, self._threads, self._weights = run.number("TOLERANCE"), run.integer("THREADS"), {}
        parts = _traffic(run, area) if isinstance(run.algorithm, TrafficGrid) else _plant(run, area)
        checked_gaps(run, self._grid, parts[0][0])
        run.check()
        for scene, settings, weights in parts:
            lent = prepared.get(settings.method)
            if settings.method in self._calculations:
                self._calculations[settings.method].edit(scene, settings, run.cancellation, prepared=lent)
            else:
                self._calculations[settings.method] = LiveCalculation(scene, settings, run.cancellation, prepared=lent)
            self._weights[settings.method] = weights

    def pictures(self, view: QgsRectangle | None, feedback: Feedback) -> Iterator[Picture]:
        """Yield a preview and then the finished map, of at least the part that lies in `view`."""
        grid = self._grid
        window = None if view is None else _window(grid, view)
        for is_preview in (True, False):
            parts = [
                self._calculations[method].map(
                    grid, weights, self._tolerance, feedback, preview=is_preview, window=window, threads=self._threads
                )[1 : 1 + len(PERIODS)]
                for method, weights in self._weights.items()
            ]
            total = to_level(np.nansum(to_energy(parts), axis=0))
            yield Picture(grid, np.where(np.isfinite(total), total, np.nan), is_preview)


def _plant(run: Run, area: QgsRectangle) -> list[_Part]:
    options = rating_options(run)
    area_type, given = grid_area_type(run, options), read_scene(run, area=area)
    return [(given.scene, given.settings, period_weights(read_operations(run, given, options), options, area_type))]


def _traffic(run: Run, area: QgsRectangle) -> list[_Part]:
    return [(each.scene, each.settings, each.weights) for each in read_traffic(run, area=area).scenes()]


def _window(grid: Grid, view: QgsRectangle) -> Tile:
    column, row = floor((view.xMinimum() - grid.west) / grid.cell), floor((grid.north - view.yMaximum()) / grid.cell)
    return Tile(column, row, ceil(view.width() / grid.cell) + 1, ceil(view.height() / grid.cell) + 1)
