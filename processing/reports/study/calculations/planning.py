"""The chapters on the contingent plan, the permit check and the Austrian zoning check."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from ....acoustics.common.formatting import format_number
from ....acoustics.common.messages import tr
from ....acoustics.rating.hints import name_list
from ....acoustics.rating.options import PERIODS
from ....acoustics.rating.verdicts import PASSING
from ....layers.schemas.contingents import PERMIT_VERDICTS
from ...chapters import columns
from ...chapters.contingents import contingents_chapter
from ...document.model import Block, Formula, Heading, Paragraph, ReportTable
from .. import rules, tables
from ..model import SUNDAY, Part, StudyData, Values
from ..references import DIN_45691, OENORM_1998, UBA_M154, References
from ..tables import paragraph
from .findings import check_findings, excesses, faults, least_margin, rated_periods


def contingent_findings(part: Part) -> list[str]:
    passed = tr("The contingents, with their additions, keep the planning values at the receivers listed.")
    plots, spans = part.main.rows("OUTPUT_PLOTS"), []
    for period, text in zip(PERIODS, (tr("{span} dB by day"), tr("{span} dB at night"))):
        values = sorted(row[f"lek_{period}"] for row in plots if f"lek_{period}" in row)
        ends = dict.fromkeys(map(tables.plain, values[:1] + values[-1:]))
        spans += [text.format(span="–".join(ends))] * bool(values)
    amounts = tr("The emission contingents per square metre are {spans}.").format(spans=", ".join(spans))
    return [amounts] * bool(spans) + check_findings(part.main, passed, tr("They exceed the planning values."))


def contingent_chapter(part: Part, data: StudyData, references: References) -> Iterator[Block]:
    text = tr(
        "An emission contingent says how much sound each square metre of a plot may send out. By DIN 45691 {mark}, "
        "the contingents are chosen so that all plots together keep the planning value at every receiver. That is "
        "what the prior load leaves of the value for the total load. Only the distance s attenuates the sound of an "
        "area S. Additional contingents use the room that remains in single directions."
    )
    yield paragraph(text, mark=references.cite(DIN_45691))
    yield Formula("L_IK = 10 lg Σ 10^{(L_EK,i − ΔL_i) / 10}")
    yield Formula("ΔL = −10 lg (S / (4 π s²))")
    yield Paragraph(" ".join(_planning_basis(part, data, references)))
    if not data.of_kind("rating") or (_lacks_prior(part) and not data.texts.get("prior_load")):
        yield from data.own_text("prior_load")
    yield Paragraph(" ".join(contingent_findings(part)))
    for block in contingents_chapter(part.contingents) if part.contingents is not None else ():
        if isinstance(block, ReportTable):
            yield replace(tables.without_empty_columns(block), printed=len(block.rows) <= 2 * tables.MOST_ROWS)


def _lacks_prior(part: Part) -> bool:
    return not any(row.keys() & {"pre_day", "pre_night"} for row in part.main.rows("OUTPUT_RECEIVERS"))


def _planning_basis(part: Part, data: StudyData, references: References) -> Iterator[str]:
    own = rules.yardstick(part)
    text = tr("The values for the total load are the {values} of {rules} {mark}, unless a receiver has its own.")
    yield text.format(values=tr(own.term.plural), rules=own.title, mark=references.cite(own.reference))
    if data.drawn("protected_areas"):
        yield tr("Whole areas are protected too. The tables list their least favourable points under the area's name.")
    margins = [part.settings.get(name) or 0 for name in ("MARGIN_DAY", "MARGIN_NIGHT")]
    if any(margins):
        text = tr("The planning values stay at least {day} dB by day and {night} dB at night under the total values.")
        yield text.format(day=tables.plain(margins[0]), night=tables.plain(margins[1]))
    if _lacks_prior(part) and not part.settings.get("PRIOR_PLOTS"):
        yield tr("No level of other plants has been taken off the planning values.")


def permit_findings(part: Part) -> list[str]:
    main, rated = part.main, list(rated_periods(part.main))
    if over := [each for each in rated if each.has("chk", "exceeded") and (each.get("exc") or 0) > 0]:
        text = tr("The project exceeds the immission contingents of its site: {where}.")
        where = excesses(over, len(main.rows()) > tables.MOST_ROWS)
        return [text.format(where=where), *faults(main, (each.row["name"] for each in over))]
    passed = tr("The project meets the contingents of its site at every receiver.")
    if excused := list(dict.fromkeys(each.row["name"] for each in rated if each.has("chk", "irrelevant"))):
        text = tr(
            "The project passes the check at every receiver; at some only because it is at least 15 dB under the "
            "immission guide value ({names})."
        )
        passed = text.format(names=name_list(excused))
    else:
        passed = " ".join([passed, *least_margin(rated)])
    return check_findings(main, passed, tr("The project does not meet the contingents of its site."))


def permit_chapter(part: Part, data: StudyData, references: References) -> Iterator[Block]:
    text = tr(
        "A project is permissible under the plan if its rating level, with the real propagation, stays within the "
        "immission contingent of the area that it uses (DIN 45691 {mark}, section 5). That area is: {plots}."
    )
    areas = {row["plot"]: row["area_m2"] for row in part.main.rows("OUTPUT_PARTIALS")}
    used = (tr("{area} m² of {plot}").format(area=format_number(area, 0), plot=plot) for plot, area in areas.items())
    yield paragraph(text, mark=references.cite(DIN_45691), plots=", ".join(used))
    yield Paragraph(" ".join(permit_findings(part)))
    for outcome in part.outcomes:
        for output, day in (("OUTPUT", tr("Workday")), (SUNDAY, tr("Sunday or holiday"))):
            rows, title = outcome.rows(output), f"{replace(part, main=outcome).subject}: {day}"
            is_printed = (outcome is part.main and output != SUNDAY) or any(x["verdict"] not in PASSING for x in rows)
            yield from tables.receiver_tables(title, rows, _permit_columns(), "lr", "alw", printed=is_printed)


def _permit_columns() -> list[tables.Spec]:
    def difference(row: Values, period: str) -> float | None:
        return tables.marked(row.get(f"exc_{period}"), row.get(f"chk_{period}") == "exceeded")

    differences = columns.by_period(tr("Rating level less the contingent"), "Δ", "dB")
    return [
        tables.text(tr("Sector"), "sector"),
        *tables.levels(tr("Immission contingent of the project"), "L_IK", "alw"),
        *tables.levels(tr("Rating level"), "L_r", "lr"),
        *((column, partial(difference, period=period)) for column, period in zip(differences, PERIODS)),
        tables.text(tr("Verdict"), lambda row: tr(PERMIT_VERDICTS[row["verdict"]])),
    ]


def zoning_findings(part: Part) -> list[str]:
    passed = tr("The plots and their neighbours keep the planning guide values.")
    return check_findings(part.main, passed, tr("The planning guide values are not kept everywhere."))


def zoning_chapter(part: Part, data: StudyData, references: References) -> Iterator[Block]:
    text = tr(
        "The check has two steps {mark}. The sound power per square metre of each plot is held against the planning "
        "guide value of its own category {values}. Then the level of all plots is held against the values of their "
        "neighbours."
    )
    lead = text.format(mark=references.cite(UBA_M154), values=references.cite(OENORM_1998))
    yield from map(Paragraph, (lead, " ".join(zoning_findings(part))))
    common = [tables.text(tr("Area type"), "area_type"), *tables.limits(rules.PLANNING)]
    businesses = {row["name"]: tables.label("plots", "business")(row) for row in data.drawn("plots")}
    yield Heading(tr("Emission test"), 2)
    specs = [
        tables.text(tr("Plot"), "name"),
        tables.text(tr("Business type"), lambda row: businesses.get(row["name"])),
        *common,
        *tables.levels(tr("Sound power per square metre"), "L″_WA", "lw"),
        tables.verdict("verdict", tr("Emission test")),
        tables.verdict("overall", tr("Both tests")),
    ]
    yield tables.table(tr("Emission test"), part.main.rows("OUTPUT_PLOTS"), specs)
    yield Heading(tr("Immission test"), 2)
    text = tr(
        "Each plot radiates its whole power from its area less a strip of 4 m along its edge. Sources and receivers "
        "are 4 m above level ground, and nothing screens. Method of propagation: {method}."
    )
    yield paragraph(text, method=tr("Simplified formula") if part.settings.get("METHOD") else "ISO 9613-2")
    specs = [
        *common,
        *tables.levels(tr("Total load"), tr("L_total"), "tot"),
        *tables.rounded(tr("Total load, rounded"), tr("L_total"), "tot", "lim"),
        tables.verdict(),
    ]
    yield from tables.receiver_tables(tr("Immission test"), part.main.rows("OUTPUT_RECEIVERS"), specs, "tot")
    specs = [tables.text(tr("Plot"), "plot"), tables.text(tr("Business type"), "label"), tables.verdict()]
    if part.main.rows("OUTPUT_FITS"):
        yield tables.table(tr("Business types that fit"), part.main.rows("OUTPUT_FITS"), specs, printed=False)
