"""All calculations that a noise model stores."""

from __future__ import annotations

import shutil
from collections.abc import Iterator
from typing import Any

from qgis.core import (
    QgsGeometry,
    QgsPointXY,
    QgsProcessingContext,
    QgsProcessingOutputString,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFolderDestination,
)

from ...acoustics.common.messages import tr, translatable
from ...acoustics.rating.options import PERIODS
from ...exchange.disk.names import portable_name
from ...layers.atomic_files import check_writable
from ...layers.model.noise_model import NoiseModel
from ...layers.results.rating_fields import LMAX_DAY, LMAX_NIGHT, LR_DAY, LR_NIGHT, level_field
from ...layers.schema import Field, Geometry, Kind
from ...layers.schemas.common import NAME
from ...layers.schemas.receivers import LIM_DAY, LIM_NIGHT
from ...layers.sinks import Row
from ...layers.study.definition import load_study, resolved
from ...layers.study.results import RESULT_TABLES
from ...layers.study.transactions import reload_layers
from ...layers.study.variants import variant_title
from ...layers.styles.rating import style_variants
from ..base import Group
from ..input_files import plain_value
from ..inputs import is_given
from ..run import Run
from .job import Job
from .job_algorithm import JobAlgorithm
from .kinds import kind_of
from .status import Status
from .verdicts import STUDY_VERDICTS

_FIELDS = (
    Field("calc", translatable("Calculation"), Kind.TEXT),
    Field("variant", translatable("Variant"), Kind.TEXT, translatable("Empty: only the common sources.")),
    NAME,
    Field("quantity", translatable("What lr_day and lr_night hold"), Kind.TEXT),
    *(LR_DAY, LR_NIGHT, LIM_DAY, LIM_NIGHT, LMAX_DAY, LMAX_NIGHT),
    level_field("sun_day", translatable("Level on Sundays by day")),
    level_field("sun_night", translatable("Level on Sundays at night")),
    Field(
        "verdict",
        translatable("Verdict"),
        Kind.TEXT,
        translatable("The worst of day and night, on workdays and Sundays."),
        choices=STUDY_VERDICTS,
    ),
    Field("why", translatable("Why it does not pass"), Kind.TEXT),
)


class RunStudy(JobAlgorithm):
    """The algorithm “Calculate the study”."""

    ID = "runstudy"
    TITLE = translatable("Calculate the study")
    GROUP = Group.PROPAGATION
    TAGS = translatable("study, noise model, variant, verdict, script")
    HELP = translatable(
        "Runs every calculation that a noise model stores, for each of its variants and with the stored settings. A "
        "model that stores none is rated by TA Lärm with the default settings.\n\n"
        "The output has a row for each calculation, variant and receiver. The verdict is the worst of all checks and "
        "variants, Sundays included.\n\n"
        "The model's file is not changed unless you ask for the results to be stored in it. Maps are calculated only "
        "if they are stored, or if you give a folder for them."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_model()
        self.add(
            QgsProcessingParameterBoolean("STORE", tr("Store the results in the model"), False),
            tr("They replace the earlier ones. Maps go into a folder beside the model."),
        )
        self.add_sink("OUTPUT", tr("Results of the study"), Geometry.POINT)
        self.add(QgsProcessingParameterFolderDestination("OUTPUT_MAPS", tr("Folder for the maps"), None, True, False))
        self.addOutput(QgsProcessingOutputString("VERDICT", tr("Worst verdict of all")))
        self.addOutput(QgsProcessingOutputString("APPLIED_VERDICT", tr("Verdict of the variant applied for")))

    def plan(self, model: NoiseModel, parameters: dict[str, Any], context: QgsProcessingContext) -> Job:
        stores = self.parameterAsBoolean(parameters, "STORE", context)
        if stores:
            check_writable(model.path, replaces=False)
        with_maps = stores or is_given(plain_value(parameters.get("OUTPUT_MAPS"), context))
        chosen = [each.id for each in load_study(model.path).to_run if with_maps or not kind_of(each).is_map]
        return Job(model, chosen, again=True)

    def calculate(self, run: Run) -> dict[str, Any]:
        job = self.job
        path, study = job.status.path, job.status.study
        run.outputs.protect(resolved(path, study.terrain), resolved(path, study.catalogues))
        has_place = run.flag("STORE") or run.outputs.wanted("OUTPUT_MAPS")
        if not has_place and any(kind_of(each).is_map for each in study.to_run):
            run.findings.warn(tr("The maps are not calculated. Give a folder for them, or store the results."))
        job.run(run.feedback)
        if run.flag("STORE"):
            job.store_in_file()
        _report_problems(run, job)
        run.check()
        further = _copy_maps(run, job)
        run.outputs.write("OUTPUT", _FIELDS, _rows(job.status), Geometry.POINT, style=style_variants, crs=job.crs)
        return further | _verdicts(run, job.status)

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: Any) -> dict[str, Any]:
        if self._job is not None:
            reload_layers(self._job.model, RESULT_TABLES)
        return super().postProcessAlgorithm(context, feedback)


def _report_problems(run: Run, job: Job) -> None:
    """Each once, with the calculations and variants that it has stopped."""
    stopped: dict[str, list[str]] = {}
    for task in job.tasks:
        for problem in job.results[task.key].record.problems:
            if problem.severity == "error":
                stopped.setdefault(problem.text, []).append(f"{task.calculation.name}, {variant_title(task.variant)}")
            else:
                run.findings.warn(problem.text)
    for text, names in stopped.items():
        run.findings.error(f"{text} ({'; '.join(names)})")


def _copy_maps(run: Run, job: Job) -> dict[str, str]:
    if not run.outputs.wanted("OUTPUT_MAPS"):
        return {}
    folder, taken = run.outputs.final_path("OUTPUT_MAPS"), set()
    folder.mkdir(parents=True, exist_ok=True)
    for number, task in enumerate(job.tasks):
        if raster := job.results[task.key].raster:
            name = portable_name("-".join(filter(None, (task.calculation.id, task.variant))))
            name += f"-{number}" if name.casefold() in taken else ""
            taken.add(name.casefold())
            shutil.copyfile(raster, run.outputs.further_file(folder / f"{name}.tif"))
    return {"OUTPUT_MAPS": str(folder)}


def _rows(status: Status) -> Iterator[Row]:
    for calculation in status.study.to_run:
        for variant in status.variants_of(calculation):
            for row in status.rows(calculation.id, variant):
                values = {"calc": calculation.name, "variant": variant or None, "name": row.name}
                values |= {"quantity": tr(kind_of(calculation).level_title)}
                values |= {"verdict": row.verdict or None, "why": row.why or None}
                levels: dict[str, Any] = {f"sun_{name}": own.level for name, own in zip(PERIODS, row.sunday or ())}
                for name, own in zip(PERIODS, (row.day, row.night)):
                    levels |= {f"lr_{name}": own.level, f"lim_{name}": own.limit, f"lmax_{name}": own.peak}
                yield Row(values | levels, row.point and QgsGeometry.fromPointXY(QgsPointXY(*row.point)))


def _verdicts(run: Run, status: Status) -> dict[str, Any]:
    for variant in status.variants:
        verdict = status.verdict(variant)
        run.feedback.pushInfo(f"{variant_title(variant)}: {verdict.title}")
        for reason in verdict.reasons[:20]:
            run.feedback.pushInfo(f"  {reason}")
    applied = None if status.study.applied is None else status.overall().key
    return {"VERDICT": status.worst().key, "APPLIED_VERDICT": applied}
