"""The report's chapters in their order (TA Lärm A.2.6)."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...acoustics.messages import tr
from ..document import Block, Document, Facts, Heading, MapPage, Paragraph
from .contingents import contingent_summary, contingents_chapter
from .method import method_chapter, quality_chapter
from .model import Study, stated
from .obstacles import obstacles_chapter
from .partial_levels import partial_levels_chapter
from .results import results_chapter, verdict_summary
from .sources import sources_chapter

_SHORT_CHECKSUM = 12


def compose(study: Study, maps: Sequence[MapPage]) -> Document:
    given = study.particulars
    cover = [
        (tr("Facility or plan"), stated(given.facility)),
        (tr("Applicant"), stated(given.applicant)),
        (tr("Institution"), stated(given.institution)),
        (tr("Responsible editor"), stated(given.editor)),
        *([(tr("Report number"), given.number)] if given.number else []),
        (tr("Date"), study.date),
        (tr("Software"), f"Noise Planner {study.version}"),
        (tr("Checksum of the inputs (SHA-256)"), f"{study.checksum[:32]}\n{study.checksum[32:]}"),
    ]
    title = given.title or (tr("Noise forecast") if study.forecast else tr("Noise contingents"))
    return Document(title, given.facility, Facts(cover), provenance(study), list(_chapters(study, maps)))


def provenance(study: Study) -> str:
    """What ties a loose page to its calculation."""
    return tr("Noise Planner {version}, inputs {checksum}").format(
        version=study.version, checksum=study.checksum[:_SHORT_CHECKSUM]
    )


def _chapters(study: Study, maps: Sequence[MapPage]) -> Iterator[Block]:
    forecast, contingents = study.forecast, study.contingents
    yield Heading(tr("Task"))
    yield Paragraph(stated(study.particulars.task))
    yield Heading(tr("Result in brief"))
    if forecast is not None:
        yield verdict_summary(forecast)
    if contingents is not None:
        yield contingent_summary(contingents)
    if study.notes:
        yield Paragraph(tr("Read this with the warnings in the chapter on the quality of the forecast."))
    yield from method_chapter(study)
    if forecast is not None:
        yield from sources_chapter(forecast, study.particulars)
        yield from obstacles_chapter(forecast, study.particulars)
        yield from results_chapter(forecast)
    if contingents is not None:
        yield from contingents_chapter(contingents)
    yield from quality_chapter(study)
    yield Heading(tr("Plans"))
    yield Paragraph(tr("The plans are drawn to scale for A4 paper: {titles}.").format(titles=_titles(maps)))
    yield from maps
    if forecast is not None:
        yield from partial_levels_chapter(forecast)


def _titles(maps: Sequence[MapPage]) -> str:
    return ", ".join(page.title for page in maps)
