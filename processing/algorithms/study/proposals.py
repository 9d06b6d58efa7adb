"""The sized walls and the plans of measures of a study, and making one of them a variant."""

from __future__ import annotations

from itertools import count
from typing import NamedTuple

from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import InputError, tr
from ...acoustics.rating.variants import is_among
from ...layers.model.noise_model import NoiseModel
from ...layers.study.contents import Feature
from ...layers.study.planned_variant import Values, create_planned_variant
from ...layers.study.staleness import State
from ..emission.activities import update_sources
from .status import Status


class Proposal(NamedTuple):
    """Measures and walls that a calculation has found."""

    name: str  # for its variant
    title: str
    conditions: list[str]
    measures: list[Values]
    walls: list[Feature]


def proposals(status: Status, calculation: str, variant: str) -> list[Proposal]:
    """Return what a stored result proposes, the best first, whether it still holds or not."""
    record, outputs = status.record(calculation, variant), status.outputs(calculation, variant)
    if record is None or record.failed or not outputs["OUTPUT"].features:
        return []
    if "OUTPUT_WALLS" not in outputs:
        title = tr("Walls of {area} m²").format(area=format_number(float(str(record.values["AREA"])), 0))
        return [
            Proposal(
                tr("Sized walls"), title, str(record.values["CONDITIONS"]).splitlines(), [], outputs["OUTPUT"].features
            )
        ]
    found = []
    for number in sorted({feature.values["plan"] for feature in outputs["OUTPUT"].features}):
        rows, walls = (
            [f for f in outputs[name].features if f.values["plan"] == number] for name in ("OUTPUT", "OUTPUT_WALLS")
        )
        name, cost = tr("Plan {number}").format(number=number), rows[0].values.get("plan_cost")
        title = tr("{plan}, cost {cost}").format(plan=name, cost=format_number(cost, 0))
        name, title = (tr("Quieter sources"),) * 2 if cost is None else (name, title)
        measures = [row.values for row in rows if "measure" in row.values]
        found.append(Proposal(name, title, [row.values["condition"] for row in rows], list(measures), walls))
    return found


def make_variant(model: NoiseModel, calculation: str, variant: str, number: int = 0) -> str:
    """Make a proposal a copy of its variant, whose description is its conditions, and return the copy's name."""
    status = Status(model)
    found = proposals(status, calculation, variant)
    if status.state(calculation, variant) is not State.FRESH or number >= len(found):
        raise InputError(tr("This result is out of date. Calculate it again first."))
    proposal = found[number]
    stem = " + ".join(filter(None, (variant, proposal.name)))
    names = (stem if n == 1 else f"{stem} ({n})" for n in count(1))
    name = next(each for each in names if not is_among(each, status.variants))
    earlier = [each.description for each in status.study.variants if is_among(each.name, [variant])]
    description = "\n".join(filter(None, [*earlier, *proposal.conditions]))
    create_planned_variant(model, name, variant, description, proposal.measures, proposal.walls)
    update_sources(model)
    return name
