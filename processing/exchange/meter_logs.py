"""The logs that sound level meters export as text: a row for each step of time, under any preamble."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import Callable

import numpy as np

from ..acoustics.common.arrays import Floats
from ..acoustics.common.feedback import NO_FEEDBACK, Feedback
from ..acoustics.common.messages import InputError, tr
from ..acoustics.common.text_tables import read_rows
from ..acoustics.measurement.level_log import DAY, LevelLog

# For each column its headings, the best first. Beside LAeq_dt, an NTi meter's LAeq is the mean since the start.
_HEADINGS = {
    "leq": ("laeqdt", "laeq", "laeq1s", "laeqt", "leqa", "leq"),
    "fmax": ("lafmaxdt", "lafmax", "lafmx", "lmaxaf", "lamax", "lmaxa", "lmax"),
    "fteq": ("lafteqdt", "laft5eqdt", "lafteq", "laftm5", "ltm5"),
    "fast": ("laf", "lafinst", "lpa", "lp"),
    "time": (
        "starttime",
        "startuhrzeit",
        "startzeit",
        "start",
        "datetime",
        "datumzeit",
        "datumuhrzeit",
        "timestamp",
        "zeitstempel",
        "time",
        "uhrzeit",
        "zeit",
    ),
    "date": ("startdate", "startdatum", "date", "datum"),
}
_WITHOUT_WEIGHTING = {"leq", "lmax", "lamax", "lmaxa", "lp", "lpa", "ltm5"}
_CLOCK = re.compile(
    r"(?<![0-9:])([01]?[0-9]|2[0-3]):([0-5][0-9])(?::([0-5][0-9](?:[.,][0-9]+)?))?(?![.,:]?[0-9])\s*([ap]m)?", re.I
)
_DATE = re.compile(r"([0-9]{1,4})([-./])([0-9]{1,2})\2([0-9]{1,4})")
_LEVEL = re.compile(r"-?[0-9]{1,3}([.,][0-9]+)?([eE][+-]?[0-9]{1,2})?")
_NO_LEVEL = re.compile(r"[-.,\s]*")
_HIGHEST = 160.0  # dB

Rows = Sequence[tuple[int, list[str]]]


@dataclass(frozen=True)
class MeterLog:
    """A log as it was read."""

    levels: LevelLog
    date: str  # of the first row, as it is written; empty if the log has none
    headings: list[str]  # of the columns of levels that were read


class _Expected:
    def __contains__(self, heading: object) -> bool:
        return any(_key(str(heading)) in names for names in _HEADINGS.values())


def _key(heading: str) -> str:
    """A heading without its unit and punctuation. A weighting in the unit, as in Leq dB(C), stays."""
    return re.sub(r"db\(?a?\)?(?=\W*$)|db(?=\()|\W|_", "", re.sub(r"\[[^\]]*:[^\]]*\]", "", heading.casefold()))


def read_meter_log(path: Path, warn: Callable[[str], None], feedback: Feedback = NO_FEEDBACK) -> MeterLog:
    """The log in a file. A row's time is the start of its step, except in NTi logs, which give the end."""
    rows = read_rows(path, _Expected())
    first, columns = _heading_row(rows, path.name)
    headings = {name: rows[first][1][column] for name, column in columns.items() if name not in ("time", "date")}
    body = _body(rows[first + 1 :], rows[first][1], columns["time"], path.name, warn)
    if len(body) < 2:
        raise InputError(tr("The log {file} has fewer than two rows with a time of day.").format(file=path.name))
    feedback.report(0.3)
    starts, step = _times(body, columns, path.name)
    if (gaps := np.flatnonzero(np.diff(starts) > 1.5 * step)).size:
        message = tr(
            "Gaps in the log: {count}, the first before line {line}. They count as pauses; if the step changes there "
            "instead, evaluate the parts as separate files."
        )
        warn(message.format(count=gaps.size, line=body[gaps[0] + 1][0]))
    feedback.report(0.6)
    levels = {name: _levels(body, columns[name], heading, path.name) for name, heading in headings.items()}
    levels = {name: values for name, values in levels.items() if np.isfinite(values).any()}
    headings = {name: headings[name] for name in levels}
    whole = np.isfinite(list(levels.values())).all(axis=0)
    if not levels.keys() & {"leq", "fast"} or not whole.any():
        raise InputError(tr("The log {file} has no row with all of its levels.").format(file=path.name))
    if not whole.all():
        warn(tr("Rows of the log without a level are left out: {count}.").format(count=int((~whole).sum())))
    if unsure := [heading for heading in headings.values() if _key(heading) in _WITHOUT_WEIGHTING]:
        message = tr("These columns do not name both weightings, and are taken as A and F: {names}. Check the meter.")
        warn(message.format(names=", ".join(unsure)))
    levels = {name: values[whole] for name, values in levels.items()}
    if "leq" not in levels:
        levels["leq"] = levels["fast"]
        warn(tr("The log has no LAeq. It is the mean of the samples, which may miss short events."))
    starts -= step * (_key(headings.get("leq", "")) == "laeqdt")
    written = _DATE.search(_cell(body[0][1], columns.get("date", columns["time"])))
    return MeterLog(LevelLog(starts[whole], step, **levels), written[0] if written else "", list(headings.values()))


