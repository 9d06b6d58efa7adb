"""Every error and warning of a model as a layer, and what a run would use."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import QgsProcessingOutputNumber

from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import InputError, tr, translatable
from ...layers.findings import Severity, summary
from ...layers.results.model_check import EMISSION_FIELDS, FINDING_FIELDS, emission_line, emission_rows, finding_rows
from ...layers.scene.reader import SceneInput
from ...layers.schema import Geometry
from ...layers.styles.findings import style_findings
from ..base import Group, NoiseAlgorithm
from ..parameters.rating import add_rating_parameters, rating_options
from ..parameters.scene import add_receivers, add_scene_parameters, read_scene
from ..parameters.traffic import add_traffic_layers, unchecked_traffic
from ..run import Run

_LISTED_SOURCES = 200


class CheckModel(NoiseAlgorithm):
    """The algorithm “Check model”."""

    ID = "checkmodel"
    TITLE = translatable("Check model")
    GROUP = Group.CHECKS
    TAGS = translatable("validate, errors, warnings, input, defaults")
    HELP = translatable(
        "Reads the layers exactly as the level calculation and the noise map do, but calculates nothing. Every error, "
        "warning and note becomes a feature that names the layer, the feature, the field, the value and the remedy. "
        "Zoom to it from the attribute table. Findings about a whole layer have no geometry.\n\n"
        "The log lists the settings and defaults that a run would use, and each source's sound power, height and "
        "operating times. The check succeeds even if the model has errors; their number is one of its results."
    )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        add_scene_parameters(self)
        add_receivers(self, optional=True)
        add_rating_parameters(self)
        add_traffic_layers(self)
        self.add_sink("OUTPUT", tr("Findings"), Geometry.POINT)
        help = tr("A row for each source without errors, with the emission that a run would use.")
        self.add_sink("OUTPUT_EMISSION", tr("Emission"), Geometry.NONE, help, optional=True)
        self.addOutput(QgsProcessingOutputNumber("ERRORS", tr("Number of errors")))
        self.addOutput(QgsProcessingOutputNumber("WARNINGS", tr("Number of warnings")))

    def calculate(self, run: Run) -> dict[str, int]:
        self._log_settings(run)
        has_traffic = any(map(run.given, ("ROADS", "PUBLIC_CAR_PARKS", "RAILWAYS")))
        has_plant = any(map(run.given, ("POINT_SOURCES", "LINE_SOURCES", "AREA_SOURCES")))
        plant = _checked(run, _read_plant) if has_plant or not has_traffic else None
        if has_traffic:
            _checked(run, lambda run: unchecked_traffic(run, run.read("RECEIVERS")).given)
        emission = emission_rows(plant) if plant else []
        for row in emission[:_LISTED_SOURCES]:
            run.feedback.pushInfo(emission_line(row.values))
        if len(emission) > _LISTED_SOURCES:
            run.feedback.pushInfo(tr("The output “Emission” lists all {count} sources.").format(count=len(emission)))
        errors, warnings = (run.findings.of(severity) for severity in (Severity.ERROR, Severity.WARNING))
        rows = finding_rows(run.findings)
        run.findings.log(run.feedback)
        for line in summary(errors):
            run.feedback.reportError(line, False)
        run.findings.clear()  # here they are the result, not a reason to stop
        message = tr("Errors: {errors}. Warnings: {warnings}.")
        run.feedback.pushInfo(message.format(errors=len(errors), warnings=len(warnings)))
        run.outputs.write("OUTPUT", FINDING_FIELDS, rows, Geometry.POINT, style=style_findings)
        run.outputs.write("OUTPUT_EMISSION", EMISSION_FIELDS, emission)
        return {"ERRORS": len(errors), "WARNINGS": len(warnings)}

    def _log_settings(self, run: Run) -> None:
        for definition in self.parameterDefinitions():
            name, kind = definition.name(), definition.type()
            if kind == "enum":
                value = definition.options()[run.choice(name)]
            elif kind == "boolean":
                value = tr("yes") if run.flag(name) else tr("no")
            elif kind == "number" and (run.given(name) or definition.defaultValue() is not None):
                value = format_number(run.number(name), 3, trim=True)
            elif kind == "string" and run.given(name):
                value = run.text(name)
            else:
                continue
            run.feedback.pushInfo(f"{definition.description()}: {value}")


def _read_plant(run: Run) -> SceneInput:
    rating_options(run)
    return read_scene(run, run.read("RECEIVERS"), check=False)


def _checked(run: Run, read: Callable[[Run], SceneInput]) -> SceneInput | None:
    """What was read; None if a fault has ended the reading, which then joins the findings."""
    try:
        given = read(run)
    except InputError as error:
        run.findings.joined_with(error)
        return None
    for table in given.tables.values():
        table.note_unread()
    return given
