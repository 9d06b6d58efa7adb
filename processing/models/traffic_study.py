"""From roads, railways and houses to the maps and stipulations of a zoning plan."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterRasterDestination,
)

from ..acoustics.common.messages import tr, translatable
from ..algorithms.data.facade_receivers import FacadeReceivers
from ..algorithms.planning.export_xplan import ExportXPlan
from ..algorithms.results.export_map import ExportMap
from ..algorithms.traffic.insulation_stipulations import InsulationStipulations
from ..algorithms.traffic.outdoor_grid import OutdoorGrid
from ..algorithms.traffic.outdoor_levels import OutdoorLevels
from ..algorithms.traffic.traffic_grid import TrafficGrid
from ..algorithms.traffic.traffic_levels import TrafficLevels
from ..layers import compat
from ..reports.layout.map_content import MapKind
from .base import ShippedModel
from .chain import Chain, Source, parameter_of, result

_TRAFFIC = ("ROADS", "JUNCTIONS", "PUBLIC_CAR_PARKS", "RAILWAYS", "TRAINS", "WATER")
_SITE = ("WALLS", "BERMS", "TERRAIN", "TERRAIN_LINES", "VARIANT", "CATALOGUES")
_DRAWN = ("ROADS", "PUBLIC_CAR_PARKS", "RAILWAYS", "WALLS", "BERMS", "VARIANT")
_SHEET = ("PAPER", "STOREY_TABLES", "BACKGROUND", "CREDITS", "FACILITY", "INSTITUTION", "EDITOR", "ADD_LAYOUT")
_INTERSECTS, _DISJOINT = 0, 2  # predicates of “Extract by location”
_ON_THE_FACADE = 1  # the position of receivers for traffic noise
_SHEETS = (
    ("FACADES_DAY", MapKind.FACADE_MAP, "lr_day", translatable("Façade levels by day")),
    ("FACADES_NIGHT", MapKind.FACADE_MAP, "lr_night", translatable("Façade levels at night")),
    ("DAY_ROOMS", MapKind.INSULATION_MAP, "outer_day", translatable("Sound insulation of day rooms")),
    ("BEDROOMS", MapKind.INSULATION_MAP, "outer_bed", translatable("Sound insulation of bedrooms")),
)


class TrafficStudy(ShippedModel):
    """noiseplanner:trafficstudy"""

    ID = "trafficstudy"
    TITLE = translatable("Traffic noise study, from roads and railways to stipulations")
    HELP = translatable(
        "Does the traffic noise study of a zoning plan for housing. The buildings within the plan's boundary get "
        "receivers at their façades, which are rated for road and railway noise and by DIN 4109. A map without these "
        "buildings gives the noise level ranges, the stipulations and the XPlanGML.\n\n"
        "It prints four sheets: the façade levels by day and at night, and the sound insulation of day rooms and of "
        "bedrooms. Of the maps at two heights the louder counts: set the second to the top storey that the "
        "plan allows. Walls count in every result."
    )

    def assemble(self, chain: Chain) -> None:
        plan = {name: _required(chain, name, row) for row, name in enumerate(("BOUNDARY", "ZONING"))}
        buildings = chain.inputs(FacadeReceivers, (0, 2), "BUILDINGS")
        scene = chain.inputs(TrafficLevels, (0, 4), *_TRAFFIC, *_SITE)
        for key, title, predicate, row in (
            ("inside", tr("Buildings of the plan"), _INTERSECTS, 0),
            ("outside", tr("Buildings around the plan"), _DISJOINT, 2.5),
        ):
            given = {"INPUT": buildings["BUILDINGS"], "INTERSECT": plan["BOUNDARY"], "PREDICATE": predicate}
            chain.native_step("extractbylocation", title, (1, row), key, **given)
        rules = chain.inputs(OutdoorLevels, (2, 10), "COMMERCIAL", "RAIL_DEDUCTION", "OUTDOOR_LIMIT")
        rules["CATALOGUES"] = scene["CATALOGUES"]
        _add_facades(chain, plan, {**scene, **buildings}, rules)
        _add_map(chain, plan, scene, rules)
        drawn = {"BOUNDARY": plan["BOUNDARY"], **{name: scene[name] for name in _DRAWN}}
        _add_sheets(chain, {**drawn, **chain.inputs(ExportMap, (4, 22), *_SHEET)}, buildings["BUILDINGS"])

    def idle_steps(
        self, values: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> list[str]:
        extract = QgsApplication.processingRegistry().createAlgorithmById("native:extractbylocation")
        given = {"INPUT": values["BUILDINGS"], "INTERSECT": values["BOUNDARY"], "PREDICATE": _INTERSECTS}
        found, _ = extract.run({**given, "OUTPUT": "memory:"}, context, QgsProcessingFeedback(), {}, False)
        if context.takeResultLayer(found["OUTPUT"]).featureCount():
            return []
        feedback.pushWarning(tr("No building stands in the plan, so there are no façade levels and no sheets of them."))
        return ["facadereceivers"]


def _required(chain: Chain, name: str, row: int) -> Source:
    parameter = parameter_of(OutdoorGrid, name)
    parameter.setFlags(parameter.flags() & ~compat.FLAG_OPTIONAL)
    chain.schemas[name] = OutdoorGrid().create().schemas[name]
    return chain.input(parameter, (0, row))


def _add_facades(chain: Chain, plan: dict[str, Source], scene: dict[str, Source], rules: dict[str, Source]) -> None:
    placing = {"ZONING": plan["ZONING"], "TERRAIN": scene["TERRAIN"], "POSITION": _ON_THE_FACADE}
    placing |= chain.inputs(FacadeReceivers, (1, 5), "SPACING")
    chain.step(FacadeReceivers, (2, 1), BUILDINGS=result("inside"), NEIGHBOURS=result("outside"), **placing)
    rating = chain.inputs(TrafficLevels, (2, 4), "RULES")
    chain.step(TrafficLevels, (3, 3), RECEIVERS=result("facadereceivers"), **scene, **rating)
    chain.step(OutdoorLevels, (4, 5), INPUT=result("trafficlevels"), **rules)
    chain.outputs_of(OutdoorLevels, (5, 4), "OUTPUT")


def _add_map(chain: Chain, plan: dict[str, Source], scene: dict[str, Source], rules: dict[str, Source]) -> None:
    cells = chain.inputs(TrafficGrid, (1, 16), "CELL_SIZE", "GRID_HEIGHT")
    chain.step(TrafficGrid, (2, 15), EXTENT=plan["BOUNDARY"], BUILDINGS=result("outside"), **scene, **cells)
    top = parameter_of(TrafficGrid, "GRID_HEIGHT", "TOP_HEIGHT")
    top.setDescription(tr("Height of the top storey's map [m]"))
    top.setDefaultValue(9.0)
    upper = {**cells, "GRID_HEIGHT": chain.input(top, (1, 18))}
    chain.step(TrafficGrid, (2, 18), "upper", EXTENT=plan["BOUNDARY"], BUILDINGS=result("outside"), **scene, **upper)
    traffic_map = QgsProcessingParameterRasterDestination("OUTPUT_GRID", tr("Traffic noise map"))
    chain.output(traffic_map, "trafficgrid", "OUTPUT", (3, 17))
    chain.step(OutdoorGrid, (3, 14), GRID=result("trafficgrid"), OTHER_GRID=result("upper"), **plan, **rules)
    chain.outputs_of(OutdoorGrid, (4, 12), "OUTPUT_AREAS")
    areas = {"INSULATION": result("outdoorgrid", "OUTPUT_AREAS")}
    inspection = chain.inputs(InsulationStipulations, (3, 19), "INSPECTION")
    chain.step(InsulationStipulations, (4, 15), CATALOGUES=rules["CATALOGUES"], **areas, **inspection)
    text = parameter_of(InsulationStipulations, "OUTPUT", "OUTPUT_TEXT")
    chain.output(text, "insulationstipulations", "OUTPUT", (5, 16))
    chain.step(ExportXPlan, (4, 18), BOUNDARY=plan["BOUNDARY"], **areas)
    chain.output(parameter_of(ExportXPlan, "OUTPUT", "OUTPUT_XPLAN"), "exportxplan", "OUTPUT", (5, 19))


def _add_sheets(chain: Chain, common: dict[str, Source], buildings: Source) -> None:
    content = {
        MapKind.FACADE_MAP: {"RECEIVERS": result("trafficlevels"), "BUILDINGS": buildings},
        MapKind.INSULATION_MAP: {"INSULATION": result("outdoorgrid", "OUTPUT_AREAS"), "BUILDINGS": result("outside")},
    }
    for number, (name, kind, band, title) in enumerate(_SHEETS):
        key, row = name.lower(), 22 + 2.5 * number
        chain.step(ExportMap, (5, row), key, KIND=int(kind), BAND=band, TITLE=tr(title), **content[kind], **common)
        output = QgsProcessingParameterFileDestination(f"OUTPUT_{name}", tr(title), "PDF (*.pdf);;PNG (*.png)")
        chain.output(output, key, "OUTPUT", (6, row + 1))
