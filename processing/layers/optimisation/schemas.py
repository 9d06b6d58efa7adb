"""The layers of candidate walls and of measures, and the fields of the results."""

from __future__ import annotations

from ...acoustics.common.messages import translatable
from ...acoustics.optimisation.walls.remaining import CAUSES
from ...acoustics.rating.rules.periods import PERIOD_TITLES
from ..schema import Field, Geometry, Kind, Schema
from ..schemas.common import ELEVATION, HEIGHT, NAME
from ..schemas.contingents import PASSING_LEVELS
from ..schemas.receivers import FACADE_FIELDS
from ..schemas.site import WALLS

QUIETER, FEWER_DAY, FEWER_NIGHT, NO_NIGHT, STRUCTURE = "quieter", "fewer_day", "fewer_night", "no_night", "structure"

_COST = Field("cost", translatable("Cost"), help=translatable("In any one currency."), minimum=0)
CANDIDATES = Schema(
    "wall_candidates",
    translatable("Candidate walls"),
    Geometry.LINE,
    (
        NAME,
        Field(
            "h_max",
            translatable("Greatest height"),
            help=translatable("Above the ground."),
            unit="m",
            minimum=0.1,
            maximum=30,
            required=True,
        ),
        Field(
            "cost",
            translatable("Cost per square metre"),
            help=translatable("For the plan of measures, which leaves out a wall without it."),
            minimum=0.01,
        ),
        *(field for field in WALLS.fields if field.name not in ("name", "height", "elevation")),
    ),
    translatable("Lines on which a wall could stand. They do not screen until a sized wall is built there."),
)
MEASURES = Schema(
    "measures",
    translatable("Possible measures"),
    Geometry.NONE,
    (
        NAME,
        Field(
            "measure",
            translatable("Measure"),
            Kind.TEXT,
            translatable("Of two measures of one kind for the same sources, a plan takes at most one."),
            required=True,
            choices={
                QUIETER: translatable("Quieter by so many decibels"),
                FEWER_DAY: translatable("Fewer events by day, in per cent"),
                FEWER_NIGHT: translatable("Fewer events at night, in per cent"),
                NO_NIGHT: translatable("No operation at night"),
                STRUCTURE: translatable("An enclosure or other structure, drawn as a variant"),
            },
            synonyms={"leiser": QUIETER, "enclosure": STRUCTURE, "Einhausung": STRUCTURE},
        ),
        Field(
            "target",
            translatable("Applies to"),
            Kind.TEXT,
            translatable(
                "Names of sources, activities or groups, separated by semicolons. For a structure, its variant."
            ),
            required=True,
        ),
        Field(
            "amount",
            translatable("Amount"),
            help=translatable("The decibels, or the per cent."),
            minimum=0.01,
            maximum=100,
        ),
        _COST,
        Field(
            "red_peak",
            translatable("Reduction of the peaks"),
            help=translatable("Empty: the same as that of the sound power."),
            unit="dB",
            minimum=0,
            maximum=60,
            advanced=True,
        ),
    ),
    translatable("What could be done at the sources, and what it costs. The plan of measures chooses among them."),
)
ALLOWANCES = Schema(
    "allowances",
    translatable("Result of the permit check"),
    Geometry.POINT,
    (NAME, *PASSING_LEVELS),
    translatable("With it, the plant must also keep its contingents at the receivers of the same name and place."),
)

_AREA = Field("wall_area", translatable("Wall area"), unit="m²")
_MISSING = Field("missing", translatable("Reduction still needed"), unit="dB")
PLAN = Field("plan", translatable("Plan"), Kind.INTEGER, translatable("1 is the cheapest."))
SEGMENT_FIELDS = (NAME, HEIGHT, ELEVATION, Field("length", translatable("Length"), unit="m"), _AREA)
CURVE_FIELDS = (
    _AREA,
    Field("highest", translatable("Greatest height"), unit="m"),
    _MISSING,
    Field("remaining", translatable("Receivers that fail"), Kind.INTEGER),
)
REMAINING_FIELDS = (
    NAME,
    *(field for field in FACADE_FIELDS if field.name == "storey"),
    Field("period", translatable("Period"), Kind.TEXT, choices=PERIOD_TITLES),
    Field("by_peak", translatable("The peaks decide"), Kind.INTEGER),
    _MISSING,
    Field("source", translatable("Loudest source"), Kind.TEXT),
    Field("cause", translatable("Cause"), Kind.TEXT, choices=CAUSES),
)
PLAN_FIELDS = (
    PLAN,
    Field("plan_cost", translatable("Cost of the plan")),
    Field("condition", translatable("Condition"), Kind.TEXT),
    _COST,
    NAME,
    *map(MEASURES.field, ("measure", "target", "amount", "red_peak")),
)
