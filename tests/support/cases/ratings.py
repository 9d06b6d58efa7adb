"""Ratings of levels that are simply stated, without a propagation."""

import numpy as np

from noiseplanner.processing.acoustics.bands import single_band_power
from noiseplanner.processing.acoustics.operation import Operation
from noiseplanner.processing.acoustics.rating.assessment import assess
from noiseplanner.processing.acoustics.rating.options import RatingOptions, ReceiverFacts
from noiseplanner.processing.acoustics.results import Immission


def running(*hours, **facts):
    return Operation(hours=hours or ((0, 24),), **facts)


def immission(levels, peaks=None, cmet=0.0, octaves=None):
    """From (sources, receivers) levels in dB."""
    energy = 10 ** (np.array(levels, float) / 10)
    peak = np.zeros_like(energy) if peaks is None else 10 ** (np.array(peaks, float) / 10)
    shapes = np.array(octaves or [single_band_power(0.0)] * len(energy))
    return Immission(energy, energy * 10 ** (-cmet / 10), peak, 10 ** (shapes[:, :, None] / 10) * energy[:, None])


def assessed(sources, area_type="WA", facts=None, **options):
    """One receiver; each source is (level, operation) or (level, operation, peak)."""
    heard = immission([[s[0]] for s in sources], [[s[2] if len(s) > 2 else -np.inf] for s in sources])
    return assess(heard, [s[1] for s in sources], [ReceiverFacts(area_type, **facts or {})], RatingOptions(**options))


def rated(*arguments, **options):
    return assessed(*arguments, **options).receiver_values(0)
