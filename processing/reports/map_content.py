"""Which layers each kind of print map shows, in which order and style. Styles follow from the fields alone."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from enum import IntEnum
from functools import partial

from qgis.core import QgsCoordinateReferenceSystem

from ..acoustics.messages import tr, translatable
from ..layers.records import Table
from ..layers.schema import Field
from ..layers.sinks import Row
from ..layers.styles import site
from ..layers.styles.contingents import style_contingent_receivers, style_permit_receivers, style_plots
from ..layers.styles.rating import style_zoned_plots
from ..layers.styles.receivers import style_receivers
from ..layers.styles.sectors import style_sectors
from .map_layers import Style, drawn_layer
from .sheet import SheetLayer


class MapKind(IntEnum):
    SITE_PLAN = 0
    NOISE_MAP = 1
    CONTINGENT_PLAN = 2


MAP_TITLES = {
    MapKind.SITE_PLAN: translatable("Site plan"),
    MapKind.NOISE_MAP: translatable("Noise map"),
    MapKind.CONTINGENT_PLAN: translatable("Contingent plan"),
}
# In the order of drawing, from the top. The isophones lie under all but the ground.
LAYER_TITLES = {
    "RECEIVERS": translatable("Receiver"),
    "POINT_SOURCES": translatable("Point source"),
    "LINE_SOURCES": translatable("Line source"),
    "WALLS": translatable("Wall"),
    "AREA_SOURCES": translatable("Area source"),
    "SECTORS": translatable("Sector with its additional contingent, day / night"),
    "BUILDINGS": translatable("Building"),
    "PLOTS": translatable("Plot"),
    "ZONING": translatable("Zone with its area type"),
    "ATTENUATION_AREAS": translatable("Attenuating area"),
    "GROUND": translatable("Ground"),
}
SOURCES = ("POINT_SOURCES", "LINE_SOURCES", "AREA_SOURCES")
PLAIN_STYLES: dict[str, Style] = {
    "RECEIVERS": site.style_plain_receivers,
    **dict.fromkeys(SOURCES, site.style_sources),
    "WALLS": site.style_walls,
    "SECTORS": style_sectors,
    "BUILDINGS": site.style_buildings,
    "PLOTS": site.style_plot_outlines,
    "ZONING": site.style_zones,
    "ATTENUATION_AREAS": site.style_attenuation_areas,
    "GROUND": site.style_ground,
}


def table_layers(
    kind: MapKind, tables: Mapping[str, Table], crs: QgsCoordinateReferenceSystem
) -> dict[str, list[SheetLayer]]:
    layers = {}
    for role in LAYER_TITLES:
        table = tables[role]
        title, style = look(kind, role, [name.casefold() for name in table.fields.names()])
        rows = [Row(record.values, record=record) for record in table]
        fields: Sequence[Field] = table.schema.fields
        layers[role] = drawn_layer(title, style, crs, table.schema.geometry, rows, fields, table)
    return layers


def look(kind: MapKind, role: str, fields: Sequence[str] = ()) -> tuple[str, Style]:
    """The legend's title and the style. A site plan shows no results."""
    title = tr(LAYER_TITLES[role])
    known = set() if kind == MapKind.SITE_PLAN else set(fields)
    if role in SOURCES:
        return title, partial(site.style_sources, labelled=kind == MapKind.SITE_PLAN)
    if role == "PLOTS" and {"lek_day", "lek_night"} <= known and kind == MapKind.CONTINGENT_PLAN:
        return tr("Plot with its emission contingent, day / night"), style_plots
    if role == "PLOTS" and {"overall", "lw_day", "lw_night", "area_type"} <= known and kind == MapKind.CONTINGENT_PLAN:
        return title, style_zoned_plots
    if role == "RECEIVERS":
        for needed, style in (
            ({"verdict", "lr_day", "lr_night", "alw_day", "alw_night"}, style_permit_receivers),
            ({"verdict", "lr_day", "lr_night", "lim_day", "lim_night"}, style_receivers),
            ({"binds"}, style_contingent_receivers),
        ):
            if needed <= known:
                return title, style
    return title, PLAIN_STYLES[role]


def stacked(layers: Mapping[str, list[SheetLayer]], isophones: Sequence[SheetLayer] = ()) -> list[SheetLayer]:
    """The topmost first. The ground is left out under isophones, whose colours it would change."""
    roles = [role for role in LAYER_TITLES if not (isophones and role == "GROUND")]
    return [*(entry for role in roles for entry in layers.get(role, ())), *isophones]
