"""Giving shapes their elevations."""

from __future__ import annotations

from typing import Callable

import numpy as np
from shapely.geometry import LineString, Point, Polygon
from shapely.geometry.base import BaseGeometry

from ..common.arrays import Floats
from ..geometry.polylines import with_zeros
from ..geometry.shapes import collect, parts, rings
from .surface import LevelTerrain, Terrain

_STEP = 0.1  # m between samples of the ground
_MOST_SAMPLES = 20_000  # on one segment
_TOLERANCE = 0.02  # m by which a draped line may miss the ground's shape


def with_z(shape: BaseGeometry, z: Callable[[Floats], Floats | float]) -> BaseGeometry:
    """The shape with the Z that `z` gives for each (n, 2) or (n, 3) run of its vertices."""

    def lifted(points: Floats) -> Floats:
        return np.column_stack([points[:, :2], np.broadcast_to(z(points), len(points))])

    def member(part: BaseGeometry) -> BaseGeometry:
        if isinstance(part, Polygon):
            shell, *holes = map(lifted, rings(part))
            return Polygon(shell, holes)
        points = lifted(np.asarray(part.coords))
        return Point(*points[0]) if isinstance(part, Point) else LineString(points)

    return collect([member(part) for part in parts(shape)])


def draped(line: LineString, height: float, terrain: Terrain) -> LineString:
    """The line at a height above the ground, with further vertices only where the ground bends."""
    if isinstance(terrain, LevelTerrain):
        return with_z(line, lambda _: height)
    corners = np.asarray(line.coords)[:, :2]
    runs = [_profile(a, b, terrain) for a, b in zip(corners, corners[1:]) if (a != b).any()]
    return LineString(np.concatenate([runs[0][:1], *(run[1:] for run in runs)]) + np.array([0, 0, height]))


def over_ground(shape: BaseGeometry, terrain: Terrain) -> Floats:
    """The vertices of a shape with Z, and the points of its lines or its outline under which the ground bends."""
    runs = [run for p in parts(shape) for run in (rings(p) if isinstance(p, Polygon) else [np.asarray(p.coords)])]
    return np.concatenate([_with_bends(run, terrain) for run in runs])


def out_of_ground(shape: BaseGeometry, terrain: Terrain) -> BaseGeometry:
    """A shape with Z whose vertices are lifted onto the ground where they lie under it; on lines, all points are."""

    def ground(points: Floats) -> Floats:
        return terrain.elevation(points[:, 0], points[:, 1])

    lines = [_with_bends(np.asarray(line.coords), terrain) for line in parts(shape, "LineString")]
    if lines:
        shape = collect([LineString(with_zeros(line, line[:, 2] - ground(line))) for line in lines])
    return with_z(shape, lambda run: np.maximum(run[:, 2], ground(run)))


def _with_bends(points: Floats, terrain: Terrain) -> Floats:
    if isinstance(terrain, LevelTerrain):
        return points
    runs = [points[:1]]
    for a, b in zip(points, points[1:]):
        if length := np.hypot(*(b - a)[:2]):
            bends = _profile(a[:2], b[:2], terrain)[1:-1, :2]
            runs.append(a + np.hypot(*(bends - a[:2]).T)[:, None] / length * (b - a))
        runs.append(b[None])
    return np.concatenate(runs)


def _profile(a: Floats, b: Floats, terrain: Terrain) -> Floats:
    length = float(np.hypot(*(b - a)))
    along = np.linspace(0, length, min(int(length / _STEP) + 2, _MOST_SAMPLES))
    ground = terrain.elevation(*(a + along[:, None] / length * (b - a)).T)
    kept = np.asarray(LineString(np.column_stack([along, ground])).simplify(_TOLERANCE, preserve_topology=False).coords)
    return np.column_stack([a + kept[:, :1] / length * (b - a), kept[:, 1]])
