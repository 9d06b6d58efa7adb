"""Text and tables flowing down A4 pages, in tenths of a millimetre.

Qt's own QTextDocument splits table rows and strands headings at the foot of a page, and cannot tell page numbers.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import Callable

from qgis.PyQt.QtCore import QPointF, QRectF
from qgis.PyQt.QtGui import QColor, QFont, QFontMetricsF, QImage, QPainter

from .model import Paragraph, Pieces, Script, indexed, printable

RESOLUTION = 254  # dots per inch: ten to the millimetre
PAGE_WIDTH, PAGE_HEIGHT = 2100, 2970
LEFT, RIGHT, TOP, BOTTOM = 230, 1950, 200, 2770
WIDTH = RIGHT - LEFT
TITLE_LOGO, HEADER_LOGO = (600, 280), (400, 90)  # the largest width and height
FIGURE_HEIGHT = 1900
INK, GREY, RULE, ACCENT, SHADE = "#1a1a1a", "#555555", "#c4c9ce", "#1f4e79", "#e4ebf2"
HIGHLIGHT = "#fff2a8"

_FINE = 4  # type is set at this many times its size and drawn smaller, since Qt has only whole pixels
# The size of the type, and how far its top is lowered, as shares of the line's.
_SCRIPTS = {
    Script.LINE: (1.0, 0.0),
    Script.INDEX: (0.75, 0.36),
    Script.EXPONENT: (0.75, -0.12),
    Script.INDEX_IN_EXPONENT: (0.58, 0.12),
}

Drawing = Callable[[QPainter], None]


def sans_font(bold: bool = False) -> QFont:
    font = QFont("Arial")
    font.setStyleHint(QFont.StyleHint.SansSerif)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    font.setBold(bold)
    return font


class Face:
    """A font and a colour. `points` is the type size."""

    def __init__(self, points: float, bold: bool = False, colour: str = INK, highlighted: bool = False) -> None:
        self.points, self.bold, self.colour, self.highlighted = points, bold, colour, highlighted
        self.font = sans_font(bold)
        self.font.setKerning(False)  # as in the DOCX, whose lines should end where ours do
        self.font.setPixelSize(round(_FINE * points * RESOLUTION / 72))
        self.line_height = 1.38 * self.font.pixelSize() / _FINE
        self._metrics = QFontMetricsF(self.font)

    def width(self, text: str) -> float:
        return float(self._metrics.horizontalAdvance(text)) / _FINE

    def wrap(self, text: str, width: float) -> list[str]:
        """Lines broken at spaces, and within a word only where it is longer than a line."""
        lines = []
        for paragraph in printable(text).replace("\t", " ").split("\n"):
            line = ""
            for word in paragraph.split(" "):
                if line and self.width(f"{line} {word}") > width:
                    lines.append(line)
                    line = ""
                line = f"{line} {word}" if line else word
                while len(line) > 1 and self.width(line) > width:
                    cut = next(end for end in range(2, len(line) + 1) if self.width(line[:end]) > width) - 1
                    lines.append(line[:cut])
                    line = line[cut:]
            lines.append(line)
        return lines

    def draw(self, painter: QPainter, *, x: float, top: float, text: str) -> None:
        if self.highlighted:
            painter.fillRect(QRectF(x, top, self.width(text), self.line_height), QColor(HIGHLIGHT))
        painter.setFont(self.font)
        painter.setPen(QColor(self.colour))
        painter.save()
        painter.scale(1 / _FINE, 1 / _FINE)
        painter.drawText(_FINE * QPointF(x, top + 0.75 * self.line_height), text)
        painter.restore()


@dataclass(frozen=True)
class Run:
    """A piece of a line in one face, set `drop` below the line."""

    text: str
    face: Face
    drop: float = 0.0


Line = Sequence[Run]


def line_width(line: Line) -> float:
    return sum(run.face.width(run.text) for run in line)


def symbol_line(symbol: str, face: Face) -> list[Run]:
    """What follows an underscore is set as an index."""
    base, _, index = symbol.partition("_")
    return _runs([(base, Script.LINE), (index, Script.INDEX)], face)


def formula_lines(formula: str, face: Face, width: float) -> list[list[Run]]:
    """Return a formula with its indices, broken at spaces where it is wider than `width`."""
    lines: list[list[Run]] = [[]]
    for word in re.findall(r"(?:\^\{.*?\}|\S)+", formula):
        runs = _runs(indexed(f"{word} "), face)
        if lines[-1] and line_width([*lines[-1], *runs]) > width:
            lines.append([])
        lines[-1] += runs
    return lines


def _runs(pieces: Pieces, face: Face) -> list[Run]:
    runs = []
    for text, script in pieces:
        size, drop = _SCRIPTS[script]
        own = face if size == 1 else Face(size * face.points, face.bold, face.colour)
        runs.append(Run(text, own, drop * face.line_height))
    return runs


def items_indent(marker: str) -> int:
    return 80 if "{}" in marker else 50


def fitted(image: QImage, width: float, height: float) -> tuple[float, float]:
    """Return the image's largest size within `width` and `height`."""
    scale = min(width / max(image.width(), 1), height / max(image.height(), 1))
    return scale * image.width(), scale * image.height()


