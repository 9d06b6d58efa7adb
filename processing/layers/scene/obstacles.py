"""Records of buildings, walls and attenuation areas as the engine's types."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from shapely.geometry import box
from shapely.geometry.base import BaseGeometry
from shapely.prepared import prep

from ...acoustics.checksum import checksum
from ...acoustics.common.arrays import Floats
from ...acoustics.common.feedback import Feedback
from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import tr
from ...acoustics.geometry.shapes import ShapeIndex, centroids, force_2d, parts, vertices
from ...acoustics.obstacles.facade_lines import CLEAR, straighten_facades
from ...acoustics.obstacles.footprints import tidy_buildings
from ...acoustics.obstacles.shared_roofs import share_roofs
from ...acoustics.scene import FACING_ABSORPTION, AttenuationArea, Building, Wall
from ...acoustics.terrain.draping import draped, with_z
from ..kept_steps import Steps
from ..reading.heights import Basis, Heights
from ..records import Record, RecordTable
from ..schemas.site import ABSORPTION_FIELDS, ALPHA_OCTAVES
from .building_kinds import screening_records, with_lower_parts_cut_out
from .surface_model import warn_of_surface_model

_LOWEST = 0.01  # m; anything lower is no obstacle
_BY_A_SLIT = 1.5  # m; what is further from either of two buildings does not lie in a slit between them


class _Footprints:
    """Buildings, and what stands so near them that it can change how they are tidied."""

    def __init__(self, buildings: list[Building]) -> None:
        self.buildings = buildings
        self._index: ShapeIndex | None = None

    def beside(self, shapes: Sequence[BaseGeometry], reach: float, count: int) -> list[bytes]:
        """Return as WKB the shapes that lie within `reach` of at least `count` buildings."""
        if not self.buildings:
            return []
        index = self._index = self._index or ShapeIndex([each.footprint for each in self.buildings])

        def neighbours(shape: BaseGeometry) -> int:
            near = index.near(box(*np.add(shape.bounds, (-reach, -reach, reach, reach))))
            return sum(self.buildings[number].footprint.distance(shape) <= reach for number in near)

        return [shape.wkb for shape in shapes if neighbours(shape) >= count]


class ObstacleReader:
    """Reads buildings, walls and attenuation areas, and places them on the terrain."""

    def __init__(
        self,
        heights: Heights,
        needed: tuple[float, float, float, float],
        feedback: Feedback,
        steps: Steps | None = None,
    ) -> None:
        """The terrain has been read within the bounds `needed`. Beyond them its absence is no fault."""
        self._heights = heights
        self._needed = prep(box(*needed))
        self._feedback = feedback
        self._steps = steps or Steps()

    def buildings(
        self, table: RecordTable, default_height: float | None, walls: list[Wall], occupants: Sequence[Record] = ()
    ) -> tuple[list[Building], list[Record]]:
        """Buildings that do not overlap, and the record that each mainly comes from. Occupied slits stay open."""
        steps, findings, records = self._steps, table.findings, table.all_records
        self._heights.compare([table], default_height is not None)

        def given() -> object:
            content = [(each.feature, each.geometry, each.values, each in table.explained) for each in records]
            area = self._heights.has_terrain and self._needed.context.bounds
            return content, default_height, checksum(self._heights.terrain, exact=True), area

        def draw() -> tuple[_Footprints, list[int]]:
            buildings, own = self.drawn_buildings([table], default_height)
            places = {record: place for place, record in enumerate(records)}
            return _Footprints(buildings), [places[record] for record in own]

        drawn, places = steps.result("drawn buildings", given, findings, draw)
        owners, shapes = [records[place] for place in places], [force_2d(record.geometry) for record in occupants]
        tidied, origins = steps.result(
            "tidied buildings",
            lambda: (drawn, drawn.beside([shape for shape in shapes if not shape.area], _BY_A_SLIT, 2)),
            findings,
            lambda: self._tidied(table, drawn.buildings, owners, shapes),
        )
        buildings = steps.result(
            "straightened buildings",
            lambda: (tidied, tidied.beside([wall.top for wall in walls], 2 * CLEAR, 1)),
            findings,
            lambda: self._straightened(table, tidied.buildings, walls),
        )
        return buildings, [owners[origin] for origin in origins]

    def _tidied(
        self, table: RecordTable, drawn: list[Building], owners: list[Record], occupants: list[BaseGeometry]
    ) -> tuple[_Footprints, list[int]]:
        tidied = tidy_buildings(drawn, self._feedback, occupants)
        if tidied.slits:
            message = tr(
                "Slits of up to 0.5 m between buildings that were closed, since hardly any sound passes them: "
                "{count}, the first at {building}."
            )
            table.note(message.format(count=len(tidied.slits), building=owners[tidied.slits[0]].label))
        if tidied.merged or tidied.fitted or tidied.hidden:
            message = tr(
                "Building parts merged with a neighbour of the same height: {merged}; fitted to a neighbour that "
                "they overlapped or just missed: {fitted}; wholly within a higher part: {hidden}."
            )
            table.note(message.format(merged=tidied.merged, fitted=tidied.fitted, hidden=tidied.hidden))
        return _Footprints(tidied.buildings), tidied.origins

    def _straightened(self, table: RecordTable, tidied: list[Building], walls: list[Wall]) -> list[Building]:
        buildings = straighten_facades(tidied, walls, self._feedback)
        if count := sum(new is not old for new, old in zip(buildings, tidied)):
            message = tr("Buildings with zigzag façades that were straightened, by 4 cm at most: {count}.")
            table.note(message.format(count=count))
        return buildings

    def drawn_buildings(
        self, tables: list[RecordTable], default_height: float | None
    ) -> tuple[list[Building], list[Record]]:
        """Each polygon by itself, with its record, under the roof that it has when all are in one calculation."""
        self._heights.compare(tables, default_height is not None)
        drawn, owners, by_height = [], [], []
        for table in tables:
            buildings, records, counted = self._drawn(table, default_height)
            drawn += buildings
            owners += records
            by_height += counted
        if self._heights.has_terrain:
            warn_of_surface_model(drawn, self._heights.terrain, tables[0].findings)
            drawn = self._with_shared_roofs(tables[0], drawn, owners, by_height)
        return drawn, owners

    def _drawn(
        self, table: RecordTable, default_height: float | None
    ) -> tuple[list[Building], list[Record], list[bool]]:
        """The buildings as they are drawn, their records, and whether each roof is counted from the ground."""
        structures = screening_records(table)
        records = [record for record in structures if not record.faults & {"height", "elevation"}]
        # The polygons of one feature may lie far apart on a slope, as after dissolving a layer.
        polygons = [(record, part) for record in records for part in parts(force_2d(record.geometry))]
        drawn, owners, by_height, defaults = [], [], [], set()
        for (record, footprint), base in zip(polygons, self._bases(polygons)):
            self._feedback.check()
            roof = self._roof(record, base, default_height is not None)
            is_counted = roof is None or self._heights.basis(record) is Basis.HEIGHT
            if roof is None and default_height is not None:
                roof = base + default_height
                defaults.add(record)
            if roof is not None and self._stands(record, roof - base):
                drawn.append(Building(footprint, roof, _absorption(record), base, record.name, facing=_facing(record)))
                owners.append(record)
                by_height.append(is_counted)
        if defaults:
            message = tr("Buildings without a height of their own, which take the default of {height} m: {count}.")
            table.warn(message.format(height=format_number(default_height, 2, trim=True), count=len(defaults)))
        elif default_height is not None:
            table.note(tr("No building lacks a height, so the default building height has no effect."))
        return with_lower_parts_cut_out(drawn, owners, by_height, structures)

    def _with_shared_roofs(
        self, table: RecordTable, drawn: list[Building], owners: list[Record], by_height: list[bool]
    ) -> list[Building]:
        shared = share_roofs(drawn, by_height, self._heights.terrain, self._feedback)
        if shared.levelled:
            message = tr("Touching parts of one height that share a flat roof, which moves by 1 m at most: {count}.")
            table.note(message.format(count=shared.levelled))
        if shared.stepped:
            message = tr(
                "Groups of touching buildings of one height whose roofs step with the slope: {count}, the first at "
                "{building}. Where the parts have one flat roof, give them its elevation."
            )
            table.note(message.format(count=len(shared.stepped), building=owners[shared.stepped[0]].label))
        return shared.buildings

    def _bases(self, shapes: list[tuple[Record, BaseGeometry]]) -> list[float]:
        """The ground at each centroid."""
        if not self._heights.has_terrain or not shapes:
            return [0.0] * len(shapes)
        centres = centroids([shape for _, shape in shapes])
        for number in np.flatnonzero(~self._heights.terrain.covers(*centres.T)):
            self._warn_of_no_terrain(shapes[number][0])
        return list(map(float, self._heights.ground(centres)))

    def _roof(self, record: Record, base: float, has_default: bool) -> float | None:
        basis = self._heights.basis(record)
        if basis is Basis.HEIGHT:
            roof = base + record["height"]
        elif basis is Basis.ELEVATION:
            roof = record["elevation"]
        elif basis is Basis.Z:
            # From the feature as it is: the repair of a solid keeps the Z of any of its faces.
            roof = max(vertex.z() for vertex in record.feature.geometry().vertices())
            # Plain footprints often come with a Z of 0, or with that of the ground.
            if roof <= max(base, self._heights.ground(vertices(record.geometry)).max()) + 0.5:
                basis = None
        if basis is not None:
            if basis is Basis.HEIGHT or not self._is_beyond_terrain(record):
                self._heights.doubt(record, basis, roof - base, base)
            return roof
        if not has_default:
            message = tr(
                "The building has no height, and no Z above the ground. Fill in the height, choose the field that "
                "holds it, or set a default building height."
            )
            record.error(message, "height")
        return None

    def _stands(self, record: Record, above_ground: float) -> bool:
        """Whether it rises above the ground. If not, that is reported."""
        if above_ground >= _LOWEST:
            return True
        by_height = record["height"] is not None and (record["elevation"] is None or not self._heights.has_terrain)
        if not by_height and self._is_beyond_terrain(record):
            message = tr("Distant features that lie lower than the edge of the terrain in use are left out.")
            record.table.note(message)
        elif by_height or above_ground > -1 or not self._needed.intersects(record.geometry):
            message = tr("It does not rise above the ground and is left out. Give it a height if it is to screen.")
            record.warn(message, "height" if by_height else "elevation")
        else:
            message = tr("Its top is {depth} m below the ground. Correct the elevation, or give a height instead.")
            record.error(message.format(depth=format_number(-above_ground)), "elevation")
        return False

    def _is_beyond_terrain(self, record: Record) -> bool:
        """Whether it lies outside the needed area, where its ground has not been read."""
        if not self._heights.has_terrain or self._needed.intersects(record.geometry):
            return False
        return not self._heights.covers(np.reshape(record.geometry.bounds, (2, 2)))

    def _warn_of_no_terrain(self, record: Record) -> None:
        if self._needed.contains(record.geometry):
            record.warn(
                tr("It lies outside the terrain and takes the nearest elevation. Extend the terrain if it matters.")
            )

    def walls(self, table: RecordTable) -> tuple[list[Wall], list[Record]]:
        """Each line by itself, with its record."""
        walls, owners = [], []
        for record in table.all_records:
            self._feedback.check()
            basis = self._heights.required_basis(record)
            if basis is None:
                continue
            tops = parts(record.geometry)
            if basis is Basis.HEIGHT:
                tops = [draped(line, record["height"], self._heights.terrain) for line in tops]
            elif basis is Basis.ELEVATION:
                tops = parts(with_z(record.geometry, lambda _, z=record["elevation"]: z))  # type: ignore[misc]
            points = np.concatenate([vertices(top) for top in tops])
            if not self._heights.covers(points):
                self._warn_of_no_terrain(record)
            # Between its corners a level wall may cross a hollow.
            feet = np.concatenate([vertices(draped(top, 0.0, self._heights.terrain)) for top in tops])
            above_ground = float((points[:, 2] - self._heights.ground(points)).max())
            self._heights.doubt(record, basis, above_ground, float(feet[:, 2].mean()))
            if basis is not Basis.HEIGHT:
                above_ground = max(above_ground, float(points[:, 2].min() - feet[:, 2].min()))
            if self._stands(record, above_ground):
                base = record.values.get("abs_base") or 0.0
                walls += [Wall(top, _absorption(record), record.name, _facing(record), base) for top in tops]
                owners += [record] * len(tops)
        return walls, owners

    def attenuation_areas(self, table: RecordTable) -> list[AttenuationArea]:
        areas = []
        shapes = [(record, record.geometry) for record in table.all_records]
        for record, base in zip(table.all_records, self._bases(shapes)):
            basis = self._heights.required_basis(record)
            if record["kind"] == "housing" and "density" not in record.filled:
                record.error(tr("A housing area needs its built-over share. Enter a number from 0 to 1."), "density")
            elif record["kind"] != "housing" and record["density"] is not None:
                table.note(tr("The density has an effect only on housing areas."))
            if basis is None or record.faults:
                continue
            if basis is Basis.HEIGHT:
                height = record["height"]
            else:
                height = (vertices(record.geometry)[:, 2].max() if basis is Basis.Z else record["elevation"]) - base
            self._heights.doubt(record, basis, height, base)
            if self._stands(record, height):
                areas.append(
                    AttenuationArea(force_2d(record.geometry), record["kind"], height, record["density"] or 0.0)
                )
        return areas


def _facing(record: Record) -> str:
    """A filled absorption wins."""
    return "" if record.filled & ABSORPTION_FIELDS else record.values.get("facing") or ""


def _absorption(record: Record) -> Floats:
    values = record.values
    alpha = FACING_ABSORPTION.get(_facing(record), values["alpha"])
    return np.array([alpha if values[f.name] is None else values[f.name] for f in ALPHA_OCTAVES])
