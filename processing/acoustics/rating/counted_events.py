"""Events that were counted for the times of TA Lärm, in the rating times of other rules."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

from ..emission.schedule import DAY, NIGHT, common, duration
from ..operation import Operation
from .options import DayType, RatingOptions
from .times import rating_times, running_hours

SLACK = 1.01  # counts and rates come from a layer, rounded


@dataclass(frozen=True)
class Events:
    """The number, rate and length of the events from which a source was made."""

    count: float  # in all the source's hours by day; at night in the loudest clock hour
    per_hour: float  # the rate that its power stands for
    length: float = 0.0  # of one event, in hours; 0 where it is not known


def rated_operation(operation: Operation, events: Events | None, options: RatingOptions) -> Operation:
    """The operation with the running time that gives the worst rating time its whole events, even beyond its hours.

    The day's events are evenly spaced. Nothing says how those of a night hour are, so all may share a half hour.
    """
    by_day, at_night = (bool(common(operation.hours, period)) for period in (DAY, NIGHT))
    period = options.times.periods[at_night]
    if events is None or not period.sliding or operation.minutes is not None or by_day == at_night:
        return operation
    daily = replace(operation, days="all")
    spread = events.per_hour * max(
        running_hours(daily, DayType.WORKDAY, hours) for hours in rating_times([daily], period)
    )
    whole = events.count
    if by_day:
        whole = min(whole, math.ceil(spread / SLACK))
    factor = whole * period.window / max(period.window, events.length) / spread
    return replace(operation, minutes=60 * duration(operation.hours) * factor) if factor > SLACK else operation


def lacks_night_total(operation: Operation, events: Events | None) -> bool:
    """The number in the loudest hour is that of the whole night only if the source has no other night hour."""
    return events is not None and events.per_hour * duration(common(operation.hours, NIGHT)) > events.count * SLACK
