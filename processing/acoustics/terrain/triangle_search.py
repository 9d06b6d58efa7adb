"""For many points at once: the triangle that holds each, and the nearest point of an outline."""

from __future__ import annotations

import numpy as np

from ..common.arrays import Floats, Ints
from ..common.ragged import expand

_ON_EDGE = 1e-8
_CELLS_PER_TRIANGLE = 4
_LEAST_CELLS = 20_000
_GREEDY_STEPS = 30
_TESTS_AT_ONCE = 500_000


def twin_edges(triangles: Ints) -> Ints:
    """For each edge, its number in the neighbouring triangle. Edge 3t + k starts at corner k of triangle t."""
    start, end = triangles.ravel().astype(np.int64), np.roll(triangles, -1, axis=1).ravel().astype(np.int64)
    keys, wanted = (start << 32) + end, (end << 32) + start
    order = np.argsort(keys)
    found = order[np.minimum(np.searchsorted(keys[order], wanted), len(keys) - 1)]
    return np.where(keys[found] == wanted, found, -1)


class TriangleSearch:
    """Walks from triangle to triangle, starting from a grid. The triangles cover far more than ±`half_size`."""

    def __init__(self, xy: Floats, triangles: Ints, twins: Ints, half_size: Floats) -> None:
        a, b = xy[triangles.T], xy[np.roll(triangles, -1, axis=1).T]
        along = (b - a) / np.linalg.norm(b - a, axis=2, keepdims=True)
        near = np.where(np.abs(a).sum(axis=2, keepdims=True) < np.abs(b).sum(axis=2, keepdims=True), a, b)
        # Each edge's distance function, positive inside: (3 edges, triangles).
        self._nx, self._ny = np.ascontiguousarray(-along[..., 1]), np.ascontiguousarray(along[..., 0])
        self._offset = -(self._nx * near[..., 0] + self._ny * near[..., 1])
        self._beyond, self._half_size = twins // 3, half_size
        self._starts: Ints = np.zeros((1, 1), np.int32)
        while self._starts.size * 2 < max(_LEAST_CELLS, _CELLS_PER_TRIANGLE * len(triangles)):
            finer = self._starts.repeat(2, axis=int(np.argmax(half_size / self._starts.shape)))
            x, y = (((np.arange(n) + 0.5) * 2 / n - 1) * half for n, half in zip(finer.shape, half_size))
            found = self._walk(x.repeat(len(y)), np.tile(y, len(x)), finer.ravel())
            self._starts = found.reshape(finer.shape)

    def triangle_at(self, x: Floats, y: Floats) -> Ints:
        """The triangle at each point. Points beyond ±`half_size` count as lying on that border."""
        (columns, rows), (width, height) = self._starts.shape, self._half_size
        x, y = np.clip(x, -width, width), np.clip(y, -height, height)
        column = np.minimum(((x + width) * (columns / 2 / width)).astype(np.intp), columns - 1)
        row = np.minimum(((y + height) * (rows / 2 / height)).astype(np.intp), rows - 1)
        return self._walk(x, y, self._starts.take(column * rows + row))

    def _walk(self, x: Floats, y: Floats, found: Ints) -> Ints:
        walking, at = np.arange(len(x)), found
        steps, generator = 0, None
        while len(walking):
            inside = self._nx.take(at, axis=1) * x + self._ny.take(at, axis=1) * y + self._offset.take(at, axis=1)
            on = np.flatnonzero(inside.min(axis=0) < -_ON_EDGE)
            walking, x, y, inside = walking.take(on), x.take(on), y.take(on), inside.take(on, axis=1)
            steps += 1
            if steps > _GREEDY_STEPS:  # always leaving by the farthest edge can lead in a circle
                generator = generator or np.random.default_rng(0)
                inside = (inside < -_ON_EDGE) * (generator.random(inside.shape) - 1)
            at = found[walking] = self._beyond.take(3 * at.take(on) + inside.argmin(axis=0))
        return found


class Outline:
    """Edges (n, 2, 3) round the origin, in groups with a bounding circle each."""

    def __init__(self, edges: Floats) -> None:
        middle = edges.mean(axis=1)
        edges = edges[np.argsort(np.arctan2(middle[:, 1], middle[:, 0]))]
        self._size = int(len(edges) ** 0.5)
        edges = np.concatenate([edges, edges[-1:].repeat(-len(edges) % self._size, axis=0)])
        self._start, self._along = edges[:, 0].T.copy(), (edges[:, 1] - edges[:, 0]).T.copy()
        corners = (edges[..., 0] + 1j * edges[..., 1]).reshape(-1, 2 * self._size)
        self._member = corners[:, self._size]
        self._radius = np.abs(corners - self._member[:, None]).max(axis=1)

    def nearest(self, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        """The distance to the outline, and its elevation there."""
        distance, z = np.empty(len(x)), np.empty(len(x))
        step = _TESTS_AT_ONCE // (4 * self._size)
        for first in range(0, len(x), step):
            part = slice(first, first + step)
            distance[part], z[part] = self._nearest(x[part], y[part])
        return distance, z

    def _nearest(self, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        reach = np.abs((x + 1j * y)[:, None] - self._member)
        point, group = np.nonzero(reach - self._radius <= reach.min(axis=1, keepdims=True))
        pair, edge = expand(group * self._size, np.full(len(group), self._size))
        point = point.take(pair)
        (ax, ay, az), (ex, ey, ez) = self._start.take(edge, axis=1), self._along.take(edge, axis=1)
        dx, dy = x.take(point) - ax, y.take(point) - ay
        t = np.clip((dx * ex + dy * ey) / (ex * ex + ey * ey), 0, 1)
        squared = (dx - t * ex) ** 2 + (dy - t * ey) ** 2
        least = np.minimum.reduceat(squared, np.searchsorted(point, np.arange(len(x))))
        best, z = np.flatnonzero(squared == least.take(point)), np.empty(len(x))
        z[point.take(best)] = (az + t * ez).take(best)
        return np.sqrt(least), z
