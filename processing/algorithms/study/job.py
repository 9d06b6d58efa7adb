"""Calculating a study, or what is stale of it, on a copy of the model."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from contextlib import ExitStack, closing
from dataclasses import replace
from datetime import datetime
from pathlib import Path
from typing import NamedTuple

from qgis.core import QgsProcessingContext, QgsProcessingFeedback

from ...acoustics.common.messages import CancelledError, InputError, tr
from ...acoustics.rating.variants import COMMON, is_among
from ...exchange.disk.work_folders import scratch_folder
from ...layers.findings import Finding, Severity
from ...layers.model.noise_model import NoiseModel
from ...layers.reading.variants import is_about_unchosen
from ...layers.study.definition import Calculation, load_study, resolved
from ...layers.study.problems import problem_of
from ...layers.study.results import Key, Output, Result, RunRecord, key_of, raster_name, store_results
from ...layers.study.staleness import State, checksum
from ...layers.study.variants import variant_names_of
from ...layers.study.working_copy import DERIVED_TABLES, WorkingCopy
from ..emission.activities import update_sources
from .inputs import algorithm_parameters, bases, input_items
from .kinds import kind_of
from .rows import SUNDAY, rows_of, with_previous
from .status import Status
from .step import Step
from .verdicts import Verdict, worst_of

_MOST_PROBLEMS = 200  # of one run; a cadastre can have thousands of the same kind


class Task(NamedTuple):
    """One calculation for one variant."""

    calculation: Calculation
    variant: str

    @property
    def key(self) -> Key:
        return key_of(self.calculation.id, self.variant)


class Job:
    """Make and `store` it on the main thread. `run` may be on another, while the user goes on editing."""

    ALWAYS_COPIES = False  # else it copies the model only if it has a task

    def __init__(
        self,
        model: NoiseModel,
        calculations: Collection[str] | None = None,
        variants: Collection[str] | None = None,
        *,
        again: bool = False,
        unfinished: Path | None = None,
    ) -> None:
        """It takes these calculations and variants, or all, and what they build on. Fresh results only `again`.

        With a folder for `unfinished` maps, a later job resumes a cancelled one, if its inputs are still the same.
        """
        self._unfinished = unfinished
        self.model, self.status = model, Status(model)
        self.results: dict[Key, Result] = {}
        self._again, self._inputs = again, dict[Key, dict[str, str]]()
        self.tasks: list[Task] = []  # each after those that it builds on
        for calculation in self.status.study.to_run:
            if calculations is None or calculation.id in calculations:
                for variant in self.status.variants_of(calculation):
                    if variants is None or is_among(variant, variants) or not kind_of(calculation).by_variant:
                        self._plan(Task(calculation, variant))
        self._activities: list[Finding] | None = None  # what making their sources has found
        self._cleanup = ExitStack()
        has_copy = self.ALWAYS_COPIES or bool(self.tasks)
        if has_copy:
            with ExitStack() as stack:
                self._folder = stack.enter_context(scratch_folder())
                self._copy = WorkingCopy(self.status.contents, self.status.study, self.status.variants, self._folder)
                self._cleanup = stack.pop_all()
        self.crs = (self._copy if has_copy else model).crs  # opening the model as a layer may leave files beside it

    def run(self, feedback: QgsProcessingFeedback) -> None:
        """Calculate. A failed calculation is a result too. Raises CancelledError, and keeps what is done by then."""
        for number, task in enumerate(self.tasks):
            if feedback.isCanceled():
                raise CancelledError
            feedback.setProgressText(", ".join(filter(None, (task.calculation.name, task.variant))))
            progress = (100 * number / len(self.tasks), 100 * (number + 1) / len(self.tasks))
            with self._copy.opened():
                self.results[task.key] = self._calculate(task, feedback, progress)
            self.status.take([self.results[task.key]])

    def store(self) -> None:
        """Put the results into the model, except those whose calculation or variant has been deleted meanwhile."""
        ids = {each.id for each in load_study(self.model.path).to_run}
        variants = [COMMON, *variant_names_of(self.model)]

        def exists(key: Key) -> bool:
            return key[0] in ids and is_among(key[1], variants)

        results = [result for key, result in self.results.items() if exists(key)]
        store_results(self.model, results, [key for key in self.status.records if not exists(key)])

    def store_in_file(self) -> None:
        """Put the results into the model's file, from any thread. The project's layers are not told."""
        if self.results:
            store_results(NoiseModel(self.model.path, self._copy.project), list(self.results.values()))

    def close(self) -> None:
        """Delete the copy, and the maps that were not stored."""
        self._cleanup.close()

    def _bases(self, task: Task) -> Iterator[Task]:
        for other in bases(self.status.study, task.calculation):
            yield Task(other, task.variant if kind_of(other).by_variant else COMMON)

    def _plan(self, task: Task) -> None:
        """Add a task unless its result holds, and note the checksums of its inputs as they are now."""
        if task.key in self._inputs:
            return
        status, inputs = self.status, {}
        for base in self._bases(task):
            self._plan(base)
            for item, value in self._inputs[base.key].items():
                inputs[item if base.variant == task.variant else item.replace("table:", "common:", 1)] = value
        for item in input_items(status.path, status.study, task.calculation):
            inputs[item] = status.checksums.of(item, task.variant)
        self._inputs[task.key] = inputs
        is_due = self._again or any(base in self.tasks for base in self._bases(task))
        if is_due or status.state(task.calculation.id, task.variant) is not State.FRESH:
            self.tasks.append(task)

    def _calculate(self, task: Task, feedback: QgsProcessingFeedback, progress: tuple[float, float]) -> Result:
        status, kind, id = self.status, kind_of(task.calculation), task.calculation.id
        inputs = self._inputs[task.key] | {
            f"result:{base.calculation.id}": status.records[base.key].run for base in self._bases(task)
        }
        context = self._context()
        context.setProject(self._copy.project)
        raster = self._raster(task) if kind.is_map else None
        basis = {base.calculation.kind: status.outputs(base.calculation.id, base.variant) for base in self._bases(task)}
        step = Step(kind.algorithm, {}, kind.outputs, basis, context, self.crs, feedback, progress, raster)
        failed = False
        try:
            self._prepare(task, step)
            kind.calculate(step)
        except InputError as error:
            failed = True
            if not any(finding.severity is Severity.ERROR for finding in step.findings):
                step.findings.append(Finding(Severity.ERROR, str(error)))
        finally:
            context.temporaryLayerStore().removeAllMapLayers()
        findings = [each for each in step.findings if not is_about_unchosen(each.text)]
        findings = sorted(dict.fromkeys(findings), key=lambda each: each.severity is not Severity.ERROR)
        problems = list(dict.fromkeys(problem_of(each, self._copy) for each in findings[:_MOST_PROBLEMS]))
        old, earlier = status.record(id, task.variant), status.outputs(id, task.variant)
        run = checksum([id, task.variant, inputs, failed, step.outputs])
        time = datetime.now().astimezone().isoformat(timespec="seconds")
        record = RunRecord(id, task.variant, run, time, inputs, failed, problems=problems, values=step.values)
        if failed:  # the last levels stay, for the change after the next run
            kept = {"outputs": old.outputs, "raster": old.raster} if old else {}
            return Result(replace(record, **kept), earlier)  # type: ignore[arg-type]
        outputs = self._with_previous(task, step.outputs, earlier)
        verdicts = [Verdict(row.verdict) for row in rows_of(outputs, kind.columns) if row.verdict]
        record = replace(
            record,
            verdict=worst_of(verdicts).key if verdicts else "",
            outputs={name: (output.table, output.columns) for name, output in outputs.items()},
            raster=raster_name(status.path, id, run) if raster else "",
        )
        return Result(record, outputs, raster)

    def _raster(self, task: Task) -> Path:
        path = (self._unfinished or self._folder) / f"{checksum(task.key)[:16]}.tif"
        self._cleanup.callback(path.unlink, missing_ok=True)
        return path

    def _context(self) -> QgsProcessingContext:
        return QgsProcessingContext()

    def _prepare(self, task: Task, step: Step) -> None:
        """Give the step its parameters. Raises InputError if something that it needs is missing or has failed."""
        status, kind = self.status, kind_of(task.calculation)
        for base in self._bases(task):
            if status.records[base.key].failed:
                message = tr("It builds on “{name}”, which has failed. Correct that first.")
                raise InputError(message.format(name=base.calculation.name))
        for item, name in (("terrain:", status.study.terrain), ("catalogues:", status.study.catalogues)):
            if (
                name
                and item in self._inputs[task.key]
                and not Path(resolved(status.path, name).partition("|")[0]).exists()
            ):
                message = tr("“{path}” is missing. Copy it along with the model, or choose it again in the study.")
                raise InputError(message.format(path=name))
        if DERIVED_TABLES & set(kind.tables.values()) and self._copy.has_activities():
            findings = self._update_sources()
            if "point_sources" in kind.tables.values():
                step.findings += findings
                if errors := [finding for finding in findings if finding.severity is Severity.ERROR]:
                    raise InputError(problem_of(errors[0], self._copy).text)
        step.parameters = algorithm_parameters(
            status.path,
            status.study,
            task.calculation,
            task.variant,
            self._copy,
        )

    def _update_sources(self) -> list[Finding]:
        """Make the copy's sources from its activities, once, and return the errors and warnings."""
        if self._activities is None:
            found: list[Finding] = []
            try:
                update_sources(self._copy, found)
            except InputError as error:
                if not any(finding.severity is Severity.ERROR for finding in found):
                    found.append(Finding(Severity.ERROR, str(error)))
            self._activities = [finding for finding in found if finding.severity is not Severity.NOTE]
        return self._activities

    def _with_previous(
        self, task: Task, outputs: Mapping[str, Output], earlier: Mapping[str, Output]
    ) -> dict[str, Output]:
        all_columns, completed = kind_of(task.calculation).columns, dict(outputs)
        by_output = {columns.output: columns for columns in all_columns}
        by_output |= {SUNDAY: all_columns[0]} if all_columns else {}
        for name in by_output.keys() & outputs.keys():
            completed[name] = with_previous(outputs[name], earlier.get(name), by_output[name])
        return completed


def calculate(
    model: NoiseModel,
    calculations: Collection[str] | None = None,
    variants: Collection[str] | None = None,
    feedback: QgsProcessingFeedback | None = None,
    *,
    again: bool = False,
) -> Status:
    """Calculate what is not fresh, store it in the model, and return the study as it is then."""
    with closing(Job(model, calculations, variants, again=again)) as job:
        job.run(feedback or QgsProcessingFeedback())
        job.store()
    return Status(model)
