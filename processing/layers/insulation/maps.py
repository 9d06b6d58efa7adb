"""The outdoor levels of a map, and the areas that they give."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator

import numpy as np
from qgis.core import QgsGeometry
from shapely.geometry.base import BaseGeometry

from ...acoustics.common.arrays import Bools, Floats
from ...acoustics.common.feedback import Feedback
from ...acoustics.common.messages import InputError, tr
from ...acoustics.din4109.areas import OUTDOOR_LIVING, ROOM_KINDS, VENTILATION, InsulationArea
from ...acoustics.din4109.figures import Figures
from ...acoustics.din4109.outdoor_level import (
    RANGE_LIMITS,
    assumed_commercial,
    required_insulation,
    rounding_bound,
    whole_level,
)
from ...acoustics.geometry.shapes import collect, force_2d, parts
from ...acoustics.rating.rules.limit_tables import LimitTable
from ...exchange.gdal_support import rasterize
from ..geometries import to_shapely
from ..rasters.contours import level_bands
from ..rasters.reader import LevelGrid
from ..records import RecordTable
from ..sinks import Row

OUTDOOR_BANDS = ("outer_day", "outer_bed")
_QUIET = 0.0  # dB; stands for silence, which has no contours
_THINNEST = 0.01  # m; thinner pieces arise where a contour runs along the boundary


def period_levels(grid: LevelGrid, prefix: str) -> Floats:
    """The bands `prefix`_day and _night as (2, rows, columns): NaN where the map has no level at all, else silent."""
    names = [f"{prefix}_day", f"{prefix}_night"]
    if not {*names, "lr_day", "lr_night"} <= set(grid.bands):
        message = tr("The grid “{layer}” lacks the bands {bands}. Choose a map that has them.")
        raise InputError(message.format(layer=grid.name, bands=", ".join(names)))
    levels = grid.values[[grid.band_index(name) for name in names]].astype(float)
    return np.where(np.isnan(levels) & ~np.isnan(grid.values).all(axis=0), -np.inf, levels)


def cells_in(area: BaseGeometry, grid: LevelGrid) -> Bools:
    return rasterize([area], grid.values.shape[1:], grid.transform)


def zoned_commercial(
    grid: LevelGrid, zones: RecordTable, area_type: str, boundary: BaseGeometry | None, table: LimitTable
) -> Floats:
    """The limits of each cell's zone as (2, rows, columns), or those of `area_type` outside the zones."""
    levels = np.empty((2, *grid.values.shape[1:]))
    levels[:] = assumed_commercial(area_type, table)[:, None, None]
    known = sorted((zone for zone in zones if zone["area_type"]), key=lambda zone: -zone.geometry.area)
    # Contours are interpolated, so the cells just outside the plan must continue the zones within it.
    within = [zone.geometry if boundary is None else zone.geometry.intersection(boundary) for zone in known]
    inside = [
        (area, assumed_commercial(zone["area_type"], table)) for zone, area in zip(known, within) if area.area > 1
    ]
    for area, limits in inside:
        near = cells_in(area.buffer(1.5 * grid.grid.cell), grid)
        levels[:, near] = np.maximum(levels[:, near], limits[:, None])
    for area, limits in inside:
        levels[:, cells_in(collect(parts(area, "Polygon")), grid)] = limits[:, None]
    return levels


def insulation_areas(
    outdoor: LevelGrid, traffic: Floats, boundary: BaseGeometry | None, figures: Figures, step: int, feedback: Feedback
) -> Iterator[InsulationArea]:
    """The classes of `step` dB for both kinds of rooms, and where the (2, …) `traffic` is over its two thresholds."""

    def bands(values: Floats, bounds: list[float]) -> Iterator[tuple[int, BaseGeometry]]:
        audible = np.maximum(values, _QUIET).round(2)
        for band in level_bands(audible, outdoor.transform, bounds, feedback.cancel_only()):
            area = _clipped(band.area, boundary)
            if area is not None:
                yield len(bounds) if band.upper is None else bounds.index(band.upper), area

    for kind, levels in zip(ROOM_KINDS, outdoor.values):
        near = levels if boundary is None else levels[cells_in(boundary.buffer(1.5 * outdoor.grid.cell), outdoor)]
        highest = float(whole_level(np.max(near[np.isfinite(near)], initial=_QUIET), figures))
        # Range VII has no upper end, so it gets the highest level in it.
        uppers = [*np.arange(RANGE_LIMITS[0], RANGE_LIMITS[-1] + 1, step).tolist(), max(highest, RANGE_LIMITS[-1] + 1)]
        for number, area in bands(levels, [rounding_bound(upper, figures) for upper in uppers[:-1]]):
            yield InsulationArea(kind, uppers[number], area)
        feedback.report((ROOM_KINDS.index(kind) + 1) / 3)
    thresholds = {OUTDOOR_LIVING: figures.outdoor_living, VENTILATION: figures.ventilation}
    for (kind, threshold), levels in zip(thresholds.items(), traffic):
        yield from (InsulationArea(kind, threshold, area) for number, area in bands(levels, [threshold]) if number)


def area_rows(areas: Iterable[InsulationArea], figures: Figures, basis: str) -> Iterator[Row]:
    """For `AREA_FIELDS`."""
    for area in areas:
        values = {"kind": area.kind, "level": area.level, "outer_rng": area.level_range, "area_m2": area.geometry.area}
        rw = math.ceil(required_insulation(area.level, figures)) if area.kind in ROOM_KINDS else None
        yield Row({**values, "rw": rw, "basis": basis}, area.geometry)


def read_areas(table: RecordTable) -> list[InsulationArea]:
    """From a layer of `INSULATION_AREAS`."""
    return [InsulationArea(record["kind"], record["level"], force_2d(record.geometry)) for record in table]


def _clipped(area: QgsGeometry, boundary: BaseGeometry | None) -> BaseGeometry | None:
    shape = to_shapely(area)
    pieces = parts(shape if boundary is None else shape.intersection(boundary), "Polygon")
    kept = [piece for piece in pieces if 2 * piece.area > _THINNEST * piece.length]
    return collect(kept) if kept else None
