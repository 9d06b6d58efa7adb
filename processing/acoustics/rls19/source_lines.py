"""The source lines of a road: one for each direction, in short steps that each have their own corrections."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from shapely.geometry import LineString

from ..common.arrays import Bools, Floats
from ..common.ragged import expand
from ..terrain.surface import Terrain

STEP = 2.0  # m
LANE_WIDTH = 3.5
_GRADIENT_BASE = 20.0  # m over which a gradient is measured; over less, the noise of a terrain model would count
_LONGEST_MITRE = 2.0  # in offsets; keeps the line near the road at a hairpin
_ON_THE_GROUND = 0.02  # m


class CrossSection(NamedTuple):
    """The lanes of all directions together. The drawn line is the middle of their whole width."""

    lanes: int = 2
    one_way: bool = False
    lane_width: float = LANE_WIDTH
    median: float = 0.0

    def offset(self) -> float:
        """How far a direction's source line lies to the right of the drawn line (RLS-19).

        That is the middle of the outer lane with 1 or 2 lanes in the direction, between the two outer lanes with
        3 or 4, and the middle of the second lane with more.
        """
        own = self.lanes if self.one_way else math.ceil(self.lanes / 2)
        from_edge = 0.5 if own <= 2 else 1.0 if own <= 4 else 1.5
        return (self.lanes / 2 - from_edge) * self.lane_width + (0.0 if self.one_way else self.median / 2)


@dataclass(frozen=True, eq=False)
class SourceLine:
    """A line on the road's surface in the direction of travel, as n steps between n + 1 points."""

    points: Floats  # (n + 1, 3)
    corner: Bools  # (n + 1,), the points that give the line its shape
    gradient: Floats  # (n,), per cent, uphill positive
    forward: bool = True  # it runs as the road is drawn

    @property
    def middles(self) -> Floats:
        """(n, 3), the middle of each step."""
        return (self.points[:-1] + self.points[1:]) / 2

    @property
    def lengths(self) -> Floats:
        """(n,), the length of each step along the slope."""
        return np.linalg.norm(np.diff(self.points, axis=0), axis=1)

    def level_where(self, unknown: Bools) -> SourceLine:
        """The line without those gradients that were measured at any of the points marked `unknown`."""
        along = stations(self.points)
        passed = np.append(0, np.cumsum(unknown))
        first, end = (np.searchsorted(along, along[:-1] + reach) for reach in (-_GRADIENT_BASE, _GRADIENT_BASE + STEP))
        return replace(self, gradient=np.where(passed[end] > passed[first], 0.0, self.gradient))

    def stretch(self, first: int = 0, end: int | None = None) -> Floats:
        """The vertices of the steps from `first` to before `end`."""
        steps = slice(first, None if end is None else end + 1)
        kept = self.corner[steps].copy()
        kept[[0, -1]] = True
        return self.points[steps][kept]


def axis_of(line: LineString, terrain: Terrain, step: float = STEP) -> SourceLine:
    """The drawn line in steps of at most `step`: at its own Z, or else on the terrain."""
    corners = np.asarray(line.coords)
    corners = corners[np.append(True, np.hypot(*np.diff(corners[:, :2], axis=0).T) > 1e-6)]
    counts = np.ceil(np.hypot(*np.diff(corners[:, :2], axis=0).T) / step - 1e-6).clip(1).astype(int)
    segment, number = expand(0, counts)
    share = (number / counts[segment])[:, None]
    points = np.vstack([corners[segment] * (1 - share) + corners[segment + 1] * share, corners[-1:]])
    if not line.has_z:
        points = np.column_stack([points, terrain.elevation(*points.T)])
    return SourceLine(points, np.append(number == 0, True), _gradients(points))


def spanning(line: LineString, terrain: Terrain) -> LineString:
    """A bridge with Z: it climbs evenly from the ground at its start to the ground at its end."""
    corners = np.asarray(line.coords)[:, :2]
    along = stations(corners)
    return LineString(
        np.column_stack([corners, np.interp(along, along[[0, -1]], terrain.elevation(*corners[[0, -1]].T))])
    )


def source_lines(axis: SourceLine, section: CrossSection, terrain: Terrain, on_terrain: bool) -> list[SourceLine]:
    """The line of each direction, for traffic that keeps to the right. None of them dips under the terrain."""
    lines = []
    for sign in (1,) if section.one_way else (1, -1):
        points, corner = axis.points[::sign], axis.corner[::sign]
        plan = points[:, :2] + section.offset() * _to_the_right(points[:, :2], corner)
        ground = terrain.elevation(*plan.T)
        z = ground if on_terrain else np.maximum(points[:, 2], ground)
        if not on_terrain:
            corner = corner | (np.convolve(z - points[:, 2] > _ON_THE_GROUND, np.ones(3))[1:-1] > 0)
        lines.append(SourceLine(np.column_stack([plan, z]), corner, sign * axis.gradient[::sign], sign == 1))
    return lines


def stations(points: Floats) -> Floats:
    """The distance of each point from the first, along the line in plan."""
    return np.append(0, np.cumsum(np.hypot(*np.diff(points[:, :2], axis=0).T)))


def even_stretches(*values: Floats) -> list[tuple[int, int]]:
    """The first step and the end of each stretch along which none of the values changes."""
    starts = np.flatnonzero(np.append(True, (np.diff(np.array(values), axis=1) != 0).any(axis=0))).tolist()
    return list(zip(starts, [*starts[1:], len(values[0])]))


def _gradients(points: Floats) -> Floats:
    along = stations(points)
    base = min(_GRADIENT_BASE, along[-1])
    start = np.clip((along[:-1] + along[1:] - base) / 2, 0, along[-1] - base)
    rise = np.interp(start + base, along, points[:, 2]) - np.interp(start, along, points[:, 2])
    return np.round(100 * rise / base, 4)


def _to_the_right(points: Floats, corner: Bools) -> Floats:
    """For each point, the shift that moves the whole line one metre to its right."""
    run = np.diff(points[corner], axis=0)
    normals = np.column_stack([run[:, 1], -run[:, 0]]) / np.hypot(*run.T)[:, None]
    ends = (normals[-1:], normals[:1]) if (points[0] == points[-1]).all() else (normals[:1], normals[-1:])
    before, after = np.vstack([ends[0], normals]), np.vstack([normals, ends[1]])
    mitres = (before + after) / np.maximum(1 + (before * after).sum(axis=1), 2 / _LONGEST_MITRE**2)[:, None]
    return np.column_stack([np.interp(np.arange(len(points)), np.flatnonzero(corner), each) for each in mitres.T])
