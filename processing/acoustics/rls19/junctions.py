"""Where the source lines of a junction cross, and the correction D_K that this gives the roads around it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from shapely.geometry import LineString, Point

from ..common.arrays import Floats
from ..geometry.shapes import ShapeIndex
from .emission import JUNCTION_REACH, junction_correction
from .source_lines import SourceLine

JUNCTION_RADIUS = 25.0  # m from a junction's point, within which crossings are its own
_LEAST_ANGLE = math.radians(20)  # lines that meet more flatly continue one another
_SAME_LEVEL = 2.5  # m; a line farther above another one bridges it
_TOUCHING = 0.05  # m by which a line may end short of another


@dataclass(frozen=True, eq=False)
class Junction:
    """A junction's K, and the (n, 2) points from which x is measured."""

    k: float
    points: Floats


def find_junctions(marks: Sequence[tuple[Point, float]], lines: Sequence[SourceLine]) -> list[Junction]:
    """A junction for each (place, K): at the crossings of source lines near the place, or without any, at the place."""
    if not marks:
        return []
    index = ShapeIndex([LineString(line.stretch()[:, :2]) for line in lines])
    places = np.array([place.coords[0][:2] for place, _ in marks])
    junctions = []
    for (place, k), centre in zip(marks, places):
        points = _crossings([lines[number] for number in index.near(place.buffer(JUNCTION_RADIUS, 1))], centre)
        distances = np.linalg.norm(points[:, None] - places, axis=2)
        own = np.linalg.norm(points - centre, axis=1) <= np.minimum(distances.min(axis=1) + 1e-3, JUNCTION_RADIUS)
        junctions.append(Junction(k, points[own] if own.any() else centre[None]))
    return junctions


def junction_terms(line: SourceLine, junctions: Sequence[Junction]) -> Floats:
    """D_K at the middle of each step: the largest that any junction gives."""
    middles = line.middles[:, :2]
    terms = np.zeros(len(middles))
    low, high = middles.min(axis=0) - JUNCTION_REACH, middles.max(axis=0) + JUNCTION_REACH
    for junction in junctions:
        if ((junction.points > low) & (junction.points < high)).all(axis=1).any():
            x = np.linalg.norm(middles[:, None] - junction.points, axis=2).min(axis=1)
            terms = np.maximum(terms, junction_correction(junction.k, x))
    return terms


def _crossings(lines: Sequence[SourceLine], centre: Floats) -> Floats:
    """(n, 2): where steps of different lines cross or touch on one level, near the centre."""
    steps = [np.empty((0, 7))]
    for number, line in enumerate(lines):
        near = np.linalg.norm(line.middles[:, :2] - centre, axis=1) <= JUNCTION_RADIUS + line.lengths
        near &= np.hypot(*np.diff(line.points[:, :2], axis=0).T) > 0
        steps.append(
            np.column_stack([line.points[:-1], np.diff(line.points, axis=0), np.full(len(near), number)])[near]
        )
    table = np.concatenate(steps)
    length = np.hypot(table[:, 3], table[:, 4])
    start, run = table[:, :3], table[:, 3:6] / length[:, None]
    sine = np.outer(run[:, 0], run[:, 1]) - np.outer(run[:, 1], run[:, 0])
    a, b = np.nonzero((table[:, 6, None] < table[:, 6]) & (np.abs(sine) > math.sin(_LEAST_ANGLE)))
    gap = start[b] - start[a]
    on_a, on_b = ((gap[:, 0] * run[other, 1] - gap[:, 1] * run[other, 0]) / sine[a, b] for other in (b, a))
    points, others = start[a] + on_a[:, None] * run[a], start[b] + on_b[:, None] * run[b]
    meet = np.abs(points[:, 2] - others[:, 2]) < _SAME_LEVEL
    for along, step in ((on_a, a), (on_b, b)):
        meet &= (along >= -_TOUCHING) & (along <= length[step] + _TOUCHING)
    return points[meet, :2]
