"""The ground effect."""

from __future__ import annotations

import numpy as np

from ..bands import BAND_COUNT
from ..common.arrays import Floats
from .symbols import decibels, transmission


def general_ground(
    dp: Floats, hs: Floats, hr: Floats, gs: Floats | float, gm: Floats | float, gr: Floats | float
) -> Floats:
    """Agr = As + Ar + Am (ISO 9613-2:1996, eq. 9 and table 3)."""
    q = np.maximum(0, 1 - 30 * (hs + hr) / dp)
    near, far = 1 - _decay(dp / 50), 1 - _decay(2.8e-6 * dp * dp)
    agr = np.empty((BAND_COUNT, len(dp)), dp.dtype)
    agr[0] = -3 - 3 * q
    agr[1:] = -1.5 * (2 - gs - gr) - 3 * q * (1 - gm)
    # What a' to d' add to their 1.5.
    for g, h in ((gs, hs), (gr, hr)):
        square = h * h
        low, porous = _decay(0.09 * square), g * near
        agr[1] += 3.0 * _decay(0.12 * (h - 5) ** 2) * porous + 5.7 * g * low * far
        agr[2] += 8.6 * low * porous
        agr[3] += 14.0 * _decay(0.46 * square) * porous
        agr[4] += 5.0 * _decay(0.9 * square) * porous
    return agr


def _decay(exponent: Floats) -> Floats:
    # Denormal numbers are slow.
    return np.exp(-np.minimum(exponent, 50))


def geometry_factor(dp: Floats, hs: Floats, hr: Floats) -> Floats:
    """Kgeo (ISO 9613-2:2024, eq. 13)."""
    return (dp * dp + (hs - hr) ** 2) / (dp * dp + (hs + hr) ** 2)


def faded_ground(agr: Floats, kgeo: Floats) -> Floats:
    """Agr from the sum As + Ar + Am (ISO 9613-2:2024, eq. 11 and 12)."""
    return -decibels(1 + (transmission(agr) - 1) * kgeo)


def alternative_ground(d: Floats, hm: Floats) -> Floats:
    """Agr for A-weighted levels (ISO 9613-2:1996, eq. 10). Terrain above the ray adds nothing to its 4.8 dB."""
    return np.maximum(0, 4.8 - 2 * np.maximum(hm, 0) / d * (17 + 300 / d))


def ground_solid_angle(kgeo: Floats) -> Floats:
    """DΩ, which goes with the alternative method (ISO 9613-2:1996, eq. 11)."""
    return decibels(1 + kgeo)
