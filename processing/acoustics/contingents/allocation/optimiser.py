"""The best whole-decibel contingents of one period."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...bands import to_energy, to_level
from ...common.arrays import Floats
from ...common.feedback import NO_FEEDBACK, Feedback
from ...common.formatting import format_number
from ...common.messages import InputError, tr
from ..model import Plot, Receiver, listed, period_name
from .problem import FULL, Objective, Problem
from .search import PROVEN_GAP, search

LOWEST_CONTINGENT = 0  # dB, for a plot without a lower bound


@dataclass(frozen=True)
class Goal:
    """What the optimiser maximises, and within which limits."""

    objective: Objective = Objective.MEAN
    spread: int | None = None  # the largest difference between the contingents that are chosen
    seconds: float = 10.0  # the solver's time limit


@dataclass(frozen=True, eq=False)
class Choice:
    """The contingents chosen for one period, and how far they can be from the optimum."""

    levels: Floats  # of every plot, the fixed ones included
    gap: float  # dB by which the objective could at most be better; infinite where nothing is known
    is_given: bool = False  # every plot was fixed

    @property
    def proven(self) -> bool:
        return self.gap <= PROVEN_GAP


def choose(
    plots: Sequence[Plot],
    receivers: Sequence[Receiver],
    differences: Floats,
    period: int,
    goal: Goal,
    feedback: Feedback = NO_FEEDBACK,
) -> Choice:
    """Fill the open contingents. `differences` is ΔL as (P, R), less any additions that are given."""
    levels = np.array([plot.contingent[period] for plot in plots], dtype=float)
    free = np.isnan(levels)
    chosen = [plot for plot, is_free in zip(plots, free) if is_free]
    spread = 0 if goal.objective == Objective.UNIFORM else goal.spread
    lowest, highest = _bounds(chosen, period, spread)
    load = np.nan_to_num(to_energy(-differences - [receiver.planning[period] for receiver in receivers]))
    levels[free] = lowest
    _require_room(plots, receivers, to_energy(levels)[:, None] * load, period)
    if not chosen:
        return Choice(levels, 0.0, is_given=True)

    room = FULL - to_energy(levels[~free]) @ load[~free]
    load = load[free]
    left = np.maximum(room - to_energy(lowest) @ load, 0.0)
    with np.errstate(divide="ignore"):
        alone = to_level(to_energy(lowest) + (left / load).min(axis=1))
    highest = np.minimum(highest, np.maximum(lowest, np.floor(alone)))
    if spread is not None:
        highest = np.minimum(highest, highest.min() + spread)
    if np.isinf(highest).any():
        raise InputError(
            tr(
                "No receiver has a limit for the period '{period}', so nothing bounds the contingents of {plots}. "
                "Give a receiver a limit, or give the plots a contingent or an upper bound."
            ).format(period=period_name(period), plots=listed(p.name for p, h in zip(chosen, highest) if np.isinf(h)))
        )
    weights = np.array([plot.geometry.area * plot.weight for plot in chosen])
    problem = Problem(load, room, weights, lowest.astype(int), highest.astype(int), goal.objective, spread)
    levels[free], gap = search(problem, goal.seconds, feedback)
    return Choice(levels, gap)


def _bounds(plots: Sequence[Plot], period: int, spread: int | None) -> tuple[Floats, Floats]:
    """Whole-decibel bounds, the lower ones raised as far as the spread demands."""
    highest = np.floor(np.fmin([plot.highest[period] for plot in plots], np.inf))
    lowest = np.ceil(np.nan_to_num([plot.lowest[period] for plot in plots], nan=LOWEST_CONTINGENT))
    if (lowest > highest).any():
        raise InputError(
            tr(
                "No whole decibel lies between the lower and the upper bound of {plots} ({period}). "
                "Correct min_day and max_day, or min_night and max_night."
            ).format(plots=listed(p.name for p, bad in zip(plots, lowest > highest) if bad), period=period_name(period))
        )
    if spread is None or not plots:
        return lowest, highest
    if lowest.max() - highest.min() > spread:
        raise InputError(
            tr(
                "Plot {high} must have at least {lowest} dB and plot {low} at most {highest} dB ({period}), but the "
                "contingents may differ by only {spread} dB. Widen the bounds or the spread, or change the objective."
            ).format(
                high=plots[int(lowest.argmax())].name,
                lowest=int(lowest.max()),
                low=plots[int(highest.argmin())].name,
                highest=int(highest.min()),
                period=period_name(period),
                spread=spread,
            )
        )
    return np.maximum(lowest, lowest.max() - spread), highest


def _require_room(plots: Sequence[Plot], receivers: Sequence[Receiver], shares: Floats, period: int) -> None:
    """Refuse a plan whose lowest contingents already exceed a planning value.

    `shares` (P, R) are those of the planning values that the plots take at their lowest contingents.
    """
    taken = shares.sum(axis=0)
    faults: dict[str, str] = {}
    for index in np.argsort(-taken)[: int((taken > FULL).sum())]:
        order = np.argsort(-shares[:, index])
        # The loudest plots, as many as must go for the rest to fit.
        culprits = order[: 1 + int((taken[index] - np.cumsum(shares[order, index]) > FULL).sum())]
        faults.setdefault(
            receivers[index].name,
            tr("{receiver} (by {excess} dB, from {plots})").format(
                receiver=receivers[index].name,
                excess=format_number(float(to_level(taken[index])), 2),
                plots=listed(plots[plot].name for plot in culprits),
            ),
        )
    if faults:
        raise InputError(
            tr(
                "No contingents fit ({period}). Even with every open plot at its lowest value, the planning value is "
                "exceeded at: {faults}. Lower or empty these plots' fixed contingents, lower bounds or given "
                "additions, or allow a larger spread."
            ).format(period=period_name(period), faults=listed(faults.values()))
        )
