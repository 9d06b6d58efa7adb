"""A calculation that keeps its results, and after an edit repeats only what the edit can reach."""

from __future__ import annotations

import numpy as np

from ..common.arrays import Floats
from ..common.feedback import NO_FEEDBACK, Feedback
from ..mapping.grid import Grid, GridJob, Tile, fitting_tile_size, tiles
from ..mapping.runner import updated_tiles
from ..mapping.workers import core_count, thread_workers
from ..propagation import Propagator
from ..results import Immission, PeriodWeights
from ..scene import Scene
from ..settings import Settings
from .changes import SceneRecord
from .kept_receivers import KeptReceivers
from .kept_tiles import MOST_BYTES, KeptTiles, MemoryStorage

_LARGEST_TILE = 200
_MOST_BUSY_THREADS = 2  # an update is mostly Python's own work, which more tiles would multiply


class LiveCalculation:
    """A scene that can be edited, with the results at its last receivers and of its last map.

    Use it from one thread at a time. A call that is cancelled or fails leaves it valid, with all that was finished.
    """

    def __init__(
        self,
        scene: Scene,
        settings: Settings,
        feedback: Feedback = NO_FEEDBACK,
        most_bytes: int = MOST_BYTES,
        *,
        prepared: Propagator | None = None,
    ) -> None:
        """The map keeps `most_bytes` at most; tiles beyond that are calculated afresh after each edit."""
        self.propagator = Propagator(scene, settings, feedback, earlier=prepared)
        self._record, self._receivers = SceneRecord.of(self.propagator), KeptReceivers()
        self._most_bytes, self._tiles = most_bytes, MemoryStorage(most_bytes)
        self._map: tuple[Grid, float, int] | None = None

    def edit(
        self,
        scene: Scene,
        settings: Settings | None = None,
        feedback: Feedback = NO_FEEDBACK,
        *,
        prepared: Propagator | None = None,
    ) -> None:
        """Take the scene as it is now. Nothing is traced until results are asked for.

        `prepared` is another calculation's propagator, which may have these very obstacles already.
        """
        settings = settings or self.propagator.settings
        fits = prepared and prepared.site.has_obstacles(scene, settings)
        propagator = Propagator(scene, settings, feedback, earlier=prepared if fits else self.propagator)
        self.propagator, self._record = propagator, SceneRecord.of(propagator)

    def immission(self, points: Floats, feedback: Feedback = NO_FEEDBACK) -> Immission:
        """The sound of each source at (n, 3) points, as `Propagator.immission` gives it."""
        return self._receivers.immission(self.propagator, self._record, points, feedback)

    def map(
        self,
        grid: Grid,
        weights: PeriodWeights,
        tolerance: float = 0.5,
        feedback: Feedback = NO_FEEDBACK,
        *,
        preview: bool = False,
        window: Tile | None = None,
        threads: int = 0,
    ) -> Floats:
        """The levels as (bands, rows, columns), within the tolerance; NaN where `GridJob` gives none.

        A `preview` is quicker and does not keep the tolerance; its work is not lost. With a `window`, the tiles
        that lie outside it are left NaN. `threads` 0 uses all cores.
        """
        size = fitting_tile_size(grid, _LARGEST_TILE, min(threads or core_count(), _MOST_BUSY_THREADS))
        if self._map != (grid, tolerance, size):
            self._map, self._tiles = (grid, tolerance, size), MemoryStorage(self._most_bytes)
        job = GridJob(self.propagator, grid, weights, tolerance)
        wanted = [tile for tile in tiles(grid, size) if window is None or tile.meets(window)]
        levels = np.full((weights.band_count, grid.rows, grid.columns), np.nan, np.float32)
        with thread_workers(job, threads) as workers:
            kept = KeptTiles(job, self._record, self._tiles)
            for tile, found in updated_tiles(wanted, workers, kept, feedback, preview):
                levels[tile.window] = found
        return levels
