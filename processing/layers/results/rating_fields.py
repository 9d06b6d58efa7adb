"""A rating's way in from the receivers' fields, and its way out into the fields of results."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from ...acoustics.common.messages import tr, translatable
from ...acoustics.rating.area_types import DayNight
from ...acoustics.rating.assessment import Assessment
from ...acoustics.rating.options import FurtherLevels, ReceiverFacts
from ...acoustics.rating.rules.periods import FURTHER_PERIODS, field_name
from ...acoustics.rating.verdicts import DECIDING_RULES, LIMIT_BASES, TIME_BASES, VERDICTS, choices
from ..records import Record, RecordTable
from ..schema import Field, Kind
from ..schemas.common import in_further_periods
from ..schemas.receivers import FURTHER_LIMITS, LIM_DAY, LIM_NIGHT, PRE_DAY, PRE_NIGHT
from ..sinks import Row


def day_night(record: Record, prefix: str) -> DayNight:
    return DayNight(record[f"{prefix}_day"], record[f"{prefix}_night"])


def further_levels(record: Record, stem: str) -> FurtherLevels:
    return FurtherLevels(*(record.values.get(field_name(stem, period)) for period in FURTHER_PERIODS))


def _given_limits(record: Record) -> DayNight:
    """A result's limits would silently outlive a change of the area type, the rules or a rare event."""
    column = record.table.fields.lookupField("lim_basis")
    is_derived = column >= 0 and str(record.feature.attribute(column)) in LIMIT_BASES.keys() - {"given"}
    if is_derived and record.foreign("time_basis") == "traffic" and record.foreign("rules"):
        return DayNight()  # those of traffic, which are higher than a plant's
    if is_derived and record.filled & {"lim_day", "lim_night"}:
        record.table.warn(
            tr(
                "This is the result of an earlier run. Its lim_day and lim_night now count as given, whatever the "
                "area type and the rules say. Empty them, or use the original receivers."
            )
        )
    return day_night(record, "lim")


def receiver_facts(record: Record) -> ReceiverFacts:
    return ReceiverFacts(
        record["area_type"] or "",
        _given_limits(record),
        day_night(record, "pre"),
        day_night(record, "bg"),
        record["mix_type"] or "",
        record["mix_share"],
        record["rest"],
        further_levels(record, "lim"),
        further_levels(record, "pre"),
        DayNight(record.values.get("af95_day"), record.values.get("af95_night")),
        bool(record.values.get("spa")),
        bool(record.values.get("substitute")),
    )


def without_substitutes(receivers: RecordTable) -> RecordTable:
    """Return the table less its substitute receivers, which only a rating of plants knows. Alone, they stay."""
    substitutes = {record for record in receivers if record["substitute"]}
    if len(substitutes) < len(receivers):
        for record in (each for each in receivers if each in substitutes):
            record.note(tr("It is a substitute receiver, and is left out here."))
        receivers.all_records = [record for record in receivers.all_records if record not in substitutes]
    return receivers


def group_rows(assessment: Assessment, names: Sequence[str]) -> Iterator[Row]:
    """The rows of `GROUP_FIELDS`, one for each receiver and group."""
    for receiver, name in enumerate(names):
        for values in assessment.group_rows(receiver):
            yield Row({"receiver": name, **values})


def level_field(name: str, label: str, help: str = "") -> Field:
    return Field(name, label, help=help, unit="dB(A)")


def verdict_field(name: str, label: str, help: str = "") -> Field:
    return Field(name, label, Kind.TEXT, help, choices=partial(choices, VERDICTS))


def flag_field(name: str, label: str, help: str = "") -> Field:
    return Field(name, label, Kind.INTEGER, help or translatable("1 for yes, 0 for no."))


def _rule(name: str, label: str) -> Field:
    return Field(name, label, Kind.TEXT, choices=partial(choices, DECIDING_RULES))


LR_DAY = level_field("lr_day", translatable("Rating level by day"))
LR_NIGHT = level_field("lr_night", translatable("Rating level at night"))
LMAX_DAY = level_field("lmax_day", translatable("Peak level by day"))
LMAX_NIGHT = level_field("lmax_night", translatable("Peak level at night"))
_TOTAL_HELP = translatable("The rating level together with the prior load.")
TOT_DAY = level_field("tot_day", translatable("Total load by day"), _TOTAL_HELP)
TOT_NIGHT = level_field("tot_night", translatable("Total load at night"), _TOTAL_HELP)
VERDICT = verdict_field("verdict", translatable("Verdict"), translatable("The worst of all periods."))
RECEIVER = Field("receiver", translatable("Receiver"), Kind.TEXT)
_GROUP = Field("group", translatable("Group"), Kind.TEXT)
_EXCESS_HELP = translatable("The rounded total load less the limit; negative where there is room.")
_LR, _LMAX = level_field("lr", translatable("Rating level")), level_field("lmax", translatable("Peak level"))
EXCESS_STEM = Field("exc", translatable("Excess"), help=_EXCESS_HELP, unit="dB")
_CONTROL_HELP = translatable("At a substitute receiver: the highest rating level that protects all other receivers.")
_ABOVE_HELP = translatable("Austria: the loudest hour, or half hour at night, less the measured background level.")
_OCCASIONAL_FIELDS = (
    level_field("ctl_day", translatable("Control value by day"), _CONTROL_HELP),
    level_field("ctl_night", translatable("Control value at night"), _CONTROL_HELP),
    level_field("lr_hour", translatable("Rating level of the day's loudest hour"), translatable("Austria only.")),
    Field("hour_time", translatable("Loudest hour of the day"), Kind.TEXT, translatable("Austria only.")),
    Field("above_bg_d", translatable("Above the background by day"), help=_ABOVE_HELP, unit="dB"),
    Field("above_bg_n", translatable("Above the background at night"), help=_ABOVE_HELP, unit="dB"),
)

