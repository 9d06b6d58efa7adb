"""Reflections that no published case covers, worked out with image sources on hard ground."""

from math import hypot, log10

import numpy as np
import pytest
from shapely.geometry import Polygon

from noiseplanner.processing.acoustics.bands import to_level
from noiseplanner.processing.acoustics.scene import Wall
from noiseplanner.processing.acoustics.settings import Edition, Settings
from noiseplanner.tests.support.oracle.terms import added, air_per_metre, dz_top
from noiseplanner.tests.support.scenes import house, immission, wall

SOURCE, RECEIVER = (0, 0, 2), (40, 0, 2)
BAND = 4


def image(d, *reflection_coefficients, band=BAND):
    """Up to 120 m at these heights there is no middle region, so Agr is -3 dB."""
    return 100 + 10 * log10(np.prod(reflection_coefficients)) - 20 * log10(d) - 11 - d * air_per_metre(band, 10, 70) + 3


def bands(source=SOURCE, receiver=RECEIVER, order=1, edition=Edition.ISO_1996, **site):
    settings = Settings(edition, ground_factor=0, reflection_order=order)
    return to_level(immission(source, receiver, settings, **site).bands[0, :, 0])


def side_wall(y, top=20, alpha=0.2):
    return wall((-100, y, top), (100, y, top), alpha=alpha)


@pytest.mark.parametrize("order", range(4))
def test_a_street_canyon_has_two_images_of_each_order(order):
    north, south = 0.9, 0.6
    images = [(0,), (20, north), (10, south), (30, north, south), (30, south, north)]
    images += [(50, north, south, north), (40, south, north, south)]
    expected = added(image(hypot(40, offset), *rho) for offset, *rho in images[: 1 + 2 * order])
    canyon = [side_wall(10, alpha=1 - north), side_wall(-5, alpha=1 - south)]
    assert bands(order=order, walls=canyon)[BAND] == pytest.approx(expected, abs=0.01)


def test_absorption_acts_per_band_and_a_coefficient_of_a_fifth_reflects_nothing():
    alpha = [0, 0.1, 0.3, 0.5, 0.7, 0.8, 0.9, 1]
    expected = [
        added([image(40, band=band)] + [image(50, 1 - a, band=band) for _ in range(a < 0.8)])
        for band, a in enumerate(alpha)
    ]
    assert bands(walls=[Wall(side_wall(15).top, np.array(alpha))]) == pytest.approx(expected, abs=0.01)


def test_a_small_reflector_returns_only_short_waves():
    # (5 m · 0.6)² > 2 λ · 25 · 25 / 50 holds for λ < 0.36 m, from 1 kHz on.
    gain = bands(walls=[wall((17.5, 15, 20), (22.5, 15, 20))]) - bands()
    assert gain[:4] == pytest.approx([0] * 4, abs=0.001)
    assert gain[4] == pytest.approx(added([image(40), image(50, 0.8)]) - image(40), abs=0.01)


def test_a_wall_on_a_roof_is_only_as_high_as_it_rises_above_that_roof():
    # (3 m)² > 2 λ · 25 · 25 / 50 holds for λ < 0.36 m, from 1 kHz on.
    ends, hall = [(0, 0, 20.5), (40, 0, 20.5)], [house((-200, -200, 200, 200), 18)]
    gain = bands(*ends, buildings=hall, walls=[side_wall(15, top=21)]) - bands(*ends, buildings=hall)
    assert gain[:4] == pytest.approx([0] * 4, abs=0.001)
    assert gain[4] == pytest.approx(added([image(40), image(50, 0.8)]) - image(40), abs=0.01)


def test_a_ray_above_the_reflector_is_not_returned():
    assert bands(walls=[side_wall(15, top=1.9)]) == pytest.approx(bands(), abs=0.001)


@pytest.mark.parametrize("top", [5, 1.7])
@pytest.mark.parametrize("x", [8, 32])
def test_either_leg_of_a_reflection_is_screened_over_the_top(x, top):
    # The screen stands 10 m from one end of the 50 m ray. It absorbs, so it adds no image of its own.
    near, far = hypot(10, top - 2), hypot(40, top - 2)
    dz = dz_top(BAND, np.sign(top - 2) * (near + far - 50), near, 0, far, 50)
    level = bands(walls=[side_wall(15), wall((x, 2, top), (x, 10, top), alpha=1)])[BAND]
    assert level == pytest.approx(added([image(40), image(50, 0.8) - dz]), abs=0.01)


def test_screens_on_both_legs_make_one_path():
    screens = [wall((x, 2, 3), (x, 10, 3), alpha=1) for x in (8, 32)]
    leg = hypot(10, 1)
    expected = added([image(40), image(50, 0.8) - dz_top(BAND, 2 * leg - 20, leg, 30, leg, 50)])
    assert bands(walls=[side_wall(15), *screens])[BAND] == pytest.approx(expected, abs=0.01)


