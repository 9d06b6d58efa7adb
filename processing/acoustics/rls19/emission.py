"""The emission of the RLS-19. Speeds are in km/h, gradients and shares in per cent, lengths in metres."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..bands import to_energy, to_level
from ..common.arrays import Floats
from ..common.formatting import format_number
from ..common.messages import InputError, tr
from ..emission.catalogue import Entry

GROUPS = ("car", "lkw1", "lkw2", "motorcycle")
SOURCE_HEIGHT = 0.5  # above the road or the car park
LEAST_SPEED = 30.0
STEEPEST = 12.0
JUNCTION_REACH = 120.0
WIDEST_STREET = 100.0  # between fronts that give multiple reflections
PARKING_SURCHARGES = {"car": 0.0, "motorcycle": 5.0, "lorry": 10.0}
_LKW2 = (105.4, 50.0, 4.88)
_PARAMETERS = {"car": (88.0, 20.0, 3.06), "lkw1": (100.3, 40.0, 4.33), "lkw2": _LKW2, "motorcycle": _LKW2}


class Traffic(NamedTuple):
    """M, the vehicles an hour, with the shares of Lkw1, Lkw2 and motorcycles in them."""

    per_hour: float
    p1: float = 0.0
    p2: float = 0.0
    motorcycles: float = 0.0

    def shares(self) -> dict[str, float]:
        """The share of each group that is present. Cars are the rest."""
        others = self.p1 + self.p2 + self.motorcycles
        if others > 100 + 1e-9:
            message = tr("Lorries and motorcycles add up to {total} %. Enter shares of at most 100 % together.")
            raise InputError(message.format(total=format_number(others, trim=True)))
        return {group: share for group, share in zip(GROUPS, (100 - others, *self[1:])) if share > 0}


@dataclass(frozen=True)
class Road:
    """What decides the power of a vehicle. With an array of gradients, the powers are arrays too."""

    car_speed: float
    lorry_speed: float
    surface: Entry
    gradient: float | Floats = 0.0  # in the direction of travel
    one_way: bool = False  # else half of the traffic goes each way

    def speed(self, group: str) -> float:
        """The speed that counts for a group; motorcycles drive as fast as cars."""
        return max(LEAST_SPEED, self.lorry_speed if group in ("lkw1", "lkw2") else self.car_speed)

    def vehicle_power(self, group: str) -> Floats:
        """L_W = L_W0 + D_SD + D_LN of one vehicle (RLS-19), without D_K and D_refl, which all groups share."""
        speed = self.speed(group)
        gradients = [self.gradient] if self.one_way else [self.gradient, -self.gradient]
        climb = to_level(to_energy([gradient_correction(group, slope, speed) for slope in gradients]).mean(axis=0))
        return base_power(group, speed) + surface_correction(self.surface, group, speed) + climb

    def power(self, traffic: Traffic) -> Floats:
        """L_W' = 10 lg M + 10 lg Σ (share · 10^(L_W/10) / v) − 30, in dB per metre (RLS-19)."""
        shares = traffic.shares().items()
        energy = sum(share / 100 * to_energy(self.vehicle_power(group)) / self.speed(group) for group, share in shares)
        return to_level(traffic.per_hour * energy) - 30


def base_power(group: str, speed: float) -> float:
    """L_W0 = A + 10 lg(1 + (v/B)^C) (RLS-19)."""
    a, b, c = _PARAMETERS[group]
    return a + 10 * math.log10(1 + (speed / b) ** c)


def surface_correction(surface: Entry, group: str, speed: float) -> float:
    """D_SD (RLS-19). Paving is interpolated between its three speeds; motorcycles have no correction."""
    if group == "motorcycle":
        return 0.0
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


def gradient_correction(group: str, gradient: ArrayLike, speed: float) -> Floats:
    """D_LN (RLS-19). Uphill is positive, and no gradient counts as steeper than 12 %."""
    g = np.clip(np.asarray(gradient, float), -STEEPEST, STEEPEST)
    if group == "car":
        uphill, downhill = (speed + 70) / 100, (-g - 6) / 6 * (90 - min(speed, 70)) / 20
    elif group == "lkw1":
        uphill, downhill = speed / 10, (-g - 4) / 8 * (speed - 20) / 10
    else:
        uphill, downhill = (speed + 10) / 10, (-g - 4) / 8 * speed / 10
    return np.maximum((g - 2) / 10 * uphill, 0) + np.maximum(downhill, 0)


def junction_correction(k: ArrayLike, distance: ArrayLike) -> Floats:
    """D_K = K · max(1 − x/120, 0) (RLS-19)."""
    return np.asarray(k, float) * np.maximum(1 - np.asarray(distance, float) / JUNCTION_REACH, 0.0)


def multiple_reflection_correction(height: ArrayLike, width: ArrayLike) -> Floats:
    """D_refl = min(2 h/w, 1.6) between fronts at most 100 m apart, the lower of which is h high (RLS-19)."""
    h, w = np.asarray(height, float), np.asarray(width, float)
    return np.where(w <= WIDEST_STREET + 1e-3, np.minimum(2 * h / w, 1.6), 0.0)


def car_park_power(spaces: float, rate: float, vehicle: str) -> float:
    """L_W = 63 + 10 lg(N · n) + D_P of a whole public car park, with N movements a space and hour (RLS-19)."""
    return 63 + float(to_level(rate * spaces)) + PARKING_SURCHARGES[vehicle]


def hourly_traffic(dtv: float, road_class: Entry, period: str) -> Traffic:
    """The default traffic of the "day" or the "night" from the vehicles a day in both directions (RLS-19, table 2)."""
    factor, p1, p2 = (road_class.number(f"{column}_{period}") for column in ("m", "p1", "p2"))
    return Traffic(factor * dtv, p1, p2)


def lorry_shares(heavy: float, road_class: Entry) -> list[float]:
    """p1 and p2 by day, then at night: the class's defaults, scaled to the share of heavy traffic in 24 hours."""
    day, night = (hourly_traffic(1.0, road_class, period) for period in ("day", "night"))
    usual = np.average([day.p1 + day.p2, night.p1 + night.p2], weights=[16 * day.per_hour, 8 * night.per_hour])
    shares = [float(heavy / usual * share) for share in (day.p1, day.p2, night.p1, night.p2)]
    if max(sum(shares[:2]), sum(shares[2:])) > 100:
        raise InputError(tr("So much heavy traffic cannot be split as the road's class has it. Fill in p1 and p2."))
    return shares
