"""Roads as line sources."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from qgis.core import QgsProcessingParameterRasterLayer, QgsRectangle
from shapely.geometry import LineString

from ...acoustics.common.messages import tr, translatable
from ...acoustics.emission.schedule import DAY_HOURS, Counts
from ...acoustics.geometry.shapes import force_2d, parts, vertices
from ...acoustics.rating.options import PERIODS
from ...acoustics.rls19.emission import Traffic
from ...acoustics.rls19.junctions import junction_terms
from ...acoustics.rls19.multiple_reflection import Fronts
from ...acoustics.rls19.source_lines import SourceLine, axis_of, even_stretches
from ...acoustics.terrain.surface import LevelTerrain, Terrain
from ...layers.emission.rows import Values, origins, refuse_split_peak, shift_values, shifts_of
from ...layers.reading.heights import Heights, has_usable_z
from ...layers.records import Record, RecordTable
from ...layers.scene.obstacles import ObstacleReader
from ...layers.scene.terrain import read_terrain
from ...layers.schema import Field
from ...layers.schemas.emission import SHIFT_TERMS, level, term
from ...layers.schemas.site import BUILDINGS, WALLS
from ...layers.schemas.traffic import JUNCTIONS, ROADS
from ...layers.traffic.road_traffic import TRAFFIC_FIELDS, junctions_of, reflection_terms, road_on, traffic_of
from ..run import Run
from ._base import EmissionAlgorithm

_PIECE_LENGTH = 10.0  # m; the junction term changes by 0.25 dB at most along a piece
_POWER_FIELDS = {"car": "lw_car", "lkw1": "lw_lkw1", "lkw2": "lw_lkw2", "motorcycle": "lw_motorc"}


class Roads(EmissionAlgorithm):
    """The algorithm “Roads”."""

    ID = "roads"
    TITLE = translatable("Roads")
    TAGS = translatable("RLS-19,traffic,street,emission")
    HELP = translatable(
        "Turns roads into line sources by the emission model of the RLS-19: cars and two classes of lorries, "
        "motorcycles, speed, surface, gradient, traffic lights, roundabouts and multiple reflections. Day and night "
        "become sources of their own.\n\n"
        "It is meant for roads on a plant's premises, whose sound spreads by ISO 9613-2. For public roads, use "
        "“Traffic levels at receivers” and “Traffic noise map”, which follow the RLS-19 throughout."
    )
    SCHEMA = ROADS
    DEFAULT_HEIGHT = 0.5
    TERMS = (
        *SHIFT_TERMS,
        level("lw_car", translatable("Power of a car, with surface and gradient")),
        level("lw_lkw1", translatable("Power of a Lkw1, with surface and gradient")),
        level("lw_lkw2", translatable("Power of a Lkw2, with surface and gradient")),
        level("lw_motorc", translatable("Power of a motorcycle, with gradient")),
        term("k_junction", translatable("Surcharge for a junction")),
        term("k_refl", translatable("Surcharge for multiple reflections")),
    )

    def add_further_parameters(self) -> None:
        self.add_layer("JUNCTIONS", JUNCTIONS, optional=True)
        self.add_layer("BUILDINGS", BUILDINGS, tr("Buildings, for multiple reflections"), optional=True, advanced=True)
        self.add_layer("WALLS", WALLS, tr("Walls, for multiple reflections"), optional=True, advanced=True)
        help = tr("Gives the gradient of roads that have neither that field nor Z values.")
        self.add(QgsProcessingParameterRasterLayer("TERRAIN", tr("Terrain"), optional=True), help, advanced=True)
        self.add_catalogues()

    def read(self, run: Run, name: str, *further: Field) -> RecordTable:
        table = super().read(run, name, *further)
        if name == "INPUT" and table.all_records and not TRAFFIC_FIELDS & table.columns.keys():
            table.error(tr("The traffic is missing. Add the fields m_day and m_night, with the vehicles an hour."))
        return table

    def prepare_sources(self, run: Run) -> None:
        roads = super().read(run, "INPUT").records
        corners = np.array([record.geometry.bounds for record in roads] or [(0, 0, 0, 0)]).reshape(-1, 2)
        bounds = (*(corners.min(axis=0) - 1), *(corners.max(axis=0) + 1))
        self._heights = Heights(_terrain(run, QgsRectangle(*bounds)) if roads else LevelTerrain())
        obstacles = ObstacleReader(self._heights, bounds, run.cancellation)
        walls = obstacles.walls(run.read("WALLS"))[0]
        self._fronts = Fronts(obstacles.buildings(run.read("BUILDINGS"), None, walls)[0], walls, run.cancellation)
        self._junctions = junctions_of(
            self.read(run, "JUNCTIONS"), [line for road in roads for line in self._lines(road)]
        )

    def sources(self, record: Record) -> Iterator[Values]:
        if not TRAFFIC_FIELDS & record.filled:
            if TRAFFIC_FIELDS & record.table.columns.keys():
                record.error(tr("The traffic is missing. Fill in m_day and m_night with the vehicles an hour, or 0."))
            return
        if record["road_class"] is not None:
            message = tr("Roads with a road_class are public. For their levels, use “Traffic levels at receivers”.")
            record.table.warn(message)
        traffic = day, night = [traffic_of(record, period) for period in PERIODS]
        if record.faults:
            return
        counts = Counts(day and day.per_hour * DAY_HOURS, None, night and night.per_hour)
        for shift in shifts_of(record, counts):
            counted = traffic[shift.period == "night"] or Traffic(0.0)
            pieces = list(self._pieces(record, counted._replace(per_hour=shift.per_hour)))
            if len(pieces) > 1:
                refuse_split_peak(record)
            yield from ({**piece, **shift_values(shift), "origin": origins((record, "surface"))} for piece in pieces)
        if record["hours"] is None and (day is None) != (night is None):
            record.warn(tr("Only one of m_day and m_night is filled. The road is silent in the other period."))

    def _lines(self, record: Record) -> list[SourceLine]:
        shape = record.geometry if _has_elevations(record) else force_2d(record.geometry)
        return [axis_of(line, self._heights.terrain, _PIECE_LENGTH) for line in parts(shape)]

    def _pieces(self, record: Record, traffic: Traffic) -> Iterator[Values]:
        """The geometry, the power and its terms for each stretch along which they are even."""
        for drawn, line in zip(parts(record.geometry), self._lines(record)):
            if not self._heights.require_terrain(record, line.points):
                return
            road = road_on(record, line, one_way=record["oneway"])
            terms = {
                "k_junction": junction_terms(line, self._junctions),
                "k_refl": reflection_terms(record, line, self._fronts),
            }
            terms["lw_unit"] = road.power(traffic) + sum(terms.values())
            terms |= {_POWER_FIELDS[group]: road.vehicle_power(group) for group in traffic.shares()}
            stretches = even_stretches(*(values.round(2) for values in terms.values()))
            for first, end in stretches:
                points = line.stretch(first, end)[:, : 3 if _has_elevations(record) else 2]
                shape = drawn if len(stretches) == 1 else LineString(points)
                yield {"geometry": shape, **{name: float(values[first]) for name, values in terms.items()}}


def _has_elevations(record: Record) -> bool:
    """Plain lines often come with a Z of 0."""
    return record.geometry.has_z and has_usable_z(record.geometry) and bool(vertices(record.geometry)[:, 2].any())


def _terrain(run: Run, area: QgsRectangle) -> Terrain:
    raster = (
        run.algorithm.parameterAsRasterLayer(run.parameters, "TERRAIN", run.context) if run.given("TERRAIN") else None
    )
    return read_terrain(raster, [], run.crs, area, run.context.transformContext(), run.findings.warn, run.cancellation)
