"""The figures of DIN 4109 and of planning practice, which users can override in a catalogue."""

from __future__ import annotations

from dataclasses import dataclass, fields

from ..emission.catalogue import load_catalogue

CATALOGUE = "sound_insulation"


@dataclass(frozen=True)
class Figures:
    """The entries of the catalogue, in dB."""

    rail_deduction: float
    night_surcharge: float
    surcharge: float
    round_up: float  # 1 or 0
    k_ward: float
    k_dwelling: float
    k_office: float
    least_ward: float
    least_dwelling: float
    least_office: float
    ventilation: float
    outdoor_living: float


def load_figures(folder: str = "") -> Figures:
    """Ours, with those in the user's folder laid over them."""
    catalogue = load_catalogue(CATALOGUE, folder)
    for entry in catalogue:
        load_catalogue(CATALOGUE).entry(entry.key)  # names a misspelt key, whose figure would have no effect
    return Figures(*(catalogue.entry(field.name).number("value") for field in fields(Figures)))
