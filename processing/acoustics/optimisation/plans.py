"""The cheapest plans of measures at the sources, structures such as an enclosure, and walls together."""

from __future__ import annotations

import itertools
import math
from collections.abc import Sequence
from typing import Callable, NamedTuple

import numpy as np

from ..common.arrays import Floats, Ints
from ..common.feedback import NO_FEEDBACK, Feedback
from .choice import Chooser, Option, Taken
from .demands import Demands
from .walls.sizing import MOST_TRIED, WallSizer
from .walls.trials import Trials

_MOST_SIZED = 6  # sets of measures for which walls are sized, with one set of structures


class Case(NamedTuple):
    """The site with some of the structures. Every case has the same options, in the same order."""

    trials: Trials
    demands: Demands
    options: Sequence[Option]


class Plan(NamedTuple):
    """Measures with which every receiver passes."""

    cost: float
    structures: Taken
    options: Taken
    design: Ints

    def makes_needless(self, other: Plan) -> bool:
        """Return whether another plan only adds to this one, or differs from it only in its walls."""
        is_part = self.structures <= other.structures and self.options <= other.options
        if (self.structures, self.options) == (other.structures, other.options):
            return self.cost <= other.cost
        return is_part and self.cost <= other.cost and bool((self.design <= other.design).all())


class Plans(NamedTuple):
    """The plans found, the cheapest first."""

    plans: list[Plan]
    bound: float  # no plan costs less; inf if it is proven that none passes


def cheapest_plans(
    structure_costs: Sequence[float],
    case_with: Callable[[Taken], Case | None],
    count: int,
    seconds: float,
    feedback: Feedback = NO_FEEDBACK,
) -> Plans:
    """Return up to `count` plans. `case_with` gives the site with some structures; None if they clash."""
    numbers = range(len(structure_costs))
    sets = [frozenset(each) for size in range(len(numbers) + 1) for each in itertools.combinations(numbers, size)]
    priced = sorted(((sum(structure_costs[n] for n in each), each) for each in sets), key=lambda each: each[0])
    planner = _Planner(count, seconds, feedback.cancel_only())
    for number, (cost, structures) in enumerate(priced):
        feedback.report(number / len(priced))
        if cost < planner.dearest and (case := case_with(structures)) is not None:
            planner.add_case(case, structures, cost)
    return Plans(planner.plans[:count], min([planner.bound, *(plan.cost for plan in planner.plans)]))


class _Planner:
    def __init__(self, count: int, seconds: float, feedback: Feedback) -> None:
        self._count, self._seconds, self._feedback = count, seconds, feedback
        self.plans: list[Plan] = []
        self.bound = math.inf

    @property
    def dearest(self) -> float:
        """The cost from which a plan is of no interest."""
        return self.plans[self._count - 1].cost if len(self.plans) >= self._count else math.inf

    def add_case(self, case: Case, structures: Taken, cost: float) -> None:
        self._case, self._structures, self._cost = case, structures, cost
        segments = case.trials.segments
        without_walls = self._add_design(segments.none)
        if not len(segments) or frozenset() in without_walls:
            return
        if (designs := segments.all_designs(MOST_TRIED)) is None:
            self._add_sized_walls(without_walls)
            return
        for design in designs[1:]:
            if cost + segments.cost(design) < self.dearest:
                self._add_design(design)

    def _chooser(self, energy: Floats) -> Chooser:
        return Chooser(self._case.demands, energy, self._case.options, self._seconds, self._feedback)

    def _add_design(self, design: Ints) -> list[Taken]:
        """Add the cheapest plans with these walls, and return their options."""
        sets, bound = self._chooser(self._case.trials.energy(design)).ranked(self._count)
        self.bound = min(self.bound, self._cost + self._case.trials.segments.cost(design) + bound)
        for taken in sets:
            self._add(taken, design)
        return sets

    def _add(self, taken: Taken, design: Ints) -> None:
        cost = self._cost + self._case.trials.segments.cost(design) + self._options_cost(taken)
        plan = Plan(cost, self._structures, taken, design)
        if not any(other.makes_needless(plan) for other in self.plans):
            kept = (other for other in self.plans if not plan.makes_needless(other))
            self.plans = sorted([*kept, plan], key=lambda each: each.cost)

    def _options_cost(self, taken: Taken) -> float:
        return sum(self._case.options[option].cost for option in taken)

    def _add_sized_walls(self, without_walls: Sequence[Taken]) -> None:
        """Size walls for the sets of options that the highest walls leave, and for those that lower ones leave."""
        trials, demands, options = self._case
        segments = trials.segments
        cheapest_wall = float((segments.length * segments.price).min()) * segments.step
        self.bound = min(self.bound, self._cost + cheapest_wall + self._chooser(trials.least_energy()).cheapest().bound)
        waiting = self._chooser(trials.energy(segments.full)).ranked(self._count)[0] or [frozenset()]
        waiting += [taken - {option} for taken in without_walls[:1] for option in sorted(taken)]
        tried: set[Taken] = set()
        while waiting and len(tried) < _MOST_SIZED:
            taken = waiting.pop(0)
            if taken in tried or taken in without_walls or self._cost + self._options_cost(taken) >= self.dearest:
                continue
            tried.add(taken)
            factors = math.prod((options[n].factors for n in taken), start=np.ones_like(demands.weights))
            sizer = WallSizer(trials, demands.scaled(factors), self._feedback)
            sizing = sizer.sized()
            if sizing.passes:
                self._add(taken, sizing.design)
            if len(tried) == 1 and options:
                for point in sizer.curve(sizing.design)[1:]:
                    lower = self._chooser(trials.energy(point.design)).cheapest().taken
                    if lower is not None:
                        self._add(lower, point.design)
                        waiting.insert(0, lower)
