"""The chapters on the walls, banks, enclosures and quieter sources that the model has, and on those proposed."""

from __future__ import annotations

from collections.abc import Iterator

from ...acoustics.common.messages import tr
from ...acoustics.rating.hints import name_list
from ...acoustics.rating.rules.periods import PERIOD_TITLES
from ...acoustics.rating.verdicts import FAILING
from ...layers.emission.rows import used_origins
from ..chapters import columns
from ..document.model import Block, Column, Figure, Heading, Items, Paragraph, ReportTable
from . import tables
from .emission import construction, insulation, operations
from .model import Part, Rows, StudyData, Values
from .references import EN_12354, References
from .tables import Spec, figure


def is_planned(row: Values) -> bool | None:
    """Return whether a wall or berm is yet to be built, or None if the model does not say."""
    return bool(row["planned"]) if "planned" in row else True if row.get("variant") else None


def is_the_projects(row: Values) -> bool:
    """Return whether a wall or berm is one that the project has to build or keep.

    In doubt it is, since a missing condition is worse than one too many.
    """
    planned, on_site = is_planned(row), row.get("on_site")
    return bool(planned or on_site or (planned is None and on_site is None))


def measures_chapter(data: StudyData, references: References) -> Iterator[Block]:
    listed = [each for each in _tables(data, references) if each.rows]
    yield Heading(tr("Protective measures"))
    yield Paragraph(
        tr("The results include the following structures and measures.")
        if listed
        else tr("The results include no walls, banks or enclosures.")
    )
    if data.drawn("enclosures"):
        text = tr(
            "Sources within an enclosure give a level inside it. Its walls, roof, gates and open sides then radiate in "
            "their place, by DIN EN 12354-4 {mark}."
        )
        yield tables.paragraph(text, mark=references.cite(EN_12354))
    yield from listed
    yield from data.own_text("measures", needed=data.verdict in FAILING)


def proposal_findings(part: Part) -> list[str]:
    remaining = {row.get("receiver", row["name"]) for row in part.main.rows("OUTPUT_REMAINING")}
    if not part.proposals:
        return [tr("No measure is proposed.")]
    effect = (
        tr("Even with this proposal, these receivers do not comply: {names}.").format(
            names=name_list(sorted(remaining))
        )
        if remaining
        else tr("With this proposal, which the verdict does not include, the receivers that it is for would comply.")
    )
    return [*part.proposals[0][1], effect]


def proposal_chapter(part: Part, data: StudyData, references: References) -> Iterator[Block]:
    """Yield the walls or the plans of measures that were found. They count only in a variant that has them."""
    text = tr(
        "Measures were sought with which the receivers comply at the least expense. They are proposals, and count in "
        "the other results only where a variant includes them."
    )
    yield Paragraph(text)
    for title, conditions in part.proposals:
        yield from (Paragraph(title, bold=True), Items(conditions))
    yield Paragraph(proposal_findings(part)[-1])
    pieces = part.main.rows("OUTPUT_WALLS" if "OUTPUT_WALLS" in part.main.outputs else "OUTPUT")
    specs = [(Column(tr("Plan"), decimals=0), "plan"), tables.text(tr("Name"), "name"), *_shape()]
    if pieces:
        yield tables.table(tr("Sections of the proposed walls"), pieces, specs, printed=len(pieces) <= tables.MOST_ROWS)
    if part.chart:
        yield Figure(tr("Wall area and the reduction that is still needed"), part.chart)
    specs = [
        tables.text(tr("Period"), lambda row: tr(PERIOD_TITLES[row["period"]])),
        figure(tr("Reduction still needed"), "ΔL", "missing"),
        tables.text(tr("Loudest source"), "source"),
    ]
    rows = [{**row, "name": row.get("receiver", row["name"])} for row in part.main.rows("OUTPUT_REMAINING")]
    worst = sorted(rows, key=lambda row: -row.get("missing", 0))
    yield from tables.receiver_tables(tr("Receivers that the walls do not protect"), worst, specs)


def _shape() -> list[Spec]:
    length, top = figure(tr("Length"), "l", "shape_size", "m"), figure(tr("Elevation"), "z", "elevation", "m")
    return [length, (columns.height(), "height"), top]


def _tables(data: StudyData, references: References) -> Iterator[ReportTable]:
    states = {True: tr("planned"), False: tr("existing"), None: ""}
    screens = [tables.text(tr("State"), lambda row: states[is_planned(row)]), *_shape()]
    walls = [
        tables.text(tr("Facing"), tables.label("walls", "facing")),
        (Column(tr("Absorption"), "α", decimals=2, trim=True), "alpha"),
    ]
    berms = [figure(tr("Width of the crest"), "b", "crest", "m"), figure(tr("Wall on top"), "h_W", "wall_h", "m")]
    enclosures = [
        figure(tr("Area"), "S", "shape_size", "m²"),
        (columns.height(), "height"),
        tables.text(tr("Walls"), lambda row: _made_of(row, "wall", references)),
        tables.text(tr("Roof"), lambda row: _made_of(row, "roof", references)),
        (Column(tr("Absorption inside"), "α", decimals=2, trim=True), absorption_inside),
    ]
    gates = [
        tables.text(tr("Gate"), lambda row: _made_of(row, "element", references) or tr("open side")),
        tables.text(tr("Open during"), "open_hours"),
        figure(tr("Time open"), "T", "open_min", "min", trim=True),
    ]
    reduced = [
        figure(tr("Reduction by a measure"), "ΔL", "reduction"),
        figure(tr("Reduction of the peaks"), "ΔL_max", "red_peak"),
    ]
    for title, rows, own in (
        (tr("Walls"), data.drawn("walls"), [*screens, *walls]),
        (tr("Berms"), data.drawn("berms"), [*screens, *berms]),
        (tr("Enclosures"), data.drawn("enclosures"), enclosures),
        (tr("Open sides and gates of enclosures"), data.drawn("enclosure_openings"), gates),
        (tr("Quieter sources"), quieter(operations(data)), reduced),
    ):
        specs = [tables.text(tr("Name"), "name"), tables.variants(data), *own]
        chosen = rows if len(rows) <= tables.MOST_ROWS else [row for row in rows if is_the_projects(row)]
        yield tables.table(title, chosen, specs)
        if len(chosen) < len(rows):
            yield tables.table(
                tr("{title}, with those of the neighbours").format(title=title), rows, specs, printed=False
            )


def absorption_inside(enclosure: Values) -> float:
    return float(enclosure["alpha_in"] if "alpha_in" in enclosure else enclosure["entries"]["lining"].number("alpha"))


def quieter(rows: Rows) -> Rows:
    return [row for row in rows if row.get("reduction") or row.get("red_peak")]


def _made_of(row: Values, field: str, references: References) -> str:
    value, entry = insulation(row, field), row["entries"].get(field)
    origin = "; ".join(map(tr, used_origins(field, entry, row.keys()))) if entry else ""
    said = [construction(row, field), "" if value is None else f"R′w = {tables.plain(value)} dB"]
    return ", ".join(filter(None, said)) + (f" {references.cite_origin(origin)}" if origin else "")
