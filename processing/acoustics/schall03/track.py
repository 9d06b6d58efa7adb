"""A stretch of track, and the speeds and corrections that Schall 03 (2014) derives from it."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..bands import BAND_COUNT
from ..common.arrays import Floats
from ..common.messages import InputError, tr

_Terms = tuple[tuple[tuple[int, ...], tuple[int, ...]], ...]  # the partial sources m, and their dB per octave

_AT_THE_RAIL = (1, 2, 7, 9, 11)
_SLAB_RADIATION = ((1, 2), (0, 0, 0, 7, 3, 0, 0, 0))
_HARD_SURFACE = (_AT_THE_RAIL, (1,) * 8)
_CROSSING: _Terms = (((1, 2), (0, 0, 0, 8, 4, 0, 0, 0)), _HARD_SURFACE)
# Table 7. A railway in a street counts as a level crossing, which is our reading.
_RAILWAY_TRACKS: dict[str, _Terms] = {
    "ballast": (),
    "slab": (_SLAB_RADIATION, _HARD_SURFACE),
    "slab_absorber": (_SLAB_RADIATION, (_AT_THE_RAIL, (0, 0, 0, -2, -2, -3, 0, 0))),
    "level_crossing": _CROSSING,
    "street": _CROSSING,
}
# Table 15.
_TRAM_TRACKS: dict[str, _Terms] = {
    "ballast": (),
    **dict.fromkeys(("street", "slab", "slab_absorber", "level_crossing"), (((1, 2), (2, 3, 2, 5, 8, 4, 2, 1)),)),
    "grass_low": (((1, 2), (-2, -4, -3, -1, -1, -1, -1, -3)),),
    "grass_high": (((1, 2), (1, -1, -3, -4, -4, -7, -7, -5)),),
}
# Table 8.
_MONITORED: _Terms = (((1, 3), (0, 0, 0, -4, -5, -5, -4, 0)),)
_WEB_MEASURES: dict[str, _Terms] = {
    "": (),
    "damper": (((1, 3), (0, 0, 0, -2, -3, -3, 0, 0)), ((2, 4), (0, 0, 0, -1, -3, -2, 0, 0))),
    "shield": (((1,), (0, 0, 0, -3, -4, -5, 0, 0)),),
}
# K_Br and K_LM, tables 9 and 16.
_BRIDGES = {
    "": (0, 0),
    "steel_direct": (12, -6),
    "steel_ballast": (6, -3),
    "solid_ballast": (3, -3),
    "slab": (4, 0),
    "grooved_rail": (4, 0),
}
_TIGHT_TRAM_CURVE = 200.0


@dataclass(frozen=True)
class Track:
    """A stretch of track that is the same all along."""

    kind: str = "ballast"
    speed_limit: float = math.inf  # km/h
    section: str = "open"  # or "station", or "slow" for trams that are held to 30 km/h for good
    monitored: bool = False  # besonders überwachtes Gleis
    web_measure: str = ""
    bridge: str = ""
    quiet_bridge: bool = False
    radius: float = math.inf  # m
    quiet_curve: bool = False
    downhill: bool = False  # at 20 ‰ or more, for 500 m or more


def railway_speed(train_speed: float, track: Track) -> float:
    """v_Fz in km/h (Schall 03:2014, 4.3): the lower of the two limits, and at least 70 in stations."""
    return max(min(train_speed, track.speed_limit), 70.0 if track.section == "station" else 0.0)


def tram_speed(train_speed: float, track: Track) -> float:
    """v_Fz in km/h (Schall 03:2014, 5.3.2): at least 50, but 30 on slow stretches without tight curves."""
    if track.section == "slow" and track.radius > _TIGHT_TRAM_CURVE:
        return 30.0
    return max(min(train_speed, track.speed_limit), 50.0)


def track_correction(track: Track, m: int, is_tram: bool) -> Floats:
    """c1 per octave (Schall 03:2014, tables 7 and 15). A bridge's K_Br replaces it, except at a railway's crossing."""
    kinds = _TRAM_TRACKS if is_tram else _RAILWAY_TRACKS
    if track.kind not in kinds:
        raise InputError(tr("Schall 03 has grass tracks only for trams. Choose another kind of track."))
    is_replaced = track.bridge and kinds[track.kind] is not _CROSSING
    return _sum(() if is_replaced else kinds[track.kind], m)


def rail_correction(track: Track, m: int) -> Floats:
    """c2 per octave for a railway's monitored track and measures on the rail web (Schall 03:2014, table 8)."""
    return _sum((*(_MONITORED if track.monitored else ()), *_WEB_MEASURES[track.web_measure]), m)


def bridge_correction(track: Track) -> float:
    """K_Br + K_LM in dB, for the partial sources 1 and 2 (Schall 03:2014, tables 9 and 16)."""
    k_br, k_lm = _BRIDGES[track.bridge]
    return k_br + k_lm * track.quiet_bridge


def curve_correction(track: Track, is_tram: bool) -> float:
    """K_L + K_LA in dB, for the partial sources 1 and 2 (Schall 03:2014, table 11 and 5.3.2)."""
    if is_tram:
        return 4.0 if track.radius < _TIGHT_TRAM_CURVE and not track.quiet_curve else 0.0
    if track.radius >= 500:
        return 0.0
    return (8.0 if track.radius < 300 else 3.0) - 3.0 * track.quiet_curve


def _sum(terms: _Terms, m: int) -> Floats:
    return np.array([np.zeros(BAND_COUNT), *(levels for sources, levels in terms if m in sources)]).sum(axis=0)
