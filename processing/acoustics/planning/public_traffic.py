"""A plant's traffic on public roads: the three conditions of TA Lärm 7.4."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from shapely.geometry import Point
from shapely.geometry.base import BaseGeometry
from shapely.ops import nearest_points

from ..bands import level_sum, to_level
from ..common.arrays import Bools, Floats
from ..operation import Operation
from ..rating.options import PERIODS, DayType
from ..rating.rounding import reported, round_half_up
from ..rating.rules.limit_tables import LimitTable
from ..rating.rules.periods import DAY, NIGHT
from ..rating.verdicts import worst
from ..rating.weights import time_shares
from .traffic_rating import rounded_up

REACH = 500.0  # metres from the plant's site
_LEAST_RISE = 3.0
_LIMITS = LimitTable("bimschv_16")
# 7.4 prints "c to f"; since the amendment of 2017 that is c to g, which leaves out only these.
_UNPROTECTED = ("GI", "GE")


@dataclass(frozen=True)
class CheckRules:
    """The judgements that the check leaves to its user."""

    mixed: bool = False  # the plant's traffic has mixed with the rest
    round_up: bool = True  # as the 16. BImSchV does; otherwise half up
    limits: LimitTable = _LIMITS

    def whole(self, level: float) -> float:
        return rounded_up(level) if self.round_up else round_half_up(level)


def within_reach(receiver: Point, routes: Sequence[BaseGeometry], site: BaseGeometry) -> bool:
    """Whether the receiver, or the plant's traffic where it passes nearest, is at most 500 m from the site."""
    passing = nearest_points(min(routes, key=receiver.distance), receiver)[0]
    return bool(min(site.distance(passing), site.distance(receiver)) <= REACH)


def traffic_levels(long_term: Floats, operations: Sequence[Operation], day_type: DayType, chosen: Bools) -> Floats:
    """(2, R): the chosen sources' means over the 16 hours of the day and the 8 of the night, without surcharges."""
    return to_level((time_shares(operations, day_type, [(DAY,), (NIGHT,)]) * np.asarray(chosen)) @ long_term)


def traffic_values(
    existing: Iterable[float], added: Iterable[float], area_type: str, reached: bool, rules: CheckRules
) -> dict[str, Any]:
    """One receiver's fields, from the levels of the other and of the plant's traffic by day and at night."""
    values: dict[str, Any] = {"mixed": int(rules.mixed)}
    limits = rules.limits.day_night(area_type)
    verdicts = []
    for period, before, own, limit in zip(PERIODS, map(float, existing), map(float, added), limits):
        total = float(level_sum([before, own]))
        rise = total - before if math.isfinite(own) else 0.0
        rises = rules.whole(rise) >= _LEAST_RISE
        over = None if limit is None else rules.whole(total) > limit
        if not reached or area_type in _UNPROTECTED:
            verdicts.append("not_applicable")
        elif limit is None:
            verdicts.append("no_limit")
        else:
            verdicts.append("measures" if rises and over and not rules.mixed else "ok")
        values |= {
            f"old_{period}": reported(before),
            f"add_{period}": reported(own),
            f"lr_{period}": reported(total),
            f"rise_{period}": reported(rise),
            f"lim_{period}": limit,
            f"db3_{period}": int(rises),
            f"over_{period}": None if over is None else int(over),
        }
    return values | {"verdict": worst(verdicts)}
