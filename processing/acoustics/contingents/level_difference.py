"""The level difference ΔL between a plot and a point (DIN 45691:2006-12), as an exact integral."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from shapely.geometry.base import BaseGeometry
from shapely.geometry.polygon import orient

from ..bands import to_level
from ..common.arrays import Floats
from ..geometry.shapes import parts, rings

ON_EDGE = 1e-6  # metres
_PAIRS_AT_ONCE = 50_000


def _clausen_coefficients(count: int = 22) -> Floats:
    """ζ(2n) / (n (2n + 1)), highest n first; Euler's recurrence gives ζ(2n)."""
    zeta = [np.pi**2 / 6.0]
    for n in range(2, count + 1):
        zeta.append(sum(a * b for a, b in zip(zeta, reversed(zeta))) / (n + 0.5))
    order = np.arange(1, count + 1)
    return np.asarray((zeta / (order * (2.0 * order + 1.0)))[::-1])


_CLAUSEN = _clausen_coefficients()


def _clausen(angle: Floats) -> Floats:
    """Clausen's function Cl₂ for -π to π, to machine precision."""
    square = (angle / (2.0 * np.pi)) ** 2
    series = np.zeros_like(angle)
    for coefficient in _CLAUSEN:
        series += coefficient
        series *= square
    return np.asarray(angle * (1.0 - np.log(np.maximum(np.abs(angle), 1e-300)) + series))


def edges(geometry: BaseGeometry) -> tuple[Floats, Floats]:
    """The starts and ends of all edges that have a length, with the area to their left."""
    closed = [ring[:, :2] for polygon in parts(geometry, "Polygon") for ring in rings(orient(polygon))]
    starts = np.concatenate([ring[:-1] for ring in closed])
    ends = np.concatenate([ring[1:] for ring in closed])
    has_length = (starts != ends).any(axis=1)
    return starts[has_length], ends[has_length]


def _boundary_integral(starts: Floats, ends: Floats, points: Floats) -> Floats:
    """∮ ln s dθ, which is ∫ dA / s² by Green's theorem. Along an edge at distance h, s = h / sin ψ."""
    length = np.hypot(*(ends - starts).T)
    east, north = (ends - starts).T / length
    x, y = starts[:, 0] - points[:, :1], starts[:, 1] - points[:, 1:]
    across = x * north - y * east
    first = x * east + y * north
    last = first + length
    swept = np.arctan2(across * length, across**2 + first * last)

    def antiderivative(along: Floats) -> Floats:
        return 0.5 * _clausen(2.0 * np.arctan2(across * np.copysign(1.0, along), np.abs(along)))

    terms = swept * np.log(np.maximum(2.0 * np.abs(across), 1e-300)) + antiderivative(first) - antiderivative(last)
    on_edge = ((np.abs(across) <= ON_EDGE) & (first <= ON_EDGE) & (last >= -ON_EDGE)).any(axis=1)
    inside = swept.sum(axis=1) > np.pi
    return np.where(on_edge | inside, np.inf, np.maximum(terms.sum(axis=1), 1e-30))


def transfer(geometry: BaseGeometry, points: Floats) -> Floats:
    """10^(-ΔL/10) = ∫ dA / (4π s²) at each of the (n, 2) points; infinite in and on the polygon.

    It is the limit of the sum over elements in DIN 45691:2006-12, with horizontal distances s.
    """
    starts, ends = edges(geometry)
    step = max(1, _PAIRS_AT_ONCE // len(starts))
    result = np.empty(len(points))
    for first in range(0, len(points), step):
        result[first : first + step] = _boundary_integral(starts, ends, points[first : first + step])
    return result / (4.0 * np.pi)


def transfers(geometries: Sequence[BaseGeometry], points: Floats) -> Floats:
    """The energy ratio 10^(-ΔL/10) as (polygons, points)."""
    return np.array([transfer(geometry, points) for geometry in geometries]).reshape(len(geometries), len(points))


def level_difference(geometry: BaseGeometry, points: Floats) -> Floats:
    """The level difference ΔL in dB between a plot's contingent and its level at each point (DIN 45691:2006-12)."""
    return -to_level(transfer(geometry, points))
