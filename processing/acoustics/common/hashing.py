"""Keys and random draws that follow from coordinates alone, so that an edit elsewhere leaves them as they are."""

from __future__ import annotations

import numpy as np

from .arrays import Floats, Ints


def hashed(seed: int | Ints, *coordinates: Floats) -> Ints:
    """Keys of 63 bits for a seed and coordinates, which count to an eighth of their unit (SplitMix64's mixing)."""
    state = np.zeros(len(coordinates[0]), np.uint64) + np.asarray(seed).astype(np.uint64)
    for coordinate in coordinates:
        state += np.rint(coordinate * 8).astype(np.int64).view(np.uint64)
        for shift, factor in ((30, 0xBF58476D1CE4E5B9), (27, 0x94D049BB133111EB)):
            state = (state ^ state >> np.uint64(shift)) * np.uint64(factor)
    return (state >> np.uint64(1)).view(np.int64)


def draws(seed: int | Ints, *coordinates: Floats) -> Floats:
    """Evenly spread numbers in (0, 1] that follow from their arguments alone."""
    return ((hashed(seed, *coordinates) >> 39).astype(np.float32) + 1) / 2**24
