"""Priced links as the single paths of the protocol, each with its line in space."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from .arrays import Floats, Ints
from .bands import BAND_COUNT, level_sum, to_level
from .geometry.ragged import select
from .geometry.routes import Routes
from .geometry.screens import Screens
from .geometry.side_obstacles import Planes
from .links import Links, Receivers
from .site import Site
from .terms import Terms, section_attenuations

_BANDS = np.arange(BAND_COUNT)


def path_rows(site: Site, links: Links, receivers: Receivers, terms: Terms) -> Iterator[dict[str, Any]]:
    """Rows with the fields of `Paths`."""
    links, order = select(links, terms.link), len(links.chain)
    values = {name: getattr(terms, name) for name in ("dc", "adiv", "aatm", "agr", "amisc", "abar")}
    values["power"] = site.sources.power.take(links.source, axis=1) + to_level(links.share)
    values["loss"] = -to_level(terms.reflected)
    table = {name: np.broadcast_to(value, (BAND_COUNT, len(links))).T.astype(float) for name, value in values.items()}
    for link, carried, least, ways in _ways(site, terms):
        row = {name: value[link] for name, value in table.items()}
        level = row["power"] + row["dc"] - row["adiv"] - row["aatm"] - row["agr"] - row["amisc"] - row["loss"]
        level[~carried] = -np.inf
        if not np.isfinite(level).any():
            continue
        # Three paths together are never louder than that over the bare terrain; each bears that limit alike.
        limit = np.maximum(level_sum([-way[3] for way in ways], axis=0) + least, 0)
        for kind, detour, inner, abar in ways:
            ends = links.point[:, link], receivers.point[:, links.receiver[link]]
            yield {
                **row,
                "source": links.source[link],
                "receiver": links.receiver[link],
                "kind": "reflection" if order else kind,
                "order": order,
                "vertices": np.vstack([ends[0], inner, ends[1]]) + np.array([*site.origin, 0]),
                "distance": terms.d[link],
                "detour": detour,
                "cmet": terms.cmet[link],
                "abar": abar + limit,
                "level": level - abar - limit,
            }


def _ways(site: Site, terms: Terms) -> Iterator[tuple[int, Any, Any, list[tuple[str, float, Floats, Floats]]]]:
    """For each section: its link, its bands, its least Abar, and the kind, z, inner vertices and Abar of its paths."""
    screens, routes, none = terms.screens, terms.routes, np.empty(0)
    if screens is None:
        for link in range(len(routes)):
            yield link, _BANDS >= 0, 0.0, [("direct", np.nan, _over(routes, link, none, none), np.zeros(BAND_COUNT))]
        return
    top, sides, floor = section_attenuations(site, screens, terms.d, terms.agr)
    least = np.zeros(top.shape)
    least[:, screens.flanked] = floor
    corners = screens.top_corners
    corners_of = _members(corners.route, corners.t, len(screens.route))
    flanks = _flanks(screens, routes, sides)
    for section, link in enumerate(screens.route):
        blocked, z = screens.top.offset[section] > 0, float(screens.top.z[section])
        own = corners_of[section][: None if blocked else 0]
        line = _over(routes, link, corners.t[own], corners.h[own])
        way = ("top" if blocked else "direct", z if np.isfinite(z) else np.nan, line, top[:, section].astype(float))
        carried = (screens.first_band[section] <= _BANDS) & (screens.end_band[section] > _BANDS)
        yield link, carried, least[:, section], [way, *flanks.get(section, [])]


def _over(routes: Routes, link: int, t: Floats, h: Floats) -> Floats:
    """The corners of a top string, with the mirror points of its route between them."""
    at = np.sort(np.concatenate([t, routes.t[1:-1, link]]))
    x, y = (np.interp(at, routes.t[:, link], row[:, link]) for row in (routes.x, routes.y))
    sight_line = routes.zs[link] + at * (routes.zr[link] - routes.zs[link])
    return np.column_stack([x, y, sight_line + np.interp(at, [0, *t, 1], [0, *h, 0])])


def _flanks(screens: Screens, routes: Routes, abar: list[Floats]) -> dict[int, list[tuple[str, float, Floats, Floats]]]:
    found: dict[int, list[tuple[str, float, Floats, Floats]]] = {}
    corners, count = screens.side_corners, len(screens.flanked)
    if screens.sides is None or corners is None:
        return found
    planes = select(Planes.beside(select(routes, screens.route[screens.flanked])), corners.string)
    points = np.column_stack([*planes.to_plan(corners.u, corners.h), planes.z + planes.slope * corners.u])
    corners_of = _members(corners.string, np.arange(len(points)), 2 * count)
    for side, row in zip(*np.nonzero(np.isfinite(screens.sides.z))):
        way = ("left", "right")[side], float(screens.sides.z[side, row]), points[corners_of[side * count + row]]
        found.setdefault(screens.flanked[row], []).append((*way, abar[side][:, row].astype(float)))
    return found


def _members(owner: Ints, key: Floats | Ints, count: int) -> list[Ints]:
    """Each owner's elements in the order of `key`."""
    return np.split(np.lexsort((key, owner)), np.cumsum(np.bincount(owner, minlength=count))[:-1])
