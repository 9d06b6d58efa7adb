"""A sound level meter's log, and the levels of stretches of it (TA Lärm 2.7 to 2.9 and A.3.3.1)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..bands import to_energy, to_level
from ..common.arrays import Bools, Floats

DAY = 86_400.0  # s
CLOCK_INTERVAL = 5.0  # s, TA Lärm 2.9
FAST_STEP = 0.126  # s: up to here, a row's level stands for the level with the time weighting F


@dataclass(frozen=True, eq=False)
class LevelLog:
    """Rows of equal duration, in the order of time. Levels are in dB(A); a column that was not logged is None."""

    starts: Floats  # s from midnight of the first day
    step: float  # s
    leq: Floats
    fmax: Floats | None = None
    fteq: Floats | None = None
    fast: Floats | None = None  # samples of L_AF

    @property
    def is_fast(self) -> bool:
        return self.step <= FAST_STEP

    @property
    def maxima(self) -> Floats | None:
        """The highest L_AF in each row, if the log shows it."""
        return self.fast if self.fmax is None and self.is_fast else self.fmax

    def within(self, start: float, end: float) -> Bools:
        """The rows whose middles lie between two times."""
        middles = self.starts + self.step / 2
        return (middles >= start) & (middles < end)


@dataclass(frozen=True)
class StretchLevels:
    """The levels of some rows of a log; None where the log cannot give one."""

    seconds: float
    l_aeq: float
    l_afteq: float | None
    l_afmax: float | None
    l_af95: float


def stretch_levels(log: LevelLog, chosen: Bools) -> StretchLevels:
    """The levels of the chosen rows, of which there must be at least one."""
    maxima, samples = log.maxima, log.leq if log.fast is None else log.fast
    l_aeq, l_afteq = _mean(log.leq[chosen]), _clocked_level(log, chosen)
    return StretchLevels(
        float(chosen.sum() * log.step),
        l_aeq,
        None if l_afteq is None else max(l_afteq, l_aeq),  # rounding in the log may put it lower
        None if maxima is None else float(maxima[chosen].max()),
        float(np.percentile(samples[chosen], 5)),
    )


def _mean(levels: Floats, weights: Floats | None = None) -> float:
    return float(to_level(np.average(to_energy(levels), weights=weights)))


def _clocked_level(log: LevelLog, chosen: Bools) -> float | None:
    """L_AFTeq: the mean of the highest L_AF of every 5 s, counted afresh after each gap; or else the meter's own."""
    maxima, rows = log.maxima, round(CLOCK_INTERVAL / log.step)
    if maxima is None or abs(rows * log.step - CLOCK_INTERVAL) > 0.1:
        return None if log.fteq is None else _mean(log.fteq[chosen])
    gaps = np.flatnonzero(np.diff(log.starts[chosen]) > 1.5 * log.step) + 1
    edges = [0, *gaps.tolist(), int(chosen.sum())]
    firsts = np.concatenate([np.arange(start, end, rows) for start, end in zip(edges, edges[1:])])
    return _mean(np.maximum.reduceat(maxima[chosen], firsts), np.diff([*firsts, edges[-1]]))
