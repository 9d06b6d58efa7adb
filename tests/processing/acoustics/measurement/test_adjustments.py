"""The criteria of UBA M-154, 6, on both sides of each threshold."""

import pytest

from noiseplanner.processing.acoustics.measurement.adjustments import impulse_adjustment, tone_adjustment


@pytest.mark.parametrize(
    ("thirds", "expected"),
    [
        ((40, 46, 41), 6),
        ((40, 45.9, 41), 3),
        ((30, 35.3, 40.3, 35.3), 6),
        ((40, 46, 47, 41), 6),
        ((40, 45, 46, 41), 3),
        ((40, 45, 49, 40), 3),
        ((60, 40, 40), 3),
        ((), 3),
    ],
)
def test_tones(thirds, expected):
    assert tone_adjustment(thirds) == expected


def test_impulses():
    assert [impulse_adjustment(maximum, 62.1) for maximum in (64.0, 64.1)] == [3, 5]
