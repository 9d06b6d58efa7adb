"""The search for the optimum: HiGHS in short turns, each answer checked again in plain arithmetic.

HiGHS cannot be interrupted and holds Python's lock. So that a run can be cancelled, it gets only a short turn
at a time; a problem that it does not finish is split in two at one plot's level, and the halves wait their turn.
"""

from __future__ import annotations

import math
import time
from dataclasses import replace

import numpy as np

from ...bands import to_energy
from ...common.arrays import Ints
from ...common.feedback import Feedback
from . import greedy, highs
from .problem import Problem

PROVEN_GAP = 1e-5  # dB
_LONGEST_TURN = 1.5  # seconds
_SHORTEST_TURN = 0.2


def search(problem: Problem, seconds: float, feedback: Feedback) -> tuple[Ints, float]:
    """Levels that fit, and the dB by which the objective could at most be better (infinite if unknown)."""
    if problem.fits(problem.highest):
        return problem.highest, 0.0
    if problem.spread == 0:
        return _raised_together(problem), 0.0
    deadline = time.monotonic() + seconds
    best = greedy.good_choice(problem, feedback.cancel_only())
    if not highs.available():
        return best, math.inf

    waiting = [(math.inf, problem)]
    while True:
        bound, part = waiting.pop()
        turn = min(_LONGEST_TURN, max(deadline - time.monotonic(), _SHORTEST_TURN))
        found, limit = highs.solve(part, turn, -math.inf if part is problem else problem.value(best))
        if found is not None and len(found) == len(best) and problem.fits(found):
            best = max(greedy.improve(problem, found), best, key=problem.value)
        if part.fits(best) and limit < problem.value(best) - PROVEN_GAP:
            limit = math.inf  # a bound below a choice that fits is a numerical failure, and proves nothing
        waiting += [(min(bound, limit), half) for half in _halves(part, best)]
        waiting = [entry for entry in waiting if entry[0] > problem.value(best) + PROVEN_GAP]
        waiting.sort(key=lambda entry: entry[0])
        left = deadline - time.monotonic()
        feedback.report(min(1.0, 1.0 - left / seconds))
        if not waiting or left < _SHORTEST_TURN:
            return best, waiting[-1][0] - problem.value(best) if waiting else 0.0


def _halves(part: Problem, best: Ints) -> list[Problem]:
    """Split at the plot that takes the most room. A single choice left over has been seen by the solver."""
    levels = np.clip(best, part.lowest, part.highest - 1)
    shares = np.where(part.lowest < part.highest, to_energy(levels) * (part.load / part.room).max(axis=1), -1.0)
    if shares.max() < 0.0:
        return []
    at_plot = np.arange(len(levels)) == shares.argmax()
    return [
        replace(part, lowest=np.where(at_plot, levels + 1, part.lowest)),
        replace(part, highest=np.where(at_plot, levels, part.highest)),
    ]


def _raised_together(problem: Problem) -> Ints:
    levels = problem.lowest
    while problem.fits(levels + 1):
        levels = levels + 1
    return levels
