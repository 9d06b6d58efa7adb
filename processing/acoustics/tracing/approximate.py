"""Approximate tracing for noise maps, which keeps the error within `TOLERANCE`.

Weak lateral paths and reflections are not cut off, which would make every level too low. They are sampled: one that is
calculated with probability p counts 1/p times. The draws follow from the coordinates, so results can be repeated.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..common.arrays import Floats
from ..common.ragged import join, select
from ..prepared.links import Diagnostics, LateralLimits, LinkEnergies, Links
from ..results import PeriodWeights
from .refinement import Contributions
from .reflection_sampling import ReflectionSampler, draws
from .reflection_search import Selector
from .scan.angle_scan import ScanAccuracy
from .subdivision import FINE
from .tracer import Tracer

# Shares of the receiver's total, per dB of tolerance for single errors and per dB² for sampling.
_DIRECT_PART, _REFLECTED_PART = 0.03, 0.03
_LATERAL_PATH, _REFLECTION = 0.04, 0.08
# Without parts of lines and areas, their share of the error is free for sampling.
_POINTS_ONLY = 2.2
_PART_SIZE = 0.023
# The standard error of an angle scan as the scan itself estimates it, which is about 1.5 times the true one.
_SCAN_ERROR = 0.11
# A lateral path passes about λ / (this × z) of the sound: C2 times a middling C3.
_LATERAL_C2_C3 = 40.0
# Beyond this, sampling errors are no longer small enough to add up evenly.
_LARGEST_TOLERANCE = 2.0


class ApproximateTracer(Tracer):
    """A tracer that cuts sources more coarsely, and samples the paths that are weak beside the receiver's total."""

    """A tracer for noise maps, which samples weak lateral paths and reflections within a tolerance."""

    def __init__(self, full: Tracer, weights: PeriodWeights, tolerance: float) -> None:
        super().__init__(full.traceable, full.receivers, full.with_bands, full.feedback)
        self.weights, self.tolerance = weights, min(tolerance, _LARGEST_TOLERANCE)
        self.variance = self.tolerance**2 * (1 if len(self.root_parts[1]) else _POINTS_ONLY)
        self.scan_accuracy = ScanAccuracy(_SCAN_ERROR * self.tolerance, 128, 4096)
        self.part_error = FINE + _PART_SIZE * self.tolerance

    def totals_as_sources(self) -> Floats:
        """(S, R): the energy of a source that would equal the receiver's direct total, in the period it counts most."""
        total, *periods = self.weights.rate(self.direct, self.direct)
        equal = np.tile(total, (len(self.direct), 1))
        for period, weights in zip(periods, self.weights.periods):
            weight = weights.max(axis=0, initial=0)
            equal[weight > 0] = np.minimum(equal[weight > 0], period / weight[weight > 0, None])
        return np.maximum(equal, 1e-30)

    def evaluate(self, links: Links, diagnostics: Diagnostics = Diagnostics.NONE) -> LinkEnergies:
        """Over the top only; lateral paths follow once the parts and the totals are known."""
        return self._link_energies(
            links, None, diagnostics if self.all_lateral_paths(links) is None else diagnostics | Diagnostics.LATERAL
        )

    def error_budget(self, links: Links) -> Floats:
        share = self.tolerance * (_REFLECTED_PART if len(links.sequence) else _DIRECT_PART)
        return np.maximum(super().error_budget(links), share * self.totals_as_sources()[links.source, links.receiver])

    def direct_sound(self) -> Iterator[Contributions]:
        over_the_top = list(super().direct_sound())
        if self.all_lateral_paths(over_the_top[0].links) is None:
            yield from over_the_top
            return
        equal, chosen = self.totals_as_sources(), []
        for contributions in over_the_top:
            limits = self._sampled_limits(contributions, equal)
            wanted = (limits.longest >= 0).any(axis=0)
            yield contributions.select(np.flatnonzero(~wanted))
            chosen.append(
                [
                    select(table, np.flatnonzero(wanted))
                    for table in (contributions.links, contributions.energies, limits)
                ]
            )
        links, top, limits = (join(list(tables)) for tables in zip(*chosen))
        with_lateral = Contributions(links, self._link_energies(links, limits, Diagnostics.NONE))
        self._replace_direct(Contributions(links, top), with_lateral)
        yield with_lateral

    def _sampled_limits(self, contributions: Contributions, equal: Floats) -> LateralLimits:
        links, energies = contributions.links, contributions.energies
        target = self.receivers.point.take(links.receiver, axis=1)
        wavelength = self.site.sources.mean_wavelength(links.source, np.hypot(*(links.point - target)[:2]))
        negligible = _LATERAL_PATH * self.variance * equal[links.source, links.receiver]
        certain = np.clip(energies.free * wavelength / (_LATERAL_C2_C3 * negligible), 1e-9, 1e9).astype(np.float32)
        longest = certain / np.array([draws(side, *links.point[:2], *target[:2]) for side in (1, 2)])
        return LateralLimits(certain, np.where(longest < energies.least_differences, np.float32(-1), longest))

    def selector(self) -> Selector:
        if self.site.method.rules.angle_scan:
            return Selector()  # only for point sources, which roads and railways lack
        certain = _REFLECTION * self.variance * self.totals_as_sources()
        return ReflectionSampler(self.site, self.receivers, certain, self.feedback)
