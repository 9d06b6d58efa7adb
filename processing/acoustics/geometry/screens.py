"""The paths over and round whatever stands along routes."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..bands import BAND_COUNT, WAVELENGTHS
from .obstacles import Obstacles
from .ragged import expand, join, pick, run_numbers, run_starts, running_total, select
from .relief import Relief
from .routes import Routes
from .segment_index import Crossings
from .side_bounds import detour_bounds
from .side_paths import Flanks, SidePaths, side_paths
from .side_string import Points
from .top_string import Edges, TopPaths, top_paths

_SIDE_TO_TOP_OFFSET = 8  # ISO/TR 17534-3:2015, 5.2
_FINGERPRINT_MODULI, _TERRAIN_BIT = (61, 59), 62
_MAIN_BLOCKER = 0.4  # of the largest path difference over any one edge
_TOUCHES_END = 0.005  # an edge this near a source or receiver is not between them


@dataclass(frozen=True)
class Screens:
    """Sections, each valid for one route in the bands from `first_band` up to, not including, `end_band`.

    The first sections are the routes themselves. Further ones follow for the low bands of routes with an obstacle
    narrower than the wavelength, which is left out there.
    """

    route: Ints
    first_band: Ints
    end_band: Ints
    top: TopPaths
    top_corners: Edges  # their `route` is the section
    flanked: Ints  # the sections that `sides` has a row for
    sides: SidePaths | None
    side_corners: Points | None
    bare: TopPaths | None  # for the flanked sections, over the terrain alone
    crossings: Crossings  # of obstacles; their `ray` is the section
    heights: Floats  # of those above the sight lines

    def fingerprints(self, obstacles: Obstacles, count: int) -> Ints:
        """(2, count) bit sets of the main blockers. Routes whose sets are disjoint in either row share none."""
        prints, found = np.zeros((2, len(self.route)), np.int64), self.crossings
        section, edge, t, h = pick(np.flatnonzero(self.heights > 0), found.ray, found.segment, found.t, self.heights)
        starts = run_starts(section)
        if len(starts):
            # A low wall in front of two houses must not hide the gap between them.
            detour = h * h / (t * (1 - t) + 1e-9)
            main = detour >= _MAIN_BLOCKER * np.maximum.reduceat(detour, starts).take(run_numbers(section))
            for row, modulus in zip(prints, _FINGERPRINT_MODULI):
                bits = main.astype(np.int64) << obstacles.chain.take(edge) % modulus
                row[section.take(starts)] = np.bitwise_or.reduceat(bits, starts)
        return (prints | self.top.over_terrain.astype(np.int64) << _TERRAIN_BIT)[:, :count]

    def least_detours(self, obstacles: Obstacles, routes: Routes) -> Floats:
        """(2, n): in no band has a side path of these straight routes a smaller z; inf where there is none."""
        count, wanted = len(routes), _may_be_flanked(self.top)
        blockers = select(self.crossings, np.flatnonzero((self.heights > 0) & wanted.take(self.crossings.ray)))
        sections = routes if len(self.route) == count else select(routes, self.route)
        least = detour_bounds(obstacles, sections, blockers, _SIDE_TO_TOP_OFFSET * self.top.offset)
        for side in least:
            np.minimum.at(side, self.route[count:], side[count:].copy())
        return least[:, :count]


def find_screens(
    obstacles: Obstacles, relief: Relief, routes: Routes, flanks: Flanks | None, lowest_band: int
) -> Screens:
    """`lowest_band` is the lowest that carries sound; sections below it may be wrong."""
    found = routes.crossings(obstacles.index)
    leg = found.ray
    route, t = routes.on_route(leg, found.t)
    between = np.minimum(t, 1 - t) * routes.dp.take(route) > _TOUCHES_END
    found = replace(found, ray=route, t=t)
    if not between.all():
        found, leg = select(found, np.flatnonzero(between)), leg[between]
    h = obstacles.top(found.segment, found.along) - routes.sight_line(found.ray, found.t)
    band = _first_bands(obstacles, routes, leg, found, h) if lowest_band < BAND_COUNT else None
    section_route, first_band, end_band, section, crossing = _sections(found.ray, band, lowest_band, len(routes))
    if crossing is not None:
        found, h = select(found, crossing), h.take(crossing)
        found, routes = replace(found, ray=section), select(routes, section_route)
    edges = Edges(found.ray, found.t, h, np.zeros(len(h), bool))
    if not relief.level:
        edges = join([edges, relief.summits(routes)])
        edges = select(edges, np.argsort(edges.route, kind="stable"))
    top, top_corners = top_paths(edges, routes.dp, routes.zr - routes.zs)
    wanted = _may_be_flanked(top) & (flanks is not None)
    flanked, sides, side_corners, bare = np.flatnonzero(wanted), None, None, None
    if flanks is not None and len(flanked):
        blockers = select(found, np.flatnonzero((h > 0) & wanted.take(found.ray)))
        blockers = replace(blockers, ray=(running_total(wanted) - 1).take(blockers.ray))
        reach, flanks = _SIDE_TO_TOP_OFFSET * top.offset.take(flanked), select(flanks, section_route.take(flanked))
        routes, hills = select(routes, flanked), select(edges, np.flatnonzero(edges.terrain & wanted.take(edges.route)))
        sides, side_corners = side_paths(obstacles, routes, blockers, reach, flanks)
        if len(hills.route):
            hills = replace(hills, route=(running_total(wanted) - 1).take(hills.route))
            bare = top_paths(hills, routes.dp, routes.zr - routes.zs)[0]
    return Screens(section_route, first_band, end_band, top, top_corners, flanked, sides, side_corners, bare, found, h)


def _may_be_flanked(top: TopPaths) -> Bools:
    return (top.offset > 0) & ~top.over_terrain


def _first_bands(obstacles: Obstacles, routes: Routes, leg: Ints, found: Crossings, h: Floats) -> Ints | None:
    """The lowest band in which each crossing screens; None if that is the first for all."""
    if obstacles.empty or not obstacles.blocks.may_be_narrow.any():
        return None
    doubtful = np.flatnonzero(obstacles.blocks.may_be_narrow.take(found.segment))
    x0, y0, x1, y1 = pick(leg.take(doubtful), *routes.legs())
    length = np.sqrt((x1 - x0) ** 2 + (y1 - y0) ** 2)
    east, north, edge = (x1 - x0) / length, (y1 - y0) / length, found.segment.take(doubtful)
    ax, ay, bx, by = pick(edge, obstacles.ax, obstacles.ay, obstacles.bx, obstacles.by)
    short = np.flatnonzero(np.abs(east * (by - ay) - north * (bx - ax)) <= WAVELENGTHS[0])
    band = np.zeros(len(h), np.int8)
    band[doubtful.take(short)] = obstacles.blocks.first_screened_band(*pick(short, edge, east, north))
    # Once a wide obstacle blocks the sight line, nothing below that line matters in any band.
    blocked = np.zeros(len(routes), bool)
    blocked[found.ray[(band == 0) & (h > 0)]] = True
    return band * ((h > 0) | ~blocked.take(found.ray))


def _sections(
    route: Ints, band: Ints | None, lowest_band: int, count: int
) -> tuple[Ints, Ints, Ints, Ints, Ints | None]:
    """Route, first band and end band of the sections; and each crossing's section and origin, unless unchanged."""
    first, end = np.zeros(count, np.intp), np.full(count, BAND_COUNT)
    if band is None or not (band > lowest_band).any():
        return np.arange(count), first, end, route, None
    crossings = np.bincount(route, minlength=count)
    starts = np.cumsum(crossings) - crossings
    routes, firsts, ends = [np.arange(count)], [], [end]
    section, origin = [route], [np.arange(len(route))]
    for limit in np.unique(band[band > lowest_band]):
        narrow = route[band == limit]
        narrow = narrow.take(run_starts(narrow))
        owner, crossing = expand(*pick(narrow, starts, crossings))
        wide = np.flatnonzero(band.take(crossing) < limit)
        section.append(owner.take(wide) + sum(map(len, routes)))
        origin.append(crossing.take(wide))
        routes.append(narrow)
        firsts.append(first.take(narrow))
        ends.append(np.full(len(narrow), limit))
        first[narrow] = limit
    joined = [np.concatenate(column) for column in (routes, [first, *firsts], ends, section, origin)]
    return joined[0], joined[1], joined[2], joined[3], joined[4]
