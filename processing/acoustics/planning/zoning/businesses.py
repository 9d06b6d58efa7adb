"""A business's sound power per m² of plot: from the catalogue, mixed, or from a list of sources (UBA M-154, 3.1)."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...bands import a_level, to_energy, to_level
from ...common.messages import InputError, tr
from ...emission.catalogue import Catalogue, Entry
from ...rating.area_types import DayNight, Rules
from ...rating.options import DayType, RatingOptions
from ...rating.weights import period_weights
from ...scene import Source

CATALOGUE = "business_types"
_SHORTEST_TRADE = 5  # letters
_PART = re.compile(r"(?P<name>.+?)(?:\s*[:=]\s*|\s+)(?P<share>\d+(?:[.,]\d+)?)\s*(?:%|m²|m2)?")


@dataclass(frozen=True)
class Emission:
    """L_W'',A by day and at night; -inf is silence. In an `unknown` period it is only that of the known parts."""

    levels: tuple[float, float] = (-math.inf, -math.inf)
    unknown: tuple[bool, bool] = (False, False)

    def overridden(self, given: DayNight) -> Emission:
        day, night = (own if value is None else value for own, value in zip(self.levels, given))
        return Emission((day, night), (self.unknown[0] and given.day is None, self.unknown[1] and given.night is None))

    def only(self, period: int) -> Emission:
        """The emission of a business that is closed in the other period."""
        return self.overridden(DayNight(None, -math.inf) if period == 0 else DayNight(-math.inf, None))


def mixed_emission(parts: Sequence[tuple[Entry, float]]) -> Emission:
    """The energetic mean of catalogue entries, weighted by their shares of the plot."""
    levels = np.array([[entry.optional_number(name) for name in ("lw_day", "lw_night")] for entry, _ in parts], float)
    shares = np.array([share for _, share in parts])
    day, night = to_level(shares / shares.sum() @ np.nan_to_num(to_energy(levels))).tolist()
    no_day, no_night = np.isnan(levels).any(axis=0).tolist()
    return Emission((day, night), (no_day, no_night))


def business_emission(text: str, catalogue: Catalogue) -> Emission:
    """The emission of a plot, for `hotel`, `hotel; bakery` (equal shares) or `hotel: 70; bakery: 30`."""
    whole = catalogue.find(text)
    parts = (
        [(whole, None)]
        if whole
        else [_part(part.strip(), catalogue) for part in re.split("[;+]", text) if part.strip()]
    )
    shares = [share for _, share in parts]
    if not parts or (any(share is not None for share in shares) and not all(shares)):
        message = tr(
            "Give every part of “{value}” a share above 0, as in “hotel: 70; bakery: 30”, or give none a share."
        )
        raise InputError(message.format(value=text))
    return mixed_emission([(entry, share or 1.0) for entry, share in parts])


def sources_emission(sources: Sequence[Source], plot_area: float) -> Emission:
    """Eq. 1 and 2: the powers with their adjustments, in the worst rating times of any day, over the whole plot."""
    power = to_energy([a_level(source.power) for source in sources])[:, None]
    operations = [source.operation for source in sources]
    rated = [period_weights(operations, RatingOptions(Rules.AUSTRIA, day)).rate(power, power) for day in DayType]
    _, day, night = to_level(np.max(rated, axis=0)[:, 0] / plot_area).tolist()
    return Emission((day, night))


def _part(text: str, catalogue: Catalogue) -> tuple[Entry, float | None]:
    shared = None if catalogue.find(text) else _PART.fullmatch(text)
    if shared:
        return _entry(shared["name"], catalogue), float(shared["share"].replace(",", "."))
    return _entry(text, catalogue), None


def _entry(name: str, catalogue: Catalogue) -> Entry:
    """The type of that name. A bare trade is refused with the types that it can mean, which differ by up to 31 dB."""
    word = _spelt(name)
    meant = [entry for entry in catalogue if word in _spelt(f"{entry.label_de}|{entry.label_en}")]
    if catalogue.find(name) or len(word) < _SHORTEST_TRADE or not meant:
        return catalogue.entry(name)
    message = tr(
        "“{name}” does not say which kind of works is meant. The catalogue has: {types}. Enter the key of the one "
        "that fits, or else the sound power in lw_day and lw_night."
    )
    raise InputError(message.format(name=name, types="; ".join(map(_described, meant))))


def _spelt(text: str) -> str:
    return text.casefold().replace("ä", "ae").replace("ö", "oe").replace("ü", "ue")


def _described(entry: Entry) -> str:
    return f"{entry.key} ({entry.label}, {entry.text('lw_day') or entry.text('lw_night')} dB)"
