"""Text and tables flowing down A4 pages, in tenths of a millimetre.

Qt's own QTextDocument splits table rows and strands headings at the foot of a page, and cannot tell page numbers.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import Callable

from qgis.PyQt.QtCore import QPointF, QRectF
from qgis.PyQt.QtGui import QColor, QFont, QFontMetricsF, QPainter

from .model import printable

RESOLUTION = 254  # dots per inch: ten to the millimetre
PAGE_WIDTH, PAGE_HEIGHT = 2100, 2970
LEFT, RIGHT, TOP, BOTTOM = 230, 1950, 200, 2770
WIDTH = RIGHT - LEFT
INK, GREY, RULE, ACCENT, SHADE = "#1a1a1a", "#555555", "#c4c9ce", "#1f4e79", "#e4ebf2"

Drawing = Callable[[QPainter], None]


def sans_font(bold: bool = False) -> QFont:
    font = QFont("Arial")
    font.setStyleHint(QFont.StyleHint.SansSerif)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    font.setBold(bold)
    return font


class Face:
    """A font and a colour. `points` is the type size."""

    def __init__(self, points: float, bold: bool = False, colour: str = INK) -> None:
        self.points, self.bold, self.colour = points, bold, colour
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
    return [Run(base, face), Run(index, Face(0.75 * face.points, face.bold, face.colour), 0.36 * face.line_height)]


class Pages:
    """Collects what is to be drawn on each page, so that the page count is known before the first is painted."""

    def __init__(self) -> None:
        self.drawings: list[list[Drawing]] = [[]]
        self.y: float = TOP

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
            self.y += height

    def put(self, line: Line, x: float, top: float) -> None:
        for run in line:
            self.add(partial(run.face.draw, x=x, top=top + run.drop, text=run.text))
            x += run.face.width(run.text)

    def fill(self, height: float, colour: str) -> None:
        area = QRectF(LEFT, self.y, WIDTH, height)
        self.add(lambda painter: painter.fillRect(area, QColor(colour)))

    def write(self, text: str, face: Face) -> None:
        lines = face.wrap(text, WIDTH)
        self.need(min(len(lines), 3) * face.line_height)
        for line in lines:
            self.need(face.line_height)
            self.put([Run(line, face)], LEFT, self.y)
            self.y += face.line_height
