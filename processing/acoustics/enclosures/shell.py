"""The shape of an enclosure: its walls, roof and openings, and the obstacles that they make."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np
from shapely.geometry import LineString, MultiPoint, Point, Polygon
from shapely.geometry.base import BaseGeometry
from shapely.ops import linemerge, substring, unary_union

from ..bands import BAND_COUNT
from ..common.arrays import Floats
from ..common.formatting import format_number
from ..common.messages import InputError, tr
from ..common.parsing import Spans
from ..emission.halls import SNAP_DISTANCE
from ..emission.radiation import Insulation
from ..geometry.shapes import collect, mitre_buffer, parts
from ..obstacles.facades import LEVEL, Facade, facades, outward, sides
from ..obstacles.locator import ON_FACADE
from ..obstacles.slits import WIDEST_SLIT
from ..scene import FACING_ABSORPTION, Building, Wall
from ..terrain.draping import with_z
from ..terrain.surface import Terrain

# All in metres.
_SLIVER = 0.15  # half the width of what is left out of a footprint
_ON_SIDE = 0.02
_LEAST_PIECE = 0.05
_OFF_THIN_WALL = 0.06  # clear of the wall, and too near to have an image in it
_IN_FRONT = ON_FACADE + 0.03  # sources on a façade stand so far out at most


@dataclass(frozen=True, eq=False)
class Opening:
    """An open side or a gate, which reaches up from the ground."""

    place: Point  # near its middle
    width: float | None = None  # None: the whole side
    height: float | None = None  # None: up to the roof
    gate: Insulation | None = None  # when it is shut; None for an opening that cannot be
    open_hours: Spans | None = None
    open_minutes: float | None = None
    name: str = ""

    @property
    def title(self) -> str:
        return self.name or (tr("open side") if self.gate is None else tr("gate"))

    @property
    def stands_open(self) -> bool:
        """Whether it is ever open, other than to let a vehicle through."""
        return self.gate is None or self.open_hours is not None or bool(self.open_minutes)


@dataclass(frozen=True, eq=False)
class Enclosure:
    """A room built round sources. Without a roof it is only a ring of walls."""

    footprint: Polygon
    height: float  # above the ground at its centroid
    wall: Insulation
    roof: Insulation | None
    alpha: float  # the mean absorption coefficient of the floor and the closed surfaces inside
    c_d: float = -6.0  # of a diffuse field, which keeps the energy balance
    name: str = ""


@dataclass(frozen=True, eq=False)
class Surface:
    """A part of the shell that radiates evenly."""

    geometry: BaseGeometry
    height: float | None  # None for the roof, whose geometry has Z
    area: float
    opening: Opening | None = None


class EnclosureShell:
    """An enclosure fitted to the buildings that it adjoins. All its sides are closed until openings are added."""

    def __init__(self, enclosure: Enclosure, buildings: Sequence[Building] = (), terrain: Terrain = LEVEL) -> None:
        self.enclosure, self.terrain = enclosure, terrain
        drawn = enclosure.footprint
        near = [each for each in buildings if each.footprint.distance(drawn) <= WIDEST_SLIT]
        built = unary_union([each.footprint for each in near])
        self.footprint = _fitted(drawn, built) if near else drawn
        self.base = float(terrain.elevation(*np.array(drawn.centroid.coords)[:, :2].T)[0])
        self.top = self.base + enclosure.height
        # What hangs on an adjoining façade is inside too.
        on_facades = mitre_buffer(self.footprint, _IN_FRONT).intersection(mitre_buffer(built, 0.001))
        self.room = unary_union([self.footprint, *parts(on_facades, "Polygon")])
        neighbours = [(each.footprint, each.roof) for each in near]
        walls = [wall for part in parts(self.footprint) for wall in facades(part, self.top, neighbours, terrain)]
        self.inner_area = 2 * self.footprint.area + sum(wall.line.length * wall.top for wall in walls)
        self._closed = [wall for wall in walls if wall.area > 0]
        self.free_outline = unary_union([wall.line for wall in self._closed])
        self.openings: dict[Opening, list[Facade]] = {}
        self._open_sides: set[int] = set()
        self._sides = [piece for part in parts(self.footprint) for side in sides(part) for piece in self._free(side)]

    def _free(self, side: LineString) -> list[LineString]:
        """The stretches of a side that no building covers."""
        own = [wall.line for wall in self._closed if _runs_along(wall.line, side)]
        return parts(linemerge(own)) if own else []

    def add(self, opening: Opening) -> None:
        """Cut an opening out of the nearest side. Raises InputError if it does not fit."""
        gaps = [side.distance(opening.place) for side in self._sides]
        if min(gaps, default=np.inf) > SNAP_DISTANCE:
            message = tr("It lies more than {distance} m from a free side of the enclosure. Move it onto one.")
            raise InputError(message.format(distance=format_number(SNAP_DISTANCE, trim=True)))
        number = int(np.argmin(gaps))
        side = self._sides[number]
        width = opening.width or side.length
        if width > side.length + _LEAST_PIECE or (opening.height or 0) > self.enclosure.height:
            message = tr("It is larger than its side, which is {width} m wide and {height} m high. Make it smaller.")
            raise InputError(
                message.format(width=format_number(side.length), height=format_number(self.enclosure.height))
            )
        start = max(min(side.project(opening.place) - width / 2, side.length - width), 0.0)
        stretch = substring(side, start, start + width)
        if any(_shared(wall.line, stretch) for walls in self.openings.values() for wall in walls):
            raise InputError(tr("It overlaps another opening. Give both a width, or delete one."))
        pieces = [piece for wall in self._closed for piece in _cut(wall, stretch, opening.height)]
        if not any(is_open for _, is_open in pieces):
            raise InputError(
                tr("It lies on a wall that another building or the ground covers. Move it to a free wall.")
            )
        self._closed = [wall for wall, is_open in pieces if not is_open]
        self.openings[opening] = [wall for wall, is_open in pieces if is_open]
        if opening.stands_open:
            self._open_sides.add(number)

    @property
    def is_solid(self) -> bool:
        """Whether it screens like a building: it has a roof, and nobody can see through it."""
        return self.enclosure.roof is not None and len(self._open_sides) < 2

    def obstacles(self) -> tuple[list[Building], list[Wall]]:
        """Return the enclosure as a building if it is solid, or else its closed sides as walls."""
        enclosure, outside = self.enclosure, np.full(BAND_COUNT, FACING_ABSORPTION["facade"])
        if self.is_solid:
            return [Building(part, self.top, outside, self.base, enclosure.name) for part in parts(self.footprint)], []
        shut = [wall for opening, walls in self.openings.items() if not opening.stands_open for wall in walls]
        gaps = [wall.line for opening, walls in self.openings.items() if opening.stands_open for wall in walls]
        lines = [wall.line for wall in (*self._closed, *shut) if not any(_shared(wall.line, gap) for gap in gaps)]
        # Under a roof, the level inside already holds the reflections.
        inside = np.full(BAND_COUNT, enclosure.alpha if enclosure.roof is None else 1.0)
        tops = [with_z(line, lambda _: self.top) for line in _joined(lines)]
        return [], [Wall(top, outside, enclosure.name, left_absorption=inside) for top in tops]

    def surfaces(self) -> list[Surface]:
        """Return the roof, and the walls and openings as level strips. Strips that are alike make one surface."""
        found = [Surface(with_z(self.footprint, lambda _: self.top), None, self.footprint.area)]
        for opening, walls in [(None, self._closed), *self.openings.items()]:
            strips: dict[tuple[float, float], list[LineString]] = {}
            for wall in walls:
                heights, shift = wall.strip_heights(), 0.0 if self.is_solid else _OFF_THIN_WALL
                line = LineString(np.asarray(wall.line.coords) + shift * outward(wall.line))
                for height in heights:
                    size = round(height, 6), round((wall.top - wall.bottom) / len(heights), 6)
                    strips.setdefault(size, []).append(line)
            for (height, breadth), lines in strips.items():
                found.append(Surface(collect(lines), height, breadth * sum(line.length for line in lines), opening))
        return found

    def crossed(self, shape: BaseGeometry) -> tuple[list[Opening], bool]:
        """Return the openings through which a line leads in, and whether it also passes a closed side."""
        passed, is_blocked = [], False
        for point in parts(shape.intersection(self.free_outline), "Point"):
            own = [each for each, walls in self.openings.items() if any(w.line.distance(point) < 0.5 for w in walls)]
            passed += own
            is_blocked |= not own
        return list(dict.fromkeys(passed)), is_blocked


def _fitted(drawn: Polygon, built: BaseGeometry) -> BaseGeometry:
    """The footprint without the buildings, and extended across slits to them."""
    closed = mitre_buffer(mitre_buffer(drawn.union(built), WIDEST_SLIT / 2), -WIDEST_SLIT / 2)
    rest = unary_union([drawn, *parts(closed.intersection(mitre_buffer(drawn, WIDEST_SLIT)), "Polygon")])
    rest = mitre_buffer(mitre_buffer(rest.difference(built), -_SLIVER), _SLIVER)
    if rest.is_empty:
        raise InputError(tr("It lies wholly within buildings. Draw it beside them, or make the building a hall."))
    return collect([part.simplify(1e-4) for part in parts(rest, "Polygon")])


def _runs_along(line: LineString, side: LineString) -> bool:
    return bool(side.distance(line.centroid) < _ON_SIDE)


def _shared(line: LineString, stretch: LineString) -> tuple[float, float] | None:
    """From where to where a straight line runs along a stretch of the outline."""
    ends = MultiPoint([*line.coords, *stretch.coords])
    along = [line.project(end) for end in parts(ends) if max(line.distance(end), stretch.distance(end)) < _ON_SIDE]
    return (min(along), max(along)) if along and np.ptp(along) > _ON_SIDE else None


def _cut(wall: Facade, stretch: LineString, height: float | None) -> Iterator[tuple[Facade, bool]]:
    """The pieces of a wall, each with whether it is open."""
    shared, lintel = _shared(wall.line, stretch), min(height or wall.top, wall.top)
    if shared is None or lintel <= wall.bottom:
        yield wall, False
        return
    for start, end in ((0.0, shared[0]), (shared[1], wall.line.length)):
        if end - start > _ON_SIDE:
            yield replace(wall, line=substring(wall.line, start, end)), False
    wall = replace(wall, line=substring(wall.line, *shared))
    if wall.top - lintel < 2.5 * ON_FACADE:  # so thin a strip would count as on the roof
        yield wall, True
    else:
        yield from ((replace(wall, top=lintel), True), (replace(wall, bottom=lintel), False))


def _joined(lines: Sequence[LineString]) -> list[LineString]:
    """Straight pieces of an outline as runs that keep their direction, so that the inside stays on the left."""
    runs: list[list[Floats]] = [list(np.asarray(line.coords)) for line in lines]
    for run in list(runs):
        before = next((each for each in runs if each is not run and np.hypot(*(each[-1] - run[0])) < _ON_SIDE), None)
        if before is not None:
            before += run[1:]
            runs = [each for each in runs if each is not run]
    return [LineString(run) for run in runs]
