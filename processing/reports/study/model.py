"""What the report on a study is written from."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ...acoustics.common.messages import tr, translatable
from ...acoustics.rating.variants import Membership
from ..chapters.model import Contingents, Forecast
from ..document.model import Block, Gap, MapPage, Paragraph

Values = Mapping[str, Any]
Rows = Sequence[Values]

SUNDAY = "OUTPUT_SUNDAY"

DETAILS = {
    "title": translatable("Title"),
    "facility": translatable("Facility or plan"),
    "applicant": translatable("Applicant"),
    "institution": translatable("Institution"),
    "editor": translatable("Responsible editor"),
    "number": translatable("Report number"),
    "credits": translatable("Origin of the map data"),
    "inspection": translatable("Office at which the plan's standards can be read"),
}
TEXTS = {
    "task": translatable("Occasion and task"),
    "documents": translatable("Plans, data and information that were provided"),
    "site": translatable("Description of the site and its surroundings"),
    "zoning": translatable("Origin of the area types"),
    "operation": translatable("Description of the operation"),
    "emission": translatable("Origin of the sound powers that were entered"),
    "traffic": translatable("Origin and forecast year of the traffic figures"),
    "prior_load": translatable("Other plants that are heard at the receivers"),
    "public_traffic": translatable("The plant's traffic on public roads (TA Lärm 7.4)"),
    "low_frequencies": translatable("Low-frequency noise (TA Lärm 7.3)"),
    "measures": translatable("Planned protective measures"),
    "quality": translatable("Remarks on the quality of the forecast"),
    "conditions": translatable("Further conditions or stipulations"),
}


class Check(NamedTuple):
    """A receiver, plot or source as the study has judged it. The pairs are for the day and the night."""

    name: str
    verdict: str  # the worst of all periods and of both kinds of day; empty where the calculation gives none
    levels: tuple[float | None, float | None]
    limits: tuple[float | None, float | None]


@dataclass(frozen=True)
class Outcome:
    """The result of one calculation for one variant."""

    variant: str
    verdict: str  # empty where the calculation gives none
    checks: Sequence[Check]
    outputs: Mapping[str, Rows]  # by the algorithm's names; every row of a receiver has a name

    def rows(self, output: str = "OUTPUT") -> Rows:
        return self.outputs.get(output, ())


@dataclass(frozen=True, eq=False)
class Part:
    """One calculation of the study, with its results."""

    kind: str
    name: str
    settings: Values
    outcomes: Sequence[Outcome]
    main: Outcome  # that of the variant applied for, or else the worst
    counts: bool  # whether `main` is part of the study's verdict
    level_title: str
    limit_title: str
    forecast: Forecast | None = None  # of `main`, where it rates plants, sports or leisure
    contingents: Contingents | None = None
    further: Mapping[str, Rows] = field(default_factory=dict)  # outputs of `main` that a study does not store
    proposals: Sequence[tuple[str, Sequence[str]]] = ()  # of walls or measures: each title, with its conditions
    rail_deduction: float = 0.0  # dB, for DIN 4109
    chart: bytes = b""  # a PNG
    stipulations: str = ""  # HTML, in German
    area_heights: Sequence[float] = ()  # m above the ground, at which the stipulated areas were calculated

    @property
    def subject(self) -> str:
        """Its name, with the variant of `main` where that needs saying."""
        is_plain = len(self.outcomes) == 1 and not self.main.variant
        return self.name if is_plain else f"{self.name}, {variant_name(self.main.variant)}"


class VariantResult(NamedTuple):
    """A variant with the worst verdict of its checks."""

    name: str
    description: str
    verdict: str


@dataclass(frozen=True, eq=False)
class StudyData:
    """Everything that the report states. The chapters read it and calculate no levels."""

    details: Mapping[str, str]
    texts: Mapping[str, str]
    parts: Sequence[Part]  # without the maps
    variants: Sequence[VariantResult]
    applied: str | None
    verdict: str
    unchecked: bool  # whether the model holds noise that no calculation rates
    tables: Mapping[str, Rows]  # what the user drew, with each `shape_size` and the catalogues' `entries` by field
    activities: Mapping[str, Rows]  # the sources that each table of activities gives, with their terms
    has_terrain: bool
    crs: str
    version: str
    date: str
    checksum: str
    site_plan: Sequence[MapPage] = ()
    maps: Sequence[MapPage] = ()

    def of_kind(self, *kinds: str) -> list[Part]:
        return [part for part in self.parts if part.kind in kinds]

    def drawn(self, table: str) -> Rows:
        return self.tables.get(table, ())

    def variant_code(self, name: str) -> str:
        """Return the short name of a variant in tables. The base case is V0."""
        return f"V{[each.name for each in self.variants if each.name].index(name) + 1 if name else 0}"

    def variants_of(self, row: Values) -> str:
        """Return the short names of the variants that have a feature; nothing if all do."""
        own = [each.name for each in self.variants if is_in_variant(row, each.name)]
        return "" if len(own) == len(self.variants) else ", ".join(map(self.variant_code, own)) or "–"

    def own_text(self, key: str, *, needed: bool = True) -> Iterator[Block]:
        """Yield the author's paragraphs, or a gap where a needed text is missing."""
        text = self.texts.get(key, "").strip()
        if text:
            yield from (Paragraph(each.strip()) for each in text.split("\n\n") if each.strip())
        elif needed:
            yield Gap(tr(TEXTS[key]))


def is_in_variant(row: Values, variant: str) -> bool:
    return Membership.of(row.get("variant"), row.get("not_in")).includes(variant)


def variant_name(name: str) -> str:
    return name or tr("Base case")
