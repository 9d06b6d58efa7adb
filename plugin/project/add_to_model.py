"""Putting what an import or an emission model has made into the noise model, once."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.core import QgsProcessingFeatureSourceDefinition, QgsVectorLayer

from ...processing.layers.geometries import GEOMETRY_OF_TYPE
from ...processing.layers.model.format import relative_to_model
from ...processing.layers.model.freshness import EMISSION_MODELS, keep_emission_settings
from ...processing.layers.model.noise_model import Change
from ...processing.layers.model.tables import SOURCE_TABLES
from .dialog_defaults import layer_id
from .session import Session

_TARGETS = {
    "importbuildings": "buildings",
    "buildingheights": "buildings",
    "importroads": "public_roads",
    "importtimetable": "trains",
    "facadereceivers": "receivers",
    "edgereceivers": "receivers",
}
_EMISSION = {name for name, _ in EMISSION_MODELS.values()}
MODEL_OUTPUTS = {*_TARGETS, *_EMISSION, "importsources"}


def add_to_model(
    session: Session, algorithm: str, inputs: Mapping[str, Any], outputs: list[QgsVectorLayer]
) -> tuple[int, list[Change]]:
    """Return the number of features, and the changes that can be undone.

    They replace those of an earlier run on the same input. From a selection they replace only those in their places.
    """
    model = session.model
    if model is None:
        return 0, []
    given = next((inputs[name] for name in ("INPUT", "FOLDER", "BUILDINGS", "LAND") if inputs.get(name)), "")
    layers = {
        name: session.project.mapLayer(name) for name in map(layer_id, given if isinstance(given, list) else [given])
    }
    rows = [row for layer in outputs for row in model.rows_of(layer)]
    key = next((model.key_of(layer) for layer in layers.values()), None)
    if algorithm in _EMISSION and key in EMISSION_MODELS:
        # The model follows its own activities, and from now on does so with these settings.
        kept = ("HEIGHT", "GROUND_FACTOR", "DEDUCTION", "CATALOGUES")
        keep_emission_settings(model.path, key, {name: inputs.get(name) for name in kept})
        if key == "halls":
            session.fit_halls_to(inputs.get("TERRAIN"))
        session.update_sources()
        return len(rows), []
    sources = (name if layer is None else layer.source() for name, layer in layers.items())
    files = "; ".join(relative_to_model(source, model.path) for source in sources)
    origin = f"{algorithm}:{files} {inputs.get('SHEET') or ''}".strip()
    if algorithm in _TARGETS:
        tables = {_TARGETS[algorithm]: rows}
    else:
        tables = {
            t: [row for row in rows if GEOMETRY_OF_TYPE[row[0].type()] is kind] for kind, t in SOURCE_TABLES.items()
        }
    partial = isinstance(given, QgsProcessingFeatureSourceDefinition)  # selected, filtered or limited
    changes = list(filter(None, (model.replace(table, origin, own, partial=partial) for table, own in tables.items())))
    for change in changes:
        session.outdate(change.key)
    return len(rows), changes
