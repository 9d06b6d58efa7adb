"""How long lateral paths are at least, known without looking for them."""

from __future__ import annotations

import numpy as np

from ...common.arrays import Floats
from ...common.ragged import pick, run_starts
from ...geometry.rays import Rays
from ...geometry.segment_index import Crossings
from ...obstacles.edges import Obstacles

_ROUNDING = np.float32(0.01)


def path_difference_bounds(obstacles: Obstacles, rays: Rays, blockers: Crossings, reach: Floats) -> Floats:
    """(2, n) lower bounds of z on the left and the right; inf without a blocker or beyond `reach`.

    A path must pass the end of each edge that blocks the sight line, if that end is above the tilted plane.
    """
    bounds, starts = np.full((2, len(rays)), np.inf, np.float32), run_starts(blockers.ray)
    if not len(starts):
        return bounds
    (x0, x1), (y0, y1), dp = rays.x, rays.y, rays.dp
    east, north, slope = (x1 - x0) / dp, (y1 - y0) / dp, (rays.zr - rays.zs) / dp
    ray = blockers.ray.take(starts)
    stretch, reach = pick(ray, 1 + slope * slope, reach + _ROUNDING)
    x0, y0, z0, east, north, slope, dp = pick(blockers.ray, x0, y0, rays.zs, east, north, slope, dp)
    for bound, at_start in zip(bounds, (blockers.entering, ~blockers.entering)):
        x, y, top = obstacles.ends.take(blockers.segment + at_start * len(obstacles.chain), axis=1)
        x, y = x - x0, y - y0
        u, square = x * east + y * north, (y * east - x * north) ** 2
        above = top > z0 + slope * u
        z = np.sqrt(u * u + square) + np.sqrt((dp - u) ** 2 + square) - dp
        z, square = (np.maximum.reduceat(column * above, starts) for column in (z, square))
        bound[ray] = np.where(square > reach * reach, np.inf, z / stretch - _ROUNDING)
    return bounds
