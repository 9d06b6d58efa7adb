"""Every path from the sources to a batch of receivers: the one route for receivers, grids and the protocol."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Callable

import numpy as np

from .arrays import Floats, Ints
from .caching import kept_property
from .geometry.cells import Cells
from .geometry.ragged import join, pick, select, sum_by
from .links import Clues, Detours, Links, Receivers, Sounds
from .pricing import price
from .progress import Check
from .reflection_search import Candidates, Origins, Selector, candidates
from .shadow_edges import Heard, refine
from .site import Site
from .subdivision import FINE, Pieces, subdivide

# A part may be wrong by this share of its source's direct sound at the receiver.
_DIRECT_ERROR, _REFLECTED_ERROR = 0.002, 0.005
# Mirrors are searched for cells up to this radius however near the receiver is; each path cuts its own part later.
_SEARCH_RADIUS = 30.0


class Tracer:
    """Calculates in full. `check` is called between steps and may raise to stop."""

    part_error = FINE

    def __init__(
        self, site: Site, wholes: tuple[Cells, Ints], receivers: Receivers, with_bands: bool, check: Check
    ) -> None:
        self.site, self.wholes, self.receivers, self.with_bands, self.check = site, wholes, receivers, with_bands, check
        self.even = site.obstacles.empty and site.relief.level and not site.varied_land
        self.direct = np.zeros((len(site.sources), len(receivers)))

    def trace(self) -> Iterator[Heard]:
        yield from self.direct_sound()
        yield from self.reflections(self._points, None)
        if len(self._wholes.cell) and len(self.site.reflectors):
            pieces = subdivide(self.site, self._wholes, self.receivers.point, np.inf, _SEARCH_RADIUS)
            yield from self.reflections(self._origins(pieces), pieces.cells)

    def direct_sound(self) -> Iterator[Heard]:
        yield self._hear_directly(self._points)
        if len(self._wholes.cell):
            pieces = subdivide(self.site, self._wholes, self.receivers.point, self.part_error)
            heard = self._hear_directly(self._origins(pieces), pieces.cells)
            yield from self._refined(heard, self.receivers.point[:2].take(pieces.user, axis=1), self._replace_direct)

    @kept_property
    def _points(self) -> Origins:
        source = self.site.sources.point_source
        placed, pairs = self.site.place(source, self.site.sources.points), _all_pairs(len(source), len(self.receivers))
        return Origins(source, np.ones(len(source)), *placed, np.zeros(len(source)), *pairs)

    @kept_property
    def _wholes(self) -> Pieces:
        return Pieces(*self.wholes, *_all_pairs(len(self.wholes[1]), len(self.receivers)))

    def all_detours(self, links: Links) -> Detours | None:
        if len(links.chain) or not self.site.settings.lateral or self.site.obstacles.empty:
            return None
        unlimited = np.full((2, len(links)), np.inf, np.float32)
        return Detours(unlimited[0], unlimited)

    def hear(self, links: Links, clues: Clues = Clues.NONE) -> Sounds:
        return self._price(links, self.all_detours(links), clues)

    def _price(self, links: Links, detours: Detours | None, clues: Clues) -> Sounds:
        found = []
        for rows in np.array_split(np.arange(len(links)), len(links) // self.site.links_at_once + 1):
            self.check()
            own = (
                (links, detours)
                if len(rows) == len(links)
                else (select(links, rows), detours and select(detours, rows))
            )
            found.append(price(self.site, own[0], self.receivers, own[1], self.with_bands, clues))
        return join(found)

    def allowance(self, links: Links) -> Floats:
        """The energy by which each link may be wrong."""
        return self.direct[links.source, links.receiver] * (_REFLECTED_ERROR if len(links.chain) else _DIRECT_ERROR)

    def selector(self) -> Selector:
        return Selector()

    def _origins(self, pieces: Pieces) -> Origins:
        cells, source = pieces.cells, pieces.source
        share = cells.size / self.site.sources.size.take(source)
        return Origins(source, share, *self.site.place(source, cells.centre), cells.radius, pieces.cell, pieces.user)

    def _hear_directly(self, origins: Origins, cells: Cells | None = None) -> Heard:
        links = _origin_links(origins, origins.origin, origins.receiver, np.empty((0, len(origins.origin)), np.intp))
        heard = Heard(
            links,
            self.hear(links, Clues.NONE if cells is None or self.even else Clues.SHADOWS),
            cells,
            None if cells is None else origins.origin,
        )
        self.direct += self.totals(links, heard.sounds.downwind)
        return heard

    def totals(self, links: Links, energy: Floats) -> Floats:
        """Summed by source and receiver."""
        return sum_by(links.source * len(self.receivers) + links.receiver, energy, self.direct.size).reshape(
            self.direct.shape
        )

    def _replace_direct(self, parts: Heard, halves: Heard) -> None:
        self.direct += self.totals(halves.links, halves.sounds.downwind) - self.totals(
            parts.links, parts.sounds.downwind
        )

    def _refined(
        self, heard: Heard, listeners: Floats, replace_totals: Callable[[Heard, Heard], None] | None = None
    ) -> Iterator[Heard]:
        if self.even:
            return iter([heard])
        return refine(
            self.site,
            heard,
            self.receivers,
            listeners,
            lambda links: self.hear(links, Clues.SHADOWS),
            self.allowance,
            replace_totals,
        )

    def reflections(self, origins: Origins, cells: Cells | None) -> Iterator[Heard]:
        if not len(self.site.reflectors) or not len(origins.origin):
            return
        for found in candidates(self.site, origins, self.receivers, self.selector(), self.check):
            if not len(found.origin):
                continue
            if cells is None:
                links = _origin_links(origins, found.origin, found.receiver, found.chain)
                links = replace(links, share=links.share * found.weight)
                yield Heard(links, self.hear(links))
            else:
                yield from self._reflected_parts(origins, cells, found)

    def _reflected_parts(self, origins: Origins, cells: Cells, found: Candidates) -> Iterator[Heard]:
        """Of each cell exactly what the receiver sees in the mirrors, subdivided for the receiver's image."""
        site = self.site
        x, y, z = self.receivers.point.take(found.receiver, axis=1)
        planes, x, y = site.reflectors.window(found.chain, x, y)
        cells = cells.select(found.origin)
        for normal, offset in planes:
            cells = cells.cut(normal, offset)
        seen = np.flatnonzero(cells.size > 1e-9)
        listeners = np.array([x, y, z])
        pieces = Pieces(cells.select(seen), origins.source.take(found.origin.take(seen)), np.arange(len(seen)), seen)
        pieces = subdivide(site, pieces, listeners, self.part_error)
        receiver, chain, weight, listeners = pick(pieces.user, found.receiver, found.chain, found.weight, listeners[:2])
        links = _origin_links(self._origins(pieces), pieces.cell, receiver, chain)
        links = replace(links, share=links.share * weight)
        yield from self._refined(Heard(links, self.hear(links, Clues.SHADOWS), pieces.cells, pieces.cell), listeners)


def _origin_links(origins: Origins, origin: Ints, receiver: Ints, chain: Ints) -> Links:
    source, share, point, height = pick(origin, origins.source, origins.share, origins.point, origins.height)
    return Links(source, receiver, share, point, height, chain)


def _all_pairs(origins: int, receivers: int) -> tuple[Ints, Ints]:
    origin, receiver = np.divmod(np.arange(origins * receivers), receivers)
    return origin, receiver
