"""Rating levels and peaks of one period, with each source's part in them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..bands import A_WEIGHTING, BAND_500, to_energy, to_level
from ..common.arrays import Bools, Floats, Ints
from ..operation import Operation
from ..results import Immission
from .options import DayType, RatingOptions
from .rules.periods import Hours, Period
from .rules.rule_sets import Procedure
from .times import rating_times, steady_times
from .weights import surcharged_weights, time_shares

# IEC 61672-1, at the octave centres.
C_WEIGHTING = np.array([-0.8, -0.2, 0.0, 0.0, 0.0, -0.2, -0.8, -3.0])
LOW_FREQUENCY_DIFFERENCE = 20.0  # TA Lärm 7.3
_IMPULSIVE_PEAK = 10.01  # more than 10 dB over a source's mean level, in our reading


@dataclass(frozen=True)
class PeriodLevels:
    """Energies for T rating times, S sources and R receivers."""

    period: Period
    times: list[Hours]
    shares: Floats  # (T, S): the part of each rating time in which each source runs
    weights: Floats  # (2, T, S): without and with the rest-period surcharge
    surcharged: Bools  # (R,)
    long_term: Floats  # (S, R)
    chosen: Ints  # (R,): the loudest rating time
    partial: Floats  # (S, R), in that time
    source_peak: Floats  # (S, R); 0 for a source that does not run in the period
    peak: Floats  # (R,)

    def by_time(self, gain: Floats) -> Floats:
        """(T, R): the energy in every rating time, with each source multiplied by its gain."""
        return _by_time(self.weights * gain, self.surcharged, self.long_term)

    def c_minus_a(self, bands: Floats) -> Floats:
        """(R,): L_Ceq - L_Aeq in the chosen time (TA Lärm 7.3); NaN where no source with a spectrum is heard."""
        return _c_minus_a(np.einsum("rs,sbr->rb", self.shares[self.chosen], bands))


def _c_minus_a(spectra: Floats) -> Floats:
    known = np.delete(spectra, BAND_500, axis=1).any(axis=1)
    with np.errstate(invalid="ignore"):
        difference = to_level(spectra @ to_energy(C_WEIGHTING)) - to_level(spectra @ to_energy(A_WEIGHTING))
    return np.where(known, difference, np.nan)


def period_levels(
    immission: Immission, operations: Sequence[Operation], surcharged: Bools, options: RatingOptions, period: Period
) -> PeriodLevels:
    """The rated energies of a period. `surcharged` tells which receivers get the rest-period surcharge."""
    times, weights = rating_times(operations, period), surcharged_weights(operations, options, period)
    energy = _by_time(weights, surcharged, immission.long_term)
    # Of equally loud times the first is named, whatever the last bits of their sums say.
    chosen = (energy >= energy.max(axis=0) * (1 - 1e-9)).argmax(axis=0)
    partial = weights[surcharged.astype(int), chosen].T * immission.long_term
    runs = time_shares(operations, options.day_type, [period.hours]).T > 0
    shares = time_shares(operations, options.day_type, times)
    peak = _loudest_peak(immission.peak, operations, options.day_type, period.hours)
    return PeriodLevels(
        period, times, shares, weights, surcharged, immission.long_term, chosen, partial, immission.peak * runs, peak
    )


def level_to_mask(
    immission: Immission, operations: Sequence[Operation], options: RatingOptions, hours: Hours
) -> Floats:
    """(R,): the level that other noise must exceed to mask the loudest sources that run together in these hours.

    The 18. BImSchV adds K_I to it (annex 1.4). Under TA Lärm it is infinite if a source has tones, impulses or low
    frequencies (3.2.1, paragraph 5).
    """
    running = time_shares(operations, options.day_type, steady_times(operations, hours)) > 0
    if options.rule_set.procedure == Procedure.SPORTS:
        raised = running * to_energy([each.ki for each in operations])
        return to_level((raised @ immission.downwind).max(axis=0, initial=0))
    level = to_level((running @ immission.downwind).max(axis=0, initial=0))
    for source in np.flatnonzero(running.any(axis=0)):
        heard = immission.downwind[source]
        is_marked = bool(operations[source].kt or operations[source].ki)
        # The sound powers of loading and of doors include their K_I, so only their peaks show the impulses.
        is_impulsive = immission.peak[source] > heard * to_energy(_IMPULSIVE_PEAK)
        is_deep = _c_minus_a(immission.bands[source].T) > LOW_FREQUENCY_DIFFERENCE
        level[(is_marked | is_impulsive | is_deep) & (heard > 0)] = np.inf
    return level


def _by_time(weights: Floats, surcharged: Bools, long_term: Floats) -> Floats:
    return np.where(surcharged, weights[1] @ long_term, weights[0] @ long_term)


def peak_groups(operations: Sequence[Operation], sources: Sequence[int]) -> list[list[list[int]]]:
    """These sources by peak group, and within that by feature. A multipoint is several sources."""
    groups: dict[object, dict[object, list[int]]] = {}
    for number in sources:
        operation = operations[number]
        feature = number if operation.multipoint is None else ("multipoint", operation.multipoint)
        groups.setdefault(operation.peak_group.casefold() or number, {}).setdefault(feature, []).append(number)
    return [list(features.values()) for features in groups.values()]


def _loudest_peak(peak: Floats, operations: Sequence[Operation], day_type: DayType, hours: Hours) -> Floats:
    """The loudest peak at each receiver.

    Peaks add up (TA Lärm A.2.3.5, eq. G3) where sources of one peak group run at the same time.
    """
    loudest = np.zeros(peak.shape[1])
    for features in peak_groups(operations, np.flatnonzero(peak.any(axis=1)).tolist()):
        own = [operations[points[0]] for points in features]
        # A feature's peak occurs once, at its worst point.
        worst = np.array([peak[points].max(axis=0) for points in features])
        running = time_shares(own, day_type, steady_times(own, hours)) > 0
        loudest = np.maximum(loudest, (running @ worst).max(axis=0, initial=0))
    return loudest
