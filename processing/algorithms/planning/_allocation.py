"""The settings of `contingents`: planning values, the objective and the additions."""

from __future__ import annotations

import math

from qgis.core import QgsProcessingParameterPoint

from ...acoustics.common.messages import tr
from ...acoustics.contingents.allocation.allocate import AdditionRules, Additions
from ...acoustics.contingents.allocation.optimiser import Goal
from ...acoustics.contingents.allocation.problem import Objective
from ...acoustics.contingents.planning_values import PlanningRules, Rounding
from ...acoustics.rating.area_types import RULES_TITLES, Rules
from ...layers.schemas.contingents import SECTORS
from ..base import NoiseAlgorithm
from ..run import Run
from ._neighbours import add_neighbours

_EXHAUSTED_MARGINS = (None, 6.0, 10.0, 15.0)


def add_goal(algorithm: NoiseAlgorithm) -> None:
    algorithm.add_choice(
        "OBJECTIVE",
        tr("Objective"),
        [tr("Highest area-weighted mean"), tr("Highest total sound power"), tr("One value for all plots")],
        help=tr("The total power favours the best-placed plots strongly; use it with bounds or a largest spread."),
    )
    algorithm.add_number(
        "MAX_SPREAD",
        tr("Largest spread between the plots [dB]"),
        None,
        0,
        120,
        tr("Between the contingents that are chosen; filled ones do not count."),
        integer=True,
    )
    algorithm.add_number(
        "TIME_LIMIT",
        tr("Time limit of the solver [s]"),
        Goal.seconds,
        0.1,
        86400,
        tr("For day and night together. When it runs out, the best plan found is given with its gap."),
        advanced=True,
    )


def read_goal(run: Run) -> Goal:
    spread = run.integer("MAX_SPREAD") if run.given("MAX_SPREAD") else None
    return Goal(Objective(run.choice("OBJECTIVE")), spread, run.number("TIME_LIMIT"))


def add_planning_rules(algorithm: NoiseAlgorithm) -> None:
    margin_help = tr("Stands in for an unknown prior load: it holds where pre_day or pre_night is empty.")
    algorithm.add_number("MARGIN_DAY", tr("Margin under the limit by day [dB]"), 0, 0, 40, margin_help)
    algorithm.add_number("MARGIN_NIGHT", tr("Margin under the limit at night [dB]"), 0, 0, 40, margin_help)
    titles = [tr(title) for rules, title in RULES_TITLES.items() if rules < Rules.SPORTS]  # with day and night only
    algorithm.add_choice("RULES", tr("Limits of the area types"), titles, advanced=True)
    add_neighbours(algorithm)
    algorithm.add_choice(
        "ROUNDING",
        tr("Rounding of the limit less the prior load"),
        [tr("To the nearest decibel"), tr("Down"), tr("Unrounded")],
        advanced=True,
    )
    margins = [tr("Plan for {margin} dB under the limit").format(margin=int(m)) for m in _EXHAUSTED_MARGINS if m]
    options = [tr("Stop and name the receivers"), *margins]
    algorithm.add_choice("EXHAUSTED", tr("Where the prior load reaches the limit"), options, advanced=True)


def read_planning_rules(run: Run) -> PlanningRules:
    margin = (run.number("MARGIN_DAY"), run.number("MARGIN_NIGHT"))
    return PlanningRules(Rounding(run.choice("ROUNDING")), margin, _EXHAUSTED_MARGINS[run.choice("EXHAUSTED")])


def add_addition_rules(algorithm: NoiseAlgorithm) -> None:
    kinds = [
        tr("For sectors (annex A.2)"),
        tr("For each receiver (annex A.3)"),
        tr("Contingents for each affected area (annex A.4)"),
        tr("No additions"),
    ]
    algorithm.add_choice("ADDITIONS", tr("Additional contingents"), kinds)
    algorithm.add(
        QgsProcessingParameterPoint("REFERENCE_POINT", tr("Reference point of the sectors"), optional=True),
        tr("Without it, a round point near the centre of the plots is taken."),
    )
    algorithm.add_layer("SECTORS", SECTORS, tr("Your own sectors"), optional=True)
    title = tr("Largest number of proposed sectors")
    algorithm.add_number("MAX_SECTORS", title, AdditionRules.most_sectors, 1, 360, integer=True, advanced=True)
    algorithm.add_number("MAX_ADDITION", tr("Largest addition [dB]"), None, 0, 120, integer=True, advanced=True)


def read_addition_rules(run: Run) -> AdditionRules:
    reference = None
    if run.given("REFERENCE_POINT"):
        point = run.algorithm.parameterAsPoint(run.parameters, "REFERENCE_POINT", run.context, run.crs)
        reference = (round(point.x(), 2), round(point.y(), 2))
    most = run.integer("MAX_ADDITION") if run.given("MAX_ADDITION") else math.inf
    return AdditionRules(Additions(run.choice("ADDITIONS")), reference, run.integer("MAX_SECTORS"), most)
