"""What a model holds but no calculation checks. Any of it keeps a variant from being green."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence

from ...acoustics.common.messages import tr
from ...acoustics.planning.traffic_rating import TrafficRating, TrafficRules
from ...acoustics.rating.area_types import Rules, find_area_type
from ...acoustics.rating.hints import name_list
from ...acoustics.rating.options import PERIODS
from ...acoustics.rating.rules.limit_tables import LimitTable
from ...acoustics.rating.rules.rule_sets import RULE_SETS
from ...acoustics.rating.variants import COMMON
from ...layers.measurements.places import is_same_place, name_key
from ...layers.schemas.sources import LEISURE, NOISE_KINDS, PLANT, PRIOR, SPORT
from ...layers.study.contents import Contents, Feature, noise_of
from ...layers.study.definition import RATING, Calculation
from .inputs import EMITTING_TABLES
from .kinds import TRAFFIC, kind_of


def unchecked(contents: Contents, variant: str, noises: set[str], judging: Sequence[Calculation]) -> Iterator[str]:
    """Yield a sentence for each. The variant has sources of the kinds `noises`, and `judging` give its verdict."""
    kinds = {each.kind for each in judging}
    # A permit check holds the levels against the contingents, and not against the limits.
    rated = {kind_of(each).noise for each in judging if each.kind != "permit_check"}
    if "traffic" not in kinds and any(contents.drawn(table, variant) for table in ("railways", "public_car_parks")):
        rated.discard(TRAFFIC)  # the check of 7.4 reads only the roads
    for noise in sorted(noises - rated - {PRIOR}):
        name = tr("Public traffic") if noise == TRAFFIC else tr(NOISE_KINDS[noise])
        yield tr("No calculation rates the sources of the kind “{kind}”. Add one.").format(kind=name)
    groups = {name_key(each.values.get("group")) for each in contents.drawn("public_roads", variant)}
    if PLANT in groups and "traffic_check" not in kinds:
        yield tr("The plant has traffic on public roads. Add the check of TA Lärm 7.4.")
    if "measurements" not in kinds and PLANT in map(noise_of, contents.drawn("measured_levels")):
        yield tr("No calculation rates the measured levels. Add the calculation “Measurements”.")
    if variant == COMMON:  # a variant may well be the rare event itself, but the base case is the usual operation
        yield from _only_as_rare_events(judging)
    yield from _limits_of_another_noise(contents, judging)
    if PLANT in rated or kinds & {"contingents", "zoning_check"}:
        yield from _stray_measurements(contents, kinds)
    if "rooms" not in kinds and contents.drawn("rooms"):
        yield tr("No calculation rates the rooms in the same building. Add one.")
    plots = contents.drawn("plots")
    if "zoning_check" not in kinds and _any_has(plots, ("business", "lw_day", "lw_night")):
        yield tr("Plots have businesses, but they are not checked against the zoning. Add the zoning check.")
    if "zoning_check" in kinds and PRIOR in noises and _without_prior_load(contents, "receivers"):
        yield tr("The zoning check leaves out the sources of other plants. Fill in pre_day and pre_night.")
    has_plan = "contingents" in kinds or _any_has(plots, ("lek_day", "lek_night"))
    if has_plan and PLANT in rated and "permit_check" not in kinds:
        yield tr("There are contingents, but the plant is not checked against them. Add a permit check.")
    for plan in (each for each in judging if each.kind == "contingents"):
        yield from _prior_loads_left_out(contents, variant, plan)


def _only_as_rare_events(judging: Sequence[Calculation]) -> Iterator[str]:
    """Kinds of noise that pass without the usual limits. A festival or tournament may, once its days are counted."""
    for noise in (PLANT, SPORT, LEISURE):
        ratings = [each.settings for each in judging if kind_of(each).noise == noise and each.kind != "permit_check"]
        if not ratings or not all(each.get("RARE_EVENT") for each in ratings):
            continue
        if noise == PLANT:
            yield tr("The plant is rated only as a rare event. Add a rating of its usual operation.")
        elif not all(each.get("RARE_DATES") for each in ratings):
            message = tr("“{kind}” is rated only as a rare event. Enter its dates, or add a rating of the usual use.")
            yield message.format(kind=tr(NOISE_KINDS[noise]))


def _limits_of_another_noise(contents: Contents, judging: Sequence[Calculation]) -> Iterator[str]:
    """A typed limit holds for every kind of noise, so one that is meant for the traffic would let a plant pass."""
    rated = [found for found in map(_limits_of, judging) if found]
    if len({noise for noise, _ in rated}) < 2:
        return
    receivers = contents.features("receivers").items()
    tables = [table for _, table in rated]
    if names := [str(each.values.get("name") or number) for number, each in receivers if _is_raised(each, tables)]:
        message = tr(
            "The typed limits of these receivers count for every kind of noise, and may be too high for one of them: "
            "{names}. Give them an area type and empty lim_day and lim_night; mix_type gives an intermediate value."
        )
        yield message.format(names=name_list(names))


def _limits_of(calculation: Calculation) -> tuple[str, LimitTable] | None:
    """The kind of noise that a calculation holds against the receivers' limits, and its values by area type."""
    kind = kind_of(calculation)
    rules = int({**calculation.settings, **kind.fixed}.get("RULES") or 0)
    if calculation.kind == "traffic":
        return TRAFFIC, TrafficRating(TrafficRules(rules)).table
    if calculation.kind in (RATING, "contingents", SPORT, LEISURE):
        return kind.noise or PLANT, LimitTable(RULE_SETS[Rules(rules)].limits)
    return None


