"""The check of a project against its contingents."""

from __future__ import annotations

import math
from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputString
from shapely.ops import unary_union

from ...acoustics.common.messages import InputError, tr, translatable
from ...acoustics.common.parsing import parse_hours
from ...acoustics.contingents.allocation.summary import debatable_sectors
from ...acoustics.contingents.model import PERIODS, Receiver, listed, positions
from ...acoustics.contingents.permit import (
    IRRELEVANT,
    NO_CONTINGENT,
    RELEVANCE_MARGIN,
    Allowance,
    allowance,
    highest_passing,
    judge,
    overall,
)
from ...acoustics.contingents.plan import Plan
from ...acoustics.rating.rules.limit_tables import LimitTable
from ...acoustics.rating.verdicts import TIME_BASES
from ...layers.planning.contingent_reading import by_period, to_receiver
from ...layers.planning.contingent_rows import by_periods, partial_rows
from ...layers.records import Record, RecordTable
from ...layers.results.rating_fields import without_substitutes
from ...layers.schema import Geometry
from ...layers.schemas import contingents as schemas
from ...layers.styles.contingents import style_permit_receivers
from ..base import Group
from ..emission._base import CatalogueAlgorithm
from ..parameters.plan import add_permit_rules, add_plan, read_plan
from ..parameters.rating import read_limits
from ..run import Run


