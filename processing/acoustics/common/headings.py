"""Which field a column's heading stands for, as people write it: `Rechtswert`, `LWA Nacht [dB(A)]`, `Höhe ü. NHN`."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from . import heading_words as words
from .messages import InputError, tr
from .parsing import plain

PLACE = ("x", "y", "wkt")
_LONGEST, _MOST_TOKENS = 200, 16
_CUT_AT = 10  # bytes of a shapefile's field name
_TOKEN = re.compile(r"[A-ZÄÖÜ]?[a-zäöüß]+|[A-ZÄÖÜ]+(?![a-zäöüß])|[0-9]+|'+|[%°/]|[^\W_]")
_GLUED_PERIOD = re.compile(r"(?<=[^\W_])(tags?|nachts?|abends?|day|night)(?![^\W_])", re.IGNORECASE)
_PRIMES = str.maketrans({"′": "'", "’": "'", "´": "'", "″": "''", '"': "''"})
_ENDING = re.compile(r"_(day|evening|night)$|(63|125|250|500|[1248]000)$")
_PERIODS = {word: period for period, texts in words.PERIODS.items() for word in texts.split()}
_BANDS = {f"{band}": band for band in (63, 125, 250, 500, 1000, 2000, 4000, 8000)}
_BANDS |= {f"{band}k{hz}": 1000 * band for band in (1, 2, 4, 8) for hz in ("", "hz")}
_SCALES = ({"s": 1.0, "min": 60.0, "h": 3600.0}, {"mm": 0.001, "cm": 0.01, "m": 1.0})
_UNITS_OF_PLACES = {"x": ("m", "°"), "y": ("m", "°"), "height": tuple(_SCALES[1]), "elevation": tuple(_SCALES[1])}


@dataclass(frozen=True)
class Meaning:
    """What a heading says. Without a `field` it looks like none."""

    field: str = ""
    unit: str = ""
    period: str = ""  # "day", "evening" or "night", where the field itself has none
    is_sure: bool = False  # else the heading only resembles the field's

    def factor(self, unit: str) -> float | None:
        """What turns the column's numbers into `unit`; None if they are another quantity."""
        for scale in _SCALES:
            if self.unit in scale and unit in scale:
                return scale[self.unit] / scale[unit]
        if self.unit == "dB(Z)":
            return 1.0 if unit == "dB" else None
        if self.unit.startswith("dB") and unit.startswith("dB"):
            return 1.0 if "/" not in self.unit or self.unit.partition("/")[2] == unit.partition("/")[2] else None
        return 1.0 if self.unit in ("", unit) else None


class Headings:
    """The meaning of headings for a set of fields. `chosen` is the user's own list, such as "lw=Pegel; x=RW"."""

    def __init__(self, fields: Iterable[str], chosen: str = "") -> None:
        names = list(fields)
        self._fields = set(names)
        stems = {_ENDING.sub("", name) for name in names}
        if "elevation" in stems and "height" not in stems:
            stems.add("height")  # that of a contour is its elevation
        self._sure, self._hints = (
            {word: stem for stem in stems for word in vocabulary.get(stem, "").split()}
            for vocabulary in (words.SYNONYMS, words.HINTS)
        )
        self._sure |= {word: stem for stem in ("minutes", "duration") if stem in stems for word in words.DURATIONS}
        self._sure |= {plain(name): name for name in (*stems, *names)}
        self.chosen: Mapping[str, str] = dict(_pair(entry, names) for entry in chosen.split(";") if entry.strip())

    def __contains__(self, heading: object) -> bool:
        return self._understood(_tokens(str(heading))).is_sure

    def meaning(self, heading: str) -> Meaning:
        """Sure, if every word of the heading is understood."""
        tokens = _tokens(heading)
        found = self._understood(tokens)
        return found if found.field else Meaning(self._resembled(tokens, len(heading.encode()) == _CUT_AT))

    def _understood(self, tokens: Sequence[str]) -> Meaning:
        for end in range(len(tokens), 0, -1) if self.chosen else ():
            field, said = self.chosen.get("".join(tokens[:end])), _qualifiers(tokens[end:])
            if field and said is not None and said.keys() <= {"unit"}:
                return Meaning(field, _last_unit(tokens[1:]), "", True)
        doubtful = Meaning()
        for word, rest in _readings(tokens):
            stem = self._sure.get(word) or self._hints.get(word) or ("lw" if word in words.SPECTRA else "")
            said = _qualifiers(rest) if stem else None
            found = Meaning() if said is None else self._qualified(word, stem, said)
            if found.field in self.chosen.values() and not found.period:
                return Meaning()
            if found.is_sure:
                return found
            doubtful = doubtful if doubtful.field else found
        return doubtful

    def _qualified(self, word: str, stem: str, said: Mapping[str, str]) -> Meaning:
        """The field that a known word and the words beside it name together."""
        unit, period, band = (said.get(key, "") for key in ("unit", "period", "band"))
        is_sure = word not in self._hints and (word not in words.DURATIONS or bool(unit))
        if unit and unit not in _UNITS_OF_PLACES.get(stem, (unit,)):
            return Meaning()
        if stem in ("height", "elevation"):
            stem = said.get("datum", stem)
            stem = stem if stem in self._fields else "elevation"
        elif "datum" in said:
            return Meaning()
        if octave := re.fullmatch(r"(lwa?)(\d+)", stem):
            stem, band = octave[1], octave[2]
        if band and stem in ("lw", "lwa", "spectrum"):
            is_weighted = unit == "dB(A)" or word.startswith("lwa")
            is_sure = is_sure and bool(word.startswith("lw") or unit)
            stem = "lwa" if is_weighted else "lw"
        elif stem in ("lw", "lwa"):
            stem, is_sure = "lw_unit" if "/m" in unit else "lw", is_sure and word not in words.SPECTRA
        elif stem == "hours" and unit == "min":
            stem = "minutes"
        field = stem + band
        if f"{field}_{period}" in self._fields:
            return Meaning(f"{field}_{period}", unit, "", is_sure)
        if field in self._fields:
            return Meaning(field, unit, period, is_sure)
        return Meaning(f"{field}_day") if f"{field}_day" in self._fields else Meaning()

    def _resembled(self, tokens: Sequence[str], is_cut: bool) -> str:
        """The field for a heading that is cut short, misspelt, or has further words."""
        whole = "".join(tokens)
        for word, stem in self._sure.items():
            is_start = len(whole) > 6 and is_cut and word.startswith(whole)
            if (is_start or whole + "s" == word or _is_misspelt(whole, word)) and stem in self._fields:
                return stem
        if "lw63" in self._fields and (band := (_qualifiers(tokens) or {}).get("band")):
            return f"lw{band}"
        for word, _ in _readings(tokens):
            stem = self._sure.get(word, "")
            stem = "lw" if stem == "lwa" else stem
            if len(word) > 1 and stem in words.SYNONYMS and stem in self._fields and stem not in PLACE:
                return stem
        return ""


