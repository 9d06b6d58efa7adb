"""Paths in plan: straight, or bent at reflectors and unfolded into one vertical section."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..common.arrays import Floats, Ints
from ..common.ragged import pick
from .segment_index import Crossings, SegmentIndex

LEAST_DISTANCE = 1.0  # the reference distance; nearer receivers count as this far


@dataclass(frozen=True)
class Rays:
    """n rays of k legs each, in float32. A place on a ray is its share t of the length in plan."""

    x: Floats  # (k + 1, n): the source, the reflection points and the receiver
    y: Floats
    t: Floats  # (k + 1, n)
    zs: Floats
    zr: Floats
    dp: Floats

    @classmethod
    def through(cls, x: Floats, y: Floats, zs: Floats, zr: Floats) -> Rays:
        x, y = np.array(x, np.float32), np.array(y, np.float32)
        dx, dy = x[1:] - x[:-1], y[1:] - y[:-1]
        legs = np.sqrt(dx * dx + dy * dy)
        t = np.zeros_like(x)
        if len(legs) == 1:
            # A receiver straight above its source still needs a direction.
            upright = np.flatnonzero(legs[0] < 0.005)
            x[1, upright], y[1, upright], legs[0, upright] = x[0, upright] + 0.005, y[0, upright], 0.005
        for leg, length in enumerate(legs):
            t[leg + 1] = t[leg] + length
        dp = t[-1].copy()
        return cls(x, y, t / dp, zs.astype(np.float32, copy=False), zr.astype(np.float32, copy=False), dp)

    @property
    def leg_count(self) -> int:
        return len(self.x) - 1

    def __len__(self) -> int:
        return len(self.dp)

    def legs(self) -> tuple[Floats, Floats, Floats, Floats]:
        """x0, y0, x1, y1 of all legs, ray by ray."""
        return self.x[:-1].T.ravel(), self.y[:-1].T.ravel(), self.x[1:].T.ravel(), self.y[1:].T.ravel()

    def first_leg(self) -> Floats:
        """The vector, as (3, n), from the source to the receiver or the first reflection point."""
        return np.array([self.x[1] - self.x[0], self.y[1] - self.y[0], (self.zr - self.zs) * self.t[1]])

    def leg_spans(self) -> tuple[Floats, Floats]:
        """t at the start and at the end of all legs."""
        return self.t[:-1].T.ravel(), self.t[1:].T.ravel()

    def on_ray(self, leg: Ints, t: Floats) -> tuple[Ints, Floats]:
        """Convert positions on legs to positions on their rays."""
        if self.leg_count == 1:
            return leg, t
        start, end = pick(leg, *self.leg_spans())
        return leg // self.leg_count, start + t * (end - start)

    def crossings(self, index: SegmentIndex, from_afar: bool = False) -> Crossings:
        """Where the legs cross the segments of `index`. The result's `ray` counts legs."""
        return index.crossings(*self.legs(), from_afar=from_afar)

    def sight_line(self, ray: Ints, t: Floats) -> Floats:
        """The elevation of the straight line from the source to the receiver."""
        return self.zs.take(ray) + t * (self.zr - self.zs).take(ray)

    def position(self, ray: Ints, t: Floats) -> tuple[Floats, Floats]:
        leg = ray * self.leg_count + (self.t[1:-1].take(ray, axis=1) < t).sum(axis=0)
        x0, y0, x1, y1, start, end = pick(leg, *self.legs(), *self.leg_spans())
        share = (t - start) / np.maximum(end - start, np.float32(1e-12))
        return x0 + share * (x1 - x0), y0 + share * (y1 - y0)
