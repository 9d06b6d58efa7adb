"""Which sources and receivers lie within the volume of buildings."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable, NamedTuple

import numpy as np
from shapely.geometry import LineString, Point
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ..common.arrays import Floats
from ..geometry.line_cutting import outside
from ..geometry.polylines import between_levels, true_length
from ..geometry.shapes import ShapeIndex, collect, force_2d, mitre_buffer, parts, vertices
from ..scene import Building, Source, Wall
from ..terrain.draping import draped
from ..terrain.surface import Terrain
from .chains import GROWTH
from .locator import ON_FACADE, RECEIVER_ON_FACADE

_SLACK = 0.002  # m; bridges the seams between parts, and keeps a source at exactly 0.1 m on its façade
_SOURCE_ON_FACADE = ON_FACADE + _SLACK
_STUB = 3 * ON_FACADE


class Buried(NamedTuple):
    """A source that lies inside a building, wholly or in part."""

    building: int  # one of those that it lies in
    rest: BaseGeometry | None  # what lies outside; None if nothing does


class Volumes:
    """Tests sources, receivers and walls against the volumes of buildings."""

    def __init__(self, buildings: Sequence[Building], terrain: Terrain) -> None:
        self._buildings = buildings
        self.terrain = terrain
        self._index = ShapeIndex([building.footprint for building in buildings])

    def building_near(self, point: Point, reach: float) -> Building | None:
        """The nearest one within reach; at a party wall, the higher."""
        numbers = self._index.near(point.buffer(reach, 1)) if self._buildings else []
        gaps = {self._buildings[number]: self._buildings[number].footprint.distance(point) for number in numbers}
        limit = min(min(gaps.values(), default=0.0) + ON_FACADE, reach)
        return max((each for each, gap in gaps.items() if gap <= limit), key=lambda each: each.roof, default=None)

    def around_receiver(self, x: float, y: float, z: float) -> int | None:
        """The building that holds the point, if any."""
        point = Point(x, y)

        def deeper(shift: float) -> tuple[int, BaseGeometry] | None:
            return self._core(point, RECEIVER_ON_FACADE - _SLACK + shift, lambda building: building.roof > z + GROWTH)

        found = deeper(0.0)
        if found and (shift := self._buildings[found[0]].shift):
            found = deeper(shift)
        return found[0] if found else None

    def around_wall(self, wall: Wall) -> int | None:
        """A building that holds some of it, if none of its top is in the open, over a roof or on a façade."""
        buried = self._around_line(Source(wall.top, np.empty(0)))
        return buried.building if buried and buried.rest is None else None

    def around_source(self, source: Source) -> Buried | None:
        """The building that a source lies in; None for a source that is in the open, on a roof or on a façade."""
        shape = source.geometry
        if parts(shape, "LineString"):
            return self._around_line(source)
        found = self._core(shape, _SOURCE_ON_FACADE, lambda building: self._is_below_roof(source, building))
        if not found:
            return None
        building, solid = found
        if isinstance(shape, Point):
            return Buried(building, None)
        rest = [part for part in parts(shape.difference(solid), "Polygon") if part.area > _SLACK * part.length]
        return Buried(building, collect(rest) if rest else None)

    def _around_line(self, source: Source) -> Buried | None:
        """The line is first parted at the roofs' levels, so that each piece is wholly under a roof or over it."""
        shape = source.geometry
        near = self._index.near(shape.envelope.buffer(3 * _SOURCE_ON_FACADE, 1)) if self._buildings else []
        buildings = [self._buildings[number] for number in near]
        roofs = [b.roof for b in buildings if b.footprint.distance(shape) <= 2 * _SOURCE_ON_FACADE]
        if not roofs:
            return None
        lines = parts(shape)
        if source.height is not None:
            lines = [draped(line, source.height, self.terrain) for line in lines]
        levels = np.unique(roofs) - ON_FACADE
        pieces = [piece for line in lines for piece in between_levels(np.asarray(line.coords), levels)]
        cuts = [self._cut(source, piece) for piece in pieces]
        building = next((building for building, _ in cuts if building is not None), None)
        if building is None:
            return None
        rest = collect([part for _, kept in cuts for part in kept])
        if true_length(rest) <= _STUB:
            return Buried(building, None)
        return Buried(building, rest if source.height is None else force_2d(rest))

    def _cut(self, source: Source, piece: Floats) -> tuple[int | None, list[BaseGeometry]]:
        """A building that holds some of a piece of a line, and what is left of the piece."""
        line, z = LineString(piece), (piece[:, 2].min() + piece[:, 2].max()) / 2
        found = self._core(
            line if line.length else Point(*piece[0]),
            _SOURCE_ON_FACADE,
            lambda building: z < building.roof - ON_FACADE and not _stands_on(source, building),
        )
        if not found:
            return None, [line]
        building, solid = found
        # Pieces along a façade stay; the stubs where a line enters a building are no source by themselves.
        rest = outside(line, mitre_buffer(solid, -ON_FACADE + _SLACK)) if line.length else []
        return building, [part for part in rest if part.length > _STUB or part.difference(solid).length > _SLACK]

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
        solid = unary_union([mitre_buffer(building.footprint, _SLACK) for _, building in near])
        # Behind an inner corner the mitred core starts farther back than a point can be moved.
        deep = isinstance(shape, Point) and solid.contains(shape) and solid.boundary.distance(shape) > depth + _SLACK
        core = shape if deep else mitre_buffer(solid, -depth - _SLACK)
        if not core.intersects(shape):
            return None
        inner = core.intersection(force_2d(shape))
        return min(near, key=lambda entry: entry[1].footprint.distance(inner))[0], mitre_buffer(solid, -_SLACK)

    def _is_below_roof(self, source: Source, building: Building) -> bool:
        """Whether a point or area source lies below the building's roof."""
        if _stands_on(source, building):
            return False
        shape = source.geometry
        common = shape if isinstance(shape, Point) else shape.intersection(building.footprint)
        points = vertices(shape if common.is_empty else common)
        if source.height is None:
            z = points[:, 2] if points.shape[1] > 2 else vertices(shape)[:, 2]
        else:
            z = self.terrain.elevation(points[:, 0], points[:, 1]) + source.height
        return bool(z.min() < building.roof - ON_FACADE)


def _stands_on(source: Source, building: Building) -> bool:
    return source.height is not None and building.base + source.height >= building.roof - ON_FACADE
