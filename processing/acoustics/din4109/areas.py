"""The areas in which a zoning plan demands sound insulation."""

from __future__ import annotations

from dataclasses import dataclass

from shapely.geometry.base import BaseGeometry

from .outdoor_level import level_range

DAY_ROOMS, BEDROOMS, VENTILATION, OUTDOOR_LIVING = "day_rooms", "bedrooms", "ventilation", "outdoor_living"
ROOM_KINDS = (DAY_ROOMS, BEDROOMS)


@dataclass(frozen=True, eq=False)
class InsulationArea:
    """For rooms, `level` is the L_a that applies in it; for the other kinds, the traffic level that is exceeded."""

    kind: str
    level: float
    geometry: BaseGeometry

    @property
    def level_range(self) -> str | None:
        return level_range(self.level) if self.kind in ROOM_KINDS else None
