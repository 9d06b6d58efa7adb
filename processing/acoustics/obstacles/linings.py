"""Walls that are drawn along a façade, as absorbing linings and parapets are, but miss it by centimetres."""

from __future__ import annotations

import dataclasses
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from shapely.geometry import LineString

from ..common.arrays import Floats
from ..geometry.shapes import ShapeIndex, rings
from ..scene import Building, Wall
from .footprints import GAP
from .locator import ON_FACADE

_REACH = ON_FACADE + 0.001
_ON_IT = 0.001  # m


class _Line(NamedTuple):
    """The points with normal · p = offset."""

    normal: Floats
    offset: float


def onto_facades(walls: Sequence[Wall], buildings: Sequence[Building]) -> list[Wall]:
    """The walls, with pieces that run mostly within 0.1 m of a façade set on it. Others are handed back themselves.

    Whatever joins such a piece follows it, so that no slit opens.
    """
    if not walls or not buildings:
        return list(walls)
    houses, tops = ShapeIndex([each.footprint for each in buildings]), ShapeIndex([wall.top for wall in walls])
    points = [np.array(wall.top.coords) for wall in walls]
    lines: dict[tuple[int, int], list[_Line]] = {}
    for wall, corners in zip(walls, points):
        near = (buildings[number].footprint for number in houses.near(wall.top.envelope.buffer(_REACH, 1)))
        outlines = [ring[:, :2] for shape in near if shape.distance(wall.top) <= _REACH for ring in rings(shape)]
        if not outlines:
            continue
        a, b = np.concatenate([np.stack([ring[:-1], ring[1:]]) for ring in outlines], axis=1)
        for start, end in zip(corners[:-1, :2], corners[1:, :2]):
            if line := _facade_along(start, end, a, b):
                for number in tops.near(LineString([start, end]).buffer(GAP, 1)):
                    for vertex in np.flatnonzero(_distances(points[number][:, :2], start, end) <= GAP).tolist():
                        lines.setdefault((number, vertex), []).append(line)
    placed = list(walls)
    for (number, vertex), own in lines.items():
        normals, point = np.array([line.normal for line in own]), points[number][vertex, :2]
        # Lines that are all but parallel count as one.
        step = np.linalg.lstsq(normals, [line.offset for line in own] - normals @ point, rcond=0.2)[0]
        if np.hypot(*step) > _ON_IT:
            point += step
            placed[number] = dataclasses.replace(walls[number], top=LineString(points[number]))
    return [new if new.top.length else old for new, old in zip(placed, walls)]


def _facade_along(start: Floats, end: Floats, a: Floats, b: Floats) -> _Line | None:
    """The edge, from a to b, that a piece of wall follows; None unless they line half of its length."""
    length, width = float(np.hypot(*(end - start))), np.hypot(*(b - a).T)
    if length <= 2 * _REACH:
        return None
    direction = (b - a) / np.maximum(width, 1e-9)[:, None]
    normal = direction[:, ::-1] * (1, -1)
    along, aside = (np.array([((at - a) * axis).sum(axis=1) for at in (start, end)]) for axis in (direction, normal))
    shared = np.ptp(along.clip(0, width), axis=0) * (np.abs(aside).max(axis=0) <= _REACH)
    if shared.sum() < length / 2:
        return None
    edge = int(shared.argmax())
    return _Line(normal[edge], float(normal[edge] @ a[edge]))


def _distances(points: Floats, start: Floats, end: Floats) -> Floats:
    run = end - start
    share = ((points - start) @ run / (run @ run)).clip(0, 1)
    return np.hypot(*(points - start - share[:, None] * run).T)
