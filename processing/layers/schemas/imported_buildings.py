"""Footprints that get heights, and the fields of imported buildings."""

from ...acoustics.common.messages import translatable
from ...exchange.buildings.storeys import HEIGHT_SOURCES
from ..schema import Field, Geometry, Kind, Schema
from .common import ELEVATION, HEIGHT, NAME

USE = Field("use", translatable("Use"), Kind.TEXT, translatable("The ALKIS code, or OpenStreetMap's building tag."))
HEIGHT_SOURCE = Field("h_source", translatable("Origin of the height"), Kind.TEXT, choices=HEIGHT_SOURCES)
OPEN = Field(
    "open",
    translatable("Open structure"),
    Kind.INTEGER,
    translatable("1 for a canopy, carport, bridge or mast, which screens far less than a closed building."),
)
IMPORTED_FIELDS = (
    NAME,
    HEIGHT,
    ELEVATION,
    HEIGHT_SOURCE,
    Field("h_ridge", translatable("Height of the highest point"), unit="m"),
    Field("h_eaves", translatable("Height of the lowest eaves"), unit="m"),
    Field("ground_z", translatable("Elevation of the ground"), unit="m"),
    Field("storeys", translatable("Storeys")),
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
        Field("location", translatable("Position to the ground"), Kind.TEXT),
        Field("other_tags", translatable("Further OpenStreetMap tags"), Kind.TEXT),
    ),
    translatable("Buildings from OpenStreetMap or ALKIS; the field names of both are recognised."),
    skip_collapsed=True,
)
