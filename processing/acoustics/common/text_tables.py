"""The one reader of text tables, as people and German Excel save them. What is ambiguous is named, not guessed."""

from __future__ import annotations

import codecs
import csv
import io
import math
import re
import unicodedata
from collections import Counter
from collections.abc import Container, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from .heading_rows import joined_headings
from .headings import Headings
from .limits import check_rows
from .messages import InputError, tr

MAX_BYTES = 100_000_000
_DELIMITERS = ";\t,|"
_HEADER_SEARCH_ROWS = 30
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# What DOS, Mac, eastern code pages and UTF-8 look like when read as Windows-1252, and Western words never do.
_WRONG_CODE_PAGE = re.compile(r"[a-z][„”‚ŠšŸŽž™‡ˆ¡¢£¤§³¹¿][a-z]|[A-Z][„”šŸ][a-z]|[a-z][ŠŸ]|[À-ÿ]{4}|[ÃÂ][^\x00-\x7f]")
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u00ad\x1a"))
_TOTAL = re.compile(r"(total|sum|summe|gesamt|gesamtsumme|ergebnis):?", re.IGNORECASE)
_FENCE = re.compile(r"(```|~~~)\w*")
_PLAIN_NUMBER = re.compile(r"[+-]?([0-9]+[.,]?[0-9]*|[.,][0-9]+)([eE][+-]?[0-9]+)?")
_GROUPED_NUMBER = re.compile(r"[+-]?[1-9][0-9]{0,2}(?P<group>[.,' ])[0-9]{3}((?P=group)[0-9]{3})*(?P<rest>[.,][0-9]+)?")


@dataclass(frozen=True)
class Row:
    """The cells of one row, with its line number in the file."""

    line: int  # as an editor or a spreadsheet counts it
    cells: dict[str, str]  # by column name; trimmed, and "" where empty


@dataclass(frozen=True)
class TextTable:
    """A table of texts under headings, with the decimal sign that its numbers use."""

    name: str
    headings: tuple[str, ...]  # as written
    rows: tuple[Row, ...]
    decimal_sign: str = ""  # "." or "," where the table shows which it uses

    @property
    def columns(self) -> tuple[str, ...]:
        """The headings in lower case: the keys of each row's cells."""
        return tuple(heading.lower() for heading in self.headings)

    def __iter__(self) -> Iterator[Row]:
        return iter(self.rows)

    def number(self, row: Row, column: str) -> float | None:
        """The number in a cell; None for an empty cell or a missing column."""
        text = row.cells.get(column, "")
        if not text:
            return None
        readings = number_readings(text)
        if len(set(readings.values())) == 1:
            return next(iter(readings.values()))
        if self.decimal_sign in readings:
            return readings[self.decimal_sign]
        if readings:
            message = tr(
                '{file}, line {line}, column {column}: in "{value}" the sign may mark decimals or thousands. '
                "Write the number without a thousands separator, or with another number of decimals."
            )
        else:
            message = tr('{file}, line {line}, column {column}: "{value}" is not a number. Correct it.')
        raise InputError(message.format(file=self.name, line=row.line, column=column, value=text))


def number_readings(text: str) -> dict[str, float]:
    """What `text` means with each decimal sign that it allows: two values for 1.234, none for a word."""
    text = " ".join(text.split()).replace("−", "-").replace("’", "'")
    readings = {}
    grouped = _GROUPED_NUMBER.fullmatch(text)
    for sign, other in (".,", ",."):
        if other not in text and _PLAIN_NUMBER.fullmatch(text):
            readings[sign] = float(text.replace(",", "."))
        elif grouped and grouped["group"] != sign and (grouped["rest"] or sign)[0] == sign:
            readings[sign] = float(text.replace(grouped["group"], "").replace(",", "."))
    return {sign: value for sign, value in readings.items() if math.isfinite(value)}


def is_total(name: str) -> bool:
    """Whether a row's name marks the sum that a spreadsheet has under its values."""
    return bool(_TOTAL.fullmatch(name))


