"""Warnings that go with a rating: what it left open, and what it took for granted."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from ..common.messages import tr, translatable
from .area_types import REST_PERIOD_AREAS, RULES_TITLES, DayNight
from .decision import is_raised_by
from .options import PERIODS, Case, RatingOptions, ReceiverFacts
from .receiver_limits import HIGHEST_INTERMEDIATE, has_spa_times
from .rounding import excess
from .rules.periods import field_name
from .rules.rule_sets import MASKING_PROCEDURES, Procedure
from .verdicts import FAILING

_LISTED_NAMES = 8

_TEXTS = {
    "no_limit": translatable(
        "These receivers have no limit under {rules}, so they are not rated: {names}. "
        "Give them an area type of these rules, or fill lim_day and lim_night."
    ),
    "silent": translatable(
        "No source runs on the chosen day, so nothing was tested at these receivers: {names}. "
        "Check the sources' days and minutes, or choose the other day."
    ),
    "prior": translatable(
        "These receivers are less than 6 dB under their limit and have no prior load: {names}. "
        "They comply only if no other plant is heard there (TA Lärm 3.2.1); otherwise fill pre_day and pre_night."
    ),
    "one_db": translatable(
        "The total load is up to 1 dB over the limit at these receivers: {names}. "
        "That is permissible only if it is permanently ensured (TA Lärm 3.2.1, paragraph 3)."
    ),
    "low_freq": translatable(
        "The C-weighted level is more than 20 dB over the A-weighted level at these receivers: {names}. "
        "Have low-frequency noise examined indoors (TA Lärm 7.3)."
    ),
    "rest": translatable(
        "TA Lärm does not say whether these receivers get the surcharge for rest periods, and none was added: {names}. "
        "Give them one of its area types, or set the field rest to yes or no."
    ),
    "intermediate": translatable(
        "The limit given for these residential receivers is over that of mixed areas: {names}. "
        "An intermediate value should not be (TA Lärm 6.7)."
    ),
    "windows": translatable(
        "The outside level is beyond the table of window ratings (75 dB by day, 65 dB at night) at these receivers: "
        "{names}. Their windows need a design of their own."
    ),
    "unused_limit": translatable(
        "For a rare event, 70 dB by day and 55 dB at night take the place of lim_day and lim_night here: {names}. "
        "To test against a lower value that the authority has set, run it as an ordinary rating."
    ),
    "not_raised": translatable(
        "The prior load alone is over the planning value, and the plant raises it by less than 0.5 dB at these "
        "receivers: {names}. They count as exceeded; ask the authority whether it accepts that by ÖAL 3."
    ),
    "masked": translatable(
        "Other noise masks the excess at these receivers: {names}. The permit must provide for the case that this "
        "noise falls later."
    ),
    "not_masked": translatable(
        "Other noise does not excuse the excess at these receivers: {names}. It must be louder than the sources while "
        "they run, and excuses no peak. Under TA Lärm they must also have no kt, no ki, no low frequencies, and no "
        "peaks more than 10 dB over their level."
    ),
    "no_order": translatable(
        "The limit is exceeded at these receivers, but the plant adds less than 3 dB and the excess is at most 5 dB: "
        "{names}. If the prior load has risen or is counted for the first time, no later order may be made."
    ),
    "ignored_prior": translatable(
        "With their prior load, these receivers would be over the limit: {names}. That can be a concrete sign that "
        "the prior load must be counted (TA Lärm 4.2 c); then rate them as the regular case."
    ),
    "rough": translatable(
        "The rough forecast is over the limit at these receivers: {names}. Calculate them again without it "
        "(TA Lärm A.2.1)."
    ),
    "unused_spa": translatable(
        "Only categories 1 and 2 under the Austrian rules of 1998 have the rest times of spa towns, so spa is not "
        "used here: {names}."
    ),
    "unused_other_noise": translatable(
        "Only TA Lärm and the 18. BImSchV know masking, so af95_day and af95_night are not used here: {names}."
    ),
    "unused_mix": translatable("Only TA Lärm has intermediate values, so mix_type is not used here: {names}."),
    "unused_background": translatable(
        "Only the Austrian rules use bg_day and bg_night, so they are not used here: {names}."
    ),
}


def name_list(names: Sequence[str]) -> str:
    shown = ", ".join(tr("“{name}”").format(name=name) if ", " in name else name for name in names[:_LISTED_NAMES])
    if len(names) <= _LISTED_NAMES:
        return shown
    return tr("{names} and {count} more").format(names=shown, count=len(names) - _LISTED_NAMES)


def sunday_warning(names: Sequence[str]) -> str:
    return tr(
        "This rating is for a workday. On Sundays and holidays a limit is exceeded at these receivers: {names}. "
        "Calculate that day as well, or set days to workday for the sources that rest then."
    ).format(names=name_list(names))


def rating_warnings(
    names: Sequence[str], facts: Sequence[ReceiverFacts], days: Sequence[tuple[RatingOptions, Sequence[dict[str, Any]]]]
) -> list[str]:
    """The warnings for one or both kinds of day, each with its options and its receivers' values."""
    options = days[0][0]
    concerned: dict[str, list[str]] = {key: [] for key in _TEXTS}
    for receiver, name in enumerate(names):
        doubts = [set(_doubts(facts[receiver], values[receiver], own)) for own, values in days]
        for key in set.union(*doubts):
            if key != "silent" or all(key in each for each in doubts):
                concerned[key].append(name)
    rules = tr(RULES_TITLES[options.rules])
    texts = [tr(_TEXTS[key]).format(names=name_list(found), rules=rules) for key, found in concerned.items() if found]
    rows = [each.area_type for each in facts if None in each.limit and not each.substitute]
    special = ["peak", "room", "room_peak", *(["rare", "rare_rise", "rare_peak", "rare_peak_GE"] * options.is_rare)]
    return [*texts, *options.table.warnings([*rows, *special])]


