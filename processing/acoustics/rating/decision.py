"""From the levels of one period at one receiver to a verdict, and the rule that decided it."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

from ..bands import level_sum
from .options import Case, RatingOptions
from .receiver_limits import Limit
from .rounding import excess, round_half_up
from .rules.rule_sets import Procedure
from .verdicts import PASSING

INFLUENCE_MARGIN = 10.0  # TA Lärm 2.2
IRRELEVANCE_MARGIN = 6.0  # TA Lärm 3.2.1, paragraph 2
TOLERATED_EXCESS = 1.0  # TA Lärm 3.2.1, paragraph 3
BACKGROUND_ALLOWANCE = 10.0  # ÖAL 3; also how far ÖNORM S 5021 puts L_A,Gg under L_A,eq
_RISE_WITHOUT_ORDER, _EXCESS_WITHOUT_ORDER = 3.0, 5.0  # TA Lärm 5.1, paragraph 3
_EXCESS_OF_OLD_GROUNDS = 5.0  # 18. BImSchV, § 5 (4)
_SEARCHED = 60.0  # dB under the limit


@dataclass(frozen=True)
class Load:
    """The levels and the limit at one receiver in one period, in dB; -inf is silence."""

    level: float
    limit: Limit
    peak: float = -math.inf
    prior: float | None = None
    measured_background: float | None = None
    masked: bool = False  # by other noise, all the time
    area_type: str = ""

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


def decide(load: Load, options: RatingOptions) -> tuple[str, str]:
    """A key of VERDICTS and one of DECIDING_RULES."""
    if load.level == load.peak == -math.inf:
        return "ok", "silent"
    limit = load.limit.level
    if limit is None:
        return "no_limit", "no_limit"
    verdict, rule = _by_procedure(load, limit, options)
    if verdict in PASSING:
        return verdict, rule
    if load.masked and not load.peak_exceeded:
        return "masked", "masked"
    if verdict != "exceeded":
        return verdict, rule
    if options.rough and options.rule_set.procedure == Procedure.TA_LAERM:
        return "detailed", "rough"
    if options.case == Case.OLD_GROUND and _is_spared(load, limit):
        return "old_ground", "old_ground"
    # The limit stays exceeded. A better verdict would be one that a louder prior load earns.
    if options.case == Case.LATER_ORDER and rule == "total" and _bars_an_order(load, limit):
        return verdict, "no_order"
    return verdict, "not_rare" if options.too_frequent else rule


def highest_passing(load: Load, options: RatingOptions, margin: float = 0.0) -> float:
    """The highest rating level of the plant that keeps the margin and that the rules pass; -inf if they pass none."""
    limit = load.limit.level
    if limit is None:
        return math.inf

    def passes(level: float) -> bool:
        return decide(replace(load, level=level, peak=-math.inf, masked=False), options)[0] in PASSING

    high = (load.reasonable(limit) if options.rule_set.procedure == Procedure.OEAL_3 else limit) - margin
    low = high - _SEARCHED
    if passes(high):
        return high
    if not passes(low):
        return -math.inf
    # More of the plant's noise never gives a better verdict, so bisection finds the boundary.
    while high - low > 0.001:
        middle = (low + high) / 2
        low, high = (middle, high) if passes(middle) else (low, middle)
    return low


def _by_procedure(load: Load, limit: float, options: RatingOptions) -> tuple[str, str]:
    if excess(load.level, limit) > 0:
        return "exceeded", "level"
    if load.peak_exceeded:
        return "exceeded", "peak"
    if options.case == Case.NO_LICENCE:
        return "ok", "own_level"
    tests = {Procedure.TA_LAERM: _by_ta_laerm, Procedure.OEAL_3: _by_austrian_rules}
    return tests.get(options.rule_set.procedure, _by_total)(load, limit)


def _bars_an_order(load: Load, limit: float) -> bool:
    """TA Lärm 5.1, paragraph 3. We take what the plant adds as the total less the prior load."""
    rise = math.inf if load.prior is None else round_half_up(load.total - load.prior, 2)
    return rise < _RISE_WITHOUT_ORDER and excess(load.total, limit) <= _EXCESS_WITHOUT_ORDER


def _is_spared(load: Load, limit: float) -> bool:
    """18. BImSchV, § 5 (4), which speaks neither of peaks, nor of rare events, nor of rooms."""
    is_covered = load.area_type != "KUR" and load.limit.basis in ("area_type", "given")
    return is_covered and not load.peak_exceeded and excess(load.total, limit) < _EXCESS_OF_OLD_GROUNDS


def _by_total(load: Load, limit: float) -> tuple[str, str]:
    return "exceeded" if excess(load.total, limit) > 0 else "ok", "level" if load.prior is None else "total"


def _by_ta_laerm(load: Load, limit: float) -> tuple[str, str]:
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
