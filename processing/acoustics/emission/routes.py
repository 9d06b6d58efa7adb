"""Vehicles on a works yard (HLUG, Technischer Bericht on lorry noise, Heft 3, 2005)."""

from __future__ import annotations

import math

from ..common.formatting import format_number
from ..common.messages import InputError, tr

SHUNTING_RANGE = (3.0, 5.0)


def route_power(lw_1h: float, passes_per_hour: float, shunting: float = 0.0, surface: float = 0.0) -> float:
    """L_W' in dB per metre, from that of one pass an hour and the surcharges for shunting and the surface."""
    if shunting and not SHUNTING_RANGE[0] <= shunting <= SHUNTING_RANGE[1]:
        raise InputError(
            tr("shunting is a surcharge in dB and cannot be {value}. Enter 3 to 5, or 0 for none.").format(
                value=format_number(shunting, trim=True)
            )
        )
    return lw_1h + 10 * math.log10(passes_per_hour) + shunting + surface
