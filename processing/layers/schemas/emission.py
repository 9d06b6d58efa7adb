"""Fields that the inputs and outputs of the emission models share."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ...acoustics.common.messages import translatable
from ...acoustics.emission.catalogue import load_catalogue
from ..schema import Field, Kind, Schema
from . import common, sources


@dataclass(frozen=True, eq=False)
class CatalogueField(Field):
    """A field whose value is an entry of a catalogue."""

    catalogue: str = ""


def catalogue_field(
    name: str, catalogue: str, label: str, help: str, default: str | None = None, *, required: bool = False
) -> CatalogueField:
    return CatalogueField(
        name,
        label,
        Kind.TEXT,
        help,
        default=default,
        required=required,
        choices=lambda: load_catalogue(catalogue).choices(),
        parse=str,  # only a run knows the user's entries
        catalogue=catalogue,
    )


def with_catalogues(schema: Schema, folder: str) -> Schema:
    """The schema for a run, whose records hold catalogue entries in place of their keys."""
    fields = [field for field in schema.fields if isinstance(field, CatalogueField)]
    return schema.with_fields(*(replace(f, parse=load_catalogue(f.catalogue, folder).entry) for f in fields))


def level(name: str, label: str, help: str = "", unit: str = "dB(A)", *, required: bool = False) -> Field:
    return Field(name, label, help=help, unit=unit, minimum=0, maximum=200, required=required)


def term(name: str, label: str) -> Field:
    return Field(name, label, unit="dB")


def length(name: str, label: str, help: str) -> Field:
    return Field(name, label, help=help, unit="m", minimum=0.01, maximum=5000)


HEIGHT = replace(common.HEIGHT, help=translatable("Above the ground. Empty: the algorithm's parameter."))
ELEVATION = replace(common.ELEVATION, help=translatable("Absolute; used with a terrain."), advanced=True)
HOURS = replace(
    sources.HOURS,
    default=None,
    help=translatable("When it happens, such as 07:00-17:00. Empty: any time of the day or night that has a number."),
)
_REPLACES = translatable("Replaces the model's value. Empty: that of the catalogue, if it has one.")
KT = replace(sources.KT, default=None, help=_REPLACES)
KI = replace(sources.KI, default=None, help=_REPLACES)
LW_MAX = replace(sources.LW_MAX, help=_REPLACES)
COUNTS = (
    Field(
        "n_day",
        translatable("Number by day"),
        help=translatable("In all, between 6 and 22 h; spread evenly over the daytime part of the hours."),
        minimum=0,
    ),
    Field(
        "n_rest",
        translatable("Of these, in rest periods"),
        help=translatable("How many of n_day fall in the rest periods of TA Lärm. Empty: their even share."),
        minimum=0,
    ),
    Field("n_night", translatable("Number at night"), help=translatable("In the loudest night hour."), minimum=0),
)
PASSED_ON = (
    HEIGHT,
    ELEVATION,
    sources.DAYS,
    KT,
    KI,
    LW_MAX,
    sources.GROUP,
    *common.VARIANTS,
    sources.NOISE_KIND,
    *sources.REDUCTIONS,
    sources.SIGMA,
)

LW_UNIT = replace(sources.LW_PER_METRE, label=translatable("Sound power per metre or square metre"), unit="dB(A)")
ORIGIN = Field("origin", translatable("Origin of the figures"), Kind.TEXT)
SHIFT_TERMS = (
    Field(
        "period",
        translatable("Period"),
        Kind.TEXT,
        choices={"day": translatable("Day"), "rest": translatable("Rest periods"), "night": translatable("Night")},
    ),
    Field("count", translatable("Number in the period, or in one night hour"), decimals=4),
    Field("per_hour", translatable("Number an hour"), decimals=4),
    term("k_n", translatable("Term for the number an hour")),
)
SOURCE_FIELDS = (
    common.NAME,
    sources.LW,
    LW_UNIT,
    # Rounded down, a roof's source would lie inside its building.
    replace(common.HEIGHT, decimals=None),
    replace(common.ELEVATION, decimals=None),
    sources.HOURS,
    sources.MINUTES,
    sources.DAYS,
    sources.KT,
    sources.KI,
    sources.LW_MAX,
    sources.GROUP,
    *common.VARIANTS,
    sources.NOISE_KIND,
    sources.SIGMA,
)