@pytest.mark.parametrize(("gap", "reflects"), [(0.5, False), (0.99, False), (1.01, True)])
def test_a_receiver_within_a_metre_of_a_facade_gets_no_reflection_from_it(gap, reflects):
    expected = added([image(40)] + [image(40 + 2 * gap, 0.8)] * reflects)
    assert bands(buildings=[house((40 + gap, -20, 60, 20), 10)])[BAND] == pytest.approx(expected, abs=0.01)


def test_a_free_standing_wall_reflects_also_within_a_metre():
    level = bands(walls=[wall((40.5, -20, 10), (40.5, 20, 10))])[BAND]
    assert level == pytest.approx(added([image(40), image(41, 0.8)]), abs=0.01)


@pytest.mark.parametrize(("gap", "reflects"), [(0, False), (0.05, False), (0.3, True)])
def test_a_source_on_a_facade_has_no_image_in_it_but_one_near_it_has(gap, reflects):
    expected = added([image(40)] + [image(40 + 2 * gap, 0.8)] * reflects)
    assert bands(buildings=[house((-20, -20, -gap, 20), 10)])[BAND] == pytest.approx(expected, abs=0.03)


def test_only_the_part_of_a_shared_wall_above_the_neighbour_reflects():
    buildings = [house((-50, 15, 90, 30), 20), house((-50, 10, 90, 15), 4, alpha=0.5)]
    assert bands(buildings=buildings)[BAND] == pytest.approx(added([image(40), image(hypot(40, 20), 0.5)]), abs=0.01)
    above = bands((0, 0, 10), (40, 0, 10), buildings=buildings)[BAND]
    assert above == pytest.approx(added([image(40), image(50, 0.8)]), abs=0.01)


@pytest.mark.parametrize(
    "site",
    [
        {"buildings": [house((x, 15, x + 4, 25), 20) for x in range(-1, 39, 4)]},
        {"walls": [wall(*[(x, 15, 20) for x in range(-1, 40, 4)])]},
        {"walls": [wall((x, 15, 20), (x + 4, 15, 20)) for x in range(-1, 39, 4)]},
    ],
    ids=["terrace", "vertices", "features"],
)
def test_a_surface_drawn_in_pieces_reflects_like_the_whole(site):
    expected = [added([image(40, band=band), image(50, 0.8, band=band)]) for band in range(8)]
    assert bands(**site) == pytest.approx(expected, abs=0.01)


HALL = house((-100, 15, 100, 40), 20)


@pytest.mark.parametrize(
    ("site", "rho"),
    [
        ({"buildings": [HALL], "walls": [side_wall(15, top=22)]}, 0.8),
        ({"buildings": [HALL], "walls": [side_wall(15, alpha=0.6)]}, 0.4),
        ({"buildings": [HALL], "walls": [side_wall(15.003, alpha=0.6)]}, 0.4),
        ({"buildings": [HALL], "walls": [side_wall(15, alpha=1)]}, 1e-9),
        ({"buildings": [HALL], "walls": [side_wall(15, top=1.5, alpha=1)]}, 0.8),
        ({"buildings": [HALL], "walls": [wall((-100, 15, 20), (19, 15, 20), alpha=1)]}, 0.8),
        ({"walls": [wall((-100, 15, 20), (30, 15, 20)), wall((100, 15, 20), (10, 15, 20))]}, 0.8),
    ],
    ids=["parapet", "lining", "lining just inside", "absorber", "below the ray", "beside the ray", "overlapping walls"],
)
def test_of_surfaces_on_each_other_only_the_foremost_reflects(site, rho):
    assert bands(**site)[BAND] == pytest.approx(added([image(40), image(50, rho)]), abs=0.01)


@pytest.mark.parametrize(
    "site",
    [
        {"buildings": [house((-100, 15, 38.8, 40), 20), house((38.8, 15, 100, 40), 12)]},
        {"buildings": [house(Polygon([(-100, 15), (38.8, 15.02), (100, 15), (100, 40), (-100, 40)]), 20)]},
        {"buildings": [HALL], "walls": [side_wall(15, top=22)]},
    ],
    ids=["terrace", "kink", "parapet"],
)
def test_the_open_window_holds_for_the_whole_facade(site):
    assert bands(receiver=(40, 14.4, 2), **site)[BAND] == pytest.approx(image(hypot(40, 14.4)), abs=0.01)


def test_on_the_diagonal_of_a_corner_the_double_reflection_counts_once():
    corner = wall((0, 60, 20), (0, 0, 20), (60, 0, 20))
    expected = [image(hypot(20, 20)), *[image(hypot(40, 20), 0.8)] * 2, image(hypot(40, 40), 0.8, 0.8)]
    assert bands((10, 10, 2), (30, 30, 2), 2, walls=[corner])[BAND] == pytest.approx(added(expected), abs=0.01)
