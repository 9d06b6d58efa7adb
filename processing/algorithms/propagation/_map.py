"""What the algorithms that calculate a noise map share: the grid and its parameters."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingParameterExtent,
    QgsProcessingParameterFile,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterString,
    QgsRectangle,
)

from ...acoustics.common.messages import tr
from ...acoustics.mapping.extent import covering_grid, off_terrain, require_sources_near
from ...acoustics.mapping.grid import TILE_SIZE, Grid
from ...acoustics.scene import Scene
from ...layers import compat
from ...layers.rasters.map_gaps import gaps_text
from ..base import NoiseAlgorithm
from ..parameters.scene import grid_extent
from ..run import Run
from ._tiles import unfinished_path


class MapAlgorithm(NoiseAlgorithm):
    """Calculates a GeoTIFF in tiles, which are kept until it is in its place."""

    PARTS: tuple[str, ...] = ("",)  # the maps whose sum it is

    def add_map_parameters(self, output_help: str) -> None:
        """The grid, how it is calculated, and OUTPUT."""
        help = tr("The cells start at its north-west corner. Sources and obstacles outside it count too.")
        self.add(QgsProcessingParameterExtent("EXTENT", tr("Extent")), help)
        help = tr("Half the size gives four times the cells.")
        self.add_number("CELL_SIZE", tr("Cell size [m]"), 5, 0.1, 10_000, help)
        self.add_number("GRID_HEIGHT", tr("Height of the grid [m]"), 4, 0, 999, tr("Above the ground."))
        help = tr("99 % of the cells keep it. 0 calculates every cell in full.")
        self.add_number("TOLERANCE", tr("Tolerance [dB]"), 0.5, 0, 3, help)
        help = tr("0 uses all cores. The levels do not depend on it.")
        self.add_number("THREADS", tr("Threads"), 0, 0, 256, help, integer=True, advanced=True)
        help = tr("Tiles are calculated and saved one by one. The levels do not depend on their size.")
        self.add_number(
            "TILE_SIZE", tr("Largest tile size [cells]"), TILE_SIZE, 8, 1024, help, integer=True, advanced=True
        )
        self.add(
            QgsProcessingParameterString("SCHEDULER", tr("Address of a Dask scheduler"), optional=True),
            tr("Such as tcp://127.0.0.1:8786. Its workers need this version's engine. Empty uses this computer."),
            advanced=True,
        )
        self.add(
            QgsProcessingParameterFile("CACHE", tr("Cache folder"), compat.FOLDER_BEHAVIOR, optional=True),
            tr(
                "With the same folder, a later run of this map calculates only what has changed. Give each map its own."
            ),
            advanced=True,
        )
        self.add(QgsProcessingParameterRasterDestination("OUTPUT", tr("Noise map")), output_help)

    def processAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> dict[str, Any]:
        results = super().processAlgorithm(parameters, context, feedback)
        # Only now is the raster in its place: a locked output must not cost the tiles.
        for part in self.PARTS:
            unfinished_path(Path(results["OUTPUT"]), part).unlink(missing_ok=True)
        return results


def read_map_grid(run: Run) -> tuple[QgsRectangle, Grid]:
    """The extent in the working CRS, and the grid that covers it."""
    area = grid_extent(run, "EXTENT")
    bounds = (area.xMinimum(), area.yMinimum(), area.xMaximum(), area.yMaximum())
    return area, covering_grid(bounds, run.number("CELL_SIZE"), run.number("GRID_HEIGHT"))


def checked_gaps(run: Run, grid: Grid, scene: Scene) -> str:
    """Refuse a map far from all sources, warn of cells outside the terrain, and return the raster's record of them."""
    east, south = grid.west + grid.columns * grid.cell, grid.north - grid.rows * grid.cell
    require_sources_near((grid.west, south, east, grid.north), scene.sources)
    outside = off_terrain(grid, scene.terrain, run.cancellation)
    if outside.any():
        message = tr(
            "Of the map's {cells} cells, {count} lie outside the terrain and are not calculated. Extend the terrain "
            "or reduce the extent."
        )
        run.findings.warn(message.format(cells=outside.size, count=int(outside.sum())))
        run.check()
    return gaps_text(grid, outside)


def recorded_value(run: Run, name: str) -> str:
    """A parameter's value as the raster's metadata holds it."""
    kind = run.algorithm.parameterDefinition(name).type()
    if kind == "string":
        return run.text(name)
    return f"{run.choice(name) if kind == 'enum' else run.flag(name) if kind == 'boolean' else run.number(name):g}"
