"""The data sheets of Schall 03 (2014, Beiblatt 1 and 2), and the notation that names their vehicles."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np

from ..bands import FREQUENCIES
from ..common.arrays import Floats
from ..common.messages import InputError, tr
from ..common.parsing import parse_number
from ..emission.catalogue import Catalogue, Entry

VEHICLE_CATALOGUE, TRAIN_CATALOGUE = "rail_vehicles", "rail_trains"
HEIGHTS = (0.0, 4.0, 5.0)  # above the rail top

# b per octave, tables 6 and 14.
SPEED_FACTORS = {
    "rolling": (-5, -5, -5, 0, 10, 25, 25, 25),
    "aerodynamic": (50,) * 8,
    "equipment": (-10,) * 8,
    "drive": (20,) * 8,
    "tram": (0, 0, -5, 5, 20, 15, 15, 20),
    "metro": (15, 10, 20, 20, 30, 25, 25, 20),
}
_TRAM_KINDS = ("tram", "metro")
# The remarks under the sheets, in dB by partial source: Thalys, ETR 470, and trams with air conditioning.
_SECOND_VARIANTS = {2: {1: 5, 2: 5}, 4: {1: 5, 2: 5, **dict.fromkeys(range(3, 12), 2)}, 21: {4: 8}}
_GOODS_WAGON = 10
_CAST_IRON_BLOCKS = {(7, "Z2"), (8, ""), (9, "Z2"), (10, "Z2"), (10, "Z15")}
_CODE = re.compile(r"(?:FZ ?)?(\d{1,3})(?:[-_ ]*([ZV]\d{1,2}))?(?:[-_ ]*A(\d{1,3}))?")
_DASHES = str.maketrans(dict.fromkeys("‐‑‒–—−", "-"))
_MOST_UNITS = 200


@dataclass(frozen=True, eq=False)
class PartialSource:
    """One row of a data sheet."""

    m: int
    kind: str  # a key of SPEED_FACTORS
    height: float
    levels: Floats  # a_A + Δa_f per octave, for one unit an hour at 100 km/h

    @property
    def is_rolling(self) -> bool:
        return self.kind in ("rolling", *_TRAM_KINDS)


@dataclass(frozen=True, eq=False)
class Vehicle:
    """A vehicle unit of one category Fz, with the rows of its variant."""

    category: int
    variant: str
    axles: int
    reference_axles: int
    sources: tuple[PartialSource, ...]

    @property
    def is_tram(self) -> bool:
        return any(source.kind in _TRAM_KINDS for source in self.sources)

    @property
    def is_goods_wagon(self) -> bool:
        return self.category == _GOODS_WAGON

    @property
    def has_cast_iron_blocks(self) -> bool:
        return (self.category, self.variant) in _CAST_IRON_BLOCKS


Units = tuple[tuple[Vehicle, float], ...]  # each with its number in one train


def parse_units(text: str, sheets: Catalogue) -> Units:
    """The vehicles of a train written as `7-Z5-A4*1; 10-Z5*30`. Without a number there is one unit."""
    units = []
    for piece in filter(str.strip, re.split(r"[;+\n]", text)):
        code, *number = re.split(r"[*×xX]", piece, maxsplit=1)
        count = parse_number(number[0], largest=_MOST_UNITS) if number else 1.0
        if not 0 < count <= _MOST_UNITS:
            message = tr("“{text}” has an impossible number of units. Write the vehicle, a star and its number.")
            raise InputError(message.format(text=piece.strip()))
        units.append((parse_vehicle(code, sheets), count))
    if not units:
        raise _not_a_vehicle(text)
    if len({vehicle.is_tram for vehicle, _ in units}) > 1:
        raise InputError(tr("The train mixes trams and railway vehicles. Enter them as separate trains."))
    return tuple(units)


def parse_vehicle(code: str, sheets: Catalogue) -> Vehicle:
    """The vehicle written as `7-Z5_A4`: its category, the line of its variant in the data sheet, and its axles."""
    match = _CODE.fullmatch(code.strip().upper().translate(_DASHES))
    if not match or (match[3] and not int(match[3])):
        raise _not_a_vehicle(code)
    category, variant = int(match[1]), match[2] or ""
    rows = [entry for entry in sheets if entry.number("fz") == category]
    if not rows:
        known = ", ".join(dict.fromkeys(entry.text("fz") for entry in sheets))
        message = tr("There is no vehicle category {category}. Use one of these: {keys}.")
        raise InputError(message.format(category=category, keys=known))
    variants = list(dict.fromkeys(name for entry in rows for name in _variants(entry)))
    surcharges = _SECOND_VARIANTS.get(category, {}) if variant == "V2" else {}
    if not variants and (variant in ("", "V1") or surcharges):
        variant = ""
    elif variant not in variants:
        names = variants or ["V1", *["V2"] * (category in _SECOND_VARIANTS)]
        message = tr("“{text}” names no variant of its data sheet. Use one of these: {keys}.")
        raise InputError(message.format(text=code.strip(), keys=", ".join(f"{category}-{name}" for name in names)))
    chosen = [entry for entry in rows if variant in _variants(entry) or not _variants(entry)]
    sources = tuple(_partial_source(entry, surcharges.get(int(entry.number("m")), 0)) for entry in chosen)
    reference = int(rows[0].number("axles"))
    return Vehicle(category, variant, int(match[3] or reference), reference, sources)


def _variants(entry: Entry) -> list[str]:
    return entry.text("variants").upper().split()


def _partial_source(entry: Entry, surcharge: float) -> PartialSource:
    if entry.text("kind") not in SPEED_FACTORS or entry.number("height") not in HEIGHTS or entry.number("axles") < 1:
        message = tr(
            'Catalogue {file}, entry "{key}": it needs axles, a height of 0, 4 or 5, and one of these kinds: {kinds}.'
        )
        raise InputError(message.format(file=entry.file, key=entry.key, kinds=", ".join(SPEED_FACTORS)))
    levels = entry.number("a_a") + surcharge + np.array([entry.number(f"d{band}") for band in FREQUENCIES])
    return PartialSource(int(entry.number("m")), entry.text("kind"), entry.number("height"), levels)


def _not_a_vehicle(text: str) -> InputError:
    message = tr("“{text}” is no vehicle. Write each with its number, such as 7-Z5-A4*1; 10-Z5*30.")
    return InputError(message.format(text=text.strip()))
