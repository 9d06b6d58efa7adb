"""Buildings and walls as the top edges that screen."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from shapely.geometry import MultiPoint

from ..arrays import Bools, Floats, Ints
from ..bands import BAND_COUNT, WAVELENGTHS
from ..scene import Building, Wall
from .box_tree import BoxTree, neighbourly_order
from .outlines import Outlines, outlines
from .ragged import expand, pick, run_starts, select, sum_by
from .segment_index import SegmentIndex

# Footprints grow by this much, so that rounding opens no slit between touching buildings.
GROWTH = 0.001
_TOUCHING = 0.03


class Obstacles:
    """Edges belong to chains (a ring or a wall), and touching chains form a block. `owner` counts walls last."""

    def __init__(self, buildings: Sequence[Building], walls: Sequence[Wall], origin: Floats) -> None:
        drawn = outlines([b.footprint for b in buildings] + [w.top for w in walls], origin)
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
        self.index = SegmentIndex(self.ax, self.ay, self.bx, self.by)
        if not self.empty:
            self._describe_chains(turn)
            self._describe_blocks()

    def top(self, edge: Ints, along: Floats) -> Floats:
        return self.az.take(edge) + along * self.rise.take(edge)

    def _describe_chains(self, turn: Floats) -> None:
        starts = self.chain_start = run_starts(self.chain)
        self.chain_count = np.diff(starts, append=len(self.chain))
        self.closed = self.drawn.closed[starts]
        self.west, self.south, self.lowest_top = (
            np.minimum.reduceat(np.minimum(a, b), starts)
            for a, b in ((self.ax, self.bx), (self.ay, self.by), (self.az, self.bz))
        )
        self.east, self.north = (
            np.maximum.reduceat(np.maximum(a, b), starts) for a, b in ((self.ax, self.bx), (self.ay, self.by))
        )
        self.diagonal = np.hypot(self.east - self.west, self.north - self.south)
        self.convex = np.where(self.closed, np.minimum.reduceat(turn, starts) > -1e-6, self.chain_count == 1)
        order = starts[neighbourly_order(self.ax[starts], self.ay[starts])]
        first_points = np.array([self.ax[order], self.ay[order]])
        self._tree, self._tree_top = BoxTree(np.zeros_like(order), first_points, first_points), self.az[order]
        # A string can only bend round a ring's outer corners, but round every point of a wall.
        outer = np.flatnonzero((turn > 0) | ~self.drawn.closed)
        wall_end = (starts + self.chain_count - 1)[~self.closed]
        chain = np.concatenate([self.chain[outer], self.chain[wall_end]])
        order = np.argsort(chain, kind="stable")
        self.corner_x = np.concatenate([self.ax[outer], self.bx[wall_end]])[order]
        self.corner_y = np.concatenate([self.ay[outer], self.by[wall_end]])[order]
        self.corner_count = np.bincount(chain, minlength=len(starts))
        self.corner_start = np.cumsum(self.corner_count) - self.corner_count

    def _describe_blocks(self) -> None:
        self.block = self._touching_groups()
        count = self.block.max() + 1
        self.touches = np.bincount(self.block)[self.block] > 1
        a, b = self.drawn.a, self.drawn.b
        area = sum_by(self.chain, a[0] * b[1] - a[1] * b[0], len(self.block)) / 2 * self.closed
        radius = np.hypot(
            a[0] - (self.west + self.east)[self.chain] / 2, a[1] - (self.south + self.north)[self.chain] / 2
        )
        # No shape is narrower than its area over its diameter.
        wide = area > WAVELENGTHS[0] * 2 * np.maximum.reduceat(radius, self.chain_start)
        self.may_be_narrow = (np.bincount(self.block, wide, count) == 0)[self.block][self.chain]
        chain, corner = expand(self.corner_start, self.corner_count)
        order = np.argsort(self.block[chain], kind="stable")
        points = np.column_stack([self.corner_x[corner], self.corner_y[corner]])[order]
        hulls = np.split(points, np.cumsum(np.bincount(self.block[chain], minlength=count))[:-1])
        for block in np.unique(self.block[self.chain[self.may_be_narrow]]):
            if len(hulls[block]) > 16:
                hull = MultiPoint(hulls[block].astype(float)).convex_hull
                hulls[block] = np.asarray(getattr(hull, "exterior", hull).coords, np.float32)
        self._hull_x, self._hull_y = np.concatenate(hulls).T.copy()
        self._hull_count = np.array([len(hull) for hull in hulls])
        self._hull_start = np.cumsum(self._hull_count) - self._hull_count

    def _touching_groups(self) -> Ints:
        """Chains touch where one crosses the other, or a small triangle round one of its points."""
        wall = ~self.drawn.closed
        x, y = np.concatenate([self.ax, self.bx[wall]]), np.concatenate([self.ay, self.by[wall]])
        angles = 0.3 + np.arange(4) * 2 * np.pi / 3
        ring = [(x + np.float32(_TOUCHING * np.cos(a)), y + np.float32(_TOUCHING * np.sin(a))) for a in angles]
        rays = [(*start, *end) for start, end in zip(ring, ring[1:])] + [(self.ax, self.ay, self.bx, self.by)]
        chain = np.concatenate([self.chain, self.chain[wall]] * 3 + [self.chain])
        found = self.index.crossings(*(np.concatenate(column) for column in zip(*rays)))
        owner = self.drawn.owner[self.chain_start]
        same_owner = np.flatnonzero(owner[1:] == owner[:-1])
        one = np.concatenate([chain[found.ray], same_owner])
        other = np.concatenate([self.chain[found.segment], same_owner + 1])
        label = np.arange(len(self.chain_start))
        while (differ := label[one] != label[other]).any():
            one, other = one[differ], other[differ]
            np.minimum.at(label, np.maximum(label[one], label[other]), np.minimum(label[one], label[other]))
            while (label != label[label]).any():
                label = label[label]
        return np.unique(label, return_inverse=True)[1]

    def stand_within(self, corners: Floats, z_apex: Floats, z_base: Floats) -> Bools:
        """Whether a chain's first point lies in each (3, 2, n) triangle, above the lower of the two elevations."""
        found = np.zeros(len(z_apex), bool)
        if self.empty:
            return found
        run = np.roll(corners, -1, axis=0) - corners
        normal = np.stack([-run[:, 1], run[:, 0]], axis=1) * np.sign(run[0, 0] * run[1, 1] - run[0, 1] * run[1, 0])
        normal /= np.sqrt((normal * normal).sum(axis=1, keepdims=True)) + 1e-12
        planes = np.concatenate([normal, -(normal * corners).sum(axis=1, keepdims=True) - _TOUCHING], axis=1)
        for triangle, item in self._tree.search(planes, np.zeros(len(found), np.intp)):
            found[triangle[self._tree_top.take(item) > np.minimum(z_apex, z_base).take(triangle)]] = True
        return found

    def first_screened_band(self, edge: Ints, east: Floats, north: Floats) -> Ints:
        """The lowest band in which the edge's block is wider than the wavelength across the unit direction.

        ISO 9613-2:1996, 7.4. BAND_COUNT stands for none.
        """
        block = self.block.take(self.chain.take(edge))
        owner, corner = expand(*pick(block, self._hull_start, self._hull_count))
        across = east.take(owner) * self._hull_y.take(corner) - north.take(owner) * self._hull_x.take(corner)
        starts = run_starts(owner)
        width = np.maximum.reduceat(across, starts) - np.minimum.reduceat(across, starts)
        return BAND_COUNT - np.searchsorted(WAVELENGTHS[::-1], width)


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
