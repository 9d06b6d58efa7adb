"""Sources and receivers so far apart that a coordinate must be wrong. Their levels would pass any limit."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeatureSource,
    QgsGeometry,
    QgsRectangle,
)

from ....acoustics.common.arrays import Floats
from ....acoustics.common.formatting import format_number
from ....acoustics.common.messages import tr
from ...crs import Coverage, moved_extent
from ...findings import Findings
from ...records import RecordTable
from ..features import all_features

FARTHEST = 100_000.0  # m, for every single feature; a long railway may well reach beyond a map's FARTHEST_SOURCE
EMITTING = (
    "POINT_SOURCES",
    "LINE_SOURCES",
    "AREA_SOURCES",
    "ROADS",
    "PUBLIC_CAR_PARKS",
    "RAILWAYS",
    "PLOTS",
    "PRIOR_PLOTS",
    "PROJECT",
)
RECEIVING = ("RECEIVERS", "PLAN_RECEIVERS", "PROTECTED_AREAS")


class Reach:
    """Compares where the layers of a run lie. All are given by the names of their parameters."""

    def __init__(
        self,
        sources: Mapping[str, QgsFeatureSource],
        coverages: Mapping[str, Coverage],
        crs: QgsCoordinateReferenceSystem,
        context: QgsCoordinateTransformContext,
    ) -> None:
        self._sources, self._coverages, self._crs, self._context = sources, coverages, crs, context

    def require_of_map(self, area: QgsRectangle, findings: Findings) -> None:
        """Name the source layers that have features far from an area in the working CRS, such as a map's."""
        for key in self._coverages.keys() & EMITTING:
            if not self._lie_together([key], _bounds(area)):
                gaps = _nearest_gaps(self._boxes(key), np.array([_bounds(area)]))
                if len(gaps) and gaps.max() > FARTHEST:
                    message = tr("It has features {distance} km from the map's extent. Check the CRS of both.")
                    findings.error(
                        message.format(distance=format_number(gaps.max() / 1000, 0)), self._coverages[key].name
                    )

    def require(self, key: str, table: RecordTable) -> None:
        """Sources against the receivers, or else against the plots; receivers against the sources."""
        present = self._coverages.keys()
        if key in EMITTING:
            others = present & RECEIVING or present & {"PLOTS"} - {key}
        else:
            others = present & EMITTING if key in RECEIVING else set()
        if others and self._crs.isValid() and not self._lie_together([key, *others]):
            _name_far_features(table, np.concatenate(list(map(self._boxes, others))), is_emitting=key in EMITTING)

    def _lie_together(self, keys: Sequence[str], *boxes: Sequence[float]) -> bool:
        """By the layers' extents alone, which settles nearly every run."""
        extents = (self._in_working_crs(self._coverages[key].extent, key) for key in keys)
        return bool(np.hypot(*np.ptp(np.reshape([*extents, *boxes], (-1, 2)), axis=0)) <= FARTHEST)

    def _boxes(self, key: str) -> Floats:
        """Those of the layer's features in the working CRS, as (n, 4)."""
        shapes = [QgsGeometry(feature.geometry()) for feature in all_features(self._sources[key])]
        shapes = [shape for shape in shapes if not shape.isEmpty()]
        for shape in shapes if self._coverages[key].swapped else ():
            shape.get().swapXy()
        boxes = np.reshape([self._in_working_crs(shape.boundingBox(), key) for shape in shapes], (-1, 4))
        return boxes[np.isfinite(boxes).all(axis=1)]

    def _in_working_crs(self, box: QgsRectangle, key: str) -> Sequence[float]:
        moved = moved_extent(replace(self._coverages[key], extent=box), self._crs, self._context)
        return (np.nan,) * 4 if moved is None else _bounds(moved)


def _bounds(box: QgsRectangle) -> tuple[float, float, float, float]:
    return box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()


def _name_far_features(table: RecordTable, others: Floats, *, is_emitting: bool) -> None:
    """An error for each feature that lies too far from all `others`, which are bounding boxes as (n, 4)."""
    boxes = np.array([record.geometry.bounds for record in table.all_records]).reshape(-1, 4)
    gaps = _nearest_gaps(boxes, others)
    far = np.flatnonzero(np.isfinite(gaps) & (gaps > FARTHEST))
    if is_emitting:
        message = tr(
            "It lies {distance} km from where levels are wanted. Check the CRS, the order of east and north and the "
            "digits of the coordinates, or leave it out."
        )
    else:
        message = tr(
            "It lies {distance} km from the nearest source. Check the CRS, the order of east and north and the "
            "digits of the coordinates, or leave it out."
        )
    if len(far) < len(boxes):
        for number in far:
            table.all_records[number].error(message.format(distance=format_number(gaps[number] / 1000, 0)))
    elif len(far) and is_emitting:  # where all receivers are far, so are the sources
        table.error(message.format(distance=format_number(gaps.min() / 1000, 0)))


def _nearest_gaps(boxes: Floats, others: Floats) -> Floats:
    """The distance from each box to the nearest of the others, to a kilometre or two; inf if there is none."""
    gaps = np.full(len(boxes), np.inf)
    for other in np.unique(np.round(others, -3), axis=0) if len(others) else ():
        sides = np.maximum(0, np.maximum(boxes[:, :2] - other[2:], other[:2] - boxes[:, 2:]))
        gaps = np.minimum(gaps, np.hypot(*sides.T))
    return gaps
