"""Berms heaped on any terrain."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from shapely.geometry import LineString, Point

from ..common.arrays import Bools, Floats
from ..common.caching import unlocked_cached_property
from ..geometry.shapes import parts, rings
from .surface import LevelTerrain, Terrain
from .triangulation import TriangleTerrain

# All in metres.
_STATION = 5.0  # between the points at which a crest follows the ground
_SHARP = 0.1  # a narrower crest is an edge
_SKIRT, _ABYSS = 0.05, 1000.0  # beyond its foot a berm's surface drops out of sight
_SHOWING = 0.01
_WIDENINGS = 8  # how often the foot is moved outwards to meet falling ground
_CONTOURS = 10
_QUARTER = 4  # segments in a quarter circle


@dataclass(frozen=True, eq=False)
class Berm:
    """A flat crest within half its width of an axis, from which slopes run down all round to the ground."""

    axis: LineString  # with the Z of the crest
    crest_width: float
    slope: float  # metres across for each metre down
    name: str = ""


def crest_over_ground(line: LineString, height: float, terrain: Terrain) -> LineString:
    """Return the axis of a crest at a height above the ground, which it follows from station to station."""
    points = np.asarray(line.coords)[:, :2]
    if not isinstance(terrain, LevelTerrain):
        points = _densified(points, _STATION)
    return LineString(np.column_stack([points, terrain.elevation(*points.T) + height]))


class BermSurface:
    """A berm's triangles, which reach down to just under the ground."""

    def __init__(self, berm: Berm, ground: Terrain) -> None:
        self.berm, axis = berm, np.asarray(berm.axis.coords)
        half = berm.crest_width / 2 if berm.crest_width >= _SHARP else 0.0
        depth = max(float((axis[:, 2] - ground.elevation(*axis[:, :2].T)).max()), 0.1) + 2 * _SHOWING
        for _ in range(_WIDENINGS):
            reach = half + berm.slope * depth
            feet = self._contour(reach, depth)
            points = np.concatenate(feet)
            gap = float((points[:, 2] - ground.elevation(*points[:, :2].T)).max())
            if gap <= 0:
                break
            depth += min(1.5 * gap, depth) + _SHOWING
        self.meets_ground = gap <= 0
        self.outline = berm.axis.buffer(reach, _QUARTER)
        self.bounds = self.outline.bounds
        skirts = [ring for part in parts(self.outline.buffer(_SKIRT, 1)) for ring in rings(part)]
        skirts = [np.column_stack([ring[:, :2], np.full(len(ring), axis[:, 2].min() - _ABYSS)]) for ring in skirts]
        crest = self._contour(half, 0.0) if half else [_densified(axis, _STATION)]
        # Without contours, triangles would bridge the hollow on the inside of a bend.
        is_bent = len(berm.axis.simplify(_SHOWING).coords) > 2
        depths = np.linspace(0, depth, _CONTOURS + 1 if is_bent else 2)[1:-1]
        contours = [ring for each in depths for ring in self._contour(half + berm.slope * each, each)]
        self.triangles = TriangleTerrain([*crest, *contours, *feet, *skirts])
        self.ridges = _above(self.triangles.ridges(), ground)

    def _contour(self, distance: float, depth: float) -> list[Floats]:
        """The rings at a distance from the axis, each point `depth` under the nearest point of the crest."""
        axis, found = self.berm.axis, []
        for part in parts(axis.buffer(distance, _QUARTER)):
            for ring in rings(part):
                points = _densified(ring[:, :2], _STATION)
                z = np.array([axis.interpolate(axis.project(Point(*point))).z for point in points])
                found.append(np.column_stack([points, z - depth]))
        return found


@dataclass(frozen=True, eq=False)
class BermedTerrain(Terrain):
    """A terrain with berms on it. Where they overlap, the higher surface counts."""

    natural: Terrain
    berms: Sequence[Berm]

    @unlocked_cached_property
    def surfaces(self) -> list[BermSurface]:
        return [BermSurface(berm, self.natural) for berm in self.berms]

    def elevation(self, x: Floats, y: Floats) -> Floats:
        x, y = np.broadcast_arrays(np.asarray(x, float), np.asarray(y, float))
        z = np.array(self.natural.elevation(x, y), float)
        for surface in self.surfaces:
            west, south, east, north = surface.bounds
            near = (x >= west) & (x <= east) & (y >= south) & (y <= north)
            if near.any():
                z[near] = np.maximum(z[near], surface.triangles.elevation(x[near], y[near]))
        return z

    def covers(self, x: Floats, y: Floats) -> Bools:
        return self.natural.covers(x, y)

    def ridges(self) -> Floats:
        return np.concatenate([self.natural.ridges(), *(surface.ridges for surface in self.surfaces)])


def natural_ground(terrain: Terrain) -> Terrain:
    """Return the terrain without its berms."""
    return terrain.natural if isinstance(terrain, BermedTerrain) else terrain


def _densified(points: Floats, step: float) -> Floats:
    runs = [points[:1]]
    for a, b in zip(points, points[1:]):
        count = int(np.ceil(np.hypot(*(b - a)[:2]) / step))
        runs.append(np.linspace(a, b, count + 1)[1:])
    return np.concatenate(runs)


def _above(ridges: Floats, ground: Terrain) -> Floats:
    """The (n, 2, 3) ridges of which an end or the middle shows above the ground."""
    points = np.concatenate([ridges, ridges.mean(axis=1, keepdims=True)], axis=1)
    return ridges[(points[..., 2] > ground.elevation(points[..., 0], points[..., 1]) + _SHOWING).any(axis=1)]
