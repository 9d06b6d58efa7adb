"""The choice of contingents as a mixed-integer programme, solved by HiGHS through SciPy."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ...bands import to_energy, to_level
from ...common.arrays import Bools, Floats, Ints
from .problem import Objective, Problem

# HiGHS works to absolute tolerances of 1e-6; shares of 1 are scaled up to make these negligible.
_SCALE = 1e3
_OPTIMAL, _INFEASIBLE = 0, 2


def available() -> bool:
    try:
        from scipy.optimize import milp  # noqa: F401
    except ImportError:
        return False
    return True


def solve(problem: Problem, seconds: float, at_least: float) -> tuple[Ints | None, float]:
    """The best levels found that are worth `at_least` dB, if any, and a value in dB that no choice exceeds.

    There is a binary variable for each plot and level, a variable for each plot's energy, and one for the lowest
    level of all.
    """
    from scipy import sparse
    from scipy.optimize import Bounds, LinearConstraint, milp

    count = len(problem.weights)
    plot = np.repeat(np.arange(count), problem.highest - problem.lowest + 1)
    level = np.concatenate([np.arange(low, high + 1) for low, high in zip(problem.lowest, problem.highest)])
    energy = _SCALE * to_energy(level - problem.highest[plot])
    load = to_energy(problem.highest)[:, None] * problem.load / problem.room
    load = load[:, _essential(load)]
    by_power = problem.objective == Objective.POWER
    if by_power:
        powers = problem.weights * to_energy(problem.highest)
        gain, unit = powers[plot] / powers.max() * energy, powers.max() / _SCALE
    else:
        gain, unit = _SCALE * problem.weights[plot] / problem.weights.sum() * level, 1.0 / _SCALE

    def per_plot(values: Floats | Ints) -> Any:
        return sparse.csr_matrix((values.astype(float), (plot, np.arange(len(plot)))))

    blocks = [
        ([per_plot(np.ones(len(plot))), None, None], 1.0, 1.0),
        ([per_plot(energy), -sparse.identity(count), None], 0.0, 0.0),
        ([None, sparse.csr_matrix(load.T), sparse.csr_matrix((load.shape[1], 1))], -np.inf, _SCALE),
    ]
    if problem.spread is not None:
        blocks.append(([per_plot(level), None, sparse.csr_matrix(-np.ones((count, 1)))], 0.0, problem.spread))
    if math.isfinite(at_least):
        least = float(to_energy(at_least)) if by_power else at_least
        blocks.append(([sparse.csr_matrix(gain[None, :]), None, None], least / unit, np.inf))
    rows, lower, upper = zip(*blocks)
    heights = [next(block for block in row if block is not None).shape[0] for row in rows]
    constraints = LinearConstraint(sparse.bmat(rows, "csc"), np.repeat(lower, heights), np.repeat(upper, heights))
    binary = np.arange(len(plot) + count + 1) < len(plot)

    def run(integrality: Bools) -> Any:
        return milp(
            np.concatenate([-gain, np.zeros(count + 1)]),
            constraints=constraints,
            integrality=integrality.astype(int),
            bounds=Bounds(np.where(binary, 0.0, -np.inf), np.where(binary, 1.0, np.inf)),
            # Presolve is slower here, and misjudges rows whose coefficients span many powers of ten.
            options={"time_limit": seconds, "mip_rel_gap": 0.0, "presolve": False},
        )

    result = run(binary)
    if result.status == _INFEASIBLE:
        return None, at_least
    if result.x is not None:
        levels, bound = level[result.x[binary] > 0.5], -result.mip_dual_bound * unit
    else:
        relaxed = run(np.zeros_like(binary))
        levels, bound = None, -relaxed.fun * unit if relaxed.status == _OPTIMAL else math.inf
    return levels, float(to_level(bound)) if by_power else bound


def _essential(load: Floats) -> Bools:
    """The receivers that no other one outdoes for every plot."""
    keep = np.ones(load.shape[1], dtype=bool)
    for receiver in range(load.shape[1]):
        keep[receiver] = False
        keep[receiver] = not (load[:, keep] >= load[:, receiver, None]).all(axis=0).any()
    return keep
