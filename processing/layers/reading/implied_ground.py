"""What features with an elevation or a Z say about the ground, and how to place them otherwise."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...acoustics.common.arrays import Floats
from ...acoustics.common.messages import InputError
from ...acoustics.common.parsing import parse_number
from ...acoustics.geometry.shapes import force_2d, vertices
from ...acoustics.terrain.draping import with_z
from ...acoustics.terrain.surface import Terrain
from ..records import Record
from ..schemas.common import HIGHEST_ELEVATION, LOWEST_ELEVATION

_LOWEST_STOREY = 1.0  # m between two corners above each other that make a shape a solid


@dataclass(eq=False)
class Stated:
    """A feature that states an elevation, with the terrain under it."""

    record: Record
    bottom: float  # its lowest and highest elevation
    top: float
    floor: float | None = None  # the ground's elevation, by the field ground_z or the base of a solid
    x: float = 0.0
    y: float = 0.0
    lowest: float = 0.0  # of the terrain under it
    highest: float = 0.0
    is_covered: bool = True

    @property
    def by_z(self) -> bool:
        return self.record.values.get("elevation") is None

    @property
    def height(self) -> float | None:
        return self.record.values.get("height")

    @property
    def is_footprint(self) -> bool:
        """Of an obstacle, whose top is flat."""
        return bool(self.record.table.schema.skip_collapsed and self.record.geometry.area)

    def above_terrain(self, elevation: float) -> float:
        """By how much an elevation lies outside those of the terrain under the feature; negative below."""
        return elevation - min(max(elevation, self.lowest), self.highest)

    def lower(self, by: float) -> None:
        if self.by_z and not (self.is_footprint and "elevation" in self.record.values):
            self.record.geometry = with_z(self.record.geometry, lambda points: points[:, 2] - by)
        else:
            self.record.values["elevation"] = self.top - by

    def count_from(self, floor: float, terrain: Terrain) -> None:
        """Place it on the terrain, as high as it stands above the elevation `floor`."""
        record = self.record
        if "height" in record.values and (self.is_footprint or self.top == self.bottom):
            record.values.update(height=self.top - floor, elevation=None)
            record.filled.discard("elevation")
        else:
            record.geometry = with_z(
                record.geometry, lambda points: points[:, 2] - floor + terrain.elevation(points[:, 0], points[:, 1])
            )

    def drop_z(self) -> None:
        self.record.geometry = force_2d(self.record.geometry)


def stated_elevations(records: Sequence[Record], terrain: Terrain) -> list[Stated]:
    """Those of the records that have an elevation, or a Z and no height."""
    found = [each for each in map(_stated, records) if each is not None]
    if found:
        west, south, east, north = np.array([each.record.geometry.bounds for each in found]).T
        x = np.array([(west + east) / 2, west, west, east, east])
        y = np.array([(south + north) / 2, south, north, south, north])
        ground, covered = terrain.elevation(x, y), terrain.covers(x[0], y[0])
        for each, *values in zip(found, *(a.tolist() for a in (x[0], y[0], ground.min(0), ground.max(0), covered))):
            each.x, each.y, each.lowest, each.highest, each.is_covered = values
    return found


def _stated(record: Record) -> Stated | None:
    if "elevation" not in record.values or record.geometry is None or record.faults & {"height", "elevation"}:
        return None
    if (elevation := record["elevation"]) is not None:
        # On points, ground_z is what an earlier run found.
        floor = _number(record, "ground_z") if record.geometry.geom_type.endswith("Polygon") else None
        return Stated(record, elevation, elevation, floor)
    if record.values.get("height") is not None or not record.geometry.has_z:
        return None
    points, floor = vertices(record.geometry), None
    if record.table.schema.skip_collapsed and record.geometry.area:
        # From the feature as it is: the repair of a solid keeps only one of its faces.
        points = np.array([(each.x(), each.y(), each.z()) for each in record.feature.geometry().vertices()])
        floor = float(points[:, 2].min()) if _is_solid(points) else None
    bottom, top = float(points[:, 2].min()), float(points[:, 2].max())
    return Stated(record, bottom, top, floor) if LOWEST_ELEVATION <= bottom <= top <= HIGHEST_ELEVATION else None


def _is_solid(points: Floats) -> bool:
    steps = np.abs(np.diff(points[np.lexsort(points.T[::-1])], axis=0))
    return bool(((steps[:, :2].max(axis=1) == 0) & (steps[:, 2] > _LOWEST_STOREY)).any())


def _number(record: Record, name: str) -> float | None:
    try:
        return None if (value := record.foreign(name)) is None else parse_number(value, "m", HIGHEST_ELEVATION)
    except InputError:
        return None


def roof_range(record: Record) -> tuple[float, float] | None:
    """The heights of an imported building's eaves and ridge, between which the import has put its height."""
    eaves, ridge = _number(record, "h_eaves"), _number(record, "h_ridge")
    return None if ridge is None else (eaves or 0.0, ridge)
