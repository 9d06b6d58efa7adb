"""Where events or minutes that are spread evenly over a source's hours do not suit the rating times."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ..common.messages import tr, translatable
from ..emission.schedule import DAY, NIGHT, common, duration
from ..operation import Operation
from .counted_events import SLACK, Events
from .hints import name_list
from .options import RatingOptions
from .times import running_hours

_TEXTS = {
    "night_hour": translatable(
        "The minutes of these sources are spread evenly over hours that reach into the night, so the loudest night "
        "hour gets only a share of them: {names}. If they can fall into one hour, narrow hours to it."
    ),
    "half_hour": translatable(
        "The minutes of these sources are spread evenly, so the worst half hour of the night gets only a share of "
        "them: {names}. If they can fall into one half hour, narrow the night's hours to it, such as 5:00-5:30."
    ),
    "all_in_half_hour": translatable(
        "All events of the loudest night hour are taken to fall into the worst half hour, which can be up to 3 dB too "
        "loud: {names}. If fewer do, enter their number in n_night and that half hour in hours, such as 5:00-5:30."
    ),
    "eight_hours": translatable(
        "The events or minutes of these sources are spread evenly, so the worst 8 hours of the day get only a share "
        "of them: {names}. If they can fall into 8 hours, narrow hours to these."
    ),
    "periods": translatable(
        "The events or minutes of these sources are spread evenly over periods that are rated apart: {names}. If "
        "they can gather in one, such as the evening, give each period a feature of its own."
    ),
}


class Timing(NamedTuple):
    """A source's name with its operating times and its events."""

    name: str
    operation: Operation
    events: Events | None = None  # of a source that an emission model made from their number


def spread_warnings(timings: Iterable[Timing], options: RatingOptions) -> list[str]:
    concerned: dict[str, dict[str, None]] = {key: {} for key in _TEXTS}
    for timing in timings:
        for key in _doubts(timing, options):
            concerned[key][timing.name] = None
    return [tr(_TEXTS[key]).format(names=name_list(list(names))) for key, names in concerned.items() if names]


def _doubts(timing: Timing, options: RatingOptions) -> Iterator[str]:
    hours, minutes, events = timing.operation.hours, timing.operation.minutes, timing.events
    by_day, at_night = (duration(common(hours, period)) for period in (DAY, NIGHT))

    def minutes_outlast(window: float) -> bool:
        return minutes is not None and minutes * SLACK < 60 * duration(hours) and duration(hours) > window

    def events_outlast(window: float) -> bool:
        return events is not None and events.count > max(1.0, events.per_hour * window * SLACK)

    periods = options.times.periods
    touched = sum(bool(running_hours(timing.operation, options.day_type, each.hours)) for each in periods)
    if (len(periods) > 2 or options.night_shift) and touched > 1 and (minutes_outlast(0.0) or events is not None):
        yield "periods"
    if periods[0].sliding:
        if at_night and minutes_outlast(0.5):
            yield "half_hour"
        if at_night and events_outlast(0.5):
            yield "all_in_half_hour"
        if by_day and (minutes_outlast(8.0) or events_outlast(8.0)):
            yield "eight_hours"
    elif not options.averages_the_night and at_night and minutes_outlast(1.0):
        yield "night_hour"
