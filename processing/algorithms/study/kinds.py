"""The kinds of calculation. Each is an algorithm of the toolbox, with the model's tables as its layers."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Callable, NamedTuple

from qgis.core import QgsProcessingParameterDefinition

from ...acoustics.common.messages import InputError, tr, translatable
from ...acoustics.rating.area_types import Rules
from ...layers.model.tables import SOURCE_TABLES
from ...layers.schemas.sources import LEISURE, NOISE_KINDS, PLANT, PRIOR, SPORT
from ...layers.study.definition import RATING, Calculation
from ...layers.study.results import LEVELS, PLOTS, POWERS, ROWS, SECTORS, WALLS
from ..base import NoiseAlgorithm
from ..checks._measurement_report import REPORT_ONLY
from ..checks.car_park_distances import CarParkDistances
from ..checks.rate_measurements import RateMeasurements
from ..checks.room_levels import RoomLevels
from ..checks.traffic_check import TrafficCheck
from ..optimisation.plan_measures import PlanMeasures
from ..optimisation.size_walls import PLANT_NOISE, TRAFFIC_NOISE, SizeWalls
from ..planning.contingent_grid import ContingentGrid
from ..planning.contingents import Contingents
from ..planning.permit_check import PermitCheck
from ..planning.zoning_check import ZoningCheck
from ..propagation.noise_grid import NoiseGrid
from ..propagation.permitted_power import PermittedPower
from ..propagation.receiver_levels import ReceiverLevels
from ..traffic.outdoor_levels import OutdoorLevels
from ..traffic.traffic_grid import TrafficGrid
from ..traffic.traffic_levels import TrafficLevels
from . import chaining, rows
from .rows import SUNDAY, Columns
from .step import Step

TRAFFIC = "traffic"  # beside the kinds of noise that sources have
_OF_THE_STUDY = ("MEASUREMENTS", "VARIANT", "TERRAIN", "CATALOGUES", "CACHE")
_ISO_9613 = (
    *("EDITION", "GROUND_METHOD", "GROUND_FACTOR", "REFLECTION_ORDER", "TEMPERATURE", "HUMIDITY", "C0", "WIND_ROSE"),
    *("LATERAL", "REFLECTOR_RULE"),
)


class Link(NamedTuple):
    """Another kind that a calculation can build on."""

    kind: str
    required: bool = False
    settings: bool = False  # whether it takes the settings that both have, and not the other's result


@dataclass(frozen=True, eq=False)
class Kind:
    """How one kind of calculation is run, stored and shown."""

    title: str
    algorithm: type[NoiseAlgorithm]
    tables: Mapping[str, str]  # of the model, by parameter
    outputs: Mapping[str, str] = field(default_factory=dict)  # the table of results for each; a map has none
    columns: tuple[Columns, ...] = ()
    level_title: str = translatable("Rating level")
    limit_title: str = translatable("Limit")
    form: tuple[str, ...] = ()  # the settings that most users need
    links: tuple[Link, ...] = ()
    fixed: Mapping[str, Any] = field(default_factory=dict)  # parameters that are no settings; None leaves one empty
    noise: str = ""  # the kind of noise whose sources it needs
    by_variant: bool = True
    unused: tuple[type[NoiseAlgorithm], ...] = ()  # whose parameters its algorithm has too, but are no settings
    proposes: bool = False  # its result can be made a variant; see `proposals`
    calculate: Callable[[Step], None] = Step.run

    @property
    def is_map(self) -> bool:
        return not self.outputs

    @property
    def gives_verdict(self) -> bool:
        return any(columns.judge for columns in self.columns)

    def parameters(self) -> list[QgsProcessingParameterDefinition]:
        """Return the algorithm's parameters that are settings: all that the model does not fill."""
        algorithm = self.algorithm().create()
        taken = {*self.tables, *self.fixed, *_OF_THE_STUDY}
        for other in (each().create() for each in self.unused):
            taken.update(each.name() for each in other.parameterDefinitions())
        own = (each for each in algorithm.parameterDefinitions() if not each.isDestination() and each.type() != "field")
        settings = [each.clone() for each in own if each.name() not in taken]
        for each in settings:
            each.owner = algorithm  # a clone still points to it, and the widgets of QGIS 3.40 follow that pointer
        return settings


def _named(*tables: str) -> dict[str, str]:
    return {table.upper(): table for table in tables}


