"""A hall's shell as sources: walls as lines, the roof as an area, and gates, windows and openings as points."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np
from shapely.geometry import Point, Polygon
from shapely.geometry.base import BaseGeometry
from shapely.ops import nearest_points

from ..common.arrays import Floats
from ..common.formatting import format_number
from ..common.messages import InputError, tr
from ..common.parsing import Spans
from ..obstacles.facades import LEVEL, Facade, Neighbour, facades
from ..obstacles.locator import ON_FACADE
from ..terrain.surface import Terrain
from .interior import level_near_machines
from .radiation import Insulation, Radiation, radiated_power
from .schedule import ALWAYS, common, duration, minutes_within, without

SNAP_DISTANCE = 2.0
WALL_K0 = 3.0
_OFF_EDGE = 1.5 * ON_FACADE  # nearer to the edge of the roof, a source may count as on the wall
_SAME_SIDE = 45.0  # degrees


@dataclass(frozen=True, eq=False)
class Hall:
    """An industrial building: its outline, the level inside, and the insulation of its walls and roof."""

    footprints: Sequence[Polygon]
    height: float
    level: float  # inside
    c_d: float
    wall: Insulation
    roof: Insulation
    spectrum: Floats | None = None
    hours: Spans = ALWAYS
    minutes: float | None = None
    machines: Sequence[tuple[Point, float]] = ()  # whose direct sound adds to `level` at the elements
    roofs: Sequence[float] = ()  # the elevation of each footprint's roof; empty on level ground at 0


@dataclass(frozen=True, eq=False)
class Element:
    """A gate, window or opening."""

    place: Point
    area: float
    insulation: Insulation
    height: float | None = None  # of its middle
    on_roof: bool = False
    open_hours: Spans | None = None
    open_minutes: float | None = None
    replaces_shell: bool = True  # False for one that only some variants have
    hours: Spans | None = None  # of an opening that is silent for some of the hall's
    minutes: float | None = None
    elevation: float | None = None  # of its middle, in the place of `height`


@dataclass(frozen=True, eq=False)
class ShellSource:
    """One radiating part of a hall's shell, as a source."""

    part: str  # "wall", "roof" or "element"
    geometry: BaseGeometry
    height: float
    k0: float
    area: float
    level: float
    radiation: Radiation
    hours: Spans
    minutes: float | None
    wall: Facade | None = None

    @property
    def bearing(self) -> float | None:
        return self.wall.bearing if self.wall else None


