import pytest

from noiseplanner.tests.support.layers import box, layer
from noiseplanner.tests.support.running import run
from noiseplanner.tests.support.yard import source


@pytest.mark.parametrize(("values", "on_a_house", "count"), [({}, False, 1), ({"open": 0}, False, 0), ({}, True, 0)])
def test_a_building_that_begins_above_the_ground_is_named(qgis, values, on_a_house, count):
    features = [(box(20, 20, 30, 30), {"height": 12, "min_height": "6 m", **values})]
    features += [(box(15, 15, 35, 35), {"height": 6})] * on_a_house
    assert run("checkmodel", POINT_SOURCES=source(), BUILDINGS=layer(*features), OUTPUT="memory:")["WARNINGS"] == count
