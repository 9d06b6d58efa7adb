"""Finding the reflecting walls and closed house fronts beside a source line, for the correction D_refl."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..common.arrays import Floats
from ..common.feedback import NO_FEEDBACK, Feedback
from ..geometry.segment_index import SegmentIndex
from ..geometry.shapes import rings
from ..scene import Building, Wall
from .emission import WIDEST_STREET, multiple_reflection_correction
from .source_lines import STEP, SourceLine

_PARALLEL = math.sin(math.radians(5.001))
_MOST_GAPS = 0.3  # the share of a closed front
_SHORTEST_FRONT = 20.0  # m; a single house is no closed front
_ONE_FRONT = 5.0  # m by which neighbours in one front may be set back
_LOWEST = 0.999  # m above the road; the RLS-19 lets nothing under 1 m reflect
_MOST_ABSORPTION = 0.37  # a loss of 2 dB, between the reflecting and the absorbing walls of the RLS-19
_BEYOND = 20  # steps searched past each end, since a front does not end where a road's feature does


class Fronts:
    """The faces of buildings and walls, prepared for looking at them from the road."""

    def __init__(self, buildings: Sequence[Building], walls: Sequence[Wall], feedback: Feedback = NO_FEEDBACK) -> None:
        outlines = [(np.asarray(wall.top.coords), (_reflects(wall), _reflects(wall.from_left))) for wall in walls]
        for building in buildings:
            feedback.check()
            tops = (
                np.column_stack([ring[:, :2], np.full(len(ring), building.roof)]) for ring in rings(building.footprint)
            )
            outlines += [(top, (_reflects(building),) * 2) for top in tops]
        edges = [
            np.column_stack([top[:-1], top[1:], np.full((len(top) - 1, 2), reflects)]) for top, reflects in outlines
        ]
        table = np.concatenate([np.empty((0, 8)), *edges])
        table = table[(table[:, :2] != table[:, 3:5]).any(axis=1)]
        self._origin = table[0, :2].round() if len(table) else np.zeros(2)
        self._start, self._run, self._reflects = table[:, :3], table[:, 3:6] - table[:, :3], table[:, 6:] > 0
        (ax, ay), (bx, by) = (table[:, :2] - self._origin).T, (table[:, 3:5] - self._origin).T
        self._index = SegmentIndex(ax, ay, bx, by, feedback)

    def terms(self, line: SourceLine) -> Floats:
        """D_refl for each step of the line; 0 where it does not run between two fronts."""
        middles, run = line.middles, np.diff(line.points[:, :2], axis=0)
        if self._index.empty:
            return np.zeros(len(middles))
        lengths = np.hypot(*run.T)
        ahead = run / np.maximum(lengths, 1e-9)[:, None]
        reach = STEP * (np.arange(_BEYOND) + 0.5)[:, None]
        before = line.points[0] - reach[::-1] * np.append(ahead[0], 0)
        after = line.points[-1] + reach * np.append(ahead[-1], 0)
        points, lengths = np.vstack([before, middles, after]), np.pad(lengths, _BEYOND, constant_values=STEP)
        ahead = np.pad(ahead, ((_BEYOND, _BEYOND), (0, 0)), "edge")
        left, right = (_closed(*self._faces(points, ahead, side), lengths) for side in (-1, 1))
        terms = multiple_reflection_correction(np.minimum(left[1], right[1]), left[0] + right[0])
        return terms[_BEYOND:-_BEYOND]

    def _faces(self, points: Floats, ahead: Floats, side: int) -> tuple[Floats, Floats]:
        """The distance and height of the nearest face on one side; inf and 0 unless it is parallel and reflects."""
        start = points[:, :2] - self._origin
        end = start + side * WIDEST_STREET * np.column_stack([ahead[:, 1], -ahead[:, 0]])
        found = self._index.crossings(*start.T.astype(np.float32), *end.T.astype(np.float32))
        above = self._start[found.segment, 2] + found.along * self._run[found.segment, 2] - points[found.ray, 2]
        hits = np.flatnonzero(above >= _LOWEST)
        hits = hits[np.argsort(found.t[hits], kind="stable")]
        ray, first = np.unique(found.ray[hits], return_index=True)
        hits = hits[first]
        run = self._run[found.segment[hits], :2]
        sine = (run[:, 0] * ahead[ray, 1] - run[:, 1] * ahead[ray, 0]) / np.hypot(*run.T)
        # A face on the right that runs as the road does shows it its left side.
        shows_left = side * (run * ahead[ray]).sum(axis=1) > 0
        counts = self._reflects[found.segment[hits], shows_left.astype(int)] & (np.abs(sine) <= _PARALLEL)
        distance, height = np.full(len(points), np.inf), np.zeros(len(points))
        distance[ray[counts]], height[ray[counts]] = WIDEST_STREET * found.t[hits[counts]], above[hits[counts]]
        return distance, height


def _reflects(obstacle: Building | Wall) -> bool:
    if obstacle.facing:
        return obstacle.facing in ("facade", "reflecting")
    return bool(np.mean(obstacle.absorption) <= _MOST_ABSORPTION)


def _closed(distance: Floats, height: Floats, lengths: Floats) -> tuple[Floats, Floats]:
    """The distance and height of the nearest closed front at each step, carried across its gaps; else inf and 0."""
    along = np.append(0, np.cumsum(lengths))
    nearest, tops = np.full(len(distance), np.inf), np.zeros(len(distance))
    for front in _fronts(distance, along):
        first, end = front[0][0], front[-1][1]
        if along[end] - along[first] >= _SHORTEST_FRONT - STEP:
            built, steps = np.concatenate([np.arange(*face) for face in front]), np.arange(first, end)
            away, top = (np.interp(steps, built, values[built]) for values in (distance, height))
            nearer = away < nearest[steps]
            nearest[steps[nearer]], tops[steps[nearer]] = away[nearer], top[nearer]
    return nearest, tops


def _fronts(distance: Floats, along: Floats) -> list[list[tuple[int, int]]]:
    """Rows of faces, each face as its first step and its end, in which every gap is small beside its neighbours."""
    seen = np.isfinite(distance)
    jumps = np.abs(np.diff(np.where(seen, distance, -2 * _ONE_FRONT))) > _ONE_FRONT
    bounds = [0, *(np.flatnonzero(jumps) + 1).tolist(), len(distance)]
    fronts: list[list[tuple[int, int]]] = []
    for first, end in ((first, end) for first, end in zip(bounds, bounds[1:]) if seen[first]):
        for front in reversed(fronts):
            start, last = front[-1]
            gap, built = along[first] - along[last], (along[last] - along[start] + along[end] - along[first]) / 2
            # A cross street ends a front, however long the blocks are.
            narrow = gap < _MOST_GAPS * (gap + built) and gap < _SHORTEST_FRONT
            if narrow and abs(distance[first] - distance[last - 1]) <= _ONE_FRONT:
                front.append((first, end))
                break
        else:
            fronts.append([(first, end)])
    return fronts
