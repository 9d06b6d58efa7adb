"""What a print map reads of its layers: their shapes, and the few fields that it shows."""

from __future__ import annotations

from dataclasses import replace

from ...acoustics.messages import translatable
from ..schema import Field, Geometry, Kind, Schema
from . import contingents, receivers, site, sources, zoning
from .common import NAME


def _drawn(schema: Schema, *fields: Field) -> Schema:
    return replace(schema, fields=(NAME, *fields), help="", skip_collapsed=True)


# The earlier layers decide the CRS, and the sectors' angles hold only in their own.
DRAWN_LAYERS = {
    "SECTORS": replace(contingents.SECTORS, geometry=Geometry.POLYGON, help=""),
    "PLOTS": _drawn(contingents.PLOTS),
    "POINT_SOURCES": _drawn(sources.POINT_SOURCES, sources.VARIANT),
    "LINE_SOURCES": _drawn(sources.LINE_SOURCES, sources.VARIANT),
    "AREA_SOURCES": _drawn(sources.AREA_SOURCES, sources.VARIANT),
    "RECEIVERS": _drawn(receivers.RECEIVERS),
    "BUILDINGS": _drawn(site.BUILDINGS),
    "WALLS": _drawn(site.WALLS),
    "ZONING": _drawn(zoning.ZONING, Field("area_type", translatable("Area type"), Kind.TEXT)),
    "GROUND": _drawn(site.GROUND, site.GROUND.field("g")),
    "ATTENUATION_AREAS": _drawn(site.ATTENUATION_AREAS),
    "ZONES": contingents.ZONES,
}
