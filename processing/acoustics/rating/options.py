"""What a rating needs to know beside the sound: the run's choices and each receiver's facts."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

from .area_types import REST_PERIOD_AREAS, DayNight, Rules

PERIODS = ("day", "night")
_NO_LEVELS = DayNight()


class DayType(IntEnum):
    """The kind of day that is rated, which decides the rest periods."""

    WORKDAY = 0
    SUNDAY = 1


@dataclass(frozen=True)
class RatingOptions:
    """The choices of one rating."""

    rules: Rules = Rules.TA_LAERM
    day_type: DayType = DayType.WORKDAY
    rare_event: bool = False  # TA Lärm 6.3 and 7.2
    traffic: bool = False  # DIN 18005: the sources are traffic on public roads

    @property
    def averages_the_night(self) -> bool:
        return self.traffic and self.rules == Rules.DIN_18005

    @property
    def has_rest_periods(self) -> bool:
        return self.rules != Rules.AUSTRIA and not self.averages_the_night

    @property
    def time_basis(self) -> str:
        """A key of `TIME_BASES`."""
        return "austria" if self.rules == Rules.AUSTRIA else "traffic" if self.averages_the_night else "ta_laerm"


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

    @property
    def gets_rest_surcharge(self) -> bool:
        return self.area_type in REST_PERIOD_AREAS if self.rest_periods is None else self.rest_periods
