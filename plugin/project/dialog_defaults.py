"""The values with which an algorithm's dialog opens."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from typing import Any

from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject, QgsReferencedRectangle

from ...processing.algorithms.base import NoiseAlgorithm
from ...processing.algorithms.parameters.scene import SCENE_SCHEMAS
from ...processing.algorithms.parameters.traffic import TRAFFIC_SCHEMAS
from ...processing.layers import compat
from ...processing.layers.model.noise_model import NoiseModel
from ...processing.layers.model.tables import TABLES
from ...processing.reports.layout.map_content import MapKind
from . import results
from .stored_values import recall, remember

CALCULATION, PROJECT_DETAILS = "calculation", "particulars"  # topics of the project's memory
TRAFFIC_CALCULATION = "traffic calculation"
TITLE_BLOCK = ("FACILITY", "APPLICANT", "INSTITUTION", "EDITOR", "CREDITS", "TASK", "OPERATION", "MEASURES", "QUALITY")
# Schemas that read a table of the model, or a result, under another key.
_TABLES = {
    "protected_points": "receivers",
    "boundary_receivers": "receivers",
    "zoned_plots": "plots",
    "neighbours": "buildings",
    "rated_zones": "zoning",
}
_RESULTS = {
    "plan_plots": results.PLAN_PLOTS,
    "sectors": results.SECTORS,
    "plan_receivers": results.PLAN_RECEIVERS,
    "zone_contingents": results.ZONES,
    "rated_receivers": results.LEVELS,
    "rating_levels": results.TRAFFIC_LEVELS,
    "insulation_areas": results.INSULATION,
}
# The kind of print map for each result. The first that the project has is offered.
_PRINTED = {results.GRID: MapKind.NOISE_MAP, results.PLAN_PLOTS: MapKind.CONTINGENT_PLAN}
_PRINTED_TRAFFIC = {
    results.INSULATION: MapKind.INSULATION_MAP,
    results.TRAFFIC_GRID: MapKind.NOISE_MAP,
    results.TRAFFIC_LEVELS: MapKind.FACADE_MAP,
}
# Here a layer changes what is calculated, so only the user may add it.
_LEFT_ALONE = {
    "contingents": ("PRIOR_PLOTS", "PRIOR_SECTORS", "SECTORS"),
    "permitforecast": ("CAR_PARKS", "ROUTES", "EVENTS", "HALLS", "ELEMENTS", "MACHINES"),  # they are in SOURCES
    "roads": ("BUILDINGS", "WALLS", "TERRAIN"),
    "zoningcheck": ("POINT_SOURCES", "LINE_SOURCES", "AREA_SOURCES"),
}
_SOURCES = ("POINT_SOURCES", "LINE_SOURCES", "AREA_SOURCES")
# Their layers and settings are "the last run", which other dialogs and "Explain this point" take over.
_CALCULATIONS = ("receiverlevels", "noisegrid", "report")
_DRAWN = (*SCENE_SCHEMAS, *TRAFFIC_SCHEMAS)
_OF_TRAFFIC = ("trafficlevels", "trafficgrid", "trafficverticalmap")
_OWN = ("EXTENT", "BACKGROUND", "TITLE", "NUMBER", "PLOTS", "SECTORS", "ZONES", "PLAN_RECEIVERS", *TITLE_BLOCK)


def propagates(algorithm: NoiseAlgorithm) -> bool:
    return algorithm.ID in _OF_TRAFFIC or algorithm.parameterDefinition("REFLECTION_ORDER") is not None


def tables_of(algorithm: NoiseAlgorithm) -> dict[str, str]:
    """The model's table for each layer parameter that has one."""
    keys = {name: _TABLES.get(schema.key, schema.key) for name, schema in algorithm.schemas.items()}
    return {name: key for name, key in keys.items() if key in TABLES and name not in _LEFT_ALONE.get(algorithm.ID, ())}


def tables_for(algorithm: NoiseAlgorithm, model: NoiseModel) -> dict[str, str]:
    """Like `tables_of`. The check of a plant's traffic takes the public roads, if there are any, and no sources."""
    by_roads = algorithm.ID == "trafficcheck" and model.has("public_roads")
    return {name: key for name, key in tables_of(algorithm).items() if not (by_roads and name in _SOURCES)}


def layer_id(value: Any) -> str:
    """The id or the path in the value of a layer parameter."""
    is_definition = isinstance(value, QgsProcessingFeatureSourceDefinition)
    return str((value.source.staticValue() if is_definition else compat.python_value(value)) or "")


def picked(algorithm: NoiseAlgorithm, project: QgsProject, model: NoiseModel | None) -> dict[str, Any]:
    values = result_layers(algorithm, project)
    if model is not None:
        values |= model_layers(algorithm, model)
        if algorithm.ID in ("noisegrid", "trafficgrid") and not model.extent().isEmpty():
            values["EXTENT"] = QgsReferencedRectangle(model.extent(), model.layer("receivers").crs())
        if algorithm.parameterDefinition("SOURCES"):
            values["SOURCES"] = [model.value(key) for key in map(str.lower, _SOURCES) if model.has(key)]
    values |= carried_over(algorithm, project, model)
    if algorithm.ID == "updatesources" and model is not None:
        values["MODEL"] = str(model.path)
    if algorithm.ID == "exportmap":
        printed = _PRINTED_TRAFFIC if results.shows_traffic(project) else _PRINTED
        kind = next((kind for role, kind in printed.items() if _result(project, role)), MapKind.SITE_PLAN)
        values |= {"KIND": kind.value, **for_print_map(kind, project, model)}
    if algorithm.ID == "facademap":
        values["INPUT"] = _id_of(results.current_levels(project))
    if algorithm.ID == "report" and not any(map(values.get, _SOURCES)):
        values["RECEIVERS"] = None  # a plan without a forecast
    if (
        algorithm.ID == "newmodel"
        and project.crs().mapUnits() == compat.METRES
        and project.crs().authid() != "EPSG:3857"
    ):
        values["CRS"] = project.crs()
    return values


