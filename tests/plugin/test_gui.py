"""The menu and the dock from loading to unloading."""

import pytest

from noiseplanner.tests.support.scenarios import seen_in

seen = seen_in("gui")


def test_drawing_waits_for_a_model_and_then_has_a_scale(seen):
    assert seen["can draw"] == [False, True]
    assert seen["scale"] == pytest.approx(1000)
    assert seen["drawing in"] == ["Walls", True]


def test_a_new_model_has_no_results(seen):
    assert seen["groups"] == ["Noise model “study”", "Ground and land use"]


def test_unloading_leaves_nothing_behind(seen):
    assert seen["left behind"] == []
    assert seen["docks after loading again"] == 1
