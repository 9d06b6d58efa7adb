"""Draws the vertical section of a path."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QPainter, QPen, QPolygonF, QTransform
from qgis.PyQt.QtWidgets import QWidget

from ...processing.acoustics.common.formatting import axis_ticks, format_number
from ...processing.acoustics.common.messages import tr
from ...processing.acoustics.protocol.section import Section

_INK, _GRID, _EARTH, _BUILDING, _SOURCE = map(QColor, ("#222222", "#e6e6e6", "#cfc3a3", "#a8a8a8", "#0b47b8"))
_CENTRED = Qt.AlignmentFlag.AlignCenter


class SectionView(QWidget):
    """A widget that draws a path with the terrain and the obstacles under it."""

    def __init__(self) -> None:
        super().__init__()
        self.section: Section | None = None
        self._colour = _INK
        self.setMinimumSize(260, 120)

    def show_section(self, section: Section | None, colour: str = "black") -> None:
        self.section, self._colour = section, QColor(colour)
        self.update()

    def paintEvent(self, event: Any) -> None:
        painter = QPainter(self)
        painter.fillRect(self.rect(), QColor("white"))
        if self.section is not None:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            self._paint(painter, self.section)
        painter.end()

    def _paint(self, painter: QPainter, section: Section) -> None:
        line = self.fontMetrics().height()
        frame = QRectF(self.rect()).adjusted(2.4 * line, 1.3 * line, -1.5 * line, -1.3 * line)
        heights = [*section.path[:, 1], *section.ground[:, 1], *(block.top for block in section.blocks)]
        span, length = max(max(heights) - min(heights), 4), max(section.path[-1, 0], 1)
        world = QRectF(-0.02 * length, min(heights) - 0.08 * span, 1.04 * length, 1.16 * span)
        view = QTransform().translate(frame.left(), frame.bottom())
        view.scale(frame.width() / world.width(), -frame.height() / world.height()).translate(-world.x(), -world.y())
        self._axes(painter, view, world, frame)

        def placed(points: Iterable[Any]) -> QPolygonF:
            return view.map(QPolygonF([QPointF(float(x), float(z)) for x, z in points]))

        for start, end, top, is_wall in section.blocks:
            painter.setPen(QPen(_INK, 3) if is_wall else QPen(_BUILDING.darker(), 1))
            if start == end and not is_wall:
                painter.setPen(QPen(_BUILDING.darker(), 2, Qt.PenStyle.DashLine))
                painter.drawPolyline(placed([(start, top), (start, world.y())]))
                continue
            painter.setBrush(_BUILDING)
            painter.drawPolygon(placed([(start, world.y()), (start, top), (end, top), (end, world.y())]))
        painter.setPen(QPen(_EARTH.darker(), 1))
        painter.setBrush(_EARTH)
        left, right = ((world.left(), section.ground[0, 1]), (world.right(), section.ground[-1, 1]))
        painter.drawPolygon(placed([(left[0], world.y()), left, *section.ground, right, (right[0], world.y())]))
        path = placed(section.path)
        painter.setPen(QPen(_INK, 1, Qt.PenStyle.DotLine))
        painter.drawLine(path.first(), path.last())
        painter.setPen(QPen(self._colour, 2.5))
        painter.drawPolyline(path)
        painter.setPen(QPen(_INK, 1))
        for point, colour in ((path.first(), _SOURCE), (path.last(), QColor("white"))):
            painter.setBrush(colour)
            painter.drawEllipse(point, 4.5, 4.5)
        heading = QRectF(frame.left(), 0, frame.width(), frame.top())
        painter.drawText(heading, Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter, tr("Source"))
        painter.drawText(heading, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter, tr("Receiver"))
        painter.drawText(QRectF(0, 0, frame.left(), frame.top()), _CENTRED, "m")

    def _axes(self, painter: QPainter, view: QTransform, world: QRectF, frame: QRectF) -> None:
        line = self.fontMetrics().height()
        for distance in axis_ticks(0, world.right(), frame.width() / (3.5 * line)):
            x = view.map(QPointF(distance, 0)).x()
            _tick(painter, QPointF(x, frame.top()), QPointF(x, frame.bottom()))
            painter.drawText(
                QRectF(x - 40, frame.bottom(), 80, 1.3 * line), _CENTRED, f"{format_number(distance, trim=True)} m"
            )
        for elevation in axis_ticks(world.top(), world.bottom(), frame.height() / (1.5 * line)):
            y = view.map(QPointF(0, elevation)).y()
            _tick(painter, QPointF(frame.left(), y), QPointF(frame.right(), y))
            painter.drawText(QRectF(0, y - line, frame.left(), 2 * line), _CENTRED, format_number(elevation, trim=True))


def _tick(painter: QPainter, start: QPointF, end: QPointF) -> None:
    painter.setPen(_GRID)
    painter.drawLine(start, end)
    painter.setPen(_INK)
