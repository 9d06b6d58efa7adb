"""A map of the noise of public roads and railways as a GeoTIFF."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import ExitStack
from functools import partial
from typing import Any

import numpy as np

from ...acoustics.bands import to_energy, to_level
from ...acoustics.common.arrays import Floats
from ...acoustics.common.messages import tr, translatable
from ...acoustics.mapping.grid import GridJob, Tile
from ...acoustics.mapping.tile_store import TileStore
from ...acoustics.propagation import Propagator
from ...acoustics.rating.area_types import Rules
from ...acoustics.rating.options import PERIODS
from ...layers.rasters.map_gaps import GAPS
from ...layers.rasters.reader import ROUNDED_UP, UNKNOWN_PERIODS
from ...layers.rasters.writer import require_geotiff, write_levels
from ...layers.styles.noise import style_noise_raster
from ...layers.traffic.sources import KINDS
from ..base import Group
from ..parameters.traffic import add_traffic_scene, read_traffic
from ..propagation._map import MapAlgorithm, checked_gaps, read_map_grid, recorded_value
from ..propagation._tiles import calculated_tiles, error_metadata
from ..run import Run

_BANDS = tuple(f"{part}_{period}" for part in ("lr", *KINDS) for period in PERIODS)
# Its rating times are those of “Noise map” for public traffic, by which other algorithms know such a map.
_RATING = {"RULES": str(Rules.DIN_18005.value), "TRAFFIC": "1", ROUNDED_UP: "1"}


class TrafficGrid(MapAlgorithm):
    """The algorithm “Traffic noise map”."""

    ID = "trafficgrid"
    TITLE = translatable("Traffic noise map")
    GROUP = Group.TRAFFIC
    PARTS = KINDS
    TAGS = translatable("noise map, grid, raster, road, railway, RLS-19, Schall 03")
    HELP = translatable(
        "Calculates the rating levels of public roads and car parks by the RLS-19, and of railways by Schall 03, at "
        "the cell centres of a grid.\n\n"
        "The GeoTIFF has the sums lr_day and lr_night, and their parts road_day, road_night, rail_day and rail_night. "
        "Cells inside buildings, outside the terrain or without sound are NoData. Next to a façade the map includes "
        "that façade's own reflection, so use receivers to decide on limits.\n\n"
        "The tolerance trades accuracy for speed. Each run calculates a random sample of cells more accurately, and "
        "writes the error that it found to the log and to the raster's metadata.\n\n"
        "To resume an interrupted run, run it again with the same inputs and the same output file."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        add_traffic_scene(self)
        self.add_map_parameters(tr("A GeoTIFF with the bands lr_day and lr_night, and the parts of road and rail."))

    def calculate(self, run: Run) -> None:
        require_geotiff(run.outputs.final_path("OUTPUT"))
        area, grid = read_map_grid(run)
        traffic = read_traffic(run, area=area)
        scenes, feedback = traffic.scenes(), run.progress(3, 98)
        metadata = {name: recorded_value(run, name) for name in ("VARIANT", "GRID_HEIGHT", "TOLERANCE")}
        metadata |= {**_RATING, GAPS: checked_gaps(run, grid, traffic.given.scene)}
        metadata["METHODS"] = " ".join(each.settings.method.name for each in scenes)
        metadata[UNKNOWN_PERIODS] = " ".join(traffic.unknown_periods())
        with ExitStack() as stack:
            stores, errors = {}, []
            for number, each in enumerate(scenes):
                propagator = Propagator(each.scene, each.settings, run.cancellation)
                job = GridJob(propagator, grid, each.weights, run.number("TOLERANCE"))
                step = feedback.step(number / len(scenes), (number + 1) / len(scenes))
                stores[each.kind], error = stack.enter_context(calculated_tiles(run, job, step, each.kind))
                errors += [error] if error else []
            # A sum is never further off than the worse of its parts.
            metadata |= error_metadata(max(errors, key=lambda error: error.percentile_99, default=None))
            by_day = any(each.weights.day.any() for each in scenes)
            path = run.outputs.file("OUTPUT", partial(style_noise_raster, band=1 if by_day else 2))
            write_levels(path, grid, run.crs, _BANDS, partial(_bands, stores), metadata, run.progress(98, 100))


def _bands(stores: Mapping[str, TileStore], window: Tile) -> Floats:
    """(6, rows, columns): the sums and then the parts, with NaN where nothing is heard."""
    absent = np.full((len(PERIODS), window.rows, window.columns), np.nan)
    parts = [stores[kind].read(window)[-len(PERIODS) :] if kind in stores else absent for kind in KINDS]
    total = to_level(np.nansum(to_energy(parts), axis=0))
    return np.concatenate([np.where(np.isfinite(total), total, np.nan), *parts])
