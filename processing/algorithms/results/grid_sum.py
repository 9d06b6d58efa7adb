"""The energetic sum of noise maps."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsProcessingParameterMultipleLayers, QgsProcessingParameterRasterDestination, QgsRasterLayer

from ...acoustics.common.messages import InputError, tr, translatable
from ...acoustics.mapping.map_algebra import energetic_sum
from ...layers import compat
from ..base import Group, NoiseAlgorithm
from ..parameters.maps import add_band, given_stack, write_grid
from ..run import Run


class GridSum(NoiseAlgorithm):
    """The algorithm “Energetic sum of noise maps”."""

    ID = "gridsum"
    TITLE = translatable("Energetic sum of noise maps")
    GROUP = Group.RESULTS
    TAGS = translatable("add, total load, prior load, grid")
    HELP = translatable(
        "Adds noise maps energetically, such as the prior load and a new plant: 50 dB and 50 dB give 53 dB.\n\n"
        "The result has the first map's cells; the others are interpolated onto them if theirs differ. Bands are "
        "matched by name. A cell stays NoData unless it was calculated in every map. A period in which a map's "
        "sources are silent adds nothing.\n\n"
        "Each map's night level is that of its own loudest hour. If these hours differ, the sum is higher than that "
        "of one calculation with all sources."
    )

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        self.add(QgsProcessingParameterMultipleLayers("GRIDS", tr("Noise maps"), compat.SOURCE_RASTER))
        add_band(self, tr("Left empty, all bands that the maps share are used."))
        self.add(QgsProcessingParameterRasterDestination("OUTPUT", tr("Sum")))

    def calculate(self, run: Run) -> None:
        layers, given = self.parameterAsLayerList(run.parameters, "GRIDS", run.context), run.parameters["GRIDS"]
        # QGIS silently drops from the list what it cannot load.
        is_complete = not isinstance(given, list) or len(layers) >= len(given)
        if not is_complete or not all(isinstance(layer, QgsRasterLayer) for layer in layers):
            raise InputError(tr("One of the noise maps cannot be loaded as a raster. Check their paths."))
        if len(layers) < 2:
            raise InputError(tr("A sum needs at least two noise maps."))
        grids = given_stack(run, layers)
        values = energetic_sum([grid.values for grid in grids])
        known = [grid.vacant for grid in grids if grid.vacant is not None]
        write_grid(run, "OUTPUT", replace(grids[0], values=values, vacant=np.any(known, axis=0) if known else None))
