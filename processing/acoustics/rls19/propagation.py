"""The propagation of road noise by the RLS-19, section 3.5. Lengths are in metres, terms A-weighted in dB.

We have not seen the text, so the docstrings name its symbols and not its equations' numbers. The formulas reproduce
the results of TEST-20.
"""

from __future__ import annotations

import numpy as np

from ..common.arrays import Floats
from ..iso9613.symbols import decibels

AIR_DB_PER_KM = 5.0
REFLECTION_ORDER = 2
REFLECTION_LOSS = {"facade": 0.5, "reflecting": 0.5, "absorbing": 3.0, "highly_absorbing": 5.0}


def divergence(s: Floats) -> Floats:
    """D_div = 20 lg s + 10 lg 2π, which holds the reflection at the ground (RLS-19)."""
    return decibels(float(2 * np.pi) * s * s)


def air_absorption(s: Floats) -> Floats:
    """D_atm = s / 200 (RLS-19)."""
    return s * (AIR_DB_PER_KM / 1000)


def ground_attenuation(s: Floats, hm: Floats) -> Floats:
    """D_gr = max(4.8 − (h_m / s)(34 + 600 / s), 0), with h_m the ray's mean height over the terrain (RLS-19)."""
    return np.maximum(4.8 - hm / s * (34 + 600 / s), 0)


def weather_factor(a: Floats, b: Floats, c: Floats, s: Floats, z: Floats) -> Floats:
    """K_w = exp(−√(A B s / 2z) / 2000), where C is added to the larger of A and B (RLS-19)."""
    lengths = (np.maximum(a, b) + c) * np.minimum(a, b) * s
    return np.exp(np.minimum(np.sqrt(lengths / np.maximum(2 * z, 1e-12)), 1e5) / -2000)


def screening(z: Floats, kw: Floats) -> Floats:
    """D_z = 10 lg(3 + 80 z K_w) for a blocked sight line, without an upper limit (RLS-19)."""
    return decibels(3 + 80 * np.maximum(z, 0) * kw)


def reflector_reach(height: Floats) -> Floats:
    """The longest a_R, the shorter of the ways to a surface, by h_R ≥ 1 m and h_R ≥ 0.3 √a_R (RLS-19)."""
    return height * height / 0.09 * (height >= 1)
