"""Absorption by the air."""

from __future__ import annotations

import numpy as np

from ..bands import EXACT_FREQUENCIES
from ..common.arrays import Floats


def absorption_coefficients(temperature: float, humidity: float) -> Floats:
    """α in dB/km at the exact band centres and 101.325 kPa (ISO 9613-1:1993, eq. 3 to 5 and annex B); °C, per cent."""
    kelvin = temperature + 273.15
    t = kelvin / 293.15
    vapour = humidity * 10 ** (4.6151 - 6.8346 * (273.16 / kelvin) ** 1.261)
    oxygen = 24 + 40400 * vapour * (0.02 + vapour) / (0.391 + vapour)
    nitrogen = t**-0.5 * (9 + 280 * vapour * np.exp(-4.170 * (t ** (-1 / 3) - 1)))
    f2 = EXACT_FREQUENCIES**2
    relaxation = 0.01275 * np.exp(-2239.1 / kelvin) / (oxygen + f2 / oxygen)
    relaxation += 0.1068 * np.exp(-3352.0 / kelvin) / (nitrogen + f2 / nitrogen)
    return 8686 * f2 * (1.84e-11 * t**0.5 + t**-2.5 * relaxation)


def atmospheric_absorption(alpha: Floats, d: Floats) -> Floats:
    """The atmospheric absorption Aatm (ISO 9613-2:1996, eq. 8); α in dB/km."""
    return (alpha / 1000).astype(d.dtype)[:, None] * d
