"""A warning for fields that look like ours under another name, since most of ours are optional."""

from __future__ import annotations

from ...acoustics.common.messages import tr
from ...acoustics.common.parsing import plain
from ...exchange.source_headings import Headings
from .. import compat
from ..records import RecordTable
from ..schema import LONGEST_NAME

# These move no level, or their absence is an error anyway.
_HARMLESS = {"name", "group", "elevation"}


def warn_of_unread_fields(table: RecordTable) -> None:
    """Such as `K_T`, `lwmax`, `Betriebszeit` or a receiver's `Höhe`."""
    known = [field.name for field in table.schema.fields]
    absent, headings = set(known) - set(table.columns) - _HARMLESS, Headings(known)
    for column, name in enumerate(table.fields.names()):
        meant = next(filter(None, (headings.meaning(name + end)[0] for end in ("", "s", " [min]"))), "")
        if not meant and len(name.encode()) == LONGEST_NAME and len(plain(name)) > 6:
            meant = headings.completed(name)
        values = (compat.python_value(record.feature.attribute(column)) for record in table.all_records)
        if meant in absent and column not in table.columns.values() and any(each is not None for each in values):
            message = tr("The field “{field}” is not used. If it stands for “{known}”, rename it.")
            table.warn(message.format(field=name, known=meant))
