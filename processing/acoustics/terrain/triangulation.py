"""A terrain of triangles between contours and break lines."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..common.arrays import Bools, Floats, Ints
from ..common.feedback import NO_FEEDBACK, Feedback
from ..common.messages import InputError, tr
from .break_lines import LineMesh
from .delaunay import FRAME
from .surface import Terrain
from .triangle_search import Outline, TriangleSearch, twin_edges

MAX_VERTICES = 500_000
MAX_SIZE = 1_000_000.0
_ON_OUTLINE = 0.01
_CONTRADICTION = 0.1
_LEAST_BEND = 1e-7  # change of slope
_ROUNDING = 1e-8  # metres, of UTM coordinates


class NoAreaError(InputError):
    """The lines lie on one straight line."""


class TriangleTerrain(Terrain):
    """A terrain triangulated between `lines`, each (n, 3), which are kept as edges. It covers their convex hull.

    Lines may touch, overlap and cross. Where they then differ in elevation the terrain takes the middle,
    and `contradictions` lists the places as (x, y, difference), the worst first.
    """

    def __init__(self, lines: Sequence[Floats], feedback: Feedback = NO_FEEDBACK) -> None:
        lines = [np.asarray(line, float) for line in lines if len(line)]
        low, high = _bounds(lines)
        self._origin = np.append((low + high) / 2, 0.0)
        mesh = LineMesh([line - self._origin for line in lines], feedback)
        vertices, triangles = mesh.vertices(), mesh.triangles()
        self._inner = triangles.min(axis=1) >= FRAME
        if not self._inner.any():
            raise _no_area()
        twins = twin_edges(triangles)
        self._search = TriangleSearch(vertices[:, :2], triangles, twins, 0.5 * (high - low) + 1.0)
        self._planes = _planes(vertices[triangles])

        edges = np.flatnonzero(self._inner.repeat(3))
        shared = self._inner[twins[edges] // 3]
        self._outline = Outline(vertices[_corners(triangles, edges[~shared])[:, :2]])
        edges = edges[shared & (edges < twins[edges])]
        near, far = vertices[_corners(triangles, edges)], vertices[_corners(triangles, twins[edges])[:, 2]]
        self._ridges = near[_is_convex(near[:, 0], near[:, 1], near[:, 2], far), :2] + self._origin

        difference = mesh.disagreement()
        worst = np.argsort(-difference)[: np.count_nonzero(difference > _CONTRADICTION)]
        self.contradictions = np.column_stack([vertices[worst, :2] + self._origin[:2], difference[worst]])

    def elevation(self, x: Floats, y: Floats) -> Floats:
        shape, x, y, triangle = self._find(x, y)
        east, north, level, lowest, highest = self._planes.take(triangle, axis=1)
        z = np.clip(east * x + north * y + level, lowest, highest)
        outside = np.flatnonzero(~self._inner.take(triangle))
        z[outside] = self._outline.nearest(x[outside], y[outside])[1]
        return z.reshape(shape)

    def covers(self, x: Floats, y: Floats) -> Bools:
        shape, x, y, triangle = self._find(x, y)
        covered = self._inner.take(triangle)
        outside = np.flatnonzero(~covered)
        covered[outside] = self._outline.nearest(x[outside], y[outside])[0] <= _ON_OUTLINE
        return covered.reshape(shape)

    def ridges(self) -> Floats:
        return self._ridges

    def _find(self, x: Floats, y: Floats) -> tuple[tuple[int, ...], Floats, Floats, Ints]:
        east, north = np.broadcast_arrays(np.asarray(x, float), np.asarray(y, float))
        x, y = east.ravel() - self._origin[0], north.ravel() - self._origin[1]
        return east.shape, x, y, self._search.triangle_at(x, y)


def _bounds(lines: Sequence[Floats]) -> tuple[Floats, Floats]:
    if not lines:
        raise _no_area()
    points = np.concatenate(lines)
    if len(points) > MAX_VERTICES:
        raise InputError(
            tr(
                "The terrain lines have {count} vertices in the area needed; the limit is {limit}. "
                "Simplify them, or use a raster terrain."
            ).format(count=len(points), limit=MAX_VERTICES)
        )
    if not np.isfinite(points).all():
        raise InputError(tr("A vertex of the terrain lines has no position or no elevation. Correct it."))
    low, high = points[:, :2].min(axis=0), points[:, :2].max(axis=0)
    if (high - low).max() > MAX_SIZE:
        raise InputError(tr("The terrain lines span more than 1000 km. Check their CRS and delete stray vertices."))
    return low, high


def _no_area() -> NoAreaError:
    return NoAreaError(
        tr("The terrain lines enclose no area. Add lines, so that all sources and receivers lie between them.")
    )


def _planes(corners: Floats) -> Floats:
    """Per triangle: the slopes to the east and north, the elevation at the origin, the lowest and the highest."""
    a, z = corners[:, 0], corners[..., 2]
    nx, ny, nz = np.cross(corners[:, 1] - a, corners[:, 2] - a).T
    east, north = (np.divide(-n, nz, out=np.zeros(len(nz)), where=nz > 0) for n in (nx, ny))
    return np.array([east, north, a[:, 2] - east * a[:, 0] - north * a[:, 1], z.min(axis=1), z.max(axis=1)])


def _corners(triangles: Ints, edges: Ints) -> Ints:
    """Each edge's start and end, and the corner opposite."""
    return triangles[edges[:, None] // 3, (edges[:, None] + np.arange(3)) % 3]


def _is_convex(a: Floats, b: Floats, left: Floats, right: Floats) -> Bools:
    """Whether the ground bends down across the edge a-b by more than rounding explains."""
    along = (b - a) / np.linalg.norm((b - a)[:, :2], axis=1, keepdims=True)
    bend, doubt = np.zeros(len(a)), np.full(len(a), _LEAST_BEND)
    for corner in (left - a, right - a):
        distance = np.maximum(np.abs(along[:, 0] * corner[:, 1] - along[:, 1] * corner[:, 0]), _ROUNDING)
        rise = corner[:, 2] - along[:, 2] * (along[:, :2] * corner[:, :2]).sum(axis=1)
        bend -= rise / distance
        doubt += _ROUNDING / distance
    return bend > doubt
