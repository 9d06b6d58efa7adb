"""The points of an obstacle that a lateral path must go round once it has cut that obstacle."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...common.arrays import Bools, Floats, Ints
from ...common.ragged import expand, join, opens_run, pick, select, sums_within_runs
from ...geometry.rays import Rays
from ...obstacles.edges import Obstacles
from .hull import Points, sheet_step

_LONGEST_WALK = 24
_OUTSIDE = np.float32(0.001)


@dataclass(frozen=True)
class Planes:
    """Each path's coordinates (see `hull.py`) and the elevation z + slope * u of its tilted plane."""

    x: Floats
    y: Floats
    east: Floats
    north: Floats
    side: Floats  # 1 left, -1 right
    dp: Floats
    z: Floats
    slope: Floats

    @classmethod
    def beside(cls, rays: Rays) -> Planes:
        """The left planes of straight rays, then the right ones."""
        (x0, x1), (y0, y1), dp = rays.x, rays.y, rays.dp
        east, north, slope = (x1 - x0) / dp, (y1 - y0) / dp, (rays.zr - rays.zs) / dp
        return join([cls(x0, y0, east, north, np.full_like(dp, side), dp, rays.zs, slope) for side in (1, -1)])

    def to_plan(self, u: Floats, h: Floats) -> tuple[Floats, Floats]:
        left = h * self.side
        return self.x + u * self.east - left * self.north, self.y + u * self.north + left * self.east

    def from_plan(self, hull: Ints, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        x, y = x - self.x.take(hull), y - self.y.take(hull)
        east, north = pick(hull, self.east, self.north)
        return x * east + y * north, (y * east - x * north) * self.side.take(hull)


@dataclass(frozen=True)
class Hits:
    """Places where paths cut edges. Outside the leg that cuts, normal · (u, h) exceeds `offset`."""

    hull: Ints
    edge: Ints
    entering: Bools
    u: Floats
    h: Floats
    sheet: Ints
    normal_u: Floats
    normal_h: Floats
    offset: Floats


def points_in_the_way(obstacles: Obstacles, planes: Planes, hits: Hits) -> tuple[Points, Ints]:
    """The points that the paths must go round, in no order, and the paths whose source or receiver is shut in."""
    chain = obstacles.chain.take(hits.edge)
    z, slope = pick(hits.hull, planes.z, planes.slope)
    plain = z + slope * hits.u + np.abs(slope) * obstacles.diagonal.take(chain) < obstacles.lowest_top.take(chain)
    concave = np.flatnonzero(plain & ~obstacles.convex.take(chain))
    plain[concave] = ~_may_hold_an_end(obstacles, chain.take(concave), select(planes, hits.hull.take(concave)))
    # A path that enters a plain ring leaves it again, and once is enough.
    once = np.flatnonzero(plain & (hits.entering | ~obstacles.closed.take(chain)))
    results = [_corners(obstacles, planes, select(hits, once), chain.take(once))]
    if not plain.all():
        results.append(_walk(obstacles, planes, select(hits, np.flatnonzero(~plain))))
    return join([points for points, _ in results]), np.concatenate([shut_in for _, shut_in in results])


def _may_hold_an_end(obstacles: Obstacles, chain: Ints, planes: Planes) -> Bools:
    west, east, south, north = pick(chain, obstacles.west, obstacles.east, obstacles.south, obstacles.north)
    source, receiver = (
        (x >= west) & (x <= east) & (y >= south) & (y <= north)
        for x, y in ((planes.x, planes.y), planes.to_plan(planes.dp, np.zeros_like(planes.dp)))
    )
    return source | receiver


def _corners(obstacles: Obstacles, planes: Planes, hits: Hits, chain: Ints) -> tuple[Points, Ints]:
    """The corners outside the leg, for chains wholly above the plane that have neither end of the path in a yard."""
    hit, corner = expand(*pick(chain, obstacles.corner_start, obstacles.corner_count))
    hull = hits.hull.take(hit)
    u, h = planes.from_plan(hull, *pick(corner, obstacles.corner_x, obstacles.corner_y))
    outside = u * hits.normal_u.take(hit) + h * hits.normal_h.take(hit) > (hits.offset + _OUTSIDE).take(hit)
    hit, hull, u, h = pick(np.flatnonzero(outside), hit, hull, u, h)
    points = Points(hull, u, h, hits.sheet.take(hit))
    turning = np.flatnonzero((h <= 0) | (points.sheet != 0))
    if not len(turning):
        return points, turning
    from_u, from_h, from_sheet = pick(hit.take(turning), hits.u, hits.h, hits.sheet)
    step, between = sheet_step(from_u, from_h, u.take(turning), h.take(turning), planes.dp.take(hull.take(turning)))
    points.sheet[turning] += step
    kept = np.ones(len(u), bool)
    kept[turning[between]] = False
    shut_in = turning[(between & (from_sheet != 0)) | (np.abs(from_sheet + step) > 1)]
    return select(points, np.flatnonzero(kept)), hull.take(shut_in)


def _walk(obstacles: Obstacles, planes: Planes, hits: Hits) -> tuple[Points, Ints]:
    """Follow a chain both ways from each hit, until it sinks below the plane or crosses the sight line."""
    chain = obstacles.chain.take(hits.edge)
    start, count, closed = pick(chain, obstacles.chain_start, obstacles.chain_count, obstacles.closed)
    place = hits.edge - start
    steps = np.concatenate([count - place * ~closed, np.where(closed, count, place + 1)])
    walk, step = expand(0, np.minimum(steps, _LONGEST_WALK))
    backwards = walk >= len(chain)
    hit = walk - backwards * len(chain)
    edge = start.take(hit) + (place.take(hit) + step * (1 - 2 * backwards)) % count.take(hit)
    hull, first = hits.hull.take(hit), opens_run(walk)
    x, y, top = obstacles.ends.take(edge + backwards * len(obstacles.chain), axis=1)
    u, h = planes.from_plan(hull, x, y)
    z, slope, dp = pick(hull, planes.z, planes.slope, planes.dp)
    above = top - z - slope * u
    hit_u, hit_h, opening = np.tile(hits.u, 2), np.tile(hits.h, 2), np.flatnonzero(first)
    # Where the sight line passes through a vertex, that vertex belongs to both sides.
    at_vertex = (np.abs(h.take(opening)) < _OUTSIDE) & (hit_h > 0) & (hit_h < _OUTSIDE)
    h[opening[at_vertex]] = hit_h[at_vertex]
    from_u, from_h = np.roll(u, 1), np.roll(h, 1)
    from_u[opening], from_h[opening] = hit_u, hit_h
    sunk = above <= 0
    # Where an edge passes through the plane, the section has a corner of its own.
    cut = np.flatnonzero(sunk)
    other_x, other_y, other_top = obstacles.ends.take(
        edge.take(cut) + ~backwards.take(cut) * len(obstacles.chain), axis=1
    )
    other_u, other_h = planes.from_plan(hull.take(cut), other_x, other_y)
    other_above = np.maximum(other_top - z.take(cut) - slope.take(cut) * other_u, np.float32(1e-9))
    share = above.take(cut) / (above.take(cut) - other_above)
    u[cut] += share * (other_u - u.take(cut))
    h[cut] += share * (other_h - h.take(cut))
    change, between = sheet_step(from_u, from_h, u, h, dp)
    sheet = (hits.sheet.take(hit) + sums_within_runs(change, walk)).astype(np.int8)
    stops = sunk | between
    reached = sums_within_runs(stops, walk) == stops
    shut_in = reached & ((between & (sheet != 0)) | (np.abs(sheet) > 1))
    return select(Points(hull, u, h, sheet), np.flatnonzero(reached & ~between)), hull[shut_in]
