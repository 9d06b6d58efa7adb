"""The fixed keys of verdicts and of the rules that decide them, with their labels."""

from __future__ import annotations

from collections.abc import Iterable

from ..common.messages import tr, translatable

# From the best to the worst.
VERDICTS = {
    "not_applicable": translatable("The rule does not apply"),
    "ok": translatable("Complies"),
    "irrelevant": translatable("Permissible: the contribution is irrelevant"),
    "masked": translatable("Permissible: other noise masks it"),
    "tolerable": translatable("Permissible if the excess is kept to 1 dB"),
    "old_ground": translatable("Exceeded, but the hours of use are not to be curbed"),
    "no_night_value": translatable("Open: no emission value for the night"),
    "no_day_value": translatable("Open: no emission value for the day"),
    "no_emission": translatable("Open: no emission is given"),
    "too_narrow": translatable("Open: a plot is too narrow for its strip"),
    "incomplete": translatable("Open: a part was not calculated"),
    "no_limit": translatable("Open: no limit is known"),
    "detailed": translatable("Over the limit: a detailed forecast is needed"),
    "measures": translatable("Traffic noise is to be reduced"),
    "exceeded": translatable("Exceeded"),
}
PASSING = frozenset({"not_applicable", "ok", "irrelevant", "masked"})
FAILING = frozenset({"detailed", "measures", "exceeded"})

# Where two periods have the same verdict, the later rule is the one named.
DECIDING_RULES = {
    "silent": translatable("No source runs"),
    "substitute": translatable("Substitute receiver (TA Lärm A.3.4.2)"),
    "outside": translatable("Outside the area of influence (TA Lärm 2.2)"),
    "six_db": translatable("At least 6 dB under the limit (TA Lärm 3.2.1, paragraph 2)"),
    "not_raised": translatable("The existing level is not raised (ÖAL 3)"),
    "own_level": translatable("Only the plant's own level counts (TA Lärm 4.2)"),
    "masked": translatable("Other noise prevails all the time (TA Lärm 3.2.1, paragraph 5; 18. BImSchV, § 5 (1))"),
    "old_ground": translatable("An old ground, less than 5 dB over the limit (18. BImSchV, § 5 (4))"),
    "no_order": translatable("No later order may be made (TA Lärm 5.1, paragraph 3)"),
    "rough": translatable("The rough forecast is over the limit (TA Lärm A.2.1)"),
    "not_rare": translatable("The events are too frequent to be rare, so the usual limit holds"),
    "peak": translatable("Short peaks"),
    "one_db": translatable("Total load at most 1 dB over the limit (TA Lärm 3.2.1, paragraph 3)"),
    "raised": translatable("An existing level that is already too high is raised (ÖAL 3)"),
    "background": translatable("More than 10 dB over the background level (ÖAL 3)"),
    "total": translatable("Total load against the limit"),
    "level": translatable("Rating level against the limit"),
    "no_limit": translatable("Neither the area type nor the receiver gives a limit"),
}

LIMIT_BASES = {
    "area_type": translatable("Value of the area type"),
    "intermediate": translatable("Intermediate value (TA Lärm 6.7)"),
    "rare_event": translatable("Rare event"),
    "room": translatable("Room in the same building"),
    "given": translatable("Given at the receiver"),
}

TIME_BASES = {
    "ta_laerm": translatable("TA Lärm: 16 hours with rest periods, and the loudest night hour"),
    "traffic": translatable("Public traffic: the means of the day and of the night"),
    "austria": translatable("Austria: the worst 8 hours, and the worst half hour at night"),
    "sports": translatable("Sports and leisure: the day, each rest period, and the loudest night hour"),
    "evening": translatable("Austria: the means of the day, the evening and the night"),
}


def verdict_title(key: str) -> str:
    return tr(VERDICTS[key])


def rule_title(key: str) -> str:
    return tr(DECIDING_RULES[key])


def choices(labels: dict[str, str]) -> dict[str, str]:
    """Key to translated label, for the value map of one of the tables above."""
    return {key: tr(label) for key, label in labels.items()}


def severity(verdict: str) -> int:
    return list(VERDICTS).index(verdict)


def worst(verdicts: Iterable[str]) -> str:
    return max(verdicts, key=severity)
