"""Places a document's maps and page breaks so that no page is nearly empty, in the PDF and the DOCX alike."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from .model import Block, Document, Heading, MapPage, ReportTable, keeps_with
from .pdf_writer import Place, places, starts_page

# Shares of a page's height. A page that is fuller than the last could run over in a word processor.
_LEAST, _ENOUGH, _WELL_FILLED, _BRIMFUL = 0.33, 0.5, 0.7, 0.97


def arranged(document: Document) -> Document:
    """Return the document with its floating maps in place, and its annexes on a new page if that leaves no stub."""
    blocks = list(document.blocks)
    for page in [block for block in blocks if isinstance(block, MapPage) and block.floats]:
        blocks = _floated(document, blocks, blocks.index(page))
    annex = next((n for n, block in enumerate(blocks) if isinstance(block, Heading) and block.annex), None)
    best, least = blocks, -1.0
    for trial in (blocks,) if annex is None else (_with_break(blocks, annex), blocks):
        balanced, fill = _balanced(document, trial)
        if fill > least:
            best, least = balanced, fill
        if fill >= _LEAST:
            break
    return replace(document, blocks=best)


def _ends(document: Document, blocks: Sequence[Block]) -> list[Place]:
    return places(replace(document, blocks=blocks))


def _with_break(blocks: Sequence[Block], index: int) -> list[Block]:
    return [replace(x, new_page=True) if n == index and isinstance(x, Heading) else x for n, x in enumerate(blocks)]


def _may_break(blocks: Sequence[Block], index: int) -> bool:
    before = next(x for x in reversed(blocks[:index]) if not isinstance(x, ReportTable) or x.printed)
    return not keeps_with(before, blocks[index]) and not isinstance(before, MapPage)


def _floated(document: Document, blocks: list[Block], index: int) -> list[Block]:
    """Return the blocks with a map put off until its page or the next is well filled."""
    text = blocks[:index] + blocks[index + 1 :]
    ends = _ends(document, text) if index else []
    fills = {
        n: ends[n - 1]
        for n in range(max(index, 1), len(ends))
        if isinstance(text[n], Heading) and _may_break(text, n)
        if ends[n - 1].page <= ends[index - 1].page + 1 and ends[n - 1].fill <= _BRIMFUL
    }
    best = max(fills, key=lambda n: (min(fills[n].fill, _WELL_FILLED), -fills[n].page, n), default=index)
    return [*text[:best], blocks[index], *text[best:]]


def _balanced(document: Document, blocks: list[Block]) -> tuple[list[Block], float]:
    """Return the blocks with a section moved on to each page that would be a stub, and the least fill that is left."""
    ends, least = _ends(document, blocks), 1.0
    for last, block in enumerate(blocks):
        if isinstance(block, MapPage) or (last + 1 < len(blocks) and not starts_page(blocks[last + 1])):
            continue
        end, best = ends[last], (_safe(ends[last].fill), blocks)
        for index in range(last, 0, -1):
            if best[0] >= _ENOUGH or starts_page(blocks[index]) or ends[index - 1].page < end.page - 2:
                break
            if isinstance(blocks[index], Heading) and _may_break(blocks, index):
                trial = _with_break(blocks, index)
                fill = min(_safe(ends[index - 1].fill), _safe(_ends(document, trial)[last].fill))
                best = max(best, (fill, trial), key=lambda each: each[0])
        if best[1] is not blocks:
            blocks, ends = best[1], _ends(document, best[1])
        least = min(least, best[0])
    return blocks, least


def _safe(fill: float) -> float:
    """Return a page's fill, which counts for little if the page could run over."""
    return fill if fill <= _BRIMFUL else _LEAST
