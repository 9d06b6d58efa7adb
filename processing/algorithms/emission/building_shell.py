"""The walls, roofs and openings of halls as sources."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from qgis.core import QgsProcessingParameterRasterLayer, QgsRectangle
from shapely.geometry import GeometryCollection

from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import tr, translatable
from ...acoustics.common.parsing import format_hours
from ...acoustics.emission.halls import Shell, ShellSource
from ...acoustics.obstacles.facades import Neighbour
from ...acoustics.rating.variants import Membership
from ...acoustics.scene import Building
from ...acoustics.terrain.surface import LevelTerrain
from ...layers.emission.hall_roofs import read_roofs, settle_height
from ...layers.emission.halls import always_beside, halls_of, read_element, read_hall, shared_variants
from ...layers.emission.rows import Values, origins, own_or_listed, refuse_own_power, refuse_split_peak
from ...layers.reading.heights import Heights
from ...layers.records import Record
from ...layers.scene.terrain import read_terrain
from ...layers.scene.terrain_lines import terrain_lines
from ...layers.schema import Field, Geometry, Kind
from ...layers.schemas import sources
from ...layers.schemas.emission import LW_UNIT, ORIGIN, SOURCE_FIELDS, level, term
from ...layers.schemas.halls import ELEMENTS, HALLS, MACHINES, NEIGHBOURS
from ...layers.schemas.site import TERRAIN_LINES
from ...layers.schemas.sources import peak_reduction
from ...layers.sinks import Row
from ...layers.styles.emission import style_emission
from ..run import Run
from ._base import CatalogueAlgorithm

_LOW_FREQUENCY_MARGIN = 5.0  # TA Lärm A.2.4.2


class BuildingShell(CatalogueAlgorithm):
    """The algorithm “Industrial buildings”."""

    ID = "buildingshell"
    TITLE = translatable("Industrial buildings")
    TAGS = translatable("hall,façade,roof,gate,window,EN 12354-4,VDI 2571,emission")
    HELP = translatable(
        "Turns the level inside halls into sources on their walls, roofs, gates, windows and openings, by "
        "EN 12354-4.\n\n"
        "Give each hall its height, what its walls and roof are made of, and its use, its level inside, or its "
        "machines and absorption. Draw gates, windows and openings as points on the wall, with their area and the "
        "height of their middle.\n\n"
        "The halls must also be among the buildings of the calculation, with the same height, so that they screen "
        "their own sources. On uneven ground, give the terrain of the calculation here too."
    )
    TERMS = (
        Field("hall", translatable("Hall"), Kind.TEXT),
        Field("part", translatable("Part of the shell"), Kind.TEXT),
        Field("faces_deg", translatable("Direction that it faces"), unit="°"),
        Field("wall_h", translatable("Height of the wall"), unit="m"),
        level("lw_total", translatable("Power of all machines")),
        Field("a_total", translatable("Absorption area"), unit="m²"),
        level("l_inside", translatable("Level inside")),
        term("c_d", translatable("Diffusivity term")),
        term("r_eff", translatable("Effective insulation")),
        term("k_low", translatable("Margin for low frequencies")),
        Field("area_m2", translatable("Radiating area"), unit="m²"),
    )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        self.add_layer("INPUT", HALLS)
        self.add_layer("ELEMENTS", ELEMENTS, optional=True)
        self.add_layer("MACHINES", MACHINES, optional=True)
        self.add_layer("BUILDINGS", NEIGHBOURS, tr("Adjoining buildings"), optional=True)
        self.add(
            QgsProcessingParameterRasterLayer("TERRAIN", tr("Terrain"), optional=True),
            tr("Needed where roofs are given by their elevation, and on slopes."),
        )
        self.add_layer("TERRAIN_LINES", TERRAIN_LINES, optional=True, advanced=True)
        self.add_picker("HEIGHT_FIELD", "INPUT", "height")
        self.add_picker("BUILDING_HEIGHT_FIELD", "BUILDINGS", "height")
        help = tr("In dB, for using a weighted insulation on A-levels. UBA-94-097 advises 2 dB.")
        self.add_number("DEDUCTION", tr("Deduction from R'w"), 0, 0, 15, help, advanced=True)
        self.add_catalogues()
        self.add_sink("OUTPUT_POINTS", tr("Sources: gates, windows and openings"), Geometry.POINT)
        self.add_sink("OUTPUT_LINES", tr("Sources: walls"), Geometry.LINE)
        self.add_sink("OUTPUT_AREAS", tr("Sources: roofs"), Geometry.POLYGON)

    def calculate(self, run: Run) -> None:
        halls, buildings = self.read(run, "INPUT", sources.LW_MAX, sources.LW, LW_UNIT), run.read("BUILDINGS")
        elements, machines = (
            self.read(run, "ELEMENTS", sources.PEAK_GROUP, sources.LW, LW_UNIT),
            self.read(run, "MACHINES"),
        )
        for hall in halls:
            if "lw_max" in hall.filled:
                hall.error(
                    tr("A hall has no peak of its own. Enter it at the gate or window that lets it out."), "lw_max"
                )
        for element in elements:
            if element.siblings > 1:
                refuse_split_peak(element)
        for record in (*halls, *elements):
            with record.checking():
                refuse_own_power(record)
        heights = _read_heights(run, halls.records)
        roofs = read_roofs([*halls, *buildings], heights)
        for hall in halls:
            settle_height(hall, roofs, heights)
        run.check()
        records, feedback = halls.records, run.progress(0, 80)
        owners = [(element, halls_of(element, records)) for element in elements]
        for machine in machines:
            if not any(hall.geometry.intersects(machine.geometry) for hall in records):
                machine.error(tr("The machine lies in no hall. Move it into one, or make it a source of its own."))
        if any(building["height"] is None and building not in roofs for building in buildings):
            buildings.warn(tr("Buildings without a height cover no wall. Fill in their height."))
        rows: list[Row] = []
        for number, hall in enumerate(records):
            feedback.report(number / len(records))
            own = [element for element, found in owners if hall in found]
            inside = [machine for machine in machines if hall.geometry.intersects(machine.geometry)]
            standing = [
                each for record, polygons in roofs.items() if always_beside(record, hall, roofs) for each in polygons
            ]
            neighbours = [(each.footprint, each.roof) for each in standing]
            with hall.checking():
                rows += _rows(hall, roofs[hall], own, inside, neighbours, heights, run.number("DEDUCTION"))
        run.check()
        fields = (*SOURCE_FIELDS, *sources.REDUCTIONS, sources.K0, *self.TERMS, ORIGIN, *sources.A_OCTAVES)
        for name, part, geometry, keep in (
            ("OUTPUT_POINTS", "element", Geometry.POINT, elements),
            ("OUTPUT_LINES", "wall", Geometry.LINE, halls),
            ("OUTPUT_AREAS", "roof", Geometry.POLYGON, halls),
        ):
            chosen = [row for row in rows if row.values["part"] == part]
            run.outputs.write(name, fields, chosen, geometry, keep=keep, style=style_emission)


def _read_heights(run: Run, halls: Sequence[Record]) -> Heights:
    lines = terrain_lines(run.read("TERRAIN_LINES"))
    run.check()
    if not halls:
        return Heights(LevelTerrain())
    raster = (
        run.algorithm.parameterAsRasterLayer(run.parameters, "TERRAIN", run.context) if run.given("TERRAIN") else None
    )
    area = QgsRectangle(*GeometryCollection([hall.geometry.envelope for hall in halls]).bounds)
    context = run.context.transformContext()
    return Heights(read_terrain(raster, lines, run.crs, area, context, run.findings.warn, run.cancellation))


def _rows(
    record: Record,
    polygons: Sequence[Building],
    elements: Sequence[Record],
    machines: Sequence[Record],
    neighbours: Sequence[Neighbour],
    heights: Heights,
    deduction: float,
) -> Iterator[Row]:
    hall, terms = read_hall(record, polygons, machines, deduction)
    shell = Shell(hall, neighbours, heights.terrain)
    if shell.shared_wall_area:
        message = tr("Other buildings cover {area} m² of its walls, which do not radiate.")
        record.note(message.format(area=format_number(shell.shared_wall_area, 0)))
    shared = {**terms, **own_or_listed(record, record["room"], "kt", "ki"), "c_d": hall.c_d, "hall": record.name}
    shared.update(reduction=record["reduction"], red_peak=record["red_peak"])
    shared.update(days=record["days"], group=record["group"] or record.name, noise_kind=record["noise_kind"])
    shared["sigma"] = record["sigma"]

    margin = _LOW_FREQUENCY_MARGIN if record["low_freq"] else 0.0

    def values(source: ShellSource, owner: Record) -> Values:
        elevation = None if owner is record else owner["elevation"]
        if elevation is None and source.bearing is None and record["elevation"] is not None:
            elevation = record["elevation"] + (source.height - hall.height)
        if heights.has_terrain and source.part == "wall" and source.wall:
            elevation = source.wall.ground + source.height
        origin = origins((record, "room"), (record, "field"), (owner, source.part))
        return {**shared, **_source_values(source, margin), "elevation": elevation, "origin": origin}

    for element in elements:
        own: Values = {"name": element.name, **(shared_variants(element, record) or Membership()).values()}
        own.update({name: element[name] for name in ("group", "days", "kt", "ki") if name in element.filled})
        if element.filled & {"reduction", "red_peak"}:  # on top of the hall's
            own["reduction"] = sum(each["reduction"] or 0.0 for each in (record, element))
            own["red_peak"] = sum(map(peak_reduction, (record.values, element.values)))
        with element.checking():
            for source in shell.add(read_element(element, record, deduction, heights.has_terrain)):
                yield Row({**values(source, element), **own}, source.geometry, element)
    for source in shell.walls_and_roof():
        name = tr("{hall}: roof") if source.part == "roof" else tr("{hall}: wall facing {bearing}°, at {height} m")
        name = name.format(
            hall=record.name, bearing=format_number(source.bearing, 0), height=format_number(source.height)
        )
        yield Row({**values(source, record), "name": name}, source.geometry, record)


def _source_values(source: ShellSource, margin: float) -> Values:
    radiation = source.radiation
    octaves = () if radiation.octaves is None else radiation.octaves + margin
    return {
        "lw": radiation.lw + margin,
        "k_low": margin or None,
        "height": source.height,
        "k0": source.k0,
        "hours": format_hours(source.hours),
        "minutes": source.minutes,
        "part": source.part,
        "faces_deg": source.bearing,
        "wall_h": source.wall.top if source.wall and source.part == "wall" else None,
        "l_inside": source.level,
        "r_eff": radiation.r,
        "area_m2": source.area,
        **{field.name: power for field, power in zip(sources.A_OCTAVES, octaves)},
    }
