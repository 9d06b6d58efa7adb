"""Elevations as a text list of east, north and elevation, with or without further columns."""

from __future__ import annotations

import codecs
import io
import re
from collections.abc import Iterator
from itertools import takewhile
from pathlib import Path

import numpy as np

from ...acoustics.common.arrays import Floats
from ...acoustics.common.feedback import Feedback
from ...acoustics.common.limits import MAX_CELLS, check_file_size
from ...acoustics.common.messages import InputError, tr
from ..safe_xml import Warn, trailer_warning
from .points import near
from .tiles import Box
from .xyz_columns import Columns, find_columns

_CHUNK = 2_000_000  # characters
_FIRST_LINES = 40
_LAST_CHARACTERS = 2000  # of the lines with which the last number is compared
_LARGEST_STEP = 5.0  # m from one point to the next, beyond which a shorter number has lost a digit
_WEB_PAGE = re.compile(r"<[!?a-zA-Z]")
# Official names hold the UTM zone, the south-western corner in km and the side in km: dgm1_32_280_5657_1_nw.
_TILE_NAME = re.compile(r"(?<!\d)(3[23])?_?(\d{3})_(\d{4})(?:_(\d{1,2}))?(?!\d)")
_LARGEST_TILE = 10


class XyzTile:
    """An elevation tile that is a list of points.

    `first_point` is None for a text that is no list of points, such as a licence.
    """

    def __init__(self, path: Path) -> None:
        self.path, self.crs = path, ""
        check_file_size(path.name, path.stat().st_size)
        self.first_point: tuple[float, float] | None = None
        with self._open() as file:
            head = (file.readline(1000) for _ in range(_FIRST_LINES))
            lines = list(takewhile(lambda line: not _WEB_PAGE.match(line.lstrip()), head))
        self._columns, self._heading_lines = find_columns(lines) or (Columns(None, (0, 1, 2)), -1)
        if self._heading_lines >= 0 and (point := next(filter(None, map(self._columns.point, lines)))):
            self.first_point = point[0], point[1]
        self._named_box = self._box_from_name()

    def _open(self) -> io.TextIOWrapper:
        with self.path.open("rb") as file:
            is_wide = file.read(2) in (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)
        return self.path.open(encoding="utf-16" if is_wide else "utf-8-sig", errors="replace")

    def _box_from_name(self) -> Box | None:
        """Where the name says that the tile lies, if the first point agrees."""
        match = _TILE_NAME.search(self.path.stem)
        if not match or not self.first_point:
            return None
        x, y = self.first_point
        west, south = 1000.0 * int(match[2]) + x // 1e6 * 1e6, 1000.0 * int(match[3])
        side = 1000.0 * int(match[4] or _LARGEST_TILE)
        if not (-1 <= x - west <= side + 1 and -1 <= y - south <= side + 1):
            return None
        if match[1]:
            self.crs = f"EPSG:258{match[1]}"
        return west, south, west + side, south + side

    @property
    def column_numbers(self) -> list[int]:
        """The columns of east, north and elevation, counted from 1."""
        return [index + 1 for index in self._columns.indices]

    def points(self, area: Box | None, warn: Warn, feedback: Feedback) -> Floats:
        """(n, 3). A long list gives only those in and round the area. Lines that are no points are left out."""
        kept, faults = [np.empty((0, 3))], []
        if self._named_box and area and not _meet(self._named_box, area):
            return kept[0]
        is_short = self.path.stat().st_size < _CHUNK
        for text, lines_before in self._chunks(warn, feedback):
            points = self._columns.points(text) if text.strip() else kept[0]
            if points is None:
                lines = [(n, line.strip()) for n, line in enumerate(text.split("\n"), lines_before + 1)]
                read = [(n, line, self._columns.point(line)) for n, line in lines if re.search(r"\w", line)]
                faults += [(n, line[:60]) for n, line, point in read if point is None]
                points = np.array([point for _, _, point in read if point]).reshape(-1, 3)
            kept.append(near(points, area, keep_few=is_short))
            if sum(map(len, kept)) > MAX_CELLS:
                message = tr("The file {file} has more than {limit} points in the area. Choose a smaller extent.")
                raise InputError(message.format(file=self.path.name, limit=MAX_CELLS))
        if faults:
            message = tr(
                "{file}, line {line}: “{text}” is not east, north and elevation. Such lines are left out: {count}. "
                "Correct them if they are meant as points."
            )
            warn(message.format(file=self.path.name, line=faults[0][0], text=faults[0][1], count=len(faults)))
        return np.concatenate(kept)

    def _chunks(self, warn: Warn, feedback: Feedback) -> Iterator[tuple[str, int]]:
        """Whole lines, with the number of lines before them, up to a web page that may follow the points."""
        size, done, number = self.path.stat().st_size, 0, self._heading_lines
        with self._open() as file:
            for _ in range(number):
                file.readline(1000)
            while text := file.read(_CHUNK) + file.readline(1000):
                feedback.report(min(1.0, done / size))
                page = self._web_page(text)
                if page is not None:
                    warn(trailer_warning(self.path.name))
                if page is not None or not text.endswith("\n"):
                    yield self._without_cut_number(text[:page].rstrip(), warn), number
                else:
                    yield text, number
                if page is not None:
                    return
                done, number = done + len(text), number + text.count("\n")

    def _web_page(self, text: str) -> int | None:
        """Where it starts. A remark in angle brackets beside a point starts none."""
        for match in _WEB_PAGE.finditer(text) if "<" in text else ():
            starts_line = not text[text.rfind("\n", 0, match.start()) + 1 : match.start()].strip()
            if starts_line or text[match.start() : match.start() + 5].lower() in ("<!doc", "<html", "<?xml"):
                return match.start()
        return None

    def _without_cut_number(self, text: str, warn: Warn) -> str:
        """A download that breaks off within 412.35 would leave a pit of 41 m."""
        before, _, last = text.rpartition("\n")
        column, words = self._columns.indices[2], self._columns.words(last)
        earlier = [line for line in before[-_LAST_CHARACTERS:].split("\n")[1:] if self._columns.point(line)]
        if len(words) != column + 1 or not earlier or not self._columns.point(last):
            return text
        numbers = [self._columns.words(line)[column] for line in earlier]
        decimals = {len(number.partition(".")[2]) for number in numbers}
        has_fewer_decimals = len(decimals) == 1 and len(words[column].partition(".")[2]) < min(decimals)
        is_shorter = "." not in words[column] and len(words[column]) < len(numbers[-1].partition(".")[0])
        if not (has_fewer_decimals or (is_shorter and abs(float(numbers[-1]) - float(words[column])) > _LARGEST_STEP)):
            return text
        message = tr("The file {file} breaks off in its last line, “{text}”, which is left out. Download it again.")
        warn(message.format(file=self.path.name, text=last.strip()[:60]))
        return before


def _meet(tile: Box, area: Box) -> bool:
    nearest = np.clip(area[:2], tile[:2], tile[2:])
    return bool(len(near(nearest[None], area)))
