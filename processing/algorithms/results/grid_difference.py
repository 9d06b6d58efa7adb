"""The difference of two noise maps."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsProcessingParameterRasterDestination, QgsProcessingParameterRasterLayer

from ...acoustics.common.messages import tr, translatable
from ...acoustics.mapping.map_algebra import energetic_difference, level_difference
from ...layers.rasters.reader import DIFFERENCE
from ..base import Group, NoiseAlgorithm
from ..parameters.maps import add_band, given_stack, raster_layer, write_grid
from ..run import Run


class GridDifference(NoiseAlgorithm):
    """The algorithm “Difference of noise maps”."""

    ID = "griddifference"
    TITLE = translatable("Difference of noise maps")
    GROUP = Group.RESULTS
    TAGS = translatable("subtract, change, compare, variant, grid")
    HELP = translatable(
        "Subtracts a reference map from a noise map. The change in dB shows what a wall or a variant does: it is "
        "negative where it becomes quieter, and NoData where either map is silent.\n\n"
        "The energetic subtraction instead takes a part out of a total: 53 dB less 50 dB leave 50 dB. It is NoData "
        "where the total is less than 0.1 dB over the part.\n\n"
        "The result has the noise map's cells. Bands are matched by name."
    )

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        self.add(QgsProcessingParameterRasterLayer("GRID", tr("Noise map")))
        self.add(QgsProcessingParameterRasterLayer("REFERENCE", tr("Reference map to subtract")))
        self.add_choice("METHOD", tr("Method"), [tr("Change in dB"), tr("Energetic subtraction")])
        add_band(self, tr("Left empty, all bands that the maps share are used."))
        self.add(QgsProcessingParameterRasterDestination("OUTPUT", tr("Difference")))

    def calculate(self, run: Run) -> None:
        grid, reference = given_stack(run, [raster_layer(run, "GRID"), raster_layer(run, "REFERENCE")])
        if run.choice("METHOD"):
            result = replace(grid, values=energetic_difference(grid.values, reference.values))
            message = tr("Values that stay NoData, since the total does not stand clear of the part: {count}.")
        else:
            values = level_difference(grid.values, reference.values)
            result = replace(grid, values=values, metadata={**grid.metadata, "QUANTITY": DIFFERENCE})
            message = tr("Values that stay NoData, since one map is silent there and the other is not: {count}.")
        lost = np.isnan(result.values) & np.isfinite(np.maximum(grid.values, reference.values))
        if lost.any():
            run.findings.warn(message.format(count=int(lost.sum())))
            if result.vacant is None:  # without a record of the gaps, a lost period would read as silent
                result = replace(result, vacant=np.zeros(lost.shape[1:], bool))
        write_grid(run, "OUTPUT", result)
