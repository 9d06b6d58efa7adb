"""Small road scenes for the tests of the traffic algorithms."""

from noiseplanner.tests.support.layers import layer, line, point, rows
from noiseplanner.tests.support.running import run

AXIS = line((-100, 0), (100, 0))
TOWN_ROAD = {"dtv": 10_000, "road_class": "local", "speed": 50, "surface": "asphalt_concrete"}
LANE = {"lw_day": 80, "lw_night": 70, "lanes": 1, "oneway": 1}


def road(values=LANE, shape=AXIS, **more):
    return layer((shape, {**values, **more}), name="roads")


def traffic(roads=None, receiver=None, at=(0, 30), output="OUTPUT", **parameters):
    """The rows of one output of `trafficlevels` for one receiver."""
    parameters.setdefault("RECEIVERS", layer((point(*at), {"height": 4, **(receiver or {})})))
    return rows(run("trafficlevels", ROADS=roads, **{"OUTPUT": "memory:", output: "memory:"}, **parameters)[output])


def source_lines(roads, **parameters):
    return traffic(roads, at=(0, 300), output="OUTPUT_SOURCES", **parameters)
