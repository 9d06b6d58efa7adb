"""Car parks, routes and roads, private and public: what the emission models need to know of them."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...acoustics.common.messages import translatable
from ..schema import Field, Geometry, Kind, Schema
from .common import ELEVATION, HEIGHT, NAME, VARIANTS
from .emission import COUNTS, HOURS, PASSED_ON, catalogue_field, level
from .sources import GROUP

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

_PASS_BY = (
    level(
        "pass_lae",
        translatable("Exposure level of one pass"),
        translatable("L_AE, measured beside the route. In place of lw_1h."),
    ),
    level("pass_leq", translatable("Mean level of one pass"), translatable("With pass_s, in place of pass_lae.")),
    Field("pass_s", translatable("Duration of the measured pass"), unit="s", minimum=0.1, maximum=3600),
    Field("pass_dist", translatable("Measuring distance"), unit="m", minimum=1, maximum=200),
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
        *(replace(field, advanced=True) for field in _PASS_BY),
        *PASSED_ON,
    ),
    translatable("Where vehicles drive on a works yard. Each pass counts: there and back on one line makes two."),
)


def _traffic(name: str, label: str, help: str) -> Field:
    return Field(name, label, help=help, unit="1/h", minimum=0, maximum=20_000)


def _share(name: str, label: str, help: str) -> Field:
    return Field(name, label, help=help, unit="%", minimum=0, maximum=100)


_LKW1 = translatable("Lorries over 3.5 t without a trailer, and buses; in per cent of all vehicles.")
_LKW2 = translatable("Lorries over 3.5 t with a trailer, and articulated ones; in per cent of all vehicles.")
_MOTORCYCLES = translatable("Only where they are counted; in per cent of all vehicles.")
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
        replace(_share("pm_day", translatable("Motorcycles by day"), _MOTORCYCLES), advanced=True),
        replace(_share("pm_night", translatable("Motorcycles at night"), _MOTORCYCLES), advanced=True),
        Field(
            "dtv",
            translatable("Vehicles a day (DTV)"),
            help=translatable("In all directions of this line. With road_class, it stands in for m_day and m_night."),
            minimum=0,
            maximum=400_000,
            advanced=True,
        ),
        replace(
            catalogue_field(
                "road_class",
                "road_classes",
                translatable("Class of a public road"),
                translatable("Gives the hourly traffic from dtv, and the lorries' shares where these are empty."),
            ),
            advanced=True,
        ),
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
            help=translatable(
                "Positive where the road rises in the direction of the line. Empty: from the line's Z or the "
                "terrain. At most 12 % count."
            ),
            unit="%",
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
        Field(
            "d_refl",
            translatable("Surcharge for multiple reflections"),
            help=translatable("D_refl along the whole road. Empty: found from the buildings and walls on both sides."),
            unit="dB",
            minimum=0,
            maximum=1.6,
            advanced=True,
        ),
        HOURS,
        *PASSED_ON,
    ),
    translatable("Roads or lanes with their traffic."),
)


def _of_roads(*names: str, **changes: Any) -> list[Field]:
    return [replace(ROADS.field(name), **changes) for name in names]


_WHOLE_ROAD = translatable("L_W' of all directions together, in place of the traffic. D_K and D_refl are still added.")
PUBLIC_ROADS = Schema(
    "public_roads",
    translatable("Public roads"),
    Geometry.LINE,
    (
        NAME,
        *_of_roads("dtv", "road_class", advanced=False),
        *_of_roads("speed", required=False),
        *_of_roads("speed_lkw", "surface"),
        Field(
            "lanes",
            translatable("Lanes"),
            Kind.INTEGER,
            translatable("In all directions together. They decide where the source lines lie."),
            default=2,
            minimum=1,
            maximum=14,
        ),
        *_of_roads("oneway", "m_day"),
        *_of_roads("m_night", help=translatable("M, the mean an hour over 8 hours.")),
        *_of_roads("p1_day", "p2_day", "p1_night", "p2_night", "pm_day", "pm_night"),
        replace(level("lw_day", translatable("Power per metre by day"), _WHOLE_ROAD, "dB(A)/m"), advanced=True),
        replace(level("lw_night", translatable("Power per metre at night"), _WHOLE_ROAD, "dB(A)/m"), advanced=True),
        *_of_roads("gradient", "d_refl", advanced=True),
        Field(
            "lane_width",
            translatable("Width of a lane"),
            unit="m",
            default=3.5,
            minimum=2,
            maximum=6,
            advanced=True,
        ),
        Field(
            "median",
            translatable("Width of the central reservation"),
            help=translatable("Between the two directions of one line."),
            unit="m",
            default=0,
            minimum=0,
            maximum=50,
            advanced=True,
        ),
        Field(
            "bridge",
            translatable("Bridge"),
            Kind.BOOLEAN,
            translatable("Without an elevation or Z, it runs evenly from the ground at its start to that at its end."),
            default="no",
            advanced=True,
        ),
        replace(
            ELEVATION,
            help=translatable("Of the road's surface. Empty: the geometry's Z, or else the road lies on the terrain."),
            advanced=True,
        ),
        replace(
            HEIGHT, help=translatable("Of the sources above the ground. Empty: 0.5 m above the road."), advanced=True
        ),
        GROUP,
        *VARIANTS,
    ),
    translatable("The middle lines of public roads with their traffic, for the RLS-19."),
)
_RATE = translatable("N, per space and hour, as the mean of the period. Empty: that of the kind.")
PUBLIC_CAR_PARKS = Schema(
    "public_car_parks",
    translatable("Public car parks"),
    Geometry.POLYGON,
    (
        NAME,
        Field("spaces", translatable("Parking spaces"), minimum=1, maximum=50_000),
        catalogue_field(
            "kind", "public_car_parks", translatable("Kind of car park"), translatable("Gives the movement rates.")
        ),
        Field(
            "vehicle",
            translatable("Vehicle"),
            Kind.TEXT,
            translatable("Gives the surcharge D_P. Draw a polygon for each kind of vehicle."),
            default="car",
            choices={
                "car": translatable("Cars"),
                "motorcycle": translatable("Motorcycles"),
                "lorry": translatable("Lorries and buses"),
            },
            synonyms={"Pkw": "car", "Motorrad": "motorcycle", "Lkw": "lorry", "Bus": "lorry"},
        ),
        replace(CAR_PARKS.field("rate_day"), help=_RATE),
        replace(CAR_PARKS.field("rate_night"), help=_RATE),
        replace(ELEVATION, help=translatable("Of a parking deck. Empty: it lies on the terrain."), advanced=True),
        GROUP,
        *VARIANTS,
    ),
    translatable("Car parks that are dedicated to public traffic, for the RLS-19. Those of shops and plants are not."),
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
