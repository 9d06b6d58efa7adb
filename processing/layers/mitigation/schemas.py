"""Enclosures with their openings, berms, and the lines of vertical maps."""

from __future__ import annotations

from dataclasses import replace

from ...acoustics.common.messages import translatable
from ..schema import Field, Geometry, Schema
from ..schemas.common import ELEVATION, HEIGHT, NAME, VARIANTS
from ..schemas.halls import ELEMENTS, HALLS
from ..schemas.site import FACING, PLANNED, SIDE_FACINGS

ENCLOSURES = Schema(
    "enclosures",
    translatable("Enclosures"),
    Geometry.POLYGON,
    (
        NAME,
        replace(HEIGHT, help=translatable("Of the roof, above the ground."), minimum=0.5, maximum=50, required=True),
        replace(HALLS.field("wall"), default="sheet_metal"),
        HALLS.field("r_wall"),
        replace(
            HALLS.field("roof"),
            help=translatable("What it is made of. With an opening for a roof, the sides are only walls."),
            default="sheet_metal",
        ),
        HALLS.field("r_roof"),
        replace(
            HALLS.field("lining"),
            help=translatable("Gives the mean absorption coefficient of the floor and the closed surfaces inside."),
            default="partly_empty",
        ),
        Field(
            "alpha_in",
            translatable("Absorption inside"),
            help=translatable("The mean absorption coefficient; replaces the lining's."),
            minimum=0.01,
            maximum=1,
            advanced=True,
        ),
        replace(
            HALLS.field("field"),
            help=translatable("Gives the term C_d. Empty: −6 dB, with which the energy balance holds."),
            default=None,
        ),
        *VARIANTS,
    ),
    translatable("Rooms built over sources. What lies inside is heard only through the shell and its openings."),
)
OPENINGS = Schema(
    "enclosure_openings",
    translatable("Open sides and gates of enclosures"),
    Geometry.POINT,
    (
        NAME,
        replace(
            ELEMENTS.field("element"),
            label=translatable("Gate"),
            help=translatable("What the gate is made of. Empty, with no insulation either: the side is open."),
        ),
        replace(ELEMENTS.field("r_w"), advanced=True),
        Field("width", translatable("Width"), help=translatable("Empty: the whole side."), unit="m", minimum=0.1),
        replace(HEIGHT, help=translatable("Of its top above the ground. Empty: up to the roof."), minimum=0.3),
        replace(
            ELEMENTS.field("open_hours"),
            help=translatable("When the gate stands open. With open_min empty too, it opens only for what drives in."),
        ),
        replace(
            ELEMENTS.field("open_min"),
            help=translatable("How long the gate stands open within open_hours, or else while a source inside runs."),
        ),
        *VARIANTS,
    ),
    translatable("A point on each side of an enclosure that is open or has a gate. All other sides are closed."),
)
BERMS = Schema(
    "berms",
    translatable("Berms"),
    Geometry.LINE,
    (
        NAME,
        replace(HEIGHT, help=translatable("Of the crest, above the ground under the line."), maximum=60),
        ELEVATION,
        Field("crest", translatable("Width of the crest"), unit="m", default=1, minimum=0, maximum=100),
        Field(
            "slope",
            translatable("Slope, 1 in"),
            help=translatable("Metres across for each metre of height: 1.5 for a slope of 1:1.5."),
            default=1.5,
            minimum=0.1,
            maximum=10,
        ),
        Field(
            "wall_h",
            translatable("Wall on top"),
            help=translatable("Its height above the crest. Empty: no wall."),
            unit="m",
            minimum=0,
            maximum=30,
        ),
        replace(FACING, help=translatable("Of the wall on top. Empty: as a wall without a facing.")),
        *SIDE_FACINGS,
        *VARIANTS,
        PLANNED,
    ),
    translatable("The middle of the crest of an earth bank. Its slopes run down to the ground all round."),
    skip_collapsed=True,
)
SECTION_LINES = Schema(
    "section_lines",
    translatable("Lines for vertical maps"),
    Geometry.LINE,
    (NAME,),
    translatable("Each gives a vertical noise map, which reads from its start to its end."),
)
SECTION_FIELDS = (
    NAME,
    Field("station", translatable("Distance along the line"), unit="m"),
    replace(HEIGHT, help=""),
    replace(ELEVATION, help=""),
)
