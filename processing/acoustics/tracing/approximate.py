"""Approximate tracing for noise maps, which keeps the error within `TOLERANCE`.

Weak lateral paths and reflections are not cut off, which would make every level too low. They are sampled: one that is
calculated with probability p counts 1/p times. The draws follow from the coordinates, so results can be repeated.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..common.arrays import Floats, Ints
from ..common.hashing import draws, hashed
from ..common.ragged import join, select
from ..geometry.source_parts import SourceParts, join_parts
from ..prepared.links import Diagnostics, LateralLimits, LinkEnergies, Links
from ..results import PeriodWeights
from .energies import unhindered
from .refinement import Contributions, refine
from .reflection_sampling import ReflectionSampler
from .reflection_search import Selector
from .scan.angle_scan import ScanAccuracy
from .subdivision import FINE, PartPairs, subdivide
from .tracer import Tracer

# Shares of the receiver's total, per dB of tolerance for single errors and per dB² for sampling.
_DIRECT_PART, _REFLECTED_PART = 0.03, 0.026
_LATERAL_PATH, _REFLECTION = 0.0105, 0.03
_DOMINANCE = 4.0  # a source that is heard alone has a budget smaller by one plus this
_STRONG_PART = 0.15  # from this share on, a screened part is cut where its lateral paths change
# As far as point sources are heard, the share of the error that parts would take is free for sampling.
_POINTS_ONLY = 1.2
_PART_SIZE = 0.015
_WEAK_PART = 0.0019  # the error that each weak part may have from being taken as a point
# The standard error of an angle scan as the scan itself estimates it, which is about 1.5 times the true one.
_SCAN_ERROR = 0.11
# A lateral path passes about λ / (this × z) of the sound: C2 times a middling C3.
_LATERAL_C2_C3 = 40.0
# Beyond this, sampling errors are no longer small enough to add up evenly.
LARGEST_TOLERANCE = 2.0


class ApproximateTracer(Tracer):
    """A tracer that cuts sources more coarsely, and samples the paths that are weak beside the receiver's total."""

    def __init__(
        self, full: Tracer, weights: PeriodWeights, tolerance: float, seed: int = 0, leeway: Floats | None = None
    ) -> None:
        """Tracers with different seeds draw independently. `leeway` widens each receiver's shares of error."""
        super().__init__(full.traceable, full.receivers, full.with_bands, full.feedback, full.wanted)
        self.weights, self.tolerance, self.seed = weights, min(tolerance, LARGEST_TOLERANCE), seed
        self.scan_accuracy = ScanAccuracy(_SCAN_ERROR * self.tolerance, 128, 4096)
        self.known = np.zeros(self.direct.shape, np.float32)  # what surely arrives beside `direct`
        self.expected = np.zeros_like(self.known)  # what surely arrives in all, with what is still to be traced
        self.leeway = np.ones(len(self.receivers), np.float32) if leeway is None else leeway
        self._totals: Floats | None = None

    def totals_as_sources(self) -> Floats:
        """(S, R): the energies against which the errors are judged."""
        if self._totals is None:
            self._totals = self.weights.totals_with_reserve((self.direct + self.known).astype(np.float32))
        return self._totals

    def _sampling_totals(self) -> Floats:
        """(S, R): the totals times the variance in dB² that sampling may bring."""
        energy = self.direct + self.known
        of_points = energy[self.site.sources.point_source].sum(axis=0) / (energy.sum(axis=0) + 1e-30)
        return self.totals_as_sources() * (self.tolerance**2 * self.leeway * (1 + _POINTS_ONLY * of_points))

    def _add_direct(self, links: Links, energy: Floats) -> None:
        super()._add_direct(links, energy)
        self._totals = None

    def evaluate(self, links: Links, diagnostics: Diagnostics = Diagnostics.NONE) -> LinkEnergies:
        """Over the top only; lateral paths follow once the parts and the totals are known."""
        return self._link_energies(
            links, None, diagnostics if self.all_lateral_paths(links) is None else diagnostics | Diagnostics.LATERAL
        )

    def subdivided(self, pairs: PartPairs, targets: Floats, receiver: Ints) -> PartPairs:
        totals = np.maximum(self.totals_as_sources(), self.weights.totals_with_reserve(self.expected)) * self.leeway
        negligible, error = _WEAK_PART * self.tolerance * totals, FINE + _PART_SIZE * self.tolerance
        return subdivide(self.site, pairs, targets, error, 0, lambda own, user: negligible[own, receiver.take(user)])

    def error_budget(self, links: Links) -> Floats:
        share = self.tolerance * (_REFLECTED_PART if len(links.sequence) else _DIRECT_PART)
        equal, own = (each[links.source, links.receiver] for each in (self.totals_as_sources(), self.direct))
        # A source that dominates has many parts that matter, and their errors add up, so it gets less of the leeway.
        leeway = self.leeway.take(links.receiver)
        budget = share * leeway * equal / (1 + _DOMINANCE * np.sqrt(leeway) * own / equal)
        return np.maximum(super().error_budget(links), budget)

    def direct_sound(self) -> Iterator[Contributions]:
        """Over the top first, and then the lateral paths: with the parts cut again where those are strong."""
        over_the_top = list(super().direct_sound())
        if not over_the_top or self.all_lateral_paths(over_the_top[0].links) is None:
            yield from over_the_top
            return
        totals, equal, sampled, strong = self.totals_as_sources(), self._sampling_totals(), [], []
        for found in over_the_top:
            limits = self._sampled_limits(found.links, found.energies.free, equal)
            least = found.energies.least_differences
            is_strong = np.zeros(len(found.links), bool)
            if found.parts is not None and found.part is not None:
                total, own_equal = (each[found.links.source, found.links.receiver] for each in (totals, equal))
                lateral = (
                    (limits.certain / (np.maximum(least, 0) + 0.1)).sum(axis=0) * _LATERAL_PATH * own_equal / total
                )
                share = found.energies.downwind / total + np.minimum(lateral, found.energies.free / total)
                is_strong = (share > _STRONG_PART * self.tolerance) & np.isfinite(found.energies.to_edge)
                own = found.select(np.flatnonzero(is_strong))
                strong.append((own, found.parts.select(found.part[is_strong])))
            limits.longest[limits.longest < least] = -1
            is_sampled = (limits.longest >= 0).any(axis=0) & ~is_strong
            yield found.select(np.flatnonzero(~is_sampled & ~is_strong))
            sampled.append([select(each, np.flatnonzero(is_sampled)) for each in (found.links, found.energies, limits)])
        links, top, limits = (join(list(tables)) for tables in zip(*sampled))
        with_lateral = Contributions(links, self._link_energies(links, limits, Diagnostics.NONE))
        self._replace_direct(Contributions(links, top), with_lateral)
        yield with_lateral
        if any(len(parts) for _, parts in strong):
            top_only = Contributions(join([own.links for own, _ in strong]), join([own.energies for own, _ in strong]))
            yield from self._refined_with_lateral_paths(top_only, join_parts([parts for _, parts in strong]), equal)

    def _refined_with_lateral_paths(
        self, top: Contributions, parts: SourceParts, equal: Floats
    ) -> Iterator[Contributions]:
        def evaluate(links: Links) -> LinkEnergies:
            limits = self._sampled_limits(links, unhindered(self.site, links, self.receivers), equal)
            return self._link_energies(links, limits, Diagnostics.SHADOWS)

        found = Contributions(top.links, evaluate(top.links), parts, np.arange(len(parts)))
        self._replace_direct(top, found)
        targets = self.receivers.point[:2].take(top.links.receiver, axis=1)
        return refine(
            self.site, found, self.receivers, targets, evaluate, self.error_budget, self._replace_direct, False
        )

    def _sampled_limits(self, links: Links, free: Floats, equal: Floats) -> LateralLimits:
        target = self.receivers.point.take(links.receiver, axis=1)
        wavelength = self.site.sources.mean_wavelength(links.source, np.hypot(*(links.point - target)[:2]))
        negligible = _LATERAL_PATH * equal[links.source, links.receiver]
        certain = np.clip(free * wavelength / (_LATERAL_C2_C3 * negligible), 1e-9, 1e9).astype(np.float32)
        key = hashed(
            self.seed, *(end[axis] + self.site.origin[axis] for end in (links.point, target) for axis in (0, 1))
        )
        return LateralLimits(certain, certain / np.array([draws(key, np.full(len(key), side)) for side in (1, 2)]))

    def selector(self) -> Selector:
        if self.site.method.rules.angle_scan:
            return Selector()  # only for point sources, which roads and railways lack
        certain = _REFLECTION * self._sampling_totals()
        return ReflectionSampler(self.site, self.receivers, certain, self.seed, self.feedback)
