"""The sound power per metre of a track, by Schall 03 (2014). All levels here are A-weighted."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from ..bands import BAND_COUNT, to_energy, to_level
from ..common.arrays import Floats
from .track import (
    Track,
    bridge_correction,
    curve_correction,
    rail_correction,
    railway_speed,
    track_correction,
    tram_speed,
)
from .vehicles import HEIGHTS, SPEED_FACTORS, PartialSource, Units, Vehicle

PERIOD_HOURS = {"day": 16.0, "night": 8.0}
_BRAKING = 3.0  # dB, table 5


@dataclass(frozen=True)
class Train:
    """The vehicles of a train, and the speed in km/h that the slowest of them allows."""

    units: Units
    speed: float

    @property
    def is_tram(self) -> bool:
        return self.units[0][0].is_tram

    def speed_on(self, track: Track) -> float:
        return (tram_speed if self.is_tram else railway_speed)(self.speed, track)


def partial_power(source: PartialSource, vehicle: Vehicle, speed: float, corrections: Floats) -> Floats:
    """L_W'A,f,h,m,Fz in dB per metre and octave, for one unit an hour (Schall 03:2014, eq. 1)."""
    axles = 10 * math.log10(vehicle.axles / vehicle.reference_axles) if source.is_rolling else 0.0
    return source.levels + axles + np.array(SPEED_FACTORS[source.kind]) * math.log10(speed / 100) + corrections


def corrections(track: Track, m: int, is_tram: bool, brakes: bool) -> Floats:
    """Σc + ΣK of eq. 1 in dB per octave, for the partial source m. `brakes` with cast-iron blocks, downhill."""
    total = track_correction(track, m, is_tram) + (0.0 if is_tram else rail_correction(track, m))
    if m in (1, 2):
        total += bridge_correction(track) + curve_correction(track, is_tram) + _BRAKING * brakes
    return total


def track_power(traffic: Iterable[tuple[Train, float]], track: Track) -> Floats:
    """L_W'A,f,h in dB per metre as (heights, octaves), of trains with their numbers an hour (Schall 03:2014, eq. 2)."""
    energy = np.zeros((len(HEIGHTS), BAND_COUNT))
    for train, per_hour in traffic:
        speed = train.speed_on(track)
        brakes = track.downhill and any(each.is_goods_wagon and each.has_cast_iron_blocks for each, _ in train.units)
        for vehicle, count in train.units:
            for source in vehicle.sources:
                terms = corrections(track, source.m, train.is_tram, brakes and vehicle.has_cast_iron_blocks)
                level = partial_power(source, vehicle, speed, terms)
                energy[HEIGHTS.index(source.height)] += per_hour * count * to_energy(level)
    return to_level(energy)