def model_layers(algorithm: NoiseAlgorithm, model: NoiseModel) -> dict[str, Any]:
    """An optional layer is left out while it is empty."""
    return {
        name: model.value(key)
        for name, key in tables_for(algorithm, model).items()
        if model.has(key) or not algorithm.parameterDefinition(name).flags() & compat.FLAG_OPTIONAL
    }


def carried_over(algorithm: NoiseAlgorithm, project: QgsProject, model: NoiseModel | None) -> dict[str, Any]:
    """The last calculation's settings and its layers from outside the model, and the texts of the title block."""
    values = recall(project, PROJECT_DETAILS) if algorithm.parameterDefinition("FACILITY") else {}
    of_traffic = algorithm.ID in _OF_TRAFFIC or (algorithm.ID == "exportmap" and results.shows_traffic(project))
    for name, value in recall(project, TRAFFIC_CALCULATION if of_traffic else CALCULATION).items():
        definition = algorithm.parameterDefinition(name)
        if definition is None:
            continue
        if definition.type() in ("source", "raster"):
            layer = project.mapLayer(layer_id(value))
            is_foreign = layer is not None and (model is None or model.key_of(layer) is None)
            if is_foreign and (propagates(algorithm) or (algorithm.ID == "exportmap" and name in _DRAWN)):
                values[name] = layer.id()
        elif propagates(algorithm) and value not in (definition.defaultValue(), ""):
            values[name] = value
    return {name: value for name, value in values.items() if algorithm.parameterDefinition(name)}


def remember_run(
    algorithm: NoiseAlgorithm, project: QgsProject, model: NoiseModel | None, inputs: Mapping[str, Any]
) -> None:
    """Keep what `carried_over` gives to the next dialogs."""
    of_traffic = algorithm.ID in _OF_TRAFFIC
    if of_traffic or (
        algorithm.ID in _CALCULATIONS and any(inputs[name] for name in inputs if name.endswith("_SOURCES"))
    ):
        results.note_calculation(project, of_traffic=of_traffic)
        topic = TRAFFIC_CALCULATION if of_traffic else CALCULATION
        values = {name: value for name, value in inputs.items() if name not in _OWN}
        if model is not None:
            # A table that was left out only for being empty counts as soon as it is drawn in.
            tables = tables_of(algorithm).items()
            values |= {name: model.value(key) for name, key in tables if not values.get(name) and not model.has(key)}
        earlier = {name: value for name, value in recall(project, topic).items() if name not in inputs}
        remember(project, topic, {**earlier, **values, "title": algorithm.displayName()})
    if "FACILITY" in inputs:
        texts = {name: inputs[name] for name in TITLE_BLOCK if name in inputs}
        remember(project, PROJECT_DETAILS, {**recall(project, PROJECT_DETAILS), **texts})


def for_print_map(kind: MapKind, project: QgsProject, model: NoiseModel | None) -> Mapping[str, Any]:
    """The layers that differ between the kinds of map."""

    def table(key: str) -> str | None:
        return model.value(key) if model is not None and model.has(key) else None

    result = partial(_result, project)
    values = dict.fromkeys(("GRID", "SECTORS", "PLOTS", "ZONING", "GROUND"))
    if kind == MapKind.CONTINGENT_PLAN:
        plan = {"PLOTS": results.PLAN_PLOTS, "SECTORS": results.SECTORS, "RECEIVERS": results.PLAN_RECEIVERS}
        return values | dict.fromkeys(_SOURCES if model else ()) | {name: result(role) for name, role in plan.items()}
    values |= {name: table(name.lower()) for name in (*_SOURCES, "RECEIVERS") if model is not None}
    if kind == MapKind.SITE_PLAN:
        return values | {name: table(name.lower()) for name in ("PLOTS", "ZONING", "GROUND")}
    grid, levels = results.current_grid(project), results.current_levels(project)
    if results.shows_traffic(project):
        values |= dict.fromkeys(_SOURCES)  # a plant is no part of these levels
    if kind == MapKind.FACADE_MAP:
        return values | {"RECEIVERS": _id_of(levels)}
    if kind == MapKind.INSULATION_MAP:
        return values | {"RECEIVERS": None}
    # The verdicts of another variant must not be printed on this map.
    if grid is not None and levels is not None and results.variant_of(grid) == results.variant_of(levels):
        values["RECEIVERS"] = levels.id()
    return values | {"GRID": _id_of(grid)}


def _result(project: QgsProject, role: str) -> str | None:
    return _id_of(results.latest(project, role))


def _id_of(layer: Any) -> str | None:
    return None if layer is None else str(layer.id())


def result_layers(algorithm: NoiseAlgorithm, project: QgsProject) -> dict[str, Any]:
    roles = {name: _RESULTS[schema.key] for name, schema in algorithm.schemas.items() if schema.key in _RESULTS}
    of_traffic = algorithm.ID == "outdoorgrid" or (results.shows_traffic(project) and algorithm.ID != "report")
    rasters = {"GRID": results.TRAFFIC_GRID if of_traffic else results.GRID, "TERRAIN": results.TERRAIN}
    roles |= {name: role for name, role in rasters.items() if algorithm.parameterDefinition(name)}
    layers = {name: results.latest(project, role) for name, role in roles.items()}
    left_alone = _LEFT_ALONE.get(algorithm.ID, ())
    return {name: layer.id() for name, layer in layers.items() if layer is not None and name not in left_alone}
