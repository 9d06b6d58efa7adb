"""A line that doubles back keeps both passes where a building cuts it."""

import pytest

from noiseplanner.tests.support.emission import near
from noiseplanner.tests.support.layers import box, layer, line
from noiseplanner.tests.support.running import Log
from noiseplanner.tests.support.yard import houses, levels, receivers

pytestmark = pytest.mark.usefixtures("qgis")


@pytest.mark.parametrize(("end", "share"), [(50, "0.5 %"), (0, "0.8 %")])
def test_the_second_pass_is_kept(end, share):
    """0.8 m of each pass lie deeper in the building than its façades reach."""
    log, fields = Log(), {"lw_unit": 70, "height": 1}
    common = {
        "POINT_SOURCES": None,
        "BUILDINGS": houses(box(-1, 45, 1, 46)),
        "RECEIVERS": receivers((10, 90), (10, 10)),
    }
    one = levels(log, LINE_SOURCES=layer((line((0, 0), (0, 100), (0, end)), fields)), **common)
    two = levels(LINE_SOURCES=layer((line((0, 0), (0, 100)), fields), (line((0, 100), (0, end)), fields)), **common)
    assert one == near(two)
    assert share in log.text
