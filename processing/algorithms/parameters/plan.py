"""The parameters that the algorithms on contingent plans share."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from qgis.core import QgsProcessingParameterBoolean, QgsWkbTypes

from ...acoustics.common.messages import tr
from ...acoustics.contingents.checks import check_plan
from ...acoustics.contingents.legal_hints import UNRESTRICTED_BY_DAY, LegalBasis, legal_hints
from ...acoustics.contingents.model import PERIODS, XY, Plot, Sector, listed, pair, period_name
from ...acoustics.contingents.plan import Plan
from ...layers import compat
from ...layers.planning.contingent_reading import to_plot, to_sectors, to_zone_contingent
from ...layers.reading.features import all_features
from ...layers.records import Record
from ...layers.schema import Geometry
from ...layers.schemas.contingents import CONTINGENTS, PLAN_PLOTS, SECTORS, ZONES
from ..base import NoiseAlgorithm
from ..run import Run


def add_plan(algorithm: NoiseAlgorithm, *, optional: bool = False) -> None:
    algorithm.add_layer("PLOTS", PLAN_PLOTS, optional=optional)
    algorithm.add_layer("SECTORS", SECTORS, optional=True)
    algorithm.add_layer("ZONES", ZONES, optional=True, advanced=True)


def read_plan(run: Run, prefix: str = "", *, needed: Sequence[int] = PERIODS) -> Plan:
    """A finished plan, checked, from the parameters PLOTS, SECTORS and ZONES after `prefix`.

    A period that is not `needed` may be empty for all plots at once. Its contingents and additions are then NaN.
    """
    table = run.read(f"{prefix}PLOTS")
    plots = [to_plot(record) for record in table]
    periods = [period for period in PERIODS if period in needed or Plan(plots).covers(period)] or list(PERIODS)
    zones = run.read(f"{prefix}ZONES").records
    for record in (*table, *zones):
        _require_periods(record, periods)
    sectors = read_sectors(run, prefix, plots)
    unfilled = [sector.name for sector in sectors if any(math.isnan(sector.addition[period]) for period in periods)]
    if unfilled:
        text = tr("An empty add_day or add_night counts as no addition, in the sectors {sectors}.")
        run.findings.warn(text.format(sectors=listed(unfilled)))
    stipulated = np.isin(PERIODS, periods)
    sectors = [replace(s, addition=pair(np.where(stipulated, np.nan_to_num(s.addition), np.nan))) for s in sectors]
    plan = Plan(plots, sectors, [to_zone_contingent(record) for record in zones])
    run.check()
    check_plan(plan)
    for period in set(PERIODS) - set(periods):
        run.findings.warn(
            tr("The plan has no contingents for the period '{period}'.").format(period=period_name(period))
        )
    return plan


def _require_periods(record: Record, periods: Sequence[int]) -> None:
    for period, field in zip(PERIODS, CONTINGENTS):
        if period in periods and field.name not in record.filled:
            text = tr(
                "The contingent is missing. Fill in the plan's value, or 0 where it allows no noise. Roads and green "
                "space have no contingent and do not belong in the layer."
            )
            record.error(text, field.name)
        elif period not in periods and field.name in record.filled:
            record.error(tr("The plots have no contingents for this period. Fill in theirs, or empty it."), field.name)


def read_sectors(run: Run, prefix: str, plots: Sequence[Plot], reference: XY | None = None) -> list[Sector]:
    """The plan's sectors.

    From the parameter SECTORS after `prefix`: as polygons where every feature has one, else as a table.
    """
    name = f"{prefix}SECTORS"
    source = run.algorithm.parameterAsSource(run.parameters, name, run.context) if run.given(name) else None
    if source is None:
        run.read(name)  # names a layer that could not be opened
        return []
    is_drawn = QgsWkbTypes.geometryType(source.wkbType()) == compat.POLYGON_GEOMETRY and all(
        not feature.geometry().isEmpty() for feature in all_features(source)
    )
    table = run.read(name, replace(SECTORS, geometry=Geometry.POLYGON) if is_drawn else SECTORS)
    crs = source.sourceCrs()
    if not crs.isValid() and plots:
        # That of the plots, which need not be the working one.
        crs = run.algorithm.parameterAsSource(run.parameters, f"{prefix}PLOTS", run.context).sourceCrs()
    return to_sectors(table, plots, run.reader.transform_from(crs), reference)


def add_permit_rules(algorithm: NoiseAlgorithm) -> None:
    algorithm.add(
        QgsProcessingParameterBoolean("SUMMATION", tr("The plan allows summing the contingents of several plots"), True)
    )
    algorithm.add(
        QgsProcessingParameterBoolean("RELEVANCE", tr("The plan lets a level 15 dB under the limit pass"), True)
    )


def add_legal_settings(algorithm: NoiseAlgorithm, *, advanced: bool = False) -> None:
    bases = [tr("§ 1 (4) BauNVO"), tr("§ 9 (1) no. 23 a) BauGB")]
    algorithm.add_choice("LEGAL_BASIS", tr("Legal basis of the contingents"), bases, advanced=advanced)
    algorithm.add_number(
        "UNRESTRICTED",
        tr("Contingent by day that counts as unrestricted [dB]"),
        UNRESTRICTED_BY_DAY,
        0,
        120,
        tr("Only for the legal hints. No value is generally accepted."),
        advanced=True,
    )


def read_hints(run: Run, plots: Sequence[Plot]) -> list[str]:
    return legal_hints(plots, LegalBasis(run.choice("LEGAL_BASIS")), run.number("UNRESTRICTED"))


def add_usual_sink(algorithm: NoiseAlgorithm, name: str, title: str, geometry: Geometry) -> None:
    """An output that the dialog creates by default, and that a script or a model may leave out."""
    algorithm.add_sink(name, title, geometry, optional=True)
    algorithm.parameterDefinition(name).setCreateByDefault(True)
