"""The diffraction path over the top of all edges in the vertical section (ISO/TR 17534-3:2015, 5.2)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..common.arrays import Bools, Floats, Ints
from ..common.ragged import best_of_runs, join, opens_run, pick, running_total, select, sum_by

# A point that lifts the path by less is no corner. Terrain has countless such points.
_LEAST_LIFT = np.float32(0.0002)
_LEAST_TERRAIN_LIFT = np.float32(0.005)


@dataclass(frozen=True)
class Edges:
    """The edges in the vertical sections of rays, sorted by ray."""

    ray: Ints
    t: Floats
    h: Floats  # above the sight line
    terrain: Bools


@dataclass(frozen=True)
class Spans:
    """Straight pieces of the paths over the top, in no order."""

    ray: Ints
    t0: Floats
    h0: Floats
    t1: Floats
    h1: Floats


@dataclass(frozen=True)
class TopPaths:
    """One row for each ray; lengths in metres."""

    z: Floats  # negative under a clear sight line; -inf without any edge
    dss: Floats
    dsr: Floats
    e: Floats
    offset: Floats  # of the farthest corner from the sight line; 0 where that is clear
    over_terrain: Bools


def top_paths(edges: Edges, dp: Floats, rise: Floats) -> tuple[TopPaths, Edges]:
    """The paths of rays whose receivers lie `rise` above their sources, and their corners in no order."""
    count = len(dp)
    d = np.sqrt(dp.astype(float) ** 2 + rise.astype(float) ** 2)
    spans, corners, highest = _upper_hull(edges)
    offset = np.zeros(count, np.float32)
    offset[highest.ray] = highest.h
    missed = _nearest_misses(select(edges, np.flatnonzero(offset.take(edges.ray) == 0)), dp, rise)
    zero = np.zeros_like(missed.t)
    spans = join(
        [
            spans,
            Spans(missed.ray, zero, zero, missed.t, missed.h),
            Spans(missed.ray, missed.t, missed.h, zero + 1, zero),
        ]
    )
    length = _length(spans.t1.astype(float) - spans.t0, spans.h1.astype(float) - spans.h0, *pick(spans.ray, dp, rise))
    total, dss, dsr = sum_by(spans.ray, length, count), np.zeros(count), np.zeros(count)
    first, last = np.flatnonzero(spans.t0 == 0), np.flatnonzero(spans.t1 == 1)
    dss[spans.ray.take(first)], dsr[spans.ray.take(last)] = length.take(first), length.take(last)
    z = np.maximum(total - d, 0)
    z[missed.ray] *= -1
    z[total == 0] = -np.inf
    over_terrain = np.zeros(count, bool)
    over_terrain[corners.ray[corners.terrain]] = True
    z, dss, dsr, e, offset = np.array([z, dss, dsr, np.maximum(total - dss - dsr, 0), offset * dp / d], np.float32)
    return TopPaths(z, dss, dsr, e, offset, over_terrain), join([corners, missed])


def _length(t: Floats, h: Floats, dp: Floats, rise: Floats) -> Floats:
    return np.sqrt((t * dp) ** 2 + (h + t * rise) ** 2)


def _nearest_misses(edges: Edges, dp: Floats, rise: Floats) -> Edges:
    """Under a clear sight line, the edge with the least path difference (ISO 9613-2:2024, eq. 23)."""
    t, (dp, rise) = edges.t.astype(float), pick(edges.ray, dp, rise)
    straight = np.sqrt(dp.astype(float) ** 2 + rise.astype(float) ** 2)
    path_difference: Floats = _length(t, edges.h, dp, rise) + _length(1 - t, -edges.h, dp, rise) - straight
    return select(edges, best_of_runs(1 / (np.abs(path_difference) + 1e-9), np.flatnonzero(opens_run(edges.ray))))


def _upper_hull(edges: Edges) -> tuple[Spans, Edges, Edges]:
    """The upper hulls of all rays, by Quickhull: their spans, their corners, and each one's highest corner."""
    point = np.flatnonzero(edges.h > 0)
    ray, t, h = pick(point, edges.ray, edges.t, edges.h)
    first, lift, with_terrain = opens_run(ray), h, edges.terrain.any()
    starts = np.flatnonzero(first)
    zero = np.zeros(len(starts), np.float32)
    spans = Spans(ray.take(starts), zero, zero, zero + 1, zero)
    taut, corners = [select(spans, point[:0])], []
    while len(point):
        best = best_of_runs(lift, starts)
        corners.append(point.take(best))
        peak_t, peak_h = pick(best, t, h)
        span = running_total(first) - 1
        after = t > peak_t.take(span)
        span += after * len(best)
        spans = join(
            [
                Spans(spans.ray, spans.t0, spans.h0, peak_t, peak_h),
                Spans(spans.ray, peak_t, peak_h, spans.t1, spans.h1),
            ]
        )
        slope = (spans.h1 - spans.h0) / np.maximum(spans.t1 - spans.t0, np.float32(1e-12))
        lift = h - spans.h0.take(span) - (t - spans.t0.take(span)) * slope.take(span)
        above = lift > (_LEAST_LIFT + _LEAST_TERRAIN_LIFT * edges.terrain.take(point) if with_terrain else _LEAST_LIFT)
        above[best] = False
        kept = np.concatenate([np.flatnonzero(above & ~after), np.flatnonzero(above & after)])
        point, t, h, lift, span = pick(kept, point, t, h, lift, span)
        first, done = opens_run(span), np.ones(len(spans.ray), bool)
        starts = np.flatnonzero(first)
        slack = span.take(starts)
        done[slack] = False
        taut.append(select(spans, np.flatnonzero(done)))
        spans = select(spans, slack)
    corners = corners or [point]
    return join(taut), select(edges, np.concatenate(corners)), select(edges, corners[0])
