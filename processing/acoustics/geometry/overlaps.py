"""Overlapping areas made disjoint."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union


def without_overlaps(shapes: Sequence[BaseGeometry]) -> list[BaseGeometry]:
    """Each polygon less the ones before it."""
    west, south, east, north = np.array([shape.bounds for shape in shapes]).reshape(-1, 4).T
    cut = []
    for n, shape in enumerate(shapes):
        near = (west[:n] < east[n]) & (east[:n] > west[n]) & (south[:n] < north[n]) & (north[:n] > south[n])
        earlier = [shapes[other] for other in np.flatnonzero(near)]
        cut.append(shape.difference(unary_union(earlier)) if earlier else shape)
    return cut
