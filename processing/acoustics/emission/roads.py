"""The emission model of the RLS-19. Speeds are in km/h, gradients and shares in per cent."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from shapely.geometry import LineString, Point
from shapely.ops import substring

from ..bands import level_sum, to_energy, to_level
from ..common.formatting import format_number
from ..common.messages import InputError, tr
from .catalogue import Entry

GROUPS = ("car", "lkw1", "lkw2")
LEAST_SPEED = 30.0
JUNCTION_REACH = 120.0
_PIECE_LENGTH = 10.0  # the junction term changes by 0.25 dB at most along a piece
_PARAMETERS = {"car": (88.0, 20.0, 3.06), "lkw1": (100.3, 40.0, 4.33), "lkw2": (105.4, 50.0, 4.88)}


@dataclass(frozen=True)
class Road:
    car_speed: float
    lorry_speed: float
    surface: Entry
    gradient: float = 0.0  # in the direction of travel
    one_way: bool = False  # else half of the traffic goes each way

    def speed(self, group: str) -> float:
        return max(LEAST_SPEED, self.car_speed if group == "car" else self.lorry_speed)

    def vehicle_power(self, group: str) -> float:
        """L_W of one vehicle, with surface and gradient."""
        speed = self.speed(group)
        gradients = [self.gradient] if self.one_way else [self.gradient, -self.gradient]
        climb = to_level(to_energy([gradient_correction(group, slope, speed) for slope in gradients]).mean())
        return base_power(group, speed) + surface_correction(self.surface, group, speed) + float(climb)

    def power(self, per_hour: float, p1: float = 0.0, p2: float = 0.0) -> float:
        """L_W' = 10 lg M + 10 lg Σ (share · 10^(L_W/10) / v) − 30, in dB per metre."""
        if p1 + p2 > 100:
            raise InputError(
                tr("The lorries' shares add up to {total} %. Enter shares of at most 100 % together.").format(
                    total=format_number(p1 + p2, trim=True)
                )
            )
        levels = [
            self.vehicle_power(group) + 10 * math.log10(share / 100 / self.speed(group))
            for group, share in zip(GROUPS, (100 - p1 - p2, p1, p2))
            if share > 0
        ]
        return 10 * math.log10(per_hour) + float(level_sum(levels)) - 30


def base_power(group: str, speed: float) -> float:
    """L_W0 = A + 10 lg(1 + (v/B)^C)."""
    a, b, c = _PARAMETERS[group]
    return a + 10 * math.log10(1 + (speed / b) ** c)


def surface_correction(surface: Entry, group: str, speed: float) -> float:
    """D_SD. Paving is interpolated between its three speeds."""
    if surface.text("paving_30"):
        speeds = (30, 40, 50)
        return float(np.interp(speed, speeds, [surface.number(f"paving_{step}") for step in speeds]))
    value = surface.optional_number(("car" if group == "car" else "lorry") + ("_slow" if speed <= 60 else "_fast"))
    if value is None:
        raise InputError(
            tr(
                'The surface "{surface}" has no correction at {speed} km/h. Choose one that has, or leave surface '
                "empty for 0 dB."
            ).format(surface=surface.key, speed=format_number(speed, trim=True))
        )
    return value


def gradient_correction(group: str, gradient: float, speed: float) -> float:
    """D_LN; uphill is positive."""
    if gradient > 2:
        factor = {"car": (speed + 70) / 100, "lkw1": speed / 10, "lkw2": (speed + 10) / 10}[group]
        return (gradient - 2) / 10 * factor
    if group == "car":
        return max(0.0, (gradient + 6) / -6) * (90 - min(speed, 70)) / 20
    return max(0.0, (gradient + 4) / -8) * (speed - 20 if group == "lkw1" else speed) / 10


def junction_correction(k: float, distance: float) -> float:
    """D_K = K · max(1 − x/120, 0)."""
    return k * max(1 - distance / JUNCTION_REACH, 0.0)


def junction_pieces(line: LineString, junctions: Sequence[tuple[Point, float]]) -> list[tuple[LineString, float]]:
    """The line cut into pieces, each with the largest D_K that any junction (place, K) gives at its middle."""
    near = [(place, k) for place, k in junctions if k and line.distance(place) < JUNCTION_REACH]
    if not near:
        return [(line, 0.0)]
    cuts = np.linspace(0, line.length, math.ceil(line.length / _PIECE_LENGTH) + 1)
    middles = [line.interpolate(along) for along in (cuts[:-1] + cuts[1:]) / 2]
    terms = [max(junction_correction(k, middle.distance(place)) for place, k in near) for middle in middles]
    starts = [index for index, term in enumerate(terms) if index == 0 or term != terms[index - 1]]
    return [
        (substring(line, cuts[start], cuts[end]), terms[start]) for start, end in zip(starts, [*starts[1:], len(terms)])
    ]
