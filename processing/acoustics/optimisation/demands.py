"""What passing means, as inequalities that are linear in the sources' energies."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from typing import Callable, NamedTuple

import numpy as np

from ..bands import to_energy
from ..common.arrays import Floats, Ints
from ..planning.traffic_rating import rounded_up
from ..rating.assessment import Assessment
from ..rating.decision import Load, decide
from ..rating.levels import peak_groups
from ..rating.options import PERIODS, DayType, RatingOptions
from ..rating.times import steady_times
from ..rating.verdicts import PASSING
from ..rating.weights import time_shares
from ..results import Immission, PeriodWeights

NO_ROOM = 1e-3  # the ceiling where the rules pass no level at all
_SEARCHED, _PRECISION = 60.0, 1e-5  # dB


class Demand(NamedTuple):
    """What one row of `Demands` limits."""

    period: str
    is_peak: bool = False
    on_sunday: bool = False


@dataclass(frozen=True)
class Demands:
    """Receiver r passes if `weights @ energy[:, r] <= ceilings[:, r]`, for the energies that `stacked` gives."""

    rows: tuple[Demand, ...]
    weights: Floats  # (N, 2 S)
    ceilings: Floats  # (N, R); inf where a row does not apply
    multipoints: tuple[Ints, ...] = ()  # the places of each one's peaks, of which only the loudest counts

    def counted(self, energy: Floats) -> Floats:
        """Return the energies with each multipoint's peak at its first point alone."""
        energy = energy.copy()
        for points in self.multipoints:
            energy[points[0]], energy[points[1:]] = energy[points].max(axis=0), 0
        return energy

    def loads(self, energy: Floats, receivers: Ints | slice = slice(None)) -> Floats:
        """Return each row's energy over its ceiling, as (N, r). Up to 1 passes."""
        return self.weights @ self.counted(energy) / self.ceilings[:, receivers]

    def scaled(self, factors: Floats) -> Demands:
        """Return the demands on sources whose energies are multiplied by (N, 2 S) factors."""
        return replace(self, weights=self.weights * factors)


def stacked(immissions: Sequence[Immission]) -> Floats:
    """Return (2 S, R): each source's long-term energy followed by that of its peak."""
    both = np.concatenate([np.stack([each.long_term, each.peak], axis=1) for each in immissions])
    return both.reshape(-1, both.shape[-1])


def joined(parts: Sequence[Demands]) -> Demands:
    """Return the demands on several kinds of noise, each rated by itself, whose sources follow each other."""
    starts = np.cumsum([0, *(part.weights.shape[1] for part in parts)])
    weights = [np.pad(p.weights, ((0, 0), (a, starts[-1] - b))) for p, a, b in zip(parts, starts, starts[1:])]
    return Demands(
        tuple(row for part in parts for row in part.rows),
        np.concatenate(weights),
        np.concatenate([part.ceilings for part in parts]),
        tuple(points + start for part, start in zip(parts, starts) for points in part.multipoints),
    )


def plant_demands(
    assessments: Sequence[Assessment], margin: float = 0.0, allowed: Mapping[str, Floats] | None = None
) -> Demands:
    """Return the demands of the same sources' ratings on one or several days. Masking by other noise is not counted.

    `allowed` has further limits for each receiver's rating level by period, such as those of the contingents.
    """
    operations, rows = assessments[0].operations, dict[object, tuple[Demand, Floats, Floats]]()
    groups = peak_groups(operations, [n for n, each in enumerate(operations) if each.lw_max is not None])

    def add(demand: Demand, weights: Floats, ceilings: Floats) -> None:
        row = np.zeros((len(operations), 2))
        row[:, int(demand.is_peak)] = weights
        if row.any() and np.isfinite(ceilings).any():
            rows.setdefault((demand.period, row.tobytes(), ceilings.tobytes()), (demand, row.ravel(), ceilings))

    for assessment in assessments:
        options, loads = assessment.options, [assessment.loads(r) for r in range(len(assessment.facts))]
        highest = cache(lambda load, of_peak, options=options: _plant_ceiling(load, of_peak, options))
        for number, levels in enumerate(assessment.periods):
            plain = [replace(own[number], level=0.0, peak=0.0, masked=False) for own in loads]
            level, peak = (_ceilings([highest(load, of_peak) for load in plain], margin) for of_peak in (False, True))
            if allowed and levels.period.key in allowed:
                level = np.minimum(level, _ceilings(allowed[levels.period.key].tolist(), margin))
            demand = Demand(levels.period.key, False, options.day_type == DayType.SUNDAY)
            for plain_weights, raised in zip(*levels.weights):
                differs = levels.surcharged & (plain_weights != raised).any()
                add(demand, plain_weights, np.where(differs, np.inf, level))
                add(demand, raised, np.where(differs, level, np.inf))
            for features in groups:
                first = [points[0] for points in features]
                own = [operations[source] for source in first]
                for running in time_shares(own, options.day_type, steady_times(own, levels.period.hours)) > 0:
                    add(demand._replace(is_peak=True), np.bincount(first, running, len(operations)), peak)
    multipoints = tuple(2 * np.array(points) + 1 for features in groups for points in features if len(points) > 1)
    demands, weights, ceilings = zip(*rows.values()) if rows else ((), (), ())
    shapes = (len(rows), 2 * len(operations)), (len(rows), len(assessments[0].facts))
    return Demands(tuple(demands), np.reshape(weights, shapes[0]), np.reshape(ceilings, shapes[1]), multipoints)


def traffic_demands(
    weights: Sequence[PeriodWeights], limits: Sequence[Sequence[float | None]], margin: float = 0.0
) -> Demands:
    """Return the demands on the sum of road and rail. `limits` are each receiver's by day and at night."""

    @cache
    def highest(limit: float | None) -> float:
        return math.inf if limit is None else _highest(lambda level: rounded_up(level) <= limit, limit)

    means = np.concatenate([np.concatenate([each.day, each.night]) for each in weights], axis=1)
    rows = np.stack([means, np.zeros_like(means)], axis=2).reshape(2, -1)
    ceilings = [_ceilings(list(map(highest, period)), margin) for period in zip(*limits)]
    return Demands(tuple(map(Demand, PERIODS)), rows, np.array(ceilings))


def _ceilings(levels: Sequence[float], margin: float) -> Floats:
    return np.maximum(to_energy(np.array(levels) - margin), NO_ROOM)


def _plant_ceiling(load: Load, of_peak: bool, options: RatingOptions) -> float:
    limit = load.limit.peak if of_peak else load.limit.level
    if limit is None or load.limit.level is None:
        return math.inf
    if of_peak:
        return _highest(lambda peak: not replace(load, peak=peak).peak_exceeded, limit)
    return _highest(lambda level: decide(replace(load, level=level, peak=-math.inf), options)[0] in PASSING, limit)


def _highest(passes: Callable[[float], bool], limit: float) -> float:
    """The highest level that passes, which rounding puts a little over the limit; -inf if none does."""
    low, high = limit - _SEARCHED, limit + 1
    if not passes(low):
        return -math.inf
    while high - low > _PRECISION:
        middle = (low + high) / 2
        low, high = (middle, high) if passes(middle) else (low, middle)
    return low
