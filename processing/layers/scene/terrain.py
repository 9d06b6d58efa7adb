"""TERRAIN and TERRAIN_LINES to the engine's terrain."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsRasterLayer,
    QgsRectangle,
)
from shapely.geometry import LineString, MultiPoint, Point
from shapely.ops import polygonize, unary_union

from ...acoustics.common.arrays import Bools, Floats
from ...acoustics.common.feedback import NO_FEEDBACK, Feedback
from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import InputError, tr
from ...acoustics.geometry.shapes import parts
from ...acoustics.terrain.earthworks import TOLERANCE, ReshapedTerrain
from ...acoustics.terrain.surface import GridTerrain, LevelTerrain, Terrain
from ...acoustics.terrain.triangulation import TriangleTerrain
from ...exchange.elevation.surface_models import warn_of_surface_name
from ...exchange.gdal_support import rasterize
from ..crs import Coverage, crs_name
from ..reading.location.readings import fitted
from .terrain_raster import read_grid

MARGIN = 250.0  # metres round the area, for reflected paths and the obstacles beside it
_OFF_THE_GROUND = 10.0  # metres
_ALWAYS_KEPT_SEGMENTS = 20_000  # on flat land the nearest contours can lie far beyond the margin


def read_terrain(
    raster: QgsRasterLayer | None,
    lines: Sequence[Floats],
    crs: QgsCoordinateReferenceSystem,
    area: QgsRectangle,
    transform_context: QgsCoordinateTransformContext,
    warn: Callable[[str], None],
    feedback: Feedback = NO_FEEDBACK,
) -> Terrain:
    """The terrain in and round `area`. That and the `lines`, each (n, 3), are in the working CRS `crs`."""
    area = QgsRectangle(
        area.xMinimum() - MARGIN, area.yMinimum() - MARGIN, area.xMaximum() + MARGIN, area.yMaximum() + MARGIN
    )
    if raster is None and not len(lines):
        return LevelTerrain()
    if raster is None:
        terrain = TriangleTerrain(_near(lines, area), feedback)
    else:
        grid = _grid(raster, crs, area, transform_context, warn, feedback.cancel_only())
        lines = [line for line in lines if _distances(np.array([line.min(axis=0), line.max(axis=0)]), area)[0] == 0]
        lines = _on_raster(lines, grid, warn)
        if not lines:
            return grid
        terrain = _reshaped(grid, lines, area, warn, feedback)
    if len(terrain.contradictions):
        x, y, difference = (format_number(value) for value in terrain.contradictions[0])
        message = tr(
            "Terrain lines meet with different elevations in {count} places, by up to {difference} m at ({x} | {y}). "
            "The mean is used there. Cut contours back from new break lines, and draw the top and the foot of a "
            "retaining wall a few centimetres apart."
        )
        warn(message.format(count=len(terrain.contradictions), difference=difference, x=x, y=y))
    return terrain


def _grid(
    raster: QgsRasterLayer,
    crs: QgsCoordinateReferenceSystem,
    area: QgsRectangle,
    context: QgsCoordinateTransformContext,
    warn: Callable[[str], None],
    feedback: Feedback,
) -> GridTerrain:
    has_crs = raster.crs().isValid()
    own = fitted(Coverage(raster.name(), raster.crs(), raster.extent()), context).crs
    transform = QgsCoordinateTransform(crs, own, context) if has_crs and own != crs else None
    warn_of_surface_name(raster.name(), warn)
    if transform and not transform.isValid():
        message = tr("The CRS of the terrain “{layer}” cannot be transformed to {crs}. Assign the right CRS.")
    else:
        grid = read_grid(raster, transform, area, warn, feedback)
        if grid and not has_crs:
            message = tr(
                "The terrain “{layer}” has no CRS. It is taken to be in {crs}, where it fits the other layers."
            )
            warn(message.format(layer=raster.name(), crs=crs_name(crs)))
        if grid:
            return grid
        message = (
            tr("The terrain “{layer}” has no elevations in the area of the calculation. Check its extent and its CRS.")
            if has_crs
            else tr("The terrain “{layer}” has no CRS and does not fit {crs}. Assign its CRS in the layer properties.")
        )
    raise InputError(message.format(layer=raster.name(), crs=crs_name(crs)))


def _on_raster(lines: Sequence[Floats], grid: GridTerrain, warn: Callable[[str], None]) -> list[Floats]:
    """Without the lines at 0 deep under the raster. Earthworks meet the ground somewhere, so others are named."""
    gaps = [float(np.abs(line[:, 2] - grid.elevation(line[:, 0], line[:, 1])).min()) for line in lines]
    kept = [(line, gap) for line, gap in zip(lines, gaps) if line[:, 2].any() or gap <= _OFF_THE_GROUND]
    if len(kept) < len(lines):
        message = tr("Terrain lines at elevation 0, far under the raster terrain, are left out: {count}.")
        warn(message.format(count=len(lines) - len(kept)))
    if kept and (nearest := min(gap for _, gap in kept)) > _OFF_THE_GROUND:
        message = tr(
            "The terrain lines come no nearer to the raster terrain than {gap} m. Check that they have elevations, "
            "not heights, and the same height datum."
        )
        warn(message.format(gap=format_number(nearest)))
    return [line for line, _ in kept]


def _reshaped(
    grid: GridTerrain, lines: Sequence[Floats], area: QgsRectangle, warn: Callable[[str], None], feedback: Feedback
) -> TriangleTerrain:
    lines = [*lines, *_outline_of_spots(lines)]
    replaced, encloses = _replaced_cells(grid, lines)
    terrain = ReshapedTerrain(grid, _near(lines, area), replaced, feedback)
    if not encloses:
        warn(
            tr(
                "The terrain lines enclose no area, so they change the raster terrain only along themselves. "
                "To give a berm or a cutting its slopes, draw a closed line round its foot."
            )
        )
    if terrain.tolerance > TOLERANCE:
        message = tr(
            "To take in the terrain lines, the raster terrain was simplified by about {tolerance} m. "
            "A smaller area keeps more detail."
        )
        warn(message.format(tolerance=format_number(terrain.tolerance)))
    return terrain


def _outline_of_spots(lines: Sequence[Floats]) -> list[Floats]:
    """A closed line round a survey of spot heights, which holds for all that lies between them; else none."""
    if any(np.ptp(line[:, :2], axis=0).any() for line in lines):
        return []
    elevations = {(x, y): z for x, y, z in (line[0].tolist() for line in lines)}
    hull = MultiPoint(list(elevations)).convex_hull
    return [np.array([(*corner, elevations[corner]) for corner in hull.exterior.coords])] if hull.area else []


def _replaced_cells(grid: GridTerrain, lines: Sequence[Floats]) -> tuple[Bools, bool]:
    """The cells that the lines touch or enclose, and whether they enclose anything."""
    drawn = [LineString(line[:, :2]) if np.ptp(line[:, :2], axis=0).any() else Point(line[0, :2]) for line in lines]
    enclosed = list(polygonize(parts(unary_union(drawn), "LineString")))
    transform = (grid.x0 - grid.cell / 2, grid.cell, 0, grid.y0 - grid.cell / 2, 0, grid.cell)
    return rasterize((*drawn, *enclosed), grid.values.shape, transform, all_touched=True), bool(enclosed)


def _near(lines: Sequence[Floats], area: QgsRectangle) -> list[Floats]:
    """The stretches of the lines that matter for the area."""
    if sum(map(len, lines)) <= _ALWAYS_KEPT_SEGMENTS + len(lines):
        return list(lines)
    distances = [_distances(line, area) for line in lines]
    reach = np.partition(np.concatenate(distances), _ALWAYS_KEPT_SEGMENTS)[_ALWAYS_KEPT_SEGMENTS]
    stretches = (np.split(line, np.flatnonzero(distance > reach) + 1) for line, distance in zip(lines, distances))
    return [stretch for pieces in stretches for stretch in pieces if len(stretch) > 1]


def _distances(line: Floats, area: QgsRectangle) -> Floats:
    """The distance from the bounding box of each segment to the area."""
    low, high = np.minimum(line[:-1, :2], line[1:, :2]), np.maximum(line[:-1, :2], line[1:, :2])
    gaps = np.maximum(low - [area.xMaximum(), area.yMaximum()], [area.xMinimum(), area.yMinimum()] - high)
    return np.hypot(*np.maximum(gaps, 0).T)
