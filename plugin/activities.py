"""Keeping a model's source layers in step with its activities."""

from __future__ import annotations

import hashlib
from collections.abc import Mapping
from typing import Any

from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingException, QgsProcessingFeedback

from ..processing.acoustics.messages import InputError
from ..processing.layers.geometries import GEOMETRY_OF_TYPE
from ..processing.layers.model.tables import MADE_FROM, SOURCE_TABLES, TABLES, Section
from .model import NoiseModel

# Each table of activities, with its emission model and that model's further layers.
EMISSION_MODELS: dict[str, tuple[str, dict[str, str]]] = {
    "car_parks": ("carparks", {}),
    "routes": ("routes", {}),
    "roads": ("roads", {"JUNCTIONS": "junctions"}),
    "events": ("events", {}),
    "event_areas": ("events", {}),
    "measurements": ("measuredpower", {}),
    "leisure": ("leisure", {}),
    "halls": ("buildingshell", {"ELEMENTS": "shell_elements", "MACHINES": "machines", "BUILDINGS": "buildings"}),
}
_COVERED = 0.5  # the share of a hall's footprint from which buildings are taken to stand for it


class _Warnings(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__()
        self.warnings: list[str] = []
        self.errors: list[str] = []

    def pushWarning(self, warning: str) -> None:
        self.warnings.append(warning)

    def reportError(self, error: str, fatalError: bool = False) -> None:
        self.errors.append(error)


def update_sources(model: NoiseModel, settings: Mapping[str, Mapping[str, Any]]) -> tuple[bool, list[str]]:
    """Whether a source has changed, and the warnings. `settings` are by table. Raises InputError for all faults."""
    changed, warnings, errors = _add_halls_to_buildings(model), [], []
    for key in EMISSION_MODELS:
        feedback = _Warnings()
        try:
            rows = _sources(model, key, settings.get(key, {}), feedback)
        except QgsProcessingException as error:
            errors.append(str(error))
            continue
        warnings += feedback.warnings
        for geometry, table in SOURCE_TABLES.items():
            changed |= model.replace(table, key, [row for row in rows if GEOMETRY_OF_TYPE[row[0].type()] is geometry])
    if errors:
        raise InputError("\n".join(errors))
    return changed, warnings


def fingerprint(model: NoiseModel, settings: Mapping[str, Mapping[str, Any]]) -> str:
    """Of all that `update_sources` reads and writes. It is much quicker than that."""
    digest = hashlib.sha256(repr((model.path, settings)).encode())
    for key, table in TABLES.items():
        if table.section in (Section.ACTIVITIES, Section.SOURCES) or key == "buildings":
            for feature in model.layer(key).getFeatures():
                digest.update(repr((key, feature.attributes())).encode() + bytes(feature.geometry().asWkb()))
    return digest.hexdigest()


def _sources(model: NoiseModel, key: str, settings: Mapping[str, Any], feedback: _Warnings) -> list[Any]:
    name, further = EMISSION_MODELS[key]
    # Gates and machines without a hall must be named, not ignored.
    if not any(
        map(model.has, [key, *(table for table in further.values() if table in ("shell_elements", "machines"))])
    ):
        return []
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"noiseplanner:{name}")
    outputs = [definition.name() for definition in algorithm.destinationParameterDefinitions()]
    layers = {parameter: model.value(table) for parameter, table in further.items() if model.has(table)}
    parameters = {**layers, **settings, "INPUT": model.value(key), **dict.fromkeys(outputs, "memory:")}
    context = QgsProcessingContext()
    context.setProject(model.project)
    results, succeeded = algorithm.run(parameters, context, feedback)
    if not succeeded:
        raise QgsProcessingException("\n".join(feedback.errors))
    return [row for output in outputs for row in model.rows_of(context.getMapLayer(results[output]))]


def _add_halls_to_buildings(model: NoiseModel) -> bool:
    """A hall must screen its own walls' sound, so one that is not among the buildings joins them."""
    buildings, missing = model.layer("buildings"), []
    for footprint, values in model.rows_of(model.layer("halls")):
        near = buildings.getFeatures(footprint.boundingBox())
        shapes = [each.geometry() for each in near if each[MADE_FROM.name] != "halls"]
        if sum(shape.intersection(footprint).area() for shape in shapes) < _COVERED * footprint.area():
            missing.append((footprint, {name: values[name] for name in ("name", "height", "elevation")}))
    return model.replace("buildings", "halls", missing)