def _noise(kind: str) -> dict[str, int]:
    return {"NOISE_KIND": list(NOISE_KINDS).index(kind)}


_RECEIVERS = _named("receivers")
_SITE = _named("buildings", "walls", "berms", "terrain_lines")
_PLANT = _named(*SOURCE_TABLES.values(), "ground", "attenuation_areas", "enclosures", "enclosure_openings") | _SITE
_ROADS = {"ROADS": "public_roads", "JUNCTIONS": "junctions"}
_TRAFFIC = _ROADS | _named("public_car_parks", "railways", "trains", "water") | _SITE
_MEASURED = {"MEASUREMENTS": "measured_levels"}
_PLAN = {"PLOTS": "plots", "SECTORS": "plan_sectors"}
_RATED = (Columns("OUTPUT", "lr_{}", "lim_{}", rows.judge_rating),)
_LIKE_THE_RATING = Link(RATING, settings=True)
_BOTH_DAYS = {"DAY_TYPE": None}  # a workday, and beside it the output for Sundays
_GRID = ("EXTENT", "CELL_SIZE", "GRID_HEIGHT")
_CANDIDATES = {"CANDIDATES": "wall_candidates"}
_SIZED = {"OUTPUT": WALLS, "OUTPUT_REMAINING": ROWS, "OUTPUT_CURVE": ROWS}
_SIZING = ("SEGMENT_LENGTH", "HEIGHT_STEP", "MAX_STEP", "MARGIN", "HIGHEST_RECEIVER")
_PLANNING_VALUE = translatable("Planning value")


def _rated_apart(noise: str, rules: Rules, title: str, map_title: str, *form: str) -> dict[str, Kind]:
    """Return the rating and the map of a kind of noise that has rules of its own."""
    fixed = {**_noise(noise), "RULES": int(rules), "TRAFFIC": None}
    outputs = {"OUTPUT": LEVELS, SUNDAY: LEVELS, "OUTPUT_GROUPS": ROWS}
    form = (*form, "RARE_EVENT", "GROUND_METHOD", "GROUND_FACTOR", "REFLECTION_ORDER", "DEFAULT_BUILDING_HEIGHT")
    links = (Link(noise, settings=True),)
    return {
        noise: Kind(
            title,
            ReceiverLevels,
            _RECEIVERS | _PLANT,
            outputs,
            _RATED,
            form=form,
            fixed=fixed | _BOTH_DAYS,
            noise=noise,
        ),
        f"{noise}_map": Kind(
            map_title, NoiseGrid, _PLANT, form=(*_GRID, "DAY_TYPE"), links=links, fixed=fixed, noise=noise
        ),
    }


