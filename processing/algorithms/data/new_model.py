"""An empty noise model as a GeoPackage."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterFileDestination,
    QgsProcessingUtils,
)

from ...acoustics.common.messages import InputError, tr, translatable
from ...layers import compat
from ...layers.model.geopackage import add_to_project
from ...layers.model.migration import write_model
from ...layers.schemas.emission import ORIGIN
from ..base import Group, NoiseAlgorithm
from ..emission.source_basis import TERMS
from ..run import Run

SOURCE_TERMS = (*TERMS.values(), ORIGIN)  # the further columns of a model's source tables


class NewModel(NoiseAlgorithm):
    """The algorithm “New noise model”."""

    ID = "newmodel"
    TITLE = translatable("New noise model")
    GROUP = Group.DATA
    TAGS = translatable("template, GeoPackage, forms, start")
    HELP = translatable(
        "Writes one GeoPackage with all input layers, empty and ready to draw in: receivers, activities, sources, "
        "buildings, walls, plots and the ground.\n\n"
        "Their symbols and forms are stored in the file, so they come back in any project. The dialogs of Noise "
        "Planner pick these layers by themselves. An existing file is never overwritten."
    )

    _to_add: Path | None = None

    def flags(self) -> Any:
        return super().flags() | compat.FLAG_NO_THREADING  # symbols and forms belong to the main thread

    def initAlgorithm(self, config: Any = None) -> None:
        help = tr("A projected one in metres, such as ETRS89 / UTM zone 32N.")
        self.add(QgsProcessingParameterCrs("CRS", tr("Coordinate system"), "EPSG:25832", True), help)
        self.add(QgsProcessingParameterBoolean("ADD_LAYERS", tr("Add the layers to the project"), True))
        self.add(QgsProcessingParameterFileDestination("OUTPUT", tr("Noise model"), "GeoPackage (*.gpkg)"))

    def calculate(self, run: Run) -> None:
        target, crs = run.outputs.final_path("OUTPUT"), self.parameterAsCrs(run.parameters, "CRS", run.context)
        if not crs.isValid() or crs.mapUnits() != compat.METRES:
            raise InputError(tr("The coordinate system is not in metres. Choose one such as EPSG:25832."))
        if target.suffix.lower() != ".gpkg":
            raise InputError(tr("Let the name {path} end in .gpkg.").format(path=target))
        if target.exists():
            raise InputError(tr("“{path}” exists already and is kept. Choose another name.").format(path=target))
        if Path(QgsProcessingUtils.tempFolder()) in target.parents:
            run.findings.warn(
                tr("The model is a temporary file. To keep what you draw, write it to a folder of yours.")
            )
        write_model(run.outputs.file("OUTPUT"), crs, SOURCE_TERMS, run.progress(0, 95))
        self._to_add = target if run.flag("ADD_LAYERS") else None

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> dict[str, Any]:
        path, self._to_add = self._to_add, None
        if path is not None and context.project() is not None:
            add_to_project(path, context.project())
        return {}
