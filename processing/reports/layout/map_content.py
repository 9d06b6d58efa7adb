"""Which layers each kind of print map shows, in which order and style. Styles follow from the fields alone."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from enum import IntEnum
from functools import partial

from qgis.core import QgsCoordinateReferenceSystem, QgsVectorLayer

from ...acoustics.common.messages import tr, translatable
from ...acoustics.rating.options import PERIODS
from ...layers import compat
from ...layers.mitigation.styles import style_berm_lines, style_enclosures
from ...layers.records import Record, RecordTable
from ...layers.results.facade_markers import at_facades
from ...layers.sinks import Row
from ...layers.styles import site
from ...layers.styles.contingents import style_contingent_receivers, style_permit_receivers, style_plots
from ...layers.styles.expressions import further_lines, number_expression
from ...layers.styles.plan_symbols import number
from ...layers.styles.rating import style_zoned_plots
from ...layers.styles.receivers import style_receivers
from ...layers.styles.sectors import style_printed_sectors
from ...layers.traffic.styles import style_public_car_parks, style_public_roads
from .map_layers import Style, drawn_layer
from .obstacles import SCREENS, building_layers, screen_label, style_screens
from .sheet import Labels, SheetLayer


class MapKind(IntEnum):
    """The kinds of print map."""

    SITE_PLAN = 0
    NOISE_MAP = 1
    CONTINGENT_PLAN = 2
    FACADE_MAP = 3
    INSULATION_MAP = 4


MAP_TITLES = {
    MapKind.SITE_PLAN: translatable("Site plan"),
    MapKind.NOISE_MAP: translatable("Noise map"),
    MapKind.CONTINGENT_PLAN: translatable("Contingent plan"),
    MapKind.FACADE_MAP: translatable("Façade level map"),
    MapKind.INSULATION_MAP: translatable("Sound insulation (DIN 4109)"),
}
# In the order of drawing, from the top. The isophones lie under all but the ground.
LAYER_TITLES = {
    "RECEIVERS": translatable("Receiver"),
    "POINT_SOURCES": translatable("Point source"),
    "LINE_SOURCES": translatable("Line source"),
    "WALLS": translatable("Wall"),
    "ENCLOSURES": translatable("Enclosure"),
    "BERMS": translatable("Berm"),
    "AREA_SOURCES": translatable("Area source"),
    "RAILWAYS": translatable("Railway"),
    "ROADS": translatable("Public road"),
    "PUBLIC_CAR_PARKS": translatable("Public car park"),
    "BOUNDARY": translatable("Boundary of the plan"),
    "SECTORS": translatable("Sector with its addition, day / night"),
    "BUILDINGS": translatable("Building"),
    "PLOTS": translatable("Plot"),
    "ZONING": translatable("Zone with its area type"),
    "ATTENUATION_AREAS": translatable("Attenuating area"),
    "GROUND": translatable("Ground"),
}
SOURCES = ("POINT_SOURCES", "LINE_SOURCES", "AREA_SOURCES")
LABEL_KINDS = {
    "RECEIVERS": Labels.RECEIVERS,
    "SECTORS": Labels.SECTORS,
    "PLOTS": Labels.PLOTS,
    **dict.fromkeys(SOURCES, Labels.SOURCES),
    **dict.fromkeys(SCREENS, Labels.SCREENS),
}
PLAIN_STYLES: dict[str, Style] = {
    "RECEIVERS": site.style_plain_receivers,
    **dict.fromkeys(SOURCES, site.style_sources),
    "WALLS": site.style_walls,
    "ENCLOSURES": style_enclosures,
    "BERMS": style_berm_lines,
    "RAILWAYS": site.style_railways,
    "ROADS": style_public_roads,
    "PUBLIC_CAR_PARKS": style_public_car_parks,
    "BOUNDARY": site.style_boundary,
    "SECTORS": style_printed_sectors,
    "BUILDINGS": site.style_buildings,
    "PLOTS": site.style_plot_outlines,
    "ZONING": site.style_zones,
    "ATTENUATION_AREAS": site.style_attenuation_areas,
    "GROUND": site.style_ground,
}


def table_layers(
    kind: MapKind,
    tables: Mapping[str, RecordTable],
    crs: QgsCoordinateReferenceSystem,
    source_labels: Mapping[Record, str],
) -> dict[str, list[SheetLayer]]:
    layers = {"BUILDINGS": building_layers(tables["BUILDINGS"], tables["BOUNDARY"], tables["RECEIVERS"], crs)}
    for role in (role for role in LAYER_TITLES if role != "BUILDINGS"):
        table = tables[role]
        fields = [name.casefold() for name in table.fields.names() if name.casefold() != "storey" or at_facades(table)]
        title, style = look(kind, role, fields)
        facings = (str(each.foreign(name)) for each in table for name in ("facing", "facing_l", "facing_r"))
        if role == "WALLS" and any(facing.endswith("absorbing") for facing in facings):
            title = tr("Wall; green where it absorbs")
        rows = _drawn_rows(kind, role, table, source_labels)
        layers[role] = drawn_layer(
            title,
            style,
            crs,
            table.schema.geometry,
            rows,
            table.schema.fields,
            table,
            LABEL_KINDS.get(role, Labels.OWN),
        )
    return layers


def look(kind: MapKind, role: str, fields: Sequence[str] = ()) -> tuple[str, Style]:
    """The legend's title and the style. A site plan shows no results."""
    title = tr(LAYER_TITLES[role])
    known = set() if kind == MapKind.SITE_PLAN else set(fields)
    if role in SOURCES:
        return title, partial(site.style_sources, labelled=kind == MapKind.SITE_PLAN)
    if role in SCREENS:
        return title, partial(style_screens, PLAIN_STYLES[role])
    if role == "PLOTS" and {"lek_day", "lek_night"} <= known and kind == MapKind.CONTINGENT_PLAN:
        return tr("Plot with its emission contingent, day / night"), style_plots
    if role == "PLOTS" and {"overall", "lw_day", "lw_night", "area_type"} <= known and kind == MapKind.CONTINGENT_PLAN:
        return title, style_zoned_plots
    if role == "RECEIVERS":
        if {"storey", "facing"} <= set(fields):
            return tr("Façade point"), site.style_facade_points
        if {"verdict", "lr_day", "lr_night", "alw_day", "alw_night"} <= known:
            return title, style_permit_receivers
        if {"verdict", "lr_day", "lr_night", "lim_day", "lim_night"} <= known:
            return tr("Receiver with its rating level, day / night"), _style_printed_receivers
        if "binds" in known:
            return title, style_contingent_receivers
    return title, PLAIN_STYLES[role]


