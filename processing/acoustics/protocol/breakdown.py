"""The protocol that makes each decibel traceable: terms per source, single paths, and the parts of sources.

`PartialsCollector` and `PathsCollector` are given to `Propagator.immission`, so that one pass serves all of them.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ..bands import BAND_COUNT, to_energy, to_level
from ..common.arrays import Floats, Ints
from ..common.feedback import NO_FEEDBACK, Feedback
from ..common.ragged import select
from ..methods.method import Attenuation
from ..paths.batch import PathBatch
from ..prepared.links import Links
from ..prepared.site import Site
from ..propagation import Propagator
from ..results import Part, Partials, Paths, TermKind
from ..tracing.path_finder import find_paths
from ..tracing.refinement import Contributions
from ..tracing.tracer import Tracer
from .path_rows import path_rows

_LINKS_AT_ONCE = 10_000


def _attenuated(tracer: Tracer, links: Links) -> Iterator[tuple[Links, PathBatch, Attenuation]]:
    """The links that have a path, in batches, with their paths and terms."""
    for start in range(0, len(links), _LINKS_AT_ONCE):
        tracer.feedback.check()
        own = select(links, np.arange(start, min(start + _LINKS_AT_ONCE, len(links))))
        paths = find_paths(tracer.site, own, tracer.receivers, tracer.all_lateral_paths(own))
        yield select(own, paths.link), paths, tracer.site.method.attenuate(paths)


class PartialsCollector:
    """Each term as what it takes off the A-level of a source's direct paths after the terms before it."""

    def start(self, site: Site, receivers: int) -> None:
        self._sources, self._terms = site.sources, site.method.terms
        # After each term, with the reflections, and less Cmet; and last, the power over the distance squared.
        self._energy = np.zeros((len(self._terms) + 3, len(self._sources), receivers))

    def add(self, tracer: Tracer, index: Ints, contributions: Contributions) -> None:
        *after, downwind, long_term, spread = self._energy
        downwind[:, index] += tracer.totals(contributions.links, contributions.energies.downwind)
        long_term[:, index] += tracer.totals(contributions.links, contributions.energies.long_term)
        if len(contributions.links.sequence):
            return
        for links, paths, attenuation in _attenuated(tracer, contributions.links):
            energy = self._sources.energy.take(links.source, axis=1) * links.share
            for term, total in zip(self._terms, after):
                if term.kind == TermKind.DIVERGENCE:
                    spread[:, index] += tracer.totals(links, energy.sum(axis=0) / paths.d**2)
                energy = energy * to_energy(term.sign * attenuation.values[term])
                total[:, index] += tracer.totals(links, energy.sum(axis=0))

    def result(self) -> Partials:
        sources, count = self._sources, self._energy.shape[2]
        power, size = (np.tile(value[:, None], count) for value in (to_level(sources.energy.sum(axis=0)), sources.size))
        levels = np.concatenate([power[None], to_level(self._energy[:-1])])
        *steps, reflections, weather = np.diff(levels, axis=0)
        terms = {term: term.sign * step for term, step in zip(self._terms, steps)}
        before_divergence = levels[[term.kind for term in self._terms].index(TermKind.DIVERGENCE)]
        distance = np.sqrt(to_energy(before_divergence) / self._energy[-1])
        return Partials(power, size, distance, terms, reflections, -weather, levels[-1])


class PathsCollector:
    """Every single path with its terms."""

    def start(self, site: Site, receivers: int) -> None:
        self._terms = site.method.terms
        self._rows: list[dict[Any, Any]] = []

    def add(self, tracer: Tracer, index: Ints, contributions: Contributions) -> None:
        for links, paths, attenuation in _attenuated(tracer, contributions.links):
            rows = path_rows(tracer.site, links, tracer.receivers, paths, attenuation)
            self._rows += [{**row, "receiver": index[row["receiver"]]} for row in rows]

    def result(self) -> Paths:
        """The paths, sorted by receiver, source and order of reflection."""
        rows = sorted(self._rows, key=lambda row: (row["receiver"], row["source"], row["order"]))

        def by_band(key: Any) -> Floats:
            return np.array([row[key] for row in rows], float).reshape(-1, BAND_COUNT)

        columns: dict[str, Any] = {name: [row[name] for row in rows] for name in ("kind", "vertices")}
        for kind, names in (int, ("source", "receiver", "order")), (float, ("distance", "path_difference", "cmet")):
            columns |= {name: np.array([row[name] for row in rows], kind) for name in names}
        columns |= {name: by_band(name) for name in ("power", "loss", "level")}
        return Paths(**columns, terms={term: by_band(term) for term in self._terms})


def parts(propagator: Propagator, point: Floats, feedback: Feedback = NO_FEEDBACK) -> list[Part]:
    """The parts that carry the direct sound to one point. Reflections cut their own."""
    site, found = propagator.site, []
    for _, tracer in propagator.tracers(np.reshape(point, (1, 3)), feedback):
        for contributions in tracer.direct_sound():
            links = contributions.links
            for link, source in enumerate(links.source):
                tracer.feedback.check()
                geometry = site.sources.given[source].geometry
                if contributions.parts is not None and contributions.part is not None:
                    geometry = contributions.parts.shape(contributions.part[link], geometry, site.origin)
                x, y, z = map(float, links.point[:, link] + [*site.origin, 0])
                found.append(Part(int(source), geometry, (x, y, z), float(links.share[link])))
    return sorted(found, key=lambda part: part.source)
