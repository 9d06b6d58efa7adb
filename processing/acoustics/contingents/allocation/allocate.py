"""From plots and planning values to a complete plan: contingents first, then the additions of annex A."""

from __future__ import annotations

import math
import time
from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np
from shapely.ops import nearest_points

from ...bands import level_sum
from ...common.arrays import Bools
from ...common.feedback import NO_FEEDBACK, Feedback
from ...common.messages import InputError, tr
from ..additions import fill_sectors, planning_levels, with_own_additions
from ..checks import TOUCHING, check_plan, check_receivers, require_distinct_names
from ..governing import governing_points
from ..model import PERIODS, ROUNDING_SLACK, XY, Pair, Receiver, ZoneContingent, listed, pair
from ..plan import Plan
from .optimiser import Choice, Goal, choose
from .proposal import propose_sectors, round_reference

_SEARCH_SLACK = 1e-6  # dB: two searches for an area's worst point may differ by this


class Additions(IntEnum):
    """Which kind of additional contingents a plan has (DIN 45691:2006-12, annex A)."""

    SECTORS = 0  # annex A.2
    RECEIVERS = 1  # annex A.3
    ZONES = 2  # annex A.4
    NONE = 3


@dataclass(frozen=True)
class AdditionRules:
    """The user's choices for the additional contingents."""

    kind: Additions = Additions.SECTORS
    reference: XY | None = None  # of proposed sectors; None takes a round point amid the plots
    most_sectors: int = 12
    most_addition: float = math.inf


@dataclass(frozen=True, eq=False)
class Allocation:
    """A complete plan, with the points that it was fitted to and how its contingents were chosen."""

    plan: Plan
    points: list[Receiver]  # the receiver points, and the governing points of the protected areas
    origins: list[int]  # for each point, the index of the receiver or area that it belongs to
    choices: dict[str, list[Choice]]  # by day and night; under "" for the plan, and under each zone's name
    binding: Bools  # (2, points): one more decibel on some open plot would exceed the planning value there


def allocate(
    plan: Plan,
    receivers: Sequence[Receiver],
    goal: Goal = Goal(),  # noqa: B008 (frozen)
    rules: AdditionRules = AdditionRules(),
    feedback: Feedback = NO_FEEDBACK,
) -> Allocation:
    """Fill what `plan` leaves open. Its sectors, if it has any, are kept; else sectors are proposed."""
    if not receivers:
        raise InputError(tr("There is nothing to protect. Give at least one receiver or protected area."))
    check_plan(plan)
    check_receivers(plan.plots, receivers)
    for period in PERIODS:
        if _is_left_out(plan, receivers, period) and not _is_left_out(plan, receivers, 1 - period):
            # Any value will do to solve the other period, since nothing is protected in this one.
            return _without(allocate(_with_all(plan, period, 0.0), receivers, goal, rules, feedback), period)
    zones = {}
    if rules.kind == Additions.ZONES:
        receivers = [_with_zone(receiver, receivers) for receiver in receivers]
        zones = _zones(plan, receivers)
    groups = {"": receivers, **zones}
    solved: dict[str, Plan] = {}
    choices = {}
    for index, (name, members) in enumerate(groups.items()):
        share = replace(goal, seconds=goal.seconds / len(groups))
        part = feedback.step(0.8 * index / len(groups), 0.8 * (index + 1) / len(groups))
        given = _towards_zone(plan, solved[""], members, rules.most_addition) if name else plan
        solved[name], choices[name] = _best_plan(given, members, share, part)
    entries = [ZoneContingent(plot.name, zone, plot.contingent) for zone in zones for plot in solved[zone].plots]
    result = replace(solved[""], zone_contingents=entries)

    if rules.kind == Additions.SECTORS and plan.sectors:
        points, _ = _points(result, receivers, feedback.step(0.8, 0.9))
        result = _with_filled_sectors(result, receivers, points, rules.most_addition)
    elif rules.kind == Additions.SECTORS:
        reference = rules.reference or round_reference(plan.plots)
        part = feedback.step(0.8, 0.9)
        sectors = propose_sectors(result, receivers, reference, rules.most_sectors, rules.most_addition, part)
        result = replace(result, sectors=sectors)
    points, origins = _points(result, receivers, feedback.step(0.9, 1.0))
    binding = _binding(plan, solved[""], points)
    if rules.kind == Additions.RECEIVERS:
        points = _with_one_addition_each(result, receivers, points, origins, rules.most_addition)
    _verify(result, points)
    return Allocation(result, points, origins, choices, binding)


