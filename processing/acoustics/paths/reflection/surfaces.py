"""Vertical plane surfaces, and coordinates along and in front of them."""

from __future__ import annotations

import numpy as np

from ...common.arrays import Bools, Floats, Ints
from ...common.ragged import pick
from ...geometry.box_tree import BoxTree


class Surfaces:
    """Vertical surfaces as arrays. Each runs from (x, y) along the unit vector (east, north) and faces to its right."""

    def __init__(self, a: Floats, b: Floats, owner: Ints, facade: Bools) -> None:
        """`a` and `b` are the (3, n) ends of the top edges; `owner` is the building or wall of each."""
        self.owner, self.facade = owner, facade
        self.x, self.y, self.top = a
        self.width = np.hypot(*(b - a)[:2])
        self.east, self.north = (b - a)[:2] / self.width
        self.rise = (b[2] - a[2]) / self.width
        self.tree = BoxTree(np.zeros(len(owner), np.intp), np.minimum(a, b)[:2], np.maximum(a, b)[:2])

    def __len__(self) -> int:
        return len(self.width)

    def cosine(self, one: Ints | int, other: Ints | int) -> Floats:
        return self.east[one] * self.east[other] + self.north[one] * self.north[other]

    def frame(self, reflector: Ints, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        """Points as their distances along and in front of reflectors."""
        x, y = x - self.x.take(reflector), y - self.y.take(reflector)
        east, north = pick(reflector, self.east, self.north)
        return x * east + y * north, x * north - y * east

    def plan(self, reflector: Ints, along: Floats, front: Floats | float) -> tuple[Floats, Floats]:
        x, y, east, north = pick(reflector, self.x, self.y, self.east, self.north)
        return x + along * east + front * north, y + along * north - front * east

    def image(self, reflector: Ints, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        along, front = self.frame(reflector, x, y)
        return self.plan(reflector, along, -front)

    def fronts(self, reflector: Ints) -> Floats:
        """The half planes a x + b y + c >= 0 in front of (k, n) reflectors, as (k, abc, n)."""
        x, y, east, north = pick(reflector, self.x, self.y, self.east, self.north)
        return np.stack([north, -east, east * y - north * x], axis=1)
