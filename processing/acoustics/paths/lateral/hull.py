"""The convex hull that a lateral path forms round a set of points.

A path has its own plane: the source at (0, 0), the receiver at (dp, 0), and h positive on the path's side.
Out of a yard it winds round its end, so each point lies on a sheet: 0 for h > 0, -1 where an obstacle has led from
there round the back of the source, and 1 round the back of the receiver.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...common.arrays import Bools, Floats, Ints
from ...common.ragged import best_of_runs, pick, run_starts

_LEAST_BEND = np.float32(0.0005)


@dataclass(frozen=True)
class Points:
    """Points in the planes of lateral paths, sorted by path."""

    hull: Ints
    u: Floats
    h: Floats
    sheet: Ints


def sheet_step(u0: Floats, h0: Floats, u1: Floats, h1: Floats, dp: Floats) -> tuple[Ints, Bools]:
    """How the sheet changes along a straight step, and whether the step crosses between source and receiver."""
    down = (h0 > 0).astype(np.int8) - (h1 > 0)
    at = u0 + (u1 - u0) * h0 / (h0 - h1 + (h0 == h1))
    outside = (at > dp).astype(np.int8) - (at < 0)
    return down * outside, (down != 0) & (outside == 0)


def off_the_axis(points: Points, dp: Floats) -> Points:
    """Points straight behind the source or the receiver moved a little into their sheets, where `wrap` sees them."""
    on_axis = (np.abs(points.h) < 2 * _LEAST_BEND) & ((points.u < 0) | (points.u > dp.take(points.hull)))
    points.h[on_axis] = np.where(points.sheet[on_axis], -2, 2) * _LEAST_BEND
    return points


def wrap(points: Points, dp: Floats) -> Ints:
    """The positions of the paths' corners in `points`, in order from each source, by gift wrapping."""
    point, hull, u, h, sheet = np.arange(len(points.u)), points.hull, points.u, points.h, points.sheet
    winding = bool(sheet.any())
    at_u, at_h, at_sheet = np.zeros_like(dp), np.zeros_like(dp), np.zeros(len(dp), np.int8)
    # The next corner lies farthest to the left of the line to the pivot: the receiver, or on sheet -1 the source.
    to_u, to_h = dp.copy(), np.zeros_like(dp)
    if winding:
        behind = hull[sheet < 0]
        at_sheet[behind], to_u[behind] = -1, -1
    least = _LEAST_BEND * np.abs(to_u)
    rounds = []
    while len(point):
        wu, wh = u - at_u.take(hull), h - at_h.take(hull)
        vu, vh = pick(hull, to_u, to_h)
        left, ahead = vu * wh - vh * wu, vu * wu + vh * wh
        kept = usable = left > least.take(hull)
        if winding:
            step = sheet - at_sheet.take(hull)
            usable = usable & (step >= 0) & (step <= 1)
            kept = usable | (step > 0)
        angle = 1.001 - ahead / (np.abs(ahead) + np.abs(left) + np.float32(1e-20))
        point, hull, u, h, sheet, angle = pick(np.flatnonzero(kept), point, hull, u, h, sheet, angle * usable)
        best = best_of_runs(angle, run_starts(hull))
        if winding:
            best = best[angle.take(best) > 0]
        moved, new_u, new_h = pick(best, hull, u, h)
        rounds.append((moved, point.take(best)))
        pivot = dp.take(moved)
        if winding:
            at_sheet[moved] = sheet.take(best)
            pivot *= sheet.take(best) >= 0
            going = np.zeros(len(dp), bool)
            going[moved] = True
            point, hull, u, h, sheet = pick(np.flatnonzero(going.take(hull)), point, hull, u, h, sheet)
        at_u[moved], at_h[moved], to_u[moved], to_h[moved] = new_u, new_h, pivot - new_u, -new_h
        least[moved] = _LEAST_BEND * (np.abs(pivot - new_u) + np.abs(new_h))
    counts = np.zeros(len(dp), np.intp)
    for number, (moved, _) in enumerate(rounds):
        counts[moved] = number + 1
    starts, corners = np.cumsum(counts) - counts, np.empty(counts.sum(), np.intp)
    for number, (moved, chosen) in enumerate(rounds):
        corners[starts.take(moved) + number] = chosen
    return corners
