"""The fields that sound insulation by DIN 4109 reads and writes."""

from __future__ import annotations

from ...acoustics.common.messages import translatable
from ...acoustics.din4109.areas import BEDROOMS, DAY_ROOMS, OUTDOOR_LIVING, VENTILATION
from ..schema import Field, Geometry, Kind, Schema
from ..schemas.common import NAME
from ..schemas.receivers import AREA_TYPE


def _level(name: str, label: str, help: str = "") -> Field:
    return Field(name, label, help=help, unit="dB(A)", minimum=-200, maximum=140)


def _whole(name: str, label: str, unit: str, help: str = "") -> Field:
    return Field(name, label, Kind.INTEGER, help, unit)


PERIOD_UNKNOWN = translatable(
    "The traffic of a road was known for only one of day and night, so the insulation would be too low. Fill in the "
    "other, or 0, and calculate the levels again."
)
_COMMERCIAL = translatable("The rating level by TA Lärm. Empty: the area type's limit.")
COMMERCIAL_FIELDS = (
    _level("com_day", translatable("Commercial noise by day"), _COMMERCIAL),
    _level("com_night", translatable("Commercial noise at night"), _COMMERCIAL),
)
RATING_LEVELS = Schema(
    "rating_levels",
    translatable("Points with rating levels"),
    Geometry.POINT,
    (
        NAME,
        _level("road_day", translatable("Road traffic by day")),
        _level("road_night", translatable("Road traffic at night")),
        _level("rail_day", translatable("Rail traffic by day")),
        _level("rail_night", translatable("Rail traffic at night")),
        *COMMERCIAL_FIELDS,
        AREA_TYPE,
    ),
    translatable("Façade points with the rating levels of each kind of noise, as the traffic levels have them."),
)
PLANT_LEVELS = Schema(
    "plant_levels",
    translatable("Rating levels of plants"),
    Geometry.POINT,
    (
        NAME,
        _level("lr_day", translatable("Rating level by day")),
        _level("lr_night", translatable("Rating level at night")),
        _level("tot_day", translatable("Total load by day")),
        _level("tot_night", translatable("Total load at night")),
    ),
    translatable("Levels by TA Lärm at receivers of the same names. They stand in for empty com_day and com_night."),
)
_RANGE = Field("outer_rng", translatable("Noise level range"), Kind.TEXT, translatable("I to VII."))
_BEFORE_K_AL = translatable("R'w,ges of a dwelling, before the room's correction K_AL.")
_YES_NO = translatable("1 for yes, 0 for no.")
OUTDOOR_FIELDS = (
    _level("outer_day", translatable("Relevant outdoor level for day rooms")),
    _level("outer_bed", translatable("Relevant outdoor level for bedrooms")),
    _whole("whole_day", translatable("Relevant outdoor level for day rooms, rounded"), "dB(A)"),
    _whole("whole_bed", translatable("Relevant outdoor level for bedrooms, rounded"), "dB(A)"),
    Field("day_rng", translatable("Noise level range for day rooms"), Kind.TEXT, _RANGE.help),
    Field("outer_rng", translatable("Noise level range for bedrooms"), Kind.TEXT, _RANGE.help),
    _whole("rw_living", translatable("Required insulation of day rooms"), "dB", _BEFORE_K_AL),
    _whole("rw_bed", translatable("Required insulation of bedrooms"), "dB", _BEFORE_K_AL),
    Field("ventilate", translatable("Bedrooms need ventilation"), Kind.INTEGER, _YES_NO),
    Field("shelter", translatable("Outdoor living areas need protection"), Kind.INTEGER, _YES_NO),
)

AREA_KINDS = {
    DAY_ROOMS: translatable("Relevant outdoor level for day rooms"),
    BEDROOMS: translatable("Relevant outdoor level for bedrooms"),
    VENTILATION: translatable("Bedrooms need ventilation"),
    OUTDOOR_LIVING: translatable("Outdoor living areas need protection"),
}
INSULATION_AREAS = Schema(
    "insulation_areas",
    translatable("Areas for sound insulation"),
    Geometry.POLYGON,
    (
        Field("kind", translatable("Kind of area"), Kind.TEXT, required=True, choices=AREA_KINDS),
        Field(
            "level",
            translatable("Level"),
            help=translatable("For rooms, the outdoor level that applies; else the traffic level that is exceeded."),
            unit="dB(A)",
            minimum=0,
            maximum=140,
            required=True,
        ),
    ),
    translatable("As “Map of outdoor levels (DIN 4109)” writes them. You may straighten their outlines."),
    skip_collapsed=True,
)
AREA_FIELDS = (
    *INSULATION_AREAS.fields,
    _RANGE,
    _whole("rw", translatable("Required insulation"), "dB", _BEFORE_K_AL),
    Field("basis", translatable("Basis of the calculation"), Kind.TEXT),
    Field("area_m2", translatable("Area"), unit="m²"),
)
