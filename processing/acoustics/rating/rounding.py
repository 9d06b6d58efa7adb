"""Commercial rounding, which Python's `round` is not."""

from __future__ import annotations

import math


def round_half_up(value: float, decimals: int = 0) -> float:
    """The value rounded with halves away from zero (DIN 1333): 55.5 gives 56. Infinity and NaN pass through."""
    if not math.isfinite(value):
        return value
    scale = 10.0**decimals
    # The slack keeps a 55.5 that came back from energies as 55.4999999999 a half.
    return math.copysign(math.floor(abs(value) * scale + 0.5 + 1e-9), value) / scale + 0.0


def reported(level: float | None) -> float | None:
    """A level as outputs carry it: to 0.01 dB, and None for silence."""
    return None if level is None or not math.isfinite(level) else round_half_up(float(level), 2)


def rounded_down(level: float) -> float | None:
    """A permitted level, rounded down to 0.1 dB; None for no value."""
    return math.floor(level * 10 + 1e-6) / 10 if math.isfinite(level) else None


def excess(level: float, limit: float) -> float:
    """The rounded level less the limit: whole decibels, or tenths against a limit that has tenths.

    It starts from the level as reported, so that a printed 55.50 never meets 55.
    """
    decimals = 0 if float(limit).is_integer() else 1
    return round_half_up(round_half_up(round_half_up(level, 2), decimals) - limit, 2)
