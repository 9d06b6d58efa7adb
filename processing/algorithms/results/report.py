"""The report as HTML, PDF and spreadsheet."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputString, QgsProcessingParameterFileDestination

from ...acoustics.common.messages import InputError, tr, translatable
from ...layers import compat
from ...reports.chapters.model import ReportData
from ...reports.chapters.outline import compose
from ...reports.chapters.plans import plan_sheets
from ...reports.document.html_writer import to_html
from ...reports.document.model import MapPage
from ...reports.document.pdf_writer import write_pdf
from ...reports.document.xlsx_writer import write_xlsx
from ..base import Group, NoiseAlgorithm
from ..parameters.layout import add_background, add_text, add_title_block, background_layers, map_pages, title_block
from ..parameters.plan import add_plan
from ..parameters.rated_levels import add_level_parameters, add_propagation_sigma
from ..run import Run
from ._report import PLAN_RECEIVERS, read_report_data

_REQUIRED_TEXTS = ("FACILITY", "APPLICANT", "INSTITUTION", "EDITOR", "TASK", "OPERATION", "MEASURES")
_FORMATS = {
    "OUTPUT_PDF": (translatable("Report as PDF"), "PDF (*.pdf)"),
    "OUTPUT_HTML": (translatable("Report as HTML"), "HTML (*.html)"),
    "OUTPUT_XLSX": (translatable("Tables as a spreadsheet"), "XLSX (*.xlsx)"),
}


class Report(NoiseAlgorithm):
    """The algorithm “Report”."""

    ID = "report"
    TITLE = translatable("Report")
    GROUP = Group.RESULTS
    TAGS = translatable("TA Lärm A.2.6, forecast, study, PDF, HTML, spreadsheet")
    HELP = translatable(
        "Writes the report of a noise forecast with all that TA Lärm A.2.6 lists: method and settings, site plan, "
        "sources with their hours, obstacles, rating and peak levels with verdicts, partial levels with their terms, "
        "and the quality of the forecast.\n\n"
        "It takes the same layers and settings as the levels at receivers and calculates them itself, so what it "
        "states is always what gave its levels. It records the plugin's version and a checksum of the inputs.\n\n"
        "For the tables of a contingent plan, give the plots, sectors and receivers that “Noise contingents” wrote. "
        "They are checked against each other. A report may hold a forecast, a plan or both."
    )

    def flags(self) -> Any:
        return super().flags() | compat.FLAG_NO_THREADING  # layouts belong to the main thread

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        add_level_parameters(self)
        add_plan(self)
        self.add_layer("PLAN_RECEIVERS", PLAN_RECEIVERS, optional=True)
        for parameter in map(self.parameterDefinition, ("RECEIVERS", "PLOTS")):
            parameter.setFlags(parameter.flags() | compat.FLAG_OPTIONAL)
        add_title_block(self, tr("Report number"))
        add_text(self, "TASK", tr("Task"), long=True)
        add_text(self, "OPERATION", tr("Description of the operation"), long=True)
        add_text(self, "MEASURES", tr("Planned protective measures"), long=True)
        help = tr("Such as the uncertainty of the sound power levels. It follows what the report says by itself.")
        add_text(self, "QUALITY", tr("Remarks on the quality of the forecast"), help, long=True)
        add_propagation_sigma(self)
        add_background(self)
        help = tr("If there are more receivers, those that are worst off against their limits are chosen.")
        title = tr("Most receivers with partial levels")
        self.add_number("MOST_DETAILED", title, 50, 1, 100_000, help, integer=True, advanced=True)
        for name, (title, file_filter) in _FORMATS.items():
            self.add(QgsProcessingParameterFileDestination(name, tr(title), file_filter, optional=True))
        self.addOutput(QgsProcessingOutputString("CHECKSUM", tr("Checksum of the inputs (SHA-256)")))

    def calculate(self, run: Run) -> dict[str, Any]:
        wanted = run.outputs.wanted
        if not any(map(wanted, _FORMATS)):
            raise InputError(tr("No output is chosen. Name a PDF, an HTML file or a spreadsheet."))
        data = read_report_data(run)
        missing = [self.parameterDefinition(name).description() for name in _REQUIRED_TEXTS if not run.text(name)]
        if missing and data.forecast is not None:
            message = tr("The report says “Not stated” where TA Lärm A.2.6 asks for these: {texts}.")
            run.findings.warn(message.format(texts="; ".join(missing)))
        document = compose(data, _plans(run, data) if wanted("OUTPUT_PDF") or wanted("OUTPUT_HTML") else [])
        if wanted("OUTPUT_HTML"):
            run.outputs.file("OUTPUT_HTML").write_text(to_html(document), encoding="utf-8")
        if wanted("OUTPUT_XLSX"):
            write_xlsx(document, str(run.outputs.file("OUTPUT_XLSX")), run.progress(75, 80))
        if wanted("OUTPUT_PDF"):
            write_pdf(document, str(run.outputs.file("OUTPUT_PDF")), run.progress(80, 100))
        return {"CHECKSUM": data.checksum}


def _plans(run: Run, data: ReportData) -> list[MapPage]:
    return list(
        map_pages(run, plan_sheets(data, run.crs, title_block(run, tr("Report number")), background_layers(run)))
    )
