"""The expert report on a whole study, as DOCX and PDF, with its tables as a spreadsheet."""

from __future__ import annotations

from contextlib import closing
from dataclasses import replace
from pathlib import Path
from typing import Any, cast

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingMultiStepFeedback,
    QgsProcessingOutputString,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
)
from qgis.PyQt.QtGui import QImage

from ...acoustics.common.messages import InputError, tr, translatable
from ...layers.model.noise_model import NoiseModel
from ...layers.study.definition import resolved
from ...layers.study.variants import variant_title
from ...reports.document.docx_writer import check_template, write_docx
from ...reports.document.pdf_writer import write_pdf
from ...reports.document.xlsx_writer import write_xlsx
from ...reports.study.model import StudyData
from ...reports.study.outline import compose, gaps
from ..base import Group
from ..emission.activities import update_sources
from ..parameters.layout import add_background
from ..run import Run
from ..study.job import Job
from ..study.job_algorithm import JobAlgorithm
from ..study.status import Status
from ._study_data import as_png, doubts, read_study
from ._study_maps import StudyMaps
from ._study_runs import ReportJob, StudyRuns

_FORMATS = {
    "OUTPUT_DOCX": (translatable("Report for Word"), "DOCX (*.docx)"),
    "OUTPUT_PDF": (translatable("Report as PDF"), "PDF (*.pdf)"),
    "OUTPUT_XLSX": (translatable("Tables as a spreadsheet"), "XLSX (*.xlsx)"),
}
# The office's files, by their parameters. The study's details keep them as template_file and logo_file.
OFFICE_FILES = {
    "TEMPLATE": (translatable("Word template of your office"), "Word (*.docx *.dotx)"),
    "LOGO": (translatable("Logo"), "PNG, JPEG (*.png *.jpg *.jpeg)"),
}


class StudyReport(JobAlgorithm):
    """The algorithm “Report on the study”."""

    ID = "studyreport"
    TITLE = translatable("Report on the study")
    GROUP = Group.RESULTS
    TAGS = translatable("expert report, study, Word, DOCX, PDF, spreadsheet")
    HELP = translatable(
        "Writes the whole expert report on the study that a noise model stores: task, site, rules, operation, method, "
        "a chapter for each calculation, a summary with the verdict and the conditions or stipulations, and annexes "
        "with maps and partial levels.\n\n"
        "What is out of date is calculated first, on a copy; the model is not changed. The project's details and your "
        "own texts come from the model, and what is missing is a marked gap. Warnings go to the log and stay out of "
        "the report, so read them before you hand it in."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_model()
        for name, (title, file_filter) in OFFICE_FILES.items():
            parameter = QgsProcessingParameterFile(name, tr(title), optional=True, fileFilter=file_filter)
            self.add(parameter, tr("Left empty, it is the one that the study names."))
        add_background(self)
        for name, (title, file_filter) in _FORMATS.items():
            self.add(QgsProcessingParameterFileDestination(name, tr(title), file_filter, optional=True))
        self.addOutput(QgsProcessingOutputString("VERDICT", tr("Verdict")))

    def plan(self, model: NoiseModel, parameters: dict[str, Any], context: QgsProcessingContext) -> Job:
        return ReportJob(model)

    def calculate(self, run: Run) -> dict[str, Any]:
        wanted = run.outputs.wanted
        if not any(map(wanted, _FORMATS)):
            raise InputError(tr("No output is chosen. Name a Word file, a PDF or a spreadsheet."))
        job = cast(ReportJob, self.job)
        path, study = job.status.path, job.status.study
        run.outputs.protect(resolved(path, study.terrain), resolved(path, study.catalogues))
        template, logo_file = (_office_file(run, name, job.status) for name in OFFICE_FILES)
        if template:
            check_template(template)
        logo = _logo(logo_file) if logo_file else b""
        job.run(QgsProcessingMultiStepFeedback(2, run.feedback))
        _report_problems(run, job.status)
        run.check()
        data = _gather(run, job)
        run.feedback.setProgressText(tr("Writing the report"))
        document = compose(data, logo)
        if missing := gaps(document):
            run.findings.warn(
                tr("The report has marked gaps for these texts: {texts}.").format(texts="; ".join(missing))
            )
        run.check()
        if wanted("OUTPUT_XLSX"):
            write_xlsx(document, str(run.outputs.file("OUTPUT_XLSX")), run.progress(80, 85))
        if wanted("OUTPUT_DOCX"):
            write_docx(document, str(run.outputs.file("OUTPUT_DOCX")), run.progress(85, 90), template)
        if wanted("OUTPUT_PDF"):
            write_pdf(document, str(run.outputs.file("OUTPUT_PDF")), run.progress(90, 100))
        return {"VERDICT": data.verdict}


def _office_file(run: Run, name: str, status: Status) -> str:
    file = run.text(name) or resolved(status.path, status.study.details.get(f"{name.lower()}_file", ""))
    if file and not Path(file).is_file():
        message = tr("“{path}” is missing. Copy it along with the model, or choose it again in the study.")
        raise InputError(message.format(path=file))
    run.outputs.protect(file, "")
    return file


def _logo(path: str) -> bytes:
    image = QImage(path)
    if image.isNull():
        raise InputError(tr("The logo “{path}” cannot be read. Choose a PNG or JPEG file.").format(path=path))
    return as_png(image)


def open_warnings(status: Status) -> list[str]:
    """Return what the author should know before handing in, and the report does not say."""
    unchecked = (text for variant in status.variants for text in status.gaps(variant))
    # A run before a feature was saved names it otherwise than a run after that.
    problems = {
        (each.table, each.location, each.text.partition(": ")[2] if each.location else each.text): each.text
        for each in status.problems()
    }
    return list(dict.fromkeys([*problems.values(), *unchecked, *doubts(status)]))


def _report_problems(run: Run, status: Status) -> None:
    """A failed calculation stops the report, which would be incomplete without saying so."""
    errors = set()
    for calculation in status.study.to_run:
        for variant in status.variants_of(calculation):
            record = status.record(calculation.id, variant)
            for problem in record.problems if record and record.failed else ():
                if problem.severity == "error" and problem.text not in errors:
                    errors.add(problem.text)
                    run.findings.error(f"{problem.text} ({calculation.name}, {variant_title(variant)})")
    for text in open_warnings(status):
        if text not in errors:
            run.findings.warn(text)


def _gather(run: Run, job: ReportJob) -> StudyData:
    run.feedback.setProgressText(tr("Calculating the partial levels"))
    with closing(StudyRuns(job, run)) as runs, runs.copy.opened():
        if runs.copy.has_activities():
            update_sources(runs.copy)
        data, parts = read_study(runs)
        if not parts:
            raise InputError(tr("The study has only maps. Add a calculation that rates the noise."))
        run.feedback.setProgressText(tr("Drawing the maps"))
        maps = StudyMaps(runs, parts, draws=run.outputs.wanted("OUTPUT_PDF") or run.outputs.wanted("OUTPUT_DOCX"))
        site_plan, annex = maps.site_plan(), list(maps.annex())
        return replace(data, parts=list(maps.parts.values()), site_plan=site_plan, maps=annex)
