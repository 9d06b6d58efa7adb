"""From the levels of one period at one receiver to a verdict, and the rule that decided it."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ..bands import level_sum
from .area_types import Rules
from .receiver_limits import Limit
from .rounding import excess, round_half_up

INFLUENCE_MARGIN = 10.0  # TA Lärm 2.2
IRRELEVANCE_MARGIN = 6.0  # TA Lärm 3.2.1, paragraph 2
TOLERATED_EXCESS = 1.0  # TA Lärm 3.2.1, paragraph 3
BACKGROUND_ALLOWANCE = 10.0  # ÖAL 3; also how far ÖNORM S 5021 puts L_A,Gg under L_A,eq


@dataclass(frozen=True)
class Load:
    """Levels in dB; -inf is silence."""

    level: float
    limit: Limit
    peak: float = -math.inf
    prior: float | None = None
    measured_background: float | None = None

    @property
    def total(self) -> float:
        return self.level if self.prior is None else float(level_sum([self.level, self.prior]))

    @property
    def background(self) -> float | None:
        """The lower of the measured background level and the area's guide value."""
        guide = None if self.limit.level is None else self.limit.level - BACKGROUND_ALLOWANCE
        return min((value for value in (guide, self.measured_background) if value is not None), default=None)

    @property
    def peak_exceeded(self) -> bool:
        return self.limit.peak is not None and excess(self.peak, self.limit.peak) > 0

    @property
    def in_area_of_influence(self) -> bool:
        if self.limit.level is None or self.limit.peak is None:
            return False
        return excess(self.level, self.limit.level) > -INFLUENCE_MARGIN or excess(self.peak, self.limit.peak) >= 0


def decide(load: Load, rules: Rules) -> tuple[str, str]:
    """A key of VERDICTS and one of DECIDING_RULES."""
    if load.level == load.peak == -math.inf:
        return "ok", "silent"
    limit = load.limit.level
    if limit is None:
        return "no_limit", "no_limit"
    if excess(load.level, limit) > 0:
        return "exceeded", "level"
    if rules == Rules.TA_LAERM:
        return _by_ta_laerm(load, limit)
    return _by_austrian_rules(load, limit) if rules == Rules.AUSTRIA else _by_total(load, limit)


def _by_total(load: Load, limit: float) -> tuple[str, str]:
    return "exceeded" if excess(load.total, limit) > 0 else "ok", "level" if load.prior is None else "total"


def _by_ta_laerm(load: Load, limit: float) -> tuple[str, str]:
    if load.peak_exceeded:
        return "exceeded", "peak"
    over = excess(load.total, limit)
    if excess(load.level, limit) <= -IRRELEVANCE_MARGIN:
        return "irrelevant" if over > 0 else "ok", "six_db" if load.in_area_of_influence else "outside"
    return ("tolerable", "one_db") if 0 < over <= TOLERATED_EXCESS else _by_total(load, limit)


def _by_austrian_rules(load: Load, limit: float) -> tuple[str, str]:
    reasonable = limit if load.background is None else load.background + BACKGROUND_ALLOWANCE
    if load.prior is not None and excess(load.prior, reasonable) > 0:
        if round_half_up(load.total - load.prior) > 0:
            return "exceeded", "raised"
        return "irrelevant" if excess(load.total, limit) > 0 else "ok", "not_raised"
    return ("exceeded", "background") if excess(load.level, reasonable) > 0 else _by_total(load, limit)
