"""The annexes: maps, the sources as they were calculated, and the partial levels of the governing receivers."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace

from ...acoustics.common.messages import tr
from ...acoustics.rating.times import clock_text
from ..chapters.model import Forecast, ProjectDetails, source_number
from ..chapters.obstacles import obstacles_chapter
from ..chapters.partial_levels import most_affected, partial_levels_chapter
from ..chapters.sources import sources_chapter
from ..document.model import Block, Cell, Heading, Items, Paragraph, ReportTable
from . import tables
from .model import StudyData
from .rules import yardstick
from .traffic import traffic_partials

GOVERNING = 3  # receivers whose partial levels are printed
_MOST_SOURCES = 120  # in a printed list


def annexes(data: StudyData) -> Iterator[Block]:
    if data.maps:
        yield Heading(tr("Maps"), annex=True)
        yield Items([page.title for page in data.maps], "{}.")
        yield from data.maps
    forecasts = [(part, part.forecast) for part in data.parts if part.forecast is not None]
    for part, forecast in forecasts:
        yield Heading(tr("Sources: {name}").format(name=part.subject), annex=True, new_page=part is forecasts[0][0])
        yield Paragraph(
            tr(
                "These are the sources as they were calculated. The spreadsheet has their positions and spectra too, "
                "and the buildings."
            )
        )
        for number, listed in enumerate(_tables(sources_chapter(forecast, ProjectDetails()))):
            is_printed = number < 2 and len(listed.rows) <= _MOST_SOURCES  # the powers and the times
            yield replace(_unnumbered(listed, forecast), printed=is_printed)
        yield from (replace(each, printed=False) for each in _tables(obstacles_chapter(forecast, ProjectDetails())))
        yield Heading(tr("Partial levels: {name}").format(name=part.subject), annex=True)
        blocks = list(partial_levels_chapter(forecast))
        yield next(block for block in blocks if isinstance(block, Paragraph))
        names = [forecast.names[each] for each in most_affected(replace(forecast, most_detailed=GOVERNING))]
        day = tr("Sunday or holiday") if forecast.assessment.options.day_type else tr("Workday")
        text = tr("The governing receivers are {names}; the spreadsheet has further ones. Day rated: {day}.")
        yield tables.paragraph(text, names=", ".join(names), day=day)
        for listed in _tables(blocks):
            name = listed.subject[1] if listed.subject else ""
            own = tables.in_terms(_unnumbered(listed, forecast), yardstick(part).term)
            yield replace(own, printed=name in names and len(own.rows) <= _MOST_SOURCES, has_key=name == names[0])
    for part in data.of_kind("traffic"):
        yield Heading(tr("Partial levels: {name}").format(name=part.subject), annex=True, new_page=not forecasts)
        yield Paragraph(tr("The table gives the share of each road and track at the governing receivers:"))
        yield from traffic_partials(part)


def _tables(blocks: Iterable[Block]) -> list[ReportTable]:
    return [block for block in blocks if isinstance(block, ReportTable)]


def _unnumbered(listed: ReportTable, forecast: Forecast) -> ReportTable:
    """Return a table of sources without their numbers, which are not those of the site plan.

    Namesakes, such as the periods of one activity, are told apart by their hours.
    """
    sources = forecast.scene.sources
    counts = Counter(source.name for source in sources)
    names: dict[Cell, str] = {
        source_number(index): f"{source.name} ({clock_text(source.operation.hours)})"
        for index, source in enumerate(sources)
        if counts[source.name] > 1
    }
    rows = [[names.get(row[0], row[1]), *row[2:]] for row in listed.rows]
    return replace(listed, columns=listed.columns[1:], rows=rows)
