"""What the sectors of an angle scan can meet: reflectors, and the lines and areas in short parts."""

from __future__ import annotations

import numpy as np

from ...common.arrays import Floats, Ints
from ...common.hashing import draws
from ...common.ragged import batches
from ...geometry.box_tree import BoxTree, morton_order
from ...geometry.source_parts import SourceParts
from ...prepared.site import Site
from ..subdivision import PartPairs, subdivide

_PART_RADIUS = 16.0
_SQUARE = 24.0  # metres; the reflectors in a square share one estimate
_PAIRS_AT_ONCE = 1_000_000
_UNEVEN = 0.3  # metres that uneven terrain may lie off its few samples under a reflector or a part


class ScanReflectors:
    """For each reflector: its extent in height, its reach, and how much sound may lie beyond it."""

    def __init__(self, site: Site, parts: ScanParts) -> None:
        reflectors, margin = site.reflectors, _margin(site)
        highest = reflectors.top + np.maximum(reflectors.rise * reflectors.width, 0)
        self.top = (highest + 0.01).astype(np.float32)
        self.foot = (highest - reflectors.greatest_height - margin).astype(np.float32)
        reach = site.method.reflector_reach(reflectors.whole_width, reflectors.greatest_height + margin)
        self.reach = np.minimum(reach, 1e9).astype(np.float32)
        self.rho = site.rho.max(axis=0)
        middle = reflectors.middle + site.origin[:, None]
        self.key = draws(2, *middle, 8 * reflectors.east, 8 * reflectors.north)
        squares = np.floor(middle / _SQUARE)
        centres, square = np.unique(squares[0] + 1j * squares[1], return_inverse=True)
        found = parts.seen_from(site, (centres + 0.5 + 0.5j) * _SQUARE)
        self.brightness, self.to_brightest, self.to_nearest = found.take(square, axis=1)


class ScanParts:
    """The site's lines and areas in parts of a bounded size, with their index."""

    def __init__(self, site: Site, root_parts: tuple[SourceParts, Ints]) -> None:
        count = len(root_parts[1])
        whole = PartPairs(*root_parts, np.arange(count), np.zeros(count, np.intp))
        short = subdivide(site, whole, np.zeros((3, 1)), 0.0, _PART_RADIUS)
        order = morton_order(*short.parts.centre[:2])
        parts = self.parts = short.parts.select(order)
        self.source = short.source.take(order)
        along = (parts.a + share * (parts.b - parts.a) for share in (0, 0.25, 0.5, 0.75, 1))
        points = [site.place(self.source.take(parts.owner), point)[0] for point in along]
        points.append(site.place(self.source, parts.centre)[0].take(parts.owner, axis=1))
        low = np.minimum.reduceat(np.min(points, axis=0), parts.first, axis=1)
        high = np.maximum.reduceat(np.max(points, axis=0), parts.first, axis=1)
        self.tree = BoxTree(np.zeros(len(order), np.intp), low[:2] - 0.1, high[:2] + 0.1)
        self.lowest, self.highest = np.array([low[2] - _margin(site), high[2] + _margin(site)], np.float32)
        self.centre, self.radius = parts.centre[:2].astype(np.float32), parts.radius.astype(np.float32)
        self.share = parts.size / site.sources.size.take(self.source)
        self.direction = parts.direction()[:2].astype(np.float32)
        self.key = draws(1, *(parts.centre[:2] + site.origin[:, None]))

    def seen_from(self, site: Site, places: Floats) -> Floats:
        """(3, n) for squares round x + iy: the most energy per radian of any part, its distance, and the least one."""
        centre = (self.parts.centre[0] + site.origin[0]) + 1j * (self.parts.centre[1] + site.origin[1])
        per_metre = self.share / (2 * self.radius) / (2 * np.pi)
        found = [np.empty((3, 0))]
        for rows in batches(np.full(len(places), len(centre)), _PAIRS_AT_ONCE):
            d = np.maximum(np.abs(places[rows, None] - centre), _SQUARE / 2)
            energy = site.sources.after_air(self.source, d, 0 * self.source) * per_metre / d
            best = np.arange(len(d)), energy.argmax(axis=1)
            found.append(np.array([energy[best], d[best], (d - self.radius).min(axis=1) - _SQUARE]))
        return np.concatenate(found, axis=1).astype(np.float32)


class ScanTargets:
    """All that a scan needs beside the site; it is the same for every receiver."""

    def __init__(self, site: Site, root_parts: tuple[SourceParts, Ints]) -> None:
        self.parts = ScanParts(site, root_parts)
        self.reflectors = ScanReflectors(site, self.parts)
        ends = site.obstacles.ends[:2]
        self.low, self.high = ends.min(axis=1)[:, None] - 1, ends.max(axis=1)[:, None] + 1  # round all obstacles


def _margin(site: Site) -> float:
    return 0.01 if site.profiles.level else _UNEVEN
