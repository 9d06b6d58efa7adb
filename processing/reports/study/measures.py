"""The chapter on walls, banks, enclosures and quieter sources, and the conditions that follow from the model."""

from __future__ import annotations

from collections.abc import Iterator

from ...acoustics.common.messages import tr
from ...acoustics.rating.hints import name_list
from ...acoustics.rating.rules.periods import PERIOD_TITLES
from ...acoustics.rating.variants import Membership
from ...acoustics.rating.verdicts import FAILING
from ...layers.schemas.sources import PRIOR
from ..chapters import columns
from ..document.model import Block, Column, Figure, Heading, Items, Paragraph, ReportTable
from . import tables
from .emission import known_powers, operations
from .model import Part, Rows, StudyData, Values
from .rules import References
from .tables import figure, plain


def measures_chapter(data: StudyData) -> Iterator[Block]:
    listed = [each for each in _tables(data) if each.rows]
    yield Heading(tr("Protective measures"))
    yield Paragraph(
        tr("The results include the following structures and measures, each in its variant.")
        if listed
        else tr("The results include no walls, banks or enclosures.")
    )
    yield from listed
    yield from data.own_text("measures", needed=data.verdict in FAILING)


def proposal_chapter(part: Part, data: StudyData, references: References) -> Iterator[Block]:
    """Yield the walls or the plans of measures that were found. They count only in a variant that has them."""
    text = tr(
        "Measures were sought with which the receivers comply at the least expense. They are proposals, and count in "
        "the other results only where a variant includes them."
    )
    yield Paragraph(text if part.proposals else f"{text} {tr('None is proposed.')}")
    for title, conditions in part.proposals:
        yield from (Paragraph(title, bold=True), Items(conditions))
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


def _tables(data: StudyData) -> list[ReportTable]:
    name, variant = tables.text(tr("Name"), "name"), tables.text(tr("Variant"), tables.variants)
    shape = [
        figure(tr("Length"), "l", "size", "m"),
        (columns.height(), "height"),
        figure(tr("Elevation"), "z", "elevation", "m"),
    ]
    walls = [
        tables.text(tr("Facing"), tables.label("walls", "facing")),
        (Column(tr("Absorption"), "α", decimals=2), "alpha"),
    ]
    berms = [figure(tr("Width of the crest"), "b", "crest", "m"), figure(tr("Wall on top"), "h_W", "wall_h", "m")]
    enclosures = [
        figure(tr("Area"), "S", "size", "m²"),
        (columns.height(), "height"),
        tables.text(tr("Walls"), lambda row: _made_of(row, "enclosures", "wall", "r_wall")),
        tables.text(tr("Roof"), lambda row: _made_of(row, "enclosures", "roof", "r_roof")),
    ]
    gates = [
        tables.text(tr("Gate"), lambda row: _made_of(row, "enclosure_openings", "element", "r_w") or tr("open side")),
        tables.text(tr("Open during"), "open_hours"),
        figure(tr("Time open"), "T", "open_min", "min", trim=True),
    ]
    reduced = [
        figure(tr("Reduction by a measure"), "ΔL", "reduction"),
        figure(tr("Reduction of the peaks"), "ΔL_max", "red_peak"),
    ]
    return [
        tables.table(title, rows, [name, *specs, variant])
        for title, rows, specs in (
            (tr("Walls"), data.drawn("walls"), [*shape, *walls]),
            (tr("Berms"), data.drawn("berms"), [*shape, *berms]),
            (tr("Enclosures"), data.drawn("enclosures"), enclosures),
            (tr("Open sides and gates of enclosures"), data.drawn("enclosure_openings"), gates),
            (tr("Quieter sources"), _reduced(operations(data)), reduced),
        )
    ]


def _reduced(rows: Rows) -> Rows:
    return [row for row in rows if row.get("reduction") or row.get("red_peak")]


def _made_of(row: Values, key: str, entry: str, insulation: str) -> str:
    return f"R′w = {plain(row[insulation])} dB" if insulation in row else tables.label(key, entry)(row)


def _running_power(row: Values) -> str:
    day, night = (plain(row.get(name, row["lw_run"]) - row.get("reduction", 0)) for name in ("lw_run", "lw_night"))
    return f"{row['name']} {day} dB(A)" + (f" ({tr(PERIOD_TITLES['night'])} {night} dB(A))" if night != day else "")


def conditions(data: StudyData, variant: str) -> Iterator[str]:
    """Yield what a variant's results depend on, as requirements."""

    def own(rows: Rows) -> list[Values]:
        chosen = (row for row in rows if Membership.of(row.get("variant"), row.get("not_in")).includes(variant))
        return [row for row in chosen if row.get("noise_kind") != PRIOR]

    times: dict[str, list[str]] = {}
    for row in own(operations(data)):
        times.setdefault(row["times"], []).append(row["name"])
    for when, names in times.items():
        if when:
            yield tr("Operation only at these times ({times}): {names}.").format(times=when, names=", ".join(names))
    if times:
        yield tr("The numbers, running times and sound powers in the chapter on the operation are not to be exceeded.")
    powers = [f"{row['name']} {plain(row['power'] - row.get('reduction', 0))} dB(A)" for row in own(known_powers(data))]
    powers += [_running_power(row) for row in own(operations(data)) if "lw_run" in row]
    if powers:
        yield tr("These sound power levels are not to be exceeded: {powers}.").format(powers="; ".join(powers))
    if halls := own(data.drawn("halls")):
        text = tr("These halls must insulate as assumed, with gates and windows open no longer than stated: {names}.")
        yield text.format(names=name_list([row["name"] for row in halls]))
    for row in own(data.drawn("car_parks")):
        text = tr("The aisles of “{name}” must be at least as quiet as this surface: {surface}.")
        yield text.format(name=row["name"], surface=tables.label("car_parks", "surface")(row))
    for row in _reduced(own(operations(data))):
        text = tr("“{name}” is to be made quieter as the chapter on protective measures states.")
        yield text.format(name=row["name"])
    structures = [row["name"] for key in ("walls", "berms", "enclosures") for row in own(data.drawn(key))]
    if structures:
        text = tr("These must be built or kept as the chapter on protective measures describes them: {names}.")
        yield text.format(names=name_list(list(dict.fromkeys(structures))))
    if own(data.drawn("enclosures")) and own(data.drawn("enclosure_openings")):
        yield tr("The gates of enclosures are to be kept closed, except for the times stated there.")
