"""One propagation run, rated: the values of receivers, of sources and of groups, under their field names."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ..bands import to_level
from ..operation import Operation
from ..results import Immission
from .area_types import Rules
from .decision import Load, decide
from .hints import LOW_FREQUENCY_DIFFERENCE, rating_warnings, sunday_warning
from .levels import period_levels
from .options import PERIODS, DayType, RatingOptions, ReceiverFacts
from .receiver_limits import receiver_limit
from .rounding import excess, reported, round_half_up
from .times import clock_text
from .verdicts import DECIDING_RULES, LIMIT_BASES, severity
from .windows import window_rating

Values = dict[str, Any]
_SHORT = ("d", "n")  # for field names that `_night` would make too long


class Assessment:
    """The rating levels, limits and verdicts of all receivers.

    Sources and receivers are named by their positions in the `Immission`.
    """

    def __init__(
        self,
        immission: Immission,
        operations: Sequence[Operation],
        facts: Sequence[ReceiverFacts],
        options: RatingOptions,
    ) -> None:
        self._immission, self.operations, self.facts, self.options = immission, operations, facts, options
        surcharged = np.array([each.gets_rest_surcharge for each in facts], bool)
        self.periods = period_levels(immission, operations, surcharged, options)
        self._energy = [period.partial.sum(axis=0) for period in self.periods]
        self._ranks = [(-period.partial).argsort(axis=0, kind="stable").argsort(axis=0) + 1 for period in self.periods]
        self._c_minus_a = np.fmax(*(period.c_minus_a(immission.bands) for period in self.periods))
        self._groups = sorted({operation.group for operation in operations})
        numbers = {group: number for number, group in enumerate(self._groups)}
        self._group_of = np.array([numbers[operation.group] for operation in operations], int)

    def loads(self, receiver: int) -> list[Load]:
        """The loads at a receiver, by day and at night."""
        facts = self.facts[receiver]
        return [
            Load(
                float(to_level(self._energy[number][receiver])),
                receiver_limit(facts, self.options, number),
                float(to_level(period.peak[receiver])),
                facts.prior[number],
                facts.background[number],
            )
            for number, period in enumerate(self.periods)
        ]

    def night_time(self, receiver: int) -> str | None:
        """The loudest rating time of the night, such as 22:00-23:00; None in a silent night."""
        return self._chosen_time(1, receiver)

    def receiver_values(self, receiver: int) -> Values:
        loads, rules = self.loads(receiver), self.options.rules
        limited = any(load.limit.level is not None for load in loads)
        decisions = [decide(load, rules) if limited else ("no_limit", "no_limit") for load in loads]
        verdict, rule = max(decisions, key=lambda made: (severity(made[0]), list(DECIDING_RULES).index(made[1])))
        bases = {load.limit.basis for load in loads}
        difference = reported(self._c_minus_a[receiver])
        values: Values = {
            "verdict": verdict,
            "rule": rule,
            "lim_basis": next((basis for basis in reversed(LIMIT_BASES) if basis in bases), None),
            "time_basis": self.options.time_basis,
            "day_time": self._chosen_time(0, receiver),
            "night_time": self._chosen_time(1, receiver),
            "influence": _influence(loads) if rules == Rules.TA_LAERM else None,
            "lc_la": difference,
            "low_freq": None if difference is None else int(difference > LOW_FREQUENCY_DIFFERENCE),
            "window_rw": window_rating(*(load.total for load in loads)) if rules == Rules.AUSTRIA else None,
        }
        for name, short, load, decision in zip(PERIODS, _SHORT, loads, decisions):
            limit, heard = load.limit.level, math.isfinite(load.level)
            values |= {
                f"lr_{name}": reported(load.level),
                f"lmax_{name}": reported(load.peak),
                f"lim_{name}": limit,
                f"exc_{name}": excess(load.total, limit) if heard and limit is not None else None,
                f"pre_{name}": load.prior,
                f"tot_{name}": reported(load.total),
                f"plim_{name}": load.limit.peak,
                f"verdict_{short}": decision[0],
                f"rule_{name}": decision[1],
            }
        return values

    def partial_values(self, source: int, receiver: int) -> Values:
        """The partial rating levels of one source at one receiver, with their terms.

        lr = the source's long-term level + dt + kt + ki, and by day + kr.
        """
        operation = self.operations[source]
        values: Values = {"group": operation.group or None, "kt": operation.kt, "ki": operation.ki}
        for number, (name, short, period) in enumerate(zip(PERIODS, _SHORT, self.periods)):
            energy, share = period.partial[source, receiver], period.shares[period.chosen[receiver], source]
            values |= {
                f"dt_{name}": reported(float(to_level(share))),
                f"lr_{name}": reported(float(to_level(energy))),
                f"lmax_{name}": reported(float(to_level(period.source_peak[source, receiver]))),
                f"share_{short}": self._share(energy, number, receiver),
                f"rank_{name}": int(self._ranks[number][source, receiver]) if energy > 0 else None,
            }
        day = self.periods[0]
        plain, raised = day.weights[:, day.chosen[receiver], source]
        surcharge = float(to_level(raised / plain)) if plain > 0 and day.surcharged[receiver] else 0.0
        return values | {"kr": reported(surcharge) if plain > 0 else None}

    def group_rows(self, receiver: int) -> list[Values]:
        """Subtotals in the receiver's loudest times, so that they add up to its rating levels."""
        sizes = np.bincount(self._group_of).tolist()
        rows: list[Values] = [{"group": group or None, "sources": size} for group, size in zip(self._groups, sizes)]
        for number, (name, short, period) in enumerate(zip(PERIODS, _SHORT, self.periods)):
            energies = np.bincount(self._group_of, period.partial[:, receiver])
            louder = len(energies) - np.sort(energies).searchsorted(energies, "right")
            for row, energy, count in zip(rows, energies, louder.tolist()):
                row[f"lr_{name}"] = reported(float(to_level(energy)))
                row[f"share_{short}"] = self._share(energy, number, receiver)
                row[f"rank_{name}"] = 1 + count if energy > 0 else None
        return rows

    def loudest_source(self, period: int, receiver: int) -> int | None:
        partial = self.periods[period].partial[:, receiver]
        return int(partial.argmax()) if partial.any() else None

    def ranked_sources(self, receiver: int) -> list[int]:
        """The sources that are heard, by their rank by day and then at night."""
        day, night = (period.partial[:, receiver] for period in self.periods)
        return [source for source in np.lexsort((-night, -day)).tolist() if day[source] or night[source]]

    def warnings(self, names: Sequence[str], sunday: Assessment | None = None) -> list[str]:
        """What the user must know about these receivers, as translated paragraphs.

        `sunday` is the rating of a Sunday, if its prior load differs.
        """
        values = [self.receiver_values(receiver) for receiver in range(len(self.facts))]
        warnings = rating_warnings(names, self.facts, values, self.options)
        on_sundays = [
            names[each] for each in self._exceeded_on_sundays(sunday) if values[each]["verdict"] != "exceeded"
        ]
        return [*warnings, sunday_warning(on_sundays)] if on_sundays else warnings

    def _exceeded_on_sundays(self, sunday: Assessment | None) -> list[int]:
        """The receivers that would fail on a Sunday.

        Sources run on all days unless they say otherwise, and Sundays have more rest periods.
        """
        if self.options.day_type == DayType.SUNDAY:
            return []
        options = replace(self.options, day_type=DayType.SUNDAY)
        sunday = sunday or Assessment(self._immission, self.operations, self.facts, options)
        return [
            receiver
            for receiver in range(len(self.facts))
            if any(decide(load, options.rules)[0] == "exceeded" for load in sunday.loads(receiver))
        ]

    def _chosen_time(self, period: int, receiver: int) -> str | None:
        levels = self.periods[period]
        return clock_text(levels.spans[levels.chosen[receiver]]) if self._energy[period][receiver] > 0 else None

    def _share(self, energy: float, period: int, receiver: int) -> float | None:
        return round_half_up(float(100 * energy / self._energy[period][receiver]), 2) if energy > 0 else None


def _influence(loads: Sequence[Load]) -> int | None:
    if any(load.in_area_of_influence for load in loads):
        return 1
    return None if any(load.limit.level is None for load in loads) else 0


def assess(
    immission: Immission, operations: Sequence[Operation], facts: Sequence[ReceiverFacts], options: RatingOptions
) -> Assessment:
    return Assessment(immission, operations, facts, options)