def _heading_row(rows: Rows, name: str) -> tuple[int, dict[str, int]]:
    """The heading row with the longest table under it, since a summary may come first; and its columns."""
    found = []
    for number, (_, cells) in enumerate(rows):
        if any(cell[:1].isdigit() for cell in cells[:3]):
            continue
        keys = [_key(cell) for cell in cells]
        best = {column: next(filter(keys.__contains__, names), "") for column, names in _HEADINGS.items()}
        columns = {column: keys.index(key) for column, key in best.items() if key}
        if "time" not in columns and "date" in columns:
            columns["time"] = columns.pop("date")
        if "time" in columns and columns.keys() & {"leq", "fast"}:
            found.append((number, columns, keys))
    if not found:
        message = tr("The log {file} has no heading row with a time and LAeq or LAF. Name its columns Time and LAeq.")
        raise InputError(message.format(file=name))
    ends = [number for number, *_ in found[1:]] + [len(rows)]
    _, _, keys = max(zip(found, ends), key=lambda each: each[1] - each[0][0])[0]
    number, columns = next((number, columns) for number, columns, own in found if own == keys)
    for column in (columns[key] for key in ("leq", "fmax") if key in columns):
        if keys.count(keys[column]) > 1:
            message = tr('{file}, line {line}: the heading "{column}" occurs twice. Rename or delete one column.')
            raise InputError(message.format(file=name, line=rows[number][0], column=rows[number][1][column]))
    return number, columns


def _cell(cells: list[str], column: int) -> str:
    return cells[column] if column < len(cells) else ""


def _body(rows: Rows, headings: list[str], time: int, name: str, warn: Callable[[str], None]) -> Rows:
    """The rows with a time, up to the next section. Rows of units, notes and totals have none."""
    body: list[tuple[int, list[str]]] = []
    skipped = 0
    for number, (line, cells) in enumerate(rows):
        if body and cells[0].startswith("#"):
            if sum(bool(_CLOCK.search(_cell(later, time))) for _, later in rows[number:]) > 1:  # more than a summary
                message = tr(
                    "{file}, line {line}: a new section begins, which is not read. If it is none, delete the line."
                )
                warn(message.format(file=name, line=line))
            break
        if not _CLOCK.search(_cell(cells, time)):
            skipped = skipped or (
                line if body and cells != headings and len(cells) > 1 and any(map(_LEVEL.fullmatch, cells)) else 0
            )
        elif skipped:
            raise InputError(
                tr("{file}, line {line}: the time cannot be read. Correct it.").format(file=name, line=skipped)
            )
        elif len(cells) > len(headings):
            message = tr("{file}, line {line}: there are more values than headings. Export the log with semicolons.")
            raise InputError(message.format(file=name, line=line))
        else:
            body.append((line, cells))
    return body


def _seconds(text: str) -> float:
    hour, minute, second, half = _CLOCK.findall(text)[0]
    hours = int(hour) % 12 + 12 * (half.lower() == "pm") if half else int(hour)
    return 3600.0 * hours + 60 * int(minute) + float(second.replace(",", ".") or 0)


def _days(texts: Sequence[str]) -> Floats | None:
    """The days since the first row; None without dates. Of day and month, the order that spans less time wins."""
    parts = {text: _DATE.search(text) for text in set(texts)}
    readings = []
    for order in ((1, 3, 4), (4, 3, 1), (4, 1, 3)):
        try:
            ordinals = {
                text: date(*(int(found[n]) for n in order)).toordinal() for text, found in parts.items() if found
            }
            readings.append(np.array([ordinals[text] for text in texts], float) - ordinals[texts[0]])
        except (ValueError, KeyError):
            continue
    return min(readings, key=np.ptp, default=None)


def _times(body: Rows, columns: dict[str, int], name: str) -> tuple[Floats, float]:
    """Each row's seconds since midnight of the first day, and the step."""
    times = np.array([_seconds(_cell(cells, columns["time"])) for _, cells in body])
    days = _days([_CLOCK.sub("", _cell(cells, columns.get("date", columns["time"]))) for _, cells in body])
    times += DAY * (np.cumsum(np.diff(times, prepend=0) < -DAY / 2) if days is None else days)
    if (back := np.flatnonzero(np.diff(times) < 0)).size or not np.ptp(times):
        message = tr("{file}, line {line}: the time does not move forward. Sort the log, or split it there.")
        raise InputError(message.format(file=name, line=body[back[0] + 1 if back.size else 1][0]))
    stamps, firsts, counts = np.unique(times, return_index=True, return_counts=True)
    # Fast logs may give the same second to several rows.
    step = float(np.median(np.diff(stamps))) / float(np.median(counts[1:-1] if len(counts) > 2 else counts.max()))
    if (wrong := np.flatnonzero(counts * step > 1.5 * np.diff(stamps, append=np.inf))).size:
        message = tr("{file}, line {line}: the rows do not follow in equal steps. Export the log with one step.")
        raise InputError(message.format(file=name, line=body[firsts[wrong[0]]][0]))
    within = np.arange(len(times)) - np.repeat(firsts, counts)
    within[: counts[0]] += max(0, counts[1] - counts[0])  # the log began within its first second
    return times + step * within, round(step, 4)


def _levels(body: Rows, column: int, heading: str, name: str) -> Floats:
    """A column's levels; NaN where the meter wrote none."""
    levels = np.full(len(body), np.nan)
    for row, (line, cells) in enumerate(body):
        text = _cell(cells, column)
        if _LEVEL.fullmatch(text) and -30 < (level := float(text.replace(",", "."))) <= _HIGHEST:
            levels[row] = level or np.nan  # some meters write 0 while they pause
        elif not _NO_LEVEL.fullmatch(text):
            message = tr(
                '{file}, line {line}, column {column}: "{value}" is not a level. Correct it, or delete the row.'
            )
            raise InputError(message.format(file=name, line=line, column=heading, value=text[:60]))
    return levels
