"""Screening that no published case covers, on scenes simple enough to work out by hand."""

from math import hypot, log10

import numpy as np
import pytest

from noiseplanner.processing.acoustics.bands import to_level
from noiseplanner.processing.acoustics.settings import Edition, GroundMethod, Settings
from noiseplanner.processing.acoustics.terrain.triangulation import TriangleTerrain
from noiseplanner.tests.support.oracle.terms import dz_side, dz_top
from noiseplanner.tests.support.scenes import house, immission, raster, wall

# On hard ground Agr is negative, so Abar over the top is Dz itself.
TOP_ONLY = Settings(ground_factor=0, lateral=False, reflection_order=0)
WITH_SIDES = Settings(ground_factor=0, reflection_order=0)
SOURCE, RECEIVER = (0, 0, 2), (100, 0, 2)


def loss(settings=TOP_ONLY, source=SOURCE, receiver=RECEIVER, **site):
    free, screened = (immission(source, receiver, settings, **given).bands[0, :, 0] for given in ({}, site))
    return to_level(free / screened)


def long_wall(x, top):
    return wall((x, -500, top), (x, 500, top))


def one_edge(x, above, edition_2024=False):
    dss, dsr = hypot(x, above), hypot(100 - x, above)
    return [dz_top(band, np.sign(above) * (dss + dsr - 100), dss, 0, dsr, 100, edition_2024) for band in range(8)]


def test_a_near_miss_fades_out_towards_the_high_bands():
    # z = 100 - 2 sqrt(50² + 1) = -0.02 m, and Dz = 10 lg(3 - 0.4 f / 340) down to 0.
    assert loss(walls=[long_wall(50, 1)]) == pytest.approx([4.66, 4.55, 4.32, 3.82, 2.61, 0, 0, 0], abs=0.01)


def test_a_near_miss_in_the_2024_edition():
    settings = Settings(Edition.ISO_2024, ground_factor=0, reflection_order=0)
    assert loss(settings, walls=[long_wall(50, 1)]) == pytest.approx(one_edge(50, -1, True), abs=0.01)


@pytest.mark.parametrize("top", [1.999, 2, 2.001])
def test_a_grazing_edge_gives_ten_lg_three(top):
    assert loss(walls=[long_wall(50, top)]) == pytest.approx([4.77] * 8, abs=0.01)


def test_of_several_near_misses_the_smallest_detour_counts_not_the_highest_edge():
    assert loss(walls=[long_wall(2, 1.5), long_wall(50, 1)]) == pytest.approx(one_edge(50, -1), abs=0.01)


def test_one_edge_gives_at_most_20_decibels_and_two_give_25():
    assert loss(walls=[long_wall(50, 30)])[4:] == pytest.approx([20] * 4, abs=0.01)
    assert loss(walls=[long_wall(40, 30), long_wall(60, 30)])[4:] == pytest.approx([25] * 4, abs=0.01)


@pytest.mark.parametrize(
    ("site", "first_band"),
    [
        ({"walls": [wall((50, -1, 6), (50, 1, 6))]}, 2),
        ({"walls": [wall((40, -0.5, 6), (60, 0.5, 6))]}, 3),
        ({"buildings": [house((50, -2, 52, 2), 6)]}, 1),
        ({"buildings": [house((50, -1, 52, 1), 6), house((50, 1, 52, 5), 6)]}, 0),
        ({"walls": [wall((50, -1, 6), (50, 1, 6)), wall((50, 1, 6), (50, 5, 6))]}, 0),
    ],
)
def test_an_object_screens_only_wavelengths_below_its_width_across_the_line(site, first_band):
    screened = loss(**site)
    assert screened[:first_band] == pytest.approx([0] * first_band, abs=0.001)
    assert (screened[first_band:] > 4.77).all()


def test_a_sloping_top_counts_where_the_line_crosses_it():
    assert loss(walls=[wall((30, -10, 3), (30, 30, 11))]) == pytest.approx(one_edge(30, 3), abs=0.01)


