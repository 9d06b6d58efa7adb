"""The results of any kind of calculation as rows of one form: level, limit, peak, change, and why it fails."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Callable, NamedTuple

from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import tr, translatable
from ...acoustics.rating.options import PERIODS
from ...acoustics.rating.rounding import excess
from ...acoustics.rating.rules.periods import PERIOD_TITLES, field_name, further_periods
from ...acoustics.rating.verdicts import PASSING, VERDICTS, rule_title
from ...layers.schemas.contingents import PERMIT_VERDICTS
from ...layers.study.contents import Feature
from ...layers.study.results import Output
from .verdicts import severity, title

Values = Mapping[str, Any]
SUNDAY = "OUTPUT_SUNDAY"
_WHEN = (
    (translatable("By day"), translatable("At night")),
    (translatable("On Sundays and holidays by day"), translatable("On Sundays and holidays at night")),
)


class Period(NamedTuple):
    """The day or the night of one row, in dB."""

    level: float | None = None
    limit: float | None = None  # or the allowance, or the planning value
    peak: float | None = None
    peak_limit: float | None = None
    change: float | None = None  # of the level since the run before
    verdict: str = ""  # empty where the kind gives none
    why: str = ""


@dataclass(frozen=True)
class Row:
    """One receiver, plot or source in one calculation and variant."""

    name: str
    point: tuple[float, float] | None
    day: Period
    night: Period
    values: Values  # all fields that the algorithm has filled
    verdict: str = ""  # the worst of its periods, the Sunday's too
    why: str = ""
    period: int = 0  # the one that decides: 0 is the day, 1 the night
    on_sunday: bool = False  # whether that is a Sunday's
    sunday: tuple[Period, Period] | None = None
    sunday_values: Values = field(default_factory=dict)


Judge = Callable[[Values, str], "tuple[str, str]"]  # the verdict of a period, and the reason


class Columns(NamedTuple):
    """Where an output has what a row shows. `{}` stands for day or night."""

    output: str
    level: str | tuple[str, str]
    limit: str = ""
    judge: Judge | None = None

    def level_field(self, period: int) -> str:
        return self.level.format(PERIODS[period]) if isinstance(self.level, str) else self.level[period]


def rows_of(outputs: Mapping[str, Output], all_columns: Sequence[Columns]) -> list[Row]:
    """Return the rows of a result. Those of the Sunday join their namesakes of the first output."""
    rows = []
    for columns in all_columns:
        features = outputs[columns.output].features if columns.output in outputs else []
        on_sunday = outputs[SUNDAY].features if SUNDAY in outputs and columns is all_columns[0] else []
        sundays = dict(zip(identities(on_sunday), on_sunday))
        for number, (identity, feature) in enumerate(zip(identities(features), features), 1):
            rows.append(_row(number, feature, sundays.get(identity), columns))
    return rows


def identities(features: Sequence[Feature]) -> list[tuple[object, int]]:
    """Return what tells each row again in another run: its name, or else its place."""
    seen, found = Counter[object](), []
    for feature in features:
        key = feature.values.get("name") or feature.geometry().asWkt(2)
        seen[key] += 1
        found.append((key, seen[key]))
    return found


def with_previous(new: Output, old: Output | None, columns: Columns) -> Output:
    """Return an output with the levels of the run before, in prev_day and prev_night."""
    earlier = dict(zip(identities(old.features), old.features)) if old else {}
    fields = {f"prev_{name}": columns.level_field(period) for period, name in enumerate(PERIODS)}
    features = []
    for identity, feature in zip(identities(new.features), new.features):
        then = earlier[identity].values if identity in earlier else {}
        previous = {name: then[level] for name, level in fields.items() if level in then}
        features.append(Feature({**feature.values, **previous}, feature.wkb))
    return Output(new.table, new.columns | dict.fromkeys(fields, "number"), features)


def outdated(row: Row, verdict: str, why: str) -> Row:
    """Return a row whose levels no longer hold, so that none of its verdicts passes."""
    day, night, *sunday = (
        each._replace(verdict=verdict, why=why) for each in (row.day, row.night, *(row.sunday or ()))
    )
    on_sunday = (sunday[0], sunday[1]) if sunday else None
    return replace(row, day=day, night=night, sunday=on_sunday, verdict=verdict, why=why)


def _row(number: int, feature: Feature, sunday: Feature | None, columns: Columns) -> Row:
    days = [[_period(each.values, period, columns) for period in (0, 1)] for each in (feature, sunday) if each]
    place = feature.geometry().pointOnSurface()
    row = Row(
        str(feature.values.get("name") or tr("No. {number}").format(number=number)),
        None if place.isNull() else (place.asPoint().x(), place.asPoint().y()),
        days[0][0],
        days[0][1],
        feature.values,
        sunday=(days[1][0], days[1][1]) if sunday else None,
        sunday_values=sunday.values if sunday else {},
    )
    if columns.judge is None:
        return row

    def gravity(when: tuple[int, int]) -> tuple[int, int, float]:
        own = days[when[0]][when[1]]
        return severity(own.verdict), -when[0], -999 if own.level is None else own.level - (own.limit or 0)

    times = [(day, period) for day in range(len(days)) for period in (0, 1)]
    # A Sunday is named only where it is worse than the workday.
    failing = [
        f"{tr(_WHEN[day][period])}: {days[day][period].why}"
        for day, period in times
        if days[day][period].why and (not day or severity(days[1][period].verdict) > severity(days[0][period].verdict))
    ]
    if days[0][0].why and len({own.why for periods in days for own in periods}) == 1:
        failing = [days[0][0].why]
    day, period = max(times, key=gravity)
    for number, each in enumerate(filter(None, (feature, sunday))):
        whole = each.values.get("verdict", "ok")  # some rules have further periods
        if whole in VERDICTS and whole not in PASSING and severity(whole) > severity(days[day][period].verdict):
            return replace(row, verdict=whole, why=f"{title(whole)}.", on_sunday=bool(number))
    return replace(row, verdict=days[day][period].verdict, why=" ".join(failing), period=period, on_sunday=bool(day))


def _period(values: Values, period: int, columns: Columns) -> Period:
    name = PERIODS[period]
    level, previous = values.get(columns.level_field(period)), values.get(f"prev_{name}")
    verdict, why = columns.judge(values, name) if columns.judge else ("", "")
    why = "" if verdict in PASSING else why
    # The day answers for the morning, midday and the evening, which some rules rate apart.
    for further in (
        further_periods(values, "verdict") if columns.judge in (judge_rating, judge_room) and not period else ()
    ):
        own, reason = judge_rating(values, further)
        verdict = max(verdict, own, key=severity)
        if own not in PASSING:
            why = f"{why} {reason.rstrip('.')} ({tr(PERIOD_TITLES[further])}).".strip()
    return Period(
        level,
        values.get(columns.limit.format(name)),
        values.get(f"lmax_{name}"),
        values.get(f"plim_{name}"),
        None if level is None or previous is None else round(level - previous, 2),
        verdict,
        why,
    )


def _against(message: str, level: float | None, limit: float | None) -> str:
    return message.format(level=format_number(level), limit=format_number(limit, trim=True))


def _of(values: Values, period: str, *stems: str) -> list[Any]:
    return [values.get(field_name(stem, period)) for stem in stems]


def _over_limit(values: Values, period: str) -> str:
    message = tr("The rating level of {level} dB(A) is over the limit of {limit} dB(A).")
    return _against(message, *_of(values, period, "lr", "lim"))


def _over_with_prior(values: Values, period: str) -> str:
    message = tr("With the prior load the level is {level} dB(A), over the limit of {limit} dB(A).")
    return _against(message, *_of(values, period, "tot", "lim"))


def judge_rating(values: Values, period: str) -> tuple[str, str]:
    """Return the verdict that a rating of plants or traffic has written, and the reason."""
    verdict, rule = values[field_name("verdict", period)], values.get(field_name("rule", period), "level")
    if verdict == "detailed":
        peak = _of(values, period, "lmax", "plim")
        is_peak = None not in peak and excess(*peak) > 0
        level, limit = _of(values, period, "lr", "lim")
        cause = "level" if level is not None and excess(level, limit) > 0 else "peak" if is_peak else "total"
        return verdict, f"{_why_over(values, period, cause)} {title(verdict)}."
    if verdict not in ("exceeded", "tolerable"):
        return verdict, f"{title(verdict)}."
    return verdict, _why_over(values, period, rule)


def judge_room(values: Values, period: str) -> tuple[str, str]:
    """Return the verdict of a room's rating. Low frequencies leave it open, since the A-level does not cover them."""
    verdict, why = judge_rating(values, period)
    if verdict not in PASSING or not values.get("low_freq"):
        return verdict, why
    message = tr("The C-level is {difference} dB over the A-level. The low frequencies need a test by DIN 45680.")
    return "incomplete", message.format(difference=format_number(values["lc_la"]))


