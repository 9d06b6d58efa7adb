"""From a click to the parameters of a calculation for that one point."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsGeometry,
    QgsPointXY,
    QgsProject,
    QgsReferencedPointXY,
    QgsVectorLayer,
)

from ...processing.acoustics.common.messages import InputError, tr
from ...processing.acoustics.rating.options import DayType
from ...processing.algorithms.base import NoiseAlgorithm
from ...processing.algorithms.propagation.receiver_levels import ReceiverLevels
from ...processing.algorithms.study.calculations import parameters_of
from ...processing.algorithms.study.kinds import kind_of
from ...processing.algorithms.study.rows import Row
from ...processing.algorithms.traffic.traffic_levels import TrafficLevels
from ...processing.layers import compat
from ...processing.layers.model.noise_model import NoiseModel
from ...processing.layers.schema import qgs_fields
from ...processing.layers.schemas.receivers import RECEIVERS
from ..project import dialog_defaults, results
from ..project.copies import in_memory
from ..project.stored_values import recall
from ..study.row_texts import colour_of, gravity
from ..study.state import StudyState

_RECEIVER_PICKERS = ("RECEIVER_NAME_FIELD", "RECEIVER_HEIGHT_FIELD", "AREA_TYPE_FIELD")
_EXPLAINED_BY = {
    **dict.fromkeys(("receiverlevels", "noisegrid"), ReceiverLevels),
    **dict.fromkeys(("trafficlevels", "trafficgrid"), TrafficLevels),
}
_Basis = tuple[NoiseAlgorithm, dict[str, Any], str]  # as `Question` begins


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
    period: int  # to open on: 0 is the day, 1 the night


def ask(state: StudyState, click: Click, height: float) -> Question:
    """Return the question for a click, or for the worst of the receivers under it. Raises InputError."""
    session, point = state.session, click.point
    project, model = session.project, state.model
    algorithm, parameters, basis = _of_last_run(project) if model is None else _of_study(state, model)
    algorithm.initAlgorithm()
    row = None if model is None else _worst_row(state, click)
    if row is not None:
        click = replace(click, name=row.name)
        parameters |= {"DAY_TYPE": int(DayType.SUNDAY)} if row.on_sunday else {}
        basis += f" {tr('On a Sunday or holiday.')}" if row.on_sunday else ""
    layers = [project.mapLayer(dialog_defaults.layer_id(parameters.get(name))) for name in algorithm.schemas]
    crs = next((layer.crs() for layer in layers if layer is not None), point.crs() if model is None else model.crs)
    receivers = project.mapLayer(dialog_defaults.layer_id(parameters.get("RECEIVERS")))
    receivers = receivers if model is None else model.layer("receivers")
    feature = None if receivers is None else _nearest(receivers, click, project)
    if feature is None:
        place = _in_crs(QgsGeometry.fromPointXY(point), point.crs(), crs, project)
        area_type = model and model.area_type_at(place.asPoint())
        feature = QgsFeature(qgs_fields(map(RECEIVERS.field, ("name", "height", "area_type"))))
        feature.setAttributes([tr("Clicked point"), height, area_type or parameters.get("AREA_TYPE")])
        feature.setGeometry(place)
        parameters |= dict.fromkeys(_RECEIVER_PICKERS)
    period = row.period if row is not None and colour_of(row) in ("red", "amber") else state.period
    return Question(
        algorithm, {**parameters, "RECEIVERS": in_memory(tr("Explain this point"), [feature], crs)}, basis, period
    )


def _of_study(state: StudyState, model: NoiseModel) -> _Basis:
    """Take the first calculation that propagates sound: the active one, one that it builds on, or any."""
    state.ready_calculation()
    if state.error:
        raise InputError(state.error)
    for calculation in (*state.calculation_with_bases(), *state.calculations):
        algorithm = _EXPLAINED_BY.get(kind_of(calculation).algorithm.ID)
        if algorithm is not None:
            state.session.fit_halls_to(state.terrain)
            state.session.update_sources()
            basis = tr("With the settings of “{title}”.").format(title=calculation.name)
            return algorithm(), parameters_of(model, calculation, state.variant), basis
    raise InputError(tr("There is nothing to explain yet. Add a calculation of plant noise or of traffic noise."))


def _of_last_run(project: QgsProject) -> _Basis:
    """Take the last run from a dialog, for a project that has layers but no noise model."""
    of_traffic = results.shows_traffic(project)
    last = recall(project, dialog_defaults.TRAFFIC_CALCULATION if of_traffic else dialog_defaults.CALCULATION)
    if not last:
        raise InputError(tr("There is nothing to explain yet. Make a noise model, or calculate levels first."))
    basis = tr("With the layers and settings of the last run of “{title}”.").format(title=last["title"])
    return TrafficLevels() if of_traffic else ReceiverLevels(), last, basis


def _worst_row(state: StudyState, click: Click) -> Row | None:
    """Return the result of the receiver that is named, or else the worst of those at the nearest place."""
    calculation, project = state.rated_calculation, state.session.project
    area = _in_crs(
        QgsGeometry.fromPointXY(click.point).buffer(click.reach, 4),
        click.point.crs(),
        state.required_model.crs,
        project,
    )
    rows = state.required_status.rows(calculation.id, state.variant) if calculation else []
    centre, box = area.centroid().asPoint(), area.boundingBox()
    places = ((QgsPointXY(*row.point), row) for row in rows if row.point)
    near = [
        ((row.name == click.name, -centre.distance(at), gravity(row)), row) for at, row in places if box.contains(at)
    ]
    return max(near, key=lambda pair: pair[0])[1] if near else None


def _nearest(layer: QgsVectorLayer, click: Click, project: QgsProject) -> QgsFeature | None:
    """The receiver nearest to a click. Of those above each other, the one that is named, or else the highest."""
    area = _in_crs(QgsGeometry.fromPointXY(click.point).buffer(click.reach, 4), click.point.crs(), layer.crs(), project)
    centre, height = area.centroid(), layer.fields().lookupField("height")

    def order(feature: QgsFeature) -> tuple[bool, float, float]:
        value = compat.python_value(feature[height]) if height >= 0 else None
        is_named = bool(click.name) and click.name in map(str, feature.attributes())
        return not is_named, feature.geometry().distance(centre), -value if isinstance(value, (int, float)) else 0

    return min(layer.getFeatures(area.boundingBox()), key=order, default=None)


def _in_crs(
    geometry: QgsGeometry,
    given: QgsCoordinateReferenceSystem,
    wanted: QgsCoordinateReferenceSystem,
    project: QgsProject,
) -> QgsGeometry:
    geometry.transform(QgsCoordinateTransform(given, wanted, project))
    return geometry
