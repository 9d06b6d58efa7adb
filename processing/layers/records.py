"""What the intake makes of a layer: plain records that can name themselves in a message."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

from qgis.core import QgsFeature, QgsFields
from shapely.geometry.base import BaseGeometry

from ..acoustics.common.formatting import format_number
from ..acoustics.common.messages import InputError, tr
from ..acoustics.geometry.shapes import vertices
from . import compat
from .findings import Finding, Findings, Severity
from .schema import Schema, as_text


@dataclass(eq=False)
class RecordTable:
    """A layer as read. Iterating gives the records that have no error; a layer that was not given has none."""

    schema: Schema
    findings: Findings
    name: str = ""
    given: bool = False
    fields: QgsFields = field(default_factory=QgsFields)
    columns: dict[str, int] = field(default_factory=dict)  # the schema's fields that the layer has
    all_records: list[Record] = field(default_factory=list)
    further_columns: set[int] = field(default_factory=set)  # read, although they are no field of the schema
    compared: set[Record] = field(default_factory=set)  # whose elevations were compared with the ground
    explained: set[Record] = field(default_factory=set)  # whose odd elevation a message on the layer has explained

    @property
    def records(self) -> list[Record]:
        return [record for record in self.all_records if not record.faults]

    def __iter__(self) -> Iterator[Record]:
        return iter(self.records)

    def __len__(self) -> int:
        return len(self.records)

    def column_name(self, name: str) -> str:
        """What the layer calls a field of the schema."""
        return str(self.fields.at(self.columns[name]).name()) if name in self.columns else name

    def error(self, text: str) -> None:
        self.findings.error(text, self.name)

    def warn(self, text: str) -> None:
        self.findings.warn(text, self.name)

    def note(self, text: str) -> None:
        self.findings.note(text, self.name)

    def note_defaults(self) -> None:
        """Say which defaults stand in for empty fields."""
        records = self.all_records
        used = [f for f in self.schema.fields if f.default is not None and any(f.name not in r.filled for r in records)]
        if used:
            defaults = "; ".join(f"{field.name} = {_default_text(field.default)}" for field in used)
            self.note(
                tr("Where they are empty, these fields take their defaults: {defaults}.").format(defaults=defaults)
            )

    def note_unread(self) -> None:
        """Say which of the layer's fields are not read."""
        read = {*self.columns.values(), *self.further_columns}
        unread = [name for column, name in enumerate(self.fields.names()) if column not in read and name != "fid"]
        if unread and self.all_records:
            self.note(tr("These fields are not used: {names}.").format(names=", ".join(unread)))


@dataclass(eq=False)
class Record:
    """A feature. `record["lw"]` is the parsed value; if that is empty, the field's default or None."""

    table: RecordTable
    feature: QgsFeature  # as it is in the layer
    values: dict[str, Any]
    geometry: BaseGeometry = None  # valid, in the working CRS; None in a table without geometry
    filled: set[str] = field(default_factory=set)  # the fields that are not empty
    faults: set[str] = field(default_factory=set)  # the fields with an error; "" stands for the feature itself
    siblings: int = 1  # a multipoint gives one record for each of its points

    def __getitem__(self, name: str) -> Any:
        return self.values[name]

    @property
    def name(self) -> str:
        """The name for tables and labels: the field `name`, or else the layer's name and the feature's id."""
        return str(self.values.get("name") or f"{self.table.name} {self.feature.id()}")

    @property
    def label(self) -> str:
        """The layer and the feature, as messages name them."""
        if self.values.get("name"):
            return tr("feature {id} (“{name}”)").format(id=self.feature.id(), name=self.values["name"])
        return tr("feature {id}").format(id=self.feature.id())

    def foreign(self, name: str) -> Any:
        """The value of a field that the schema does not have; None if it is empty or the layer lacks it."""
        column = self.table.fields.lookupField(name)
        return None if column < 0 else compat.python_value(self.feature.attribute(column))

    def error(self, text: str, field: str = "") -> None:
        """Report an error. `text` gives the cause and the remedy; layer, feature, field and value are put before it."""
        self.faults.add(field)
        self._report(Severity.ERROR, text, field)

    def warn(self, text: str, field: str = "") -> None:
        self._report(Severity.WARNING, text, field)

    def note(self, text: str, field: str = "") -> None:
        self._report(Severity.NOTE, text, field)

    @contextmanager
    def checking(self, field: str = "") -> Iterator[None]:
        """An InputError within the block becomes an error of this record, and the run goes on collecting."""
        try:
            yield
        except InputError as error:
            self.error(str(error), field)

    def _report(self, severity: Severity, text: str, field: str) -> None:
        table = self.table
        raw = compat.python_value(self.feature.attribute(table.columns[field])) if field in table.columns else None
        value = "" if raw is None else as_text(raw)
        place = (table.name, self.label, table.column_name(field), value)
        table.findings.add(Finding(severity, text, *place, self._location(), self.feature.id()))

    def _location(self) -> tuple[float, float] | None:
        if self.geometry is None or self.geometry.is_empty:
            return None
        inner = self.geometry.representative_point() if self.geometry.area else self.geometry
        x, y = vertices(inner)[0, :2]
        return float(x), float(y)


def _default_text(default: Any) -> str:
    return format_number(default, 6, trim=True) if isinstance(default, float) else as_text(default)
