"""Point, line and area sources."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ...acoustics.bands import FREQUENCIES
from ...acoustics.common.messages import translatable
from ...acoustics.common.parsing import parse_hours
from ..schema import Field, Geometry, Kind, Schema
from .common import ELEVATION, HEIGHT, NAME, VARIANTS
from .directivity import DIRECTIVITY_FIELDS

_LOUDEST = 200  # dB


def _level(name: str, label: str, help: str, unit: str = "dB(A)", *, advanced: bool = False) -> Field:
    return Field(name, label, help=help, unit=unit, minimum=-50, maximum=_LOUDEST, advanced=advanced)


def _per_unit(label: str, unit: str) -> Field:
    return _level("lw_unit", label, translatable("A-weighted. Fill either this or the sound power."), unit)


LW = _level("lw", translatable("Sound power"), translatable("A-weighted, of the whole feature, while it runs."))
LW_PER_METRE = _per_unit(translatable("Sound power per metre"), "dB(A)/m")
LW_PER_SQUARE_METRE = _per_unit(translatable("Sound power per square metre"), "dB(A)/m²")
_OCTAVE_HELP = translatable(
    "Of the whole feature; the name gives the octave in Hz. Beside lw or lw_unit, octaves give only the shape."
)
OCTAVES = tuple(
    replace(
        _level(f"lw{band}", translatable("Octave power, unweighted"), _OCTAVE_HELP, "dB", advanced=True),
        unweighted=True,
    )
    for band in FREQUENCIES
)
A_OCTAVES = tuple(
    _level(f"lwa{band}", translatable("Octave power, A-weighted"), _OCTAVE_HELP, advanced=True) for band in FREQUENCIES
)
SPECTRUM = Field(
    "spectrum",
    translatable("Spectrum"),
    Kind.TEXT,
    translatable("A named shape, such as pink. With no octaves and no shape, the attenuation at 500 Hz applies."),
)
K0 = Field(
    "k0",
    translatable("Solid-angle term"),
    help=translatable("Beyond that of the ground: 3 on a wall, 6 in a corner of two walls."),
    unit="dB",
    default=0,
    minimum=-3,
    maximum=9,
)
HOURS = Field(
    "hours",
    translatable("Operating hours"),
    Kind.TEXT,
    translatable("When it runs, such as 07:00-17:00 or 6-7; 22-6."),
    default="0-24",
    parse=parse_hours,
)
MINUTES = Field(
    "minutes",
    translatable("Running time"),
    help=translatable("Within the operating hours, spread evenly over them. Empty: all of them."),
    unit="min",
    minimum=0,
    maximum=1440,
    decimals=4,
)
DAYS = Field(
    "days",
    translatable("Days"),
    Kind.TEXT,
    translatable("On which days it runs. Saturday is a workday."),
    default="all",
    choices={
        "all": translatable("Every day"),
        "workday": translatable("Workdays"),
        "sunday": translatable("Sundays and holidays"),
    },
    synonyms={
        **dict.fromkeys(("alle", "alle Tage", "täglich", "jeden Tag", "daily", "every day", "Mo-So"), "all"),
        **dict.fromkeys(("Werktag", "Werktage", "werktags", "workdays", "weekdays", "Mo-Fr", "Mo-Sa"), "workday"),
        **dict.fromkeys(("Sonntag", "sonntags", "Feiertag", "Sonn- und Feiertage", "sundays", "holiday"), "sunday"),
    },
)
KT = Field(
    "kt",
    translatable("Surcharge for tones"),
    help=translatable("For tonal or informative noise; usually 0, 3 or 6."),
    unit="dB",
    default=0,
    minimum=0,
    maximum=20,
)
KI = Field(
    "ki",
    translatable("Surcharge for impulses"),
    help=translatable("For impulsive noise; usually 0, 3 or 6, or a measured value."),
    unit="dB",
    default=0,
    minimum=0,
    maximum=30,
)
LW_MAX = _level(
    "lw_max",
    translatable("Peak sound power"),
    translatable("A-weighted, of a short peak. On a line or area it occurs at the point worst for each receiver."),
)
PEAK_GROUP = Field(
    "peak_group", translatable("Peak group"), Kind.TEXT, translatable("Peaks add up only within one peak group.")
)
GROUP = Field("group", translatable("Group"), Kind.TEXT, translatable("For subtotals."))
G_ASSUMED = Field(
    "g_assumed",
    translatable("Ground factor for which the power holds"),
    help=translatable("0 for car parks, routes and yards. A calculation warns if the source stands on other ground."),
    minimum=0,
    maximum=1,
    advanced=True,
)
PLANT, PRIOR, SPORT, LEISURE = "plant", "prior", "sport", "leisure"
NOISE_KINDS = {
    PLANT: translatable("The plant that is rated"),
    PRIOR: translatable("Other plants (prior load)"),
    SPORT: translatable("Sports grounds"),
    LEISURE: translatable("Leisure facilities"),
}
NOISE_KIND = Field(
    "noise_kind",
    translatable("Kind of noise"),
    Kind.TEXT,
    translatable("Other plants give the prior load. Sports and leisure are rated apart. Empty: the plant."),
    choices=NOISE_KINDS,
    synonyms={"Anlage": PLANT, "Zusatzbelastung": PLANT, "Vorbelastung": PRIOR, "sports": SPORT, "Freizeit": LEISURE},
)
REDUCTION = Field(
    "reduction",
    translatable("Reduction by a measure"),
    help=translatable("It is taken off the sound power in every octave, as by a silencer or quieter plant."),
    unit="dB",
    minimum=0,
    maximum=60,
    advanced=True,
)
PEAK_REDUCTION = replace(
    REDUCTION,
    name="red_peak",
    label=translatable("Reduction of the peaks"),
    help=translatable("Empty: the same as that of the sound power."),
)
REDUCTIONS = (REDUCTION, PEAK_REDUCTION)
SIGMA = Field(
    "sigma",
    translatable("Standard deviation of the power"),
    help=translatable("For the quality of the forecast. It does not change the levels."),
    unit="dB",
    minimum=0,
    maximum=20,
    advanced=True,
)
UPRIGHT = Field(
    "upright",
    translatable("Height of an upright surface"),
    help=translatable(
        "Makes the line the lower edge of an upright area source that rises so far. lw_unit then counts per m²."
    ),
    unit="m",
    minimum=0.1,
    maximum=200,
    advanced=True,
)
OPERATION_FIELDS = (HOURS, MINUTES, DAYS, KT, KI, LW_MAX, PEAK_GROUP, GROUP, *VARIANTS, NOISE_KIND)


def peak_reduction(values: Mapping[str, Any]) -> float:
    """Return by how many decibels a measure lowers the peaks of a source or activity with these fields."""
    return float(values.get("reduction") or 0.0 if values.get("red_peak") is None else values["red_peak"])


def _fields(*powers: Field) -> tuple[Field, ...]:
    return (
        NAME,
        HEIGHT,
        ELEVATION,
        *powers,
        SPECTRUM,
        K0,
        *OPERATION_FIELDS,
        *OCTAVES,
        *A_OCTAVES,
        *DIRECTIVITY_FIELDS,
        G_ASSUMED,
        *REDUCTIONS,
        SIGMA,
    )


POINT_SOURCES = Schema(
    "point_sources",
    translatable("Point sources"),
    Geometry.POINT,
    _fields(LW),
    translatable("Sources that are small for their distance, such as fans and chimneys."),
)
LINE_SOURCES = Schema(
    "line_sources",
    translatable("Line sources"),
    Geometry.LINE,
    (*_fields(LW, LW_PER_METRE), UPRIGHT),
    translatable("Sources spread evenly along a line, such as routes and conveyors."),
)
AREA_SOURCES = Schema(
    "area_sources",
    translatable("Area sources"),
    Geometry.POLYGON,
    _fields(LW, LW_PER_SQUARE_METRE),
    translatable("Sources spread evenly over an area, such as yards and car parks."),
)
