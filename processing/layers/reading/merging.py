"""Tables of differing fields as one, with no value lost."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from qgis.core import QgsFeature, QgsField, QgsFields
from qgis.PyQt.QtCore import Qt
from shapely.geometry import MultiPoint

from .. import compat
from ..records import Record, RecordTable
from ..schema import as_text

_TEXT = compat.make_field("text", str).type()


def whole_features(table: RecordTable) -> Iterator[Record]:
    """The records with each multipoint in one piece again, because its power is that of all its points."""
    for _, group in groupby(table, key=lambda record: id(record.feature)):
        first, *others = group
        yield replace(first, geometry=MultiPoint([each.geometry for each in (first, *others)])) if others else first


def merged_fields(tables: Sequence[RecordTable]) -> QgsFields:
    """Each name once, in any case. Differing number types become decimals, other differing types text."""
    namesakes: dict[str, list[QgsField]] = {}
    for table in tables:
        for field in table.fields:
            namesakes.setdefault(_key(field), []).append(field)
    fields = QgsFields()
    for first, *others in namesakes.values():
        if all(other.type() == first.type() for other in others):
            merged = QgsField(first.name(), first.type(), subType=first.subType())  # without a limit to its length
        else:
            merged = compat.make_field(first.name(), float if all(f.isNumeric() for f in (first, *others)) else str)
        fields.append(merged)
    return fields


def with_fields(record: Record, fields: QgsFields) -> Record:
    """The record with its attributes laid out for the merged fields."""
    values: dict[str, object] = {}
    for field, value in zip(record.table.fields, map(compat.python_value, record.feature.attributes())):
        if value is not None:
            values.setdefault(_key(field), value)
    feature = QgsFeature(fields)
    for column, field in enumerate(fields):
        value = values.get(_key(field))
        if value is not None and field.type() == _TEXT and not isinstance(value, str):
            value = value.toString(Qt.DateFormat.ISODate) if hasattr(value, "toString") else as_text(value)
        feature.setAttribute(column, value)
    return replace(record, feature=feature, filled=set())


def _key(field: QgsField) -> str:
    return str(field.name()).strip("\ufeff \t\xa0").casefold()
