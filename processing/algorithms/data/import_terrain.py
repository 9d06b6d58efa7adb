"""One terrain raster from official elevation tiles."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterRasterDestination

from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import InputError, tr, translatable
from ...exchange.deliveries import delivered_files
from ...exchange.disk.work_folders import scratch_folder
from ...exchange.elevation.mosaic import Mosaic
from ...exchange.elevation.surface_models import without_surface_models
from ...exchange.elevation.vectors import DRIVERS
from ...layers.crs import working_crs
from ...layers.rasters.writer import require_geotiff
from ..base import Group, NoiseAlgorithm
from ..run import Run
from ._imports import (
    add_cad_layers,
    add_delivery_parameters,
    delivery_paths,
    needed_area,
    report_unread,
    without_spare_files,
)
from ._terrain_tiles import TerrainTiles, as_box, as_wkt, terrain_suffixes


class ImportTerrain(NoiseAlgorithm):
    """The algorithm “Import terrain”."""

    ID = "importterrain"
    TITLE = translatable("Import terrain")
    GROUP = Group.DATA
    TAGS = translatable("DGM, DTM, DEM, XYZ, ASCII grid, GeoTIFF, spot heights, DXF, terrain, elevation, tiles, import")
    HELP = translatable(
        "Joins elevation tiles to one terrain raster for the area needed: XYZ lists and rasters of any format, also "
        "in ZIP files. Spot heights and contours from a list, a DXF drawing or a vector file are triangulated. Use a "
        "bare-earth model (DGM), not a surface model (DOM), in which trees and houses would screen like hills.\n\n"
        "The tiles keep their own cells unless you give a cell size. Coarser cells calculate faster, but flatten "
        "berms and the edges of cuttings. Gaps stay NoData; the calculation fills the small ones."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        add_delivery_parameters(self, tr("XYZ lists, rasters or spot heights"))
        self.add_number("CELL_SIZE", tr("Cell size [m]"), None, 0.1, 1000, tr("Empty: that of the finest tile."))
        help = tr("The CAD layers with spot heights and contours, separated by semicolons. A star stands for any text.")
        add_cad_layers(self, help)
        self.add(QgsProcessingParameterRasterDestination("OUTPUT", tr("Terrain")))

    def calculate(self, run: Run) -> None:
        require_geotiff(run.outputs.final_path("OUTPUT"))
        unread: list[str] = []
        paths, note = delivery_paths(run), run.findings.note
        delivery = delivered_files(paths, terrain_suffixes(), run.cancellation, note, unread, any_file=True)
        with delivery as delivered, scratch_folder() as folder:
            mosaic, files = Mosaic(folder), without_spare_files(run, delivered, DRIVERS)
            files = without_surface_models(files, run.findings.warn)
            tiles = TerrainTiles(run, mosaic, unread)
            tiles.add_files(files, run.progress(0, 60))
            report_unread(run, unread, has_result=bool(tiles.used))
            run.check()
            crs = working_crs(tiles.used, run.context.transformContext(), run.findings)
            run.check()
            tiles.add_survey(crs, run.progress(60, 80))
            if not tiles.used:
                raise InputError(tr("No elevations lie in the area needed. Check that area, the files and their CRS."))
            cell, empty = mosaic.write(
                run.outputs.file("OUTPUT"),
                as_wkt(crs),
                as_box(needed_area(run, crs)),
                run.optional_number("CELL_SIZE"),
                run.progress(80, 100),
            )
        message = tr("{used} of {count} files lie in the area. The terrain has cells of {size} m.")
        run.findings.note(
            message.format(used=len(tiles.used), count=len(files), size=format_number(cell, 2, trim=True))
        )
        if empty and not tiles.is_survey_alone:
            message = tr("{share} % of the terrain's cells have no elevation. Check whether a tile is missing.")
            run.findings.warn(message.format(share=format_number(max(0.1, 100 * empty))))
