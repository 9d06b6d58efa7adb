"""A noise map against the limits of zones."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any

import numpy as np
from qgis.core import QgsGeometry
from shapely.geometry import box
from shapely.geometry.base import BaseGeometry

from ...acoustics.common.arrays import Bools, Floats
from ...acoustics.common.messages import tr, translatable
from ...acoustics.mapping.grid import Grid
from ...acoustics.planning.traffic_rating import TrafficRating, rounded_up
from ...acoustics.rating.options import RatingOptions, ReceiverFacts
from ...acoustics.rating.receiver_limits import receiver_limit
from ...acoustics.rating.rounding import excess
from ...acoustics.rating.rules.periods import field_name
from ...acoustics.rating.rules.rule_sets import Procedure
from ...acoustics.rating.verdicts import worst
from ...exchange.gdal_support import rasterize
from .. import compat
from ..geometries import to_qgis
from ..records import Record
from ..results.rating_fields import EXCESS_STEM, VERDICT, day_night, further_levels, level_field
from ..schema import Field, Geometry, Schema
from ..schemas.common import NAME, in_further_periods
from ..schemas.receivers import AREA_TYPE, FURTHER_LIMITS, LIM_DAY, LIM_NIGHT, RECEIVERS
from .contours import cell_area
from .reader import UNKNOWN_PERIODS, LevelGrid

ZONES = Schema(
    "rated_zones",
    translatable("Zoning"),
    Geometry.POLYGON,
    (NAME, AREA_TYPE, LIM_DAY, LIM_NIGHT, RECEIVERS.field("rest"), *FURTHER_LIMITS),
    translatable("Areas whose limits the noise map is held against."),
    skip_collapsed=True,
)
_EXCESS_HELP = translatable("The rounded highest level less the limit; negative where there is room.")
ZONE_FIELDS = (
    LIM_DAY,
    LIM_NIGHT,
    level_field("lr_day", translatable("Highest rating level by day")),
    level_field("lr_night", translatable("Highest rating level at night")),
    Field("exc_day", translatable("Excess by day"), help=_EXCESS_HELP, unit="dB"),
    Field("exc_night", translatable("Excess at night"), help=_EXCESS_HELP, unit="dB"),
    Field("over_day", translatable("Area over the limit by day"), unit="m²"),
    Field("over_night", translatable("Area over the limit at night"), unit="m²"),
    Field("covered", translatable("Share of the zone that was calculated"), unit="%", decimals=0),
    VERDICT,
    *FURTHER_LIMITS,
    *in_further_periods(
        level_field("lr", translatable("Highest rating level")),
        EXCESS_STEM,
        Field("over", translatable("Area over the limit"), unit="m²"),
    ),
)
GAP_FIELDS = (NAME, AREA_TYPE, Field("area_m2", translatable("Area"), unit="m²"))


def zone_facts(zone: Record) -> ReceiverFacts:
    limits, further = day_night(zone, "lim"), further_levels(zone, "lim")
    return ReceiverFacts(zone["area_type"] or "", limits, rest_periods=zone["rest"], further_limit=further)


class Conflicts:
    """Gathers the excess of each cell. Where zones overlap, the greater excess counts."""

    def __init__(self, grid: LevelGrid, options: RatingOptions, traffic: TrafficRating | None = None) -> None:
        """With `traffic`, its limits and its rounding take the place of those of `options`."""
        self._cells, self._options, self._traffic = grid.grid, options, traffic
        is_rough = options.rough and options.rule_set.procedure == Procedure.TA_LAERM
        self._failed = "detailed" if is_rough else "exceeded"
        self._unknown = {f"no_{period}_value" for period in grid.metadata.get(UNKNOWN_PERIODS, "").split()}
        self._area = box(*grid.extent.toRectF().normalized().getCoords())
        self.excess = np.full((len(options.period_keys), grid.grid.rows, grid.grid.columns), np.nan, np.float32)
        self.open_parts: dict[Record, QgsGeometry] = {}  # of the zones: where a conflict is not ruled out

    def add(self, zone: Record, levels: Floats, gaps: Bools) -> Mapping[str, Any]:
        """Compare the levels in one zone with its limits.

        `levels` are those of each period, and `gaps` the cells not calculated. Returns the zone's fields.
        """
        limits = self._limits(zone_facts(zone))
        window, inside = _cells_in(zone.geometry, self._cells)
        covered, is_whole = self._coverage(zone.geometry, gaps[window][inside])
        values: dict[str, Any] = {"covered": covered, "verdict": None}
        for period, limit in zip(self._options.period_keys, limits):
            values |= {field_name(stem, period): None for stem in ("lr", "exc", "over")}
            values[field_name("lim", period)] = limit
        if np.isnan(levels[:, window[0], window[1]][:, inside]).all():
            zone.warn(tr("No cell of the noise map with a level lies in it, so it is not rated."))
            self.open_parts[zone] = to_qgis(zone.geometry)
            return values
        if not is_whole:
            message = tr(
                "The noise map was calculated for only {share} % of it, so it cannot be found to comply. Extend the "
                "map and its terrain, or cut the zone."
            )
            zone.warn(message.format(share=round(covered)))
            self.open_parts[zone] = self._open_part(zone.geometry, gaps, window)
        verdicts = self._unknown | (set() if is_whole else {"incomplete"})
        for period, limit, level, result in zip(self._options.period_keys, limits, levels, self.excess):
            heard = inside & np.isfinite(level[window])
            over = np.empty(0) if limit is None else self._excesses(level[window][heard], limit)
            if over.size:
                result[window][heard] = np.fmax(result[window][heard], over)
            values |= {
                field_name("lr", period): level[window][heard].max(initial=-np.inf),
                field_name("exc", period): over.max(initial=-np.inf),
                field_name("over", period): None if limit is None else (over > 0).sum() * self._cells.cell**2,
            }
            verdicts.add(self._failed if (over > 0).any() else "no_limit" if limit is None and heard.any() else "ok")
        return {**values, "verdict": worst(verdicts)}

    def _limits(self, facts: ReceiverFacts) -> list[float | None]:
        if self._traffic is None:
            return [receiver_limit(facts, self._options, period).level for period in range(len(self.excess))]
        return [usual if own is None else own for own, usual in zip(facts.limit, self._traffic.limits(facts.area_type))]

    def _excesses(self, levels: Floats, limit: float) -> Floats:
        distinct, places = np.unique(levels.astype(float).round(2), return_inverse=True)
        rated = distinct.tolist() if self._traffic is None else map(rounded_up, distinct.tolist())
        return np.array([excess(level, limit) for level in rated])[places]

    def _coverage(self, zone: BaseGeometry, gaps: Bools) -> tuple[float, bool]:
        """The percentage that was calculated, and whether that is all but a sliver along the map's edge."""
        covered = 100 * zone.intersection(self._area).area / zone.area * (1 - gaps.sum() / max(gaps.size, 1))
        is_whole = not gaps.any() and round(covered) == 100 and self._area.buffer(self._cells.cell).contains(zone)
        return float(covered if is_whole else min(covered, 99)), is_whole

    def _open_part(self, zone: BaseGeometry, gaps: Bools, window: tuple[slice, slice]) -> QgsGeometry:
        cells, (rows, columns) = self._cells, window
        west, north = cells.west + columns.start * cells.cell, cells.north - rows.start * cells.cell
        part = to_qgis(zone).difference(cell_area(~gaps[window], (west, cells.cell, 0, north, 0, -cells.cell)))
        part.convertGeometryCollectionToSubclass(compat.POLYGON_GEOMETRY)
        return part


def _cells_in(area: BaseGeometry, grid: Grid) -> tuple[tuple[slice, slice], Bools]:
    """The window of the grid around `area`, and which of its cell centres lie in it."""
    west, south, east, north = area.bounds
    left, right = (min(max(math.floor((x - grid.west) / grid.cell), 0), grid.columns - 1) for x in (west, east))
    top, bottom = (min(max(math.floor((grid.north - y) / grid.cell), 0), grid.rows - 1) for y in (north, south))
    transform = (grid.west + left * grid.cell, grid.cell, 0, grid.north - top * grid.cell, 0, -grid.cell)
    inside = rasterize([area], (bottom - top + 1, right - left + 1), transform)
    return (slice(top, bottom + 1), slice(left, right + 1)), inside
