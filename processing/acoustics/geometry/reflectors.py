"""Façades and walls as mirrors, and the paths by way of given ones."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Bools, Floats, Ints
from .box_tree import BoxTree, neighbourly_order
from .linings import Linings
from .locator import ON_FACADE, Locator
from .obstacles import Obstacles
from .ragged import pick, select
from .relief import Relief
from .routes import Routes
from .straight_runs import continuations, straight_runs

OPEN_WINDOW = 1.0  # a receiver this near a façade gets no reflection from it (TA Lärm A.1.3)
_IN_FRONT = 0.01  # mirror points stand this far out, so that a reflector does not screen its own reflection
# And this far along, so that on round coordinates they are not on a wall that meets the mirror, which no leg would cut.
_ASIDE = 0.002
# A path exactly through a joint or a corner must count once, not twice or never.
_TIE_BREAK = np.array([[1e-4], [3.7e-5], [0.0]])
_LEAST_LEG = 1e-6  # or the back of a wall would reflect what its front just has
_SEAM = 0.03  # a neighbour this near covers a façade


@dataclass(frozen=True)
class Bounces:
    """(k, n): how each of n paths meets its k mirrors."""

    cos_plan: Floats
    height: Floats  # of the exposed surface


class Reflectors:
    """Each runs from (x, y) along (east, north) and faces to its right."""

    def __init__(self, obstacles: Obstacles, locator: Locator, relief: Relief, reflecting: Ints) -> None:
        """`reflecting` lists the edges of `obstacles` that may reflect, or cover one that does."""
        self.locator, self.relief = locator, relief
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
        order = exposed[neighbourly_order(*(a + b)[:2, exposed])]
        a, b, edge, self.touches, self.width, self.east, self.north = pick(
            order, a, b, edge, touches, width, east, north
        )
        self.owner, self.facade = drawn.owner[edge], drawn.closed[edge]
        self._leeway = obstacles.shift[self.owner] + 1e-6
        self.x, self.y, self.top = a
        self.rise = (b[2] - a[2]) / self.width
        self.tree = BoxTree(np.zeros(len(edge), np.intp), np.minimum(a, b)[:2], np.maximum(a, b)[:2])
        self.middle = (a + b)[:2] / 2
        lowest = np.min([relief.elevation(*point[:2]) for point in (a, b, self.middle)], axis=0)
        self.greatest_height = np.maximum(np.maximum(a[2], b[2]) - lowest, 0.01)
        first, second = continuations(self, b[:2])
        self.whole_width = straight_runs(self, first, second)[1].astype(np.float32)
        facades = self.facade[first] & self.facade[second]
        self._front = straight_runs(self, first[facades], second[facades])
        self._linings = Linings(self)

    def __len__(self) -> int:
        return len(self.width)

    def _shows(self, a: Floats, b: Floats, east: Floats, north: Floats) -> Floats:
        """Whether anything of each surface stands clear of its neighbours."""
        shows = np.zeros(len(east), bool)
        for share in np.linspace(0.02, 0.98, 7):
            x, y, z = a + share * (b - a)
            shows |= self.locator.roof_at(x + _SEAM * north, y - _SEAM * east) < z
        return shows

    def cosine(self, one: Ints | int, other: Ints | int) -> Floats:
        return self.east[one] * self.east[other] + self.north[one] * self.north[other]

    def frame(self, mirror: Ints, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        """Points as their distances along and in front of mirrors."""
        x, y = x - self.x.take(mirror), y - self.y.take(mirror)
        east, north = pick(mirror, self.east, self.north)
        return x * east + y * north, x * north - y * east

    def plan(self, mirror: Ints, along: Floats, front: Floats | float) -> tuple[Floats, Floats]:
        x, y, east, north = pick(mirror, self.x, self.y, self.east, self.north)
        return x + along * east + front * north, y + along * north - front * east

    def image(self, mirror: Ints, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        along, front = self.frame(mirror, x, y)
        return self.plan(mirror, along, -front)

    def fronts(self, mirror: Ints) -> Floats:
        """The half planes a x + b y + c >= 0 in front of (k, n) mirrors, as (k, abc, n)."""
        x, y, east, north = pick(mirror, self.x, self.y, self.east, self.north)
        return np.stack([north, -east, east * y - north * x], axis=1)

    def unfold(self, chain: Ints, source: Floats, receiver: Floats) -> tuple[Ints, Routes, Bounces]:
        """Of paths between (3, n) points by the (k, n) mirrors: those that exist, with their routes."""
        x, y = source[:2]
        images = []
        for mirror in chain:
            along, front = self.frame(mirror, x, y)
            images.append((along, front))
            x, y = self.plan(mirror, along, -front)
        dp = np.sqrt((x - receiver[0]) ** 2 + (y - receiver[1]) ** 2)
        exists = (images[0][1] > ON_FACADE + self._leeway.take(chain[0])) & ~self._has_window(chain[-1], receiver)
        x, y, z = receiver + _TIE_BREAK
        mirrored: list[tuple[Floats, ...]] = []
        for mirror, (from_along, from_front) in zip(chain[::-1], images[::-1]):
            to_along, to_front = self.frame(mirror, x, y)
            width = self.width.take(mirror)
            depth = np.maximum(from_front + to_front, 1e-9)
            along = from_along + (to_along - from_along) * from_front / depth
            z = source[2] + (z - source[2]) * from_front / depth
            top = self.top.take(mirror) + along * self.rise.take(mirror)
            exists &= (from_front > 0) & (to_front > _LEAST_LEG) & (along >= 0) & (along < width) & (z <= top)
            x, y = self.plan(mirror, along, 0.0)
            mirrored.insert(0, (along, z, top, depth / np.sqrt(depth**2 + (to_along - from_along) ** 2)))
        kept = np.flatnonzero(exists)
        along, z, top, cos_plan = np.array(mirrored).take(kept, axis=2).transpose(1, 0, 2)
        foot = self._foot(chain.take(kept, axis=1).ravel(), along.ravel()).reshape(along.shape)
        showing = z >= foot
        if not self._linings.empty:
            self._heed_linings(chain.take(kept, axis=1), along, z, receiver.take(kept, axis=1), top, showing)
        exposed = np.flatnonzero(showing.all(axis=0))
        kept, along, cos_plan, height = pick(exposed, kept, along, cos_plan, top - foot)
        chain, source, receiver, dp = pick(kept, chain, source, receiver, dp)
        x, y = self.plan(chain, np.minimum(along + _ASIDE, self.width.take(chain) - _ASIDE), _IN_FRONT)
        routes = Routes.through(
            np.vstack([source[0], x, receiver[0]]), np.vstack([source[1], y, receiver[1]]), source[2], receiver[2]
        )
        return (
            kept,
            replace(routes, dp=dp.astype(np.float32)),
            Bounces(cos_plan.astype(np.float32), height.astype(np.float32)),
        )

    def _has_window(self, mirror: Ints, receiver: Floats) -> Bools:
        """Whether each receiver stands at the façade that the mirror is a piece of."""
        along, front = self.frame(mirror, *receiver[:2])
        reach = OPEN_WINDOW + self._leeway.take(mirror)
        near = np.flatnonzero(np.abs(front) <= reach)
        facade, offset, width = pick(mirror.take(near), self.facade, *self._front)
        beside = along.take(near) - np.clip(along.take(near), -offset, width - offset)
        window = np.zeros(len(mirror), bool)
        window[near] = facade & (beside**2 + front.take(near) ** 2 <= reach.take(near) ** 2)
        return window

    def _heed_linings(
        self, chain: Ints, along: Floats, z: Floats, receiver: Floats, top: Floats, showing: Bools
    ) -> None:
        """Surfaces on each other are one, as high as the highest, and the foremost reflects. Amends the last two."""
        for bounce, mirror in enumerate(chain):
            twins = self._linings.twins(self, mirror, along[bounce])
            np.maximum.at(top[bounce], twins.point, twins.top)
            hidden = twins.in_front & (z[bounce].take(twins.point) <= twins.top)
            if bounce == len(chain) - 1:
                hidden |= self._has_window(twins.mirror, receiver.take(twins.point, axis=1))
            showing[bounce, twins.point[hidden]] = False

    def _foot(self, mirror: Ints, along: Floats) -> Floats:
        """Where the exposed surface starts: on the ground, or on a neighbour's roof."""
        foot = self.relief.elevation(*self.plan(mirror, along, 0.0))
        shared = np.flatnonzero(self.touches.take(mirror))
        roof = self.locator.roof_at(*self.plan(mirror.take(shared), along.take(shared), _SEAM))
        foot[shared] = np.maximum(foot.take(shared), roof)
        return foot

    def window(self, chain: Ints, x: Floats, y: Floats) -> tuple[list[tuple[Floats, Floats]], Floats, Floats]:
        """The half planes normal · p <= offset that hold all sources heard at (x, y) by the mirrors, and its image."""
        ends = np.empty((2, 0, len(x)))
        planes = []
        for mirror in chain[::-1]:
            x, y = self.image(mirror, x, y)
            own = np.array(self.plan(mirror, np.array([np.zeros(len(x)), self.width.take(mirror)]), 0.0))
            # Mirroring swaps each earlier pair of ends, left for right.
            ends = np.concatenate([np.array(self.image(mirror, *ends))[:, ::-1], own], axis=1)
        for number, (end_x, end_y) in enumerate(ends.transpose(1, 0, 2)):
            normal = np.array([y - end_y, end_x - x]) * (1 if number % 2 else -1)
            planes.append((normal, normal[0] * x + normal[1] * y))
        behind = np.array([-self.north.take(chain[0]), self.east.take(chain[0])])
        # What sits on the mirror has no image, and must not get one through a cell whose centre is farther out.
        start_x, start_y, leeway = pick(chain[0], self.x, self.y, self._leeway)
        planes.append((behind, behind[0] * start_x + behind[1] * start_y - ON_FACADE - leeway))
        return planes, x, y
