"""Lines and areas cut into parts that are small for each receiver's distance (ISO 9613-2:1996, clause 4)."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..common.arrays import Bools, Floats, Ints
from ..common.ragged import best_of_runs, pick, renumbered, run_starts
from ..geometry.rays import LEAST_DISTANCE
from ..geometry.source_parts import SourceParts, join_parts
from ..prepared.site import Site

# The largest relative error of taking one part as a point: 0.02 dB.
FINE = 0.004
# Breaks the tie in a square, where rounding would choose the cut.
_ALONG_FIRST = 1.07
_SMALLEST_AT_OBSTACLES = 0.5
_SPECK, _SPECK_AT_OBSTACLES = 1e-5, 0.05  # m or m²; what is smaller is never cut
_INSET = 0.02


@dataclass(frozen=True)
class PartPairs:
    """Parts of sources, and the receivers that use each: pairs sorted by part."""

    parts: SourceParts
    source: Ints  # per part
    part: Ints  # per pair
    user: Ints


def find_root_parts(site: Site) -> tuple[SourceParts, Ints]:
    """The coarsest parts with their sources: no obstacle stands between a part's centre and its outline."""
    parts, source = site.sources.parts, site.sources.extended_source
    done = []
    while len(source):
        part, normal, offset = _obstructions(site, parts, source)
        clear = np.setdiff1d(np.arange(len(source)), part)
        done.append((parts.select(clear), source.take(clear)))
        parts, kept = _filled(parts.halves(part, normal, offset))
        source = np.tile(source.take(part), 2).take(kept)
    return (join_parts([parts for parts, _ in done]), np.concatenate([s for _, s in done])) if done else (parts, source)


def _obstructions(site: Site, parts: SourceParts, source: Ints) -> tuple[Ints, Floats, Floats]:
    """The parts to cut, with their planes: along the obstacle where that parts them, else through the centre."""
    obstacles = site.obstacles
    owner = np.tile(parts.owner, 2)
    order = np.argsort(owner, kind="stable")
    owner, corner = pick(order, owner, np.concatenate([parts.a, parts.b], axis=1))
    start = site.place(source, parts.centre)[0].take(owner, axis=1).astype(np.float32)
    end = site.place(source.take(owner), inset(corner, parts.centre.take(owner, axis=1)))[0].astype(np.float32)
    found = obstacles.index.crossings(*start[:2], *end[:2])
    z = start[2].take(found.ray) + found.t * (end[2] - start[2]).take(found.ray)
    part = owner.take(found.ray)
    solid = (obstacles.top(found.segment, found.along) > z) & (parts.radius.take(part) > _SMALLEST_AT_OBSTACLES)
    solid &= parts.size.take(part) > _SPECK_AT_OBSTACLES
    part, edge = part[solid], found.segment[solid]
    run = (obstacles.drawn.b - obstacles.drawn.a)[:2].take(edge, axis=1)
    length = np.hypot(*run)
    part, edge, run, length = pick(best_of_runs(length.round(2), run_starts(part)), part, edge, run, length)
    normal = np.array([run[1], -run[0], 0 * length]) / length
    offset = (normal * obstacles.drawn.a.take(edge, axis=1)).sum(axis=0)
    chosen = parts.select(part)
    high, low = ((normal * chosen.farthest(sign * normal)).sum(axis=0) - offset for sign in (1, -1))
    divides = (high > _INSET / 2) & (low < -_INSET / 2)
    own_normal, own_offset = _bisectors(site, chosen, source.take(part))
    return part, np.where(divides, normal, own_normal), np.where(divides, offset, own_offset)


def inset(points: Floats, centres: Floats) -> Floats:
    """Points of parts' outlines moved a little inwards, off whatever the outline touches."""
    way = centres - points
    return points + way * np.minimum(_INSET / np.sqrt((way * way).sum(axis=0) + 1e-18), 0.5)


