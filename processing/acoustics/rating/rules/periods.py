"""The periods that a rule set rates apart. Times are hours from midnight, and the night runs on past 24."""

from __future__ import annotations

from collections.abc import Container
from dataclasses import dataclass

from ...common.messages import translatable

Span = tuple[float, float]
Hours = tuple[Span, ...]

DAY: Span = (6.0, 22.0)
NIGHT: Span = (22.0, 30.0)
PERIOD_TITLES = {
    "day": translatable("day"),
    "night": translatable("night"),
    "morning": translatable("morning"),
    "midday": translatable("midday"),
    "evening": translatable("evening"),
}
FURTHER_PERIODS = ("morning", "midday", "evening")
_SHORT = {"morning": "morn", "midday": "mid", "evening": "eve"}
_SHORTEST = {"day": "d", "night": "n", "morning": "mo", "midday": "mi", "evening": "ev"}


def field_name(stem: str, period: str) -> str:
    """The name of a period's field, in ten characters: lr_evening, lim_eve, verdict_ev."""
    if stem in ("verdict", "share"):
        return f"{stem}_{_SHORTEST[period]}"
    return f"{stem}_{period if stem == 'lr' else _SHORT.get(period, period)}"


def further_periods(names: Container[str], stem: str = "lr") -> list[str]:
    """The further periods that have a field or band among these names."""
    return [period for period in FURTHER_PERIODS if field_name(stem, period) in names]


@dataclass(frozen=True)
class Period:
    """A part of the day with a rating level of its own."""

    key: str  # of PERIOD_TITLES
    hours: Hours  # empty where the day rated lacks this period
    window: float = 0.0  # the length of the loudest stretch, which alone counts; 0 takes the mean of all hours
    sliding: bool = False  # that stretch may begin at any moment, not only on the hour
    column: str = ""  # of the table of limits, where it is not `key`


@dataclass(frozen=True)
class RatingTimes:
    """The periods of one kind of day. The day comes first and the night second."""

    periods: tuple[Period, ...]
    rest_periods: Hours = ()  # the parts of the day that get a surcharge
    has_short_use: bool = False  # 18. BImSchV, § 2 (5) and annex 1.3.2.2