def read_table(path: str | Path, expected: Container[str] = (), encoding: str = "") -> TextTable:
    """A CSV file. `expected` holds column names in lower case; they tell the heading row from a title above it.

    If it is a `Headings`, they may take several rows.
    """
    path = Path(path)
    return parse_table(_read_text(path, encoding), path.name, expected)


def read_rows(path: Path, expected: Container[str]) -> list[tuple[int, list[str]]]:
    """The filled rows of a CSV file as (line, cells), for layouts with more than one heading row."""
    text, delimiter = _delimited(_read_text(path, ""), path.name, expected)
    return _filled(_split(text, delimiter, path.name))


def _read_text(path: Path, encoding: str) -> str:
    try:
        with path.open("rb") as file:
            data = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise InputError(
            tr("The file {file} cannot be read: {reason}").format(file=path.name, reason=error.strerror or error)
        ) from error
    if len(data) > MAX_BYTES:
        raise InputError(
            tr("The table {file} is larger than the limit of {limit} MB. Split it.").format(
                file=path.name, limit=MAX_BYTES // 1_000_000
            )
        )
    return decode_text(data, path.name, encoding)


def decode_text(data: bytes, name: str, encoding: str = "") -> str:
    """The text that a file's bytes hold.

    By the byte-order mark, else `encoding`, else as UTF-8, else as Windows-1252 if that gives Western words.
    """
    marked = next((codec for mark, codec in _BYTE_ORDER_MARKS if data.startswith(mark)), encoding)
    if not marked and data.count(0) > len(data) / 4:
        marked = "utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be"
    line = 1
    for codec in [marked] if marked else ["utf-8", "cp1252"]:
        try:
            text = data.decode(codec)
        except (UnicodeError, LookupError) as error:
            line = data.count(b"\n", 0, getattr(error, "start", 0)) + 1
            continue
        if "\0" in text:
            raise InputError(tr("The file {file} is not a text table. Save it as CSV UTF-8.").format(file=name))
        doubt = _WRONG_CODE_PAGE.search(text) if codec == "cp1252" and not marked else None
        if not doubt:
            return text
        line = text.count("\n", 0, doubt.start()) + 1
    raise InputError(
        tr("{file}, line {line}: the character encoding is not clear. Save the file as CSV UTF-8.").format(
            file=name, line=line
        )
    )


def parse_table(text: str, name: str, expected: Container[str] = ()) -> TextTable:
    csv.field_size_limit(max(csv.field_size_limit(), MAX_BYTES))  # the WKT of a long line exceeds the default
    text, delimiter = _delimited(text, name, expected)
    return table_from_rows(_split(text, delimiter, name), name, expected, "." if delimiter == "," else "")


def _delimited(text: str, name: str, expected: Container[str]) -> tuple[str, str]:
    """The text without Excel's line `sep=`, and its delimiter."""
    text = text.replace("\r\r\n", "\n")
    # Spreadsheets also export rows of bare delimiters, which do not count; nor does the heading.
    check_rows(name, sum(1 for _ in re.finditer(r"\w[^\r\n]*", text)) - 1)
    declared = re.match(r'\ufeff?"?sep=([^\r\n"])"?(?=[\r\n])', text, re.IGNORECASE)
    if declared:
        text, delimiter = text[declared.end() :], declared[1]
    else:
        delimiter = max(_DELIMITERS, key=lambda candidate: _fit(text, candidate, expected))
    return text, delimiter


