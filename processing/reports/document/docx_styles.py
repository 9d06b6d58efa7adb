"""The styles and the numbering of a DOCX file: a template's own where it has them, else ours."""

from __future__ import annotations

import re
from typing import NamedTuple

from ...acoustics.common.messages import tr
from .docx_markup import BOLD, TWIPS, border, escaped
from .docx_package import Package, W
from .typesetting import ACCENT, GREY, items_indent


class _Style(NamedTuple):
    german: str
    paragraph: str
    points: float
    font: str = ""


def _spacing(before: int, after: int, line: int = 288) -> str:
    return f'<w:spacing w:before="{before}" w:after="{after}" w:line="{line}" w:lineRule="auto"/>'


_KEEP = "<w:keepNext/><w:keepLines/>"
_LEFT = '<w:ind w:left="0" w:firstLine="0"/><w:jc w:val="left"/>'
_ACCENT, _GREY = f'{BOLD}<w:color w:val="{ACCENT[1:]}"/>', f'<w:color w:val="{GREY[1:]}"/>'
# The spaces are those of the PDF, so that both have the same pages.
# Word stores the English names in every language, but other programs write the German ones.
_STYLES = {
    "Normal": _Style("Standard", "<w:widowControl/>" + _spacing(0, 142), 9.5),
    "Title": _Style("Titel", _spacing(0, 100), 20, _ACCENT),
    "Subtitle": _Style("Untertitel", f"<w:pBdr>{border('bottom', ACCENT, 12, 12)}</w:pBdr>{_spacing(0, 240)}", 13),
    "heading 1": _Style("Überschrift 1", _KEEP + _spacing(397, 142) + '<w:outlineLvl w:val="0"/>', 13, _ACCENT),
    "heading 2": _Style("Überschrift 2", _KEEP + _spacing(255, 142) + '<w:outlineLvl w:val="1"/>', 10.5, _ACCENT),
    "TOC Heading": _Style("Inhaltsverzeichnisüberschrift", _KEEP + _spacing(400, 200), 13, _ACCENT),
    "toc 1": _Style("Verzeichnis 1", _spacing(40, 0), 9.5, BOLD),
    "toc 2": _Style("Verzeichnis 2", _spacing(0, 0), 9.5),
    "caption": _Style("Beschriftung", "<w:keepLines/>" + _spacing(227, 45), 8.5, BOLD),
    "List Paragraph": _Style("Listenabsatz", _spacing(0, 57), 9.5),
    "Formula": _Style("Formel", _spacing(0, 205) + '<w:ind w:left="454"/><w:jc w:val="left"/>', 9.5),
    "Table Text": _Style("Tabellentext", _spacing(35, 35) + _LEFT, 8),
    "Table Key": _Style("Tabellenlegende", _spacing(57, 142) + _LEFT, 7, _GREY),
    "header": _Style("Kopfzeile", _spacing(0, 0, 240), 7.5, _GREY),
    "footer": _Style("Fußzeile", _spacing(0, 0, 240), 7, _GREY),
}
_AFTER_DEFINITIONS = r"<w:num[ >]|<w:numIdMacAtCleanup"
HEADING_INDENT = 567


