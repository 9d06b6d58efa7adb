"""The quality of the forecast, and the summary with the verdict, the conditions and the stipulations."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from html.parser import HTMLParser

from ...acoustics.common.messages import tr
from ...acoustics.rating.verdicts import FAILING, PASSING, verdict_title
from ..chapters.method import accuracy_texts
from ..document.model import Block, Column, Gap, Heading, Items, Paragraph, ReportTable, Signature
from .calculations.ratings import uncertainty_tables
from .conditions import conditions
from .model import DETAILS, Part, StudyData, variant_name
from .rules import RATINGS

Findings = Callable[[Part], list[str]]


def quality_chapter(data: StudyData) -> Iterator[Block]:
    yield Heading(tr("Quality of the forecast"))
    texts = {part: list(accuracy_texts(part.forecast)) for part in data.parts if part.forecast is not None}
    every = dict.fromkeys(text for own in texts.values() for text in own)
    common = [text for text in every if all(text in own for own in texts.values())]
    yield from (Paragraph(" ".join(each)) for each in (common[:1], common[1:]) if each)
    for part, own in texts.items():
        if rest := [text for text in own if text not in common]:
            yield Paragraph(f"{part.name}: {' '.join(rest)}")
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
    if data.of_kind("zoning_check"):
        yield Paragraph(
            tr("The zoning check rests on typical emissions. It does not replace the forecast for a plant.")
        )
    is_explained = data.of_kind("traffic", "traffic_check", "contingents", "zoning_check")
    yield from data.own_text("quality", needed=bool(texts) or not is_explained)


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


def summary_chapter(data: StudyData, parts: Sequence[Part], findings: Findings) -> Iterator[Block]:
    """Yield the summary. `findings` gives a calculation's sentences."""
    yield Heading(tr("Summary"))
    subject = [tr("This study is about “{facility}”.").format(facility=data.details.get("facility", "").strip())]
    lead = subject * bool(data.details.get("facility", "").strip()) + verdict_scope(data)
    yield from [Paragraph(" ".join(lead))] * bool(lead)
    yield Paragraph(verdict_sentence(data), bold=True)
    found = ((part, findings(part)) for part in parts if part.counts)
    items = [
        f"{part.name if data.applied is not None else part.subject}: {' '.join(own)}" for part, own in found if own
    ]
    yield Items(items + [tr("Not all the noise and the contingents of the site have been checked.")] * data.unchecked)
    yield from _other_variants(data, parts, findings)
    yield from _conditions(data)
    for part in parts:
        if part.stipulations:
            yield Heading(tr("Proposed stipulations: {name}").format(name=part.name), 2)
            yield Paragraph(tr("The wording is a proposal for a German zoning plan, and needs a legal review."))
            yield from _Clauses.blocks_of(part.stipulations, has_office=bool(data.details.get("inspection")))
    yield from data.own_text("conditions", needed=False)
    yield Signature([tr("Place and date"), data.details.get("editor") or tr("Responsible editor")])


def _other_variants(data: StudyData, parts: Sequence[Part], findings: Findings) -> Iterator[Block]:
    """Yield each variant's verdict, with the findings of the calculations that it does not pass."""
    items = []
    for variant in data.variants if len(data.variants) > 1 else ():
        if variant.name != data.applied:
            own = (replace(x, main=each) for x in parts for each in x.outcomes if each.variant == variant.name)
            failing = [part for part in own if part.main.verdict and part.main.verdict not in PASSING]
            reasons = [sentence for part in failing for sentence in findings(part)] * (data.applied is not None)
            items.append(" ".join([f"{variant_name(variant.name)}: {verdict_title(variant.verdict)}.", *reasons]))
    if items:
        yield Paragraph(tr("The variants:") if data.applied is None else tr("The other variants:"))
        yield Items(items)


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
        self._edges: list[int] = []  # where the indices in the text start and end
        self._head: list[Column] = []
        self._rows: list[list[str]] = []

    @classmethod
    def blocks_of(cls, html: str, *, has_office: bool) -> list[Block]:
        """Return the clauses. The last names the office that holds the standard, or else leaves a gap for it."""
        parser = cls()
        parser.feed(html if has_office else re.sub(r" \[[^\]]*\]\.(?=</p>$)", "", html))
        return parser.blocks + [Gap(tr(DETAILS["inspection"]))] * (not has_office)

    def handle_starttag(self, tag: str, attrs: object) -> None:
        if tag == "sub":
            self._edges.append(len(self._text))
        else:
            self._text, self._edges = "", []
        if tag == "tr" and self._head:
            self._rows.append([])

    def handle_data(self, data: str) -> None:
        self._text += data

    def handle_endtag(self, tag: str) -> None:
        text, edges = self._text, self._edges
        if tag == "sub":
            edges.append(len(text))
        elif tag in ("p", "h3"):
            self.blocks.append(Paragraph(text, tag == "h3", list(zip(edges[::2], edges[1::2]))))
            self._title = text.partition(". ")[2] if tag == "h3" else self._title
        elif tag == "th" and edges:
            symbol, rest = f"{text[: edges[0]]}_{text[edges[0] : edges[1]]}", text[edges[1] :].strip()
            self._head.append(Column("", symbol, period=rest))
        elif tag == "th":
            self._head.append(Column(text))
        elif tag == "td":
            self._rows[-1].append(text)
        elif tag == "table":
            self.blocks.append(ReportTable(self._title, self._head, self._rows, self._title, has_key=False))
            self._head, self._rows = [], []