def _why_over(values: Values, period: str, rule: str) -> str:
    peak, peak_limit = _of(values, period, "lmax", "plim")
    peaks = _against(tr("Peaks of {level} dB(A) are over their limit of {limit} dB(A)."), peak, peak_limit)
    if rule == "peak":
        return peaks
    if rule == "level" and peak is not None and peak_limit is not None and excess(peak, peak_limit) > 0:
        return f"{_over_limit(values, period)} {peaks}"
    if rule in ("total", "one_db"):
        return _over_with_prior(values, period)
    return _over_limit(values, period) if rule == "level" else f"{rule_title(rule)}."


def judge_contingent(values: Values, period: str) -> tuple[str, str]:
    """Return whether the contingents with their additions keep the planning value."""
    if f"lpl_{period}" not in values:
        return "no_limit", f"{title('no_limit')}."
    message = tr("The contingents give {level} dB, over the planning value of {limit} dB.")
    why = _against(message, values.get(f"tot_{period}"), values[f"lpl_{period}"])
    return "exceeded" if values.get(f"res_{period}", 0) < 0 else "ok", why


def judge_permit(values: Values, period: str) -> tuple[str, str]:
    """Return the verdict of the permit check. What that leaves open is incomplete."""
    check = values.get(f"chk_{period}", "ok")
    if check != "exceeded":
        return check if check in VERDICTS else "incomplete", f"{tr(PERMIT_VERDICTS[check])}."
    message = tr("The rating level of {level} dB(A) is over the allowance of {limit} dB(A).")
    return check, _against(message, values.get(f"lr_{period}"), values.get(f"alw_{period}"))


