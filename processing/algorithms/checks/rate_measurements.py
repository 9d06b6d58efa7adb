"""Rating levels and verdicts from levels that were measured at receivers."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from qgis.core import QgsProcessingParameterBoolean

from ...acoustics.common.messages import tr, translatable
from ...acoustics.measurement.partial_times import MONITORING_DEDUCTION, assess_measurements
from ...acoustics.rating.assessment import Assessment
from ...acoustics.rating.options import PERIODS, DayType, RatingOptions
from ...acoustics.rating.rules.periods import field_name
from ...acoustics.rating.rules.rule_sets import Procedure
from ...layers import compat
from ...layers.measurements.places import Place
from ...layers.measurements.rating import Measurements, renamed_levels
from ...layers.measurements.rows import time_values
from ...layers.measurements.schemas import (
    COMPARISON_FIELDS,
    FORECAST,
    MEASURED_FIELDS,
    MEASURED_LEVELS,
    RECEIVER_FIELDS,
    TIME_FIELDS,
)
from ...layers.records import Record
from ...layers.results.rating_fields import RATING_FIELDS, receiver_facts
from ...layers.schema import Geometry
from ...layers.schemas.common import NAME
from ...layers.schemas.sources import PLANT
from ...layers.sinks import Row
from ...layers.styles.rating import style_rated_receivers
from ..base import Group, NoiseAlgorithm
from ..parameters.rating import add_rules, add_special_times, add_verdict_parameters, rating_options, with_state
from ..run import Run
from ._measurement_report import add_report_parameters, write_report

_ACCURACY = 3.0  # dB, as ISO 9613-2 estimates it
_KEPT = tuple(field for field in RECEIVER_FIELDS if field.name.startswith(("area_type", "height", "pre_")))
_FIELDS = (NAME, *_KEPT, *RATING_FIELDS, *MEASURED_FIELDS, *COMPARISON_FIELDS)


class RateMeasurements(NoiseAlgorithm):
    """The algorithm “Rating from measurements”."""

    ID = "ratemeasurements"
    TITLE = translatable("Rating from measurements")
    GROUP = Group.CHECKS
    TAGS = translatable("measurement, monitoring, prior load, TA Lärm A.3, report")
    HELP = translatable(
        "Rates levels that were measured at receivers, by TA Lärm A.3 or another set of rules, and writes the "
        "report of the measurement.\n\n"
        "Give a point for each receiver and state of operation, with the measured levels and the hours in which "
        "that state occurs. Points of one name are one receiver. l_afteq gives the surcharge for impulses.\n\n"
        "Rows whose noise_kind is prior become the prior load, here and in “Levels at receivers”. With a forecast, "
        "each measured level is shown beside the calculated one."
    )

    def flags(self) -> Any:
        return super().flags() | compat.FLAG_NO_THREADING  # the report's site plan is a layout

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_layer("INPUT", MEASURED_LEVELS)
        self.add(
            QgsProcessingParameterBoolean("MONITORING", tr("Monitoring measurement (TA Lärm 6.9)"), False),
            tr("Takes 3 dB off the rating levels, but not off peaks or prior loads. Not for a permit."),
        )
        self.add_layer("FORECAST", FORECAST, optional=True)
        add_rules(self)
        add_verdict_parameters(self)
        add_special_times(self)
        self.add_sink("OUTPUT", tr("Rated measurements"), Geometry.POINT, tr("A point for each receiver."))
        help = tr("A row for each partial time, with its surcharges.")
        self.add_sink("OUTPUT_TIMES", tr("Partial times"), Geometry.NONE, help, optional=True)
        add_report_parameters(self)

    def calculate(self, run: Run) -> None:
        options, table = rating_options(run), run.read("INPUT", with_state(run, MEASURED_LEVELS))
        if not table.all_records:
            table.error(tr("There is no measurement. Add at least one point."))
        measured, forecast = Measurements(table, options), run.read("FORECAST")
        run.check()
        deduction, feedback = _deduction(run, options), run.progress(0, 60)
        receivers, times = [], []
        for number, place in enumerate(measured.places):
            feedback.report(number / len(measured.places))
            values = _rated(run, measured, place, options, deduction)
            if forecast.given:
                values |= _compared(place, values, forecast.records)
            receivers.append(Row(values, place.first.geometry, place.first))
            times += [time_values(row, measured.times[row], place.first.name) for row in place.rows]
        run.outputs.write(
            "OUTPUT", _FIELDS, receivers, Geometry.POINT, keep=table, style=style_rated_receivers, merged=True
        )
        run.outputs.write("OUTPUT_TIMES", TIME_FIELDS, map(Row, times))
        write_report(run, receivers, times, options)


def _deduction(run: Run, options: RatingOptions) -> float:
    if not run.flag("MONITORING"):
        return 0.0
    if options.rule_set.procedure in (Procedure.TA_LAERM, Procedure.SPORTS):
        return MONITORING_DEDUCTION
    run.findings.warn(tr("Only TA Lärm and the 18. BImSchV have a deduction for measurements. None is made."))
    return 0.0


def _rated(run: Run, measured: Measurements, place: Place, options: RatingOptions, deduction: float) -> dict[str, Any]:
    first, times = place.first, measured.of(place, PLANT)

    def assessed(options: RatingOptions, deduction: float = 0.0) -> Assessment:
        facts = measured.with_prior_load([place], first, receiver_facts(first), options)
        return assess_measurements(times, facts, options, deduction)

    rating = assessed(options, deduction)
    values = {"area_type": first["area_type"], "height": first["height"], **rating.receiver_values(0)}
    values |= {field_name("pre", key): rating.facts[0].prior_in(key) for key in rating.keys}
    values |= renamed_levels(assessed(options), "meas")
    if times:
        for warning in rating.warnings([first.name], assessed(replace(options, day_type=DayType.SUNDAY), deduction)):
            run.findings.warn(warning)
        if any(values[f"lr_{period}"] is None for period in PERIODS):
            first.note(tr("The plant has no partial time by day or none at night, and counts as silent then."))
    else:  # only a prior load was measured
        values |= {name: "not_applicable" for name in values if name.startswith("verdict")}
        values |= {name: None for name in values if name.startswith("rule")}
    return {**values, "name": first.name, "deduction": deduction, "east": first.geometry.x, "north": first.geometry.y}


def _compared(place: Place, values: dict[str, Any], forecast: Sequence[Record]) -> dict[str, Any]:
    matches = place.matches(forecast)
    if not matches:
        place.first.warn(tr("No point of the forecast has its name or lies within 2 m, so it is not compared."))
    elif len(matches) > 1:
        place.first.warn(tr("Several points of the forecast match it. It is compared with the loudest."))
    compared: dict[str, float | None] = {}
    for period in PERIODS:
        own = values[f"meas_{period}"]
        level = max((each[f"lr_{period}"] for each in matches if each[f"lr_{period}"] is not None), default=None)
        compared |= {f"fc_{period}": level, f"diff_{period}": None if own is None or level is None else own - level}
    if any((compared[f"diff_{period}"] or 0) > _ACCURACY for period in PERIODS):
        place.first.warn(tr("It is more than 3 dB louder than the forecast, which may be too low. Check its sources."))
    return compared
