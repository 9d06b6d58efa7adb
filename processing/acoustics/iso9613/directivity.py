"""Dc of a source: solid angle, tables by angle and band, chimney mouths."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..bands import FREQUENCIES
from ..common.arrays import Floats

# The solid angle that the surfaces round a source leave it, the ground not counted.
SOLID_ANGLES = {"free": 4 * np.pi, "wall": 2 * np.pi, "roof": 2 * np.pi, "edge": np.pi, "corner": np.pi / 2}

_RAY_RADIUS = 5000.0
_CHIMNEY_ANGLES = np.array([30.0, 45.0, 60.0, 75.0, 90.0, 105.0, 120.0])
_CHIMNEY_KA = np.array([1, 4, 5, 6.3, 8, 10.1, 12.7, 16, 20.2, 25.4, 32])
_CHIMNEY_DC = np.array(
    [
        [0, 2.4, 2.1, 1.9, 2.0, 2.1, 2.6, 3.1, 3.4, 3.4, 3.3],
        [0, 4.0, 3.4, 3.1, 3.1, 3.4, 4.0, 4.4, 4.6, 4.6, 4.5],
        [0, 4.0, 3.4, 3.1, 3.1, 3.4, 4.0, 4.4, 4.6, 4.6, 4.5],
        [0, 2.4, 2.1, 1.9, 2.0, 2.1, 2.6, 3.1, 3.4, 3.4, 3.3],
        [0, -2.4, -2.2, -2.0, -1.9, -1.9, -1.9, -1.9, -2.1, -2.3, -2.7],
        [0, -4.3, -4.6, -5.0, -5.4, -5.9, -6.4, -6.9, -7.3, -7.6, -7.9],
        [0, -6.3, -7.0, -7.7, -8.2, -8.7, -9.1, -9.6, -10.2, -11.0, -12.1],
    ]
)


def solid_angle_term(solid_angle: float) -> float:
    """DΩ = 10 lg(4π/Ω) in dB (ISO 9613-2:1996, clause 6), Ω in steradians."""
    return float(10 * np.log10(4 * np.pi / solid_angle))


@dataclass(frozen=True, eq=False)
class TableDirectivity:
    """DI by the angle from a level main axis, linear in dB between the rows.

    A table that ends at 180° or before holds all round the axis, also upwards. One that goes on describes the plan,
    clockwise, and holds for every elevation.
    """

    angles: Floats  # degrees, rising from 0 to less than 360
    values: Floats  # (8, angles) in dB
    azimuth: float = 0.0  # of the axis, in degrees clockwise from grid north

    def index(self, east: Floats, north: Floats, up: Floats, distance: Floats) -> Floats:
        sine, cosine = np.sin(np.radians(self.azimuth)), np.cos(np.radians(self.azimuth))
        ahead, right = east * sine + north * cosine, east * cosine - north * sine
        if self.angles[-1] <= 180:
            return _interpolate(np.degrees(np.arctan2(np.hypot(right, up), ahead)), self.angles, self.values)
        closed = np.hstack([self.values, self.values[:, :1]])
        return _interpolate(np.degrees(np.arctan2(right, ahead)) % 360, np.append(self.angles, 360), closed)


@dataclass(frozen=True)
class ChimneyDirectivity:
    """A mouth that opens upwards (ISO 9613-2:2024, annex B)."""

    radius: float  # metres
    temperature: float  # of the gas, °C

    def index(self, east: Floats, north: Floats, up: Floats, distance: Floats) -> Floats:
        ka = 2 * np.pi * self.radius * np.array(FREQUENCIES) / (331.4 * np.sqrt(1 + self.temperature / 273))
        # The downwind ray is an arc, so it leaves more steeply than the sight line.
        bend = np.arcsin(np.minimum(distance / (2 * _RAY_RADIUS), 1))
        from_zenith = np.degrees(np.arctan2(np.hypot(east, north), up) - bend)
        return _interpolate(from_zenith, _CHIMNEY_ANGLES, _interpolate(ka, _CHIMNEY_KA, _CHIMNEY_DC).T)


def _interpolate(x: Floats, columns: Floats, rows: Floats) -> Floats:
    """Each row at `x`, held beyond the first and the last column."""
    return np.array([np.interp(x, columns, row) for row in rows], dtype=x.dtype)
