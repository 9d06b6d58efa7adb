import pytest
from qgis.core import QgsProcessingException

from noiseplanner.tests.support.layers import rows
from noiseplanner.tests.support.running import run
from noiseplanner.tests.support.traffic.insulation import facade_points

pytestmark = pytest.mark.usefixtures("qgis")


def markers(points=None, **parameters):
    return rows(run("facademap", INPUT=points or facade_points(), OUTPUT="memory:", **parameters)["OUTPUT"])


def shown(found):
    return [(row["storey"], row["whole"], row["verdict"]) for row in found]


def test_each_point_shows_its_loudest_storey_of_that_period():
    assert shown(markers()) == [(1, 60, "exceeded"), (0, 50, "ok"), (0, 54, "ok")]
    assert shown(markers(LEVEL="lr_night"))[0] == (2, 47, "exceeded")


def test_a_chosen_storey_has_its_own_verdict():
    assert shown(markers(LEVEL="lr_night", STOREY=0))[0] == (0, 44, "ok")
    assert shown(markers(STOREY=2)) == [(2, 59, "exceeded"), (2, 50, "ok")]


def test_traffic_is_rounded_up():
    assert [row["whole"] for row in markers(facade_points(road_day=1))] == [61, 50, 55]


@pytest.mark.parametrize(("choice", "tabled"), [(0, [0, 0, 1]), (1, [1, 0, 1]), (2, [1, 0, 1]), (3, [1, 1, 1])])
def test_tables_are_where_they_are_asked_for(choice, tabled):
    assert [row["table"] is not None for row in markers(STOREY_TABLES=choice)] == tabled


def test_a_table_lists_the_top_storey_first():
    assert markers(STOREY_TABLES=1)[0]["table"] == "A\nfl. 2  59* / 47*\nfl. 1  60* / 46*\ngr. fl.  58* / 44"


@pytest.mark.parametrize(
    ("wrong", "message"), [({"STOREY": 5}, "on this storey"), ({"LEVEL": "x"}, "lr_day, lr_night")]
)
def test_nothing_to_show_is_refused(wrong, message):
    with pytest.raises(QgsProcessingException, match=message):
        markers(**wrong)


def test_the_threshold_of_harm_is_that_of_the_period():
    points = facade_points(harm_day=0, harm_night=1)
    assert [markers(points, LEVEL=level)[0]["harm"] for level in ("lr_day", "lr_night")] == [0, 1]
