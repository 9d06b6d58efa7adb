"""The pages of a DOCX file: their size, margins, headers and footers. Lengths are in twips."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

from qgis.PyQt.QtGui import QImage

from ...acoustics.common.messages import tr
from .docx_markup import NAMESPACES, RELATIONS, SPACER, TWIPS, escaped, field, paragraph, picture, run, table
from .docx_package import Package, W
from .docx_styles import Styles
from .model import Document
from .typesetting import HEADER_LOGO, fitted

_MARGINS = {"top": 1134, "right": 850, "bottom": 1134, "left": 1304, "header": 454, "footer": 330, "gutter": 0}
_A4 = (11906, 16838)


@dataclass(frozen=True)
class Section:
    """A page format. `parts` has the ids of the headers and footers by kind and type, as ("header", "first")."""

    size: tuple[int, int]
    margins: dict[str, int]
    parts: dict[tuple[str, str], str]
    has_title_page: bool = False

    @property
    def width(self) -> int:
        """The width of the text."""
        return self.size[0] - sum(self.margins[side] for side in ("left", "right", "gutter"))

    @property
    def height(self) -> int:
        """The height of the text."""
        return self.size[1] - abs(self.margins["top"]) - abs(self.margins["bottom"])

    def xml(self, is_first: bool) -> str:
        parts = "".join(
            f'<w:{kind}Reference w:type="{escaped(page)}" r:id="{escaped(key)}"/>'
            for (kind, page), key in self.parts.items()
        )
        width, height = self.size
        margins = " ".join(f'w:{side}="{length}"' for side, length in self.margins.items())
        return (
            f'<w:sectPr>{parts}<w:pgSz w:w="{width}" w:h="{height}" '
            f'w:orient="{"landscape" if width > height else "portrait"}"/><w:pgMar {margins}/>'
            f"{'<w:titlePg/>' if is_first and self.has_title_page else ''}</w:sectPr>"
        )


class Sections:
    """The formats for running text, for wide tables and for whole map sheets."""

    def __init__(self, package: Package, styles: Styles, document: Document) -> None:
        self._package, self._styles, self._document = package, styles, document
        own = _template_section(package)
        self.text = self._completed(own)
        self.wide = self._completed(replace(own, size=(max(own.size), min(own.size))))
        # A sheet has its own frame and title, which a letterhead would cover.
        blank, footer = self._blank("header"), self._footer()
        self.sheet = Section(_A4, _MARGINS, _on_all_pages("header", blank) | _on_all_pages("footer", footer))

    def _completed(self, own: Section) -> Section:
        """Return the section with our header or footer where the template has none."""
        parts = dict(own.parts)
        if ("header", "default") not in parts:
            parts = _on_all_pages("header", self._header()) | {("header", "first"): self._blank("header")} | parts
        if ("footer", "default") not in parts:
            parts = _on_all_pages("footer", self._footer()) | parts
        for kind in ("header", "footer"):  # else they would be inherited from a map sheet
            parts.setdefault((kind, "even"), parts[kind, "default"])
        if not own.has_title_page:
            parts["footer", "first"] = parts["footer", "default"]
        return replace(own, parts=parts, has_title_page=own.has_title_page or ("header", "default") not in own.parts)

    def _header(self) -> str:
        if not self._document.header:
            return self._blank("header")
        name, key = self._package.add_part("header", "")
        logo, png = "", self._document.logo
        if png:
            width, height = fitted(QImage.fromData(png), *HEADER_LOGO)
            logo = picture(self._package.add_image(name, png), 90000 + int(key[3:]), "", width * TWIPS, height * TWIPS)
        self._package.put(name, self._line("header", self._document.header, logo))
        return key

    def _footer(self) -> str:
        fields = {"{number}": field("PAGE", "1"), "{count}": field("NUMPAGES", "1")}
        pieces = re.split("({number}|{count})", tr("Page {number} of {count}"))
        page = "".join(fields.get(piece) or run(piece) for piece in pieces if piece)
        return self._package.add_part("footer", self._line("footer", self._document.footer, page))[1]

    def _line(self, kind: str, left: str, right: str) -> str:
        """Return a header or footer as a table as wide as any page, in which a long text wraps."""
        cells = "".join(
            f'<w:tc><w:tcPr><w:tcW w:w="{share}" w:type="pct"/><w:vAlign w:val="bottom"/></w:tcPr>'
            + paragraph(self._styles[kind], runs, f'<w:jc w:val="{side}"/>')
            + "</w:tc>"
            for share, runs, side in ((3750, run(left), "left"), (1250, right, "right"))
        )
        return _part(
            kind, table('<w:tblW w:w="5000" w:type="pct"/>', (7314, 2438), f"<w:tr>{cells}</w:tr>", 0) + SPACER
        )

    def _blank(self, kind: str) -> str:
        return self._package.add_part(kind, _part(kind, SPACER))[1]


def _part(kind: str, xml: str) -> str:
    root = {"header": "w:hdr", "footer": "w:ftr"}[kind]
    return f"<{root} {NAMESPACES}>{xml}</{root}>"


def _on_all_pages(kind: str, key: str) -> dict[tuple[str, str], str]:
    return {(kind, page): key for page in ("default", "even", "first")}


def _template_section(package: Package) -> Section:
    """Return the format of the template's last section, with the first page of its first."""
    size, margins, parts, has_title_page = _A4, dict(_MARGINS), {}, False
    for number, section in enumerate(package.tree(package.main).iter(f"{W}sectPr")):
        for each in section:
            lengths = {key[len(W) :]: int(value) for key, value in each.items() if re.fullmatch(r"-?\d+", value)}
            tag = each.tag[len(W) :]
            if tag == "pgSz":
                size = (lengths.get("w", size[0]), lengths.get("h", size[1]))
            elif tag == "pgMar":
                margins = {side: lengths.get(side, length) for side, length in margins.items()}
            elif tag == "titlePg" and not number:
                has_title_page = each.get(f"{W}val") not in ("0", "false", "off")
            elif tag.endswith("Reference") and not (number and each.get(f"{W}type") == "first"):
                parts[tag[:6], each.get(f"{W}type", "default")] = each.get(f"{{{RELATIONS}}}id", "")
    return Section(size, margins, parts, has_title_page)
