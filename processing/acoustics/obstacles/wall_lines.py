"""From walls as they are surveyed or drawn to walls without jitter and without slits."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from shapely.geometry import LineString, Point
from shapely.geometry.base import BaseGeometry
from shapely.ops import nearest_points

from ..common.arrays import Floats
from ..common.feedback import Feedback
from ..geometry.jitter import without_jitter
from ..geometry.shapes import ShapeIndex
from .footprints import GAP

_OVERSHOOT = 0.002
_ALONG_FACADE = 0.5  # a wall that stays at a building for so long is drawn on it


def tidy_walls(
    tops: Sequence[LineString], footprints: Sequence[BaseGeometry], feedback: Feedback
) -> tuple[list[LineString], list[float]]:
    """The walls' tops, straightened and led on to near obstacles, and how far straightening has moved each."""
    if not tops:
        return [], []
    index, straight, shifts = ShapeIndex([*tops, *footprints]), [], []
    for top in tops:
        feedback.check()
        reach = top.buffer(GAP, 1)
        near = (footprints[n - len(tops)] for n in index.near(reach) if n >= len(tops))
        on_facade = any(reach.intersection(footprint.boundary).length > _ALONG_FACADE for footprint in near)
        drawn = np.asarray(top.coords)
        points = drawn if on_facade else without_jitter(drawn)
        straight.append(LineString(points))
        shifts.append(float(np.hypot(*(points - drawn)[:, :2].T).max()))
    shapes, joined = [*straight, *footprints], []
    for number, top in enumerate(straight):
        feedback.check()
        points = np.asarray(top.coords)
        for _ in range(2):
            points = points[::-1]
            near = (shapes[n] for n in index.near(Point(points[-1]).buffer(2 * GAP, 1)) if n != number)
            points = _joined(points, [*near, *([Point(points[0])] if top.length > 20 * GAP else [])])
        joined.append(LineString(points))
    return joined, shifts


def _joined(points: Floats, others: list[BaseGeometry]) -> Floats:
    """The line with its end led across a slit to the nearest of the others."""
    end = Point(points[-1])
    gaps = [end.distance(other) for other in others]
    if not gaps or not 1e-9 < min(gaps) <= GAP:
        return points
    way = np.array(nearest_points(others[int(np.argmin(gaps))], end)[0].coords[0][:2]) - points[-1, :2]
    return np.vstack([points, points[-1] + np.append(way * (1 + _OVERSHOOT / min(gaps)), 0)])
