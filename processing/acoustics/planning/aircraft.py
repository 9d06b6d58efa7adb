"""Zones of aircraft noise round an airport (Umweltinformation Lärm, UBA-94-097, 4 and table 13)."""

from __future__ import annotations

import numpy as np

from ..bands import to_energy, to_level
from ..common.arrays import Floats
from ..common.messages import translatable

_DAY_HOURS, _NIGHT_SURCHARGE = 16.0, 10.0
# The level over which each zone begins.
ZONES = {55.0: "D", 60.0: "C", 65.0: "B", 75.0: "A"}
NEW_BUILDINGS = {
    "A": translatable("Only farm buildings without dwellings, military and airport buildings"),
    "B": translatable("Homes only within existing settlements; they, offices and shops need sound insulation"),
    "C": translatable("Homes only within existing settlements"),
    "D": translatable("Sensitive uses only where they are necessary, with sound insulation"),
}


def day_night_level(day: Floats, night: Floats, night_hours: float) -> Floats:
    """L_DN from the means of the day and of the airport's hours of operation at night. NaN stays NaN."""
    energy = _DAY_HOURS * to_energy(day) + night_hours * to_energy(night + _NIGHT_SURCHARGE)
    return np.maximum(day, to_level(energy / (_DAY_HOURS + night_hours)))
