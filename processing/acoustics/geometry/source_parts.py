"""Pieces of lines and areas as their edges, cut by planes. Sizes and centroids are exact for any shape."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from shapely.geometry import LineString, MultiLineString, MultiPolygon
from shapely.geometry.base import BaseGeometry
from shapely.ops import linemerge, polygonize, unary_union

from ..common.arrays import Bools, Floats, Ints
from ..common.caching import unlocked_cached_property
from ..common.ragged import best_of_runs, expand, opens_run, pick, sum_by

_ON_PLANE = 1e-8
_PER_PART = ("count", "size", "centre", "radius")


@dataclass(frozen=True)
class SourceParts:
    """Parts of line and area sources, each held as its edges."""

    a: Floats  # (3, m): the edges' starts; an area lies left of its edges
    b: Floats
    owner: Ints  # each edge's part, sorted
    is_area: Bools  # per part

    def __len__(self) -> int:
        return len(self.is_area)

    @unlocked_cached_property
    def count(self) -> Ints:
        return np.bincount(self.owner, minlength=len(self))

    @unlocked_cached_property
    def first(self) -> Ints:
        return np.cumsum(self.count) - self.count

    def select(self, index: Ints) -> SourceParts:
        owner, edge = expand(*pick(index, self.first, self.count))
        chosen = SourceParts(self.a.take(edge, axis=1), self.b.take(edge, axis=1), owner, self.is_area.take(index))
        # What has been worked out for each part is handed on.
        vars(chosen).update({name: vars(self)[name].take(index, axis=-1) for name in _PER_PART if name in vars(self)})
        chosen._covariances.update({axes: known.take(index) for axes, known in self._covariances.items()})
        return chosen

    def cut(self, normal: Floats, offset: Floats) -> SourceParts:
        """What lies where normal · p <= offset, with a normal of two or three rows. A part may become empty."""
        n, limit = pick(self.owner, normal, offset)
        beyond_a, beyond_b = ((n * end[: len(n)]).sum(axis=0) - limit for end in (self.a, self.b))
        beyond_a[np.abs(beyond_a) < _ON_PLANE] = beyond_b[np.abs(beyond_b) < _ON_PLANE] = 0
        # An area's edge in the plane goes, or it would stay as a spur. A line's goes to the side of the higher normal.
        of_area = self.is_area.take(self.owner)
        keeps_plane = (normal[0] + np.pi * normal[1] + normal[2:].sum(axis=0) > 0).take(self.owner) & ~of_area
        in_plane = keeps_plane & (beyond_a == 0) & (beyond_b == 0)
        in_a, in_b = (beyond_a < 0) | in_plane, (beyond_b < 0) | in_plane
        closing = in_a & ~in_b & of_area
        counts = (in_a | in_b).astype(np.intp) + closing
        edge, _ = expand(0, counts)
        a, b, owner = pick(edge, self.a, self.b, self.owner)
        place = np.cumsum(counts) - counts

        def crossing(edges: Ints) -> Floats:
            start, end, before, after = pick(edges, self.a, self.b, beyond_a, beyond_b)
            return start + (end - start) * (before / (before - after))

        leaving, entering = np.flatnonzero(in_a & ~in_b), np.flatnonzero(in_b & ~in_a)
        b[:, place.take(leaving)], a[:, place.take(entering)] = crossing(leaving), crossing(entering)
        # An area's outline continues along the cut, from where it left to where it next comes back.
        left, back = place[closing], place.take(entering[self.is_area.take(self.owner.take(entering))])
        if not opens_run(owner.take(left)).all():
            part = owner.take(left)
            east, north = -normal[1].take(part), normal[0].take(part)
            left = left.take(np.lexsort((east * b[0, left] + north * b[1, left], part)))
            back = back.take(np.lexsort((east * a[0, back] + north * a[1, back], part)))
        a[:, left + 1], b[:, left + 1] = b.take(left, axis=1), a.take(back, axis=1)
        return SourceParts(a, b, owner, self.is_area)

    def halves(self, index: Ints, normal: Floats, offset: Floats) -> SourceParts:
        """The chosen parts' parts behind their planes, then those in front."""
        both = self.select(np.concatenate([index, index]))
        return both.cut(np.concatenate([normal, -normal], axis=1), np.concatenate([offset, -offset]))

    @unlocked_cached_property
    def _simplices(self) -> tuple[Floats, Floats, Floats, Floats, Bools]:
        """Each part's first point, and about it each edge's ends, weight and whether it stands for a triangle."""
        origin = self.a.take(self.first, axis=1, mode="clip") if len(self.owner) else np.zeros((3, len(self)))
        about, triangle = pick(self.owner, origin, self.is_area)
        a, b = self.a - about, self.b - about
        weight = np.where(triangle, (a[0] * b[1] - a[1] * b[0]) / 2, np.sqrt(((b - a) ** 2).sum(axis=0)))
        return origin, a, b, weight, triangle

    @unlocked_cached_property
    def size(self) -> Floats:
        """The length of each line in metres, or the size of each area in m² in plan."""
        return sum_by(self.owner, self._simplices[3], len(self))

    def _mean(self, weighted: Floats) -> Floats:
        return sum_by(self.owner, weighted, len(self)) / np.maximum(self.size, 1e-300)

    @unlocked_cached_property
    def centre(self) -> Floats:
        origin, a, b, weight, triangle = self._simplices
        return origin + np.array([self._mean(row) for row in (a + b) * (weight / (2 + triangle))])

    @unlocked_cached_property
    def _covariances(self) -> dict[tuple[int, int], Floats]:
        return {}

    def direction(self) -> Floats:
        """(3, n): the unit vector along each part of a line, whichever way its edges are drawn."""
        run = self.b - self.a
        run = run * np.where((run * run.take(self.first.take(self.owner), axis=1)).sum(axis=0) < 0, -1, 1)
        total = np.array([sum_by(self.owner, row, len(self)) for row in run])
        return total / np.sqrt((total * total).sum(axis=0) + 1e-300)

    def covariance(self, i: int, j: int) -> Floats:
        """The covariance of two coordinates over each part."""
        if (i, j) not in self._covariances:
            origin, a, b, weight, triangle = self._simplices
            square = (a[i] * a[j] + b[i] * b[j] + (a[i] + b[i]) * (a[j] + b[j])) * weight / (6 + 6 * triangle)
            self._covariances[i, j] = self._mean(square) - (self.centre[i] - origin[i]) * (self.centre[j] - origin[j])
        return self._covariances[i, j]

    @unlocked_cached_property
    def radius(self) -> Floats:
        """The distance from the centre to the farthest point. No part may be empty, here and below."""
        centre = self.centre.take(self.owner, axis=1)
        square = np.maximum(*(((end - centre) ** 2).sum(axis=0) for end in (self.a, self.b)))
        return np.sqrt(np.maximum.reduceat(square, self.first)) if len(self) else square

    def farthest(self, direction: Floats) -> Floats:
        """Each part's vertex farthest along a unit direction of two or three rows."""
        along, centre, radius = pick(self.owner, direction, self.centre, self.radius)
        at_a, at_b = ((along * (end - centre)[: len(along)]).sum(axis=0) for end in (self.a, self.b))
        edge = best_of_runs(np.maximum(at_a, at_b) + 1.001 * radius, self.first)
        return np.where(at_a.take(edge) > at_b.take(edge), self.a.take(edge, axis=1), self.b.take(edge, axis=1))

    def nearest(self, points: Floats) -> Floats:
        """Each part's place nearest to its own one of the (3, n) points."""
        point = points.take(self.owner, axis=1)
        run, to_point = self.b - self.a, point - self.a
        foot = self.a + run * np.clip(
            (to_point * run)[:2].sum(axis=0) / np.maximum((run[:2] ** 2).sum(axis=0), 1e-18), 0, 1
        )
        nearest = foot.take(best_of_runs(1 / (1e-6 + ((foot - point)[:2] ** 2).sum(axis=0)), self.first), axis=1)
        passes = (self.a[1] > point[1]) != (self.b[1] > point[1])
        passes &= (run[0] * to_point[1] > run[1] * to_point[0]) == (run[1] > 0)
        inside = self.is_area & (sum_by(self.owner, passes, len(self)) % 2 == 1)
        return np.where(inside, np.array([*points[:2], self.centre[2]]), nearest)

    def shape(self, part: int, whole: BaseGeometry, origin: Floats) -> BaseGeometry:
        """One part in plan as a geometry; `whole` is the line or area that it was cut from."""
        edges = slice(self.first[part], self.first[part] + self.count[part])
        lines = [LineString(ends) for ends in zip(self.a[:2, edges].T + origin, self.b[:2, edges].T + origin)]
        if not self.is_area[part]:
            merged = linemerge(lines)
            return MultiLineString(lines) if merged.is_empty else merged
        return MultiPolygon(
            [face for face in polygonize(unary_union(lines)) if whole.intersects(face.representative_point())]
        )


def join_parts(parts: list[SourceParts]) -> SourceParts:
    shifts = np.cumsum([0, *map(len, parts)])
    joined = SourceParts(
        np.concatenate([part.a for part in parts], axis=1),
        np.concatenate([part.b for part in parts], axis=1),
        np.concatenate([part.owner + shift for part, shift in zip(parts, shifts)]),
        np.concatenate([part.is_area for part in parts]),
    )
    for name in _PER_PART:
        if all(name in vars(part) for part in parts):
            vars(joined)[name] = np.concatenate([vars(part)[name] for part in parts], axis=-1)
    for axes in set.intersection(*(set(part._covariances) for part in parts)):
        joined._covariances[axes] = np.concatenate([part._covariances[axes] for part in parts])
    return joined
