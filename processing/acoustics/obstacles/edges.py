"""Buildings and walls as path finding sees them: edges, chains and blocks."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..common.arrays import Bools, Floats
from ..common.feedback import Feedback
from ..geometry.segment_index import SegmentIndex
from ..scene import Building, Wall
from .blocks import TOUCHING, Blocks
from .chains import Chains


class Obstacles(Chains):
    """The chains of all buildings and walls, and the blocks that touching chains form."""

    def __init__(
        self,
        buildings: Sequence[Building],
        walls: Sequence[Wall],
        origin: Floats,
        feedback: Feedback,
        earlier: SegmentIndex | None = None,
    ) -> None:
        super().__init__(buildings, walls, origin, feedback, earlier)
        if not self.empty:
            self.blocks = Blocks(self)

    def stand_within(self, corners: Floats, limits: Floats, z: Floats) -> Bools:
        """Whether a chain's first point rises above z in each (3, 2, n) triangle and its (k, abc, n) half planes."""
        found = np.zeros(len(z), bool)
        if self.empty:
            return found
        run = np.roll(corners, -1, axis=0) - corners
        normal = np.stack([-run[:, 1], run[:, 0]], axis=1) * np.sign(run[0, 0] * run[1, 1] - run[0, 1] * run[1, 0])
        normal /= np.sqrt((normal * normal).sum(axis=1, keepdims=True)) + 1e-12
        sides = np.concatenate([normal, -(normal * corners).sum(axis=1, keepdims=True)], axis=1)
        planes = np.concatenate([sides, limits])
        planes[:, 2] -= TOUCHING
        for triangle, item in self._tree.search(planes, np.zeros(len(found), np.intp)):
            found[triangle[self._tree_top.take(item) > z.take(triangle)]] = True
        return found
