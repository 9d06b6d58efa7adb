"""Zones, the land on which receivers are placed, and the plots of the Austrian zoning check."""

from __future__ import annotations

from dataclasses import replace

from ...acoustics.common.messages import translatable
from ..schema import Field, Geometry, Kind, Schema
from .common import NAME
from .receivers import AREA_TYPE, LEFT_OUT_SUBSTITUTE, LIM_DAY, LIM_NIGHT, PRE_DAY, PRE_NIGHT

ZONING = Schema(
    "zoning",
    translatable("Zoning"),
    Geometry.POLYGON,
    (AREA_TYPE,),
    translatable("Areas that give new receivers their area type. Of nested areas, the smaller one wins."),
    skip_collapsed=True,
)
OWN_AREA_TYPE = replace(AREA_TYPE, help=translatable("If filled, it wins over the zoning layer."))
UNBUILT_LAND = Schema(
    "unbuilt_land",
    translatable("Unbuilt land"),
    Geometry.POLYGON,
    (NAME, OWN_AREA_TYPE),
    translatable("Land on which dwellings or other protected rooms may be built."),
)


def _emission(name: str, label: str) -> Field:
    help = translatable("Per m² of the whole plot, with adjustments. It wins over the catalogue's value.")
    return Field(name, label, help=help, unit="dB(A)/m²", minimum=0, maximum=120)


LW_DAY = _emission("lw_day", translatable("Sound power per square metre by day"))
LW_NIGHT = _emission("lw_night", translatable("Sound power per square metre at night"))
BUSINESS = Field(
    "business",
    translatable("Business type"),
    Kind.TEXT,
    translatable("A key or name from the catalogue. Mix types with their shares of the plot: hotel: 70; bakery: 30."),
)
_OPERATES = Field(
    "operates",
    translatable("Operates"),
    Kind.TEXT,
    translatable("Declares a business closed in the other period, for which it then needs no value."),
    choices={
        "both": translatable("By day and at night"),
        "day": translatable("Only by day"),
        "night": translatable("Only at night"),
    },
    synonyms={
        **dict.fromkeys(("Tag", "tags", "nur tags", "tagsüber"), "day"),
        **dict.fromkeys(("Nacht", "nachts", "nur nachts"), "night"),
        **dict.fromkeys(("beide", "Tag und Nacht", "tags und nachts"), "both"),
    },
)
ZONED_PLOTS = Schema(
    "zoned_plots",
    translatable("Plots"),
    Geometry.POLYGON,
    (NAME, AREA_TYPE, BUSINESS, LW_DAY, LW_NIGHT, _OPERATES, LIM_DAY, LIM_NIGHT),
    translatable("Business plots and their neighbours, with the categories B1 to B7 or G1 to G6."),
)
BOUNDARY_RECEIVERS = Schema(
    "boundary_receivers",
    translatable("Receivers"),
    Geometry.POINT,
    (NAME, AREA_TYPE, LIM_DAY, LIM_NIGHT, PRE_DAY, PRE_NIGHT, LEFT_OUT_SUBSTITUTE),
    translatable("Points on protected boundaries, all taken as 4 m high. Without them, they are placed for you."),
)
