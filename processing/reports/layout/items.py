"""Labels, boxes, the scale bar and the north arrow of a print layout. Lengths are millimetres."""

from __future__ import annotations

import re

from qgis.core import (
    QgsBasicNumericFormat,
    QgsFillSymbol,
    QgsLayout,
    QgsLayoutItem,
    QgsLayoutItemLabel,
    QgsLayoutItemMap,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsLayoutItemShape,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsTextFormat,
)
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QFont

from ...layers import compat
from ..document.typesetting import INK, Face, sans_font
from .sheet import round_up

PAD = 2.5  # between a panel's frame and its content
# Layout labels set text a little wider than the metrics of the PDF writer say.
_USABLE_WIDTH = 0.95


def place(layout: QgsLayout, item: QgsLayoutItem, area: QRectF, name: str = "") -> None:
    item.setId(name)
    layout.addLayoutItem(item)
    item.attemptResize(QgsLayoutSize(area.width(), area.height()))
    item.attemptMove(QgsLayoutPoint(area.x(), area.y()))


def sized_font(points: float, bold: bool = False) -> QFont:
    font = sans_font(bold)
    font.setPointSizeF(points)
    return font


def wrapped(text: str, face: Face, width: float) -> list[str]:
    return face.wrap(text, 10 * width * _USABLE_WIDTH)


def text_width(text: str, face: Face) -> float:
    """The least width at which it is not wrapped."""
    return face.width(text) / 10 / _USABLE_WIDTH + 0.05


def text_height(text: str, face: Face, width: float) -> float:
    return len(wrapped(text, face, width)) * face.line_height * 0.09


def add_label(
    layout: QgsLayout,
    text: str,
    face: Face,
    x: float,
    y: float,
    width: float,
    name: str = "",
    flush_right: bool = False,
) -> None:
    label = QgsLayoutItemLabel(layout)
    label.setText(_literal("\n".join(wrapped(text, face, width))))
    compat.set_label_font(label, sized_font(face.points, face.bold), face.colour)
    label.setMargin(0)
    label.setHAlign(Qt.AlignmentFlag.AlignRight if flush_right else Qt.AlignmentFlag.AlignLeft)
    place(layout, label, QRectF(x, y, width, text_height(text, face, width) + 0.6), name)


def _literal(text: str) -> str:
    """A label would evaluate [% … %] and $CURRENT_DATE."""
    return re.sub(r"\[(?=%)|\$(?=CURRENT)", lambda found: f"[% char({ord(found.group())}) %]", text)


def add_box(layout: QgsLayout, area: QRectF, line_width: float, fill: str | None = None) -> None:
    box = QgsLayoutItemShape(layout)
    box.setShapeType(QgsLayoutItemShape.Shape.Rectangle)
    outline = {"outline_color": INK, "outline_width": str(line_width), "joinstyle": "miter"}
    box.setSymbol(QgsFillSymbol.createSimple({**outline, **({"color": fill} if fill else {"style": "no"})}))
    place(layout, box, area)
    box.setLocked(True)


def add_scale_bar(layout: QgsLayout, view: QgsLayoutItemMap, area: QRectF) -> None:
    bar = QgsLayoutItemScaleBar(layout)
    bar.setStyle("Single Box")
    bar.setLinkedMap(view)
    bar.setUnits(compat.METRES)
    bar.setUnitLabel("m")
    bar.setNumberOfSegmentsLeft(0)
    bar.setNumberOfSegments(2)
    # Rounding up stretches a segment by at most 2.5, and the last label overhangs the bar.
    metres = view.extent().width() / view.rect().width() * (area.width() - 12) / 2 / 2.5
    bar.setUnitsPerSegment(round_up(max(metres, 1.0), (1, 2, 5, 10)))
    digits = QgsBasicNumericFormat()
    digits.setShowThousandsSeparator(False)
    bar.setNumericFormat(digits)
    text = QgsTextFormat()
    text.setFont(sans_font())
    text.setSize(7)
    bar.setTextFormat(text)
    bar.setHeight(1.6)
    bar.setLabelBarSpace(1)
    bar.setBoxContentSpace(0.5)
    place(layout, bar, area, "scale bar")
    bar.resizeToMinimumWidth()


def add_north_arrow(layout: QgsLayout, view: QgsLayoutItemMap, area: QRectF) -> None:
    """Add an arrow to grid north, from which the sectors of a contingent plan count."""
    arrow = QgsLayoutItemPicture(layout)
    arrow.setPicturePath(":/images/north_arrows/layout_default_north_arrow.svg")
    arrow.setLinkedMap(view)
    arrow.setNorthMode(QgsLayoutItemPicture.NorthMode.GridNorth)
    place(layout, arrow, area, "north arrow")
