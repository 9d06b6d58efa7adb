"""The chapters of the report on a study in their order, and the chapter of each kind of calculation."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Callable, NamedTuple

from ...acoustics.common.messages import tr
from ..document.model import Block, Document, Facts, Gap, Heading, Items, Paragraph, ReportTable, gap_text
from . import basics, checks, planning, ratings, traffic
from .annexes import annexes
from .emission import operation_chapter
from .measures import measures_chapter, proposal_chapter
from .model import DETAILS, Part, StudyData
from .rules import RATINGS, References
from .summary import quality_chapter, summary_chapter, verdict_scope, verdict_sentence
from .tables import with_layer_titles


class Chapter(NamedTuple):
    """How the report treats one kind of calculation."""

    blocks: Callable[[Part, StudyData, References], Iterator[Block]]  # what follows its heading
    findings: Callable[[Part], list[str]] = checks.general_findings  # its sentences in the summary


# In the order of the report. Any other kind follows with a plain table of its results.
CHAPTERS = {
    "prior_load": Chapter(ratings.prior_load_chapter),
    "contingents": Chapter(planning.contingent_chapter, planning.contingent_findings),
    "zoning_check": Chapter(planning.zoning_chapter, planning.zoning_findings),
    **dict.fromkeys(RATINGS, Chapter(ratings.rating_chapter, ratings.rating_findings)),
    "permit_check": Chapter(planning.permit_chapter, planning.permit_findings),
    "measurements": Chapter(checks.measured_chapter, ratings.rating_findings),
    "rooms": Chapter(ratings.rooms_chapter, ratings.rating_findings),
    "car_park_distances": Chapter(checks.distances_chapter),
    "permitted_power": Chapter(checks.powers_chapter),
    "traffic_check": Chapter(checks.public_traffic_chapter, checks.public_traffic_findings),
    "traffic": Chapter(traffic.traffic_chapter, traffic.traffic_findings),
    "outdoor_levels": Chapter(traffic.insulation_chapter, traffic.insulation_findings),
    **dict.fromkeys(("wall_sizing", "traffic_wall_sizing", "measure_plan"), Chapter(proposal_chapter)),
}
_GENERAL = Chapter(checks.general_chapter)
_ON_THE_COVER = ("applicant", "institution", "editor")
_SHORT_CHECKSUM = 12


def compose(data: StudyData, logo: bytes = b"") -> Document:
    details = {key: data.details.get(key, "").strip() for key in DETAILS}
    cover = [(tr(DETAILS[key]), details[key] or gap_text(tr(DETAILS[key]))) for key in _ON_THE_COVER]
    cover += [(tr(DETAILS["number"]), details["number"])] * bool(details["number"]) + [(tr("Date"), data.date)]
    title = details["title"] or tr("Noise study")
    footer = tr("Noise Planner {version}, inputs {checksum}")
    return Document(
        title,
        details["facility"] or gap_text(tr(DETAILS["facility"])),
        Facts(cover),
        footer.format(version=data.version, checksum=data.checksum[:_SHORT_CHECKSUM]),
        _blocks(data),
        " – ".join(filter(None, (title, details["facility"], details["number"]))),
        logo,
    )


def gaps(document: Document) -> list[str]:
    """Return what the author has still to fill in."""
    start = gap_text("")[:-1]
    facts = (block for block in (document.cover, *document.blocks) if isinstance(block, Facts))
    values = [document.subtitle, *(value for block in facts for _, value in block.rows)]
    found = [value[len(start) : -1] for value in values if value.startswith(start)]
    return list(dict.fromkeys([*found, *(block.text for block in document.blocks if isinstance(block, Gap))]))


def _blocks(data: StudyData) -> list[Block]:
    references, order = References(), [*CHAPTERS, *(part.kind for part in data.parts)]
    parts = sorted(data.parts, key=lambda part: order.index(part.kind))
    body = [
        *basics.site_chapter(data),
        *basics.rules_chapter(data, references),
        *basics.receivers_chapter(data),
        *operation_chapter(data, references),
        *traffic.traffic_emission_chapter(data, references),
        *basics.method_chapter(data, references),
    ]
    findings = []
    for part in parts:
        chapter = CHAPTERS.get(part.kind, _GENERAL)
        body += [Heading(part.name), *chapter.blocks(part, data, references)]
        if part.counts and (sentences := chapter.findings(part)):
            findings.append(f"{part.subject}: {' '.join(sentences)}")
    if data.of_kind(*RATINGS, "traffic"):
        body += measures_chapter(data)
    body += [*quality_chapter(data), *summary_chapter(data, findings), *annexes(data)]
    body = [with_layer_titles(block) if isinstance(block, ReportTable) else block for block in body]
    return [*_task(data, parts), *_documents(data, references), *body]


def _task(data: StudyData, parts: list[Part]) -> Iterator[Block]:
    yield Heading(tr("Task"))
    yield from data.own_text("task")
    yield Paragraph(tr("The study covers:"))
    yield Items([part.name for part in parts])
    yield Paragraph(
        " ".join([*verdict_scope(data), verdict_sentence(data), tr("The summary at the end gives the findings.")])
    )


def _documents(data: StudyData, references: References) -> Iterator[Block]:
    yield Heading(tr("Documents and references"))
    yield from data.own_text("documents")
    if references.cited:
        yield Items(references.cited, "[{}]")
