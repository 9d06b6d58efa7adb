"""Isophones of a level grid, traced by GDAL."""

from __future__ import annotations

import bisect
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Callable

import numpy as np
from osgeo import gdal, gdal_array, ogr
from qgis.core import QgsGeometry

from ...acoustics.common.arrays import Bools, Floats, Ints
from ...acoustics.common.feedback import NO_FEEDBACK, Feedback
from ...acoustics.common.messages import CancelledError
from ...exchange.gdal_support import memory_vectors, require
from .. import compat

_NO_DATA = -9999.0
# A cell exactly on a limit belongs to the band below it, as in "over 50 up to 55 dB".
_NUDGE = 1e-4


@dataclass(frozen=True)
class LevelBand:
    """Where the level is over `lower` and up to `upper`; None is an open end."""

    lower: float | None
    upper: float | None
    area: QgsGeometry


def level_bands(
    values: Floats, transform: Sequence[float], levels: Sequence[float], feedback: Feedback = NO_FEEDBACK
) -> list[LevelBand]:
    """The bands between ascending `levels` that occur. Together they cover the cells that have a level."""
    finite = values[np.isfinite(values)]
    if not finite.size:
        return []
    # With limits beyond both ends, every version of GDAL returns the open bands, and names their upper limit.
    limits = [min(float(finite.min()), levels[0]) - 1, *levels, max(float(finite.max()), levels[-1]) + 1]
    traced = _contours(values, transform, limits, feedback, ["POLYGONIZE=YES", "ELEV_FIELD_MAX=0"])
    return _bands(((bisect.bisect_left(levels, upper - _NUDGE / 2), area) for upper, area in traced), levels, feedback)


def cell_bands(
    values: Floats, transform: Sequence[float], levels: Sequence[float], feedback: Feedback = NO_FEEDBACK
) -> list[LevelBand]:
    """The same along the edges of the cells."""
    classes = np.where(np.isfinite(values), 1 + np.searchsorted(levels, values - _NUDGE), 0).astype(np.int32)
    traced = _trace(
        classes, transform, feedback, lambda band, layer, report: gdal.Polygonize(band, band, layer, 0, [], report)
    )
    return _bands(((int(number) - 1, area) for number, area in traced), levels, feedback)


def cell_area(cells: Bools, transform: Sequence[float]) -> QgsGeometry:
    """The outline of the true cells; null if there are none."""
    bands = cell_bands(np.where(cells, 0.0, np.nan), transform, [0.0]) if cells.any() else []
    return bands[0].area if bands else QgsGeometry()


def level_lines(
    values: Floats, transform: Sequence[float], levels: Sequence[float], feedback: Feedback = NO_FEEDBACK
) -> list[tuple[float, QgsGeometry]]:
    lines = _contours(values, transform, levels, feedback, ["ELEV_FIELD=0"])
    return sorted(((level, line) for level, line in lines if line.length() > 0), key=lambda each: each[0])


def _bands(areas: Iterable[tuple[int, QgsGeometry]], levels: Sequence[float], feedback: Feedback) -> list[LevelBand]:
    """The level bands from their areas. `areas` come with the number of their band."""
    pieces: dict[int, list[QgsGeometry]] = {}
    for index, area in areas:
        feedback.report(1.0)
        area = area.makeValid()
        if area.area() > 0:
            area.convertGeometryCollectionToSubclass(compat.POLYGON_GEOMETRY)
            pieces.setdefault(index, []).append(area)
    ends = [None, *levels, None]
    return [LevelBand(ends[index], ends[index + 1], _joined(parts)) for index, parts in sorted(pieces.items())]


def _joined(areas: list[QgsGeometry]) -> QgsGeometry:
    joined = areas[0] if len(areas) == 1 else QgsGeometry.unaryUnion(areas)
    joined.convertToMultiType()
    return joined


def _contours(
    values: Floats, transform: Sequence[float], levels: Sequence[float], feedback: Feedback, options: list[str]
) -> Iterator[tuple[float, QgsGeometry]]:
    options = [*options, f"FIXED_LEVELS={','.join(str(float(level)) for level in levels)}", f"NODATA={_NO_DATA}"]
    nudged = np.where(np.isfinite(values), values.astype(float) - _NUDGE, _NO_DATA)
    return _trace(
        nudged, transform, feedback, lambda band, layer, report: gdal.ContourGenerateEx(band, layer, options, report)
    )


def _trace(
    values: Floats | Ints, transform: Sequence[float], feedback: Feedback, tracer: Callable[..., int]
) -> Iterator[tuple[float, QgsGeometry]]:
    raster = gdal_array.OpenArray(values)
    raster.SetGeoTransform(transform)
    store = memory_vectors()
    traced = store.CreateLayer("traced")
    traced.CreateField(ogr.FieldDefn("level", ogr.OFTReal))
    stops: list[CancelledError] = []

    def report(done: float, *_: object) -> int:
        # An exception cannot pass through GDAL.
        try:
            feedback.report(done)
        except CancelledError as stop:
            stops.append(stop)
        return int(not stops)

    try:
        failure = tracer(raster.GetRasterBand(1), traced, report)
    finally:
        if stops:
            raise stops[0]
    require(not failure)
    for feature in traced:
        geometry = QgsGeometry()
        geometry.fromWkb(bytes(feature.GetGeometryRef().ExportToWkb()))
        yield feature.GetField(0), geometry
