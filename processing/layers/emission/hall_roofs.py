"""The roofs of halls and of the buildings beside them, at the elevations that they have in a calculation."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...acoustics.bands import BAND_COUNT
from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import tr
from ...acoustics.geometry.shapes import force_2d, parts, vertices
from ...acoustics.obstacles.shared_roofs import share_roofs
from ...acoustics.scene import Building
from ..reading.heights import Heights
from ..records import Record

_LOWEST_HALL = 1.0  # m

Roofs = dict[Record, list[Building]]  # a building for each polygon


def read_roofs(records: Sequence[Record], heights: Heights) -> Roofs:
    """A record with neither a height nor, on a terrain, an elevation has none."""
    heights.compare(dict.fromkeys(record.table for record in records))
    owners, drawn, by_height = [], [], []
    for record in records:
        elevation = record["elevation"] if heights.has_terrain else None
        for footprint in parts(force_2d(record.geometry)) if record["height"] or elevation is not None else ():
            base = float(heights.ground(vertices(footprint.centroid))[0])
            roof = base + record["height"] if elevation is None else elevation
            owners.append(record)
            drawn.append(Building(footprint, roof, np.zeros(BAND_COUNT), base))
            by_height.append(elevation is None)
    if heights.has_terrain:
        drawn = share_roofs(drawn, by_height, heights.terrain).buildings
    roofs: Roofs = {}
    for record, building in zip(owners, drawn):
        roofs.setdefault(record, []).append(building)
    return roofs


def settle_height(hall: Record, roofs: Roofs, heights: Heights) -> None:
    """Fit a hall's height to its roof.

    On a terrain the elevation of the roof wins, so the hall's height follows from it.
    """
    if hall not in roofs:
        hall.error(tr("The hall has no height. Fill it in; an elevation counts only with a terrain."), "height")
    elif heights.require_terrain(hall, vertices(hall.geometry)) and heights.has_terrain and "elevation" in hall.filled:
        own = roofs[hall]
        ground = float(np.average([each.base for each in own], weights=[each.footprint.area for each in own]))
        hall.values["height"] = hall["elevation"] - ground
        if hall["height"] < _LOWEST_HALL:
            message = tr("The ground lies at {ground} m, so no hall is left. Enter the elevation of its roof.")
            hall.error(message.format(ground=format_number(ground)), "elevation")
