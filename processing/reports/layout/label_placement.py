"""Finding free places for labels on a map. Lengths are millimetres on paper, from the map's lower left corner."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from shapely.geometry import Polygon, box
from shapely.geometry.base import BaseGeometry
from shapely.prepared import prep

from ...acoustics.common.arrays import Bools, Floats
from ...acoustics.geometry.shapes import parts

_FRAME_GAP, _LABEL_GAP = 2.0, 0.4
_STEP = 0.8  # between the spots that stand for a line
_GAPS = np.array([1.9, 2.8, 4.5, 6.5, 9, 12, 15, 19, 24, 30, 37])  # between a feature and its label
_NEEDS_LEADER = 3.0
_TURNS = np.radians(45 + np.arange(0, 360, 15))
_DIRECTIONS = np.column_stack([np.sin(_TURNS), np.cos(_TURNS)])
_SHIFTS = np.stack(np.meshgrid(*[np.union1d(np.arange(-20, 21) * 1.2, np.arange(-6, 7) * 0.4)] * 2), axis=-1).reshape(
    -1, 2
)
# Costs, as the millimetres that a label would rather move.
_COVERED_LEADER, _LEADER_THROUGH_LABEL, _CROSSED_LEADER = 30.0, 40.0, 12.0


@dataclass(frozen=True)
class Place:
    """Where a label stands, and where its leader line ends."""

    outline: Polygon
    leader_to: tuple[float, float] | None = None


class LabelRoom:
    """The free space for labels on a map.

    No two labels overlap, and none leaves the map or covers a marker. Lines are spared where that is easy.

    QGIS drops a label silently, and keeps only texts apart, not the boxes round them.
    """

    def __init__(self, width: float, height: float) -> None:
        self.frame = box(0, 0, width, height)
        self._size = np.array([width, height])
        self._taken = np.empty((0, 4))  # centres and half sizes
        self._spots = np.empty((0, 3))  # positions and the cost of covering them
        self._leaders = np.empty((0, 2, 2))

    def block(self, centre: Floats, half: Floats) -> None:
        self._taken = np.vstack([self._taken, [*centre, *half]])

    def spare(self, lines: BaseGeometry, cost: float) -> None:
        """Mark lines that labels should not cover. `cost` is per millimetre of covered line."""
        for line in parts(lines.intersection(self.frame), "LineString"):
            corners = np.array(line.coords)
            along = np.append(0, np.hypot(*np.diff(corners, axis=0).T).cumsum())
            steps = np.arange(0, along[-1], _STEP)
            spots = [*(np.interp(steps, along, values) for values in corners.T), np.full(len(steps), cost * _STEP)]
            self._spots = np.vstack([self._spots, np.column_stack(spots)])

    def at_one_of(self, size: Floats, centres: Floats, costs: Floats) -> Place | None:
        best = self._best(size, centres, costs)
        return None if best is None else Place(self._take(centres[best], size))

    def inside(self, size: Floats, area: BaseGeometry, near: Floats) -> Place | None:
        if area.area < size.prod():
            return None
        holder, centres = prep(area), near + _SHIFTS
        best = self._best(size, centres, np.hypot(*_SHIFTS.T), lambda centre: holder.contains(_outline(centre, size)))
        return None if best is None else Place(self._take(centres[best], size))

    def beside(self, size: Floats, anchors: Floats, always_leads: bool = False) -> Place | None:
        """A free place for a label: next to one of `anchors`, or further off with a leader line."""
        gaps = _GAPS[_GAPS > _NEEDS_LEADER] if always_leads else _GAPS
        anchor, gap, turn = np.indices((len(anchors), len(gaps), len(_DIRECTIONS))).reshape(3, -1)
        starts, directions = anchors[anchor], _DIRECTIONS[turn]
        ends = starts + gaps[gap, None] * directions
        centres = ends + np.clip(3 * directions, -1, 1) * size / 2
        leads = gaps[gap] > _NEEDS_LEADER
        # Receivers surround the sources, so a label on the outer side leaves the busy middle of the map free.
        outwards = (starts - self._size / 2) / (np.hypot(*(starts - self._size / 2).T)[:, None] + 1)
        costs = (
            gaps[gap] - (directions * outwards).sum(axis=1) + np.where(leads, 2 + self._leader_costs(starts, ends), 0)
        )
        best = self._best(size, centres, costs)
        if best is None:
            return None
        if not leads[best]:
            return Place(self._take(centres[best], size))
        leader = np.array([starts[best], np.clip(starts[best], centres[best] - size / 2, centres[best] + size / 2)])
        self._leaders = np.concatenate([self._leaders, leader[None]])
        spots = np.linspace(leader[0], leader[1], int(gaps[gap[best]] / _STEP) + 2)
        self._spots = np.vstack([self._spots, np.column_stack([spots, np.full(len(spots), _COVERED_LEADER)])])
        return Place(self._take(centres[best], size), (float(leader[0, 0]), float(leader[0, 1])))

    def _best(
        self, size: Floats, centres: Floats, costs: Floats, suits: Callable[[Floats], bool] = lambda centre: True
    ) -> int | None:
        half = size / 2
        within = ((centres >= half + _FRAME_GAP) & (centres <= self._size - half - _FRAME_GAP)).all(axis=1)
        free = np.flatnonzero(within & ~self._hits(centres, half + _LABEL_GAP))
        if not len(free):
            return None
        low, high = centres[free].min(axis=0) - half, centres[free].max(axis=0) + half
        spots = self._spots[((self._spots[:, :2] > low) & (self._spots[:, :2] < high)).all(axis=1)]
        covered = _closer(centres[free], spots, half) @ spots[:, 2]
        ranked = free[np.argsort(costs[free] + covered, kind="stable")]
        return next((int(index) for index in ranked if suits(centres[index])), None)

    def _hits(self, centres: Floats, half: Floats) -> Bools:
        low, high = centres.min(axis=0) - half, centres.max(axis=0) + half
        places, halves = self._taken[:, :2], self._taken[:, 2:]
        near = ((places + halves > low) & (places - halves < high)).all(axis=1)
        return np.asarray(_closer(centres, places[near], (halves[near] + half).T).any(axis=1))

    def _leader_costs(self, starts: Floats, ends: Floats) -> Floats:
        lengths = np.hypot(*(ends - starts).T)
        # The first stretch lies in the feature's own marker.
        shares = np.linspace(np.minimum(2.6 / lengths, 1), 1, 14)
        through = self._hits((starts + shares[..., None] * (ends - starts)).reshape(-1, 2), np.zeros(2))
        one, other = (starts[:, None], ends[:, None]), (self._leaders[:, 0], self._leaders[:, 1])
        crossed = (_separates(*one, *other) & _separates(*other, *one)).sum(axis=1)
        return np.asarray(_LEADER_THROUGH_LABEL * through.reshape(shares.shape).any(axis=0) + _CROSSED_LEADER * crossed)

    def _take(self, centre: Floats, size: Floats) -> Polygon:
        self.block(centre, size / 2)
        return _outline(centre, size)


def _outline(centre: Floats, size: Floats) -> Polygon:
    return box(*(centre - size / 2), *(centre + size / 2))


def _closer(points: Floats, others: Floats, reach: Floats) -> Bools:
    """(points, others): nearer than `reach` along both axes."""
    across, up = (np.abs(points[:, None, axis] - others[:, axis]) < reach[axis] for axis in (0, 1))
    return np.asarray(across & up)


def _separates(start: Floats, end: Floats, one: Floats, other: Floats) -> Bools:
    """Whether `one` and `other` lie on different sides of the line."""
    normal = (end - start)[..., ::-1] * (1, -1)
    return np.asarray(((one - start) * normal).sum(axis=-1) * ((other - start) * normal).sum(axis=-1) < 0)
