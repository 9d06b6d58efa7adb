"""Rating times, and how long a source runs in them. Times are hours from midnight; the night ends at 30."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from ..operation import Operation
from .area_types import Rules
from .options import DayType, RatingOptions

Span = tuple[float, float]

DAY: Span = (6.0, 22.0)
NIGHT: Span = (22.0, 30.0)
# TA Lärm 6.5.
REST_PERIODS: dict[DayType, tuple[Span, ...]] = {
    DayType.WORKDAY: ((6, 7), (20, 22)),
    DayType.SUNDAY: ((6, 9), (13, 15), (20, 22)),
}
REST_SURCHARGE = 6.0
_OTHER_DAYS = {DayType.WORKDAY: "sunday", DayType.SUNDAY: "workday"}


def running_hours(operation: Operation, day_type: DayType, span: Span) -> float:
    if operation.days == _OTHER_DAYS[day_type]:
        return 0.0
    scheduled = sum(end - start for start, end in operation.hours)
    duty = 1.0 if operation.minutes is None or not scheduled else operation.minutes / 60 / scheduled
    return duty * sum(
        max(0.0, min(end + shift, span[1]) - max(start + shift, span[0]))
        for start, end in operation.hours
        for shift in (0, 24)
    )


def rest_hours(operation: Operation, day_type: DayType) -> float:
    return sum(running_hours(operation, day_type, span) for span in REST_PERIODS[day_type])


def rating_times(operations: Sequence[Operation], options: RatingOptions) -> tuple[list[Span], list[Span]]:
    """The spans by day and at night of which the loudest counts."""
    if options.rules == Rules.AUSTRIA:
        return _sliding(operations, DAY, 8.0), _sliding(operations, NIGHT, 0.5)
    if options.averages_the_night:
        return [DAY], [NIGHT]
    return [DAY], [(float(hour), hour + 1.0) for hour in range(22, 30)]


def switching_times(operations: Iterable[Operation], period: Span) -> list[float]:
    """The period's ends, and the moments within it at which a source starts or stops."""
    moments = {moment + shift for each in operations for span in each.hours for moment in span for shift in (0, 24)}
    return sorted({*period, *(moment for moment in moments if period[0] < moment < period[1])})


def _sliding(operations: Sequence[Operation], period: Span, length: float) -> list[Span]:
    # A sliding mean of a step function is greatest where one of the window's ends meets a step.
    starts = {moment - back for moment in switching_times(operations, period) for back in (0.0, length)}
    return [(start, start + length) for start in sorted(starts) if period[0] <= start <= period[1] - length]


def clock_text(span: Span) -> str:
    """A span as text, such as 22:00-23:00, as the field `hours` takes it."""
    start, end = (round(60 * moment) for moment in span)
    return "{:02}:{:02}-{:02}:{:02}".format(*divmod(start % 1440, 60), *divmod((end - 1) % 1440 + 1, 60))
