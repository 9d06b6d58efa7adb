"""Area types: their keys and the names that people type for them."""

from __future__ import annotations

import difflib
import re
from dataclasses import dataclass
from enum import IntEnum
from typing import NamedTuple

from ..common.messages import InputError, tr, translatable


class Rules(IntEnum):
    """The set of rules by which levels are rated."""

    TA_LAERM = 0
    DIN_18005 = 1
    AUSTRIA = 2
    DIN_18005_2023 = 3
    SPORTS = 4
    LEISURE = 5
    AUSTRIA_EVENING = 6


RULES_TITLES = {
    Rules.TA_LAERM: translatable("TA Lärm"),
    Rules.DIN_18005: translatable("DIN 18005 (supplement 1 of 1987)"),
    Rules.AUSTRIA: translatable("Austria (ÖNORM S 5021-1:1998)"),
    Rules.DIN_18005_2023: translatable("DIN 18005 (supplement 1 of 2023)"),
    Rules.SPORTS: translatable("Sports grounds (18. BImSchV)"),
    Rules.LEISURE: translatable("Leisure (LAI guideline of 2015)"),
    Rules.AUSTRIA_EVENING: translatable("Austria with the evening (ÖNORM S 5021:2010)"),
}


class DayNight(NamedTuple):
    """A level in dB for each period; None where there is none."""

    day: float | None = None
    night: float | None = None


@dataclass(frozen=True)
class AreaType:
    """The title of an area type, and the names by which users enter it."""

    title: str
    names: tuple[str, ...] = ()


def _area(title: str, *names: str) -> AreaType:
    return AreaType(title, names)


AREA_TYPES = {
    "GI": _area(translatable("Industrial area"), "Industriegebiet", "eingeschränktes Industriegebiet", "GIe"),
    "GE": _area(translatable("Commercial area"), "Gewerbegebiet", "eingeschränktes Gewerbegebiet", "GEe"),
    "MU": _area(translatable("Urban area"), "Urbanes Gebiet"),
    "MK": _area(translatable("Core area"), "Kerngebiet"),
    "MD": _area(translatable("Village area"), "Dorfgebiet"),
    "MDW": _area(translatable("Village residential area"), "Dörfliches Wohngebiet"),
    "MI": _area(translatable("Mixed area"), "Mischgebiet"),
    "WB": _area(translatable("Special residential area"), "Besonderes Wohngebiet"),
    "WA": _area(translatable("General residential area"), "Allgemeines Wohngebiet", "allg. Wohngebiet"),
    "WS": _area(translatable("Small settlement area"), "Kleinsiedlungsgebiet"),
    "WR": _area(translatable("Purely residential area"), "Reines Wohngebiet"),
    "KUR": _area(
        translatable("Spa, hospital or care home"),
        *("Kurgebiet", "Krankenhaus", "Klinik", "Pflegeanstalt", "Pflegeheim", "spa", "hospital", "care home"),
        *("Krankenhäuser", "Pflegeanstalten"),
    ),
    "PARK": _area(
        translatable("Park, cemetery or allotments"),
        *("Parkanlage", "Friedhof", "Kleingarten", "Kleingartenanlage", "cemetery", "allotments"),
        *("Parkanlagen", "Friedhöfe", "Kleingartenanlagen"),
    ),
    "SW": _area(translatable("Weekend home area"), "Wochenendhausgebiet"),
    "SF": _area(translatable("Holiday home area"), "Ferienhausgebiet"),
    "SC": _area(translatable("Camp site area"), "Campingplatzgebiet", "Campingplatz"),
    "SCHOOL": _area(translatable("School"), "Schule", "Schulen"),
    "SO": _area(translatable("Special area"), "Sondergebiet", "Sonstiges Sondergebiet"),
    "B1": _area(translatable("Building land 1: quiet area, spa, hospital"), "Bauland 1", "Ruhegebiet"),
    "B2": _area(
        translatable("Building land 2: suburban or rural housing"),
        *("Bauland 2", "ländliches Wohngebiet", "Wohngebiet in Vororten"),
    ),
    "B3": _area(translatable("Building land 3: urban housing"), "Bauland 3", "städtisches Wohngebiet"),
    "B4": _area(translatable("Building land 4: core area"), "Bauland 4"),
    "B5": _area(translatable("Building land 5: businesses with low emission"), "Bauland 5"),
    "B6": _area(translatable("Building land 6: trade and industry"), "Bauland 6"),
    "B7": _area(translatable("Building land 7: very high emission"), "Bauland 7"),
    "G1": _area(translatable("Green land 1: recreation or spa"), "Grünland 1", "Erholungsgebiet", "Grünland Kurgebiet"),
    "G2": _area(translatable("Green land 2: parks and cemeteries"), "Grünland 2"),
    "G3": _area(translatable("Green land 3: sports without emission"), "Grünland 3"),
    "G4": _area(translatable("Green land 4: sports with low emission"), "Grünland 4"),
    "G5": _area(translatable("Green land 5: small grounds with spectators"), "Grünland 5"),
    "G6": _area(translatable("Green land 6: large grounds with spectators"), "Grünland 6"),
}

