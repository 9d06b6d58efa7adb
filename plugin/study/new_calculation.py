"""A calculation that the user adds in the panel, fitted to what the study already has."""

from __future__ import annotations

from ...processing.algorithms.study.calculations import add_calculation, change_calculation
from ...processing.algorithms.study.kinds import KINDS, kind_of
from ...processing.layers.study.definition import Calculation
from .state import StudyState


def add_from_the_panel(state: StudyState, kind: str) -> Calculation:
    """Store and return it. Raises InputError."""
    first = state.ready_calculation() if state.calculation is None and state.has_sources else None
    if first is not None and first.kind == kind:
        return first
    model, status, earlier = state.required_model, state.required_status, state.calculations
    types = {each.values.get("area_type") for each in status.contents.drawn("receivers")}
    # Without the receivers' area type, a map would lack their surcharge for rest periods.
    takes_type = len(types) == 1 and KINDS[kind].is_map and "AREA_TYPE" in KINDS[kind].form
    added = add_calculation(model, kind, settings={"AREA_TYPE": types.pop()} if takes_type else {})
    # The order of adding must not matter. But a check that has had a result, as of an adopted plan, is left as it is.
    worked = {record.calculation for record in status.records.values() if record.outputs}
    for each in earlier:
        could_use_it = any(link.kind == kind for link in kind_of(each).links) and kind not in each.builds_on
        if could_use_it and each.id not in worked and all(other.kind != kind for other in earlier):
            change_calculation(model, each.id, builds_on={**each.builds_on, kind: added.id})
    return added
