"""The reverse question: how loud chosen sources may be if every receiver is to stay a margin under its limit."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..bands import a_level, to_energy, to_level
from ..common.arrays import Bools, Floats
from ..rating.assessment import Assessment, Values
from ..rating.decision import highest_passing
from ..rating.options import Case
from ..rating.rounding import rounded_down
from ..rating.rules.periods import field_name
from ..scene import Source


@dataclass(frozen=True)
class Target:
    """How far under the limit the chosen sources must stay, and how they share what is left."""

    margin: float = 10.0  # dB under the limit
    with_others: bool = False  # the other sources and the prior load count too
    equal_shares: bool = False  # each source gets the same share at its worst receiver, not the same change


@dataclass(frozen=True)
class Allowance:
    """By how much each source's power may change in one period."""

    period: str
    change: Floats  # (S,), dB; NaN for a source that is not chosen or not heard, -inf where there is no room
    binding: int | None  # the receiver that allows no more


def allowance(assessment: Assessment, period: int, chosen: Bools, target: Target) -> Allowance:
    """The highest change of the chosen sources' powers that meets the target.

    It holds in every rating time, as the loudest night hour can move when powers change. Nothing is rounded.
    """
    levels = assessment.periods[period]
    loads = [assessment.loads(receiver)[period] for receiver in range(len(assessment.facts))]
    goal = to_energy([math.inf if load.limit.level is None else load.limit.level - target.margin for load in loads])
    room = np.tile(goal, (len(levels.times), 1))
    ceiling = to_energy([highest_passing(load, assessment.options, target.margin) for load in loads])
    if target.with_others:
        prior = to_energy([-math.inf if load.prior is None else load.prior for load in loads])
        prior *= assessment.options.case != Case.NO_LICENCE
        room = np.maximum(np.minimum(room - prior, ceiling) - levels.by_time(1.0 * ~chosen), 0.0)
    else:
        room = np.minimum(room, ceiling)
    alone = np.zeros(len(chosen))
    for source in np.flatnonzero(chosen):
        weights = levels.weights[:, :, source][levels.surcharged.astype(int)].T
        alone[source] = _used(weights * levels.long_term[source], room).max(initial=0.0)
    heard = alone > 0
    if not heard.any():
        return Allowance(levels.period.key, np.full(len(chosen), np.nan), None)
    gain = 1.0 * heard
    if target.equal_shares and np.isfinite(alone).all():
        gain[heard] = 1 / alone[heard]
    used = _used(levels.by_time(gain), room).max(axis=0)
    return Allowance(levels.period.key, np.where(heard, to_level(gain / used.max()), np.nan), int(used.argmax()))


def stricter_for(own: Sequence[Allowance], other: Sequence[Allowance]) -> Bools:
    """(S,): the sources to which the other allowances leave less in some period."""
    changes = np.array([[each.change for each in both] for both in (own, other)])
    changes[np.isnan(changes)] = np.inf
    return np.asarray((changes[1] < changes[0] - 0.05).any(axis=0))


def permitted_values(
    source: Source, number: int, allowances: Sequence[Allowance], receivers: Sequence[str], unrated: bool
) -> Values:
    """The fields of source `number`. `unrated` says that some receiver has no limit."""
    power, size = a_level(source.power), source.geometry.area or source.geometry.length
    changes = [float(each.change[number]) for each in allowances]
    change = float(np.fmin.reduce(changes))
    usual = "not_applicable" if math.isnan(change) else "ok"
    values: Values = {
        "name": source.name,
        "group": source.operation.group or None,
        "lw_now": power,
        "lw_perm": rounded_down(power + change),
        "perm_unit": rounded_down(power + change - 10 * math.log10(size)) if size else None,
        "change": rounded_down(change),
        "verdict": "exceeded" if change < -1e-6 else "no_limit" if unrated else usual,
    }
    for own, each in zip(changes, allowances):
        values[field_name("perm", each.period)] = rounded_down(power + own)
        values[field_name("bind", each.period)] = (
            None if each.binding is None or math.isnan(own) else receivers[each.binding]
        )
    return values


def _used(energy: Floats, room: Floats) -> Floats:
    with np.errstate(divide="ignore", invalid="ignore"):
        return np.where(energy > 0, energy / room, 0.0)