class Styles:
    """Finds a style's id by its English name, and adds to the package the styles that it lacks."""

    def __init__(self, package: Package) -> None:
        self._package, self._part = package, package.part("styles")
        styles = package.tree(self._part).findall(f"{W}style")
        taken = {style.get(f"{W}styleId", "").lower() for style in styles}
        by_name = {
            name.get(f"{W}val", "").lower(): style
            for style in styles
            for name in style.findall(f"{W}name")
            if style.get(f"{W}type") == "paragraph"
        }
        if not styles:
            package.insert(self._part, _defaults())
        self._ids: dict[str, str] = {}
        self._chapters, self._annexes = self._headings("decimal"), self._headings("upperLetter")
        self._numbered: set[str] = set()
        for name, ours in _STYLES.items():
            own = by_name.get(name.lower(), by_name.get(ours.german.lower()))
            if own is None:
                key = name.title().replace(" ", "")
                while key.lower() in taken:
                    key += "0"
                self._ids[name] = key
                package.insert(self._part, self._definition(name, ours))
            else:
                self._ids[name] = own.get(f"{W}styleId", "")
                if any(each.get(f"{W}val") != "0" for each in own.findall(f"{W}pPr/{W}numPr/{W}numId")):
                    self._numbered.add(name)

    def __getitem__(self, name: str) -> str:
        return self._ids[name]

    def heading_number(self, level: int, in_annex: bool) -> str:
        """Return the property that numbers a heading, or nothing where the styles do so themselves."""
        if in_annex:
            return _number(self._annexes, level)
        return "" if {"heading 1", "heading 2"} <= self._numbered else _number(self._chapters, level)

    def new_list(self, marker: str) -> str:
        """Return the property for the items of a list that starts at 1."""
        form, indent = "decimal" if "{}" in marker else "bullet", round(items_indent(marker) * TWIPS)
        return _number(self._add_numbering(_level(0, form, marker.format("%1"), indent)), 1)

    def _headings(self, form: str) -> int:
        # Only one list may claim the heading styles, and a template may have its own.
        is_ours = form == "decimal" and not self._package.tree(self._part).findall(f"{W}style")
        styles = ("Heading1", "Heading2") if is_ours else ("", "")
        return self._add_numbering(
            _level(0, form, "%1", HEADING_INDENT, styles[0]) + _level(1, "decimal", "%1.%2", HEADING_INDENT, styles[1])
        )

    def _add_numbering(self, levels: str) -> int:
        part = self._package.part("numbering")
        number = 1 + max(map(int, re.findall(r"w:(?:abstractNumId|numId)=.(\d+)", self._package.text(part))), default=0)
        definition = f'<w:abstractNum w:abstractNumId="{number}"><w:multiLevelType w:val="multilevel"/>{levels}'
        self._package.insert(part, f"{definition}</w:abstractNum>", _AFTER_DEFINITIONS)
        use = f'<w:num w:numId="{number}"><w:abstractNumId w:val="{number}"/></w:num>'
        self._package.insert(part, use, "<w:numIdMacAtCleanup")
        return number

    def _definition(self, name: str, style: _Style) -> str:
        normal, properties = escaped(self._ids["Normal"]), style.paragraph
        head = f'<w:style w:type="paragraph" w:styleId="{self._ids[name]}"'
        if name == "Normal":
            head += f' w:default="1"><w:name w:val="{name}"/>'
        else:
            head += f'><w:name w:val="{name}"/><w:basedOn w:val="{normal}"/>'
        if name.startswith("heading"):
            head += f'<w:next w:val="{normal}"/>'
            properties = properties.replace(_KEEP, _KEEP + _number(self._chapters, int(name[-1])))
        # Running text has the size of the template's own.
        size = "" if name != "Normal" and style.points == _STYLES["Normal"].points else type_size(style.points)
        return f"{head}<w:qFormat/><w:pPr>{properties}</w:pPr><w:rPr>{style.font}{size}</w:rPr></w:style>"


def type_size(points: float) -> str:
    return f'<w:sz w:val="{round(2 * points)}"/>'


def _defaults() -> str:
    language = tr("en-GB")  # for the spelling check
    return (
        '<w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii="Arial" w:hAnsi="Arial" w:cs="Arial"/>'
        f'<w:lang w:val="{language}"/></w:rPr></w:rPrDefault><w:pPrDefault/></w:docDefaults>'
    )


def _level(index: int, form: str, text: str, indent: int, style: str = "") -> str:
    link = f'<w:pStyle w:val="{style}"/>' if style else ""
    return (
        f'<w:lvl w:ilvl="{index}"><w:start w:val="1"/><w:numFmt w:val="{form}"/>{link}'
        f'<w:lvlText w:val="{escaped(text)}"/><w:lvlJc w:val="left"/>'
        f'<w:pPr><w:ind w:left="{indent}" w:hanging="{indent}"/></w:pPr></w:lvl>'
    )


def _number(numbering: int, level: int) -> str:
    return f'<w:numPr><w:ilvl w:val="{level - 1}"/><w:numId w:val="{numbering}"/></w:numPr>'
