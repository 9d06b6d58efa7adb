"""How far the curved ray runs through foliage, industrial sites and housing (ISO 9613-2:1996, annex A)."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..arrays import Floats, Ints
from ..scene import AttenuationArea
from .outlines import outlines
from .overlaps import without_overlaps
from .ragged import expand, pick, sum_by
from .relief import Relief
from .routes import Routes
from .segment_index import SegmentIndex

KINDS = ("foliage", "industry", "housing")
_RAY_RADIUS = 5000.0
_EVEN_GROUND = 20.0  # the length over which the terrain counts as straight


class AttenuationAreas:
    def __init__(self, areas: Sequence[AttenuationArea], relief: Relief, origin: Floats) -> None:
        self.relief = relief
        # Where areas of one kind overlap, the taller one counts; at one height, the less dense.
        kinds = [sorted((a for a in areas if a.kind == kind), key=lambda a: (-a.height, a.density)) for kind in KINDS]
        areas = [area for kind in kinds for area in kind]
        edges = outlines([shape for kind in kinds for shape in without_overlaps([a.area for a in kind])], origin)
        self.kind = np.array([KINDS.index(area.kind) for area in areas], int)[edges.owner]
        self.height = np.array([area.height for area in areas])[edges.owner]
        self.weight = np.array([area.density if area.kind == "housing" else 1.0 for area in areas])[edges.owner]
        self.area = edges.owner
        self.index = SegmentIndex(*edges.a[:2], *edges.b[:2])

    def lengths(self, routes: Routes) -> Floats:
        """(3, n) in metres, in the order of KINDS; housing is multiplied by its built-over fraction."""
        found = routes.crossings(self.index, from_afar=True)
        area = self.area.take(found.segment)
        order = np.lexsort((~found.entering, found.t, area, found.ray))
        leg, edge, t, area, entering = pick(order, found.ray, found.segment, found.t, area, found.entering)
        same = np.append((leg[1:] == leg[:-1]) & (area[1:] == area[:-1]), False)[: len(leg)]
        leaves = np.where(same, np.roll(t, -1), 1)
        leg, edge, t, leaves = pick(np.flatnonzero(entering & (leaves > 0)), leg, edge, t, leaves)
        route, start = routes.on_route(leg, np.maximum(t, 0))
        span = routes.on_route(leg, leaves)[1] - start
        counts = (span * routes.dp.take(route) // _EVEN_GROUND * (not self.relief.level)).astype(int) + 1
        piece, number = expand(0, counts)
        route, edge, start, span = pick(piece, route, edge, start.astype(float), span / counts)
        start += number * span
        below = self._share_below(routes, route, start, span, self.height.take(edge))
        length = below * span * np.hypot(routes.dp, routes.zr - routes.zs).take(route) * self.weight.take(edge)
        return sum_by(self.kind.take(edge) * len(routes) + route, length, 3 * len(routes)).reshape(3, -1)

    def _share_below(self, routes: Routes, route: Ints, start: Floats, span: Floats, height: Floats) -> Floats:
        """The share of each piece where the ray, a parabola over the sight line, is lower than the area's top."""
        bulge = routes.dp.take(route).astype(float) ** 2 / (2 * _RAY_RADIUS)
        first, last = (
            routes.sight_line(route, t)
            + bulge * t * (1 - t)
            - self.relief.elevation(*routes.position(route, t))
            - height
            for t in (start, start + span)
        )
        # Along the piece, 0 <= s <= 1, the ray is first + (last - first) s + curve s (1 - s) above the top.
        curve = np.maximum(bulge * span**2, 1e-7)
        middle = (last - first + curve) / (2 * curve)
        half = np.sqrt(np.maximum(middle**2 + first / curve, 0))
        return 1 - (np.clip(middle + half, 0, 1) - np.clip(middle - half, 0, 1))