def _is_raised(receiver: Feature, tables: Sequence[LimitTable]) -> bool:
    """Whether a typed limit is over a value of the area type, or there is no such value to compare it with."""
    for period in PERIODS:
        limit = receiver.values.get(f"lim_{period}")
        if not isinstance(limit, (int, float)):
            continue
        area_type = find_area_type(str(receiver.values.get("area_type", ""))) or ""
        usual = [value for table in tables if (value := table.value(area_type, period)) is not None]
        if not usual or limit > min(usual):
            return True
    return False


def _stray_measurements(contents: Contents, kinds: Collection[str]) -> Iterator[str]:
    places = contents.drawn("receivers") + (contents.drawn("protected_areas") if "contingents" in kinds else [])
    if not all(any(_is_at(row, place) for place in places) for row in _measured_prior_loads(contents)):
        yield tr("A measured prior load belongs to no receiver. Give it a receiver's name or place.")


def _measured_prior_loads(contents: Contents) -> list[Feature]:
    return [each for each in contents.drawn("measured_levels") if noise_of(each) == PRIOR]


def _without_prior_load(contents: Contents, table: str) -> list[Feature]:
    return [each for each in contents.drawn(table) if not each.values.keys() >= {"pre_day", "pre_night"}]


def _any_has(features: Sequence[Feature], fields: Collection[str]) -> bool:
    return any(each.values.get(name, "") != "" for each in features for name in fields)


def _prior_loads_left_out(contents: Contents, variant: str, plan: Calculation) -> Iterator[str]:
    """A plan takes what is typed in or measured, and at its receivers the calculated prior load of the base case."""
    receivers, areas = (_without_prior_load(contents, table) for table in ("receivers", "protected_areas"))
    common, own = (
        [each for table in EMITTING_TABLES for each in contents.drawn(table, name) if noise_of(each) == PRIOR]
        for name in (COMMON, variant)
    )
    if common and "prior_load" not in plan.builds_on:
        message = tr("“{name}” leaves out the sources of other plants. Let it build on their prior load.")
        yield message.format(name=plan.name)
    if receivers and not all(each.membership.includes(COMMON) for each in own):
        message = tr("“{name}” leaves out other plants that belong only to a variant. Move them to the base case.")
        yield message.format(name=plan.name)
    measured = _measured_prior_loads(contents)
    if any(own or (measured and not any(_is_at(row, area) for row in measured)) for area in areas):
        yield tr("The other plants' noise is not calculated for protected areas. Fill in their pre_day and pre_night.")


def _is_at(row: Feature, receiver: Feature) -> bool:
    name = name_key(row.values.get("name"))
    is_named = bool(name) and name == name_key(receiver.values.get("name"))
    heights = (each.values.get("height") for each in (row, receiver))
    return is_named or is_same_place(row.geometry().distance(receiver.geometry()), *heights)