def _is_left_out(plan: Plan, receivers: Sequence[Receiver], period: int) -> bool:
    """Whether no limit, contingent or bound is given for the period."""
    values = [both[period] for plot in plan.plots for both in (plot.contingent, plot.lowest, plot.highest)]
    return bool(np.isnan(values + [receiver.planning[period] for receiver in receivers]).all())


def _changed(both: Pair, period: int, value: float) -> Pair:
    return (both[0], value) if period else (value, both[1])


def _with_all(plan: Plan, period: int, level: float) -> Plan:
    return replace(
        plan,
        plots=[replace(plot, contingent=_changed(plot.contingent, period, level)) for plot in plan.plots],
        zone_contingents=[replace(z, contingent=_changed(z.contingent, period, level)) for z in plan.zone_contingents],
    )


def _without(allocation: Allocation, period: int) -> Allocation:
    """The allocation with the period's contingents and additions empty."""
    plan = _with_all(allocation.plan, period, math.nan)
    sectors = [replace(sector, addition=_changed(sector.addition, period, math.nan)) for sector in plan.sectors]
    points = [replace(point, addition=_changed(point.addition, period, math.nan)) for point in allocation.points]
    return replace(allocation, plan=replace(plan, sectors=sectors), points=points)


def _areas_around(receiver: Receiver, receivers: Sequence[Receiver]) -> list[Receiver]:
    """The protected areas in which a receiver point lies."""
    if receiver.is_area or receiver.governs:
        return []
    return [area for area in receivers if area.is_area and area.geometry.distance(receiver.geometry) < TOUCHING]


def _with_zone(receiver: Receiver, receivers: Sequence[Receiver]) -> Receiver:
    """An affected area's contingents hold everywhere in it, so they must keep the points there too."""
    zones = [receiver.zone, *(area.zone for area in _areas_around(receiver, receivers))]
    return replace(receiver, zone=next(filter(None, zones), ""))


def _towards_zone(plan: Plan, basic: Plan, members: Sequence[Receiver], most: float) -> Plan:
    """The plan with its contingents towards one affected area.

    At most `most` over the basic contingents. These stay in a period in which the area has no limit.
    """
    protected = np.isfinite(planning_levels(members)).any(axis=1)
    plots = [
        replace(
            plot,
            contingent=pair(np.where(protected, plot.contingent, solved.contingent)),
            highest=pair(np.fmin(plot.highest, np.add(solved.contingent, most))),
        )
        for plot, solved in zip(plan.plots, basic.plots)
    ]
    return replace(plan, plots=plots)


def _zones(plan: Plan, receivers: Sequence[Receiver]) -> dict[str, list[Receiver]]:
    require_distinct_names(plan.plots)
    names = dict.fromkeys(receiver.zone for receiver in receivers if receiver.zone)
    if not names:
        raise InputError(
            tr("Contingents per affected area need protected areas, or receivers with their area in the field zone.")
        )
    return {name: [receiver for receiver in receivers if receiver.zone == name] for name in names}


def _points(plan: Plan, receivers: Sequence[Receiver], feedback: Feedback) -> tuple[list[Receiver], list[int]]:
    points, origins = [], []
    for index, receiver in enumerate(receivers):
        feedback.report(index / len(receivers))
        found = governing_points(receiver, plan)
        points += found
        origins += [index] * len(found)
    return points, origins


def _exceeded(plan: Plan, points: Sequence[Receiver], slack: float = ROUNDING_SLACK) -> Bools:
    return np.asarray(plan.shares(points).total > planning_levels(points) + slack)


