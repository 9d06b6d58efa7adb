"""The level inside a hall (Umweltinformation Lärm, UBA-94-097, 5.2)."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ..bands import level_sum
from .measurements import hemisphere


def diffuse_level(lw: float, absorption_area: float) -> float:
    """The level of a diffuse sound field, L = L_W − 10 lg A + 6."""
    return lw - 10 * math.log10(absorption_area) + 6


def level_near_machines(diffuse: float, machines: Sequence[tuple[float, float]]) -> float:
    """The diffuse level with the direct sound of machines (L_W, distance), which count as at least 1 m away."""
    return float(level_sum([diffuse, *(lw - hemisphere(max(distance, 1.0)) for lw, distance in machines)]))


def absorption_from_lining(alpha: float, floor: float, perimeter: float, height: float) -> float:
    """A in m², from the mean absorption coefficient of floor, ceiling and walls."""
    return alpha * (2 * floor + perimeter * height)


def absorption_from_reverberation(seconds: float, volume: float) -> float:
    """A = 0.16 V / T."""
    return 0.16 * volume / seconds
