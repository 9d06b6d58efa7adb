"""Numbers, times and keys as people type them."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Mapping

from .messages import InputError, tr

Spans = tuple[tuple[float, float], ...]

_LONGEST_TEXT = 2000
_DASHES = str.maketrans(dict.fromkeys("‐‑‒–—−", "-"))
_NUMBER = re.compile(r"([+-]?) ?([.,]?[0-9](?:[0-9.,'’ ]*[0-9])?[.,]?)(e[+-]?[0-9]{1,3})?(.*)", re.DOTALL)
_GROUPED = re.compile(r"([1-9][0-9]{0,2}([.,'’ ])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,]([0-9]*))?")
_UNIT_SPELLINGS = {
    "db": r"db(a|z|lin)?",
    "dba": r"dba?",
    "dba/m": r"dba?(/m)?",
    "dba/m2": r"dba?(/(m2|qm))?",
    "dba/mm2": r"dba?(/(m2?|qm))?",
    "m": r"(m|meter|metres?|meters)((ue|ueber)?(nn|nhn|a|adria))?",
    "m2": r"m2|qm",
    "min": r"min|minuten?|minutes?",
    "h": r"h|std|stunden?|hours?",
    "s": r"s|sek|sec|sekunden?|seconds?",
    "°": r"°|grad|deg|degrees?",
    "°c": r"°c?|c|grad",
}
_TIME = r"([0-9]{1,2})(?:[:.h]([0-9]{2})(?::00)?)? ?(?:uhr|h)?"
_SPAN = re.compile(rf"(?:von |from )?{_TIME} ?(?:-|bis|to) ?{_TIME}")
_ALL_DAY = {"24h", "24std", "24stunden", "24/7", "ganztags", "ganztaegig", "durchgehend", "rundumdieuhr", "allday"}
_YES_NO = {
    **dict.fromkeys(("1", "true", "yes", "y", "ja", "j", "wahr", "x", "t"), True),
    **dict.fromkeys(("0", "false", "no", "n", "nein", "falsch", "f"), False),
}


def _tidy(text: str) -> str:
    if len(text) > _LONGEST_TEXT:
        raise InputError(tr("The text is too long. Shorten it to {count} characters.").format(count=_LONGEST_TEXT))
    # A raised digit after a digit is a power, which normalising would turn into one more digit.
    text = re.sub(r"(?<=[0-9])(?=[⁰¹²³⁴-⁹])", "^", text)
    return " ".join(unicodedata.normalize("NFKC", text).translate(_DASHES).casefold().split())


def plain(text: str) -> str:
    """A word without case, umlauts, spaces and punctuation, for comparing."""
    text = _tidy(text).replace("ä", "ae").replace("ö", "oe").replace("ü", "ue")
    return re.sub(r"[\s.,_()\[\]-]", "", text)


def is_blank(text: str) -> bool:
    """Whether a cell is empty, or holds the dash that people write for nothing."""
    return not text.translate(_DASHES).strip().strip("-")


def parse_number(value: object, unit: str = "", largest: float | None = None) -> float:
    """A finite number from `85,5`, `1.234,5` or ` 85.5 dB(A)`. A unit other than `unit` is refused.

    `1.200` is read as a decimal only where 1200 would exceed `largest`; otherwise it is refused as ambiguous.
    """
    if isinstance(value, (int, float)) and not isinstance(value, bool):
        number = float(value)
    else:
        match = _NUMBER.fullmatch(_tidy(str(value)))
        if not match:
            raise _not_a_number()
        sign, digits, exponent, suffix = match.groups(default="")
        _check_unit(suffix, unit)
        number = float(sign + _with_decimal_point(digits, 0.0 if exponent else largest) + exponent)
    if not math.isfinite(number):
        raise _not_a_number()
    return number


def _not_a_number() -> InputError:
    return InputError(tr("This is not a number. Enter one number, such as 12.5 or 12,5."))


def _check_unit(suffix: str, unit: str) -> None:
    if not suffix.strip():
        return
    if not unit or not re.match(r" ?[^\W\d]| ?[°%(\[/]", suffix):
        raise _not_a_number()
    if not re.fullmatch(_UNIT_SPELLINGS.get(plain(unit), re.escape(plain(unit))), plain(suffix)):
        raise InputError(tr("This is not a number in {unit}. Enter one number in that unit.").format(unit=unit))


def _with_decimal_point(digits: str, largest: float | None) -> str:
    grouped = _GROUPED.fullmatch(digits)
    whole = grouped[1].replace(grouped[2], "") if grouped else ""
    if re.fullmatch(r"[0-9]*[.,]?[0-9]*", digits):
        if grouped and (largest is None or float(whole) <= largest):
            message = tr("The separator could mark decimals or thousands. Write {whole} or {decimal}.")
            raise InputError(message.format(whole=whole, decimal=digits + "0"))
        return digits.replace(",", ".")
    if not grouped:
        raise _not_a_number()
    return f"{whole}.{grouped[3] or 0}"


def parse_hours(text: str) -> Spans:
    """Disjoint, sorted spans within 0 to 24 from `7.00 - 17.00 Uhr` or `6-7; 22–6`. Overlaps count once."""
    if plain(text) in _ALL_DAY:
        return ((0.0, 24.0),)
    pieces = re.split(r"[;,/+&]| und | and ", _tidy(re.sub(r"[\r\n]+", ";", text)))
    spans = sorted(span for piece in pieces if piece.strip() for span in _spans(piece.strip()))
    if not spans:
        raise _not_hours()
    joined = [spans[0]]
    for start, end in spans[1:]:
        if start <= joined[-1][1]:
            joined[-1] = (joined[-1][0], max(end, joined[-1][1]))
        else:
            joined.append((start, end))
    return tuple(joined)


def _not_hours() -> InputError:
    return InputError(tr("These are not times of day. Write spans such as 07:00-17:00 or 6-7; 22-6."))


def _spans(piece: str) -> list[tuple[float, float]]:
    match = _SPAN.fullmatch(piece)
    if not match:
        raise _not_hours()
    start_hour, start_minute, end_hour, end_minute = map(int, match.groups(default="0"))
    start, end = start_hour + start_minute / 60, end_hour + end_minute / 60
    if max(start_minute, end_minute) > 59 or max(start, end) > 24:
        raise _not_hours()
    if start == end or (start, end) == (24, 0):
        raise InputError(tr("A span starts and ends at the same time. Write 0-24 for the whole day."))
    spans = [(start, end)] if start < end else [(start, 24.0), (0.0, end)]
    return [(first, last) for first, last in spans if first < last]


def format_hours(spans: Spans) -> str:
    """Spans as `parse_hours` reads them, to the minute."""
    return "; ".join("-".join("{:02d}:{:02d}".format(*divmod(round(60 * t), 60)) for t in span) for span in spans)


def parse_yes_no(value: object) -> bool:
    answer = _YES_NO.get(plain(f"{value:g}" if isinstance(value, float) else str(value)))
    if answer is None:
        raise InputError(tr("This is neither yes nor no. Enter yes or no, or 1 or 0."))
    return answer


def parse_choice(text: str, labels: Mapping[str, str], synonyms: Mapping[str, str]) -> str:
    """The key for a key, its label or a synonym, in any case."""
    names = {**synonyms, **{label: key for key, label in labels.items()}, **{key: key for key in labels}}
    found = text if text in labels else {plain(name): key for name, key in names.items()}.get(plain(text))
    if found is None:
        raise InputError(tr("This value is not known. Use one of these: {keys}.").format(keys=", ".join(labels)))
    return found


def parse_wind_rose(text: str) -> tuple[float, ...]:
    """Frequencies parted by semicolons or spaces, or by commas if there is neither; none for an empty text."""
    text = _tidy(text.replace("%", " "))
    if not text:
        return ()
    items = re.split(";" if ";" in text else ",? " if " " in text else ",", text.rstrip("; "))
    rose = tuple(parse_number(item, largest=100) for item in items)
    if len(rose) < 4 or min(rose) < 0 or not 0 < sum(rose) < math.inf:
        raise InputError(tr("Enter at least four frequencies of 0 or more, such as 10; 20; 30; 40."))
    return rose
