"""What lies between sources and receivers: buildings, walls, ground, attenuation areas and terrain lines."""

from __future__ import annotations

import dataclasses

from ...acoustics.bands import FREQUENCIES
from ...acoustics.common.messages import translatable
from ...acoustics.common.parsing import parse_yes_no
from ..schema import Field, Geometry, Kind, Schema
from .common import ELEVATION, HEIGHT, NAME, VARIANTS
from .imported_buildings import GROUND_Z, OPEN, RIDGE_HEIGHT, STOREYS, USE

ALPHA = Field(
    "alpha",
    translatable("Absorption"),
    help=translatable("The share of the sound that the surface does not reflect."),
    default=0.2,
    minimum=0,
    maximum=1,
)
ALPHA_OCTAVES = tuple(
    Field(
        f"alpha{band}",
        translatable("Absorption in an octave"),
        help=translatable("In the octave that the name gives in Hz. Empty: the value of alpha."),
        minimum=0,
        maximum=1,
        advanced=True,
    )
    for band in FREQUENCIES
)
ABSORPTION_FIELDS = frozenset(field.name for field in (ALPHA, *ALPHA_OCTAVES))
FACING = Field(
    "facing",
    translatable("Facing"),
    Kind.TEXT,
    translatable(
        "Gives each method's own reflection loss, unless alpha is filled. Empty: a building is a façade, and a wall "
        "reflects."
    ),
    choices={
        "facade": translatable("Façade of a house"),
        "reflecting": translatable("Reflecting"),
        "absorbing": translatable("Absorbing"),
        "highly_absorbing": translatable("Highly absorbing"),
    },
    synonyms={
        "Fassade": "facade",
        **dict.fromkeys(("reflektierend", "schallhart"), "reflecting"),
        **dict.fromkeys(("absorbierend", "reflexionsmindernd"), "absorbing"),
        **dict.fromkeys(("hochabsorbierend", "stark reflexionsmindernd"), "highly_absorbing"),
    },
)
_ONE_SIDE = translatable("Looking along the line from its start. It replaces what is given for both sides.")
SIDE_FACINGS = (
    dataclasses.replace(FACING, name="facing_l", label=translatable("Facing on the left"), help=_ONE_SIDE),
    dataclasses.replace(FACING, name="facing_r", label=translatable("Facing on the right"), help=_ONE_SIDE),
)
_SIDE_ALPHAS = (
    Field("alpha_l", translatable("Absorption on the left"), help=_ONE_SIDE, minimum=0, maximum=1, advanced=True),
    Field("alpha_r", translatable("Absorption on the right"), help=_ONE_SIDE, minimum=0, maximum=1, advanced=True),
)
_ABSORBING_BASE = Field(
    "abs_base",
    translatable("Absorbing base, for railways"),
    help=translatable("Of a hard wall within 5 m of a track: how high above the rail top it absorbs (h_abs)."),
    unit="m",
    minimum=0,
    maximum=30,
    advanced=True,
)
_SCREEN_FIELDS = (NAME, HEIGHT, ELEVATION, ALPHA, FACING, *VARIANTS, *ALPHA_OCTAVES)

PLANNED = Field(
    "planned",
    translatable("Planned"),
    Kind.INTEGER,
    translatable("1 if it is planned, 0 if it exists. Empty: it is planned if only variants have it."),
    parse=lambda text: int(parse_yes_no(text)),
    lenient=True,
)
BUILDINGS = Schema(
    "buildings",
    translatable("Buildings"),
    Geometry.POLYGON,
    (*_SCREEN_FIELDS, USE, STOREYS, RIDGE_HEIGHT, GROUND_Z, OPEN, PLANNED),
    translatable("Footprints with the height or elevation of a flat roof. They screen and reflect."),
    skip_collapsed=True,
    other_geometry=Geometry.LINE,
)
WALLS = Schema(
    "walls",
    translatable("Walls"),
    Geometry.LINE,
    (*_SCREEN_FIELDS, _ABSORBING_BASE, *SIDE_FACINGS, *_SIDE_ALPHAS, PLANNED),
    translatable("Thin screens with the height or elevation of their top. They reflect on both sides."),
    skip_collapsed=True,
)
G = Field(
    "g",
    translatable("Ground factor"),
    help=translatable("0 for hard ground such as paving and water, 1 for porous ground such as grass and fields."),
    minimum=0,
    maximum=1,
    required=True,
)
GROUND = Schema(
    "ground",
    translatable("Ground"),
    Geometry.POLYGON,
    (NAME, G, *VARIANTS),
    translatable("Areas with their own ground factor. Where they overlap, the smaller area wins."),
    skip_collapsed=True,
)
_KIND = Field(
    "kind",
    translatable("Kind"),
    Kind.TEXT,
    translatable("Which attenuation of ISO 9613-2, annex A, applies."),
    required=True,
    choices={
        "foliage": translatable("Dense foliage"),
        "industry": translatable("Industrial installations"),
        "housing": translatable("Housing"),
    },
    synonyms={
        **dict.fromkeys(("Bewuchs", "Wald", "forest"), "foliage"),
        **dict.fromkeys(("Industrie", "Industriegelände"), "industry"),
        "Bebauung": "housing",
    },
)
_DENSITY = Field(
    "density",
    translatable("Building density"),
    help=translatable("The built-over share of a housing area."),
    minimum=0,
    maximum=1,
)
ATTENUATION_AREAS = Schema(
    "attenuation_areas",
    translatable("Attenuation areas"),
    Geometry.POLYGON,
    (NAME, _KIND, HEIGHT, ELEVATION, _DENSITY, *VARIANTS),
    translatable("Woods, industrial sites and housing that damp the sound passing through them."),
    skip_collapsed=True,
)
TERRAIN_LINES = Schema(
    "terrain_lines",
    translatable("Terrain lines"),
    Geometry.LINE,
    (NAME, dataclasses.replace(ELEVATION, help=translatable("Of a contour. Empty: the Z of each vertex."))),
    translatable("Contours and break lines, or spot heights. They are triangulated, with the lines kept as edges."),
    skip_collapsed=True,
    other_geometry=Geometry.POINT,
)
