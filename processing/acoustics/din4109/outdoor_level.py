"""The relevant outdoor level and what follows from it. Levels are arrays in dB(A), with -inf for silence."""

from __future__ import annotations

import math
from bisect import bisect_left
from typing import NamedTuple

import numpy as np

from ..bands import level_sum
from ..common.arrays import Floats
from ..rating.rules.limit_tables import LimitTable
from .figures import Figures

RANGES = ("I", "II", "III", "IV", "V", "VI", "VII")
RANGE_LIMITS = (55.0, 60.0, 65.0, 70.0, 75.0, 80.0)  # above the last, the authority sets the requirement


class RatingLevels(NamedTuple):
    """The rating levels of each kind of noise, each as (2, …) for day and night."""

    road: Floats
    rail: Floats
    commercial: Floats

    @property
    def traffic(self) -> Floats:
        """Road and rail together, without a deduction."""
        return level_sum([self.road, self.rail], axis=0)


def outdoor_levels(levels: RatingLevels, figures: Figures) -> Floats:
    """L_a as (2, …), for day rooms and for bedrooms (DIN 4109-2:2018, 4.4.5).

    The standard leaves open whether the night rule comes before or after the sum. Before is never the lower.
    """
    day, night = np.stack([levels.road, levels.rail - figures.rail_deduction, levels.commercial], axis=1)
    bedroom = np.maximum(day, night + figures.night_surcharge)
    return level_sum([day, bedroom], axis=1) + figures.surcharge


def whole_level(level: Floats | float, figures: Figures) -> Floats:
    """The level in whole decibels. It starts from hundredths, so that a printed 69.00 never becomes 70."""
    hundredths = np.round(level, 2)
    return np.asarray(np.ceil(hundredths) if figures.round_up else np.floor(hundredths + 0.5))


def rounding_bound(whole: float, figures: Figures) -> float:
    """The highest level, in hundredths, that `whole_level` still makes `whole`."""
    return whole if figures.round_up else whole + 0.49


def level_range(whole: float) -> str:
    """The Lärmpegelbereich of a whole L_a (DIN 4109-1:2018, table 7)."""
    return RANGES[bisect_left(RANGE_LIMITS, whole)]


def required_insulation(whole: float, figures: Figures) -> float:
    """R'w,ges of a dwelling in dB, before K_AL (DIN 4109-1:2018, eq. 6)."""
    return max(whole - figures.k_dwelling, figures.least_dwelling)


def assumed_commercial(area_type: str, limits: LimitTable) -> Floats:
    """The area type's limits of TA Lärm by day and at night, which stand for commercial noise; -inf without one."""
    return np.array([-np.inf if limit is None else limit for limit in limits.day_night(area_type)], float)


def room_correction(outer_area: float, floor_area: float) -> float:
    """K_AL = 10 lg(S_S / (0.8 S_G)) in dB (DIN 4109-2:2018, 4.4.1)."""
    return 10 * math.log10(outer_area / (0.8 * floor_area))


def insulation_to_prove(required: float, k_al: float) -> float:
    """The R'w,ges that a room's outer surface must reach, with the safety margin of 2 dB (DIN 4109-2:2018, 4.4.1)."""
    return required + k_al + 2
