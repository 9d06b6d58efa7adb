"""Car parks, routes and roads: what the emission models need to know of them."""

from __future__ import annotations

from dataclasses import replace

from ...acoustics.common.messages import translatable
from ..schema import Field, Geometry, Kind, Schema
from .common import NAME
from .emission import COUNTS, HOURS, PASSED_ON, catalogue_field, level

_YARD_SURFACE = catalogue_field(
    "surface", "yard_surfaces", translatable("Surface"), translatable("Of the lanes."), "asphalt"
)

CAR_PARKS = Schema(
    "car_parks",
    translatable("Car parks"),
    Geometry.POLYGON,
    (
        NAME,
        catalogue_field(
            "kind",
            "car_park_kinds",
            translatable("Kind of car park"),
            translatable("Gives the surcharges K_PA and K_I, and the peak."),
            required=True,
        ),
        catalogue_field(
            "use", "car_park_uses", translatable("Unit of the size"), translatable("What size counts."), "spaces"
        ),
        Field(
            "size",
            translatable("Size"),
            help=translatable("The reference quantity B: spaces, square metres or beds."),
            minimum=1,
        ),
        Field(
            "rate_day",
            translatable("Movement rate by day"),
            help=translatable("N, per unit of the size and hour, as the mean over 16 hours. In place of n_day."),
            minimum=0,
            maximum=60,
        ),
        Field(
            "rate_night",
            translatable("Movement rate at night"),
            help=translatable("N, per unit of the size in the loudest night hour. In place of n_night."),
            minimum=0,
            maximum=60,
        ),
        HOURS,
        *COUNTS,
        _YARD_SURFACE,
        Field(
            "method",
            translatable("Method"),
            Kind.TEXT,
            translatable("With the separate method, draw the aisles as routes."),
            default="combined",
            choices={"combined": translatable("Combined, with the aisles"), "separate": translatable("Separate")},
            synonyms={"zusammengefasst": "combined", "Normalfall": "combined", "getrennt": "separate"},
        ),
        *PASSED_ON,
    ),
    translatable("Parking areas. Arriving and leaving are one movement each."),
)

ROUTES = Schema(
    "routes",
    translatable("Routes"),
    Geometry.LINE,
    (
        NAME,
        catalogue_field("vehicle", "vehicles", translatable("Vehicle"), translatable("Gives the power and the peak.")),
        HOURS,
        *COUNTS,
        Field(
            "shunting",
            translatable("Surcharge for shunting"),
            help=translatable("3 to 5 where lorries shunt, by how much they do."),
            unit="dB",
            default=0,
            minimum=0,
            maximum=5,
        ),
        _YARD_SURFACE,
        level(
            "lw_1h",
            translatable("Power of one pass an hour"),
            translatable("For a vehicle of your own; replaces the catalogue's value."),
            "dB(A)/m",
        ),
        *PASSED_ON,
    ),
    translatable("Where vehicles drive on a works yard. Each pass counts: there and back on one line makes two."),
)


def _traffic(name: str, label: str, help: str) -> Field:
    return Field(name, label, help=help, unit="1/h", minimum=0, maximum=20_000)


def _share(name: str, label: str, help: str) -> Field:
    return Field(name, label, help=help, unit="%", default=0, minimum=0, maximum=100)


_LKW1 = translatable("Lorries over 3.5 t without a trailer, and buses; in per cent of all vehicles.")
_LKW2 = translatable("Lorries over 3.5 t with a trailer, and articulated ones; in per cent of all vehicles.")
_SPEED = Field(
    "speed",
    translatable("Speed"),
    help=translatable("The speed limit; it counts as at least 30 km/h."),
    unit="km/h",
    minimum=1,
    maximum=130,
    required=True,
)
ROADS = Schema(
    "roads",
    translatable("Roads"),
    Geometry.LINE,
    (
        NAME,
        _traffic("m_day", translatable("Vehicles by day"), translatable("M, the mean an hour over 16 hours.")),
        _traffic(
            "m_night",
            translatable("Vehicles at night"),
            translatable("M, the mean an hour for a public road; the loudest hour for a road on the premises."),
        ),
        _share("p1_day", translatable("Lkw1 by day"), _LKW1),
        _share("p2_day", translatable("Lkw2 by day"), _LKW2),
        _share("p1_night", translatable("Lkw1 at night"), _LKW1),
        _share("p2_night", translatable("Lkw2 at night"), _LKW2),
        _SPEED,
        replace(
            _SPEED,
            name="speed_lkw",
            label=translatable("Speed of lorries"),
            help=translatable("Empty: that of cars."),
            required=False,
        ),
        catalogue_field(
            "surface", "road_surfaces", translatable("Surface"), translatable("The top layer."), "mastic_asphalt"
        ),
        Field(
            "gradient",
            translatable("Gradient"),
            help=translatable("Positive where the road rises in the direction of the line."),
            unit="%",
            default=0,
            minimum=-30,
            maximum=30,
        ),
        Field(
            "oneway",
            translatable("One-way"),
            Kind.BOOLEAN,
            translatable("All traffic follows the direction of the line; else half of it."),
            default="no",
        ),
        HOURS,
        *PASSED_ON,
    ),
    translatable("Roads or lanes with their traffic."),
)
JUNCTIONS = Schema(
    "junctions",
    translatable("Junctions"),
    Geometry.POINT,
    (
        NAME,
        catalogue_field(
            "junction",
            "junctions",
            translatable("Kind of junction"),
            translatable("Gives the surcharge for braking and starting."),
            required=True,
        ),
    ),
    translatable("Traffic lights and roundabouts. They raise the emission of all roads within 120 m."),
)
