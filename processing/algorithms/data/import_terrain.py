"""One terrain raster from official elevation tiles."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingParameterRasterDestination, QgsRectangle

from ...acoustics.common.feedback import Feedback
from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import InputError, tr, translatable
from ...acoustics.terrain.nodata import blank_placeholders
from ...exchange.deliveries import delivered_files, scratch_folder
from ...exchange.elevation.mosaic import Mosaic
from ...exchange.elevation.tiles import Box, RasterTile
from ...exchange.elevation.xyz import XyzTile
from ...layers.crs import Coverage, working_crs
from ...layers.rasters.writer import require_geotiff
from ...layers.reading.file_crs import file_crs
from ..base import Group, NoiseAlgorithm
from ..run import Run
from ._imports import add_delivery_parameters, chosen_crs, delivery_paths, needed_area

_RASTERS, _LISTS = (".tif", ".tiff", ".asc"), (".xyz", ".txt", ".csv")


class ImportTerrain(NoiseAlgorithm):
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
        delivery = delivered_files(delivery_paths(run), _RASTERS + _LISTS, run.cancellation)
        with delivery as files, scratch_folder() as folder:
            mosaic, used = Mosaic(folder), []
            for number, path in enumerate(files):
                feedback = run.progress(80 * number / len(files), 80 * (number + 1) / len(files))
                try:
                    used += _add_tile(run, path, mosaic, feedback)
                except InputError as error:
                    run.findings.error(str(error))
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


def _add_tile(run: Run, path: Path, mosaic: Mosaic, feedback: Feedback) -> list[Coverage]:
    """Where the tile lies, if it has elevations in the area."""
    tile = RasterTile(path) if path.suffix.lower() in _RASTERS else XyzTile(path)
    if tile.first_point is None:
        message = tr("The file {file} is no list of east, north and elevation, and is left out.")
        run.findings.warn(message.format(file=path.name))
        return []
    declared, assumed = tile.crs, not tile.crs and not run.given("CRS") and run.given("EXTENT")
    if assumed:
        declared = _wkt(run.algorithm.parameterAsExtentCrs(run.parameters, "EXTENT", run.context))
    crs = file_crs(path.name, declared, chosen_crs(run), tile.first_point, run.context.transformContext())
    area, found = needed_area(run, crs), []
    for patch in tile.patches(_box(area), feedback):
        blank_placeholders(patch.values, path.name, run.findings.warn)
        if np.isnan(patch.values).all():
            continue
        mosaic.add(patch, _wkt(crs))
        height, width = np.multiply(patch.values.shape, (patch.cell_height, patch.cell_width))
        extent = QgsRectangle(patch.west, patch.north - height, patch.west + width, patch.north)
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
