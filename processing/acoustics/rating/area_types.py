"""Area types: their keys, the names people type for them, and their limits under each rule set."""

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


RULES_TITLES = {
    Rules.TA_LAERM: translatable("TA Lärm"),
    Rules.DIN_18005: translatable("DIN 18005 (supplement 1 of 1987)"),
    Rules.AUSTRIA: translatable("Austria (ÖNORM S 5021-1:1998)"),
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
    ),
    "PARK": _area(
        translatable("Park, cemetery or allotments"),
        *("Parkanlage", "Friedhof", "Kleingarten", "Kleingartenanlage", "cemetery", "allotments"),
    ),
    "SO": _area(translatable("Special area"), "Sondergebiet", "Sonstiges Sondergebiet"),
    "B1": _area(translatable("Building land 1: quiet area, spa, hospital"), "Bauland 1", "Ruhegebiet"),
    "B2": _area(translatable("Building land 2: suburban or rural housing"), "Bauland 2", "ländliches Wohngebiet"),
    "B3": _area(translatable("Building land 3: urban housing"), "Bauland 3", "städtisches Wohngebiet"),
    "B4": _area(translatable("Building land 4: core area"), "Bauland 4"),
    "B5": _area(translatable("Building land 5: businesses with low emission"), "Bauland 5"),
    "B6": _area(translatable("Building land 6: trade and industry"), "Bauland 6"),
    "B7": _area(translatable("Building land 7: very high emission"), "Bauland 7"),
    "G1": _area(translatable("Green land 1: recreation or spa"), "Grünland 1", "Erholungsgebiet"),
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


def _table(rows: dict[str, tuple[float, float | None]]) -> dict[str, DayNight]:
    return {key: DayNight(*values) for keys, values in rows.items() for key in keys.split()}


_LIMITS = {
    # TA Lärm 6.1, as amended in 2017.
    Rules.TA_LAERM: _table({
        "GI": (70, 70), "GE": (65, 50), "MU": (63, 45), "MK MD MI": (60, 45),
        "WA WS": (55, 40), "WR": (50, 35), "KUR": (45, 35),
    }),
    # DIN 18005-1, supplement 1 (1987), with the night values for industry, trade and leisure.
    Rules.DIN_18005: _table({
        "WR": (50, 35), "WA WS": (55, 40), "PARK": (55, 55), "WB": (60, 40), "MD MI": (60, 45), "MK GE": (65, 50),
    }),
    # ÖNORM S 5021-1:1998, table 1, L_A,eq.
    Rules.AUSTRIA: _table({
        "B1": (45, 35), "B2": (50, 40), "B3": (55, 45), "B4": (60, 50), "B5": (65, 55),
        "G1": (45, 45), "G2": (50, None), "G3": (55, 55), "G4": (60, 60), "G5": (65, 65), "G6": (70, 70),
    }),
}  # fmt: skip
_DIN_18005_TRAFFIC = _table(
    {"WR": (50, 40), "WA WS": (55, 45), "PARK": (55, 55), "WB": (60, 45), "MD MI": (60, 50), "MK GE": (65, 55)}
)
# 16. BImSchV, § 2.
TRAFFIC_LIMITS = _table({"KUR": (57, 47), "WR WA WS": (59, 49), "MK MD MI MU": (64, 54), "GE": (69, 59)})
# TA Lärm 6.5 prints "d to f"; the federal ministry's letter of 7 July 2017 corrects that to "e to g".
REST_PERIOD_AREAS = frozenset({"WA", "WS", "WR", "KUR"})


def _plain(text: str) -> str:
    for letter, spelt in (("ä", "ae"), ("ö", "oe"), ("ü", "ue")):
        text = text.casefold().replace(letter, spelt)
    return re.sub(r"[\W_]+", "", text).replace("kategorie", "")


_BY_NAME = {
    **{_plain(name): key for key, area in AREA_TYPES.items() for name in (key, area.title, *area.names)},
    **{str(code): key for code, key in XPLANUNG_CODES.items()},
    **dict.fromkeys(_OTHER_SPECIAL_AREA_CODES, "SO"),
}


def find_area_type(text: object) -> str | None:
    """The key for `wa`, `WA 2`, `Allgemeines Wohngebiet (WA)` or 1200; None if it is unknown or contradicts itself."""
    written = re.sub(r"^(\d{4})[.,]0+$", r"\1", str(text).strip())
    if _plain(written) in _BY_NAME:
        return _BY_NAME[_plain(written)]
    numbered = re.fullmatch(r"([A-Za-z]{2,3})[ _-]?\d{1,2}(\.\d)?[a-z]?", written)
    if numbered:
        return _BY_NAME.get(_plain(numbered[1]))
    parts = [part for part in re.split(r"[():]|\s[-–]\s", written) if part.strip()]
    keys = {find_area_type(part) for part in parts} if len(parts) > 1 else set()
    return keys.pop() if len(keys) == 1 else None


def parse_area_type(text: object) -> str:
    """The key of an area type as people type it; "" for an empty value."""
    if text is None or not str(text).strip():
        return ""
    key = find_area_type(text)
    if key:
        return key
    nearest = dict.fromkeys(_BY_NAME[name] for name in difflib.get_close_matches(_plain(str(text)), _BY_NAME, 4, 0.5))
    message = tr("“{value}” is not a known area type. Use one of these: {keys}.")
    raise InputError(message.format(value=text, keys=", ".join(nearest or AREA_TYPES)))


def area_title(key: str) -> str:
    return tr(AREA_TYPES[key].title)


def area_type_choices() -> dict[str, str]:
    """Key to translated label, for value maps."""
    return {key: f"{key} – {area_title(key)}" for key in AREA_TYPES}


def limits(key: str, rules: Rules = Rules.TA_LAERM, *, traffic: bool = False) -> DayNight:
    """The rule set's values for an area type; `traffic` takes DIN 18005's higher night values."""
    table = _DIN_18005_TRAFFIC if traffic and rules == Rules.DIN_18005 else _LIMITS[rules]
    return table.get(key, DayNight())
