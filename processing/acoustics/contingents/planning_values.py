"""Planning values: what the prior load leaves of each limit."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np

from ..bands import level_sum, to_energy, to_level
from ..common.feedback import NO_FEEDBACK, Feedback
from ..common.formatting import format_number
from ..common.messages import InputError, tr
from .model import PERIODS, ROUNDING_SLACK, Pair, Receiver, listed, pair, period_name
from .neighbours import Neighbours


class Rounding(IntEnum):
    """How planning values are rounded to whole decibels."""

    NEAREST = 0
    DOWN = 1
    NONE = 2


@dataclass(frozen=True)
class PlanningRules:
    """The user's choices for deriving planning values from limits and prior loads."""

    rounding: Rounding = Rounding.NEAREST
    margin: Pair = (0.0, 0.0)  # below the limit, at receivers that state no prior load
    exhausted_margin: float | None = None  # below a limit that the prior load uses up; None refuses


def planning_value(limit: float, prior: float, rounding: Rounding = Rounding.NEAREST) -> float:
    """L_Pl = 10 lg(10^(L_GI/10) - 10^(L_vor/10)) (DIN 45691:2006-12), for a prior load under the limit."""
    value = float(to_level(to_energy(limit) - to_energy(prior)))
    if rounding == Rounding.NONE:
        return value
    whole = math.floor(value + ROUNDING_SLACK + (0.5 if rounding == Rounding.NEAREST else 0.0))
    return min(float(whole), limit)


def with_planning_values(
    receivers: Sequence[Receiver],
    rules: PlanningRules,
    neighbours: Neighbours | None = None,
    feedback: Feedback = NO_FEEDBACK,
) -> list[Receiver]:
    """The receivers with `planning` filled, and with the contingents of neighbouring plans added to `prior`."""
    result, exhausted = [], []
    for index, receiver in enumerate(receivers):
        feedback.report(index / len(receivers))
        prior = receiver.prior if neighbours is None else _with_neighbours(receiver, neighbours)
        values = []
        for period in PERIODS:
            limit = receiver.limit[period]
            value = limit - rules.margin[period] if math.isnan(receiver.prior[period]) else limit
            if prior[period] < limit:
                value = min(value, planning_value(limit, prior[period], rules.rounding))
            elif prior[period] >= limit and rules.exhausted_margin is not None:
                value = min(value, limit - rules.exhausted_margin)
            elif prior[period] >= limit:
                comparison = f"{format_number(prior[period])} ≥ {format_number(limit, trim=True)} dB"
                exhausted.append(f"{receiver.name} ({period_name(period)}: {comparison})")
            values.append(value)
        result.append(replace(receiver, prior=prior, planning=pair(values)))
    if exhausted:
        raise InputError(
            tr(
                "The prior load (pre_day, pre_night and neighbouring plans) reaches the limit and leaves no planning "
                "value at: {receivers}. Correct it, or let the planning value there be 6, 10 or 15 dB under the limit "
                "with the parameter 'Where the prior load reaches the limit'."
            ).format(receivers=listed(exhausted))
        )
    return result


def _with_neighbours(receiver: Receiver, neighbours: Neighbours) -> Pair:
    load = neighbours.load(receiver)
    return pair(np.where(np.isnan(load), receiver.prior, level_sum([load, np.fmax(receiver.prior, -np.inf)], axis=0)))
