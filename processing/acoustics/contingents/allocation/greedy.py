"""A feasible choice without a solver, and the polish of a solver's choice."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...bands import to_energy
from ...common.arrays import Ints
from ...common.feedback import NO_FEEDBACK, Feedback
from .problem import Objective, Problem

_STEP = 10.0**0.1 - 1.0  # the growth in energy of one decibel


def fill(problem: Problem, start: Ints, frozen: int | None = None) -> Ints:
    """Raise plots by 1 dB, the best gain for the room it takes first, until none can rise."""
    levels = start.copy()
    while True:
        energy = to_energy(levels)
        left = np.maximum(problem.room - energy @ problem.load, 1e-300)
        taken = (_STEP * energy[:, None] * problem.load / left).max(axis=1)
        possible = (taken <= 1.0) & (levels < problem.highest)
        if problem.spread is not None:
            possible &= levels < levels.min() + problem.spread
        if frozen is not None:
            possible[frozen] = False
        if not possible.any():
            return levels
        gain = problem.weights * (energy if problem.objective == Objective.POWER else 1.0)
        levels[np.where(possible, gain / np.maximum(taken, 1e-300), -1.0).argmax()] += 1


def improve(problem: Problem, start: Ints, feedback: Feedback = NO_FEEDBACK) -> Ints:
    """Take a decibel from one plot and hand the room to the others, as long as that gains."""
    best = fill(problem, start)
    improved = True
    while improved:
        improved = False
        for plot in range(len(best)):
            feedback.check()
            trial = best.copy()
            trial[plot] -= 1
            if problem.fits(trial):
                trial = fill(problem, fill(problem, trial, frozen=plot))
                if problem.value(trial) > problem.value(best) + 1e-6:
                    best, improved = trial, True
    return best


def good_choice(problem: Problem, feedback: Feedback = NO_FEEDBACK) -> Ints:
    # Filling for the mean first keeps the total power from starving a plot for the sake of a negligible gain.
    return improve(problem, fill(replace(problem, objective=Objective.MEAN), problem.lowest), feedback)
