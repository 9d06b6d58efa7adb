"""One terrain raster from official elevation tiles."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingParameterRasterDestination, QgsRectangle

from ...acoustics.common.feedback import Feedback
from ...acoustics.common.formatting import format_number
from ...acoustics.common.limits import check_cells
from ...acoustics.common.messages import InputError, tr, translatable
from ...acoustics.terrain.nodata import blank_placeholders
from ...exchange.deliveries import delivered_files
from ...exchange.disk.work_folders import scratch_folder
from ...exchange.elevation.mosaic import Mosaic
from ...exchange.elevation.tiles import Box, RasterTile
from ...exchange.elevation.xyz import XyzTile
from ...layers import compat
from ...layers.crs import Coverage, working_crs
from ...layers.rasters.writer import require_geotiff
from ...layers.reading.file_crs import file_crs
from ..base import Group, NoiseAlgorithm
from ..run import Run
from ._imports import add_delivery_parameters, chosen_crs, delivery_paths, needed_area

_RASTERS, _LISTS = (".tif", ".tiff", ".asc"), (".xyz", ".txt", ".csv")


class ImportTerrain(NoiseAlgorithm):
    """The algorithm “Import terrain”."""

    ID = "importterrain"
    TITLE = translatable("Import terrain")
    GROUP = Group.DATA
    TAGS = translatable("DGM, DTM, DEM, XYZ, ASCII grid, GeoTIFF, terrain, elevation, tiles, import")
    HELP = translatable(
        "Joins elevation tiles to one terrain raster for the area needed: XYZ lists on a regular grid, ASCII grids "
        "and GeoTIFFs, also in ZIP files. Use a bare-earth model (DGM), not a surface model (DOM), in which trees "
        "and houses would screen like hills.\n\n"
        "The tiles keep their own cells unless you give a cell size. Coarser cells calculate faster, but flatten "
        "berms and the edges of cuttings. Gaps stay NoData; the calculation fills the small ones."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        add_delivery_parameters(self, tr("XYZ tiles, ASCII grids or GeoTIFFs"))
        self.add_number("CELL_SIZE", tr("Cell size [m]"), None, 0.1, 1000, tr("Empty: that of the finest tile."))
        self.add(QgsProcessingParameterRasterDestination("OUTPUT", tr("Terrain")))

    def calculate(self, run: Run) -> None:
        require_geotiff(run.outputs.final_path("OUTPUT"))
        delivery = delivered_files(delivery_paths(run), _RASTERS + _LISTS, run.cancellation, run.findings.note)
        with delivery as files, scratch_folder() as folder:
            mosaic, size, used = Mosaic(folder), _Size(run), []
            size.add_rasters(files)
            for number, path in enumerate(files):
                feedback = run.progress(80 * number / len(files), 80 * (number + 1) / len(files))
                try:
                    used += _add_tile(run, path, mosaic, size, feedback)
                except InputError as error:
                    run.findings.error(str(error))
                size.check()
            run.check()
            if not used:
                raise InputError(tr("No elevations lie in the area needed. Check that area, the files and their CRS."))
            crs = working_crs(used, run.context.transformContext(), run.findings)
            run.check()
            cell, empty = mosaic.write(
                run.outputs.file("OUTPUT"),
                _wkt(crs),
                _box(needed_area(run, crs)),
                run.optional_number("CELL_SIZE"),
                run.progress(80, 100),
            )
        message = tr("{used} of {count} files lie in the area. The terrain has cells of {size} m.")
        run.findings.note(message.format(used=len(used), count=len(files), size=format_number(cell, 2, trim=True)))
        if empty:
            message = tr("{share} % of the terrain's cells have no elevation. Check whether a tile is missing.")
            run.findings.warn(message.format(share=format_number(max(0.1, 100 * empty))))


class _Size:
    """The terrain's cell count as far as it is known. A raster states its size; an XYZ list shows it when read."""

    def __init__(self, run: Run) -> None:
        self._run = run
        self._known: dict[str, tuple[QgsRectangle, float]] = {}  # extent and finest cell, by CRS

    def add_rasters(self, files: list[Path]) -> None:
        for path in (path for path in files if path.suffix.lower() in _RASTERS):
            self._run.cancellation.check()
            with suppress(InputError):  # a faulty tile is reported when it is read
                tile = RasterTile(path)
                self.add(QgsRectangle(*tile.box), tile.cell, _tile_crs(self._run, tile, tile.first_point)[0])
        self.check()

    def add(self, extent: QgsRectangle, cell: float, crs: QgsCoordinateReferenceSystem) -> None:
        area = needed_area(self._run, crs)
        part = extent.intersect(extent if area is None else area)
        if crs.mapUnits() == compat.METRES and not part.isEmpty():
            whole, finest = self._known.get(_wkt(crs), (part, cell))
            whole.combineExtentWith(part)
            self._known[_wkt(crs)] = whole, min(finest, cell)

    def check(self) -> None:
        for whole, finest in self._known.values():
            check_cells(whole.width(), whole.height(), self._run.optional_number("CELL_SIZE") or finest)


def _tile_crs(
    run: Run, tile: RasterTile | XyzTile, point: tuple[float, float]
) -> tuple[QgsCoordinateReferenceSystem, bool]:
    """Return the tile's CRS, and whether it is only assumed to be that of the area needed."""
    declared, assumed = tile.crs, not tile.crs and not run.given("CRS") and run.given("EXTENT")
    if assumed:
        declared = _wkt(run.algorithm.parameterAsExtentCrs(run.parameters, "EXTENT", run.context))
    return file_crs(tile.path.name, declared, chosen_crs(run), point, run.context.transformContext()), assumed


def _add_tile(run: Run, path: Path, mosaic: Mosaic, size: _Size, feedback: Feedback) -> list[Coverage]:
    """Where the tile lies, if it has elevations in the area."""
    tile = RasterTile(path) if path.suffix.lower() in _RASTERS else XyzTile(path)
    if tile.first_point is None:
        message = tr("The file {file} is no list of east, north and elevation, and is left out.")
        run.findings.warn(message.format(file=path.name))
        return []
    crs, assumed = _tile_crs(run, tile, tile.first_point)
    area, found = needed_area(run, crs), []
    for patch in tile.patches(_box(area), feedback):
        blank_placeholders(patch.values, path.name, run.findings.warn)
        if np.isnan(patch.values).all():
            continue
        mosaic.add(patch, _wkt(crs))
        height, width = np.multiply(patch.values.shape, (patch.cell_height, patch.cell_width))
        extent = QgsRectangle(patch.west, patch.north - height, patch.west + width, patch.north)
        size.add(extent, patch.cell_width, crs)
        if area is None or not area.intersect(extent).isEmpty():
            found = [Coverage(path.name, crs, extent)]
    if found and assumed:
        message = tr("Files that name no CRS are taken to be in {crs}, where they meet the area needed.")
        run.findings.warn(message.format(crs=crs.authid() or crs.description()))
    return found


def _wkt(crs: QgsCoordinateReferenceSystem) -> str:
    return str(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL))


def _box(area: QgsRectangle | None) -> Box | None:
    return None if area is None else (area.xMinimum(), area.yMinimum(), area.xMaximum(), area.yMaximum())
