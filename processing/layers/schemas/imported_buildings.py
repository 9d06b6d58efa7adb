"""Footprints that get heights, and the fields of imported buildings."""

from ...acoustics.common.messages import translatable
from ...acoustics.common.parsing import parse_yes_no
from ...exchange.buildings.storeys import HEIGHT_SOURCES, STOREY_FIELDS
from ..schema import Field, Geometry, Kind, Schema
from .common import ELEVATION, HEIGHT, NAME

USE = Field(
    "use",
    translatable("Use"),
    Kind.TEXT,
    translatable("The ALKIS code, or OpenStreetMap's building tag."),
    advanced=True,
)
HEIGHT_SOURCE = Field("h_source", translatable("Origin of the height"), Kind.TEXT, choices=HEIGHT_SOURCES)
STOREYS = Field(
    "storeys",
    translatable("Storeys"),
    help=translatable("Above the ground. They place the receivers on a façade, and do not change the height."),
    minimum=0,
    maximum=100,
    aliases=STOREY_FIELDS,
    lenient=True,
)
RIDGE_HEIGHT = Field(
    "h_ridge",
    translatable("Height of the highest point"),
    unit="m",
    minimum=0,
    maximum=999,
    advanced=True,
    lenient=True,
)
GROUND_Z = Field(
    "ground_z",
    translatable("Elevation of the ground"),
    help=translatable("As imported. It shows an edited height, and a terrain of another height datum."),
    unit="m",
    advanced=True,
    lenient=True,
)
OPEN = Field(
    "open",
    translatable("Open structure"),
    Kind.INTEGER,
    translatable(
        "1 for a canopy, carport, bridge, solar field or mast, which neither screens nor reflects; 0 for a closed "
        "building. Empty: the use decides."
    ),
    parse=lambda text: int(parse_yes_no(text)),
    advanced=True,
    lenient=True,
)
IMPORTED_FIELDS = (
    NAME,
    HEIGHT,
    ELEVATION,
    HEIGHT_SOURCE,
    RIDGE_HEIGHT,
    Field("h_eaves", translatable("Height of the lowest eaves"), unit="m"),
    GROUND_Z,
    STOREYS,
    USE,
    OPEN,
    Field("part_of", translatable("Building that it is a part of"), Kind.TEXT),
    Field("file", translatable("File"), Kind.TEXT),
)
# Read as text: one mapper's odd entry must not stop a whole town.
FOOTPRINTS = Schema(
    "footprints",
    translatable("Footprints"),
    Geometry.POLYGON,
    (
        NAME,
        Field("height", translatable("Stated height"), Kind.TEXT, unit="m"),
        Field("storeys", translatable("Storeys above ground"), Kind.TEXT),
        Field("attics", translatable("Storeys in the roof"), Kind.TEXT),
        USE,
        Field("other_tags", translatable("Further OpenStreetMap tags"), Kind.TEXT),
    ),
    translatable("Buildings from OpenStreetMap or ALKIS; the field names of both are recognised."),
    skip_collapsed=True,
    other_geometry=Geometry.LINE,
)
