"""Levels from the log of a sound level meter."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import asdict
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsGeometry,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterPoint,
)

from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import InputError, tr, translatable
from ...acoustics.measurement.level_log import LevelLog, stretch_levels
from ...acoustics.measurement.stretches import clock_time, named_stretches, rows_of, spans_of
from ...exchange.meter_logs import read_meter_log
from ...layers.measurements.schemas import LOGGED_FIELDS
from ...layers.schema import Geometry
from ...layers.sinks import Row
from ...reports.level_plot import level_plot
from ..base import Group, NoiseAlgorithm
from ..parameters.layout import add_text
from ..run import Run


class MeterLog(NoiseAlgorithm):
    """The algorithm “Levels from a meter's log”."""

    ID = "meterlog"
    TITLE = translatable("Levels from a meter's log")
    GROUP = Group.CHECKS
    TAGS = translatable("measurement, sound level meter, CSV, LAeq, LAFTeq, LAF95, plot")
    HELP = translatable(
        "Reads the CSV or text log of a sound level meter, plots it, and gives LAeq, LAFTeq, LAFmax and LAF95 for "
        "the stretches that you choose.\n\n"
        "Run it once without stretches and look at the plot. Then write a line for each state of operation, such as "
        "“Fan: 10:05-10:20; 10:31-10:40”, and leave out what does not belong to the plant.\n\n"
        "Each line becomes a row for “Rating from measurements”. Add there when that state occurs during the day."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        files = "CSV, TXT, RND (*.csv *.CSV *.txt *.TXT *.rnd *.RND);;* (*.*)"
        help = tr("It needs a time of day and LAeq in each row, and LAFmax for peaks and impulses.")
        self.add(QgsProcessingParameterFile("INPUT", tr("Log of the meter"), fileFilter=files), help)
        help = tr("One line for each result, such as Fan: 10:05-10:20; 10:31-10:40. Empty: the whole log.")
        add_text(self, "STRETCHES", tr("Stretches to evaluate"), help, long=True)
        help = tr("Other noise, such as a passing car: 10:12:05-10:12:30; 10:15:00-10:15:20.")
        add_text(self, "LEAVE_OUT", tr("Stretches to leave out"), help, long=True)
        add_text(self, "NAME", tr("Name of the receiver"))
        help = tr("Without it, the result is a table without points.")
        self.add(QgsProcessingParameterPoint("LOCATION", tr("Place of the microphone"), optional=True), help)
        self.add_sink("OUTPUT", tr("Measured levels"), Geometry.ANY)
        self.add(
            QgsProcessingParameterFileDestination("OUTPUT_PLOT", tr("Plot of the log"), "PNG (*.png)", optional=True)
        )

    def calculate(self, run: Run) -> None:
        path = Path(self.parameterAsFile(run.parameters, "INPUT", run.context))
        read = read_meter_log(path, run.findings.warn, run.progress(0, 80))
        log, rows = read.levels, []
        message = tr("The log has a step of {step} s. These columns are read: {names}.")
        run.findings.note(message.format(step=format_number(log.step, 3, trim=True), names=", ".join(read.headings)))
        stretches, left_out = named_stretches(run.text("STRETCHES"), log), rows_of(run.text("LEAVE_OUT"), log)
        for name, chosen in stretches:
            if not (chosen & ~left_out).any():
                raise InputError(tr("All of the stretch “{name}” is left out. Correct one of them.").format(name=name))
            times = "; ".join("-".join(map(clock_time, span)) for span in spans_of(chosen, log))
            values = asdict(stretch_levels(log, chosen & ~left_out))
            rows.append(
                {
                    **values,
                    "name": run.text("NAME") or path.stem,
                    "state": name,
                    "measured": f"{read.date} {times}".strip(),
                }
            )
        for doubt in _doubts(log, rows[0]):
            run.findings.warn(doubt)
        point, crs = None, None
        if run.given("LOCATION"):
            crs = self.parameterAsPointCrs(run.parameters, "LOCATION", run.context)
            point = QgsGeometry.fromPointXY(self.parameterAsPoint(run.parameters, "LOCATION", run.context))
        kind = Geometry.NONE if point is None else Geometry.POINT
        run.outputs.write("OUTPUT", LOGGED_FIELDS, [Row(values, point) for values in rows], kind, crs=crs)
        if run.outputs.wanted("OUTPUT_PLOT"):
            title = " ".join(filter(None, (run.text("NAME") or path.name, read.date)))
            shown = stretches if run.text("STRETCHES") else []
            run.outputs.file("OUTPUT_PLOT").write_bytes(level_plot(log, title, shown, left_out))


def _doubts(log: LevelLog, values: dict[str, Any]) -> Iterator[str]:
    if values["l_afmax"] is None:
        yield tr("The log has no LAFmax, so l_afmax stays empty.")
    if values["l_afteq"] is None:
        yield tr("LAFTeq needs LAFmax in steps that make up 5 s, or the meter's own LAFTeq. It stays empty.")
    if log.fast is None and not log.is_fast:
        yield tr(
            "The log has no samples of LAF, so l_af95 is taken from the mean levels of its steps. That is too high "
            "for a fluctuating noise; use the meter's own LAF95 where it decides."
        )
