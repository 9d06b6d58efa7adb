"""Noise contingents by DIN 45691."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

from qgis.core import QgsProcessingOutputBoolean, QgsProcessingOutputNumber

from ...acoustics.common.messages import InputError, tr, translatable
from ...acoustics.contingents.allocation.allocate import Additions, Allocation, allocate
from ...acoustics.contingents.allocation.summary import describe, doubts
from ...acoustics.contingents.plan import Plan
from ...acoustics.contingents.planning_values import with_planning_values
from ...acoustics.rating.area_types import Rules
from ...acoustics.rating.rules.limit_tables import load_limits
from ...acoustics.rating.rules.rule_sets import RULE_SETS
from ...layers.planning import contingent_rows as rows
from ...layers.planning.contingent_reading import check_reference, to_plot, to_protected
from ...layers.records import Record, RecordTable
from ...layers.results.rating_fields import without_substitutes
from ...layers.schema import Geometry
from ...layers.schemas import contingents as schemas
from ...layers.styles.contingents import style_contingent_receivers, style_plots
from ...layers.styles.sectors import style_sectors
from ..base import Group, NoiseAlgorithm
from ..parameters.plan import add_legal_settings, add_usual_sink, read_hints, read_sectors
from ..parameters.prior_load import add_measurements, fill_measured_prior_load
from ..parameters.traffic import add_catalogue_folder
from ..run import Run
from . import _allocation as settings
from ._neighbours import read_neighbours


class Contingents(NoiseAlgorithm):
    """The algorithm “Noise contingents”."""

    ID = "contingents"
    TITLE = translatable("Noise contingents")
    GROUP = Group.PLANNING
    TAGS = translatable("DIN 45691, LEK, emission contingent, sector, zoning plan, optimiser")
    HELP = translatable(
        "Finds the highest emission contingents by DIN 45691, in whole decibels by day and night, that keep the "
        "planning value at every receiver and everywhere in every protected area. Plots and receivers are enough.\n\n"
        "A plot's filled lek_day or lek_night is kept; the empty ones are chosen within min_day, max_day, min_night "
        "and max_night. The planning value is the limit of the area_type, or lim_day and lim_night, less the prior "
        "load from pre_day, pre_night and neighbouring plans, or less a flat margin.\n\n"
        "What is left at farther receivers becomes the additional contingents of sectors, which are proposed unless "
        "you give your own. An addition holds for its whole sector, so cover every side that has or may get homes.\n\n"
        "The log says whether the optimum is proven and which receivers limit it, and gives legal hints."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_layer("PLOTS", schemas.PLOTS)
        self.add_layer("RECEIVERS", schemas.PROTECTED_POINTS, optional=True)
        self.add_layer("PROTECTED_AREAS", schemas.PROTECTED_AREAS, optional=True)
        settings.add_goal(self)
        settings.add_planning_rules(self)
        settings.add_addition_rules(self)
        add_legal_settings(self, advanced=True)
        add_catalogue_folder(self)
        add_measurements(self)
        add_usual_sink(self, "OUTPUT_PLOTS", tr("Plots with contingents"), Geometry.POLYGON)
        add_usual_sink(self, "OUTPUT_SECTORS", tr("Sectors"), Geometry.POLYGON)
        add_usual_sink(self, "OUTPUT_RECEIVERS", tr("Immission contingents"), Geometry.POINT)
        self.add_sink("OUTPUT_PARTIALS", tr("Contingents per plot and receiver"), Geometry.NONE, optional=True)
        self.add_sink("OUTPUT_ZONES", tr("Contingents per affected area"), Geometry.NONE, optional=True)
        self.addOutput(QgsProcessingOutputBoolean("PROVEN", tr("The optimum is proven")))
        self.addOutput(QgsProcessingOutputNumber("GAP", tr("Largest possible gap to the optimum [dB]")))

    def calculate(self, run: Run) -> dict[str, Any]:
        plot_table, point_table, area_table = map(run.read, ("PLOTS", "RECEIVERS", "PROTECTED_AREAS"))
        plots = [to_plot(record) for record in plot_table]
        records, limit_rules = [*without_substitutes(point_table), *area_table], Rules(run.choice("RULES"))
        fill_measured_prior_load(run, limit_rules, point_table, area_table)
        limits = load_limits(RULE_SETS[limit_rules].limits, run.text("CATALOGUES"))
        receivers = [to_protected(record, limits) for record in records]
        for text in limits.warnings(record["area_type"] or "" for record in records):
            run.findings.warn(text)
        rules = settings.read_addition_rules(run)
        sectors = read_sectors(run, "", plots, rules.reference)
        if run.given("SECTORS") and not sectors:
            run.findings.warn(tr("The layer of your own sectors holds no usable sector."))
        run.check()
        if sectors and rules.kind != Additions.SECTORS:
            raise InputError(tr("Your own sectors need additional contingents for sectors. Change one of the two."))
        if rules.kind == Additions.ZONES and not run.outputs.wanted("OUTPUT_ZONES"):
            run.findings.warn(tr("The contingents per affected area are written only if you ask for that output."))
        if rules.reference is not None:
            check_reference(rules.reference, plots)
            if rules.kind != Additions.SECTORS or any(sector.reference != rules.reference for sector in sectors):
                run.findings.note(tr("The reference point is used only for sectors without their own ref_x and ref_y."))

        neighbours = read_neighbours(run, plots, receivers)
        receivers = with_planning_values(receivers, settings.read_planning_rules(run), neighbours, run.progress(0, 5))
        allocation = allocate(Plan(plots, sectors), receivers, settings.read_goal(run), rules, run.progress(5, 95))
        _write(run, allocation, plot_table, point_table, records)
        for text in describe(allocation):
            run.findings.note(text)
        for text in doubts(allocation):
            run.findings.warn(text)
        for text in read_hints(run, allocation.plan.plots):
            run.findings.note(tr("Legal hint: {hint}").format(hint=text))
        choices = [choice for both in allocation.choices.values() for choice in both]
        gap = max(choice.gap for choice in choices)
        return {"PROVEN": all(choice.proven for choice in choices), "GAP": gap if math.isfinite(gap) else None}


def _write(
    run: Run, allocation: Allocation, plots: RecordTable, points: RecordTable, records: Sequence[Record]
) -> None:
    plan, outputs = allocation.plan, run.outputs
    shares = plan.shares(allocation.points)
    outputs.extend("OUTPUT_PLOTS", plots, schemas.PLOT_RESULTS, map(rows.plot_values, plan.plots), style_plots)
    sectors = rows.sector_rows(plan, [record.geometry for record in records])
    outputs.write("OUTPUT_SECTORS", schemas.SECTORS.fields, sectors, Geometry.POLYGON, style=style_sectors)
    outputs.write(
        "OUTPUT_RECEIVERS",
        schemas.RECEIVER_RESULTS,
        rows.receiver_rows(allocation, shares, records),
        Geometry.POINT,
        keep=points,
        style=style_contingent_receivers,
    )
    outputs.write("OUTPUT_PARTIALS", schemas.PARTIAL_RESULTS, rows.partial_rows(plan.plots, allocation.points, shares))
    outputs.write("OUTPUT_ZONES", schemas.ZONES.fields, rows.zone_rows(plan))
