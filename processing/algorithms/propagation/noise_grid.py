"""A noise map as a GeoTIFF."""

from __future__ import annotations

from functools import partial
from typing import Any

from ...acoustics.common.messages import tr, translatable
from ...acoustics.common.parsing import format_hours
from ...acoustics.mapping.grid import GridJob
from ...acoustics.propagation import Propagator
from ...acoustics.rating.options import RatingOptions
from ...acoustics.rating.rules.periods import field_name
from ...acoustics.rating.weights import period_weights
from ...layers.rasters.map_gaps import GAPS
from ...layers.rasters.writer import require_geotiff, write_levels
from ...layers.styles.noise import style_noise_raster
from ..base import Group
from ..parameters.rating import add_rating_parameters, grid_area_type, rating_options, read_operations
from ..parameters.scene import add_scene_parameters, read_scene
from ..run import Run
from ._map import MapAlgorithm, checked_gaps, read_map_grid, recorded_value
from ._tiles import calculated_tiles, error_metadata

# The parameters that a raster records of its run.
_RECORDED = (
    *("RULES", "DAY_TYPE", "AREA_TYPE", "VARIANT", "ROUGH_FORECAST", "TRAFFIC", "GRID_HEIGHT", "TOLERANCE", "EDITION"),
    *("GROUND_METHOD", "GROUND_FACTOR", "TEMPERATURE", "HUMIDITY", "C0", "LATERAL", "REFLECTION_ORDER"),
    *("WIND_ROSE", "REFLECTOR_RULE"),
)


class NoiseGrid(MapAlgorithm):
    """The algorithm “Noise map”."""

    ID = "noisegrid"
    TITLE = translatable("Noise map")
    GROUP = Group.PROPAGATION
    TAGS = translatable("noise map, grid, raster, ISO 9613-2")
    HELP = translatable(
        "Calculates the levels at the cell centres of a grid by ISO 9613-2, in the same way as at receivers.\n\n"
        "The GeoTIFF has three bands: la, the downwind A-level with every source running, and lr_day and lr_night, "
        "the rating levels. Rules with further periods add lr_morning, lr_midday or lr_evening. It loads showing "
        "lr_day, or the first period in which something runs. Cells inside buildings, "
        "outside the terrain or without sound are NoData. Next to a façade the map includes that façade's own "
        "reflection, so use receivers to decide on limits.\n\n"
        "The tolerance trades accuracy for speed. Each run calculates a random sample of cells more accurately, and "
        "writes the error that it found to the log and to the raster's metadata.\n\n"
        "To resume an interrupted run, run it again with the same inputs and the same output file."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        add_scene_parameters(self)
        add_rating_parameters(self, grid=True)
        self.add_map_parameters(tr("A GeoTIFF with the bands la, lr_day and lr_night."))

    def calculate(self, run: Run) -> None:
        require_geotiff(run.outputs.final_path("OUTPUT"))
        options = rating_options(run)
        job, bands = _read_job(run, options), ["la", *(field_name("lr", period) for period in options.period_keys)]
        gaps = checked_gaps(run, job.grid, job.propagator.scene)
        shown = next((band for band, weights in zip(bands[1:], job.weights.periods) if weights.any()), "la")
        with calculated_tiles(run, job, run.progress(3, 98)) as (store, error):
            path = run.outputs.file("OUTPUT", partial(style_noise_raster, band=bands.index(shown) + 1))
            metadata = {name: recorded_value(run, name) for name in _RECORDED} | error_metadata(error) | {GAPS: gaps}
            metadata |= _special_times(options)
            write_levels(path, job.grid, run.crs, bands, store.read, metadata, run.progress(98, 100))


def _special_times(options: RatingOptions) -> dict[str, str]:
    adjustment = options.applied_adjustment
    values = {
        "NIGHT_SHIFT": f"{options.night_shift:g}" if options.night_shift else "",
        "SCHOOL_HOURS": format_hours(options.school_hours) if options.school_hours else "",
        "ADJUSTMENT": "" if adjustment is None else f"{adjustment:g}",
    }
    return {name: value for name, value in values.items() if value}


def _read_job(run: Run, options: RatingOptions) -> GridJob:
    area_type = grid_area_type(run, options)
    area, grid = read_map_grid(run)
    given = read_scene(run, area=area)
    operations = read_operations(run, given, options)
    weights = period_weights(operations, options, area_type)
    return GridJob(Propagator(given.scene, given.settings, run.cancellation), grid, weights, run.number("TOLERANCE"))
