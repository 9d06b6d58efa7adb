"""The base of the algorithms that work on the whole study of a noise model."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingParameterFile, QgsProject

from ...acoustics.common.messages import InputError, tr
from ...layers.model.format import require_model
from ...layers.model.noise_model import NoiseModel
from ..base import NoiseAlgorithm
from .job import Job


class JobAlgorithm(NoiseAlgorithm):
    """Copies the model with its unsaved edits on the main thread, so that the run may be on another."""

    _job: Job | None = None
    _refusal = ""

    def add_model(self) -> None:
        self.add(QgsProcessingParameterFile("MODEL", tr("Noise model"), fileFilter="GeoPackage (*.gpkg)"))

    def plan(self, model: NoiseModel, parameters: dict[str, Any], context: QgsProcessingContext) -> Job:
        """Return the job of this run. Raises InputError."""
        raise NotImplementedError

    @property
    def job(self) -> Job:
        """The planned job. Raises the InputError of its planning, whose text QGIS would drop while preparing."""
        if self._job is None:
            raise InputError(self._refusal)
        return self._job

    def prepareAlgorithm(self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: Any) -> bool:
        try:
            path = Path(self.parameterAsFile(parameters, "MODEL", context)).absolute()
            require_model(path)
            model = NoiseModel(path, context.project() or QgsProject.instance())
            self._job, self._refusal = self.plan(model, parameters, context), ""
        except (InputError, OSError) as error:
            self._job, self._refusal = None, str(error)
        return super().prepareAlgorithm(parameters, context, feedback)

    def processAlgorithm(self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: Any) -> Any:
        try:
            return super().processAlgorithm(parameters, context, feedback)
        finally:
            if self._job is not None:
                self._job.close()

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: Any) -> dict[str, Any]:
        self._job = None  # its copy's project belongs to this thread
        return {}
