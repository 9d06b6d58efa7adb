"""From a plot's sound power to the level at a point, both 4 m above level ground (UBA M-154, 3.2 and 4)."""

from __future__ import annotations

import math
from collections.abc import Sequence
from enum import IntEnum

import numpy as np
from numpy.typing import ArrayLike
from shapely.geometry import box
from shapely.geometry.base import BaseGeometry

from ...bands import BAND_COUNT, a_level, to_energy
from ...common.arrays import Floats
from ...common.feedback import NO_FEEDBACK, Feedback
from ...common.messages import InputError, tr
from ...geometry.rays import LEAST_DISTANCE
from ...geometry.shapes import collect, parts
from ...propagation import Propagator
from ...scene import Scene, Source
from ...settings import Settings

STRIP = 4.0
HEIGHT = 4.0
_FORMULA_RANGE = 5000.0
_LEAST_RADIATING_AREA = 1.0
_SLIVERS = 0.02  # the share of a plot whose power may move to its other parts: 0.1 dB
# The report asks only for parts smaller than their distance; this makes the result independent of the cut.
_DISTANCE_PER_DIAGONAL = 4.0


class Method(IntEnum):
    """How the zoning check propagates sound."""

    ISO_9613 = 0
    SIMPLIFIED = 1


def radiating_area(plot: BaseGeometry) -> BaseGeometry | None:
    """The plot with its boundaries moved 4 m inwards; None if it, or a separate part of it, is too narrow for that."""
    inner = plot.buffer(-STRIP, join_style=2)
    lost = sum(part.area for part in parts(plot, "Polygon") if not part.intersects(inner))
    return inner if inner.area >= _LEAST_RADIATING_AREA and lost <= _SLIVERS * plot.area else None


def radiating_level(level: float, plot_area: float, radiating: float) -> float:
    """Eq. 3: the level per m² that keeps the plot's whole power on the radiating area."""
    return level + 10 * math.log10(plot_area / radiating)


def simplified_level(power: float, distance: ArrayLike) -> Floats:
    """The level of a point source at a distance in metres (UBA M-154, eq. 8)."""
    r = np.maximum(distance, LEAST_DISTANCE)
    return power - 10 * np.log10(4 * np.pi * r**2) + 4e-7 * r**2 - 5e-3 * r + 1.3


def transfers(
    areas: Sequence[BaseGeometry], points: Floats, method: Method, feedback: Feedback = NO_FEEDBACK
) -> Floats:
    """(areas, points): the energy at (n, 2) points from 0 dB of A-weighted power on each area."""
    if not len(areas) or not len(points):
        return np.zeros((len(areas), len(points)))
    if method == Method.ISO_9613:
        pink = np.full(BAND_COUNT, -a_level(np.zeros(BAND_COUNT)))
        scene = Scene([Source(area, pink, HEIGHT) for area in areas])
        propagator = Propagator(scene, Settings(ground_factor=0.5, reflection_order=0))
        return propagator.immission(np.column_stack([points, np.full(len(points), HEIGHT)]), feedback).downwind
    rows = []
    for number, area in enumerate(areas):
        feedback.report(number / len(areas))
        farthest = np.hypot(*(points - area.centroid.coords[0][:2]).T).max()
        if farthest > _FORMULA_RANGE:
            message = tr(
                "A receiver is {distance} m from a plot, but the simplified formula holds only up to 5000 m. "
                "Choose ISO 9613-2 as the method."
            )
            raise InputError(message.format(distance=round(farthest)))
        rows.append(area_sum(area, points) / area.area)
    return np.array(rows)


def area_sum(area: BaseGeometry, points: Floats) -> Floats:
    """The energy that an area causes at points.

    Eq. 7 to 9 for 0 dB per m². The area is halved again and again for the points that are near it.
    """
    west, south, east, north = area.bounds
    distance = np.hypot(*(points - area.centroid.coords[0][:2]).T)
    energy = area.area * to_energy(simplified_level(0.0, np.minimum(distance, _FORMULA_RANGE)))
    near = np.maximum(distance, LEAST_DISTANCE) < _DISTANCE_PER_DIAGONAL * math.hypot(east - west, north - south)
    if near.any():
        x, y = (west + east) / 2, (south + north) / 2
        if east - west > north - south:
            halves = box(west, south, x, north), box(x, south, east, north)
        else:
            halves = box(west, south, east, y), box(west, y, east, north)
        pieces = [collect(parts(area.intersection(half), "Polygon")) for half in halves]
        energy[near] = sum(area_sum(piece, points[near]) for piece in pieces if piece.area > 0)
    return energy
