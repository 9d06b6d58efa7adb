"""The layers of a contingent plan, and the fields that its algorithms add."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...acoustics.common.messages import translatable
from ...acoustics.rating.area_types import area_type_choices, find_area_type
from ..schema import Field, Geometry, Kind, Schema
from .common import NAME
from .receivers import AREA_TYPE, LEFT_OUT_SUBSTITUTE, LIM_DAY, LIM_NIGHT, PRE_DAY, PRE_NIGHT, RECEIVERS


def _by_period(stem: str, day: str, night: str, help: str = "", **options: Any) -> tuple[Field, Field]:
    options = {"unit": "dB", "help": help, **options}
    return Field(f"{stem}_day", day, **options), Field(f"{stem}_night", night, **options)


def _angle(name: str, label: str) -> Field:
    help = translatable("Clockwise from grid north. If both angles are empty, they are taken from the polygon.")
    return Field(name, label, help=help, unit="°", minimum=0, maximum=360, decimals=None)


def _coordinate(name: str, label: str) -> Field:
    return Field(
        name, label, help=translatable("In the layer's CRS; for a table, in that of the plots."), decimals=None
    )


CONTINGENTS = _by_period(
    "lek",
    translatable("Emission contingent by day"),
    translatable("Emission contingent at night"),
    translatable("LEK per m². A filled value is kept; an empty one is chosen."),
    minimum=0,
    maximum=120,
)
_LOWER_BOUNDS = _by_period(
    "min", translatable("Lowest contingent by day"), translatable("Lowest contingent at night"), minimum=0, maximum=120
)
_UPPER_BOUNDS = _by_period(
    "max",
    translatable("Highest contingent by day"),
    translatable("Highest contingent at night"),
    minimum=0,
    maximum=120,
)
_WEIGHT = Field(
    "weight",
    translatable("Weight"),
    help=translatable("Multiplies the plot's area in the objective; 2 makes it count double."),
    default=1,
    minimum=0.001,
    maximum=1000,
)
PLOT_TYPE = Field(
    "area_type",
    translatable("Area type"),
    Kind.TEXT,
    translatable("Only for the legal hints and for XPlanGML."),
    choices=area_type_choices,
    parse=lambda text: find_area_type(text) or "",
)
ADDITIONS = _by_period(
    "add",
    translatable("Addition by day"),
    translatable("Addition at night"),
    translatable("The additional contingent of DIN 45691, annex A."),
    minimum=-60,
    maximum=120,
)
ZONE = Field("zone", translatable("Affected area"), Kind.TEXT, translatable("Its name, for contingents by annex A.4."))
SECTOR = Field("sector", translatable("Sector"), Kind.TEXT)
PLOT = Field("plot", translatable("Plot"), Kind.TEXT)
RECEIVER = Field("receiver", translatable("Receiver"), Kind.TEXT)
AREA = Field("area_m2", translatable("Area"), unit="m²")
_HOLDERS = Field(
    "plots",
    translatable("Plots"),
    Kind.TEXT,
    translatable("The names of the plots that it holds for, separated by semicolons. Empty is all."),
)
_PROTECTION = (NAME, AREA_TYPE, LIM_DAY, LIM_NIGHT, PRE_DAY, PRE_NIGHT, ZONE)
CALCULATED_PRIOR = _by_period(
    "cpre",
    translatable("Calculated prior load by day"),
    translatable("Calculated prior load at night"),
    translatable("It counts where no prior load is typed in or measured."),
    unit="dB(A)",
    advanced=True,
)

PLOTS = Schema(
    "plots",
    translatable("Plots"),
    Geometry.POLYGON,
    (NAME, PLOT_TYPE, *CONTINGENTS, *_LOWER_BOUNDS, *_UPPER_BOUNDS, _WEIGHT),
    translatable("The parts of the plan that get a contingent, without roads and green space."),
)
_STIPULATED = tuple(
    replace(field, help=translatable("Empty only if the whole plan has no contingents for this period."))
    for field in CONTINGENTS
)
PLAN_PLOTS = Schema(
    "plan_plots",
    translatable("Plots with contingents"),
    Geometry.POLYGON,
    (NAME, PLOT_TYPE, *_STIPULATED),
    translatable("The plots of a finished plan."),
)
PROTECTED_POINTS = Schema(
    "protected_points",
    translatable("Receivers"),
    Geometry.POINT,
    (*_PROTECTION, *CALCULATED_PRIOR, RECEIVERS.field("rest"), LEFT_OUT_SUBSTITUTE),
    translatable("Points at which the planning value must be kept. Their height does not matter."),
)
PROTECTED_AREAS = Schema(
    "protected_areas",
    translatable("Protected areas"),
    Geometry.POLYGON,
    _PROTECTION,
    translatable("Areas in which the planning value must be kept at every point."),
)
AFFECTED_AREAS = Schema(
    "affected_areas",
    translatable("Affected areas"),
    Geometry.POLYGON,
    (NAME, ZONE),
    translatable("Where the contingents per affected area hold, by the field zone or else by name."),
)
SECTORS = Schema(
    "sectors",
    translatable("Sectors"),
    Geometry.NONE,
    (
        SECTOR,
        _angle("from_deg", translatable("Start angle")),
        _angle("to_deg", translatable("End angle")),
        *ADDITIONS,
        _coordinate("ref_x", translatable("Easting of the reference point")),
        _coordinate("ref_y", translatable("Northing of the reference point")),
        _HOLDERS,
    ),
    translatable("Directions with additional contingents (annex A.2), as polygons or as a table."),
)
ZONES = Schema(
    "zone_contingents",
    translatable("Contingents per affected area"),
    Geometry.NONE,
    (*(replace(field, required=True, help="") for field in (PLOT, ZONE)), *_STIPULATED),
    translatable("A row for each plot and affected area (annex A.4)."),
)
# Under a key of its own, so that a dialog never takes this plan's last result for a neighbour's.
PRIOR_ZONES = replace(ZONES, key="prior_zones", title=translatable("Neighbouring plans' contingents per affected area"))
PRIOR_RECEIVERS = Schema(
    "prior_receivers",
    translatable("Neighbouring plans' receivers with additions"),
    Geometry.POINT,
    (NAME, *ADDITIONS, _HOLDERS, SECTOR, ZONE),
    translatable("For a plan with additions per receiver (annex A.3)."),
)
PROJECT = Schema(
    "project_outline",
    translatable("Outline of the project"),
    Geometry.POLYGON,
    (NAME,),
    translatable("The ground that the project occupies. Several polygons count as one project."),
)
BOUNDARY = Schema("plan_boundary", translatable("Boundary of the plan"), Geometry.POLYGON, (NAME,))
RATED_RECEIVERS = Schema(
    "rated_receivers",
    translatable("Receivers with the project's rating levels"),
    Geometry.POINT,
    (
        NAME,
        *_by_period(
            "lr", translatable("Rating level by day"), translatable("Rating level at night"), unit="dB(A)", maximum=200
        ),
        AREA_TYPE,
        LIM_DAY,
        LIM_NIGHT,
        Field("lim_basis", translatable("Origin of the limits"), Kind.TEXT),
        Field("time_basis", translatable("Rules of the rating times"), Kind.TEXT),
        Field("day_time", translatable("Rating time by day"), Kind.TEXT),
        Field("night_time", translatable("Rating time at night"), Kind.TEXT),
        *ADDITIONS,
        ZONE,
        LEFT_OUT_SUBSTITUTE,
    ),
    translatable("The result of the levels at receivers, calculated for the project alone."),
)
ADDITION_POINTS = Schema(
    "addition_points",
    translatable("Receivers with their own additions"),
    Geometry.POINT,
    (NAME, *ADDITIONS),
    translatable("For a plan with additions per receiver (annex A.3)."),
)

PLOT_RESULTS = (
    NAME,
    *CONTINGENTS,
    AREA,
    Field("lw_tot_d", translatable("Sound power of the whole plot by day"), unit="dB(A)"),
    Field("lw_tot_n", translatable("Sound power of the whole plot at night"), unit="dB(A)"),
)
_IMMISSION = _by_period(
    "lik",
    translatable("Immission contingent by day"),
    translatable("Immission contingent at night"),
    translatable("LIK, without additions."),
)
_DIFFERENCE = Field("delta_l", translatable("Level difference"), unit="dB")
RECEIVER_RESULTS = (
    *_PROTECTION,
    *_by_period("lpl", translatable("Planning value by day"), translatable("Planning value at night")),
    *_IMMISSION,
    *ADDITIONS,
    *_by_period("tot", translatable("With additions by day"), translatable("With additions at night")),
    *_by_period(
        "res",
        translatable("Reserve by day"),
        translatable("Reserve at night"),
        translatable("The planning value less the immission contingent with additions."),
    ),
    SECTOR,
    Field(
        "binds",
        translatable("Limits the contingents"),
        Kind.TEXT,
        translatable("One more decibel on some open plot would exceed the planning value here."),
        choices={
            "day": translatable("By day"),
            "night": translatable("At night"),
            "both": translatable("Day and night"),
        },
    ),
)
PARTIAL_RESULTS = (PLOT, RECEIVER, AREA, _DIFFERENCE, *CONTINGENTS, *_IMMISSION, *ADDITIONS)

PERMIT_VERDICTS = {
    "ok": translatable("Contingent kept"),
    "irrelevant": translatable("At least 15 dB under the limit"),
    "undecided": translatable("Open: check each plot on its own"),
    "no_contingent": translatable("Open: the project runs in a period without contingents"),
    "exceeded": translatable("Contingent exceeded"),
}
PASSING_LEVELS = _by_period(
    "pass", translatable("Highest level that passes by day"), translatable("Highest level that passes at night")
)
PERMIT_RESULTS = (
    NAME,
    SECTOR,
    *_by_period("alw", translatable("Allowance by day"), translatable("Allowance at night")),
    *_by_period("exc", translatable("Over the allowance by day"), translatable("Over the allowance at night")),
    *_by_period(
        "chk",
        translatable("Check by day"),
        translatable("Check at night"),
        unit="",
        kind=Kind.TEXT,
        choices=PERMIT_VERDICTS,
    ),
    Field("verdict", translatable("Verdict"), Kind.TEXT, choices=PERMIT_VERDICTS),
    *PASSING_LEVELS,
)
