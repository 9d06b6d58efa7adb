"""The cheapest set of measures with which the receivers pass."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputNumber, QgsProcessingOutputString

from ...acoustics.common.arrays import Floats
from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import tr, translatable
from ...acoustics.contingents.allocation import highs
from ...acoustics.optimisation.choice import Option, Taken
from ...acoustics.optimisation.measures import quieter, smallest_reductions
from ...acoustics.optimisation.plans import Case, Plan, cheapest_plans
from ...acoustics.rating.hints import name_list
from ...acoustics.rating.rules.periods import NIGHT
from ...layers.optimisation.measures import drawn_name, measure_values, option_of, usable
from ...layers.optimisation.schemas import MEASURES, PLAN, PLAN_FIELDS, QUIETER, SEGMENT_FIELDS, STRUCTURE
from ...layers.optimisation.styles import style_sized_walls
from ...layers.reading.variants import SOURCE_LAYERS, VARIED_LAYERS, is_in, named_variants, records_of
from ...layers.records import Record
from ...layers.schema import Geometry
from ...layers.sinks import Row
from ..base import Group, NoiseAlgorithm
from ..parameters.rated_levels import add_level_parameters
from ..run import Run
from ._problem import Problem, Reading, add_search_parameters

_PASSES = translatable("The receivers to protect pass without any measure.")


class PlanMeasures(NoiseAlgorithm):
    """The algorithm “Plan of measures”."""

    ID = "planmeasures"
    TITLE = translatable("Plan of measures")
    GROUP = Group.MITIGATION
    TAGS = translatable("cheapest, cost, optimise, silencer, enclosure, night, wall, reduction")
    HELP = translatable(
        "Chooses the cheapest set of measures with which every receiver of a plant passes, peaks included, and lists "
        "the next best. Give a table of what is possible and what it costs: a source quieter by so many decibels, "
        "fewer events, no operation at night, or a structure that is drawn as a variant. Candidate walls take part "
        "with their cost per square metre.\n\n"
        "The log states the proven gap: how much cheaper any plan could be at most.\n\n"
        "Without costs, it lists the smallest reductions of the sources that would do, in whole decibels."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_layer("MEASURES", MEASURES, optional=True)
        add_search_parameters(self, needs_walls=False, all_days=True)
        add_level_parameters(self)
        help = tr("The cheapest, and the next best that do not merely add to a cheaper one.")
        self.add_number("PLANS", tr("Number of plans"), 3, 1, 20, help, integer=True)
        help = tr("For each choice among the measures. After it, the best found so far is taken.")
        self.add_number("TIME_LIMIT", tr("Time limit [s]"), 10, 0.1, 3600, help, advanced=True)
        self.add_sink("OUTPUT", tr("Plans of measures"), Geometry.NONE, tr("A row for each condition of each plan."))
        help = tr("The segments of each plan, with their heights.")
        self.add_sink("OUTPUT_WALLS", tr("Walls of the plans"), Geometry.LINE, help, optional=True)
        self.addOutput(QgsProcessingOutputNumber("COST", tr("Cost of the plan")))
        self.addOutput(QgsProcessingOutputNumber("GAP", tr("Proven gap")))
        self.addOutput(QgsProcessingOutputString("SUMMARY", tr("Result in words")))

    def calculate(self, run: Run) -> dict[str, Any]:
        table, candidates = run.read("MEASURES"), run.read("CANDIDATES")
        has_costs = any(record["cost"] is not None for record in (*table.all_records, *candidates.all_records))
        problem = Problem(run, plant=True, traffic=False, priced=True)
        if not highs.available():
            run.findings.warn(tr("SciPy 1.9 or later is missing, so a slower search is used, which may prove less."))
        if not has_costs and table.all_records:
            table.warn(tr("No measure has a cost, so the smallest reductions are listed instead. Fill in cost."))
        rows, walls, results = (
            _Search(run, problem, table.records).results() if has_costs else _reductions(run, problem)
        )
        run.outputs.write("OUTPUT", PLAN_FIELDS, rows)
        keep, fields = problem.candidate_table, (PLAN, *SEGMENT_FIELDS)
        run.outputs.write("OUTPUT_WALLS", fields, walls, Geometry.LINE, keep=keep, style=style_sized_walls)
        (run.findings.warn if results["GAP"] is None else run.findings.note)(results["SUMMARY"])
        return results


_Results = tuple[list[Row], list[Row], dict[str, Any]]


def _reductions(run: Run, problem: Problem) -> _Results:
    site = problem.read()
    names = list(map(drawn_name, site.sources))
    by_name, bound = smallest_reductions(
        site.demands, site.energy, names, run.number("TIME_LIMIT"), run.progress(50, 95)
    )
    if by_name is None:
        summary = tr("No reduction of the sources is enough. Check the prior load and the limits of the receivers.")
        return [], [], {"COST": None, "GAP": None, "SUMMARY": summary}
    factors = (quieter(np.array(names) == name, amount, amount) for name, amount in by_name.items())
    _warn_of_the_rest(run, problem, site, math.prod(factors, start=np.ones(1)))
    measures = [{"measure": QUIETER, "target": name, "amount": amount} for name, amount in by_name.items()]
    rows = [
        Row({"plan": 1, **measure_values(each)})
        for each in sorted(measures, key=lambda each: -by_name[str(each["target"])])
    ]
    total = sum(by_name.values())
    least = math.ceil(bound - 1e-6)
    message = tr("These reductions would do. They add up to {total} dB, and it is proven that {least} dB are needed.")
    summary = message.format(total=total, least=least) if total else tr(_PASSES)
    return rows, [], {"COST": None, "GAP": total - least, "SUMMARY": summary}


def _warn_of_the_rest(run: Run, problem: Problem, site: Reading, factors: Floats) -> None:
    """Name what still fails with a plan that passes: a day or a receiver that it was not made for."""
    problem.warn_of_sundays(site, factors)
    if failing := problem.failing(site, site.rated, factors):
        message = tr("These receivers are not among those to protect, and fail with a plan: {names}.")
        run.findings.warn(message.format(names=name_list([each.name for each in failing])))


class _Search:
    def __init__(self, run: Run, problem: Problem, records: Sequence[Record]) -> None:
        self._run, self._problem = run, problem
        variants = list(dict.fromkeys([*named_variants(problem.tables), *run.declared_variants]))
        records = usable(records, problem.tables, problem.variant, variants)
        structures = [record for record in records if record["measure"] == STRUCTURE and not record.faults]
        self._structures = list(filter(self._has_same_sources, structures))
        self._measures = [record for record in records if record["measure"] != STRUCTURE]
        self._sites: dict[Taken, Reading] = {}
        self._check()
        run.check()

    def results(self) -> _Results:
        run, costs = self._run, [record["cost"] for record in self._structures]
        found, bound = cheapest_plans(
            costs, self._case, run.integer("PLANS"), run.number("TIME_LIMIT"), run.progress(5, 90)
        )
        plans = [plan for plan in found if self._is_confirmed(plan)]
        rows = [
            Row({"plan": n, "plan_cost": p.cost, **each}) for n, p in enumerate(plans, 1) for each in self._values(p)
        ]
        walls = [
            row for n, plan in enumerate(plans, 1) for row in self._problem.candidates.rows(plan.design, {"plan": n})
        ]
        if not plans:
            return [], [], {"COST": None, "GAP": None, "SUMMARY": self._failure(bound)}
        cost = plans[0].cost
        gap = round(max(cost - bound, 0.0), 2)
        if not rows:
            message = tr(_PASSES)
        elif gap:
            message = tr("The cheapest plan found costs {cost}. It is proven that none costs less than {bound}.")
        else:
            message = tr("The cheapest plan costs {cost}. It is proven that none costs less.")
        summary = message.format(cost=format_number(cost, 0), bound=format_number(math.floor(bound), 0))
        return rows, walls, {"COST": round(cost, 2), "GAP": gap, "SUMMARY": summary}

    def _check(self) -> None:
        for record in self._measures:
            if record["measure"] != QUIETER and not self._has_usual_night():
                message = tr(
                    "Under these rules the night is not from 22 to 6 h. Draw other times as a variant instead."
                )
                record.error(message, "measure")

    def _has_same_sources(self, structure: Record) -> bool:
        """Or else the plan would add or drop a source without saying so."""
        sources = records_of(self._problem.tables, SOURCE_LAYERS)
        own, other = (
            {s.name for s in sources if is_in(s, name)} for name in (self._problem.variant, structure["target"])
        )
        if own != other:
            message = tr(
                "It is left out, because its variant and the one planned for differ in these sources: {names}. Draw "
                "the structure in a copy of the variant that is planned for."
            )
            structure.warn(message.format(names=name_list(sorted(own ^ other))), "target")
        return own == other

    def _has_usual_night(self) -> bool:
        options = self._problem.options
        return not options.night_shift and options.rule_set.sunday.periods[1].hours == (NIGHT,)

    def _names(self, structures: Taken) -> list[str]:
        return [self._structures[number]["target"] for number in sorted(structures)]

    def _case(self, structures: Taken) -> Case | None:
        """Two structures clash if both replace the same feature."""
        problem, names = self._problem, self._names(structures)
        own = [record for record in records_of(problem.tables, VARIED_LAYERS) if is_in(record, problem.variant)]
        if any(
            not is_in(record, one) and not is_in(record, other)
            for one, other in combinations(names, 2)
            for record in own
        ):
            return None
        site = self._sites[structures] = problem.read(None, names)
        return Case(problem.trials(site), site.demands, self._options(site))

    def _options(self, site: Reading) -> list[Option]:
        rules = self._problem.options
        return [option_of(each, site.sources, site.demands, site.enclosures, rules) for each in self._measures]

    def _is_confirmed(self, plan: Plan) -> bool:
        """Whether it passes when the site is read again with its walls, which can change the prior load."""
        site = (
            self._problem.read(plan.design, self._names(plan.structures))
            if plan.design.any()
            else self._sites[plan.structures]
        )
        options = self._options(site)
        factors = math.prod((options[number].factors for number in plan.options), start=np.ones(1))
        if self._problem.failing(site, site.demands, factors):
            return False
        _warn_of_the_rest(self._run, self._problem, site, factors)
        return True

    def _values(self, plan: Plan) -> Iterator[dict[str, Any]]:
        for records, taken in ((self._structures, plan.structures), (self._measures, plan.options)):
            yield from (measure_values(records[number].values) for number in sorted(taken))
        for record, text, cost in self._problem.candidates.conditions(plan.design):
            yield {"name": record.name, "condition": text, "cost": cost}

    def _failure(self, bound: float) -> str:
        """Name the receivers that even all measures at the sources leave, and their loudest sources."""
        site = self._sites[frozenset()]
        least: dict[object, Any] = {}
        for option in self._options(site):
            least[option.group] = np.minimum(least.get(option.group, 1.0), option.factors)
        demands = site.demands.scaled(math.prod(least.values(), start=np.ones(1)))
        loads = demands.loads(site.energy)
        failing = np.flatnonzero((loads > 1).any(axis=0)).tolist()
        loudest = [int((demands.weights[loads[:, r].argmax()] * site.energy[:, r]).argmax()) // 2 for r in failing]
        text = (
            tr("It is proven that no set of these measures passes.") if bound == math.inf else tr("No plan was found.")
        )
        if not failing:
            return text
        message = tr("With all measures at the sources, these receivers fail: {names}. Add measures for: {sources}.")
        receivers = name_list([self._problem.receivers[receiver].name for receiver in failing])
        sources = name_list(list(dict.fromkeys(drawn_name(site.sources[source]) for source in loudest)))
        return f"{text} {message.format(names=receivers, sources=sources)}"
