"""Every rule set as one row: its table of limits, its periods, and the test that gives its verdict."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from enum import Enum, auto

from ...common.messages import translatable
from ..area_types import DayNight, Rules
from .limit_tables import LimitTable
from .periods import DAY, NIGHT, Period, RatingTimes
from .rare_events import RareEvents


class Procedure(Enum):
    """How a level that meets its limit alone is judged together with other noise."""

    TOTAL = auto()  # the total load must meet the limit too
    TA_LAERM = auto()  # 3.2.1
    SPORTS = auto()  # as TOTAL, with the exceptions of § 5 of the 18. BImSchV
    OEAL_3 = auto()


MASKING_PROCEDURES = (Procedure.TA_LAERM, Procedure.SPORTS)  # under which other noise can excuse an excess


@dataclass(frozen=True)
class RuleSet:
    """What one set of rules lays down."""

    limits: str  # the name of its catalogue
    time_basis: str  # a key of TIME_BASES
    workday: RatingTimes
    sunday: RatingTimes
    procedure: Procedure = Procedure.TOTAL
    noise_kind: str = "plant"  # what it rates
    typical_area: str = "WA"  # its steps between the periods hold for a receiver that has only limits of its own
    rare_events: RareEvents | None = None
    night_shift: float = 0.0  # by how many hours the night may move either way
    highest_kt: float = math.inf
    adjustment: float | None = None  # dB on every source, unless the user gives another; None allows none
    spa_periods: tuple[Period, ...] = ()
    names_loudest_hour: bool = False
    for_traffic: RuleSet | None = None  # takes its place if the sources are public traffic
    caveat: str = ""  # translatable: what the user must know of our reading


_DAY, _WHOLE_NIGHT, _NIGHT_HOUR = Period("day", (DAY,)), Period("night", (NIGHT,)), Period("night", (NIGHT,), 1.0)
_EVENING_REST = Period("evening", ((20, 22),))
_MEANS = RatingTimes((_DAY, _WHOLE_NIGHT))
# TA Lärm 6.4 and 6.5.
_TA_LAERM_TIMES = (
    RatingTimes((_DAY, _NIGHT_HOUR), ((6, 7), (20, 22))),
    RatingTimes((_DAY, _NIGHT_HOUR), ((6, 9), (13, 15), (20, 22))),
)
# 18. BImSchV, annex 1.3.2.
_SPORTS_WORKDAY = RatingTimes(
    (Period("day", ((8, 20),)), _NIGHT_HOUR, Period("morning", ((6, 8),)), Period("midday", ()), _EVENING_REST)
)
_SUNDAY = Period("day", ((9, 13), (15, 20)))
_REST_OF_SUNDAY = (
    Period("night", ((22, 31),), 1.0),
    Period("morning", ((7, 9),)),
    Period("midday", ((13, 15),)),
    _EVENING_REST,
)
# UBA M-154, 6.
_WORST_TIMES = RatingTimes((Period("day", (DAY,), 8.0, True), Period("night", (NIGHT,), 0.5, True)))
_WITH_EVENING = RatingTimes((Period("day", ((6, 19),)), _WHOLE_NIGHT, Period("evening", ((19, 22),))))
_AUSTRIA_EVENING = RuleSet(
    "oenorm_s_5021",
    "evening",
    _WITH_EVENING,
    _WITH_EVENING,
    Procedure.OEAL_3,
    typical_area="B2",
    adjustment=5.0,
    caveat=translatable(
        "The means over 13, 3 and 8 hours and the general adjustment (+5 dB for plants, −5 dB for railways) have not "
        "been compared with ÖNORM S 5021. The adjustment is added on top of kt and ki. The states have their own rules."
    ),
)


def _din_18005(limits: str) -> RuleSet:
    for_traffic = RuleSet(f"{limits}_traffic", "traffic", _MEANS, _MEANS, noise_kind="traffic")
    return RuleSet(limits, "ta_laerm", *_TA_LAERM_TIMES, for_traffic=for_traffic)


RULE_SETS = {
    Rules.TA_LAERM: RuleSet(
        "ta_laerm", "ta_laerm", *_TA_LAERM_TIMES, Procedure.TA_LAERM, rare_events=RareEvents(10, 14, 2), night_shift=1.0
    ),
    Rules.DIN_18005: _din_18005("din_18005_1987"),
    Rules.AUSTRIA: RuleSet(
        "oenorm_s_5021_1998",
        "austria",
        _WORST_TIMES,
        _WORST_TIMES,
        Procedure.OEAL_3,
        typical_area="B2",
        # UBA-94-097, 9.5.
        spa_periods=(Period("morning", ((6, 8),)), Period("midday", ((13, 15),)), Period("evening", ((18, 22),))),
        names_loudest_hour=True,
        for_traffic=RuleSet("oenorm_s_5021_1998", "traffic", _MEANS, _MEANS, noise_kind="traffic", adjustment=0.0),
    ),
    Rules.DIN_18005_2023: _din_18005("din_18005"),
    Rules.SPORTS: RuleSet(
        "bimschv_18",
        "sports",
        _SPORTS_WORKDAY,
        RatingTimes((_SUNDAY, *_REST_OF_SUNDAY), has_short_use=True),
        Procedure.SPORTS,
        "sport",
        rare_events=RareEvents(18, 18),
        highest_kt=6.0,
        caveat=translatable(
            "The annex of the 18. BImSchV names VDI 2714, VDI 2720 and RLS-90. ISO 9613-2 is used in their place. "
            "Voices that are not amplified get no surcharge for impulses, so leave their ki empty."
        ),
    ),
    Rules.LEISURE: RuleSet(
        "lai_leisure",
        "sports",
        _SPORTS_WORKDAY,
        RatingTimes((replace(_SUNDAY, column="sunday"), *_REST_OF_SUNDAY)),
        noise_kind="leisure",
        rare_events=RareEvents(18, 18, latest_night=2.0),
        caveat=translatable(
            "The periods and the rules for rare events have not been compared with the LAI guideline, and several "
            "Länder have their own versions. Children's play is not to be rated against limits (§ 22 (1a) BImSchG)."
        ),
    ),
    Rules.AUSTRIA_EVENING: replace(
        _AUSTRIA_EVENING,
        for_traffic=replace(_AUSTRIA_EVENING, procedure=Procedure.TOTAL, noise_kind="traffic", adjustment=0.0),
    ),
}


def limits(area_type: str, rules: Rules = Rules.TA_LAERM) -> DayNight:
    """Our values of a rule set for an area type, by day and at night."""
    return LimitTable(RULE_SETS[rules].limits).day_night(area_type)
