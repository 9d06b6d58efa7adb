"""Rays that run exactly through a corner, as they do on round coordinates.

Such a ray would be screened by the obstacles on both of its sides, and so be quieter than any ray beside it.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..common.arrays import Ints
from ..common.ragged import pick, select
from ..geometry.rays import Rays
from ..geometry.segment_index import Crossings
from ..obstacles.chains import GROWTH, TIE_BREAK
from ..obstacles.edges import Obstacles

_THROUGH = 0.0004  # m from the corner
_GROWN = 1.42 * GROWTH  # how far growing has moved the right-angled corner of a footprint
_ASIDE = 0.004  # m; less than the 5 mm within which an edge touches the end of a path
_NEAR_AN_END = 0.005  # of an edge's length; a quick first test


def crossings_beside_corners(obstacles: Obstacles, rays: Rays) -> tuple[Rays, Crossings, Ints]:
    """The rays, with straight ones through a corner set 4 mm aside; their crossings; and which were moved."""
    found = rays.crossings(obstacles.index)
    moved = _through_corners(obstacles, rays, found) if rays.leg_count == 1 and len(found.ray) else found.ray[:0]
    if not len(moved):
        return rays, found, moved
    x, y = rays.x.copy(), rays.y.copy()
    normal = np.array([y[0, moved] - y[1, moved], x[1, moved] - x[0, moved]]) / rays.dp.take(moved)
    step = np.where(TIE_BREAK @ normal < 0, -_ASIDE, _ASIDE) * normal
    x[:, moved] += step[0]
    y[:, moved] += step[1]
    rays = replace(rays, x=x, y=y)
    return rays, _replaced(found, moved, select(rays, moved).crossings(obstacles.index)), moved


def _through_corners(obstacles: Obstacles, rays: Rays, found: Crossings) -> Ints:
    near = np.flatnonzero(np.abs(found.along - np.float32(0.5)) > 0.5 - _NEAR_AN_END)
    ray, edge, along = pick(near, found.ray, found.segment, found.along)
    ax, ay, bx, by = pick(edge, obstacles.ax, obstacles.ay, obstacles.bx, obstacles.by)
    (x0, x1), (y0, y1), dp = pick(ray, rays.x, rays.y, rays.dp)
    across = np.abs((x1 - x0) * (by - ay) - (y1 - y0) * (bx - ax)) / dp
    return np.unique(
        ray[np.minimum(along, 1 - along) * across <= _THROUGH + _GROWN * obstacles.drawn.closed.take(edge)]
    )


def _replaced(found: Crossings, moved: Ints, fresh: Crossings) -> Crossings:
    """With `fresh` in the place of the crossings of the `moved` rays. Joining slices is quicker than sorting."""
    starts, ends = (np.searchsorted(found.ray, moved, side).tolist() for side in ("left", "right"))
    own = np.searchsorted(fresh.ray, np.arange(len(moved) + 1)).tolist()
    fresh = replace(fresh, ray=moved.take(fresh.ray))

    def spliced(name: str) -> np.ndarray:
        old, new = getattr(found, name), getattr(fresh, name)
        pieces = [old[: starts[0]]]
        for first, last, end, start in zip(own, own[1:], ends, [*starts[1:], len(old)]):
            pieces += [new[first:last], old[end:start]]
        return np.concatenate(pieces)

    return Crossings(*map(spliced, vars(found)))
