"""Events that are counted, such as a brake or a pallet on a tail lift."""

from __future__ import annotations

import math

from ..bands import level_sum
from ..common.messages import InputError, tr
from .catalogue import Catalogue, Entry


def hourly_power(lw: float, seconds: float) -> float:
    """L_WA,1h = L_WA + 10 lg(t / 1 h): one event, averaged over an hour."""
    return lw + 10 * math.log10(seconds / 3600)


def event_power(event: Entry, catalogue: Catalogue, _within: tuple[str, ...] = ()) -> float:
    """L_WA,1h of an entry: given, from its power and duration, or the sum of its parts."""
    if event.key in _within:
        raise InputError(
            tr('Catalogue {file}: the entry "{key}" is among its own parts. Remove it there.').format(
                file=event.file, key=event.key
            )
        )
    if event.text("parts"):
        parts = [catalogue.entry(key) for key in event.text("parts").split("|")]
        return float(level_sum([event_power(part, catalogue, (*_within, event.key)) for part in parts]))
    if event.text("lw_1h"):
        return event.number("lw_1h")
    lw, seconds = event.number("lw"), event.optional_number("seconds")
    if seconds is None or seconds <= 0:
        raise InputError(
            tr('"{key}" has no usual duration. Enter the minutes that one event takes in duration.').format(
                key=event.key
            )
        )
    return hourly_power(lw, seconds)
