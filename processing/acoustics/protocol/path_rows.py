"""Attenuated links as the single paths of the protocol, each with its line in space."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ..bands import BAND_COUNT, level_sum, to_level
from ..common.arrays import Floats, Ints
from ..common.ragged import select
from ..geometry.rays import Rays
from ..methods.method import Attenuation
from ..methods.screening import Screening
from ..paths.batch import PathBatch
from ..paths.diffraction import Diffraction
from ..paths.lateral.corners import Planes
from ..prepared.links import Links, Receivers
from ..prepared.site import Site
from ..results import TermKind

_BANDS = np.arange(BAND_COUNT)
_Way = tuple[str, float, Floats, Floats]  # kind, z, inner vertices and screening


def path_rows(
    site: Site, links: Links, receivers: Receivers, paths: PathBatch, attenuation: Attenuation
) -> Iterator[dict[Any, Any]]:
    """Rows with the fields of `Paths`, and with a value for each `Term`."""
    order, cmet = len(links.sequence), np.zeros(len(links)) if attenuation.cmet is None else attenuation.cmet
    (screening,) = (term for term in attenuation.values if term.kind == TermKind.SCREENING)
    values: dict[Any, Floats] = {**attenuation.values, "loss": -to_level(paths.reflected)}
    values["power"] = site.sources.power.take(links.source, axis=1) + to_level(links.share)
    table = {name: np.broadcast_to(value, (BAND_COUNT, len(links))).T.astype(float) for name, value in values.items()}
    unscreened = table["power"] - table["loss"]
    unscreened += sum(term.sign * table[term] for term in attenuation.values if term != screening)
    for link, carried, least, ways in _ways(paths, attenuation.screening):
        row = {name: value[link] for name, value in table.items()}
        level = np.where(carried, unscreened[link], -np.inf)
        if not np.isfinite(level).any():
            continue
        # Three paths together are never louder than that over the bare terrain; each bears that limit alike.
        limit = np.maximum(level_sum([-way[3] for way in ways], axis=0) + least, 0)
        for kind, path_difference, inner, abar in ways:
            ends = links.point[:, link], receivers.point[:, links.receiver[link]]
            yield {
                **row,
                "source": links.source[link],
                "receiver": links.receiver[link],
                "kind": "reflection" if order else kind,
                "order": order,
                "vertices": np.vstack([ends[0], inner, ends[1]]) + np.array([*site.origin, 0]),
                "distance": paths.d[link],
                "path_difference": path_difference,
                "cmet": cmet[link],
                screening: abar + limit,
                "level": level - abar - limit,
            }


def _ways(paths: PathBatch, screening: Screening | None) -> Iterator[tuple[int, Any, Any, list[_Way]]]:
    """For each section: its link, its bands, its least Abar, and the kind, z, inner vertices and Abar of its paths."""
    diffraction, rays, none = paths.diffraction, paths.rays, np.empty(0)
    if diffraction is None or screening is None:
        for link in range(len(rays)):
            yield link, _BANDS >= 0, 0.0, [("direct", np.nan, _over(rays, link, none, none), np.zeros(BAND_COUNT))]
        return
    top = np.broadcast_to(screening.top, (BAND_COUNT, len(diffraction.ray)))
    least = np.zeros(top.shape)
    least[:, diffraction.with_lateral] = screening.least(paths)
    corners = diffraction.top_corners
    corners_of = _members(corners.ray, corners.t, len(diffraction.ray))
    lateral = _lateral_paths(diffraction, rays, screening.lateral)
    for section, link in enumerate(diffraction.ray):
        blocked, z = diffraction.top.offset[section] > 0, float(diffraction.top.z[section])
        own = corners_of[section][: None if blocked else 0]
        line = _over(rays, link, corners.t[own], corners.h[own])
        way = ("top" if blocked else "direct", z if np.isfinite(z) else np.nan, line, top[:, section].astype(float))
        carried = (diffraction.first_band[section] <= _BANDS) & (diffraction.end_band[section] > _BANDS)
        yield link, carried, least[:, section], [way, *lateral.get(section, [])]


def _over(rays: Rays, link: int, t: Floats, h: Floats) -> Floats:
    """The corners of a path over the top, with the reflection points of its ray between them."""
    at = np.sort(np.concatenate([t, rays.t[1:-1, link]]))
    x, y = (np.interp(at, rays.t[:, link], row[:, link]) for row in (rays.x, rays.y))
    sight_line = rays.zs[link] + at * (rays.zr[link] - rays.zs[link])
    return np.column_stack([x, y, sight_line + np.interp(at, [0, *t, 1], [0, *h, 0])])


def _lateral_paths(diffraction: Diffraction, rays: Rays, abar: tuple[Floats, ...]) -> dict[int, list[_Way]]:
    found: dict[int, list[_Way]] = {}
    corners, count = diffraction.lateral_corners, len(diffraction.with_lateral)
    if diffraction.lateral is None or corners is None:
        return found
    planes = select(Planes.beside(select(rays, diffraction.ray[diffraction.with_lateral])), corners.hull)
    points = np.column_stack([*planes.to_plan(corners.u, corners.h), planes.z + planes.slope * corners.u])
    corners_of = _members(corners.hull, np.arange(len(points)), 2 * count)
    for side, row in zip(*np.nonzero(np.isfinite(diffraction.lateral.z))):
        way = ("left", "right")[side], float(diffraction.lateral.z[side, row]), points[corners_of[side * count + row]]
        found.setdefault(diffraction.with_lateral[row], []).append((*way, abar[side][:, row].astype(float)))
    return found


def _members(owner: Ints, key: Floats | Ints, count: int) -> list[Ints]:
    """Each owner's elements in the order of `key`."""
    return np.split(np.lexsort((key, owner)), np.cumsum(np.bincount(owner, minlength=count))[:-1])
