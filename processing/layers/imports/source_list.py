"""A table of sources to the rows of source layers."""

from __future__ import annotations

import re
from itertools import count
from typing import Any

from qgis.core import QgsGeometry, QgsPointXY

from ...acoustics.common import text_tables as tables
from ...acoustics.common.feedback import Feedback
from ...acoustics.common.headings import PLACE, Headings, Meaning
from ...acoustics.common.messages import InputError, tr
from ...acoustics.common.parsing import format_hours, is_blank, parse_hours, parse_number, plain
from ..findings import Finding, Findings, Severity
from ..geometries import GEOMETRY_OF_TYPE
from ..reading.field_names import unread_message
from ..reading.period_powers import POWERS, SILENT, SPLIT, by_period
from ..schema import LONGEST_NAME, Field, Geometry, Kind
from ..schemas.sources import AREA_SOURCES, LINE_SOURCES, POINT_SOURCES
from ..sinks import Row

SCHEMAS = {schema.geometry: schema for schema in (POINT_SOURCES, LINE_SOURCES, AREA_SOURCES)}
FIELD_NAMES = tuple(dict.fromkeys(field.name for schema in SCHEMAS.values() for field in schema.fields))
_POWER = re.compile(r"(lw|lw_unit)( \w+)?|lwa?\d+")


class SourceList:
    """Turns the rows of a user's table into sources."""

    def __init__(self, table: tables.TextTable, headings: Headings, findings: Findings) -> None:
        self._table, self._findings = table, findings
        self._columns: dict[str, str] = {}  # the heading of each field, and of each power by period, as "lw night"
        self._meanings = {heading: headings.meaning(heading) for heading in table.headings}
        self._others: dict[str, str] = {}  # the heading of each further field, which is kept as text
        for heading, meaning in self._meanings.items():
            key = f"{meaning.field} {meaning.period}".strip()
            if not meaning.is_sure or (meaning.period and meaning.field not in POWERS):
                self._others[self._free_name(heading)] = heading
            elif key in self._columns:
                message = tr("The columns “{one}” and “{other}” both stand for {field}. Rename or delete one.")
                findings.error(message.format(one=self._columns[key], other=heading, field=meaning.field), table.name)
            else:
                self._columns[key] = heading
        self._check_columns(headings)

    @property
    def has_survey_order(self) -> bool:
        """Whether a bare Y stands before a bare X, as in survey lists, where Y is east."""
        return [plain(self._columns[key])[:1] + key for key in self._columns if key in ("x", "y")] == ["yy", "xx"]

    def _free_name(self, heading: str) -> str:
        stem = re.sub("[^a-z0-9]", "", plain(heading[:100]))
        stem = stem if stem[:1].isalpha() else f"c{stem}"
        endings = (f"_{number}" if number else "" for number in count())
        names = (stem[: LONGEST_NAME - len(ending)] + ending for ending in endings)
        return next(name for name in names if name not in (*FIELD_NAMES, *self._others, "fid", "geom"))

    def _check_columns(self, headings: Headings) -> None:
        name, found = self._table.name, self._columns
        for heading, meaning in self._meanings.items():
            self._check_heading(heading, meaning, headings)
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

    def _check_heading(self, heading: str, meaning: Meaning, headings: Headings) -> None:
        """Name a heading that is not read although it looks like a field's, or whose unit is another quantity's."""
        units = [field.unit for schema in SCHEMAS.values() for field in schema.fields if field.name == meaning.field]
        if heading in self._columns.values():
            is_faulty = any(units) and all(meaning.factor(unit) is None for unit in units)
        elif meaning.field in ("", "name", "group", *self._columns) and not meaning.period:
            return
        else:
            is_faulty = not meaning.period and re.split(r"[(\[]", heading)[0] in headings
            if not is_faulty:
                self._findings.warn(unread_message(heading, meaning), self._table.name)
        if is_faulty:
            message = tr(
                "The heading “{heading}” looks like the field {field}, but has a unit or a remark that is not "
                "understood. Convert the values and rename the column, or assign it under “Other column names”."
            )
            self._findings.error(message.format(heading=heading, field=meaning.field), self._table.name)

    def fields(self, kind: Geometry) -> list[Field]:
        return [*SCHEMAS[kind].fields, *(Field(name, kind=Kind.TEXT) for name in self._others)]

    def rows(self, feedback: Feedback) -> dict[Geometry, list[Row]]:
        """The sources' rows, by kind of geometry. Faults go to the findings."""
        rows: dict[Geometry, list[Row]] = {kind: [] for kind in SCHEMAS}
        for number, line in enumerate(self._table):
            feedback.report(number / len(self._table.rows))
            if tables.is_total(self._text(line, "name")):
                message = tr("The row looks like a total and is left out. Rename it if it is a source.")
                self._report(line, "name", message, Severity.WARNING)
            elif geometry := self._geometry(line):
                kind = GEOMETRY_OF_TYPE[geometry.type()]
                rows[kind] += [Row(each, geometry) for each in self._by_period(line, self._values(line, kind))]
        return rows

    def _text(self, line: tables.Row, field: str) -> str:
        text = line.cells[self._columns[field].lower()] if field in self._columns else ""
        return "" if is_blank(text) else text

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
            meaning = self._meanings[self._columns[name]]
            try:
                if meaning.field not in fields or meaning.factor(fields[meaning.field].unit or meaning.unit) is None:
                    message = tr(
                        "By its heading, the column is {field}, which does not apply to this kind of geometry. "
                        "Empty the cell, or correct the heading."
                    )
                    raise InputError(message.format(field=f"{meaning.field} {meaning.unit}".strip()))
                values[name] = self._value(fields[meaning.field], meaning, self._text(line, name))
            except InputError as error:
                self._report(line, name, str(error))
        if not any(map(_POWER.fullmatch, filled)):
            self._report(line, "lw", tr("The source has no sound power. Enter it, or delete the row."))
        return values

    def _value(self, field: Field, meaning: Meaning, text: str) -> Any:
        if field.kind is Kind.TEXT:
            value = field.read(text)
            return value if field.choices and not field.parse else text
        number, factor = tables.number_readings(text).get(self._table.decimal_sign, text), meaning.factor(field.unit)
        return field.read(number if factor in (1, None) else parse_number(number, meaning.unit) * (factor or 1))

    def _by_period(self, line: tables.Row, values: dict[str, Any]) -> list[dict[str, Any]]:
        """The values of a source for each of the row's powers by period."""
        keys = [key for key in values if " " in key]
        if not keys:
            return [values]
        field = keys[0].split()[0]
        powers = {key.split()[1]: values.pop(key) for key in keys}
        if len({key.split()[0] for key in keys} | (values.keys() & POWERS)) > 1:
            self._report(line, keys[0], tr("Both lw and lw_unit are filled. Keep one of them."))
        elif field in values and powers.setdefault("day", values[field]) != values[field]:
            self._report(line, field, tr("The power for the day is another. Keep one of them."))
        hours = parse_hours(values.get("hours") or "0-24")
        sources, silent = by_period(values.get("name") or "", powers, hours, values.get("minutes"))
        if silent:
            self._report(line, "name", tr(SILENT).format(period=", ".join(silent)), Severity.WARNING)
        if len(sources) > 1:
            self._findings.note(tr(SPLIT), self._table.name)
        return [{**values, **own, field: power, "hours": format_hours(own["hours"])} for power, own in sources]
