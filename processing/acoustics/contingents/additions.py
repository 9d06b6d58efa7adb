"""Additional contingents (DIN 45691:2006-12, annex A): the whole decibels that a receiver has to spare."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..bands import level_sum
from ..common.arrays import Floats
from .model import PERIODS, ROUNDING_SLACK, Receiver, Sector, pair, positions
from .plan import Plan


def planning_levels(receivers: Sequence[Receiver]) -> Floats:
    """The planning values L_Pl as (2, R); infinite where a period is not protected."""
    return np.asarray(np.fmin(np.array([each.planning for each in receivers]).reshape(-1, 2).T, np.inf))


def spare_decibels(plan: Plan, receivers: Sequence[Receiver], most: float = np.inf) -> Floats:
    """The whole decibels that each receiver has to spare, as (2, R): L_Pl - L_IK, and no more than `most`."""
    spare = np.floor(planning_levels(receivers) - plan.shares(receivers).total + ROUNDING_SLACK)
    return np.asarray(np.clip(spare, 0.0, most))


def with_own_additions(plan: Plan, receivers: Sequence[Receiver], most: float = np.inf) -> list[Receiver]:
    """Annex A.3: each receiver with its own addition."""
    spare = np.nan_to_num(spare_decibels(plan, receivers, most), posinf=0.0)
    return [replace(receiver, addition=pair(addition)) for receiver, addition in zip(receivers, spare.T)]


def fill_sectors(plan: Plan, receivers: Sequence[Receiver], most: float = np.inf) -> list[Sector]:
    """Annex A.2: the plan's sectors with their open additions filled. A sector without a receiver gets none.

    The open sectors rise by 1 dB in turn, so that sectors of different plots share a receiver's room evenly.
    For a sector of all plots this gives the least L_Pl - L_IK in it, rounded down.
    """
    shares, points, planning = plan.shares(receivers), positions(receivers), planning_levels(receivers)
    levels = shares.partial + shares.additions
    given = np.array([sector.addition for sector in plan.sectors]).reshape(-1, 2)
    result = np.nan_to_num(given)
    applies = [np.outer([s.holds_for(plot) for plot in plan.plots], s.contains(points)) for s in plan.sectors]
    for period in PERIODS:
        protected = np.isfinite(planning[period])
        rising = [i for i, mask in enumerate(applies) if np.isnan(given[i, period]) and mask[:, protected].any()]
        while rising:
            for index in list(rising):
                raised = levels[period] + applies[index]
                fits = (level_sum(raised, axis=0) <= planning[period] + ROUNDING_SLACK).all()
                if fits and result[index, period] + 1 <= most:
                    levels[period] = raised
                    result[index, period] += 1
                else:
                    rising.remove(index)
    return [replace(sector, addition=pair(addition)) for sector, addition in zip(plan.sectors, result)]
