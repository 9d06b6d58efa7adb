"""The links by way of mirrors between sources and the receivers that use them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from .arrays import Floats, Ints
from .geometry.beams import Beams, first_beams, next_beams, regions
from .geometry.box_tree import BoxTree
from .geometry.ragged import join
from .links import Receivers
from .progress import Check
from .site import Site


@dataclass(frozen=True)
class Origins:
    """Point sources, or cells as the discs round them; and pairs of origin and receiver, sorted by origin."""

    source: Ints
    share: Floats
    point: Floats
    height: Floats
    radius: Floats
    origin: Ints
    receiver: Ints


@dataclass(frozen=True)
class Candidates:
    origin: Ints
    receiver: Ints
    chain: Ints
    chance: Floats  # of being calculated; it may exceed 1
    draw: Floats  # in (0, 1]; a path is calculated if this is no greater than its chance

    @property
    def weight(self) -> Floats:
        """How many paths each stands for."""
        return 1 / np.minimum(self.chance, 1)


class Selector:
    """Chooses in three ever dearer steps which beams and paths are calculated: here, all."""

    at_once = 40_000  # candidates

    def beams(self, origins: Origins, beams: Beams) -> Beams:
        return beams

    def candidates(self, origins: Origins, beams: Beams, beam: Ints, receiver: Ints) -> Candidates:
        certain = np.ones(len(beam))
        return Candidates(beams.origin.take(beam), receiver, beams.chain.take(beam, axis=1), certain, certain)

    def paths(self, origins: Origins, found: Candidates) -> Candidates:
        return found


def candidates(
    site: Site, origins: Origins, receivers: Receivers, selector: Selector, check: Check
) -> Iterator[Candidates]:
    """Batches of one order each, among them every reflection that exists."""
    at = receivers.point[:2].take(origins.receiver, axis=1)
    tree = BoxTree(origins.origin, at, at)
    waiting: dict[int, list[Candidates]] = {}
    for beams in _beams(
        site, origins, first_beams(site.reflectors, origins.point[0], origins.point[1], origins.radius), selector
    ):
        check()
        for beam, pair in tree.search(regions(site.reflectors, beams), beams.origin):
            check()
            batch = waiting.setdefault(len(beams.chain), [])
            batch.append(selector.candidates(origins, beams, beam, origins.receiver.take(pair)))
            if sum(len(part.origin) for part in batch) >= selector.at_once:
                yield selector.paths(origins, join(waiting.pop(len(beams.chain))))
    for batch in waiting.values():
        yield selector.paths(origins, join(batch))


def _beams(site: Site, origins: Origins, batches: Iterator[Beams], selector: Selector) -> Iterator[Beams]:
    for beams in batches:
        yield selector.beams(origins, beams)
        if len(beams.chain) < site.settings.reflection_order:
            yield from _beams(site, origins, next_beams(site.reflectors, beams), selector)
