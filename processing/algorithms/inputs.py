"""The input layers of a run, looked up before the work moves to another thread."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsFeatureSource,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsVectorLayer,
)

from ..acoustics.common.messages import InputError
from ..layers import compat
from ..layers.crs import Coverage
from ..layers.model.format import format_of, geopackage_of, model_tables_with_z, require_known_format
from ..layers.model.freshness import stale_models
from ..layers.study.results import RESULT_TABLES, with_own_fields
from ..layers.study.staleness import stale_results
from .input_files import InputFiles


class Inputs:
    """All that a run needs of the project's layers, their unsaved edits included. Make it on the main thread."""

    def __init__(
        self, algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> None:
        self.files = InputFiles(algorithm, parameters, context)
        self.sources: dict[str, QgsFeatureSource] = {}
        self.layers: dict[str, QgsVectorLayer | None] = {}  # those behind the sources
        self.drawn: set[str] = set()  # the sources in which a Z of 0 is no Z
        self.rasters: list[Coverage] = []
        self.stale: list[str] = []  # a message for each noise model whose sources do not match its activities
        self.models: list[Path] = []  # the noise models that its layers come from
        self._refusal = ""
        try:
            self._look_up(algorithm, parameters, context)
        except InputError as error:
            self._refusal = str(error)

    def require_valid(self) -> None:
        """Raise the InputError of a layer that cannot be used. QGIS would drop its text while preparing."""
        if self._refusal:
            raise InputError(self._refusal)

    def _look_up(
        self, algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> None:
        listed, rasters = [], []
        for definition in algorithm.parameterDefinitions():
            name, kind = definition.name(), definition.type()
            if not is_given(parameters.get(name)):
                continue
            if kind == "source":
                source = algorithm.parameterAsSource(parameters, name, context)
                if source is None:
                    raise InputError(algorithm.invalidSourceError(parameters, name))
                source.featureCount(), source.sourceExtent()  # a layer works these out once, and keeps them
                value = parameters[name]
                given = value.source.staticValue() if isinstance(value, QgsProcessingFeatureSourceDefinition) else value
                self.sources[name] = source
                self.layers[name] = algorithm.parameterAsVectorLayer({name: given}, name, context)
            elif kind == "raster":
                raster = algorithm.parameterAsRasterLayer(parameters, name, context)
                if raster is None:
                    raise InputError(algorithm.invalidRasterError(parameters, name))
                rasters.append(raster)
                self.rasters.append(Coverage(raster.name(), raster.crs(), raster.extent()))
            elif kind == "multilayer" and definition.layerType() == compat.SOURCE_ANY_GEOMETRY:
                listed += algorithm.parameterAsLayerList({name: flattened(parameters[name])}, name, context)
        layers = [*self.layers.values(), *listed]
        for path in dict.fromkeys(path for path, _ in filter(None, map(geopackage_of, layers))):
            require_known_format(path)
            self.models += [path] if format_of(path) else []
        self.drawn = model_tables_with_z(self.layers)
        self.stale = stale_models(layers, context.project())
        if refusals := stale_results(self.sources, self.layers, rasters, context.project()):
            raise InputError("\n".join(refusals))
        for name, place in zip(self.layers, map(geopackage_of, self.layers.values())):
            if place and place[1] in RESULT_TABLES:
                self.sources[name] = with_own_fields(place[0], self.sources[name])


def is_given(value: Any) -> bool:
    """Whether the value of a parameter is filled."""
    value = compat.python_value(value)
    return value is not None and not (isinstance(value, (str, list)) and not value)


def flattened(value: Any) -> list[Any]:
    """A model hands over lists within the list, and nothing for an input that was left empty."""
    if isinstance(value, list):
        return [layer for entry in value for layer in flattened(entry)]
    return [] if compat.python_value(value) in (None, "") else [value]
