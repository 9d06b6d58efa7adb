"""A sheet as a QGIS print layout: map with coordinate frame, legend, scale bar, north arrow and title block."""

from __future__ import annotations

import itertools
from pathlib import Path

from qgis.core import (
    QgsLayoutExporter,
    QgsLayoutItemMap,
    QgsLayoutItemMapGrid,
    QgsLayoutMeasurement,
    QgsLayoutSize,
    QgsPrintLayout,
    QgsProject,
    QgsRectangle,
    QgsTextFormat,
)
from qgis.PyQt.QtCore import QBuffer, QIODevice, QRectF, QSize

from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import InputError, tr
from ..document.pdf_writer import require_whole_pdf
from ..document.typesetting import GREY, Face, sans_font
from .items import PAD, add_box, add_label, add_north_arrow, add_scale_bar, place, text_height
from .legend import add_legend, legend_size
from .sheet import A4, Sheet, fitting_scale, round_up
from .tables import add_tables_below, add_tables_beside

_MARGIN, _FILING_MARGIN = 11.0, 20.0
_COORDINATES = 6.0  # the band around the map that holds them
_BEARINGS = 15.0  # the strip with north arrow and scale bar
_LEAST_LEGEND = 60.0
_LIVE_SCALE = "[% to_int(round(map_get(item_variables('map'), 'map_scale'))) %]"


def build_layout(project: QgsProject, sheet: Sheet) -> QgsPrintLayout:
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.setName(sheet.title)
    width, height = sheet.size
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(width, height))
    # An A4 sheet on its side is filed by its upper edge.
    left, top = (_MARGIN, _FILING_MARGIN) if sheet.landscape and sheet.paper == A4 else (_FILING_MARGIN, _MARGIN)
    frame = QRectF(left, top, width - left - _MARGIN, height - top - _MARGIN)
    block_width = 76.0 if sheet.paper == A4 else 92.0
    block_height = _title_block(None, sheet, 1.0, QRectF(0, 0, block_width, 0))
    if block_height + _BEARINGS + _LEAST_LEGEND > frame.height():
        raise InputError(tr("The texts are too long for the title block. Shorten them or choose a larger paper."))
    block = QRectF(frame.right() - block_width, frame.bottom() - block_height, block_width, block_height)

    if sheet.landscape:
        panel = QRectF(block.left(), frame.top(), block_width, frame.height())
        free = panel.adjusted(0, 0, 0, -block_height - _BEARINGS)
        free.setTop(free.top() + _add_legend(layout, sheet, free, columns=1))
        map_area = add_tables_beside(layout, sheet.tables, free, frame.adjusted(0, 0, -block_width, 0))
    else:
        panel = _add_legend_below(layout, sheet, frame, block)
        add_box(layout, QRectF(block.left(), panel.top(), block_width, panel.height()), 0.18)
        map_area = add_tables_below(layout, sheet.tables, frame.adjusted(0, 0, 0, -panel.height()))

    view, scale = _add_map(layout, sheet, _inset(map_area, _COORDINATES))
    strip = QRectF(block.left(), block.top() - _BEARINGS, block_width, _BEARINGS)
    add_north_arrow(layout, view, QRectF(strip.left() + PAD, strip.top() + 2, 9, _BEARINGS - 4))
    add_scale_bar(layout, view, QRectF(strip.left() + 16, strip.top() + 4, block_width - 16 - PAD, 8))
    _title_block(layout, sheet, scale, block)
    # The stated scale follows the map, should the user change it.
    stated = layout.itemById(tr("Scale"))
    stated.setText(stated.text().replace(format_number(scale, 0), _LIVE_SCALE, 1))
    add_box(layout, panel, 0.18)
    add_box(layout, frame, 0.5)
    return layout


def export_layout(layout: QgsPrintLayout, path: Path, dpi: int) -> None:
    """Export the layout as PDF or PNG, by the path's ending."""
    if path.suffix.lower() == ".png":
        path.write_bytes(layout_png(layout, dpi))
        return
    settings = QgsLayoutExporter.PdfExportSettings()
    settings.dpi = dpi
    if QgsLayoutExporter(layout).exportToPdf(str(path), settings) != QgsLayoutExporter.ExportResult.Success:
        raise OSError(path)
    require_whole_pdf(path)


def layout_png(layout: QgsPrintLayout, dpi: int) -> bytes:
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    if not QgsLayoutExporter(layout).renderPageToImage(0, QSize(), dpi).save(buffer, "PNG"):
        raise MemoryError
    return bytes(buffer.data())


def _inset(area: QRectF, distance: float) -> QRectF:
    return area.adjusted(distance, distance, -distance, -distance)


def _add_legend(layout: QgsPrintLayout, sheet: Sheet, area: QRectF, columns: int) -> float:
    """Add the legend, and return the height that it needs."""
    legend = add_legend(layout, sheet.layers, _inset(area, PAD), columns, 7.0 if sheet.tables else 8.0)
    height = float(legend_size(legend).height()) + 0.6  # for the descenders
    legend.attemptResize(QgsLayoutSize(legend.rect().width(), height))
    return height + 2 * PAD


