"""The chapters on the contingent plan, the permit check and the Austrian zoning check."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ...acoustics.common.messages import tr
from ...acoustics.rating.verdicts import PASSING
from ...layers.schemas.contingents import PERMIT_VERDICTS
from ..chapters.contingents import contingents_chapter
from ..document.model import Block, Formula, Heading, Paragraph, ReportTable
from . import rules, tables
from .model import Outcome, Part, StudyData
from .ratings import SUNDAY, rounded, verdict_lines
from .rules import References
from .tables import paragraph


def _findings(outcome: Outcome, passed: str, failed: str) -> list[str]:
    faults = verdict_lines([each for each in outcome.checks if each.verdict not in PASSING])
    return [passed] if outcome.verdict in PASSING else [failed, *faults]


def contingent_findings(part: Part) -> list[str]:
    passed = tr("The contingents, with their additions, keep the planning values at the receivers listed.")
    return _findings(part.main, passed, tr("The contingents are not shown to keep the planning values everywhere."))


def contingent_chapter(part: Part, data: StudyData, references: References) -> Iterator[Block]:
    text = tr(
        "An emission contingent says how much sound each square metre of a plot may send out. By DIN 45691 {mark}, "
        "the contingents are chosen so that all plots together keep the planning value at every receiver. That is "
        "what the prior load leaves of the value for the total load. Only the distance s attenuates the sound of an "
        "area S. Additional contingents use the room that remains in single directions."
    )
    yield paragraph(text, mark=references.cite(rules.DIN_45691))
    yield Formula("L_IK = 10 lg Σ 10^((L_EK,i − ΔL_i) / 10)")
    yield Formula("ΔL = −10 lg (S / (4 π s²))")
    margins = [part.settings.get(name) or 0 for name in ("MARGIN_DAY", "MARGIN_NIGHT")]
    if any(margins):
        text = tr("The planning values stay at least {day} dB by day and {night} dB at night under the total values.")
        yield paragraph(text, day=tables.plain(margins[0]), night=tables.plain(margins[1]))
    lacks_prior = not any(row.keys() & {"pre_day", "pre_night"} for row in part.main.rows("OUTPUT_RECEIVERS"))
    if lacks_prior and not part.settings.get("PRIOR_PLOTS"):
        yield Paragraph(tr("No level of other plants has been taken off the planning values."))
    if not data.of_kind("rating") or (lacks_prior and not data.texts.get("prior_load")):
        yield from data.own_text("prior_load")
    yield Paragraph(" ".join(contingent_findings(part)))
    if part.contingents is not None:
        for block in contingents_chapter(part.contingents):
            if isinstance(block, ReportTable):
                yield replace(block, printed=len(block.rows) <= 2 * tables.MOST_ROWS)


def permit_findings(part: Part) -> list[str]:
    passed = tr("The project meets the contingents of its site at every receiver.")
    return _findings(part.main, passed, tr("The project is not shown to meet the contingents of its site."))


def permit_chapter(part: Part, data: StudyData, references: References) -> Iterator[Block]:
    text = tr(
        "A project is permissible under the plan if its rating level, with the real propagation, stays within the "
        "immission contingent of the area that it uses (DIN 45691 {mark}, section 5)."
    )
    yield paragraph(text, mark=references.cite(rules.DIN_45691))
    yield Paragraph(" ".join(permit_findings(part)))
    specs = [
        tables.text(tr("Sector"), "sector"),
        *tables.levels(tr("Immission contingent of the project"), "L_IK", "alw"),
        *tables.levels(tr("Rating level"), "L_r", "lr"),
        *tables.levels(tr("Rating level less the contingent"), "Δ", "exc", unit="dB"),
        tables.text(tr("Verdict"), lambda row: tr(PERMIT_VERDICTS[row["verdict"]])),
    ]
    yield from _on_both_days(part, specs)


def _on_both_days(part: Part, specs: list[tables.Spec]) -> Iterator[Block]:
    for outcome in part.outcomes:
        subject = replace(part, main=outcome).subject
        for output, day in (("OUTPUT", tr("Workday")), (SUNDAY, tr("Sunday or holiday"))):
            rows = outcome.rows(output)
            is_printed = (outcome is part.main and output != SUNDAY) or any(x["verdict"] not in PASSING for x in rows)
            yield from tables.receiver_tables(f"{subject}: {day}", rows, specs, "lr", "alw", printed=is_printed)


def zoning_findings(part: Part) -> list[str]:
    passed = tr("The plots and their neighbours keep the planning guide values.")
    return _findings(part.main, passed, tr("The planning guide values are not shown to be kept everywhere."))


def zoning_chapter(part: Part, data: StudyData, references: References) -> Iterator[Block]:
    text = tr(
        "The check has two steps {mark}. The sound power per square metre of each plot is held against the value of "
        "its own category. Then the level of all plots is held against the values of their neighbours."
    )
    yield paragraph(text, mark=references.cite(rules.UBA_M154))
    yield Paragraph(" ".join(zoning_findings(part)))
    common = [tables.text(tr("Area type"), "area_type"), *tables.limits(rules.PLANNING)]
    yield Heading(tr("Emission test"), 2)
    specs = [
        tables.text(tr("Plot"), "name"),
        *common,
        *tables.levels(tr("Sound power per square metre"), "L″_WA", "lw"),
        tables.verdict("verdict", tr("Emission test")),
        tables.verdict("overall", tr("Both tests")),
    ]
    yield tables.table(tr("Emission test"), part.main.rows("OUTPUT_PLOTS"), specs)
    yield Heading(tr("Immission test"), 2)
    specs = [
        *common,
        *tables.levels(tr("Total load"), tr("L_total"), "tot"),
        *rounded(tr("Total load, rounded"), tables.as_rounded(tr("L_total")), "tot", "lim"),
        tables.verdict(),
    ]
    yield from tables.receiver_tables(tr("Immission test"), part.main.rows("OUTPUT_RECEIVERS"), specs, "tot")
    specs = [tables.text(tr("Plot"), "plot"), tables.text(tr("Business type"), "label"), tables.verdict()]
    if part.main.rows("OUTPUT_FITS"):
        yield tables.table(tr("Business types that fit"), part.main.rows("OUTPUT_FITS"), specs, printed=False)
