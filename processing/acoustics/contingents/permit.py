"""The check of a project against its contingents (DIN 45691:2006-12, section 5)."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from shapely.geometry.base import BaseGeometry

from ..common.arrays import Floats
from ..common.messages import InputError, tr
from ..geometry import shapes
from .checks import check_plan, check_receivers, require_contingents
from .model import ROUNDING_SLACK, Plot, Receiver
from .plan import Plan, Shares

RELEVANCE_MARGIN = 15.0  # dB under the limit of TA Lärm
_SLIVER = 0.01  # m²

OK, IRRELEVANT, UNDECIDED, EXCEEDED = "ok", "irrelevant", "undecided", "exceeded"
NO_CONTINGENT = "no_contingent"


@dataclass(frozen=True, eq=False)
class Allowance:
    """The share of the contingents that falls to a project's outline."""

    parts: list[Plot]  # the plots, cut to the project's outline
    outside: float  # m² of the outline that lie on no plot
    shares: Shares

    @property
    def least_part(self) -> Floats:
        """(2, R): the allowance of the part that has least."""
        return (self.shares.partial + self.shares.additions).min(axis=1)


def allowance(plan: Plan, outline: BaseGeometry, receivers: Sequence[Receiver]) -> Allowance:
    """What the parts of plots under `outline` may cause at the receivers; `shares.total` is their sum."""
    check_plan(plan)
    pieces = [shapes.parts(plot.geometry.intersection(outline), "Polygon") for plot in plan.plots]
    cut = [replace(plot, geometry=shapes.collect(own)) for plot, own in zip(plan.plots, pieces)]
    parts = [part for part in cut if part.geometry.area > _SLIVER]
    if not parts:
        raise InputError(tr("The project's outline lies on no plot, so it has no contingent. Check both layers."))
    require_contingents(parts)
    check_receivers(parts, receivers)
    outside = outline.area - sum(part.geometry.area for part in parts)
    return Allowance(parts, max(outside, 0.0), replace(plan, plots=parts).shares(receivers))


def judge(rating: float, allowed: float, limit: float, surely_allowed: float) -> str:
    """One receiver in one period.

    A `rating` of NaN is a project at rest, and `allowed` is NaN in a period that the plan leaves out. A `limit` of
    NaN switches the relevance rule off. Where a plan forbids summing plots, one rating level proves compliance only
    up to `surely_allowed`, the least part's allowance.
    """
    if math.isnan(rating) or rating <= surely_allowed + ROUNDING_SLACK:
        return OK
    if math.isnan(allowed):
        return NO_CONTINGENT
    if rating <= limit - RELEVANCE_MARGIN + ROUNDING_SLACK:
        return IRRELEVANT
    return UNDECIDED if rating <= allowed + ROUNDING_SLACK else EXCEEDED


def highest_passing(allowed: float, limit: float, surely_allowed: float) -> float:
    """The highest rating level, to 0.01 dB, that `judge` passes; NaN in a period that the plan leaves out."""
    if not math.isfinite(allowed):
        return math.nan
    highest = surely_allowed if math.isnan(limit) else max(surely_allowed, limit - RELEVANCE_MARGIN)
    return math.floor(100 * (highest + ROUNDING_SLACK)) / 100 if math.isfinite(highest) else math.nan


def overall(verdicts: Sequence[str]) -> str:
    """A level that is irrelevant passes."""
    return next((verdict for verdict in (EXCEEDED, UNDECIDED, NO_CONTINGENT) if verdict in verdicts), OK)
