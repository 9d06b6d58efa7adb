"""Remembered figures equal fresh ones."""

import numpy as np
import pytest

from noiseplanner.processing.acoustics.prepared.point_cache import PointCache


@pytest.mark.parametrize(("room", "worked_out_again"), [(1000, False), (15, True), (1, True)])
def test_figures_are_right_whatever_the_memory_holds(room, worked_out_again):
    chance, memory, asked = np.random.default_rng(1), PointCache(5, room), []
    points = chance.integers(1, 1000, (3, 12)).astype(float)

    def compute(at, item):
        asked.extend(zip(*at.tolist(), item.tolist()))
        return at.sum(axis=0) + item / 8

    for _ in range(6):
        shuffled, point, item = points[:, chance.permutation(12)], chance.integers(0, 12, 40), chance.integers(0, 5, 40)
        assert (memory.figures(shuffled, point, item, compute) == shuffled.sum(axis=0)[point] + item / 8).all()
    assert (len(asked) > len(set(asked))) == worked_out_again
