"""Isophones of a level grid, traced by GDAL."""

from __future__ import annotations

import bisect
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from osgeo import gdal, gdal_array, ogr
from qgis.core import QgsGeometry, QgsWkbTypes

from ..acoustics.arrays import Floats
from ..acoustics.progress import Progress, no_progress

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
    values: Floats, transform: Sequence[float], levels: Sequence[float], progress: Progress = no_progress
) -> list[LevelBand]:
    """The bands between ascending `levels` that occur. Together they cover the cells that have a level."""
    finite = values[np.isfinite(values)]
    if not finite.size:
        return []
    # With limits beyond both ends, every version of GDAL returns the open bands, and names their upper limit.
    limits = [min(float(finite.min()), levels[0]) - 1, *levels, max(float(finite.max()), levels[-1]) + 1]
    pieces: dict[int, list[QgsGeometry]] = {}
    for upper, area in _trace(values, transform, limits, progress, polygons=True):
        area = area.makeValid()
        if area.area() > 0:
            area.convertGeometryCollectionToSubclass(QgsWkbTypes.GeometryType.PolygonGeometry)
            pieces.setdefault(bisect.bisect_left(levels, upper - _NUDGE / 2), []).append(area)
    ends = [None, *levels, None]
    return [LevelBand(ends[index], ends[index + 1], _joined(areas)) for index, areas in sorted(pieces.items())]


def level_lines(
    values: Floats, transform: Sequence[float], levels: Sequence[float], progress: Progress = no_progress
) -> list[tuple[float, QgsGeometry]]:
    lines = _trace(values, transform, levels, progress, polygons=False)
    return sorted(((level, line) for level, line in lines if line.length() > 0), key=lambda each: each[0])


def _joined(areas: list[QgsGeometry]) -> QgsGeometry:
    joined = areas[0] if len(areas) == 1 else QgsGeometry.unaryUnion(areas)
    joined.convertToMultiType()
    return joined


def _trace(
    values: Floats, transform: Sequence[float], levels: Sequence[float], progress: Progress, *, polygons: bool
) -> Iterator[tuple[float, QgsGeometry]]:
    raster = gdal_array.OpenArray(np.where(np.isfinite(values), values.astype(float) - _NUDGE, _NO_DATA))
    raster.SetGeoTransform(transform)
    store = ogr.GetDriverByName("Memory").CreateDataSource("")
    traced = store.CreateLayer("traced", geom_type=ogr.wkbMultiPolygon if polygons else ogr.wkbLineString)
    traced.CreateField(ogr.FieldDefn("level", ogr.OFTReal))
    options = [f"FIXED_LEVELS={','.join(str(float(level)) for level in levels)}", f"NODATA={_NO_DATA}"]
    options += ["POLYGONIZE=YES", "ELEV_FIELD_MAX=0"] if polygons else ["ELEV_FIELD=0"]
    stops: list[Exception] = []

    def report(done: float, *_: object) -> int:
        # An exception cannot pass through GDAL.
        try:
            progress(done)
        except Exception as stop:
            stops.append(stop)
        return int(not stops)

    try:
        failure = gdal.ContourGenerateEx(raster.GetRasterBand(1), traced, options=options, callback=report)
    finally:
        if stops:
            raise stops[0]
    if failure:
        raise RuntimeError(gdal.GetLastErrorMsg())
    for feature in traced:
        geometry = QgsGeometry()
        geometry.fromWkb(bytes(feature.GetGeometryRef().ExportToWkb()))
        yield feature.GetField(0), geometry
