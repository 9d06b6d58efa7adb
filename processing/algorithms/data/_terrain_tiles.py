"""The files of a terrain import, each put into the mosaic by its kind: raster, list on a grid, or survey."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple, Union

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsLineString, QgsRectangle

from ...acoustics.common.arrays import Floats
from ...acoustics.common.feedback import Feedback
from ...acoustics.common.formatting import format_number
from ...acoustics.common.limits import check_cells
from ...acoustics.common.messages import InputError, tr
from ...acoustics.terrain.nodata import blank_placeholders
from ...exchange.elevation.mosaic import Mosaic
from ...exchange.elevation.points import Survey, grid_cell, gridded, near
from ...exchange.elevation.tiles import Box, Patch, RasterTile, raster_suffixes
from ...exchange.elevation.vectors import DRIVERS, VectorTile
from ...exchange.elevation.xyz import XyzTile
from ...layers import compat
from ...layers.crs import Coverage
from ...layers.reading.file_crs import file_crs
from ..run import Run
from ._imports import cad_layers, chosen_crs, delivery_paths, needed_area

Tile = Union[RasterTile, XyzTile, VectorTile]
_USUAL = (".tif", ".tiff", ".asc", ".xyz", ".txt", ".csv")  # read even where they turn out to be no tiles
_TEXTS = (".xyz", ".txt", ".csv")


def terrain_suffixes() -> list[str]:
    """The suffixes of all files that may hold elevations, the usual ones first."""
    return list(dict.fromkeys((*_USUAL, ".dxf", *DRIVERS, *raster_suffixes())))


class _Spots(NamedTuple):
    place: Coverage
    points: Floats
    lines: Sequence[Floats]
    is_chosen: bool  # as a file, not found in a folder or an archive


class TerrainTiles:
    """Fills a mosaic. `used` tells where the files lie that have elevations in the area."""

    def __init__(self, run: Run, mosaic: Mosaic, unread: list[str]) -> None:
        self.used: list[Coverage] = []
        self._run, self._mosaic, self._unread, self._size = run, mosaic, unread, _Size(run)
        self._chosen = delivery_paths(run)
        self._spots: list[_Spots] = []
        self._finest = np.inf

    def add_files(self, files: list[Path], feedback: Feedback) -> None:
        rasters = self._rasters(files)
        companions = {file for tile in rasters.values() for file in tile.files} - rasters.keys()
        for number, path in enumerate(files):
            step = feedback.step(number / len(files), (number + 1) / len(files))
            try:
                if path not in companions and (tile := rasters.get(path) or self._open(path, step)):
                    self._add(tile, step)
            except InputError as error:
                self._unread.append(str(error))
            self._size.check()
        if self.used:
            for spots in (spots for spots in self._spots if not spots.is_chosen):
                message = tr("The points in {file} lie on no grid and are left out. To use them, choose the file.")
                self._run.findings.warn(message.format(file=spots.place.name))
            self._spots = [spots for spots in self._spots if spots.is_chosen]
        self.used += [spots.place for spots in self._spots]

    def _rasters(self, files: list[Path]) -> dict[Path, RasterTile]:
        """They state their size, so a terrain that is too large is refused before any is read."""
        rasters: dict[Path, RasterTile] = {}
        taken: set[Path] = set()  # a raster may consist of several files, each of which opens it
        for path in files:
            self._run.cancellation.check()
            with suppress(InputError):  # a faulty tile is reported when it is read
                if path in taken or (path.suffix.lower() in _TEXTS and XyzTile(path).first_point):
                    continue
                tile = RasterTile(path)
                if self._is_asked_for(path) or tile.looks_like_terrain:  # else a preview or a shaded relief
                    rasters[path] = tile
                    taken.update(tile.files if path.suffix.lower() != ".vrt" else ())
                    self._size.add(QgsRectangle(*tile.box), tile.cell, self._crs(tile, tile.first_point)[0])
        self._size.check()
        return rasters

    def _is_asked_for(self, path: Path) -> bool:
        return path in self._chosen or path.suffix.lower() in _USUAL

    def _open(self, path: Path, feedback: Feedback) -> Tile | None:
        """A file that is no sound raster."""
        suffix, findings = path.suffix.lower(), self._run.findings
        if suffix in DRIVERS:
            return VectorTile(path, cad_layers(self._run), findings.warn, feedback)
        if (listed := XyzTile(path)).first_point:
            return listed
        if suffix in _TEXTS:
            message = tr("The file {file} is no list of east, north and elevation, and is left out.")
            findings.warn(message.format(file=path.name))
            return None
        if self._is_asked_for(path):
            return RasterTile(path)  # which names the fault
        findings.note(tr("The file {file} is not read as a terrain.").format(file=path.name))
        return None

    def _crs(self, tile: Tile, point: tuple[float, float]) -> tuple[QgsCoordinateReferenceSystem, bool]:
        """The tile's CRS, and whether it is only assumed to be that of the area needed."""
        run = self._run
        declared, assumed = tile.crs, not tile.crs and not run.given("CRS") and run.given("EXTENT")
        if assumed:
            declared = as_wkt(run.algorithm.parameterAsExtentCrs(run.parameters, "EXTENT", run.context))
        return file_crs(tile.path.name, declared, chosen_crs(run), point, run.context.transformContext()), assumed

    def _add(self, tile: Tile, feedback: Feedback) -> None:
        findings, name = self._run.findings, tile.path.name
        try:
            crs, assumed = self._crs(tile, tile.first_point or (0.0, 0.0))
        except InputError as error:
            findings.error(str(error))  # the file is sound, and the user can say where it lies
            return
        count = len(self.used) + len(self._spots)
        if isinstance(tile, RasterTile):
            patches = tile.patches(as_box(needed_area(self._run, crs)), feedback)
        else:
            patches = iter(self._sort_points(tile, crs, feedback))
        if extent := self._add_patches(patches, name, crs):
            self.used.append(Coverage(name, crs, extent))
        if assumed and len(self.used) + len(self._spots) > count:
            message = tr("Files that name no CRS are taken to be in {crs}, where they meet the area needed.")
            findings.warn(message.format(crs=crs.authid() or crs.description()))

    def _sort_points(
        self, tile: XyzTile | VectorTile, crs: QgsCoordinateReferenceSystem, feedback: Feedback
    ) -> list[Patch]:
        """The patch of points on a grid. Others are kept, to be triangulated together."""
        findings, name, is_metric = self._run.findings, tile.path.name, crs.mapUnits() == compat.METRES
        area = as_box(needed_area(self._run, crs)) if is_metric else None
        if isinstance(tile, VectorTile):
            points, lines = near(tile.points, area, keep_few=True), tile.lines
        else:
            points, lines = tile.points(area, findings.warn, feedback), []
            if tile.column_numbers != [1, 2, 3]:
                message = tr("East, north and elevation are read from the columns {numbers}.")
                findings.note(message.format(numbers=", ".join(map(str, tile.column_numbers))))
        if is_metric and not lines and len(points) > 1 and (cell := grid_cell(points)):
            points = near(points, area)
            return [gridded(points, cell, name)] if len(points) else []
        blank_placeholders(points[:, 2], name, findings.warn)
        points = points[~np.isnan(points[:, 2])]
        if len(points) or lines:
            plan = np.concatenate([points, *lines])[:, :2]
            place = Coverage(name, crs, QgsRectangle(*plan.min(axis=0), *plan.max(axis=0)))
            if area is None or place.extent.intersects(QgsRectangle(*area)):
                self._spots.append(_Spots(place, points, lines, tile.path in self._chosen))
        return []

    def _add_patches(
        self, patches: Iterable[Patch], name: str, crs: QgsCoordinateReferenceSystem
    ) -> QgsRectangle | None:
        """Returns the extent of one that has elevations in the area."""
        area, found = needed_area(self._run, crs), None
        for patch in patches:
            blank_placeholders(patch.values, name, self._run.findings.warn)
            if np.isnan(patch.values).all():
                continue
            self._mosaic.add(patch, as_wkt(crs))
            height, width = np.multiply(patch.values.shape, (patch.cell_height, patch.cell_width))
            extent = QgsRectangle(patch.west, patch.north - height, patch.west + width, patch.north)
            self._size.add(extent, patch.cell_width, crs)
            if area is None or not area.intersect(extent).isEmpty():
                found = extent
                self._finest = min(self._finest, patch.cell_width if crs.mapUnits() == compat.METRES else np.inf)
        return found

    def add_survey(self, crs: QgsCoordinateReferenceSystem, feedback: Feedback) -> None:
        """Triangulate the spot heights and lines of all files together. They replace the tiles beneath them."""
        if not self._spots:
            return
        run, points, lines = self._run, [], []
        for spots in self._spots:
            transform = QgsCoordinateTransform(spots.place.crs, crs, run.context.transformContext())
            points.append(_transformed(spots.points, transform))
            lines += [_transformed(line, transform) for line in spots.lines]
        survey = Survey(np.concatenate(points), lines, feedback.step(0, 0.7))
        cell = min(run.optional_number("CELL_SIZE") or survey.cell, self._finest)
        patches = survey.patches(cell, as_box(needed_area(run, crs)), feedback.step(0.7, 1))
        if not self._add_patches(patches, self._spots[0].place.name, crs):
            self.used = self.used[: -len(self._spots)]
        message = tr("Triangulated: {points} spot heights and {lines} lines. The terrain ends at the outermost.")
        run.findings.note(message.format(points=sum(map(len, points)), lines=len(lines)))
        if len(survey.contradictions):
            x, y, difference = map(format_number, survey.contradictions[0])
            message = tr(
                "The survey gives {count} places more than one elevation, differing by up to {difference} m at "
                "({x} | {y}). The mean is used there. Delete the points that do not lie on the ground."
            )
            run.findings.warn(message.format(count=len(survey.contradictions), difference=difference, x=x, y=y))

    @property
    def is_survey_alone(self) -> bool:
        return len(self.used) == len(self._spots)


