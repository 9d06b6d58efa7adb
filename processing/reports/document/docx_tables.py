"""Tables in a DOCX file, with the columns' widths of the PDF and the head repeated on every page."""

from __future__ import annotations

from collections.abc import Sequence

from .docx_markup import BOLD, SPACER, TWIPS, border, index_run, marked_run, paragraph, run, table
from .docx_styles import Styles, type_size
from .model import Column, Facts, ReportTable, Signature
from .table_widths import END_ROWS, SHORT_TABLE, SIDE, SIZES, column_gaps, fit, split
from .typesetting import GREY, INK, RULE, SHADE

KEEP_NEXT = "<w:keepNext/>"

_PADDING = round(SIDE * TWIPS) - 10  # Word's type is a hair wider than Qt's
_RULES = f"<w:tblBorders>{border('bottom', RULE)}{border('insideH', RULE)}</w:tblBorders>"
_LONGEST_WHOLE_ROW = 1500  # characters; Word cuts off a row that may not split and is higher than the page
_SPACE_BELOW = SPACER.replace('w:after="0" w:line="20"', 'w:after="142" w:line="57"')


def needs_wide_page(block: ReportTable, width: int) -> bool:
    """Return whether the table fits the text's width only in the smallest type, if at all."""
    return fit(block, block.texts(), width / TWIPS - sum(column_gaps(block)))[0] == SIZES[-1]


def report_table(styles: Styles, block: ReportTable, width: int) -> str:
    return "".join(_table_part(styles, part, width) for part in split(block, width / TWIPS))


def _table_part(styles: Styles, block: ReportTable, width: int) -> str:
    texts, gaps = block.texts(), column_gaps(block)
    points, fitting = fit(block, texts, width / TWIPS - sum(gaps))
    widths = [round((each + gap) * TWIPS) for each, gap in zip(fitting, gaps)]
    size = "" if points == SIZES[0] else type_size(points)
    places = [
        '<w:jc w:val="right"/>' if column.is_numeric else f'<w:ind w:left="{round(gap * TWIPS)}"/>' * bool(gap)
        for column, gap in zip(block.columns, gaps)
    ]

    def row(cells: Sequence[str], keeps: bool, properties: str, shade: str = "") -> str:
        paragraphs = [paragraph(styles["Table Text"], runs, KEEP_NEXT * keeps + at) for runs, at in zip(cells, places)]
        return _row(paragraphs, widths, properties, shade)

    shade = f'<w:shd w:val="clear" w:color="auto" w:fill="{SHADE[1:]}"/>'
    rows = [row([_head(column, size) for column in block.columns], True, "<w:cantSplit/><w:tblHeader/>", shade)]
    for index, cells in enumerate(texts):
        keeps = _keeps(index, len(texts)) or (index == len(texts) - 1 and bool(block.key))
        padded = [*cells, *[""] * (len(widths) - len(cells))]
        runs = [run(text, BOLD * block.is_bold(index, n) + size) for n, text in enumerate(padded)]
        rows.append(row(runs, keeps, _whole(cells)))
    key = run(";  ").join(_key_entry(symbol, title) for symbol, title in block.key.items())
    return _table(widths, rows) + (paragraph(styles["Table Key"], key) if key else _SPACE_BELOW)


def _key_entry(symbol: str, title: str) -> str:
    """Return it so that no line ends within it, as one would at a space or before a prime."""
    return _symbol(symbol.replace("′", "'").replace("″", '"')) + run(f": {title}".replace(" ", "\u00a0"))


def facts_table(styles: Styles, facts: Facts, width: int) -> str:
    widths, rows = (round(0.36 * width), round(0.64 * width)), []
    for index, (label, value) in enumerate(facts.rows):
        cells = (run(label, f'<w:color w:val="{GREY[1:]}"/>'), marked_run(value))
        keep = KEEP_NEXT * _keeps(index, len(facts.rows))
        rows.append(_row([paragraph(styles["Table Text"], runs, keep) for runs in cells], widths, _whole([value])))
    return _table(widths, rows) + _SPACE_BELOW if rows else ""


def signature_table(styles: Styles, signature: Signature, width: int) -> str:
    widths = [width // max(len(signature.labels), 2)] * len(signature.labels)
    line = f'<w:pBdr>{border("top", INK, 4, 3)}</w:pBdr><w:ind w:right="454"/>'
    room = paragraph(styles["Table Text"], "", '<w:spacing w:before="760"/>')
    cells = [room + paragraph(styles["Table Text"], run(label), line) for label in signature.labels]
    return _table(widths, [_row(cells, widths, "<w:cantSplit/>")], "") + SPACER if cells else ""


def _keeps(index: int, count: int) -> bool:
    return index < count - 1 and (count <= SHORT_TABLE or index < END_ROWS - 1 or index >= count - END_ROWS)


def _whole(texts: Sequence[str]) -> str:
    return "<w:cantSplit/>" * all(len(text) + 40 * text.count("\n") <= _LONGEST_WHOLE_ROW for text in texts)


def _table(widths: Sequence[int], rows: Sequence[str], rules: str = _RULES) -> str:
    return table(f'<w:tblW w:w="{sum(widths)}" w:type="dxa"/>{rules}', widths, "".join(rows), _PADDING)


def _row(paragraphs: Sequence[str], widths: Sequence[int], properties: str, shade: str = "") -> str:
    cells = "".join(
        f'<w:tc><w:tcPr><w:tcW w:w="{width}" w:type="dxa"/>{shade}</w:tcPr>{content}</w:tc>'
        for content, width in zip(paragraphs, widths)
    )
    return f"<w:tr>{f'<w:trPr>{properties}</w:trPr>' if properties else ''}{cells}</w:tr>"


def _head(column: Column, size: str) -> str:
    title = _symbol(column.symbol, BOLD + size) if column.symbol else run(column.title, BOLD + size)
    return title + "".join(run(f"\n{text}", size) for text in (column.period, column.unit) if text)


def _symbol(symbol: str, properties: str = "") -> str:
    base, _, index = symbol.partition("_")
    return run(base, properties) + (index_run(index, properties) if index else "")
