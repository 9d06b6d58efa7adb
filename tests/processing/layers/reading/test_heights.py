"""One rule for height, elevation and Z."""

import numpy as np
import pytest

from noiseplanner.tests.support.layers import box, layer, line, point, write_raster
from noiseplanner.tests.support.running import Log
from noiseplanner.tests.support.yard import PLACES, houses, levels, receivers, refusal, source

pytestmark = pytest.mark.usefixtures("qgis")

WALL = ((15, -30), (15, 30))


@pytest.fixture
def plateau(tmp_path):
    return write_raster(tmp_path / "plateau.tif", np.full((40, 40), 410.0), -100, 100, 5)


@pytest.fixture
def slope(tmp_path):
    """It rises northwards by 1 in 10, through 410 m at y = 0."""
    return write_raster(tmp_path / "slope.tif", np.tile(410 + 0.1 * np.arange(97.5, -100, -5), (40, 1)).T, -100, 100, 5)


def everything(**vertical):
    """The yard with a wall and a wood. Each keyword is a field with the amount by which it exceeds the height."""

    def fields(height):
        return {"height": None, **{name: height + offset for name, offset in vertical.items()}}

    return {
        "POINT_SOURCES": source(**fields(2)),
        "RECEIVERS": receivers(**fields(2)),
        "BUILDINGS": houses(**fields(8)),
        "WALLS": layer((line((-10, -30), (-10, 30)), fields(3))),
        "ATTENUATION_AREAS": layer((box(5, 15, 40, 28), {"kind": "Wald", **fields(15)})),
    }


def test_heights_and_elevations_agree(plateau):
    expected = pytest.approx(levels(**everything(height=0)), abs=0.011)
    assert levels(TERRAIN=plateau, **everything(height=0)) == expected
    assert levels(TERRAIN=plateau, **everything(elevation=410)) == expected
    assert levels(**everything(elevation=0)) == expected


def test_with_both_the_elevation_wins_on_a_terrain_and_the_height_without(plateau):
    expected = pytest.approx(levels(**everything(height=0)), abs=0.011)
    assert levels(TERRAIN=plateau, **everything(height=20, elevation=410)) == expected
    assert levels(**everything(height=0, elevation=410)) == expected


def test_z_is_the_elevation_where_both_are_empty_and_the_log_says_so(plateau):
    log = Log()
    by_z = {
        "POINT_SOURCES": source(point(0, 0, 412), height=None),
        "RECEIVERS": receivers(*((*place, 412) for place in PLACES), height=None),
        "WALLS": layer((line(*((*corner, 415) for corner in WALL)), {})),
    }
    expected = levels(WALLS=layer((line(*WALL), {"height": 5})))
    assert levels(log, TERRAIN=plateau, **by_z) == pytest.approx(expected, abs=0.011)
    assert log.text.count("Z is the elevation") == 3


def test_z_beside_a_height_is_ignored():
    with_z = {
        "POINT_SOURCES": source(point(0, 0, 30)),
        "RECEIVERS": receivers(*((*place, 30) for place in PLACES)),
        "WALLS": layer((line(*((*corner, 30) for corner in WALL)), {"height": 5})),
    }
    assert levels(**with_z) == levels(WALLS=layer((line(*WALL), {"height": 5})))


def test_a_receiver_without_any_stands_4_m_high():
    assert levels(RECEIVERS=receivers(height=None)) == levels(RECEIVERS=receivers(height=4)) != levels()


def test_sources_and_walls_without_any_are_named():
    message = refusal(POINT_SOURCES=source(height=None), WALLS=layer((line(*WALL), {}), name="fence"))
    assert "“plant”, feature 1, field “height”" in message and "“fence”, feature 1, field “height”" in message


@pytest.mark.parametrize(("name", "make"), [("POINT_SOURCES", source), ("RECEIVERS", receivers), ("BUILDINGS", houses)])
def test_an_elevation_typed_as_height_gets_a_warning(plateau, name, make):
    log = Log()
    levels(log, TERRAIN=plateau, **{name: make(height=412)})
    assert any("value “412”" in text and "looks like an elevation" in text for text in log.warnings)


def test_a_chimney_gets_no_such_warning(plateau):
    log = Log()
    levels(log, TERRAIN=plateau, POINT_SOURCES=source(height=60))
    assert "elevation" not in " ".join(log.warnings)


def test_an_elevation_without_a_terrain_gets_a_warning():
    log = Log()
    levels(log, POINT_SOURCES=source(height=None, elevation=412))
    assert any("Without a terrain" in text for text in log.warnings)


