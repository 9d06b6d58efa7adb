"""The annexes: maps, the sources as they were calculated, and the partial levels of the governing receivers."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

import numpy as np

from ...acoustics.common.messages import tr
from ..chapters.model import Forecast, ProjectDetails, source_number
from ..chapters.obstacles import obstacles_chapter
from ..chapters.partial_levels import most_affected, partial_levels_chapter
from ..chapters.sources import sources_chapter
from ..document.model import Block, Cell, Heading, Items, Paragraph, ReportTable
from . import tables
from .calculations.traffic import traffic_partials
from .emission import clock_span
from .model import Part, StudyData
from .rules import yardstick

GOVERNING = 3  # receivers whose partial levels are printed
_MOST_SOURCES = 120  # in a printed list
_MOST_PARTIALS = 12  # of each period, in a printed table


def annexes(data: StudyData) -> Iterator[Block]:
    forecasts = [(part, part.forecast) for part in data.parts if part.forecast is not None]
    for part, forecast in forecasts:
        yield from _sources(part, forecast)
        yield from _partial_levels(part, forecast, is_explained=part is forecasts[0][0])
    for part in data.of_kind("traffic"):
        yield Heading(tr("Partial levels: {name}").format(name=part.subject), annex=True)
        yield Paragraph(tr("The table gives the share of each road and track at the governing receivers:"))
        yield from traffic_partials(part)
    if data.maps:
        yield Heading(tr("Maps"), annex=True)
        yield Items([page.title for page in data.maps], "{}.")
        yield from data.maps


def _sources(part: Part, forecast: Forecast) -> Iterator[Block]:
    yield Heading(tr("Sources: {name}").format(name=part.subject), annex=True)
    yield Paragraph(
        tr(
            "These are the sources as they were calculated. The spreadsheet has their positions and spectra too, "
            "and the buildings."
        )
    )
    for number, listed in enumerate(_tables(sources_chapter(forecast, ProjectDetails()))):
        is_printed = number < 2 and len(listed.rows) <= _MOST_SOURCES  # the powers and the times
        yield replace(tables.without_empty_columns(_unnumbered(listed, forecast)), printed=is_printed)
    yield from (replace(each, printed=False) for each in _tables(obstacles_chapter(forecast, ProjectDetails())))


def _partial_levels(part: Part, forecast: Forecast, *, is_explained: bool) -> Iterator[Block]:
    yield Heading(tr("Partial levels: {name}").format(name=part.subject), annex=True)
    blocks = list(partial_levels_chapter(forecast))
    yield from [next(block for block in blocks if isinstance(block, Paragraph))] * is_explained
    receivers = most_affected(replace(forecast, most_detailed=GOVERNING))
    day = tr("Sunday or holiday") if forecast.assessment.options.day_type else tr("Workday")
    text = tr(
        "The tables list the loudest sources at the governing receivers, and the totals of all sources. The "
        "spreadsheet has every source, and further receivers. Day rated: {day}."
    )
    yield tables.paragraph(text, day=day)
    listed = [_unnumbered(each, forecast) for each in _tables(blocks)]
    yield from (replace(each, printed=False) for each in listed)
    detailed, term = most_affected(forecast), yardstick(part).term
    count = len(listed) // max(len(detailed), 1)  # the tables of one receiver, of which the first is the propagation
    for receiver in receivers:
        yield Heading(forecast.names[receiver], 2, annex=True)
        order, start = _loudest(forecast, receiver), count * detailed.index(receiver)
        for number, each in enumerate(listed[start : start + count]):
            # The sum of the levels while running would add sources that never run together.
            rows = [each.rows[source] for source in order] + [each.rows[-1]] * bool(number)
            short = replace(
                each, rows=rows, bold_rows=frozenset({len(order)}), sheet="", has_key=receiver == receivers[0]
            )
            yield tables.in_terms(short, term)


def _loudest(forecast: Forecast, receiver: int) -> list[int]:
    """Return the sources that add most to a period's level or give its peak, those with the largest share first."""
    values = [forecast.assessment.partial_values(source, receiver) for source in range(len(forecast.scene.sources))]
    shares: dict[int, float] = {}
    for name in (each for each in values[0] if each.startswith(("lr_", "lmax_"))) if values else ():
        levels = np.array([-np.inf if each[name] is None else each[name] for each in values])
        for source in np.argsort(-levels, kind="stable")[: _MOST_PARTIALS if name.startswith("lr_") else 1]:
            if np.isfinite(levels[source]):
                below = levels[source] - levels.max() if name.startswith("lr_") else -np.inf
                shares[int(source)] = max(shares.get(int(source), -np.inf), below)
    return sorted(shares, key=lambda source: -shares[source])


def _tables(blocks: Iterable[Block]) -> list[ReportTable]:
    return [block for block in blocks if isinstance(block, ReportTable)]


def _unnumbered(listed: ReportTable, forecast: Forecast) -> ReportTable:
    """Return a table of sources without their numbers, which are not those of the site plan.

    Namesakes, such as the periods of one activity, are told apart by their hours.
    """
    sources = forecast.scene.sources
    counts = Counter(source.name for source in sources)
    names: dict[Cell, str] = {
        source_number(index): f"{source.name} ({clock_span(source.operation.hours)})"
        for index, source in enumerate(sources)
        if counts[source.name] > 1
    }
    rows: Sequence[Sequence[Cell]] = [[names.get(row[0], row[1]), *row[2:]] for row in listed.rows]
    return replace(listed, columns=listed.columns[1:], rows=rows)
