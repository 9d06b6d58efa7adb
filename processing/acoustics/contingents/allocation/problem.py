"""One period's choice of contingents, reduced to numbers."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

from ...bands import to_energy, to_level
from ...common.arrays import Floats, Ints
from ..model import ROUNDING_SLACK

FULL = float(to_energy(ROUNDING_SLACK))


class Objective(IntEnum):
    """What is maximised: the mean contingent, the total sound power, or one contingent for all plots."""

    MEAN = 0  # the highest area-weighted mean contingent
    POWER = 1  # the highest total sound power
    UNIFORM = 2  # one value for all plots


@dataclass(frozen=True, eq=False)
class Problem:
    """Choose whole levels from `lowest` to `highest` with 10^(levels/10) @ load <= room. `lowest` itself fits."""

    load: Floats  # (P, R): the share of a receiver's planning value that a plot takes at 0 dB
    room: Floats  # (R,): the share that the fixed plots leave
    weights: Floats  # (P,): area times weight
    lowest: Ints
    highest: Ints
    objective: Objective
    spread: int | None = None

    def fits(self, levels: Ints) -> bool:
        within = (levels >= self.lowest).all() and (levels <= self.highest).all()
        close = self.spread is None or levels.max() - levels.min() <= self.spread
        return bool(within and close and (to_energy(levels) @ self.load <= self.room).all())

    def value(self, levels: Ints) -> float:
        """The objective in dB."""
        if self.objective == Objective.POWER:
            return float(to_level(self.weights @ to_energy(levels)))
        return float(self.weights @ levels / self.weights.sum())
