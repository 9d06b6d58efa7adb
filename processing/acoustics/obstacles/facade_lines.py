"""From façades that zigzag by centimetres, as surveys and tracing leave them, to straight ones."""

from __future__ import annotations

import dataclasses
from collections.abc import Sequence

import numpy as np
from shapely.geometry import LineString, Polygon
from shapely.geometry.base import BaseGeometry

from ..common.arrays import Floats
from ..common.feedback import NO_FEEDBACK, Feedback
from ..geometry.jitter import JITTER, without_jitter
from ..geometry.shapes import ShapeIndex, rings
from ..scene import Building, Wall
from .footprints import GAP, from_a_corner, simplified

# Nearer to another obstacle an edge stays, so that no slit or overlap arises and a lining stays on its façade.
CLEAR = GAP + 2 * JITTER
_PLAIN = 6  # points of a ring with five corners, too few for a zigzag


def straighten_facades(
    buildings: Sequence[Building], walls: Sequence[Wall], feedback: Feedback = NO_FEEDBACK
) -> list[Building]:
    """The buildings with their zigzagging façades made straight.

    In the same order. A building that needs no change is handed back itself.
    """
    shapes = [building.footprint for building in buildings] + [wall.top for wall in walls]
    index, straight = ShapeIndex(shapes), list(buildings)
    for number, building in enumerate(buildings):
        feedback.check()
        outline = rings(building.footprint)
        if not any(len(ring) > _PLAIN and _zigzags(ring) for ring in outline):
            continue
        others = [shapes[other] for other in index.near(building.footprint.buffer(CLEAR, 1)) if other != number]
        shell, *holes = (_straightened(from_a_corner(ring), others) for ring in outline)
        footprint = Polygon(shell, holes)
        if footprint.is_valid and (footprint := simplified(footprint)).length < building.footprint.length - 1e-6:
            shift = footprint.boundary.hausdorff_distance(building.footprint.boundary)
            straight[number] = dataclasses.replace(building, footprint=footprint, shift=shift)
    return straight


def _zigzags(ring: Floats) -> bool:
    """Whether three slight bends in a row alternate. A curve's do not, nor those of a single step."""
    corners = [complex(x, y) for x, y in ring[:-1].tolist()]
    triples = zip(corners[-1:] + corners, corners, corners[1:] + corners[:1])
    offsets = [((b - a) * (c - a).conjugate()).imag / (abs(c - a) + 1e-12) for a, b, c in triples]
    bends = [offset if abs(offset) <= 2 * JITTER else 0 for offset in offsets]
    return any(a * b < 0 and b * c < 0 for a, b, c in zip(bends, bends[1:] + bends[:1], bends[2:] + bends[:2]))


def _straightened(ring: Floats, others: list[BaseGeometry]) -> Floats:
    edges = [LineString(ends) for ends in zip(ring, ring[1:])] if others else []
    held = np.flatnonzero([any(edge.distance(other) <= CLEAR for other in others) for edge in edges])
    return without_jitter(ring, [*held, *(held + 1)])
