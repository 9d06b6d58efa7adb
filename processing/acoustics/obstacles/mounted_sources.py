"""Sources on a façade or wall, set just far enough in front of it to have their image in it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from shapely.geometry import LineString, Point
from shapely.geometry.base import BaseGeometry
from shapely.ops import nearest_points, unary_union

from ..common.arrays import Floats
from ..geometry.shapes import ShapeIndex, collect, force_2d, mitre_buffer, parts, vertices
from ..scene import Building, Source, Wall
from ..terrain.surface import Terrain
from .locator import ON_FACADE

# All in metres.
STAND_OFF = ON_FACADE + 0.01
_ON_IT = ON_FACADE + 0.005
_LONGEST_MOVE = 0.4  # from just inside a façade out of an inner corner
_LINING = 0.06  # a wall this near a façade belongs to it
_ALONG = 2.0  # a line that only crosses a wall stays near it for less
_SQUARE = 3  # Shapely's cap style


class Mounts:
    """The façades and walls on which sources may sit."""

    def __init__(self, buildings: Sequence[Building], walls: Sequence[Wall], terrain: Terrain) -> None:
        self._obstacles: list[Building | Wall] = [*buildings, *walls]
        self._shapes = [*(each.footprint for each in buildings), *(each.top for each in walls)]
        self._index, self._terrain = ShapeIndex(self._shapes), terrain

    def in_front(self, source: Source) -> Source:
        """The source itself, unless it is a point on a façade or wall, or a line that runs along one."""
        shape = source.geometry
        if shape.area or not self._near(shape):
            return source
        if isinstance(shape, Point):
            point = vertices(shape)
            move = self._move(source, point)
            return source if move is None else replace(source, geometry=Point(*(point + move)[0]))
        lines = [vertices(line) for line in parts(shape)]
        segments = [line[number : number + 2] for line in lines for number in range(len(line) - 1)]
        moves = [self._move(source, segment) for segment in segments]
        if all(move is None for move in moves):
            return source
        moved = [LineString(each if move is None else each + move) for each, move in zip(segments, moves)]
        return replace(source, geometry=collect(moved))

    def _near(self, shape: BaseGeometry) -> list[int]:
        near = self._index.near(shape.envelope.buffer(_LONGEST_MOVE, 1)) if self._shapes else []
        return [number for number in near if self._shapes[number].distance(shape) <= _LONGEST_MOVE]

    def _move(self, source: Source, points: Floats) -> Floats | None:
        """The shift of a point, or of a segment by its two ends; None if it stays."""
        plan = LineString(points[:, :2]) if np.ptp(points[:, :2], axis=0).any() else Point(*points[0, :2])
        z = points[:, 2] if source.height is None else self._terrain.elevation(*points[:, :2].T) + source.height
        near = [self._obstacles[number] for number in self._near(plan)]
        houses = [each for each in near if isinstance(each, Building) and _is_under_roof(source, z.mean(), each, plan)]
        walls = [force_2d(each.top) for each in near if isinstance(each, Wall) and z.mean() < _top(each, plan)]

        def band(width: float) -> BaseGeometry:
            solids = [mitre_buffer(each.footprint, width + each.shift) for each in houses]
            return unary_union([*solids, *(each.buffer(width, cap_style=_SQUARE) for each in walls)])

        on_it = plan.intersection(band(_ON_IT)) if houses or walls else Point()
        if on_it.is_empty or on_it.length < min(_ALONG, 0.9 * plan.length):
            return None
        longest = max(parts(on_it), key=lambda part: part.length)
        start = longest.interpolate(0.5, normalized=True) if longest.length else longest
        end = nearest_points(band(STAND_OFF).boundary, start)[0]
        way = LineString([start, end])
        free = [
            wall
            for wall in walls
            if all(each.footprint.distance(nearest_points(wall, start)[0]) > _LINING for each in houses)
        ]
        if way.length > _LONGEST_MOVE or any(wall.intersects(way) for wall in free):
            return None
        return np.array([end.x - start.x, end.y - start.y, 0.0][: points.shape[1]])


def _is_under_roof(source: Source, z: float, building: Building, plan: BaseGeometry) -> bool:
    """Downhill, a source as high as its building is on the roof only well within the footprint."""
    is_as_high = source.height is not None and building.base + source.height >= building.roof - ON_FACADE
    is_on_roof = is_as_high and mitre_buffer(building.footprint, -ON_FACADE).intersects(plan)
    return z < building.roof - ON_FACADE and not is_on_roof


def _top(wall: Wall, plan: BaseGeometry) -> float:
    return float(wall.top.interpolate(wall.top.project(plan.centroid)).z)
