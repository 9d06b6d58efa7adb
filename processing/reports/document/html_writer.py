"""A document as one self-contained HTML page."""

from __future__ import annotations

import base64
from html import escape

from ...acoustics.common.messages import tr
from .model import (
    Block,
    Column,
    Document,
    Facts,
    Figure,
    Formula,
    Gap,
    Heading,
    Items,
    Paragraph,
    Pieces,
    ReportTable,
    Signature,
    gap_text,
    indexed,
    is_gap,
    printable,
)

_STYLE = """
body { font: 11pt/1.45 Arial, Helvetica, sans-serif; color: #1a1a1a; max-width: 62em; margin: 2em auto; padding: 0 1em }
h1, h2, h3, a { color: #1f4e79 } h2 { margin-top: 1.8em } h2, h3, caption { break-after: avoid }
p, td { white-space: pre-line; overflow-wrap: break-word } .subtitle { font-size: 1.3em }
nav a { display: block; text-decoration: none } nav .level2 { margin-left: 1.5em }
table { border-collapse: collapse; width: 100%; margin: 1em 0 0.4em; font-size: 0.9em } tr { break-inside: avoid }
caption { text-align: left; font-weight: bold; padding: 0.3em 0 } thead th { background: #e4ebf2 }
th, td { border-bottom: 1px solid #c4c9ce; padding: 0.25em 0.5em; text-align: left; vertical-align: top }
th small { font-weight: normal } .number { text-align: right; white-space: nowrap } .bold { font-weight: bold }
.facts th { width: 32%; font-weight: normal; color: #555 } .key, footer { font-size: 0.8em; color: #555 }
img { width: 100%; max-width: 210mm } footer { margin-top: 3em; border-top: 1px solid #c4c9ce }
figure { margin: 1em 0 } figcaption { font-weight: bold; font-size: 0.9em } .formula { margin-left: 2em }
li::marker { content: attr(data-marker) " " } header { display: flex; justify-content: space-between; color: #555 }
header img { width: auto; max-height: 4em } .signature { display: flex; gap: 3em; margin-top: 4em }
.signature p { flex: 0 1 45%; border-top: 1px solid; font-size: 0.9em }
"""


def to_html(document: Document) -> str:
    contents = "".join(
        f'<a class="level{heading.level}" href="#{_anchor(caption)}">{_text(caption)}</a>'
        for caption, heading in document.headings()
    )
    logo = _image("", document.logo) if document.logo else ""
    return "\n".join(
        [
            f'<!DOCTYPE html>\n<html><head><meta charset="utf-8"><title>{_text(document.title)}</title>',
            f"<style>{_STYLE}</style></head><body>",
            *([f"<header><p>{_text(document.header)}</p>{logo}</header>"] if document.header or logo else []),
            f'<h1>{_text(document.title)}</h1><p class="subtitle">{_text(document.subtitle)}</p>',
            _facts(document.cover),
            f"<h2>{_text(tr('Contents'))}</h2><nav>{contents}</nav>",
            *(_block(caption, block) for caption, block in document.numbered()),
            f"<footer>{_text(document.footer)}</footer></body></html>\n",
        ]
    )


def _text(text: str) -> str:
    return escape(printable(text))


def _scripted(pieces: Pieces) -> str:
    forms = ("{}", "<sub>{}</sub>", "<sup>{}</sup>", "<sup><sub>{}</sub></sup>")
    return "".join(forms[script.value].format(_text(text)) for text, script in pieces)


def _anchor(caption: str) -> str:
    return f"section-{caption.split()[0]}"


def _block(caption: str, block: Block) -> str:
    if isinstance(block, Heading):
        return f'<h{block.level + 1} id="{_anchor(caption)}">{_text(caption)}</h{block.level + 1}>'
    if isinstance(block, Paragraph):
        text = _scripted(block.pieces())
        return f'<p class="bold">{text}</p>' if block.bold else f"<p>{text}</p>"
    if isinstance(block, Gap):
        return f"<p>{_marked(gap_text(block.text))}</p>"
    if isinstance(block, Formula):
        return f'<p class="formula">{_scripted(indexed(block.text))}</p>'
    if isinstance(block, Items):
        items = (f'<li data-marker="{_text(marker)}">{_marked(text)}</li>' for marker, text in block.marked())
        return f"<ul>{''.join(items)}</ul>"
    if isinstance(block, Signature):
        return f'<div class="signature">{"".join(f"<p>{_text(label)}</p>" for label in block.labels)}</div>'
    if isinstance(block, Facts):
        return _facts(block)
    if isinstance(block, ReportTable):
        return _table(caption, block)
    if isinstance(block, Figure):
        return f"<figure>{_image(block.title, block.png)}<figcaption>{_text(caption)}</figcaption></figure>"
    return _image(block.title, block.png)


def _image(title: str, png: bytes) -> str:
    return f'<img alt="{_text(title)}" src="data:image/png;base64,{base64.b64encode(png).decode()}">'


def _marked(text: str) -> str:
    return f"<mark>{_text(text)}</mark>" if is_gap(text) else _text(text)


def _facts(facts: Facts) -> str:
    rows = "".join(f"<tr><th>{_text(label)}</th><td>{_marked(value)}</td></tr>\n" for label, value in facts.rows)
    return f'<table class="facts">\n{rows}</table>'


def _table(caption: str, table: ReportTable) -> str:
    lines = [
        f"<table><caption>{_text(caption)}</caption>",
        f"<thead><tr>{''.join(map(_head, table.columns))}</tr></thead><tbody>",
    ]
    for index, row in enumerate(table.rows):
        cells = "".join(f"<td{_align(each)}>{escape(each.text(cell))}</td>" for each, cell in zip(table.columns, row))
        lines.append(f'<tr class="bold">{cells}</tr>' if index in table.bold_rows else f"<tr>{cells}</tr>")
    key = "; ".join(f"{_symbol(symbol)}: {_text(title)}" for symbol, title in table.key.items())
    return "\n".join([*lines, "</tbody></table>", f'<p class="key">{key}</p>' if key else ""])


def _head(column: Column) -> str:
    below = "".join(f"<br><small>{_text(text)}</small>" for text in (column.period, column.unit) if text)
    return f"<th{_align(column)}>{_symbol(column.symbol) or _text(column.title)}{below}</th>"


def _symbol(symbol: str) -> str:
    base, _, index = _text(symbol).partition("_")
    return f"{base}<sub>{index}</sub>" if index else base


def _align(column: Column) -> str:
    return ' class="number"' if column.is_numeric else ""
