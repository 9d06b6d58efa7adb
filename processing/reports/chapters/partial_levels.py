"""The annex: for every receiver, each source's way from its power to its share of the rating level."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ...acoustics.bands import level_sum, to_level
from ...acoustics.common.arrays import Floats
from ...acoustics.common.messages import tr
from ...acoustics.emission.schedule import duration
from ...acoustics.rating.rules.periods import field_name
from ...acoustics.rating.times import rest_hours, running_hours
from ...acoustics.rating.verdicts import FAILING
from ..document.model import Block, Cell, Column, Heading, Paragraph, ReportTable
from . import columns
from .model import Forecast, source_number


def partial_levels_chapter(forecast: Forecast) -> Iterator[Block]:
    yield Heading(tr("Partial levels"), new_page=True)
    yield Paragraph(
        tr(
            "Each receiver has two tables. The first leads from each source's sound power to its level at the receiver "
            "while it runs. Its terms are A-weighted over all octaves and all parts of the source: the directivity "
            "correction and the reflections add to the power, the others are deducted. The second gives the mean "
            "level in each partial time, and the rating level as the level while running plus the correction for "
            "the running time and the surcharges. The night is the rating time that is loudest at that receiver."
        )
    )
    day_shares, receivers = _day_shares(forecast), most_affected(forecast)
    if len(receivers) < len(forecast.names):
        text = tr("Listed are the receivers that are worst off against their limits: {count} of {total}.")
        yield Paragraph(text.format(count=len(receivers), total=len(forecast.names)))
    for receiver in receivers:
        ratings = (_rating(forecast, receiver, day_shares, periods) for periods in forecast.assessment.period_groups)
        for table in (_propagation(forecast, receiver), *ratings):
            yield replace(table, has_key=receiver == receivers[0])


def most_affected(forecast: Forecast) -> list[int]:
    """The receivers whose partial levels are listed, in the layer's order."""

    def rank(receiver: int) -> tuple[bool, float]:
        values = forecast.assessment.receiver_values(receiver)
        excesses = [values[field_name("exc", period)] for period in forecast.assessment.keys]
        return values["verdict"] in FAILING, max((each for each in excesses if each is not None), default=-np.inf)

    return sorted(sorted(range(len(forecast.names)), key=rank, reverse=True)[: forecast.most_detailed])


def _table(
    forecast: Forecast, receiver: int, title: str, sheet: str, head: list[Column], rows: list[list[Cell]]
) -> ReportTable:
    """The table of one receiver. `rows` holds one for each source, and then the total."""
    name = forecast.names[receiver]
    labels = [[source_number(index), source.name] for index, source in enumerate(forecast.scene.sources)]
    return ReportTable(
        title.format(receiver=name),
        [*columns.source(), *head],
        [[*label, *row] for label, row in zip([*labels, ["", tr("Total")]], rows)],
        sheet,
        subject=(tr("Receiver"), name),
        bold_rows=frozenset({len(labels)}),
    )


def _propagation(forecast: Forecast, receiver: int) -> ReportTable:
    head = [
        columns.power(),
        columns.level(tr("Distance"), "d", "m"),
        *(columns.term(tr(term.title), term.symbol) for term in forecast.partials.terms),
        columns.term(tr("Gain by reflections"), "ΔL_refl"),
        columns.term(tr("Meteorological correction"), "C_met"),
        columns.level(tr("Level while running"), "L_AT"),
    ]
    partials = forecast.partials
    steps = (partials.power, partials.distance, *partials.terms.values(), partials.reflections, partials.cmet)
    terms = np.array([step[:, receiver] for step in (*steps, partials.level)]).T
    total: list[Cell] = [*[""] * len(steps), float(level_sum(terms[:, -1]))]
    return _table(
        forecast, receiver, tr("Propagation to {receiver}"), tr("Propagation"), head, [*terms.tolist(), total]
    )


def _day_shares(forecast: Forecast) -> Floats | None:
    """(S, 2): the part of the day outside and inside the rest periods in which each source runs."""
    options, operations = forecast.assessment.options, forecast.assessment.operations
    if not options.has_rest_periods:
        return None
    rest_time = duration(options.times.rest_periods)
    hours = options.times.periods[0].hours
    day = np.array([running_hours(each, options.day_type, hours) for each in operations])
    rest = np.array([rest_hours(each, options) for each in operations])
    return np.column_stack([np.round(day - rest, 9) / (duration(hours) - rest_time), rest / rest_time])


def _rating(forecast: Forecast, receiver: int, day_shares: Floats | None, periods: Sequence[str]) -> ReportTable:
    assessment = forecast.assessment
    first, *others = columns.by_period(tr("Mean level in the partial time"), "L_Aeq", periods=periods)
    shares = [each.shares[each.chosen[receiver]] for each in assessment.periods if each.period.key in periods]
    has_rest, is_adjusted = day_shares is not None, assessment.options.applied_adjustment is not None
    if day_shares is not None:
        shares[0] = day_shares
    means = forecast.partials.level[:, [receiver]] + to_level(np.column_stack(shares))
    head = [
        first,
        *[Column(tr("The same in the rest periods, which the day's value leaves out"), "L_Aeq,R", "dB(A)", 1)]
        * has_rest,
        *others,
        *columns.by_period(tr("Correction for the running time"), "ΔL_T", "dB", periods=periods),
        *columns.surcharges(),
        *[columns.term(tr("Surcharge for rest periods, averaged over the day"), "K_R")] * has_rest,
        *[columns.term(tr("Adjustment"), "L_z")] * is_adjusted,
        *columns.rated(tr("Rating level"), "L_r", periods),
        *columns.by_period(tr("Peak level"), "L_AFmax", periods=periods),
    ]
    terms = [*(field_name("dt", key) for key in periods), "kt", "ki", *["kr"] * has_rest, *["adjustment"] * is_adjusted]
    levels = [field_name(stem, period) for stem in ("lr", "lmax") for period in periods]
    rows = []
    for source, mean in enumerate(means.tolist()):
        values = assessment.partial_values(source, receiver)
        rows.append([*mean, *(values[field] for field in (*terms, *levels))])
    totals = assessment.receiver_values(receiver)
    rows.append([*level_sum(means, axis=0).tolist(), *[""] * len(terms), *(totals[field] for field in levels)])
    title = columns.of_periods(tr("Rating at {receiver}"), periods)
    return _table(forecast, receiver, title, columns.sheet(tr("Partial levels"), periods), head, rows)
