"""Lines in space as (n, 3) arrays of their vertices."""

from __future__ import annotations

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..common.arrays import Floats
from .shapes import parts


def true_length(shape: BaseGeometry) -> float:
    """The length of a shape's lines, along their slope. Shapely's own length is that in plan."""
    lines = (np.asarray(line.coords) for line in parts(shape, "LineString"))
    return float(sum(np.linalg.norm(np.diff(line, axis=0), axis=1).sum() for line in lines))


def spaced(shape: BaseGeometry, step: float, most: int) -> Floats:
    """(n, 2) points in plan along a shape's lines, `step` apart unless a line would get more than `most`."""
    found = [np.empty((0, 2))]
    for line in parts(shape, "LineString"):
        corners = np.asarray(line.coords)[:, :2]
        reached = np.append(0, np.cumsum(np.hypot(*np.diff(corners, axis=0).T)))
        along = np.linspace(0, reached[-1], min(int(reached[-1] / step) + 2, most))
        found.append(np.column_stack([np.interp(along, reached, column) for column in corners.T]))
    return np.concatenate(found)


def with_zeros(points: Floats, values: Floats) -> Floats:
    """The line with a further vertex wherever the values, which are linear between the vertices, change their sign."""
    edge = np.flatnonzero(values[:-1] * values[1:] < 0)
    share = values[edge] / (values[edge] - values[edge + 1])
    return np.insert(points, edge + 1, points[edge] + share[:, None] * (points[edge + 1] - points[edge]), axis=0)


def between_levels(points: Floats, levels: Floats) -> list[Floats]:
    """The line in pieces, none of which passes through one of the sorted elevations.

    An upright piece is one by itself, because overlays in plan lose it.
    """
    for level in levels:
        points = with_zeros(points, points[:, 2] - level)
    storey = np.searchsorted(levels, (points[:-1, 2] + points[1:, 2]) / 2, side="right")
    upright = (points[:-1, :2] == points[1:, :2]).all(axis=1)
    ends = [0, *(np.flatnonzero(np.diff(2 * storey + upright)) + 1), len(points) - 1]
    return [points[start : end + 1] for start, end in zip(ends, ends[1:])]