# XPlanGML 5.4 and 6.0, XP_BesondereArtDerBaulNutzung.
XPLANUNG_CODES = {
    1000: "WS", 1100: "WR", 1200: "WA", 1300: "WB", 1400: "MD", 1450: "MDW",
    1500: "MI", 1550: "MU", 1600: "MK", 1700: "GE", 1800: "GI", 2100: "SO",
}  # fmt: skip
_OTHER_SPECIAL_AREA_CODES = ("2000", "3000", "4000", "9999")

# The categories of the Austrian states' housing zones: Umweltinformation Lärm (UBA-94-097), table 12.
STATES = {
    "Burgenland": {"Wohngebiet": "B2 B3"},
    "Kärnten": {"Wohngebiet": "B2 B3"},
    "Niederösterreich": {"Wohngebiet": "B2 B3"},
    "Oberösterreich": {"reines Wohngebiet": "B2", "Wohngebiet": "B3"},
    "Salzburg": {"reines Wohngebiet": "B2", "erweitertes Wohngebiet": "B3", "Wohngebiet": "B2 B3"},
    "Steiermark": {"reines Wohngebiet": "B2", "allgemeines Wohngebiet": "B3", "Wohngebiet": "B2 B3"},
    "Tirol": {"Wohngebiet": "B3"},
    "Vorarlberg": {"Wohngebiet": "B3"},
    "Wien": {"Wohngebiet": "B1 B2 B3 B4"},
}
# TA Lärm 6.5 prints "d to f"; the federal ministry's letter of 7 July 2017 corrects that to "e to g".
REST_PERIOD_AREAS = frozenset({"WA", "WS", "WR", "KUR"})


def _plain(text: str) -> str:
    for letter, spelt in (("ä", "ae"), ("ö", "oe"), ("ü", "ue")):
        text = text.casefold().replace(letter, spelt)
    text = re.sub(r"[\W_]+", "", text).replace("kategorie", "")
    return re.sub(r"(rein|allgemein|erweitert|gebiet)es?", r"\1", text)  # the rules print plurals


_BY_NAME = {
    **{_plain(name): key for key, area in AREA_TYPES.items() for name in (key, area.title, *area.names)},
    **{str(code): key for code, key in XPLANUNG_CODES.items()},
    **dict.fromkeys(_OTHER_SPECIAL_AREA_CODES, "SO"),
}


def _austrian_housing(text: str, state: str) -> list[str]:
    """The categories that a state's housing zone may have. A state in the text wins over `state`."""
    name = _plain(text)
    named = next((each for each in STATES if _plain(each) in name), "")
    name = name.replace(_plain(named), "")
    return next((keys.split() for zone, keys in STATES.get(named or state, {}).items() if _plain(zone) == name), [])


def find_area_type(text: object) -> str | None:
    """The key for `wa`, `WA 2`, `Allgemeines Wohngebiet (WA)` or 1200; None if it is unknown or contradicts itself."""
    if housing := _austrian_housing(str(text), ""):
        return housing[0] if len(housing) == 1 else None
    written = re.sub(r"^(\d{4})[.,]0+$", r"\1", str(text).strip())
    if _plain(written) in _BY_NAME:
        return _BY_NAME[_plain(written)]
    numbered = re.fullmatch(r"([A-Za-z]{2,3})[ _-]?\d{1,2}(\.\d)?[a-z]?", written)
    if numbered:
        return _BY_NAME.get(_plain(numbered[1]))
    parts = [part for part in re.split(r"[():]|\s[-–]\s", written) if part.strip()]
    keys = {find_area_type(part) for part in parts} if len(parts) > 1 else set()
    return keys.pop() if len(keys) == 1 else None


def parse_area_type(text: object, state: str = "") -> str:
    """The key of an area type as people type it; "" for an empty value. `state` is a key of STATES."""
    if text is None or not str(text).strip():
        return ""
    housing = _austrian_housing(str(text), state)
    if len(housing) > 1:
        message = tr("In this state, “{value}” can have several categories. Enter the one that applies: {keys}.")
        raise InputError(message.format(value=text, keys=", ".join(housing)))
    key = housing[0] if housing else find_area_type(text)
    if key:
        return key
    nearest = dict.fromkeys(_BY_NAME[name] for name in difflib.get_close_matches(_plain(str(text)), _BY_NAME, 4, 0.5))
    message = tr("“{value}” is not a known area type. Use one of these: {keys}.")
    if not state and any(_austrian_housing(str(text), each) for each in STATES):
        message += " " + tr("In Austria, you can also add the state, as in “Wohngebiet (Tirol)”.")
    raise InputError(message.format(value=text, keys=", ".join(nearest or AREA_TYPES)))


def area_title(key: str) -> str:
    return tr(AREA_TYPES[key].title)


def area_type_choices() -> dict[str, str]:
    """Key to translated label, for value maps."""
    return {key: f"{key} – {area_title(key)}" for key in AREA_TYPES}
