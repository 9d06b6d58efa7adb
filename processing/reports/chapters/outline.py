"""The report's chapters in their order (TA Lärm A.2.6)."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...acoustics.common.messages import tr
from ..document.model import Block, Document, Facts, Heading, MapPage, Paragraph
from .contingents import contingent_summary, contingents_chapter
from .method import method_chapter, quality_chapter
from .model import ReportData, stated
from .obstacles import obstacles_chapter
from .partial_levels import partial_levels_chapter
from .results import results_chapter, verdict_summary
from .sources import sources_chapter

_SHORT_CHECKSUM = 12


def compose(data: ReportData, maps: Sequence[MapPage]) -> Document:
    given = data.details
    cover = [
        (tr("Facility or plan"), stated(given.facility)),
        (tr("Applicant"), stated(given.applicant)),
        (tr("Institution"), stated(given.institution)),
        (tr("Responsible editor"), stated(given.editor)),
        *([(tr("Report number"), given.number)] if given.number else []),
        (tr("Date"), data.date),
        (tr("Software"), f"Noise Planner {data.version}"),
        (tr("Checksum of the inputs (SHA-256)"), f"{data.checksum[:32]}\n{data.checksum[32:]}"),
    ]
    title = given.title or (tr("Noise forecast") if data.forecast else tr("Noise contingents"))
    return Document(title, given.facility, Facts(cover), provenance(data), list(_chapters(data, maps)))


def provenance(data: ReportData) -> str:
    """What ties a loose page to its calculation."""
    return tr("Noise Planner {version}, inputs {checksum}").format(
        version=data.version, checksum=data.checksum[:_SHORT_CHECKSUM]
    )


def _chapters(data: ReportData, maps: Sequence[MapPage]) -> Iterator[Block]:
    forecast, contingents = data.forecast, data.contingents
    yield Heading(tr("Task"))
    yield Paragraph(stated(data.details.task))
    yield Heading(tr("Result in brief"))
    if forecast is not None:
        yield verdict_summary(forecast)
    yield from map(Paragraph, data.other_checks)
    if contingents is not None:
        yield contingent_summary(contingents)
    if data.notes:
        yield Paragraph(tr("Read this with the warnings in the chapter on the quality of the forecast."))
    yield from method_chapter(data)
    if forecast is not None:
        yield from sources_chapter(forecast, data.details)
        yield from obstacles_chapter(forecast, data.details)
        yield from results_chapter(forecast)
    if contingents is not None:
        yield from contingents_chapter(contingents)
    yield from quality_chapter(data)
    yield Heading(tr("Plans"))
    yield Paragraph(tr("The plans are drawn to scale for A4 paper: {titles}.").format(titles=_titles(maps)))
    yield from maps
    if forecast is not None:
        yield from partial_levels_chapter(forecast)


def _titles(maps: Sequence[MapPage]) -> str:
    return ", ".join(page.title for page in maps)
