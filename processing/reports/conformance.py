"""The record of a run of the test cases, to hand to an authority."""

from __future__ import annotations

from collections.abc import Sequence

from ..acoustics.bands import FREQUENCIES
from ..acoustics.common.formatting import format_number
from ..acoustics.common.messages import tr
from ..layers.results.conformance_cases import PLACEMENTS, TITLES
from ..layers.results.conformance_results import OUTCOMES, TOLERANCE, YEARS, Comparison
from ..layers.traffic.conformance_tasks import TASK_TITLES, TaskResult
from .document.model import Block, Column, Document, Facts, Heading, Paragraph, ReportTable


def summary(comparisons: Sequence[Comparison]) -> str:
    return tr("{passed} of {count} runs are within {tolerance} dB in every band and in total.").format(
        passed=sum(each.verdict == "ok" for each in comparisons),
        count=len(comparisons),
        tolerance=format_number(TOLERANCE, 2),
    )


def task_summary(tasks: Sequence[TaskResult]) -> str:
    """How many of the TEST-20 values are met."""
    message = tr("{passed} of {count} TEST-20 values are met: levels within 0.2 dB, and the emission within 0.01 dB.")
    return message.format(passed=sum(each.verdict == "ok" for each in tasks), count=len(tasks))


def conformance_document(
    comparisons: Sequence[Comparison], tasks: Sequence[TaskResult], software: Sequence[tuple[str, str]]
) -> Document:
    """The test record as a document. `software` holds names with their versions."""
    origins = {
        1996: tr("The expected levels are those of ISO/TR 17534-3:2015, with the corrections of 2020 for T09 and T19."),
        2024: tr("No test cases are published for this edition. The expected levels are an independent calculation."),
    }
    blocks: list[Block] = []
    for edition, year in YEARS.items():
        blocks += [Heading(f"ISO 9613-2:{year}"), Paragraph(origins[year])]
        for key, placement in PLACEMENTS.items():
            chosen = [each for each in comparisons if (each.edition, each.placement) == (edition, key)]
            blocks += [_table(tr(placement.title), chosen)] if chosen else []
    if tasks:
        origin = tr("Checked against TEST-20 values, which are known second-hand. The tasks I7, I9 and K3 are missing.")
        blocks += [Heading("RLS-19"), Paragraph(origin), Paragraph(task_summary(tasks))]
        blocks.append(_task_table(tr("Emission"), [each for each in tasks if each.is_emission]))
        for key, placement in PLACEMENTS.items():
            levels = [each for each in tasks if not each.is_emission and each.placement == key]
            blocks += [_task_table(tr(placement.title), levels)] if levels else []
    footer = tr("Deviations are calculated less expected A-weighted levels. This record is not a certificate.")
    return Document(
        tr("Test cases of ISO/TR 17534-3 and TEST-20") if tasks else tr("Test cases of ISO/TR 17534-3"),
        summary(comparisons),
        Facts(software),
        footer,
        blocks,
    )


def _table(title: str, comparisons: Sequence[Comparison]) -> ReportTable:
    columns = [
        Column(tr("Test case")),
        Column(tr("Expected level"), unit="dB(A)", decimals=2),
        Column(tr("Calculated level"), unit="dB(A)", decimals=2),
        *(Column(f"Δ {band} Hz", unit="dB", decimals=2) for band in FREQUENCIES),
        Column(tr("Deviation of the total"), unit="dB", decimals=2),
        Column(tr("Verdict")),
    ]
    rows = [
        [f"{c.case} {tr(TITLES[c.case])}", c.expected[-1], c.calculated[-1], *c.deviations, tr(OUTCOMES[c.verdict])]
        for c in comparisons
    ]
    failed = frozenset(number for number, each in enumerate(comparisons) if each.verdict != "ok")
    return ReportTable(title, columns, rows, title, bold_rows=failed)  # type: ignore[arg-type]


def _task_table(title: str, tasks: Sequence[TaskResult]) -> ReportTable:
    columns = [
        Column(tr("Test case")),
        Column(tr("Receiver or quantity")),
        *(
            Column(name, unit="dB", decimals=2)
            for name in (tr("Expected level"), tr("Calculated level"), tr("Deviation"))
        ),
        Column(tr("Verdict")),
    ]
    rows = [
        [f"{t.case} {tr(TASK_TITLES[t.case])}", t.value, t.expected, t.la, t.deviation, tr(OUTCOMES[t.verdict])]
        for t in tasks
    ]
    failed = frozenset(number for number, each in enumerate(tasks) if each.verdict != "ok")
    return ReportTable(title, columns, rows, title, bold_rows=failed)  # type: ignore[arg-type]
