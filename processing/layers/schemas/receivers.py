"""Receivers."""

from __future__ import annotations

import dataclasses

from ...acoustics.common.messages import translatable
from ...acoustics.planning.rooms import FLANKING_LOSS
from ...acoustics.rating.area_types import area_type_choices, parse_area_type
from ..schema import Field, Geometry, Kind, Schema
from . import sources
from .common import ELEVATION, HEIGHT, NAME, in_further_periods

DEFAULT_HEIGHT = 4.0


def _level(name: str, label: str, help: str) -> Field:
    return Field(name, label, help=help, unit="dB(A)", minimum=0, maximum=120)


AREA_TYPE = Field(
    "area_type",
    translatable("Area type"),
    Kind.TEXT,
    translatable("Decides the limits. German long names and XPlanung codes are understood too."),
    choices=area_type_choices,
    parse=parse_area_type,
)
_LIMIT_HELP = translatable("Overrides the value of the area type.")
_PRIOR_HELP = translatable("The rating level from other installations.")
LIM_DAY = _level("lim_day", translatable("Limit by day"), _LIMIT_HELP)
LIM_NIGHT = _level("lim_night", translatable("Limit at night"), _LIMIT_HELP)
PRE_DAY = _level("pre_day", translatable("Prior load by day"), _PRIOR_HELP)
PRE_NIGHT = _level("pre_night", translatable("Prior load at night"), _PRIOR_HELP)
FURTHER_LIMITS = in_further_periods(
    _level("lim", translatable("Limit"), translatable("Empty: that of the area type, moved as far as lim_day moves."))
)
_OTHER_NOISE_HELP = translatable("The level that other noise exceeds 95 % of the time. It may mask the plant.")
_BACKGROUND_HELP = translatable(
    "Austria: the measured background level. It counts if it is under the area's guide value."
)
SUBSTITUTE = Field(
    "substitute",
    translatable("Substitute receiver"),
    Kind.BOOLEAN,
    translatable("Yes: it is not rated, and gets the highest level that protects the others (TA Lärm A.3.4.2)."),
    advanced=True,
)
LEFT_OUT_SUBSTITUTE = dataclasses.replace(
    SUBSTITUTE, help=translatable("Yes: it needs no protection, and is left out.")
)
_RATING_DETAILS = (
    Field(
        "mix_type",
        translatable("Adjoining area type"),
        Kind.TEXT,
        translatable("In a mixed situation (TA Lärm 6.7): the louder area towards whose limits the receiver's move."),
        choices=area_type_choices,
        parse=parse_area_type,
        advanced=True,
    ),
    Field(
        "mix_share",
        translatable("Weight of the adjoining area"),
        help=translatable("0 keeps the receiver's own limits, 0.5 is halfway. Those of mixed areas are never passed."),
        default=0.5,
        minimum=0,
        maximum=1,
        advanced=True,
    ),
    Field(
        "rest",
        translatable("Surcharge for rest periods"),
        Kind.BOOLEAN,
        translatable("Yes or no. Empty: WA, WS, WR and KUR get it (TA Lärm 6.5)."),
        advanced=True,
    ),
    dataclasses.replace(_level("bg_day", translatable("Background level by day"), _BACKGROUND_HELP), advanced=True),
    dataclasses.replace(_level("bg_night", translatable("Background level at night"), _BACKGROUND_HELP), advanced=True),
    *FURTHER_LIMITS,
    *in_further_periods(_level("pre", translatable("Prior load"), translatable("Empty: that of the day."))),
    dataclasses.replace(_level("af95_day", translatable("Other noise by day"), _OTHER_NOISE_HELP), advanced=True),
    dataclasses.replace(_level("af95_night", translatable("Other noise at night"), _OTHER_NOISE_HELP), advanced=True),
    SUBSTITUTE,
    Field(
        "spa",
        translatable("In a spa town"),
        Kind.BOOLEAN,
        translatable("Austria: categories 1 and 2 then have limits 5 dB lower at 6-8, 13-15 and 18-22 h."),
        advanced=True,
    ),
)
_HEIGHT = dataclasses.replace(HEIGHT, help=translatable("Above the ground. With no height, elevation or Z, it is 4 m."))

RECEIVERS = Schema(
    "receivers",
    translatable("Receivers"),
    Geometry.POINT,
    (NAME, _HEIGHT, ELEVATION, AREA_TYPE, LIM_DAY, LIM_NIGHT, PRE_DAY, PRE_NIGHT, *_RATING_DETAILS),
    translatable("The points at which levels are calculated and rated."),
)
_ESTIMATE = translatable("For an estimate from the level in the loud room.")
ROOMS = Schema(
    "rooms",
    translatable("Rooms in the same building"),
    Geometry.POINT,
    (
        dataclasses.replace(NAME, help=translatable("Points of one name are the sounds in one room, and add up.")),
        dataclasses.replace(AREA_TYPE, help=translatable("Decides only the surcharge for rest periods.")),
        _level("l_aeq", translatable("Level measured in the room"), translatable("The mean, with the windows shut.")),
        dataclasses.replace(
            _level(
                "l_ceq",
                translatable("C-level measured in the room"),
                translatable("For low frequencies (TA Lärm 7.3)."),
            ),
            unit="dB",
        ),
        dataclasses.replace(_level("l_loud", translatable("Level in the loud room"), _ESTIMATE), maximum=140),
        Field("r_w", translatable("Insulation of the partition"), help=_ESTIMATE, unit="dB", minimum=0, maximum=100),
        Field("partition", translatable("Area of the partition"), help=_ESTIMATE, unit="m²", minimum=0.1),
        Field("volume", translatable("Volume of the protected room"), help=_ESTIMATE, unit="m³", minimum=1),
        Field(
            "flanking",
            translatable("Loss by flanking paths"),
            help=translatable("About 3 dB in solid buildings. Enter 0 if r_w includes them."),
            unit="dB",
            default=FLANKING_LOSS,
            minimum=0,
            maximum=30,
        ),
        Field(
            "l_afmax",
            translatable("Peak level"),
            help=translatable("In the same room as l_aeq or l_loud."),
            unit="dB(A)",
            minimum=0,
            maximum=160,
        ),
        *(sources.HOURS, sources.MINUTES, sources.DAYS, sources.KT, sources.KI),
        *(dataclasses.replace(each, advanced=True) for each in (LIM_DAY, LIM_NIGHT, PRE_DAY, PRE_NIGHT)),
        RECEIVERS.field("rest"),
    ),
    translatable("Other people's rooms that a plant reaches within the building, with what is heard there."),
)
FACADE_FIELDS = (
    Field("building", translatable("Building"), Kind.TEXT),
    Field("storey", translatable("Storey"), Kind.INTEGER, translatable("0 is the ground floor.")),
    Field("facing", translatable("Direction"), help=translatable("Clockwise from grid north."), unit="°", decimals=0),
)
