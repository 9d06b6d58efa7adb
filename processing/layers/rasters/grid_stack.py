"""Several noise maps brought onto the same cells and bands."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from qgis.core import QgsCoordinateTransformContext, QgsRasterLayer

from ...acoustics.common.feedback import Feedback
from ...acoustics.common.messages import InputError, tr
from ..crs import Coverage, working_crs
from ..findings import Findings
from .reader import ROUNDED_UP, UNKNOWN_PERIODS, LevelGrid, read_grid

# Grids that differ in one of these do not describe the same thing.
_CONDITIONS = (
    "GRID_HEIGHT",
    "RULES",
    "DAY_TYPE",
    "AREA_TYPE",
    "TRAFFIC",
    "ROUGH_FORECAST",
    "NIGHT_SHIFT",
    "SCHOOL_HOURS",
)


def read_stack(
    layers: Sequence[QgsRasterLayer],
    band: str,
    context: QgsCoordinateTransformContext,
    findings: Findings,
    feedback: Feedback,
) -> list[LevelGrid]:
    """Several noise maps, read on the first one's cells. Each keeps only the conditions on which all agree."""
    crs = working_crs([Coverage(layer.name(), layer.crs(), layer.extent()) for layer in layers], context, findings)
    findings.raise_errors()
    grids: list[LevelGrid] = []
    for layer in layers:
        feedback.report(len(grids) / len(layers))
        grids.append(read_grid(layer, crs, grids[0].grid if grids else None).require_levels())
    for grid in grids:
        if grid.resampled:
            findings.warn(tr("Its levels are interpolated onto other cells, which blurs sharp shadows."), grid.name)
    _check_conditions(grids, findings)
    grids = _one_band(grids, band) if band else _common_bands(grids)
    _check_overlap(grids, findings)
    shared = set.intersection(*(set(grid.metadata.items()) for grid in grids))
    metadata = {key: value for key, value in sorted(shared) if key in (*_CONDITIONS, "VARIANT", ROUNDED_UP)}
    if unknown := sorted({period for grid in grids for period in grid.metadata.get(UNKNOWN_PERIODS, "").split()}):
        metadata[UNKNOWN_PERIODS] = " ".join(unknown)
    return [replace(grid, metadata=metadata) for grid in grids]


def _one_band(grids: Sequence[LevelGrid], band: str) -> list[LevelGrid]:
    """A grid from elsewhere, whose only band has no name, stands for the band that is asked for."""
    chosen = [grid if list(grid.bands) == [""] else grid.only(band) for grid in grids]
    return [replace(grid, bands=_first_names(chosen) or [band]) for grid in chosen]


def _first_names(grids: Sequence[LevelGrid]) -> Sequence[str]:
    return next((grid.bands for grid in grids if all(grid.bands)), ())


def _common_bands(grids: Sequence[LevelGrid]) -> list[LevelGrid]:
    if all(all(grid.bands) for grid in grids):
        names = [name for name in grids[0].bands if all(name in grid.bands for grid in grids)]
        if names:
            return [replace(g, bands=names, values=g.values[[g.band_index(name) for name in names]]) for g in grids]
    if all(len(grid.bands) == 1 for grid in grids) or len({tuple(grid.bands) for grid in grids}) == 1:
        return [replace(grid, bands=_first_names(grids) or grid.bands) for grid in grids]
    found = "; ".join(f"{grid.name}: {', '.join(name or '–' for name in grid.bands)}" for grid in grids)
    raise InputError(tr("The grids' bands do not match ({bands}). Name the one band to use.").format(bands=found))


def _check_conditions(grids: Sequence[LevelGrid], findings: Findings) -> None:
    if {grid.metadata.get("TRAFFIC") for grid in grids} >= {"0", "1"}:
        findings.warn(
            tr("The grids mix traffic noise and commercial noise, which are rated apart. No limit fits both.")
        )
    for key in _CONDITIONS:
        known = [grid for grid in grids if key in grid.metadata]
        if len({grid.metadata[key] for grid in known}) > 1:
            values = "; ".join(f"{grid.name}: {grid.metadata[key] or '–'}" for grid in known)
            message = tr("The grids were calculated with different values of {parameter} ({values}).")
            findings.warn(message.format(parameter=key, values=values))


def _check_overlap(grids: Sequence[LevelGrid], findings: Findings) -> None:
    known = [~np.isnan(grid.values).all(axis=0) for grid in grids]
    shared = np.logical_and.reduce(known)
    if not shared.any():
        raise InputError(tr("The grids have no cell with a level in common. Choose grids of the same area."))
    if shared.sum() < known[0].sum():
        message = tr("Cells of the first grid that stay NoData, since another has no level there: {count}.")
        findings.warn(message.format(count=int(known[0].sum() - shared.sum())))
