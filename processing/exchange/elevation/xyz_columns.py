"""Which columns of a text list hold east, north and elevation, and how they are separated."""

from __future__ import annotations

import io
import math
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...acoustics.common.arrays import Floats

_EAST = re.compile(r"rechts.*|ost.*|east.*|rw|e")
_NORTH = re.compile(r"hoch.*|nord.*|north.*|hw|n")
ELEVATION_NAME = re.compile(r"z|h|h(oe|ö|\ufffd)he.*|elev.*|ele|height|nhn|dgm.*")
_GROUPED = re.compile(r"(?<![\d.,])\d{1,3}(?:\.\d{3})+,\d+(?![\d.,])")  # 5.500.000,25
_LEAST_NORTH = 10_000  # m; tells coordinates from the point numbers and codes beside them
_HIGHEST = 10_000  # m; -9999 stands for a gap
_NORTHINGS = (5.1e6, 6.2e6)  # of Germany and Austria, in UTM and Gauss-Krüger


class Columns(NamedTuple):
    """The layout of a list. The `indices` are those of east, north and elevation."""

    separator: str | None  # None: spaces and tabs
    indices: tuple[int, int, int]

    def words(self, line: str) -> list[str]:
        return _words(line, self.separator)

    def point(self, line: str) -> list[float] | None:
        words = self.words(line)
        if len(words) <= max(self.indices):
            return None
        values = [_number(words[index]) for index in self.indices]
        is_gap = words[self.indices[2]].lower() == "nan"
        return values if np.isfinite(values[:2]).all() and (is_gap or not math.isnan(values[2])) else None

    def points(self, text: str) -> Floats | None:
        """All lines at once as (n, 3); None if one of them is no point."""
        try:
            plain = io.StringIO(_plain(text, self.separator))
            points = np.loadtxt(plain, ndmin=2, comments=None, delimiter=self.separator, usecols=self.indices)
        except (ValueError, IndexError):
            return None
        return points if np.isfinite(points[:, :2]).all() else None


def find_columns(lines: Sequence[str]) -> tuple[Columns, int] | None:
    """The layout of most of a file's first lines, and the number of heading lines; None if it is no list of points."""
    headings: list[str] = []
    votes: Counter[Columns] = Counter()
    for line in lines:
        found = next(_layouts(line, headings[-2:]), None)
        if found:
            votes[found] += 1
        elif not votes and line.strip():
            headings.append(line)
    if not votes:
        return None
    columns, count = votes.most_common(1)[0]
    first = next(number for number, line in enumerate(lines) if columns.point(line))
    is_list = 2 * count >= sum(bool(re.search(r"\w", line)) for line in lines[first:])
    while first and _is_damaged_point(lines[first - 1], columns):
        first -= 1
    return (columns, first) if is_list else None


def _is_damaged_point(line: str, columns: Columns) -> bool:
    """Whether two of its three values are numbers, so that it is no heading."""
    return sum(math.isfinite(_number(word)) for n, word in enumerate(columns.words(line)) if n in columns.indices) == 2


def _layouts(line: str, headings: Sequence[str]) -> Iterator[Columns]:
    # A comma marks decimals if the values stand apart without it.
    separators = [";"] if ";" in line else [","] if re.search(r",\s", line.strip()) else [None, "\t", ","]
    for separator in separators:
        values = [_number(word) for word in _words(line, separator)]
        names = (_words(heading.lower(), separator) for heading in headings)
        named = (_named(each) for each in names if len(each) == len(values))
        indices = next(filter(None, named), None) or _by_size(values)
        if indices and (columns := Columns(separator, _east_first(indices, values))).point(line):
            yield columns


def _named(headings: Sequence[str]) -> tuple[int, int, int] | None:
    """Surveyors call east y and others x, so these two count in the order in which they stand."""
    names = [re.sub(r"[\[(].*", "", heading).strip(" #") for heading in headings]
    east, north, up = (
        [n for n, name in enumerate(names) if p.fullmatch(name)] for p in (_EAST, _NORTH, ELEVATION_NAME)
    )
    plan = [east[0], north[0]] if east and north else [n for n, name in enumerate(names) if name in ("x", "y")]
    up = sorted((n for n in up if n not in plan), key=lambda n: not names[n].startswith(("z", "elev")))
    return (plan[0], plan[1], up[0]) if len(plan) == 2 and up else None


def _by_size(values: Sequence[float]) -> tuple[int, int, int] | None:
    if len(values) == 3:
        return 0, 1, 2
    starts = [
        n
        for n in range(len(values) - 2)
        if math.isfinite(values[n]) and abs(values[n + 1]) >= _LEAST_NORTH and not abs(values[n + 2]) >= _HIGHEST
    ]
    return (starts[0], starts[0] + 1, starts[0] + 2) if starts else None


def _east_first(indices: tuple[int, int, int], values: Sequence[float]) -> tuple[int, int, int]:
    first, second = (_NORTHINGS[0] < values[index] < _NORTHINGS[1] for index in indices[:2])
    return (indices[1], indices[0], indices[2]) if first and not second else indices


def _plain(text: str, separator: str | None) -> str:
    if separator != "," and "," in text and "." in text:
        text = _GROUPED.sub(lambda match: match[0].replace(".", ""), text)
    return text.translate(str.maketrans(",", "," if separator == "," else ".", '"\x1a'))


def _words(line: str, separator: str | None) -> list[str]:
    words = [word.strip() for word in _plain(line, separator).split(separator)]
    while words and not words[-1]:
        words.pop()
    return words


def _number(word: str) -> float:
    try:
        return float(word)
    except ValueError:
        return math.nan