def judge_public_traffic(values: Values, period: str) -> tuple[str, str]:
    """Return the verdict of TA Lärm 7.4 for the periods in which its conditions are met."""
    verdict = values["verdict"]
    if verdict != "measures":
        return verdict, f"{title(verdict)}."
    if not (values.get(f"db3_{period}") and values.get(f"over_{period}")):
        return "ok", ""
    message = tr("The plant's traffic raises the level by {rise} dB to {level} dB(A), over the limit of {limit} dB(A).")
    rise = format_number(values.get(f"rise_{period}"))
    return verdict, _against(message.replace("{rise}", rise), values.get(f"lr_{period}"), values.get(f"lim_{period}"))


def judge_car_park_distance(values: Values, period: str) -> tuple[str, str]:
    """Return whether a receiver keeps the least distance, which holds only at night."""
    verdict = values["verdict"] if period == "night" else "not_applicable"
    if verdict != "exceeded":
        return verdict, f"{title(verdict)}."
    message = tr("It is {distance} m from the car park “{name}”, and should be at least {least} m.")
    distance, least = (format_number(values[name], trim=True) for name in ("distance", "least_m"))
    return verdict, message.format(distance=distance, name=values["car_park"], least=least)


def judge_whole(column: str, level: str) -> Judge:
    """Return a judge for an output with one verdict for both periods, which names the figures of each."""

    def judge(values: Values, period: str) -> tuple[str, str]:
        verdict = values.get(column) or "not_applicable"
        if verdict != "exceeded":
            return verdict, f"{title(verdict)}."
        pairs = {name: (values.get(level.format(name)), values.get(f"lim_{name}")) for name in PERIODS}
        over = [name for name, (own, limit) in pairs.items() if own is not None and limit is not None and own > limit]
        if period in over:
            return verdict, _against(tr("{level} dB is over the planning value of {limit} dB."), *pairs[period])
        return ("ok", "") if over else (verdict, f"{title(verdict)}.")

    return judge
