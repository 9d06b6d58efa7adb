"""The chapter on the receivers: their positions, rating levels, peaks and verdicts."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from ...acoustics.common.messages import tr
from ...acoustics.rating.assessment import Values
from ...acoustics.rating.hints import name_list
from ...acoustics.rating.options import PERIODS, Case
from ...acoustics.rating.rounding import excess
from ...acoustics.rating.rules.periods import PERIOD_TITLES, field_name
from ...acoustics.rating.rules.rule_sets import Procedure
from ...acoustics.rating.verdicts import LIMIT_BASES, VERDICTS, rule_title, verdict_title
from ..document.model import Block, Cell, Column, Facts, Heading, Paragraph, ReportTable
from . import columns
from .model import Forecast


def verdict_summary(forecast: Forecast) -> Facts:
    """The receivers of each verdict, the worst first."""
    names: dict[str, list[str]] = {verdict: [] for verdict in reversed(VERDICTS)}
    for name, values in zip(forecast.names, _values(forecast)):
        names[values["verdict"]].append(name)
    text = tr("{count} of {total} receivers: {names}")
    return Facts(
        [
            (verdict_title(verdict), text.format(count=len(found), total=len(forecast.names), names=name_list(found)))
            for verdict, found in names.items()
            if found
        ]
    )


def results_chapter(forecast: Forecast) -> Iterator[Block]:
    values = _values(forecast)
    yield Heading(tr("Receivers and results"))
    yield _positions(forecast, values)
    yield Paragraph(
        tr(
            "For the comparison with a limit, levels are rounded half up (DIN 1333) from their value to 0.01 dB. "
            "They are shown to 0.1 dB, unless that would seem to round the other way. A dash "
            "stands for no sound or no value."
        )
    )
    assessment, groups = forecast.assessment, forecast.assessment.period_groups
    yield from (_rating_levels(forecast, values, periods) for periods in groups)
    if assessment.options.rule_set.names_loudest_hour:
        yield _loudest_hours(forecast, values)
    known = (value for facts in assessment.facts for value in (*facts.prior, *facts.further_prior, *facts.background))
    if any(value is not None for value in known):
        yield from (_loads(forecast, values, periods) for periods in groups)
    if any(value is not None for facts in assessment.facts for value in facts.other_noise):
        yield _other_noise(forecast)
    with_peaks = [own for own in groups if any(peak is not None for x in values for peak in _cells(x, own, "lmax"))]
    yield from (_peaks(forecast, values, periods) for periods in with_peaks)
    if not with_peaks:
        yield Paragraph(tr("No source that runs on the day rated has a peak level, so short peaks are not rated."))
    yield from (_verdicts(forecast, values, periods) for periods in groups)
    if any(facts.substitute for facts in assessment.facts):
        yield _control_values(forecast, values)
    if len({operation.group for operation in assessment.operations}) > 1:
        yield from (_groups(forecast, periods) for periods in groups)


def _values(forecast: Forecast) -> list[Values]:
    return [forecast.assessment.receiver_values(receiver) for receiver in range(len(forecast.names))]


def _cells(values: Values, periods: Sequence[str], *stems: str) -> list[Any]:
    return [values[field_name(stem, period)] for stem in stems for period in periods]


def _limits(periods: Sequence[str]) -> list[Column]:
    return columns.by_period(tr("Limit"), tr("L_lim"), trim=True, periods=periods)


def _excess(title: str, periods: Sequence[str]) -> list[Column]:
    return columns.by_period(title, "Δ", "dB", trim=True, periods=periods)


def _table(title: str, sheet: str, periods: Sequence[str], head: list[Column], rows: list[list[Cell]]) -> ReportTable:
    head = [columns.receiver(), *head]
    return ReportTable(columns.of_periods(title, periods), head, rows, columns.sheet(sheet, periods))


def _positions(forecast: Forecast, values: Sequence[Values]) -> ReportTable:
    rows: list[list[Cell]] = []
    has_rest_periods = forecast.assessment.options.has_rest_periods
    for index, (name, facts, ground) in enumerate(zip(forecast.names, forecast.assessment.facts, forecast.ground)):
        x, y, z = forecast.points[index].tolist()
        basis = tr(LIMIT_BASES[values[index]["lim_basis"]]) if values[index]["lim_basis"] else None
        rest = [tr("yes") if facts.gets_rest_surcharge else tr("no")] * has_rest_periods
        rows.append([name, x, y, float(ground), z - float(ground), facts.area_type or None, basis, *rest])
    head = [
        columns.receiver(),
        *columns.position(),
        columns.level(tr("Elevation of the ground"), "z_0", "m"),
        columns.height(),
        Column(tr("Area type")),
        Column(tr("Basis of the limit")),
        *[Column(tr("Surcharge for rest periods"), "K_R")] * has_rest_periods,
    ]
    return ReportTable(tr("Position and height of the receivers"), head, rows, tr("Receivers"))


def _rating_levels(forecast: Forecast, values: Sequence[Values], periods: Sequence[str]) -> ReportTable:
    options = forecast.assessment.options
    times = {"night_time": tr("Loudest time at night")} if "night" in periods else {}
    if times and options.times.periods[0].window:
        times = {"day_time": tr("Loudest time by day"), **times}
    alone = options.case == Case.NO_LICENCE
    over = tr("Rounded level less the limit") if alone else tr("Rounded level, with any prior load, less the limit")
    head = [
        *columns.rated(tr("Rating level"), "L_r", periods),
        *_limits(periods),
        *_excess(over, periods),
        *map(Column, times.values()),
    ]
    rows = [
        [name, *_cells(each, periods, "lr", "lim", "exc"), *(each[field] for field in times)]
        for name, each in zip(forecast.names, values)
    ]
    return _table(tr("Rating levels"), tr("Rating levels"), periods, head, rows)


def _loudest_hours(forecast: Forecast, values: Sequence[Values]) -> ReportTable:
    head = [
        columns.level(tr("Rating level of the day's loudest hour"), "L_r,1h"),
        Column(tr("Loudest hour of the day")),
        *columns.by_period(tr("The loudest hour, or half hour at night, above the background level"), "ΔL", "dB"),
    ]
    fields = ("lr_hour", "hour_time", "above_bg_d", "above_bg_n")
    rows = [[name, *(each[field] for field in fields)] for name, each in zip(forecast.names, values)]
    return _table(tr("Loudest hour of the day"), tr("Loudest hour"), PERIODS, head, rows)


def _loads(forecast: Forecast, values: Sequence[Values], periods: Sequence[str]) -> ReportTable:
    has_background = forecast.assessment.options.rule_set.procedure == Procedure.OEAL_3 and "day" in periods
    head = [
        *columns.by_period(tr("Prior load"), tr("L_prior"), periods=periods),
        *columns.rated(tr("Rating level"), "L_r", periods),
        *columns.rated(tr("Total load"), tr("L_total"), periods),
        *_limits(periods),
        *columns.by_period(tr("Measured background level"), "L_A,Gg") * has_background,
    ]
    rows = [
        [name, *map(facts.prior_in, periods), *_cells(each, periods, "lr", "tot", "lim")]
        + [*facts.background] * has_background
        for name, facts, each in zip(forecast.names, forecast.assessment.facts, values)
    ]
    return _table(tr("Prior and total load"), tr("Total load"), periods, head, rows)


def _other_noise(forecast: Forecast) -> ReportTable:
    head = columns.by_period(tr("Level that other noise exceeds 95 % of the time"), "L_AF95")
    rows: list[list[Cell]] = [[name, *x.other_noise] for name, x in zip(forecast.names, forecast.assessment.facts)]
    return _table(tr("Other noise"), tr("Other noise"), PERIODS, head, rows)


def _peaks(forecast: Forecast, values: Sequence[Values], periods: Sequence[str]) -> ReportTable:
    head = [
        *columns.rated(tr("Peak level"), "L_AFmax", periods),
        *columns.by_period(tr("Limit for peaks"), tr("L_max,lim"), trim=True, periods=periods),
        *_excess(tr("Rounded level less the limit"), periods),
    ]
    rows = []
    for name, each in zip(forecast.names, values):
        peaks, limits = (_cells(each, periods, stem) for stem in ("lmax", "plim"))
        rows.append([name, *peaks, *limits, *(None if None in pair else excess(*pair) for pair in zip(peaks, limits))])
    return _table(tr("Short peaks"), tr("Short peaks"), periods, head, rows)


def _verdicts(forecast: Forecast, values: Sequence[Values], periods: Sequence[str]) -> ReportTable:
    head = [Column(tr("Verdict"), period=tr(PERIOD_TITLES[period])) for period in periods]
    rows: list[list[Cell]] = []
    for name, each in zip(forecast.names, values):
        made = zip(_cells(each, periods, "verdict"), _cells(each, periods, "rule"))
        rows.append([name, *(verdict and f"{verdict_title(verdict)}\n{rule_title(rule)}" for verdict, rule in made)])
    return _table(tr("Verdicts, each with the rule that decides it"), tr("Verdicts"), periods, head, rows)


def _control_values(forecast: Forecast, values: Sequence[Values]) -> ReportTable:
    periods = [period for group in forecast.assessment.period_groups for period in group]
    title = tr("Highest rating level that protects all other receivers")
    rows = [
        [name, *_cells(each, periods, "ctl")]
        for name, facts, each in zip(forecast.names, forecast.assessment.facts, values)
        if facts.substitute
    ]
    head = columns.by_period(title, "L_r", periods=periods)
    return _table(tr("Control values at the substitute receivers"), tr("Control values"), periods, head, rows)


def _groups(forecast: Forecast, periods: Sequence[str]) -> ReportTable:
    head = [
        Column(tr("Group")),
        *columns.rated(tr("Rating level"), "L_r", periods),
        *columns.by_period(tr("Share of the sound energy"), "p", "%", 0, periods=periods),
    ]
    rows = [
        [name, row["group"], *_cells(row, periods, "lr", "share")]
        for receiver, name in enumerate(forecast.names)
        for row in forecast.assessment.group_rows(receiver)
    ]
    return _table(tr("Rating levels by group of sources"), tr("Groups"), periods, head, rows)
