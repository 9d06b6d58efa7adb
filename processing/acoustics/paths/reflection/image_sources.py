"""Image sources, each with the region that it reaches by way of its last reflector."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...common.arrays import Floats, Ints
from ...common.ragged import pick
from .reflectors import Reflectors
from .surfaces import Surfaces

_PAIRS_AT_ONCE = 300_000
# Regions are a little too large rather than too small; each path is tested exactly afterwards.
_SPARE_ANGLE, _SPARE_DISTANCE = 1e-4, 0.02


@dataclass(frozen=True)
class ImageSources:
    """A batch of image sources, each with its sequence of reflectors."""

    emitter: Ints  # the source, which is a disc
    sequence: Ints  # (k, n): the reflectors in the order of the sound
    x: Floats  # the image of the disc's centre
    y: Floats
    radius: Floats
    low: Floats  # the lit part of the last reflector, as distances along it
    high: Floats
    draw: Floats  # where images are sampled, in (0, 1]; else 0


def first_order_images(
    reflectors: Reflectors, centre: Floats, radius: Floats, among: Ints | None = None
) -> Iterator[ImageSources]:
    """Batches of the first-order images of discs with (2, n) centres, in all reflectors or `among` some."""
    among = np.arange(len(reflectors)) if among is None else among
    (x, y), step = centre, max(1, _PAIRS_AT_ONCE // max(len(among), 1))
    start_x, start_y, east, north = pick(among, reflectors.x, reflectors.y, reflectors.east, reflectors.north)
    offset = start_x * north - start_y * east
    for start in range(0, len(x) if len(among) else 0, step):
        part = slice(start, start + step)
        front = x[part, None] * north - y[part, None] * east + radius[part, None] > offset
        emitter, place = np.divmod(np.flatnonzero(front), len(among))
        emitter, reflector, zero = emitter + start, among.take(place), np.zeros(len(place))
        image_x, image_y = reflectors.image(reflector, *pick(emitter, x, y))
        width = reflectors.width.take(reflector)
        yield ImageSources(emitter, reflector[None], image_x, image_y, radius.take(emitter), zero, width, zero)


def next_order_images(reflectors: Reflectors, images: ImageSources) -> Iterator[ImageSources]:
    """Batches of the images of images (ISO/TR 17534-3:2015, 5.9)."""
    planes = regions(reflectors, images)
    for image, reflector in reflectors.tree.search(planes, np.zeros(len(images.x), np.intp)):
        x, y, radius = pick(image, images.x, images.y, images.radius)
        along, front = reflectors.frame(reflector, x, y)
        low, high = np.zeros(len(image)), reflectors.width.take(reflector)
        start_x, start_y, east, north = pick(reflector, reflectors.x, reflectors.y, reflectors.east, reflectors.north)
        for a, b, c in planes.take(image, axis=2):
            gain = a * east + b * north + 0.0  # never -0.0
            limit = -(a * start_x + b * start_y + c) / np.copysign(np.maximum(np.abs(gain), 1e-12), gain)
            low, high = (
                np.where(gain >= 0, np.maximum(low, limit), low),
                np.where(gain < 0, np.minimum(high, limit), high),
            )
        lit = np.flatnonzero((low < high) & (front > -radius) & (reflector != images.sequence[-1].take(image)))
        image, reflector, along, front, radius, low, high = pick(lit, image, reflector, along, front, radius, low, high)
        sequence = np.vstack([images.sequence.take(image, axis=1), reflector])
        yield ImageSources(
            images.emitter.take(image), sequence, *reflectors.plan(reflector, along, -front), radius, low, high, 0 * low
        )


def regions(reflectors: Surfaces, images: ImageSources) -> Floats:
    """The region that each image source reaches, as three half planes for `BoxTree.search`."""
    reflector = images.sequence[-1]
    along, front = reflectors.frame(reflector, images.x, images.y)
    east, north = pick(reflector, reflectors.east, reflectors.north)
    planes = np.empty((3, 3, len(reflector)))
    for plane, end, inward in ((planes[0], images.low, 1), (planes[1], images.high, -1)):
        aside, depth = (inward * (end - along)).astype(np.float32), -front.astype(np.float32)
        angle = np.arctan2(aside, depth) - _SPARE_ANGLE
        if images.radius.any():
            sine = (images.radius / np.sqrt(aside * aside + depth * depth + 1e-12)).astype(np.float32)
            angle -= np.arcsin(np.minimum(sine, 1)) + np.float32(7) * (sine >= 1)
        angle = np.clip(angle, -np.pi / 2, np.pi / 2)
        cos, sin = inward * np.cos(angle), np.sin(angle)
        plane[0], plane[1] = east * cos - north * sin, north * cos + east * sin
        x, y = reflectors.plan(reflector, end, 0.0)
        plane[2] = _SPARE_DISTANCE - plane[0] * x - plane[1] * y
    planes[2] = north, -east, _SPARE_DISTANCE + east * y - north * x
    return planes
