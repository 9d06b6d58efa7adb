"""Areas on the harshest changes of ground against the same areas as thousands of points."""

import numpy as np
import pytest
from shapely.geometry import Point, box

from noiseplanner.processing.acoustics.bands import single_band_power, to_level
from noiseplanner.processing.acoustics.propagation import Propagator
from noiseplanner.processing.acoustics.scene import AttenuationArea, GroundArea, Scene, Source
from noiseplanner.processing.acoustics.settings import Settings

YARD = box(0, 0, 60, 70)
LAND = {
    "paved among meadows": {"ground": [GroundArea(YARD, 0.0)]},
    "half paved": {"ground": [GroundArea(Point(10, 10).buffer(40), 0.0)]},
    "beside a wood": {"attenuation_areas": [AttenuationArea(box(70, 30, 130, 200), "foliage", 15)]},
}


@pytest.mark.parametrize("land", LAND)
@pytest.mark.parametrize("power", [np.full(8, 90.0), single_band_power(95)], ids=["pink", "500 Hz"])
def test_an_area_equals_its_points(land, power):
    angle, distance = np.linspace(0, 6, 24), np.resize([70, 150, 400, 900, 2000], 24)
    receivers = np.column_stack([30 + distance * np.cos(angle), 35 + distance * np.sin(angle), np.full(24, 4)])
    centres = [Point(x + 0.5, y + 0.5) for x in range(60) for y in range(70)]
    points = [Source(centre, power - 10 * np.log10(len(centres)), 0.5) for centre in centres]
    whole, dense = (
        to_level(
            Propagator(Scene(sources, **LAND[land]), Settings(ground_factor=1)).immission(receivers).downwind.sum(0)
        )
        for sources in ([Source(YARD, power, 0.5)], points)
    )
    assert whole == pytest.approx(dense, abs=0.2)