def test_a_lateral_path_passes_where_a_sloping_top_sinks_below_the_plane():
    # The top is at 5 m on the line and at the ray's 2 m at y = -6. The other end is too far for the factor 8.
    z = hypot(30, 6) + hypot(70, 6) - 100
    expected = [
        -10 * log10(10 ** (-top / 10) + 10 ** (-dz_side(band, z, 0) / 10)) for band, top in enumerate(one_edge(30, 3))
    ]
    assert loss(WITH_SIDES, walls=[wall((30, -10, 0), (30, 30, 20))]) == pytest.approx(expected, abs=0.01)


@pytest.fixture(params=["raster", "lines"])
def section(request):
    """Makes a terrain of either kind from a profile along x."""

    def terrain(*profile):
        xs, zs = zip((-100, profile[0][1]), *profile, (300, profile[-1][1]))
        if request.param == "raster":
            return raster(lambda x, y: np.interp(x, xs, zs))
        return TriangleTerrain([np.array([(x, -100, z), (x, 300, z)], dtype=float) for x, z in zip(xs, zs)])

    return terrain


def berm(height):
    return (20, 0), (30, height), (40, 0)


def test_a_berm_screens_like_a_wall_on_its_crest(section):
    assert loss(WITH_SIDES, terrain=section(*berm(5))) == pytest.approx(one_edge(30, 3), abs=0.01)


def test_a_berm_below_the_sight_line_is_no_edge(section):
    assert loss(terrain=section(*berm(1.9))) == pytest.approx([0] * 8, abs=0.001)


def test_a_berm_with_a_flat_top_has_two_edges(section):
    leg = hypot(40, 3)
    expected = [dz_top(band, 2 * leg - 80, leg, 20, leg, 100) for band in range(8)]
    assert loss(terrain=section((30, 0), (40, 5), (60, 5), (70, 0))) == pytest.approx(expected, abs=0.01)


def test_terrain_on_the_top_path_rules_out_lateral_paths(section):
    site = {"terrain": section(*berm(5)), "walls": [wall((70, -4, 5), (70, 4, 5))]}
    leg = hypot(30, 3)
    expected = [dz_top(band, 2 * leg - 60, leg, 40, leg, 100) for band in range(8)]
    assert loss(WITH_SIDES, **site) == pytest.approx(expected, abs=0.01)


@pytest.mark.parametrize("height", [0, 0.05, 2])
@pytest.mark.parametrize("slope", [0, 0.02, -0.3])
def test_flat_and_evenly_sloping_ground_does_not_screen(section, slope, height):
    terrain = section(*[(x, 412 + slope * x) for x in range(-50, 260, 10)])
    source, receiver = (1, 2, 412 + slope + height), (201, 34, 412 + 201 * slope + height)
    settings, d = Settings(ground_factor=0), np.linalg.norm(np.subtract(source, receiver))
    am = -3 * (1 - 60 * height / hypot(200, 32))
    level = to_level(immission(source, receiver, settings, terrain=terrain).bands[0, 0, 0])
    assert level == pytest.approx(100 - 20 * log10(d) - 11 - 0.122e-3 * d + 3 - am, abs=0.01)


def test_a_valley_raises_the_mean_height_of_the_alternative_method(section):
    # The valley adds 100 m² to the 200 m² under the ray: hm goes from 2 to 3 m, and Agr from 4.0 to 3.6 dB.
    valley = section((30, 0), (50, -5), (70, 0))
    assert loss(Settings(ground_method=GroundMethod.ALTERNATIVE), terrain=valley) == pytest.approx([-0.4] * 8, abs=0.01)


def test_the_way_round_a_wall_on_a_berm_still_leads_over_the_berm():
    berm, ending = raster(lambda x, y: np.maximum(6 - np.abs(x - 50) / 2, 0), cell=2), wall((50, -90, 8), (50, 1, 8))
    assert loss(WITH_SIDES, terrain=berm, walls=[ending]) == pytest.approx(one_edge(50, 4), abs=0.01)
