"""Which sources and receivers lie on a wall below its top, where they are on neither of its sides."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from shapely.geometry import Point, box
from shapely.geometry.base import BaseGeometry

from ..common.arrays import Bools, Floats
from ..common.feedback import NO_FEEDBACK
from ..geometry.polylines import true_length
from ..geometry.shapes import ShapeIndex, parts, vertices
from ..scene import Building, Source, Wall
from ..terrain.surface import Terrain
from .edges import Obstacles
from .locator import ON_FACADE, RECEIVER_ON_FACADE, Locator
from .roof_levels import onto_roofs

_ON_WALL = 0.006  # m; screening ignores an edge within 5 mm of a path's end, and works in single precision
_BESIDE_WALL = 0.045  # m; any nearer, and rounding may have chosen the side. The advised 5 cm are clear of it
_REACH = 0.2  # m from which a move off a façade can bring a point beside a wall
_AT_TOP = 0.03  # m; a wall follows the ground only to 2 cm
_PARALLEL = 0.01  # the sine of the greatest angle at which a line runs along a wall and does not cross it
_REAL_LENGTH = 0.1  # m
_STEP, _MOST_STEPS = 0.05, 200  # along one edge of a wall


class Contact(NamedTuple):
    """The wall on or beside which a source or receiver lies."""

    wall: int
    on_it: bool  # False: a few centimetres beside it


class WallContacts:
    """Finds the walls that sources and receivers lie on."""

    def __init__(self, walls: Sequence[Wall], buildings: Sequence[Building], terrain: Terrain) -> None:
        self._walls, self._buildings, self._terrain = walls, buildings, terrain
        self._wall_index = ShapeIndex([wall.top for wall in walls])
        self._building_index = ShapeIndex([building.footprint for building in buildings] if walls else [])

    def of_receiver(self, x: float, y: float, z: float) -> Contact | None:
        walls = self._near(Point(x, y))
        return self._of_point(self._placed(np.array([[x, y, z]]), None)[0], walls) if walls else None

    def of_source(self, source: Source) -> Contact | None:
        """An area has a side wherever it borders a wall."""
        walls = [] if source.geometry.area else self._near(source.geometry)
        if not walls:
            return None
        if isinstance(source.geometry, Point):
            return self._of_point(self._placed(vertices(source.geometry), source)[0], walls)
        return self._of_line(source, walls)

    def _near(self, shape: BaseGeometry) -> list[int]:
        if not self._walls:
            return []
        near = self._wall_index.near(_around(shape.bounds))
        return [wall for wall in near if self._walls[wall].top.distance(shape) <= _REACH]

    def _edges(self, wall: int) -> tuple[Floats, Floats]:
        top = np.asarray(self._walls[wall].top.coords)
        long = (top[:-1, :2] != top[1:, :2]).any(axis=1)
        return top[:-1][long], top[1:][long]

    def _of_point(self, point: Floats, walls: list[int]) -> Contact | None:
        edges = [self._edges(wall) for wall in walls]
        owner = np.repeat(walls, [len(a) for a, _ in edges])
        a, b = (np.concatenate(ends) for ends in zip(*edges))
        gap = _gaps(point, a, b)
        for limit in (_ON_WALL, _BESIDE_WALL):
            close = gap <= limit
            arms = np.concatenate([a[close], b[close]])[:, :2] - point[:2]
            if _part_the_plane(arms[np.hypot(*arms.T) > limit], limit):
                return Contact(int(owner[gap.argmin()]), limit == _ON_WALL)
        return None

    def _of_line(self, source: Source, walls: list[int]) -> Contact | None:
        lines = [np.asarray(line.coords) for line in parts(source.geometry)]
        found = []
        for wall in walls:
            a, b = self._edges(wall)
            for start, end in (ends for line in lines for ends in zip(line, line[1:])):
                for edge, points, step in _alongside(start, end, a, b):
                    found.append((points, np.tile([*a[edge], *b[edge], step, wall], (len(points), 1))))
        if not found:
            return None
        points, facts = (np.concatenate(column) for column in zip(*found))
        gap, (steps, owner) = _gaps(self._placed(points, source), facts[:, :3], facts[:, 3:6]), facts[:, 6:].T
        for limit in (_ON_WALL, _BESIDE_WALL):
            if steps[gap <= limit].sum() > min(_REAL_LENGTH, true_length(source.geometry) / 2):
                return Contact(int(owner[gap.argmin()]), limit == _ON_WALL)
        return None

    def _placed(self, points: Floats, source: Source | None) -> Floats:
        """Points of a source, or receivers, where `Site` will put them: on roofs and off façades."""
        x, y = points[:, 0], points[:, 1]
        height = None if source is None else source.height
        z = points[:, 2] if height is None else self._terrain.elevation(x, y) + height
        near = self._building_index.near(_around((x.min(), y.min(), x.max(), y.max()))) if self._buildings else []
        if not near:
            return np.column_stack([x, y, z])
        origin = points[0, :2]
        obstacles = Obstacles([self._buildings[number] for number in near], (), origin, NO_FEEDBACK)
        locator, x, y = Locator(obstacles), x - origin[0], y - origin[1]
        if source is not None:
            heights = np.full(len(x), np.nan if height is None else height)
            z = onto_roofs(obstacles, locator, np.array([x, y, z]), heights, np.zeros(len(x), bool))
        x, y = locator.off_facades(x, y, z, RECEIVER_ON_FACADE if source is None else ON_FACADE)
        return np.column_stack([x + origin[0], y + origin[1], z])


def _around(bounds: Sequence[float]) -> BaseGeometry:
    west, south, east, north = bounds
    return box(west - _REACH, south - _REACH, east + _REACH, north + _REACH)


def _gaps(points: Floats, a: Floats, b: Floats) -> Floats:
    """The distances in plan from points to the top edges from a to b; inf for those that are not below the top."""
    run = b - a
    share = ((points - a) * run)[:, :2].sum(axis=1) / (run[:, :2] ** 2).sum(axis=1)
    to_top = a + share.clip(0, 1)[:, None] * run - points
    return np.where(to_top[:, 2] > _AT_TOP, np.hypot(to_top[:, 0], to_top[:, 1]), np.inf)


def _part_the_plane(arms: Floats, width: float) -> bool:
    """Whether walls leave a point in more than one direction, as they do everywhere but at a free end."""
    if not len(arms):
        return False
    east, north = arms[np.hypot(*arms.T).argmax()] / np.hypot(*arms.T).max()
    aside: Bools = (arms @ [east, north] < 0) | (np.abs(arms @ [north, -east]) > 2 * width)
    return bool(aside.any())


def _alongside(start: Floats, end: Floats, a: Floats, b: Floats) -> list[tuple[int, Floats, float]]:
    """For each edge beside which a segment runs: the edge, points of the segment there, and the length of each."""
    length = float(np.linalg.norm(end - start))
    span = np.hypot(*(b - a)[:, :2].T)
    east, north = (b - a)[:, :2].T / span
    (x, y), (dx, dy) = (start[:2] - a[:, :2]).T, (end - start)[:2]
    along, advance = x * east + y * north, dx * east + dy * north
    aside, drift = x * north - y * east, dx * north - dy * east
    advance = np.where(np.abs(advance) < 1e-9, 1e-9, advance)  # an upright segment is beside an edge wholly or not
    first, last = np.sort([-along / advance, (span - along) / advance], axis=0).clip(0, 1)
    near = np.abs(aside + drift * (first + last) / 2) <= _REACH + np.abs(drift) * (last - first) / 2
    found = []
    for edge in np.flatnonzero(near & (last > first) & (np.abs(drift) < _PARALLEL * length)):
        share = last[edge] - first[edge]
        count = min(int(share * length / _STEP) + 1, _MOST_STEPS)
        at = first[edge] + share * (np.arange(count) + 0.5) / count
        found.append((int(edge), start + at[:, None] * (end - start), float(share * length / count)))
    return found
