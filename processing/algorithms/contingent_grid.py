"""A raster of the immission contingent."""

from __future__ import annotations

import math
from functools import partial
from typing import Any

from qgis.core import QgsProcessingParameterExtent, QgsProcessingParameterRasterDestination
from shapely.geometry import box
from shapely.ops import unary_union

from ..acoustics.contingents.plan import Plan
from ..acoustics.contingents.raster import BAND_NAMES, contingent_tile
from ..acoustics.mapping.extent import FARTHEST_SOURCE, Bounds, covering_grid
from ..acoustics.messages import InputError, tr, translatable
from ..layers.level_raster import require_geotiff, write_levels
from ..layers.styles.noise import style_noise_raster
from .base import Group, NoiseAlgorithm
from .plan_parameters import add_plan, read_plan
from .run import Run

_SURROUNDINGS = 500.0  # metres


class ContingentGrid(NoiseAlgorithm):
    ID = "contingentgrid"
    TITLE = translatable("Map of the immission contingent")
    GROUP = Group.PLANNING
    TAGS = translatable("DIN 45691, LIK, immission contingent, raster")
    HELP = translatable(
        "Maps what a plan's contingents allow at every place around it, by DIN 45691: only distance attenuates.\n\n"
        "The bands lik_day and lik_night hold the immission contingent without additions, tot_day and tot_night with "
        "those of the sectors. The map loads with tot_day. Values are those at the cell centres; cells on the plots "
        "are NoData."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        add_plan(self, zones=False)
        self.add(
            QgsProcessingParameterExtent("EXTENT", tr("Extent"), optional=True),
            tr("Without it, the map reaches 500 m beyond the plots."),
        )
        self.add_number("CELL_SIZE", tr("Cell size [m]"), 5, 0.1, 10000)
        self.add(QgsProcessingParameterRasterDestination("OUTPUT", tr("Immission contingent")))

    def calculate(self, run: Run) -> None:
        plan = read_plan(run)
        grid = covering_grid(self._bounds(run, plan), run.number("CELL_SIZE"), 0.0)
        require_geotiff(run.outputs.final_path("OUTPUT"))
        path = run.outputs.file("OUTPUT", partial(style_noise_raster, band=BAND_NAMES.index("tot_day") + 1))
        read = partial(contingent_tile, plan, grid, progress=run.check_cancelled)
        write_levels(path, grid, run.crs, BAND_NAMES, read, {"METHOD": "DIN 45691"}, run.progress())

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
