"""The one rule by which height, elevation and Z place a feature."""

from __future__ import annotations

from collections.abc import Iterable
from enum import Enum

from shapely.geometry.base import BaseGeometry

from ...acoustics.common.arrays import Floats
from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import tr
from ...acoustics.geometry.shapes import vertices
from ...acoustics.terrain.berms import natural_ground
from ...acoustics.terrain.draping import out_of_ground, over_ground, with_z
from ...acoustics.terrain.surface import LevelTerrain, Terrain
from ..records import Record, RecordTable
from ..schemas.common import HIGHEST_ELEVATION, LOWEST_ELEVATION
from .height_comparison import compare_heights

_TALL = 100.0  # m; few things stand higher above the ground
_USUAL = 30.0  # m; a height up to this is never taken for an elevation
_NEAR_GROUND = 1.0  # m; an elevation this close to the terrain may be that of the ground
_OFF_STATED_GROUND = 2.0  # m by which a coarse terrain may lie above the ground that a building states
_TERRAIN_ERROR = 0.5  # m by which a surveyed point may lie under a terrain model


class Basis(Enum):
    """What places a feature vertically: its height, its elevation or its geometry's Z."""

    HEIGHT = "height"
    ELEVATION = "elevation"
    Z = ""


class Heights:
    """Places records by their height, elevation or Z, and reports what is wrong or doubtful."""

    def __init__(self, terrain: Terrain) -> None:
        self.terrain = terrain
        self.has_terrain = not isinstance(natural_ground(terrain), LevelTerrain)

    def compare(self, tables: Iterable[RecordTable], has_default_height: bool = False) -> None:
        """Correct or name what is wrong with whole layers. Given together, they share a message for one cause."""
        compare_heights(tables, natural_ground(self.terrain), has_default_height)

    def basis(self, record: Record) -> Basis | None:
        """What places the record; None if it has no height, no elevation and no Z."""
        self.compare([record.table])
        height, elevation = record.values.get("height"), record.values.get("elevation")
        if height is not None and elevation is not None:
            if self.has_terrain:
                record.table.note(tr("Where height and elevation are both filled, the elevation counts."))
            else:
                record.table.note(
                    tr("Where height and elevation are both filled, the height counts: there is no terrain.")
                )
            return Basis.ELEVATION if self.has_terrain else Basis.HEIGHT
        if height is not None or elevation is not None:
            return Basis.ELEVATION if height is None else Basis.HEIGHT
        if not record.geometry.has_z or not has_usable_z(record.geometry):
            return None
        record.table.note(tr("Where height and elevation are empty, the geometry's Z is the elevation."))
        return Basis.Z

    def required_basis(self, record: Record) -> Basis | None:
        """Like `basis`, but having none is an error. None too where the fields have an error already."""
        if record.faults & {"height", "elevation"}:
            return None
        basis = self.basis(record)
        if basis is None:
            record.error(tr("There is no height. Fill in the height above the ground, or an elevation."), "height")
        return basis

    def ground(self, points: Floats) -> Floats:
        return self.terrain.elevation(points[:, 0], points[:, 1])

    def covers(self, points: Floats) -> bool:
        return bool(self.terrain.covers(points[:, 0], points[:, 1]).all())

    def require_terrain(self, record: Record, points: Floats) -> bool:
        """Whether the terrain covers the points of a source or receiver. If not, the record gets an error."""
        covered = self.covers(points)
        if not covered:
            record.error(tr("It lies outside the terrain or in a large hole of it. Use a terrain that covers it."))
        return covered

    def doubt(self, record: Record, basis: Basis, above_ground: float, ground: float) -> None:
        """Warn where a height looks like an elevation, or an elevation like the ground's, or it lacks its terrain."""
        height = record.values.get("height") or 0.0
        misfit = _NEAR_GROUND if record.values.get("ground_z") is None else _OFF_STATED_GROUND
        if basis is Basis.ELEVATION and above_ground < _NEAR_GROUND and height - above_ground > misfit:
            message = tr(
                "This looks like the ground's elevation, but it counts in the place of the height of {height} m. "
                "If the height is meant, empty or rename this field."
            )
            record.warn(message.format(height=format_number(height, 2, trim=True)), basis.value)
        if above_ground <= _USUAL or record in record.table.explained:
            return
        near_ground_level = ground - 10 <= above_ground <= ground + 2 * _USUAL
        figures = {"height": format_number(above_ground, trim=True), "ground": format_number(ground, trim=True)}
        if basis is Basis.HEIGHT and (above_ground > _TALL or (ground > _USUAL and near_ground_level)):
            message = tr(
                "This height looks like an elevation: it is counted from the ground, which lies at {ground} m. "
                "If it is one, move it to the field elevation."
            )
        elif above_ground > _TALL and not self.has_terrain:
            message = tr(
                "Without a terrain the ground is at 0 m, so it stands {height} m high. Give a terrain or a height."
            )
        elif above_ground > 2 * _TALL:
            message = tr("It stands {height} m above the terrain. Check the elevation.")
        else:
            return
        record.warn(message.format(**figures), basis.value)

    def in_the_air(self, record: Record, basis: Basis) -> BaseGeometry | None:
        """A source or receiver with its absolute Z, from an elevation or its own Z. None if it is underground."""
        shape = record.geometry if basis is Basis.Z else with_z(record.geometry, lambda _: record["elevation"])
        points = over_ground(shape, self.terrain)
        ground = self.ground(points)
        clearance = points[:, 2] - ground
        lowest = int(clearance.argmin())
        if clearance[lowest] < -_TERRAIN_ERROR:
            message = tr(
                "The elevation {elevation} m is below the ground at {ground} m. "
                "Correct it, or give the height above the ground in the field height."
            )
            figures = {"elevation": format_number(points[lowest, 2]), "ground": format_number(ground[lowest])}
            record.error(message.format(**figures), basis.value)
            return None
        corners = vertices(shape)
        if clearance[lowest] < -0.01 or (basis is Basis.Z and (corners[:, 2] - self.ground(corners)).max() < 0.01):
            message = tr("Its elevation puts it on the ground. If it stands higher, fill in the field height.")
            record.warn(message, basis.value)
        self.doubt(record, basis, float(clearance[lowest]), float(ground[lowest]))
        return out_of_ground(shape, self.terrain) if clearance[lowest] < 0 else shape


def has_usable_z(shape: BaseGeometry) -> bool:
    """Whether the shape has a real Z. Files mark an absent Z with NaN, -9999 and the like."""
    z = vertices(shape)[:, 2:]
    return bool(z.size and (z >= LOWEST_ELEVATION).all() and (z <= HIGHEST_ELEVATION).all())
