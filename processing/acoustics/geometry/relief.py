"""The terrain along routes: where it rises above the sight line, and the mean height over it."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from ..progress import Check, no_check
from .ragged import batches, expand, pick, sum_by
from .raster_summits import RasterSummits
from .routes import Routes
from .segment_index import SegmentIndex
from .terrain import GridTerrain, LevelTerrain, Terrain
from .top_string import Edges

# Terrain screens only where it cuts the sight line, by more than rounding could; so even ground never does.
_LEAST_SUMMIT = 0.01
_MEAN_HEIGHT_STEP = 2.0
_MEAN_HEIGHT_SAMPLES = (8, 128)
_SAMPLES_AT_ONCE = 200_000


class Relief:
    """A terrain about the engine's origin."""

    def __init__(self, terrain: Terrain, origin: Floats, check: Check = no_check) -> None:
        self.terrain, self.origin = terrain, origin
        self.level = isinstance(terrain, LevelTerrain)
        self._raster = RasterSummits(terrain, origin) if isinstance(terrain, GridTerrain) else None
        self._step = max(_MEAN_HEIGHT_STEP, getattr(terrain, "cell", 0.0) / 2)
        a, b = (terrain.ridges() - np.array([*origin, 0.0])).transpose(1, 2, 0)
        self._ridges = SegmentIndex(a[0], a[1], b[0], b[1], check)
        self._ridge_z, self._ridge_rise = a[2].astype(np.float32), (b[2] - a[2]).astype(np.float32)

    def elevation(self, x: Floats, y: Floats) -> Floats:
        return self.terrain.elevation(np.asarray(x, float) + self.origin[0], np.asarray(y, float) + self.origin[1])

    def summits(self, routes: Routes) -> Edges:
        """The points of the profiles that lie above the sight lines."""
        if self._raster:
            leg, t, z = self._raster.along(routes)
        else:
            found = routes.crossings(self._ridges)
            leg, t = found.ray, found.t
            z = self._ridge_z.take(found.segment) + found.along * self._ridge_rise.take(found.segment)
        route, t = routes.on_route(leg, t)
        h = z - routes.sight_line(route, t)
        route, t, h = pick(np.flatnonzero((h > _LEAST_SUMMIT) & (t > 0) & (t < 1)), route, t, h)
        return Edges(route, t, h, np.ones(len(h), bool))

    def area_below(self, routes: Routes) -> Floats:
        """F in m², between the sight line and the ground; terrain above the line counts as negative."""
        ground = np.zeros(len(routes))
        if not self.level:
            counts = np.clip(routes.dp // self._step, *_MEAN_HEIGHT_SAMPLES).astype(np.intp)
            for part in batches(counts, _SAMPLES_AT_ONCE):
                route, number = expand(0, counts[part])
                route += part.start
                z = self.elevation(*routes.position(route, (number + 0.5) / counts.take(route)))
                ground += sum_by(route, z, len(routes)) / counts
        return (routes.dp * ((routes.zs + routes.zr) / 2 - ground)).astype(np.float32)
