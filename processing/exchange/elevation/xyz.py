"""Elevations as a text list of east, north and elevation on a regular grid, in any order and with gaps."""

from __future__ import annotations

import codecs
import io
import re
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from ...acoustics.common.arrays import Floats
from ...acoustics.common.feedback import Feedback
from ...acoustics.common.formatting import format_number
from ...acoustics.common.limits import MAX_CELLS, check_cells, check_file_size
from ...acoustics.common.messages import InputError, tr
from .tiles import Box, Patch

_CHUNK = 2_000_000  # characters
_HEADING_LINES = 10
_MARGIN = 50.0  # metres: two cells of the coarsest official model
_OFF_GRID = 0.011
_SAME_ELEVATION = 0.5  # m by which joined tiles may differ along their seam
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
        self._heading_lines = 0
        self._signs: dict[int, int] = {}
        with self._open() as file:
            for number in range(_HEADING_LINES):
                line = file.readline(1000)
                # A comma marks decimals if the values stand apart without it.
                apart = ";" in line or (len(line.split()) == 3 and not re.search(r",\s", line.strip()))
                signs = str.maketrans(',;"', ".  " if apart else "   ")
                if (point := _point(line.translate(signs))) is not None:
                    self.first_point, self._heading_lines, self._signs = (point[0], point[1]), number, signs
                    break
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

    def patches(self, area: Box | None, feedback: Feedback) -> Iterator[Patch]:
        low, high = np.full(2, -np.inf), np.full(2, np.inf)
        if area:
            low, high = np.subtract(area[:2], _MARGIN), np.add(area[2:], _MARGIN)
        if self._named_box and ((self._named_box[:2] > high).any() or (self._named_box[2:] < low).any()):
            return
        kept = []
        for points in self._chunks(feedback):
            kept.append(points[((points[:, :2] >= low) & (points[:, :2] <= high)).all(axis=1)])
            if sum(map(len, kept)) > MAX_CELLS:
                message = tr("The file {file} has more than {limit} points in the area. Choose a smaller extent.")
                raise InputError(message.format(file=self.path.name, limit=MAX_CELLS))
        if sum(map(len, kept)) > 1:
            yield self._gridded(np.concatenate(kept))

    def _chunks(self, feedback: Feedback) -> Iterator[Floats]:
        size, done, number = self.path.stat().st_size, 0, self._heading_lines
        with self._open() as file:
            for _ in range(number):
                file.readline(1000)
            while text := file.read(_CHUNK) + file.readline(1000):
                feedback.report(min(1.0, done / size))
                plain = text.translate({**self._signs, 0x1A: None})
                if plain.strip():
                    yield self._points(plain, text, number)
                done, number = done + len(text), number + text.count("\n")

    def _points(self, plain: str, text: str, lines_before: int) -> Floats:
        try:
            points = np.loadtxt(io.StringIO(plain), ndmin=2, comments=None)
            if points.shape[1] == 3 and np.isfinite(points[:, :2]).all():
                return points
        except ValueError:
            pass
        faults = (n for n, line in enumerate(plain.split("\n")) if line.strip() and _point(line) is None)
        number = next(faults, 0)
        message = tr("{file}, line {line}: “{text}” is not east, north and elevation. Correct or delete the line.")
        line = text.split("\n")[number].strip()[:60]
        raise InputError(message.format(file=self.path.name, line=lines_before + number + 1, text=line))

    def _gridded(self, points: Floats) -> Patch:
        x, y, z = points.T
        steps = np.concatenate([np.diff(np.unique(axis.round(3))) for axis in (x, y)])
        cell = round(float(steps.min()), 3) if len(steps) else 0.0
        column, row = (x - x.min()) / (cell or 1), (y.max() - y) / (cell or 1)
        if cell < 0.1 or max(np.abs(axis - axis.round()).max() for axis in (column, row)) * cell > _OFF_GRID:
            message = tr(
                "The points in {file} do not lie on a regular grid in metres. Interpolate them to a raster first, "
                "for example with QGIS's TIN interpolation."
            )
            raise InputError(message.format(file=self.path.name))
        try:
            check_cells(np.ptp(x), np.ptp(y), cell)
        except InputError as error:
            message = tr("The points in {file} lie too far apart. Choose an extent, or delete stray points.")
            raise InputError(message.format(file=self.path.name)) from error
        values = np.full((round(row.max()) + 1, round(column.max()) + 1), np.nan, np.float32)
        cells, z = (row.round().astype(np.intp), column.round().astype(np.intp)), np.clip(z, -1e9, 1e9)
        values[cells] = z
        differing = np.flatnonzero(np.abs(values[cells] - z.astype(np.float32)) > _SAME_ELEVATION)
        if differing.size:
            message = tr(
                "The file {file} gives the point ({x} | {y}) more than one elevation. Use a file that holds the "
                "bare earth alone."
            )
            east, north = (format_number(float(axis[differing[0]]), 2, trim=True) for axis in (x, y))
            raise InputError(message.format(file=self.path.name, x=east, y=north))
        return Patch(x.min() - cell / 2, y.max() + cell / 2, cell, cell, values)


def _point(line: str) -> list[float] | None:
    try:
        values = [float(word) for word in line.split()]
    except ValueError:
        return None
    return values if len(values) == 3 and np.isfinite(values[:2]).all() else None
