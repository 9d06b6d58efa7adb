"""A model as an algorithm of the toolbox.

QGIS derives a model's id and the names of its outputs from their titles. Those are translated here, so the model
runs inside an algorithm whose names are the same in every language and version.
"""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
)
from qgis.PyQt.QtGui import QIcon

from ..acoustics.common.messages import InputError, tr
from ..algorithms.base import Group, NoiseAlgorithm
from ..algorithms.destinations import check_destinations, destinations
from ..algorithms.input_files import InputFiles
from ..layers import compat
from .chain import Chain

_ICON = "/processingModel.svg"


class ShippedModel(NoiseAlgorithm):
    """A subclass sets the constants and writes `assemble`."""

    GROUP = Group.MODELS

    def assemble(self, chain: Chain) -> None:
        raise NotImplementedError

    def idle_steps(
        self, values: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> list[str]:
        """The steps that have nothing to work on in this run. They and those that build on them are left out."""
        return []

    def model(self) -> QgsProcessingModelAlgorithm:
        """A new copy, for the designer or for a file."""
        return self._chain().finish()

    def icon(self) -> QIcon:
        return QgsApplication.getThemeIcon(_ICON)

    def svgIconPath(self) -> str:
        return str(QgsApplication.iconPath(_ICON))

    def flags(self) -> Any:
        return super().flags() | compat.FLAG_NO_THREADING  # each draws a layout

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        chain = self._chain()
        self.schemas = chain.schemas
        for parameter in chain.parameters:
            if parameter.isDestination():
                parameter.setFlags(parameter.flags() | compat.FLAG_OPTIONAL)
                parameter.setCreateByDefault(True)
            self.addParameter(parameter)

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> dict[str, Any]:
        chain = self._chain()
        given = {name: compat.python_value(value) for name, value in parameters.items()}
        values = {each.name(): given.get(each.name(), each.defaultValue()) for each in self.parameterDefinitions()}
        try:  # a step knows only its own inputs and outputs
            check_destinations(destinations(self, values, context).values(), InputFiles(self, values, context))
        except InputError as error:
            raise QgsProcessingException(str(error)) from None
        wanted = [name for name in chain.outputs if values[name]]
        for name, own_name in chain.outputs.items():
            values[own_name] = values.pop(name) or QgsProcessing.TEMPORARY_OUTPUT  # later steps may need it
        model, feedback = chain.finish(), feedback or QgsProcessingFeedback()
        for step in self.idle_steps(values, context, feedback):
            model.deactivateChildAlgorithm(step)
        results, _ = model.run(values, context, feedback, {}, False)
        made = {name: results[chain.outputs[name]] for name in wanted if chain.outputs[name] in results}
        for name, source in made.items():
            if context.willLoadLayerOnCompletion(source):
                context.layerToLoadOnCompletionDetails(source).outputName = name  # not that of the step
        return made

    def _chain(self) -> Chain:
        chain = Chain(self.displayName(), "Noise Planner", tr(self.HELP))
        self.assemble(chain)
        return chain
