"""Where receivers stand (TA Lärm A.1.3): before façades, and along the edges of unbuilt land."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from shapely.geometry import LineString, Point
from shapely.geometry.base import BaseGeometry

from ..geometry.shapes import ShapeIndex, parts
from ..obstacles.facades import bearing, covered_up_to, place_on, sides
from ..rating.area_types import Rules
from ..rating.rules.rule_sets import limits
from ..scene import Building
from ..terrain.surface import Terrain

TRAFFIC_DISTANCE = 0.05  # m before the façade (RLS-19); Schall 03 asks for a point on it
_CLEARANCE = 0.1  # metres that a receiver keeps from other walls, and above a neighbour's roof
_PLACES = (0.5, 0.15, 0.85)  # along a stretch: its middle, or else an end that an annexe leaves free
_OFF_CORNER = 0.25  # m
_LIKE_ROOF = 1.5  # m; a neighbour that is less than this lower is taken to cover the gable too
_LOWEST_STOREY = 2.0  # m
_LOW_CEILING = 0.5  # m; a top storey may be this much lower than the others
_UNDER_ROOF = 0.2  # m; where the receiver of such a storey stands


@dataclass(frozen=True)
class FacadeRules:
    """The distances and heights at which receivers are placed before façades, in metres."""

    distance: float = 0.5
    first_height: float = 2.8
    storey_height: float = 3.0
    spacing: float = 10.0  # the most wall that one receiver stands for
    shortest_facade: float = 2.0


class FacadePoint(NamedTuple):
    """A receiver before a façade, on one storey."""

    x: float
    y: float
    height: float  # above the ground under it
    storey: int  # 0 is the ground floor
    facing: float  # degrees clockwise from grid north


class Storeys(NamedTuple):
    """What is known of a building beside the flat roof that the calculation gives it."""

    stated: float | None = None
    ridge: float | None = None  # the height of its highest point


class Zones:
    """Area types by place. Where zones overlap the smaller one counts, and of equal ones the stricter."""

    def __init__(self, zones: Sequence[tuple[BaseGeometry, str]]) -> None:
        self._zones = sorted(zones, key=lambda zone: (round(zone[0].area), _day_limit(zone[1])))
        self._index = ShapeIndex([area for area, _ in self._zones])

    def area_type(self, area: BaseGeometry) -> str:
        """The area type that holds for most of the area; "" where more of it lies in no zone."""
        shares: dict[str, float] = {}
        rest = area
        for zone, key in (self._zones[number] for number in sorted(self._index.near(area))):
            shares[key] = shares.get(key, 0.0) + rest.intersection(zone).area
            rest = rest.difference(zone)
        shares[""] = rest.area
        return max(shares, key=lambda key: (round(shares[key] / area.area, 3), bool(key), -_day_limit(key)))


def _day_limit(area_type: str) -> float:
    """A type without one comes first: its receivers stay open."""
    return next((day for rules in Rules if (day := limits(area_type, rules).day) is not None), 0.0)


def estimated_count(buildings: Sequence[Building], terrain: Terrain, rules: FacadeRules) -> int:
    """Return about how many façade receivers the buildings get if they stand free, without placing any."""
    table = [(*each.footprint.exterior.coords[0][:2], each.footprint.length, each.roof) for each in buildings]
    x, y, length, roof = np.array(table, float).reshape(-1, 4).T
    storeys = np.floor((roof - terrain.elevation(x, y) - rules.first_height) / rules.storey_height + 1e-6) + 1
    return round(float(np.nansum(np.maximum(storeys, 0) * np.maximum(length / rules.spacing, 4))))


def facade_points(
    building: Building,
    neighbours: Sequence[Building],
    terrain: Terrain,
    rules: FacadeRules,
    storeys: Storeys | None = None,
) -> list[FacadePoint]:
    """A point for each stretch of façade and storey. A party wall has points only above the neighbour's roof."""
    stretches = _stretches(building, rules)
    return [
        point
        for side, places in stretches
        for point in _on_each_storey(building, side, places, neighbours, terrain, rules, storeys or Storeys())
    ]


