"""The records of contours and break lines as lines in space."""

from __future__ import annotations

import numpy as np

from ...acoustics.common.arrays import Floats
from ...acoustics.common.messages import tr
from ...acoustics.geometry.shapes import parts
from ...acoustics.terrain.draping import with_z
from ..reading.heights import has_usable_z
from ..records import Record, RecordTable


def terrain_lines(table: RecordTable) -> list[Floats]:
    """Each as (n, 3). A spot height is a line without length."""
    return [line for record in table for line in _lines(record)]


def _lines(record: Record) -> list[Floats]:
    shape = record.geometry
    if record["elevation"] is not None:
        shape = with_z(shape, lambda _: record["elevation"])
    elif has_usable_z(shape):
        record.table.note(tr("Where the elevation is empty, the geometry's Z is used."))
    else:
        record.error(tr("The line has neither an elevation nor Z values. Fill in its elevation."), "elevation")
        return []
    return [np.repeat(part.coords, 1 if part.length else 2, axis=0) for part in parts(shape)]
