"""Railways and trams: tracks, their trains, and the water that their sound crosses."""

from __future__ import annotations

from dataclasses import replace

from ...acoustics.common.messages import translatable
from ..schema import Field, Geometry, Kind, Schema
from .common import ELEVATION, HEIGHT, NAME, VARIANTS

_LINE = Field(
    "line",
    translatable("Railway line"),
    Kind.TEXT,
    translatable("The key that joins tracks and trains, such as the line's number."),
    required=True,
)


def _speed(label: str, help: str) -> Field:
    return Field("speed", label, help=help, unit="km/h", minimum=5, maximum=400)


def _switch(name: str, label: str, help: str) -> Field:
    return Field(name, label, Kind.BOOLEAN, help, default="no", advanced=True)


RAILWAYS = Schema(
    "railways",
    translatable("Railways"),
    Geometry.LINE,
    (
        NAME,
        _LINE,
        Field(
            "share",
            translatable("Share of the line's trains"),
            help=translatable("50 for each of two tracks, if the trains are the sum of both directions."),
            unit="%",
            default=100,
            minimum=0,
            maximum=100,
        ),
        replace(HEIGHT, help=translatable("Of the rail top above the ground; about 0.6 m on ballast, 0 in a street.")),
        replace(ELEVATION, help=translatable("Of the rail top, absolute. On a bridge, give this or the line's Z.")),
        _speed(translatable("Speed limit"), translatable("Of the line. Empty: each train runs at its own speed.")),
        Field(
            "section",
            translatable("Kind of stretch"),
            Kind.TEXT,
            translatable("In stations, trains count with at least 70 km/h. Trams count with at least 50, unless slow."),
            default="open",
            choices={
                "open": translatable("Open line"),
                "station": translatable("Station or halt"),
                "slow": translatable("Trams held to 30 km/h, without points or stops"),
            },
            synonyms={"freie Strecke": "open", "Bahnhof": "station", "Haltepunkt": "station", "Haltestelle": "station"},
        ),
        Field(
            "track",
            translatable("Kind of track"),
            Kind.TEXT,
            translatable("A level crossing is a stretch of its own, twice as long as the road is wide."),
            default="ballast",
            choices={
                "ballast": translatable("Sleepers in ballast"),
                "slab": translatable("Slab track"),
                "slab_absorber": translatable("Slab track with absorbers"),
                "level_crossing": translatable("Level crossing"),
                "street": translatable("Track in the street"),
                "grass_low": translatable("Grass track, low vegetation"),
                "grass_high": translatable("Grass track, high vegetation"),
            },
            synonyms={
                "Schotter": "ballast",
                "Schwellengleis": "ballast",
                "feste Fahrbahn": "slab",
                "Bahnübergang": "level_crossing",
                "straßenbündig": "street",
                "street_or_slab": "street",
            },
        ),
        Field(
            "bridge",
            translatable("Kind of bridge"),
            Kind.TEXT,
            translatable("Over the clear span and 2 m at each end. Its correction replaces that of the track."),
            choices={
                "steel_direct": translatable("Steel, rails fixed directly"),
                "steel_ballast": translatable("Steel, with ballast"),
                "solid_ballast": translatable("Solid deck, with ballast"),
                "slab": translatable("Bridge with slab track"),
                "grooved_rail": translatable("Grooved rails in a road bridge"),
            },
        ),
        _switch(
            "bridge_low",
            translatable("Measures on the bridge"),
            translatable("Highly elastic rail fastenings, or mats under the ballast (K_LM)."),
        ),
        Field(
            "radius",
            translatable("Radius of the curve"),
            help=translatable("It counts under 500 m, and for trams under 200 m. Empty: straight."),
            unit="m",
            minimum=10,
        ),
        _switch(
            "curve_low",
            translatable("Measures against squeal"),
            translatable("Lasting ones, such as friction modifiers."),
        ),
        _switch("monitored", translatable("Specially monitored track"), translatable("büG; not for trams.")),
        Field(
            "rail_web",
            translatable("Measure on the rail web"),
            Kind.TEXT,
            translatable("Not for trams."),
            choices={"damper": translatable("Rail web dampers"), "shield": translatable("Rail web shields")},
            synonyms={"web_damper": "damper", "web_shield": "shield"},
            advanced=True,
        ),
        _switch(
            "downhill",
            translatable("Long descent"),
            translatable("Trains on this track fall by 20 ‰ or more for 500 m or more, so cast-iron blocks brake."),
        ),
        *VARIANTS,
    ),
    translatable("The axis of each track of a railway or a tram. Split it wherever one of its fields changes."),
)


def _trains(name: str, label: str, help: str) -> Field:
    return Field(name, label, help=help, minimum=0, maximum=5000)


TRAINS = Schema(
    "trains",
    translatable("Trains"),
    Geometry.NONE,
    (
        NAME,
        _LINE,
        Field(
            "units",
            translatable("Vehicle units"),
            Kind.TEXT,
            translatable("Such as 7-Z5-A4*1; 10-Z5*30, or a standard train such as freight_electric."),
            required=True,
        ),
        _trains("n_day", translatable("Trains by day"), translatable("In all, from 6 to 22 h.")),
        _trains("n_night", translatable("Trains at night"), translatable("In all, from 22 to 6 h.")),
        _speed(translatable("Top speed"), translatable("Of the train. Empty: that of the standard train.")),
        *VARIANTS,
    ),
    translatable("A row for each kind of train on a line."),
)
WATER = Schema(
    "water",
    translatable("Water surfaces"),
    Geometry.POLYGON,
    (NAME,),
    translatable("Lakes and rivers. Railway noise that crosses them is up to 3 dB louder."),
)
