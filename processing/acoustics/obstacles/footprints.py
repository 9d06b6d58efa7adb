"""From footprints as they are drawn to buildings that touch or stand apart, and never overlap."""

from __future__ import annotations

import dataclasses
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from shapely.errors import ShapelyError
from shapely.geometry import Polygon
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ..common.arrays import Floats
from ..common.feedback import NO_FEEDBACK, Feedback
from ..geometry.outlines import just_missing
from ..geometry.shapes import mitre_buffer, parts, rings
from ..scene import Building
from .slits import WIDEST_SLIT, Slits

GAP = 0.05  # m; anything narrower between two buildings is a fault of drawing
_NOISE = 0.0008  # m; cadastres round to millimetres, and the engine bridges twice this
SAME_ROOF = 0.005  # m


class Tidied(NamedTuple):
    """Buildings that do not overlap, and what was done to get them."""

    buildings: list[Building]
    origins: list[int]  # for each, the given building that it is, or that is its largest part
    merged: int  # parts that went into a neighbour of the same roof
    fitted: int  # parts that were cut, or extended across a gap, to fit a neighbour
    hidden: int  # parts that lay wholly within higher ones
    slits: list[int]  # the given buildings that were extended across a slit


def tidy_buildings(
    given: Sequence[Building], feedback: Feedback = NO_FEEDBACK, occupants: Sequence[BaseGeometry] = ()
) -> Tidied:
    """Close gaps and slits, merge neighbours of one roof and absorption, and let the higher part win an overlap.

    A slit stays open if one of the `occupants`, the sources and receivers, lies in it.
    """
    shapes = [building.footprint for building in given]
    outlines = [rings(shape) for shape in shapes]
    areas = [shape.area for shape in shapes]
    pairs, slits, extended = [], Slits(occupants), []
    for number, (one, other) in enumerate(close_boxes(outlines, WIDEST_SLIT + _NOISE)):
        if number % 200 == 0:
            feedback.check()
        distance = shapes[one].distance(shapes[other])
        if GAP < distance <= WIDEST_SLIT + _NOISE:
            lower, higher_one = sorted((one, other), key=lambda n: (given[n].roof, areas[n]))
            if (closed := slits.closed(shapes[lower], shapes[higher_one])) is not None:
                shapes[lower], outlines[lower], distance = closed, rings(closed), 0.0
                extended.append(lower)
        if distance <= GAP:
            pairs.append((one, other))
    leader = leaders([pair for pair in pairs if _alike(*(given[n] for n in pair))], areas)
    members: dict[int, list[int]] = {}
    neighbours: dict[int, set[int]] = {number: set() for number in leader}
    for number, head in enumerate(leader):
        members.setdefault(head, []).append(number)
    for one, other in pairs:
        neighbours[leader[one]].add(leader[other])
        neighbours[leader[other]].add(leader[one])

    drawn = [_Piece(*each) for each in zip(shapes, outlines)]
    misses = _NearMisses([(drawn[one], drawn[other]) for one, other in pairs])
    placed: dict[int, list[_Piece]] = {}
    fitted = 0
    for head in sorted(members, key=lambda number: (-given[number].roof, areas[number])):
        feedback.report(len(placed) / len(members))
        pieces = [drawn[head]]
        if len(members[head]) > 1:
            pieces = _pieces(_closed([shapes[number] for number in members[head]]))
        higher = [piece for number in sorted(neighbours[head]) for piece in placed.get(number, ())]
        if any(misses.between(one, other) or _overlaps(one.shape, other.shape) for one in pieces for other in higher):
            pieces = _pieces(_fitted([piece.shape for piece in pieces], [piece.shape for piece in higher]))
            fitted += bool(pieces)
        placed[head] = pieces
    kept = [(head, piece) for head in sorted(placed) for piece in placed[head]]
    buildings = [dataclasses.replace(given[head], footprint=_without_idle_vertices(piece)) for head, piece in kept]
    hidden = sum(not pieces for pieces in placed.values())
    return Tidied(buildings, [head for head, _ in kept], len(given) - len(members), fitted, hidden, extended)


class _Piece(NamedTuple):
    shape: Polygon
    rings: list[Floats]


def _pieces(shape: BaseGeometry) -> list[_Piece]:
    return [_Piece(polygon, rings(polygon)) for polygon in parts(shape, "Polygon")]


def close_boxes(outlines: list[list[Floats]], gap: float = GAP) -> list[tuple[int, int]]:
    """The pairs whose bounding boxes are at most `gap` apart, by a sweep from west to east."""
    if not outlines:
        return []
    points = np.concatenate([outline[0] for outline in outlines])
    starts = np.cumsum([0] + [len(outline[0]) for outline in outlines[:-1]])
    low, high = np.minimum.reduceat(points, starts), np.maximum.reduceat(points, starts) + gap
    order = np.argsort(low[:, 0], kind="stable")
    low, high = low[order], high[order]
    pairs = []
    for first, end in enumerate(np.searchsorted(low[:, 0], high[:, 0], "right").tolist()):
        later = slice(first + 1, end)
        meets = (low[later, 1] <= high[first, 1]) & (high[later, 1] >= low[first, 1])
        pairs += [(int(order[first]), other) for other in order[later][meets].tolist()]
    return pairs


