"""A table of sources to the rows of source layers."""

from __future__ import annotations

import re
from itertools import count
from typing import Any

from qgis.core import QgsGeometry, QgsPointXY

from ...acoustics.common import text_tables as tables
from ...acoustics.common.feedback import Feedback
from ...acoustics.common.messages import InputError, tr
from ...acoustics.common.parsing import plain
from ...exchange.source_headings import PLACE, Headings
from ..findings import Finding, Findings, Severity
from ..geometries import GEOMETRY_OF_TYPE
from ..schema import LONGEST_NAME, Field, Geometry, Kind
from ..schemas.sources import AREA_SOURCES, LINE_SOURCES, POINT_SOURCES
from ..sinks import Row

SCHEMAS = {schema.geometry: schema for schema in (POINT_SOURCES, LINE_SOURCES, AREA_SOURCES)}
FIELD_NAMES = tuple(dict.fromkeys(field.name for schema in SCHEMAS.values() for field in schema.fields))
_POWER = re.compile(r"lw|lw_unit|lwa?\d+")


class SourceList:
    def __init__(self, table: tables.TextTable, headings: Headings, findings: Findings) -> None:
        self._table, self._findings = table, findings
        self._columns: dict[str, str] = {}  # the heading of each field
        self._units: dict[str, str] = {}
        self._others: dict[str, str] = {}  # the heading of each further field, which is kept as text
        for heading in table.headings:
            field, self._units[heading] = headings.meaning(heading)
            if field in self._columns:
                message = tr("The columns “{one}” and “{other}” both stand for {field}. Rename or delete one.")
                findings.error(message.format(one=self._columns[field], other=heading, field=field), table.name)
            elif field:
                self._columns[field] = heading
            else:
                self._others[self._free_name(heading)] = heading
        self._check_columns(headings)

    def _free_name(self, heading: str) -> str:
        stem = re.sub("[^a-z0-9]", "", plain(heading[:100]))
        stem = stem if stem[:1].isalpha() else f"c{stem}"
        endings = (f"_{number}" if number else "" for number in count())
        names = (stem[: LONGEST_NAME - len(ending)] + ending for ending in endings)
        return next(name for name in names if name not in (*FIELD_NAMES, *self._others, "fid", "geom"))

    def _check_columns(self, headings: Headings) -> None:
        name, found = self._table.name, self._columns
        missing = [field for field in headings.chosen.values() if field not in found]
        missing += [] if "wkt" in found else [axis for axis in "xy" if axis not in found]
        missing += [] if any(map(_POWER.fullmatch, found)) else ["lw"]
        if missing:
            message = tr(
                "No column stands for: {fields}. The headings are: {headings}. Rename the columns, or assign them "
                "under “Other column names”."
            )
            fields = ", ".join(dict.fromkeys(missing))
            self._findings.error(message.format(fields=fields, headings=", ".join(self._table.headings)), name)
            return
        pairs = ", ".join(f"{heading} → {field}" for field, heading in found.items())
        self._findings.note(tr("The columns are read as: {columns}.").format(columns=pairs), name)
        if self._others:
            message = tr("These columns are kept as text, and do not count in the calculation: {columns}.")
            self._findings.warn(message.format(columns=", ".join(self._others.values())), name)

    def fields(self, kind: Geometry) -> list[Field]:
        return [*SCHEMAS[kind].fields, *(Field(name, kind=Kind.TEXT) for name in self._others)]

    def rows(self, feedback: Feedback) -> dict[Geometry, list[Row]]:
        """By kind of geometry. Faults go to the findings."""
        rows: dict[Geometry, list[Row]] = {kind: [] for kind in SCHEMAS}
        for number, line in enumerate(self._table):
            feedback.report(number / len(self._table.rows))
            if not number and self._holds_units(line):
                self._units.update({h: line.cells[h.lower()] for h in self._table.headings if line.cells[h.lower()]})
            elif tables.is_total(self._text(line, "name")):
                message = tr("The row looks like a total and is left out. Rename it if it is a source.")
                self._report(line, "name", message, Severity.WARNING)
            elif geometry := self._geometry(line):
                kind = GEOMETRY_OF_TYPE[geometry.type()]
                rows[kind].append(Row(self._values(line, kind), geometry))
        return rows

    def _holds_units(self, line: tables.Row) -> bool:
        """A second heading row, such as: m, m, dB(A)."""
        has_number = any(re.match("[-+]?[0-9]", self._text(line, name)) for name in self._columns)
        return not (has_number or self._text(line, "wkt") or self._text(line, "name").strip("[-–]"))

    def _text(self, line: tables.Row, field: str) -> str:
        return line.cells[self._columns[field].lower()] if field in self._columns else ""

    def _report(self, line: tables.Row, field: str, text: str, severity: Severity = Severity.ERROR) -> None:
        place = tr("line {line}").format(line=line.line), self._columns.get(field, ""), self._text(line, field)
        self._findings.add(Finding(severity, text, self._table.name, *place))

    def _geometry(self, line: tables.Row) -> QgsGeometry | None:
        x, y, wkt = (self._text(line, field) for field in PLACE)
        if wkt:
            geometry = QgsGeometry.fromWkt(wkt)
            if not geometry.isEmpty() and geometry.type() in GEOMETRY_OF_TYPE and geometry.boundingBox().isFinite():
                return geometry
            self._report(line, "wkt", tr("This is no point, line or polygon in WKT. Correct it."))
        elif x and y:
            try:
                return QgsGeometry.fromPointXY(
                    QgsPointXY(*(self._table.number(line, self._columns[axis].lower()) for axis in "xy"))
                )
            except InputError as error:
                self._findings.error(str(error))
        elif x or y:
            self._report(line, "y" if x else "x", tr("One of the two coordinates is missing. Enter it."))
        else:
            message = tr("The row has no coordinates and is left out. Enter them if it is a source.")
            self._report(line, "name", message, Severity.WARNING)
        return None

    def _values(self, line: tables.Row, kind: Geometry) -> dict[str, Any]:
        values: dict[str, Any] = {name: line.cells[heading.lower()] or None for name, heading in self._others.items()}
        fields = {field.name: field for field in SCHEMAS[kind].fields}
        filled = [name for name in self._columns if name not in PLACE and self._text(line, name)]
        for name in filled:
            try:
                if name not in fields:
                    raise InputError(tr("This field does not apply to this kind of geometry. Empty it."))
                values[name] = self._value(fields[name], self._text(line, name))
            except InputError as error:
                self._report(line, name, str(error))
        if not any(map(_POWER.fullmatch, filled)):
            self._report(line, "lw", tr("The source has no sound power. Enter it, or delete the row."))
        return values

    def _value(self, field: Field, text: str) -> Any:
        if field.kind is Kind.TEXT:
            value = field.read(text)
            return value if field.choices and not field.parse else text
        unit = self._units[self._columns[field.name]].strip("[] ")
        if field.unit and unit not in ("", "-", "–"):
            field.number(f"1 {unit}")
        return field.read(tables.number_readings(text).get(self._table.decimal_sign, text))
