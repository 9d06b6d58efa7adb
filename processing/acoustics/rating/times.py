"""The rating times of a run, and how long a source runs in them."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace

from ..emission.schedule import common, duration
from ..operation import Operation
from .options import DayType, RatingOptions
from .rules.periods import Hours, Period, Span

REST_SURCHARGE = 6.0
_OTHER_DAYS = {DayType.WORKDAY: "sunday", DayType.SUNDAY: "workday"}
# 18. BImSchV, § 2 (5) and annex 1.3.2.2.
_SHORT_USE, _LEAST_AT_MIDDAY = 4.0, 0.5
_SLACK = 1e-9


def running_hours(operation: Operation, day_type: DayType, hours: Hours) -> float:
    if operation.days == _OTHER_DAYS[day_type]:
        return 0.0
    scheduled = duration(operation.hours)
    duty = 1.0 if operation.minutes is None or not scheduled else operation.minutes / 60 / scheduled
    return duty * sum(
        max(0.0, min(end + shift, span[1]) - max(start + shift, span[0]))
        for span in hours
        for start, end in operation.hours
        for shift in (0, 24)
    )


def rest_hours(operation: Operation, options: RatingOptions) -> float:
    return running_hours(operation, options.day_type, options.times.rest_periods)


def rated_periods(operations: Sequence[Operation], options: RatingOptions) -> tuple[Period, ...]:
    """The periods in which these sources are rated. A short use of a sports ground changes those of a Sunday."""
    if not options.times.has_short_use:
        return options.times.periods
    periods = {period.key: period for period in options.times.periods}
    day, midday = periods["day"], periods["midday"]
    whole = ((day.hours[0][0], day.hours[-1][1]),)
    use = _joined(
        span for each in operations if running_hours(each, options.day_type, ((0, 24),)) for span in each.hours
    )
    if not use or duration(common(use, whole)) >= _SHORT_USE - _SLACK:
        return options.times.periods
    if len(use) == 1 and duration(common(use, midday.hours)) > _LEAST_AT_MIDDAY + _SLACK:
        whole = ((use[0][0], use[0][0] + _SHORT_USE),)
    return tuple({**periods, "day": replace(day, hours=whole), "midday": replace(midday, hours=())}.values())


def rating_times(operations: Sequence[Operation], period: Period) -> list[Hours]:
    """The times of a period, of which the loudest counts."""
    if not period.window:
        return [period.hours]
    ((first, last),), length = period.hours, period.window
    if period.sliding:
        # A sliding mean of a step function is greatest where one of the window's ends meets a step.
        starts = {moment - back for moment in switching_times(operations, (first, last)) for back in (0.0, length)}
    else:
        # A night that was moved by part of an hour begins and ends between the clock's hours.
        starts = {first, *map(float, range(math.ceil(first), math.ceil(last))), last - length}
    return [((start, start + length),) for start in sorted(starts) if first <= start <= last - length]


def switching_times(operations: Iterable[Operation], period: Span) -> list[float]:
    """The period's ends, and the moments within it at which a source starts or stops."""
    moments = {moment + shift for each in operations for span in each.hours for moment in span for shift in (0, 24)}
    return sorted({*period, *(moment for moment in moments if period[0] < moment < period[1])})


def steady_times(operations: Sequence[Operation], hours: Hours) -> list[Hours]:
    """The stretches of these hours within which no source starts or stops."""
    moments = [switching_times(operations, span) for span in hours]
    return [(span,) for own in moments for span in zip(own, own[1:])]


def _joined(spans: Iterable[Span]) -> Hours:
    joined: list[Span] = []
    for start, end in sorted(spans):
        if joined and start <= joined[-1][1] + _SLACK:
            joined[-1] = joined[-1][0], max(joined[-1][1], end)
        else:
            joined.append((start, end))
    return tuple(joined)


def clock_text(hours: Hours) -> str:
    """Hours as text, such as 09:00-13:00; 15:00-20:00, as the field `hours` takes them."""
    minutes = ((round(60 * start), round(60 * end)) for start, end in hours)
    return "; ".join(
        "{:02}:{:02}-{:02}:{:02}".format(*divmod(start % 1440, 60), *divmod((end - 1) % 1440 + 1, 60))
        for start, end in minutes
    )
