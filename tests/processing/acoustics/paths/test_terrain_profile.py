"""The search for terrain above sight lines against dense sampling."""

import numpy as np
import pytest

from noiseplanner.processing.acoustics.geometry.rays import Rays
from noiseplanner.processing.acoustics.paths.terrain_profile import TerrainProfiles
from noiseplanner.processing.acoustics.terrain.surface import GridTerrain


@pytest.mark.parametrize(("cell", "columns", "rows"), [(1.0, 301, 257), (10.0, 43, 30)])
def test_no_summit_is_missed(cell, columns, rows):
    chance = np.random.default_rng(columns)
    x, y = np.meshgrid(np.arange(columns) * cell, np.arange(rows) * cell)
    terrain = GridTerrain(0, 0, cell, 400 + 0.08 * x - 0.05 * y + 3 * np.sin(x / 37) * np.cos(y / 51))
    # Some routes start or end beyond the rim.
    ends_x, ends_y = chance.uniform(-20, x.max() + 20, (2, 400)), chance.uniform(-20, y.max() + 20, (2, 400))
    z = terrain.elevation(ends_x, ends_y) + chance.uniform(0.5, 5, (2, 400))
    summits = TerrainProfiles(terrain, np.zeros(2)).summits(Rays.through(ends_x, ends_y, *z))
    found = np.zeros(400)
    np.maximum.at(found, summits.ray, summits.h)
    t = np.linspace(0, 1, 4000)[:, None]
    ray_x, ray_y, ray_z = (start + t * (end - start) for start, end in (ends_x, ends_y, z))
    dense = np.maximum((terrain.elevation(ray_x, ray_y) - ray_z).max(axis=0), 0)
    assert 50 < (dense > 0).sum() < 350
    assert np.abs(found - dense).max() < 0.03
