"""Vehicles on a works yard (HLUG, Technischer Bericht on lorry noise, Heft 3, 2005)."""

from __future__ import annotations

import math

from ..common.formatting import format_number
from ..common.messages import InputError, tr
from .measurements import over_ground

SHUNTING_RANGE = (3.0, 5.0)
_MICROPHONE_HEIGHT = 1.5  # m
_SHORTEST_PASS = 10.0  # in measuring distances
_STEPS = 40


def route_power(lw_1h: float, passes_per_hour: float, shunting: float = 0.0, surface: float = 0.0) -> float:
    """L_W' in dB per metre, from that of one pass an hour and the surcharges for shunting and the surface."""
    if shunting and not SHUNTING_RANGE[0] <= shunting <= SHUNTING_RANGE[1]:
        raise InputError(
            tr("shunting is a surcharge in dB and cannot be {value}. Enter 3 to 5, or 0 for none.").format(
                value=format_number(shunting, trim=True)
            )
        )
    return lw_1h + 10 * math.log10(passes_per_hour) + shunting + surface


def exposure_level(leq: float, seconds: float) -> float:
    """L_E = L_eq + 10 lg T of one pass-by (UBA-94-097, 10.2)."""
    return leq + 10 * math.log10(seconds)


def mean_of_passes(exposure: float, count: float, seconds: float) -> float:
    """L_eq = L_E + 10 lg(n / T) of `count` pass-bys in a reference time (UBA-94-097, 10.2)."""
    return exposure + 10 * math.log10(count / seconds)


def power_from_pass(exposure: float, distance: float, length: float, height: float) -> float:
    """L_W',1h of a straight route on hard ground that gives one pass's L_E at `distance` from its middle.

    A short line is taken as a piece of a longer route, or it would get the energy of the whole pass.
    """
    widest = math.atan(max(length / distance, _SHORTEST_PASS) / 2)
    angles = ((step + 0.5) * widest / _STEPS for step in range(_STEPS))
    rays = (distance / math.cos(angle) for angle in angles)
    # A step of the angle spans r²/d times its size in metres, on each side of the microphone.
    energy = sum(r * r * 10 ** (-0.1 * over_ground(r, 0.0, height, _MICROPHONE_HEIGHT)) for r in rays)
    return mean_of_passes(exposure, 1, 3600) - 10 * math.log10(2 * energy * widest / _STEPS / distance)
