"""The reflected sound of lines and areas, by an angle scan from each receiver.

A town has millions of image sources of the second order, and most are weak. So weak sectors and weak hits are
sampled: one that is followed with probability p counts 1/p times. The scan is repeated with more rays until its own
scatter says that the receiver's total is accurate enough. All draws follow from coordinates, so results repeat.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ...common.arrays import Floats, Ints
from ...common.feedback import Feedback
from ...common.hashing import draws
from ...common.ragged import batches, best_of_runs, join, opens_run, pick, select, sum_by
from ...prepared.links import LinkEnergies, Links, Receivers
from ...prepared.site import Site
from ..refinement import Contributions
from ..subdivision import PartPairs, subdivide
from .sectors import Sectors, at_reflectors, reflected
from .targets import ScanTargets

_RAYS_AT_ONCE, _SECTORS_AT_ONCE, _HELD_RAYS = 12_000, 12_000, 100_000
# A sector or a hit is always followed if it may bring this many times a mean sector's share of the total.
_CERTAIN_SECTOR, _CERTAIN_HIT = 0.25, 2.0
_PART_ERROR = 0.02
_AIR = 0.00115  # per metre, for estimates: 5 dB/km
_USUAL_GAIN = 2.0  # by reflections in a town, until the first round has found it
# Steps from ray to ray that spread each kind of draw evenly, and independently of the others.
_STEPS = np.sqrt([2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37]) % 1


@dataclass(frozen=True)
class ScanAccuracy:
    """How far a scan goes."""

    error: float  # the standard error to reach, as a share of the receiver's total
    first_rays: int
    most_rays: int


@dataclass(frozen=True)
class _Rays:
    """The rays of one round of a scan."""

    receiver: Ints
    number: Ints  # round the receiver, 0 to count - 1
    seed: Ints  # the same for a receiver's rays
    mean: Floats  # the receiver's total per radian
    count: int

    def draws(self, ray: Ints, kind: int, key: Floats) -> Floats:
        """Even in (0, 1], for each ray and over neighbouring rays with the same key."""
        turns = (self.seed * _STEPS[-1 - kind] + self.number * _STEPS[kind]).take(ray) + key * (1e3 * _STEPS[kind])
        return np.floor(turns) + 1 - turns


class AngleScan:
    """Scans for a batch of receivers. `evaluate` gives the energy of links."""

    def __init__(
        self,
        site: Site,
        targets: ScanTargets,
        receivers: Receivers,
        evaluate: Callable[[Links], LinkEnergies],
        feedback: Feedback,
    ) -> None:
        self.site, self.targets, self.receivers = site, targets, receivers
        self.evaluate, self.feedback = evaluate, feedback

    def contributions(self, direct: Floats, accuracy: ScanAccuracy) -> Iterator[Contributions]:
        """The reflected links in batches of one order. `direct` is the direct sound at each receiver."""
        step = max(1, _HELD_RAYS // (8 * accuracy.first_rays))
        for first in range(0, len(direct), step):
            yield from self._in_rounds(np.arange(first, min(first + step, len(direct))), direct, accuracy)

    def _in_rounds(self, receiver: Ints, direct: Floats, accuracy: ScanAccuracy) -> Iterator[Contributions]:
        """Each round counts by its number of rays. So `energy` and `variance` are kept times that, and its square."""
        rays, energy, variance = np.zeros((3, len(direct)))
        found: list[Contributions] = []
        count, before, total = accuracy.first_rays, 0, _USUAL_GAIN * direct
        while len(receiver):
            by_ray = np.zeros(len(receiver) * count)
            for first in range(0, len(by_ray), _RAYS_AT_ONCE):
                row, number = np.divmod(np.arange(first, min(first + _RAYS_AT_ONCE, len(by_ray))), count)
                for ray, links in self._links(self._rays(receiver.take(row), number, count, total, before)):
                    energies = self.evaluate(links)
                    by_ray[first : first + len(row)] += sum_by(ray, energies.downwind, len(row))
                    audible = Contributions(links, energies).select(np.flatnonzero(energies.downwind))
                    found.append(_scaled(audible, np.full(len(audible.links), count)))
            by_ray = by_ray.reshape(-1, count) * count
            rays[receiver] += count
            energy[receiver] += by_ray.sum(axis=1)
            variance[receiver] += ((by_ray - np.roll(by_ray, 1, axis=1)) ** 2).sum(axis=1) / 2
            total = direct + energy / np.maximum(rays, 1)
            is_open = (np.sqrt(variance) > accuracy.error * total * rays) & (rays < accuracy.most_rays)
            receiver = receiver[is_open.take(receiver)]
            count = before = before + count
        for order in sorted({len(each.links.sequence) for each in found}):
            own = [each for each in found if len(each.links.sequence) == order]
            joined = Contributions(join([each.links for each in own]), join([each.energies for each in own]))
            yield _scaled(joined, 1 / rays.take(joined.links.receiver))

    def _rays(self, receiver: Ints, number: Ints, count: int, total: Floats, before: int) -> _Rays:
        place = self.receivers.point + np.array([*self.site.origin, 0])[:, None]
        seed = (draws(before, *place) * 2**24).astype(np.intp)
        return _Rays(receiver, number, seed.take(receiver), total.take(receiver) / (2 * np.pi) + 1e-300, count)

    def _links(self, rays: _Rays) -> Iterator[tuple[Ints, Links]]:
        """The links that the rays find, each with its ray."""
        width, first, within = 2 * np.pi / rays.count, (rays.seed * _STEPS[0]) % 1, (rays.seed * _STEPS[1]) % 1
        point, angle = self.receivers.point.take(rays.receiver, axis=1), (rays.number + first + within) * width
        yield from self._followed(rays, Sectors.leaving(point, angle, within * width, (1 - within) * width))

    def _followed(self, rays: _Rays, sectors: Sectors) -> Iterator[tuple[Ints, Links]]:
        self.feedback.check()
        sectors = self._reflections(rays, sectors)
        for rows in batches(np.ones(len(sectors), np.intp), 4 * _SECTORS_AT_ONCE):
            yield self._links_from(rays, *self._hits(rays, select(sectors, np.arange(rows.start, rows.stop))))
        if len(sectors.sequence) < self.site.method.rules.reflection_order:
            for rows in batches(np.ones(len(sectors), np.intp), _SECTORS_AT_ONCE):
                yield from self._followed(rays, select(sectors, np.arange(rows.start, rows.stop)))

    def _reflections(self, rays: _Rays, sectors: Sectors) -> Sectors:
        """The sectors after one more reflection, without most of those beyond which little sound can lie."""
        (sector, course), known = at_reflectors(self.site, self.targets, sectors), self.targets.reflectors
        brightness, beyond = pick(course.sequence[0], known.brightness, known.to_brightest)
        length = course.travelled + beyond
        energy = brightness * beyond / length * np.exp(-_AIR * course.travelled) * course.passed(length + 50)
        chance = np.minimum(energy * course.weight / (_CERTAIN_SECTOR * rays.mean.take(course.ray)), 1)
        kept = np.flatnonzero(rays.draws(course.ray, 1 + len(course.sequence), course.key) <= chance)
        course = select(course, kept)
        return reflected(
            self.site, sectors, sector.take(kept), replace(course, weight=course.weight / chance.take(kept))
        )

    def _hits(self, rays: _Rays, sectors: Sectors) -> tuple[Sectors, Ints]:
        """Pairs of a sector and a part of a source that may lie within it, without most of the weak ones."""
        parts, width = self.targets.parts, 2 * np.pi / rays.count
        found = parts.tree.search(sectors.half_planes(self.site), np.zeros(len(sectors), np.intp))
        sector, part = np.concatenate([np.empty((2, 0), np.intp), *map(np.array, found)], axis=1)
        way, radius = parts.centre.take(part, axis=1) - sectors.apex.take(sector, axis=1), parts.radius.take(part)
        d, z = np.sqrt(way[0] * way[0] + way[1] * way[1]), sectors.z.take(sector)
        near, far = np.maximum(d - radius, 1e-3), d + radius
        least, most = pick(sector, sectors.least_slope, sectors.most_slope)
        possible = parts.highest.take(part) - z >= np.minimum(least * near, least * far)
        possible &= parts.lowest.take(part) - z <= np.maximum(most * near, most * far)
        sector, part, d, radius = pick(np.flatnonzero(possible), sector, part, d, radius)
        own, (east, north), source = select(sectors, sector), *pick(part, parts.direction, parts.source)
        d, shown = np.maximum(d - radius / 2, np.maximum(own.travelled, 1)), width / own.angle()
        sine = np.where(parts.parts.is_area.take(part), 0.7, np.abs(east * own.direction[1] - north * own.direction[0]))
        share = parts.share.take(part) * np.minimum(width * d / (2 * radius * sine + 1e-9), shown)
        energy = self.site.sources.after_air(source, d, 0 * source) * share / (2 * np.pi * d * d) * own.passed(d)
        chance = np.minimum(energy * own.weight / (_CERTAIN_HIT * width * rays.mean.take(own.ray)), 1)
        kept = np.flatnonzero(rays.draws(own.ray, 5, own.key + parts.key.take(part)) <= chance)
        own = select(own, kept)
        return replace(own, weight=own.weight * shown.take(kept) / chance.take(kept)), part.take(kept)

    def _links_from(self, rays: _Rays, sectors: Sectors, part: Ints) -> tuple[Ints, Links]:
        """Links from exactly what lies of each part within its sector, and their rays."""
        site, parts = self.site, self.targets.parts.parts.select(part)
        for a, b, c in sectors.half_planes(site)[:3]:
            parts = parts.cut(np.array([-a, -b]), c)
        seen = np.flatnonzero(parts.size > 1e-9)
        whole = PartPairs(
            parts.select(seen), self.targets.parts.source.take(part.take(seen)), np.arange(len(seen)), seen
        )
        cut = subdivide(site, whole, np.array([*sectors.apex, sectors.z]), _PART_ERROR)
        source, share = pick(cut.part, cut.source, cut.parts.size / site.sources.size.take(cut.source))
        point, height, axis = pick(cut.part, *site.place(cut.source, cut.parts.centre), site.axes(cut.parts))
        ray, sequence, weight = pick(cut.user, sectors.ray, sectors.sequence, sectors.weight)
        return ray, Links(source, rays.receiver.take(ray), share * weight, point, height, sequence, axis)


def _scaled(contributions: Contributions, factor: Floats) -> Contributions:
    links, energies = contributions.links, contributions.energies
    scaled = {name: getattr(energies, name) * factor for name in ("downwind", "long_term", "bands")}
    return Contributions(replace(links, share=links.share * factor), replace(energies, **scaled))


def merged(contributions: Contributions) -> Contributions:
    """One link for each source, receiver and sequence of reflectors: the loudest, with the energy of all."""
    links = contributions.links
    contributions = contributions.select(np.lexsort((*links.sequence, links.source, links.receiver)))
    links, energies = contributions.links, contributions.energies
    opens = np.any([opens_run(key) for key in (*links.sequence, links.source, links.receiver)], axis=0)
    total = sum_by(np.cumsum(opens) - 1, energies.downwind, int(opens.sum()))
    loudest = best_of_runs(energies.downwind / total.take(np.cumsum(opens) - 1), np.flatnonzero(opens))
    return _scaled(contributions.select(loudest), total / energies.downwind.take(loudest))
