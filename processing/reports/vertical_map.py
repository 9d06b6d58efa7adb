"""A vertical noise map as an A4 sheet: a section for each period, the legend, and a plan that shows the line."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QMarginsF, QPointF, QRectF, Qt
from qgis.PyQt.QtGui import (
    QColor,
    QFont,
    QImage,
    QPageLayout,
    QPageSize,
    QPainter,
    QPdfWriter,
    QPen,
    QPolygonF,
    QTransform,
)
from shapely.geometry import LineString, Point, box

from ..acoustics.common.arrays import Floats
from ..acoustics.common.formatting import axis_ticks, format_number
from ..acoustics.common.messages import tr
from ..acoustics.geometry.shapes import force_2d, parts, rings, vertices
from ..acoustics.mapping.grid import Grid
from ..acoustics.protocol.section import Section
from ..acoustics.scene import Scene
from ..acoustics.terrain.berms import BermedTerrain
from ..layers.styles.noise import NOISE_CLASSES
from .document.pdf_writer import require_whole_pdf

# Lengths on the sheet are tenths of a millimetre.
_WIDTH, _HEIGHT, _PER_INCH = 2970, 2100, 254
_PANELS = QRectF(250, 330, 2020, 1590)
_LEGEND, _PLAN = QPointF(2370, 330), QRectF(2370, 1380, 470, 470)
_PANEL_MARGINS = 170
_INK, _EARTH, _BUILDING, _SOURCE = "#222222", "#ddd3b8", "#a8a8a8", "#0b47b8"
_EXAGGERATIONS = (10, 5, 4, 3, 2, 1)
_NEAR_LINE = 5.0  # m within which a point source is drawn
_FILLED_CELLS = 2
_LEFT, _CENTRE, _RIGHT = Qt.AlignmentFlag.AlignLeft, Qt.AlignmentFlag.AlignHCenter, Qt.AlignmentFlag.AlignRight


@dataclass(frozen=True, eq=False)
class VerticalMap:
    """What one sheet shows."""

    title: str
    subtitle: str
    line: Floats  # (n, 2)
    scene: Scene
    section: Section
    grid: Grid
    levels: Mapping[str, Floats]  # (rows, columns), by the title of each period


def write_vertical_maps(maps: Sequence[VerticalMap], path: Path, as_png: bool) -> None:
    """Write a PDF with a page for each map, or a PNG of the first."""
    if as_png:
        device = QImage(_WIDTH, _HEIGHT, QImage.Format.Format_RGB32)
        device.fill(QColor("white"))
        device.setDotsPerMeterX(10_000)
        device.setDotsPerMeterY(10_000)
    else:
        device = QPdfWriter(str(path))
        page = QPageSize(QPageSize.PageSizeId.A4)
        device.setPageLayout(QPageLayout(page, QPageLayout.Orientation.Landscape, QMarginsF()))
        device.setResolution(_PER_INCH)
        device.setCreator("Noise Planner")
    painter = QPainter()
    if not painter.begin(device):
        raise OSError(str(path))
    try:
        painter.setRenderHints(QPainter.RenderHint.Antialiasing | QPainter.RenderHint.LosslessImageRendering)
        for number, each in enumerate(maps):
            if number:
                device.newPage()
            _Sheet(painter, each).draw()
    finally:
        painter.end()
    if not as_png:
        require_whole_pdf(path)
    elif not device.save(str(path), "PNG"):
        raise OSError(str(path))


class _Sheet:
    """Draws one map."""

    def __init__(self, painter: QPainter, shown: VerticalMap) -> None:
        self._painter, self._map = painter, shown
        grid, length = shown.grid, float(shown.section.ground[-1, 0])
        depth = grid.rows * grid.cell
        self._world = QRectF(0, grid.north - 1.06 * depth, length, 1.06 * depth)
        room = _PANELS.height() / len(shown.levels) - _PANEL_MARGINS
        self._scale = min(_PANELS.width() / length, room / self._world.height())
        fitting = (each for each in _EXAGGERATIONS if each * self._scale * self._world.height() <= room + 1e-6)
        # True to scale, unless that would leave a mere ribbon.
        self._stretch = 1 if self._scale * self._world.height() >= 0.5 * room else next(fitting)

    def draw(self) -> None:
        shown = self._map
        self._text(QPointF(150, 150), shown.title, 56, bold=True, room=2690)
        self._text(QPointF(150, 225), shown.subtitle, 32, room=2690)
        height = self._stretch * self._scale * self._world.height()
        for number, (title, levels) in enumerate(shown.levels.items()):
            top = _PANELS.top() + 60 + number * (height + _PANEL_MARGINS)
            self._panel(QRectF(_PANELS.left(), top, self._scale * self._world.width(), height), title, levels)
        self._legend()
        self._plan()
        notes = [
            tr("Cells of {size} m.").format(size=format_number(shown.grid.cell, 2, trim=True)),
            tr("Heights are true to scale.")
            if self._stretch == 1
            else tr("Heights are drawn {factor} times too large.").format(factor=self._stretch),
            tr("Next to a façade the map includes that façade's own reflection."),
        ]
        self._text(QPointF(150, 1980), " ".join(notes), 27, room=2690)

    def _panel(self, frame: QRectF, title: str, levels: Floats) -> None:
        painter, world, grid, section = self._painter, self._world, self._map.grid, self._map.section
        view = QTransform().translate(frame.left(), frame.bottom())
        view.scale(self._scale, -self._stretch * self._scale).translate(0, -world.top())
        painter.save()
        painter.setClipRect(frame)
        depth = grid.rows * grid.cell
        cells = view.mapRect(QRectF(0, grid.north - depth, grid.columns * grid.cell, depth))
        painter.drawImage(cells, _classified(levels, round(cells.width()), round(cells.height())))
        for start, end, top, is_wall in sorted(section.blocks, key=lambda block: block.is_wall):
            outline = [(start, world.top()), (start, top), (end, top), (end, world.top())]
            if is_wall or end > start:
                self._shape(view, outline, _BUILDING, 8 if is_wall else 2.5)
        self._shape(view, [(0, world.top()), *section.ground, (world.right(), world.top())], _EARTH, 2.5)
        for place in _sources_on(self._map):
            self._diamond(view.map(QPointF(*place)))
        painter.restore()
        self._shape(QTransform(), _corners(frame), None, 2)
        self._text(QPointF(frame.center().x(), frame.top() - 32), title, 34, _CENTRE, bold=True)
        self._text(frame.topLeft() + QPointF(0, -32), "A", 34, bold=True)
        self._text(frame.topRight() + QPointF(0, -32), "B", 34, _RIGHT, bold=True)
        for distance in axis_ticks(0, world.right(), frame.width() / 170):
            foot = view.map(QPointF(distance, world.top()))
            painter.drawLine(foot, foot + QPointF(0, 12))
            self._text(foot + QPointF(0, 36), f"{format_number(distance, trim=True)} m", 27, _CENTRE)
        for elevation in axis_ticks(world.top(), world.bottom(), frame.height() / 70):
            edge = view.map(QPointF(0, elevation))
            painter.drawLine(edge, edge - QPointF(12, 0))
            self._text(edge - QPointF(20, 0), f"{format_number(elevation, trim=True)} m", 27, _RIGHT)

    def _legend(self) -> None:
        self._text(_LEGEND + QPointF(0, 28), tr("Rating level"), 34, bold=True)
        entries = [(each.colour, each.label()) for each in NOISE_CLASSES]
        entries += [(_EARTH, tr("Terrain and berms")), (_BUILDING, tr("Building")), ("", tr("Wall"))]
        for number, (colour, label) in enumerate([*entries, (_SOURCE, tr("Source"))]):
            at = _LEGEND + QPointF(0, 75 + 58 * number + 25 * (number >= len(NOISE_CLASSES)))
            if colour == _SOURCE:
                self._diamond(at + QPointF(35, 21))
            else:
                patch = QRectF(at.x(), at.y(), 70, 42) if colour else QRectF(at.x() + 32, at.y(), 6, 42)
                self._shape(QTransform(), _corners(patch), colour or _INK, 1.5)
            self._text(at + QPointF(90, 21), label, 28, room=390)

    def _plan(self) -> None:
        painter, line, scene = self._painter, self._map.line, self._map.scene
        middle, reach = (line.min(axis=0) + line.max(axis=0)) / 2, 0.65 * float(np.ptp(line, axis=0).max())
        scale = _PLAN.width() / 2 / reach
        view = QTransform().translate(_PLAN.center().x(), _PLAN.center().y()).scale(scale, -scale)
        window = box(*(middle - reach), *(middle + reach))
        berms = scene.terrain.surfaces if isinstance(scene.terrain, BermedTerrain) else []
        painter.save()
        painter.setClipRect(_PLAN)
        for shapes, fill, width, ink in (
            ([each.outline for each in berms], _EARTH, 1, _INK),
            ([each.footprint for each in scene.buildings], _BUILDING, 1, _INK),
            ([each.top for each in scene.walls], None, 4, _INK),
            ([each.geometry for each in scene.sources if not each.part_of], None, 2, _SOURCE),
        ):
            for part in (part for shape in shapes if window.intersects(shape) for part in parts(shape)):
                points = (rings(part)[0] if part.area else vertices(part))[:, :2] - middle
                if isinstance(part, Point):
                    self._diamond(view.map(QPointF(*points[0])), 8)
                else:
                    self._shape(view, points, fill, width, ink)
        self._shape(view, line - middle, None, 5, "#c71932")
        for letter, end in zip("AB", line[[0, -1]] - middle):
            self._text(view.map(QPointF(*end)) + QPointF(0, -24), letter, 32, _CENTRE, bold=True)
        painter.restore()
        self._shape(QTransform(), _corners(_PLAN), None, 2)
        self._text(_PLAN.topLeft() + QPointF(0, -32), tr("Position; north is up"), 28, room=_PLAN.width())

    def _shape(self, view: QTransform, points: Iterable[Any], fill: str | None, width: float, ink: str = _INK) -> None:
        shape = view.map(QPolygonF([QPointF(float(x), float(y)) for x, y in points]))
        pen = QPen(QColor(ink), width)
        pen.setCapStyle(Qt.PenCapStyle.FlatCap)
        self._painter.setPen(pen)
        if fill is None:
            self._painter.drawPolyline(shape)
        else:
            self._painter.setBrush(QColor(fill))
            self._painter.drawPolygon(shape)

    def _diamond(self, at: QPointF, size: float = 15) -> None:
        corners = [(size, 0), (0, size), (-size, 0), (0, -size)]
        self._shape(QTransform.fromTranslate(at.x(), at.y()), corners, _SOURCE, size / 5, "white")

    def _text(
        self, at: QPointF, text: str, size: int, align: Any = _LEFT, *, bold: bool = False, room: float = _WIDTH
    ) -> None:
        """Write a line whose middle is level with `at`, in smaller letters if it would not fit."""
        painter, font = self._painter, QFont("Arial")
        font.setBold(bold)
        font.setPixelSize(size)
        painter.setFont(font)
        font.setPixelSize(max(min(size, int(size * room / max(painter.fontMetrics().horizontalAdvance(text), 1))), 8))
        painter.setFont(font)
        painter.setPen(QPen(QColor(_INK), 2))
        left = at.x() - (0 if align == _LEFT else _WIDTH if align == _RIGHT else _WIDTH / 2)
        painter.drawText(QRectF(left, at.y() - size, _WIDTH, 2 * size), align | Qt.AlignmentFlag.AlignVCenter, text)


def _corners(frame: QRectF) -> list[tuple[float, float]]:
    left, top, right, bottom = frame.getCoords()
    return [(left, top), (right, top), (right, bottom), (left, bottom), (left, top)]


def _sources_on(shown: VerticalMap) -> list[tuple[float, float]]:
    """The distance along the line and the elevation of the point sources on it, and of the lines that cross it."""
    line, terrain, found = LineString(shown.line), shown.scene.terrain, []
    for source in (each for each in shown.scene.sources if not each.geometry.area and not each.part_of):
        shape = source.geometry
        if isinstance(shape, Point):
            places = [shape] if line.distance(shape) <= _NEAR_LINE else []
        else:
            places = [shape.interpolate(shape.project(at)) for at in parts(line.intersection(force_2d(shape)), "Point")]
        for place in places:
            ground = float(terrain.elevation(np.array([place.x]), np.array([place.y]))[0])
            found.append((line.project(place), place.z if source.height is None else ground + source.height))
    return found


def _classified(levels: Floats, width: int, height: int) -> QImage:
    """The levels in their classes' colours, interpolated between the cell centres. Cells without one are white."""
    for _ in range(_FILLED_CELLS):  # so that the colours reach the ground and the façades, which are drawn over them
        padded = np.pad(levels, 1, constant_values=np.nan)
        around = np.fmax.reduce([padded[:-2, 1:-1], padded[2:, 1:-1], padded[1:-1, :-2], padded[1:-1, 2:]])
        levels = np.where(np.isnan(levels), around, levels)
    for size in (height, width):
        at = np.clip((np.arange(size) + 0.5) * len(levels) / size - 0.5, 0, len(levels) - 1)
        first = np.minimum(at.astype(int), len(levels) - 2)
        share = (at - first)[:, None]
        levels = (levels[first] * (1 - share) + levels[first + 1] * share).T
    colours = np.array([QColor(each.colour).rgb() for each in NOISE_CLASSES] + [0xFFFFFFFF], np.uint32)
    classes = np.searchsorted([each.upper for each in NOISE_CLASSES], levels)  # NaN sorts last
    pixels = np.ascontiguousarray(colours[classes])
    return QImage(pixels.tobytes(), width, height, 4 * width, QImage.Format.Format_RGB32).copy()
