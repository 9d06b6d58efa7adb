"""Narrow sectors that leave a receiver, and their reflections.

One ray in each sector finds the reflectors, also those behind other obstacles. The sector is then cut to what the
reflector shows. The ray lies within that rest with a known chance, and the rest counts so many times more.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...common.arrays import Floats, Ints
from ...common.ragged import opens_run, pick, select
from ...obstacles.locator import ON_FACADE
from ...prepared.site import Site
from .targets import ScanTargets

_IN_FRONT = 0.01  # a reflected ray starts this far out, so that it does not cross its own reflector
_FAR = 1e6


@dataclass(frozen=True)
class Course:
    """What the way so far means for all paths that continue it."""

    ray: Ints  # the scan's ray that each comes from
    sequence: Ints  # (order, n): the reflectors, the one farthest from the receiver first
    key: Floats  # follows from the reflectors' places, for the draws
    travelled: Floats  # in plan, up to the last reflector
    longest: Floats  # on a longer path, one of the reflectors is too small
    least_slope: Floats  # from the receiver on; a path beyond these passes under or over a reflector
    most_slope: Floats
    difference: Floats  # the largest path difference over any edge, for a source as high as the receiver
    to_edge: Floats  # from the receiver to that edge
    returned: Floats  # about the share of the sound that the reflectors return
    weight: Floats  # how many sectors each stands for after the sampling so far

    def passed(self, length: Floats) -> Floats:
        """Roughly the share of the sound that the reflectors and edges so far let pass, on paths of this length."""
        exponent = np.sqrt(self.to_edge / (2 * self.difference + 1e-6)) * length / 2000
        return self.returned * np.maximum(1 / (1 + 27 * self.difference * np.exp(-np.minimum(exponent, 50))), 0.004)


@dataclass(frozen=True)
class Sectors(Course):
    """Sectors on their last leg. Left and right are seen along it."""

    apex: Floats  # (2, n), the receiver or its image
    direction: Floats  # (2, n), of the ray
    right: Floats  # the tangents of the angles from the ray to the sector's sides; the right one is negative
    left: Floats
    z: Floats  # the receiver's elevation

    @classmethod
    def leaving(cls, point: Floats, angle: Floats, to_right: Floats, to_left: Floats) -> Sectors:
        """Sectors from (3, n) receivers; the angles are in radians."""
        ray, zero = np.arange(len(angle)), np.zeros(len(angle), np.float32)
        course = ray, np.empty((0, len(ray)), np.intp), zero, zero, zero + _FAR, zero - _FAR, zero + _FAR, zero, zero
        plan = point[:2], np.array([np.cos(angle), np.sin(angle)]), -np.tan(to_right), np.tan(to_left)
        return cls(*course, zero + 1, zero + 1, *plan, point[2].astype(np.float32))

    def __len__(self) -> int:
        return len(self.ray)

    def angle(self) -> Floats:
        return np.arctan(self.left) - np.arctan(self.right)

    def half_planes(self, site: Site) -> Floats:
        """(4, abc, n): a x + b y + c >= 0 within each sector, from its last reflector to its longest path."""
        (east, north), (x, y) = self.direction, self.apex
        right = -north - self.right * east, east - self.right * north
        left = north + self.left * east, self.left * north - east
        front = site.reflectors.fronts(self.sequence[:1])[0]
        front[2] -= ON_FACADE
        end = -east, -north, east * x + north * y + self.longest
        return np.array([[*right, -right[0] * x - right[1] * y], [*left, -left[0] * x - left[1] * y], front, end])


def at_reflectors(site: Site, targets: ScanTargets, sectors: Sectors) -> tuple[Ints, Course]:
    """For each reflector that a ray meets and that can take part in a path: the sector, and its course up to there."""
    start, known = sectors.apex + sectors.direction * sectors.travelled, targets.reflectors
    with np.errstate(divide="ignore", invalid="ignore"):
        to_sides = np.fmax((targets.low - start) / sectors.direction, (targets.high - start) / sectors.direction)
    length = np.maximum(np.minimum(to_sides.min(axis=0), sectors.longest - sectors.travelled), 0.1).astype(np.float32)
    end = start + sectors.direction * length
    found = site.obstacles.index.crossings(*start.astype(np.float32), *end.astype(np.float32))
    found = select(found, np.argsort(found.ray + found.t.astype(float), kind="stable"))
    travelled = found.t * length.take(found.ray) + sectors.travelled.take(found.ray) + np.float32(1e-3)
    rise = np.maximum(site.obstacles.top(found.segment, found.along) - sectors.z.take(found.ray), 0)
    difference = rise * rise / (np.sqrt(travelled * travelled + rise * rise) + travelled)
    reflector = site.reflectors.of_edge.take(found.segment + len(site.obstacles.chain) * ~found.entering)
    hit = np.flatnonzero(reflector >= 0)
    sector, reflector, way = pick(hit, found.ray, reflector, travelled)
    z, least, most, longest = pick(sector, sectors.z, sectors.least_slope, sectors.most_slope, sectors.longest)
    # Across its sector, a reflector may be nearer or farther than where the ray meets it.
    width = site.reflectors.width.take(reflector).astype(np.float32)
    near, far = np.maximum(way - width, 1e-3), way + width
    foot, top, reach = known.foot.take(reflector) - z, known.top.take(reflector) - z, known.reach.take(reflector)
    least = np.maximum(least, np.minimum(foot / near, foot / far))
    most = np.minimum(most, np.maximum(top / near, top / far))
    longest = np.where(near > reach, np.minimum(longest, far + reach), longest)
    possible = np.flatnonzero((least <= most) & (near + known.to_nearest.take(reflector) - width / 2 <= longest))
    hit, sector, reflector, way, least, most, longest = pick(
        possible, hit, sector, reflector, way, least, most, longest
    )
    worst = _worst_before(found.ray, difference).take(hit)
    ray, sequence, key, weight = pick(sector, sectors.ray, sectors.sequence, sectors.key, sectors.weight)
    is_worse = (worst >= 0) & (difference.take(worst) > sectors.difference.take(sector))
    most_different, to_edge = (
        np.where(is_worse, new.take(worst), old.take(sector))
        for new, old in ((difference, sectors.difference), (travelled, sectors.to_edge))
    )
    nearer = np.minimum(way, known.to_nearest.take(reflector))
    returned = sectors.returned.take(sector) * known.rho.take(reflector)
    returned *= site.method.likely_returned(known.reach.take(reflector), nearer)
    key = key + known.key.take(reflector)
    sequence = np.vstack([reflector, sequence])
    return sector, Course(ray, sequence, key, way, longest, least, most, most_different, to_edge, returned, weight)


def _worst_before(ray: Ints, difference: Floats) -> Ints:
    """For each crossing, the earlier one of its ray with the largest path difference; -1 for a ray's first."""
    key = ray + (difference / (difference + 1)).astype(float)
    record = np.maximum.accumulate(np.arange(len(ray)) * (key == np.maximum.accumulate(key)))
    return np.where(opens_run(ray), -1, np.roll(record, 1))


