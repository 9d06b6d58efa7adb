"""An allocation in words, for the log and for reports."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ...common.formatting import format_number
from ...common.messages import tr
from ..model import PERIODS, Receiver, Sector, bearings, listed, period_name, positions
from ..wedges import boundaries
from . import highs
from .allocate import Allocation
from .optimiser import Choice
from .proposal import CLEARANCE

_HARDLY_USABLE = (45.0, 30.0)  # dB per m²: well under what any business needs


def describe(allocation: Allocation) -> list[str]:
    """Whether each choice is proven, and which receivers bind."""
    lines = [
        _proof(choice, ", ".join(filter(None, [zone, period_name(period)])))
        for zone, choices in allocation.choices.items()
        for period, choice in zip(PERIODS, choices)
        if allocation.plan.covers(period)
    ]
    for period in PERIODS:
        names = listed(point.name for point, binds in zip(allocation.points, allocation.binding[period]) if binds)
        if names:
            text = tr("Receivers that limit the contingents ({period}): {receivers}.")
            lines.append(text.format(period=period_name(period), receivers=names))
    return lines


def doubts(allocation: Allocation) -> list[str]:
    """What a planner should look at before using the result."""
    plan, lines = allocation.plan, []
    for period in PERIODS:
        if not plan.covers(period):
            text = tr(
                "No limit is given for the period '{period}', so its contingents stay empty. "
                "The plan does not restrict noise in that period."
            )
            lines.append(text.format(period=period_name(period)))
    starved = listed(plot.name for plot in plan.plots if np.less(plot.contingent, _HARDLY_USABLE).any())
    if starved:
        text = tr(
            "These plots have less than {day} dB by day or {night} dB at night, which hardly any business can keep: "
            "{plots}. Consider lower bounds or a largest spread."
        )
        lines.append(text.format(day=int(_HARDLY_USABLE[0]), night=int(_HARDLY_USABLE[1]), plots=starved))
    points = positions(allocation.points)
    empty = listed(sector.name for sector in plan.sectors if not sector.contains(points).any())
    if empty:
        text = tr("No receiver lies in the sectors {sectors}. Their additions were not checked; empty ones are 0.")
        lines.append(text.format(sectors=empty))
    if exhausted := listed(each.name for each in allocation.points if np.greater_equal(each.prior, each.limit).any()):
        text = tr(
            "The prior load reaches the limit at {receivers}. The planning value there is the chosen margin under the "
            "limit, and the total load exceeds the limit."
        )
        lines.append(text.format(receivers=exhausted))
    return lines + debatable_sectors(plan.sectors, [point for point in allocation.points if not point.governs])


def debatable_sectors(sectors: Sequence[Sector], points: Sequence[Receiver]) -> list[str]:
    """A line on the receivers beside a sector's boundary, if there are any."""
    close = listed(
        point.name
        for origin, angle in boundaries(sectors)
        for point, bearing in zip(points, bearings(origin, positions(points)))
        if abs((bearing - angle + 180.0) % 360.0 - 180.0) < CLEARANCE - 1e-6
    )
    text = tr("These receivers lie within half a degree of a sector's boundary, so their sector is debatable: {names}.")
    return [text.format(names=close)] if close else []


def _proof(choice: Choice, case: str) -> str:
    if choice.is_given:
        text = tr("The given contingents ({case}) keep every planning value.")
    elif choice.proven:
        text = tr("The contingents ({case}) keep every planning value and are proven optimal.")
    elif math.isfinite(choice.gap):
        text = tr(
            "The contingents ({case}) keep every planning value. The optimum is not proven within the time limit; "
            "the objective could be at most {gap} dB higher."
        )
    elif highs.available():
        text = tr(
            "The contingents ({case}) keep every planning value. The optimum is not proven; raise the time limit."
        )
    else:
        text = tr(
            "The contingents ({case}) keep every planning value, but are unproven: better ones may exist. "
            "The exact solver needs SciPy 1.9 or later, which is not installed."
        )
    return text.format(case=case, gap=format_number(math.ceil(min(choice.gap, 1e3) * 1000) / 1000, 3))
