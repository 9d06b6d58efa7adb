"""Small noise maps for the engine alone."""

import numpy as np
from shapely.geometry import LineString, Point, box

from noiseplanner.processing.acoustics.mapping.checksum import job_checksum
from noiseplanner.processing.acoustics.mapping.grid import Grid, GridJob, Tile
from noiseplanner.processing.acoustics.mapping.tile_store import TileStore
from noiseplanner.processing.acoustics.propagation import Propagator
from noiseplanner.processing.acoustics.results import PeriodWeights
from noiseplanner.processing.acoustics.scene import Building, Scene, Source
from noiseplanner.processing.acoustics.settings import Settings


def small_job(tolerance=0.0, roof=8.0, columns=45, rows=37, **settings):
    sources = [
        Source(Point(40.3, 51.1), np.full(8, 90.0), 2.0),
        Source(LineString([(10, 10), (90, 25)]), np.full(8, 85.0), 0.5),
    ]
    buildings = [Building(box(60, 40, 80, 70), roof, np.full(8, 0.2))]
    propagator = Propagator(Scene(sources, buildings), Settings(**settings))
    weights = PeriodWeights(np.array([[0.5, 1.0]]), np.array([[1.0, 0.0]]))
    return GridJob(propagator, Grid(0, 120, 3, columns, rows, 4), weights, tolerance)


def whole(job):
    return Tile(0, 0, job.grid.columns, job.grid.rows)


def store_for(job, folder, tile_size=16):
    return TileStore(folder / "tiles", job_checksum(job), tile_size)
