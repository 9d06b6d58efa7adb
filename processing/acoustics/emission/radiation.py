"""What a part of a building's shell radiates (DIN EN 12354-4, VDI 2571)."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..bands import BAND_500, BAND_COUNT, FREQUENCIES, level_sum, to_energy, to_level
from ..common.arrays import Floats
from .catalogue import Entry


@dataclass(frozen=True, eq=False)
class Insulation:
    """R' of an element, or the insertion loss of an opening's silencer, in dB."""

    single: float
    octaves: Floats | None = None

    def partly_open(self, share: float) -> Insulation:
        """The mean over time of an element that stands open for a share of it."""

        def mean(closed: Floats | float) -> Floats:
            return 0.0 - to_level(share + (1 - share) * to_energy(-closed))

        if share >= 1:
            return OPEN
        return Insulation(float(mean(self.single)), None if self.octaves is None else mean(self.octaves))


OPEN = Insulation(0.0, np.zeros(BAND_COUNT))


@dataclass(frozen=True, eq=False)
class Radiation:
    """The sound power that an element radiates."""

    lw: float
    octaves: Floats | None  # A-weighted
    r: float  # the insulation that took effect on the A-level


def weighted_insulation(r_w: float, deduction: float = 0.0) -> Insulation:
    """A single figure, less an allowance for using it on A-levels."""
    return Insulation(max(0.0, r_w - deduction)) if r_w else OPEN


def listed_insulation(entry: Entry, deduction: float = 0.0) -> Insulation:
    """An entry's octave values, with that at 500 Hz for A-levels (UBA-94-097, 10.2); else its R'w.

    R'w is lowered by the larger of `deduction` and the entry's own, since both allow for the same thing.
    """
    octaves = listed_octaves(entry, "r")
    if octaves is None:
        return weighted_insulation(entry.number("r_w"), max(deduction, entry.optional_number("deduction") or 0.0))
    return Insulation(float(octaves[BAND_500]), octaves)


def listed_octaves(entry: Entry, prefix: str) -> Floats | None:
    columns = [f"{prefix}{frequency}" for frequency in FREQUENCIES]
    return np.array([entry.number(column) for column in columns]) if any(map(entry.text, columns)) else None


def radiated_power(
    level: float, c_d: float, insulation: Insulation, area: float, spectrum: Floats | None = None
) -> Radiation:
    """L_W = L_p,in + C_d − R' + 10 lg S; `spectrum` is the A-weighted shape of the level inside.

    Octaves need both a spectrum and an insulation in octaves. A wall passes the low bands best, so the spectrum from
    inside would credit the sound outside with absorption and screening that it does not get.
    """
    incident = level + c_d + 10 * math.log10(area)
    if spectrum is None or insulation.octaves is None:
        return Radiation(incident - insulation.single, None, insulation.single)
    octaves = incident + spectrum - level_sum(spectrum) - insulation.octaves
    lw = float(level_sum(octaves))
    return Radiation(lw, octaves, incident - lw)
