"""The sheets of .xlsx and .ods files as rows of text. Formulas count with the result that was saved."""

from __future__ import annotations

import re
import zipfile
from collections.abc import Container, Iterator
from datetime import date, timedelta
from pathlib import Path
from xml.etree.ElementTree import Element  # nosec B405  # parsed by safe_xml

from ..acoustics.common.feedback import Feedback
from ..acoustics.common.limits import check_features, check_file_size
from ..acoustics.common.messages import InputError, tr
from ..acoustics.common.text_tables import MAX_BYTES, TextTable, table_from_rows
from . import safe_xml
from .deliveries import archive_errors
from .safe_xml import local_name

SUFFIXES = (".xlsx", ".xlsm", ".ods")
Cells = dict[tuple[int, int], str]  # by row and column, from 0
_MAX_COLUMNS = 1024
_MAX_CELLS = 5_000_000
_CLOCK_FORMATS = [str(number) for number in (*range(14, 23), 45, 46, 47)]  # those that are built in


def read_sheet(path: Path, sheet: str, expected: Container[str], feedback: Feedback) -> tuple[TextTable, list[str]]:
    """The sheet of that name, or else the first with the most `expected` headings; and the other filled sheets."""
    sheets = _filled_sheets(path, feedback)
    names = [name for name in sheets if name.casefold() == sheet.casefold() or not sheet]
    if not names:
        message = tr("The file {file} has no filled sheet “{sheet}”. Its filled sheets are: {sheets}.")
        raise InputError(message.format(file=path.name, sheet=sheet, sheets=", ".join(sheets) or "–"))
    best = max(names, key=lambda name: len({text for text in set(sheets[name].values()) if text.lower() in expected}))
    table = table_from_rows(_rows(sheets[best]), f"{path.name} [{best}]", expected)
    return table, [name for name in names if name != best]


def read_sheets(path: Path, feedback: Feedback) -> dict[str, list[tuple[int, list[str]]]]:
    """The rows of every filled sheet as (line, cells), for layouts with more than one heading row."""
    return {name: _rows(cells) for name, cells in _filled_sheets(path, feedback).items()}


def _filled_sheets(path: Path, feedback: Feedback) -> dict[str, Cells]:
    with archive_errors(path.name), zipfile.ZipFile(path) as archive:
        book = _Book(archive, path.name, feedback)
        try:
            return {name: cells for name, cells in book.sheets() if cells}
        except InputError:
            raise
        except (KeyError, IndexError, ValueError, OverflowError) as error:
            message = tr("The file {file} is not a readable spreadsheet. Save it again as .xlsx or .ods.")
            raise InputError(message.format(file=path.name)) from error


def _rows(sheet: Cells) -> list[tuple[int, list[str]]]:
    rows: dict[int, list[str]] = {}
    for (row, column), text in sorted(sheet.items()):
        cells = rows.setdefault(row + 1, [])
        cells += [""] * (column - len(cells)) + [text]
    return list(rows.items())


class _Book:
    def __init__(self, archive: zipfile.ZipFile, name: str, feedback: Feedback) -> None:
        self._archive, self._name, self._feedback = archive, name, feedback

    def sheets(self) -> Iterator[tuple[str, Cells]]:
        if "content.xml" in self._archive.namelist():
            for table in self._elements("content.xml", "table"):
                yield _attribute(table, "name"), _ods_cells(table)
            return
        links = {link.get("Id"): link for link in self._elements("xl/_rels/workbook.xml.rels", "Relationship")}
        shared = [link for link in links.values() if link.get("Type", "").endswith("sharedStrings")]
        texts = [_xlsx_text(item) for link in shared for item in self._elements(_xlsx_part(link), "si")]
        styles = [link for link in links.values() if link.get("Type", "").endswith("/styles")]
        parts = (part for link in styles for part in self._elements(_xlsx_part(link), "numFmts", "cellXfs"))
        clocks = _xlsx_clock_styles(parts)
        for sheet in list(self._elements("xl/workbook.xml", "sheet")):
            elements = self._elements(_xlsx_part(links[_attribute(sheet, "id")]), "row", "mergeCell")
            yield sheet.get("name", ""), _xlsx_cells(elements, texts, clocks)

    def _elements(self, part: str, *names: str) -> Iterator[Element]:
        check_file_size(self._name, self._archive.getinfo(part).file_size, MAX_BYTES)
        with self._archive.open(part) as file:
            yield from safe_xml.stream(file, names, self._name, lambda _: self._feedback.check())


def _attribute(element: Element, name: str) -> str:
    return next((value for key, value in element.attrib.items() if key.rpartition("}")[2] == name), "")


