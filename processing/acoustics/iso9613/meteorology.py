"""The long-term correction for the weather."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from ..bands import to_energy, to_level
from ..common.arrays import Floats
from ..common.messages import InputError, tr

_Q = 5.0  # dB; half the loss against the wind
_GAMMA = np.pi / 4
_BEARINGS = 720  # C0 is tabulated every half degree


def meteorological_correction(dp: Floats, hs: Floats, hr: Floats, c0: Floats | float) -> Floats:
    """Cmet in dB (ISO 9613-2:1996, eq. 21 and 22; 2024, eq. 31 and 32); lengths in metres."""
    return c0 * np.maximum(dp - 10 * (hs + hr), 0) / np.maximum(dp, 1e-6)


def wind_direction_term(angle: Floats) -> Floats:
    """Dwd in dB (ISO 9613-2:2024, annex C): 0 downwind, -10 upwind.

    `angle` is the direction that the wind comes from less the bearing of the path, in radians.
    """
    off_downwind = angle - np.pi
    return -_Q * (1 - np.cos(off_downwind - _GAMMA * np.sin(off_downwind)))


def c0_from_wind_rose(rose: Sequence[float], bearing: Floats) -> Floats:
    """C0 in dB (ISO 9613-2:2024, annex C) for bearings from source to receiver, in radians clockwise from north.

    `rose` holds, in any unit, how often the wind comes from each of its equal sectors; the first is centred on north.
    """
    table = _c0_by_bearing(tuple(rose))
    bearing = np.asarray(bearing)
    position = bearing * (_BEARINGS / (2 * np.pi))
    below = np.floor(position)
    step = below.astype(int) % _BEARINGS
    c0 = table.take(step) + np.diff(table).take(step) * (position - below)
    return c0.astype(position.dtype, copy=False)


@lru_cache(maxsize=8)
def _c0_by_bearing(rose: tuple[float, ...]) -> Floats:
    frequencies = np.array(rose, dtype=float)
    if not (np.isfinite(frequencies).all() and (frequencies >= 0).all() and frequencies.sum() > 0):
        raise InputError(tr("The wind rose needs frequencies of 0 or more, and at least one above 0."))
    winds = np.linspace(0, 2 * np.pi, len(rose), endpoint=False)
    bearings = np.linspace(0, 2 * np.pi, _BEARINGS + 1)
    return -to_level(to_energy(wind_direction_term(winds - bearings[:, None])) @ (frequencies / frequencies.sum()))
