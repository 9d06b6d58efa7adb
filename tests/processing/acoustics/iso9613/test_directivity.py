import math

import numpy as np
import pytest

from noiseplanner.processing.acoustics.iso9613.directivity import (
    SOLID_ANGLES,
    ChimneyDirectivity,
    TableDirectivity,
    solid_angle_term,
)


def towards(directivity, east, north, up=0.0, distance=0.0):
    return directivity.index(*np.array([[east], [north], [up], [distance]], dtype=float))[:, 0]


def chimney_with(ka_at_500_hz, temperature=0.0):
    return ChimneyDirectivity(ka_at_500_hz * 331.4 / (2 * math.pi * 500), temperature)


def test_each_surface_adds_three_decibels():
    terms = [solid_angle_term(SOLID_ANGLES[name]) for name in ("free", "wall", "roof", "edge", "corner")]
    assert terms == pytest.approx([0, 3, 3, 6, 9], abs=0.04)


def test_half_a_table_holds_all_round_its_axis():
    table = TableDirectivity(np.array([0, 90, 180]), np.outer(range(8), [1, -1, -2]), azimuth=90)
    assert towards(table, 5, 0) == pytest.approx(np.arange(8))
    rays = [(0, 1), (0, -1), (0, 0, 1), (-1, 0), (1, 1), (-1, 0, 1)]
    assert [towards(table, *ray)[2] for ray in rays] == pytest.approx([-2, -2, -2, -4, 0, -3])


def test_a_whole_table_runs_clockwise_and_closes():
    table = TableDirectivity(np.array([0, 90, 180, 270]), np.tile([4, 0, -8, -2], (8, 1)), azimuth=180)
    rays = [(0, -1), (-1, 0), (0, 1), (1, 0), (1, -1), (1, -1, 9)]
    assert [towards(table, *ray)[0] for ray in rays] == pytest.approx([4, 0, -8, -2, 1, 1])


def test_a_chimney_seen_from_the_side_follows_the_row_for_90_degrees():
    # ka is 0.504, 1, 2, 4, 8, 16, 32 and 64.
    assert towards(chimney_with(4), 1, 0) == pytest.approx([0, 0, -0.8, -2.4, -1.9, -1.9, -2.7, -2.7])


@pytest.mark.parametrize(("angle", "expected"), [(0, 2), (50, 3.1), (97.5, -3.65), (120, -8.2), (170, -8.2)])
def test_a_chimney_is_interpolated_by_angle_and_held_at_the_ends(angle, expected):
    ray = 0, math.sin(math.radians(angle)), math.cos(math.radians(angle))
    assert towards(chimney_with(8), *ray)[3] == pytest.approx(expected)


def test_a_far_receiver_gets_the_ray_that_leaves_a_chimney_upwards():
    assert towards(chimney_with(8), 1, 0, distance=10000 * math.sin(math.radians(15)))[3] == pytest.approx(2.0)


def test_hot_gas_makes_the_mouth_acoustically_smaller():
    assert towards(chimney_with(8, temperature=3 * 273), 1, 0)[3] == pytest.approx(-2.4)
