"""Where receivers stand (TA Lärm A.1.3): before façades, and along the edges of unbuilt land."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from shapely.geometry import LineString, Point, Polygon
from shapely.geometry.base import BaseGeometry
from shapely.geometry.polygon import orient

from ..common.arrays import Floats
from ..geometry.shapes import ShapeIndex, parts
from ..rating.area_types import Rules, limits
from ..scene import Building
from ..terrain.surface import Terrain

_CORNER = math.radians(25)  # a sharper bend starts a new façade; gentler ones are a curved wall
_CLEARANCE = 0.1  # metres that a receiver keeps from other walls, and above a neighbour's roof
_TOUCHING = 0.01
_PLACES = np.array([0.5, 0.15, 0.85])  # along a stretch: its middle, or else an end that an annexe leaves free


@dataclass(frozen=True)
class FacadeRules:
    """In metres."""

    distance: float = 0.5
    first_height: float = 2.8
    storey_height: float = 3.0
    spacing: float = 10.0  # the most wall that one receiver stands for
    shortest_facade: float = 2.0


class FacadePoint(NamedTuple):
    x: float
    y: float
    height: float  # above the ground under it
    storey: int  # 0 is the ground floor
    facing: float  # degrees clockwise from grid north


class Zones:
    """Area types by place. Where zones overlap the smaller one counts, and of equal ones the stricter."""

    def __init__(self, zones: Sequence[tuple[BaseGeometry, str]]) -> None:
        self._zones = sorted(zones, key=lambda zone: (round(zone[0].area), _day_limit(zone[1])))
        self._index = ShapeIndex([area for area, _ in self._zones])

    def area_type(self, area: BaseGeometry) -> str:
        """That which holds for most of the area; "" where more of it lies in no zone."""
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
    building: Building, neighbours: Sequence[Building], terrain: Terrain, rules: FacadeRules
) -> list[FacadePoint]:
    """None stands in or behind a neighbour: a party wall has receivers only above the neighbour's roof."""
    points: list[FacadePoint] = []
    for facade in _facades(building.footprint):
        for stretch in _stretches(facade, rules):
            by_storey: dict[int, FacadePoint] = {}
            for foot, normal in stretch:
                for point in _free_points(building, neighbours, terrain, rules, foot, normal):
                    by_storey.setdefault(point.storey, point)
            points += by_storey.values()
    return points


def _free_points(
    building: Building,
    neighbours: Sequence[Building],
    terrain: Terrain,
    rules: FacadeRules,
    foot: Floats,
    normal: Floats,
) -> Iterator[FacadePoint]:
    view = LineString([foot + _TOUCHING * normal, foot + (rules.distance + _CLEARANCE) * normal])
    hidden_below = max(
        (other.roof for other in (building, *neighbours) if view.intersects(other.footprint)), default=-math.inf
    )
    x, y = foot + rules.distance * normal
    ground = float(terrain.elevation(np.array([x]), np.array([y]))[0])
    facing = math.degrees(math.atan2(*normal)) % 360
    for storey in range(math.floor((building.roof - ground - rules.first_height) / rules.storey_height + 1e-6) + 1):
        height = rules.first_height + storey * rules.storey_height
        if ground + height > hidden_below + _CLEARANCE:
            yield FacadePoint(float(x), float(y), height, storey, facing)


def edge_points(land: BaseGeometry, spacing: float, setback: float = 0.0) -> list[Point]:
    """The corners of the land, less a setback to the building line, and points at most `spacing` apart between them."""
    inner = land.buffer(-setback, join_style=2) if setback else land
    return [
        Point(point.x, point.y)
        for polygon in parts(inner, "Polygon")
        for side in _facades(polygon)
        for count in [math.ceil(side.length / spacing - 1e-6)]
        for point in (side.interpolate(step / count, normalized=True) for step in range(count))
    ]


def _facades(footprint: Polygon) -> Iterator[LineString]:
    """The runs of wall between corners, with the outside on their right."""
    polygon = orient(footprint)
    for ring in (polygon.exterior, *polygon.interiors):
        corners = np.array(ring.coords)[:, :2]
        corners = corners[:-1][np.hypot(*np.diff(corners, axis=0).T) > 1e-6]
        run = np.roll(corners, -1, axis=0) - corners
        heading = np.arctan2(run[:, 1], run[:, 0])
        bend = np.abs((heading - np.roll(heading, 1) + np.pi) % (2 * np.pi) - np.pi)
        starts = np.flatnonzero(bend > _CORNER).tolist() or [0]
        for start, end in zip(starts, [*starts[1:], starts[0] + len(corners)]):
            yield LineString(corners.take(range(start, end + 1), axis=0, mode="wrap"))


def _stretches(facade: LineString, rules: FacadeRules) -> Iterator[list[tuple[Floats, Floats]]]:
    """For each of a façade's equal stretches, the places to try, with their outward normals."""
    if facade.length < rules.shortest_facade:
        return
    corners = np.array(facade.coords)
    runs = np.diff(corners, axis=0)
    lengths = np.hypot(*runs.T)
    ends, directions = np.cumsum(lengths), runs / lengths[:, None]
    count = max(1, math.ceil(facade.length / rules.spacing - 1e-6))
    for stretch in range(count):
        along = (stretch + _PLACES) / count * facade.length
        edge = np.searchsorted(ends, along)
        feet = corners[edge + 1] - (ends[edge] - along)[:, None] * directions[edge]
        yield list(zip(feet, directions[edge][:, ::-1] * (1, -1)))
