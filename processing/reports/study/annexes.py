"""The annexes: maps, the sources as they were calculated, and the partial levels of the governing receivers."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace

from ...acoustics.common.messages import tr
from ..chapters.model import ProjectDetails
from ..chapters.obstacles import obstacles_chapter
from ..chapters.partial_levels import most_affected, partial_levels_chapter
from ..chapters.sources import sources_chapter
from ..document.model import Block, Heading, Items, Paragraph, ReportTable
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
            yield replace(_unnumbered(listed), printed=is_printed)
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
            own = tables.in_terms(_unnumbered(listed), yardstick(part).term)
            yield replace(own, printed=name in names and len(own.rows) <= _MOST_SOURCES, has_key=name == names[0])
    for part in data.of_kind("traffic"):
        yield Heading(tr("Partial levels: {name}").format(name=part.subject), annex=True, new_page=not forecasts)
        yield from traffic_partials(part)


def _tables(blocks: Iterable[Block]) -> list[ReportTable]:
    return [block for block in blocks if isinstance(block, ReportTable)]


def _unnumbered(listed: ReportTable) -> ReportTable:
    """Return a table of sources without their numbers, which are not those of the site plan."""
    return replace(listed, columns=listed.columns[1:], rows=[row[1:] for row in listed.rows])
