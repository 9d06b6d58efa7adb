"""At which elevation a source lies that is on a building's footprint."""

from __future__ import annotations

import numpy as np

from ..common.arrays import Bools, Floats, Ints
from ..common.ragged import pick
from .chains import GROWTH
from .edges import Obstacles
from .locator import ON_FACADE, Locator

_ABOVE_ROOF = 0.01


def onto_roofs(obstacles: Obstacles, locator: Locator, points: Floats, height: Floats, is_area: Bools) -> Floats:
    """The z of (3, n) points of sources. One whose `height` reaches that of its building stands on the roof.

    `height` is NaN where the elevation is given.
    """
    x, y, z = points
    building = _building_below(obstacles, locator, points, height, is_area)
    over = np.flatnonzero(building >= 0)
    roof, level = obstacles.roof[building[over]], obstacles.base[building[over]] + height[over]
    stands = level >= roof - ON_FACADE
    # Downhill a façade is higher than its building, and what hangs on it stays there. An area can only be a roof.
    lifted = np.flatnonzero(stands & (z[over] < roof - ON_FACADE) & ~is_area[over])
    if len(lifted):
        at = over[lifted]
        moved_x, moved_y = locator.off_facades(x[at], y[at], z[at])
        stands[lifted] = (moved_x == x[at]) & (moved_y == y[at])
    level, placed = np.where(stands, level, z[over]), z.copy()
    placed[over] = np.where(level >= roof - ON_FACADE, np.maximum(level, roof + _ABOVE_ROOF), level)
    return placed


def _building_below(obstacles: Obstacles, locator: Locator, points: Floats, height: Floats, is_area: Bools) -> Ints:
    """The building below each point, or -1. On a façade over an annex it is the annex, on either side."""
    x, y, z = points
    building = locator.building_at(x, y)
    over = np.flatnonzero((building >= 0) & ~is_area)
    eaves = obstacles.roof[building[over]] - ON_FACADE
    level = np.fmax(z[over], obstacles.base[building[over]] + height[over])
    at, eaves, level = pick(np.flatnonzero(level < eaves), over, eaves, level)
    # Where several parts meet, one whose roof the point reaches goes before a nearer one that is higher.
    for top in (eaves, np.minimum(level + ON_FACADE + GROWTH, eaves)) if len(at) else ():
        front_x, front_y = locator.off_facades(x[at], y[at], top)
        in_front = locator.building_at(front_x, front_y)
        found = (in_front >= 0) & ((front_x != x[at]) | (front_y != y[at]))
        building[at[found]] = in_front[found]
    return building
