"""Lines and areas cut into parts that are small for each receiver's distance (ISO 9613-2:1996, clause 4)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .arrays import Bools, Floats, Ints
from .geometry.cells import Cells, join_cells
from .geometry.ragged import best_of_runs, pick, renumbered, run_starts
from .iso9613.divergence import LEAST_DISTANCE
from .site import Site

# The largest relative error of taking one part as a point: 0.02 dB.
FINE = 0.004
# Breaks the tie in a square, where rounding would choose the cut.
_ALONG_FIRST = 1.07
_SMALLEST_AT_OBSTACLES = 0.5
_SPECK, _SPECK_AT_OBSTACLES = 1e-5, 0.05  # m or m²; what is smaller is never cut
_INSET = 0.02


@dataclass(frozen=True)
class Pieces:
    """Cells of sources, and the receivers that use each: pairs sorted by cell."""

    cells: Cells
    source: Ints  # per cell
    cell: Ints  # per pair
    user: Ints


def whole_cells(site: Site) -> tuple[Cells, Ints]:
    """The coarsest cells with their sources: no obstacle stands between a cell's centre and its outline."""
    cells, source = site.sources.cells, site.sources.extended_source
    done = []
    while len(source):
        cell, normal, offset = _obstructions(site, cells, source)
        clear = np.setdiff1d(np.arange(len(source)), cell)
        done.append((cells.select(clear), source.take(clear)))
        cells, kept = _filled(cells.halves(cell, normal, offset))
        source = np.tile(source.take(cell), 2).take(kept)
    return (join_cells([cells for cells, _ in done]), np.concatenate([s for _, s in done])) if done else (cells, source)


def _obstructions(site: Site, cells: Cells, source: Ints) -> tuple[Ints, Floats, Floats]:
    """The cells to cut, with their planes: along the obstacle where that parts them, else through the centre."""
    obstacles = site.obstacles
    owner = np.tile(cells.owner, 2)
    order = np.argsort(owner, kind="stable")
    owner, corner = pick(order, owner, np.concatenate([cells.a, cells.b], axis=1))
    start = site.place(source, cells.centre)[0].take(owner, axis=1).astype(np.float32)
    end = site.place(source.take(owner), inset(corner, cells.centre.take(owner, axis=1)))[0].astype(np.float32)
    found = obstacles.index.crossings(*start[:2], *end[:2])
    z = start[2].take(found.ray) + found.t * (end[2] - start[2]).take(found.ray)
    cell = owner.take(found.ray)
    solid = (obstacles.top(found.segment, found.along) > z) & (cells.radius.take(cell) > _SMALLEST_AT_OBSTACLES)
    solid &= cells.size.take(cell) > _SPECK_AT_OBSTACLES
    cell, edge = cell[solid], found.segment[solid]
    run = (obstacles.drawn.b - obstacles.drawn.a)[:2].take(edge, axis=1)
    length = np.hypot(*run)
    cell, edge, run, length = pick(best_of_runs(length.round(2), run_starts(cell)), cell, edge, run, length)
    normal = np.array([run[1], -run[0], 0 * length]) / length
    offset = (normal * obstacles.drawn.a.take(edge, axis=1)).sum(axis=0)
    chosen = cells.select(cell)
    high, low = ((normal * chosen.farthest(sign * normal)).sum(axis=0) - offset for sign in (1, -1))
    parts = (high > _INSET / 2) & (low < -_INSET / 2)
    own_normal, own_offset = _bisectors(site, chosen, source.take(cell))
    return cell, np.where(parts, normal, own_normal), np.where(parts, offset, own_offset)


def inset(points: Floats, centres: Floats) -> Floats:
    """Points of cells' outlines moved a little inwards, off whatever the outline touches."""
    way = centres - points
    return points + way * np.minimum(_INSET / np.sqrt((way * way).sum(axis=0) + 1e-18), 0.5)


