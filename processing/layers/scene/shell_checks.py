"""Whether the sources from `buildingshell` fit their halls and the terrain as the run has them."""

from __future__ import annotations

import math

import numpy as np
from shapely.geometry import Point

from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import tr, translatable
from ...acoustics.geometry.shapes import parts, vertices
from ...acoustics.obstacles.facades import ground_along
from ...acoustics.obstacles.locator import ON_FACADE
from ...acoustics.obstacles.volumes import Volumes
from ...acoustics.scene import Building, Source
from ...acoustics.terrain.draping import draped
from ..emission.rows import term_of
from ..records import Record
from ..schema import as_text

_REACH = 0.5  # m by which a hall and its building may be drawn apart
_INWARDS = 0.25  # m behind a wall, where its own building is nearer than a higher one round the corner
_WALL_RATIO = 10**0.05  # 0.5 dB of a wall's power
_WALL_SLACK = 0.3  # m; for low walls, and for two readings of one terrain
_REMEDY = translatable(
    "Give the hall the height or elevation of its building, and make its sources again with the terrain of this run: "
    "in “Industrial buildings”, or for a noise model in “Update sources from activities”."
)


def check_shell_source(record: Record, source: Source, volumes: Volumes) -> None:
    """Check a source that was made from a hall's shell against the buildings.

    Other sources pass. Those of a hall are known by their numeric terms, which a noise model keeps too.
    """
    if term_of(record, "l_inside") is None or term_of(record, "c_d") is None:
        return
    shape, bearing = source.geometry, term_of(record, "faces_deg")
    middle = shape.representative_point() if shape.area else shape.centroid
    if bearing is not None:
        east, north = math.sin(math.radians(bearing)), math.cos(math.radians(bearing))
        middle = Point(middle.x - _INWARDS * east, middle.y - _INWARDS * north)
    building = volumes.building_near(middle, _REACH)
    if building is None:
        message = tr(
            "The hall “{hall}” is not among the buildings, so its sources are heard through it and the levels are too "
            "high. Add it to the buildings."
        )
        record.table.warn(message.format(hall=as_text(record.foreign("hall") or record["group"] or record.name)))
    elif bearing is not None and _wall_fits(record, source, building, volumes):
        _check_below_roof(record, source, building, volumes)


def _wall_fits(record: Record, source: Source, building: Building, volumes: Volumes) -> bool:
    """A wall's power goes with its height. One that would be too quiet is an error."""
    made, lines = term_of(record, "wall_h"), parts(source.geometry, "LineString")
    if made is None or not lines:
        return True
    ground = float(np.concatenate([ground_along(line, volumes.terrain) for line in lines]).mean())
    actual = max(building.roof - ground, 0.0)
    figures = {"actual": format_number(actual), "made": format_number(made), "remedy": tr(_REMEDY)}
    is_placed = source.height is None and None not in (record["elevation"], record["height"])
    if is_placed and abs(record["elevation"] - record["height"] - ground) > _WALL_SLACK:
        message = tr("It was made for ground at {made} m, but that lies at {actual} m. {remedy}")
        figures |= {"actual": format_number(ground), "made": format_number(record["elevation"] - record["height"])}
        record.error(message.format(**figures), "elevation")
    elif actual > max(made * _WALL_RATIO, made + _WALL_SLACK):
        record.error(
            tr("The wall is {actual} m high here, but only {made} m of it radiate. {remedy}").format(**figures)
        )
    elif made > max(actual * _WALL_RATIO, actual + _WALL_SLACK):
        message = tr("The wall is only {actual} m high here, but {made} m radiate, which is too loud. {remedy}")
        record.warn(message.format(**figures))
    else:
        return True
    return False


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
