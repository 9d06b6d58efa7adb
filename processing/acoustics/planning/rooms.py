"""Sound that reaches other people's rooms within the same building (TA Lärm 6.2)."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..bands import BAND_COUNT, to_energy
from ..results import Immission

FLANKING_LOSS = 3.0  # in solid buildings


class Transmission(NamedTuple):
    """One sound in one protected room, in dB(A), while it lasts."""

    room: int
    level: float
    peak: float | None = None


def level_difference(r_w: float, partition: float, volume: float) -> float:
    """D_nT,w in dB without flanking paths, from m² and m³ (Umweltinformation Lärm, UBA-94-097, 6.3)."""
    return r_w - 10 * math.log10(partition) + 10 * math.log10(volume) - 5


def room_immission(sounds: Sequence[Transmission], rooms: int) -> Immission:
    """Each sound as a source that only its own room hears."""
    energy, peak = np.zeros((2, len(sounds), rooms))
    for number, sound in enumerate(sounds):
        energy[number, sound.room] = to_energy(sound.level)
        peak[number, sound.room] = 0.0 if sound.peak is None else to_energy(sound.peak)
    return Immission(energy, energy, peak, np.zeros((len(sounds), BAND_COUNT, rooms)))
