"""A short cut to the lateral paths from one point to many, among obstacles that are taller than both ends.

There the tilt of the plane does not matter. A path is then the path from the source to its last corner, plus one
free leg. So the paths to corners are found once for all receivers, in the same way, and a receiver only tests its
last leg. Paths that meet a low obstacle or a yard are left to the general search.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...common.arrays import Bools, Floats, Ints
from ...common.ragged import best_of_runs, expand, join, pick, renumbered, run_starts, running_total, select
from ...obstacles.edges import Obstacles
from .corners import Planes
from .hull import Points

_UNUSED, _OPEN, _FREE, _GIVEN_UP, _TOO_FAR = range(5)
_MOST_NODES = 1_000_000
_ASIDE, _SHORT_OF_END = np.float32(0.002), np.float32(0.01)


def shared_hulls(
    obstacles: Obstacles, planes: Planes, hull: Ints, edge: Ints, reach: Floats, origin: Ints
) -> tuple[Points, Bools, Bools]:
    """The corners of the paths found, which paths exceed their `reach`, and which are left over.

    Each `hull` enters a tall obstacle at its `edge`.
    """
    step = max(1, _MOST_NODES // (2 * len(obstacles.blocks.corner_x)))
    batch, origin = np.divmod(renumbered(origin, origin.max() + 1)[1], step)
    state, found = np.empty(len(origin), np.int8), []
    for number in range(batch.max() + 1):
        own = batch == number
        member, first = np.flatnonzero(own), np.flatnonzero(own.take(hull))
        search = _Search(obstacles, select(planes, member), *pick(member, reach, origin))
        search.run((running_total(own) - 1).take(hull.take(first)), edge.take(first))
        corners = search.corners()
        found.append(replace(corners, hull=member.take(corners.hull)))
        state[member] = search.state[: len(member)]
    return join(found), state == _TOO_FAR, (state != _FREE) & (state != _TOO_FAR)


class _Search:
    """A node is a path from a source to a target: first the receivers, then one per source, side and corner."""

    def __init__(self, obstacles: Obstacles, planes: Planes, reach: Floats, origin: Ints) -> None:
        self.obstacles, self.blocks, self.planes = obstacles, obstacles.blocks, planes
        self.reach = reach
        self.count, corners = len(origin), len(self.blocks.corner_x)
        size = self.count + 2 * corners * (origin.max() + 1)
        self.state = np.zeros(size, np.int8)
        self.source_x, self.source_y, self.x, self.y, self.side, self.lowest_top = np.empty((6, size), np.float32)
        # A node's last corner is -1 while it runs straight. The node of corner c is `family` + c.
        self.last, self.family, self.block = np.empty((3, size), np.intp)
        self.last_x, self.last_y = np.empty((2, size), np.float32)
        family = self.count + (2 * origin + (planes.side < 0)) * corners
        target = planes.to_plan(planes.dp, np.zeros_like(planes.dp))
        self._open(slice(self.count), planes.x, planes.y, planes.side, family, *target, -1)

    def _open(
        self,
        node: Ints | slice,
        x: Floats,
        y: Floats,
        side: Floats,
        family: Ints,
        to_x: Floats,
        to_y: Floats,
        block: Ints | int,
    ) -> None:
        self.source_x[node] = self.last_x[node] = x
        self.source_y[node] = self.last_y[node] = y
        self.side[node], self.family[node], self.x[node], self.y[node], self.block[node] = (
            side,
            family,
            to_x,
            to_y,
            block,
        )
        self.state[node], self.last[node], self.lowest_top[node] = _OPEN, -1, np.inf

    def run(self, node: Ints, edge: Ints) -> None:
        """Find all paths from the blockers. A node builds only on finished ones, so the order does not matter."""
        tested, waiting = np.arange(self.count), node[:0]
        while len(tested):
            last = self.last.take(tested)
            bent = self._bend(node, edge)
            unchanged = (self.state.take(tested) == _OPEN) & (self.last.take(tested) == last)
            waiting, moved = self._settle(np.concatenate([waiting, tested[unchanged]]))
            changed = self._check(np.concatenate([bent, moved]))
            while not len(changed) and len(waiting):
                before = len(waiting)
                waiting, moved = self._settle(waiting)
                changed = self._check(moved)
                if len(waiting) == before:
                    break
            tested = np.concatenate([changed, self._open_last_corners(changed)])
            node, edge = self._cuts(tested)

    def _cuts(self, node: Ints) -> tuple[Ints, Ints]:
        """Where the last legs enter obstacles."""
        x0, y0, x1, y1, side = pick(node, self.last_x, self.last_y, self.x, self.y, self.side)
        length = np.sqrt((x1 - x0) ** 2 + (y1 - y0) ** 2) + np.float32(1e-9)
        east, north = (x1 - x0) / length, (y1 - y0) / length
        out_x, out_y, corner = -north * side * _ASIDE, east * side * _ASIDE, node >= self.count
        end_x, end_y = x1 + corner * (out_x - east * _SHORT_OF_END), y1 + corner * (out_y - north * _SHORT_OF_END)
        cuts = self.obstacles.index.crossings(x0 + out_x, y0 + out_y, end_x, end_y)
        once = np.flatnonzero(self.obstacles.enters(cuts))
        return node.take(cuts.ray.take(once)), cuts.segment.take(once)

    def _bend(self, node: Ints, edge: Ints) -> Ints:
        """Swing the last legs round the blocks that they cut; returns the nodes that moved."""
        blocks = self.blocks
        block = blocks.of_edge.take(edge)
        if len(starts := run_starts(node)):
            top, own = np.minimum.reduceat(blocks.lowest_top.take(block), starts), node.take(starts)
            self.lowest_top[own] = np.minimum(self.lowest_top.take(own), top)
        concave = np.flatnonzero(~blocks.convex.take(block))
        self._give_up_in_yards(*pick(concave, node, block))
        hit, corner = expand(*pick(block, blocks.corner_start, blocks.corner_count))
        x, y, last_x, last_y, side = pick(node, self.x, self.y, self.last_x, self.last_y, self.side)
        back_x, back_y = (last_x - x).take(hit), (last_y - y).take(hit)
        to_x, to_y = blocks.corner_x.take(corner) - x.take(hit), blocks.corner_y.take(corner) - y.take(hit)
        out = (to_x * back_y - to_y * back_x) * side.take(hit)
        outside = np.flatnonzero(out > 0)
        out, ahead, hit, corner = pick(outside, out, to_x * back_x + to_y * back_y, hit, corner)
        node = node.take(hit)
        node, corner = pick(best_of_runs(np.arctan2(out, ahead), run_starts(node)), node, corner)
        node, corner = pick(np.flatnonzero(self.state.take(node) == _OPEN), node, corner)
        self._turn_at(node, corner)
        return node

    def _give_up_in_yards(self, node: Ints, block: Ints) -> None:
        west, east, south, north = pick(block, self.blocks.west, self.blocks.east, self.blocks.south, self.blocks.north)
        source, target = (
            (x >= west) & (x <= east) & (y >= south) & (y <= north)
            for x, y in (pick(node, self.source_x, self.source_y), pick(node, self.x, self.y))
        )
        # A bent wall has no inside, so a path could reach its corner from the wrong face.
        yard = source | (target & (block != self.block.take(node))) | self.blocks.has_wall.take(block)
        self.state[node[yard]] = _GIVEN_UP

    def _turn_at(self, node: Ints, corner: Ints) -> None:
        self.last[node] = corner
        self.last_x[node], self.last_y[node] = pick(corner, self.blocks.corner_x, self.blocks.corner_y)

    def _settle(self, node: Ints) -> tuple[Ints, Ints]:
        """Finish nodes with a free last leg. Returns those that wait for their corner's path, and those that moved."""
        straight = self.last.take(node) < 0
        self.state[node[straight]] = _FREE
        node = node[~straight]
        before = self.family.take(node) + self.last.take(node)
        state = self.state.take(before)
        self.state[node[state == _GIVEN_UP]] = _GIVEN_UP
        ready, before = pick(np.flatnonzero(state == _FREE), node, before)
        self.lowest_top[ready] = np.minimum(self.lowest_top.take(ready), self.lowest_top.take(before))
        dented = self._dented(ready, before)
        self.state[ready[~dented]] = _FREE
        moved = ready = ready[dented]
        before = before[dented]
        while len(ready):
            self._turn_at(ready, self.last.take(before))
            before = self.family.take(ready) + self.last.take(ready)
            ready, before = pick(np.flatnonzero(self._dented(ready, before)), ready, before)
        return node[state == _OPEN], moved

    def _dented(self, node: Ints, before: Ints) -> Bools:
        """Whether the corner before the last one lies outside the last leg's line."""
        x, y, last_x, last_y = pick(node, self.x, self.y, self.last_x, self.last_y)
        out = (self.last_x.take(before) - x) * (last_y - y) - (self.last_y.take(before) - y) * (last_x - x)
        return (out * self.side.take(node) > 0) & (self.last.take(before) >= 0)

    def _check(self, node: Ints) -> Ints:
        """The nodes to go on with, among those that have a new last corner."""
        x, y = pick(node, self.source_x, self.source_y)
        out = (self.x.take(node) - x) * (self.last_y.take(node) - y) - (self.y.take(node) - y) * (
            self.last_x.take(node) - x
        )
        self.state[node[out * self.side.take(node) <= 0]] = _GIVEN_UP
        hull = node[node < self.count]
        u, h = self.planes.from_plan(hull, *pick(hull, self.last_x, self.last_y))
        self._judge(hull, u, h)
        return node[self.state.take(node) == _OPEN]

    def _judge(self, hull: Ints, u: Floats, h: Floats) -> None:
        """Stop the receivers' paths whose corner (u, h) is too far out, or whose plane tops an obstacle."""
        z, slope, dp = pick(hull, self.planes.z, self.planes.slope, self.planes.dp)
        highest = z + np.maximum(np.maximum(slope * u, slope * dp), 0)
        self.state[hull[h > self.reach.take(hull)]] = _TOO_FAR
        self.state[hull[(highest >= self.lowest_top.take(hull)) | (h <= 0)]] = _GIVEN_UP

    def _open_last_corners(self, node: Ints) -> Ints:
        wanted = self.family.take(node) + self.last.take(node)
        node, wanted = pick(np.flatnonzero(self.state.take(wanted) == _UNUSED), node, wanted)
        self.last[wanted] = node
        node, wanted = pick(np.flatnonzero(self.last.take(wanted) == node), node, wanted)
        start = pick(node, self.source_x, self.source_y, self.side, self.family, self.last_x, self.last_y)
        self._open(wanted, *start, self.blocks.of_corner.take(self.last.take(node)))  # type: ignore[call-arg]
        return wanted

    def corners(self) -> Points:
        """The corners, in order, of the receivers' paths that are free and within reach."""
        self.state[: self.count][self.last[: self.count] < 0] = _GIVEN_UP
        node = hull = np.flatnonzero(self.state[: self.count] == _FREE)
        steps, counts = [], np.zeros(self.count, np.intp)
        while len(node):
            steps.append((hull, *pick(node, self.last_x, self.last_y)))
            counts[hull] = len(steps)
            node = self.family.take(node) + self.last.take(node)
            node, hull = pick(np.flatnonzero(self.last.take(node) >= 0), node, hull)
        hull, _ = expand(0, counts)
        (x, y), ends = np.empty((2, len(hull)), np.float32), np.cumsum(counts) - 1
        for number, (own, own_x, own_y) in enumerate(steps):
            place = ends.take(own) - number
            x[place], y[place] = own_x, own_y
        u, h = self.planes.from_plan(hull, x, y)
        self._judge(hull, u, h)
        return select(Points(hull, u, h, np.zeros(len(u), np.int8)), np.flatnonzero(self.state.take(hull) == _FREE))
