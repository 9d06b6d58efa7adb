"""The report of a measurement, with the items of TA Lärm A.3.5."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from qgis.core import QgsProcessingParameterFileDestination

from ...acoustics.common.messages import tr, translatable
from ...acoustics.common.resources import plugin_version
from ...acoustics.rating.area_types import RULES_TITLES
from ...acoustics.rating.options import DayType, RatingOptions
from ...layers import compat
from ...layers.findings import Severity, summary
from ...layers.sinks import Row
from ...reports.chapters.measurements import CIRCUMSTANCES, measurements_chapter
from ...reports.chapters.model import stated
from ...reports.chapters.plans import measuring_plan
from ...reports.document.html_writer import to_html
from ...reports.document.model import Block, Document, Facts, Heading, Paragraph
from ...reports.document.pdf_writer import write_pdf
from ..base import NoiseAlgorithm
from ..parameters.layout import add_background, add_text, add_title_block, background_layers, map_pages, title_block
from ..run import Run

_FORMATS = {
    "OUTPUT_PDF": (translatable("Report as PDF"), "PDF (*.pdf)"),
    "OUTPUT_HTML": (translatable("Report as HTML"), "HTML (*.html)"),
}
_REQUIRED = ("FACILITY", "APPLICANT", "CLIENT", "INSTITUTION", "EDITOR", "TASK", *CIRCUMSTANCES)
REPORT_ONLY = ("TITLE", "NUMBER", "BACKGROUND", "CREDITS", *(name for name in _REQUIRED if name not in CIRCUMSTANCES))


def add_report_parameters(algorithm: NoiseAlgorithm) -> None:
    add_title_block(algorithm, tr("Report number"))
    add_text(algorithm, "CLIENT", tr("Client"))
    add_text(algorithm, "TASK", tr("Task"), long=True)
    for name, title in CIRCUMSTANCES.items():
        add_text(algorithm, name, tr(title), long=True)
    add_background(algorithm)
    for parameter in map(algorithm.parameterDefinition, (*REPORT_ONLY, *CIRCUMSTANCES)):
        parameter.setFlags(parameter.flags() | compat.FLAG_ADVANCED)
    for name, (title, file_filter) in _FORMATS.items():
        algorithm.add(QgsProcessingParameterFileDestination(name, tr(title), file_filter, None, True, False))


def write_report(
    run: Run, receivers: Sequence[Row], times: Sequence[Mapping[str, Any]], options: RatingOptions
) -> None:
    """Write the report in the formats that are wanted."""
    if not any(map(run.outputs.wanted, _FORMATS)):
        return
    doubts = [Paragraph(text) for text in summary(run.findings.of(Severity.WARNING))]
    missing = [run.algorithm.parameterDefinition(name).description() for name in _REQUIRED if not run.text(name)]
    if missing:
        message = tr("The report says “Not stated” where TA Lärm A.3.5 asks for these: {texts}.")
        run.findings.warn(message.format(texts="; ".join(missing)))
    if not run.given("BACKGROUND"):
        run.findings.warn(tr("The site plan shows only the measuring points. Add the plant as a background layer."))
    facts, rows = title_block(run, tr("Report number")), [row.values for row in receivers]
    day = tr("Sunday or holiday") if options.day_type == DayType.SUNDAY else tr("Workday")
    texts = {name: run.text(name) for name in CIRCUMSTANCES}
    blocks: list[Block] = [Heading(tr("Task")), Paragraph(stated(run.text("TASK")))]
    blocks += measurements_chapter(rows, times, texts, f"{tr(RULES_TITLES[options.rules])} ({day})")
    blocks += [Heading(tr("Warnings"), 2), *doubts] if doubts else []
    points, names = [row.geometry for row in receivers], [row["name"] for row in rows]
    blocks += map_pages(run, [measuring_plan(points, names, run.crs, facts, background_layers(run))])
    software = f"Noise Planner {plugin_version()}"
    cover = [(label, stated(text)) for label, text in (*facts[:-1], (tr("Client"), run.text("CLIENT")))]
    cover += [(tr("Coordinate system"), run.crs.authid() or run.crs.description()), (tr("Software"), software)]
    title = run.text("TITLE") or tr("Report of a noise measurement")
    document = Document(title, run.text("FACILITY"), Facts(cover), software, blocks)
    if run.outputs.wanted("OUTPUT_HTML"):
        run.outputs.file("OUTPUT_HTML").write_text(to_html(document), encoding="utf-8")
    if run.outputs.wanted("OUTPUT_PDF"):
        write_pdf(document, str(run.outputs.file("OUTPUT_PDF")), run.progress(80, 100))
