"""Fields that many layers have."""

from dataclasses import replace

from ...acoustics.common.messages import translatable
from ...acoustics.rating.rules.periods import FURTHER_PERIODS, PERIOD_TITLES, field_name
from ...acoustics.rating.variants import parse_variants
from ..schema import Field, Kind

LOWEST_ELEVATION, HIGHEST_ELEVATION = -500, 9000

NAME = Field("name", translatable("Name"), Kind.TEXT, translatable("Shown in results and messages."))
VARIANT = Field(
    "variant",
    translatable("Variant"),
    Kind.TEXT,
    translatable("The alternatives that it belongs to, separated by semicolons. Empty: part of every variant."),
    parse=parse_variants,
)
NOT_IN = Field(
    "not_in",
    translatable("Not in the variants"),
    Kind.TEXT,
    translatable("The variants that it is no part of, separated by semicolons."),
    parse=parse_variants,
)
VARIANTS = (VARIANT, NOT_IN)
HEIGHT = Field(
    "height",
    translatable("Height"),
    help=translatable("Above the ground. Beside an elevation, it counts only without a terrain."),
    unit="m",
    minimum=0,
    maximum=999,
)
ELEVATION = Field(
    "elevation",
    translatable("Elevation"),
    help=translatable("Absolute. If both height and elevation are empty, the geometry's Z is the elevation."),
    unit="m",
    minimum=LOWEST_ELEVATION,
    maximum=HIGHEST_ELEVATION,
)


def in_further_periods(*stems: Field) -> tuple[Field, ...]:
    """The fields of the morning, midday and the evening, which only some rules have, from their names' stems."""
    return tuple(
        replace(stem, name=field_name(stem.name, key), qualifier=PERIOD_TITLES[key], occasional=True, advanced=True)
        for stem in stems
        for key in FURTHER_PERIODS
    )
