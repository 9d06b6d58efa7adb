"""Text and tables flowing down A4 pages, in tenths of a millimetre.

Qt's own QTextDocument splits table rows and strands headings at the foot of a page, and cannot tell page numbers.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import Callable

from qgis.PyQt.QtCore import QPointF, QRectF
from qgis.PyQt.QtGui import QColor, QFont, QFontMetricsF, QImage, QPainter

from .model import indexed, printable

RESOLUTION = 254  # dots per inch: ten to the millimetre
PAGE_WIDTH, PAGE_HEIGHT = 2100, 2970
LEFT, RIGHT, TOP, BOTTOM = 230, 1950, 200, 2770
WIDTH = RIGHT - LEFT
TITLE_LOGO, HEADER_LOGO = (600, 280), (400, 90)  # the largest width and height
FIGURE_HEIGHT = 1900
INK, GREY, RULE, ACCENT, SHADE = "#1a1a1a", "#555555", "#c4c9ce", "#1f4e79", "#e4ebf2"
HIGHLIGHT = "#fff2a8"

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
        self.font.setPixelSize(round(points * RESOLUTION / 72))
        self.line_height = 1.38 * self.font.pixelSize()
        self._metrics = QFontMetricsF(self.font)

    def width(self, text: str) -> float:
        return float(self._metrics.horizontalAdvance(text))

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
        painter.drawText(QPointF(x, top + 0.75 * self.line_height), text)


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
    return [Run(base, face), _index(index, face)]


def formula_lines(formula: str, face: Face, width: float) -> list[list[Run]]:
    """Return a formula with its indices, broken at spaces where it is wider than `width`."""
    lines: list[list[Run]] = [[]]
    for word in formula.split():
        runs = [_index(text, face) if is_index else Run(text, face) for text, is_index in indexed(f"{word} ")]
        if lines[-1] and line_width([*lines[-1], *runs]) > width:
            lines.append([])
        lines[-1] += runs
    return lines


def _index(text: str, face: Face) -> Run:
    return Run(text, Face(0.75 * face.points, face.bold, face.colour), 0.36 * face.line_height)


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
        self.sheets: set[int] = set()  # the numbers of the pages that a map fills

    @property
    def room(self) -> float:
        return BOTTOM - self.y

    def add(self, drawing: Drawing) -> None:
        self.drawings[-1].append(drawing)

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
        lines = face.wrap(text, WIDTH - indent)
        self.need(min(len(lines), 3) * face.line_height)
        if marker:
            self.put([Run(marker, face)], LEFT, self.y)
        for number, line in enumerate(lines):
            self.need((2 if number == len(lines) - 2 else 1) * face.line_height)  # no last line alone on a page
            self.put([Run(line, face)], LEFT + indent, self.y)
            self.y += face.line_height