def subdivide(site: Site, pieces: Pieces, listeners: Floats, error: float, enough: float = 0.0) -> Pieces:
    """Halve cells until each suits its users, who are columns of the (3, n) `listeners`.

    Each cell stays within the relative `error`, and within half its distance unless its radius is below `enough`.
    """
    cells, source, cell, user = pieces.cells, pieces.source, pieces.cell, pieces.user
    done, count = [], 0
    while True:
        way = site.place(source, cells.centre)[0].take(cell, axis=1) - listeners.take(user, axis=1)
        d = np.maximum(np.sqrt((way * way).sum(axis=0)), LEAST_DISTANCE)
        radius = cells.radius.take(cell)
        # The second-order error of e^(-a d)/d² over the cell, where that is seen end on.
        curvature = (site.sources.air_decay(source.take(cell), d) + 2 / d) ** 2 + 2 / d**2
        suits = (radius <= enough) | ((4 * radius <= d) & (_spread(cells).take(cell) * curvature <= 2 * error))
        suits |= cells.size.take(cell) < _SPECK
        used, number = renumbered(cell[suits], len(cells))
        done.append(Pieces(cells.select(used), source.take(used), number + count, user[suits]))
        count += len(used)
        if suits.all():
            break
        parent, number = renumbered(cell[~suits], len(cells))
        cells, source = cells.select(parent), source.take(parent)
        cells, kept = _filled(cells.halves(np.arange(len(parent)), *_bisectors(site, cells, source)))
        new_number = np.full(2 * len(parent), -1)
        new_number[kept] = np.arange(len(kept))
        source, cell = np.tile(source, 2).take(kept), new_number.take(np.concatenate([number, number + len(parent)]))
        cell, user = pick(np.flatnonzero(cell >= 0), cell, np.tile(user[~suits], 2))
    columns = (np.concatenate([getattr(part, name) for part in done]) for name in ("source", "cell", "user"))
    return Pieces(join_cells([part.cells for part in done]), *columns)


def likely_parts(cells: Cells, listeners: Floats) -> Ints:
    """About how many parts the cells will have for each of the (3, n) listeners, shadow edges included."""
    parts = np.zeros(listeners.shape[1])
    for centre, radius, is_area in zip(cells.centre.T, cells.radius, cells.is_area):
        gap = np.maximum(np.hypot(*(listeners[:2] - centre[:2, None])) - radius, 3)
        # Each doubling of the distance within the cell adds about as many parts.
        parts += 6 + (120 if is_area else 4) * np.log2(1 + (radius / gap) ** 2)
    return parts.astype(np.intp)


def _filled(cells: Cells) -> tuple[Cells, Ints]:
    filled: Bools = cells.size > 0
    kept = np.flatnonzero(filled)
    return (cells if filled.all() else cells.select(kept)), kept


def _spread(cells: Cells) -> Floats:
    """The variance along the cell less a third of that across it, whose error has the other sign."""
    xx, xy, yy, zz = (cells.covariance(*axes) for axes in ((0, 0), (0, 1), (1, 1), (2, 2)))
    return (xx + yy) / 3 + np.hypot((xx - yy) / 2, xy) * 4 / 3 + zz


def _bisectors(site: Site, cells: Cells, source: Ints) -> tuple[Floats, Floats]:
    """Planes through the centres, across whichever of the source's own axes a cell extends along most."""
    east, north = site.sources.axis.take(source, axis=1)
    xx, xy, yy, zz = (cells.covariance(*axes) for axes in ((0, 0), (0, 1), (1, 1), (2, 2)))
    along = east * east * xx + 2 * east * north * xy + north * north * yy
    longest = np.argmax([_ALONG_FIRST * along, xx + yy - along, zz * ~cells.is_area], axis=0)
    zero = np.zeros(len(cells))
    normal = np.choose(longest, np.array([[east, north, zero], [-north, east, zero], [zero, zero, zero + 1]]))
    return normal, (normal * cells.centre).sum(axis=0)
