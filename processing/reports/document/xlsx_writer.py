"""A document's tables as a workbook, through GDAL. Text goes into string cells, so it never becomes a formula."""

from __future__ import annotations

import re
import zipfile
from collections.abc import Sequence

from osgeo import ogr

from ...acoustics.common.feedback import NO_FEEDBACK, Feedback
from ...acoustics.common.messages import tr
from ...acoustics.rating.rounding import reported
from .model import Cell, Column, Document, Facts, ReportTable, printable

_LONGEST_SHEET_NAME = 31


def write_xlsx(document: Document, path: str, feedback: Feedback = NO_FEEDBACK) -> None:
    """Write the document's tables as a workbook. `path` must not exist."""
    facts = [row for block in (document.cover, *document.blocks) if isinstance(block, Facts) for row in block.rows]
    overview = ReportTable("", [Column(tr("Item")), Column(tr("Value"))], facts, tr("Project and settings"))
    # Two sheets may have one name in a translation, so their columns tell them apart.
    sheets: dict[tuple[str, tuple[Column, ...]], list[ReportTable]] = {}
    for block in (overview, *document.blocks):
        if isinstance(block, ReportTable) and block.sheet:
            sheets.setdefault((block.sheet, tuple(block.columns)), []).append(block)
    workbook = ogr.GetDriverByName("XLSX").CreateDataSource(path)
    if workbook is None:
        raise OSError(path)
    names: list[str] = []
    for number, (title, _) in enumerate(sheets):
        name = re.sub(r"[\[\]:*?/\\&<>\"']", " ", title)[:_LONGEST_SHEET_NAME]
        is_taken = name.casefold() in map(str.casefold, names)
        names.append(f"{name[: _LONGEST_SHEET_NAME - 4]} {number}" if is_taken else name)
    if document.header:  # a study has many sheets, whose names are cut short
        listed = [[name, title] for name, (title, _) in zip(names, sheets)]
        _add_sheet(workbook, tr("Contents"), [ReportTable("", [Column(tr("Sheet")), Column(tr("Title"))], listed, "")])
    for number, (name, tables) in enumerate(zip(names, sheets.values())):
        feedback.report(number / len(sheets))
        _add_sheet(workbook, name, tables)
    del workbook  # writes the file, and says nothing of a full disk
    if not zipfile.is_zipfile(path):
        raise OSError(path)


def _add_sheet(workbook: ogr.DataSource, name: str, tables: Sequence[ReportTable]) -> None:
    sheet = workbook.CreateLayer(name, geom_type=ogr.wkbNone)
    subject = tables[0].subject
    columns = [*([Column(subject[0])] if subject else []), *tables[0].columns]
    for column in columns:
        sheet.CreateField(ogr.FieldDefn(_head(column), ogr.OFTReal if column.is_numeric else ogr.OFTString))
    for table in tables:
        for row in table.rows:
            feature = ogr.Feature(sheet.GetLayerDefn())
            for index, cell in enumerate([table.subject[1], *row] if table.subject else row):
                value = _value(columns[index], cell)
                if value is not None:
                    feature.SetField(index, value)
            sheet.CreateFeature(feature)


def _head(column: Column) -> str:
    title = " ".join(filter(None, (column.title, column.symbol.replace("_", ""))))
    return title + (f", {column.period}" if column.period else "") + (f" [{column.unit}]" if column.unit else "")


def _value(column: Column, cell: Cell) -> Cell:
    """A cell as the workbook stores it. Numbers keep the two decimals of the output layers."""
    if isinstance(cell, str):
        return None if column.is_numeric else printable(cell)
    return reported(cell)