def _alike(one: Building, other: Building) -> bool:
    same_surface = one.facing == other.facing and np.array_equal(one.absorption, other.absorption)
    return abs(one.roof - other.roof) <= SAME_ROOF and same_surface


def leaders(pairs: list[tuple[int, int]], areas: list[float]) -> list[int]:
    """For each building, the largest one that the pairs connect it with."""
    parent = list(range(len(areas)))

    def root(number: int) -> int:
        while parent[number] != number:
            parent[number] = parent[parent[number]]
            number = parent[number]
        return number

    for pair in pairs:
        smaller, larger = sorted(map(root, pair), key=areas.__getitem__)
        parent[smaller] = larger
    return [root(number) for number in range(len(areas))]


class _NearMisses:
    """Whether a corner of one footprint just misses the other. The given pairs are tested at once, for speed."""

    def __init__(self, pairs: list[tuple[_Piece, _Piece]]) -> None:
        self._pairs = pairs  # which keeps their ids in use
        found = just_missing([(one.rings, other.rings) for one, other in pairs], _NOISE, GAP)
        self._known = {frozenset(map(id, pair)): misses for pair, misses in zip(pairs, found.tolist())}

    def between(self, one: _Piece, other: _Piece) -> bool:
        known = self._known.get(frozenset((id(one), id(other))))
        return bool(just_missing([(one.rings, other.rings)], _NOISE, GAP)[0] if known is None else known)


def _overlaps(one: Polygon, other: Polygon) -> bool:
    """Whether two footprints overlap beyond the noise of their coordinates."""
    try:
        return not one.touches(other) and _overlap(one, other)
    except ShapelyError:
        return True


def _overlap(one: BaseGeometry, other: BaseGeometry) -> bool:
    return bool(one.buffer(-_NOISE).intersects(other))


def _closed(shapes: list[Polygon]) -> BaseGeometry:
    """The union with its slits filled."""
    union = unary_union(shapes)
    reach = GAP / 2 + _NOISE
    closed = mitre_buffer(mitre_buffer(union, reach), -reach)
    # GEOS now and then loses a piece of an awkward shape as it shrinks it.
    intact = closed.is_valid and union.difference(closed).area <= _NOISE * union.length / 10
    return closed if intact else union


def _fitted(own: list[Polygon], higher: list[Polygon]) -> BaseGeometry:
    """The footprint without what higher ones cover, and with the slits towards them."""
    drawn, taken = unary_union(own), unary_union(higher)
    try:
        free = _closed(own + higher).intersection(mitre_buffer(drawn, 1.5 * GAP)).difference(taken)
        # Overlays leave hairs along the neighbours' walls, which would count as façades.
        trimmed = mitre_buffer(mitre_buffer(free, -_NOISE), _NOISE)
        sound = free.difference(trimmed).area <= 2 * _NOISE * free.length and not _overlap(trimmed, taken)
    except ShapelyError:  # GEOS gives up on some edges that all but coincide
        sound = False
    if not sound:
        trimmed = drawn.difference(mitre_buffer(taken, _NOISE / 2))
    return unary_union([part for part in parts(trimmed, "Polygon") if part.intersection(drawn).area > GAP * _NOISE])


def _without_idle_vertices(piece: _Piece) -> Polygon:
    return simplified(piece.shape) if any(map(_has_idle_vertex, piece.rings)) else piece.shape


def simplified(footprint: Polygon) -> Polygon:
    """The footprint without repeated and collinear vertices."""
    shell, *holes = map(from_a_corner, rings(footprint))
    simple = Polygon(shell, holes).simplify(_NOISE)
    return simple if simple.geom_type == "Polygon" and simple.is_valid and not simple.is_empty else footprint


def _has_idle_vertex(ring: Floats) -> bool:
    corners = [complex(x, y) for x, y in ring[:-1].tolist()]
    triples = zip(corners[-1:] + corners, corners, corners[1:] + corners[:1])
    return any(abs(((b - a) * (c - a).conjugate()).imag) <= _NOISE * abs(c - a) for a, b, c in triples)


def from_a_corner(ring: Floats) -> Floats:
    """The ring, starting at a true corner.

    GEOS never drops a ring's first vertex, so that must be one which is needed.
    """
    first = int(np.hypot(*(ring[:-1] - ring[0]).T).argmax())
    return np.concatenate([ring[first:-1], ring[: first + 1]])
