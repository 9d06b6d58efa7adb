"""Touching buildings and walls, which act as one obstacle."""

from __future__ import annotations

import numpy as np
from shapely.geometry import LineString

from ..bands import BAND_COUNT, WAVELENGTHS
from ..common.arrays import Floats, Ints
from ..common.ragged import expand, pick, run_starts, sum_by
from .chains import Chains

TOUCHING = 0.03
_FEW_CORNERS = 12


class Blocks:
    """Groups of touching chains, as arrays. Each block's corners include those of its convex hull."""

    def __init__(self, chains: Chains) -> None:
        of_chain = _touching_groups(chains)
        self.of_edge = of_chain[chains.chain]
        members = np.bincount(of_chain)
        self.shared = members[of_chain] > 1  # per chain
        order = np.argsort(of_chain, kind="stable")
        starts = np.cumsum(members) - members
        self.west, self.south, self.lowest_top = (
            np.minimum.reduceat(column[order], starts) for column in (chains.west, chains.south, chains.lowest_top)
        )
        self.east, self.north = (np.maximum.reduceat(column[order], starts) for column in (chains.east, chains.north))
        self.convex = (members == 1) & chains.convex[order[starts]]
        self.has_wall = np.bincount(of_chain, ~chains.closed) > 0
        self.may_be_narrow = (np.bincount(of_chain, _surely_wide(chains)) == 0)[self.of_edge]  # per edge
        _, corner = expand(*pick(order, chains.corner_start, chains.corner_count))
        points = np.column_stack([chains.corner_x[corner], chains.corner_y[corner]])
        hulls = np.split(points, np.cumsum(np.add.reduceat(chains.corner_count[order], starts))[:-1])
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


def _surely_wide(chains: Chains) -> Floats:
    """Whether each chain is wider than the longest wavelength. No shape is narrower than its area over its diameter."""
    chain, a, b = chains.chain, chains.drawn.a, chains.drawn.b
    area = sum_by(chain, a[0] * b[1] - a[1] * b[0], len(chains.closed)) / 2 * chains.closed
    middle = np.array([chains.west + chains.east, chains.south + chains.north]) / 2
    radius = np.maximum.reduceat(np.hypot(*(a[:2] - middle[:, chain])), chains.chain_start)
    return area > WAVELENGTHS[0] * 2 * radius


def _touching_groups(chains: Chains) -> Ints:
    """The block of each chain.

    Chains touch where one crosses the other, or a small triangle round one of its points.
    """
    wall = ~chains.drawn.closed
    x, y = np.concatenate([chains.ax, chains.bx[wall]]), np.concatenate([chains.ay, chains.by[wall]])
    angles = 0.3 + np.arange(4) * 2 * np.pi / 3
    ring = [(x + np.float32(TOUCHING * np.cos(a)), y + np.float32(TOUCHING * np.sin(a))) for a in angles]
    rays = [(*start, *end) for start, end in zip(ring, ring[1:])]
    rays.append((chains.ax, chains.ay, chains.bx, chains.by))
    chain = np.concatenate([chains.chain, chains.chain[wall]] * 3 + [chains.chain])
    found = chains.index.crossings(*(np.concatenate(column) for column in zip(*rays)))
    owner = chains.drawn.owner[chains.chain_start]
    same_owner = np.flatnonzero(owner[1:] == owner[:-1])
    one = np.concatenate([chain[found.ray], same_owner])
    other = np.concatenate([chains.chain[found.segment], same_owner + 1])
    label = np.arange(len(owner))
    while (differ := label[one] != label[other]).any():
        one, other = one[differ], other[differ]
        np.minimum.at(label, np.maximum(label[one], label[other]), np.minimum(label[one], label[other]))
        while (label != label[label]).any():
            label = label[label]
    return np.unique(label, return_inverse=True)[1]
