"""Octave bands and decibel arithmetic."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from .common.arrays import Floats

__all__ = [
    "A_WEIGHTING",
    "BAND_500",
    "BAND_COUNT",
    "EXACT_FREQUENCIES",
    "FREQUENCIES",
    "WAVELENGTHS",
    "a_level",
    "level_sum",
    "single_band_power",
    "to_energy",
    "to_level",
]

FREQUENCIES = (63, 125, 250, 500, 1000, 2000, 4000, 8000)
BAND_COUNT = len(FREQUENCIES)
BAND_500 = FREQUENCIES.index(500)
A_WEIGHTING = np.array([-26.2, -16.1, -8.6, -3.2, 0.0, 1.2, 1.0, -1.1])
EXACT_FREQUENCIES = 1000.0 * 10.0 ** (0.3 * np.arange(-4, 4))
WAVELENGTHS = 340.0 / np.array(FREQUENCIES)


def to_energy(level: ArrayLike) -> Floats:
    """The energy 10^(L/10) of levels; a level of -inf is silence."""
    return 10.0 ** (0.1 * np.asarray(level, dtype=float))


def to_level(energy: ArrayLike) -> Floats:
    """The level 10 lg E of energies; silence is -inf."""
    with np.errstate(divide="ignore"):
        return 10.0 * np.log10(np.asarray(energy, dtype=float))


def level_sum(levels: ArrayLike, axis: int | None = None) -> Floats:
    """The energetic sum of levels."""
    return to_level(to_energy(levels).sum(axis=axis))


def a_level(octaves: ArrayLike) -> float:
    """The A-weighted sum of eight unweighted octave levels."""
    return float(level_sum(np.asarray(octaves) + A_WEIGHTING))


def single_band_power(lwa: float) -> Floats:
    """An A-level without a spectrum, placed at 500 Hz, whose attenuation applies (ISO 9613-2:1996, note 1)."""
    power = np.full(BAND_COUNT, -np.inf)
    power[BAND_500] = lwa - A_WEIGHTING[BAND_500]
    return power
