"""Estimates of levels outdoors (Umweltinformation Lärm, UBA-94-097, 5.1 and 9.4). They replace no forecast."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass

from ..bands import level_sum

_MOST_SCREENING = 20.0  # dB over one edge
_NEAREST, _FARTHEST = 1.0, 100_000.0  # m


def screening(edges: Iterable[float]) -> float:
    """ΔL = −10 lg Σ 10^(−ΔL_i/10) over a screen's top and ends. A screen never makes it louder."""
    return max(0.0, -float(level_sum([-min(edge, _MOST_SCREENING) for edge in edges])))


def wood_attenuation(depth: float) -> float:
    """The attenuation of dense wood: 1 dB in 50 m, nothing under 50 m, and 4 dB at most."""
    return min(depth / 50, 4.0) if depth >= 50 else 0.0


@dataclass(frozen=True)
class Estimate:
    """A point source, and what lies between it and the receiver."""

    power: float
    on_hard_ground: bool = True
    wood: float = 0.0  # m
    screening: float = 0.0  # dB

    def level(self, distance: float) -> float:
        """L = L_WA − 20 lg r − 11, or − 8 over reflecting ground, less 0.5 dB in 100 m, the wood and the screen."""
        spreading = 20 * math.log10(distance) + (8 if self.on_hard_ground else 11)
        return self.power - spreading - 0.005 * distance - wood_attenuation(min(self.wood, distance)) - self.screening

    def distance_for(self, limit: float) -> float:
        """The least distance, from 1 m, at which the level keeps the limit."""
        near, far = _NEAREST, _FARTHEST
        while far - near > 1e-4:
            middle = (near + far) / 2
            near, far = (middle, far) if self.level(middle) > limit else (near, middle)
        return far
