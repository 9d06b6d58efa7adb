"""The paths over and round whatever stands along rays."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..bands import BAND_COUNT, WAVELENGTHS
from ..common.arrays import Bools, Floats, Ints
from ..common.ragged import expand, join, pick, run_numbers, run_starts, running_total, select
from ..geometry.rays import Rays
from ..geometry.segment_index import Crossings
from ..obstacles.edges import Obstacles
from .corner_rays import crossings_beside_corners
from .lateral.bounds import path_difference_bounds
from .lateral.hull import Points
from .lateral.search import LateralPaths, LateralSearch, lateral_paths
from .terrain_profile import TerrainProfiles
from .top_edges import Edges, TopPaths, top_paths

_LATERAL_TO_TOP_OFFSET = 8  # ISO/TR 17534-3:2015, 5.2
_FINGERPRINT_MODULI, _TERRAIN_BIT = (61, 59), 62
_MAIN_BLOCKER = 0.4  # of the largest path difference over any one edge
_TOUCHES_END = 0.005  # an edge this near a source or receiver is not between them


@dataclass(frozen=True)
class Diffraction:
    """The diffracted paths of a batch of rays.

    Sections, each valid for one ray in the bands from `first_band` up to, not including, `end_band`.

    The first sections are the rays themselves. Further ones follow for the low bands of rays with an obstacle
    narrower than the wavelength, which is left out there.
    """

    ray: Ints
    first_band: Ints
    end_band: Ints
    top: TopPaths
    top_corners: Edges  # their `ray` is the section
    with_lateral: Ints  # the sections that `lateral` has a row for
    lateral: LateralPaths | None
    lateral_corners: Points | None
    bare: TopPaths | None  # for the flanked sections, over the terrain alone
    crossings: Crossings  # of obstacles; their `ray` is the section
    heights: Floats  # of those above the sight lines

    def fingerprints(self, obstacles: Obstacles, count: int) -> Ints:
        """The main blockers of each ray as (2, count) bit sets. Rays whose sets are disjoint in a row share none."""
        prints, found = np.zeros((2, len(self.ray)), np.int64), self.crossings
        section, edge, t, h = pick(np.flatnonzero(self.heights > 0), found.ray, found.segment, found.t, self.heights)
        starts = run_starts(section)
        if len(starts):
            # A low wall in front of two houses must not hide the gap between them.
            path_difference = h * h / (t * (1 - t) + 1e-9)
            main = path_difference >= _MAIN_BLOCKER * np.maximum.reduceat(path_difference, starts).take(
                run_numbers(section)
            )
            chain = obstacles.chain.take(edge)
            for row, modulus in zip(prints, _FINGERPRINT_MODULI):
                bits = main.astype(np.int64) << (obstacles.chain_key % modulus).take(chain)
                row[section.take(starts)] = np.bitwise_or.reduceat(bits, starts)
        return (prints | self.top.over_terrain.astype(np.int64) << _TERRAIN_BIT)[:, :count]

    def least_differences(self, obstacles: Obstacles, rays: Rays) -> Floats:
        """Lower bounds, as (2, n), of z for the lateral paths of straight rays in any band; inf without a path."""
        count, wanted = len(rays), _may_have_lateral_paths(self.top)
        blockers = select(self.crossings, np.flatnonzero((self.heights > 0) & wanted.take(self.crossings.ray)))
        sections = rays if len(self.ray) == count else select(rays, self.ray)
        least = path_difference_bounds(obstacles, sections, blockers, _LATERAL_TO_TOP_OFFSET * self.top.offset)
        for side in least:
            np.minimum.at(side, self.ray[count:], side[count:].copy())
        return least[:, :count]


def find_diffraction(
    obstacles: Obstacles, profiles: TerrainProfiles, rays: Rays, search: LateralSearch | None, lowest_band: int
) -> Diffraction:
    """Find the paths over and round the obstacles along rays.

    `lowest_band` is the lowest that carries sound; sections below it may be wrong.
    """
    rays, found, moved = crossings_beside_corners(obstacles, rays)
    if search is not None and len(moved):
        search = replace(search, origin=search.origin.copy())
        search.origin[moved] = -1
    leg = found.ray
    ray, t = rays.on_ray(leg, found.t)
    between = np.minimum(t, 1 - t) * rays.dp.take(ray) > _TOUCHES_END
    found = replace(found, ray=ray, t=t)
    if not between.all():
        found, leg = select(found, np.flatnonzero(between)), leg[between]
    h = obstacles.top(found.segment, found.along) - rays.sight_line(found.ray, found.t)
    band = _first_bands(obstacles, rays, leg, found, h) if lowest_band < BAND_COUNT else None
    section_ray, first_band, end_band, section, crossing = _sections(found.ray, band, lowest_band, len(rays))
    if crossing is not None:
        found, h = select(found, crossing), h.take(crossing)
        found, rays = replace(found, ray=section), select(rays, section_ray)
    edges = Edges(found.ray, found.t, h, np.zeros(len(h), bool))
    if not profiles.level:
        edges = join([edges, profiles.summits(rays)])
        edges = select(edges, np.argsort(edges.ray, kind="stable"))
    top, top_corners = top_paths(edges, rays.dp, rays.zr - rays.zs)
    wanted = _may_have_lateral_paths(top) & (search is not None)
    with_lateral, lateral, lateral_corners, bare = np.flatnonzero(wanted), None, None, None
    if search is not None and len(with_lateral):
        blockers = select(found, np.flatnonzero((h > 0) & wanted.take(found.ray)))
        blockers = replace(blockers, ray=(running_total(wanted) - 1).take(blockers.ray))
        reach, search = (
            _LATERAL_TO_TOP_OFFSET * top.offset.take(with_lateral),
            select(search, section_ray.take(with_lateral)),
        )
        rays, hills = select(rays, with_lateral), select(edges, np.flatnonzero(edges.terrain & wanted.take(edges.ray)))
        lateral, lateral_corners = lateral_paths(obstacles, rays, blockers, reach, search)
        if len(hills.ray):
            hills = replace(hills, ray=(running_total(wanted) - 1).take(hills.ray))
            bare = top_paths(hills, rays.dp, rays.zr - rays.zs)[0]
    return Diffraction(
        section_ray, first_band, end_band, top, top_corners, with_lateral, lateral, lateral_corners, bare, found, h
    )


def without_terrain(fingerprints: Ints) -> Ints:
    """The first row of `Diffraction.fingerprints` for buildings and walls alone; 0 where none of them blocks."""
    return fingerprints[0] & ~(1 << _TERRAIN_BIT)


def _may_have_lateral_paths(top: TopPaths) -> Bools:
    return (top.offset > 0) & ~top.over_terrain


def _first_bands(obstacles: Obstacles, rays: Rays, leg: Ints, found: Crossings, h: Floats) -> Ints | None:
    """The lowest band in which each crossing screens; None if that is the first for all."""
    if obstacles.empty or not obstacles.blocks.may_be_narrow.any():
        return None
    # Once a wide obstacle blocks the sight line, nothing below that line matters in any band.
    may_be_narrow, blocked = obstacles.blocks.may_be_narrow.take(found.segment), np.zeros(len(rays), bool)
    blocked[found.ray[~may_be_narrow & (h > 0)]] = True
    doubtful = np.flatnonzero(may_be_narrow & ((h > 0) | ~blocked.take(found.ray)))
    x0, y0, x1, y1 = pick(leg.take(doubtful), *rays.legs())
    length = np.sqrt((x1 - x0) ** 2 + (y1 - y0) ** 2)
    east, north, edge = (x1 - x0) / length, (y1 - y0) / length, found.segment.take(doubtful)
    ax, ay, bx, by = pick(edge, obstacles.ax, obstacles.ay, obstacles.bx, obstacles.by)
    short = np.flatnonzero(np.abs(east * (by - ay) - north * (bx - ax)) <= WAVELENGTHS[0])
    band = np.zeros(len(h), np.int8)
    band[doubtful.take(short)] = obstacles.blocks.first_screened_band(*pick(short, edge, east, north))
    blocked[found.ray.take(doubtful[(band.take(doubtful) == 0) & (h.take(doubtful) > 0)])] = True
    return band * ((h > 0) | ~blocked.take(found.ray))


def _sections(ray: Ints, band: Ints | None, lowest_band: int, count: int) -> tuple[Ints, Ints, Ints, Ints, Ints | None]:
    """Each section's ray, first band and end band; and each crossing's section and origin, unless unchanged."""
    first, end = np.zeros(count, np.intp), np.full(count, BAND_COUNT)
    if band is None or not (band > lowest_band).any():
        return np.arange(count), first, end, ray, None
    crossings = np.bincount(ray, minlength=count)
    starts = np.cumsum(crossings) - crossings
    rays, firsts, ends = [np.arange(count)], [], [end]
    section, origin = [ray], [np.arange(len(ray))]
    for limit in np.unique(band[band > lowest_band]):
        narrow = ray[band == limit]
        narrow = narrow.take(run_starts(narrow))
        owner, crossing = expand(*pick(narrow, starts, crossings))
        wide = np.flatnonzero(band.take(crossing) < limit)
        section.append(owner.take(wide) + sum(map(len, rays)))
        origin.append(crossing.take(wide))
        rays.append(narrow)
        firsts.append(first.take(narrow))
        ends.append(np.full(len(narrow), limit))
        first[narrow] = limit
    joined = [np.concatenate(column) for column in (rays, [first, *firsts], ends, section, origin)]
    return joined[0], joined[1], joined[2], joined[3], joined[4]
