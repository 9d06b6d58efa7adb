"""A document as an A4 PDF with a cover, a table of contents and numbered pages."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import NamedTuple

from qgis.PyQt.QtCore import QMarginsF, QRectF
from qgis.PyQt.QtGui import QColor, QImage, QPageSize, QPainter, QPdfWriter

from ...acoustics.common.feedback import NO_FEEDBACK, Feedback
from ...acoustics.common.messages import tr
from .model import (
    Block,
    Document,
    Facts,
    Figure,
    Formula,
    Gap,
    Heading,
    Items,
    MapPage,
    Paragraph,
    ReportTable,
    Signature,
    gap_text,
    is_gap,
    keeps_with,
)
from .pdf_tables import set_facts, set_table
from .typesetting import (
    ACCENT,
    BOTTOM,
    FIGURE_HEIGHT,
    GREY,
    HEADER_LOGO,
    INK,
    LEFT,
    PAGE_HEIGHT,
    PAGE_WIDTH,
    RESOLUTION,
    RIGHT,
    RULE,
    TITLE_LOGO,
    TOP,
    WIDTH,
    Face,
    Pages,
    Run,
    fitted,
    formula_lines,
    items_indent,
)

_FOOTER = 2872  # below the frame of a map page
_HEADER_RULE = 160
_ROOM_TO_SIGN = 180
_INDENT = 80
CLOSE_CALL = 60  # by how much a word processor's page may differ from ours
_BODY = 9.5
_NEARLY_EMPTY = 640
_CLOSER = (0.8, 0.55)

Numbered = Sequence[tuple[str, Block]]


class Place(NamedTuple):
    """Where a block ends."""

    page: int  # counted from the first block's
    fill: float  # the share of the page's height that is used
    nearly_fitted: bool = False  # a heading that begins this page, and could stay on the last in a word processor


def write_pdf(document: Document, path: str, feedback: Feedback = NO_FEEDBACK) -> None:
    pages, _ = _typeset(document, feedback.step(0.0, 0.5))
    logo = QImage.fromData(document.logo)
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
            if document.header and number > 1 and number not in pages.sheets:
                _draw_header(painter, document.header, logo)
            _draw_footer(painter, document.footer, number, len(pages.drawings))
    finally:
        painter.end()
    require_whole_pdf(Path(path))


def require_whole_pdf(path: Path) -> None:
    """Refuse a PDF that was cut short. Qt says nothing of a full disk."""
    if not path.read_bytes().rstrip().endswith(b"%%EOF"):
        raise OSError(tr("the file is incomplete"))


def heading_pages(document: Document, feedback: Feedback = NO_FEEDBACK) -> dict[str, Place]:
    """Return the place in the PDF of each numbered heading."""
    return _typeset(document, feedback)[1]


def places(document: Document) -> list[Place]:
    """Return where each block ends at the usual spacing. One that is not printed ends with the one before it."""
    ends: list[Place] = []
    for stretch in _stretches(document):
        before = ends[-1].page if ends else 0
        own = [Place(1, 1.0)] if isinstance(stretch[0][1], MapPage) else _flow(stretch, 1.0)[1]
        ends += [each._replace(page=before + each.page) for each in own]
    printed, found = iter(ends), [Place(1, 0.0)]
    for block in document.blocks:
        found.append(found[-1] if isinstance(block, ReportTable) and not block.printed else next(printed))
    return found[1:]


def starts_page(block: Block) -> bool:
    return isinstance(block, MapPage) or (isinstance(block, Heading) and block.new_page)


def _typeset(document: Document, feedback: Feedback) -> tuple[Pages, dict[str, Place]]:
    pages = Pages()
    page_of: dict[str, Place] = {}
    _set_cover(pages, document)
    _set_contents(pages, document, page_of)
    stretches = list(_stretches(document))
    for index, stretch in enumerate(stretches):
        feedback.report(index / len(stretches))
        first = stretch[0][1]
        if isinstance(first, MapPage):
            _set_map(pages, first)
            continue
        text, ends = _flow_without_stub(stretch)
        headings = ((caption, end) for (caption, block), end in zip(stretch, ends) if isinstance(block, Heading))
        page_of |= {caption: end._replace(page=len(pages.drawings) + end.page) for caption, end in headings}
        pages.drawings += text.drawings
    return pages, page_of


def _stretches(document: Document) -> Iterator[Numbered]:
    """Yield each map, and the blocks from one forced page break to the next."""
    stretch: list[tuple[str, Block]] = []
    for caption, block in document.numbered():
        if stretch and (starts_page(block) or isinstance(stretch[-1][1], MapPage)):
            yield stretch
            stretch = []
        stretch.append((caption, block))
    if stretch:
        yield stretch


def _flow_without_stub(stretch: Numbered) -> tuple[Pages, list[Place]]:
    """Return the blocks on pages, set closer if that saves a nearly empty last page."""
    usual, ends = _flow(stretch, 1.0)
    if len(usual.drawings) > 1 and usual.y - TOP < _NEARLY_EMPTY:
        for spacing in _CLOSER:
            closer = _flow(stretch, spacing)
            if len(closer[0].drawings) < len(usual.drawings):
                return closer
    return usual, ends


def _flow(stretch: Numbered, spacing: float) -> tuple[Pages, list[Place]]:
    pages, ends = Pages(spacing), []
    for index, (caption, block) in enumerate(stretch):
        group, margin = _group(stretch, index), CLOSE_CALL * isinstance(block, Heading)
        is_inner = index > 0 and keeps_with(stretch[index - 1][1], block)  # its group has been placed
        turns = not is_inner and not _fits(pages, group, margin)
        nearly_fitted = turns and margin > 0 and _fits(pages, group, -margin)
        if turns:
            pages.turn()
        _set_block(pages, caption, block)
        ends.append(Place(len(pages.drawings), (pages.y - TOP) / (BOTTOM - TOP), nearly_fitted))
    return pages, ends


def _group(numbered: Numbered, start: int) -> Numbered:
    """Return the block at `start` with those that must begin on its page."""
    end = start + 1
    while end < len(numbered) and keeps_with(numbered[end - 1][1], numbered[end][1]):
        end += 1
    return numbered[start:end]


def _fits(pages: Pages, group: Numbered, margin: float) -> bool:
    """Return whether the last block would begin on this page with a margin to spare, or the page is half empty."""
    if len(group) < 2 or pages.room >= PAGE_HEIGHT / 2:
        return True
    trial = Pages(pages.spacing)
    trial.fill(0, INK)  # an empty page is never turned
    trial.y, trial.blank = pages.y + margin, pages.blank
    for caption, block in group[:-1]:
        _set_block(trial, caption, block)
    drawn = len(trial.drawings[0])
    if len(trial.drawings) > 1:
        return False
    _set_block(trial, *group[-1])
    return len(trial.drawings[0]) > drawn


def _set_block(pages: Pages, caption: str, block: Block) -> None:
    if isinstance(block, Heading):
        _set_heading(pages, caption, block)
    elif isinstance(block, Paragraph) and block.indices:
        pages.write_with_indices(block, Face(_BODY, bold=block.bold))
    elif isinstance(block, Paragraph):
        pages.write(block.text, Face(_BODY, bold=block.bold))
    elif isinstance(block, Gap):
        pages.write(gap_text(block.text), Face(_BODY, highlighted=True))
    elif isinstance(block, Formula):
        _set_formula(pages, block)
    elif isinstance(block, Items):
        _set_items(pages, block)
    elif isinstance(block, Signature):
        _set_signature(pages, block)
    elif isinstance(block, Facts):
        set_facts(pages, block)
        pages.y += 10
    elif isinstance(block, ReportTable):
        pages.skip_at_least(40)
        set_table(pages, caption, block)
    elif isinstance(block, Figure):
        _set_figure(pages, caption, block)
    pages.skip(25)


def _set_formula(pages: Pages, formula: Formula) -> None:
    face = Face(_BODY)
    for line in formula_lines(formula.text, face, WIDTH - _INDENT):
        pages.need(face.line_height)
        pages.put(line, LEFT + _INDENT, pages.y)
        pages.y += face.line_height
    pages.skip(11)


def _set_items(pages: Pages, items: Items) -> None:
    indent = items_indent(items.marker)
    for marker, text in items.marked():
        pages.write(text, Face(_BODY, highlighted=is_gap(text)), marker, indent)
        pages.skip(10)


def _set_signature(pages: Pages, signature: Signature) -> None:
    face, step = Face(8.5, colour=GREY), WIDTH / max(len(signature.labels), 2)
    labels = [face.wrap(label, step - _INDENT) for label in signature.labels]
    height = max(map(len, labels), default=0) * face.line_height + 10
    pages.need(_ROOM_TO_SIGN + height)
    pages.y += _ROOM_TO_SIGN
    for column, lines in enumerate(labels):
        pages.fill(2, INK, LEFT + column * step, step - _INDENT)
        for row, line in enumerate(lines):
            pages.put([Run(line, face)], LEFT + column * step, pages.y + 10 + row * face.line_height)
    pages.y += height


def _set_figure(pages: Pages, caption: str, figure: Figure) -> None:
    image, face = QImage.fromData(figure.png), Face(8.5, bold=True)
    width, height = fitted(image, WIDTH, FIGURE_HEIGHT)
    below = len(face.wrap(caption, WIDTH)) * face.line_height + 15
    if 0.75 * height <= pages.room - below - 1 < height:  # rather smaller than a page left half empty
        width, height = fitted(image, WIDTH, pages.room - below - 1)
    pages.need(height + below)
    pages.picture(image, QRectF(LEFT + (WIDTH - width) / 2, pages.y, width, height))
    pages.y += height + 15
    pages.write(caption, face)


def _set_cover(pages: Pages, document: Document) -> None:
    if document.logo:
        logo = QImage.fromData(document.logo)
        width, height = fitted(logo, *TITLE_LOGO)
        pages.picture(logo, QRectF(RIGHT - width, TOP, width, height))
        pages.y += height
    pages.y = TOP + 560 if document.header else pages.y + 120
    pages.write(document.title, Face(20, bold=True, colour=ACCENT))
    pages.skip(15)
    pages.write(document.subtitle, Face(13))
    pages.skip(40)
    pages.fill(5, ACCENT)
    pages.skip(30)
    set_facts(pages, document.cover, 9.5)
    if document.header:
        pages.turn()


def _set_contents(pages: Pages, document: Document, page_of: dict[str, Place]) -> None:
    """Typeset the table of contents. `page_of` is filled later, and read only when the page is painted."""
    faces = {1: Face(9.5, bold=True), 2: Face(9.5)}

    def draw_number(painter: QPainter, caption: str, face: Face, top: float) -> None:
        number = str(page_of[caption].page)
        face.draw(painter, x=RIGHT - face.width(number), top=top, text=number)

    pages.skip(40)
    pages.need(200 + len(document.headings()) * (faces[1].line_height + 6))
    _set_heading(pages, tr("Contents"), Heading(""))
    pages.skip(20)
    for caption, heading in document.headings():
        face = faces[heading.level]
        pages.need(face.line_height)
        pages.put([Run(caption, face)], LEFT + 50 * (heading.level - 1), pages.y)
        start = LEFT + 50 * (heading.level - 1) + face.width(f"{caption} ")
        pages.y += 0.75 * face.line_height
        pages.fill(1, RULE, start, max(RIGHT - 60 - start, 0))
        pages.y -= 0.75 * face.line_height
        pages.add(partial(draw_number, caption=caption, face=face, top=pages.y))
        pages.y += face.line_height + 6


def _set_heading(pages: Pages, caption: str, heading: Heading) -> None:
    pages.skip_at_least(70 if heading.level == 1 else 45)
    pages.write(caption, Face(13 if heading.level == 1 else 10.5, bold=True, colour=ACCENT))


def _set_map(pages: Pages, page: MapPage) -> None:
    pages.turn()
    pages.picture(QImage.fromData(page.png), QRectF(0, 0, PAGE_WIDTH, PAGE_HEIGHT))
    pages.sheets.add(len(pages.drawings))
    pages.y = PAGE_HEIGHT


def _draw_header(painter: QPainter, text: str, logo: QImage) -> None:
    face = Face(7.5, colour=GREY)
    width, height = fitted(logo, *HEADER_LOGO)
    painter.drawImage(QRectF(RIGHT - width, _HEADER_RULE - 10 - height, width, height), logo)
    for row, line in enumerate(reversed(face.wrap(text, WIDTH - width - 40)[:2]), 1):
        face.draw(painter, x=LEFT, top=_HEADER_RULE - 8 - row * face.line_height, text=line)
    painter.fillRect(QRectF(LEFT, _HEADER_RULE, WIDTH, 1.5), QColor(RULE))


def _draw_footer(painter: QPainter, text: str, number: int, count: int) -> None:
    face = Face(7, colour=GREY)
    page = tr("Page {number} of {count}").format(number=number, count=count)
    face.draw(painter, x=LEFT, top=_FOOTER, text=face.wrap(text, WIDTH - face.width(page) - 40)[0])
    face.draw(painter, x=RIGHT - face.width(page), top=_FOOTER, text=page)
