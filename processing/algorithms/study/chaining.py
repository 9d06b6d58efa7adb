"""How the kinds of calculation that build on others, or need more than one run, call their algorithm."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ...acoustics.common.messages import InputError, tr
from ...acoustics.rating.area_types import Rules
from ...acoustics.rating.options import DayType
from ...layers.study.contents import Feature
from ...layers.study.results import Output
from .rows import SUNDAY
from .step import Step


def plant_rating(step: Step) -> None:
    """Refuse the rules of other kinds of noise. They would rate their own sources, and leave the plant unchecked."""
    if step.parameters.get("RULES") in (Rules.SPORTS, Rules.LEISURE):
        raise InputError(
            tr(
                "These rules are not for plants. Set noise_kind of the sources, and add the calculation "
                "“Sports noise” or “Leisure noise”."
            )
        )
    step.run()


def on_both_days(step: Step) -> None:
    """Run for a workday, and again for a Sunday."""
    step.run()
    step.run({"OUTPUT": SUNDAY}, DAY_TYPE=int(DayType.SUNDAY))


def measurements(step: Step) -> None:
    """Rate both kinds of day, each beside the base case's forecast if the calculation builds on one."""
    forecast = step.basis.get("rating", {})
    step.run({name: name for name in ("OUTPUT", "OUTPUT_TIMES")}, FORECAST=forecast.get("OUTPUT"))
    step.run({"OUTPUT": SUNDAY}, DAY_TYPE=int(DayType.SUNDAY), FORECAST=forecast.get(SUNDAY))


def contingents(step: Step) -> None:
    """Give the receivers the calculated prior load, the higher of a workday's and a Sunday's."""
    if "prior_load" not in step.basis or not step.parameters.get("RECEIVERS"):
        step.run()
        return
    receivers, levels = step.read("RECEIVERS"), step.basis["prior_load"].values()
    features = []
    for own, *days in zip(receivers.features, *(output.features for output in levels)):
        heard = {p: [day.values[f"lr_{p}"] for day in days if f"lr_{p}" in day.values] for p in ("day", "night")}
        prior = {f"cpre_{period}": max(found) for period, found in heard.items() if found}
        features.append(Feature(prior | own.values, own.wkb))
    columns = receivers.columns | dict.fromkeys(("cpre_day", "cpre_night"), "number")
    step.run(RECEIVERS=Output(receivers.table, columns, features))


def _plan(step: Step) -> dict[str, Any]:
    """Return the layers of the calculated plan. Without one, the model's own plots and sectors count."""
    plan = step.basis.get("contingents")
    return {name: plan[f"OUTPUT_{name}"] for name in ("PLOTS", "SECTORS", "ZONES")} if plan else {}


def within_contingents(step: Step) -> None:
    """Search for a remedy that passes the permit check too, if the study has one."""
    step.run(ALLOWANCES=step.basis["permit_check"]["OUTPUT"] if "permit_check" in step.basis else None)


def traffic_walls(step: Step) -> None:
    """Size by the rules of the traffic's calculation, for which “Size noise walls” has another parameter."""
    step.run(TRAFFIC_RULES=step.parameters.pop("RULES", 0))


def contingent_map(step: Step) -> None:
    step.run(**_plan(step))


def permit_check(step: Step) -> None:
    """Check the rating levels of a workday and of a Sunday against the plan."""
    plan = step.basis.get("contingents")
    for name in ("OUTPUT", SUNDAY):
        levels = step.basis["rating"][name]
        heard = [each for each in levels.features if each.values.keys() & {"lr_day", "lr_night"}]
        if heard or name != SUNDAY:
            levels = levels._replace(features=heard or levels.features)
            receivers = _with_additions(levels, plan) if plan else levels
            step.run(None if name != SUNDAY else {"OUTPUT": SUNDAY}, RECEIVERS=receivers, **_plan(step))


def _with_additions(levels: Output, plan: Mapping[str, Output]) -> Output:
    """Return the receivers with the plan's additions for single receivers, or with their affected areas."""
    if plan["OUTPUT_SECTORS"].features:
        return levels
    planned, fields = plan["OUTPUT_RECEIVERS"], ("add_day", "add_night", "zone")
    by_place: dict[bytes, list[Feature]] = {}
    for each in planned.features:
        by_place.setdefault(each.wkb, []).append(each)
    features = []
    for each in levels.features:
        there = by_place.get(each.wkb, [])
        found = next((one for one in there if one.values.get("name") == each.values.get("name")), None)
        values = (found or there[0]).values if there else {}
        features.append(Feature(each.values | {name: values[name] for name in fields if name in values}, each.wkb))
    return Output(levels.table, levels.columns | {name: planned.columns[name] for name in fields}, features)


def outdoor_levels(step: Step) -> None:
    plants = step.basis["rating"]["OUTPUT"] if "rating" in step.basis else None
    step.run(INPUT=step.basis["traffic"]["OUTPUT"], PLANT_LEVELS=plants)
