"""A local search for a cheap design on estimated loads. It is seeded, so the same input gives the same walls."""

from __future__ import annotations

import heapq
from typing import Callable

import numpy as np

from ...common.arrays import Bools, Floats, Ints
from ...common.feedback import Feedback
from .segments import Segments

# Loads count with this power, so that a step is judged mainly by the receivers that are near their limit.
_SHARPNESS = 8
_WIDEST_CHANGE = 6  # segments


def shortfall(loads: Floats) -> float:
    """Return the sum of all that is missing, as a measure in which 0 passes."""
    return float(np.log(np.maximum(loads, 1)).sum())


class Search:
    """Finds designs whose `loads` are at most 1."""

    def __init__(self, segments: Segments, loads: Callable[[Ints], Floats], feedback: Feedback) -> None:
        self._segments, self._loads, self._feedback = segments, loads, feedback
        self._random = np.random.default_rng(0)

    def most_helpful(self) -> Ints:
        """Return the design that leaves the least shortfall. Reflections can make it lower than the highest."""
        segments, design = self._segments, self._segments.full
        parts = [*(segments.line == line for line in np.unique(segments.line)), *np.eye(len(segments), dtype=bool)]
        least, before = shortfall(self._loads(design)), np.inf
        while 0 < least < before:
            before = least
            for part in parts:
                self._feedback.check()
                for steps in range(design[part].max()):
                    trial = segments.lowered(np.where(part, np.minimum(design, steps), design))
                    if (value := shortfall(self._loads(trial))) < least - 1e-3:
                        design, least = trial, value
        return design

    def repaired(self, design: Ints, safe: Ints) -> Ints:
        """Return the design, raised evenly towards a safe one until it passes."""
        for steps in range(safe.max() + 1):
            trial = np.maximum(design, np.minimum(design + steps, safe))
            if self._loads(trial).max(initial=0) <= 1:
                return trial
        return safe

    def descended(self, design: Ints, kept: Bools | None = None) -> Ints:
        """Return the design, lowered again and again where that costs the least quiet for what it saves."""
        segments, strain = self._segments, self._strain(design)
        # The harm of a change is calculated anew only when it comes first.
        queue = [(-np.inf, n, whole) for n in np.flatnonzero(design).tolist() for whole in (False, True)]
        queue = [each for each in queue if kept is None or not kept[each[1]]]
        while queue:
            self._feedback.check()
            _, segment, whole = heapq.heappop(queue)
            if design[segment] <= whole:
                continue
            trial = design.copy()
            trial[segment] = 0 if whole else trial[segment] - 1
            trial = segments.lowered(trial)
            if (new := self._strain(trial)) == np.inf:
                continue
            harm = (new - strain) / max(segments.cost(design - trial), 1e-9)
            if not queue or strain == np.inf or harm <= queue[0][0] + 0.2 * abs(harm):
                design, strain = trial, new
            heapq.heappush(queue, (harm, segment, whole))
        return design

    def improved(self, design: Ints, safe: Ints, rounds: int) -> Ints:
        """Return the cheapest design found by raising or removing a few neighbours, and then descending again."""
        segments, number = self._segments, np.arange(len(self._segments))
        for _ in range(rounds if design.any() else 0):
            first = self._random.choice(np.flatnonzero(design)) - self._random.integers(_WIDEST_CHANGE)
            part = (number >= first) & (number <= max(first, 0) + self._random.integers(_WIDEST_CHANGE))
            if self._random.random() < 0.2:
                rest = segments.lowered(safe * ~part)
                trial = self.repaired(np.minimum(design, rest), rest)
            else:
                level = np.maximum(design + self._random.integers(1, 3), design[part].max() * self._random.integers(2))
                trial = self.descended(segments.raised(np.where(part, level, design)), part)
            if self._strain(trial) < np.inf:
                trial = self.descended(trial)
                design = trial if trial.any() and segments.cost(trial) <= segments.cost(design) else design
        return design

    def _strain(self, design: Ints) -> float:
        loads = self._loads(design)
        return float((loads**_SHARPNESS).sum()) if loads.max(initial=0) <= 1 else np.inf