def _add_legend_below(layout: QgsPrintLayout, sheet: Sheet, frame: QRectF, block: QRectF) -> QRectF:
    """Add the legend below the map.

    Beside the title block of an upright sheet. Returns the panel of both, which is as high as they need.
    """
    least = block.height() + _BEARINGS
    height = max(least, 0.3 * frame.height())
    area = QRectF(frame.left(), frame.bottom() - height, frame.width() - block.width(), height)
    needed = max(least, _add_legend(layout, sheet, area, columns=1 if sheet.is_contingent_plan else 2))
    legend = layout.itemById("legend")
    legend.attemptSetSceneRect(_inset(area.adjusted(0, height - needed, 0, 0), PAD))
    return QRectF(frame.left(), frame.bottom() - needed, frame.width(), needed)


def _add_map(layout: QgsPrintLayout, sheet: Sheet, area: QRectF) -> tuple[QgsLayoutItemMap, float]:
    scale = sheet.scale or fitting_scale(
        sheet.extent, area.width() - 2 * sheet.margin, area.height() - 2 * sheet.margin
    )
    view = QgsLayoutItemMap(layout)
    place(layout, view, area, "map")
    view.setCrs(sheet.crs)
    view.setLayers([entry.layer for entry in sheet.layers])
    view.setKeepLayerSet(True)
    centre, half_width, half_height = sheet.extent.center(), area.width() * scale / 2000, area.height() * scale / 2000
    view.zoomToExtent(
        QgsRectangle(
            centre.x() - half_width, centre.y() - half_height, centre.x() + half_width, centre.y() + half_height
        )
    )
    view.setFrameEnabled(True)
    view.setFrameStrokeWidth(QgsLayoutMeasurement(0.25))
    view.setLabelMargin(QgsLayoutMeasurement(1.0))
    _add_coordinates(view, round_up(max(0.025 * scale, 10.0), (1, 2, 5, 10)))
    layout.setReferenceMap(view)
    return view, scale


def _add_coordinates(view: QgsLayoutItemMap, interval: float) -> None:
    grid = QgsLayoutItemMapGrid(tr("Coordinates"), view)
    view.grids().addGrid(grid)
    grid.setIntervalX(interval)
    grid.setIntervalY(interval)
    grid.setStyle(QgsLayoutItemMapGrid.GridStyle.FrameAnnotationsOnly)  # lines or crosses would run through labels
    grid.setFrameStyle(QgsLayoutItemMapGrid.FrameStyle.ExteriorTicks)
    grid.setFrameWidth(1.2)
    grid.setFramePenSize(0.2)
    text = QgsTextFormat()
    text.setFont(sans_font())
    text.setSize(6.5)
    grid.setAnnotationTextFormat(text)
    grid.setAnnotationEnabled(True)
    grid.setAnnotationPrecision(0)
    grid.setAnnotationFrameDistance(0.7)
    for side in (QgsLayoutItemMapGrid.BorderSide.Left, QgsLayoutItemMapGrid.BorderSide.Right):
        grid.setAnnotationDirection(QgsLayoutItemMapGrid.AnnotationDirection.Vertical, side)
    # A coordinate at the very corner would run into its neighbour or over the sheet's frame.
    grid.setRotatedAnnotationsMarginToCorner(4)
    view.updateBoundingRect()


def _title_block(layout: QgsPrintLayout | None, sheet: Sheet, scale: float, area: QRectF) -> float:
    """Add the title block, and return its height. Without a layout, only measure it."""
    paper = "A4" if sheet.paper == A4 else "A3"
    facts = [
        *((label, value) for label, value in sheet.facts if value),
        (tr("Scale"), tr("1 : {scale} on {paper}").format(scale=format_number(scale, 0), paper=paper)),
        (
            tr("Coordinates"),
            "\n".join(filter(None, (sheet.crs.description(), sheet.crs.authid()))) or sheet.crs.toProj(),
        ),
    ]
    x, y, width = area.left() + PAD, area.top() + PAD, area.width() - 2 * PAD
    for name, text, face in (("title", sheet.title, Face(12, bold=True)), ("subtitle", sheet.subtitle, Face(8))):
        if text:
            if layout is not None:
                add_label(layout, text, face, x, y, width, name)
            y += text_height(text, face, width) + 1.2
    label_face, value_face, label_width = Face(6.5, colour=GREY), Face(7.5), 23.0
    y = top = y + 0.8
    for label, value in facts:
        height = max(text_height(label, label_face, label_width), text_height(value, value_face, width - label_width))
        if layout is not None:
            add_box(layout, QRectF(area.left(), y, area.width(), height + 1.8), 0.1)
            add_label(layout, label, label_face, x, y + 1.2, label_width)
            add_label(layout, value, value_face, x + label_width, y + 0.9, width - label_width, label)
        y += height + 1.8
    if layout is not None:
        add_box(layout, QRectF(area.left(), area.top(), area.width(), top - area.top()), 0.18)
    return float(y - area.top())


def add_to_project(project: QgsProject, sheet: Sheet) -> str:
    """Add a print map to the user's project, on the main thread, and return its name. No layout is replaced.

    The layers that the project lacks go into a hidden group of that name.
    """
    manager = project.layoutManager()
    names = itertools.chain([sheet.title], (f"{sheet.title} ({number})" for number in itertools.count(2)))
    name = next(name for name in names if manager.layoutByName(name) is None)
    group = project.layerTreeRoot().addGroup(name)
    group.setItemVisibilityChecked(False)
    group.setExpanded(False)
    for entry in sheet.layers:
        if project.mapLayer(entry.layer.id()) is None:
            group.addLayer(project.addMapLayer(entry.layer, False))
    layout = build_layout(project, sheet)
    layout.setName(name)
    manager.addLayout(layout)
    return name
