"""Façades and walls as reflectors, and the paths by way of given ones."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...common.arrays import Bools, Floats, Ints
from ...common.ragged import pick, select
from ...geometry.box_tree import morton_order
from ...geometry.rays import Rays
from ...obstacles.chains import TIE_BREAK
from ...obstacles.edges import Obstacles
from ...obstacles.locator import ON_FACADE, Locator
from ..terrain_profile import TerrainProfiles
from .coincident import CoincidentReflectors
from .coplanar import continuations, coplanar_runs
from .surfaces import Surfaces

OPEN_WINDOW = 1.0  # a receiver this near a façade gets no reflection from it (TA Lärm A.1.3)
_IN_FRONT = 0.01  # reflection points stand this far out, so that a reflector does not screen its own reflection
# And this far along, so that on round coordinates they miss a wall that meets the reflector, which no leg would cut.
_ASIDE = 0.002
# A path exactly through a joint or a corner must count once, not twice or never.
_TIE_BREAK = 1e-4 * np.append(TIE_BREAK, 0.0)[:, None]
_LEAST_LEG = 1e-6  # or the back of a wall would reflect what its front just has
_SEAM = 0.03  # a neighbour this near covers a façade


@dataclass(frozen=True)
class Bounces:
    """(k, n): how each of n paths meets its k reflectors."""

    cos_plan: Floats
    height: Floats  # of the exposed surface
    width: Floats  # of the whole plane


class Reflectors(Surfaces):
    """The exposed façades and both sides of the walls, and the reflected paths by way of them."""

    def __init__(self, obstacles: Obstacles, locator: Locator, profiles: TerrainProfiles, reflecting: Ints) -> None:
        """`reflecting` lists the edges of `obstacles` that may reflect, or cover one that does."""
        self.locator, self.profiles = locator, profiles
        drawn = select(obstacles.drawn, reflecting)
        wall = np.flatnonzero(~drawn.closed)
        edge = np.concatenate([np.arange(len(drawn.owner)), wall])
        a, b = np.concatenate([drawn.a, drawn.b[:, wall]], axis=1), np.concatenate([drawn.b, drawn.a[:, wall]], axis=1)
        touches = obstacles.blocks.shared[drawn.chain[edge]] if len(edge) else np.empty(0, bool)
        if len(wall):
            # A wall on a roof touches no outline.
            touches |= ~drawn.closed[edge] & np.isfinite(locator.roof_at(*(a + b)[:2] / 2))
        width = np.hypot(*(b - a)[:2])
        east, north = (b - a)[:2] / width
        exposed = np.flatnonzero(~touches | self._shows(a, b, east, north))
        order = exposed[morton_order(*(a + b)[:2, exposed])]
        a, b, edge, self.touches = pick(order, a, b, edge, touches)
        # The reflector on the right of each of the obstacles' edges, and then on its left; -1 for none.
        self.of_edge = np.full(2 * len(obstacles.chain), -1)
        self.of_edge[reflecting.take(edge) + len(obstacles.chain) * (order >= len(drawn.owner))] = np.arange(len(edge))
        self.key = obstacles.key.take(reflecting.take(edge)) ^ (order >= len(drawn.owner))
        super().__init__(a, b, drawn.owner[edge], drawn.closed[edge])
        self._leeway = obstacles.shift[self.owner] + 1e-6
        self.middle = (a + b)[:2] / 2
        lowest = np.min([profiles.elevation(*point[:2]) for point in (a, b, self.middle)], axis=0)
        self.greatest_height = np.maximum(np.maximum(a[2], b[2]) - lowest, 0.01)
        first, second = continuations(self, b[:2])
        self.whole_width = coplanar_runs(self, first, second)[1].astype(np.float32)
        facades = self.facade[first] & self.facade[second]
        self._front = coplanar_runs(self, first[facades], second[facades])
        self._coincident = CoincidentReflectors(self)

    def _shows(self, a: Floats, b: Floats, east: Floats, north: Floats) -> Floats:
        """Whether anything of each surface stands clear of its neighbours."""
        shows = np.zeros(len(east), bool)
        for share in np.linspace(0.02, 0.98, 7):
            x, y, z = a + share * (b - a)
            shows |= self.locator.roof_at(x + _SEAM * north, y - _SEAM * east) < z
        return shows

    def unfold(self, sequence: Ints, source: Floats, receiver: Floats) -> tuple[Ints, Rays, Bounces]:
        """The paths that exist between (3, n) points by way of the (k, n) reflectors, with their unfolded rays."""
        x, y = source[:2]
        images = []
        for reflector in sequence:
            along, front = self.frame(reflector, x, y)
            images.append((along, front))
            x, y = self.plan(reflector, along, -front)
        dp = np.sqrt((x - receiver[0]) ** 2 + (y - receiver[1]) ** 2)
        exists = (images[0][1] > ON_FACADE + self._leeway.take(sequence[0])) & ~self._has_window(sequence[-1], receiver)
        x, y, z = receiver + _TIE_BREAK
        mirrored: list[tuple[Floats, ...]] = []
        for reflector, (from_along, from_front) in zip(sequence[::-1], images[::-1]):
            to_along, to_front = self.frame(reflector, x, y)
            width = self.width.take(reflector)
            depth = np.maximum(from_front + to_front, 1e-9)
            along = from_along + (to_along - from_along) * from_front / depth
            z = source[2] + (z - source[2]) * from_front / depth
            top = self.top.take(reflector) + along * self.rise.take(reflector)
            exists &= (from_front > 0) & (to_front > _LEAST_LEG) & (along >= 0) & (along < width) & (z <= top)
            x, y = self.plan(reflector, along, 0.0)
            mirrored.insert(0, (along, z, top, depth / np.sqrt(depth**2 + (to_along - from_along) ** 2)))
        kept = np.flatnonzero(exists)
        along, z, top, cos_plan = np.array(mirrored).take(kept, axis=2).transpose(1, 0, 2)
        foot = self._foot(sequence.take(kept, axis=1).ravel(), along.ravel()).reshape(along.shape)
        showing = z >= foot
        if not self._coincident.empty:
            self._resolve_coincident(sequence.take(kept, axis=1), along, z, receiver.take(kept, axis=1), top, showing)
        exposed = np.flatnonzero(showing.all(axis=0))
        kept, along, cos_plan, height = pick(exposed, kept, along, cos_plan, top - foot)
        sequence, source, receiver, dp = pick(kept, sequence, source, receiver, dp)
        x, y = self.plan(sequence, np.minimum(along + _ASIDE, self.width.take(sequence) - _ASIDE), _IN_FRONT)
        rays = Rays.through(
            np.vstack([source[0], x, receiver[0]]), np.vstack([source[1], y, receiver[1]]), source[2], receiver[2]
        )
        return (
            kept,
            replace(rays, dp=dp.astype(np.float32)),
            Bounces(cos_plan.astype(np.float32), height.astype(np.float32), self.whole_width.take(sequence)),
        )

    def _has_window(self, reflector: Ints, receiver: Floats) -> Bools:
        """Whether each receiver stands at the façade that the reflector is a piece of."""
        along, front = self.frame(reflector, *receiver[:2])
        reach = OPEN_WINDOW + self._leeway.take(reflector)
        near = np.flatnonzero(np.abs(front) <= reach)
        facade, offset, width = pick(reflector.take(near), self.facade, *self._front)
        beside = along.take(near) - np.clip(along.take(near), -offset, width - offset)
        window = np.zeros(len(reflector), bool)
        window[near] = facade & (beside**2 + front.take(near) ** 2 <= reach.take(near) ** 2)
        return window

    def _resolve_coincident(
        self, sequence: Ints, along: Floats, z: Floats, receiver: Floats, top: Floats, showing: Bools
    ) -> None:
        """Treat coincident surfaces as one: as high as the highest, and the foremost reflects. Amends the last two."""
        for bounce, reflector in enumerate(sequence):
            overlaps = self._coincident.overlaps(self, reflector, along[bounce])
            np.maximum.at(top[bounce], overlaps.point, overlaps.top)
            hidden = overlaps.in_front & (z[bounce].take(overlaps.point) <= overlaps.top)
            if bounce == len(sequence) - 1:
                hidden |= self._has_window(overlaps.reflector, receiver.take(overlaps.point, axis=1))
            showing[bounce, overlaps.point[hidden]] = False

    def _foot(self, reflector: Ints, along: Floats) -> Floats:
        """Where the exposed surface starts: on the ground, or on a neighbour's roof."""
        foot = self.profiles.elevation(*self.plan(reflector, along, 0.0))
        shared = np.flatnonzero(self.touches.take(reflector))
        roof = self.locator.roof_at(*self.plan(reflector.take(shared), along.take(shared), _SEAM))
        foot[shared] = np.maximum(foot.take(shared), roof)
        return foot

    def window(self, sequence: Ints, x: Floats, y: Floats) -> tuple[list[tuple[Floats, Floats]], Floats, Floats]:
        """The half planes normal · p <= offset with all sources that the reflectors show at (x, y), and its image."""
        ends = np.empty((2, 0, len(x)))
        planes = []
        for reflector in sequence[::-1]:
            x, y = self.image(reflector, x, y)
            own = np.array(self.plan(reflector, np.array([np.zeros(len(x)), self.width.take(reflector)]), 0.0))
            # Mirroring swaps each earlier pair of ends, left for right.
            ends = np.concatenate([np.array(self.image(reflector, *ends))[:, ::-1], own], axis=1)
        for number, (end_x, end_y) in enumerate(ends.transpose(1, 0, 2)):
            normal = np.array([y - end_y, end_x - x]) * (1 if number % 2 else -1)
            planes.append((normal, normal[0] * x + normal[1] * y))
        behind = np.array([-self.north.take(sequence[0]), self.east.take(sequence[0])])
        # What sits on the reflector has no image, and must not get one through a cell whose centre is farther out.
        start_x, start_y, leeway = pick(sequence[0], self.x, self.y, self._leeway)
        planes.append((behind, behind[0] * start_x + behind[1] * start_y - ON_FACADE - leeway))
        return planes, x, y
