"""Where a raster terrain may rise above sight lines.

Legs are cut into ever shorter pieces. A piece is dropped as soon as it clears a plane that lies above all the terrain
round it; the remaining ones are sampled where they cross the lines between cell centres.
"""

from __future__ import annotations

import numpy as np

from ..common.arrays import Floats, Ints, clipped
from ..common.ragged import batches, expand, pick
from ..geometry.rays import Rays
from ..terrain.surface import GridTerrain

_FINEST = 2  # cells
_BRANCHING = 4
_COARSEST = 160.0  # metres
_PIECES_AT_ONCE = 60_000


class RasterSummits:
    """Samples a raster terrain only where it may rise above a ray.

    It works in cells from the raster's first centre, on the raster continued outwards by its rim.
    """

    def __init__(self, terrain: GridTerrain, origin: Floats) -> None:
        self.values = np.ascontiguousarray(terrain.values, np.float32)
        self.x0, self.y0, self.cell = float(terrain.x0 - origin[0]), float(terrain.y0 - origin[1]), float(terrain.cell)
        self.sizes = [_FINEST]
        while self.sizes[0] * _BRANCHING * self.cell <= _COARSEST or len(self.sizes) < 2:
            self.sizes.insert(0, self.sizes[0] * _BRANCHING)
        self.ceilings = [_ceilings(self.values, size) for size in self.sizes]

    def along(self, rays: Rays) -> tuple[Ints, Floats, Floats]:
        """Leg, t and elevation of profile points, sorted by leg: among them all that lie above the sight line."""
        x0, y0, x1, y1 = rays.legs()
        ray = np.arange(len(x0)) // rays.leg_count
        z0, z1 = (rays.sight_line(ray, t) for t in rays.leg_spans())
        lines = np.array([(x0 - self.x0) / self.cell, (y0 - self.y0) / self.cell, z0])
        runs = np.array([(x1 - x0) / self.cell, (y1 - y0) / self.cell, z1 - z0])
        counts = (np.abs(runs[:2]).max(axis=0) / self.sizes[0]).astype(np.intp) + 1
        found = [(ray[:0], z0[:0], z0[:0])]
        for part in batches(counts, _PIECES_AT_ONCE):
            leg, number = expand(0, counts[part])
            leg += part.start
            width = (1 / counts).astype(np.float32)
            leg, t, width = self._doubtful(lines, runs, leg, (number + 0.5).astype(np.float32) * width.take(leg), width)
            if len(leg):
                found.append(self._sample(lines, runs, leg, t, width))
        leg, t, z = (np.concatenate(column) for column in zip(*found))
        return leg, t, z

    def _doubtful(
        self, lines: Floats, runs: Floats, leg: Ints, t: Floats, width: Floats
    ) -> tuple[Ints, Floats, Floats]:
        """The finest pieces that do not clear the ceilings, from pieces with their middle at t; `width` is per leg."""
        rows, columns = self.values.shape
        for size, (level, east, north) in zip(self.sizes, self.ceilings):
            if size != self.sizes[0]:
                width = width / _BRANCHING
                offsets = np.arange(_BRANCHING, dtype=np.float32) - (_BRANCHING - 1) / 2
                t = (t[:, None] + width.take(leg)[:, None] * offsets).ravel()
                leg = leg.take(np.arange(len(t)) // _BRANCHING)
            (u, v, z), (du, dv, dz), half = pick(leg, lines, runs, width / 2)
            u, v, z = u + t * du, v + t * dv, z + t * dz
            inner_u, inner_v = clipped(u, 0, columns - 1), clipped(v, 0, rows - 1)
            block = (inner_v / size).astype(np.intp) * level.shape[1] + (inner_u / size).astype(np.intp)
            a, b = east.take(block), north.take(block)
            slack = np.abs(dz - a * du * (u == inner_u) - b * dv * (v == inner_v)) * half
            leg, t = pick(np.flatnonzero(z - slack < level.take(block) + a * inner_u + b * inner_v), leg, t)
            if not len(leg):
                break
        return leg, t, width

    def _sample(self, lines: Floats, runs: Floats, leg: Ints, t: Floats, width: Floats) -> tuple[Ints, Floats, Floats]:
        rows, columns = self.values.shape
        found = []
        for axis, (count, across, stride, step) in enumerate(
            ((columns, rows, 1, columns), (rows, columns, columns, 1))
        ):
            start, run, half = pick(leg, lines[axis], runs[axis], np.abs(runs[axis]) * width / 2 + 1e-3)
            first = np.maximum(np.ceil(start + t * run - half), 0).astype(np.intp)
            last = np.minimum(np.floor(start + t * run + half), count - 1).astype(np.intp)
            piece, line = expand(first, np.maximum(last - first + 1, 0) * (run != 0))
            crossing = leg.take(piece)
            at = (line.astype(np.float32) - start.take(piece)) / run.take(piece)
            other = clipped(lines[1 - axis].take(crossing) + at * runs[1 - axis].take(crossing), 0, across - 1)
            below = np.minimum(np.floor(other), across - 2)
            cell = line * stride + below.astype(np.intp) * step
            z = self.values.take(cell)
            z += (other - below) * (self.values.take(cell + step) - z)
            above = (z > lines[2].take(crossing) + at * runs[2].take(crossing)) & (at > 0) & (at < 1)
            found.append(pick(np.flatnonzero(above), crossing, at, z))
        leg, t, z = (np.concatenate(column) for column in zip(*found))
        leg, t, z = pick(np.argsort(leg, kind="stable"), leg, t, z)
        return leg, t, z


def _ceilings(values: Floats, size: int) -> tuple[Floats, Floats, Floats]:
    """For each block of `size` cells, a plane level + east u + north v above it and half a block all round."""
    rows, columns = (-(-extent // size) for extent in values.shape)
    margin = size // 2
    padded = np.pad(
        values,
        [(margin, (count + 1) * size + 1 - margin - extent) for count, extent in zip((rows, columns), values.shape)],
        "edge",
    )
    windows = np.lib.stride_tricks.sliding_window_view(padded, (2 * size + 1, 2 * size + 1))[::size, ::size]
    east = (windows[..., -1] - windows[..., 0]).mean(axis=-1) / (2 * size)
    north = (windows[..., -1, :] - windows[..., 0, :]).mean(axis=-1) / (2 * size)
    # A piece may reach beyond the rim, where the ground is level outwards; so there the plane is too.
    east[:, [0, -1]], north[[0, -1]] = 0, 0
    east[:, max(columns - 2, 0)], north[max(rows - 2, 0)] = 0, 0
    offset = np.arange(2 * size + 1, dtype=np.float32) - margin
    level = np.array(
        [
            (row - a[:, None, None] * offset - b[:, None, None] * offset[:, None]).max(axis=(1, 2))
            for row, a, b in zip(windows, east, north)
        ]
    )
    level -= east * (np.arange(columns) * size) + north * (np.arange(rows) * size)[:, None]
    return level, east, north