class Pages:
    """Collects what is to be drawn on each page, so that the page count is known before the first is painted."""

    def __init__(self, spacing: float = 1.0) -> None:
        self.spacing = spacing  # a factor on the white space between blocks and rows
        self.drawings: list[list[Drawing]] = [[]]
        self.y: float = TOP
        self.blank = 0.0  # the white space since the last drawing
        self.sheets: set[int] = set()  # the numbers of the pages that a map fills

    @property
    def room(self) -> float:
        return BOTTOM - self.y

    def add(self, drawing: Drawing) -> None:
        self.drawings[-1].append(drawing)
        self.blank = 0.0

    def turn(self) -> None:
        if self.drawings[-1]:
            self.drawings.append([])
        self.y = TOP

    def need(self, height: float) -> None:
        if height > self.room:
            self.turn()

    def skip(self, height: float) -> None:
        if self.y > TOP:
            self.y += self.spacing * height
            self.blank += height

    def skip_at_least(self, height: float) -> None:
        """Widen the white space to this height, as a word processor takes the larger of two spaces."""
        self.skip(max(height - self.blank, 0))

    def put(self, line: Line, x: float, top: float) -> None:
        for run in line:
            self.add(partial(run.face.draw, x=x, top=top + run.drop, text=run.text))
            x += run.face.width(run.text)

    def fill(self, height: float, colour: str, x: float = LEFT, width: float = WIDTH) -> None:
        area = QRectF(x, self.y, width, height)
        self.add(lambda painter: painter.fillRect(area, QColor(colour)))

    def picture(self, image: QImage, area: QRectF) -> None:
        self.add(lambda painter: painter.drawImage(area, image))

    def write(self, text: str, face: Face, marker: str = "", indent: float = 0.0) -> None:
        """Add a paragraph. `marker` stands before its first line, within the indent."""
        self._add_lines([[Run(line, face)] for line in face.wrap(text, WIDTH - indent)], face, marker, indent)

    def write_with_indices(self, paragraph: Paragraph, face: Face) -> None:
        lines, end = [], 0
        for line in face.wrap(paragraph.text, WIDTH):
            start = max(paragraph.text.find(line, end), end)
            end = start + len(line)
            lines.append(_runs(paragraph.pieces(start, end), face))
        self._add_lines(lines, face)

    def _add_lines(self, lines: Sequence[Line], face: Face, marker: str = "", indent: float = 0.0) -> None:
        """Neither the first nor the last line stands alone on a page."""
        leading = face.line_height / 6  # below the last line of a page, where it needs no room
        self.need((len(lines) if len(lines) <= 3 else 2) * face.line_height - leading)
        if marker:
            self.put([Run(marker, face)], LEFT, self.y)
        for number, line in enumerate(lines):
            self.need((2 if number == len(lines) - 2 else 1) * face.line_height - leading)
            self.put(line, LEFT + indent, self.y)
            self.y += face.line_height
