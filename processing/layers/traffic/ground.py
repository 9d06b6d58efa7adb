"""How roads and tracks lie to the terrain."""

from __future__ import annotations

import numpy as np

from ...acoustics.common.arrays import Bools, Floats
from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import tr
from ..reading.heights import Heights
from ..records import Record

_NEEDS_TERRAIN = 200.0  # m round the receivers or the map
_HIGHEST_EMBANKMENT = 15.0  # m


def on_known_ground(record: Record, points: Floats, heights: Heights, wanted: Floats) -> Bools:
    """Which points the terrain covers. Roads and tracks run on where a terrain ends.

    That is an error only near the bounding box of `wanted`, the (n, 2) points round which levels are wanted.
    """
    known = heights.terrain.covers(points[:, 0], points[:, 1])
    # A bridge may span water, where terrain models have holes.
    missing = points[[0, -1]][~known[[0, -1]]] if record["bridge"] else points[~known]
    if len(missing) and len(wanted):
        gaps = np.maximum(wanted.min(axis=0) - missing[:, :2], missing[:, :2] - wanted.max(axis=0)).clip(0)
        if np.hypot(*gaps.T).min() < _NEEDS_TERRAIN:
            heights.require_terrain(record, missing)
        else:
            message = tr(
                "Far from the receivers it runs outside the terrain. There the ground takes the nearest elevation "
                "and has no gradient. Extend the terrain if it matters."
            )
            record.warn(message)
    return known


def warn_of_floating(record: Record, points: Floats, heights: Heights) -> None:
    """Warn if all the (n, 3) points of what is no bridge lie high above the terrain."""
    clearance = float((points[:, 2] - heights.ground(points)).min())
    is_named = record["bridge"] or record in record.table.explained
    if heights.has_terrain and clearance > _HIGHEST_EMBANKMENT and not is_named:
        message = tr(
            "All of it lies at least {height} m above the terrain. Check that both have the same height datum, or "
            "mark it as a bridge."
        )
        record.warn(message.format(height=format_number(clearance, 0)), "elevation")