def _transformed(points: Floats, transform: QgsCoordinateTransform) -> Floats:
    if transform.isShortCircuited() or not len(points):
        return points
    line = QgsLineString(*points[:, :2].T.tolist())
    line.transform(transform)
    return np.column_stack([[(point.x(), point.y()) for point in line.points()], points[:, 2]])


class _Size:
    """The terrain's cell count as far as it is known. A raster states its size; an XYZ list shows it when read."""

    def __init__(self, run: Run) -> None:
        self._run = run
        self._known: dict[str, tuple[QgsRectangle, float]] = {}  # extent and finest cell, by CRS

    def add(self, extent: QgsRectangle, cell: float, crs: QgsCoordinateReferenceSystem) -> None:
        area = needed_area(self._run, crs)
        part = extent.intersect(extent if area is None else area)
        if crs.mapUnits() == compat.METRES and not part.isEmpty():
            whole, finest = self._known.get(as_wkt(crs), (part, cell))
            whole.combineExtentWith(part)
            self._known[as_wkt(crs)] = whole, min(finest, cell)

    def check(self) -> None:
        for whole, finest in self._known.values():
            check_cells(whole.width(), whole.height(), self._run.optional_number("CELL_SIZE") or finest)


def as_wkt(crs: QgsCoordinateReferenceSystem) -> str:
    return str(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL))


def as_box(area: QgsRectangle | None) -> Box | None:
    return None if area is None else (area.xMinimum(), area.yMinimum(), area.xMaximum(), area.yMaximum())
