"""The column headings of source lists, as consultants write them: `Rechtswert`, `LWA [dB(A)]`, `Höhe in m`."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping

from ..acoustics.common.messages import InputError, tr
from ..acoustics.common.parsing import plain

PLACE = ("x", "y", "wkt")
_SYNONYMS = {
    "x": "rechtswert rechts rw ostwert ost east easting xkoordinate utmx lon longitude",
    "y": "hochwert hoch hw nordwert nord north northing ykoordinate utmy lat latitude",
    "wkt": "geometry geometrie wktgeom",
    "name": "bezeichnung quelle schallquelle source",
    "height": "hoehe quellhoehe quellenhoehe hoeheuebergrund hoeheuebergelaende relativehoehe",
    "elevation": "z absolutehoehe hoeheuebernn hoeheuebernhn",
    "lw": "lwa schallleistung schallleistungspegel soundpower",
    "lw_unit": "lw' lw'' lwa' lwa''",
    "lw_max": "lwamax lwafmax",
    "spectrum": "spektrum",
    "hours": "betriebszeit betriebszeiten",
    "minutes": "minuten",
    "days": "tage",
    "kt": "tonzuschlag",
    "ki": "impulszuschlag",
    "group": "gruppe",
    "variant": "variante",
}
_DURATIONS = ("einwirkzeit", "einwirkdauer", "dauer", "laufzeit")  # in minutes only if the heading says so
_WITH_UNIT = re.compile(r"(.+?)(?:\s*\[(.*)\]|\s*\((.*)\)|\s+in\s+(.*)|\s*/\s*(.*)|\s+(dB.*))", re.IGNORECASE)
_PRIMES = str.maketrans({"′": "'", "’": "'", "″": "''", '"': "''"})


class Headings:
    """Tells which field a heading stands for. `chosen` is the user's own list, such as "lw=Pegel; x=RW"."""

    def __init__(self, fields: Iterable[str], chosen: str = "") -> None:
        names = [*PLACE, *fields]
        self._fields = {word: name for name, words in _SYNONYMS.items() for word in words.split()}
        self._fields.update({plain(name): name for name in names})
        self.chosen: Mapping[str, str] = dict(_pair(entry, names) for entry in chosen.split(";") if entry.strip())

    def __contains__(self, heading: object) -> bool:
        return bool(self.meaning(str(heading))[0])

    def completed(self, name: str) -> str:
        """The field for a heading that a shapefile has cut short, or ""."""
        return next((field for word, field in self._fields.items() if word.startswith(plain(name))), "")

    def meaning(self, heading: str) -> tuple[str, str]:
        """The field, or "", and the unit that the heading gives."""
        heading = " ".join(heading.split())[:200]
        match = _WITH_UNIT.fullmatch(heading)
        stem, unit = (match[1], "".join(match.groups("")[1:])) if match else (heading, "")
        for text in (heading, stem):
            if text.lower() in self.chosen:
                return self.chosen[text.lower()], unit
        word = plain(stem.translate(_PRIMES))
        word = re.sub(r"(?<=\d)hz$", "", re.sub(r"(?<=\d)k(hz)?$", "000", word))
        if re.fullmatch(r"lw\d+", word) and plain(unit) == "dba":
            word = word.replace("lw", "lwa")
        field = "minutes" if word in _DURATIONS and unit else self._fields.get(word, "")
        return "" if field in self.chosen.values() else field, unit


def _pair(entry: str, names: list[str]) -> tuple[str, str]:
    field, _, heading = (" ".join(text.lower().split()) for text in entry.partition("="))
    if field not in names or not heading:
        message = tr("“{entry}” assigns no column to a field. Write field=heading, with one of these fields: {fields}.")
        raise InputError(message.format(entry=entry.strip(), fields=", ".join(names)))
    return heading, field
