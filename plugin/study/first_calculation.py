"""The first calculation of a model that stores none. It takes over what the project's dialogs last ran with."""

from __future__ import annotations

from dataclasses import replace

from ...processing.acoustics.common.messages import tr
from ...processing.algorithms.study.calculations import add_calculation
from ...processing.algorithms.study.inputs import FILE_TYPES
from ...processing.algorithms.study.kinds import KINDS
from ...processing.layers.model.noise_model import NoiseModel
from ...processing.layers.study.definition import RATING, load_study, save_study
from ..project import dialog_defaults, results
from ..project.session import Session
from ..project.stored_values import recall


def add_first_calculation(session: Session, model: NoiseModel, *, of_traffic: bool) -> None:
    """Store a rating of the plant, or of the traffic. Raises InputError."""
    project = session.project
    kind = "traffic" if of_traffic else RATING
    last = recall(project, dialog_defaults.TRAFFIC_CALCULATION if of_traffic else dialog_defaults.CALCULATION)

    def source(name: str) -> str:
        value = dialog_defaults.layer_id(last.get(name))
        return value if project.mapLayer(value) is None else str(project.mapLayer(value).source())

    tables = {name: project.mapLayer(dialog_defaults.layer_id(last.get(name))) for name in KINDS[kind].tables}
    if outside := [each.name() for each in tables.values() if each is not None and not model.key_of(each)]:
        message = tr(
            "The last run from a dialog used layers that are no part of the noise model: {layers}. The panel "
            "calculates with the model alone, so copy their features into it."
        )
        session.failed.emit(message.format(layers=", ".join(outside)))
    study, imported = load_study(model.path), results.latest(project, results.TERRAIN)
    terrain = study.terrain or source("TERRAIN") or ("" if last or imported is None else imported.source())
    save_study(model.path, replace(study, terrain=terrain, catalogues=study.catalogues or source("CATALOGUES")))
    settings = {
        each.name(): source(each.name()) if each.type() in FILE_TYPES else last[each.name()]
        for each in KINDS[kind].parameters()
        if each.name() in last and each.name() != "DAY_TYPE"  # the study rates both days
    }
    add_calculation(model, kind, settings=settings)
