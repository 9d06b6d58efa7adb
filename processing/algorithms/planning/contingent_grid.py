"""A raster of the immission contingent."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial
from typing import Any

from qgis.core import QgsProcessingParameterExtent, QgsProcessingParameterRasterDestination
from shapely.geometry import box
from shapely.ops import unary_union

from ...acoustics.common.messages import InputError, tr, translatable
from ...acoustics.contingents.model import Receiver, listed
from ...acoustics.contingents.plan import Plan
from ...acoustics.contingents.raster import TOTAL_BANDS, band_names, contingent_tile
from ...acoustics.mapping.extent import FARTHEST_SOURCE, Bounds, covering_grid
from ...layers.planning.contingent_reading import to_receiver
from ...layers.rasters.writer import require_geotiff, write_levels
from ...layers.records import RecordTable
from ...layers.schemas.contingents import AFFECTED_AREAS
from ...layers.styles.noise import style_noise_raster
from ..base import Group, NoiseAlgorithm
from ..parameters.plan import add_plan, read_plan
from ..run import Run

_SURROUNDINGS = 500.0  # metres


class ContingentGrid(NoiseAlgorithm):
    """The algorithm “Map of the immission contingent”."""

    ID = "contingentgrid"
    TITLE = translatable("Map of the immission contingent")
    GROUP = Group.PLANNING
    TAGS = translatable("DIN 45691, LIK, immission contingent, raster")
    HELP = translatable(
        "Maps what a plan's contingents allow at every place around it, by DIN 45691: only distance attenuates.\n\n"
        "The bands lik_day and lik_night hold the immission contingent without additions, tot_day and tot_night with "
        "those of the sectors and with the contingents per affected area. Additions for single receivers (annex A.3) "
        "hold only at those points and are not mapped. Without sectors and affected areas the map therefore has only "
        "the bands lik_day and lik_night.\n\n"
        "The map loads with tot_day or else lik_day, or with the night's band if the plan has no contingents by day. "
        "Values are those at the cell centres; cells on the plots are NoData."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        add_plan(self)
        self.add_layer("AFFECTED_AREAS", AFFECTED_AREAS, optional=True, advanced=True)
        self.add(
            QgsProcessingParameterExtent("EXTENT", tr("Extent"), optional=True),
            tr("Without it, the map reaches 500 m beyond the plots."),
        )
        self.add_number("CELL_SIZE", tr("Cell size [m]"), 5, 0.1, 10000)
        self.add(QgsProcessingParameterRasterDestination("OUTPUT", tr("Immission contingent")))

    def calculate(self, run: Run) -> None:
        table = run.read("AFFECTED_AREAS")
        plan = read_plan(run, needed=())
        areas = _affected_areas(run, table, plan)
        grid = covering_grid(self._bounds(run, plan), run.number("CELL_SIZE"), 0.0)
        require_geotiff(run.outputs.final_path("OUTPUT"))
        bands = band_names(plan, areas)
        shown = len(bands) - (2 if plan.covers(0) else 1)
        path = run.outputs.file("OUTPUT", partial(style_noise_raster, band=shown + 1))
        read = partial(contingent_tile, plan, areas, grid, feedback=run.cancellation)
        metadata = {"METHOD": "DIN 45691", **_describe(run, bands)}
        write_levels(path, grid, run.crs, bands, read, metadata, run.progress())

    def _bounds(self, run: Run, plan: Plan) -> Bounds:
        estate = unary_union([plot.geometry for plot in plan.plots])
        if not run.given("EXTENT"):
            cell = run.number("CELL_SIZE")
            west, south, east, north = estate.envelope.buffer(_SURROUNDINGS).bounds
            return cell * math.floor(west / cell), south, east, cell * math.ceil(north / cell)
        extent = self.parameterAsExtent(run.parameters, "EXTENT", run.context, run.crs)
        bounds = (extent.xMinimum(), extent.yMinimum(), extent.xMaximum(), extent.yMaximum())
        if extent.isFinite() and not extent.isEmpty() and estate.distance(box(*bounds)) > FARTHEST_SOURCE:
            raise InputError(tr("The extent lies far from the plots. Check the extent and its coordinate system."))
        return bounds


def _describe(run: Run, bands: Sequence[str]) -> dict[str, str]:
    """What each band holds, for the log and for the file, which may be passed on without the log."""
    basic = tr("Immission contingent without any additions.")
    total = tr(
        "Immission contingent with the additions of sectors and affected areas, but without those for single "
        "receivers (annex A.3)."
    )
    if TOTAL_BANDS[0] in bands:
        run.findings.note(f"{', '.join(TOTAL_BANDS)}: {total}")
    else:
        run.findings.warn(
            tr(
                "Neither sectors nor affected areas with contingents are given, so the map holds no additions and "
                "has no bands tot_day and tot_night. Additions for single receivers (annex A.3) cannot be mapped: "
                "at those receivers the plan allows more than the map shows."
            )
        )
    return {band.upper(): total if band in TOTAL_BANDS else basic for band in bands}


def _affected_areas(run: Run, table: RecordTable, plan: Plan) -> list[Receiver]:
    """The affected areas that have contingents of their own. The log says what the map leaves out."""
    zones = dict.fromkeys(entry.zone for entry in plan.zone_contingents)
    areas = [to_receiver(record) for record in table]
    undrawn = [zone for zone in zones if zone not in {area.zone for area in areas}]
    if undrawn:
        text = tr(
            "These affected areas have no outline, so the map shows the basic contingents there: {zones}. "
            "Give them as polygons in the layer of affected areas, with these names in the field zone or name."
        )
        run.findings.warn(text.format(zones=listed(undrawn)))
    if unknown := [area.zone for area in areas if area.zone not in zones]:
        text = tr("No contingents per affected area are given for {zones}, so the basic contingents hold there.")
        table.warn(text.format(zones=listed(unknown)))
    return [area for area in areas if area.zone in zones]
