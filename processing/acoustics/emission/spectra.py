"""The shapes of spectra, and octave powers from a shape and an A-weighted total."""

from __future__ import annotations

import numpy as np

from ..bands import A_WEIGHTING, FREQUENCIES, a_level
from ..common.arrays import Floats
from .catalogue import Entry

CATALOGUE = "spectra"


def spectrum_shape(entry: Entry) -> Floats:
    """The unweighted octave levels of a catalogue's entry, with any offset."""
    return np.array([entry.number(f"lw{band}") for band in FREQUENCIES])


def unweighted(a_weighted: Floats) -> Floats:
    return a_weighted - A_WEIGHTING


def scaled_to(shape: Floats, lwa: float) -> Floats:
    """Unweighted octave levels of this shape whose A-weighted sum is `lwa`."""
    return shape + (lwa - a_level(shape))
