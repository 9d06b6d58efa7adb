"""At which angle paths cross the edges that diffract them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..common.arrays import Floats, Ints
from ..common.ragged import pick, run_numbers, run_starts, select
from ..geometry.rays import Rays
from ..obstacles.edges import Obstacles
from .diffraction import Diffraction
from .top_edges import Edges

_PARALLEL = np.sin(np.radians(2))


@dataclass(frozen=True)
class EdgeAngles:
    """The corners of the paths over the top, sorted by section and from the source on."""

    corners: Edges
    owner: Ints  # the building or wall, as `Obstacles` counts them; -1 on the terrain
    leg: Ints
    across: Floats  # the cosine between the ray and the edge's normal, in the unfolded plan
    along: Floats  # the sine

    def common_cosine(self, sections: int) -> Floats:
        """The cosine `across` for each section whose edges are parallel, and 1 for the others.

        The terrain's edges have no known direction, and count as not parallel.
        """
        cosine, starts = np.ones(sections, np.float32), run_starts(self.corners.ray)
        if len(starts):
            first = starts.take(run_numbers(self.corners.ray))
            turn = self.across * self.along.take(first) - self.along * self.across.take(first)
            parallel = np.logical_and.reduceat((np.abs(turn) <= _PARALLEL) & (self.owner >= 0), starts)
            cosine[self.corners.ray.take(starts[parallel])] = self.across.take(starts[parallel])
        return cosine


def edge_angles(obstacles: Obstacles, rays: Rays, diffraction: Diffraction) -> EdgeAngles:
    """Find the obstacle and the angle at each corner of the paths over the top."""
    corners = diffraction.top_corners
    corners = select(corners, np.argsort(_keys(corners.ray, corners.t)))
    ray, count = diffraction.ray.take(corners.ray), len(corners.ray)
    leg = (rays.t[1:-1].take(ray, axis=1) < corners.t).sum(axis=0)
    owner, across, along = np.full(count, -1), np.ones(count, np.float32), np.zeros(count, np.float32)
    built = np.flatnonzero(~corners.terrain)
    if len(built):
        keys = _keys(diffraction.crossings.ray, diffraction.crossings.t)
        order = np.argsort(keys)
        crossing = order.take(np.searchsorted(keys.take(order), _keys(*pick(built, corners.ray, corners.t))))
        edge = diffraction.crossings.segment.take(crossing)
        x0, y0, x1, y1 = pick((ray * rays.leg_count + leg).take(built), *rays.legs())
        ax, ay, bx, by = pick(edge, obstacles.ax, obstacles.ay, obstacles.bx, obstacles.by)
        # Each reflection swaps left and right in the unfolded plan.
        cross = ((x1 - x0) * (by - ay) - (y1 - y0) * (bx - ax)) * (1 - 2 * (leg.take(built) % 2))
        dot = (x1 - x0) * (bx - ax) + (y1 - y0) * (by - ay)
        length = np.copysign(np.sqrt(cross * cross + dot * dot) + 1e-12, cross)
        owner[built], across[built], along[built] = obstacles.drawn.owner.take(edge), cross / length, dot / length
    return EdgeAngles(corners, owner, leg, across, along)


def _keys(section: Ints, t: Floats) -> Ints:
    """Numbers that sort by section and then by t: positive floats sort like their bits."""
    return section.astype(np.int64) << 32 | t.astype(np.float32).view(np.int32)
