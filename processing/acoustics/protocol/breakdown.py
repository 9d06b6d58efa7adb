"""The protocol that makes each decibel traceable: terms per source, single paths, and the parts of sources."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import fields

import numpy as np

from ..bands import BAND_COUNT, to_energy, to_level
from ..common.arrays import Floats
from ..common.feedback import NO_FEEDBACK, Feedback
from ..methods.iso9613 import Terms, find_terms
from ..prepared.links import Links
from ..propagation import Propagator
from ..results import Part, Partials, Paths
from ..tracing.refinement import Contributions
from ..tracing.tracer import Tracer
from .path_rows import path_rows

_LINKS_AT_ONCE = 10_000
_STEPS = ("dc", "adiv", "aatm", "agr", "abar", "amisc")


def _with_terms(tracer: Tracer, contributions: Contributions) -> Iterator[tuple[Links, Terms]]:
    for start in range(0, len(contributions.links), _LINKS_AT_ONCE):
        tracer.feedback.check()
        links = contributions.select(np.arange(start, min(start + _LINKS_AT_ONCE, len(contributions.links)))).links
        yield links, find_terms(tracer.site, links, tracer.receivers, tracer.all_lateral_paths(links))


def partials(propagator: Propagator, points: Floats, feedback: Feedback = NO_FEEDBACK) -> Partials:
    """Each term is what it takes off the A-level of the source's direct paths after the terms before it."""
    sources = propagator.site.sources
    after = np.zeros((len(_STEPS) + 2, len(sources), len(points)))
    for index, tracer in propagator.tracers(points, feedback):
        for contributions in tracer.trace():
            after[-2][:, index] += tracer.totals(contributions.links, contributions.energies.downwind)
            after[-1][:, index] += tracer.totals(contributions.links, contributions.energies.long_term)
            for links, terms in _with_terms(tracer, contributions) if not len(contributions.links.sequence) else ():
                energy = sources.energy.take(links.source, axis=1) * links.share
                for step, name in enumerate(_STEPS):
                    energy = energy * to_energy(getattr(terms, name) * (1 if name == "dc" else -1))
                    after[step][:, index] += tracer.totals(links, energy.sum(axis=0))
    power, size = (
        np.tile(value[:, None], len(points)) for value in (to_level(sources.energy.sum(axis=0)), sources.size)
    )
    levels = np.concatenate([power[None], to_level(after)])
    gain, adiv, aatm, agr, abar, amisc, mirrored, cmet = -np.diff(levels, axis=0)
    distance = 10 ** ((adiv - 11) / 20)
    return Partials(power, size, distance, -gain, adiv, aatm, agr, abar, amisc, -mirrored, cmet, levels[-1])


def paths(propagator: Propagator, points: Floats, feedback: Feedback = NO_FEEDBACK) -> Paths:
    """Sorted by receiver, source and order of reflection."""
    rows = [
        {**row, "receiver": index[row["receiver"]]}
        for index, tracer in propagator.tracers(points, feedback)
        for contributions in tracer.trace()
        for links, terms in _with_terms(tracer, contributions)
        for row in path_rows(tracer.site, links, tracer.receivers, terms)
    ]
    rows.sort(key=lambda row: (row["receiver"], row["source"], row["order"]))
    columns = {field.name: [row[field.name] for row in rows] for field in fields(Paths)}
    for name in columns.keys() - {"kind", "vertices"}:
        column = np.array(columns[name], int if name in ("source", "receiver", "order") else float)
        columns[name] = column.reshape(-1, BAND_COUNT) if name in ("power", *_STEPS, "loss", "level") else column  # type: ignore[assignment]
    return Paths(**columns)  # type: ignore[arg-type]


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
