"""Cmet, annex A and directivity as the whole engine applies them."""

from math import log10, sqrt

import numpy as np
import pytest
from shapely.geometry import Point, box

from noiseplanner.processing.acoustics.bands import A_WEIGHTING, to_level
from noiseplanner.processing.acoustics.iso9613.directivity import ChimneyDirectivity, TableDirectivity
from noiseplanner.processing.acoustics.scene import AttenuationArea, GroundArea, Source
from noiseplanner.processing.acoustics.settings import Settings
from noiseplanner.tests.support.oracle.terms import general_ground
from noiseplanner.tests.support.scenes import POWER, immission, raster, wall

HARD = Settings(ground_factor=0)
FOLIAGE_PER_METRE = np.array([0.02, 0.03, 0.04, 0.05, 0.06, 0.08, 0.09, 0.12])


def cmet(receivers, settings, **site):
    result = immission((0, 0, 1), receivers, settings, **site)
    return to_level(result.downwind / result.long_term)[0]


def loss(*areas, receiver=(200, 0, 2), settings=HARD, source=(0, 0, 2), **site):
    free, damped = (immission(source, receiver, settings, attenuation_areas=given, **site) for given in ((), areas))
    return to_level(free.bands / damped.bands)[0, :, 0]


def belt(kind, start, end, height=15, density=0):
    return AttenuationArea(box(start, -50, end, 50), kind, height, density)


def gain(receivers, at=(0, 0, 2), site=None, **properties):
    plain, directed = (
        immission(Source(Point(at), POWER, **given), receivers, HARD, **site or {}).bands[0]
        for given in ({}, properties)
    )
    return to_level(directed / plain)


def test_cmet_grows_with_distance():
    assert cmet([(40, 0, 4), (100, 0, 4), (0, 500, 4)], Settings(c0=2)) == pytest.approx([0, 1, 1.8], abs=0.001)


def test_cmet_takes_heights_above_the_ground():
    hillside = raster(lambda x, y: 0.2 * x)
    assert cmet([(100, 0, 24)], Settings(c0=2), terrain=hillside) == pytest.approx([1], abs=0.001)


def test_a_west_wind_spares_receivers_in_the_west():
    receivers = [(100, 0, 4), (-100, 0, 4), (0, 100, 4)]
    assert cmet(receivers, Settings(c0=3, wind_rose=(0, 0, 0, 1))) == pytest.approx([0, 5, 0.732], abs=0.001)


def test_a_reflection_has_the_cmet_of_its_own_length():
    mirror, receiver = wall((70, -50, 30), (70, 50, 30)), [(40, 0, 4)]
    direct, both = (immission((0, 0, 1), receiver, Settings(), walls=walls).downwind[0] for walls in ([], [mirror]))
    # The direct 40 m have no Cmet; the reflected 100 m have half of C0.
    expected = to_level(both / (direct + (both - direct) * 10**-0.2))
    assert cmet(receiver, Settings(c0=4), walls=[mirror]) == pytest.approx(expected, abs=0.001)


def test_belts_of_foliage_add_their_lengths():
    assert loss(belt("foliage", -20, 30), belt("foliage", 150, 170)) == pytest.approx(50 * FOLIAGE_PER_METRE, abs=0.01)


def test_overlapping_foliage_counts_once():
    assert loss(belt("foliage", 20, 60), belt("foliage", 40, 70)) == pytest.approx(50 * FOLIAGE_PER_METRE, abs=0.01)


def test_the_curved_ray_leaves_a_wood_through_its_top():
    # On a 1000 m chord an arc of 5 km radius rises 25.06 m. It is 5 m above the chord 52.7 m from either end.
    rise = 5000 - sqrt(5000**2 - 500**2)
    inside = 2 * (500 - sqrt(5000**2 - (5000 - rise + 5) ** 2))
    assert loss(belt("foliage", -10, 1010, 7), receiver=(1000, 0, 2)) == pytest.approx(
        inside * FOLIAGE_PER_METRE, rel=0.01
    )
    assert loss(belt("foliage", 300, 700), receiver=(1000, 0, 2)) == pytest.approx([0] * 8, abs=0.001)


