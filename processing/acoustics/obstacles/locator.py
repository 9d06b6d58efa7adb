"""Points among buildings: on which footprint they lie, and which façade they touch."""

from __future__ import annotations

import numpy as np

from ..common.arrays import Bools, Floats, Ints, clipped
from ..common.ragged import batches, best_of_runs, expand, pick, run_starts, sum_by
from .chains import GROWTH, TIE_BREAK
from .edges import Obstacles

ON_FACADE = 0.1  # a source this near a façade sits on it
RECEIVER_ON_FACADE = 0.02
_STAND_OFF = 0.05
_ON_WALL, _OFF_WALL = 0.008, 0.03
_LEEWAY = 0.003  # more than `Volumes` allows, so that no point which it lets pass is left in a building
_FAN = np.exp(2j * np.pi * (np.arange(72) + 0.5) / 72)
_TESTS_AT_ONCE = 200_000


class Locator:
    """Finds the building, the roof and the façade at points."""

    def __init__(self, obstacles: Obstacles) -> None:
        drawn, self._obstacles = obstacles.drawn, obstacles
        count = int(drawn.closed.sum())
        self.empty = not count
        if self.empty:
            return
        (self.ax, self.ay, self.top), (self.bx, self.by, _) = drawn.a[:, :count], drawn.b[:, :count]
        self.grown = [column.astype(float) for column in (obstacles.ax, obstacles.ay, obstacles.bx, obstacles.by)]
        self.first_edge = run_starts(drawn.owner[:count])
        self.building = drawn.owner[self.first_edge]
        self.roof = obstacles.roof
        self.edge_count = np.diff(self.first_edge, append=count)
        self.leeway = _LEEWAY + obstacles.shift[drawn.owner[:count]]
        margin = ON_FACADE + self.leeway[self.first_edge]
        self.low = np.minimum.reduceat(drawn.a[:2, :count], self.first_edge, axis=1) - margin
        self.high = np.maximum.reduceat(drawn.a[:2, :count], self.first_edge, axis=1) + margin
        self.corner = self.low.min(axis=1, keepdims=True)
        self.cell = max(16.0, float((self.high - self.corner).max()) / 1000)
        first, last = (((side - self.corner) // self.cell).astype(int) for side in (self.low, self.high))
        self.shape = last.max(axis=1) + 1
        owner, column = expand(first[0], last[0] - first[0] + 1)
        member, key = expand(column * self.shape[1] + first[1, owner], (last[1] - first[1] + 1)[owner])
        self.entries = owner[member][np.argsort(key, kind="stable")]
        self.counts = np.bincount(key, minlength=self.shape.prod())
        self.starts = np.cumsum(self.counts) - self.counts

    def _nearby(self, x: Floats, y: Floats) -> list[tuple[Ints, Ints]]:
        """Batches of (point, footprint) where the point lies in the footprint's box, sorted by point."""
        if self.empty:
            return []
        column = clipped((x - self.corner[0]) / self.cell, 0, self.shape[0] - 1).astype(np.intp)
        row = clipped((y - self.corner[1]) / self.cell, 0, self.shape[1] - 1).astype(np.intp)
        point, entry = expand(*pick(column * self.shape[1] + row, self.starts, self.counts))
        footprint, at = self.entries.take(entry), np.array(pick(point, x, y))
        low, high = pick(footprint, self.low, self.high)
        point, footprint = pick(np.flatnonzero(((at >= low) & (at <= high)).all(axis=0)), point, footprint)
        return [(point[part], footprint[part]) for part in batches(self.edge_count.take(footprint), _TESTS_AT_ONCE)]

    def building_at(self, x: Floats, y: Floats) -> Ints:
        """The building on whose footprint each point lies, or -1."""
        found = np.full(len(x), -1)
        for point, footprint in self._nearby(x, y):
            pair, edge = expand(*pick(footprint, self.first_edge, self.edge_count))
            px, py = pick(point.take(pair), x, y)
            ax, ay, bx, by = pick(edge, *self.grown)
            crosses = ((ay > py) != (by > py)) & (((bx - ax) * (py - ay) > (by - ay) * (px - ax)) == (by > ay))
            inside = np.flatnonzero(sum_by(pair, crosses, len(point)) % 2)
            found[point.take(inside)] = self.building.take(footprint.take(inside))
        return found

    def roof_at(self, x: Floats, y: Floats) -> Floats:
        """The roof's elevation over each point; -inf in the open."""
        if self.empty:
            return np.full(len(x), -np.inf)
        return np.append(self.roof, -np.inf).take(self.building_at(x, y))

    def off_facades(self, x: Floats, y: Floats, z: Floats, reach: float = ON_FACADE) -> tuple[Floats, Floats]:
        """The points, with those within `reach` of a façade, on either side of it, set just in front of it."""
        moved_x, moved_y = np.array(x, float), np.array(y, float)
        for point, footprint in self._nearby(x, y):
            pair, edge = expand(*pick(footprint, self.first_edge, self.edge_count))
            point = point.take(pair)
            px, py, pz = pick(point, x, y, z)
            ax, ay, bx, by, top = pick(edge, self.ax, self.ay, self.bx, self.by, self.top)
            length = np.sqrt((bx - ax) ** 2 + (by - ay) ** 2)
            ex, ey = (bx - ax) / length, (by - ay) / length
            along = clipped((px - ax) * ex + (py - ay) * ey, 0, length)
            foot_x, foot_y = ax + along * ex, ay + along * ey
            gap = np.sqrt((px - foot_x) ** 2 + (py - foot_y) ** 2)
            close = np.flatnonzero((gap <= reach + self.leeway.take(edge)) & (pz < top - GROWTH))
            if not len(close):
                continue
            point, gap, pz, foot_x, foot_y, ex, ey = pick(close, point, gap, pz, foot_x, foot_y, ex, ey)
            inside = self.roof_at(*pick(point, x, y)) > pz
            out_x, out_y = foot_x + _STAND_OFF * ey, foot_y - _STAND_OFF * ex
            open_air = self.roof_at(out_x, out_y) <= pz
            stuck = np.flatnonzero(inside & ~open_air)
            if len(stuck):
                stuck = stuck[~np.isin(point.take(stuck), point[open_air])]
                out_x[stuck], out_y[stuck], open_air[stuck] = self._out_of_corners(
                    *pick(stuck, foot_x + 1j * foot_y, ex + 1j * ey, pz)
                )
            moves = np.flatnonzero(open_air & (inside | (gap < _STAND_OFF)))
            point, gap, out_x, out_y = pick(moves, point, gap, out_x, out_y)
            nearest = best_of_runs(1 - gap, run_starts(point))
            moved_x[point.take(nearest)], moved_y[point.take(nearest)] = pick(nearest, out_x, out_y)
        return moved_x, moved_y

    def off_walls(self, x: Floats, y: Floats, z: Floats) -> tuple[Floats, Floats]:
        """The points, with those on a wall and below its top set 3 cm to one side, where it screens them."""
        obstacles, moved = self._obstacles, np.array([x, y], float)
        if obstacles.drawn.closed.all():
            return x, y
        steepest = np.zeros(len(x))
        for way in (TIE_BREAK, TIE_BREAK[::-1] * (-1, 1)):
            start, end = ((np.array([x, y]) + sign * _ON_WALL * way[:, None]).astype(np.float32) for sign in (-1, 1))
            found = obstacles.index.crossings(*start, *end)
            point, edge = found.ray, found.segment
            run = (obstacles.drawn.b[:2, edge] - obstacles.drawn.a[:2, edge]).T
            sine = np.abs(run @ (way[::-1] * (-1, 1))) / np.hypot(*run.T)
            # A point that is a few millimetres beside the wall keeps its side.
            aside = np.array([x[point], y[point]]) + np.where(found.t < 0.56, _OFF_WALL, -_OFF_WALL) * way[:, None]
            is_wall = ~obstacles.drawn.closed[edge] & (obstacles.top(edge, found.along) > z[point])
            better = is_wall & (sine > steepest[point]) & (self.roof_at(*aside) <= z[point])
            moved[:, point[better]], steepest[point[better]] = aside[:, better], sine[better]
        return moved[0], moved[1]

    def _out_of_corners(self, foot: Floats, direction: Floats, z: Floats) -> tuple[Floats, Floats, Bools]:
        """The directions in which to move points off façades.

        In an inner corner, straight ahead of one façade is the other. So take the middle of the open directions.

        `foot` and the façade's `direction` are x + iy. Also returns where any direction is open.
        """
        around = foot[:, None] + _STAND_OFF * direction[:, None] * _FAN
        is_open = self.roof_at(around.real.ravel(), around.imag.ravel()).reshape(around.shape) <= z[:, None]
        middle = (is_open * _FAN).sum(axis=1, keepdims=True)
        out = around[np.arange(len(z)), np.where(is_open, (_FAN * middle.conj()).real, -np.inf).argmax(axis=1)]
        return out.real, out.imag, is_open.any(axis=1)