class Shell:
    """Add the elements first: the walls and the roof radiate with the area that these leave."""

    def __init__(self, hall: Hall, neighbours: Sequence[Neighbour] = (), terrain: Terrain = LEVEL) -> None:
        self._hall, self._terrain = hall, terrain
        self._roofs = hall.roofs or [hall.height] * len(hall.footprints)
        self._facades = [
            wall
            for shape, roof in zip(hall.footprints, self._roofs)
            for wall in facades(shape, roof, neighbours, terrain)
        ]
        self._left: dict[Facade | int, float] = {wall: wall.area for wall in self._facades}
        self._left.update({index: shape.area for index, shape in enumerate(hall.footprints)})

    @property
    def shared_wall_area(self) -> float:
        return sum(wall.line.length * wall.bottom for wall in self._facades)

    def add(self, element: Element) -> list[ShellSource]:
        """The element's sources, one for each stretch of time in which it differs."""
        hall = self._hall
        wall = None if element.on_roof else self._wall_of(element)
        if element.elevation is not None:
            element = replace(element, height=element.elevation - self._ground(element, wall))
        if wall is None:
            place, height, k0 = self._place_on_roof(element), self._height_on_roof(element), 0.0
        else:
            place, height, k0 = wall.nearest(element.place), self._height_on(wall, element), WALL_K0
        self._take_area(wall or self._roof_of(element), element)
        level = level_near_machines(hall.level, [(lw, place.distance(machine)) for machine, lw in hall.machines])
        return [
            ShellSource(
                "element",
                place,
                height,
                k0,
                element.area,
                level,
                radiated_power(level, hall.c_d, insulation, element.area, hall.spectrum),
                hours,
                self._minutes(element, hours),
                wall,
            )
            for hours, insulation in self._states(element)
            if hours
        ]

    def walls_and_roof(self) -> Iterator[ShellSource]:
        for wall in self._facades:
            if self._left[wall] > 0:
                heights = wall.strip_heights()
                for height in heights:
                    yield self._surface(wall.line, height, self._left[wall] / len(heights), wall)
        for index, shape in enumerate(self._hall.footprints):
            if self._left[index] > 0:
                yield self._surface(shape, self._hall.height, self._left[index], None)

    def _surface(self, geometry: BaseGeometry, height: float, area: float, wall: Facade | None) -> ShellSource:
        hall = self._hall
        part, k0, insulation = ("wall", WALL_K0, hall.wall) if wall else ("roof", 0.0, hall.roof)
        radiation = radiated_power(hall.level, hall.c_d, insulation, area, hall.spectrum)
        return ShellSource(part, geometry, height, k0, area, hall.level, radiation, hall.hours, hall.minutes, wall)

    def _minutes(self, element: Element, hours: Spans) -> float | None:
        """The minutes in which an element radiates.

        On the safe side, an opening's own minutes are those in which the hall is loud.
        """
        limits = (minutes_within(hours, self._hall.hours, self._hall.minutes), element.minutes)
        return min((minutes for minutes in limits if minutes is not None), default=None)

    def _states(self, element: Element) -> list[tuple[Spans, Insulation]]:
        hall = self._hall
        if element.open_hours is None and not element.open_minutes:
            return [(element.hours or hall.hours, element.insulation)]
        window = element.open_hours or hall.hours
        if (element.open_minutes or 0) > 60 * duration(window) + 1e-6:
            raise InputError(tr("open_min is more than its hours hold. Shorten it, or lengthen open_hours."))
        hours = common(hall.hours, window)
        share = 1.0
        if element.open_minutes is not None and hours:
            # On the safe side, it stands open while the hall is loud.
            running = minutes_within(hours, hall.hours, hall.minutes) or 60 * duration(hours)
            share = element.open_minutes / running
        return [(without(hall.hours, hours), element.insulation), (hours, element.insulation.partly_open(share))]

    def _wall_of(self, element: Element) -> Facade:
        wall = min(self._facades, key=lambda facade: (round(facade.line.distance(element.place), 2), facade.bottom))
        if wall.line.distance(element.place) > SNAP_DISTANCE:
            raise InputError(
                tr("It lies more than {distance} m from a wall. Move it onto one, or set position to roof.").format(
                    distance=format_number(SNAP_DISTANCE, trim=True)
                )
            )
        return wall

    def _ground(self, element: Element, wall: Facade | None) -> float:
        """The elevation from which the element's height counts."""
        if wall is None:
            return self._roofs[self._roof_of(element)] - self._hall.height
        return float(self._terrain.elevation(*np.array(wall.nearest(element.place).coords).T)[0])

    def _roof_of(self, element: Element) -> int:
        for index, shape in enumerate(self._hall.footprints):
            if shape.intersects(element.place):
                return index
        raise InputError(tr("Its position is the roof, but it lies outside the hall. Move it onto the roof."))

    def _place_on_roof(self, element: Element) -> Point:
        inner = self._hall.footprints[self._roof_of(element)].buffer(-_OFF_EDGE)
        return element.place if inner.is_empty else nearest_points(inner, element.place)[0]

    def _height_on_roof(self, element: Element) -> float:
        roof = self._hall.height
        if element.height is not None and element.height < roof - ON_FACADE:
            message = tr("On the roof too, height counts from the ground. Enter at least {height} m, or empty it.")
            raise InputError(message.format(height=format_number(roof, 2, trim=True)))
        return max(element.height or roof, roof)

    def _height_on(self, wall: Facade, element: Element) -> float:
        if wall.bottom >= wall.top:
            raise InputError(
                tr("It lies on a wall that another building or the ground covers. Move it to a free wall.")
            )
        rise = self._ground(element, wall) - wall.ground
        bottom, top = max(wall.bottom - rise, 0.0) if wall.bottom else 0.0, wall.top - rise
        if element.height is None or not bottom < element.height < top:
            raise InputError(
                tr("Its middle must lie on the free wall. Enter a height between {bottom} and {top} m.").format(
                    bottom=format_number(bottom, trim=True), top=format_number(top, trim=True)
                )
            )
        return element.height

    def _same_side(self, wall: Facade, place: Point) -> list[Facade]:
        """The façades that make up one side of the hall.

        Walls are drawn in short pieces, so an element may reach from the one with its middle into the next.
        """
        alike = [each for each in self._facades if abs((each.bearing - wall.bearing + 180) % 360 - 180) < _SAME_SIDE]
        return sorted(alike, key=lambda each: (each is not wall, each.line.distance(place)))

    def _take_area(self, surface: Facade | int, element: Element) -> None:
        rest = element.area if element.replaces_shell else 0.0
        for piece in self._same_side(surface, element.place) if isinstance(surface, Facade) else [surface]:
            taken = min(rest, self._left[piece])
            self._left[piece] -= taken
            rest -= taken
        whole = sum(wall.area for wall in self._facades) + sum(shape.area for shape in self._hall.footprints)
        if element.area > whole:
            raise InputError(
                tr("Its area of {area} m² is more than the hall's whole shell. Correct area.").format(
                    area=format_number(element.area, trim=True)
                )
            )
