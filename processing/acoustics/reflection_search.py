"""The links by way of mirrors between sources and the receivers that use them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Callable

import numpy as np

from .arrays import Floats, Ints
from .geometry.beams import Beams, first_beams, next_beams, regions
from .geometry.box_tree import BoxTree
from .geometry.ragged import join
from .links import Receivers
from .site import Site

_CANDIDATES_AT_ONCE = 40_000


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
    weight: Floats  # how many paths each stands for


class Selector:
    """Chooses which beams and paths are calculated: here, all."""

    def beams(self, origins: Origins, beams: Beams) -> Beams:
        return beams

    def candidates(self, origins: Origins, beams: Beams, beam: Ints, receiver: Ints) -> Candidates:
        return Candidates(beams.origin.take(beam), receiver, beams.chain.take(beam, axis=1), np.ones(len(beam)))


def candidates(
    site: Site, origins: Origins, receivers: Receivers, selector: Selector, check: Callable[[], None]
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
            if sum(len(part.origin) for part in batch) >= _CANDIDATES_AT_ONCE:
                yield join(waiting.pop(len(beams.chain)))
    yield from map(join, waiting.values())


def _beams(site: Site, origins: Origins, batches: Iterator[Beams], selector: Selector) -> Iterator[Beams]:
    for beams in batches:
        yield selector.beams(origins, beams)
        if len(beams.chain) < site.settings.reflection_order:
            yield from _beams(site, origins, next_beams(site.reflectors, beams), selector)
