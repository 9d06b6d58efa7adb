"""A document as a DOCX file for further editing, with styles, numbered headings, captions and a table of contents."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import count

from qgis.PyQt.QtGui import QImage

from ...acoustics.common.feedback import NO_FEEDBACK, Feedback
from ...acoustics.common.messages import tr
from . import docx_markup as markup
from .docx_markup import BOLD, SPACER, TAB, TWIPS, field, paragraph, run
from .docx_package import Package
from .docx_sections import Section, Sections
from .docx_styles import HEADING_INDENT, Styles
from .docx_tables import KEEP_NEXT, facts_table, needs_wide_page, report_table, signature_table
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
    indexed,
    keeps_with,
)
from .pdf_writer import CLOSE_CALL, Place, heading_pages
from .typesetting import FIGURE_HEIGHT, TITLE_LOGO, fitted

_NEW_PAGE = "<w:pageBreakBefore/>"
_AT_TOP = '<w:spacing w:before="0"/>'
# Takes a heading to the PDF's page. Unlike a page break, it does no harm once the author has added text.
_ON_TO_NEXT_PAGE = f'<w:spacing w:before="{round((70 + 2 * CLOSE_CALL) * TWIPS)}"/>'
_AFTER_LIST = '<w:spacing w:after="198"/>'
# The settings that the schema puts after updateFields.
_LATER_SETTINGS = (
    "<(w:(hdrShapeDefaults|footnotePr|endnotePr|compat|docVars|rsids|attachedSchema|themeFontLang|clrSchemeMapping"
    "|doNotIncludeSubdocsInStats|doNotAutoCompressPictures|shapeDefaults|decimalSymbol|listSeparator)"
    r"|(?!w:)\w+:\w+)[ />]"
)
_WORD_2013 = (
    '<w:compat><w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" '
    'w:val="15"/></w:compat>'
)


def check_template(template: str) -> None:
    """Refuse a template that `write_docx` would refuse, before anything is calculated."""
    Package(template)


def write_docx(document: Document, path: str, feedback: Feedback = NO_FEEDBACK, template: str = "") -> None:
    """Write the document. A template gives its styles, page format, headers and footers, but not its text."""
    package = Package(template)
    body = _Body(package, document, bool(template)).xml(feedback)
    package.put(package.main, f"<w:document {markup.NAMESPACES}><w:body>{body}</w:body></w:document>")
    package.set_title(document.title)
    settings = package.part("settings")
    if not template:
        package.insert(settings, _WORD_2013)
    if "<w:updateFields" not in package.text(settings):
        package.insert(settings, '<w:updateFields w:val="true"/>', _LATER_SETTINGS)
    package.save(path)


class _Body:
    def __init__(self, package: Package, document: Document, has_template: bool) -> None:
        self._package, self._document, self._has_template = package, document, has_template
        self._styles = Styles(package)
        self._sections = Sections(package, self._styles, document)
        self._pictures = count(10000)  # beyond those of a template's headers
        self._in_annex = False

    def xml(self, feedback: Feedback) -> str:
        numbered = list(self._document.numbered())
        blocks = [block for _, block in numbered]
        current, is_first = self._sections.text, True
        page_of = heading_pages(self._document, feedback.step(0.0, 0.5))
        parts = [*self._cover(), *self._contents(page_of)]
        for index, ((caption, block), section) in enumerate(zip(numbered, self._formats(blocks))):
            feedback.report(0.5 + index / len(blocks) / 2)
            starts_section = not index or section is not current or isinstance(block, MapPage)
            if starts_section:
                parts.append(SPACER.replace("</w:pPr>", f"{current.xml(is_first)}</w:pPr>"))
                current, is_first = section, False
            properties = KEEP_NEXT * (index + 1 < len(blocks) and keeps_with(block, blocks[index + 1]))
            if isinstance(block, Heading) and block.new_page and not starts_section:
                properties += _NEW_PAGE
            if isinstance(block, Heading):
                is_close = page_of[caption].nearly_fitted and not self._has_template
                space = _AT_TOP if starts_section or block.new_page else _ON_TO_NEXT_PAGE * is_close
                parts.append(self._heading(caption, block, properties, space))
            else:
                parts.append(self._block(caption, block, section, properties))
        return "".join(parts) + current.xml(is_first)

    def _formats(self, blocks: Sequence[Block]) -> list[Section]:
        """Return each block's page format. What introduces a wide table, or stands between two, is wide too."""
        text, wide = self._sections.text, self._sections.wide
        formats = [self._sections.sheet if isinstance(block, MapPage) else text for block in blocks]
        for index, block in reversed(list(enumerate(blocks))):
            if isinstance(block, ReportTable):
                formats[index] = wide if needs_wide_page(block, text.width) else text
            elif formats[index + 1 : index + 2] == [wide] and isinstance(block, (Heading, Paragraph)):
                formats[index] = wide
        return formats

    def _cover(self) -> Iterator[str]:
        document, styles = self._document, self._styles
        if document.logo:
            logo = self._picture("", document.logo, TITLE_LOGO[0] * TWIPS, TITLE_LOGO[1] * TWIPS)
            yield paragraph(styles["Table Text"], logo, '<w:jc w:val="right"/>')
        above = (1600 if document.logo else 3000) if document.header else 600
        yield SPACER.replace('w:after="0"', f'w:after="{above}"')
        yield paragraph(styles["Title"], run(document.title))
        yield paragraph(styles["Subtitle"], run(document.subtitle))
        yield facts_table(styles, document.cover, self._sections.text.width)

    def _contents(self, page_of: dict[str, Place]) -> Iterator[str]:
        """Yield the table of contents. It shows the PDF's page numbers until the word processor updates it."""
        headings = self._document.headings()
        if not headings:
            return
        yield paragraph(self._styles["TOC Heading"], run(tr("Contents")), _NEW_PAGE * bool(self._document.header))
        tabs = f'<w:tab w:val="left" w:pos="{HEADING_INDENT}"/>' + markup.right_tab(self._sections.text.width, "dot")
        for index, (caption, heading) in enumerate(headings):
            number = caption.split()[0]
            page = field(f"PAGEREF {_bookmark(number)[1]} \\h", str(page_of[caption].page))
            entry = run(f"{number}\t{heading.text}") + TAB + page
            yield paragraph(
                self._styles[f"toc {heading.level}"],
                markup.field_start('TOC \\o "1-2" \\h \\z \\u') * (not index)
                + f'<w:hyperlink w:anchor="{_bookmark(number)[1]}">{entry}</w:hyperlink>'
                + markup.FIELD_END * (index == len(headings) - 1),
                f"<w:tabs>{tabs}</w:tabs>",
            )

    def _block(self, caption: str, block: Block, section: Section, properties: str) -> str:
        styles = self._styles
        if isinstance(block, Paragraph) and block.indices:
            return paragraph(styles["Normal"], markup.scripted_runs(block.pieces(), BOLD * block.bold), properties)
        if isinstance(block, Paragraph):
            texts = re.split(r"\n\s*\n", block.text)
            return "".join(paragraph(styles["Normal"], run(text, BOLD * block.bold), properties) for text in texts)
        if isinstance(block, Gap):
            return paragraph(styles["Normal"], markup.marked_run(gap_text(block.text)), properties)
        if isinstance(block, Formula):
            return paragraph(styles["Formula"], markup.scripted_runs(indexed(block.text)), properties)
        if isinstance(block, Items):
            numbering = styles.new_list(block.marker)
            return "".join(
                paragraph(
                    styles["List Paragraph"],
                    markup.marked_run(item),
                    properties + numbering + _AFTER_LIST * (number == len(block.items)),
                )
                for number, item in enumerate(block.items, 1)
            )
        if isinstance(block, Signature):
            return signature_table(styles, block, section.width)
        if isinstance(block, Facts):
            return facts_table(styles, block, section.width)
        if isinstance(block, ReportTable):
            return self._caption(caption, KEEP_NEXT) + report_table(styles, block, section.width)
        if isinstance(block, Figure):
            image = self._picture(
                block.title, block.png, section.width, min(FIGURE_HEIGHT * TWIPS, 0.8 * section.height)
            )
            return paragraph(styles["Table Text"], image, KEEP_NEXT + '<w:jc w:val="center"/>') + self._caption(caption)
        if isinstance(block, MapPage):
            return paragraph(styles["Normal"], self._picture(block.title, block.png, *section.size, fills_page=True))
        return self._heading(caption, block, properties, "")

    def _heading(self, caption: str, heading: Heading, properties: str, space: str) -> str:
        if heading.level == 1:
            self._in_annex = heading.annex
        key, name = _bookmark(caption.split()[0])
        runs = f'<w:bookmarkStart w:id="{key}" w:name="{name}"/>{run(heading.text)}<w:bookmarkEnd w:id="{key}"/>'
        numbering = self._styles.heading_number(heading.level, self._in_annex)
        return paragraph(self._styles[f"heading {heading.level}"], runs, properties + numbering + space)

    def _caption(self, caption: str, properties: str = "") -> str:
        """Return a caption whose number is a field, so that it follows when the author adds a table."""
        label, number, title = re.split(r"(\d+)", caption, maxsplit=1)
        runs = run(label) + field(f"SEQ {label.strip()} \\* ARABIC", number) + run(title)
        return paragraph(self._styles["caption"], runs, properties)

    def _picture(self, title: str, png: bytes, width: float, height: float, fills_page: bool = False) -> str:
        relation = self._package.add_image(self._package.main, png)
        size = fitted(QImage.fromData(png), width, height)
        return markup.picture(relation, next(self._pictures), title, *size, fills_page)


def _bookmark(number: str) -> tuple[int, str]:
    """Return the id and the name of the bookmark at the heading with a number such as "3" or "B.2"."""
    chapter, _, section = number.partition(".")
    key = 1000 * (int(chapter) if chapter.isdigit() else 500 + ord(chapter)) + int(section or 0)
    return key, f"_Toc{key:09}"
