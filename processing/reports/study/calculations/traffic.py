"""The chapters on public roads and railways: their emission, the levels at the façades, and DIN 4109."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import Any

from ....acoustics.common.messages import tr
from ....acoustics.rating.hints import name_list
from ....acoustics.rating.options import PERIODS
from ....acoustics.rating.verdicts import FAILING
from ...chapters import columns
from ...document.model import Block, Column, Formula, Heading, Paragraph
from .. import rules, tables
from ..model import Part, Rows, StudyData, Values
from ..references import DIN_4109, RLS_19, SCHALL_03, References
from ..rules import yardstick
from ..tables import figure, paragraph
from .findings import level_findings
from .ratings import side_by_side


def traffic_emission_chapter(data: StudyData, references: References) -> Iterator[Block]:
    parts = [*data.of_kind("traffic"), *data.of_kind("traffic_check")]
    if not parts:
        return
    further = parts[0].further
    yield Heading(tr("Traffic and its emission"))
    yield from data.own_text("traffic")
    if further.get("OUTPUT_SOURCES"):
        yield Heading(tr("Public roads"), 2)
        text = tr(
            "By the RLS-19 {mark}, the sound power per metre follows from the M vehicles an hour, the share p and the "
            "speed v of each group of vehicles, and their power with the surface and the gradient. The table gives M "
            "and the highest power for one direction."
        )
        yield paragraph(text, mark=references.cite(RLS_19))
        yield Formula("L′_W = 10 lg M + 10 lg Σ (p_i / 100) · 10^{L_W,i / 10} / v_i − 30")
        yield from _roads(data, further["OUTPUT_SOURCES"])
    elif data.drawn("public_roads"):
        yield from _roads(data, [{"src_id": row["fid"], "source": row["name"]} for row in data.drawn("public_roads")])
    if data.drawn("public_car_parks") and data.of_kind("traffic"):
        specs = [
            tables.text(tr("Car park"), "name"),
            tables.text(tr("Kind"), tables.label("public_car_parks", "kind")),
            figure(tr("Parking spaces"), "n", "spaces", "", trim=True),
            tables.variants(data),
        ]
        yield tables.table(tr("Public car parks"), data.drawn("public_car_parks"), specs)
    if further.get("TRACKS"):
        yield Heading(tr("Railways"), 2)
        text = tr(
            "By Schall 03 {mark}, the sound power per metre adds up the vehicles of all trains on a track. A train's "
            "units are named by their category and variant in Schall 03, with their number after the asterisk."
        )
        yield paragraph(text, mark=references.cite(SCHALL_03))
        yield from _railways(data, further["TRACKS"])


def _roads(data: StudyData, pieces: Rows) -> Iterator[Block]:
    drawn = {row["fid"]: row for row in data.drawn("public_roads")}
    roads: dict[int, dict[str, Any]] = {}
    for piece in pieces:
        road = roads.setdefault(piece["src_id"], {**drawn.get(piece["src_id"], {}), **piece})
        road |= {name: max(piece[name], road.get(name, 0)) for name in ("lw_day", "lw_night") if name in piece}
    specs = [
        tables.text(tr("Road"), "source"),
        (Column(tr("Vehicles a day (DTV)"), "DTV", decimals=0), "dtv"),
        figure(tr("Speed"), "v", "speed", "km/h", trim=True),
        tables.text(tr("Surface"), tables.label("public_roads", "surface")),
        *tables.levels(tr("Vehicles an hour"), "M", "m", unit="1/h"),
        *tables.levels(tr("Share of lorries without a trailer, and buses"), "p_1", "p1", unit="%"),
        *tables.levels(tr("Share of lorries with a trailer"), "p_2", "p2", unit="%"),
        *tables.levels(tr("Sound power level per metre"), "L′_W", "lw"),
    ]
    yield from _loudest(tr("Public roads"), list(roads.values()), specs)


def _loudest(title: str, rows: Rows, specs: list[tables.Spec]) -> Iterator[Block]:
    chosen = tables.governing(rows, "lw", "")
    if len(chosen) < len(rows):
        text = tr("{title}; the loudest {count} of {total}")
        yield tables.table(text.format(title=title, count=len(chosen), total=len(rows)), chosen, specs)
    yield tables.table(title, rows, specs, printed=len(chosen) == len(rows))


def _railways(data: StudyData, tracks: Rows) -> Iterator[Block]:
    trains = data.drawn("trains")
    specs = [
        tables.text(tr("Railway line"), "line"),
        tables.text(tr("Name"), "name"),
        tables.text(tr("Vehicle units"), "units"),
        *tables.whole(tr("Number of trains"), "n", "n", unit=""),
        figure(tr("Top speed"), "v", "speed", "km/h", trim=True),
        tables.variants(data),
    ]
    yield tables.table(tr("Trains"), trains, specs, printed=len(trains) <= 2 * tables.MOST_ROWS)
    specs = [
        tables.text(tr("Name"), "name"),
        tables.text(tr("Railway line"), "line"),
        figure(tr("Share of the line's trains"), "p", "share", "%", trim=True),
        figure(tr("Speed limit"), "v", "speed", "km/h", trim=True),
        tables.text(tr("Kind of track"), tables.label("railways", "track")),
        *tables.levels(tr("Sound power level per metre"), "L′_W", "lw"),
    ]
    yield from _loudest(tr("Emission of the tracks"), tracks, specs)


def traffic_findings(part: Part) -> list[str]:
    rows = (row for row in part.main.rows() if any(row.get(f"harm_{period}") for period in PERIODS))
    harmed = list(dict.fromkeys(row.get("building", row["name"]) for row in rows))
    findings = level_findings(part)
    if harmed:
        findings.append(tr("The threshold of harm to health is reached at {names}.").format(names=name_list(harmed)))
    elif part.main.verdict in FAILING and all("harm_night" in row for row in part.main.rows()):
        findings.append(
            tr("No receiver reaches the threshold of harm to health, as a rule 70 dB(A) by day and 60 dB(A) at night.")
        )
    if part.main.verdict in FAILING and yardstick(part).term is rules.ORIENTATION:
        findings.append(tr("The municipality has to weigh the excess, and to provide for protection."))
    return findings


def _rounded_up(row: Values, period: str) -> float | None:
    return tables.marked(row.get(f"rnd_{period}"), row.get(f"exc_{period}", 0) > 0)


def traffic_chapter(part: Part, data: StudyData, references: References) -> Iterator[Block]:
    term, rows = yardstick(part).term, part.main.rows()
    rounded = columns.by_period(tr("Rating level, rounded up"), tables.as_rounded("L_r"), trim=True)
    yield from [Heading(tr("Rating levels"), 2)] * (len(part.outcomes) > 1)
    yield Paragraph(" ".join(traffic_findings(part)))
    specs = [
        *tables.limits(term),
        *tables.levels(tr("Rating level"), "L_r", "lr"),
        *((column, partial(_rounded_up, period=period)) for column, period in zip(rounded, PERIODS)),
        tables.verdict(),
    ]
    yield from tables.receiver_tables(part.subject, rows, specs)
    if any("road_day" in row and "rail_day" in row for row in rows):
        apart = [*tables.levels(tr("Road"), tr("L_r,road"), "road"), *tables.levels(tr("Rail"), tr("L_r,rail"), "rail")]
        if term is rules.IMMISSION_LIMIT:
            apart.append(tables.verdict("verd_road", tr("Verdict on the roads alone")))
            apart.append(tables.verdict("verd_rail", tr("Verdict on the railways alone")))
        yield from tables.receiver_tables(tr("Roads and railways apart"), rows, apart)
    yield from side_by_side(part, data)
    for other in (each for each in part.outcomes if each is not part.main):
        yield from tables.receiver_tables(replace(part, main=other).subject, other.rows(), specs, printed=False)


def insulation_findings(part: Part) -> list[str]:
    rows = part.main.rows()
    text = tr(
        "At the receivers, the relevant outdoor levels reach {day} dB(A) for day rooms and {bed} dB(A) for bedrooms."
    )
    highest = {name: tables.plain(max(row.get(f"whole_{name}", 0) for row in rows)) for name in ("day", "bed")}
    needs = {
        "ventilate": tr("Bedrooms need ventilation that works with closed windows at {count} of {total} receivers."),
        "shelter": tr("Outdoor living areas need protection at {count} of {total} receivers."),
    }
    counts = {name: sum(bool(row.get(name)) for row in rows) for name in needs}
    found = (needs[name].format(count=count, total=len(rows)) for name, count in counts.items() if count)
    stipulated = tr("The proposed stipulations provide for this.")
    return [text.format(**highest), *found, *[stipulated] * bool(part.stipulations)]


def insulation_chapter(part: Part, data: StudyData, references: References) -> Iterator[Block]:
    text = tr(
        "DIN 4109 {mark} derives the insulation of a façade from the relevant outdoor level: the sum of the kinds of "
        "noise, plus 3 dB. For bedrooms, a kind of noise counts with its night level plus 10 dB where that is higher. "
        "The values below are for dwellings, before the correction for the single room."
    )
    yield paragraph(text, mark=references.cite(DIN_4109))
    yield Formula("R′_w,ges = L_a − K_Raumart")
    deduction, rows, remarks = part.rail_deduction, part.main.rows(), []
    if deduction and any("rail_day" in row for row in rows):
        text = tr("For this purpose, {level} dB are taken off the railway noise.")
        remarks.append(text.format(level=tables.plain(deduction)))
    if part.settings.get("COMMERCIAL"):
        remarks.append(tr("Commercial noise counts with its calculated level, or else with the value of TA Lärm."))
    yield from (Paragraph(" ".join(each)) for each in (remarks, insulation_findings(part)) if each)
    rooms = (tr("day room"), tr("bedroom"))

    def by_room(title: str, symbol: str, unit: str, decimals: int | None, *names: str) -> list[tables.Spec]:
        return [(Column(title, symbol, unit, decimals, room), name) for room, name in zip(rooms, names)]

    specs = [
        *by_room(tr("Relevant outdoor level"), "L_a", "dB(A)", 1, "outer_day", "outer_bed"),
        *by_room(
            tr("Relevant outdoor level, rounded up"), tables.as_rounded("L_a"), "dB(A)", 0, "whole_day", "whole_bed"
        ),
        *by_room(tr("Required insulation"), "R′_w,ges", "dB", 0, "rw_living", "rw_bed"),
        (Column(tr("Noise level range for bedrooms"), tr("Range")), "outer_rng"),
        (Column(tr("Bedrooms need ventilation"), tr("Ventilation")), tables.yes_no("ventilate")),
    ]
    ranked: list[Values] = [{**row, "outer_night": row.get("outer_bed")} for row in rows]
    yield from tables.receiver_tables(part.subject, ranked, specs, "outer", "")
    if part.area_heights:
        text = tr(
            "A plan does not say which house is built first. So the areas in the stipulations are calculated without "
            "the buildings in the plan's area, with the higher level at these heights above the ground: {heights} m. "
            "They can ask for more than the table does, and the maps in the annex show them."
        )
        yield paragraph(text, heights=" m, ".join(map(tables.plain, part.area_heights)))


def traffic_partials(part: Part) -> Iterator[Block]:
    rows = part.further.get("OUTPUT_PARTIALS", ())
    specs = [
        (columns.receiver(), "receiver"),
        tables.text(tr("Source"), "source"),
        *tables.levels(tr("Rating level"), "L_r", "lr"),
        *[(x, f"share_{p[0]}") for x, p in zip(columns.by_period(tr("Share of the sound energy"), "p", "%"), PERIODS)],
    ]
    loudest = [row for row in rows if min(row.get("rank_day", 99), row.get("rank_night", 99)) <= 10]
    if loudest:
        yield tables.table(f"{tr('Partial levels')}, {part.subject}", loudest, specs)
    if len(loudest) < len(rows):
        yield tables.table(tr("Partial levels"), rows, specs, printed=False)
