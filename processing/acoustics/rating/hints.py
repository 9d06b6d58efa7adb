"""Warnings that go with a rating: what it left open, and what it took for granted."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from ..common.messages import tr, translatable
from .area_types import REST_PERIOD_AREAS, RULES_TITLES, Rules, limits
from .decision import is_raised_by
from .options import PERIODS, RatingOptions, ReceiverFacts
from .receiver_limits import HIGHEST_INTERMEDIATE
from .rounding import excess

LOW_FREQUENCY_DIFFERENCE = 20.0  # TA Lärm 7.3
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
    names: Sequence[str], facts: Sequence[ReceiverFacts], values: Sequence[dict[str, Any]], options: RatingOptions
) -> list[str]:
    concerned: dict[str, list[str]] = {key: [] for key in _TEXTS}
    for name, own_facts, own_values in zip(names, facts, values):
        for key in dict.fromkeys(_doubts(own_facts, own_values, options)):
            concerned[key].append(name)
    rules = tr(RULES_TITLES[options.rules])
    return [tr(_TEXTS[key]).format(names=name_list(found), rules=rules) for key, found in concerned.items() if found]


def _doubts(facts: ReceiverFacts, values: dict[str, Any], options: RatingOptions) -> Iterator[str]:
    rules = options.rules
    for number, period in enumerate(PERIODS):
        rule, given = values[f"rule_{period}"], facts.limit[number]
        if rule in ("no_limit", "one_db"):
            yield rule
        if rules == Rules.TA_LAERM and rule == "level" and values[f"exc_{period}"] <= 0:
            yield "prior"
        if given is not None and values["lim_basis"] == "rare_event" and given != values[f"lim_{period}"]:
            yield "unused_limit"
        prior = facts.prior[number]
        is_loud = rule == "total" and prior is not None and excess(prior, values[f"lim_{period}"]) > 0
        if rules == Rules.AUSTRIA and is_loud and not is_raised_by(values[f"lr_{period}"], prior or 0.0):
            yield "not_raised"
        is_raised = given is not None and given > HIGHEST_INTERMEDIATE[number] and not options.rare_event
        if rules == Rules.TA_LAERM and facts.area_type in REST_PERIOD_AREAS and is_raised:
            yield "intermediate"
    if values["rule_day"] == values["rule_night"] == "silent":
        yield "silent"
    if values["low_freq"]:
        yield "low_freq"
    unclassified = limits(facts.area_type).day is None and facts.rest_periods is None
    if rules == Rules.TA_LAERM and unclassified and None not in (values["lim_day"], values["lr_day"]):
        yield "rest"
    if rules == Rules.AUSTRIA and values["window_rw"] is None:
        yield "windows"
    if rules != Rules.TA_LAERM and facts.adjoining_type:
        yield "unused_mix"
    if rules != Rules.AUSTRIA and facts.background != (None, None):
        yield "unused_background"
