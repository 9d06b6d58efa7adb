"""Candidate lines cut into segments. A design gives each segment's height as a whole number of steps."""

from __future__ import annotations

import itertools
import math
from collections.abc import Sequence
from functools import cached_property

import numpy as np
from shapely.geometry import LineString

from ...common.arrays import Floats, Ints

_TOUCHING = 0.05  # m between the ends of neighbours
_CORNER = math.cos(math.radians(30))


def cut(line: LineString, length: float) -> list[LineString]:
    """Return a line in pieces of at most `length`, which are equal between its corners."""
    points = np.asarray(line.coords)[:, :2]
    points = points[np.append(True, np.diff(points, axis=0).any(axis=1))]
    runs = np.diff(points, axis=0)
    lengths = np.hypot(*runs.T)
    along, direction = np.append(0, np.cumsum(lengths)), runs / lengths[:, None]
    corners = [0.0]
    for at in along[1:-1][(direction[1:] * direction[:-1]).sum(axis=1) < _CORNER]:
        if min(at - corners[-1], along[-1] - at) >= length / 4:
            corners.append(at)
    pieces = []
    for first, last in zip(corners, [*corners[1:], along[-1]]):
        ends = np.linspace(first, last, max(math.ceil((last - first) / length - 1e-6), 1) + 1)
        for start, end in zip(ends, ends[1:]):
            at = [start, *along[(along > start + 1e-6) & (along < end - 1e-6)], end]
            pieces.append(LineString(np.column_stack([np.interp(at, along, column) for column in points.T])))
    return pieces


class Segments:
    """The segments of all candidates, each line's in their order along it."""

    def __init__(
        self,
        shapes: Sequence[LineString],
        line: Sequence[int],
        highest: Sequence[float],
        step: float,
        largest_step: float | None = None,
        prices: Sequence[float] | None = None,
    ) -> None:
        """`line` numbers each segment's candidate line. `highest` and the steps are metres, and `prices` per m²."""
        self.shapes, self.line, self.step = shapes, np.array(line, np.intp), step
        self.length = np.array([shape.length for shape in shapes], float)
        self.most = np.floor(np.array(highest, float) / step + 1e-9).astype(np.intp)
        self.price = np.ones(len(shapes)) if prices is None else np.array(prices, float)
        self.ends = np.array([[shape.coords[0], shape.coords[-1]] for shape in shapes]).reshape(-1, 2, 2)
        self._largest_step = None if largest_step is None else math.floor(largest_step / step + 1e-9)
        self.none = np.zeros(len(shapes), np.intp)
        self.full = self.lowered(self.most)

    def __len__(self) -> int:
        return len(self.shapes)

    def heights(self, design: Ints) -> Floats:
        return np.round(design * self.step, 6)

    def area(self, design: Ints) -> float:
        return float(design @ self.length * self.step)

    def cost(self, design: Ints) -> float:
        return float(design @ (self.length * self.price) * self.step)

    @cached_property
    def _neighbours(self) -> tuple[Ints, Ints]:
        """The pairs whose ends touch, in both orders; also those of different lines."""
        ends = self.ends.reshape(-1, 2) @ [1, 1j]
        one, other = (each // 2 for each in np.nonzero(np.abs(ends[:, None] - ends) <= _TOUCHING))
        return one[one != other], other[one != other]

    def lowered(self, design: Ints) -> Ints:
        """Return the highest design up to this one that keeps the largest step. No wall counts as 0 m."""
        while self._largest_step is not None:
            (one, other), before, design = self._neighbours, design, design.copy()
            np.minimum.at(design, one, before[other] + self._largest_step)
            if (design == before).all():
                break
        return design

    def raised(self, design: Ints) -> Ints:
        """Return the lowest design from this one up that keeps the largest step, within the greatest heights."""
        return -self.lowered(-np.minimum(design, self.full))

    def all_designs(self, most: int) -> list[Ints] | None:
        """Return every design, the cheapest first; None if there may be more than `most`."""
        if math.prod((self.full + 1).tolist()) > most:
            return None
        designs = (np.array(each, np.intp) for each in itertools.product(*map(range, self.full + 1)))
        return sorted((each for each in designs if (self.lowered(each) == each).all()), key=self.cost)
