"""A contingent plan from XPlanGML."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingParameterFile

from ...acoustics.common.messages import InputError, tr, translatable
from ...acoustics.contingents.checks import check_plan
from ...exchange.xplan.reader import read_xplan
from ...layers.planning.contingent_rows import plot_values, sector_rows, zone_rows
from ...layers.schema import Geometry
from ...layers.schemas import contingents as schemas
from ...layers.schemas.common import NAME
from ...layers.sinks import Row
from ...layers.styles.contingents import style_plots
from ...layers.styles.sectors import style_sectors
from ..base import Group, NoiseAlgorithm
from ..parameters.plan import add_usual_sink
from ..run import Run

_SURROUNDINGS = 200.0  # metres beyond the plots that the sectors are drawn to cover


class ImportXPlan(NoiseAlgorithm):
    """The algorithm “Import contingents from XPlanGML”."""

    ID = "importxplan"
    TITLE = translatable("Import contingents from XPlanGML")
    GROUP = Group.PLANNING
    TAGS = translatable("XPlanung, XPlanGML, GML, zoning plan, contingent, import")
    HELP = translatable(
        "Reads the plots, contingents and sectors of a zoning plan in XPlanGML 4.0 to 6.1, for a permit check or as "
        "the prior load of a new plan. The building areas without a contingent can serve as protected areas, or as "
        "the plots of a new plan.\n\n"
        "Contingents that a plan gives only as text are not read. XPlanung names no convention for angles; they are "
        "taken clockwise from grid north, so compare the sectors with the plan's drawing."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        formats = "XPlanGML, XPlanArchiv (*.gml *.xml *.zip *.GML *.XML *.ZIP)"
        help = tr("A GML file, or an XPlanArchiv (ZIP).")
        self.add(QgsProcessingParameterFile("INPUT", tr("XPlanGML file"), fileFilter=formats), help)
        add_usual_sink(self, "OUTPUT_PLOTS", tr("Plots with contingents"), Geometry.POLYGON)
        add_usual_sink(self, "OUTPUT_SECTORS", tr("Sectors"), Geometry.POLYGON)
        self.add_sink("OUTPUT_ZONES", tr("Contingents per affected area"), Geometry.NONE, optional=True)
        self.add_sink("OUTPUT_AREAS", tr("Building areas without a contingent"), Geometry.POLYGON, optional=True)

    def calculate(self, run: Run) -> None:
        path = Path(self.parameterAsFile(run.parameters, "INPUT", run.context))
        zoning = read_xplan(path, run.findings.warn, run.cancellation)
        run.progress().report(0.7)
        plan = zoning.plan
        text = tr("The plan “{name}” has {plots} plots with contingents and {sectors} sectors.")
        run.findings.note(text.format(name=zoning.name, plots=len(plan.plots), sectors=len(plan.sectors)))
        if plan.zone_contingents and not run.outputs.wanted("OUTPUT_ZONES"):
            run.findings.warn(tr("The contingents per affected area are written only if you ask for that output."))
        try:
            if plan.plots:
                check_plan(plan)
        except InputError as fault:
            run.findings.warn(str(fault))  # imported all the same, so that it can be corrected here

        crs = QgsCoordinateReferenceSystem(f"EPSG:{zoning.epsg}")
        write = partial(run.outputs.write, geometry=Geometry.POLYGON, crs=crs)
        plots = (Row(plot_values(plot), plot.geometry) for plot in plan.plots)
        write("OUTPUT_PLOTS", (NAME, schemas.PLOT_TYPE, *schemas.PLOT_RESULTS), plots, style=style_plots)
        sectors = sector_rows(plan, [plot.geometry.buffer(_SURROUNDINGS) for plot in plan.plots])
        write("OUTPUT_SECTORS", schemas.SECTORS.fields, sectors, style=style_sectors)
        write("OUTPUT_AREAS", (NAME, schemas.PLOT_TYPE), (Row(plot_values(a), a.geometry) for a in zoning.other_areas))
        run.outputs.write("OUTPUT_ZONES", schemas.ZONES.fields, zone_rows(plan))
