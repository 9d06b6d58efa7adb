"""Reflectors that lie on each other, as where a parapet or an absorbing lining is drawn along a façade."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...common.arrays import Bools, Floats, Ints
from ...common.ragged import expand, pick
from .coplanar import PARALLEL
from .surfaces import Surfaces

# A surface farther in front screens the other's reflection like any obstacle.
_ON_EACH_OTHER = 0.012
_FLUSH = 0.005  # of two so near, the later owner is in front: a wall before a building


@dataclass(frozen=True)
class Overlaps:
    """The other reflectors at reflection points."""

    point: Ints
    reflector: Ints
    top: Floats
    in_front: Bools


class CoincidentReflectors:
    """For each reflector, the others that lie on it."""

    def __init__(self, reflectors: Surfaces) -> None:
        wall = np.flatnonzero(~reflectors.facade)
        x, y, east, north, width = pick(
            wall, reflectors.x, reflectors.y, reflectors.east, reflectors.north, reflectors.width
        )
        sides = [(east, north, -_FLUSH), (-east, -north, width - _FLUSH)]
        sides += [(north, -east, _ON_EACH_OTHER), (-north, east, _ON_EACH_OTHER)]
        strips = np.array([(a, b, reach - a * x - b * y) for a, b, reach in sides])
        pairs = [np.empty((2, 0), np.intp)]
        for strip, other in reflectors.tree.search(strips, np.zeros(len(wall), np.intp)):
            one = wall.take(strip)
            alike = (reflectors.cosine(one, other) > PARALLEL) & (one != other)
            pairs += [np.array([one, other])[:, alike], np.array([other, one])[:, alike]]
        own, self._other = np.unique(np.concatenate(pairs, axis=1), axis=1)
        self._count = np.bincount(own, minlength=len(reflectors))
        self._first = np.cumsum(self._count) - self._count
        self._rank = reflectors.owner.astype(np.int64) * len(reflectors) + np.arange(len(reflectors))
        self.empty = not len(own)

    def overlaps(self, reflectors: Surfaces, reflector: Ints, along: Floats) -> Overlaps:
        point, pair = expand(*pick(reflector, self._first, self._count))
        own, other = reflector.take(point), self._other.take(pair)
        along, front = reflectors.frame(other, *reflectors.plan(own, along.take(point), 0.0))
        there = (np.abs(front) <= _ON_EACH_OTHER) & (along >= 0) & (along < reflectors.width.take(other))
        point, own, other, along, front = pick(np.flatnonzero(there), point, own, other, along, front)
        in_front = np.where(np.abs(front) <= _FLUSH, self._rank.take(other) > self._rank.take(own), front < 0)
        return Overlaps(point, other, reflectors.top.take(other) + along * reflectors.rise.take(other), in_front)
