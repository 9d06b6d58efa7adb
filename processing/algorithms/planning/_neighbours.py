"""The neighbouring plans whose contingents are a prior load in `contingents`."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import product

import numpy as np

from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import InputError, tr
from ...acoustics.contingents.checks import check_names, check_receivers, overlaps
from ...acoustics.contingents.model import PERIODS, Plot, Receiver, listed
from ...acoustics.contingents.neighbours import SAME_HOME, SAME_POINT, Neighbours, PointAddition
from ...acoustics.contingents.plan import Plan
from ...layers.planning.contingent_reading import by_period, to_point_addition, to_receiver
from ...layers.records import RecordTable
from ...layers.schemas.contingents import AFFECTED_AREAS, PLAN_PLOTS, PRIOR_RECEIVERS, PRIOR_ZONES, SECTORS
from ..base import NoiseAlgorithm
from ..parameters.plan import read_plan
from ..run import Run

_ADDITIONS = ("PRIOR_SECTORS", "PRIOR_RECEIVERS", "PRIOR_ZONES", "PRIOR_AREAS")


def add_neighbours(algorithm: NoiseAlgorithm) -> None:
    for name, schema, title in (
        ("PRIOR_PLOTS", PLAN_PLOTS, tr("Plots of neighbouring plans")),
        ("PRIOR_SECTORS", SECTORS, tr("Sectors of neighbouring plans")),
        ("PRIOR_RECEIVERS", PRIOR_RECEIVERS, ""),
        ("PRIOR_ZONES", PRIOR_ZONES, ""),
        ("PRIOR_AREAS", AFFECTED_AREAS, tr("Affected areas of neighbouring plans")),
    ):
        algorithm.add_layer(name, schema, title, optional=True, advanced=True)


def read_neighbours(run: Run, plots: Sequence[Plot], receivers: Sequence[Receiver]) -> Neighbours | None:
    """The log says which of their additions count where."""
    if not run.read("PRIOR_PLOTS").all_records:
        if any(run.read(name).all_records for name in _ADDITIONS):
            raise InputError(tr("The additions of neighbouring plans need those plans' plots. Give both."))
        return None
    # Without contingents the neighbours' load is unknown, not nil.
    protected = [period for period in PERIODS if any(not math.isnan(each.limit[period]) for each in receivers)]
    plan = read_plan(run, "PRIOR_", needed=protected)
    neighbours = Neighbours(plan, _areas(run.read("PRIOR_AREAS"), plan), _points(run.read("PRIOR_RECEIVERS"), plan))
    run.check()
    check_receivers(plan.plots, receivers)
    if pairs := overlaps(product(plots, plan.plots)):
        text = tr(
            "These plots overlap those of neighbouring plans, so the ground they share counts twice: {pairs}. "
            "Cut from the neighbours' plots what this plan replaces."
        )
        run.findings.warn(text.format(pairs=listed(pairs)))
    if not (plan.sectors or plan.zone_contingents or neighbours.points):
        text = tr(
            "Only the basic contingents of the neighbouring plans count as prior load. It is too low if they have "
            "additions for sectors (annex A.2) or receivers (A.3), or contingents per affected area (A.4). Give those "
            "layers too."
        )
        run.read("PRIOR_PLOTS").warn(text)
    _report_zones(run, neighbours, receivers)
    _report_points(run, neighbours, receivers)
    return neighbours


def _areas(table: RecordTable, plan: Plan) -> list[Receiver]:
    zones = {entry.zone for entry in plan.zone_contingents}
    areas = [to_receiver(record) for record in table]
    if unknown := [area.zone for area in areas if area.zone not in zones]:
        text = tr("No contingents per affected area are given for {zones}, so the basic contingents hold there.")
        (table.warn if zones else table.error)(text.format(zones=listed(unknown)))
    return [area for area in areas if area.zone in zones]


def _points(table: RecordTable, plan: Plan) -> list[PointAddition]:
    if table.records and not table.columns.keys() & {"add_day", "add_night"}:
        table.error(tr("The fields add_day and add_night are missing. Add them and fill in the plan's additions."))
        return []
    stipulated, points = [plan.covers(period) for period in PERIODS], []
    for record in table:
        points.append(to_point_addition(record, plan.plots))
        with record.checking("plots"):
            check_names(plan.plots, points[-1].plots)
        # Either would leave the neighbours' load too low everywhere but at these points.
        if record["sector"] and not plan.sectors:
            record.error(tr("Its additions are those of sectors. Give the sectors of the same run too."), "sector")
        elif record["zone"] and not plan.zone_contingents and np.isnan(by_period(record, "add"))[stipulated].any():
            text = tr(
                "It lies in an affected area and has no addition. Give the neighbouring plan's contingents per "
                "affected area, or enter 0 in add_day and add_night if it has none."
            )
            record.error(text, "zone")
    return points


def _report_zones(run: Run, neighbours: Neighbours, receivers: Sequence[Receiver]) -> None:
    placed = [(piece.zone, piece.name) for receiver in receivers for piece in neighbours.by_zone(receiver)]
    undrawn = neighbours.undrawn_zones()
    if lost := [zone for zone in undrawn if zone not in dict(placed)]:
        raise InputError(
            tr(
                "It is unknown where these affected areas of neighbouring plans lie, so their contingents cannot be "
                "counted: {zones}. Give their outlines as 'Affected areas of neighbouring plans', enter their names "
                "in the receivers' field zone, or delete the rows of areas in which no receiver lies."
            ).format(zones=listed(lost))
        )
    for zone in dict.fromkeys(zone for zone, _ in placed if zone):
        text = tr("The neighbouring plans' contingents for the affected area {zone} count at: {receivers}.")
        run.findings.note(text.format(zone=zone, receivers=listed(name for own, name in placed if own == zone)))
    if undrawn and (outside := listed(name for zone, name in placed if not zone)):
        text = tr(
            "These receivers are taken to lie outside the neighbouring plans' affected areas ({zones}), which have no "
            "outline: {receivers}. If one lies within, enter the area's name in its field zone."
        )
        run.findings.warn(text.format(zones=listed(undrawn), receivers=outside))


def _report_points(run: Run, neighbours: Neighbours, receivers: Sequence[Receiver]) -> None:
    pairs = [(point, receiver) for receiver in receivers for point in neighbours.points_at(receiver)]
    same, near = [], []
    for point, receiver in pairs:
        distance = point.geometry.distance(receiver.geometry)
        if distance <= SAME_POINT:
            same.append(receiver.name)
        else:
            near.append(f"{receiver.name} / {point.name} ({format_number(distance)} m)")
    if same:
        text = tr("The neighbouring plans' additions per receiver count at: {receivers}.")
        run.findings.note(text.format(receivers=listed(same)))
    if near:
        text = tr(
            "These receivers take the highest addition of the neighbouring plans' receivers near them: {pairs}. "
            "Check that they stand for the same home."
        )
        run.findings.warn(text.format(pairs=listed(near)))
    counted = {point for point, _ in pairs}
    if unused := listed(p.name for p in neighbours.points if p not in counted and max(p.addition) > 0.0):
        text = tr(
            "The additions of these receivers of neighbouring plans count at none of your receivers: {names}. If one "
            "stands for a home that you protect, put a receiver on it; an addition reaches at most {distance} m."
        )
        run.findings.warn(text.format(names=unused, distance=round(SAME_HOME)))
