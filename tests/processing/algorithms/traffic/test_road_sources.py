"""From a road's fields and surroundings to the place and the power of its source lines."""

import math

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from noiseplanner.tests.support.layers import ORIGIN, box, layer, line, point, rows, write_raster
from noiseplanner.tests.support.running import Log, run
from noiseplanner.tests.support.traffic.roads import AXIS, LANE, TOWN_ROAD, road, source_lines, traffic

pytestmark = pytest.mark.usefixtures("qgis")
LORRIES = {"m_day": 200, "m_night": 0, "p2_day": 100, "speed": 50}
LORRY_LANE = 61.42 + 20  # TEST-20, E1: 100 Lkw2 an hour at 50 km/h


def near(value, tolerance=0.011):
    return pytest.approx(value, abs=tolerance)


def across(row):
    return next(row["geometry"].vertices()).y() - ORIGIN[1]


def terrain(*profile, reach=400):
    """Lines from south to north, each given by its x and its elevation."""
    return layer(*((line((x, -reach, z), (x, reach, z)), {}) for x, z in profile))


def mean(lines, field):
    return np.average([row[field] for row in lines], weights=[row["length"] for row in lines])


def test_the_daily_traffic_is_shared_by_two_lines_that_keep_right():
    lines = source_lines(road(TOWN_ROAD))
    assert [(row["forward"], across(row)) for row in lines] == [(1, near(-1.75)), (0, near(1.75))]
    for row in lines:
        assert (row["lw_day"], row["lw_night"]) == (near(79.67 - 3.01), near(72.07 - 3.01))
        assert (row["m_day"], row["m_night"], row["p1_day"], row["p2_night"]) == (287.5, 50, 3, 4)


@pytest.mark.parametrize(
    ("name", "figures"),
    [
        ("Autobahn", (555, 3, 11, 140, 10, 25)),
        ("federal", (575, 3, 7, 100, 7, 13)),
        ("Kreisstraße", (575, 3, 5, 100, 5, 6)),
    ],
)
def test_road_classes(name, figures):
    (row,) = source_lines(road(TOWN_ROAD, road_class=name, oneway=1))
    assert tuple(row[f"{n}_{period}"] for period in ("day", "night") for n in ("m", "p1", "p2")) == near(figures)


def test_counts_win_over_the_defaults_period_by_period():
    (row,) = source_lines(road(TOWN_ROAD, oneway=1, m_day=300, p2_night=9))
    assert [row[name] for name in ("m_day", "p1_day", "m_night", "p1_night", "p2_night")] == [300, 3, 100, 0, 9]


@pytest.mark.parametrize(
    ("values", "offset"),
    [
        *(({"lanes": 2 * own}, offset) for own, offset in enumerate((1.75, 5.25, 7, 10.5, 12.25), 1)),
        ({"lanes": 1}, 0),
        ({"lanes": 1, "oneway": 1}, 0),
        ({"lanes": 2, "oneway": 1}, 1.75),
        ({"lanes": 4, "lane_width": 3, "median": 4}, 6.5),
    ],
)
def test_the_place_of_the_source_line(values, offset):
    assert across(source_lines(road(TOWN_ROAD, **values))[0]) == near(-offset)


def test_a_bend_is_shorter_on_its_inner_side():
    lines = source_lines(road(TOWN_ROAD, line((0, 0), (100, 0), (100, 100))))
    assert [row["length"] for row in lines] == near([203.5, 196.5])


@pytest.mark.parametrize("given_by", ["field", "z", "terrain"])
@pytest.mark.parametrize(("gradient", "up", "down"), [(10, 4.8, 3.75), (15, 6, 5)])
def test_each_direction_has_its_own_gradient_of_at_most_12_per_cent(given_by, gradient, up, down):
    if given_by == "terrain":
        lines = source_lines(road(LORRIES), TERRAIN_LINES=terrain((-200, 0), (200, 4 * gradient)))
    elif given_by == "z":
        lines = source_lines(road(LORRIES, line((-100, 0, 0), (100, 0, 2 * gradient))))
    else:
        lines = source_lines(road(LORRIES, gradient=gradient))
    assert [row["gradient"] for row in lines] == near([gradient, -gradient])
    assert [row["lw_day"] for row in lines] == near([LORRY_LANE + up, LORRY_LANE + down])
    assert lines[0]["length"] == near(200 if given_by == "field" else math.hypot(200, 2 * gradient))


def test_a_bridge_spans_the_valley():
    valley = terrain((-200, 20), (-100, 20), (0, 0), (100, 20), (200, 20))
    (bridge, _), dipping = (source_lines(road(LORRIES, bridge=flag), TERRAIN_LINES=valley) for flag in (1, 0))
    assert (bridge["lw_day"], bridge["gradient"]) == (near(LORRY_LANE), 0)
    assert {round(vertex.z(), 2) for vertex in bridge["geometry"].vertices()} == {20.5}
    assert mean(dipping, "lw_day") > LORRY_LANE + 5


def test_an_elevation_and_a_z_are_the_surface():
    raised = (road(elevation=6), road(shape=line((-100, 0, 6), (100, 0, 6))), road(height=6.5))
    levels = [traffic(each)[0]["lr_day"] for each in raised]
    assert levels == near([levels[0]] * 3) and levels[0] != near(traffic(road())[0]["lr_day"], 0.2)


