"""The quality of the forecast, and the summary with the verdict, the conditions and the stipulations."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from html.parser import HTMLParser

from ...acoustics.common.messages import tr
from ...acoustics.rating.verdicts import FAILING, PASSING, verdict_title
from ..chapters.method import accuracy_texts
from ..document.model import Block, Column, Gap, Heading, Items, Paragraph, ReportTable, Signature
from . import tables
from .measures import conditions
from .model import DETAILS, StudyData, variant_name
from .ratings import uncertainty_tables
from .rules import RATINGS


def quality_chapter(data: StudyData) -> Iterator[Block]:
    yield Heading(tr("Quality of the forecast"))
    for part in data.parts:
        if part.forecast is not None:
            yield Paragraph(f"{part.name}: {' '.join(accuracy_texts(part.forecast))}")
            yield from uncertainty_tables(part)
    if data.of_kind("traffic", "traffic_check"):
        yield Paragraph(
            tr(
                "The methods for traffic noise are laid down by ordinance and assume weather that favours propagation. "
                "The traffic figures matter little: a quarter more traffic raises the levels by 1 dB, and twice the "
                "traffic by 3 dB."
            )
        )
    if data.of_kind("contingents"):
        yield Paragraph(tr("Contingents are defined by their formula, so they have no uncertainty of propagation."))
    yield from data.own_text("quality", needed=bool(data.of_kind(*RATINGS)))


def verdict_sentence(data: StudyData) -> str:
    if data.verdict in PASSING:
        return tr("All requirements that were checked are met.")
    if data.verdict in FAILING:
        return tr("The requirements are not met everywhere.")
    return tr("It is not shown that all requirements are met ({verdict}).").format(verdict=verdict_title(data.verdict))


def verdict_scope(data: StudyData) -> list[str]:
    """Return the sentence that says which variant the verdict is for, if there are several."""
    if len(data.variants) < 2:
        return []
    if data.applied is None:
        return [tr("No variant has been chosen, so the verdict is the worst of all variants.")]
    return [tr("The verdict is that of the variant applied for: {name}.").format(name=variant_name(data.applied))]


def summary_chapter(data: StudyData, findings: Sequence[str]) -> Iterator[Block]:
    """Yield the summary. `findings` has the sentences of each calculation that counts."""
    yield Heading(tr("Summary"))
    has_variants = len(data.variants) > 1
    yield from map(Paragraph, verdict_scope(data))
    yield Paragraph(verdict_sentence(data), bold=True)
    gap = [tr("Not all the noise and the contingents of the site have been checked.")] * data.unchecked
    yield Items([*findings, *gap])
    if has_variants:
        rows = [{**each._asdict(), "name": variant_name(each.name)} for each in data.variants]
        specs = [tables.text(tr("Variant"), "name"), tables.text(tr("Description"), "description"), tables.verdict()]
        yield tables.table(tr("The variants and their verdicts"), rows, specs)
    yield from _conditions(data)
    for part in data.parts:
        if part.stipulations:
            yield Heading(tr("Proposed stipulations: {name}").format(name=part.name), 2)
            yield Paragraph(tr("The wording is a proposal for a German zoning plan, and needs a legal review."))
            yield from _Clauses.blocks_of(part.stipulations)
            yield from [Gap(tr(DETAILS["inspection"]))] * (not data.details.get("inspection"))
    yield from data.own_text("conditions", needed=False)
    yield Signature([tr("Place and date"), data.details.get("editor") or tr("Responsible editor")])


def _conditions(data: StudyData) -> Iterator[Block]:
    rated = [part for part in data.of_kind(*RATINGS, "traffic") if part.counts]
    if not rated or (data.applied is None and len(data.variants) > 1):
        return
    items = list(conditions(data, data.applied or rated[0].main.variant))
    if items and data.verdict in PASSING:
        yield Heading(tr("Proposed conditions"), 2)
        yield Paragraph(tr("The result holds under these assumptions, which should be made conditions:"))
    elif items:
        yield Heading(tr("Assumptions"), 2)
        yield Paragraph(tr("The results rest on these assumptions, which alone do not secure the requirements:"))
    yield from [Items(items, "{}.")] * bool(items)


class _Clauses(HTMLParser):
    """Reads our own stipulations, so that their wording stands in one place."""

    def __init__(self) -> None:
        super().__init__()
        self.blocks: list[Block] = []
        self._text, self._title = "", ""
        self._rows: list[list[str]] = []

    @classmethod
    def blocks_of(cls, html: str) -> list[Block]:
        parser = cls()
        parser.feed(html)
        return parser.blocks

    def handle_starttag(self, tag: str, attrs: object) -> None:
        if tag == "tr":
            self._rows.append([])
        elif tag != "sub":
            self._text = ""

    def handle_data(self, data: str) -> None:
        self._text += data

    def handle_endtag(self, tag: str) -> None:
        if tag in ("p", "h3"):
            self.blocks.append(Paragraph(self._text, bold=tag == "h3"))
            self._title = self._text.partition(". ")[2] if tag == "h3" else self._title
        elif tag in ("th", "td"):
            self._rows[-1].append(self._text)
        elif tag == "table":
            (head, *rows), self._rows = self._rows, []
            self.blocks.append(ReportTable(self._title, [Column(each) for each in head], rows, self._title))
