"""Lateral diffraction paths by the rubber-band rule (ISO/TR 17534-3:2015, 5.2).

A path starts as the convex hull of the obstacles that block the sight line, in the plane that tilts with that line.
It grows round every obstacle that it then cuts, until it cuts none or is too far out. `hull` numbers the paths.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...common.arrays import Bools, Floats, Ints
from ...common.ragged import closes_run, join, opens_run, pick, run_starts, running_total, select, sum_by
from ...geometry.rays import Rays
from ...geometry.segment_index import Crossings
from ...obstacles.edges import Obstacles
from .corners import Hits, Planes, points_in_the_way
from .hull import Points, off_the_axis, wrap
from .shared_hulls import shared_hulls

# Paths are tested this far outside their corners, which finds the obstacles that touch there.
_CLEARANCE = np.float32(0.01)
# The tested legs overlap by this much, or a wall through their very joint would cut neither.
_OVERLAP = np.float32(0.003)
# A path that merely grazes its obstacle gets a corner this far out, so that it too is tested.
_GRAZING = np.float32(0.002)


@dataclass(frozen=True)
class LateralSearch:
    """Which lateral paths to look for; a row for each ray."""

    origin: Ints  # the same for the many rays from one point source, else -1
    longest: Floats  # (2, n): the largest z of interest on the left and the right; inf for all, negative for none


@dataclass(frozen=True)
class LateralPaths:
    """The path difference z and the distance e between the edges, as (2, n) for left and right."""

    z: Floats  # inf where there is no path
    e: Floats


def lateral_paths(
    obstacles: Obstacles, rays: Rays, blockers: Crossings, reach: Floats, search: LateralSearch
) -> tuple[LateralPaths, Points]:
    """The paths that stay within `reach` of the sight lines, and their corners; hull n + i is right of ray i."""
    count = len(rays)
    planes, reach, longest = Planes.beside(rays), np.tile(reach, 2), search.longest.ravel()
    lost, general, finished = longest < 0, longest >= 0, []
    higher_end = np.maximum(rays.zs, rays.zr)
    # The few paths of a sample have too little in common to repay the sharing.
    shared = (search.origin >= 0) & np.isposinf(search.longest).all(axis=0)
    if shared.any():
        top = obstacles.blocks.lowest_top.take(obstacles.blocks.of_edge.take(blockers.segment))
        shared[blockers.ray[top <= higher_end.take(blockers.ray)]] = False
    if shared.any():
        hull = np.flatnonzero(np.tile(shared, 2))
        first = np.flatnonzero(shared.take(blockers.ray) & obstacles.enters(blockers))
        left, edge = (
            (running_total(shared) - 1).take(blockers.ray.take(first)),
            np.tile(blockers.segment.take(first), 2),
        )
        blocked = np.concatenate([left, left + len(hull) // 2])
        corners, lost[hull], general[hull] = shared_hulls(
            obstacles, select(planes, hull), blocked, edge, *pick(hull, reach, np.tile(search.origin, 2))
        )
        finished.append(replace(corners, hull=hull.take(corners.hull)))
    hits = _first_hits(blockers, planes, general.reshape(2, count))
    corners = join([*finished, _grow_hull(obstacles, planes, hits, reach, longest, lost)])
    z, e = _measure(corners, planes)
    lost |= np.bincount(corners.hull, minlength=len(lost)) == 0
    z[lost | (z > longest)] = np.inf
    return LateralPaths(*np.array([z, e], np.float32).reshape(2, 2, count)), corners


def _grow_hull(obstacles: Obstacles, planes: Planes, hits: Hits, reach: Floats, longest: Floats, lost: Bools) -> Points:
    """The corners of the free paths; those without a path are marked in `lost`."""
    corners = Points(hits.hull[:0], hits.u[:0], hits.u[:0], hits.sheet[:0])
    finished: list[Points] = []
    z = np.full(len(lost), -1.0)
    while True:
        found, shut_in = points_in_the_way(obstacles, planes, hits)
        if not finished:
            found = join([found, _grazing_corners(hits, found, len(lost))])
        lost[shut_in] = True
        lost[found.hull[np.abs(found.h) > reach.take(found.hull)]] = True
        found = off_the_axis(select(found, np.flatnonzero(~lost.take(found.hull))), planes.dp)
        growing = np.zeros(len(lost), bool)
        growing[found.hull] = True
        still = growing.take(corners.hull)
        finished.append(select(corners, np.flatnonzero(~still & ~lost.take(corners.hull))))
        if not len(found.hull):
            return join(finished)
        old = select(corners, np.flatnonzero(still))
        points = join([old, found])
        order = np.argsort(points.hull, kind="stable")
        chosen = order.take(wrap(select(points, order), planes.dp))
        corners = select(points, chosen)
        before, z = z, _measure(corners, planes)[0]
        # Paths only grow: one that is too long stays so, and one that has not grown is finished.
        lost |= z > longest
        complete = ((z <= before) | lost).take(corners.hull)
        finished.append(select(corners, np.flatnonzero(complete & ~lost.take(corners.hull))))
        corners, chosen = select(corners, np.flatnonzero(~complete)), chosen[~complete]
        hits = _hits(obstacles, planes, corners, *_new_legs(corners, chosen, old))


def _grazing_corners(hits: Hits, found: Points, count: int) -> Points:
    bent = np.zeros(count, bool)
    bent[found.hull[(found.h >= _GRAZING) | (found.sheet != 0)]] = True
    hit = np.flatnonzero(~bent.take(hits.hull))
    hull, u, sheet = pick(hit[np.unique(hits.hull.take(hit), return_index=True)[1]], hits.hull, hits.u, hits.sheet)
    return Points(hull, u, np.full_like(u, _GRAZING), sheet)


def _first_hits(blockers: Crossings, planes: Planes, wanted: Bools) -> Hits:
    """Where the sight lines cut obstacles, for the paths that are `wanted`, as (2, n)."""
    side, crossing = np.nonzero(wanted.take(blockers.ray, axis=1))
    ray, edge, entering, t = pick(crossing, blockers.ray, blockers.segment, blockers.entering, blockers.t)
    hull = ray + side * wanted.shape[1]
    u, zero = t * planes.dp.take(hull), np.zeros_like(t)
    return Hits(hull, edge, entering, u, zero + np.float32(1e-6), zero.astype(np.int8), zero, zero + 1, zero)


def _new_legs(corners: Points, chosen: Ints, old: Points) -> tuple[Ints, Ints]:
    """The corners with an untested leg before them, and the last ones with an untested leg to the receiver."""
    was_first, was_last = (
        np.append(ends(old.hull), False).take(chosen, mode="clip") for ends in (opens_run, closes_run)
    )
    first = opens_run(corners.hull)
    follows = (chosen == np.roll(chosen, 1) + 1) & (chosen < len(old.hull))
    return np.flatnonzero(~((first & was_first) | (~first & follows))), np.flatnonzero(
        closes_run(corners.hull) & ~was_last
    )


def _hits(obstacles: Obstacles, planes: Planes, corners: Points, to_corner: Ints, to_receiver: Ints) -> Hits:
    """Where the new legs cut obstacles that rise above the plane."""
    inner, last = ~opens_run(corners.hull), closes_run(corners.hull)
    u, h, dp = corners.u, corners.h, planes.dp.take(corners.hull)
    in_u, in_h = _unit(u - np.roll(u, 1) * inner, h - np.roll(h, 1) * inner)
    out_u, out_h = _unit(np.roll(u, -1) * ~last + dp * last - u, np.roll(h, -1) * ~last - h)
    away_u, away_h = _unit(in_u - out_u - in_h - out_h, in_h - out_h + in_u + out_u)
    wide_u, wide_h = u + _CLEARANCE * away_u, h + _CLEARANCE * away_h

    def per_leg(before_corner: Floats, before_receiver: Floats) -> Floats:
        return np.concatenate([before_corner.take(to_corner), before_receiver.take(to_receiver)])

    corner = np.concatenate([to_corner, to_receiver])
    hull = corners.hull.take(corner)
    u0, h0 = per_leg(np.roll(wide_u, 1) * inner, wide_u), per_leg(np.roll(wide_h, 1) * inner, wide_h)
    u1, h1 = per_leg(wide_u + _OVERLAP * in_u, dp), per_leg(wide_h + _OVERLAP * in_h, np.zeros_like(h))
    frames = select(planes, hull)
    cuts = obstacles.index.crossings(*frames.to_plan(u0, h0), *frames.to_plan(u1, h1))
    leg = cuts.ray
    at_u = u0.take(leg) + cuts.t * (u1 - u0).take(leg)
    solid = np.flatnonzero(obstacles.top(cuts.segment, cuts.along) > frames.z.take(leg) + frames.slope.take(leg) * at_u)
    leg, edge, entering, t, at_u = pick(solid, leg, cuts.segment, cuts.entering, cuts.t, at_u)
    at_h = h0.take(leg) + t * (h1 - h0).take(leg)
    sheets = per_leg(corners.sheet + np.roll(corners.sheet, 1) * inner, corners.sheet)
    past_an_end = (at_u > frames.dp.take(leg)).astype(np.int8) - (at_u < 0)
    sheet = np.where(sheets.take(leg), np.sign(sheets).take(leg), past_an_end) * (at_h <= 0)
    normal_u, normal_h = -per_leg(in_h, out_h), per_leg(in_u, out_u)
    offset = normal_u * u.take(corner) + normal_h * h.take(corner)
    return Hits(hull.take(leg), edge, entering, at_u, at_h, sheet, *pick(leg, normal_u, normal_h, offset))


def _unit(u: Floats, h: Floats) -> tuple[Floats, Floats]:
    length = np.sqrt(u * u + h * h) + np.float32(1e-20)
    return u / length, h / length


def _measure(corners: Points, planes: Planes) -> tuple[Floats, Floats]:
    """The path difference z and the distance e between the first and last corner, in the tilted plane."""
    count = len(planes.dp)
    stretch = np.sqrt(1 + planes.slope.astype(float) ** 2)
    d = planes.dp * stretch
    u, h = corners.u * stretch.take(corners.hull), corners.h.astype(float)
    between = np.sqrt(np.diff(u, prepend=0) ** 2 + np.diff(h, prepend=0) ** 2) * ~opens_run(corners.hull)
    e = sum_by(corners.hull, between, count)
    first, last = run_starts(corners.hull), np.flatnonzero(closes_run(corners.hull))
    hull = corners.hull.take(first)
    z, d = np.zeros(count), d.take(hull)
    dss, dsr = np.sqrt(u.take(first) ** 2 + h.take(first) ** 2), np.sqrt((d - u.take(last)) ** 2 + h.take(last) ** 2)
    z[hull] = dss + e.take(hull) + dsr - d
    return z, e
