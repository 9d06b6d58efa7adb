"""What a print map reads of its layers: their shapes, and the few fields that it shows."""

from __future__ import annotations

from dataclasses import replace

from ...acoustics.common.messages import translatable
from ..schema import Field, Geometry, Kind, Schema
from . import contingents, railways, receivers, site, sources, traffic, zoning
from .common import ELEVATION, HEIGHT, NAME, VARIANTS
from .imported_buildings import OPEN

_WALL_ON_TOP = Field("wall_h", translatable("Wall on top"), unit="m")


def _drawn(schema: Schema, *fields: Field) -> Schema:
    return replace(schema, fields=(NAME, *fields), help="", skip_collapsed=True)


# The earlier layers decide the CRS, and the sectors' angles hold only in their own.
DRAWN_LAYERS = {
    "SECTORS": replace(contingents.SECTORS, geometry=Geometry.POLYGON, help=""),
    "PLOTS": _drawn(contingents.PLOTS),
    "POINT_SOURCES": _drawn(sources.POINT_SOURCES, *VARIANTS),
    "LINE_SOURCES": _drawn(sources.LINE_SOURCES, *VARIANTS),
    "AREA_SOURCES": _drawn(sources.AREA_SOURCES, *VARIANTS),
    "RECEIVERS": _drawn(receivers.RECEIVERS),
    "BUILDINGS": _drawn(site.BUILDINGS, OPEN, site.PLANNED, *VARIANTS),
    "WALLS": _drawn(site.WALLS, HEIGHT, ELEVATION, *VARIANTS),
    "BERMS": Schema(
        "berms",
        translatable("Berms"),
        Geometry.LINE,
        (NAME, HEIGHT, ELEVATION, _WALL_ON_TOP, *VARIANTS),
        skip_collapsed=True,
    ),
    "ENCLOSURES": Schema("enclosures", translatable("Enclosures"), Geometry.POLYGON, (NAME, HEIGHT, *VARIANTS)),
    "ZONING": _drawn(zoning.ZONING, Field("area_type", translatable("Area type"), Kind.TEXT)),
    "GROUND": _drawn(site.GROUND, site.GROUND.field("g"), *VARIANTS),
    "ATTENUATION_AREAS": _drawn(site.ATTENUATION_AREAS, *VARIANTS),
    "ZONES": contingents.ZONES,
    "ROADS": _drawn(traffic.PUBLIC_ROADS, *VARIANTS),
    "RAILWAYS": _drawn(railways.RAILWAYS, *VARIANTS),
    "PUBLIC_CAR_PARKS": _drawn(traffic.PUBLIC_CAR_PARKS, *VARIANTS),
    "BOUNDARY": _drawn(contingents.BOUNDARY),
}
