"""Screening."""

from __future__ import annotations

import numpy as np

from ..common.arrays import Floats
from ..settings import Edition
from .symbols import WAVELENGTH, decibels, transmission

_C2 = 20.0
_ONE_EDGE = 0.01  # corners nearer together than this are one


def c2_c3_over_wavelength(e: Floats, c2: float = _C2) -> Floats:
    """C2 C3 / λ, with C3 by ISO 9613-2:1996, eq. 15, rearranged so that e = 0 gives 1."""
    square, limit = e * e, 25 * WAVELENGTH**2
    return (c2 / WAVELENGTH) * (square + limit) / (square / 3 + limit)


def top_diffraction(z: Floats, dss: Floats, dsr: Floats, e: Floats, d: Floats, edition: Edition) -> Floats:
    """Dz over the top, limited to 20 dB for one edge and 25 dB for several.

    ISO 9613-2:1996, eq. 14 and 18, with 0 below zmin by ISO/TR 17534-3:2015, 5.4; ISO 9613-2:2024, eq. 18 to 21.
    """
    c2_c3 = c2_c3_over_wavelength(e)
    if edition == Edition.ISO_1996:
        correction = kmet(dss * dsr * d * (z > 0), z)
        ratio = 3 + c2_c3 * (z * correction)
    else:
        excess = z + 2 / c2_c3
        ratio = 1 + c2_c3 * excess * kmet((np.maximum(dss, dsr) + e) * np.minimum(dss, dsr) * d, excess)
    return limited(decibels(np.maximum(ratio, 1)), e)


def limited(dz: Floats, e: Floats) -> Floats:
    """Dz, at most 20 dB for one edge and 25 dB for several (ISO 9613-2:1996, 7.4)."""
    return np.minimum(dz, 20 + np.float32(5) * (e > _ONE_EDGE))


def kmet(lengths: Floats, z: Floats) -> Floats:
    """Kmet, the meteorological correction of Dz (ISO 9613-2:1996, eq. 18). `lengths` is dss·dsr·d in m³; z is in m."""
    return np.exp(np.minimum(np.sqrt(lengths / np.maximum(2 * z, 1e-12)), 1e5) / -2000)


def lateral_diffraction(z: Floats, e: Floats) -> Floats:
    """Dz round vertical edges: Kmet is 1 and there is no limit (ISO 9613-2:1996, eq. 13 and 14; 2024 is the same)."""
    return decibels(3 + c2_c3_over_wavelength(e) * z)


def top_attenuation(dz: Floats, agr: Floats) -> Floats:
    """Abar over the top (ISO 9613-2:1996, eq. 12; only a positive Agr is taken off, ISO/TR 17534-3:2015, 5.5)."""
    return np.maximum(dz - np.maximum(agr, 0), 0)


def combined_attenuation(top: Floats, left: Floats, right: Floats) -> Floats:
    """Abar of three paths, a missing one being inf (ISO/TR 17534-3:2015, 5.6 and 5.7; ISO 9613-2:2024, eq. 25)."""
    return np.maximum(-decibels(transmission(top) + transmission(left) + transmission(right)), 0)
