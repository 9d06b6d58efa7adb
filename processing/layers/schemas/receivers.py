"""Receivers."""

from __future__ import annotations

import dataclasses

from ...acoustics.messages import translatable
from ...acoustics.rating.area_types import area_type_choices, parse_area_type
from ..schema import Field, Geometry, Kind, Schema
from .common import ELEVATION, HEIGHT, NAME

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
_HEIGHT = dataclasses.replace(HEIGHT, help=translatable("Above the ground. With no height, elevation or Z, it is 4 m."))

RECEIVERS = Schema(
    "receivers",
    translatable("Receivers"),
    Geometry.POINT,
    (NAME, _HEIGHT, ELEVATION, AREA_TYPE, LIM_DAY, LIM_NIGHT, PRE_DAY, PRE_NIGHT),
    translatable("The points at which levels are calculated and rated."),
)
