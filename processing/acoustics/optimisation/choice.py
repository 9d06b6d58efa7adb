"""The cheapest set of measures at the sources, for given energies: by HiGHS, or else by a search of our own."""

from __future__ import annotations

import math
import time
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..common.arrays import Floats
from ..common.feedback import NO_FEEDBACK, Feedback
from ..contingents.allocation import highs
from .demands import Demands

_SCALE = 1e3  # HiGHS works to absolute tolerances of 1e-6
_INFEASIBLE = 2

Taken = frozenset[int]


class Option(NamedTuple):
    """A measure as the factors, from 0 to 1, by which it multiplies `Demands.weights`."""

    cost: float
    factors: Floats  # broadcasts to (N, 2 S)
    group: object  # of one group, at most one is taken


class Choice(NamedTuple):
    """The options taken, or None if no set was found, and a cost that no passing set goes below."""

    taken: Taken | None
    bound: float


class Chooser:
    """Chooses among options. Sources that all options treat alike are one class."""

    def __init__(
        self,
        demands: Demands,
        energy: Floats,
        options: Sequence[Option],
        seconds: float,
        feedback: Feedback = NO_FEEDBACK,
    ) -> None:
        self._seconds, self._feedback = seconds, feedback
        self._costs = np.array([option.cost for option in options], float)
        groups = dict.fromkeys(option.group for option in options)
        self._groups = [[n for n, option in enumerate(options) if option.group == group] for group in groups]
        row, receiver = np.nonzero(demands.loads(energy) > 1)
        cell_row, cell = np.nonzero(demands.weights * np.isin(np.arange(len(demands.rows)), row)[:, None])
        factors = [np.broadcast_to(option.factors, demands.weights.shape)[cell_row, cell] for option in options]
        classes, of_cell = np.unique(np.array([*factors, np.ones(len(cell))]), axis=1, return_inverse=True)
        self._factors = classes[:-1]  # (options, classes)
        loads = demands.weights[cell_row, cell, None] * demands.counted(energy)[cell][:, receiver]
        self._loads = np.zeros((classes.shape[1], len(row)))  # (classes, failing demands)
        np.add.at(self._loads, of_cell.ravel(), loads * (cell_row[:, None] == row) / demands.ceilings[row, receiver])

    def cost(self, taken: Taken) -> float:
        return float(self._costs[list(taken)].sum())

    def passes(self, taken: Taken) -> bool:
        return bool((self._factors[list(taken)].prod(axis=0) @ self._loads <= 1).all())

    def cheapest(self, known: Sequence[Taken] = ()) -> Choice:
        """Return the cheapest set that passes, has nothing needless, and contains none of the `known` sets."""
        if frozenset() in known or (self._least_factors(self._groups) @ self._loads > 1).any():
            return Choice(None, math.inf)
        if self.passes(frozenset()):
            return Choice(frozenset(), 0.0)
        taken, bound = self._by_highs(known) if highs.available() else Choice(None, 0.0)
        if taken is None and bound < math.inf:
            taken, own_bound = self._by_search(known)
            bound = max(bound, own_bound)
        if taken is None:
            return Choice(None, bound)
        for option in sorted(taken, key=lambda each: -self._costs[each]):  # one that is free may be needless
            taken = taken - {option} if self.passes(taken - {option}) else taken
        return Choice(taken, min(bound, self.cost(taken)))

    def ranked(self, count: int) -> tuple[list[Taken], float]:
        """Return up to `count` sets, the cheapest first, and the cost that none goes below."""
        found: list[Taken] = []
        taken, bound = self.cheapest()
        while taken is not None:
            found.append(taken)
            taken = self.cheapest(found).taken if len(found) < count else None
        return sorted(found, key=self.cost), bound

    def _least_factors(self, groups: Sequence[Sequence[int]]) -> Floats:
        return np.prod([np.ones(len(self._loads)), *(self._factors[list(each)].min(axis=0) for each in groups)], axis=0)

    def _by_highs(self, known: Sequence[Taken]) -> Choice:
        """A binary variable for each option, and one for what each group leaves of each class that it touches."""
        from scipy import sparse
        from scipy.optimize import Bounds, LinearConstraint, milp

        count = len(self._costs)
        rows: list[tuple[dict[int, float], float]] = [(dict.fromkeys(group, -1.0), -1.0) for group in self._groups]
        rows += [(dict.fromkeys(taken, -1.0), 1.0 - len(taken)) for taken in known]
        last, variables = [], count + 1  # variable `count` is fixed at 1
        for factors in self._factors.T:
            before = count
            for own in ([n for n in group if factors[n] < 1] for group in self._groups):
                if not own:
                    continue
                after, variables = variables, variables + 1
                rows.append(({after: _SCALE, before: -_SCALE, **{n: _SCALE * (1 - factors[n]) for n in own}}, 0.0))
                if before != count:  # after >= factor × before, where the option is taken
                    scaled = ((n, _SCALE * factors[n]) for n in own)
                    rows += [({after: _SCALE, before: -factor, n: -factor}, -factor) for n, factor in scaled]
                before = after
            last.append(before)
        for loads in self._loads.T:
            weights = np.bincount(last, loads)
            rows.append(({n: -_SCALE * weights[n] for n in np.flatnonzero(weights).tolist()}, -_SCALE))
        number, deadline, bound = np.arange(variables), time.monotonic() + self._seconds, 0.0
        while (seconds := deadline - time.monotonic()) > 0:
            self._feedback.check()
            row, column, value = zip(*((r, n, v) for r, (terms, _) in enumerate(rows) for n, v in terms.items()))
            matrix = sparse.csc_matrix((value, (row, column)), (len(rows), variables))
            result = milp(
                np.pad(self._costs, (0, variables - count)),
                constraints=LinearConstraint(matrix, [least for _, least in rows], np.inf),
                integrality=(number < count).astype(int),
                bounds=Bounds((number == count).astype(float), 1.0),
                options={"time_limit": seconds, "mip_rel_gap": 0.0, "presolve": False},
            )
            if result.x is None:
                return Choice(None, math.inf if result.status == _INFEASIBLE else bound)
            taken, bound = frozenset(np.flatnonzero(result.x[:count] > 0.5).tolist()), float(result.mip_dual_bound)
            if self.passes(taken):
                return Choice(taken, bound)
            # It passed only within the solver's tolerance, so something else must be taken.
            rows.append((dict.fromkeys(set(range(count)) - taken, 1.0), 1.0))
        return Choice(None, bound)

    def _by_search(self, known: Sequence[Taken]) -> Choice:
        """Branch and bound from a greedy start. If its time runs out, nothing is proven."""
        best = self._greedy()
        best = None if best is None or any(each <= best for each in known) else best
        least = math.inf if best is None else self.cost(best)
        rest = [self._least_factors(self._groups[depth:]) for depth in range(len(self._groups) + 1)]
        stack, deadline = [(0, frozenset[int](), np.ones(len(self._loads)))], time.monotonic() + self._seconds
        while stack and time.monotonic() < deadline:
            self._feedback.check()
            depth, taken, left = stack.pop()
            is_hopeless = ((left * rest[depth]) @ self._loads > 1).any() or any(each <= taken for each in known)
            if is_hopeless or self.cost(taken) >= least:
                continue
            if self.passes(taken):
                best, least = taken, self.cost(taken)
            elif depth < len(self._groups):
                stack += [(depth + 1, taken | {n}, left * self._factors[n]) for n in self._groups[depth][::-1]]
                stack.append((depth + 1, taken, left))
        return Choice(best, 0.0 if stack else least)

    def _greedy(self) -> Taken | None:
        """Take again and again the option that removes the most excess for its cost."""

        def excess(taken: Taken) -> float:
            return float(np.log(np.maximum(self._factors[list(taken)].prod(axis=0) @ self._loads, 1)).sum())

        taken = frozenset[int]()
        while (now := excess(taken)) > 0:
            self._feedback.check()
            trials = (taken.difference(group) | {option} for group in self._groups for option in group)
            gains = {t: (now - excess(t)) / max(self.cost(t) - self.cost(taken), 1e-9) for t in trials}
            taken = max(gains, key=gains.__getitem__)
            if gains[taken] <= 0:
                return None
        return taken
