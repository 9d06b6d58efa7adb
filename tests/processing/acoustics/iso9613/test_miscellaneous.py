import numpy as np
import pytest

from noiseplanner.processing.acoustics.iso9613.miscellaneous import (
    foliage,
    ground_and_housing,
    housing,
    industrial_site,
)


@pytest.mark.parametrize(
    ("length", "expected"),
    [
        (9.9, [0] * 8),
        (10, [0, 0, 1, 1, 1, 1, 2, 3]),
        (20, [0, 0, 1, 1, 1, 1, 2, 3]),
        (50, [1, 1.5, 2, 2.5, 3, 4, 4.5, 6]),
        (900, [4, 6, 8, 10, 12, 16, 18, 24]),
    ],
)
def test_foliage_follows_table_a1(length, expected):
    assert foliage(np.array([float(length)]))[:, 0] == pytest.approx(expected)


def test_an_industrial_site_follows_table_a2_up_to_ten_decibels():
    short, long = industrial_site(np.array([100.0, 600.0])).T
    assert short == pytest.approx([0, 1.5, 2.5, 2.5, 2, 2, 1.5, 1.5])
    assert long == pytest.approx([0, 9, 10, 10, 10, 10, 9, 9])


def test_housing_grows_to_ten_decibels():
    assert housing(np.array([0, 0.3 * 100, 500])) == pytest.approx([0, 3, 10])


@pytest.mark.parametrize(
    ("terms", "expected"),
    [
        ((1, 3), (0, 3)),
        ((5, 3), (5, 0)),
        ((-3, 3), (0, 3)),
        ((-3, 0), (-3, 0)),
        ((2, 0), (2, 0)),
        ((-3, 0.25), (-1.5, 0.25)),
    ],
)
def test_the_larger_of_ground_and_housing_applies(terms, expected):
    agr, ahous = ground_and_housing(np.full((8, 1), terms[0]), np.array([terms[1]]))
    assert (agr[3, 0], ahous[3, 0]) == expected
