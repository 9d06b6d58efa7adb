"""The façades of a building and what neighbours cover of them, for radiating walls and for receivers."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from shapely.geometry import LineString, Point, Polygon
from shapely.geometry.polygon import orient
from shapely.ops import substring

from ..common.arrays import Floats
from ..terrain.surface import LevelTerrain, Terrain
from .locator import ON_FACADE

STRIP_HEIGHT = 3.0
LEVEL = LevelTerrain()
_CORNER = math.radians(25)  # a sharper bend starts a new side; gentler ones are a curved wall
_GAP = 0.2  # a neighbour nearer than this shares the wall
_STRAIGHT = 0.01  # vertices this near to a straight wall do not divide it
_LEAST_LENGTH = 0.01
_LEAST_HEIGHT = 2.5 * ON_FACADE  # the source of a lower wall would count as on the roof
_GROUND_STEP = 0.25  # between samples of the ground
_GREATEST_RISE = 1.0  # of the ground along one piece of wall

Neighbour = tuple[Polygon, float]  # footprint, and the elevation of the roof


@dataclass(frozen=True, eq=False)
class Facade:
    """A straight, upright rectangle of wall, with the building on its left. Heights count from `ground`."""

    line: LineString
    bottom: float
    top: float
    ground: float = 0.0  # its mean elevation along the wall

    @property
    def area(self) -> float:
        return self.line.length * (self.top - self.bottom)

    @property
    def bearing(self) -> float:
        """Where it faces, in degrees clockwise from grid north."""
        return bearing(outward(self.line))

    def strip_heights(self) -> list[float]:
        """The middles of equal strips, so that a screen can hide the foot of a wall and leave its top."""
        count = math.ceil((self.top - self.bottom) / STRIP_HEIGHT)
        return [self.bottom + (self.top - self.bottom) * (index + 0.5) / count for index in range(count)]

    def nearest(self, place: Point) -> Point:
        """The nearest point of the wall, kept off its corners, where it would belong to two."""
        margin = min(0.25, self.line.length / 2)
        return self.line.interpolate(min(max(self.line.project(place), margin), self.line.length - margin))


def facades(
    footprint: Polygon, roof: float, neighbours: Sequence[Neighbour] = (), terrain: Terrain = LEVEL
) -> list[Facade]:
    """All walls up to the elevation `roof`, courtyards included. Where a neighbour adjoins, `bottom` is its roof."""
    near = [(shape, top) for shape, top in neighbours if shape.distance(footprint) <= _GAP]
    return [
        _facade(piece, roof, covered, terrain)
        for edge in sides(footprint.simplify(_STRAIGHT), corner=-math.inf)
        if edge.length >= _LEAST_LENGTH
        for begin, finish, covered in _stretches(edge, near)
        for piece in _level_pieces(substring(edge, begin, finish), terrain)
    ]


def sides(footprint: Polygon, corner: float = _CORNER) -> Iterator[LineString]:
    """The outline and the courtyards, cut at every bend over `corner` radians, with the outside on the right."""
    polygon = orient(footprint)
    for ring in (polygon.exterior, *polygon.interiors):
        corners = np.array(ring.coords)[:, :2]
        corners = corners[:-1][np.hypot(*np.diff(corners, axis=0).T) > 1e-6]
        run = np.roll(corners, -1, axis=0) - corners
        heading = np.arctan2(run[:, 1], run[:, 0])
        bend = np.abs((heading - np.roll(heading, 1) + np.pi) % (2 * np.pi) - np.pi)
        starts = np.flatnonzero(bend > corner).tolist() or [0]
        for start, end in zip(starts, [*starts[1:], starts[0] + len(corners)]):
            yield LineString(corners.take(range(start, end + 1), axis=0, mode="wrap"))


def place_on(side: LineString, along: float) -> tuple[Floats, Floats]:
    """The point `along` metres from the start of a side, and the outward unit normal there."""
    corners = np.array(side.coords)
    edge = int(np.searchsorted(np.cumsum(np.hypot(*np.diff(corners, axis=0).T)), along))
    return np.array(side.interpolate(along).coords[0]), outward(LineString(corners[edge : edge + 2]))


def outward(edge: LineString) -> Floats:
    """The unit normal on the right of a straight line."""
    (x0, y0), (x1, y1) = edge.coords
    return np.array([y1 - y0, x0 - x1]) / edge.length


def bearing(normal: Floats) -> float:
    """The direction of a normal, in degrees clockwise from grid north."""
    return math.degrees(math.atan2(*normal)) % 360


def covered_up_to(foot: Floats, normal: Floats, reach: float, neighbours: Sequence[Neighbour]) -> float:
    """The elevation of the highest roof within `reach` metres straight before a façade's point; -inf if none."""
    view = LineString([foot + _LEAST_LENGTH * normal, foot + reach * normal])
    return max((top for shape, top in neighbours if view.intersects(shape)), default=-math.inf)


def ground_along(line: LineString, terrain: Terrain) -> Floats:
    """The elevations at the middles of short, equal steps along a straight line."""
    start, end = np.asarray(line.coords)[[0, -1], :2]
    count = max(1, math.ceil(line.length / _GROUND_STEP))
    return terrain.elevation(*(start + (np.arange(count)[:, None] + 0.5) / count * (end - start)).T)


def _level_pieces(line: LineString, terrain: Terrain) -> Iterator[LineString]:
    if np.ptp(ground_along(line, terrain)) <= _GREATEST_RISE:
        yield line
        return
    for begin in (0.0, line.length / 2):
        yield from _level_pieces(substring(line, begin, begin + line.length / 2), terrain)


def _facade(line: LineString, roof: float, covered: float, terrain: Terrain) -> Facade:
    samples = ground_along(line, terrain)
    ground = float(samples.mean())
    top, bottom = max(roof - ground, 0.0), max(covered - ground, 0.0)
    return Facade(line, bottom if roof - max(covered, samples.max()) >= _LEAST_HEIGHT else top, top, ground)


def _stretches(edge: LineString, neighbours: Sequence[Neighbour]) -> Iterator[tuple[float, float, float]]:
    """Stretches along the edge, each with the elevation of what stands just outside it."""
    probe = LineString(np.asarray(edge.coords) + _GAP * outward(edge))
    covered = []
    for shape, top in neighbours:
        inside = probe.intersection(shape)
        for part in getattr(inside, "geoms", [inside]):
            if part.length:
                along = [probe.project(Point(corner)) for corner in part.coords]
                covered.append((min(along), max(along), top))
    cuts = [0.0]
    for cut in sorted(along for begin, finish, _ in covered for along in (begin, finish)):
        if cuts[-1] + _LEAST_LENGTH < cut < edge.length - _LEAST_LENGTH:
            cuts.append(cut)
    for begin, finish in zip(cuts, [*cuts[1:], edge.length]):
        middle = (begin + finish) / 2
        yield begin, finish, max((top for first, last, top in covered if first <= middle <= last), default=-math.inf)