def _tokens(heading: str) -> list[str]:
    text = unicodedata.normalize("NFKC", heading[:_LONGEST].translate(_PRIMES))
    tokens = _TOKEN.findall(re.sub(r"\b([1248])\.000\b", r"\g<1>000", _GLUED_PERIOD.sub(r" \1", text)))
    return list(map(plain, tokens)) if len(tokens) <= _MOST_TOKENS and re.search(r"[^\W\d]|^\d{2,4}$", text) else []


def _readings(tokens: Sequence[str]) -> Iterator[tuple[str, list[str]]]:
    """Each run of tokens as one word, the longest first, with the other tokens. Last, a short symbol with T or N."""
    runs = [(start, end) for start in range(len(tokens)) for end in range(start + 1, len(tokens) + 1)]
    runs.sort(key=lambda run: -sum(map(len, tokens[run[0] : run[1]])))
    for start, end in runs:
        yield "".join(tokens[start:end]), [*tokens[:start], *tokens[end:]]
    whole = "".join(tokens)
    if len(whole) <= 4 and whole.endswith(("t", "n")):
        yield whole[:-1], [whole[-1]]


def _qualifiers(tokens: Sequence[str]) -> dict[str, str] | None:
    """The unit, period, datum and band that the tokens name, each at most once. None if they say more."""
    if not tokens:
        return {}
    for end in range(len(tokens), 0, -1):
        said = _qualifier("".join(tokens[:end]))
        rest = None if said is None else _qualifiers(tokens[end:])
        if said is not None and rest is not None and all(rest.get(key, said[key]) == said[key] for key in said):
            return {**said, **rest}
    return None


def _qualifier(text: str) -> dict[str, str] | None:
    if text in _PERIODS:
        return {"period": _PERIODS[text]}
    if text in _BANDS:
        return {"band": str(_BANDS[text])}
    for kind, patterns in (("datum", words.DATUMS), ("unit", words.UNITS)):
        for key, pattern in patterns.items():
            if re.fullmatch(pattern, text):
                return {kind: key}
    return {} if text == "/" or text in words.SPECTRA or re.fullmatch(words.FILLERS, text) else None


def _last_unit(tokens: Sequence[str]) -> str:
    endings = (_qualifier("".join(tokens[start:])) or {} for start in range(len(tokens)))
    return next((said["unit"] for said in endings if "unit" in said), "")


def _is_misspelt(text: str, word: str) -> bool:
    """One letter is missing, added or changed, or two are swapped. Not in a short symbol, as lr_day is to lw_day."""
    same = next((n for n, (a, b) in enumerate(zip(text, word)) if a != b), min(len(text), len(word)))
    symbol = re.sub("(day|evening|night)$", "", word)
    if len(word) < 4 or not same or (len(symbol) <= 4 and same < len(symbol) and symbol != word):
        return False
    a, b = text[same:], word[same:]
    if re.sub(r"\D", "", text) != re.sub(r"\D", "", word):
        return False
    is_swap = len(a) > 1 and a[1] + a[0] + a[2:] == b
    return is_swap or (len(word) > 4 and (a[1:] == b[1:] or a[1:] == b or a == b[1:]))


def _pair(entry: str, names: list[str]) -> tuple[str, str]:
    field, _, heading = (text.strip() for text in entry.partition("="))
    word = "".join(_tokens(heading))
    if field.lower() not in names or not word:
        message = tr("“{entry}” assigns no column to a field. Write field=heading, with one of these fields: {fields}.")
        raise InputError(message.format(entry=entry.strip(), fields=", ".join(names)))
    return word, field.lower()
