"""Receivers before the façades of buildings."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProcessingParameterRasterLayer, QgsRectangle
from shapely.geometry import GeometryCollection, Point

from ...acoustics.common.limits import check_receivers
from ...acoustics.common.messages import InputError, tr, translatable
from ...acoustics.geometry.shapes import ShapeIndex
from ...acoustics.planning.receiver_placement import (
    TRAFFIC_DISTANCE,
    FacadePoint,
    FacadeRules,
    Storeys,
    estimated_count,
    facade_points,
)
from ...acoustics.scene import Building
from ...acoustics.terrain.surface import Terrain
from ...layers.reading.heights import Heights
from ...layers.reading.variants import variants_of
from ...layers.records import Record, RecordTable
from ...layers.scene.obstacles import ObstacleReader
from ...layers.scene.terrain import read_terrain
from ...layers.schema import Field, Geometry, Kind
from ...layers.schemas.common import HEIGHT, NAME
from ...layers.schemas.receivers import AREA_TYPE, FACADE_FIELDS
from ...layers.schemas.site import BUILDINGS
from ...layers.schemas.zoning import OWN_AREA_TYPE
from ...layers.sinks import Row
from ...layers.styles.rating import style_placed_receivers
from ..base import Group, NoiseAlgorithm
from ..run import Run
from ._receivers import add_zoning, area_type_of, read_zones, warn_of_lost_levels, warn_of_missing_area_type

_FIELDS = (
    NAME,
    HEIGHT,
    AREA_TYPE,
    FACADE_FIELDS[0],
    Field("bldg_id", translatable("Feature id of the building"), Kind.INTEGER),
    Field("point", translatable("Façade point"), Kind.INTEGER, translatable("Counted for each building, from 1.")),
    *FACADE_FIELDS[1:],
)


class FacadeReceivers(NoiseAlgorithm):
    """The algorithm “Receivers at façades”."""

    ID = "facadereceivers"
    TITLE = translatable("Receivers at façades")
    HELP = translatable(
        "Places receivers before the façades of buildings, one for each storey: 0.5 m away (TA Lärm A.1.3 a), or "
        "0.05 m for road and rail noise. They stand 2.8 m high, and then every 3 m up to the roof or the ridge "
        "(h_ridge). A filled field storeys fits them to that number of storeys.\n\n"
        "A party wall gets receivers only above the neighbour's roof. If you select buildings, the layer's other "
        "buildings count as neighbours. The area type is the building's own, or else that of the zone in which most "
        "of it stands."
    )
    GROUP = Group.DATA
    TAGS = translatable("receiver, immission point, facade, storey, window")

    def initAlgorithm(self, config: Any = None) -> None:
        usual = FacadeRules()
        self.add_layer("BUILDINGS", BUILDINGS.with_fields(OWN_AREA_TYPE))
        self.add_picker("BUILDING_HEIGHT_FIELD", "BUILDINGS", "height", advanced=False)
        help = tr("For buildings with no height, elevation or Z. If it is not set, such a building is an error.")
        self.add_number("DEFAULT_BUILDING_HEIGHT", tr("Default building height [m]"), None, 0, 999, help)
        self.add_layer("NEIGHBOURS", BUILDINGS, tr("Neighbouring buildings without receivers"), optional=True)
        self.add_picker("NEIGHBOUR_HEIGHT_FIELD", "NEIGHBOURS", "height")
        self.add(
            QgsProcessingParameterRasterLayer("TERRAIN", tr("Terrain"), optional=True),
            tr("Needed where roofs are given by their elevation, and on slopes."),
        )
        add_zoning(self)
        self.add_number("SPACING", tr("Greatest spacing [m]"), usual.spacing, 0.5, 1000, tr("Along a façade."))
        for name, title, default, least, help in (
            ("FIRST_HEIGHT", tr("Height on the ground floor [m]"), usual.first_height, 0.5, tr("Above the ground.")),
            (
                "STOREY_HEIGHT",
                tr("Height of a storey [m]"),
                usual.storey_height,
                1,
                tr("From one receiver to the next."),
            ),
            ("DISTANCE", tr("Distance from the façade [m]"), usual.distance, 0.1, tr("TA Lärm asks for 0.5 m.")),
            ("SHORTEST_FACADE", tr("Shortest façade [m]"), usual.shortest_facade, 0, tr("Shorter ones get none.")),
        ):
            self.add_number(name, title, default, least, 100, help, advanced=True)
        positions = tr("TA Lärm: before the open window"), tr("Traffic rules: 0.05 m before the façade")
        help = tr(
            "The RLS-19 and Schall 03 put the receiver at the façade, as high as the storey's ceiling. "
            "The distance from the façade is then not used."
        )
        self.add_choice("POSITION", tr("Position"), positions, help=help)
        self.add_sink("OUTPUT", tr("Receivers at façades"), Geometry.POINT)

    def calculate(self, run: Run) -> None:
        zones, (own, owners, others, terrain) = read_zones(run), read_buildings(run)
        run.check()
        names = ("DISTANCE", "FIRST_HEIGHT", "STOREY_HEIGHT", "SPACING", "SHORTEST_FACADE")
        rules = FacadeRules(*map(run.number, names))
        if run.choice("POSITION") == 1:
            rules = replace(rules, distance=TRAFFIC_DISTANCE)
        storeys = [Storeys(record["storeys"], record["h_ridge"]) for record in owners]
        placed: dict[Record, list[FacadePoint]] = {record: [] for record in owners}
        for record, points in zip(owners, _place(run, own, storeys, others, terrain, rules)):
            placed[record] += points
        rows: list[Row] = []
        namesakes = Counter(record.name for record in placed)
        for record, points in placed.items():
            area_type = area_type_of(record, record.geometry, zones)
            if not points:
                record.warn(tr("It has no free façade that is long and high enough, so it gets no receivers."))
            elif not area_type:
                warn_of_missing_area_type(record)
            warn_of_lost_levels(record)
            name = record.name if namesakes[record.name] == 1 else f"{record.name} ({record.feature.id()})"
            rows += _rows(record, name, points, area_type)
        if not rows:
            raise InputError(tr("No receiver could be placed. Check the heights of the buildings."))
        run.outputs.write("OUTPUT", _FIELDS, rows, Geometry.POINT, style=style_placed_receivers)


def read_buildings(run: Run) -> tuple[list[Building], list[Record], list[Building], Terrain]:
    """The buildings that get receivers, with their records; the neighbours; the terrain."""
    table, neighbours = run.read("BUILDINGS"), run.read("NEIGHBOURS")
    if not table.all_records:
        raise InputError(tr("There is no building. Give at least one."))
    for layer in (table, neighbours):
        if any(map(variants_of, layer)):
            message = tr(
                "The buildings of all variants count as standing, so façades that one of them covers get no "
                "receivers. Filter the layer to one variant, and place receivers for each."
            )
            layer.warn(message)
    bounds = GeometryCollection([record.geometry.envelope for record in table.all_records]).bounds
    raster = (
        run.algorithm.parameterAsRasterLayer(run.parameters, "TERRAIN", run.context) if run.given("TERRAIN") else None
    )
    context = run.context.transformContext()
    terrain = read_terrain(raster, [], run.crs, QgsRectangle(*bounds), context, run.findings.warn, run.cancellation)
    reader = ObstacleReader(Heights(terrain), bounds, run.cancellation)
    default = run.optional_number("DEFAULT_BUILDING_HEIGHT")
    further = [layer for layer in (neighbours, _unselected_neighbours(run, table)) if layer.all_records]
    drawn, owners = reader.drawn_buildings([table, *further], default)
    count = sum(record.table is table for record in owners)
    return drawn[:count], owners[:count], drawn[count:], terrain


def _unselected_neighbours(run: Run, chosen: RecordTable) -> RecordTable:
    """The layer's other buildings that stand close to the selected ones."""
    selection = run.parameters["BUILDINGS"]
    if not isinstance(selection, QgsProcessingFeatureSourceDefinition):
        return RecordTable(chosen.schema, run.findings)
    whole = run.algorithm.parameterAsSource({"BUILDINGS": selection.source}, "BUILDINGS", run.context)
    table = run.reader.read_whole("BUILDINGS", whole, chosen.schema, {"height": run.text("BUILDING_HEIGHT_FIELD")})
    ids, reach = {record.feature.id() for record in chosen.all_records}, run.number("DISTANCE") + 1
    index = ShapeIndex([record.geometry.buffer(reach, 1) for record in chosen.all_records])
    table.all_records = [r for r in table.all_records if r.feature.id() not in ids and index.near(r.geometry)]
    table.findings = run.findings
    for record in table.all_records:
        if record.faults & {"height", "elevation"}:
            record.warn(tr("The height of this neighbour cannot be read, so it covers no façade. Correct it."))
    return table


