"""The limits that hold at one receiver, for the rating level and for peaks."""

from __future__ import annotations

import math
from typing import NamedTuple

from .options import PERIODS, RatingOptions, ReceiverFacts
from .rules.periods import Period
from .rules.rule_sets import Procedure

HIGHEST_INTERMEDIATE = (60.0, 45.0)  # TA Lärm 6.7: those of core, village and mixed areas


class Limit(NamedTuple):
    """A receiver's limits for the rating level and for peaks, and where they come from."""

    level: float | None
    peak: float | None
    basis: str | None  # a key of LIMIT_BASES


NO_LIMIT = Limit(None, None, None)


def intermediate_value(own: float, adjoining: float, share: float, period: int) -> float:
    """A limit between two areas' (TA Lärm 6.7), rounded down; never under the area's own."""
    return max(own, min(math.floor(own + share * (adjoining - own) + 1e-9), HIGHEST_INTERMEDIATE[period]))


def has_spa_times(facts: ReceiverFacts, options: RatingOptions) -> bool:
    """Whether a receiver is in a spa town, and of no category that the rest times leave out."""
    day, morning = (options.table.value(facts.area_type, column) for column in ("day", "morning"))
    return facts.spa and bool(options.rule_set.spa_periods) and (day is None or morning is not None)


def receiver_limit(facts: ReceiverFacts, options: RatingOptions, number: int) -> Limit:
    """The limits at a receiver. `number` is the period's: 0 by day, 1 at night, and then the further ones."""
    period, table = options.times.periods[number], options.table
    column = period.column or period.key
    level, basis = _usual_limit(facts, options, period, number)
    if level is None:
        return NO_LIMIT
    allowance = table.value("room_peak" if facts.indoors else "peak", column)
    highest = table.value("rare", column)
    if options.is_rare and highest is not None and facts.area_type != "GI" and not facts.indoors:
        # A given limit stands for the area's value, which that of rare events replaces.
        rise = table.value("rare_rise", column)
        level, basis = highest if rise is None else min(level + rise, highest), "rare_event"
        allowance = table.value(f"rare_peak_{facts.area_type}", column) or table.value("rare_peak", column)
    return Limit(float(level), None if allowance is None else level + allowance, basis)


def _usual_limit(facts: ReceiverFacts, options: RatingOptions, period: Period, number: int) -> tuple[float | None, str]:
    table, column = options.table, period.column or period.key
    row = "room" if facts.indoors else facts.area_type
    if not period.column and facts.limit_in(period.key) is not None:
        return facts.limit_in(period.key), "given"
    if column not in PERIODS and facts.limit.day is not None:
        # A given limit for the day moves those of its rest periods with it.
        for known in (row, options.rule_set.typical_area):
            by_day, own = table.value(known, "day"), table.value(known, column)
            if by_day is not None and own is not None:
                return facts.limit.day + own - by_day, "given"
    level, adjoining = table.value(row, column), table.value(facts.adjoining_type, column)
    if level is not None and adjoining is not None and options.rule_set.procedure == Procedure.TA_LAERM:
        between = intermediate_value(level, adjoining, facts.adjoining_share, number)
        if between > level:
            return between, "intermediate"
    return level, "room" if facts.indoors else "area_type"
