"""A source on a façade over an annex, on a slope."""

import numpy as np
import pytest
from shapely.geometry import Point, box

from noiseplanner.processing.acoustics.prepared.site import Site
from noiseplanner.processing.acoustics.scene import Building, Scene, Source
from noiseplanner.processing.acoustics.settings import Settings
from noiseplanner.tests.support.scenes import POWER, raster

HALL = Building(box(-20, -10, 0, 10), 110, np.full(8, 0.2), base=100)
ANNEX = Building(box(0, -10, 8, 10), 103, np.full(8, 0.2), base=100)


@pytest.mark.parametrize("buildings", [[HALL, ANNEX], [ANNEX, HALL]], ids=["hall first", "annex first"])
@pytest.mark.parametrize("x", [-0.05, 0, 0.05])
@pytest.mark.parametrize(("y", "height", "z"), [(-8, 3.5, 103.5), (8, 3.5, 103.5), (0, 2.95, 103.01)])
def test_it_stands_over_the_annex_on_whichever_side_of_the_facade_it_is_drawn(y, height, z, x, buildings):
    slope = raster(lambda x, y: 100 + 0.15 * y)
    site = Site(Scene([Source(Point(x, y), POWER, height)], buildings, terrain=slope), Settings())
    point, _ = site.place(site.sources.point_source, site.sources.points)
    assert point[:, 0] + [*site.origin, 0] == pytest.approx([0.05, y, z], abs=0.001)
