"""The Austrian adjustments that follow from a measurement (UBA M-154, 6)."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ..common.messages import InputError, tr
from ..common.parsing import parse_number

SPEECH_AND_MUSIC = 5.0
_TONE_STEP = 5.0
_ABOUT_EQUAL = 3.0  # our reading: the source gives no figure
_ROUNDING = 1e-6


def tone_adjustment(thirds: Sequence[float]) -> float:
    """For a tone: 6 dB if one third octave, or two about equal ones, lie 5 dB over their neighbours; else 3."""
    for width in (1, 2):
        for start in range(1, len(thirds) - width):
            bands, beside = thirds[start : start + width], max(thirds[start - 1], thirds[start + width])
            if min(bands) - beside >= _TONE_STEP - _ROUNDING and max(bands) - min(bands) <= _ABOUT_EQUAL + _ROUNDING:
                return 6.0
    return 3.0


def impulse_adjustment(l_aimax: float, l_afmax: float) -> float:
    """For impulses: 5 dB if the maxima with the time weightings I and F differ by at least 2 dB; else 3."""
    return 5.0 if l_aimax - l_afmax >= 2 - _ROUNDING else 3.0


def parse_thirds(text: str) -> tuple[float, ...]:
    """The levels of adjacent third octaves, from a text such as `40; 46,5; 41`."""
    levels = tuple(parse_number(item, largest=200) for item in re.split(r"[;\s]+", text.strip("; \n")))
    if len(levels) < 3 or not all(-50 <= level <= 200 for level in levels):
        raise InputError(tr("Enter the levels of at least three adjacent third octaves, such as 40; 46; 41."))
    return levels
