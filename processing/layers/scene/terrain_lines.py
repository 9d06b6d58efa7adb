"""The records of contours and break lines as lines in space."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from shapely.geometry import LineString, MultiLineString, MultiPoint
from shapely.prepared import prep

from ...acoustics.common.arrays import Floats
from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import tr
from ...acoustics.geometry.shapes import parts
from ...acoustics.terrain.draping import with_z
from ..reading.heights import has_usable_z
from ..records import Record, RecordTable

_DOUBTFUL_DROP, _IMPOSSIBLE_DROP = 5.0, 50.0  # m


def terrain_lines(table: RecordTable) -> list[Floats]:
    """Each as (n, 3). A spot height is a line without length."""
    lines = [(record, line) for record in table for line in _lines(record)]
    return _without_flat(lines) if lines else []


def _without_flat(lines: Sequence[tuple[Record, Floats]]) -> list[Floats]:
    """Without what lies at 0 far under all else, as the 2D lines of a drawing do. Other strays are named."""
    z = np.concatenate([line[:, 2] for _, line in lines])
    levels = np.unique(z[z != 0])
    usual_step = float(np.median(np.diff(levels))) if len(levels) > 1 else 0.0
    _warn_of_strays(lines, levels, usual_step)
    raised = [line for _, line in lines if line[:, 2].any()]
    drop = float(levels[0]) if len(levels) and not z.all() else 0.0
    if drop <= max(_DOUBTFUL_DROP, 3 * usual_step) or len(raised) < 2:
        return [line for _, line in lines]
    hull = MultiPoint(np.concatenate(raised)[:, :2]).convex_hull
    contours = prep(MultiLineString([line[:, :2] for line in raised]))
    kept, left_out = [], {}
    for record, line in lines:
        is_zero = line[:, 2] == 0
        is_among = is_zero.any() and hull.contains(MultiPoint(line[is_zero, :2]).centroid)
        is_impossible = is_zero.any() and drop > _IMPOSSIBLE_DROP and (is_among or len(raised) > 2)
        if is_impossible or (is_zero.all() and contours.crosses(LineString(line[:, :2]))):
            left_out[record] = True
            line = np.repeat(line[~is_zero], 2 if np.count_nonzero(~is_zero) == 1 else 1, axis=0)
        elif is_among:
            message = tr(
                "It reaches down to 0 m, at least {depth} m under all others. Delete it if it has no elevation."
            )
            record.warn(message.format(depth=format_number(drop)))
        kept += [line] if len(line) else []
    if left_out:
        message = tr(
            "What lies at elevation 0, while all else lies at {lowest} m or higher, is taken to have no elevation and "
            "is left out. Features: {count}, the first being {feature}."
        )
        first = next(iter(left_out))
        first.table.warn(message.format(lowest=format_number(drop), count=len(left_out), feature=first.label))
    return kept


def _warn_of_strays(lines: Sequence[tuple[Record, Floats]], levels: Floats, usual_step: float) -> None:
    """Of the few features beyond a wide gap in the elevations, as after a slipped digit."""
    steps = np.diff(levels)
    if len(levels) < 2 or steps.max() <= max(_IMPOSSIBLE_DROP, 10 * usual_step if len(levels) > 3 else 0):
        return
    limit = levels[steps.argmax()]
    above = [record for record, line in lines if (line[:, 2] > limit).any()]
    below = [record for record, line in lines if ((line[:, 2] <= limit) & (line[:, 2] != 0)).any()]
    strays = min(above, below, key=len)
    for record in strays if len(strays) <= len(lines) / 5 else ():
        message = tr("Its elevation is {gap} m or more from those of the others. Check it.")
        record.warn(message.format(gap=format_number(float(steps.max()))), "elevation")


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
