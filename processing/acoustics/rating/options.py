"""What a rating needs to know beside the sound: the run's choices and each receiver's facts."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from enum import IntEnum
from functools import cached_property
from typing import NamedTuple

from ..common.messages import translatable
from ..emission.schedule import without
from ..operation import Operation
from .area_types import REST_PERIOD_AREAS, DayNight, Rules
from .rules.limit_tables import Cells, LimitTable
from .rules.periods import DAY, NIGHT, Hours, Period, RatingTimes
from .rules.rule_sets import RULE_SETS, Procedure, RuleSet

PERIODS = ("day", "night")


class DayType(IntEnum):
    """The kind of day that is rated, which decides the rest periods."""

    WORKDAY = 0
    SUNDAY = 1


class Case(IntEnum):
    """The legal question that the verdict answers."""

    REGULAR = 0
    NO_LICENCE = 1  # TA Lärm 4.2
    LATER_ORDER = 2  # TA Lärm 5.1
    OLD_GROUND = 3  # 18. BImSchV, § 5 (4)


CASE_TITLES = {
    Case.REGULAR: translatable("Regular case"),
    Case.NO_LICENCE: translatable("Plant that needs no licence (TA Lärm 4.2)"),
    Case.LATER_ORDER: translatable("Later order against a licensed plant (TA Lärm 5.1)"),
    Case.OLD_GROUND: translatable("Sports ground approved before 1991 (18. BImSchV, § 5 (4))"),
}
CASE_PROCEDURES = {
    Case.NO_LICENCE: Procedure.TA_LAERM,
    Case.LATER_ORDER: Procedure.TA_LAERM,
    Case.OLD_GROUND: Procedure.SPORTS,
}


@dataclass(frozen=True)
class RatingOptions:
    """The choices of one rating."""

    rules: Rules = Rules.TA_LAERM
    day_type: DayType = DayType.WORKDAY
    rare_event: bool = False
    traffic: bool = False  # the sources are traffic on public roads or railways
    case: Case = Case.REGULAR
    too_frequent: bool = False  # the dates of the events deny them the limits of rare ones
    night_shift: float = 0.0  # hours later
    school_hours: Hours = ()  # 18. BImSchV, § 5 (3)
    adjustment: float | None = None  # in place of the rule set's
    own_limits: Cells = ()
    spa_times: bool = False  # some receiver has the rest times of a spa town
    rough: bool = field(default=False, compare=False)  # repeats the propagation's setting

    @property
    def rule_set(self) -> RuleSet:
        usual = RULE_SETS[self.rules]
        return usual.for_traffic if self.traffic and usual.for_traffic else usual

    @property
    def table(self) -> LimitTable:
        return LimitTable(self.rule_set.limits, self.own_limits)

    @cached_property
    def times(self) -> RatingTimes:
        """The periods of the day rated, with the night where it was moved to, and without school sport."""
        rules, shift = self.rule_set, self.night_shift
        usual = rules.sunday if self.day_type == DayType.SUNDAY else rules.workday
        periods = (*usual.periods, *(rules.spa_periods if self.spa_times else ()))
        if shift and rules.night_shift:
            periods = tuple(replace(period, hours=_moved(period.hours, shift)) for period in periods)
            return RatingTimes(periods, _moved(usual.rest_periods, shift))
        if shift:
            periods = tuple(_before_later_night(period, shift) for period in periods)
        if self.school_hours and self.day_type == DayType.WORKDAY:
            periods = tuple(
                each if each.key == "night" else replace(each, hours=without(each.hours, self.school_hours))
                for each in periods
            )
        return replace(usual, periods=periods)

    @property
    def period_keys(self) -> list[str]:
        return [period.key for period in self.times.periods]

    @property
    def is_rare(self) -> bool:
        """Whether the limits of rare events apply."""
        return self.rare_event and self.rule_set.rare_events is not None and not self.too_frequent

    @property
    def averages_the_night(self) -> bool:
        return not self.times.periods[1].window

    @property
    def has_rest_periods(self) -> bool:
        """Whether some hours of the day get a surcharge."""
        return bool(self.times.rest_periods)

    @property
    def applied_adjustment(self) -> float | None:
        """What every source gets, in dB; None under rules that know no such term."""
        usual = self.rule_set.adjustment
        if usual is None and self.rule_set.procedure == Procedure.SPORTS:
            return self.adjustment  # the deduction for the impulses of an old ground
        return usual if usual is None or self.adjustment is None else self.adjustment

    def counted_kt(self, operation: Operation) -> float:
        return min(operation.kt, self.rule_set.highest_kt)


def _moved(hours: Hours, shift: float) -> Hours:
    """The spans at either end of the night move with it (TA Lärm 6.4), and those at midday stay."""
    ends = {*DAY, *NIGHT}
    return tuple((start + shift, end + shift) if ends & {start, end} else (start, end) for start, end in hours)


def _before_later_night(period: Period, shift: float) -> Period:
    """The evening lasts until the night begins, and is rated in its loudest two hours."""
    if period.key == "evening":
        ((start, end),) = period.hours
        return replace(period, hours=((start, end + shift),), window=end - start, sliding=True)
    if period.key == "night":
        ((start, end),) = period.hours
        return replace(period, hours=((start + shift, end),))
    return period


class FurtherLevels(NamedTuple):
    """A level in dB for each period beyond day and night; None where there is none."""

    morning: float | None = None
    midday: float | None = None
    evening: float | None = None


_NO_LEVELS, _NO_FURTHER_LEVELS = DayNight(), FurtherLevels()


@dataclass(frozen=True)
class ReceiverFacts:
    """What decides a receiver's limits and verdict: its area type, its own limits and its prior load."""

    area_type: str = ""
    limit: DayNight = _NO_LEVELS  # in place of the area type's
    prior: DayNight = _NO_LEVELS
    background: DayNight = _NO_LEVELS  # Austria: the measured L_A,Gg
    adjoining_type: str = ""  # TA Lärm 6.7: the louder area that this one borders on
    adjoining_share: float = 0.5  # how far the limit moves towards that area's
    rest_periods: bool | None = None  # None follows the area type
    further_limit: FurtherLevels = _NO_FURTHER_LEVELS
    further_prior: FurtherLevels = _NO_FURTHER_LEVELS
    other_noise: DayNight = _NO_LEVELS  # its L_AF95, which may mask the plant
    spa: bool = False  # Austria: it lies in a spa town
    substitute: bool = False  # TA Lärm A.3.4.2: it only stands for the others
    indoors: bool = False  # TA Lärm 6.2: a room in the same building

    @property
    def gets_rest_surcharge(self) -> bool:
        return self.area_type in REST_PERIOD_AREAS if self.rest_periods is None else self.rest_periods

    def limit_in(self, period: str) -> float | None:
        """The receiver's own limit for this very period."""
        level: float | None = getattr(self.limit if period in PERIODS else self.further_limit, period)
        return level

    def prior_in(self, period: str) -> float | None:
        """The prior load of a period. That of the day stands for a further period that has none."""
        level: float | None = getattr(self.prior if period in PERIODS else self.further_prior, period)
        return self.prior.day if level is None and period not in PERIODS else level
