"""Sound insulation of windows in Austrian dwellings."""

from __future__ import annotations

from ..rounding import excess

# The highest outside level by day, at night, and the least R_w.
_CLASSES = ((50, 40, 28), (55, 45, 28), (60, 50, 33), (65, 55, 33), (70, 60, 38), (75, 65, 43))


def window_rating(day: float, night: float) -> int | None:
    """R_w in dB by ÖNORM B 8115-2, as in table 10 of the Umweltbundesamt's noise handbook; None beyond the table."""
    return next(
        (rw for by_day, at_night, rw in _CLASSES if max(excess(day, by_day), excess(night, at_night)) <= 0), None
    )
