"""The edges of buildings and walls as arrays, grouped into chains."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..common.arrays import Bools, Floats, Ints
from ..common.feedback import Feedback
from ..common.hashing import hashed
from ..common.ragged import run_starts, select
from ..geometry.box_tree import BoxTree, morton_order
from ..geometry.outlines import Outlines, outlines
from ..geometry.segment_index import Crossings, SegmentIndex
from ..scene import Building, Wall
from .wall_lines import tidy_walls

# Footprints grow by this much, so that rounding opens no slit between touching buildings.
GROWTH = 0.001
# Every tie is broken as if the receiver stood a little farther this way, so that all of its paths agree on the side.
TIE_BREAK = np.array([0.938, 0.347])


class Chains:
    """All edges, each in a chain: one ring of a footprint, or one wall. `owner` counts buildings, then walls."""

    def __init__(
        self,
        buildings: Sequence[Building],
        walls: Sequence[Wall],
        origin: Floats,
        feedback: Feedback,
        earlier: SegmentIndex | None = None,
    ) -> None:
        footprints = [building.footprint for building in buildings]
        tops, shifts = tidy_walls([wall.top for wall in walls], footprints, feedback)
        # By owner. A point that is placed by the drawn surface must count as no farther from the straightened one.
        self.shift = np.array([building.shift for building in buildings] + shifts, float)
        drawn = outlines(footprints + tops, origin, feedback)
        self.drawn = drawn = select(drawn, np.flatnonzero(np.hypot(*(drawn.b - drawn.a)[:2]) > 1e-7))
        self.roof = np.array([b.roof for b in buildings], float)
        self.base = np.array([b.base for b in buildings], float)
        self.empty = not len(drawn.owner)
        drawn.a[2, drawn.closed] = drawn.b[2, drawn.closed] = self.roof[drawn.owner[drawn.closed]]
        a, b, turn = _grown(drawn)
        self.ends = np.concatenate([b, a], axis=1).astype(np.float32)  # all edges' ends, then their starts
        (self.bx, self.by, self.bz), (self.ax, self.ay, self.az) = np.split(self.ends, 2, axis=1)
        self.rise = self.bz - self.az
        self.chain = drawn.chain
        # Unlike their numbers, the keys of edges stay when other obstacles come or go.
        self.key = hashed(0, *(100 * (end[axis] + origin[axis]) for end in (drawn.a, drawn.b) for axis in (0, 1)))
        self.index = SegmentIndex(self.ax, self.ay, self.bx, self.by, feedback, earlier)
        if not self.empty:
            self._describe_chains(turn)

    def top(self, edge: Ints, along: Floats) -> Floats:
        return self.az.take(edge) + along * self.rise.take(edge)

    def enters(self, crossings: Crossings) -> Bools:
        """Which crossings enter an obstacle: one for each passage through a ring or a wall."""
        return crossings.entering | ~self.drawn.closed.take(crossings.segment)

    def _describe_chains(self, turn: Floats) -> None:
        starts = self.chain_start = run_starts(self.chain)
        self.chain_count = np.diff(starts, append=len(self.chain))
        self.closed = self.drawn.closed[starts]
        self.chain_key = np.minimum.reduceat(self.key, starts)
        self.west, self.south, self.lowest_top = (
            np.minimum.reduceat(np.minimum(a, b), starts)
            for a, b in ((self.ax, self.bx), (self.ay, self.by), (self.az, self.bz))
        )
        self.east, self.north = (
            np.maximum.reduceat(np.maximum(a, b), starts) for a, b in ((self.ax, self.bx), (self.ay, self.by))
        )
        self.diagonal = np.hypot(self.east - self.west, self.north - self.south)
        self.convex = np.where(self.closed, np.minimum.reduceat(turn, starts) > -1e-6, self.chain_count == 1)
        order = starts[morton_order(self.ax[starts], self.ay[starts])]
        first_points = np.array([self.ax[order], self.ay[order]])
        self._tree, self._tree_top = BoxTree(np.zeros_like(order), first_points, first_points), self.az[order]
        # A lateral path can only bend round a ring's outer corners, but round every point of a wall.
        outer = np.flatnonzero((turn > 0) | ~self.drawn.closed)
        wall_end = (starts + self.chain_count - 1)[~self.closed]
        chain = np.concatenate([self.chain[outer], self.chain[wall_end]])
        order = np.argsort(chain, kind="stable")
        self.corner_x = np.concatenate([self.ax[outer], self.bx[wall_end]])[order]
        self.corner_y = np.concatenate([self.ay[outer], self.by[wall_end]])[order]
        self.corner_count = np.bincount(chain, minlength=len(starts))
        self.corner_start = np.cumsum(self.corner_count) - self.corner_count


def _grown(drawn: Outlines) -> tuple[Floats, Floats, Floats]:
    """The edges with rings moved outwards, and the sine of the left turn at each edge's start."""
    direction = (drawn.b - drawn.a)[:2]
    direction /= np.hypot(*direction)
    previous = drawn.previous()
    before = direction[:, previous]
    mitre = (direction + before) / np.maximum(1 + (direction * before).sum(axis=0), 0.2)
    a, b = drawn.a.copy(), drawn.b.copy()
    a[:2] += GROWTH * drawn.closed * np.array([mitre[1], -mitre[0]])
    b[:, previous[drawn.closed]] = a[:, drawn.closed]
    return a, b, before[0] * direction[1] - before[1] * direction[0]
