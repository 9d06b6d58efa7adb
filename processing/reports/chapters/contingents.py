"""The chapter with the tables of a contingent plan (DIN 45691)."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...acoustics.bands import to_level
from ...acoustics.common.messages import tr
from ...acoustics.contingents.model import listed, positions
from ...acoustics.contingents.plan import Plan, Shares
from ..document.model import Block, Cell, Column, Heading, Paragraph, ReportTable
from . import columns
from .model import Contingents

_LAYER_ROUNDING = 0.005  # dB: the planning values come from a layer, in hundredths


def contingent_summary(contingents: Contingents) -> Paragraph:
    receivers = contingents.receivers
    if not receivers:
        return Paragraph(tr("No receivers were given for the contingent plan, so it is listed but not checked."))
    totals = contingents.plan.shares(receivers).total.T
    planning = np.array([each.planning for each in receivers])
    over = [each.name for each, fails in zip(receivers, (totals > planning + _LAYER_ROUNDING).any(axis=1)) if fails]
    if over:
        return Paragraph(tr("The contingents exceed the planning values at: {names}.").format(names=listed(over)))
    return Paragraph(tr("The contingents, with their additions, keep the planning values at the receivers listed."))


def contingents_chapter(contingents: Contingents) -> Iterator[Block]:
    plan = contingents.plan
    yield Heading(tr("Noise contingents"))
    yield from (table for table in (_plots(plan), _sectors(plan), _zones(plan)) if table.rows)
    if contingents.receivers:
        shares = plan.shares(contingents.receivers)
        yield _planning_values(contingents)
        yield _immission(contingents, shares)
        yield _partials(contingents, shares)


def _plot() -> Column:
    return Column(tr("Plot"))


def _emission() -> list[Column]:
    return columns.by_period(tr("Emission contingent per square metre"), "L_EK", "dB", trim=True)


def _addition() -> list[Column]:
    return columns.by_period(tr("Additional contingent"), "L_EK,zus", "dB", trim=True)


def _immission_contingent() -> list[Column]:
    return columns.by_period(tr("Immission contingent without additions"), "L_IK", "dB")


def _planning_value() -> list[Column]:
    return columns.by_period(tr("Planning value"), "L_Pl", "dB", trim=True)


def _plots(plan: Plan) -> ReportTable:
    head = [
        _plot(),
        Column(tr("Area"), unit="m²", decimals=0),
        *_emission(),
        *columns.by_period(tr("Sound power level of the whole plot"), "L_W", "dB"),
    ]
    rows: list[list[Cell]] = [
        [plot.name, plot.geometry.area, *plot.contingent, *(to_level(plot.geometry.area) + plot.contingent).tolist()]
        for plot in plan.plots
    ]
    return ReportTable(tr("Emission contingents"), head, rows, tr("Emission contingents"))


def _sectors(plan: Plan) -> ReportTable:
    head = [
        Column(tr("Sector")),
        columns.level(tr("Start, clockwise from grid north"), "φ_1", "°", trim=True),
        columns.level(tr("End"), "φ_2", "°", trim=True),
        *_addition(),
        *columns.position(),
        Column(tr("Plots")),
    ]
    rows: list[list[Cell]] = [
        [each.name, each.start, each.end, *each.addition, *each.reference, ", ".join(each.plots) or tr("all")]
        for each in plan.sectors
    ]
    return ReportTable(tr("Sectors, with their reference point"), head, rows, tr("Sectors"))


def _zones(plan: Plan) -> ReportTable:
    rows: list[list[Cell]] = [[each.zone, each.plot, *each.contingent] for each in plan.zone_contingents]
    head = [Column(tr("Affected area")), _plot(), *_emission()]
    return ReportTable(tr("Emission contingents towards single areas"), head, rows, tr("Contingents by area"))


def _planning_values(contingents: Contingents) -> ReportTable:
    head = [
        columns.receiver(),
        *columns.position(),
        *columns.by_period(tr("Limit for the total load"), "L_GI", "dB", trim=True),
        *columns.by_period(tr("Prior load"), "L_vor", "dB"),
        *_planning_value(),
    ]
    rows: list[list[Cell]] = [
        [each.name, each.geometry.x, each.geometry.y, *each.limit, *each.prior, *each.planning]
        for each in contingents.receivers
    ]
    return ReportTable(tr("Planning values"), head, rows, tr("Planning values"))


def _immission(contingents: Contingents, shares: Shares) -> ReportTable:
    head = [
        columns.receiver(),
        Column(tr("Sector")),
        *_planning_value(),
        *_immission_contingent(),
        *columns.by_period(tr("Immission contingent with additions"), "L_IK,ges", "dB"),
        *columns.by_period(tr("Reserve to the planning value"), "Δ", "dB"),
    ]
    sectors = contingents.plan.sector_names(positions(contingents.receivers))
    rows: list[list[Cell]] = [
        [each.name, sector or None, *each.planning, *basic.tolist(), *total.tolist(), *(each.planning - total).tolist()]
        for each, sector, basic, total in zip(contingents.receivers, sectors, shares.basic.T, shares.total.T)
    ]
    return ReportTable(tr("Immission contingents"), head, rows, tr("Immission contingents"))


def _partials(contingents: Contingents, shares: Shares) -> ReportTable:
    head = [
        columns.receiver(),
        _plot(),
        columns.term(tr("Level difference"), "ΔL"),
        *_immission_contingent(),
        *_addition(),
    ]
    terms = np.concatenate([shares.differences[None], shares.partial, shares.additions]).T.tolist()
    rows = [
        [receiver.name, plot.name, *figures]
        for receiver, by_plot in zip(contingents.receivers, terms)
        for plot, figures in zip(contingents.plan.plots, by_plot)
    ]
    return ReportTable(tr("Immission contingents of each plot"), head, rows, tr("Contingents by plot"))