def test_foliage_stands_on_the_terrain():
    on_a_plateau = {"source": (0, 0, 402), "receiver": (200, 0, 402), "terrain": raster(lambda x, y: 400)}
    assert loss(belt("foliage", 20, 70), **on_a_plateau) == pytest.approx(50 * FOLIAGE_PER_METRE, abs=0.01)


def test_an_industrial_site():
    assert loss(belt("industry", 0.5, 100.5)) == pytest.approx([0, 1.5, 2.5, 2.5, 2, 2, 1.5, 1.5], abs=0.01)


def test_housing_takes_the_place_of_a_smaller_ground_term():
    agr = np.array([general_ground(band, 200, 2, 2, 1, 1, 1, False) for band in range(8)])
    assert agr.min() < 0 < 4 < agr.max()
    damped = loss(belt("housing", 50, 150, density=0.4), settings=Settings(ground_factor=1))
    assert damped == pytest.approx(np.maximum(4 - agr, 0), abs=0.01)


@pytest.mark.parametrize("densities", [(0.2, 0.6), (0.6, 0.2)])
def test_of_housing_areas_on_each_other_the_less_dense_counts(densities):
    # 0.1 · 0.2 · 100 m, and the 3 + 3 · 0.4 dB that hard ground no longer adds.
    areas = [belt("housing", 50, 150, density=density) for density in densities]
    assert loss(*areas) == pytest.approx([2 + 4.2] * 8, abs=0.01)


@pytest.mark.parametrize("order", [1, -1])
def test_of_ground_areas_of_one_size_the_harder_counts(order):
    areas = [GroundArea(box(-50.1, -50, 249.9, 50), 0), GroundArea(box(-20.3, -50, 279.7, 50), 1)][::order]
    covered, porous = (
        immission((0, 0, 2), (200, 0, 2), Settings(ground_factor=1), ground=given).bands for given in (areas, ())
    )
    expected = [general_ground(band, 200, 2, 2, 1, 1, 1, False) + 4.2 for band in range(8)]
    assert to_level(covered / porous)[0, :, 0] == pytest.approx(expected, abs=0.01)


def test_k0_raises_every_band():
    assert gain([(50, 0, 2)], k0=3)[:, 0] == pytest.approx([3] * 8, abs=0.001)


def test_a_table_turns_with_its_azimuth():
    table = TableDirectivity(np.array([0, 90, 180, 270]), np.outer(np.arange(8) / 2, [2, 0, -4, -1]), azimuth=90)
    around = [(50, 0, 2), (0, -50, 2), (-50, 0, 2), (0, 50, 2), (50, 50, 2)]
    assert gain(around, directivity=table)[4] == pytest.approx([4, 0, -8, -2, 1], abs=0.001)


def test_an_image_has_the_directivity_towards_its_reflection_point():
    facing_the_wall = TableDirectivity(np.array([0, 180]), np.tile([6, -10], (8, 1)), azimuth=270)
    site = {"walls": [wall((-10, -50, 30), (-10, 50, 30), alpha=0)]}
    # The image is twice as far away and gives a quarter of the direct energy; at 63 Hz the air takes nothing.
    expected = 10 * log10((0.1 + 10**0.6 / 4) / 1.25)
    assert gain([(20, 0, 2)], site=site, directivity=facing_the_wall)[0] == pytest.approx([expected], abs=0.01)


def test_a_chimney_spares_the_ground_at_its_foot():
    # ka is 8 at 500 Hz. Far off and level with the mouth, the ray leaves 90° - asin(0.1) = 84.26° from the zenith.
    mouth = ChimneyDirectivity(8 * 331.4 / (1000 * np.pi), 0)
    expected = [-8.2, -1.9 + 3.9 * 5.739 / 15]
    assert gain([(20, 0, 2), (1000, 0, 40)], (0, 0, 40), directivity=mouth)[3] == pytest.approx(expected, abs=0.01)


def test_distances_count_as_at_least_a_metre():
    result = immission((0, 0, 2), [(0, 0, 2), (0.3, 0, 2), (1, 0, 2)], HARD)
    assert to_level(result.bands[0, 0]) == pytest.approx([100 - 11 + 3] * 3, abs=0.001)
    assert to_level(result.downwind[0]) == pytest.approx(
        [to_level((10 ** (9.2 + A_WEIGHTING / 10)).sum())] * 3, abs=0.05
    )