def _doubts(facts: ReceiverFacts, values: dict[str, Any], options: RatingOptions) -> Iterator[str]:
    procedure = options.rule_set.procedure
    by_ta_laerm, is_austrian = procedure == Procedure.TA_LAERM, procedure == Procedure.OEAL_3
    for period in options.period_keys:
        yield from _doubts_of_period(facts, values, options, period)
    if {values[field_name("rule", period)] for period in options.period_keys} <= {"silent", None}:
        yield "silent"
    if values["low_freq"]:
        yield "low_freq"
    unclassified = options.table.value(facts.area_type, "day") is None and facts.rest_periods is None
    if by_ta_laerm and unclassified and None not in (values["lim_day"], values["lr_day"]):
        yield "rest"
    if is_austrian and values["window_rw"] is None:
        yield "windows"
    if not by_ta_laerm and facts.adjoining_type:
        yield "unused_mix"
    if not is_austrian and facts.background != DayNight():
        yield "unused_background"
    if facts.spa and not has_spa_times(facts, options):
        yield "unused_spa"
    if procedure not in MASKING_PROCEDURES and facts.other_noise != DayNight():
        yield "unused_other_noise"


def _doubts_of_period(facts: ReceiverFacts, values: dict[str, Any], options: RatingOptions, key: str) -> Iterator[str]:
    procedure, given, prior = options.rule_set.procedure, facts.limit_in(key), facts.prior_in(key)
    rule, level, limit, over, total = (values[field_name(stem, key)] for stem in ("rule", "lr", "lim", "exc", "tot"))
    if rule in ("no_limit", "one_db", "masked", "no_order", "rough"):
        yield rule
    has_other_noise = facts.other_noise[key == "night"] is not None and procedure in MASKING_PROCEDURES
    if has_other_noise and values[field_name("verdict", key)] in FAILING:
        yield "not_masked"
    if procedure == Procedure.TA_LAERM and rule == "level" and over <= 0:
        yield "prior"
    if options.case == Case.NO_LICENCE and rule == "own_level" and total is not None and excess(total, limit) > 0:
        yield "ignored_prior"
    is_replaced = values["lim_basis"] == "rare_event" and options.table.value("rare_rise", key) is None
    if given is not None and is_replaced and given != limit:
        yield "unused_limit"
    is_loud = rule == "total" and prior is not None and excess(prior, limit) > 0
    if procedure == Procedure.OEAL_3 and is_loud and not is_raised_by(level, prior or 0.0):
        yield "not_raised"
    is_residential = procedure == Procedure.TA_LAERM and facts.area_type in REST_PERIOD_AREAS and not options.is_rare
    if is_residential and given is not None and given > HIGHEST_INTERMEDIATE[PERIODS.index(key)]:
        yield "intermediate"
