"""A report's content, free of any format. Every string is plain text; the writers escape it."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import Enum
from typing import Union

from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import tr
from ...acoustics.rating.rounding import reported, round_half_up

Cell = Union[str, float, None]

_LONGEST_LEAD_IN = 200  # characters of a paragraph that stays with its table or formula
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\ufffe\uffff]")


def printable(text: str) -> str:
    """The text without the control characters that XML forbids."""
    return _CONTROL.sub("", text)


class Excess(float):
    """A figure in a table that is over its limit. It is printed in bold."""


class Script(Enum):
    """Where a piece of text stands on its line."""

    LINE = 0
    INDEX = 1
    EXPONENT = 2
    INDEX_IN_EXPONENT = 3


Pieces = list[tuple[str, Script]]


@dataclass(frozen=True)
class Column:
    """The heading, unit and number format of a table's column."""

    title: str
    symbol: str = ""  # heads the column in place of the title, which moves to the key; "L_WA" has an index
    unit: str = ""
    decimals: int | None = None  # None for text
    period: str = ""
    trim: bool = False
    is_rated: bool = False  # its levels are rounded to whole decibels and held against a limit

    @property
    def is_numeric(self) -> bool:
        return self.decimals is not None

    def text(self, cell: Cell) -> str:
        """A cell as it is printed.

        Figures are rounded from the hundredths that the output layers carry, so that both agree.
        """
        if isinstance(cell, str):
            return printable(cell)
        value = reported(cell)
        # 55.47 meets a limit of 55, and must not read 55.5.
        misleads = (
            self.is_rated and value is not None and round_half_up(round_half_up(value, 1)) != round_half_up(value)
        )
        return format_number(value, 2 if misleads else self.decimals or 0, trim=self.trim)


@dataclass(frozen=True)
class Heading:
    """The heading of a chapter or section."""

    text: str
    level: int = 1  # 1 or 2
    new_page: bool = False
    annex: bool = False  # a chapter that is lettered, as are its sections


@dataclass(frozen=True)
class Paragraph:
    """A paragraph of running text."""

    text: str
    bold: bool = False
    indices: Sequence[tuple[int, int]] = ()  # the start and end of what is set as an index

    def pieces(self, start: int = 0, end: int | None = None) -> Pieces:
        """Return the text, or a part of it, cut at its indices."""
        end = len(self.text) if end is None else end
        cuts = [start, *(min(max(edge, start), end) for span in self.indices for edge in span), end]
        return [(self.text[a:b], Script(n % 2)) for n, (a, b) in enumerate(zip(cuts, cuts[1:])) if a < b]


@dataclass(frozen=True)
class Formula:
    """An equation on a line of its own.

    What follows an underscore, up to a space or a bracket, is an index. An exponent is written as ^{n}.
    """

    text: str


@dataclass(frozen=True)
class Gap:
    """A marked place for what only the author can say. `text` says what belongs there."""

    text: str


@dataclass(frozen=True)
class Items:
    """A list. `marker` is a bullet, or has {} for the item's number, as in "[{}]"."""

    items: Sequence[str]
    marker: str = "•"

    def marked(self) -> list[tuple[str, str]]:
        return [(self.marker.format(number), item) for number, item in enumerate(self.items, 1)]


@dataclass(frozen=True)
class Signature:
    """Lines to sign on, side by side, each with its text below. It stays on a page with what precedes it."""

    labels: Sequence[str]


@dataclass(frozen=True)
class Facts:
    """Labels with their values."""

    rows: Sequence[tuple[str, str]]


