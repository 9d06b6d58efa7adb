"""A noise model's sources, made anew from its activities."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingOutputVectorLayer,
    QgsProcessingParameterFile,
    QgsProcessingParameterRasterLayer,
    QgsProject,
)

from ...acoustics.common.messages import tr, translatable
from ...layers import compat
from ...layers.model.format import require_model
from ...layers.model.hall_terrain import keep_terrain
from ...layers.model.noise_model import NoiseModel
from ...layers.model.tables import SOURCE_TABLES, TABLES
from ..base import Group, NoiseAlgorithm
from ..run import Run
from .activities import update_sources

_WRITTEN = (*SOURCE_TABLES.values(), "buildings")


class UpdateSources(NoiseAlgorithm):
    """The algorithm “Update sources from activities”."""

    ID = "updatesources"
    TITLE = translatable("Update sources from activities")
    GROUP = Group.EMISSION
    TAGS = translatable("noise model, refresh, script")
    HELP = translatable(
        "Turns the activities of a noise model into features of its source layers, in the place of those made "
        "before. It changes the model's file. Sources that you drew or imported are kept.\n\n"
        "The dialogs do this by themselves. Scripts, models and qgis_process need it after an activity has changed: "
        "until then, calculations refuse the model's sources."
    )

    def flags(self) -> Any:
        return super().flags() | compat.FLAG_NO_THREADING  # it reloads the project's layers

    def initAlgorithm(self, config: Any = None) -> None:
        self.add(QgsProcessingParameterFile("MODEL", tr("Noise model"), fileFilter="GeoPackage (*.gpkg)"))
        self.add(
            QgsProcessingParameterRasterLayer("TERRAIN", tr("Terrain"), optional=True),
            tr("Fits the walls of halls to uneven ground. The model remembers the file for later updates."),
        )
        for key in _WRITTEN:
            self.addOutput(QgsProcessingOutputVectorLayer(key.upper(), tr(TABLES[key].schema.title)))

    def calculate(self, run: Run) -> dict[str, str]:
        path = Path(self.parameterAsFile(run.parameters, "MODEL", run.context)).absolute()
        require_model(path)
        if run.given("TERRAIN"):
            keep_terrain(path, self.parameterAsRasterLayer(run.parameters, "TERRAIN", run.context).source())
        model = NoiseModel(path, run.context.project() or QgsProject.instance())
        for warning in update_sources(model)[1]:
            run.findings.warn(warning)
        return {key.upper(): model.value(key) for key in _WRITTEN}
