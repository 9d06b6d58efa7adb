"""Sports and people after VDI 3770. The figures have not been compared with the guideline."""

from __future__ import annotations

import math

MOST_SERVING_POINTS = 10
_FEW_SPECTATORS = 30


def group_power(single: float, number: float) -> float:
    """The sound power of a number of people or courts that are heard at the same time."""
    return single + 10 * math.log10(number)


def referee_power(spectators: float, with_few: float, with_many: float) -> float:
    """The sound power of the whistle, from the constants for up to 30 spectators and for more."""
    constant, slope = (with_few, 20) if spectators <= _FEW_SPECTATORS else (with_many, 3)
    return constant + slope * math.log10(1 + spectators)


def serving_point_power(first: float, step: float, rank: int) -> float:
    """The sound power of a tennis court's serving point. Rank 1 has the least attenuation to the receiver."""
    return first - step * (rank - 1)
