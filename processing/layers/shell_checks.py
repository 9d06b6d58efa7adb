"""Whether the sources from `buildingshell`, which knows no terrain, fit their halls as the run has them."""

from __future__ import annotations

import numpy as np

from ..acoustics.formatting import format_number
from ..acoustics.geometry.draping import draped
from ..acoustics.geometry.locator import ON_FACADE
from ..acoustics.geometry.shapes import parts, vertices
from ..acoustics.geometry.volumes import Volumes
from ..acoustics.messages import tr
from ..acoustics.scene import Building, Source
from .records import Record
from .schema import as_text

_REACH = 0.5  # m by which a hall and its building may be drawn apart
_MISSING_WALL = 1.0  # m; on a slope, surveys differ by so much in where they count a height from


def check_shell_source(record: Record, source: Source, volumes: Volumes) -> None:
    """Other sources pass."""
    hall, part = _text(record, "hall"), _text(record, "part")
    if not hall or part not in ("wall", "roof", "element"):
        return
    shape = source.geometry
    middle = shape.representative_point() if shape.area else shape.centroid
    building = volumes.building_near(middle, _REACH)
    if building is None:
        message = tr(
            "The hall “{hall}” is not among the buildings, so its sources are heard through it and the levels are too "
            "high. Add it to the buildings."
        )
        record.table.warn(message.format(hall=hall))
    elif part == "roof":
        _check_roof(record, source, volumes)
    elif part == "wall" or _text(record, "faces_deg"):
        _check_below_roof(record, source, building, volumes)


def _check_roof(record: Record, source: Source, volumes: Volumes) -> None:
    if source.height is not None or record["height"] is None or record["elevation"] is None:
        return
    above_ground = record["elevation"] - float(volumes.terrain.elevation(*vertices(source.geometry.centroid).T[:2])[0])
    if above_ground > record["height"] + _MISSING_WALL:
        message = tr(
            "The roof lies {actual} m above the terrain, but only {height} m of the hall's walls radiate. Correct the "
            "hall's height or elevation, and make its sources again."
        )
        figures = {"actual": format_number(above_ground), "height": format_number(record["height"], trim=True)}
        record.error(message.format(**figures), "elevation")


def _check_below_roof(record: Record, source: Source, building: Building, volumes: Volumes) -> None:
    lines = parts(source.geometry, "LineString")
    shapes = [draped(line, 0.0, volumes.terrain) for line in lines if source.height is not None] or [source.geometry]
    points = np.concatenate([vertices(shape) for shape in shapes])
    ground = volumes.terrain.elevation(points[:, 0], points[:, 1])
    z = points[:, 2] if source.height is None else ground + source.height
    if z.max() >= building.roof - ON_FACADE:
        message = tr(
            "It belongs on a wall that is only {height} m high there. It reaches the roof and is heard behind the "
            "hall, where the levels are too high. Lower it, or correct the height of the building."
        )
        wall = max(building.roof - float(ground.max()), 0.0)
        record.warn(message.format(height=format_number(wall)), "elevation" if source.height is None else "height")


def _text(record: Record, name: str) -> str:
    value = record.foreign(name)
    return "" if value is None else as_text(value).strip()
