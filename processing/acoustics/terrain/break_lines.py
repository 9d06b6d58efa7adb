"""Contours, break lines and spot heights to a constrained Delaunay triangulation."""

from __future__ import annotations

from collections import deque
from collections.abc import Sequence

import numpy as np

from ..common.arrays import Floats, Ints
from ..common.feedback import Feedback
from .delaunay import FRAME, Edge, Mesh

_UNITS = 2**30  # per metre: as fine as UTM coordinates are stored
_SNAP = _UNITS // 1000  # points this near each other, or this near a line, are meant to touch
_FRAME_REACH = 1000  # times the data's size; a nearer frame would dent the outline, a farther one line it with slivers
_SAME_ELEVATION = 0.01
_REPORT_EVERY = 2000


class LineMesh:
    """The triangulation of `lines`, each (n, 3) about a local origin. A line of one vertex is a spot height."""

    def __init__(self, lines: Sequence[Floats], feedback: Feedback) -> None:
        points = np.concatenate(lines)
        self._mesh = Mesh(int((np.abs(points[:, :2]).max() + 1) * _UNITS) * _FRAME_REACH)
        self._low, self._high = [0.0] * FRAME, [0.0] * FRAME  # the elevations that the lines give each vertex
        vertex = [0] * len(points)
        rows, last = points.tolist(), 0
        for done, number in enumerate(_insertion_order(points).tolist()):
            if not done % _REPORT_EVERY:
                feedback.report(0.8 * done / len(points))
            x, y, z = rows[number]
            last = vertex[number] = self._vertex(round(x * _UNITS), round(y * _UNITS), z, last, _SNAP)
        ends, steps = set(np.cumsum([len(line) for line in lines]).tolist()), 0
        for number in range(1, len(points)):
            if number not in ends:
                pending = [(vertex[number - 1], vertex[number])]
                while pending:
                    steps += 1
                    if not steps % (_REPORT_EVERY // 10):
                        feedback.report(0.8 + 0.2 * number / len(points))
                    pending += self._connect(*pending.pop())

    def vertices(self) -> Floats:
        """The vertices as (n, 3), beginning with the frame. Where lines disagree, the elevation lies midway."""
        x, y = (np.array(axis, float) / _UNITS for axis in (self._mesh.x, self._mesh.y))
        return np.column_stack([x, y, np.add(self._low, self._high) / 2])

    def disagreement(self) -> Floats:
        """By how many metres the lines that meet at each vertex differ."""
        return np.subtract(self._high, self._low)

    def triangles(self) -> Ints:
        """The triangles as (n, 3), counter-clockwise, including those that reach out to the frame."""
        return np.array([(a, b, c) for (a, b), c in self._mesh.apex.items() if a < b and a < c])

    def _vertex(self, x: int, y: int, z: float, start: int, snap: int) -> int:
        triangle = self._mesh.locate(x, y, start)
        for corner in triangle:
            if self._mesh.squared_distance(corner, x, y) <= snap * snap:
                self._meet(corner, z)
                return corner
        self._low.append(z)
        self._high.append(z)
        return self._mesh.insert(x, y, triangle)

    def _meet(self, vertex: int, z: float) -> None:
        if z < self._low[vertex] - _SAME_ELEVATION:
            self._low[vertex] = z
        elif z > self._high[vertex] + _SAME_ELEVATION:
            self._high[vertex] = z

    def _connect(self, a: int, b: int) -> list[Edge]:
        """Make a-b a fixed edge, or return what to connect instead.

        An edge is only ever replaced by shorter ones, so this comes to an end.
        """
        mesh = self._mesh
        if a == b or (a, b) in mesh.fixed:
            return []
        if (a, b) in mesh.apex:
            for corner in (mesh.apex[a, b], mesh.apex[b, a]):
                if self._touches(corner, a, b):
                    return self._through(corner, a, b)
            mesh.fix(a, b)
            return []
        right = mesh.neighbour[a]
        left = mesh.apex[a, right]
        while not mesh.turn(a, b, right) <= 0 < mesh.turn(a, b, left):
            right, left = left, mesh.apex[a, left]
        crossed = []
        while True:
            for corner in (right, left):
                if self._touches(corner, a, b):
                    return self._through(corner, a, b)
            if (left, right) in mesh.fixed:
                return self._cross(a, b, left, right)
            crossed.append((left, right))
            ahead = mesh.apex[left, right]
            if ahead == b:
                self._clear_way(a, b, crossed)
                return []
            left, right = (ahead, right) if mesh.turn(a, b, ahead) > 0 else (left, ahead)

    def _clear_way(self, a: int, b: int, crossed: list[Edge]) -> None:
        """Flip the edges that cross a-b until none does (Sloan 1993)."""
        mesh, waiting, changed = self._mesh, deque(crossed), []
        while waiting:
            p, q = waiting.popleft()
            c, d = mesh.apex[p, q], mesh.apex[q, p]
            if mesh.turn(p, d, c) <= 0 or mesh.turn(d, q, c) <= 0:
                waiting.append((p, q))
                continue
            mesh.flip(p, q)
            changed += [(c, d), (p, d), (d, q), (q, c), (c, p)]
            if mesh.turn(a, b, c) * mesh.turn(a, b, d) < 0:
                waiting.append((c, d))
        mesh.fix(a, b)
        mesh.settle(changed)

    def _cross(self, a: int, b: int, c: int, d: int) -> list[Edge]:
        """Lead a-b and the fixed edge c-d through one vertex."""
        mesh = self._mesh
        mesh.release(c, d)
        mesh.settle([(c, d)])
        for end in (a, b):
            if self._touches(end, c, d):
                return [(a, b), *self._through(end, c, d)]
        before, after = mesh.turn(c, d, a), mesh.turn(c, d, b)
        x, y = (axis[a] + (axis[b] - axis[a]) * before // (before - after) for axis in (mesh.x, mesh.y))
        crossing = self._vertex(x, y, self._elevation_on(a, b, x, y), c, _SNAP // 1000)
        pieces = [self._through(crossing, p, q) if self._shortens(crossing, p, q) else [] for p, q in ((a, b), (c, d))]
        if not any(pieces):  # they cross within a micrometre of an end of each: keep the longer
            return [max((a, b), (c, d), key=lambda edge: self._squared_length(*edge))]
        return (pieces[0] or [(a, b)]) + (pieces[1] or [(c, d)])

    def _through(self, vertex: int, a: int, b: int) -> list[Edge]:
        self._meet(vertex, self._elevation_on(a, b, self._mesh.x[vertex], self._mesh.y[vertex]))
        return [(vertex, b), (a, vertex)]

    def _touches(self, vertex: int, a: int, b: int) -> bool:
        near = self._mesh.turn(a, b, vertex) ** 2 <= _SNAP**2 * self._squared_length(a, b)
        return near and self._shortens(vertex, a, b)

    def _shortens(self, vertex: int, a: int, b: int) -> bool:
        return max(self._squared_length(a, vertex), self._squared_length(vertex, b)) < self._squared_length(a, b)

    def _squared_length(self, a: int, b: int) -> int:
        return self._mesh.squared_distance(a, self._mesh.x[b], self._mesh.y[b])

    def _elevation_on(self, a: int, b: int, x: int, y: int) -> float:
        share = (self._mesh.squared_distance(a, x, y) / self._squared_length(a, b)) ** 0.5
        start, end = ((self._low[vertex] + self._high[vertex]) / 2 for vertex in (a, b))
        return start + share * (end - start)


def _insertion_order(points: Floats) -> Ints:
    """The order in which to insert points.

    Random rounds of growing size keep the flips few; a snake through each round keeps the walks short.
    """
    shuffled = np.random.default_rng(0).permutation(len(points))
    rounds = np.split(shuffled, [4**power for power in range(2, 12) if 4**power < len(points)])
    for number, members in enumerate(rounds):
        x, y = points[members, 0], points[members, 1]
        strip = np.argsort(np.argsort(y, kind="stable")) // int(2 * len(members) ** 0.5)
        rounds[number] = members[np.lexsort((np.where(strip % 2, -x, x), strip))]
    return np.concatenate(rounds)
