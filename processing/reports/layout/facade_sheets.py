"""The layers, tables and remarks of the sheets with façade levels and with areas for sound insulation."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from qgis.core import QgsCoordinateReferenceSystem

from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import InputError, tr
from ...acoustics.din4109.areas import BEDROOMS, DAY_ROOMS, OUTDOOR_LIVING, ROOM_KINDS, VENTILATION
from ...acoustics.din4109.outdoor_level import RANGES, level_range
from ...layers.insulation.schemas import AREA_FIELDS, AREA_KINDS
from ...layers.records import RecordTable
from ...layers.results.facade_markers import MARKER_FIELDS, MarkerOptions, marker_rows
from ...layers.schema import Geometry
from ...layers.sinks import Row
from ...layers.styles.facades.insulation import style_printed_areas
from ...layers.styles.facades.markers import style_markers
from .map_layers import drawn_layer, traffic_methods
from .sheet import Labels, SheetLayer, SheetTable

# The kind of rooms that each band is for, and the further duty that its sheet shows.
_AREAS_OF_BAND = {"outer_day": (DAY_ROOMS, OUTDOOR_LIVING), "outer_bed": (BEDROOMS, VENTILATION)}


def facade_layers(points: RecordTable, options: MarkerOptions, crs: QgsCoordinateReferenceSystem) -> list[SheetLayer]:
    """The markers, under a title of their own in the legend."""
    title = tr("At façades: {level}").format(level=options.title)
    style, rows = partial(style_markers, level=options.level), marker_rows(points, options)
    layers = drawn_layer(title, style, crs, Geometry.POINT, rows, MARKER_FIELDS, labels=Labels.STOREYS)
    return [replace(entry, is_titled=True) for entry in layers]


def facade_remarks(points: RecordTable, options: MarkerOptions, markers: list[SheetLayer]) -> list[str]:
    """What the markers show, by which rules, and how their tables read."""
    remarks = [options.title, tr("At façades: {level}").format(level=options.storey_title)]
    if options.level.startswith("outer_"):
        remarks.append("DIN 4109:2018-01")
    elif points.fields.lookupField("road_day") >= 0:
        kinds = [kind for kind in ("road", "rail") if options.level.startswith((kind, "lr_"))]
        heard = [
            kind
            for kind in kinds
            if any(record.foreign(f"{kind}_{period}") is not None for record in points for period in ("day", "night"))
        ]
        remarks.append(traffic_methods("road" in heard, "rail" in heard))
        if options.level.startswith("lr_"):
            rules = sorted({str(record.foreign("rules")) for record in points if record.foreign("rules")})
            remarks += [tr("Rated by {rules}").format(rules=name) for name in rules]
    elif points.fields.lookupField("la") >= 0:
        remarks.append(tr("Noise of a plant or facility"))
    if any(feature["table"] for entry in markers for feature in entry.layer.getFeatures()):
        is_outdoor = options.level.startswith("outer_")
        remarks.append(tr("Tables: day rooms / bedrooms") if is_outdoor else tr("Tables: day / night; * exceeded"))
    return remarks


def insulation_layers(areas: RecordTable, band: str, crs: QgsCoordinateReferenceSystem) -> list[SheetLayer]:
    """The hatched further duty, over the ranges of the rooms that `band` is for."""
    layers = []
    for kind in reversed(_kinds(band)):
        rows = [Row({**r.values, "outer_rng": level_range(r["level"])}, r.geometry) for r in areas if r["kind"] == kind]
        style = partial(style_printed_areas, kind=kind)
        made = drawn_layer(tr(AREA_KINDS[kind]), style, crs, Geometry.POLYGON, rows, AREA_FIELDS)
        layers += [replace(entry, is_titled=kind in ROOM_KINDS) for entry in made]
    return layers


def insulation_table(areas: RecordTable, band: str) -> list[SheetTable]:
    """The requirement of each range on the sheet."""
    rooms = _kinds(band)[0]
    required = {record["level"]: record.foreign("rw") for record in areas if record["kind"] == rooms}
    rows = [
        [
            level_range(level),
            format_number(level, 0),
            format_number(None if level_range(level) == RANGES[-1] else rw, 0),
        ]
        for level, rw in sorted(required.items())
    ]
    head = [tr("Range"), tr("La [dB(A)]"), tr("R'w,ges [dB]")]
    note = tr("For dwellings, before the correction for the single room. Over 80 dB(A) the authority decides.")
    return [SheetTable(tr("Required insulation"), head, rows, note)] if rows else []


def _kinds(band: str) -> tuple[str, str]:
    if band not in _AREAS_OF_BAND:
        raise InputError(tr("A map of sound insulation shows outer_day or outer_bed. Enter one of them as the band."))
    return _AREAS_OF_BAND[band]
