"""The layers of a print map. They are copies: a sheet keeps what was printed, and inputs keep their styles."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Callable

import numpy as np
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsGeometry,
    QgsMemoryProviderUtils,
    QgsRectangle,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from ...acoustics.common.arrays import Bools
from ...acoustics.common.feedback import NO_FEEDBACK, Feedback
from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import tr, translatable
from ...acoustics.mapping.map_algebra import spread_into_gaps
from ...acoustics.rating.area_types import RULES_TITLES, Rules
from ...layers.isophones import BAND_FIELDS, LINE_FIELDS, band_rows, line_rows
from ...layers.rasters.contours import cell_area
from ...layers.rasters.map_gaps import ZONE_GAPS, read_area
from ...layers.rasters.reader import DIFFERENCE, EXCESS, LevelGrid
from ...layers.records import RecordTable
from ...layers.results.facade_markers import LEVEL_TITLES
from ...layers.schema import Field, Geometry
from ...layers.sinks import Features, Row
from ...layers.styles.level_maps import style_bands, style_gaps, style_level_lines, usual_limits
from .sheet import Labels, SheetLayer

Style = Callable[[QgsVectorLayer], None]

_BANDS = {
    "la": translatable("Level with all sources running"),
    **LEVEL_TITLES,
    "l_dn": translatable("Day-night level"),
    "lik_day": translatable("Immission contingent by day"),
    "lik_night": translatable("Immission contingent at night"),
    "tot_day": translatable("Immission contingent with additions by day"),
    "tot_night": translatable("Immission contingent with additions at night"),
    "exc_day": translatable("Excess by day"),
    "exc_night": translatable("Excess at night"),
    "exc_morn": translatable("Excess in the morning"),
    "exc_mid": translatable("Excess at midday"),
    "exc_eve": translatable("Excess in the evening"),
}
_MARGIN, _LEAST_MARGIN = 0.05, 10.0  # of the extent, and in metres


def drawn_layer(
    title: str,
    style: Style,
    crs: QgsCoordinateReferenceSystem,
    geometry: Geometry,
    rows: Iterable[Row],
    fields: Sequence[Field] = (),
    keep: RecordTable | None = None,
    labels: Labels = Labels.OWN,
) -> list[SheetLayer]:
    """One layer, or none if there are no rows."""
    features = Features(fields, rows, geometry, keep)
    if not len(features):
        return []
    layer = QgsMemoryProviderUtils.createMemoryLayer(title, features.fields, features.wkb_type, crs)
    features.add_to(layer.dataProvider(), title, NO_FEEDBACK)
    layer.updateExtents()
    style(layer)
    return [SheetLayer(layer, is_scale=isinstance(layer.renderer(), QgsCategorizedSymbolRenderer), labels=labels)]


def isophone_layers(grid: LevelGrid, under_buildings: bool, feedback: Feedback) -> list[SheetLayer]:
    """The isophone layers of a print map.

    Of the grid's first band. Where buildings are drawn, the bands reach one cell further, up to their outlines.
    """
    spreads = under_buildings and grid.quantity != EXCESS
    filled = grid
    if spreads:
        filled = replace(grid, values=np.where(_known_gaps(grid), np.nan, spread_into_gaps(grid.values[0]))[None])
    limits = usual_limits(grid.quantity)
    bands = band_rows(filled, limits, feedback.step(0.0, 0.5))
    lines = line_rows(grid, limits, feedback.step(0.5, 1.0))
    return [
        *drawn_layer(tr("Line of equal level"), style_level_lines, grid.crs, Geometry.LINE, lines, LINE_FIELDS),
        *drawn_layer(band_title(grid), style_bands, grid.crs, Geometry.POLYGON, bands, BAND_FIELDS),
    ]


def gap_layers(grid: LevelGrid, context: QgsCoordinateTransformContext) -> list[SheetLayer]:
    """The layers that mark what was not calculated. Left white, what was not calculated would read as quiet."""
    if grid.quantity == EXCESS:
        title, record = tr("Not calculated: a conflict is not ruled out"), grid.metadata.get(ZONE_GAPS)
        area = read_area(record, grid.crs, context) if record else QgsGeometry()
    else:
        title, area = tr("Not calculated"), cell_area(_known_gaps(grid), grid.transform)
    return drawn_layer(title, style_gaps, grid.crs, Geometry.POLYGON, [] if area.isEmpty() else [Row({}, area)])


def _known_gaps(grid: LevelGrid) -> Bools:
    """The cells that were not calculated; no cell in a map that does not tell them from its buildings."""
    return grid.gaps() & (grid.vacant is not None)


def band_title(grid: LevelGrid) -> str:
    title = tr(_BANDS[grid.bands[0]]) if grid.bands[0] in _BANDS else grid.bands[0] or tr("Level")
    return tr("{level}, change").format(level=title) if grid.quantity == DIFFERENCE else title


def grid_conditions(grid: LevelGrid) -> str:
    """What the grid itself records about its calculation."""
    facts, parts = grid.metadata, []
    if facts.get("GRID_HEIGHT", "").replace(".", "", 1).isdecimal():
        parts.append(
            tr("{height} m above ground").format(height=format_number(float(facts["GRID_HEIGHT"]), 2, trim=True))
        )
    parts.append(tr("{cell} m cells").format(cell=format_number(grid.grid.cell, 2, trim=True)))
    if grid.bands[0].startswith("outer_"):
        parts.append("DIN 4109:2018-01")
    elif "METHODS" in facts:
        band, methods = grid.bands[0], facts["METHODS"].split()
        roads, railways = "RLS_19" in methods, "SCHALL_03" in methods
        parts.append(traffic_methods(roads and "rail" not in band, railways and "road" not in band))
    elif grid.bands[0] != "la":
        parts += [_rated_noise(rules) for rules in RULES_TITLES if facts.get("RULES") == str(rules.value)]
        parts += [
            day for key, day in (("0", tr("workday")), ("1", tr("Sunday or holiday"))) if facts.get("DAY_TYPE") == key
        ]
        if facts.get("AREA_TYPE") and grid.quantity != EXCESS:
            parts.append(tr("area type {key}").format(key=facts["AREA_TYPE"]))
    if facts.get("ROUGH_FORECAST") == "1":
        parts.append(tr("rough forecast"))
    if facts.get("VARIANT"):
        parts.append(tr("variant “{name}”").format(name=facts["VARIANT"]))
    return ", ".join(parts)


def _rated_noise(rules: Rules) -> str:
    """Return the kind of noise and its rules. Those for sports and leisure name it themselves."""
    title = tr(RULES_TITLES[rules])
    return title if rules in (Rules.SPORTS, Rules.LEISURE) else f"{tr('Plant noise')}, {title}"


def traffic_methods(roads: bool, railways: bool) -> str:
    """The kinds of traffic in a result, with their methods."""
    return ", ".join([tr("Roads by RLS-19")] * roads + [tr("Railways by Schall 03")] * railways)


def extent_around(layers: Sequence[SheetLayer]) -> QgsRectangle:
    """The extent of the layers, with a margin for the labels."""
    boxes = [entry.layer.extent() for entry in layers]
    extent = QgsRectangle(
        min(box.xMinimum() for box in boxes),
        min(box.yMinimum() for box in boxes),
        max(box.xMaximum() for box in boxes),
        max(box.yMaximum() for box in boxes),
    )
    return extent.buffered(max(_MARGIN * max(extent.width(), extent.height()), _LEAST_MARGIN))


def save_layers(layers: Sequence[SheetLayer], path: Path, context: QgsCoordinateTransformContext) -> None:
    """Save the layers as the tables of a new GeoPackage."""
    for number, entry in enumerate(layers):
        options = QgsVectorFileWriter.SaveVectorOptions()
        options.driverName, options.layerName = "GPKG", _table(number)
        if number:
            options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
        error, reason, *_ = QgsVectorFileWriter.writeAsVectorFormatV3(entry.layer, str(path), context, options)
        if error != QgsVectorFileWriter.WriterError.NoError:
            raise OSError(reason)


def saved_layers(layers: Sequence[SheetLayer], path: Path) -> list[SheetLayer]:
    """What `save_layers` wrote, with the same styles."""
    saved = []
    for number, entry in enumerate(layers):
        layer = QgsVectorLayer(f"{path}|layername={_table(number)}", entry.layer.name(), "ogr")
        layer.setRenderer(entry.layer.renderer().clone())
        if entry.layer.labeling():
            layer.setLabeling(entry.layer.labeling().clone())
            layer.setLabelsEnabled(True)
        saved.append(replace(entry, layer=layer))
    return saved


def _table(number: int) -> str:
    return f"layer_{number + 1}"
