"""Stretches of a log, as people write them: `Fan: 10:05-10:20; 10:31:30-10:40`."""

from __future__ import annotations

import re

import numpy as np

from ..common.arrays import Bools
from ..common.messages import InputError, tr
from .level_log import DAY, LevelLog

_TIME = r"([01]?[0-9]|2[0-4]):([0-5][0-9])(?::([0-5][0-9]))?"
_SPAN = re.compile(rf"{_TIME}\s*(?:-|–|bis|to)\s*{_TIME}(?:\s*(?:uhr|h))?(?:\s*\(([1-9][0-9]?)\))?", re.IGNORECASE)
_NAMED = re.compile(r"(.*?[^0-9\s].*?):\s+([0-9].*)")


def named_stretches(text: str, log: LevelLog) -> list[tuple[str, Bools]]:
    """For each line its name and its rows of the log; the whole log for an empty text."""
    found = []
    for line in filter(None, map(str.strip, text.splitlines())):
        named = _NAMED.fullmatch(line)
        found.append((named[1].strip() if named else line, rows_of(named[2] if named else line, log)))
    return found or [(tr("Whole log"), np.ones(len(log.starts), bool))]


def rows_of(text: str, log: LevelLog) -> Bools:
    """The rows within the spans of a text. `(2)` after a span means the one that begins on the log's second day."""
    rows = np.zeros(len(log.starts), bool)
    for piece in filter(None, map(str.strip, re.split(r"[;,\n]", text))):
        match = _SPAN.fullmatch(piece)
        if not match:
            message = tr("“{text}” is not a stretch of time. Write it like 10:05-10:20 or Fan: 10:05:30-10:20:00.")
            raise InputError(message.format(text=piece))
        *clock, day = map(int, match.groups(default="0"))
        start, end = (3600.0 * hour + 60 * minute + second for hour, minute, second in (clock[:3], clock[3:]))
        end += DAY * (end < start)
        days = [day - 1] if day else range(-1, int(log.starts[-1] // DAY) + 1)
        found = [each for each in (log.within(start + DAY * n, end + DAY * n) for n in days) if each.any()]
        if not found:
            message = tr("The stretch {text} has no row of the log, which runs from {start} to {end}. Correct it.")
            raise InputError(
                message.format(text=piece, start=clock_time(log.starts[0]), end=clock_time(log.starts[-1] + log.step))
            )
        if len(found) > 1:
            message = tr("The stretch {text} occurs on several days of the log. Add the day, as in {text} (2).")
            raise InputError(message.format(text=piece))
        rows |= found[0]
    return rows


def spans_of(rows: Bools, log: LevelLog) -> list[tuple[float, float]]:
    """The start and end of each unbroken run of rows, in seconds."""
    starts = log.starts[rows]
    runs = np.split(starts, np.flatnonzero(np.diff(starts) > 1.5 * log.step) + 1)
    return [(float(run[0]), float(run[-1] + log.step)) for run in runs if len(run)]


def clock_time(seconds: float) -> str:
    minutes, second = divmod(round(seconds) % int(DAY), 60)
    return f"{minutes // 60:02}:{minutes % 60:02}:{second:02}"
