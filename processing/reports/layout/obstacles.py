"""What a print map tells of the obstacles: the heights of screens, and which buildings are planned."""

from __future__ import annotations

import math
from collections.abc import Iterable
from functools import partial

from qgis.core import QgsCoordinateReferenceSystem, QgsFillSymbol, QgsPalLayerSettings, QgsVectorLayer
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import tr
from ...layers.reading.variants import membership
from ...layers.records import Record, RecordTable
from ...layers.results.facade_markers import at_facades
from ...layers.scene.building_kinds import screening_records
from ...layers.sinks import Row
from ...layers.styles import site
from ...layers.styles.plan_symbols import INK, label, set_labels
from .map_layers import Style, drawn_layer
from .sheet import SheetLayer

SCREENS = ("WALLS", "BERMS", "ENCLOSURES")

_OPEN = {"style": "no", "outline_color": "#4d4d4d", "outline_width": "0.15", "outline_style": "dash"}
_PLANNED = {"color": "#ffffff", "outline_color": "#8c1c13", "outline_width": "0.55", "joinstyle": "miter"}
_IN_PLAN = {"color": "#ebebeb", "outline_color": INK, "outline_width": "0.45", "joinstyle": "miter"}


def building_layers(
    table: RecordTable, boundary: RecordTable, receivers: RecordTable, crs: QgsCoordinateReferenceSystem
) -> list[SheetLayer]:
    """Return a layer for each kind of building. A reader must not take an open structure for a screen.

    An existing building bears its name if points along its façades do, which are too many to be named themselves.
    """
    rated = {record.foreign("building") for record in receivers} if at_facades(receivers) else set()
    screening, area = screening_records(table), unary_union([record.geometry for record in boundary])
    kinds: dict[str, list[Row]] = {"planned": [], "in_plan": [], "existing": [], "open": []}
    for record in table:
        kind = _kind(record, area) if record in screening else "open"
        name = record["name"] if kind != "existing" or record["name"] in rated else None
        kinds[kind].append(Row({**record.values, "name": name, "open": int(kind == "open")}, record=record))
    existing = tr("Existing building") if kinds["planned"] else tr("Building")
    looks: dict[str, tuple[str, Style]] = {
        "planned": (tr("Planned or altered building"), partial(_fill_and_name, _PLANNED)),
        "in_plan": (tr("Building within the plan's boundary"), partial(_fill_and_name, _IN_PLAN)),
        "existing": (existing, _style_existing),
        "open": (tr("Open structure, which does not screen"), partial(_fill, _OPEN)),
    }
    shape, fields = table.schema.geometry, table.schema.fields
    return [each for kind, rows in kinds.items() for each in drawn_layer(*looks[kind], crs, shape, rows, fields, table)]


def _kind(record: Record, plan_area: BaseGeometry) -> str:
    """Without the field `planned`, a building that only variants have is planned; one in the plan's area may be."""
    if record["planned"] is not None:
        return "planned" if record["planned"] else "existing"
    if membership(record).only:
        return "planned"
    return "in_plan" if plan_area.contains(record.geometry.representative_point()) else "existing"


def _fill(look: dict[str, str], layer: QgsVectorLayer) -> None:
    layer.renderer().setSymbol(QgsFillSymbol.createSimple(look))


def _fill_and_name(look: dict[str, str], layer: QgsVectorLayer) -> None:
    """The tables of results name these buildings."""
    _fill(look, layer)
    _name(layer)


def _style_existing(layer: QgsVectorLayer) -> None:
    site.style_buildings(layer)
    _name(layer)


def _name(layer: QgsVectorLayer) -> None:
    settings = label('"name"', 6)
    settings.placement = QgsPalLayerSettings.Placement.Horizontal
    set_labels(layer, [(settings, "")])


def screen_label(record: Record, with_name: bool) -> str:
    """Return the height of a wall, berm or enclosure, or the elevation of its top, as they are given."""
    height, elevation, wall = (record.values.get(name) for name in ("height", "elevation", "wall_h"))
    tops = [] if elevation is None else [elevation]
    if height is None and not tops:
        tops = [each.z() for each in record.feature.geometry().vertices() if not math.isnan(each.z())]
    lines = [
        record["name"] if with_name else "",
        "" if height is None else tr("h = {height} m").format(height=_metres([height])),
        tr("top at {elevation} m").format(elevation=_metres(tops)) if tops else "",
        tr("with a wall of {height} m").format(height=_metres([wall])) if wall else "",
    ]
    return "\n".join(filter(None, lines))


def style_screens(style: Style, layer: QgsVectorLayer) -> None:
    """Apply the style, and write the field `name` beside each feature."""
    style(layer)
    set_labels(layer, [(label('"name"', 6, frame="white"), "")])


def _metres(values: Iterable[float]) -> str:
    ordered = sorted(values)
    return "–".join(dict.fromkeys(format_number(each, 2, trim=True) for each in (ordered[0], ordered[-1])))
