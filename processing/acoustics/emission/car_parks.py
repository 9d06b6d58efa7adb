"""Car parks by the Parkplatzlärmstudie, 6th edition (2007)."""

from __future__ import annotations

import math
from dataclasses import dataclass

from .catalogue import Entry

ONE_MOVEMENT = 63.0  # L_W0: one movement an hour on a park-and-ride site
_POWER_OVER_LEVEL_AT_7_5_M = 25.5  # 20 lg 7.5 + 8
PEAK_LIMITS = (55, 60, 65, 70)  # at night, for which the study lists least distances
_INDUSTRIAL_PEAK_LIMIT = 90


@dataclass(frozen=True)
class CarPark:
    """The terms of L_W = L_W0 + K_PA + K_I + K_D + K_StrO + 10 lg(B·N)."""

    k_pa: float
    k_i: float
    k_d: float
    k_stro: float
    lw_max: float | None

    def power(self, movements_per_hour: float) -> float:
        """The sound power L_W without K_I, which the rating adds at the receiver."""
        return ONE_MOVEMENT + self.k_pa + self.k_d + self.k_stro + 10 * math.log10(movements_per_hour)


def search_traffic(spaces: float) -> float:
    """The surcharge K_D for through and search traffic, for f·B spaces."""
    return 2.5 * math.log10(spaces - 9) if spaces > 10 else 0.0


def combined_method(kind: Entry, spaces: float, surface: Entry) -> CarPark:
    """The normal case, which includes the traffic in the aisles."""
    return CarPark(
        kind.number("k_pa"), kind.number("k_i"), search_traffic(spaces), surface.number("k_stro"), _peak(kind)
    )


def separate_method(kind: Entry) -> CarPark:
    """This car park by the separate method: parking and leaving alone, as the aisles are routes of their own."""
    return CarPark(kind.number("k_pa"), kind.number("k_i"), 0.0, 0.0, _peak(kind))


def _peak(kind: Entry) -> float | None:
    level = kind.optional_number("peak_7_5m")
    return None if level is None else level + _POWER_OVER_LEVEL_AT_7_5_M


def least_distance(kind: Entry, peak_limit: float) -> float | None:
    """The metres that a car park used at night keeps from a receiver; None for a limit under the study's table.

    A limit between two of the table takes the stricter one.
    """
    if peak_limit >= _INDUSTRIAL_PEAK_LIMIT:
        return 1.0  # the table says "under 1 m"
    listed = [limit for limit in PEAK_LIMITS if limit <= peak_limit]
    return kind.number(f"d{max(listed)}") if listed else None
