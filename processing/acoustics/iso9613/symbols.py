"""The symbols of ISO 9613-2, and its bands as columns that broadcast over batches of paths.

d, dp       distance from source to receiver, in space and in plan (m)
hs, hr, hm  height of source and receiver, and mean height of the ray, above the ground (m)
gs, gm, gr  ground factor of the source, middle and receiver region: 0 hard, 1 porous
dss, dsr    from the source to the first edge, and from the last edge to the receiver (m)
e           along the string from the first to the last edge (m)
z           path difference (m); negative under a clear sight line
dso, dor    from the source to the reflection point, and from there to the receiver (m)

A term is in dB, as (n,) or with the bands first as (8, n), in the precision of its arguments.
"""

from __future__ import annotations

import numpy as np

from ..bands import WAVELENGTHS
from ..common.arrays import Floats

WAVELENGTH = WAVELENGTHS.astype(np.float32)[:, None]
_DECIBELS_PER_NEPER = 10 / float(np.log(10))
# Single precision ends near -380 dB, and gets slow before that.
_QUIETEST = -300.0


def decibels(ratio: Floats) -> Floats:
    """The level 10 lg of a ratio, by the faster natural logarithm."""
    return _DECIBELS_PER_NEPER * np.log(ratio)


def transmission(attenuation: Floats) -> Floats:
    """The share of the energy that an attenuation A lets pass, 10^(-A/10); in single precision no less than 10^-30."""
    if attenuation.dtype == np.float32:
        attenuation = np.minimum(attenuation, -_QUIETEST)
    return np.exp(attenuation * (-1 / _DECIBELS_PER_NEPER))
