"""Keeping a model's source layers in step with its activities."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsVectorLayer,
)

from ...acoustics.common.messages import InputError, tr
from ...acoustics.rating.variants import COMMON, Membership, distinct
from ...layers.findings import Finding, FindingsFeedback, Severity
from ...layers.geometries import GEOMETRY_OF_TYPE
from ...layers.model.freshness import EMISSION_MODELS, emission_settings, mark_fresh
from ...layers.model.hall_terrain import with_terrain
from ...layers.model.noise_model import NoiseModel
from ...layers.model.tables import MADE_FROM, SOURCE_TABLES
from ...layers.study.variant_edits import feature_membership

_COVERED = 0.5  # the share of a hall's footprint from which buildings are taken to stand for it


class _Warnings(FindingsFeedback):
    def __init__(self) -> None:
        super().__init__()
        self.warnings: list[str] = []
        self.errors: list[str] = []

    def pushWarning(self, warning: str) -> None:
        self.warnings.append(warning)

    def reportError(self, error: str, fatalError: bool = False) -> None:
        self.errors.append(error)


def update_sources(model: NoiseModel, findings: list[Finding] | None = None) -> tuple[bool, list[str]]:
    """Whether a source has changed, and the warnings. Raises InputError for all faults.

    `findings` gets what was found, with the features that it concerns.
    """
    findings = [] if findings is None else findings
    settings = emission_settings(model.path)
    changed, warnings, errors = _add_halls_to_buildings(model), _halls_of_variants(model), []
    findings += [Finding(Severity.WARNING, text) for text in warnings]
    origins = {table: model.origins(table) for table in SOURCE_TABLES.values()}
    for key in EMISSION_MODELS:
        feedback = _Warnings()
        try:
            rows = _sources(model, key, settings.get(key, {}), feedback)
        except QgsProcessingException as error:
            errors.append(str(error))
            continue
        finally:
            findings += feedback.findings
        warnings += feedback.warnings
        for geometry, table in SOURCE_TABLES.items():
            own = [row for row in rows if GEOMETRY_OF_TYPE[row[0].type()] is geometry]
            if own or key in origins[table]:  # opening a table takes long
                changed |= model.replace(table, key, own) is not None
    if errors:
        raise InputError("\n".join(errors))
    mark_fresh(model)
    return changed, warnings


def sources_with_terms(model: NoiseModel, key: str) -> list[Any]:
    """Return the shape and the values of each source of a table of activities, with the terms of its power."""
    return _sources(model, key, emission_settings(model.path).get(key, {}), _Warnings())


def _sources(model: NoiseModel, key: str, settings: Mapping[str, Any], feedback: _Warnings) -> list[Any]:
    name, further = EMISSION_MODELS[key]
    # Gates and machines without a hall must be named, not ignored.
    if not any(
        map(model.has, [key, *(table for table in further.values() if table in ("shell_elements", "machines"))])
    ):
        return []
    if key == "halls":
        settings = with_terrain(model, settings, feedback.pushWarning)
    if settings.get("CATALOGUES"):
        settings = {**settings, "CATALOGUES": str(model.path.parent / settings["CATALOGUES"])}
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"noiseplanner:{name}")
    outputs = [definition.name() for definition in algorithm.destinationParameterDefinitions()]
    layers = {parameter: model.value(table) for parameter, table in further.items() if model.has(table)}
    parameters = {**layers, **settings, "INPUT": model.value(key), **dict.fromkeys(outputs, "memory:")}
    context = QgsProcessingContext()
    context.setProject(model.project)
    results, succeeded = algorithm.run(parameters, context, feedback)
    if not succeeded:
        context.temporaryLayerStore().removeAllMapLayers()  # the traceback would keep the model's file open
        raise QgsProcessingException("\n".join(feedback.errors))
    return [row for output in outputs for row in model.rows_of(context.getMapLayer(results[output]))]


def _add_halls_to_buildings(model: NoiseModel) -> bool:
    """A hall must screen its own walls' sound, so one that is not among the buildings of its variants joins them."""
    buildings, missing = model.layer("buildings"), []
    for footprint, values in model.rows_of(model.layer("halls")):
        near = _drawn_near(buildings, footprint)
        hall = Membership.of(values["variant"], values.get("not_in"))
        named = distinct([*hall.names, *(name for each in near for name in feature_membership(each).names)])
        bare = [name for name in (COMMON, *named) if hall.includes(name) and not _is_built(footprint, near, name)]
        if bare:
            others = tuple(name for name in named if name not in bare)
            variants = Membership((), others) if COMMON in bare else Membership(tuple(bare))
            own = {name: values[name] for name in ("name", "height", "elevation")}
            missing.append((footprint, {**own, **variants.values()}))
    return model.replace("buildings", "halls", missing) is not None


def _halls_of_variants(model: NoiseModel) -> list[str]:
    """A planned hall that is also drawn as a common building would screen today's plant unseen."""
    message = tr(
        "The hall “{name}” belongs to a variant, but as a building it screens in every variant. If it is only "
        "planned, enter its variant in the building's field variant too. Add that text field if it is missing."
    )
    buildings = model.layer("buildings")
    return [
        message.format(name=hall["name"] or hall.id())
        for hall in model.layer("halls").getFeatures()
        if feature_membership(hall).only and _is_built(hall.geometry(), _drawn_near(buildings, hall.geometry()), COMMON)
    ]


def _drawn_near(buildings: QgsVectorLayer, footprint: QgsGeometry) -> list[QgsFeature]:
    return [each for each in buildings.getFeatures(footprint.boundingBox()) if each[MADE_FROM.name] != "halls"]


def _is_built(footprint: QgsGeometry, buildings: Iterable[QgsFeature], variant: str) -> bool:
    standing = [each for each in buildings if feature_membership(each).includes(variant)]
    return bool(sum(each.geometry().intersection(footprint).area() for each in standing) >= _COVERED * footprint.area())
