"""The links by way of reflectors between sources and the receivers that use them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..common.arrays import Floats, Ints
from ..common.feedback import Feedback
from ..common.ragged import join
from ..geometry.box_tree import BoxTree
from ..paths.reflection.image_sources import ImageSources, first_order_images, next_order_images, regions
from ..prepared.links import Receivers
from ..prepared.site import Site


@dataclass(frozen=True)
class EquivalentSources:
    """Point sources, or parts as the discs round them; and pairs of emitter and receiver, sorted by emitter."""

    source: Ints
    share: Floats
    point: Floats
    height: Floats
    radius: Floats
    axis: Floats
    emitter: Ints
    receiver: Ints


@dataclass(frozen=True)
class Candidates:
    """Pairs of an image source and a receiver that may have a reflected path."""

    emitter: Ints
    receiver: Ints
    sequence: Ints
    chance: Floats  # of being calculated; it may exceed 1
    draw: Floats  # in (0, 1]; a path is calculated if this is no greater than its chance

    @property
    def weight(self) -> Floats:
        """How many paths each stands for."""
        return 1 / np.minimum(self.chance, 1)


class Selector:
    """Chooses in four ever dearer steps which image sources and paths are calculated: here, all."""

    at_once = 40_000  # candidates

    def reflectors(self, emitters: EquivalentSources) -> Ints | None:
        """The reflectors that may come first on a path; None for all."""
        return None

    def images(self, emitters: EquivalentSources, images: ImageSources) -> ImageSources:
        return images

    def candidates(self, emitters: EquivalentSources, images: ImageSources, image: Ints, receiver: Ints) -> Candidates:
        certain = np.ones(len(image))
        return Candidates(images.emitter.take(image), receiver, images.sequence.take(image, axis=1), certain, certain)

    def paths(self, emitters: EquivalentSources, found: Candidates) -> Candidates:
        return found


def candidates(
    site: Site, emitters: EquivalentSources, receivers: Receivers, selector: Selector, feedback: Feedback
) -> Iterator[Candidates]:
    """The candidates in batches of one order each; every reflection that exists is among them."""
    at = receivers.point[:2].take(emitters.receiver, axis=1)
    tree = BoxTree(emitters.emitter, at, at)
    waiting: dict[int, list[Candidates]] = {}
    first = first_order_images(site.reflectors, emitters.point[:2], emitters.radius, selector.reflectors(emitters))
    for images in _images(site, emitters, first, selector):
        feedback.check()
        for image, pair in tree.search(regions(site.reflectors, images), images.emitter):
            feedback.check()
            batch = waiting.setdefault(len(images.sequence), [])
            batch.append(selector.candidates(emitters, images, image, emitters.receiver.take(pair)))
            if sum(len(part.emitter) for part in batch) >= selector.at_once:
                yield selector.paths(emitters, join(waiting.pop(len(images.sequence))))
    for batch in waiting.values():
        yield selector.paths(emitters, join(batch))


def _images(
    site: Site, emitters: EquivalentSources, batches: Iterator[ImageSources], selector: Selector
) -> Iterator[ImageSources]:
    for images in batches:
        yield selector.images(emitters, images)
        if len(images.sequence) < site.method.rules.reflection_order:
            yield from _images(site, emitters, next_order_images(site.reflectors, images), selector)
