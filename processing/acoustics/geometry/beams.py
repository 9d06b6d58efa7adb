"""Image sources, each with the region that can hear it through its last mirror."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints
from .ragged import pick
from .reflectors import Reflectors

_PAIRS_AT_ONCE = 300_000
# Regions are a little too large rather than too small; each path is tested exactly afterwards.
_SPARE_ANGLE, _SPARE_DISTANCE = 1e-4, 0.02


@dataclass(frozen=True)
class Beams:
    origin: Ints  # the source, which is a disc
    chain: Ints  # (k, n): the mirrors in the order of the sound
    x: Floats  # the image of the disc's centre
    y: Floats
    radius: Floats
    low: Floats  # the lit part of the last mirror, as distances along it
    high: Floats


def first_beams(mirrors: Reflectors, x: Floats, y: Floats, radius: Floats) -> Iterator[Beams]:
    """Batches of the first-order images of discs."""
    step = max(1, _PAIRS_AT_ONCE // len(mirrors))
    offset = mirrors.x * mirrors.north - mirrors.y * mirrors.east
    for start in range(0, len(x), step):
        part = slice(start, start + step)
        front = x[part, None] * mirrors.north - y[part, None] * mirrors.east + radius[part, None] > offset
        origin, mirror = np.divmod(np.flatnonzero(front), len(mirrors))
        origin += start
        image = mirrors.image(mirror, *pick(origin, x, y))
        yield Beams(
            origin, mirror[None], *image, radius.take(origin), np.zeros(len(mirror)), mirrors.width.take(mirror)
        )


def next_beams(mirrors: Reflectors, beams: Beams) -> Iterator[Beams]:
    """Batches of the images of images (ISO/TR 17534-3:2015, 5.9)."""
    planes = regions(mirrors, beams)
    for beam, mirror in mirrors.tree.search(planes, np.zeros(len(beams.x), np.intp)):
        x, y, radius = pick(beam, beams.x, beams.y, beams.radius)
        along, front = mirrors.frame(mirror, x, y)
        low, high = np.zeros(len(beam)), mirrors.width.take(mirror)
        start_x, start_y, east, north = pick(mirror, mirrors.x, mirrors.y, mirrors.east, mirrors.north)
        for a, b, c in planes.take(beam, axis=2):
            gain = a * east + b * north + 0.0  # never -0.0
            limit = -(a * start_x + b * start_y + c) / np.copysign(np.maximum(np.abs(gain), 1e-12), gain)
            low, high = (
                np.where(gain >= 0, np.maximum(low, limit), low),
                np.where(gain < 0, np.minimum(high, limit), high),
            )
        lit = np.flatnonzero((low < high) & (front > -radius) & (mirror != beams.chain[-1].take(beam)))
        beam, mirror, along, front, radius, low, high = pick(lit, beam, mirror, along, front, radius, low, high)
        chain = np.vstack([beams.chain.take(beam, axis=1), mirror])
        yield Beams(beams.origin.take(beam), chain, *mirrors.plan(mirror, along, -front), radius, low, high)


def regions(mirrors: Reflectors, beams: Beams) -> Floats:
    """Three half planes for each beam, as `BoxTree.search` takes them."""
    mirror = beams.chain[-1]
    along, front = mirrors.frame(mirror, beams.x, beams.y)
    east, north = pick(mirror, mirrors.east, mirrors.north)
    planes = np.empty((3, 3, len(mirror)))
    for plane, end, inward in ((planes[0], beams.low, 1), (planes[1], beams.high, -1)):
        aside, depth = (inward * (end - along)).astype(np.float32), -front.astype(np.float32)
        angle = np.arctan2(aside, depth) - _SPARE_ANGLE
        if beams.radius.any():
            sine = (beams.radius / np.sqrt(aside * aside + depth * depth + 1e-12)).astype(np.float32)
            angle -= np.arcsin(np.minimum(sine, 1)) + np.float32(7) * (sine >= 1)
        angle = np.clip(angle, -np.pi / 2, np.pi / 2)
        cos, sin = inward * np.cos(angle), np.sin(angle)
        plane[0], plane[1] = east * cos - north * sin, north * cos + east * sin
        x, y = mirrors.plan(mirror, end, 0.0)
        plane[2] = _SPARE_DISTANCE - plane[0] * x - plane[1] * y
    planes[2] = north, -east, _SPARE_DISTANCE + east * y - north * x
    return planes
