"""The published test cases, run in the user's own QGIS."""

from __future__ import annotations

import math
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
from ...reports.conformance import conformance_document, summary
from ...reports.document.html_writer import to_html
from ..base import Group, NoiseAlgorithm
from ..propagation import receiver_levels
from ..run import Run

_LEVELS = (*(f"l{band}" for band in FREQUENCIES), "la")


class Conformance(NoiseAlgorithm):
    """The algorithm “Run the ISO/TR 17534-3 test cases”."""

    ID = "conformance"
    TITLE = translatable("Run the ISO/TR 17534-3 test cases")
    GROUP = Group.CHECKS
    TAGS = translatable("conformance, quality assurance, test cases, ISO 9613-2, ISO/TR 17534-3")
    HELP = translatable(
        "Builds the test cases of ISO/TR 17534-3 as layers, calculates them with “Levels at receivers” in this QGIS, "
        "and lists each deviation from the expected levels. A case holds if no octave and no total is off by more "
        "than 0.05 dB.\n\n"
        "All nineteen cases of the report are included. They run in both editions of "
        "ISO 9613-2. For the 2024 edition no levels are published, so an independent calculation stands in for them."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        moved = QgsProcessingParameterBoolean("MOVED", tr("Also turned, mirrored and moved to UTM"), True)
        self.add(moved, tr("Shows that the levels do not depend on where a scene lies."))
        self.add_sink("OUTPUT", tr("Deviations"), Geometry.NONE, tr("A row for each case, edition and placement."))
        html = tr("HTML files (*.html)")
        record = QgsProcessingParameterFileDestination("OUTPUT_HTML", tr("Test record"), html, optional=True)
        self.add(record, tr("The deviations with the versions of the software, to hand to an authority."))
        self.addOutput(QgsProcessingOutputNumber("FAILED", tr("Number of failed runs")))

    def calculate(self, run: Run) -> dict[str, Any]:
        placements = list(PLACEMENTS) if run.flag("MOVED") else ["published"]
        jobs, feedback, comparisons = list(product(Edition, placements, load_cases())), run.progress(0, 98), []
        for number, (edition, placement, case) in enumerate(jobs):
            feedback.report(number / len(jobs))
            levels = _levels(case.parameters(edition, PLACEMENTS[placement]), run)
            comparisons.append(Comparison(case.name, edition, placement, case.expected[edition], levels))
        failed = [each for each in comparisons if each.verdict != "ok"]
        for each in failed:
            run.feedback.reportError(_failure(each))
        run.feedback.pushInfo(summary(comparisons))
        run.outputs.write("OUTPUT", CONFORMANCE_FIELDS, (each.row() for each in comparisons))
        if run.outputs.wanted("OUTPUT_HTML"):
            page = to_html(conformance_document(comparisons, _software()))
            run.outputs.file("OUTPUT_HTML").write_text(page, encoding="utf-8")
        return {"FAILED": len(failed)}


def _levels(parameters: dict[str, Any], run: Run) -> list[float]:
    """The A-weighted octaves and their total. A context of its own keeps the case away from the user's project."""
    context, algorithm = QgsProcessingContext(), receiver_levels.ReceiverLevels().create()
    try:
        results, _ = algorithm.run(
            {**parameters, "OUTPUT": "memory:"}, context, QgsProcessingFeedback(False), {}, False
        )
    except QgsProcessingException as error:
        run.findings.warn(str(error))
        return [math.nan] * len(_LEVELS)
    receiver = next(context.getMapLayer(results["OUTPUT"]).getFeatures())
    levels = np.array([compat.python_value(receiver[name]) for name in _LEVELS], dtype=float)
    return list(map(float, levels + np.append(A_WEIGHTING, 0)))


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
