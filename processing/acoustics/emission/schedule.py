"""From counts per period to events per hour, in shifts that never overlap, so that nothing is counted twice."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ..common.formatting import format_number
from ..common.messages import InputError, tr
from ..common.parsing import Spans, format_hours

ALWAYS: Spans = ((0.0, 24.0),)
DAY: Spans = ((6.0, 22.0),)
NIGHT: Spans = ((0.0, 6.0), (22.0, 24.0))
DAY_HOURS = 16.0
# TA Lärm 6.5
REST_PERIODS: dict[str, Spans] = {
    "workday": ((6.0, 7.0), (20.0, 22.0)),
    "sunday": ((6.0, 9.0), (13.0, 15.0), (20.0, 22.0)),
}


@dataclass(frozen=True)
class Counts:
    """How often something happens; None where the user said nothing."""

    day: float | None = None  # between 6 and 22 h
    rest: float | None = None  # those of `day` that fall in rest periods
    night: float | None = None  # in the loudest night hour

    @property
    def given(self) -> bool:
        return (self.day, self.rest, self.night) != (None, None, None)


@dataclass(frozen=True)
class Shift:
    """Hours with an even rate of events."""

    period: str  # "day", "rest" or "night"
    hours: Spans
    days: str
    count: float  # in all its hours; at night in one clock hour
    per_hour: float

    @property
    def term(self) -> float:
        """What the rate adds to the level of one event an hour, in dB."""
        return 10 * math.log10(self.per_hour)


def shifts(counts: Counts, hours: Spans | None = None, days: str = "all") -> list[Shift]:
    """The shifts in which anything happens.

    The night's count is never spread over the night: each of its hours may be the loudest, so each gets all of it.
    """
    _check(counts, hours)
    found = _day_shifts(counts, common(hours or ALWAYS, DAY), days) if counts.day else []
    if counts.night:
        night = common(hours or ALWAYS, NIGHT) or NIGHT
        fullest = max(duration(common(night, ((hour, hour + 1),))) for hour in range(24))
        found.append(Shift("night", night, days, counts.night, counts.night / fullest))
    return found


def _day_shifts(counts: Counts, hours: Spans, days: str) -> list[Shift]:
    total = counts.day or 0.0
    if counts.rest is None:
        return [Shift("day", hours, days, total, total / duration(hours))]
    found = []
    for day_type in REST_PERIODS if days == "all" else (days,):
        rest = common(hours, REST_PERIODS[day_type])
        for period, spans, count in (("day", without(hours, rest), total - counts.rest), ("rest", rest, counts.rest)):
            if count and not spans:
                raise InputError(
                    tr(
                        "n_rest puts {rest} of {total} events into the rest periods, which the hours {hours} do "
                        "not allow. Correct n_rest, hours or days; Sundays have rest periods of their own."
                    ).format(
                        rest=format_number(counts.rest, trim=True),
                        total=format_number(total, trim=True),
                        hours=format_hours(hours),
                    )
                )
            if count:
                found.append(Shift(period, spans, day_type, count, count / duration(spans)))
    return found


def _check(counts: Counts, hours: Spans | None) -> None:
    if not counts.given:
        raise InputError(tr("Neither the day nor the night has a number. Fill in n_day or n_night, or 0."))
    if (counts.rest or 0) > (counts.day or 0):
        raise InputError(tr("n_rest is larger than the day's number, of which it is a part. Correct one of them."))
    if hours is None:
        return
    if counts.day and not common(hours, DAY):
        message = tr("The day has a number, but the hours {hours} lie wholly at night. Correct one of them.")
    elif counts.day is None and common(hours, DAY):
        message = tr("The hours {hours} reach into the day (6 to 22 h), which has no number. Fill it in, or enter 0.")
    elif counts.night is None and common(hours, NIGHT):
        message = tr("The hours {hours} reach into the night (22 to 6 h), which has no number. Fill it in, or enter 0.")
    else:
        return
    raise InputError(message.format(hours=format_hours(hours)))


def duration(spans: Spans) -> float:
    return sum(end - start for start, end in spans)


def common(first: Spans, second: Spans) -> Spans:
    overlaps = ((max(a, c), min(b, d)) for a, b in first for c, d in second)
    return tuple(sorted((start, end) for start, end in overlaps if end > start))


def without(spans: Spans, removed: Spans) -> Spans:
    edges = [0.0, *(edge for span in removed for edge in span), 24.0]
    return common(spans, tuple(zip(edges[::2], edges[1::2])))


def minutes_within(part: Spans, hours: Spans, minutes: float | None) -> float | None:
    """The share of a running time, spread evenly over `hours`, that falls into a part of them."""
    return None if minutes is None else minutes * duration(part) / duration(hours)
