"""Records of berms as a terrain, and the walls on top of them."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import tr
from ...acoustics.geometry.polylines import spaced
from ...acoustics.geometry.shapes import ShapeIndex, parts, vertices
from ...acoustics.terrain.berms import Berm, BermedTerrain, crest_over_ground
from ...acoustics.terrain.draping import with_z
from ..reading.heights import Basis, Heights
from ..records import Record, RecordTable

_LOWEST, _HIGHEST = 0.05, 60.0  # m above the ground
_COVERED = 0.3  # m of earth, from which it matters that something stands on a berm


def read_berms(table: RecordTable, heights: Heights) -> dict[Berm, Record]:
    """Return each line as a berm on the natural ground, with its record."""
    berms: dict[Berm, Record] = {}
    for record in table.all_records:
        basis = heights.required_basis(record)
        if basis is None or record.faults:
            continue
        axes = parts(record.geometry)
        if basis is Basis.HEIGHT:
            axes = [crest_over_ground(line, record["height"], heights.terrain) for line in axes]
        elif basis is Basis.ELEVATION:
            axes = parts(with_z(record.geometry, lambda _, z=record["elevation"]: z))  # type: ignore[misc]
        points = np.concatenate([vertices(axis) for axis in axes])
        height = float((points[:, 2] - heights.ground(points)).max())
        if not heights.covers(points):
            record.warn(
                tr("It lies outside the terrain and takes the nearest elevation. Extend the terrain if it matters.")
            )
        if height < _LOWEST:
            message = tr("It does not rise above the ground and is left out. Give it a height if it is to screen.")
            record.warn(message, basis.value)
        elif height > _HIGHEST:
            message = tr("Its crest lies {height} m above the ground. Give a height, or the terrain for its elevation.")
            record.error(message.format(height=format_number(height)), basis.value)
        else:
            berms |= {Berm(axis, record["crest"], record["slope"], record.name): record for axis in axes}
        if not record["wall_h"] and any(name.startswith("facing") for name in record.filled):
            record.note(tr("Without a wall on top, the facing has no effect."))
    return berms


def heap_up(berms: dict[Berm, Record], heights: Heights, others: Sequence[Record]) -> None:
    """Put the berms on the terrain of `heights`, and name the `others` whose heights then count from a berm."""
    natural = heights.terrain
    heights.terrain = terrain = BermedTerrain(natural, tuple(berms))
    index = ShapeIndex([each.geometry for each in others])
    for surface, record in zip(terrain.surfaces, berms.values()):
        if not surface.meets_ground:
            record.warn(tr("The ground falls more steeply than its slope, which never meets it. Check slope."), "slope")
        for other in (others[number] for number in index.near(surface.outline)):
            shared = other.geometry.intersection(surface.outline)
            if shared.is_empty:
                continue
            points = np.concatenate(
                [vertices(shared)[:, :2], spaced(shared.boundary if shared.area else shared, 0.5, 999)]
            )
            depth = float((terrain.elevation(*points.T) - natural.elevation(*points.T)).max())
            if depth > _COVERED:
                message = tr(
                    "The berm “{name}” raises the ground under it by up to {depth} m. If it is not meant to stand on "
                    "the berm, move the berm or make it steeper."
                )
                other.warn(message.format(name=record.name, depth=format_number(depth)))
