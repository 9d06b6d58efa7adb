"""From the tables of a run to the engine's scene."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial

import numpy as np
from qgis.core import QgsRasterLayer, QgsRectangle

from ...acoustics.common.arrays import Floats
from ...acoustics.common.feedback import Feedback
from ...acoustics.common.messages import tr
from ...acoustics.enclosures.shell import EnclosureShell
from ...acoustics.geometry.shapes import boxes, force_2d
from ...acoustics.obstacles.mounted_sources import Mounts
from ...acoustics.obstacles.volumes import Volumes
from ...acoustics.obstacles.wall_contacts import WallContacts
from ...acoustics.scene import Building, GroundArea, Scene, Source, Wall
from ...acoustics.settings import Settings
from ...acoustics.terrain.surface import LevelTerrain, Terrain
from ..findings import Severity
from ..kept_steps import Steps
from ..mitigation.berms import heap_up, read_berms
from ..mitigation.enclosures import Enclosures, check_openings
from ..reading.heights import Heights
from ..reading.layer_reader import LayerReader
from ..reading.variants import SOURCE_LAYERS, only_variants, records_of, refuse_variants
from ..records import Record, RecordTable
from .obstacles import ObstacleReader
from .placement import Clearance, receiver_point, warn_of_nearness, with_image
from .sources import SourceReader, warn_of_twins
from .terrain import read_terrain
from .terrain_lines import terrain_lines
from .wall_sides import WallSides, walls_on_berms, with_linings_on_facades, with_sides

_OBSTACLE_LAYERS = ("BUILDINGS", "WALLS", "ATTENUATION_AREAS", "BERMS")
_NOT_PLACED = ("TERRAIN_LINES", "ENCLOSURES", "ENCLOSURE_OPENINGS")  # by height or elevation
_SURROUNDINGS = 500.0  # m round sources and receivers, within which obstacles get their own ground


@dataclass(frozen=True)
class SceneOptions:
    """What reading a scene needs beside the layers."""

    terrain: QgsRasterLayer | None = None
    default_building_height: float | None = None
    variants: Sequence[str] = ("",)  # several only if they have the same obstacles
    catalogues: str = ""
    area: QgsRectangle | None = None  # where levels are wanted, beside the receivers
    steps: Steps = field(default_factory=Steps)


@dataclass(frozen=True, eq=False)
class SceneInput:
    """A scene with its settings and receivers, and the records that they came from."""

    scene: Scene
    settings: Settings
    source_records: list[Record]  # one for each of the scene's sources; the parts of one source repeat its record
    receivers: list[Record]
    points: Floats  # (n, 3), of the receivers
    ground_z: Floats  # under the receivers
    tables: Mapping[str, RecordTable]  # by parameter, with the features of all variants
    enclosures: Sequence[EnclosureShell] = ()
    prior: SceneInput | None = None  # the same with the sources of other plants, if there are any


@dataclass(frozen=True)
class Surroundings:
    """The terrain and the obstacles among which sources are placed."""

    heights: Heights
    buildings: Sequence[Building]
    walls: Sequence[Wall]
    clearance: Clearance
    sides: WallSides


class SceneReader:
    """Builds the scene from a run's layers. It goes on past errors, so the result is sound only without any."""

    def __init__(
        self, reader: LayerReader, tables: Mapping[str, RecordTable], options: SceneOptions, feedback: Feedback
    ) -> None:
        self._reader = reader
        self._findings = reader.findings
        self._given = tables
        self._tables = only_variants(tables, options.variants)
        self._options = options
        self._feedback = feedback

    def read(self, settings: Settings) -> SceneInput:
        tables = self._tables
        refuse_variants(tables["TERRAIN_LINES"])
        records = self._source_records()
        receivers = tables["RECEIVERS"].all_records
        needed = self._needed_area([*records, *receivers])
        heights = Heights(self._terrain(needed))
        placed = [table for name, table in self._given.items() if name not in _NOT_PLACED]
        heights.compare(placed, self._options.default_building_height is not None)
        bounds = (needed.xMinimum(), needed.yMinimum(), needed.xMaximum(), needed.yMaximum())
        berms = read_berms(tables["BERMS"], heights)
        if berms:
            heap_up(berms, heights, [*records, *receivers, *tables["BUILDINGS"].all_records])
        obstacles = ObstacleReader(heights, bounds, self._feedback, self._options.steps)
        walls, wall_owners = obstacles.walls(tables["WALLS"])
        walls = list(map(with_sides, walls, wall_owners))
        buildings, owners = obstacles.buildings(
            tables["BUILDINGS"], self._options.default_building_height, walls, [*records, *receivers]
        )
        enclosures = self._enclosures(buildings, heights)
        solids, screens = enclosures.obstacles()
        screens |= walls_on_berms(berms)
        walls = with_linings_on_facades(walls, wall_owners, [*buildings, *solids])
        clearance = Clearance(Volumes(buildings, heights.terrain), owners)
        for wall, record in zip(walls, wall_owners):
            self._feedback.check()
            clearance.check_wall(record, wall)
        walls, wall_owners = [*walls, *screens], [*wall_owners, *screens.values()]
        sides = WallSides(WallContacts(walls, buildings, heights.terrain), wall_owners)
        source_records, sources = self._sources(records, Surroundings(heights, buildings, walls, clearance, sides))
        buildings = [*buildings, *solids]
        if settings.reflection_order:
            mounts = Mounts(buildings, walls, heights.terrain)
            sources = [with_image(record, source, mounts) for record, source in zip(source_records, sources)]
        if enclosures.shells:
            source_records, sources = enclosures.applied(source_records, sources)
            clearance = Clearance(Volumes(buildings, heights.terrain), [*owners, *solids.values()])
        points = self._points(receivers, heights, clearance, sides)
        warn_of_nearness(tables["RECEIVERS"], points, sources, heights, self._feedback)
        scene = Scene(
            sources,
            buildings,
            walls,
            [GroundArea(force_2d(record.geometry), record["g"]) for record in tables["GROUND"]],
            obstacles.attenuation_areas(tables["ATTENUATION_AREAS"]),
            heights.terrain,
        )
        sound = tables["RECEIVERS"].records
        return SceneInput(
            scene,
            settings,
            source_records,
            sound,
            points,
            heights.ground(points),
            self._given,
            enclosures=list(enclosures.shells),
        )

    def _enclosures(self, buildings: Sequence[Building], heights: Heights) -> Enclosures:
        check_openings(self._given["ENCLOSURE_OPENINGS"], self._given["ENCLOSURES"])
        return Enclosures(self._tables["ENCLOSURES"], self._tables["ENCLOSURE_OPENINGS"], buildings, heights)

    def _source_records(self) -> list[Record]:
        records = records_of(self._tables, SOURCE_LAYERS)
        if not records and not self._findings.of(Severity.ERROR):
            self._findings.error(tr("There is no source. Give at least one point, line or area source."))
        return records

    def _needed_area(self, records: Sequence[Record]) -> QgsRectangle:
        """The rectangle round the sources, the receivers, the map and the obstacles near them."""
        area, corners = self._options.area, boxes([record.geometry for record in records]).reshape(-1, 2)
        if area is not None:
            corners = np.vstack([corners, (area.xMinimum(), area.yMinimum()), (area.xMaximum(), area.yMaximum())])
        shapes = [record.geometry for name in _OBSTACLE_LAYERS for record in self._tables[name].all_records]
        obstacles = boxes(shapes if self._has_terrain() or not len(corners) else []).reshape(-1, 2)
        corners = next((each for each in (corners, obstacles) if len(each)), np.zeros((1, 2)))
        low, high = corners.min(axis=0), corners.max(axis=0)
        corners = np.vstack([corners, obstacles.clip(low - _SURROUNDINGS, high + _SURROUNDINGS)])
        needed = QgsRectangle(*(corners.min(axis=0) - 1), *(corners.max(axis=0) + 1))
        return self._options.steps.area(needed, QgsRectangle(*low, *high))

    def _has_terrain(self) -> bool:
        return self._options.terrain is not None or bool(self._tables["TERRAIN_LINES"].all_records)

    def _terrain(self, area: QgsRectangle) -> Terrain:
        """Read the terrain. Nothing can be placed without it, so a fault here ends the reading."""
        if not self._has_terrain():
            self._findings.note(tr("There is no terrain, so the ground is level at elevation 0."))
            return LevelTerrain()
        lines = terrain_lines(self._tables["TERRAIN_LINES"])
        if not self._reader.crs.isValid() or (self._options.terrain is None and not lines):
            self._findings.raise_errors()
        context, warn = self._reader.transform_context, self._findings.warn
        crs, corners = self._reader.crs, (area.xMinimum(), area.yMinimum(), area.xMaximum(), area.yMaximum())
        read = partial(read_terrain, self._options.terrain, lines, crs, area, context, warn, self._feedback)
        return self._options.steps.result("TERRAIN", lambda: (crs.toWkt(), corners), self._findings, read)

    def _sources(self, records: Sequence[Record], around: Surroundings) -> tuple[list[Record], list[Source]]:
        """The record of each source, and the sources."""
        reader = SourceReader(around.heights, self._options.catalogues)
        sources, placed = {}, []
        for record in records:
            self._feedback.check()
            source = reader.source(record)
            if source is not None:
                for part in reader.parts(record, source):
                    sources[record] = around.clearance.outside(record, part)
                    around.sides.check_source(record, sources[record])
                    placed.append((record, sources[record]))
        warn_of_twins(sources)
        return [record for record, _ in placed], [source for _, source in placed]

    def _points(self, records: Sequence[Record], heights: Heights, clearance: Clearance, sides: WallSides) -> Floats:
        points = []
        for record in records:
            self._feedback.check()
            point = receiver_point(record, heights)
            if point is not None:
                clearance.check_receiver(record, point)
                sides.check_receiver(record, point)
            if not record.faults:
                points.append(point)
        return np.array(points, float).reshape(-1, 3)
