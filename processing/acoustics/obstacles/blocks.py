"""Touching buildings and walls, which act as one obstacle."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np
from shapely.geometry import LineString

from ..bands import BAND_COUNT, WAVELENGTHS
from ..common.arrays import Floats, Ints
from ..common.ragged import expand, pick, run_starts, sum_by

if TYPE_CHECKING:
    from .edges import Obstacles

TOUCHING = 0.03
_FEW_CORNERS = 12


class Blocks:
    """Each block's corners include those of its convex hull."""

    def __init__(self, obstacles: Obstacles) -> None:
        of_chain = _touching_groups(obstacles)
        self.of_edge = of_chain[obstacles.chain]
        members = np.bincount(of_chain)
        self.shared = members[of_chain] > 1  # per chain
        order = np.argsort(of_chain, kind="stable")
        starts = np.cumsum(members) - members
        self.west, self.south, self.lowest_top = (
            np.minimum.reduceat(column[order], starts)
            for column in (obstacles.west, obstacles.south, obstacles.lowest_top)
        )
        self.east, self.north = (
            np.maximum.reduceat(column[order], starts) for column in (obstacles.east, obstacles.north)
        )
        self.usual_least_top = np.quantile(self.lowest_top, 0.03)
        self.convex = (members == 1) & obstacles.convex[order[starts]]
        self.has_wall = np.bincount(of_chain, ~obstacles.closed) > 0
        self.may_be_narrow = (np.bincount(of_chain, _surely_wide(obstacles)) == 0)[self.of_edge]  # per edge
        _, corner = expand(*pick(order, obstacles.corner_start, obstacles.corner_count))
        points = np.column_stack([obstacles.corner_x[corner], obstacles.corner_y[corner]])
        hulls = np.split(points, np.cumsum(np.add.reduceat(obstacles.corner_count[order], starts))[:-1])
        hulls = [hull if len(hull) <= _FEW_CORNERS else _hull(hull) for hull in hulls]
        self.corner_x, self.corner_y = np.concatenate(hulls).T.copy()
        self.corner_count = np.array([len(hull) for hull in hulls])
        self.corner_start = np.cumsum(self.corner_count) - self.corner_count
        self.of_corner = np.repeat(np.arange(len(hulls)), self.corner_count)

    def first_screened_band(self, edge: Ints, east: Floats, north: Floats) -> Ints:
        """The lowest band in which the edge's block is wider than the wavelength across the unit direction.

        ISO 9613-2:1996, 7.4. BAND_COUNT stands for none.
        """
        owner, corner = expand(*pick(self.of_edge.take(edge), self.corner_start, self.corner_count))
        across = east.take(owner) * self.corner_y.take(corner) - north.take(owner) * self.corner_x.take(corner)
        starts = run_starts(owner)
        width = np.maximum.reduceat(across, starts) - np.minimum.reduceat(across, starts)
        return BAND_COUNT - np.searchsorted(WAVELENGTHS[::-1], width)


def _hull(points: Floats) -> Floats:
    hull = LineString(points.astype(float)).convex_hull
    return np.asarray(hull.exterior.coords[:-1] if hull.geom_type == "Polygon" else hull.coords, np.float32)


def _surely_wide(obstacles: Obstacles) -> Floats:
    """Per chain. No shape is narrower than its area over its diameter."""
    chain, a, b = obstacles.chain, obstacles.drawn.a, obstacles.drawn.b
    area = sum_by(chain, a[0] * b[1] - a[1] * b[0], len(obstacles.closed)) / 2 * obstacles.closed
    middle = np.array([obstacles.west + obstacles.east, obstacles.south + obstacles.north]) / 2
    radius = np.maximum.reduceat(np.hypot(*(a[:2] - middle[:, chain])), obstacles.chain_start)
    return area > WAVELENGTHS[0] * 2 * radius


def _touching_groups(obstacles: Obstacles) -> Ints:
    """Chains touch where one crosses the other, or a small triangle round one of its points."""
    wall = ~obstacles.drawn.closed
    x, y = np.concatenate([obstacles.ax, obstacles.bx[wall]]), np.concatenate([obstacles.ay, obstacles.by[wall]])
    angles = 0.3 + np.arange(4) * 2 * np.pi / 3
    ring = [(x + np.float32(TOUCHING * np.cos(a)), y + np.float32(TOUCHING * np.sin(a))) for a in angles]
    rays = [(*start, *end) for start, end in zip(ring, ring[1:])]
    rays.append((obstacles.ax, obstacles.ay, obstacles.bx, obstacles.by))
    chain = np.concatenate([obstacles.chain, obstacles.chain[wall]] * 3 + [obstacles.chain])
    found = obstacles.index.crossings(*(np.concatenate(column) for column in zip(*rays)))
    owner = obstacles.drawn.owner[obstacles.chain_start]
    same_owner = np.flatnonzero(owner[1:] == owner[:-1])
    one = np.concatenate([chain[found.ray], same_owner])
    other = np.concatenate([obstacles.chain[found.segment], same_owner + 1])
    label = np.arange(len(owner))
    while (differ := label[one] != label[other]).any():
        one, other = one[differ], other[differ]
        np.minimum.at(label, np.maximum(label[one], label[other]), np.minimum(label[one], label[other]))
        while (label != label[label]).any():
            label = label[label]
    return np.unique(label, return_inverse=True)[1]
