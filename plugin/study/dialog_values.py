"""What an algorithm's dialog takes from the study, so that a report or a print map agrees with the panel."""

from __future__ import annotations

from typing import Any

from ...processing.algorithms.base import NoiseAlgorithm
from ...processing.algorithms.study.calculations import parameters_of
from ...processing.algorithms.study.kinds import kind_of
from ...processing.layers import compat
from ...processing.layers.study.definition import Calculation
from ...processing.reports.layout.map_content import MapKind
from ..project import results
from ..project.dialog_defaults import for_print_map, propagates
from ..widgets.background_list import background_ids
from .state import StudyState


def values_of_study(state: StudyState, algorithm: NoiseAlgorithm) -> dict[str, Any]:
    """Return the project's details, the active variant, and the settings of the calculation that is most like it."""
    if state.status is None:
        return {}
    values: dict[str, Any] = {name.upper(): text for name, text in state.status.study.details.items() if text}
    values |= {"VARIANT": state.variant} if state.has_variants else {}
    values |= {"CATALOGUES": state.catalogues} if state.catalogues else {}
    values |= {"MODEL": str(state.status.path)} if algorithm.ID == "studyreport" else {}
    if algorithm.ID in ("exportmap", "studyreport"):
        values["BACKGROUND"] = background_ids(state.session.project)
    if algorithm.ID == "exportmap" and state.calculation is not None:
        values |= _shown_map(state, state.calculation)
    if algorithm.ID in ("stipulations", "exportxplan"):
        values |= _wording(state)
    wanted = "trafficlevels" if algorithm.ID in ("trafficlevels", "trafficgrid") else "receiverlevels"
    for calculation in (*state.calculation_with_bases(), *state.calculations) if propagates(algorithm) else ():
        kind = kind_of(calculation)
        if wanted == kind.algorithm.ID and kind.gives_verdict:
            own = parameters_of(state.required_model, calculation, state.variant)
            values |= {name: value for name, value in own.items() if name not in kind.tables}
            break
    return {name: value for name, value in values.items() if algorithm.parameterDefinition(name)}


def _own_layer(state: StudyState, role: str) -> Any:
    """Return the layer with a role if it is the study's, and not the result of a dialog."""
    layer = results.latest(state.session.project, role)
    return layer if layer is not None and layer.customProperty(results.RUN) else None


def _shown_map(state: StudyState, active: Calculation) -> dict[str, Any]:
    """Return the print map of what the panel shows; nothing while that has no result."""
    kind, project = kind_of(active), state.session.project
    is_plan = active.kind in ("contingents", "permit_check")
    layer = _own_layer(state, results.PLAN_PLOTS if is_plan else f"{kind.algorithm.ID}/OUTPUT")
    if layer is None:
        return {}
    own: dict[str, Any] = {}
    if is_plan:
        printed = MapKind.CONTINGENT_PLAN
    elif kind.is_map:
        band = layer.bandName(layer.renderer().band()).rpartition(": ")[2]
        printed, own = MapKind.NOISE_MAP, {"GRID": layer.id(), "BAND": band}
        if not kind.noise:  # the contingents' map, which the plant and its levels are no part of
            plots = _own_layer(state, results.PLAN_PLOTS)
            own |= dict.fromkeys(("POINT_SOURCES", "LINE_SOURCES", "AREA_SOURCES")) | {"PLOTS": plots and plots.id()}
            own |= {"RECEIVERS": state.required_model.value("receivers"), "VARIANT": ""}
    elif kind.algorithm.ID in ("trafficlevels", "outdoorlevels") and _is_at_facades(layer):
        bands = ("lr_day", "lr_night") if active.kind == "traffic" else ("outer_day", "outer_bed")
        printed, own = MapKind.FACADE_MAP, {"RECEIVERS": layer.id(), "BAND": bands[state.period]}
    else:
        printed = MapKind.SITE_PLAN
        own = {"RECEIVERS": layer.id()} if kind.algorithm.ID in ("receiverlevels", "trafficlevels") else {}
    return {"KIND": printed.value, **for_print_map(printed, project, state.model), **own}


def _is_at_facades(levels: Any) -> bool:
    column = levels.fields().lookupField("facing")
    return column >= 0 and compat.python_value(levels.maximumValue(column)) is not None


def _wording(state: StudyState) -> dict[str, Any]:
    """Return the settings that the stipulations must agree with: the plan's, and those of its permit check."""
    plots, receivers = (_own_layer(state, role) for role in (results.PLAN_PLOTS, results.PLAN_RECEIVERS))
    if plots is None:
        return {}
    records = state.required_status.records.values()
    shown = next((each.calculation for each in records if each.run == plots.customProperty(results.RUN)), "")
    values = {"RECEIVERS": receivers.id()} if receivers is not None else {}
    for each in state.calculations:
        if each.id == shown:
            values |= {name: each.settings.get(name) for name in ("LEGAL_BASIS", "UNRESTRICTED")}
        elif each.kind == "permit_check" and shown in each.builds_on.values():
            values |= {name: each.settings.get(name) for name in ("SUMMATION", "RELEVANCE")}
    return {name: value for name, value in values.items() if value is not None}