class PermitCheck(CatalogueAlgorithm):
    """The algorithm “Check a project against its contingents”."""

    ID = "permitcheck"
    TITLE = translatable("Check a project against its contingents")
    GROUP = Group.PLANNING
    TAGS = translatable("DIN 45691, permit, allowance, contingent, relevance")
    HELP = translatable(
        "Checks a project by section 5 of DIN 45691. Its outline is cut with the plots, and the contingents of the "
        "parts, with their additions, are summed to an allowance at each receiver.\n\n"
        "First calculate the project's levels at the receivers, and give that result here. A receiver passes where "
        "lr_day and lr_night are at most the allowance, or at least 15 dB under the limit. Levels are compared "
        "unrounded.\n\n"
        "Without sectors and contingents per affected area, the receivers' own add_day and add_night count. If the "
        "plan forbids summing plots, a level between the smallest part's allowance and the sum stays undecided: "
        "check each plot with its own sources then."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        add_plan(self)
        self.add_layer("PROJECT", schemas.PROJECT)
        self.add_layer("RECEIVERS", schemas.RATED_RECEIVERS)
        add_permit_rules(self)
        self.add_catalogues()
        self.add_sink("OUTPUT", tr("Permit check"), Geometry.POINT)
        self.add_sink("OUTPUT_PARTIALS", tr("Allowance per plot and receiver"), Geometry.NONE, optional=True)
        self.addOutput(QgsProcessingOutputString("VERDICT", tr("Verdict on the project")))

    def calculate(self, run: Run) -> dict[str, Any]:
        table, outlines = without_substitutes(run.read("RECEIVERS")), run.read("PROJECT")
        for record in table:
            if np.isnan(by_period(record, "lr")).all():
                record.error(tr("lr_day and lr_night are both empty. Calculate the project's levels first."))
            _refuse_other_times(record)
        plan = read_plan(run, needed=())
        if not table.records:
            raise InputError(tr("There is no receiver. Calculate the project's levels at the receivers first."))
        if not outlines.all_records:
            outlines.error(tr("It is empty. Draw the ground that the project occupies."))
        for field in sorted({"lr_day", "lr_night"} - table.columns.keys()):
            table.warn(tr("There is no field {field}, so the project counts as at rest then.").format(field=field))
        limits = read_limits(run, "ta_laerm")
        receivers = _receivers(table, plan, limits)
        run.check()
        allowed = allowance(plan, unary_union([record.geometry for record in outlines]), receivers)
        if allowed.outside >= 1.0:
            text = tr("{area} m² of the outline lie on no plot and add nothing to the allowance.")
            outlines.warn(text.format(area=round(allowed.outside)))
        own_sectors = [sector for sector in plan.sectors if any(map(sector.holds_for, allowed.parts))]
        for text in debatable_sectors(own_sectors, receivers):
            run.findings.warn(text)
        sectors = Plan(allowed.parts, own_sectors).sector_names(positions(receivers))
        values = [
            {"name": receiver.name, "sector": sector or None, **checked}
            for receiver, sector, checked in zip(receivers, sectors, _checked(run, table, receivers, allowed, limits))
        ]
        run.outputs.extend("OUTPUT", table, schemas.PERMIT_RESULTS, values, style_permit_receivers)
        partials = partial_rows(allowed.parts, receivers, allowed.shares)
        run.outputs.write("OUTPUT_PARTIALS", schemas.PARTIAL_RESULTS, partials)
        for key, title in schemas.PERMIT_VERDICTS.items():
            if names := listed(row["name"] for row in values if row["verdict"] == key):
                run.findings.note(f"{tr(title)}: {names}")
        if any(NO_CONTINGENT in (row["chk_day"], row["chk_night"]) for row in values):
            run.findings.warn(
                tr(
                    "The project runs in a period for which the plan has no contingents. Check whether the plan's "
                    "text allows that, and judge that period by TA Lärm."
                )
            )
        return {"VERDICT": overall([row["verdict"] for row in values])}


def _refuse_other_times(record: Record) -> None:
    """Refuse levels that were rated by other rules than TA Lärm.

    Section 5 takes rating levels by TA Lärm. A mean of the whole night is up to 9 dB lower.
    """
    others = ["time_basis"] if record["time_basis"] in TIME_BASES.keys() - {"ta_laerm"} else []
    for field, hours in (("day_time", 16), ("night_time", 1)):
        with suppress(InputError):  # a hand-made layer may use the field for something else
            if record[field] and not math.isclose(sum(end - start for start, end in parse_hours(record[field])), hours):
                others.append(field)
    if others:
        message = tr(
            "Its levels were not rated in the times of TA Lärm, for which contingents hold. Calculate them again "
            "by TA Lärm, and not as public traffic."
        )
        record.error(message, others[0])


def _receivers(table: RecordTable, plan: Plan, limits: LimitTable) -> list[Receiver]:
    receivers = [_with_usual_limit(record, limits) for record in table]
    zones = {entry.zone for entry in plan.zone_contingents}
    if zones:
        _check_zones(table, receivers, plan)
    if plan.sectors or zones:
        return receivers
    stipulated = [plan.covers(period) for period in PERIODS]
    for record in table:
        # Towards an affected area a plot may have less than its basic contingent, so leaving them out is not safe.
        if record["zone"] and np.isnan(by_period(record, "add"))[stipulated].any():
            text = tr(
                "It lies in an affected area, whose contingents may be lower than the basic ones. Give the plan's "
                "contingents per affected area, or enter 0 in add_day and add_night if the plan has none."
            )
            (record.error if "add_day" in table.columns else record.warn)(text, "zone")
    additions = [by_period(record, "add", 0.0) for record in table]
    if any(any(addition) and record.foreign("sector") for record, addition in zip(table, additions)):
        text = tr(
            "The receivers' add_day and add_night come from sectors that are not given. They count, but are wrong for "
            "a receiver that was moved or copied, or for another plan. Give the plan's sectors."
        )
        table.warn(text)
    elif np.any(additions):
        table.note(tr("No sectors are given, so the receivers' own add_day and add_night count (annex A.3)."))
    return [replace(receiver, addition=addition) for receiver, addition in zip(receivers, additions)]


def _check_zones(table: RecordTable, receivers: list[Receiver], plan: Plan) -> None:
    """Where an area has less than the basic contingents, a receiver that misses its area could pass wrongly."""
    zones = dict.fromkeys(entry.zone for entry in plan.zone_contingents)
    has_lower = any((plan.zone_additions(zone) < 0.0).any() for zone in zones)
    for record, receiver in zip(table, receivers):
        if receiver.zone in zones:
            continue
        if has_lower and (receiver.zone or "zone" not in table.columns):
            text = tr(
                "It names none of the plan's affected areas ({zones}), whose contingents are in part lower than the "
                "basic ones. Enter its area in this field, and leave it empty only for a receiver outside them all."
            )
            record.error(text.format(zones=listed(zones)), "zone")
        else:
            record.warn(tr("The plan has no such affected area, so its basic contingents hold here."), "zone")


def _warn_of_raised_limits(record: Record, checks: list[str], limits: LimitTable) -> None:
    """A limit handed on from a plan may be that of DIN 18005, which the 15 dB rule does not count from."""
    usual = to_receiver(replace(record, values={"area_type": record["area_type"]}), limits).limit
    for field, check, rating, own in zip(("lim_day", "lim_night"), checks, by_period(record, "lr"), usual):
        if check == IRRELEVANT and rating > own - RELEVANCE_MARGIN:
            text = tr(
                "It passes the 15 dB rule only by this limit, which is above the {usual} dB of its area type in "
                "TA Lärm. Empty the field unless the higher limit is the one that holds by TA Lärm."
            )
            record.warn(text.format(usual=round(own)), field)


def _with_usual_limit(record: Record, limits: LimitTable) -> Receiver:
    """The 15 dB rule counts from TA Lärm 6.1, even if the levels were rated by other rules or as a rare event."""
    if record["lim_basis"] in ("area_type", "rare_event"):
        record = replace(record, values={**record.values, "lim_day": None, "lim_night": None})
    return to_receiver(record, limits)


def _checked(
    run: Run, table: RecordTable, receivers: list[Receiver], allowed: Allowance, limits: LimitTable
) -> list[dict[str, Any]]:
    total = allowed.shares.total.T
    surely = total if run.flag("SUMMATION") else allowed.least_part.T
    relevance, result = run.flag("RELEVANCE"), []
    for record, receiver, own_total, own_surely in zip(table, receivers, total, surely):
        if relevance and (np.isnan(receiver.limit) & ~np.isnan(own_total)).any():
            record.warn(tr("Without a limit the 15 dB rule cannot be applied here."), "area_type")
        rating = by_period(record, "lr")
        limit = receiver.limit if relevance else (math.nan, math.nan)
        checks = list(map(judge, rating, own_total, limit, own_surely))
        _warn_of_raised_limits(record, checks, limits)
        passing = {"pass": list(map(highest_passing, own_total, limit, own_surely))}
        values = by_periods(alw=own_total, exc=rating - own_total, chk=checks, **passing)
        result.append({**values, "verdict": overall(checks)})
    return result