def test_the_edge_of_an_embankment_screens_a_low_receiver():
    profile = ((-300, 0), (-16, 0), (-8, 6), (8, 6), (16, 0), (300, 0))
    dam = layer(*((line((-300, y, z), (300, y, z)), {}) for y, z in profile))
    short = road(shape=line((-0.5, 0), (0.5, 0)))
    a, b, s = math.hypot(8, 0.5), math.hypot(22, 5), math.hypot(30, 5.5)
    z = a + b - s
    screening = 10 * math.log10(3 + 80 * z * math.exp(-math.sqrt(a * b * s / (2 * z)) / 2000))
    expected = 80 - 10 * math.log10(2 * math.pi * s * s) - s / 200 - screening
    assert traffic(short, {"height": 1}, TERRAIN_LINES=dam)[0]["lr_day"] == near(expected, 0.02)


def test_a_road_may_leave_the_terrain_only_far_from_the_receivers():
    log, long = Log(), road(TOWN_ROAD, line((-900, 0), (900, 0)))
    level = traffic(long, TERRAIN_LINES=terrain((-300, 50), (300, 50)), log=log)[0]["lr_day"]
    assert level == near(traffic(long)[0]["lr_day"]) and "runs outside the terrain" in log.text
    with pytest.raises(QgsProcessingException, match="lies outside the terrain"):
        traffic(long, TERRAIN_LINES=terrain((-150, 50), (300, 50)))


def test_a_road_under_the_terrain_is_refused():
    with pytest.raises(QgsProcessingException, match=r"5\.0 m under the terrain"):
        traffic(road(elevation=15), TERRAIN_LINES=terrain((-200, 20), (200, 20)))


@pytest.mark.parametrize(("elevation", "nearest"), [(None, 1.75), (7, 0)])
def test_a_junction_counts_from_the_crossings_of_source_lines_on_one_level(elevation, nearest):
    short = {**LANE, "name": "short"}
    roads = layer(
        (line((59, 0), (61, 0)), short),
        (line((-20, 0), (20, 0)), LANE),
        (line((0, -50), (0, 50)), {"lw_day": 80, "lw_night": 70, "elevation": elevation}),
    )
    lines = source_lines(roads, JUNCTIONS=layer((point(0, 0), {"junction": "lights"})))
    assert lines[0]["d_k"] == near(3 * (1 - (60 - nearest) / 120))


def houses(width, gap, height=6, **values):
    starts = range(-200, 200, width + gap)
    return layer(*((box(x, y, x + width, y + 10), {"height": height, **values}) for x in starts for y in (10, -20)))


@pytest.mark.parametrize(("width", "gap", "term"), [(16, 4, 0.6), (12, 8, 0)])
def test_house_fronts_are_closed_with_under_30_per_cent_of_gaps(width, gap, term):
    assert [row["d_refl"] for row in source_lines(road(), BUILDINGS=houses(width, gap))] == near([term])


@pytest.mark.parametrize(
    ("far_end", "values", "term"),
    [(10, {}, 0.4), (10, {"facing": "absorbing"}, 0), (10, {"alpha": 1}, 0), (10, {"height": 2}, 0.2), (50, {}, 0)],
)
def test_walls_must_reflect_and_be_parallel(far_end, values, term):
    walls = layer(
        (line((-150, -10), (150, -10)), {"height": 4}), (line((-150, 10), (150, far_end)), {"height": 5, **values})
    )
    assert mean(source_lines(road(), WALLS=walls), "d_refl") == near(term)


def test_a_given_term_replaces_the_one_that_is_found():
    (row,) = source_lines(road(d_refl=1.1), BUILDINGS=houses(16, 4))
    assert (row["d_refl"], row["lw_day"]) == (1.1, 81.1)


def test_a_road_is_silent_inside_a_house_and_no_louder_outside():
    house, log = layer((box(50, -5, 150, 5), {"height": 8, "alpha": 1})), Log()
    through, shorter = (road(shape=line((-100, 0), (end, 0))) for end in (100, 50))
    level = traffic(through, BUILDINGS=house, log=log)[0]["lr_day"]
    assert level == near(traffic(shorter)[0]["lr_day"], 0.03)
    assert "silent there" in log.text


@pytest.mark.parametrize(
    ("values", "message"),
    [
        ({"speed": 50}, "The traffic is missing"),
        ({"dtv": 500, "speed": 50}, "needs the road's class"),
        ({"dtv": 500, "road_class": "local"}, "The speed is missing"),
        ({**TOWN_ROAD, "road_class": "fedral"}, "nearest keys are: federal"),
        ({**TOWN_ROAD, "surface": "porous_8"}, "no correction at 50 km/h"),
        ({**TOWN_ROAD, "pm_day": 99}, "106 %"),
        ({"dtv": 0}, "nothing to calculate"),
    ],
)
def test_faults_are_named(values, message):
    with pytest.raises(QgsProcessingException, match=message):
        traffic(road(values))


def test_roads_has_the_same_corrections():
    def powers(values, **more):
        return [
            row["lw_unit"]
            for row in rows(run("roads", INPUT=layer((AXIS, values)), OUTPUT="memory:", **more)["OUTPUT"])
        ]

    assert powers(TOWN_ROAD) == near([79.67, 72.07])
    assert powers({**TOWN_ROAD, "d_refl": 1}) == near([80.67, 73.07])
    assert powers(TOWN_ROAD, BUILDINGS=houses(400, 4)) == near([80.27, 72.67])


def test_roads_takes_the_gradient_from_z_or_the_terrain(tmp_path):
    write_raster(tmp_path / "slope.tif", np.tile(np.arange(30.0), (4, 1)), -150, 20, 10)
    for shape, more in ((AXIS, {"TERRAIN": str(tmp_path / "slope.tif")}), (line((-100, 0, 5), (100, 0, 25)), {})):
        lane = road(LORRIES, shape, m_day=100, oneway=1)
        (row,) = rows(run("roads", INPUT=lane, OUTPUT="memory:", **more)["OUTPUT"])
        assert row["lw_unit"] == near(LORRY_LANE + 4.8)
