"""Which sources and receivers lie within the volume of buildings."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable, NamedTuple

from shapely.geometry import Point
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ..scene import Building, Source
from .locator import ON_FACADE
from .obstacles import GROWTH
from .shapes import ShapeIndex, collect, flat, grown, parts, vertices
from .terrain import Terrain

_RECEIVER_ON_FACADE = 0.02
_SLACK = 0.002  # m; bridges the seams between parts, and keeps a source at exactly 0.1 m on its façade


class Buried(NamedTuple):
    building: int  # one of those that it lies in
    rest: BaseGeometry | None  # what lies outside; None if nothing does


class Volumes:
    def __init__(self, buildings: Sequence[Building], terrain: Terrain) -> None:
        self._buildings = buildings
        self._terrain = terrain
        self._index = ShapeIndex([building.footprint for building in buildings])

    def around_receiver(self, x: float, y: float, z: float) -> int | None:
        """The building that holds the point, if any."""
        point = Point(x, y)
        found = self._core(point, _RECEIVER_ON_FACADE - _SLACK, lambda building: building.roof > z + GROWTH)
        return found[0] if found else None

    def around_source(self, source: Source) -> Buried | None:
        """None for a source that is in the open, on a roof or on a façade."""
        shape = source.geometry
        found = self._core(shape, ON_FACADE + _SLACK, lambda building: self._is_below_roof(source, building))
        if not found:
            return None
        building, solid = found
        if isinstance(shape, Point):
            return Buried(building, None)
        if shape.area:
            rest = parts(shape.difference(solid), "Polygon")
            rest = [part for part in rest if part.area > _SLACK * part.length]
        else:
            # Pieces along a façade stay; the stubs where a line enters a building are no source by themselves.
            rest = parts(shape.difference(grown(solid, -ON_FACADE + _SLACK)), "LineString")
            rest = [part for part in rest if part.length > 3 * ON_FACADE or part.difference(solid).length > _SLACK]
        return Buried(building, collect(rest) if rest else None)

    def _core(
        self, shape: BaseGeometry, depth: float, above: Callable[[Building], bool]
    ) -> tuple[int, BaseGeometry] | None:
        """If the shape reaches deeper than `depth` into buildings above it: one of them, and the union of all."""
        if not self._buildings:
            return None
        near = [(number, self._buildings[number]) for number in self._index.near(shape)]
        if not any(building.footprint.distance(shape) <= _SLACK and above(building) for _, building in near):
            return None
        near = [(number, self._buildings[number]) for number in self._index.near(shape.envelope.buffer(3 * depth, 1))]
        near = [(n, building) for n, building in near if building.footprint.distance(shape) <= 2 * depth]
        near = [(n, building) for n, building in near if above(building)]
        solid = unary_union([grown(building.footprint, _SLACK) for _, building in near])
        core = grown(solid, -depth - _SLACK)
        if not core.intersects(shape):
            return None
        inner = core.intersection(flat(shape))
        return min(near, key=lambda entry: entry[1].footprint.distance(inner))[0], grown(solid, -_SLACK)

    def _is_below_roof(self, source: Source, building: Building) -> bool:
        if source.height is not None and building.base + source.height >= building.roof - ON_FACADE:
            return False
        shape = source.geometry
        common = shape if isinstance(shape, Point) else shape.intersection(building.footprint)
        points = vertices(shape if common.is_empty else common)
        if source.height is None:
            z = points[:, 2] if points.shape[1] > 2 else vertices(shape)[:, 2]
        else:
            z = self._terrain.elevation(points[:, 0], points[:, 1]) + source.height
        return bool(z.mean() < building.roof - ON_FACADE)