RATING_FIELDS = (
    LR_DAY,
    LR_NIGHT,
    LMAX_DAY,
    LMAX_NIGHT,
    LIM_DAY,
    LIM_NIGHT,
    Field("exc_day", translatable("Excess by day"), help=_EXCESS_HELP, unit="dB"),
    Field("exc_night", translatable("Excess at night"), help=_EXCESS_HELP, unit="dB"),
    VERDICT,
    _rule("rule", translatable("Deciding rule")),
    verdict_field("verdict_d", translatable("Verdict by day")),
    verdict_field("verdict_n", translatable("Verdict at night")),
    _rule("rule_day", translatable("Deciding rule by day")),
    _rule("rule_night", translatable("Deciding rule at night")),
    PRE_DAY,
    PRE_NIGHT,
    TOT_DAY,
    TOT_NIGHT,
    level_field("plim_day", translatable("Limit for peaks by day")),
    level_field("plim_night", translatable("Limit for peaks at night")),
    Field("lim_basis", translatable("Origin of the limits"), Kind.TEXT, choices=partial(choices, LIMIT_BASES)),
    Field("time_basis", translatable("Rules of the rating times"), Kind.TEXT, choices=partial(choices, TIME_BASES)),
    Field("day_time", translatable("Rating time by day"), Kind.TEXT),
    Field("night_time", translatable("Rating time at night"), Kind.TEXT, translatable("The loudest of the night.")),
    flag_field("influence", translatable("In the area of influence"), translatable("1 or 0, by TA Lärm 2.2.")),
    Field("lc_la", translatable("C-level less A-level"), help=translatable("The higher of day and night."), unit="dB"),
    flag_field("low_freq", translatable("Low-frequency hint"), translatable("1 where lc_la is over 20 dB.")),
    Field("window_rw", translatable("Least window rating Rw"), Kind.INTEGER, translatable("Austria only."), "dB"),
    *in_further_periods(_LR, _LMAX),
    *FURTHER_LIMITS,
    *in_further_periods(
        EXCESS_STEM,
        verdict_field("verdict", translatable("Verdict")),
        _rule("rule", translatable("Deciding rule")),
        level_field("tot", translatable("Total load"), _TOTAL_HELP),
        level_field("plim", translatable("Limit for peaks")),
        level_field("ctl", translatable("Control value"), _CONTROL_HELP),
    ),
    *(replace(field, occasional=True) for field in _OCCASIONAL_FIELDS),
)

_RANKING_FIELDS = (
    Field("share_d", translatable("Share by day"), unit="%"),
    Field("share_n", translatable("Share at night"), unit="%"),
    Field("rank_day", translatable("Rank by day"), Kind.INTEGER, translatable("1 is the loudest at the receiver.")),
    Field("rank_night", translatable("Rank at night"), Kind.INTEGER, translatable("1 is the loudest at the receiver.")),
    *in_further_periods(
        _LR, Field("share", translatable("Share"), unit="%"), Field("rank", translatable("Rank"), Kind.INTEGER)
    ),
)
_TIME_HELP = translatable("10 lg of the share of the rating time in which the source runs.")
PARTIAL_RATING_FIELDS = (
    _GROUP,
    Field("dt_day", translatable("Time correction by day"), help=_TIME_HELP, unit="dB"),
    Field("dt_night", translatable("Time correction at night"), help=_TIME_HELP, unit="dB"),
    Field("kt", translatable("Surcharge for tones"), unit="dB"),
    Field("ki", translatable("Surcharge for impulses"), unit="dB"),
    Field("kr", translatable("Surcharge for rest periods"), help=translatable("Over the whole day."), unit="dB"),
    LR_DAY,
    LR_NIGHT,
    LMAX_DAY,
    LMAX_NIGHT,
    *_RANKING_FIELDS,
    *in_further_periods(Field("dt", translatable("Time correction"), help=_TIME_HELP, unit="dB"), _LMAX),
    Field("adjustment", translatable("Adjustment"), unit="dB", occasional=True),
)
GROUP_FIELDS = (
    RECEIVER,
    _GROUP,
    Field("sources", translatable("Number of sources"), Kind.INTEGER),
    LR_DAY,
    LR_NIGHT,
    *_RANKING_FIELDS,
)