def _best_plan(plan: Plan, receivers: Sequence[Receiver], goal: Goal, feedback: Feedback) -> tuple[Plan, list[Choice]]:
    """Where a protected area is worst depends on the contingents, so its points are added until none is exceeded."""
    areas = [receiver for receiver in receivers if receiver.is_area]
    points = [receiver for receiver in receivers if not receiver.is_area]
    for area in areas:
        feedback.check()
        points += [replace(area, geometry=nearest_points(area.geometry, plot.geometry)[0]) for plot in plan.plots]
    deadline = time.monotonic() + goal.seconds
    choices: dict[int, Choice] = {}
    pending = list(PERIODS)
    while pending:
        given = replace(plan, plots=[replace(plot, contingent=(0.0, 0.0)) for plot in plan.plots]).shares(points)
        for done, period in enumerate(pending):
            # With areas, time is kept back for further rounds.
            seconds = max(deadline - time.monotonic(), 0.01) / (len(pending) - done + bool(areas))
            differences = given.differences - given.additions[period]
            part = feedback.step(period / 2.0, (period + 1) / 2.0)
            choices[period] = choose(plan.plots, points, differences, period, replace(goal, seconds=seconds), part)
        levels = zip(choices[0].levels, choices[1].levels)
        result = replace(plan, plots=[replace(plot, contingent=pair(both)) for plot, both in zip(plan.plots, levels)])
        worst = _points(result, areas, feedback.cancel_only())[0]
        exceeded = _exceeded(result, worst, 2.0 * ROUNDING_SLACK)
        points += [point for point, is_exceeded in zip(worst, exceeded.any(axis=0)) if is_exceeded]
        pending = [period for period in PERIODS if exceeded[period].any()]
    return result, [choices[period] for period in PERIODS]


def _with_filled_sectors(plan: Plan, receivers: Sequence[Receiver], points: list[Receiver], most: float) -> Plan:
    """The plan with the additions of its sectors filled in.

    Additions that differ between plots move an area's worst point, so the new points are tried as well.
    """
    while True:
        filled = replace(plan, sectors=fill_sectors(plan, points, most))
        worst = _points(filled, receivers, NO_FEEDBACK)[0]
        if not _exceeded(filled, worst, _SEARCH_SLACK).any():
            return filled
        points = points + worst


def _with_one_addition_each(
    plan: Plan, receivers: Sequence[Receiver], points: list[Receiver], origins: list[int], most: float
) -> list[Receiver]:
    """A protected area takes the least addition of its governing points. A receiver in it keeps its value too."""
    strictest = [
        replace(point, planning=pair(planning_levels([point, *_areas_around(point, receivers)]).min(axis=1)))
        for point in points
    ]
    additions = np.array([point.addition for point in with_own_additions(plan, strictest, most)])
    least = [additions[np.equal(origins, origin)].min(axis=0) for origin in origins]
    return [replace(point, addition=pair(addition)) for point, addition in zip(points, least)]


def _binding(given: Plan, solved: Plan, points: Sequence[Receiver]) -> Bools:
    shares = solved.shares(points)
    levels = shares.partial + shares.additions
    loudest_open = np.where(np.isnan(given.contingents)[:, :, None], levels, -np.inf).max(axis=1)
    one_more = level_sum([shares.total, loudest_open + 10.0 * math.log10(10.0**0.1 - 1.0)], axis=0)
    return np.asarray(one_more > planning_levels(points) + ROUNDING_SLACK)


def _verify(plan: Plan, points: Sequence[Receiver]) -> None:
    """The last word belongs to plain arithmetic on the finished plan."""
    exceeded = _exceeded(plan, points, _SEARCH_SLACK).any(axis=0)
    if exceeded.any():
        raise InputError(
            tr(
                "The final check found the planning value exceeded at {receivers}, so no result is given. "
                "Choose another reference point, and report this as a fault of the plugin."
            ).format(receivers=listed(point.name for point, bad in zip(points, exceeded) if bad))
        )
