"""How far the curved ray runs through foliage, industrial sites and housing (ISO 9613-2:1996, annex A)."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..common.arrays import Floats, Ints
from ..common.ragged import expand, pick, sum_by
from ..geometry.outlines import outlines
from ..geometry.overlaps import without_overlaps
from ..geometry.rays import Rays
from ..geometry.segment_index import SegmentIndex
from ..scene import AttenuationArea
from .terrain_profile import TerrainProfiles

KINDS = ("foliage", "industry", "housing")
_RAY_RADIUS = 5000.0
_EVEN_GROUND = 20.0  # the length over which the terrain counts as straight


class AttenuationAreas:
    """The areas of foliage, industry and housing, indexed for rays."""

    def __init__(self, areas: Sequence[AttenuationArea], profiles: TerrainProfiles, origin: Floats) -> None:
        self.profiles = profiles
        # Where areas of one kind overlap, the taller one counts; at one height, the less dense.
        kinds = [sorted((a for a in areas if a.kind == kind), key=lambda a: (-a.height, a.density)) for kind in KINDS]
        areas = [area for kind in kinds for area in kind]
        edges = outlines([shape for kind in kinds for shape in without_overlaps([a.area for a in kind])], origin)
        self.kind = np.array([KINDS.index(area.kind) for area in areas], int)[edges.owner]
        self.height = np.array([area.height for area in areas])[edges.owner]
        self.weight = np.array([area.density if area.kind == "housing" else 1.0 for area in areas])[edges.owner]
        self.area = edges.owner
        self.index = SegmentIndex(*edges.a[:2], *edges.b[:2])

    def lengths(self, rays: Rays) -> Floats:
        """The metres that each ray runs through each kind of area.

        (3, n) in metres, in the order of KINDS; housing is multiplied by its built-over fraction.
        """
        found = rays.crossings(self.index, from_afar=True)
        area = self.area.take(found.segment)
        order = np.lexsort((~found.entering, found.t, area, found.ray))
        leg, edge, t, area, entering = pick(order, found.ray, found.segment, found.t, area, found.entering)
        same = np.append((leg[1:] == leg[:-1]) & (area[1:] == area[:-1]), False)[: len(leg)]
        leaves = np.where(same, np.roll(t, -1), 1)
        leg, edge, t, leaves = pick(np.flatnonzero(entering & (leaves > 0)), leg, edge, t, leaves)
        ray, start = rays.on_ray(leg, np.maximum(t, 0))
        span = rays.on_ray(leg, leaves)[1] - start
        counts = (span * rays.dp.take(ray) // _EVEN_GROUND * (not self.profiles.level)).astype(int) + 1
        piece, number = expand(0, counts)
        ray, edge, start, span = pick(piece, ray, edge, start.astype(float), span / counts)
        start += number * span
        below = self._share_below(rays, ray, start, span, self.height.take(edge))
        length = below * span * np.hypot(rays.dp, rays.zr - rays.zs).take(ray) * self.weight.take(edge)
        return sum_by(self.kind.take(edge) * len(rays) + ray, length, 3 * len(rays)).reshape(3, -1)

    def _share_below(self, rays: Rays, ray: Ints, start: Floats, span: Floats, height: Floats) -> Floats:
        """The share of each piece where the ray, a parabola over the sight line, is lower than the area's top."""
        bulge = rays.dp.take(ray).astype(float) ** 2 / (2 * _RAY_RADIUS)
        first, last = (
            rays.sight_line(ray, t) + bulge * t * (1 - t) - self.profiles.elevation(*rays.position(ray, t)) - height
            for t in (start, start + span)
        )
        # Along the piece, 0 <= s <= 1, the ray is first + (last - first) s + curve s (1 - s) above the top.
        curve = np.maximum(bulge * span**2, 1e-7)
        middle = (last - first + curve) / (2 * curve)
        half = np.sqrt(np.maximum(middle**2 + first / curve, 0))
        return 1 - (np.clip(middle + half, 0, 1) - np.clip(middle - half, 0, 1))
