"""Shapely geometries as arrays of directed edges."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from shapely.geometry import LineString, Point, Polygon
from shapely.geometry.base import BaseGeometry

from ..common.arrays import Bools, Floats, Ints, clipped
from ..common.feedback import NO_FEEDBACK, Feedback
from ..common.ragged import batches, closes_run, expand, opens_run, pick, run_numbers, run_starts, sum_by
from .shapes import rings

_TESTS_AT_ONCE = 100_000


@dataclass(frozen=True)
class Outlines:
    """Edges in the order of their chains, a chain being a ring or a line. A polygon lies left of its edges."""

    a: Floats  # (3, n) about the origin; z is 0 where the geometry has none
    b: Floats
    owner: Ints  # the geometry
    chain: Ints
    closed: Bools  # part of a polygon's ring

    def previous(self) -> Ints:
        """The edge before each; before a chain's first, its last."""
        before = np.arange(len(self.chain)) - 1
        before[opens_run(self.chain)] = np.flatnonzero(closes_run(self.chain))
        return before


def outlines(geometries: Sequence[BaseGeometry], origin: Floats, feedback: Feedback = NO_FEEDBACK) -> Outlines:
    chains = []
    for number, shape in enumerate(geometries):
        if number % 1000 == 0:
            feedback.check()
        chains += [(number, turn, points) for turn, points in _chains(shape)]
    if not chains:
        none = np.empty(0, np.intp)
        return Outlines(np.empty((3, 0)), np.empty((3, 0)), none, none, np.empty(0, bool))
    owner, turn = np.array([chain[:2] for chain in chains]).T
    points = np.concatenate([chain[2] for chain in chains]).T - np.array([*origin, 0.0])[:, None]
    chain = np.repeat(np.arange(len(chains)), [len(chain[2]) for chain in chains])
    edge = np.flatnonzero((chain[1:] == chain[:-1]) & (np.abs(np.diff(points)).max(axis=0) > 1e-7))
    a, b, chain = pick(edge, points[:, :-1], points[:, 1:], chain)
    reverse = (sum_by(chain, a[0] * b[1] - a[1] * b[0], len(chains)) * turn < 0)[chain]
    order = np.arange(len(chain))
    mirrored = (run_starts(chain) + np.flatnonzero(closes_run(chain)))[run_numbers(chain)] - order
    order = np.where(reverse, mirrored, order)
    a, b = np.where(reverse, b[:, order], a), np.where(reverse, a[:, order], b)
    edges = Outlines(a, b, owner[chain], run_numbers(chain), turn[chain] != 0)
    # Rings stay closed where a tiny edge was left out.
    b[:, edges.previous()[edges.closed]] = a[:, edges.closed]
    return edges


def just_missing(pairs: Sequence[Sequence[list[Floats]]], least: float, most: float) -> Bools:
    """Whether a vertex of one polygon lies over `least` and up to `most` from the other. Each is given by its rings."""
    if not pairs:
        return np.empty(0, bool)
    polygons = [each for pair in pairs for each in pair]
    a, b = (
        np.concatenate([ring[part, :2] for each in polygons for ring in each]).view(complex).ravel()
        for part in (np.s_[:-1], np.s_[1:])
    )
    count = np.array([sum(map(len, each)) - len(each) for each in polygons])
    other, run = np.repeat(np.arange(len(count)) ^ 1, count), b - a
    first, edges = pick(other, np.cumsum(count) - count, count)
    inverse, found = run.conj() / (abs(run) ** 2 + 1e-30), np.zeros(len(pairs), bool)
    for part in batches(edges, _TESTS_AT_ONCE):
        vertex, edge = expand(first[part], edges[part])
        offset = a[part].take(vertex) - a.take(edge)
        along = clipped((offset * inverse.take(edge)).real, 0, 1)
        gap = np.minimum.reduceat(abs(offset - along * run.take(edge)), run_starts(vertex))
        found[other[part][(gap > least) & (gap <= most)] // 2] = True
    return found


def _chains(shape: BaseGeometry) -> Iterator[tuple[int, Floats]]:
    """Each chain's (n, 3) points, with the way it must turn: 1 for a shell, -1 for a hole, 0 for a line."""
    if isinstance(shape, Polygon):
        yield from ((-1 if number else 1, _points(ring)) for number, ring in enumerate(rings(shape)))
    elif isinstance(shape, LineString):
        yield 0, _points(np.asarray(shape.coords))
    elif not isinstance(shape, Point):
        for part in shape.geoms:
            yield from _chains(part)


def _points(given: Floats) -> Floats:
    points = np.zeros((len(given), 3))
    if len(given):
        points[:, : given.shape[1]] = given
    return points
