"""The parameters of a report, read and calculated into a study."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import fields, replace

import numpy as np
from qgis.core import QgsProject

from ...acoustics.checksum import checksum, counted_attributes
from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import InputError, tr, translatable
from ...acoustics.common.resources import plugin_version
from ...acoustics.contingents.checks import check_receivers
from ...acoustics.contingents.model import Receiver
from ...acoustics.protocol.breakdown import PartialsCollector
from ...acoustics.rating.verdicts import PASSING
from ...acoustics.scene import Source
from ...acoustics.settings import GroundMethod, Settings
from ...layers.crs import crs_name
from ...layers.findings import Severity, summary
from ...layers.model.noise_model import NoiseModel
from ...layers.planning.contingent_reading import by_period, to_receiver
from ...layers.records import Record
from ...layers.results.uncertainty import uncertainty_values
from ...layers.schema import Geometry, Schema
from ...layers.schemas.contingents import RECEIVER_RESULTS
from ...layers.study.definition import load_study
from ...reports.chapters.model import Contingents, Forecast, ProjectDetails, ReportData
from ..emission.source_basis import source_basis
from ..parameters.layout import today
from ..parameters.plan import read_plan
from ..parameters.rated_levels import rated_levels
from ..run import Run
from ..study.status import Status

PLAN_RECEIVERS = Schema(
    "plan_receivers",
    translatable("Receivers of the contingent plan"),
    Geometry.POINT,
    tuple(field for field in RECEIVER_RESULTS if not field.name.startswith(("res_", "lik_", "binds"))),
    translatable("The immission contingents that “Noise contingents” wrote for these plots and sectors."),
)
_FORECAST_LAYERS = ("RECEIVERS", "POINT_SOURCES", "LINE_SOURCES", "AREA_SOURCES")
_PLAN_LAYERS = ("PLOTS", "SECTORS", "ZONES", "PLAN_RECEIVERS")
_MOST_REASONS = 10
_AGREEMENT = 0.03  # dB: the layer's rounding, and a change of CRS


def read_report_data(run: Run) -> ReportData:
    contingents = read_contingents(run) if any(map(run.given, _PLAN_LAYERS)) else None
    forecast = read_forecast(run, run.integer("MOST_DETAILED")) if any(map(run.given, _FORECAST_LAYERS)) else None
    if forecast is None and contingents is None:
        raise InputError(tr("There is nothing to report. Give sources and receivers, or the plots of a plan."))
    run.check()
    calculated = forecast and (
        *(forecast.scene, forecast.settings, forecast.variant, forecast.bases, forecast.names, forecast.points),
        forecast.assessment.facts,
        # The released checksums count the rough forecast among the rating's options too.
        {**counted_attributes(forecast.assessment.options), "rough_forecast": forecast.settings.rough},
    )
    return ReportData(
        ProjectDetails(**{field.name: run.text(field.name.upper()) for field in fields(ProjectDetails)}),
        forecast,
        contingents,
        crs_name(run.crs),
        list(_inputs(run, forecast)),
        summary(run.findings.of(Severity.WARNING)),
        plugin_version(),
        today(),
        checksum(calculated, contingents, crs_name(run.crs)),
        _other_checks(run) if forecast else (),
    )


def _other_checks(run: Run) -> list[str]:
    """What else the model's study checks, so that met limits do not read as the whole verdict."""
    project, texts = run.context.project() or QgsProject.instance(), []
    for path in run.models:
        status = Status(NoiseModel(path, project)) if load_study(path).calculations else None
        verdict = status and status.beside_the_ratings(run.text("VARIANT"))
        if verdict and verdict.key not in PASSING:
            lead = tr("The study has further checks, which do not pass: {verdict}.").format(verdict=verdict.title)
            texts += [lead, *verdict.reasons[:_MOST_REASONS]]
    return texts


def read_forecast(run: Run, most_detailed: int) -> Forecast:
    partials = PartialsCollector()
    levels = rated_levels(run, run.progress(0, 60), [partials])
    given = levels.given
    return Forecast(
        given.scene if _uses_ground(given.settings) else replace(given.scene, ground=()),
        given.settings,
        run.text("VARIANT"),
        list(map(_basis, given.source_records, given.scene.sources)),
        levels.receiver_names,
        given.points,
        levels.assessment,
        partials.result(),
        most_detailed,
        given.enclosures,
        uncertainty_values(levels.assessment, given.source_records, run.number("PROPAGATION_SIGMA")),
    )


def _basis(record: Record, source: Source) -> str:
    """How a source's power was found. The terms of a part are those of the whole."""
    whole = tr("Radiates a part of “{source}”.").format(source=source.part_of) if source.part_of else ""
    return "\n".join(filter(None, [whole, source_basis(record)]))


def _uses_ground(settings: Settings) -> bool:
    return settings.ground_method == GroundMethod.GENERAL and not settings.rough


def read_contingents(run: Run) -> Contingents:
    """The planning values are the layer's. Its contingents must be those that the plots and sectors give."""
    table, plan = run.read("PLAN_RECEIVERS"), read_plan(run, needed=())
    records, has_own_additions = table.records, not plan.sectors and not plan.zone_contingents
    receivers = [replace(to_receiver(record), planning=by_period(record, "lpl")) for record in records]
    if has_own_additions:
        receivers = [replace(each, addition=by_period(record, "add", 0.0)) for each, record in zip(receivers, records)]
        if any(record["sector"] and any(each.addition) for each, record in zip(receivers, records)):
            table.error(tr("Its additions are those of sectors. Give the sectors of the same run too."))
    if receivers:
        check_receivers(plan.plots, receivers)
        for record, totals in zip(records, plan.shares(receivers).total.T):
            if not record.filled & {"lpl_day", "lpl_night"}:
                record.error(
                    tr("It has no planning value. Use the receivers that “Noise contingents” wrote."), "lpl_day"
                )
            elif not np.allclose(by_period(record, "tot"), totals, rtol=0, atol=_AGREEMENT, equal_nan=True):
                text = tr(
                    "The plots and sectors give {day} dB by day and {night} dB at night here, so the layers are not "
                    "from one run. Run “Noise contingents” again and use all its results."
                )
                record.error(text.format(day=format_number(totals[0], 2), night=format_number(totals[1], 2)), "tot_day")
    run.check()
    return Contingents(plan, _told_apart(receivers))


def _told_apart(receivers: list[Receiver]) -> list[Receiver]:
    """The governing points of a protected area share its name, so the tables and the plan number them."""
    counts, seen = Counter(each.name for each in receivers), Counter[str]()
    named = []
    for each in receivers:
        seen[each.name] += 1
        named.append(replace(each, name=f"{each.name} ({seen[each.name]})") if counts[each.name] > 1 else each)
    return named


def _inputs(run: Run, forecast: Forecast | None) -> Iterator[tuple[str, str]]:
    """Each layer that was used, by its role and its name. Paths stay out of a report."""
    algorithm = run.algorithm
    for definition in algorithm.parameterDefinitions():
        name = definition.name()
        is_used = name in _PLAN_LAYERS or (
            forecast is not None and (name != "GROUND" or _uses_ground(forecast.settings))
        )
        if not run.given(name) or not is_used:
            continue
        if definition.type() == "source":
            source = algorithm.parameterAsSource(run.parameters, name, run.context)
            text = tr("“{layer}”, features: {count}").format(
                layer=run.layer_name(name, source), count=source.featureCount()
            )
            yield definition.description(), text
        elif definition.type() == "raster":
            yield definition.description(), algorithm.parameterAsRasterLayer(run.parameters, name, run.context).name()
