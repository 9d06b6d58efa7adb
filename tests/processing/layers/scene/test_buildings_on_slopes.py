"""Sources and receivers at buildings whose façades are not as high as their `height`."""

import numpy as np
import pytest

from noiseplanner.tests.support.emission import SINKS, near
from noiseplanner.tests.support.layers import box, layer, line, point, rows, write_raster
from noiseplanner.tests.support.running import Log, run
from noiseplanner.tests.support.yard import houses, levels, receivers, refusal, source

pytestmark = pytest.mark.usefixtures("qgis")
FOOTPRINT = box(0, 0, 60, 20)
HALL = {"name": "Forge", "height": 8, "l_in": 90, "r_wall": 25, "r_roof": 25}


@pytest.fixture
def slope(tmp_path):
    """It rises eastwards by 1 in 25 from 100 m at x = 0, so a roof 8 m above the footprint's middle is at 109.2 m."""
    return write_raster(tmp_path / "slope.tif", np.tile(100 + np.arange(-197.5, 200, 5) / 25, (80, 1)), -200, 200, 5)


def hall_run(*elements, terrain=None, **fields):
    halls = layer((FOOTPRINT, {**HALL, **fields}))
    given = {"INPUT": halls, "ELEMENTS": layer(*elements) if elements else None, "TERRAIN": terrain}
    made = run("buildingshell", **given, **SINKS)
    sources = dict(zip(("POINT_SOURCES", "LINE_SOURCES", "AREA_SOURCES"), (made[name] for name in SINKS)))
    return {**sources, "BUILDINGS": halls, "RECEIVERS": receivers((100, 10))}


@pytest.mark.parametrize(
    ("name", "shape", "elevation"),
    [
        ("POINT_SOURCES", point(0, 10), 108),
        ("LINE_SOURCES", line((0, 5), (0, 15)), 108),
        ("POINT_SOURCES", point(0.2, 10), 109.2),
        ("AREA_SOURCES", FOOTPRINT, 109.2),
    ],
)
def test_a_source_on_the_downhill_facade_stays_there(slope, name, shape, elevation):
    common = {"TERRAIN": slope, "BUILDINGS": houses(FOOTPRINT), "RECEIVERS": receivers((100, 10), (-30, 10))}
    by_height, by_elevation = (
        levels(**{**common, "POINT_SOURCES": None, name: source(shape, **fields)})
        for fields in ({"height": 8}, {"height": None, "elevation": elevation})
    )
    assert by_height == near(by_elevation, 0.02)


def test_an_opening_at_the_edge_of_the_roof_stays_on_it(slope):
    made = hall_run((point(0, 10), {"area": 1, "r_w": 0, "position": "roof"}))
    common = {**made, "LINE_SOURCES": None, "AREA_SOURCES": None, "TERRAIN": slope}
    by_hand = source(point(0.15, 10), lw=87, spectrum=None, height=None, elevation=109.2)
    assert levels(**common) == near(levels(**{**common, "POINT_SOURCES": by_hand}), 0.02)


def test_a_roof_far_above_the_walls_is_refused(slope):
    assert "14.0 m high here, but only 8.0 m" in refusal(TERRAIN=slope, **hall_run(elevation=115.2))
    assert levels(TERRAIN=slope, **hall_run(elevation=115.2, terrain=slope))


@pytest.mark.parametrize(("x", "warnings"), [(5, 0), (55, 1)])
def test_a_window_that_reaches_the_roof_uphill_is_named(slope, x, warnings):
    log = Log()
    window = (point(x, 0), {"name": "Skylight", "area": 2, "r_w": 20, "height": 7})
    levels(log, TERRAIN=slope, **{**hall_run(window), "LINE_SOURCES": None})
    found = [text for text in log.warnings if "reaches the roof" in text]
    assert len(found) == warnings
    assert all("Skylight" in text and "only 7.0 m high" in text for text in found)


def test_a_hall_that_is_not_among_the_buildings_is_named():
    with_hall, without = Log(), Log()
    levels(with_hall, **hall_run())
    levels(without, **{**hall_run(), "BUILDINGS": None})
    assert "“Forge” is not among the buildings" in without.text
    assert "not among the buildings" not in with_hall.text


@pytest.mark.parametrize("as_neighbour", [False, True])
def test_facade_receivers_know_the_shared_roof(slope, as_neighbour):
    """By themselves the roofs are at 109.4 and 110.2 m, and shared at 109.8 m, above a storey at 109.6 m."""
    lower, upper = box(0, 0, 20, 10), box(20, 0, 40, 10)
    both = houses(lower, upper, height=9)
    given = {"BUILDINGS": houses(upper, height=9), "NEIGHBOURS": houses(lower, height=9)}
    made = run("facadereceivers", TERRAIN=slope, OUTPUT="memory:", **(given if as_neighbour else {"BUILDINGS": both}))
    found = levels(TERRAIN=slope, BUILDINGS=both, RECEIVERS=made["OUTPUT"], POINT_SOURCES=source(point(0, -50)))
    assert len(found) == len(rows(made["OUTPUT"])) > 0
