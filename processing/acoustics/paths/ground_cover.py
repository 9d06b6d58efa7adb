"""The mean ground factors of the source, middle and receiver regions (ISO 9613-2:1996, 7.3.1)."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..common.arrays import Floats, clipped
from ..common.ragged import pick, sum_by
from ..geometry.outlines import outlines
from ..geometry.overlaps import without_overlaps
from ..geometry.rays import Rays
from ..geometry.segment_index import SegmentIndex
from ..scene import GroundArea

_SHORTEST_REGION = 0.02


class GroundCover:
    """The ground areas with their factors G, indexed for rays."""

    def __init__(self, areas: Sequence[GroundArea], outside: float, origin: Floats) -> None:
        self.outside = outside
        # Between areas of one size neither their order nor rounding may decide, so the harder one wins.
        areas = sorted(areas, key=lambda area: (float(f"{area.area.area:.6g}"), area.g))
        shapes = without_overlaps([area.area for area in areas])
        differing = [n for n, area in enumerate(areas) if area.g != outside and not shapes[n].is_empty]
        edges = outlines([shapes[n] for n in differing], origin)
        self.change = np.array([areas[n].g - outside for n in differing])[edges.owner]
        self.index = SegmentIndex(*edges.a[:2], *edges.b[:2])

    def factors(self, rays: Rays, hs: Floats, hr: Floats) -> Sequence[Floats | float]:
        """The ground factors Gs, Gm and Gr of the source, middle and receiver regions."""
        if self.index.empty:
            return self.outside, self.outside, self.outside
        # Counting from outside all areas gives G at a leg's start even where that lies on a boundary.
        found = rays.crossings(self.index, from_afar=True)
        ray, start = rays.on_ray(found.ray, np.maximum(found.t, 0))
        end = rays.leg_spans()[1].take(found.ray).astype(float)
        change = self.change.take(found.segment) * (2 * found.entering - 1)

        def mean(low: Floats, high: Floats) -> Floats:
            covered = np.maximum(np.minimum(end, high.take(ray)) - np.maximum(start, *pick(ray, low)), 0)
            excess = sum_by(ray, change * covered, len(rays)) / np.maximum(high - low, 1e-12)
            return clipped(self.outside + excess, 0, 1).astype(np.float32)

        near, far = (np.minimum(np.maximum(30 * h.astype(float), _SHORTEST_REGION) / rays.dp, 1) for h in (hs, hr))
        return mean(np.zeros_like(near), near), mean(near, 1 - far), mean(1 - far, np.ones_like(far))
