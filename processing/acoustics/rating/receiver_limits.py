"""The limits that hold at one receiver, for the rating level and for peaks."""

from __future__ import annotations

import math
from typing import NamedTuple

from .area_types import Rules, limits
from .options import RatingOptions, ReceiverFacts

# Each by day and at night: TA Lärm 6.1 and 6.3.
_PEAK_ALLOWANCE = (30.0, 20.0)
_RARE_LIMIT = (70.0, 55.0)
_RARE_PEAK_ALLOWANCE = (20.0, 10.0)
_RARE_PEAK_ALLOWANCE_GE = (25.0, 15.0)
HIGHEST_INTERMEDIATE = (60.0, 45.0)  # TA Lärm 6.7: those of core, village and mixed areas


class Limit(NamedTuple):
    """A receiver's limits for the rating level and for peaks, and where they come from."""

    level: float | None
    peak: float | None
    basis: str | None  # a key of LIMIT_BASES


def intermediate_value(own: float, adjoining: float, share: float, period: int) -> float:
    """A limit between two areas' (TA Lärm 6.7), rounded down; never under the area's own."""
    return max(own, min(math.floor(own + share * (adjoining - own) + 1e-9), HIGHEST_INTERMEDIATE[period]))


def receiver_limit(facts: ReceiverFacts, options: RatingOptions, period: int) -> Limit:
    """The limits at a receiver. `period` is 0 by day and 1 at night."""
    by_ta_laerm = options.rules == Rules.TA_LAERM
    rare = by_ta_laerm and options.rare_event and facts.area_type != "GI"
    level, basis = limits(facts.area_type, options.rules, traffic=options.traffic)[period], "area_type"
    adjoining = limits(facts.adjoining_type)[period]
    if rare and (level is not None or facts.limit[period] is not None):
        # A given limit stands for the area's value of 6.1, which 6.3 replaces.
        level, basis = _RARE_LIMIT[period], "rare_event"
    elif facts.limit[period] is not None:
        level, basis = facts.limit[period], "given"
    elif level is not None and by_ta_laerm and adjoining is not None:
        between = intermediate_value(level, adjoining, facts.adjoining_share, period)
        level, basis = between, "intermediate" if between > level else basis
    if level is None:
        return Limit(None, None, None)
    peak = level + _PEAK_ALLOWANCE[period]
    if rare:
        allowance = _RARE_PEAK_ALLOWANCE_GE if facts.area_type == "GE" else _RARE_PEAK_ALLOWANCE
        peak = min(peak, _RARE_LIMIT[period] + allowance[period])
    return Limit(float(level), float(peak) if by_ta_laerm else None, basis)
