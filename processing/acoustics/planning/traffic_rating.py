"""Rating the noise of public roads and railways: by DIN 18005, or by the 16. BImSchV."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterable
from enum import IntEnum
from typing import Any

from ..common.messages import translatable
from ..emission.catalogue import load_catalogue
from ..rating.area_types import DayNight
from ..rating.options import PERIODS
from ..rating.rounding import reported, round_half_up
from ..rating.rules.limit_tables import load_limits
from ..rating.verdicts import worst


class TrafficRules(IntEnum):
    """The yardsticks for traffic noise."""

    DIN_18005_2023 = 0
    BIMSCHV_16 = 1
    DIN_18005_1987 = 2


TRAFFIC_RULES_TITLES = {
    TrafficRules.DIN_18005_2023: translatable("DIN 18005 (supplement 1 of 2023)"),
    TrafficRules.BIMSCHV_16: translatable("16. BImSchV"),
    TrafficRules.DIN_18005_1987: translatable("DIN 18005 (supplement 1 of 1987)"),
}
_TABLES = {
    TrafficRules.DIN_18005_2023: "din_18005_traffic",
    TrafficRules.BIMSCHV_16: "bimschv_16",
    TrafficRules.DIN_18005_1987: "din_18005_1987_traffic",
}
_SUBSTANTIAL_RISE, _SUBSTANTIAL_LEVELS = 3.0, (70.0, 60.0)


def rounded_up(level: float) -> float:
    """Whole decibels as the RLS-19 and the 16. BImSchV round: to a tenth, and then up. 59.04 is 59, 59.1 is 60."""
    return math.ceil(round_half_up(round_half_up(level, 2), 1)) if math.isfinite(level) else level


def is_substantial_change(before: float, after: float, period: int, is_commercial: bool = False) -> bool:
    """Whether major works that change a level so make a substantial change (16. BImSchV, § 1 (2)).

    The levels and their difference are each rounded up, which is our reading. `period` is 0 by day and 1 at night.
    """
    threshold, rise = _SUBSTANTIAL_LEVELS[period], rounded_up(after - before)
    if rise <= 0 or rounded_up(after) < threshold:
        return rise >= _SUBSTANTIAL_RISE
    return rise >= _SUBSTANTIAL_RISE or rounded_up(before) < threshold or not is_commercial


class TrafficRating:
    """The limits of one yardstick, and the threshold of harm to health. `catalogues` is the user's folder."""

    def __init__(self, rules: TrafficRules, catalogues: str = "") -> None:
        self.rules = rules
        self.table = load_limits(_TABLES[rules], catalogues)
        health = load_catalogue("traffic_thresholds", catalogues).entry("health")
        self.threshold = DayNight(*map(health.optional_number, PERIODS))

    def limits(self, area_type: str) -> DayNight:
        """The values of an area type; None where the rules have none."""
        return self.table.day_night(area_type)

    def unconfirmed_warning(self, area_types: Iterable[str]) -> str:
        """A text that names the area types whose values are unconfirmed or the user's own; else ""."""
        return " ".join(self.table.warnings(area_types))

    def values(
        self, levels: Iterable[float], area_type: str, given: DayNight, unknown: Collection[str] = ()
    ) -> dict[str, Any]:
        """One receiver's fields from its levels by day and at night. In `unknown` periods some traffic is missing."""
        values: dict[str, Any] = {}
        for period, level, own, usual, harmful in zip(PERIODS, levels, given, self.limits(area_type), self.threshold):
            limit, whole = usual if own is None else own, rounded_up(level)
            if limit is None:
                verdict = "no_limit"
            else:
                verdict = "exceeded" if whole > limit else f"no_{period}_value" if period in unknown else "ok"
            values |= {
                f"lr_{period}": reported(level),
                f"rnd_{period}": reported(whole),
                f"lim_{period}": limit,
                f"exc_{period}": None if limit is None else reported(whole - limit),
                f"harm_{period}": None if harmful is None else int(whole >= harmful),
                f"verdict_{period[0]}": verdict,
            }
        basis = "given" if given != DayNight() else "area_type" if any(self.limits(area_type)) else None
        return values | {"verdict": worst([values["verdict_d"], values["verdict_n"]]), "lim_basis": basis}
