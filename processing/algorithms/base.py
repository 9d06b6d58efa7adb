"""What all algorithms share."""

from __future__ import annotations

import html
from collections.abc import Iterable, Mapping
from enum import Enum
from typing import Any, Callable, ClassVar, Protocol

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterNumber,
)

from ..acoustics.common.messages import CancelledError, InputError, tr, translatable
from ..exchange.gdal_support import quiet
from ..layers import compat
from ..layers.reading.sidecar_files import prevent_sidecar_files
from ..layers.schema import Geometry, Schema
from .inputs import Inputs
from .run import Run

_SOURCE_TYPES = {
    Geometry.POINT: compat.SOURCE_POINT,
    Geometry.LINE: compat.SOURCE_LINE,
    Geometry.POLYGON: compat.SOURCE_POLYGON,
    Geometry.ANY: compat.SOURCE_ANY_GEOMETRY,
    Geometry.NONE: compat.SOURCE_TABLE,
}


class Group(Enum):
    """The groups of the toolbox."""

    DATA = translatable("Prepare data")
    EMISSION = translatable("Emission")
    PROPAGATION = translatable("Levels and noise maps")
    TRAFFIC = translatable("Road and railway noise")
    MITIGATION = translatable("Noise control")
    PLANNING = translatable("Zoning and contingents")
    RESULTS = translatable("Maps and reports")
    CHECKS = translatable("Checks")
    MODELS = translatable("Whole studies (models)")


class Assistant(Protocol):
    """What the desktop attaches to the algorithm of a dialog."""

    def complete(self, parameters: dict[str, Any]) -> dict[str, Any]:
        """Return the values to run with. It may be called at any change in the dialog."""

    def refusal(self, parameters: dict[str, Any], context: QgsProcessingContext) -> str:
        """Return why the run must not start, or nothing."""


