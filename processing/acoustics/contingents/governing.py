"""The points of a protected area at which the immission contingent is highest.

Outside the plots a sum of 1/s² terms is subharmonic, so it peaks on the edge of any region in which the
additions are constant. The edges of the area and the sectors' rays through it are therefore all there is to search.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from shapely.geometry import Point, Polygon
from shapely.geometry.base import BaseGeometry

from ..bands import to_energy
from ..common.arrays import Floats
from .level_difference import edges, transfers
from .model import Receiver
from .plan import Plan
from .wedges import boundaries, cut

_STEP_SHARE = 0.25  # of the distance to the nearest plot: no peak is narrower than that
_PEAK_SHARE = 0.9  # sampled peaks within this share of the highest are refined
_SAME_POINT = 0.01  # metres


def governing_points(receiver: Receiver, plan: Plan) -> list[Receiver]:
    """A point as it is; for an area, its worst point by day and by night in each piece between the sectors' rays."""
    if not receiver.is_area:
        return [receiver]
    pieces = cut(receiver.geometry, boundaries(plan.sectors))
    return [point for piece in pieces for point in worst_points(replace(receiver, geometry=piece), plan)]


def worst_points(piece: Receiver, plan: Plan) -> list[Receiver]:
    """The worst points of a polygon that no ray crosses: one if day and night agree, else two."""
    shares = plan.shares([replace(piece, geometry=piece.geometry.representative_point())])
    powers = to_energy(shares.contingents + shares.additions[:, :, 0])
    powers = np.where(np.isnan(powers), powers[::-1], powers)  # a period that is left out needs no point of its own
    plots = [plot.geometry for plot in plan.plots]
    starts, ends = _short_edges(piece.geometry, plots)
    sampled = powers @ transfers(plots, np.concatenate([starts, ends]))
    heights = np.maximum(sampled[:, : len(starts)], sampled[:, len(starts) :])
    near_peak = (heights >= _PEAK_SHARE * heights.max(axis=1, keepdims=True)).any(axis=0)
    day, night = _peaks(starts[near_peak], ends[near_peak], plots, powers)
    found = [day] if np.hypot(*(day - night)) < _SAME_POINT else [day, night]
    return [replace(piece, geometry=Point(*point), governs=True) for point in found]


def _short_edges(polygon: Polygon, plots: Sequence[BaseGeometry]) -> tuple[Floats, Floats]:
    """The polygon's edges, halved until each is short beside its distance from the plots."""
    plot_edges = [edges(plot) for plot in plots]
    corners = np.concatenate([start for start, _ in plot_edges])
    sides = np.concatenate([end - start for start, end in plot_edges])
    starts, ends = edges(polygon)
    done_starts, done_ends = [], []
    while len(starts):
        middles = (starts + ends) / 2.0
        offsets = middles[:, None, :] - corners
        along = np.clip((offsets * sides).sum(axis=2) / (sides**2).sum(axis=1), 0.0, 1.0)
        distance = np.linalg.norm(offsets - along[:, :, None] * sides, axis=2).min(axis=1)
        short = np.hypot(*(ends - starts).T) <= np.maximum(_STEP_SHARE * distance, _SAME_POINT)
        done_starts.append(starts[short])
        done_ends.append(ends[short])
        starts, ends = (
            np.concatenate([starts[~short], middles[~short]]),
            np.concatenate([middles[~short], ends[~short]]),
        )
    return np.concatenate(done_starts), np.concatenate(done_ends)


def _peaks(starts: Floats, ends: Floats, plots: Sequence[BaseGeometry], powers: Floats) -> Floats:
    """(2, 2): the highest point on the edges by day and by night, found by closing in on each edge's own peak."""
    fractions = np.linspace(0.0, 1.0, 9)[:, None]
    periods = np.repeat([0, 1], len(starts))
    starts, ends = np.tile(starts, (2, 1)), np.tile(ends, (2, 1))
    for round_number in range(1, 7):
        points = starts[:, None, :] + fractions * (ends - starts)[:, None, :]
        energy = transfers(plots, points.reshape(-1, 2)).reshape(len(plots), *points.shape[:2])
        heights = np.einsum("ep,pef->ef", powers[periods], energy)
        rows, best = np.arange(len(points)), heights.argmax(axis=1)
        tops = heights[rows, best]
        highest = np.array([tops[periods == period].max() for period in (0, 1)])
        # Each round samples four times as densely, which cuts the possible error sixteenfold.
        keep = tops >= highest[periods] * (1.0 - (1.0 - _PEAK_SHARE) / 16.0**round_number)
        winners = [np.where(periods == period, tops, -1.0).argmax() for period in (0, 1)]
        peaks = points[winners, best[winners]]
        starts = points[rows, np.maximum(best - 1, 0)][keep]
        ends = points[rows, np.minimum(best + 1, len(fractions) - 1)][keep]
        periods = periods[keep]
    return np.asarray(peaks)