KINDS = {
    RATING: Kind(
        translatable("Plant noise"),
        ReceiverLevels,
        _RECEIVERS | _PLANT | _MEASURED,
        {"OUTPUT": LEVELS, SUNDAY: LEVELS, "OUTPUT_GROUPS": ROWS},
        _RATED,
        form=("RULES", "GROUND_METHOD", "GROUND_FACTOR", "C0", "REFLECTION_ORDER", "DEFAULT_BUILDING_HEIGHT"),
        fixed=_noise(PLANT) | _BOTH_DAYS,
        noise=PLANT,
        calculate=chaining.plant_rating,
    ),
    "prior_load": Kind(
        translatable("Prior load from other plants"),
        ReceiverLevels,
        _RECEIVERS | _PLANT,
        {"OUTPUT": LEVELS, SUNDAY: LEVELS},
        (Columns("OUTPUT", "lr_{}", "lim_{}"),),
        links=(_LIKE_THE_RATING,),
        fixed=_noise(PRIOR) | _BOTH_DAYS,
        noise=PRIOR,
    ),
    "measurements": Kind(
        translatable("Measurements"),
        RateMeasurements,
        {"INPUT": "measured_levels"},
        {"OUTPUT": LEVELS, "OUTPUT_TIMES": ROWS},
        _RATED,
        translatable("Measured rating level"),
        form=("RULES", "MONITORING"),
        links=(Link(RATING),),
        fixed=dict.fromkeys(("FORECAST", *REPORT_ONLY)) | _BOTH_DAYS,
        by_variant=False,
        calculate=chaining.measurements,
    ),
    "car_park_distances": Kind(
        translatable("Least distances from car parks at night"),
        CarParkDistances,
        {"INPUT": "car_parks"} | _RECEIVERS,
        {"OUTPUT_RECEIVERS": LEVELS},
        (Columns("OUTPUT_RECEIVERS", "lr_{}", "", rows.judge_car_park_distance),),
        fixed={"ZONING": None, "OUTPUT": "memory:"},
    ),
    "traffic": Kind(
        translatable("Traffic noise"),
        TrafficLevels,
        _RECEIVERS | _TRAFFIC,
        {"OUTPUT": LEVELS},
        _RATED,
        form=("RULES", "DEFAULT_BUILDING_HEIGHT"),
        noise=TRAFFIC,
    ),
    "outdoor_levels": Kind(
        translatable("Outdoor levels (DIN 4109)"),
        OutdoorLevels,
        {},
        {"OUTPUT": LEVELS},
        (Columns("OUTPUT", ("outer_day", "outer_bed")),),
        level_title=translatable("Relevant outdoor level"),
        form=("COMMERCIAL",),
        links=(Link("traffic", required=True), Link(RATING)),
        fixed={"INPUT": None, "PLANT_LEVELS": None},
        noise=TRAFFIC,
        calculate=chaining.outdoor_levels,
    ),
    "contingents": Kind(
        translatable("Contingent plan"),
        Contingents,
        _PLAN | _RECEIVERS | _named("protected_areas") | _MEASURED,
        {"OUTPUT_RECEIVERS": LEVELS, "OUTPUT_PLOTS": PLOTS, "OUTPUT_SECTORS": SECTORS}
        | {"OUTPUT_ZONES": ROWS, "OUTPUT_PARTIALS": ROWS},
        (Columns("OUTPUT_RECEIVERS", "tot_{}", "lpl_{}", rows.judge_contingent),),
        translatable("Immission contingent"),
        _PLANNING_VALUE,
        form=("MARGIN_DAY", "MARGIN_NIGHT", "OBJECTIVE", "ADDITIONS"),
        links=(Link("prior_load"),),
        by_variant=False,
        calculate=chaining.contingents,
    ),
    "permit_check": Kind(
        translatable("Permit check"),
        PermitCheck,
        _PLAN | {"PROJECT": "project_outline"},
        {"OUTPUT": LEVELS, "OUTPUT_PARTIALS": ROWS},
        (Columns("OUTPUT", "lr_{}", "alw_{}", rows.judge_permit),),
        limit_title=translatable("Allowance"),
        form=("SUMMATION", "RELEVANCE"),
        links=(Link(RATING, required=True), Link("contingents")),
        fixed={"RECEIVERS": None},
        noise=PLANT,
        calculate=chaining.permit_check,
    ),
    "traffic_check": Kind(
        translatable("Traffic on public roads (TA Lärm 7.4)"),
        TrafficCheck,
        _RECEIVERS | _ROADS | _SITE | {"SITE": "project_outline"},
        {"OUTPUT": LEVELS},
        (Columns("OUTPUT", "lr_{}", "lim_{}", rows.judge_public_traffic),),
        form=("PLANT_GROUP", "MIXED"),
        fixed=dict.fromkeys([*(_PLANT.keys() - _SITE.keys()), *_ISO_9613, "DAY_TYPE"]),
        noise=TRAFFIC,
    ),
    "permitted_power": Kind(
        translatable("Permitted sound powers"),
        PermittedPower,
        _RECEIVERS | _PLANT | _MEASURED,
        {"OUTPUT": POWERS},
        (Columns("OUTPUT", "perm_{}", "lw_now"),),
        translatable("Highest sound power"),
        translatable("Present sound power"),
        form=("CHOSEN", "MARGIN", "SCOPE", "SHARING"),
        links=(_LIKE_THE_RATING,),
        fixed=_noise(PLANT) | _BOTH_DAYS,
        noise=PLANT,
        calculate=chaining.on_both_days,
    ),
    "wall_sizing": Kind(
        translatable("Walls against plant noise"),
        SizeWalls,
        _RECEIVERS | _PLANT | _MEASURED | _CANDIDATES,
        _SIZED,
        form=_SIZING,
        links=(Link(RATING, required=True, settings=True), Link("permit_check")),
        calculate=chaining.within_contingents,
        fixed=dict.fromkeys([*(_TRAFFIC.keys() - _SITE.keys()), "TRAFFIC_RULES"])
        | {**_noise(PLANT), **_BOTH_DAYS, "ALL_DAYS": True, "ALLOWANCES": None, "NOISE": PLANT_NOISE},
        noise=PLANT,
        proposes=True,
    ),
    "traffic_wall_sizing": Kind(
        translatable("Walls against traffic noise"),
        SizeWalls,
        _RECEIVERS | _TRAFFIC | _CANDIDATES,
        _SIZED,
        form=_SIZING,
        links=(Link("traffic", required=True, settings=True),),
        fixed={"TRAFFIC_RULES": None, "ALL_DAYS": None, "ALLOWANCES": None, "NOISE": TRAFFIC_NOISE},
        unused=(ReceiverLevels,),
        noise=TRAFFIC,
        proposes=True,
        calculate=chaining.traffic_walls,
    ),
    "measure_plan": Kind(
        translatable("Plan of measures"),
        PlanMeasures,
        _RECEIVERS | _PLANT | _MEASURED | _CANDIDATES | _named("measures"),
        {"OUTPUT": ROWS, "OUTPUT_WALLS": WALLS},
        form=("PLANS", *_SIZING),
        links=(Link(RATING, required=True, settings=True), Link("permit_check")),
        calculate=chaining.within_contingents,
        fixed={**_noise(PLANT), **_BOTH_DAYS, "ALL_DAYS": True, "ALLOWANCES": None},
        noise=PLANT,
        proposes=True,
    ),
    "zoning_check": Kind(
        translatable("Zoning check (Austria)"),
        ZoningCheck,
        _named("plots") | _RECEIVERS | _MEASURED,
        {"OUTPUT_RECEIVERS": LEVELS, "OUTPUT_PLOTS": PLOTS, "OUTPUT_FITS": ROWS},
        (
            Columns("OUTPUT_RECEIVERS", "lr_{}", "lim_{}", rows.judge_whole("verdict", "tot_{}")),
            Columns("OUTPUT_PLOTS", "lw_{}", "lim_{}", rows.judge_whole("overall", "lw_{}")),
        ),
        translatable("Level"),
        _PLANNING_VALUE,
        form=("METHOD",),
        fixed=dict.fromkeys([*_named(*SOURCE_TABLES.values()), "EXTENT", "CELL_SIZE"]),
        by_variant=False,
    ),
    "rooms": Kind(
        translatable("Rooms in the same building"),
        RoomLevels,
        {"INPUT": "rooms"},
        {"OUTPUT": LEVELS, SUNDAY: LEVELS},
        (Columns("OUTPUT", "lr_{}", "lim_{}", rows.judge_room),),
        form=("SPORTS",),
        fixed=_BOTH_DAYS,
        by_variant=False,
    ),
    "plant_map": Kind(
        translatable("Map of the plant noise"),
        NoiseGrid,
        _PLANT,
        form=(*_GRID, "AREA_TYPE", "DAY_TYPE"),
        links=(_LIKE_THE_RATING,),
        fixed=_noise(PLANT),
        noise=PLANT,
    ),
    "traffic_map": Kind(
        translatable("Map of the traffic noise"),
        TrafficGrid,
        _TRAFFIC,
        form=_GRID,
        links=(Link("traffic", settings=True),),
        noise=TRAFFIC,
    ),
    "contingent_map": Kind(
        translatable("Map of the immission contingent"),
        ContingentGrid,
        _PLAN | {"AFFECTED_AREAS": "protected_areas"},
        form=("EXTENT", "CELL_SIZE"),
        links=(Link("contingents"),),
        by_variant=False,
        calculate=chaining.contingent_map,
    ),
    **_rated_apart(
        SPORT,
        Rules.SPORTS,
        translatable("Sports noise"),
        translatable("Map of the sports noise"),
        "CASE",
        "SCHOOL_HOURS",
    ),
    **_rated_apart(LEISURE, Rules.LEISURE, translatable("Leisure noise"), translatable("Map of the leisure noise")),
}


def kind_of(calculation: Calculation) -> Kind:
    """Raises InputError for a kind that a later version has stored."""
    if calculation.kind not in KINDS:
        message = tr("This Noise Planner does not know the kind of the calculation “{name}”. Update the plugin.")
        raise InputError(message.format(name=calculation.name))
    return KINDS[calculation.kind]
