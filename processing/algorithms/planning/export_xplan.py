"""A contingent plan as XPlanGML."""

from __future__ import annotations

import re
from typing import Any

from qgis.core import QgsProcessingParameterFileDestination, QgsProcessingParameterString
from shapely.ops import unary_union

from ...acoustics.common.messages import InputError, tr, translatable
from ...acoustics.contingents.model import listed
from ...exchange.xplan.model import ZoningPlan
from ...exchange.xplan.writer import write_xplan
from ...layers.schemas.contingents import BOUNDARY
from ..base import Group, NoiseAlgorithm
from ..parameters.plan import add_plan, read_plan
from ..run import Run

_VERSIONS = ("6.0", "5.4")


class ExportXPlan(NoiseAlgorithm):
    """The algorithm “Export contingents as XPlanGML”."""

    ID = "exportxplan"
    TITLE = translatable("Export contingents as XPlanGML")
    GROUP = Group.PLANNING
    TAGS = translatable("XPlanung, XPlanGML, GML, zoning plan, contingent, export")
    HELP = translatable(
        "Writes the plots with their contingents, the reference point and the sectors as a zoning plan in XPlanGML "
        "6.0 or 5.4. It is the noise part of a plan, to be merged with the rest in your XPlanung software.\n\n"
        "Angles count clockwise from grid north. XPlanung has no class for additions per receiver (annex A.3); they "
        "belong in the plan's text."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        add_plan(self)
        self.add_layer("BOUNDARY", BOUNDARY, optional=True)
        self.add_choice("VERSION", tr("XPlanGML version"), _VERSIONS)
        self.add(QgsProcessingParameterString("PLAN_NAME", tr("Name of the plan"), "Geräuschkontingentierung"))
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
        plan = read_plan(run, needed=())
        authority, _, code = run.crs.authid().partition(":")
        if authority != "EPSG":
            raise InputError(tr("XPlanGML needs a CRS with an EPSG code. Reproject the plots, for example to UTM."))
        key = run.text("MUNICIPALITY_KEY").replace(" ", "")
        if key and not re.fullmatch(r"\d{8}", key):
            raise InputError(tr("The municipality key '{key}' must have eight digits. Correct it.").format(key=key))
        if not key:
            run.findings.note(tr("No municipality key is given. XPlanung validators may ask for one."))
        if not plan.sectors and not plan.zone_contingents:
            text = tr("The file holds no additions. Any for single receivers (annex A.3) belong in the plan's text.")
            run.findings.note(text)
        boundary = unary_union([record.geometry for record in outlines]) if outlines.records else None
        if boundary and (outside := [p.name for p in plan.plots if p.geometry.difference(boundary).area > 1.0]):
            outlines.warn(tr("These plots reach beyond the plan's boundary: {plots}.").format(plots=listed(outside)))
        zoning = ZoningPlan(plan, int(code), run.text("PLAN_NAME"), run.text("MUNICIPALITY"), key)
        document = write_xplan(zoning, _VERSIONS[run.choice("VERSION")], boundary, run.optional_number("PLACEHOLDER"))
        run.outputs.file("OUTPUT").write_bytes(document)
