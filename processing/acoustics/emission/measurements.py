"""Sound power from a sound pressure level. Each function gives L_W − L_p in dB."""

from __future__ import annotations

import math

import numpy as np

from ..bands import BAND_500
from ..common.formatting import format_number
from ..common.messages import InputError, tr
from ..iso9613.air import absorption_coefficients
from ..iso9613.ground import general_ground

_AIR_PER_METRE = float(absorption_coefficients(10.0, 70.0)[BAND_500]) / 1000
LEAST_MARGIN = 3.0  # below it, the background is louder than the source


def hemisphere(distance: float) -> float:
    """L_W less the measured level, 20 lg r + 8, for a small source on hard ground (UBA-94-097, 5.2)."""
    return 20 * math.log10(distance) + 8


def over_hard_ground(distance: float) -> float:
    """The hemisphere, with the air's absorption at 500 Hz, 10 °C and 70 %."""
    return hemisphere(distance) + _AIR_PER_METRE * distance


def over_ground(distance: float, g: float, source_height: float, microphone_height: float) -> float:
    """Adiv + Aatm + Agr at 500 Hz (ISO 9613-2:1996, eq. 7 to 9), for a distance along level ground."""
    direct = math.hypot(distance, source_height - microphone_height)
    dp, hs, hr = np.array([[distance], [source_height], [microphone_height]], dtype=float)
    ground = general_ground(dp, hs, hr, g, g, g)
    return over_hard_ground(direct) + 3 + float(ground[BAND_500, 0])


def enveloping_box(length: float, width: float, height: float, distance: float = 1.0) -> float:
    """10 lg S of the box that keeps `distance` from a machine on the floor (UBA-94-097, 10.1)."""
    length, width, height = length + 2 * distance, width + 2 * distance, height + distance
    return 10 * math.log10(2 * (length + width) * height + length * width)


def without_background(level: float, background: float) -> float:
    """The source's own level."""
    if level - background < LEAST_MARGIN:
        raise InputError(
            tr(
                "The level of {level} dB is less than 3 dB over the background of {background} dB. Measure "
                "nearer to the source, or leave backgr empty to get an upper bound."
            ).format(level=format_number(level, trim=True), background=format_number(background, trim=True))
        )
    return level + 10 * math.log10(1 - 10 ** (0.1 * (background - level)))
