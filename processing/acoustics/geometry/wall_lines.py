"""From walls as they are surveyed or drawn to walls without jitter and without slits."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from shapely.geometry import LineString, Point
from shapely.geometry.base import BaseGeometry
from shapely.ops import nearest_points

from ..arrays import Floats, Ints
from ..progress import Check
from .footprints import GAP
from .shapes import ShapeIndex

# Less than the distance that sources and receivers are to keep, so that none changes sides.
_JITTER = 0.04
_LONG_PIECE = 6.0  # between two such, a bend of that size hardly tilts the mirror
_COLLINEAR = 0.001
_OVERSHOOT = 0.002
_ALONG_FACADE = 0.5  # a wall that stays at a building for so long is drawn on it


def tidy_walls(tops: Sequence[LineString], footprints: Sequence[BaseGeometry], check: Check) -> list[LineString]:
    """In the same order, and with their elevations."""
    if not tops:
        return []
    index, straight = ShapeIndex([*tops, *footprints]), []
    for top in tops:
        check()
        reach = top.buffer(GAP, 1)
        near = (footprints[n - len(tops)] for n in index.near(reach) if n >= len(tops))
        on_facade = any(reach.intersection(footprint.boundary).length > _ALONG_FACADE for footprint in near)
        straight.append(top if on_facade else _without_jitter(top))
    shapes, joined = [*straight, *footprints], []
    for number, top in enumerate(straight):
        check()
        points = np.asarray(top.coords)
        for _ in range(2):
            points = points[::-1]
            near = (shapes[n] for n in index.near(Point(points[-1]).buffer(2 * GAP, 1)) if n != number)
            points = _joined(points, [*near, *([Point(points[0])] if top.length > 20 * GAP else [])])
        joined.append(LineString(points))
    return joined


def _without_jitter(top: LineString) -> LineString:
    """Each tilted metre of a surveyed wall would be a mirror of its own, and too small for the size rule."""
    points = np.array(top.coords)
    corners = _needed(points, np.arange(len(points)), _COLLINEAR)
    long = np.hypot(*np.diff(points[corners, :2], axis=0).T) > _LONG_PIECE
    pinned = np.flatnonzero(np.concatenate([[True], long[1:] & long[:-1], [True]]))
    for first, last in zip(pinned, pinned[1:]):
        kept = _needed(points, corners[first : last + 1], _JITTER)
        for start, end in zip(kept, kept[1:]):
            run, between = points[end, :2] - points[start, :2], points[start + 1 : end, :2]
            share = (between - points[start, :2]) @ run / max(run @ run, 1e-12)
            between[:] = points[start, :2] + np.maximum.accumulate(share.clip(0, 1))[:, None] * run
    return LineString(points)


def _needed(points: Floats, among: Ints, tolerance: float) -> Ints:
    """The vertices that Douglas and Peucker keep in plan; Z carries their numbers through GEOS."""
    numbered = LineString(np.column_stack([points[among, :2], among])).simplify(tolerance, preserve_topology=False)
    kept = np.array([z for _, _, z in numbered.coords], np.intp)
    return np.union1d(kept, among[[0, -1]])


def _joined(points: Floats, others: list[BaseGeometry]) -> Floats:
    """The line with its end led across a slit to the nearest of the others."""
    end = Point(points[-1])
    gaps = [end.distance(other) for other in others]
    if not gaps or not 1e-9 < min(gaps) <= GAP:
        return points
    way = np.array(nearest_points(others[int(np.argmin(gaps))], end)[0].coords[0][:2]) - points[-1, :2]
    return np.vstack([points, points[-1] + np.append(way * (1 + _OVERSHOOT / min(gaps)), 0)])
