import numpy as np
import pytest
from shapely.geometry import LineString, Point

from noiseplanner.processing.acoustics.checksum import checksum
from noiseplanner.processing.acoustics.scene import LevelTerrain, TriangleTerrain
from noiseplanner.processing.acoustics.settings import Settings
from noiseplanner.processing.acoustics.terrain.berms import Berm, BermedTerrain, crest_over_ground
from noiseplanner.tests.support.scenes import immission, raster

AXIS = LineString([(20, -60), (20, 60)])


def plane(x, y):
    return 100 + 0.1 * x + 0.02 * y


def across(*points):
    return [np.array([(x, y, z) for y in (-60, 60)], float) for x, z in points]


def heaped(ground, axis=AXIS, height=4, crest=2, slope=1.5):
    return BermedTerrain(ground, (Berm(crest_over_ground(axis, height, ground), crest, slope),))


@pytest.mark.parametrize("crest", [0, 2])
def test_the_cross_section_is_a_trapezoid(crest):
    x = np.linspace(0, 40, 401)
    expected = np.clip(4 - (np.abs(x - 20) - crest / 2) / 1.5, 0, 4)
    assert heaped(LevelTerrain(), crest=crest).elevation(x, 0 * x + 7) == pytest.approx(expected, abs=1e-3)


@pytest.mark.parametrize("kind", ["raster", "lines"])
def test_the_slopes_run_on_until_they_meet_the_ground(kind):
    corners = [np.array([(x, y, plane(x, y)) for y in (-99, 99)]) for x in (-99, 99)]
    ground = raster(plane) if kind == "raster" else TriangleTerrain(corners)
    x, y = np.linspace(0, 40, 401), np.full(401, 7.0)
    expected = np.maximum(plane(x, y), plane(20, y) + 4 - np.maximum(np.abs(x - 20) - 1, 0) / 1.5)
    assert heaped(ground).elevation(x, y) == pytest.approx(expected, abs=0.01)


@pytest.mark.parametrize("seed", range(5))
def test_a_winding_berm_is_within_centimetres_of_its_definition(seed):
    random = np.random.default_rng(seed)
    axis = LineString(np.cumsum(random.uniform(-25, 25, (5, 2)), axis=0))
    points = random.uniform(*np.reshape(axis.buffer(9).bounds, (2, 2)), (400, 2))
    expected = np.clip(4 - (np.array([axis.distance(Point(*each)) for each in points]) - 1) / 1.5, 0, 4)
    error = np.abs(heaped(LevelTerrain(), axis).elevation(*points.T) - expected)
    assert np.quantile(error, 0.95) < 0.1 and error.max() < 0.5


@pytest.mark.parametrize("ground", [LevelTerrain(), raster(lambda x, y: 0 * x)])
def test_it_screens_like_the_same_bank_of_terrain_lines(ground):
    drawn = TriangleTerrain(across((-20, 0), (13, 0), (19, 4), (21, 4), (27, 0), (90, 0)))
    receivers = [(60, 0, 2), (60, 25, 5), (40, -10, 20)]
    found, expected, free = (
        10 * np.log10(immission((0, 0, 1), receivers, Settings(), terrain=terrain).downwind[0])
        for terrain in (heaped(ground), drawn, ground)
    )
    assert found == pytest.approx(expected, abs=0.02)
    assert found[0] < free[0] - 5


def test_the_checksum_sees_its_shape():
    assert len({checksum(heaped(LevelTerrain(), crest=crest)) for crest in (2, 2, 3)}) == 2
