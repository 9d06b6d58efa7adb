"""A warning for fields that look like ours under another name, since most of ours are optional."""

from __future__ import annotations

from ..acoustics.messages import tr
from ..exchange.source_headings import Headings
from . import compat
from .records import Table

# These move no level, or their absence is an error anyway.
_HARMLESS = {"name", "group", "elevation"}


def warn_of_unread_fields(table: Table) -> None:
    """Such as `K_T`, `lwmax`, `Betriebszeit` or a receiver's `Höhe`."""
    known = [field.name for field in table.schema.fields]
    absent, headings = set(known) - set(table.columns) - _HARMLESS, Headings(known)
    for column, name in enumerate(table.fields.names()):
        meant = headings.meaning(name)[0] or headings.meaning(f"{name}s")[0]
        values = (compat.python_value(record.feature.attribute(column)) for record in table.all_records)
        if meant in absent and column not in table.columns.values() and any(each is not None for each in values):
            message = tr("The field “{field}” is not used. If it stands for “{known}”, rename it.")
            table.warn(message.format(field=name, known=meant))
