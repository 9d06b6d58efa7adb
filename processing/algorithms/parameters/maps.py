"""Parameters that the algorithms on finished noise maps share."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from qgis.core import QgsProcessingParameterString, QgsRasterLayer

from ...acoustics.common.messages import tr
from ...layers.rasters.grid_stack import read_stack
from ...layers.rasters.reader import LevelGrid, read_grid
from ...layers.rasters.writer import require_geotiff
from ...layers.styles.level_maps import style_grid
from ..base import NoiseAlgorithm
from ..run import Run


def add_band(algorithm: NoiseAlgorithm, help: str) -> None:
    parameter = QgsProcessingParameterString("BAND", tr("Band: lr_day, lr_night, la or a number"), optional=True)
    algorithm.add(parameter, help)


def raster_layer(run: Run, name: str) -> QgsRasterLayer:
    run.reader  # noqa: B018 (it names a raster that cannot be loaded)
    return run.algorithm.parameterAsRasterLayer(run.parameters, name, run.context)


def given_grid(run: Run, name: str, like: LevelGrid | None = None) -> LevelGrid:
    """A raster parameter in the working CRS."""
    layer = raster_layer(run, name)
    run.check()
    grid = read_grid(layer, run.crs, like.grid if like else None)
    if grid.resampled:
        run.findings.note(tr("Its levels are interpolated onto other cells, which blurs sharp shadows."), grid.name)
    return grid


def given_stack(run: Run, layers: Sequence[QgsRasterLayer]) -> list[LevelGrid]:
    grids = read_stack(layers, run.text("BAND"), run.context.transformContext(), run.findings, run.progress(0, 60))
    run.check()
    return grids


def write_grid(run: Run, name: str, grid: LevelGrid) -> None:
    require_geotiff(run.outputs.final_path(name))
    style = partial(style_grid, quantity=grid.quantity, bands=grid.bands)
    grid.write(run.outputs.file(name, style), run.progress(70, 100))
