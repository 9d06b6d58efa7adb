"""The published test cases, run in the user's own QGIS."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import product
from typing import Any

import numpy as np
import shapely
from qgis.core import (
    Qgis,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFileDestination,
)

from ...acoustics.bands import A_WEIGHTING, FREQUENCIES
from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import tr, translatable
from ...acoustics.common.resources import plugin_version
from ...acoustics.settings import Edition
from ...layers import compat
from ...layers.results.conformance_cases import PLACEMENTS, load_cases
from ...layers.results.conformance_results import CONFORMANCE_FIELDS, YEARS, Comparison
from ...layers.schema import Geometry
from ...layers.traffic import conformance_tasks
from ...layers.traffic.conformance_tasks import TaskResult, task_layers
from ...reports.conformance import conformance_document, summary, task_summary
from ...reports.document.html_writer import to_html
from ..base import Group, NoiseAlgorithm
from ..emission import roads
from ..propagation import receiver_levels
from ..run import Run
from ..traffic import traffic_levels

_LEVELS = (*(f"l{band}" for band in FREQUENCIES), "la")


class Conformance(NoiseAlgorithm):
    """The algorithm “Run the test cases of ISO/TR 17534-3 and TEST-20”."""

    ID = "conformance"
    TITLE = translatable("Run the test cases of ISO/TR 17534-3 and TEST-20")
    GROUP = Group.CHECKS
    TAGS = translatable("conformance, quality assurance, test cases, ISO 9613-2, ISO/TR 17534-3, RLS-19, TEST-20")
    HELP = translatable(
        "Builds the test cases of ISO/TR 17534-3 as layers, calculates them with “Levels at receivers” in this QGIS, "
        "and lists each deviation from the expected levels. A case holds if no octave and no total is off by more "
        "than 0.05 dB.\n\n"
        "All nineteen cases of the report are included. They run in both editions of "
        "ISO 9613-2. For the 2024 edition no levels are published, so an independent calculation stands in for "
        "them.\n\n"
        "The RLS-19 is checked against TEST-20 values: the emission within 0.01 dB, and eleven of the fourteen "
        "propagation tasks within 0.2 dB. The values are known second-hand, so this is no declaration of conformity."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        moved = QgsProcessingParameterBoolean("MOVED", tr("Also turned, mirrored and moved to UTM"), True)
        self.add(moved, tr("Shows that the levels do not depend on where a scene lies."))
        self.add(QgsProcessingParameterBoolean("ROADS", tr("Also the TEST-20 tasks of the RLS-19"), True))
        self.add_sink("OUTPUT", tr("Deviations"), Geometry.NONE, tr("A row for each case, edition and placement."))
        help = tr("A row for each published value and placement.")
        self.add_sink("OUTPUT_ROADS", tr("Deviations from TEST-20"), Geometry.NONE, help, optional=True)
        self.parameterDefinition("OUTPUT_ROADS").setCreateByDefault(True)
        html = tr("HTML files (*.html)")
        record = QgsProcessingParameterFileDestination("OUTPUT_HTML", tr("Test record"), html, optional=True)
        self.add(record, tr("The deviations with the versions of the software, to hand to an authority."))
        self.addOutput(QgsProcessingOutputNumber("FAILED", tr("Number of failed runs")))

    def calculate(self, run: Run) -> dict[str, Any]:
        placements = list(PLACEMENTS) if run.flag("MOVED") else ["published"]
        jobs, feedback, comparisons = list(product(Edition, placements, load_cases())), run.progress(0, 60), []
        for number, (edition, placement, case) in enumerate(jobs):
            feedback.report(number / len(jobs))
            levels = _levels(case.parameters(edition, PLACEMENTS[placement]), run)
            comparisons.append(Comparison(case.name, edition, placement, case.expected[edition], levels))
        failed = [each for each in comparisons if each.verdict != "ok"]
        for each in failed:
            run.feedback.reportError(_failure(each))
        run.feedback.pushInfo(summary(comparisons))
        run.outputs.write("OUTPUT", CONFORMANCE_FIELDS, (each.row() for each in comparisons))
        tasks = list(_task_results(run, placements)) if run.flag("ROADS") else []
        missed = [each for each in tasks if each.verdict != "ok"]
        if tasks:
            (run.feedback.reportError if missed else run.feedback.pushInfo)(task_summary(tasks))
        run.outputs.write("OUTPUT_ROADS", conformance_tasks.TASK_FIELDS, (each.row() for each in tasks))
        if run.outputs.wanted("OUTPUT_HTML"):
            page = to_html(conformance_document(comparisons, tasks, _software()))
            run.outputs.file("OUTPUT_HTML").write_text(page, encoding="utf-8")
        return {"FAILED": len(failed) + len(missed)}


def _output(algorithm: NoiseAlgorithm, parameters: dict[str, Any], run: Run) -> list[dict[str, Any]]:
    """The filled fields of each feature; none if the run fails. Its own context keeps it from the user's project."""
    context = QgsProcessingContext()
    try:
        results, _ = algorithm.create().run(
            {**parameters, "OUTPUT": "memory:"}, context, QgsProcessingFeedback(False), {}, False
        )
    except QgsProcessingException as error:
        run.findings.warn(str(error))
        return []
    layer = context.getMapLayer(results["OUTPUT"])
    rows = (zip(layer.fields().names(), map(compat.python_value, each.attributes())) for each in layer.getFeatures())
    return [{name: value for name, value in row if value is not None} for row in rows]


def _levels(parameters: dict[str, Any], run: Run) -> list[float]:
    """The A-weighted octaves and their total."""
    receiver = next(iter(_output(receiver_levels.ReceiverLevels(), parameters, run)), {})
    return list(map(float, [receiver.get(name, math.nan) for name in _LEVELS] + np.append(A_WEIGHTING, 0)))


def _task_results(run: Run, placements: Sequence[str]) -> Iterator[TaskResult]:
    tasks, feedback = conformance_tasks.load_tasks(), run.progress(60, 98)
    sources = _output(roads.Roads(), task_layers(conformance_tasks.emission_features(tasks["emission"])), run)
    yield from conformance_tasks.emission_results(tasks["emission"], {each["name"]: each for each in sources})
    jobs = list(product(placements, tasks["propagation"].items()))
    for number, (placement, (name, task)) in enumerate(jobs):
        feedback.report(number / len(jobs))
        rows = _output(traffic_levels.TrafficLevels(), task_layers(task["layers"], PLACEMENTS[placement]), run)
        levels = {row["name"]: row.get("road_day", math.nan) for row in rows}
        for receiver, expected in task["expected"].items():
            yield TaskResult(name, receiver, placement, expected, levels.get(receiver, math.nan))


def _failure(comparison: Comparison) -> str:
    return tr("{case} fails in the edition of {year} ({placement}). Its largest deviation is {deviation} dB.").format(
        case=comparison.case,
        year=YEARS[comparison.edition],
        placement=tr(PLACEMENTS[comparison.placement].title),
        deviation=format_number(comparison.largest, 2),
    )


def _software() -> list[tuple[str, str]]:
    own = "Noise Planner", plugin_version()
    return [own, ("QGIS", Qgis.version()), ("NumPy", np.__version__), ("Shapely", shapely.__version__)]
