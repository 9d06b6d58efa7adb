"""What a site plan writes beside its sources: names, or numbers with a key where names would crowd it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping

from ...acoustics.common.messages import tr
from ...layers import compat
from ...layers.records import Record, RecordTable
from .sheet import SheetTable

_MOST_NAMES, _MOST_NUMBERS = 8, 60
_LEAST_PARTS = 4  # names "Hall: …" that make a hall


def source_labels(tables: Mapping[str, RecordTable]) -> tuple[dict[Record, str], list[SheetTable]]:
    """The label of each source that gets one, and the key if there is any."""
    names = _names(tables)
    numbers = {name: str(number) for number, name in enumerate(dict.fromkeys(names.values()), 1)}
    if not _MOST_NAMES < len(numbers) <= _MOST_NUMBERS:
        return names, []
    rows = [[number, name] for name, number in numbers.items()]
    key = SheetTable(tr("Sources"), [tr("No."), tr("Name")], rows, text_columns=2)
    return {record: numbers[name] for record, name in names.items()}, [key]


def _names(tables: Mapping[str, RecordTable]) -> dict[Record, str]:
    """The many parts of a hall share one label, on its roof, and equal names in one place are written once."""
    own = {record: record.values.get("name") or "" for table in tables.values() for record in table}
    prefixes = Counter(name.partition(": ")[0] for name in own.values() if ": " in name)
    labels: dict[tuple[str, bytes], Record] = {}
    for table in tables.values():
        column = table.fields.lookupField("hall")
        for record in table:
            hall = compat.python_value(record.feature.attribute(column)) if column >= 0 else None
            prefix, colon, _ = own[record].partition(": ")
            if not hall and colon and prefixes[prefix] >= _LEAST_PARTS:
                hall = prefix
            if hall or own[record]:
                labels[(str(hall), b"") if hall else (own[record], record.geometry.wkb)] = record  # areas come last
    return {record: name for (name, _), record in labels.items()}
