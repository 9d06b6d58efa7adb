"""The propagation of railway noise by the Schall 03 (16. BImSchV, annex 2 of 2014). Lengths are in metres.

Its equations 9 and 14 are those of ISO 9613-2's alternative ground method, and are taken from there.
"""

from __future__ import annotations

import numpy as np

from ..common.arrays import Floats
from ..iso9613.barrier import c2_c3_over_wavelength, kmet, limited
from ..iso9613.symbols import decibels

AIR_DB_PER_KM = np.array([0.1, 0.4, 1.0, 1.9, 3.7, 9.7, 32.8, 117.0])  # table 17
REFLECTION_ORDER = 3
REFLECTION_LOSS = {"reflecting": 0.0, "facade": 1.0, "absorbing": 4.0, "highly_absorbing": 8.0}  # table 18
HARD_WALL_REACH, LOW_WALL_REACH = 5.0, 2.0
_C2 = 40.0


def directivity(cosine: Floats) -> Floats:
    """D_I = 10 lg(0.22 + 1.27 sin² δ), from the cosine of δ between ray and track (Schall 03:2014, eq. 8)."""
    return decibels(0.22 + 1.27 * np.maximum(1 - cosine * cosine, 0))


def divergence(d: Floats) -> Floats:
    """A_div = 10 lg(4π d²) (Schall 03:2014, eq. 11)."""
    return decibels(float(4 * np.pi) * d * d)


def water_attenuation(share: Floats) -> Floats:
    """A_gr,W = −3 d_w / d_p, from the share of the path that leads over water (Schall 03:2014, eq. 16)."""
    return -3 * share


def path_difference_at_parallel_edges(length: Floats, along: Floats, d: Floats) -> Floats:
    """z = √((d_s + d_r + e)² + d_∥²) − d, with `length` = d_s + d_r + e across the edges (Schall 03:2014, eq. 25)."""
    return np.maximum(np.sqrt(length * length + along * along) - d, 0)


def top_screening(z: Floats, ds: Floats, dr: Floats, e: Floats, d: Floats) -> Floats:
    """D_z over the top, at most 20 dB for one edge and 25 dB for several (Schall 03:2014, eq. 21 to 24)."""
    ratio = 3 + c2_c3_over_wavelength(e, _C2) * (z * kmet(ds * dr * d * (z > 0), z))
    return limited(decibels(np.maximum(ratio, 1)), e)


def lateral_screening(z: Floats, e: Floats) -> Floats:
    """A_bar round a side (Schall 03:2014, eq. 18 and 21). Our own reading: K_met is 1, and there is no limit."""
    return decibels(3 + c2_c3_over_wavelength(e, _C2) * z)


def hard_wall_correction(absorbing_base: Floats) -> Floats:
    """D_refl = max(3 − h_abs, 0), for the reflections between train and wall (Schall 03:2014, eq. 20)."""
    return np.maximum(3 - absorbing_base, 0)


def top_attenuation(dz: Floats, d_refl: Floats, agr: Floats) -> Floats:
    """A_bar = max(D_z − D_refl − A_gr, 0) over the top (Schall 03:2014, eq. 19)."""
    return np.maximum(dz - (d_refl + agr), 0)


def low_wall_height(height: Floats) -> Floats:
    """The height over the rail top that counts near a track: 70 % of 0.5 to 1 m (Schall 03:2014, 6.5)."""
    return np.where((height >= 0.499) & (height <= 1.001), 0.7 * height, height)
