"""Surveyed lines made straight. Each tilted metre would be a reflector of its own, too small for the size rule."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from shapely.geometry import LineString

from ..common.arrays import Floats, Ints

# Less than the distance that sources and receivers are to keep, so that none changes sides.
JITTER = 0.04
_LONG_PIECE = 6.0  # between two such, a bend of that size hardly tilts the reflector
_COLLINEAR = 0.001


def without_jitter(line: Floats, fixed: Sequence[int] = ()) -> Floats:
    """The same vertices with their Z, moved in plan onto straight lines. The ends and the `fixed` ones stay."""
    points = np.array(line)
    if len(points) <= 2:
        return points
    corners = np.union1d(_needed(points, np.arange(len(points)), _COLLINEAR), np.array(fixed, np.intp))
    long = np.hypot(*np.diff(points[corners, :2], axis=0).T) > _LONG_PIECE
    pinned = np.flatnonzero(np.concatenate([[True], long[1:] & long[:-1], [True]]) | np.isin(corners, fixed))
    for first, last in zip(pinned, pinned[1:]):
        kept = _needed(points, corners[first : last + 1], JITTER)
        for start, end in zip(kept, kept[1:]):
            run, between = points[end, :2] - points[start, :2], points[start + 1 : end, :2]
            share = (between - points[start, :2]) @ run / max(run @ run, 1e-12)
            between[:] = points[start, :2] + np.maximum.accumulate(share.clip(0, 1))[:, None] * run
    return points


def _needed(points: Floats, among: Ints, tolerance: float) -> Ints:
    """The vertices that Douglas and Peucker keep in plan; Z carries their numbers through GEOS."""
    numbered = LineString(np.column_stack([points[among, :2], among])).simplify(tolerance, preserve_topology=False)
    kept = np.array([z for _, _, z in numbered.coords], np.intp)
    return np.union1d(kept, among[[0, -1]])