def _number_text(stored: str) -> str:
    """A stored number in a form that nobody can take for thousands."""
    text = f"{float(stored):.15g}"
    return text + "0" if re.fullmatch(r"-?[1-9]\d{0,2}\.\d{3}", text) else text


def _fill(cells: Cells, rows: range, columns: range, text: str) -> None:
    if text.strip():
        check_features(len(cells) + len(rows) * len(columns), _MAX_CELLS)
        if columns.stop > _MAX_COLUMNS:
            raise InputError(tr("The sheet has more than {limit} columns. Delete some.").format(limit=_MAX_COLUMNS))
        cells.update({(row, column): text for row in rows for column in columns})


def _xlsx_part(link: Element) -> str:
    target = link.attrib["Target"]
    return target[1:] if target.startswith("/") else f"xl/{target}"


def _xlsx_text(element: Element) -> str:
    return "".join(node.text or "" for node in element.iter() if local_name(node) == "t")


def _xlsx_place(reference: str) -> tuple[int, int]:
    letters = reference.rstrip("0123456789")
    column = sum((ord(letter) - ord("A") + 1) * 26**power for power, letter in enumerate(reversed(letters[:4])))
    return int(reference[len(letters) :]) - 1, column - 1


def _xlsx_clock_styles(parts: Iterator[Element]) -> set[str]:
    """The styles that show a number as a date or a time. Such a cell holds days: 0:30 is stored as 0.0208."""
    formats, styles = set(_CLOCK_FORMATS), []
    for part in parts:
        if local_name(part) == "cellXfs":
            styles = [style.get("numFmtId", "0") for style in part]
        else:
            formats |= {each.get("numFmtId", "") for each in part if _shows_time(each.get("formatCode", ""))}
    return {str(number) for number, style in enumerate(styles) if style in formats}


def _shows_time(code: str) -> bool:
    bare = re.sub(r'"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]', "", code.lower())  # without literal text and colours
    return bool(re.search("[dmyhs]", bare))


def _clock_text(days: float) -> str:
    """A number of days as a time of day or a date, which no field takes for a number."""
    if 2 <= days < 1e6:
        return (date(1899, 12, 30) + timedelta(days)).isoformat()
    minutes, seconds = divmod(round(days * 86400), 60)
    return f"{minutes // 60:02}:{minutes % 60:02}:{seconds:02}"


def _xlsx_cells(elements: Iterator[Element], texts: list[str], clocks: Container[str]) -> Cells:
    cells: Cells = {}
    row = -1
    for element in elements:
        if local_name(element) == "mergeCell":  # a value merged over several rows holds for each of them
            first, last = (_xlsx_place(element.attrib["ref"].split(":")[end]) for end in (0, -1))
            _fill(cells, range(first[0], last[0] + 1), range(first[1], first[1] + 1), cells.get(first, ""))
            continue
        row, column = int(element.get("r", row + 2)) - 1, -1
        for cell in element:
            column = _xlsx_place(cell.attrib["r"])[1] if "r" in cell.attrib else column + 1
            _fill(cells, range(row, row + 1), range(column, column + 1), _xlsx_value(cell, texts, clocks))
    return cells


def _xlsx_value(cell: Element, texts: list[str], clocks: Container[str]) -> str:
    kind, content = cell.get("t", "n"), {local_name(child): child.text or "" for child in cell}
    stored = content.get("v", "")
    if kind == "inlineStr":
        return _xlsx_text(cell)
    if not stored:
        return "=" + content["f"] if "f" in content and kind != "str" else ""  # never calculated: not to pass as empty
    if kind == "n" and cell.get("s", "0") in clocks:
        return _clock_text(float(stored))
    return texts[int(stored)] if kind == "s" else _number_text(stored) if kind == "n" else stored


def _ods_cells(table: Element) -> Cells:
    cells: Cells = {}
    row = 0
    for line in (node for node in table.iter() if local_name(node) == "table-row"):
        repeats, column = int(_attribute(line, "number-rows-repeated") or 1), 0
        for cell in line:
            width = int(_attribute(cell, "number-columns-repeated") or 1)
            height = max(repeats, int(_attribute(cell, "number-rows-spanned") or 1))
            _fill(cells, range(row, row + height), range(column, column + width), _ods_value(cell))
            column += width
        row += repeats
    return cells


def _ods_value(cell: Element) -> str:
    if local_name(cell) != "table-cell":
        return ""
    if _attribute(cell, "value-type") == "float":
        return _number_text(_attribute(cell, "value"))
    return "\n".join("".join(_ods_text(child)) for child in cell if local_name(child) == "p")


def _ods_text(element: Element) -> Iterator[str]:
    yield " " if local_name(element) in ("s", "tab", "line-break") else element.text or ""
    for child in element:
        yield from _ods_text(child)
        yield child.tail or ""
