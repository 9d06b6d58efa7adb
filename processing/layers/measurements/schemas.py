"""The fields of measured levels, and of their rating."""

from __future__ import annotations

from dataclasses import replace

from ...acoustics.common.messages import translatable
from ...acoustics.measurement.adjustments import parse_thirds
from ..schema import Field, Geometry, Kind, Schema
from ..schemas import sources
from ..schemas.common import NAME, in_further_periods
from ..schemas.receivers import AREA_TYPE, RECEIVERS


def _level(name: str, label: str, help: str = "") -> Field:
    return Field(name, label, help=help, unit="dB(A)", minimum=0, maximum=160)


def _yes_or_no(name: str, label: str, help: str) -> Field:
    return Field(name, label, Kind.BOOLEAN, help)


def _folded(*fields: Field) -> tuple[Field, ...]:
    return tuple(replace(field, advanced=True) for field in fields)


_NAME = replace(NAME, help=translatable("Of the receiver. Rows of one name are its partial times."))
_STATE = Field("state", translatable("State of operation"), Kind.TEXT, translatable("What was running."))
_MEASURED = Field("measured", translatable("Time of the measurement"), Kind.TEXT, translatable("For the report."))
_LEVELS = (
    replace(_level("l_aeq", translatable("Mean level LAeq")), required=True),
    _level("l_afteq", translatable("Clocked maximum level LAFTeq"), translatable("Gives the surcharge for impulses.")),
    _level("l_afmax", translatable("Highest level LAFmax"), translatable("It is tested as a peak.")),
    _level("l_af95", translatable("Level exceeded 95 % of the time, LAF95"), translatable("For the report.")),
)
_C_MET = Field(
    "c_met",
    translatable("Meteorological correction"),
    help=translatable("It is subtracted from a level that was measured downwind."),
    unit="dB",
    default=0,
    minimum=0,
    maximum=5,
)
_ROLE = replace(
    sources.NOISE_KIND,
    help=translatable("The plant's noise is rated. That of other plants becomes the prior load."),
    choices={key: sources.NOISE_KINDS[key] for key in (sources.PLANT, sources.PRIOR)},
    synonyms={text: key for text, key in sources.NOISE_KIND.synonyms.items() if key in (sources.PLANT, sources.PRIOR)},
    default=sources.PLANT,
)
_BACKGROUND = _level("backgr", translatable("Background level"), translatable("With the source off; it is subtracted."))
_CONDITIONS = (
    Field("distance", translatable("Distance to the plant"), unit="m", minimum=0, maximum=100_000),
    _yes_or_no(
        "downwind", translatable("Measured downwind"), translatable("The rule from 200 m on (TA Lärm A.3.3.3).")
    ),
)
AUSTRIAN_FIELDS = (
    _yes_or_no(
        "tonal", translatable("A tone is audible"), translatable("Austria: 3 dB, or 6 dB by the third octaves.")
    ),
    Field(
        "thirds",
        translatable("Third-octave levels"),
        Kind.TEXT,
        translatable("Austria: unweighted and adjacent, such as 40; 46; 41."),
        parse=parse_thirds,
    ),
    _yes_or_no("impulsive", translatable("Impulses are audible"), translatable("Austria: 3 dB, or 5 dB by l_aimax.")),
    _level("l_aimax", translatable("Highest level LAImax"), translatable("Austria: with the time weighting I.")),
    _yes_or_no("speech", translatable("Speech or music is audible"), translatable("Austria: 5 dB.")),
)
_TIMES = (sources.HOURS, sources.MINUTES, sources.DAYS)
RECEIVER_FIELDS = tuple(field for field in RECEIVERS.fields if field.name not in ("name", "substitute"))

MEASURED_LEVELS = Schema(
    "measured_levels",
    translatable("Measured levels"),
    Geometry.POINT,
    (
        _NAME,
        AREA_TYPE,
        _STATE,
        _ROLE,
        *_TIMES,
        *_LEVELS,
        replace(sources.KT, default=None, maximum=6),
        replace(sources.KI, default=None, help=translatable("Replaces the one from the measured levels.")),
        _C_MET,
        _BACKGROUND,
        _MEASURED,
        *_folded(*_CONDITIONS, *AUSTRIAN_FIELDS, *(field for field in RECEIVER_FIELDS if field is not AREA_TYPE)),
    ),
    translatable("Levels measured at receivers: a point for each receiver and state of operation."),
)
LOGGED_FIELDS = (_NAME, _STATE, _MEASURED, Field("seconds", translatable("Time evaluated"), unit="s"), *_LEVELS)
TIME_FIELDS = (
    _NAME,
    _STATE,
    _ROLE,
    _MEASURED,
    *_TIMES,
    *_LEVELS,
    _BACKGROUND,
    _level("l_source", translatable("Level without the background")),
    _C_MET,
    sources.KT,
    sources.KI,
    *_CONDITIONS,
)

_UNREDUCED = translatable("Without the deduction for monitoring.")
MEASURED_FIELDS = (
    _level("meas_day", translatable("Measured rating level by day"), _UNREDUCED),
    _level("meas_night", translatable("Measured rating level at night"), _UNREDUCED),
    *in_further_periods(_level("meas", translatable("Measured rating level"), _UNREDUCED)),
    Field("deduction", translatable("Deduction for monitoring"), unit="dB"),
    Field("east", translatable("Easting"), unit="m"),
    Field("north", translatable("Northing"), unit="m"),
)
_DIFFERENCE = translatable("Positive where the measurement is louder.")
COMPARISON_FIELDS = (
    _level("fc_day", translatable("Forecast by day")),
    _level("fc_night", translatable("Forecast at night")),
    Field("diff_day", translatable("Measured less forecast by day"), help=_DIFFERENCE, unit="dB"),
    Field("diff_night", translatable("Measured less forecast at night"), help=_DIFFERENCE, unit="dB"),
)
FORECAST = Schema(
    "forecast",
    translatable("Forecast to compare with"),
    Geometry.POINT,
    (
        NAME,
        RECEIVERS.field("height"),
        Field("lr_day", translatable("Rating level by day"), unit="dB(A)"),
        Field("lr_night", translatable("Rating level at night"), unit="dB(A)"),
    ),
    translatable("The result of “Levels at receivers”. Its points are matched by name, or else by place."),
)
