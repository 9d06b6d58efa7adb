"""Mirrors that lie on each other, as where a parapet or an absorbing lining is drawn along a façade."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from ..arrays import Bools, Floats, Ints
from .ragged import expand, pick
from .straight_runs import PARALLEL

if TYPE_CHECKING:
    from .reflectors import Reflectors

# A surface farther in front screens the other's reflection like any obstacle.
_ON_EACH_OTHER = 0.012
_FLUSH = 0.005  # of two so near, the later owner is in front: a wall before a building


@dataclass(frozen=True)
class Twins:
    """The other mirrors at mirror points."""

    point: Ints
    mirror: Ints
    top: Floats
    in_front: Bools


class Linings:
    def __init__(self, mirrors: Reflectors) -> None:
        wall = np.flatnonzero(~mirrors.facade)
        x, y, east, north, width = pick(wall, mirrors.x, mirrors.y, mirrors.east, mirrors.north, mirrors.width)
        sides = [(east, north, -_FLUSH), (-east, -north, width - _FLUSH)]
        sides += [(north, -east, _ON_EACH_OTHER), (-north, east, _ON_EACH_OTHER)]
        strips = np.array([(a, b, reach - a * x - b * y) for a, b, reach in sides])
        pairs = [np.empty((2, 0), np.intp)]
        for strip, other in mirrors.tree.search(strips, np.zeros(len(wall), np.intp)):
            one = wall.take(strip)
            alike = (mirrors.cosine(one, other) > PARALLEL) & (one != other)
            pairs += [np.array([one, other])[:, alike], np.array([other, one])[:, alike]]
        own, self._other = np.unique(np.concatenate(pairs, axis=1), axis=1)
        self._count = np.bincount(own, minlength=len(mirrors))
        self._first = np.cumsum(self._count) - self._count
        self._rank = mirrors.owner * len(mirrors) + np.arange(len(mirrors))
        self.empty = not len(own)

    def twins(self, mirrors: Reflectors, mirror: Ints, along: Floats) -> Twins:
        point, pair = expand(*pick(mirror, self._first, self._count))
        own, other = mirror.take(point), self._other.take(pair)
        along, front = mirrors.frame(other, *mirrors.plan(own, along.take(point), 0.0))
        there = (np.abs(front) <= _ON_EACH_OTHER) & (along >= 0) & (along < mirrors.width.take(other))
        point, own, other, along, front = pick(np.flatnonzero(there), point, own, other, along, front)
        in_front = np.where(np.abs(front) <= _FLUSH, self._rank.take(other) > self._rank.take(own), front < 0)
        return Twins(point, other, mirrors.top.take(other) + along * mirrors.rise.take(other), in_front)
