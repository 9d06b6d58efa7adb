"""Every path from the sources to a batch of receivers: the one route for receivers, grids and the protocol."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ..common.arrays import Bools, Floats, Ints
from ..common.caching import unlocked_cached_property
from ..common.feedback import Feedback
from ..common.ragged import join, pick, select, sum_by
from ..geometry.source_parts import SourceParts
from ..prepared.links import Diagnostics, LateralLimits, LinkEnergies, Links, Receivers
from ..prepared.site import Site
from .energies import link_energies
from .refinement import Contributions, refine
from .reflection_search import Candidates, EquivalentSources, Selector, candidates
from .scan.angle_scan import AngleScan, ScanAccuracy, merged
from .scan.targets import ScanTargets
from .subdivision import FINE, PartPairs, find_root_parts, subdivide

# A part may be wrong by this share of its source's direct sound at the receiver.
_DIRECT_ERROR, _REFLECTED_ERROR = 0.002, 0.005
# Reflectors are searched for parts up to this radius however near the receiver is; each path cuts its own part later.
_SEARCH_RADIUS = 30.0


@dataclass(frozen=True)
class Traceable:
    """A site with its lines and areas cut for tracing; it is the same for all receivers."""

    site: Site
    root_parts: tuple[SourceParts, Ints]
    scan_targets: ScanTargets | None

    @classmethod
    def of(cls, site: Site) -> Traceable:
        parts = find_root_parts(site)
        is_scanned = site.method.rules.angle_scan and len(parts[1]) and len(site.reflectors)
        return cls(site, parts, ScanTargets(site, parts) if is_scanned else None)


class Tracer:
    """Finds every path from the sources to a batch of receivers, and calculates each in full."""

    scan_accuracy = ScanAccuracy(error=0.01, first_rays=2048, most_rays=65_536)

    def __init__(
        self,
        traceable: Traceable,
        receivers: Receivers,
        with_bands: bool,
        feedback: Feedback,
        wanted: Bools | None = None,
    ) -> None:
        """`wanted` marks the pairs of source and receiver to trace, as (S, R). An angle scan finds all sources."""
        site = self.site = traceable.site
        self.traceable, self.root_parts = traceable, traceable.root_parts
        self.receivers, self.with_bands, self.feedback = receivers, with_bands, feedback
        self.even = site.obstacles.empty and site.profiles.level and not site.varied_land
        self.direct = np.zeros((len(site.sources), len(receivers)))
        self.wanted = np.ones(self.direct.shape, bool) if wanted is None else wanted

    def trace(self) -> Iterator[Contributions]:
        yield from self.direct_sound()
        yield from self.reflected_sound()

    def reflected_sound(self) -> Iterator[Contributions]:
        """The reflected paths. How finely they are traced depends on `direct`."""
        yield from self.reflections(self._points, None)
        if not len(self._root_pairs.part):
            return
        if targets := self.traceable.scan_targets:
            scan = AngleScan(self.site, targets, self.receivers, self.evaluate, self.feedback)
            found = scan.contributions(self.direct.sum(axis=0), self.scan_accuracy)
            yield from map(merged, found) if self.with_bands else found
        elif len(self.site.reflectors):
            pairs = subdivide(self.site, self._root_pairs, self.receivers.point, np.inf, _SEARCH_RADIUS)
            yield from self.reflections(self._emitters(pairs), pairs.parts)

    def direct_sound(self) -> Iterator[Contributions]:
        if len(self._points.emitter):
            yield self._evaluate_direct(self._points)
        if len(self._root_pairs.part):
            pairs = self.subdivided(self._root_pairs, self.receivers.point, np.arange(len(self.receivers)))
            contributions = self._evaluate_direct(self._emitters(pairs), pairs.parts)
            yield from self._refined(
                contributions, self.receivers.point[:2].take(pairs.user, axis=1), self._replace_direct
            )

    @unlocked_cached_property
    def _points(self) -> EquivalentSources:
        sources = self.site.sources
        used = np.flatnonzero(self.wanted.any(axis=1).take(sources.point_source))
        source, points = pick(used, sources.point_source, sources.points)
        placed, pairs = self.site.place(source, points), self._wanted_pairs(source)
        axis = np.zeros((3 * self.site.method.rules.line_directions, len(source)))
        return EquivalentSources(source, np.ones(len(source)), *placed, np.zeros(len(source)), axis, *pairs)

    @unlocked_cached_property
    def _root_pairs(self) -> PartPairs:
        return PartPairs(*self.root_parts, *self._wanted_pairs(self.root_parts[1]))

    def _wanted_pairs(self, source: Ints) -> tuple[Ints, Ints]:
        """Positions in `source`, each with its receivers."""
        emitter, receiver = np.divmod(np.flatnonzero(self.wanted.take(source, axis=0)), len(self.receivers))
        return emitter, receiver

    def all_lateral_paths(self, links: Links) -> LateralLimits | None:
        if len(links.sequence) or not self.site.method.rules.lateral or self.site.obstacles.empty:
            return None
        unlimited = np.full((2, len(links)), np.inf, np.float32)
        return LateralLimits(unlimited[0], unlimited)

    def evaluate(self, links: Links, diagnostics: Diagnostics = Diagnostics.NONE) -> LinkEnergies:
        return self._link_energies(links, self.all_lateral_paths(links), diagnostics)

    def _link_energies(self, links: Links, limits: LateralLimits | None, diagnostics: Diagnostics) -> LinkEnergies:
        found = []
        for rows in np.array_split(np.arange(len(links)), len(links) // self.site.links_at_once + 1):
            self.feedback.check()
            own = (links, limits) if len(rows) == len(links) else (select(links, rows), limits and select(limits, rows))
            found.append(link_energies(self.site, own[0], self.receivers, own[1], self.with_bands, diagnostics))
        return join(found)

    def error_budget(self, links: Links) -> Floats:
        """The energy by which each link may be wrong."""
        return self.direct[links.source, links.receiver] * (_REFLECTED_ERROR if len(links.sequence) else _DIRECT_ERROR)

    def subdivided(self, pairs: PartPairs, targets: Floats, receiver: Ints) -> PartPairs:
        """The parts cut for the (3, n) `targets`, which are the given receivers or their images."""
        return subdivide(self.site, pairs, targets, FINE)

    def selector(self) -> Selector:
        return Selector()

    def _emitters(self, pairs: PartPairs) -> EquivalentSources:
        parts, source = pairs.parts, pairs.source
        share = parts.size / self.site.sources.size.take(source)
        placed = self.site.place(source, parts.centre)
        return EquivalentSources(source, share, *placed, parts.radius, self.site.axes(parts), pairs.part, pairs.user)

    def _evaluate_direct(self, emitters: EquivalentSources, parts: SourceParts | None = None) -> Contributions:
        links = _emitter_links(
            emitters, emitters.emitter, emitters.receiver, np.empty((0, len(emitters.emitter)), np.intp)
        )
        contributions = Contributions(
            links,
            self.evaluate(links, Diagnostics.NONE if parts is None or self.even else Diagnostics.SHADOWS),
            parts,
            None if parts is None else emitters.emitter,
        )
        self._add_direct(links, contributions.energies.downwind)
        return contributions

    def totals(self, links: Links, energy: Floats) -> Floats:
        """The links' energies summed by source and receiver, as (S, R)."""
        return sum_by(links.source * len(self.receivers) + links.receiver, energy, self.direct.size).reshape(
            self.direct.shape
        )

    def _replace_direct(self, parts: Contributions, halves: Contributions) -> None:
        self._add_direct(halves.links, halves.energies.downwind)
        self._add_direct(parts.links, -parts.energies.downwind)

    def _add_direct(self, links: Links, energy: Floats) -> None:
        self.direct += self.totals(links, energy)

    def _refined(
        self,
        contributions: Contributions,
        targets: Floats,
        replace_totals: Callable[[Contributions, Contributions], None] | None = None,
    ) -> Iterator[Contributions]:
        if self.even:
            return iter([contributions])
        return refine(
            self.site,
            contributions,
            self.receivers,
            targets,
            lambda links: self.evaluate(links, Diagnostics.SHADOWS),
            self.error_budget,
            replace_totals,
        )

    def reflections(self, emitters: EquivalentSources, parts: SourceParts | None) -> Iterator[Contributions]:
        if not len(self.site.reflectors) or not len(emitters.emitter):
            return
        for found in candidates(self.site, emitters, self.receivers, self.selector(), self.feedback):
            if not len(found.emitter):
                continue
            if parts is None:
                links = _emitter_links(emitters, found.emitter, found.receiver, found.sequence)
                links = replace(links, share=links.share * found.weight)
                yield Contributions(links, self.evaluate(links))
            else:
                yield from self._reflected_parts(emitters, parts, found)

    def _reflected_parts(
        self, emitters: EquivalentSources, parts: SourceParts, found: Candidates
    ) -> Iterator[Contributions]:
        """The sound of exactly what the reflectors show of each part, subdivided for the receiver's image."""
        site = self.site
        x, y, z = self.receivers.point.take(found.receiver, axis=1)
        planes, x, y = site.reflectors.window(found.sequence, x, y)
        parts = parts.select(found.emitter)
        for normal, offset in planes:
            parts = parts.cut(normal, offset)
        seen = np.flatnonzero(parts.size > 1e-9)
        targets = np.array([x, y, z])
        pairs = PartPairs(
            parts.select(seen), emitters.source.take(found.emitter.take(seen)), np.arange(len(seen)), seen
        )
        pairs = self.subdivided(pairs, targets, found.receiver)
        receiver, sequence, weight, targets = pick(
            pairs.user, found.receiver, found.sequence, found.weight, targets[:2]
        )
        links = _emitter_links(self._emitters(pairs), pairs.part, receiver, sequence)
        links = replace(links, share=links.share * weight)
        yield from self._refined(
            Contributions(links, self.evaluate(links, Diagnostics.SHADOWS), pairs.parts, pairs.part), targets
        )


def _emitter_links(emitters: EquivalentSources, emitter: Ints, receiver: Ints, sequence: Ints) -> Links:
    source, share, point, height = pick(emitter, emitters.source, emitters.share, emitters.point, emitters.height)
    return Links(source, receiver, share, point, height, sequence, emitters.axis.take(emitter, axis=1))
