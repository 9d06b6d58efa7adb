"""What an algorithm's dialog takes from the study, so that a report or a print map agrees with the panel."""

from __future__ import annotations

from typing import Any

from ...processing.algorithms.base import NoiseAlgorithm
from ...processing.algorithms.study.calculations import parameters_of
from ...processing.algorithms.study.kinds import kind_of
from ..project.dialog_defaults import propagates
from .state import StudyState


def values_of_study(state: StudyState, algorithm: NoiseAlgorithm) -> dict[str, Any]:
    """Return the project's details, the active variant, and the settings of the calculation that is most like it."""
    if state.status is None:
        return {}
    values: dict[str, Any] = {name.upper(): text for name, text in state.status.study.details.items() if text}
    values |= {"VARIANT": state.variant} if state.has_variants else {}
    values |= {"CATALOGUES": state.catalogues} if state.catalogues else {}
    values |= {"MODEL": str(state.status.path)} if algorithm.ID == "studyreport" else {}
    active = state.calculation
    if algorithm.ID == "exportmap" and state.period and active and kind_of(active).is_map and kind_of(active).noise:
        values["BAND"] = "lr_night"
    wanted = "trafficlevels" if algorithm.ID in ("trafficlevels", "trafficgrid") else "receiverlevels"
    for calculation in (*state.calculation_with_bases(), *state.calculations) if propagates(algorithm) else ():
        kind = kind_of(calculation)
        if wanted == kind.algorithm.ID and kind.gives_verdict:
            own = parameters_of(state.required_model, calculation, state.variant)
            values |= {name: value for name, value in own.items() if name not in kind.tables}
            break
    return {name: value for name, value in values.items() if algorithm.parameterDefinition(name)}
