"""One propagation run, rated: the values of receivers, of sources and of groups, under their field names."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from ..bands import to_level
from ..common.arrays import Floats
from ..operation import Operation
from ..results import Immission
from .decision import Load, decide, highest_passing
from .hints import rating_warnings, sunday_warning
from .levels import LOW_FREQUENCY_DIFFERENCE, PeriodLevels, level_to_mask, period_levels
from .options import PERIODS, Case, DayType, RatingOptions, ReceiverFacts
from .receiver_limits import NO_LIMIT, has_spa_times, receiver_limit
from .rounding import excess, reported, round_half_up, rounded_down
from .rules.periods import DAY, Period, field_name
from .rules.rule_sets import MASKING_PROCEDURES, Procedure
from .rules.windows import window_rating
from .times import clock_text, rated_periods
from .verdicts import DECIDING_RULES, FAILING, LIMIT_BASES, severity

Values = dict[str, Any]
_LOUDEST_HOUR = Period("day", (DAY,), 1.0, sliding=True)


class Assessment:
    """The rating levels, limits and verdicts of all receivers.

    Sources and receivers are named by their positions in the `Immission`, and periods by theirs in `keys`.
    """

    def __init__(
        self,
        immission: Immission,
        operations: Sequence[Operation],
        facts: Sequence[ReceiverFacts],
        options: RatingOptions,
    ) -> None:
        options = replace(options, spa_times=any(has_spa_times(each, options) for each in facts))
        self._immission, self.operations, self.facts, self.options = immission, operations, facts, options
        self.keys = options.period_keys
        # The sources of other variants are present but not heard, and are no use of a sports ground.
        heard = [each for each, is_heard in zip(operations, immission.long_term.any(axis=1)) if is_heard]
        self.periods = [self._levels(period) for period in rated_periods(heard, options)]
        self._energy = [period.partial.sum(axis=0) for period in self.periods]
        self._ranks = [(-period.partial).argsort(axis=0, kind="stable").argsort(axis=0) + 1 for period in self.periods]
        self._c_minus_a = np.fmax.reduce([period.c_minus_a(immission.bands) for period in self.periods])
        self._groups = sorted({operation.group for operation in operations})
        numbers = {group: number for number, group in enumerate(self._groups)}
        self._group_of = np.array([numbers[operation.group] for operation in operations], int)

    def loads(self, receiver: int) -> list[Load]:
        """The loads at a receiver: by day, at night, and in the further periods."""
        facts, loads = self.facts[receiver], []
        for number, (key, period) in enumerate(zip(self.keys, self.periods)):
            other_noise = facts.other_noise[key == "night"]
            can_mask = other_noise is not None and self.options.rule_set.procedure in MASKING_PROCEDURES
            is_limited = self._is_rated(number, receiver) and not facts.substitute
            loads.append(
                Load(
                    float(to_level(self._energy[number][receiver])),
                    receiver_limit(facts, self.options, number) if is_limited else NO_LIMIT,
                    float(to_level(period.peak[receiver])),
                    facts.prior_in(key),
                    facts.background[key == "night"],
                    can_mask and bool(other_noise > self._levels_to_mask[number][receiver]),
                    facts.area_type,
                )
            )
        return loads

    @property
    def period_groups(self) -> list[list[str]]:
        """Day and night, and then the further periods, if the day rated has any."""
        further = [key for key, levels in zip(self.keys[2:], self.periods[2:]) if levels.period.hours]
        return [self.keys[:2], further] if further else [self.keys[:2]]

    def night_time(self, receiver: int) -> str | None:
        """The loudest rating time of the night, such as 22:00-23:00; None in a silent night."""
        return _chosen_time(self.periods[1], receiver)

    def receiver_values(self, receiver: int) -> Values:
        loads, rules = self.loads(receiver), self.options.rule_set
        decisions = self._decisions(receiver, loads)
        verdict, rule = max(decisions, key=lambda made: (severity(made[0]), list(DECIDING_RULES).index(made[1])))
        bases = {load.limit.basis for load in loads}
        difference = reported(self._c_minus_a[receiver])
        is_austrian = rules.procedure == Procedure.OEAL_3
        values: Values = {
            "verdict": verdict,
            "rule": rule,
            "lim_basis": next((basis for basis in reversed(LIMIT_BASES) if basis in bases), None),
            "time_basis": rules.time_basis,
            "day_time": _chosen_time(self.periods[0], receiver),
            "night_time": self.night_time(receiver),
            "influence": _influence(loads) if rules.procedure == Procedure.TA_LAERM else None,
            "lc_la": difference,
            "low_freq": None if difference is None else int(difference > LOW_FREQUENCY_DIFFERENCE),
            "window_rw": window_rating(loads[0].total, loads[1].total) if is_austrian else None,
        }
        for number, (key, load, decision) in enumerate(zip(self.keys, loads, decisions)):
            limit, heard = load.limit.level, math.isfinite(load.level)
            compared = load.level if self.options.case == Case.NO_LICENCE else load.total
            own: Values = {
                "lr": reported(load.level),
                "lmax": reported(load.peak),
                "lim": limit,
                "exc": excess(compared, limit) if heard and limit is not None else None,
                "tot": reported(load.total),
                "plim": load.limit.peak,
                "verdict": decision[0],
                "rule": decision[1],
            }
            if key in PERIODS:
                own["pre"] = load.prior
            if self._least_margins:
                control = load.level + self._least_margins[number]
                own["ctl"] = rounded_down(control) if self.facts[receiver].substitute else None
            values |= _named(own if self._is_rated(number, receiver) else dict.fromkeys(own), key)
        return values | (self._loudest_hour_values(receiver, loads) if rules.names_loudest_hour else {})

    def partial_values(self, source: int, receiver: int) -> Values:
        """The partial rating levels of one source at one receiver, with their terms.

        lr = the source's long-term level + dt + kt + ki + any adjustment, and by day + kr.
        """
        operation = self.operations[source]
        values: Values = {
            "group": operation.group or None,
            "kt": self.options.counted_kt(operation),
            "ki": operation.ki,
        }
        if self.options.applied_adjustment is not None:
            values["adjustment"] = self.options.applied_adjustment
        for number, (key, period) in enumerate(zip(self.keys, self.periods)):
            energy, share = period.partial[source, receiver], period.shares[period.chosen[receiver], source]
            own = {
                "dt": reported(float(to_level(share))),
                "lr": reported(float(to_level(energy))),
                "lmax": reported(float(to_level(period.source_peak[source, receiver]))),
                "share": self._share(energy, number, receiver),
                "rank": int(self._ranks[number][source, receiver]) if energy > 0 else None,
            }
            values |= _named(own, key)
        day = self.periods[0]
        plain, raised = day.weights[:, day.chosen[receiver], source]
        surcharge = float(to_level(raised / plain)) if plain > 0 and day.surcharged[receiver] else 0.0
        return values | {"kr": reported(surcharge) if plain > 0 else None}

    def group_rows(self, receiver: int) -> list[Values]:
        """Subtotals in the receiver's loudest times, so that they add up to its rating levels."""
        sizes = np.bincount(self._group_of).tolist()
        rows: list[Values] = [{"group": group or None, "sources": size} for group, size in zip(self._groups, sizes)]
        for number, (key, period) in enumerate(zip(self.keys, self.periods)):
            energies = np.bincount(self._group_of, period.partial[:, receiver])
            louder = len(energies) - np.sort(energies).searchsorted(energies, "right")
            for row, energy, count in zip(rows, energies, louder.tolist()):
                own = {"lr": reported(float(to_level(energy))), "share": self._share(energy, number, receiver)}
                row |= _named({**own, "rank": 1 + count if energy > 0 else None}, key)
        return rows

    def loudest_source(self, period: int, receiver: int) -> int | None:
        partial = self.periods[period].partial[:, receiver]
        return int(partial.argmax()) if partial.any() else None

    def ranked_sources(self, receiver: int) -> list[int]:
        """The sources that are heard, by their rank by day, then at night, then in the further periods."""
        partial = np.array([period.partial[:, receiver] for period in self.periods])
        return [source for source in np.lexsort(-partial[::-1]).tolist() if partial[:, source].any()]

    def warnings(self, names: Sequence[str], sunday: Assessment | None = None) -> list[str]:
        """What the user must know about these receivers, as translated paragraphs.

        `sunday` is the rating of a Sunday, if its prior load differs.
        """
        values = self._all_values()
        warnings = rating_warnings(names, self.facts, [(self.options, values)])
        on_sundays = [
            names[each] for each in self._exceeded_on_sundays(sunday) if values[each]["verdict"] not in FAILING
        ]
        return [*warnings, sunday_warning(on_sundays)] if on_sundays else warnings

    def warnings_of_both_days(self, names: Sequence[str], sunday: Assessment) -> list[str]:
        """The warnings where the user gets the rating of a Sunday too."""
        return rating_warnings(names, self.facts, [(each.options, each._all_values()) for each in (self, sunday)])

    def _all_values(self) -> list[Values]:
        return [self.receiver_values(receiver) for receiver in range(len(self.facts))]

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
            if any(decide(load, sunday.options)[0] in FAILING for load in sunday.loads(receiver))
        ]

    def _levels(self, period: Period) -> PeriodLevels:
        immission, surcharged = self._immission, np.array([each.gets_rest_surcharge for each in self.facts], bool)
        if period in self.options.rule_set.spa_periods:
            in_spa = np.array([has_spa_times(each, self.options) for each in self.facts])
            immission = replace(immission, long_term=immission.long_term * in_spa, peak=immission.peak * in_spa)
        return period_levels(immission, self.operations, surcharged, self.options, period)

    def _is_rated(self, number: int, receiver: int) -> bool:
        period = self.periods[number].period
        if period in self.options.rule_set.spa_periods:
            return has_spa_times(self.facts[receiver], self.options)
        return bool(period.hours)

    def _decisions(self, receiver: int, loads: Sequence[Load]) -> list[tuple[str, str]]:
        if self.facts[receiver].substitute and not all(each.substitute for each in self.facts):
            return [("not_applicable", "substitute")] * len(loads)
        if all(load.limit.level is None for load in loads):
            return [("no_limit", "no_limit")] * len(loads)
        return [decide(load, self.options) for load in loads]

    @cached_property
    def _levels_to_mask(self) -> list[Floats]:
        hours = (levels.period.hours for levels in self.periods)
        return [level_to_mask(self._immission, self.operations, self.options, each) for each in hours]

    @cached_property
    def _least_margins(self) -> list[float]:
        """For each period, by how much the plant may grow before a real receiver fails; empty without substitutes."""
        if not any(each.substitute for each in self.facts):
            return []
        real = [self.loads(receiver) for receiver, each in enumerate(self.facts) if not each.substitute]
        margins = []
        for number in range(len(self.keys)):
            loads = [own[number] for own in real if math.isfinite(own[number].level)]
            # A control value that leaves a receiver unprotected is worse than none.
            is_known = loads and all(load.limit.level is not None for load in loads)
            margins.append(min(highest_passing(x, self.options) - x.level for x in loads) if is_known else math.nan)
        return margins

    @cached_property
    def _loudest_hour(self) -> PeriodLevels:
        return self._levels(_LOUDEST_HOUR)

    def _loudest_hour_values(self, receiver: int, loads: Sequence[Load]) -> Values:
        """UBA M-154, 6. Against one background level, the loudest time is also the one that lies furthest above it."""
        level = float(to_level(self._loudest_hour.partial[:, receiver].sum()))
        values: Values = {"lr_hour": reported(level), "hour_time": _chosen_time(self._loudest_hour, receiver)}
        for name, own, load in zip(("above_bg_d", "above_bg_n"), (level, loads[1].level), loads):
            values[name] = None if load.measured_background is None else reported(own - load.measured_background)
        return values

    def _share(self, energy: float, period: int, receiver: int) -> float | None:
        return round_half_up(float(100 * energy / self._energy[period][receiver]), 2) if energy > 0 else None


def _named(values: Values, period: str) -> Values:
    return {field_name(stem, period): value for stem, value in values.items()}


def _chosen_time(levels: PeriodLevels, receiver: int) -> str | None:
    return clock_text(levels.times[levels.chosen[receiver]]) if levels.partial[:, receiver].any() else None


def _influence(loads: Sequence[Load]) -> int | None:
    if any(load.in_area_of_influence for load in loads):
        return 1
    return None if any(load.limit.level is None for load in loads) else 0


def assess(
    immission: Immission, operations: Sequence[Operation], facts: Sequence[ReceiverFacts], options: RatingOptions
) -> Assessment:
    return Assessment(immission, operations, facts, options)
