"""The chapter on the receivers: their positions, rating levels, peaks and verdicts."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...acoustics.common.messages import tr
from ...acoustics.rating.area_types import Rules
from ...acoustics.rating.assessment import Values
from ...acoustics.rating.hints import name_list
from ...acoustics.rating.options import PERIODS
from ...acoustics.rating.rounding import excess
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
    yield _rating_levels(forecast, values)
    if any(value is not None for facts in forecast.assessment.facts for value in (*facts.prior, *facts.background)):
        yield _loads(forecast, values)
    if any(each[f"lmax_{period}"] is not None for each in values for period in PERIODS):
        yield _peaks(forecast, values)
    else:
        yield Paragraph(tr("No source that runs on the day rated has a peak level, so short peaks are not rated."))
    yield _verdicts(forecast, values)
    if len({operation.group for operation in forecast.assessment.operations}) > 1:
        yield _groups(forecast)


def _values(forecast: Forecast) -> list[Values]:
    return [forecast.assessment.receiver_values(receiver) for receiver in range(len(forecast.names))]


def _pairs(values: Values, *fields: str) -> list[Cell]:
    return [values[f"{field}_{period}"] for field in fields for period in PERIODS]


def _limits() -> list[Column]:
    return columns.by_period(tr("Limit"), tr("L_lim"), trim=True)


def _excess(title: str) -> list[Column]:
    return columns.by_period(title, "Δ", "dB", trim=True)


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


def _rating_levels(forecast: Forecast, values: Sequence[Values]) -> ReportTable:
    times = {"night_time": tr("Loudest time at night")}
    if forecast.assessment.options.rules == Rules.AUSTRIA:
        times = {"day_time": tr("Loudest time by day"), **times}
    head = [
        columns.receiver(),
        *columns.rated(tr("Rating level"), "L_r"),
        *_limits(),
        *_excess(tr("Rounded level, with any prior load, less the limit")),
        *map(Column, times.values()),
    ]
    rows = [
        [name, *_pairs(each, "lr", "lim", "exc"), *(each[field] for field in times)]
        for name, each in zip(forecast.names, values)
    ]
    return ReportTable(tr("Rating levels"), head, rows, tr("Rating levels"))


def _loads(forecast: Forecast, values: Sequence[Values]) -> ReportTable:
    is_austrian = forecast.assessment.options.rules == Rules.AUSTRIA
    head = [
        columns.receiver(),
        *columns.by_period(tr("Prior load"), tr("L_prior")),
        *columns.rated(tr("Rating level"), "L_r"),
        *columns.rated(tr("Total load"), tr("L_total")),
        *_limits(),
        *columns.by_period(tr("Measured background level"), "L_A,Gg") * is_austrian,
    ]
    rows = [
        [name, *facts.prior, *_pairs(each, "lr", "tot", "lim"), *[*facts.background] * is_austrian]
        for name, facts, each in zip(forecast.names, forecast.assessment.facts, values)
    ]
    return ReportTable(tr("Prior and total load"), head, rows, tr("Total load"))


def _peaks(forecast: Forecast, values: Sequence[Values]) -> ReportTable:
    head = [
        columns.receiver(),
        *columns.rated(tr("Peak level"), "L_AFmax"),
        *columns.by_period(tr("Limit for peaks"), tr("L_max,lim"), trim=True),
        *_excess(tr("Rounded level less the limit")),
    ]
    rows = []
    for name, each in zip(forecast.names, values):
        pairs = [(each[f"lmax_{period}"], each[f"plim_{period}"]) for period in PERIODS]
        rows.append([name, *_pairs(each, "lmax", "plim"), *(None if None in pair else excess(*pair) for pair in pairs)])
    return ReportTable(tr("Short peaks"), head, rows, tr("Short peaks"))


def _verdicts(forecast: Forecast, values: Sequence[Values]) -> ReportTable:
    head = [columns.receiver(), *(Column(tr("Verdict"), period=period) for period in (tr("day"), tr("night")))]
    rows = [
        [
            name,
            f"{verdict_title(each['verdict_d'])}\n{rule_title(each['rule_day'])}",
            f"{verdict_title(each['verdict_n'])}\n{rule_title(each['rule_night'])}",
        ]
        for name, each in zip(forecast.names, values)
    ]
    return ReportTable(tr("Verdicts, each with the rule that decides it"), head, rows, tr("Verdicts"))


def _groups(forecast: Forecast) -> ReportTable:
    head = [
        columns.receiver(),
        Column(tr("Group")),
        *columns.rated(tr("Rating level"), "L_r"),
        *columns.by_period(tr("Share of the sound energy"), "p", "%", 0),
    ]
    rows = [
        [name, row["group"], *_pairs(row, "lr"), row["share_d"], row["share_n"]]
        for receiver, name in enumerate(forecast.names)
        for row in forecast.assessment.group_rows(receiver)
    ]
    return ReportTable(tr("Rating levels by group of sources"), head, rows, tr("Groups"))
