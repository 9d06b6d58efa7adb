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
    """The levels and the limit at one receiver in one period, in dB; -inf is silence."""

    level: float
    limit: Limit
    peak: float = -math.inf
    prior: float | None = None
    measured_background: float | None = None

    @property
    def total(self) -> float:
        return self.level if self.prior is None else float(level_sum([self.level, self.prior]))

    def reasonable(self, limit: float) -> float:
        """The most that ÖAL 3 allows: 10 dB over the lower of the measured background and the area's guide value."""
        measured = math.inf if self.measured_background is None else self.measured_background
        return min(limit, measured + BACKGROUND_ALLOWANCE)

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


def is_raised_by(level: float, existing: float) -> bool:
    """Whether adding `level` raises `existing` by a whole decibel when rounded, which is by 0.5 dB or more."""
    return round_half_up(float(level_sum([level, existing])) - existing) > 0


def _by_austrian_rules(load: Load, limit: float) -> tuple[str, str]:
    """The background test of ÖAL 3, and then the total load against the planning value."""
    reasonable = load.reasonable(limit)
    is_loud = load.prior is not None and excess(load.prior, reasonable) > 0
    if is_loud and is_raised_by(load.level, load.prior or 0.0):
        return "exceeded", "raised"
    if not is_loud and excess(load.level, reasonable) > 0:
        return "exceeded", "background"
    if excess(load.total, limit) <= 0:
        return ("ok", "not_raised") if is_loud else _by_total(load, limit)
    # Measured against the limit and not the prior load, or a louder prior load would excuse a louder plant.
    return ("exceeded", "total") if is_raised_by(load.level, limit) else ("irrelevant", "not_raised")
