"""The chapters of the report on a study in their order, and the chapter of each kind of calculation."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import Callable, NamedTuple

from ...acoustics.common.messages import tr, translatable
from ..document.model import Block, Document, Facts, Gap, Heading, Items, Paragraph, ReportTable, gap_text
from ..document.page_breaks import arranged
from . import basics, tables
from .annexes import annexes
from .calculations import checks, planning, ratings, traffic
from .calculations.special_values import room_findings
from .emission import operation_chapter
from .measures import measures_chapter, proposal_chapter, proposal_findings
from .model import DETAILS, Part, StudyData, variant_name
from .references import References
from .rules import RATINGS
from .summary import Findings, quality_chapter, summary_chapter, verdict_scope, verdict_sentence


class Chapter(NamedTuple):
    """How the report treats one kind of calculation."""

    question: str  # that it answers, `translatable`
    blocks: Callable[[Part, StudyData, References], Iterator[Block]]  # what follows its heading
    findings: Findings = checks.general_findings  # its sentences in the summary


_RATING = Chapter(
    translatable("How loud is it at the neighbours', and is that permissible?"),
    ratings.rating_chapter,
    ratings.plant_findings,
)
_PROPOSAL = Chapter(translatable("What would remove an excess?"), proposal_chapter, proposal_findings)
# In the order of the report. Any other kind follows with a plain table of its results.
CHAPTERS = {
    "prior_load": Chapter(translatable("How loud are the other plants?"), ratings.prior_load_chapter),
    "contingents": Chapter(
        translatable("How much sound may each plot send out?"),
        planning.contingent_chapter,
        planning.contingent_findings,
    ),
    "zoning_check": Chapter(
        translatable("Do the businesses suit their plots and their neighbours?"),
        planning.zoning_chapter,
        planning.zoning_findings,
    ),
    **dict.fromkeys(RATINGS, _RATING),
    "permit_check": Chapter(
        translatable("Does the project stay within the contingents of its site?"),
        planning.permit_chapter,
        planning.permit_findings,
    ),
    "measurements": Chapter(
        translatable("Is the measured noise permissible?"), checks.measured_chapter, checks.measured_findings
    ),
    "rooms": Chapter(
        translatable("Is the noise in adjoining rooms permissible?"), ratings.rooms_chapter, room_findings
    ),
    "car_park_distances": Chapter(
        translatable("Are the car parks far enough away for use at night?"),
        checks.distances_chapter,
        checks.distance_findings,
    ),
    "permitted_power": Chapter(
        translatable("How loud may the single sources be?"), checks.powers_chapter, checks.power_findings
    ),
    "traffic_check": Chapter(
        translatable("Does the plant's traffic call for organisational measures?"),
        checks.public_traffic_chapter,
        checks.public_traffic_findings,
    ),
    "traffic": Chapter(
        translatable("How loud is the traffic at the buildings that need protection?"),
        traffic.traffic_chapter,
        traffic.traffic_findings,
    ),
    "outdoor_levels": Chapter(
        translatable("What sound insulation do the buildings need?"),
        traffic.insulation_chapter,
        traffic.insulation_findings,
    ),
    **dict.fromkeys(("wall_sizing", "traffic_wall_sizing", "measure_plan"), _PROPOSAL),
}
_GENERAL = Chapter("", checks.general_chapter)
# The spaces at which no line may end: before a unit, and within the name of a rule.
_BINDING_SPACE = re.compile(r"(?<=\d) (?=(?:dB|m|m²|min|Hz|%|Uhr)(?!\w))|(?<=\bDIN) |(?<=\bISO) |(?<=\bIO) |(?<=§) ")
_ON_THE_COVER = ("applicant", "institution", "editor")
_SHORT_CHECKSUM = 12


def compose(data: StudyData, logo: bytes = b"") -> Document:
    details = {key: data.details.get(key, "").strip() for key in DETAILS}
    cover = [(tr(DETAILS[key]), details[key] or gap_text(tr(DETAILS[key]))) for key in _ON_THE_COVER]
    cover += [(tr(DETAILS["number"]), details["number"])] * bool(details["number"]) + [(tr("Date"), data.date)]
    title = details["title"] or tr("Noise study")
    footer = tr("Noise Planner {version}, inputs {checksum}")
    document = Document(
        title,
        details["facility"] or gap_text(tr(DETAILS["facility"])),
        Facts(cover),
        footer.format(version=data.version, checksum=data.checksum[:_SHORT_CHECKSUM]),
        _blocks(data),
        " – ".join(filter(None, (title, details["facility"], details["number"]))),
        logo,
    )
    return arranged(document)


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
    for part in parts:
        body += [Heading(part.name), *_chapter(part).blocks(part, data, references)]
    if data.of_kind(*RATINGS, "traffic"):
        body += measures_chapter(data, references)
    body += [*quality_chapter(data), *summary_chapter(data, parts, lambda part: _chapter(part).findings(part))]
    body += annexes(data)
    return list(map(_polished, (*_task(data, parts), *_documents(data, references), *body)))


def _chapter(part: Part) -> Chapter:
    return CHAPTERS.get(part.kind, _GENERAL)


def _polished(block: Block) -> Block:
    if isinstance(block, Paragraph):
        return replace(block, text=_BINDING_SPACE.sub("\u00a0", block.text))
    if isinstance(block, Items):
        return replace(block, items=[_BINDING_SPACE.sub("\u00a0", item) for item in block.items])
    return tables.with_layer_titles(block) if isinstance(block, ReportTable) else block


def _task(data: StudyData, parts: list[Part]) -> Iterator[Block]:
    yield Heading(tr("Task"))
    yield from data.own_text("task")
    yield Paragraph(tr("The study answers these questions:"))
    yield Items([": ".join(filter(None, (part.name, tr(_chapter(part).question)))) for part in parts])
    if len(data.variants) > 1:
        rows = [x._asdict() | {"code": data.variant_code(x.name), "name": variant_name(x.name)} for x in data.variants]
        head = {"code": tr("No."), "name": tr("Variant"), "description": tr("Description")}
        specs = [*(tables.text(title, key) for key, title in head.items()), tables.verdict()]
        yield tables.table(tr("The variants and their verdicts"), rows, specs)
    yield Paragraph(
        " ".join([*verdict_scope(data), verdict_sentence(data), tr("The summary at the end gives the findings.")])
    )


def _documents(data: StudyData, references: References) -> Iterator[Block]:
    yield Heading(tr("Documents and references"))
    yield from data.own_text("documents")
    if references.cited:
        yield Items(references.cited, "[{}]")
