"""The chart of wall area against the reduction that is still needed."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any

from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QImage, QPainter, QPen, QPolygonF

from ..acoustics.common.formatting import format_number
from ..acoustics.common.messages import tr

_WIDTH, _HEIGHT = 640, 400  # in the chart's own units
_PLOT = QRectF(64, 66, 536, 276)
_INK, _GRID, _LINE = "#222222", "#dddddd", "#a3156b"
_ALIGN = Qt.AlignmentFlag


def curve_image(rows: Sequence[Mapping[str, Any]], width: int = 1920) -> QImage:
    """Return the chart of the rows of a curve. At the default width it prints 16 cm wide with 300 dpi."""
    image = QImage(width, round(width * _HEIGHT / _WIDTH), QImage.Format.Format_RGB32)
    image.fill(QColor("white"))
    for set_resolution in (image.setDotsPerMeterX, image.setDotsPerMeterY):
        set_resolution(round(width / 0.16))
    painter = QPainter(image)
    try:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.scale(width / _WIDTH, width / _WIDTH)
        _paint(painter, rows)
    finally:
        painter.end()
    return image


def _paint(painter: QPainter, rows: Sequence[Mapping[str, Any]]) -> None:
    areas, levels = (_ticks(max(row[name] for row in rows)) for name in ("wall_area", "missing"))

    def place(area: float, level: float) -> QPointF:
        return QPointF(
            _PLOT.left() + _PLOT.width() * area / areas[-1], _PLOT.bottom() - _PLOT.height() * level / levels[-1]
        )

    def line(start: QPointF, end: QPointF, is_axis: bool) -> None:
        painter.setPen(QPen(QColor(_INK if is_axis else _GRID), 0.8))
        painter.drawLine(start, end)

    for area in areas[::-1]:
        line(place(area, 0), place(area, levels[-1]), not area)
        _text(painter, place(area, 0) + QPointF(0, 13), format_number(area, trim=True))
    for level in levels[::-1]:
        line(place(0, level), place(areas[-1], level), not level)
        _text(painter, place(0, level) - QPointF(17, 0), format_number(level, trim=True))
    _text(painter, QPointF(_WIDTH / 2, 17), tr("Wall area and remaining excess"), 16)
    _text(painter, QPointF(_WIDTH / 2, 38), tr("At each point: the number of receivers that still fail"))
    _text(painter, QPointF(_PLOT.center().x(), _HEIGHT - 20), tr("Wall area [m²]"))
    points = [place(row["wall_area"], row["missing"]) for row in rows]
    painter.setPen(QPen(QColor(_LINE), 2))
    painter.drawPolyline(QPolygonF(points))
    for point, row in zip(points, rows):
        painter.setPen(QPen(QColor("white"), 1))
        painter.setBrush(QColor(_LINE))
        painter.drawEllipse(point, 4.5, 4.5)
        _text(painter, point + QPointF(12, -12), str(row["remaining"]), colour=_LINE)
    painter.translate(18, _PLOT.center().y())
    painter.rotate(-90)
    _text(painter, QPointF(), tr("Excess at the worst receiver [dB]"))


def _ticks(largest: float) -> list[float]:
    """Round values from 0 to at least the largest."""
    rough = max(largest, 1.0) / 6
    unit = 10 ** math.floor(math.log10(rough))
    step = next(unit * factor for factor in (1, 2, 5, 10) if unit * factor >= rough)
    return [step * number for number in range(math.ceil(max(largest, 1.0) / step) + 1)]


def _text(painter: QPainter, centre: QPointF, text: str, size: int = 12, colour: str = _INK) -> None:
    font = QFont(painter.font())
    font.setPixelSize(size)
    painter.setFont(font)
    painter.setPen(QColor(colour))
    painter.drawText(QRectF(centre.x() - _WIDTH / 2, centre.y() - 15, _WIDTH, 30), _ALIGN.AlignCenter, text)
