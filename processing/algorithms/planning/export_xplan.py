"""The noise stipulations of a zoning plan as XPlanGML."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

from qgis.core import QgsProcessingParameterFileDestination, QgsProcessingParameterString
from shapely.ops import unary_union

from ...acoustics.common.messages import InputError, tr, translatable
from ...acoustics.contingents.model import listed
from ...acoustics.contingents.plan import Plan
from ...acoustics.geometry.shapes import force_2d, parts
from ...exchange.xplan.model import NoiseWall, ZoningPlan
from ...exchange.xplan.writer import write_xplan
from ...layers.insulation.maps import read_areas
from ...layers.insulation.schemas import INSULATION_AREAS
from ...layers.records import RecordTable
from ...layers.schema import Geometry, Schema
from ...layers.schemas.common import ELEVATION, HEIGHT, NAME
from ...layers.schemas.contingents import BOUNDARY
from ..base import Group, NoiseAlgorithm
from ..parameters.plan import add_plan, read_plan
from ..run import Run

_VERSIONS = ("6.0", "5.4")
_PLAN_NAME = "Geräuschkontingentierung"
_NOISE_WALLS = Schema("noise_walls", translatable("Noise walls of the plan"), Geometry.LINE, (NAME, HEIGHT, ELEVATION))


class ExportXPlan(NoiseAlgorithm):
    """The algorithm “Export contingents as XPlanGML”."""

    ID = "exportxplan"
    TITLE = translatable("Export noise stipulations as XPlanGML")
    GROUP = Group.PLANNING
    TAGS = translatable("XPlanung, XPlanGML, GML, zoning plan, contingent, export")
    HELP = translatable(
        "Writes the plots with their contingents, the reference point and the sectors as a zoning plan in XPlanGML "
        "6.0 or 5.4. It is the noise part of a plan, to be merged with the rest in your XPlanung software.\n\n"
        "Areas for sound insulation and noise walls become BP_Immissionsschutz. Give only the walls that the plan "
        "demands; their height is written as the least height.\n\n"
        "Angles count clockwise from grid north. XPlanung has no class for additions per receiver (annex A.3); they "
        "belong in the plan's text."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        add_plan(self, optional=True)
        self.add_layer("INSULATION", INSULATION_AREAS, optional=True)
        self.add_layer("NOISE_WALLS", _NOISE_WALLS, optional=True)
        self.add_layer("BOUNDARY", BOUNDARY, optional=True)
        self.add_choice("VERSION", tr("XPlanGML version"), _VERSIONS)
        self.add(QgsProcessingParameterString("PLAN_NAME", tr("Name of the plan"), _PLAN_NAME))
        self.add(QgsProcessingParameterString("MUNICIPALITY", tr("Municipality"), optional=True))
        self.add(QgsProcessingParameterString("MUNICIPALITY_KEY", tr("Official municipality key (AGS)"), optional=True))
        self.add_number(
            "PLACEHOLDER",
            tr("Placeholder for a period without contingents [dB]"),
            None,
            0,
            120,
            tr("XPlanGML demands a value by day and at night. A remark in the file marks it as a placeholder."),
            advanced=True,
        )
        self.add(QgsProcessingParameterFileDestination("OUTPUT", tr("XPlanGML"), "XPlanGML (*.gml)"))

    def calculate(self, run: Run) -> None:
        outlines = run.read("BOUNDARY")
        insulation, walls = read_areas(run.read("INSULATION")), list(_walls(run.read("NOISE_WALLS")))
        run.check()
        has_plots = any(map(run.given, ("PLOTS", "SECTORS", "ZONES")))
        if not (has_plots or insulation or walls):
            raise InputError(tr("There is nothing to export. Give plots, areas for sound insulation or walls."))
        plan = read_plan(run, needed=()) if has_plots else Plan([])
        authority, _, code = run.crs.authid().partition(":")
        if authority != "EPSG":
            raise InputError(tr("XPlanGML needs a CRS with an EPSG code. Reproject the plots, for example to UTM."))
        key = run.text("MUNICIPALITY_KEY").replace(" ", "")
        if key and not re.fullmatch(r"\d{8}", key):
            raise InputError(tr("The municipality key '{key}' must have eight digits. Correct it.").format(key=key))
        if not key:
            run.findings.note(tr("No municipality key is given. XPlanung validators may ask for one."))
        if plan.plots and not plan.sectors and not plan.zone_contingents:
            text = tr("The file holds no additions. Any for single receivers (annex A.3) belong in the plan's text.")
            run.findings.note(text)
        boundary = unary_union([record.geometry for record in outlines]) if outlines.records else None
        if boundary and (outside := [p.name for p in plan.plots if p.geometry.difference(boundary).area > 1.0]):
            outlines.warn(tr("These plots reach beyond the plan's boundary: {plots}.").format(plots=listed(outside)))
        if boundary and any(area.geometry.difference(boundary).area > 1.0 for area in insulation):
            outlines.warn(tr("The areas for sound insulation reach beyond the plan's boundary. Clip them."))
        name = run.text("PLAN_NAME")
        name = "Schallschutz" if name == _PLAN_NAME and not plan.plots else name
        zoning = ZoningPlan(plan, int(code), name, run.text("MUNICIPALITY"), key, insulation=insulation, walls=walls)
        document = write_xplan(zoning, _VERSIONS[run.choice("VERSION")], boundary, run.optional_number("PLACEHOLDER"))
        run.outputs.file("OUTPUT").write_bytes(document)


def _walls(table: RecordTable) -> Iterator[NoiseWall]:
    for record in table:
        is_elevation = record["elevation"] is not None
        top = record["elevation" if is_elevation else "height"]
        if top is None:
            record.error(tr("There is no height. Fill in the height above the ground, or an elevation."), "height")
        else:
            yield from (
                NoiseWall(record["name"] or "", line, top, is_elevation) for line in parts(force_2d(record.geometry))
            )
