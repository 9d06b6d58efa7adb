import numpy as np
import pytest

from noiseplanner.processing.acoustics.obstacles.linings import onto_facades
from noiseplanner.tests.support.layers import box, layer, line, point, rows
from noiseplanner.tests.support.running import Log, run
from noiseplanner.tests.support.scenes import house, wall

HOUSE = house((0, 0, 20, 10), 8)


@pytest.mark.parametrize("off", [-0.08, 0.03, 0.1])
def test_a_lining_round_a_corner_and_the_wall_that_joins_it_move_onto_the_facade(off):
    lining, joined = wall((2, -off, 6), (20 + off, -off, 6), (20 + off, 8, 6)), wall((9, -off, 3), (9, -20, 3))
    lining, joined = (np.array(each.top.coords) for each in onto_facades([lining, joined], [HOUSE]))
    assert lining == pytest.approx(np.array([(2, 0, 6), (20, 0, 6), (20, 8, 6)]))
    assert joined == pytest.approx(np.array([(9, 0, 3), (9, -20, 3)]))


def test_walls_on_a_facade_well_before_it_or_only_passing_it_stay():
    for given in wall((0, 0, 6), (20, 0, 6)), wall((0, -0.2, 6), (20, -0.2, 6)), wall((0, -0.05, 6), (90, -0.05, 6)):
        assert onto_facades([given], [HOUSE]) == [given]


@pytest.mark.parametrize("off", [-0.03, 0.03, 0.08])
def test_a_lining_a_few_centimetres_off_acts_as_on_the_facade(qgis, off):
    def levels(offset, log):
        given = {
            "POINT_SOURCES": layer(*[(point(x, -10), {"lw": 100, "height": 1}) for x in (0, 20)]),
            "RECEIVERS": layer(*[(point(x, 10), {"height": 4}) for x in (0, 19.5)]),
            "BUILDINGS": layer((box(20, -30, 30, 30), {"height": 8})),
            "WALLS": layer((line((20 - offset, -30), (20 - offset, 30)), {"height": 6, "alpha": 0.6})),
        }
        return [row["la"] for row in rows(run("receiverlevels", log, **given, OUTPUT="memory:")["OUTPUT"])]

    log = Log()
    assert levels(off, log) == pytest.approx(levels(0, Log()), abs=0.02) and "set on that façade" in log.text
