"""The parameters that the algorithms on contingent plans share."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

from qgis.core import QgsProcessingParameterBoolean, QgsWkbTypes

from ..acoustics.contingents.checks import check_plan
from ..acoustics.contingents.legal_hints import UNRESTRICTED_BY_DAY, LegalBasis, legal_hints
from ..acoustics.contingents.model import XY, Plot, Sector, listed, pair
from ..acoustics.contingents.plan import Plan
from ..acoustics.messages import tr
from ..layers import compat
from ..layers.contingent_reading import to_plot, to_sectors, to_zone_contingent
from ..layers.reading import all_features
from ..layers.schema import Geometry
from ..layers.schemas.contingents import PLAN_PLOTS, SECTORS, ZONES
from .base import NoiseAlgorithm
from .run import Run


def add_plan(algorithm: NoiseAlgorithm, *, zones: bool = True) -> None:
    algorithm.add_layer("PLOTS", PLAN_PLOTS)
    algorithm.add_layer("SECTORS", SECTORS, optional=True)
    if zones:
        algorithm.add_layer("ZONES", ZONES, optional=True, advanced=True)


def read_plan(run: Run, prefix: str = "") -> Plan:
    """A finished plan, checked, from the parameters PLOTS, SECTORS and ZONES after `prefix`."""
    plots = [to_plot(record) for record in run.read(f"{prefix}PLOTS")]
    sectors = read_sectors(run, f"{prefix}SECTORS", plots)
    unfilled = [sector.name for sector in sectors if any(map(math.isnan, sector.addition))]
    if unfilled:
        text = tr("An empty add_day or add_night counts as no addition, in the sectors {sectors}.")
        run.findings.warn(text.format(sectors=listed(unfilled)))
    sectors = [replace(s, addition=pair(0.0 if math.isnan(value) else value for value in s.addition)) for s in sectors]
    zones = run.read(f"{prefix}ZONES") if f"{prefix}ZONES" in run.algorithm.schemas else ()
    plan = Plan(plots, sectors, [to_zone_contingent(record) for record in zones])
    run.check()
    check_plan(plan)
    return plan


def read_sectors(run: Run, name: str, plots: Sequence[Plot], reference: XY | None = None) -> list[Sector]:
    """As polygons where every feature has one, else as a table."""
    source = run.algorithm.parameterAsSource(run.parameters, name, run.context) if run.given(name) else None
    if source is None:
        run.read(name)  # names a layer that could not be opened
        return []
    is_drawn = QgsWkbTypes.geometryType(source.wkbType()) == compat.POLYGON_GEOMETRY and all(
        not feature.geometry().isEmpty() for feature in all_features(source)
    )
    table = run.read(name, replace(SECTORS, geometry=Geometry.POLYGON) if is_drawn else SECTORS)
    return to_sectors(table, plots, run.intake.transform_from(source.sourceCrs()), reference)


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
