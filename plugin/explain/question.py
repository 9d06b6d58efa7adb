"""From a click to the parameters of a calculation for that one point."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsMemoryProviderUtils,
    QgsProject,
    QgsReferencedPointXY,
    QgsVectorLayer,
)

from ...processing.acoustics.common.messages import InputError, tr
from ...processing.algorithms.base import NoiseAlgorithm
from ...processing.algorithms.propagation.receiver_levels import ReceiverLevels
from ...processing.algorithms.traffic.traffic_levels import TrafficLevels
from ...processing.layers import compat
from ...processing.layers.model.tables import SOURCE_TABLES
from ...processing.layers.schema import qgs_fields
from ...processing.layers.schemas.receivers import RECEIVERS
from ..project import dialog_defaults, results
from ..project.session import Session
from ..project.stored_values import recall

_RECEIVER_PICKERS = ("RECEIVER_NAME_FIELD", "RECEIVER_HEIGHT_FIELD", "AREA_TYPE_FIELD")


@dataclass(frozen=True)
class Click:
    """Where the user clicked, and how far round it a receiver is looked for."""

    point: QgsReferencedPointXY
    reach: float  # map units, within which a receiver takes its place
    name: str = ""  # of the receiver that is meant


@dataclass(frozen=True)
class Question:
    """The algorithm and the parameters that calculate one point."""

    algorithm: NoiseAlgorithm
    parameters: dict[str, Any]
    basis: str  # which layers and settings these are


def ask(session: Session, click: Click, height: float) -> Question:
    """Raises InputError."""
    session.update_sources()
    algorithm = TrafficLevels() if _is_about_traffic(session) else ReceiverLevels()
    project, point = session.project, click.point
    algorithm.initAlgorithm()
    parameters, basis = _layers_and_settings(algorithm, session)
    layers = [project.mapLayer(dialog_defaults.layer_id(parameters.get(name))) for name in algorithm.schemas]
    crs = next((layer.crs() for layer in layers if layer is not None), point.crs())
    receivers = project.mapLayer(dialog_defaults.layer_id(parameters.get("RECEIVERS")))
    feature = None if receivers is None else _nearest(receivers, click, project)
    if feature is None:
        feature = QgsFeature(qgs_fields(map(RECEIVERS.field, ("name", "height", "area_type"))))
        feature.setAttributes([tr("Clicked point"), height, _area_type(session, point) or parameters.get("AREA_TYPE")])
        feature.setGeometry(_in_crs(QgsGeometry.fromPointXY(point), point.crs(), crs, project))
        parameters |= dict.fromkeys(_RECEIVER_PICKERS)
    return Question(algorithm, {**parameters, "RECEIVERS": _layer_of(feature, crs)}, basis)


def _is_about_traffic(session: Session) -> bool:
    """After a run of traffic noise, or where the model has nothing but traffic."""
    project, model = session.project, session.model
    if recall(project, dialog_defaults.CALCULATION) or recall(project, dialog_defaults.TRAFFIC_CALCULATION):
        return results.shows_traffic(project)
    return model is not None and dialog_defaults.has_traffic(model) and not any(map(model.has, SOURCE_TABLES.values()))


def _layers_and_settings(algorithm: NoiseAlgorithm, session: Session) -> tuple[dict[str, Any], str]:
    topic = dialog_defaults.TRAFFIC_CALCULATION if isinstance(algorithm, TrafficLevels) else dialog_defaults.CALCULATION
    project, model, last = session.project, session.model, recall(session.project, topic)
    values = (dialog_defaults.layer_id(last.get(name)) for name in (*algorithm.schemas, "TERRAIN"))
    # A path has a dot, and the id of a layer has none.
    if last and all(not value or "." in value or project.mapLayer(value) is not None for value in values):
        return last, tr("With the layers and settings of the last run of “{title}”.").format(title=last["title"])
    if model is None:
        raise InputError(tr("There is nothing to explain yet. Make a noise model, or calculate levels first."))
    parameters = dialog_defaults.model_layers(algorithm, model) | dialog_defaults.result_layers(algorithm, project)
    return parameters, tr("With the noise model “{name}” and the default settings.").format(name=model.path.stem)


def _nearest(layer: QgsVectorLayer, click: Click, project: QgsProject) -> QgsFeature | None:
    """The receiver nearest to a click. Of those above each other, the one that is named, or else the highest."""
    area = _in_crs(QgsGeometry.fromPointXY(click.point).buffer(click.reach, 4), click.point.crs(), layer.crs(), project)
    centre, height = area.centroid(), layer.fields().lookupField("height")

    def order(feature: QgsFeature) -> tuple[bool, float, float]:
        value = compat.python_value(feature[height]) if height >= 0 else None
        is_named = bool(click.name) and click.name in map(str, feature.attributes())
        return not is_named, feature.geometry().distance(centre), -value if isinstance(value, (int, float)) else 0

    return min(layer.getFeatures(area.boundingBox()), key=order, default=None)


def _area_type(session: Session, point: QgsReferencedPointXY) -> str | None:
    if session.model is None:
        return None
    zoning = session.model.layer("zoning")
    click = _in_crs(QgsGeometry.fromPointXY(point), point.crs(), zoning.crs(), session.project)
    zones = [
        zone for zone in zoning.getFeatures(QgsFeatureRequest(click.boundingBox())) if zone.geometry().contains(click)
    ]
    return compat.python_value(min(zones, key=lambda zone: zone.geometry().area())["area_type"]) if zones else None


def _in_crs(
    geometry: QgsGeometry,
    given: QgsCoordinateReferenceSystem,
    wanted: QgsCoordinateReferenceSystem,
    project: QgsProject,
) -> QgsGeometry:
    geometry.transform(QgsCoordinateTransform(given, wanted, project))
    return geometry


def _layer_of(feature: QgsFeature, crs: QgsCoordinateReferenceSystem) -> QgsVectorLayer:
    layer = QgsMemoryProviderUtils.createMemoryLayer(
        tr("Explain this point"), feature.fields(), feature.geometry().wkbType(), crs
    )
    layer.dataProvider().addFeatures([feature])
    return layer
