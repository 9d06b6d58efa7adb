"""Pieces of WordprocessingML (ECMA-376, part 1) as text. Lengths are in twips; all user text passes `escaped`."""

from __future__ import annotations

import re
from collections.abc import Sequence
from html import escape

from .model import Pieces, Script, is_gap, printable

TWIPS = 1440 / 254  # to a tenth of a millimetre
MAIN = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
NAMESPACES = f'xmlns:w="{MAIN}" xmlns:r="{RELATIONS}"'
DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
TAB = "<w:r><w:tab/></w:r>"
BOLD = "<w:b/>"
# The lowest empty paragraph: one must follow a table, and one carries the end of a section.
SPACER = '<w:p><w:pPr><w:spacing w:before="0" w:after="0" w:line="20" w:lineRule="exact"/></w:pPr></w:p>'
FIELD_END = '<w:r><w:fldChar w:fldCharType="end"/></w:r>'

_DRAWING = "http://schemas.openxmlformats.org/drawingml/2006"
_EMU = 635  # to a twip
_SCRIPTS = {
    Script.LINE: "",
    Script.INDEX: '<w:vertAlign w:val="subscript"/>',
    Script.EXPONENT: '<w:position w:val="8"/><w:sz w:val="14"/>',
    Script.INDEX_IN_EXPONENT: '<w:position w:val="5"/><w:sz w:val="11"/>',
}


def escaped(text: str) -> str:
    return escape(printable(text))


def run(text: str, properties: str = "") -> str:
    """Return a run of text, with its line breaks and tabs."""
    breaks = {"\n": "<w:br/>", "\t": "<w:tab/>"}
    pieces = (
        breaks.get(piece) or f'<w:t xml:space="preserve">{piece}</w:t>'
        for piece in re.split("([\n\t])", escaped(text))
        if piece
    )
    return f"<w:r>{f'<w:rPr>{properties}</w:rPr>' if properties else ''}{''.join(pieces)}</w:r>"


def marked_run(text: str) -> str:
    """Return a run that is highlighted if it is a gap."""
    return run(text, '<w:highlight w:val="yellow"/>' if is_gap(text) else "")


def index_run(text: str, properties: str = "") -> str:
    return run(text, properties + _SCRIPTS[Script.INDEX])


def scripted_runs(pieces: Pieces, properties: str = "") -> str:
    return "".join(run(text, properties + _SCRIPTS[script]) for text, script in pieces)


def field_start(instruction: str) -> str:
    return (
        '<w:r><w:fldChar w:fldCharType="begin"/></w:r>'
        f'<w:r><w:instrText xml:space="preserve"> {escape(instruction, quote=False)} </w:instrText></w:r>'
        '<w:r><w:fldChar w:fldCharType="separate"/></w:r>'
    )


def field(instruction: str, result: str) -> str:
    """Return a field that shows `result` until it is updated."""
    return field_start(instruction) + run(result) + FIELD_END


def paragraph(style: str, runs: str, properties: str = "") -> str:
    """Return a paragraph. Word refuses `properties` that are not in the schema's order."""
    return f'<w:p><w:pPr><w:pStyle w:val="{escaped(style)}"/>{properties}</w:pPr>{runs}</w:p>'


def table(properties: str, widths: Sequence[int], rows: str, padding: int) -> str:
    sides = "".join(f'<w:{side} w:w="{padding}" w:type="dxa"/>' for side in ("left", "right"))
    grid = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
    return (
        f'<w:tbl><w:tblPr>{properties}<w:tblLayout w:type="fixed"/><w:tblCellMar>{sides}</w:tblCellMar></w:tblPr>'
        f"<w:tblGrid>{grid}</w:tblGrid>{rows}</w:tbl>"
    )


def right_tab(position: int, leader: str = "none") -> str:
    return f'<w:tab w:val="right" w:leader="{leader}" w:pos="{position}"/>'


def border(side: str, colour: str, size: int = 4, space: int = 0) -> str:
    return f'<w:{side} w:val="single" w:sz="{size}" w:space="{space}" w:color="{colour[1:]}"/>'


def picture(relation: str, number: int, title: str, width: float, height: float, fills_page: bool = False) -> str:
    """Return a run with a picture, within the line or fixed to the page's corner behind the text."""
    size = f'cx="{round(width * _EMU)}" cy="{round(height * _EMU)}"'
    names = f'id="{number}" name="Picture {number}" descr="{escaped(title)}"'
    graphic = (
        f'<wp:docPr {names}/><a:graphic xmlns:a="{_DRAWING}/main"><a:graphicData uri="{_DRAWING}/picture">'
        f'<pic:pic xmlns:pic="{_DRAWING}/picture"><pic:nvPicPr><pic:cNvPr {names}/><pic:cNvPicPr/></pic:nvPicPr>'
        f'<pic:blipFill><a:blip r:embed="{relation}"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>'
        f'<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom>'
        "</pic:spPr></pic:pic></a:graphicData></a:graphic>"
    )
    common = f'xmlns:wp="{_DRAWING}/wordprocessingDrawing" distT="0" distB="0" distL="0" distR="0"'
    if not fills_page:
        return f"<w:r><w:drawing><wp:inline {common}><wp:extent {size}/>{graphic}</wp:inline></w:drawing></w:r>"
    corner = "".join(
        f'<wp:position{axis} relativeFrom="page"><wp:posOffset>0</wp:posOffset></wp:position{axis}>' for axis in "HV"
    )
    return (
        f'<w:r><w:drawing><wp:anchor {common} simplePos="0" relativeHeight="{number}" behindDoc="1" locked="1" '
        f'layoutInCell="1" allowOverlap="1"><wp:simplePos x="0" y="0"/>{corner}<wp:extent {size}/><wp:wrapNone/>'
        f"{graphic}</wp:anchor></w:drawing></w:r>"
    )
