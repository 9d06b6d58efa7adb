"""Commercial rounding, which Python's `round` is not."""

from __future__ import annotations

import math


def round_half_up(value: float, decimals: int = 0) -> float:
    """Halves go away from zero (DIN 1333): 55.4 gives 55, 55.5 gives 56. Infinity and NaN pass through."""
    if not math.isfinite(value):
        return value
    scale = 10.0**decimals
    # The slack keeps a 55.5 that came back from energies as 55.4999999999 a half.
    return math.copysign(math.floor(abs(value) * scale + 0.5 + 1e-9), value) / scale + 0.0