def _place(
    run: Run,
    own: Sequence[Building],
    storeys: Sequence[Storeys],
    others: Sequence[Building],
    terrain: Terrain,
    rules: FacadeRules,
) -> Iterator[list[FacadePoint]]:
    check_receivers(estimated_count(own, terrain, rules))
    everything = [*own, *others]
    index = ShapeIndex([building.footprint for building in everything])
    taken: set[tuple[float, ...]] = set()  # a building that is stored twice gets its receivers once
    for number, building in enumerate(own):
        run.progress(5, 90).report(number / len(own))
        near = [everything[other] for other in index.near(building.footprint.envelope.buffer(rules.distance + 1))]
        found = facade_points(building, near, terrain, rules, storeys[number])
        points = {tuple(round(v, 2) for v in point[:3]): point for point in found}
        yield [point for place, point in points.items() if place not in taken]
        taken.update(points)
        check_receivers(len(taken))


def _rows(record: Record, name: str, points: Sequence[FacadePoint], area_type: str | None) -> Iterator[Row]:
    positions: dict[tuple[float, float], int] = {}
    for point in points:
        position = positions.setdefault((point.x, point.y), len(positions) + 1)
        storey = storey_title(point.storey)
        values: dict[str, Any] = {"name": f"{name} / {position}, {storey}", "area_type": area_type, "building": name}
        values |= {"bldg_id": record.feature.id(), "point": position}
        yield Row(values | point._asdict(), Point(point.x, point.y))


def storey_title(storey: int) -> str:
    return tr("floor {number}").format(number=storey) if storey else tr("ground floor")
