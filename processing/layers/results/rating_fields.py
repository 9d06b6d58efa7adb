"""A rating's way in from the receivers' fields, and its way out into the fields of results."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial

from ...acoustics.common.messages import tr, translatable
from ...acoustics.rating.area_types import DayNight
from ...acoustics.rating.assessment import Assessment
from ...acoustics.rating.options import ReceiverFacts
from ...acoustics.rating.verdicts import DECIDING_RULES, LIMIT_BASES, TIME_BASES, VERDICTS, choices
from ..records import Record
from ..schema import Field, Kind
from ..schemas.receivers import LIM_DAY, LIM_NIGHT, PRE_DAY, PRE_NIGHT
from ..sinks import Row


def day_night(record: Record, prefix: str) -> DayNight:
    return DayNight(record[f"{prefix}_day"], record[f"{prefix}_night"])


def _warn_of_inherited_limits(record: Record) -> None:
    """A result's limits would silently outlive a change of the area type, the rules or a rare event."""
    column = record.table.fields.lookupField("lim_basis")
    is_derived = column >= 0 and str(record.feature.attribute(column)) in LIMIT_BASES.keys() - {"given"}
    if is_derived and record.filled & {"lim_day", "lim_night"}:
        record.table.warn(
            tr(
                "This is the result of an earlier run. Its lim_day and lim_night now count as given, whatever the "
                "area type and the rules say. Empty them, or use the original receivers."
            )
        )


def receiver_facts(record: Record) -> ReceiverFacts:
    _warn_of_inherited_limits(record)
    return ReceiverFacts(
        record["area_type"] or "",
        day_night(record, "lim"),
        day_night(record, "pre"),
        day_night(record, "bg"),
        record["mix_type"] or "",
        record["mix_share"],
        record["rest"],
    )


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
VERDICT = verdict_field("verdict", translatable("Verdict"), translatable("The worse of day and night."))
RECEIVER = Field("receiver", translatable("Receiver"), Kind.TEXT)
_GROUP = Field("group", translatable("Group"), Kind.TEXT)
_EXCESS_HELP = translatable("The rounded total load less the limit; negative where there is room.")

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
)

_RANKING_FIELDS = (
    Field("share_d", translatable("Share by day"), unit="%"),
    Field("share_n", translatable("Share at night"), unit="%"),
    Field("rank_day", translatable("Rank by day"), Kind.INTEGER, translatable("1 is the loudest at the receiver.")),
    Field("rank_night", translatable("Rank at night"), Kind.INTEGER, translatable("1 is the loudest at the receiver.")),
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
)
GROUP_FIELDS = (
    RECEIVER,
    _GROUP,
    Field("sources", translatable("Number of sources"), Kind.INTEGER),
    LR_DAY,
    LR_NIGHT,
    *_RANKING_FIELDS,
)
