"""What an element of a hall has of its own: surcharges, times, a height above the roof, a size."""

import math

import pytest
from qgis.core import QgsProcessingException

from noiseplanner.tests.support.emission import SINKS, near
from noiseplanner.tests.support.layers import box, layer, point, polygon, rows
from noiseplanner.tests.support.running import run
from noiseplanner.tests.support.yard import receivers, results

pytestmark = pytest.mark.usefixtures("qgis")
HALL = {"height": 8, "l_in": 90, "r_wall": 60, "r_roof": 60}
OPENING = {"area": 1, "r_w": 0, "height": 5}
FOOTPRINT = box(0, 0, 40, 20)


def shell(element, place=(20, 0), footprint=FOOTPRINT, **hall):
    halls, elements = layer((footprint, {**HALL, **hall})), layer((point(*place), {**OPENING, **element}))
    return run("buildingshell", INPUT=halls, ELEMENTS=elements, **SINKS)


def opening(*arguments, **hall):
    (source,) = rows(shell(*arguments, **hall)["OUTPUT_POINTS"])
    return source


def test_surcharges_and_times_reach_the_rating():
    made = shell({"kt": 6, "ki": 3, "hours": "21-23", "minutes": 60})
    (result,) = results(POINT_SOURCES=made["OUTPUT_POINTS"], RECEIVERS=receivers((20, -200), area_type="MI"))
    assert result["lr_night"] - result["la"] == near(9 + 10 * math.log10(30 / 60), 0.02)
    assert result["lr_day"] - result["la"] == near(9 + 10 * math.log10(30 / 960), 0.02)


def test_empty_fields_are_the_halls():
    source = opening({"kt": 0, "ki": None, "days": None}, kt=3, ki=6, days="workday", hours="6-22")
    assert (source["kt"], source["ki"], source["days"], source["hours"]) == (0, 6, "workday", "06:00-22:00")


def test_an_opening_is_not_loud_for_longer_than_its_hall():
    source = opening({"hours": "6-10", "minutes": 200, "days": "workday"}, hours="6-22", minutes=480)
    assert (source["minutes"], source["days"]) == (120, "workday")


def test_a_window_may_repeat_the_halls_times():
    assert opening({"r_w": 30, "hours": "6-22"}, hours="06:00-22:00")["lw"] == 57


@pytest.mark.parametrize(
    ("element", "words"),
    [
        ({"hours": "0-24"}, "hours.*hall is silent"),
        ({"days": "sunday"}, "days.*hall is silent"),
        ({"hours": "6-7", "minutes": 61}, "minutes.*more than its hours"),
        ({"r_w": 30, "hours": "7-8"}, "hours.*open_hours"),
        ({"position": "roof", "height": 2}, "at least 8 m"),
        ({"position": "roof", "height": None, "elevation": 114}, "Fill in the height"),
    ],
)
def test_what_cannot_be_honoured_is_refused(element, words):
    with pytest.raises(QgsProcessingException, match=words):
        shell(element, hours="6-22", days="workday")


def test_a_peak_group_cannot_hold_the_points_of_one_element():
    gates = layer(("MultiPoint ((500005 5500000), (500009 5500000))", {**OPENING, "lw_max": 110, "peak_group": "a"}))
    with pytest.raises(QgsProcessingException, match=r"peak_group.*count several times"):
        run("buildingshell", INPUT=layer((FOOTPRINT, HALL)), ELEMENTS=gates, **SINKS)


def test_a_stack_keeps_its_height():
    stack = opening({"position": "roof", "height": 14}, (20, 10), elevation=108)
    assert (stack["lw"], stack["height"], stack["elevation"], stack["k0"]) == (87, 14, 114, 0)


def test_a_gate_takes_its_area_from_several_pieces_of_wall():
    bent = polygon([(0, 0), (18, 0), (20, 0.1), (22, 0), (40, 0), (40, 20), (0, 20)])
    walls = rows(shell({"area": 100}, (19, 0), bent)["OUTPUT_LINES"])
    assert sum(wall["area_m2"] for wall in walls) == near(120 * 8 - 100, 0.2)


def test_variants_are_split_like_those_of_sources():
    assert opening({"variant": "b | C"}, variant="A|B")["variant"] == "b"