def _style_printed_receivers(layer: QgsVectorLayer) -> None:
    """Style receivers for print. On paper one cannot zoom in, so the labels are short: the legend explains them."""
    style_receivers(layer)
    is_traffic = layer.fields().lookupField("rnd_day") >= 0  # which meets its limits rounded up
    day, night = (number(f'"rnd_{period}"') if is_traffic else _printed_level(f'"lr_{period}"') for period in PERIODS)
    further = further_lines(layer, printed=_printed_level)
    for rule in layer.labeling().rootRule().children():
        rule.settings().fieldName = f"concat(\"name\" || '\\n', {day}, ' / ', {night}{further})"


def _printed_level(field: str) -> str:
    """Return an expression with one decimal. 55.47 meets a limit of 55, so it reads 55.5 (55)."""
    misleads = f"round(100 * {field}) % 100 >= 45 and round(100 * {field}) % 100 < 50"
    return f"{number_expression(field)} || if({misleads}, ' (' || floor({field}) || ')', '')"


def _drawn_rows(kind: MapKind, role: str, table: RecordTable, source_labels: Mapping[Record, str]) -> list[Row]:
    """A protected area has several governing points. Those that bind bear its name, or else the first."""
    binds = table.fields.lookupField("binds") if role == "RECEIVERS" else -1
    binding = {record for record in table if binds >= 0 and compat.python_value(record.feature.attribute(binds))}
    rows, written = [], {record.values.get("name") for record in binding}
    for record in table:
        name = source_labels.get(record) if role in SOURCES else record.values.get("name")
        if role in SCREENS:
            name = screen_label(record, with_name=kind == MapKind.SITE_PLAN)  # a name would cover the results
        elif binds >= 0 and record not in binding:
            name = None if name in written else name
            written.add(name)
        rows.append(Row({**record.values, "name": name}, record=record))
    return rows


def stacked(layers: Mapping[str, list[SheetLayer]], isophones: Sequence[SheetLayer] = ()) -> list[SheetLayer]:
    """The topmost first. The ground is left out under isophones, whose colours it would change."""
    roles = [role for role in LAYER_TITLES if not (isophones and role == "GROUND")]
    return [*(entry for role in roles for entry in layers.get(role, ())), *isophones]