class NoiseAlgorithm(QgsProcessingAlgorithm):
    """A subclass sets the constants, with `translatable` texts, and writes `initAlgorithm` and `calculate`."""

    ID = ""
    TITLE = ""
    HELP = ""  # plain text; an empty line starts a paragraph
    GROUP = Group.PROPAGATION
    TAGS = ""  # separated by commas
    # The desktop sets it, so that dialogs open with the noise model's layers. Nothing else picks a layer.
    make_dialog: ClassVar[Callable[[NoiseAlgorithm], Any] | None] = None

    def __init__(self) -> None:
        super().__init__()
        self.schemas: dict[str, Schema] = {}
        self.pickers: dict[str, dict[str, str]] = {}
        self.assistant: Assistant | None = None
        self._inputs: Inputs | None = None

    def name(self) -> str:
        return self.ID

    def displayName(self) -> str:
        return tr(self.TITLE)

    def groupId(self) -> str:
        return self.GROUP.name.lower()

    def group(self) -> str:
        return tr(self.GROUP.value)

    def tags(self) -> list[str]:
        return [tag.strip() for tag in tr(self.TAGS).split(",")] if self.TAGS else []

    def shortHelpString(self) -> str:
        return "".join(f"<p>{html.escape(paragraph, quote=False)}</p>" for paragraph in tr(self.HELP).split("\n\n"))

    def createInstance(self) -> NoiseAlgorithm:
        return type(self)()

    def createCustomParametersWidget(self, parent: Any = None) -> Any:
        return NoiseAlgorithm.make_dialog(self) if NoiseAlgorithm.make_dialog else None

    def preprocessParameters(self, parameters: dict[str, Any]) -> dict[str, Any]:
        return self.assistant.complete(parameters) if self.assistant else parameters

    def checkParameterValues(self, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        with quiet():  # GDAL calls the statistics of an empty or even band an error
            is_valid, message = super().checkParameterValues(parameters, context)  # which opens the inputs
        prevent_sidecar_files(parameters.values(), context)
        if is_valid and self.assistant:
            message = self.assistant.refusal(parameters, context)
            return not message, message
        return is_valid, message

    def calculate(self, run: Run) -> Mapping[str, Any] | None:
        """Read, calculate and write through `run`. What is returned joins the outputs in the results."""
        raise NotImplementedError

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> bool:
        """Look up the inputs. QGIS calls this on the main thread, and `processAlgorithm` often on another."""
        if not self.flags() & compat.FLAG_NO_THREADING:
            with quiet():
                self._inputs = Inputs(self, parameters, context)
        return True

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> dict[str, Any]:
        inputs, self._inputs = self._inputs, None
        try:
            return self._complete(Run(self, parameters, context, feedback or QgsProcessingFeedback(), inputs))
        except InputError as error:
            message = str(error)
        except CancelledError:
            message = tr("The run was cancelled. No output was written.")
        except MemoryError:
            message = tr("There is not enough memory. Use a smaller area or fewer features.")
        except OSError as error:
            message = tr("A file could not be read or written: {reason}. No output was written.").format(reason=error)
        # Raised out here, so that users get the message without a chain of tracebacks.
        raise QgsProcessingException(message)

    def _complete(self, run: Run) -> dict[str, Any]:
        try:
            with run.outputs.naming_failures():
                further = self.calculate(run) or {}
                run.check()
                run.cancellation.check()
                results = {**run.outputs.commit(), **further}
            run.feedback.setProgress(100)
        except InputError as error:
            # Faults gathered so far may be the cause of this one.
            run.findings.log(run.feedback)
            raise run.findings.joined_with(error) from None
        finally:
            run.outputs.clear()
            run.close()
        return results

    def add(self, parameter: QgsProcessingParameterDefinition, help: str = "", *, advanced: bool = False) -> None:
        """Add any parameter. Here and below, texts are already translated."""
        parameter.setHelp(help)
        if advanced:
            parameter.setFlags(parameter.flags() | compat.FLAG_ADVANCED)
        self.addParameter(parameter)

    def add_layer(
        self, name: str, schema: Schema, title: str = "", *, optional: bool = False, advanced: bool = False
    ) -> None:
        """A layer for `Run.read`."""
        self.schemas[name] = schema
        types = [_SOURCE_TYPES[kind] for kind in (schema.geometry, schema.other_geometry) if kind]
        parameter = QgsProcessingParameterFeatureSource(name, title or tr(schema.title), types, optional=optional)
        fields = tr("Fields: {names}.").format(names=", ".join(field.name for field in schema.fields))
        self.add(parameter, f"{tr(schema.help)} {fields}" if schema.help else fields, advanced=advanced)

    def add_picker(self, name: str, layer: str, field: str, *, advanced: bool = True) -> None:
        """Lets the user choose which field of the layer parameter `layer` stands for the schema's `field`."""
        self.pickers.setdefault(layer, {})[field] = name
        title = tr("{layer}: field to use as “{field}”").format(
            layer=self.parameterDefinition(layer).description(), field=field
        )
        help = tr("For a layer that has its own name for this field: {label}.")
        parameter = QgsProcessingParameterField(name, title, parentLayerParameterName=layer, optional=True)
        self.add(parameter, help.format(label=self.schemas[layer].field(field).title()), advanced=advanced)

    def add_number(
        self,
        name: str,
        title: str,
        default: float | None,
        minimum: float = -1e12,
        maximum: float = 1e12,
        help: str = "",
        *,
        integer: bool = False,
        advanced: bool = False,
    ) -> None:
        """Add a number parameter. Without a default it is optional."""
        kind = compat.NUMBER_INTEGER if integer else compat.NUMBER_DOUBLE
        if integer:
            minimum, maximum = max(minimum, -(2**31) + 1), min(maximum, 2**31 - 1)
        parameter = QgsProcessingParameterNumber(name, title, kind, default, default is None, minimum, maximum)
        self.add(parameter, help, advanced=advanced)

    def add_choice(
        self, name: str, title: str, options: Iterable[str], default: int = 0, help: str = "", *, advanced: bool = False
    ) -> None:
        self.add(QgsProcessingParameterEnum(name, title, list(options), False, int(default)), help, advanced=advanced)

    def add_sink(self, name: str, title: str, geometry: Geometry, help: str = "", *, optional: bool = False) -> None:
        """A vector output. An optional one is skipped unless the user asks for it."""
        kind = _SOURCE_TYPES[geometry]
        self.add(QgsProcessingParameterFeatureSink(name, title, kind, None, optional, not optional), help)