def points_near(
    place: Point,
    building: Building,
    neighbours: Sequence[Building],
    terrain: Terrain,
    rules: FacadeRules,
    storeys: Storeys,
) -> list[FacadePoint]:
    """Return a point for each free storey before the façade that is nearest to a place."""
    side, along = nearest_side(building.footprint, place)
    return _on_each_storey(building, side, [along], neighbours, terrain, rules, storeys)


def nearest_side(footprint: BaseGeometry, place: Point) -> tuple[LineString, float]:
    """Return the side nearest to a place, and the distance along it of the nearest point that is off its corners."""
    side = min(sides(footprint), key=place.distance)
    margin = min(_OFF_CORNER, side.length / 2)
    return side, min(max(side.project(place), margin), side.length - margin)


def _on_each_storey(
    building: Building,
    side: LineString,
    places: Sequence[float],
    neighbours: Sequence[Building],
    terrain: Terrain,
    rules: FacadeRules,
    storeys: Storeys,
) -> list[FacadePoint]:
    """Return, for each storey, the first of the places along a side that is free."""
    standing = [(other.footprint, other.roof) for other in neighbours]
    standing.append((building.footprint, math.inf))
    # A gap too narrow for TA Lärm's receiver has none under the traffic rules either.
    reach = max(rules.distance, FacadeRules.distance) + _CLEARANCE
    by_storey: dict[int, FacadePoint] = {}
    for foot, normal in (place_on(side, along) for along in places):
        x, y = map(float, foot + rules.distance * normal)
        ground = float(terrain.elevation(np.array([x]), np.array([y]))[0])
        covered = covered_up_to(foot, normal, reach, standing)
        for storey, height in enumerate(_heights(building, storeys, ground, rules)):
            is_attic = ground + height > building.roof + 1e-6
            if (building.roof - _LIKE_ROOF if is_attic else ground + height) > covered + _CLEARANCE:
                by_storey.setdefault(storey, FacadePoint(x, y, height, storey, bearing(normal)))
    return list(by_storey.values())


def _stretches(building: Building, rules: FacadeRules) -> Iterator[tuple[LineString, list[float]]]:
    """Each of the equal stretches of each side, with the distances along the side at which to try a receiver."""
    for side in sides(building.footprint):
        if side.length >= rules.shortest_facade:
            count = max(1, math.ceil(side.length / rules.spacing - 1e-6))
            for stretch in range(count):
                yield side, [(stretch + place) / count * side.length for place in _PLACES]


def _heights(building: Building, storeys: Storeys, ground: float, rules: FacadeRules) -> list[float]:
    """The receivers' heights above `ground`, from the ground floor up."""

    def fitting(top: float) -> int:
        return max(0, math.floor((top - rules.first_height) / rules.storey_height + 1e-6) + 1)

    wall, step = building.roof - ground, rules.storey_height
    if storeys.stated:
        downhill = round((building.base - ground) / step)
        count = min(math.ceil(storeys.stated) + downhill, math.floor(wall / _LOWEST_STOREY))
        # Spare height under a known ridge is an attic; otherwise the storeys are higher than usual.
        if count > fitting(wall) or (0 < count < fitting(wall) and not storeys.ridge):
            step = wall / count
    else:
        count = fitting(wall + _LOW_CEILING) if fitting(wall) else 0
    ridge = building.base + (storeys.ridge or 0.0) - ground
    count = max(count, fitting(ridge) if storeys.ridge else 0)
    top = max(wall, ridge) if storeys.ridge else wall
    heights = (rules.first_height + storey * step for storey in range(count))
    return [height if height <= top + 1e-6 else top - _UNDER_ROOF for height in heights]


def edge_points(land: BaseGeometry, spacing: float, setback: float = 0.0) -> list[Point]:
    """The corners of the land, less a setback to the building line, and points at most `spacing` apart between them."""
    inner = land.buffer(-setback, join_style=2) if setback else land
    return [
        Point(point.x, point.y)
        for polygon in parts(inner, "Polygon")
        for side in sides(polygon)
        for count in [math.ceil(side.length / spacing - 1e-6)]
        for point in (side.interpolate(step / count, normalized=True) for step in range(count))
    ]
