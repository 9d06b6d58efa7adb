"""The course of a logged level over time, with the stretches that were evaluated."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from qgis.PyQt.QtCore import QBuffer, QIODevice, QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QImage, QPainter, QPen, QPolygonF

from ..acoustics.bands import to_energy, to_level
from ..acoustics.common.arrays import Bools, Floats
from ..acoustics.common.messages import tr
from ..acoustics.measurement.level_log import LevelLog
from ..acoustics.measurement.stretches import clock_time, spans_of

_SIZE = (1800, 900)
_FRAME = QRectF(110, 130, 1630, 670)
_MEAN, _MAXIMUM, _LEFT_OUT, _GRID = "#1f4e79", "#e6550d", "#d9d9d9", "#c4c9ce"
_STRETCH_COLOURS = ("#cdeccd", "#fdf0b8", "#d6e6f7", "#ecd9f2", "#fbdcd0")
_TIME_STEPS = (1, 2, 5, 10, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200, 86_400)


def level_plot(log: LevelLog, title: str, stretches: Sequence[tuple[str, Bools]], left_out: Bools) -> bytes:
    """A PNG of L_Aeq and L_AFmax over the time of day."""
    image = QImage(*_SIZE, QImage.Format.Format_RGB32)
    image.fill(QColor("white"))
    painter = QPainter(image)
    try:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        _Plot(painter, log).draw(title, stretches, left_out)
    finally:
        painter.end()
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    image.save(buffer, "PNG")
    return bytes(buffer.data())


class _Plot:
    def __init__(self, painter: QPainter, log: LevelLog) -> None:
        self._painter, self._log = painter, log
        self._start, self._end = float(log.starts[0]), float(log.starts[-1] + log.step)
        highest = max(log.leq.max(), -math.inf if log.maxima is None else log.maxima.max())
        self._low, self._high = 10 * math.floor((log.leq.min() - 1) / 10), 10 * math.ceil((highest + 1) / 10)

    def draw(self, title: str, stretches: Sequence[tuple[str, Bools]], left_out: Bools) -> None:
        log, legend = self._log, [("LAeq", _MEAN)]
        shaded = [(name, rows, _STRETCH_COLOURS[n % len(_STRETCH_COLOURS)]) for n, (name, rows) in enumerate(stretches)]
        shaded += [(tr("Left out"), left_out, _LEFT_OUT)] * bool(left_out.any())
        for _, rows, colour in shaded:
            for start, end in spans_of(rows, log):
                area = QRectF(self._x(start), _FRAME.top(), max(self._x(end) - self._x(start), 1), _FRAME.height())
                self._painter.fillRect(area, QColor(colour))
        self._text(title, _FRAME.left(), 45, 30)
        self._axes()
        if log.maxima is not None:
            self._curve(log.maxima, _MAXIMUM, is_maximum=True)
            legend.append(("LAFmax", _MAXIMUM))
        self._curve(log.leq, _MEAN, is_maximum=False)
        left = _FRAME.left()
        for name, colour in [*legend, *((name, colour) for name, _, colour in shaded)]:
            self._painter.fillRect(QRectF(left, 84, 34, 20), QColor(colour))
            left += 80 + self._text(name[:30], left + 42, 102)

    def _x(self, seconds: float) -> float:
        return float(_FRAME.left() + _FRAME.width() * (seconds - self._start) / (self._end - self._start))

    def _y(self, level: float) -> float:
        return float(_FRAME.bottom() - _FRAME.height() * (level - self._low) / (self._high - self._low))

    def _text(self, text: str, x: float, y: float, size: int = 22, align: float = 0.0) -> int:
        """Draw a text with the share `align` of it left of x, and return its width."""
        font = QFont("Arial")
        font.setPixelSize(size)
        self._painter.setFont(font)
        self._painter.setPen(QColor("#1a1a1a"))
        width = int(self._painter.fontMetrics().horizontalAdvance(text))
        self._painter.drawText(QPointF(x - align * width, y), text)
        return width

    def _line(self, *points: tuple[float, float], colour: str = _GRID) -> None:
        # Qt is very slow at wider lines of many points.
        self._painter.setPen(QPen(QColor(colour), 1.0, Qt.PenStyle.SolidLine))
        self._painter.drawPolyline(QPolygonF([QPointF(*point) for point in points]))

    def _axes(self) -> None:
        for level in range(self._low, self._high + 1, 5 if self._high - self._low <= 60 else 10):
            self._line((_FRAME.left(), self._y(level)), (_FRAME.right(), self._y(level)))
            self._text(str(level), _FRAME.left() - 12, self._y(level) + 8, align=1)
        span = self._end - self._start
        step = next((each for each in _TIME_STEPS if span / each <= 12), _TIME_STEPS[-1] * math.ceil(span / 1e6))
        for time in range(step * math.ceil(self._start / step), int(self._end) + 1, step):
            self._line((self._x(time), _FRAME.top()), (self._x(time), _FRAME.bottom()))
            self._text(clock_time(time)[: 5 if step >= 60 else 8], self._x(time), _FRAME.bottom() + 32, align=0.5)
        self._text("dB(A)", _FRAME.left() - 20, _FRAME.top() - 28, align=1)
        self._text(tr("Time of day"), _FRAME.center().x(), _FRAME.bottom() + 72, align=0.5)

    def _curve(self, levels: Floats, colour: str, *, is_maximum: bool) -> None:
        """Draw a line for each unbroken run of rows. Rows that share a pixel give their mean or their maximum."""
        log = self._log
        for start, end in spans_of(np.ones(len(levels), bool), log):
            rows = slice(*np.searchsorted(log.starts, [start, end - log.step / 2]))
            x = np.interp(log.starts[rows] + log.step / 2, [self._start, self._end], [_FRAME.left(), _FRAME.right()])
            pixels, firsts, counts = np.unique(np.round(x), return_index=True, return_counts=True)
            if is_maximum:
                shown = np.maximum.reduceat(levels[rows], firsts)
            else:
                shown = to_level(np.add.reduceat(to_energy(levels[rows]), firsts) / counts)
            points = list(zip(pixels.tolist(), map(self._y, shown)))
            self._line((self._x(start), points[0][1]), *points, (self._x(end), points[-1][1]), colour=colour)