def table_from_rows(
    rows: Iterable[tuple[int, Sequence[str]]], name: str, expected: Container[str] = (), decimal_sign: str = ""
) -> TextTable:
    """A table from rows of (line, cells). `decimal_sign` holds unless the numbers show another."""
    filled = _filled(rows)
    if not any(character.isalnum() for _, cells in filled for cell in cells for character in cell):
        raise InputError(tr("The table {file} is empty. It needs a heading row and values.").format(file=name))
    start, headings = _headings(filled, expected)
    line = filled[start][0]
    columns = [heading.lower() for heading in headings]
    doubled = [column for column, count in Counter(columns).items() if column and count > 1]
    if doubled:
        raise InputError(
            tr('{file}, line {line}: the heading "{column}" occurs twice. Rename or delete one column.').format(
                file=name, line=line, column=doubled[0]
            )
        )
    above = {_lowered(cells) for _, cells in filled[: start + 1] if len(cells) > 1} | {tuple(columns)}
    body = tuple(
        _row(line, cells, columns, name)
        for line, cells in filled[start + 1 :]
        if _lowered(cells) not in above  # repeated where lists were pasted together
    )
    texts = {cell for row in body for cell in row.cells.values() if "." in cell or "," in cell}
    signs = {next(iter(readings)) for readings in map(number_readings, texts) if len(readings) == 1}
    if signs:
        decimal_sign = signs.pop() if len(signs) == 1 else ""
    return TextTable(name, tuple(filter(None, headings)), body, decimal_sign)


def _lowered(cells: Sequence[str]) -> tuple[str, ...]:
    return tuple(cell.lower() for cell in cells)


def _row(line: int, cells: list[str], columns: list[str], name: str) -> Row:
    for number, cell in enumerate(cells):
        if cell and (number >= len(columns) or not columns[number]):
            raise InputError(
                tr(
                    '{file}, line {line}: the value "{value}" stands in a column without a heading. Give the column '
                    "a heading, or put values that contain the separator in quotation marks."
                ).format(file=name, line=line, value=cell[:60])
            )
    padded = cells + [""] * (len(columns) - len(cells))
    return Row(line, {column: cell for column, cell in zip(columns, padded) if column})


def _split(text: str, delimiter: str, name: str) -> Iterator[tuple[int, list[str]]]:
    # The strict reader, which notices an unclosed quotation mark, allows no space after a closing one.
    text = re.sub(rf'(?<=[^\s{re.escape(delimiter)}]") +(?=[{re.escape(delimiter)}\r\n]|\Z)', "", text)
    reader = csv.reader(io.StringIO(text, newline=None), delimiter=delimiter, skipinitialspace=True, strict=True)
    line = 1
    try:
        for cells in reader:
            yield line, cells
            line = reader.line_num + 1
    except csv.Error as error:
        raise InputError(
            tr("{file}, line {line}: a quotation mark is not closed or stands inside a value. Correct it.").format(
                file=name, line=line
            )
        ) from error


def _filled(rows: Iterable[tuple[int, Sequence[str]]]) -> list[tuple[int, list[str]]]:
    """The rows that hold something, trimmed and without empty cells at their ends. Markdown's fences hold nothing."""
    filled = []
    for line, raw in rows:
        cells = [unicodedata.normalize("NFC", cell.translate(_INVISIBLE)).strip() for cell in raw]
        while cells and not cells[-1]:
            cells.pop()
        if cells and not _FENCE.fullmatch("".join(cells)):
            filled.append((line, cells))
    return filled


def _known(cells: list[str], expected: Container[str]) -> int:
    return len({cell.lower() for cell in cells if cell.lower() in expected})


def _headings(rows: list[tuple[int, list[str]]], expected: Container[str]) -> tuple[int, list[str]]:
    """The last heading row and the headings. Without expected names, the first row about as full as the fullest."""
    top = [cells for _, cells in rows[:_HEADER_SEARCH_ROWS]]
    if isinstance(expected, Headings) and (joined := joined_headings(top, expected)):
        return joined
    known, widths = [_known(cells, expected) for cells in top], [sum(map(bool, cells)) for cells in top]
    wide = next(number for number, width in enumerate(widths) if width > max(widths) / 2)
    number = known.index(max(known)) if max(known) else wide
    return number, top[number]


def _fit(text: str, delimiter: str, expected: Container[str]) -> tuple[int, int]:
    """How well a delimiter splits the heading row: the expected names that it finds, then the columns."""
    lines = io.StringIO(text[:100_000], newline=None)
    rows = _filled(enumerate(islice(csv.reader(lines, delimiter=delimiter, skipinitialspace=True), 200)))
    if not rows:
        return 0, 0
    cells = _headings(rows, expected)[1]
    return _known(cells, expected), sum(bool(cell) and not cell[0].isdigit() for cell in cells)