@dataclass(frozen=True)
class ReportTable:
    """A table of the report, which is also a sheet of its spreadsheet."""

    title: str
    columns: Sequence[Column]
    rows: Sequence[Sequence[Cell]]
    sheet: str  # tables of the same sheet are one list in the spreadsheet; empty for an extract that it leaves out
    subject: tuple[str, str] | None = None  # the column title and value that tell them apart there
    bold_rows: frozenset[int] = frozenset()
    has_key: bool = True
    printed: bool = True  # False for a long list that only the spreadsheet holds

    @property
    def key(self) -> dict[str, str]:
        """What the symbols in the head mean, and the figures in bold."""
        key = {column.symbol: column.title for column in self.columns if column.symbol and self.has_key}
        has_excess = any(isinstance(cell, Excess) for row in self.rows for cell in row)
        return key | ({tr("In bold"): tr("too high")} if has_excess else {})

    def is_bold(self, row: int, column: int) -> bool:
        return row in self.bold_rows or any(isinstance(cell, Excess) for cell in self.rows[row][column : column + 1])

    def texts(self) -> list[list[str]]:
        """Return the cells as they are printed."""
        return [[column.text(cell) for column, cell in zip(self.columns, row)] for row in self.rows]


@dataclass(frozen=True)
class MapPage:
    """A PNG of a whole upright A4 sheet, to be printed at its true scale."""

    title: str
    png: bytes
    floats: bool = False  # the text that follows may first fill the page before it


@dataclass(frozen=True)
class Figure:
    """A PNG within the text, as wide as the text, with a numbered caption."""

    title: str
    png: bytes


Block = Union[Heading, Paragraph, Formula, Gap, Items, Signature, Facts, ReportTable, Figure, MapPage]


def keeps_with(block: Block, following: Block) -> bool:
    """Return whether no page may end between the two."""
    if isinstance(following, MapPage) or (isinstance(following, Heading) and following.new_page):
        return False
    if isinstance(block, Paragraph) and (block.bold or block.text.endswith(":")):
        return not isinstance(following, Heading)
    if (
        isinstance(block, Paragraph)
        and len(block.text) <= _LONGEST_LEAD_IN
        and isinstance(following, (Formula, ReportTable))
    ):
        return True
    return isinstance(block, Heading) or (isinstance(following, Signature) and not isinstance(block, MapPage))


def gap_text(text: str) -> str:
    """Return how a gap reads. The writers highlight a value of `Facts` that has this form."""
    return f"[{tr('To be completed')}: {text}]"


def is_gap(text: str) -> bool:
    return text.startswith(gap_text("")[:-1]) and text.endswith("]")


def indexed(formula: str) -> Pieces:
    """Return a formula cut at its indices and exponents."""
    return [
        (piece, Script(2 * (outer % 2) + inner % 2))
        for outer, part in enumerate(re.split(r"\^\{(.*?)\}", printable(formula)))
        for inner, piece in enumerate(re.split(r"_([^\s()\[\]/]*[^\s()\[\]/,;:])", part))
        if piece
    ]


@dataclass(frozen=True)
class Document:
    """A whole report: its cover, its footer and its blocks in order."""

    title: str
    subtitle: str
    cover: Facts
    footer: str
    blocks: Sequence[Block]
    header: str = ""  # on every page but the first; a document with one has a title page of its own
    logo: bytes = b""  # a PNG for the title page and the header

    def numbered(self) -> Iterator[tuple[str, Block]]:
        """Each printed block with its numbered heading or caption."""
        chapters = annexes = section = tables = figures = 0
        chapter = ""
        for block in self.blocks:
            if isinstance(block, Heading):
                section = 0 if block.level == 1 else section + 1
                if block.level == 1:
                    chapters, annexes = chapters + (not block.annex), annexes + block.annex
                    chapter = chr(ord("A") + annexes - 1) if block.annex else str(chapters)
                yield (f"{chapter}.{section}" if section else chapter) + f"\u2002{block.text}", block
            elif isinstance(block, ReportTable):
                if block.printed:
                    tables += 1
                    yield tr("Table {number}: {title}").format(number=tables, title=block.title), block
            elif isinstance(block, Figure):
                figures += 1
                yield tr("Figure {number}: {title}").format(number=figures, title=block.title), block
            else:
                yield "", block

    def headings(self) -> list[tuple[str, Heading]]:
        return [(caption, block) for caption, block in self.numbered() if isinstance(block, Heading)]
