"""The cheapest walls that meet the demands, and what smaller ones would leave."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...bands import to_energy, to_level
from ...common.arrays import Floats, Ints
from ...common.feedback import NO_FEEDBACK, Feedback
from ..demands import NO_ROOM, Demands
from .estimate import Estimate
from .search import Search, shortfall
from .trials import Trials

NEAR_THE_BEST = 0.5  # dB over the least that walls can reach, where that is not enough
MOST_TRIED = 256  # designs that are calculated in full to prove the optimum
_MOST_LISTED, _MOST_LIKELY = 5000, 32  # designs, and those of them that are tried where there are too many to prove
_WATCHED = 0.4  # the load without walls from which reflections may bring a receiver over its limit
_CALIBRATIONS, _FIRST_ROUNDS, _LATER_ROUNDS = 3, 30, 8
_CLOSE = 0.98
_CURVE_STEPS = 5


class Sizing(NamedTuple):
    """A design that the full calculation has confirmed."""

    design: Ints
    passes: bool  # False: some receivers remain, as near the best that walls can do as NEAR_THE_BEST
    is_proven: bool  # every cheaper design was calculated in full


class CurvePoint(NamedTuple):
    """What a design leaves, by the full calculation."""

    design: Ints
    missing: float  # dB at the worst receiver
    remaining: int  # receivers


class WallSizer:
    """Sizes the segments of `trials` for one set of demands."""

    def __init__(self, trials: Trials, demands: Demands, feedback: Feedback = NO_FEEDBACK) -> None:
        self._trials, self._segments, self._feedback = trials, trials.segments, feedback
        self._given = demands
        # No wall meets a demand that leaves no room, so none is built for it.
        self._goal = replace(demands, ceilings=np.where(demands.ceilings <= NO_ROOM, np.inf, demands.ceilings))
        self._watched = np.flatnonzero(self._loads(self._segments.none).max(axis=0, initial=0) > _WATCHED)
        self._search = Search(self._segments, lambda design: self._estimate.loads(design), feedback)

    def sized(self) -> Sizing:
        """Return the cheapest design found. No single segment of it can be a step lower."""
        design, is_proven = self._segments.none, True
        if not self._passes(design):
            safe = self._safe_design()
            self._feedback.report(0.25)
            if not self._passes(design):
                design = self._searched(safe)
                self._feedback.report(0.6)
                design, is_proven = self._proven(self._trimmed(design))
        self._feedback.report(1.0)
        return Sizing(design, self._point(design).remaining == 0, is_proven)

    def curve(self, sized: Ints) -> list[CurvePoint]:
        """Return points from no wall up to the sized one. Each between is sized for an even part of the way."""
        none, designs = self._segments.none, [sized]
        if sized.any():
            self._estimate.calibrate(sized, self._loads(sized))
            way = float(to_level(self._estimate.loads(none).max(initial=1)))
            for step in range(1, _CURVE_STEPS):
                allowed = to_energy(way * step / _CURVE_STEPS)
                search = Search(self._segments, lambda d, a=allowed: self._estimate.loads(d) / a, self._feedback)  # type: ignore[misc]
                designs.append(search.descended(designs[-1]))
        distinct = {design.tobytes(): design for design in [none, *designs[::-1]]}
        return [self._point(design, self._watched) for design in distinct.values()]

    @cached_property
    def _estimate(self) -> Estimate:
        return Estimate(self._trials, self._goal, self._watched)

    def _point(self, design: Ints, receivers: Ints | None = None) -> CurvePoint:
        if receivers is None or (self._given.ceilings <= NO_ROOM).any():
            receivers = self._trials.everyone
        energy = self._trials.energy(design, receivers)
        remaining = (self._given.loads(energy, receivers) > 1).any(axis=0)
        loads = self._given.loads(energy, receivers)[self._given.ceilings[:, receivers] > NO_ROOM]
        return CurvePoint(design, float(to_level(loads.max(initial=1))), int(remaining.sum()))

    def _loads(self, design: Ints) -> Floats:
        return self._goal.loads(self._trials.energy(design))

    def _passes(self, design: Ints, receivers: Ints | None = None) -> bool:
        receivers = self._trials.everyone if receivers is None else receivers
        return bool(self._goal.loads(self._trials.energy(design, receivers), receivers).max(initial=0) <= 1)

    def _passes_where_close(self, design: Ints) -> bool:
        """Whether it passes at the receivers that the estimate has near their limit. Most designs fail at the first."""
        loads = self._estimate.loads(design)
        order = np.argsort(-loads, kind="stable")
        receivers = self._estimate.receiver.take(order)
        return self._passes(design, receivers[:1]) and self._passes(design, np.unique(receivers[loads[order] > _CLOSE]))

    def _safe_design(self) -> Ints:
        """A design that meets the goal. If none does, the goal gives way to what the most helpful one leaves."""
        segments = self._segments
        self._trials.paths(self._watched)
        self._estimate.calibrate(segments.full, self._loads(segments.full))
        if self._passes(segments.full):
            return segments.full
        helpful = self._search.most_helpful()
        for design in [helpful, *(segments.all_designs(MOST_TRIED) or ())]:
            if self._passes_where_close(design) and self._passes(design):
                return design
        safe = min(segments.full, helpful, segments.none, key=lambda design: shortfall(self._loads(design)))
        loads, ceilings = self._loads(safe), self._goal.ceilings
        self._goal = replace(self._goal, ceilings=ceilings * np.where(loads > 1, loads * to_energy(NEAR_THE_BEST), 1))
        self._estimate.calibrate(safe, self._loads(safe))
        return safe

    def _searched(self, safe: Ints) -> Ints:
        """The cheapest design that passes in full, of those that the estimate suggests as it is corrected by them."""
        search, design, best, reserve = self._search, safe, safe, 1.0
        for number in range(4 * _CALIBRATIONS):
            design = search.descended(search.repaired(design, safe))
            if number < _CALIBRATIONS:
                design = search.improved(design, safe, _LATER_ROUNDS if number else _FIRST_ROUNDS)
            loads = self._loads(design)
            if loads.max() <= 1:
                best = min(best, design, key=self._segments.cost)
                if number and (loads.max() > _CLOSE or number >= _CALIBRATIONS - 1):
                    break
            elif number:  # the estimate keeps erring, so it gets a growing reserve
                reserve = max(reserve, 1.005) * loads.max() ** 0.5
            self._estimate.calibrate(design, loads * reserve)
        return best

    def _trimmed(self, design: Ints) -> Ints:
        """The design, lowered while any single segment can be, by the full calculation."""
        doubtful = np.zeros(0, np.intp)  # receivers at which the estimate has failed
        while True:
            self._estimate.calibrate(design, self._loads(design))
            lower = design
            while (found := self._first_passing(lower, doubtful)) is not None:
                lower = found
            failing = np.flatnonzero((self._loads(lower) > 1).any(axis=0))
            if not len(failing):
                return lower
            doubtful = np.union1d(doubtful, failing)

    def _first_passing(self, design: Ints, doubtful: Ints) -> Ints | None:
        for trial in sorted(self._a_step_lower(design), key=self._worst_estimate):
            if self._passes_where_close(trial) and self._passes(trial, doubtful):
                return trial
        return None

    def _a_step_lower(self, design: Ints) -> Iterator[Ints]:
        for segment in np.flatnonzero(design):
            trial = design - (np.arange(len(design)) == segment)
            if (self._segments.lowered(trial) == trial).all():
                yield trial

    def _worst_estimate(self, design: Ints) -> float:
        return float(self._estimate.loads(design).max(initial=0))

    def _proven(self, design: Ints) -> tuple[Ints, bool]:
        """The cheapest design of a small problem, and whether all cheaper ones were tried."""
        segments = self._segments
        if (every := segments.all_designs(_MOST_LISTED)) is None:
            return design, False
        cheaper = [each for each in every if segments.cost(each) < segments.cost(design) - 1e-9]
        is_proven = len(cheaper) <= MOST_TRIED
        if not is_proven:
            cheaper = sorted(sorted(cheaper, key=self._worst_estimate)[:_MOST_LIKELY], key=segments.cost)
        for trial in cheaper:
            if self._passes_where_close(trial) and self._passes(trial):
                return trial if is_proven else self._trimmed(trial), is_proven
        return design, is_proven