def reflected(site: Site, sectors: Sectors, sector: Ints, course: Course) -> Sectors:
    """Some sectors, cut to the width of the reflector that each has met, and mirrored in it."""
    reflectors, reflector = site.reflectors, course.sequence[0]
    x, y, east, north, width = pick(
        reflector, reflectors.x, reflectors.y, reflectors.east, reflectors.north, reflectors.width
    )
    (dx, dy), apex, left, right, z = pick(
        sector, sectors.direction, sectors.apex, sectors.left, sectors.right, sectors.z
    )
    x, y = x - apex[0], y - apex[1]

    def tangent(to_x: Floats, to_y: Floats) -> Floats:
        return (dx * to_y - dy * to_x) / np.maximum(dx * to_x + dy * to_y, 1e-9)

    # Seen from its front, a reflector runs from left to right.
    left, right = np.minimum(left, tangent(x, y)), np.maximum(right, tangent(x + width * east, y + width * north))
    along, front = dx * east + dy * north, y * east - x * north
    direction = np.array([2 * along * east - dx, 2 * along * north - dy])
    image = apex - 2 * front * np.array([north, -east])
    travelled = (front + _IN_FRONT) / np.maximum(direction[0] * north - direction[1] * east, 1e-4)
    course = replace(course, travelled=travelled.astype(np.float32))
    mirrored = Sectors(**vars(course), apex=image, direction=direction, right=-left, left=-right, z=z)
    kept = (left > 0) & (right < 0) & (front > 0)
    return mirrored if kept.all() else select(mirrored, np.flatnonzero(kept))