@pytest.mark.parametrize(("name", "make"), [("POINT_SOURCES", source), ("RECEIVERS", receivers), ("BUILDINGS", houses)])
def test_a_height_typed_as_elevation_is_named(plateau, name, make):
    message = refusal(TERRAIN=plateau, **{name: make(height=None, elevation=8)})
    assert "field “elevation”, value “8”" in message and "below the ground" in message


def test_a_wall_follows_the_ground(slope):
    draped = layer((line(*WALL), {"height": 5}))
    by_z = layer((line((15, -30, 412), (15, 30, 418)), {}))
    assert levels(TERRAIN=slope, WALLS=draped) == pytest.approx(levels(TERRAIN=slope, WALLS=by_z), abs=0.011)


def test_a_wall_climbs_a_hill_between_its_corners(tmp_path):
    ridge = np.tile(np.maximum(0, 4 - 0.2 * np.abs(np.arange(100, -101, -5))), (40, 1)).T
    terrain = write_raster(tmp_path / "ridge.tif", ridge, -100, 102.5, 5)
    by_z = layer((line((15, -30, 5), (15, -20, 5), (15, 0, 9), (15, 20, 5), (15, 30, 5)), {}))
    draped = layer((line(*WALL), {"height": 5}))
    assert levels(TERRAIN=terrain, WALLS=draped) == pytest.approx(levels(TERRAIN=terrain, WALLS=by_z), abs=0.05)


def test_a_source_as_high_as_its_building_stands_on_the_roof_on_a_slope(slope):
    common = {"TERRAIN": slope, "BUILDINGS": houses()}
    by_height = levels(POINT_SOURCES=source(point(25, -8), height=8.5), **common)
    assert by_height == levels(POINT_SOURCES=source(point(25, -8), height=None, elevation=418.5), **common)


def test_terrain_lines_are_read_by_elevation_or_z_or_named():
    ends = [((-100, y), (100, y)) for y in (-100, 100)]
    contours = layer(*((line(a, b), {"niveau": 410 + a[1] / 10}) for a, b in ends))
    breaks = layer(*((line((*a, 410 + a[1] / 10), (*b, 410 + a[1] / 10)), {}) for a, b in ends))
    expected = pytest.approx([410 + y / 10 for _, y in PLACES])
    assert levels(field="ground_z", TERRAIN_LINES=contours, TERRAIN_ELEVATION_FIELD="niveau") == expected
    assert levels(field="ground_z", TERRAIN_LINES=breaks) == expected
    assert "neither an elevation nor Z" in refusal(TERRAIN_LINES=contours)


def test_parts_of_one_height_on_a_slope_screen_like_the_whole(slope):
    log, parts = Log(), houses(box(20, -10, 30, 0), box(20, 0.01, 30, 10))
    expected = levels(TERRAIN=slope, BUILDINGS=houses())
    assert levels(log, TERRAIN=slope, BUILDINGS=parts) == pytest.approx(expected, abs=0.011)
    assert "share a flat roof, which moves by 1 m at most: 2." in log.text


def test_a_terrace_steps_up_the_slope_and_the_log_says_so(slope):
    log, middles = Log(), (-20, 0, 20)
    terrace = [box(20, y - 10, 30, y + 10) for y in middles]
    steps = layer(*((shape, {"elevation": 418 + y / 10}) for shape, y in zip(terrace, middles)))
    expected = levels(TERRAIN=slope, BUILDINGS=steps)
    assert levels(log, TERRAIN=slope, BUILDINGS=houses(*terrace)) == pytest.approx(expected, abs=0.011)
    assert "roofs step with the slope: 1," in log.text


def test_each_polygon_of_a_dissolved_layer_stands_on_its_own_ground(slope):
    apart = [box(20, -10, 30, 10), box(20, 70, 30, 90)]
    dissolved = f"MultiPolygon ({', '.join(shape.removeprefix('Polygon ') for shape in apart)})"
    expected = levels(TERRAIN=slope, BUILDINGS=houses(*apart))
    assert levels(TERRAIN=slope, BUILDINGS=houses(dissolved)) == pytest.approx(expected, abs=0.011)


@pytest.mark.parametrize(("name", "make"), [("BUILDINGS", houses), ("POINT_SOURCES", source), ("RECEIVERS", receivers)])
def test_the_grounds_elevation_beside_a_height_gets_a_warning(plateau, name, make):
    for elevation, warned in ((410.3, True), (416, False)):
        log = Log()
        levels(log, TERRAIN=plateau, **{name: make(height=8, elevation=elevation)})
        assert any("looks like the ground's elevation" in text for text in log.warnings) == warned
