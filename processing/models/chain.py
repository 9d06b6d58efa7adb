"""Puts a Processing model together, step by step, and lays it out for the model designer."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProcessingParameterDefinition,
)
from qgis.core import QgsProcessingModelChildParameterSource as Source
from qgis.PyQt.QtCore import QPointF, QSizeF

from ..layers import compat
from ..layers.schema import Schema

Place = tuple[float, float]  # column and row on the designer's canvas

_BOX = QSizeF(270, 34)
_COLUMN, _ROW = 380, 44


class Chain:
    """Builds a Processing model from inputs, steps and outputs."""

    def __init__(self, title: str, group: str, help: str) -> None:
        self.model = QgsProcessingModelAlgorithm()
        # Later versions of QGIS would name the outputs in another way than 3.22 does.
        self.model.loadVariant({"internal_version": "Version1", "model_name": title, "model_group": group})
        self._help = {"ALG_DESC": help}
        self.parameters: list[QgsProcessingParameterDefinition] = []  # inputs and outputs, by their plain names
        self.schemas: dict[str, Schema] = {}
        self.outputs: dict[str, str] = {}  # the model's own name for each output, which is translated

    def inputs(self, algorithm: type[QgsProcessingAlgorithm], place: Place, *names: str) -> dict[str, Source]:
        """Parameters of an algorithm as the model's own, one below the other."""
        column, row = place
        owner = algorithm().create()
        self.schemas |= {name: owner.schemas[name] for name in names if name in owner.schemas}
        parameters = (owner.parameterDefinition(name).clone() for name in names)
        return {each.name(): self.input(each, (column, row + n)) for n, each in enumerate(parameters)}

    def input(self, parameter: QgsProcessingParameterDefinition, place: Place) -> Source:
        name = parameter.name()
        self._help[name] = parameter.help()
        self.parameters.append(parameter.clone())
        self.model.addModelParameter(parameter, _placed(QgsProcessingModelParameter(name), place))
        return Source.fromModelParameter(name)

    def step(self, algorithm: type[QgsProcessingAlgorithm], place: Place, key: str = "", **values: Any) -> None:
        """One of our algorithms. Each value is a `Source`, a list of them, or a constant."""
        self._add(f"noiseplanner:{algorithm().name()}", algorithm().displayName(), place, values, key)

    def native_step(self, name: str, title: str, place: Place, key: str = "", **values: Any) -> None:
        """One of QGIS's own algorithms. It needs a key if the model has it more than once."""
        self._add(f"native:{name}", title, place, values, key)

    def _add(self, algorithm: str, title: str, place: Place, values: Mapping[str, Any], key: str = "") -> None:
        child = _placed(QgsProcessingModelChildAlgorithm(algorithm), place)
        child.setChildId(key or algorithm.partition(":")[2])
        child.setDescription(title)
        for name, value in values.items():
            sources = value if isinstance(value, list) else [value]
            child.addParameterSources(
                name, [s if isinstance(s, Source) else Source.fromStaticValue(s) for s in sources]
            )
        self.model.addChildAlgorithm(child)

    def output(self, parameter: QgsProcessingParameterDefinition, step: str, name: str, place: Place) -> None:
        """The result `name` of a step as the model's output. QGIS names the loaded layer by its description."""
        child, title = self.model.childAlgorithm(step), parameter.description()
        output = _placed(QgsProcessingModelOutput(title, title), place)
        output.setChildId(step)
        output.setChildOutputName(name)
        output.setMandatory(True)
        child.setModelOutputs({**child.modelOutputs(), title: output})
        self.parameters.append(parameter)
        self.outputs[parameter.name()] = f"{step}:{title}"

    def outputs_of(self, algorithm: type[QgsProcessingAlgorithm], place: Place, *names: str) -> None:
        """Outputs of the step that is named after its algorithm, one below the other."""
        column, row = place
        for number, name in enumerate(names):
            self.output(parameter_of(algorithm, name), algorithm().name(), name, (column, row + number))

    def finish(self) -> QgsProcessingModelAlgorithm:
        """The finished model. The provider must be registered."""
        for key in self.model.childAlgorithms():
            _fill_in_defaults(self.model.childAlgorithm(key))
        self.model.setHelpContent(self._help)
        self.model.setParameterOrder([each.name() for each in self.parameters if not each.isDestination()])
        self.model.updateDestinationParameters()
        return self.model


def result(step: str, name: str = "OUTPUT") -> Source:
    return Source.fromChildOutput(step, name)


def or_empty(name: str, geometry: str) -> Source:
    """The optional input `name`, or else an empty layer, for a step that needs one.

    `parameter` hands the value on as it was given, so a layer that cannot be opened is still an error.
    The variable at the end is never reached: it makes the designer draw the link.
    """
    return Source.fromExpression(f"coalesce(nullif(parameter('{name}'), ''), 'memory://{geometry}', @{name})")


def parameter_of(
    algorithm: type[QgsProcessingAlgorithm], name: str, new_name: str = "", *, optional: bool = False
) -> QgsProcessingParameterDefinition:
    owner = algorithm().create()
    parameter = owner.parameterDefinition(name).clone()
    parameter.setName(new_name or name)
    if optional:
        parameter.setFlags(parameter.flags() | compat.FLAG_OPTIONAL)
    return parameter


def _fill_in_defaults(child: QgsProcessingModelChildAlgorithm) -> None:
    """The designer calls a step invalid unless its defaults are spelled out."""
    for parameter in child.algorithm().parameterDefinitions():
        name, default = parameter.name(), compat.python_value(parameter.defaultValue())
        if default is not None and name not in child.parameterSources():
            child.addParameterSources(name, [Source.fromStaticValue(default)])


def _placed(component: Any, place: Place) -> Any:
    column, row = place
    component.setSize(_BOX)
    component.setPosition(QPointF(_BOX.width() / 2 + 30 + column * _COLUMN, 50 + row * _ROW))
    return component
