"""A document as an A4 PDF with a cover, a table of contents and numbered pages."""

from __future__ import annotations

from functools import partial
from pathlib import Path

from qgis.PyQt.QtCore import QMarginsF, QRectF
from qgis.PyQt.QtGui import QImage, QPageSize, QPainter, QPdfWriter

from ...acoustics.common.feedback import NO_FEEDBACK, Feedback
from ...acoustics.common.messages import tr
from .model import Document, Facts, Heading, MapPage, Paragraph, ReportTable
from .pdf_tables import set_facts, set_table
from .typesetting import ACCENT, GREY, LEFT, PAGE_HEIGHT, PAGE_WIDTH, RESOLUTION, RIGHT, WIDTH, Face, Pages, Run

_FOOTER = 2872  # below the frame of a map page
_ROOM_FOR_HEADING = 330


def write_pdf(document: Document, path: str, feedback: Feedback = NO_FEEDBACK) -> None:
    pages = _typeset(document, feedback.step(0.0, 0.5))
    writer = QPdfWriter(path)
    writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    writer.setPageMargins(QMarginsF(0, 0, 0, 0))
    writer.setResolution(RESOLUTION)
    writer.setTitle(document.title)
    writer.setCreator("Noise Planner")
    painter = QPainter()
    if not painter.begin(writer):
        raise OSError(path)
    try:
        painter.setRenderHint(QPainter.RenderHint.LosslessImageRendering)
        for number, drawings in enumerate(pages.drawings, 1):
            feedback.report(0.5 + number / len(pages.drawings) / 2)
            if number > 1:
                writer.newPage()
            for drawing in drawings:
                drawing(painter)
            _draw_footer(painter, document.footer, number, len(pages.drawings))
    finally:
        painter.end()
    require_whole_pdf(Path(path))


def require_whole_pdf(path: Path) -> None:
    """Refuse a PDF that was cut short. Qt says nothing of a full disk."""
    if not path.read_bytes().rstrip().endswith(b"%%EOF"):
        raise OSError(tr("the file is incomplete"))


def _typeset(document: Document, feedback: Feedback) -> Pages:
    pages = Pages()
    page_of: dict[str, int] = {}
    _set_cover(pages, document)
    _set_contents(pages, document, page_of)
    pages.turn()
    for index, (caption, block) in enumerate(document.numbered()):
        feedback.report(index / len(document.blocks))
        if isinstance(block, Heading):
            _set_heading(pages, caption, block)
            page_of[caption] = len(pages.drawings)
        elif isinstance(block, Paragraph):
            pages.write(block.text, Face(9.5))
        elif isinstance(block, Facts):
            set_facts(pages, block)
        elif isinstance(block, ReportTable):
            pages.skip(15)
            set_table(pages, caption, block)
        elif isinstance(block, MapPage):
            _set_map(pages, block)
        pages.skip(25)
    return pages


def _set_cover(pages: Pages, document: Document) -> None:
    pages.y += 120
    pages.write(document.title, Face(20, bold=True, colour=ACCENT))
    pages.skip(15)
    pages.write(document.subtitle, Face(13))
    pages.skip(40)
    pages.fill(5, ACCENT)
    pages.skip(30)
    set_facts(pages, document.cover, 9.5)


def _set_contents(pages: Pages, document: Document, page_of: dict[str, int]) -> None:
    """Typeset the table of contents. `page_of` is filled later, and read only when the page is painted."""
    faces = {1: Face(9.5, bold=True), 2: Face(9.5)}

    def draw_number(painter: QPainter, caption: str, face: Face, top: float) -> None:
        number = str(page_of[caption])
        face.draw(painter, x=RIGHT - face.width(number), top=top, text=number)

    pages.skip(40)
    pages.need(200 + len(document.headings()) * (faces[1].line_height + 6))
    _set_heading(pages, tr("Contents"), Heading(""))
    pages.skip(20)
    for caption, heading in document.headings():
        face = faces[heading.level]
        pages.need(face.line_height)
        pages.put([Run(caption, face)], LEFT + 50 * (heading.level - 1), pages.y)
        pages.add(partial(draw_number, caption=caption, face=face, top=pages.y))
        pages.y += face.line_height + 6


def _set_heading(pages: Pages, caption: str, heading: Heading) -> None:
    if heading.new_page:
        pages.turn()
    pages.skip(45 if heading.level == 1 else 20)
    pages.need(_ROOM_FOR_HEADING)
    pages.write(caption, Face(13 if heading.level == 1 else 10.5, bold=True, colour=ACCENT))


def _set_map(pages: Pages, page: MapPage) -> None:
    pages.turn()
    image = QImage.fromData(page.png)
    pages.add(lambda painter: painter.drawImage(QRectF(0, 0, PAGE_WIDTH, PAGE_HEIGHT), image))
    pages.y = PAGE_HEIGHT


def _draw_footer(painter: QPainter, text: str, number: int, count: int) -> None:
    face = Face(7, colour=GREY)
    page = tr("Page {number} of {count}").format(number=number, count=count)
    face.draw(painter, x=LEFT, top=_FOOTER, text=face.wrap(text, WIDTH - face.width(page) - 40)[0])
    face.draw(painter, x=RIGHT - face.width(page), top=_FOOTER, text=page)