def subdivide(
    site: Site,
    pairs: PartPairs,
    targets: Floats,
    error: float,
    enough: float = 0.0,
    negligible: Callable[[Ints, Ints], Floats] | None = None,
) -> PartPairs:
    """Halve parts until each suits its users, who are columns of the (3, n) `targets`.

    Each part stays within the relative `error`, and within half its distance unless its radius is below `enough`.
    A weak part may be larger, if its error is below the energy that is `negligible` for its source and user.
    """
    parts, source, part, user = pairs.parts, pairs.source, pairs.part, pairs.user
    done, count = [], 0
    while True:
        way = site.place(source, parts.centre)[0].take(part, axis=1) - targets.take(user, axis=1)
        d = np.maximum(np.sqrt((way * way).sum(axis=0)), LEAST_DISTANCE)
        radius = parts.radius.take(part)
        # The second-order error of e^(-a d)/d² over the part, where that is seen end on.
        curvature = (site.sources.air_decay(source.take(part), d) + 2 / d) ** 2 + 2 / d**2
        own_error = _spread(parts).take(part) * curvature / 2
        suits = (radius <= enough) | ((4 * radius <= d) & (own_error <= error))
        if negligible is not None:
            own, share = pick(
                part, source, parts.size / site.sources.size.take(source) * site.sources.gain.take(source)
            )
            energy = site.sources.after_air(own, d, np.zeros_like(own)) * share / (2 * np.pi * d * d)
            suits |= (2 * radius <= d) & (energy * (own_error + (radius / d) ** 2) <= negligible(own, user))
        suits |= parts.size.take(part) < _SPECK
        used, number = renumbered(part[suits], len(parts))
        done.append(PartPairs(parts.select(used), source.take(used), number + count, user[suits]))
        count += len(used)
        if suits.all():
            break
        parent, number = renumbered(part[~suits], len(parts))
        parts, source = parts.select(parent), source.take(parent)
        parts, kept = _filled(parts.halves(np.arange(len(parent)), *_bisectors(site, parts, source)))
        new_number = np.full(2 * len(parent), -1)
        new_number[kept] = np.arange(len(kept))
        source, part = np.tile(source, 2).take(kept), new_number.take(np.concatenate([number, number + len(parent)]))
        part, user = pick(np.flatnonzero(part >= 0), part, np.tile(user[~suits], 2))
    columns = (np.concatenate([getattr(each, name) for each in done]) for name in ("source", "part", "user"))
    return PartPairs(join_parts([each.parts for each in done]), *columns)


def likely_parts(parts: SourceParts, source: Ints, targets: Floats, wanted: Bools) -> Ints:
    """About how many parts each of the (3, n) listeners will get of its `wanted` sources, shadow edges included."""
    count = np.zeros(targets.shape[1])
    for centre, radius, is_area, own in zip(parts.centre.T, parts.radius, parts.is_area, source):
        gap = np.maximum(np.hypot(*(targets[:2] - centre[:2, None])) - radius, 3)
        # Each doubling of the distance within the part adds about as many parts.
        count += wanted[own] * (6 + (120 if is_area else 4) * np.log2(1 + (radius / gap) ** 2))
    return count.astype(np.intp)


def _filled(parts: SourceParts) -> tuple[SourceParts, Ints]:
    filled: Bools = parts.size > 0
    kept = np.flatnonzero(filled)
    return (parts if filled.all() else parts.select(kept)), kept


def _spread(parts: SourceParts) -> Floats:
    """The variance along the part less a third of that across it, whose error has the other sign."""
    xx, xy, yy, zz = (parts.covariance(*axes) for axes in ((0, 0), (0, 1), (1, 1), (2, 2)))
    return (xx + yy) / 3 + np.hypot((xx - yy) / 2, xy) * 4 / 3 + zz


def _bisectors(site: Site, parts: SourceParts, source: Ints) -> tuple[Floats, Floats]:
    """Planes through the centres, across whichever of the source's own axes a part extends along most."""
    east, north = site.sources.axis.take(source, axis=1)
    xx, xy, yy, zz = (parts.covariance(*axes) for axes in ((0, 0), (0, 1), (1, 1), (2, 2)))
    along = east * east * xx + 2 * east * north * xy + north * north * yy
    longest = np.argmax([_ALONG_FIRST * along, xx + yy - along, zz * ~parts.is_area], axis=0)
    zero = np.zeros(len(parts))
    normal = np.choose(longest, np.array([[east, north, zero], [-north, east, zero], [zero, zero, zero + 1]]))
    return normal, (normal * parts.centre).sum(axis=0)
