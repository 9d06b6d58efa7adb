"""The things a contingent plan is made of. Coordinates are metres in one CRS; every pair is (day, night)."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..common.arrays import Bools, Floats
from ..common.formatting import format_number
from ..common.messages import tr

Pair = tuple[float, float]
XY = tuple[float, float]

PERIODS = (0, 1)
OPEN: Pair = (math.nan, math.nan)
ROUNDING_SLACK = 1e-9  # dB: a level that meets its limit exactly must not fail on the last bit


@dataclass(frozen=True, eq=False)
class Plot:
    """An area of the plan that gets one emission contingent L_EK for each period."""

    name: str
    geometry: BaseGeometry
    contingent: Pair = OPEN  # NaN is left to the optimiser
    lowest: Pair = OPEN
    highest: Pair = OPEN
    weight: float = 1.0
    area_type: str = ""


@dataclass(frozen=True, eq=False)
class Receiver:
    """A point to protect, or a polygon of which every point is protected."""

    name: str
    geometry: BaseGeometry
    limit: Pair  # L_GI; NaN where a period is not protected
    prior: Pair = OPEN  # L_vor
    planning: Pair = OPEN  # L_Pl, filled in by `with_planning_values`
    zone: str = ""  # the affected area of annex A.4
    addition: Pair = (0.0, 0.0)  # annex A.3
    governs: bool = False  # a point that was found as the worst of a protected area

    @property
    def is_area(self) -> bool:
        return bool(self.geometry.geom_type != "Point")


@dataclass(frozen=True)
class Sector:
    """A sector of directions with an additional contingent (annex A.2).

    From `start` (included) clockwise to `end` (excluded), in degrees from grid north. Equal angles are a circle.
    """

    name: str
    reference: XY
    start: float
    end: float
    addition: Pair = OPEN  # NaN is yet to be determined
    plots: tuple[str, ...] = ()  # the names of the plots it holds for; empty is all

    @property
    def width(self) -> float:
        return (self.end - self.start) % 360.0 or 360.0

    @property
    def title(self) -> str:
        return f"{self.name} ({format_number(self.start, trim=True)}°–{format_number(self.end, trim=True)}°)"

    def contains(self, points: Floats) -> Bools:
        return np.asarray(np.round(bearings(self.reference, points) - self.start, 9) % 360.0 < self.width)

    def holds_for(self, plot: Plot) -> bool:
        return not self.plots or plot.name in self.plots


@dataclass(frozen=True)
class ZoneContingent:
    """A plot's contingent towards one affected area (annex A.4)."""

    plot: str
    zone: str
    contingent: Pair


def bearings(origin: XY, points: Floats) -> Floats:
    """The bearings of points from `origin`, in degrees clockwise from grid north."""
    return np.asarray(np.degrees(np.arctan2(points[:, 0] - origin[0], points[:, 1] - origin[1])) % 360.0)


def positions(receivers: Sequence[Receiver]) -> Floats:
    """The coordinates, as (R, 2), of receivers that are points."""
    return np.array([(each.geometry.x, each.geometry.y) for each in receivers], dtype=float).reshape(-1, 2)


def pair(values: Iterable[float]) -> Pair:
    day, night = values
    return float(day), float(night)


def period_name(period: int) -> str:
    return tr("night") if period else tr("day")


def listed(names: Iterable[str], most: int = 12) -> str:
    """Names for a message, each once."""
    unique = list(dict.fromkeys(names))
    return ", ".join(unique[:most]) + (", …" if len(unique) > most else "")
