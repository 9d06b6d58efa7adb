"""The terrain along rays: where it rises above the sight line, and the mean height over it."""

from __future__ import annotations

import numpy as np

from ..common.arrays import Floats
from ..common.feedback import NO_FEEDBACK, Feedback
from ..common.ragged import batches, expand, pick, sum_by
from ..geometry.rays import Rays
from ..geometry.segment_index import SegmentIndex
from ..terrain.berms import natural_ground
from ..terrain.surface import GridTerrain, LevelTerrain, Terrain
from .raster_summits import RasterSummits
from .top_edges import Edges

# Terrain screens only where it cuts the sight line, by more than rounding could; so even ground never does.
_LEAST_SUMMIT = 0.01
_MEAN_HEIGHT_STEP = 2.0
_FEWEST_SAMPLES = 8
_SAMPLES_AT_ONCE = 200_000


class TerrainProfiles:
    """A terrain about the engine's origin."""

    def __init__(self, terrain: Terrain, origin: Floats, feedback: Feedback = NO_FEEDBACK) -> None:
        self.terrain, self.origin = terrain, origin
        self.level = isinstance(terrain, LevelTerrain)
        natural = natural_ground(terrain)
        self._raster = RasterSummits(natural, origin) if isinstance(natural, GridTerrain) else None
        self._step = max(_MEAN_HEIGHT_STEP, getattr(natural, "cell", 0.0) / 2)
        a, b = (terrain.ridges() - np.array([*origin, 0.0])).transpose(1, 2, 0)
        self._ridges = SegmentIndex(a[0], a[1], b[0], b[1], feedback)
        self._ridge_z, self._ridge_rise = a[2].astype(np.float32), (b[2] - a[2]).astype(np.float32)

    def elevation(self, x: Floats, y: Floats) -> Floats:
        return self.terrain.elevation(np.asarray(x, float) + self.origin[0], np.asarray(y, float) + self.origin[1])

    def summits(self, rays: Rays) -> Edges:
        """The points of the profiles that lie above the sight lines."""
        points = [self._raster.along(rays)] if self._raster else []
        if not self._raster or not self._ridges.empty:  # a raster has ridges only where berms stand on it
            found = rays.crossings(self._ridges)
            z = self._ridge_z.take(found.segment) + found.along * self._ridge_rise.take(found.segment)
            points.append((found.ray, found.t, z))
        leg, t, z = points[0] if len(points) == 1 else map(np.concatenate, zip(*points))
        ray, t = rays.on_ray(leg, t)
        h = z - rays.sight_line(ray, t)
        ray, t, h = pick(np.flatnonzero((h > _LEAST_SUMMIT) & (t > 0) & (t < 1)), ray, t, h)
        return Edges(ray, t, h, np.ones(len(h), bool))

    def area_below(self, rays: Rays, most_samples: int) -> Floats:
        """The area F in m², between the sight line and the ground; terrain above the line counts as negative."""
        ground = np.zeros(len(rays))
        if not self.level:
            counts = np.clip(rays.dp // self._step, _FEWEST_SAMPLES, most_samples).astype(np.intp)
            for part in batches(counts, _SAMPLES_AT_ONCE):
                ray, number = expand(0, counts[part])
                ray += part.start
                z = self.elevation(*rays.position(ray, (number + 0.5) / counts.take(ray)))
                ground += sum_by(ray, z, len(rays)) / counts
        return (rays.dp * ((rays.zs + rays.zr) / 2 - ground)).astype(np.float32)
