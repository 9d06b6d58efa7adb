"""The least distances of the Parkplatzlärmstudie, as a published study of a joinery prints them."""

import math

import pytest

from noiseplanner.tests.support.layers import box, layer, point, rows
from noiseplanner.tests.support.running import Log, run

pytestmark = pytest.mark.usefixtures("qgis")


def park(kind="staff", north=0, **values):
    return box(-20, north, 0, north + 20), {"name": kind, "kind": kind, "size": 10, "n_night": 5, **values}


@pytest.mark.parametrize(
    ("kind", "metres"),
    [
        ("staff", [43, 28, 15, 6]),
        ("shop_paving", [51, 34, 19, 9]),
        ("motorcycle", [47, 32, 17, 8]),
        ("bus_diesel", [73, 48, 31, 18]),
        ("lorry", [80, 51, 34, 20]),
    ],
)
def test_the_table_as_buffers(kind, metres):
    buffers = rows(run("carparkdistances", INPUT=layer(park(kind)), OUTPUT="memory:")["OUTPUT"])
    assert [(row["area_type"], row["least_m"]) for row in buffers] == list(zip(("WR", "WA", "MI", "GE"), metres))
    areas = [400 + 80 * r + math.pi * r * r for r in metres]
    assert [row["geometry"].area() for row in buffers] == pytest.approx(areas, rel=1e-3)


def test_receivers_are_held_against_the_car_park_that_leaves_the_least_room():
    places = [(27, "WA"), (28, "WA"), (16, "MU"), (42, "KUR"), (2, "GI"), (5, None)]
    homes = layer(*((point(x, 10), {"area_type": area}) for x, area in places), (point(45, 300), {"area_type": "WA"}))
    parks = layer(park(), park("lorry", 290), park("bus_gas", n_night=0, n_day=9))
    found = rows(
        run("carparkdistances", INPUT=parks, RECEIVERS=homes, OUTPUT="memory:", OUTPUT_RECEIVERS="memory:")[
            "OUTPUT_RECEIVERS"
        ]
    )
    assert [row["verdict"] for row in found] == ["exceeded", "ok", "ok", "exceeded", "ok", "no_limit", "exceeded"]
    assert (found[-1]["car_park"], found[-1]["distance"], found[-1]["least_m"]) == ("lorry", 45, 51)


def test_zones_give_only_their_parts_that_are_too_near():
    zones = layer((box(10, 0, 90, 20), {"area_type": "WA"}), (box(-90, 0, -40, 20), {"area_type": "MI"}))
    parks = layer(park(n_night=None, rate_night=0.5))
    (part,) = rows(run("carparkdistances", INPUT=parks, ZONING=zones, OUTPUT="memory:")["OUTPUT"])
    assert (part["area_type"], part["geometry"].area()) == ("WA", pytest.approx(18 * 20))


def test_it_says_when_nothing_was_tested():
    log = Log()
    assert not rows(run("carparkdistances", log, INPUT=layer(park(n_night=0)), OUTPUT="memory:")["OUTPUT"])
    assert "nothing was tested" in " ".join(log.warnings)
