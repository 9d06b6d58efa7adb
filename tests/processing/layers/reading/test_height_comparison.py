"""Elevations that disagree with the terrain or the other layers. The right level is that of the scene by heights."""

import numpy as np
import pytest

from noiseplanner.tests.support.layers import box, layer, line, point, polygon, write_raster
from noiseplanner.tests.support.running import Log
from noiseplanner.tests.support.yard import PLACES, houses, levels, receivers, refusal, source

pytestmark = pytest.mark.usefixtures("qgis")
CORNERS = [(20, -10), (30, -10), (30, 10), (20, 10)]
ROW = [box(20, y, 30, y + 8) for y in (-14, -4, 6)]


@pytest.fixture
def level_at(tmp_path):
    return lambda z, name="ground": write_raster(tmp_path / f"{name}.tif", z + np.zeros((200, 200)), -100, 100, 1)


def told(**parameters):
    """The levels, and the warnings that are not about the rating."""
    log = Log()
    found = levels(log, **{"RECEIVERS": receivers(area_type="GI"), **parameters})
    return pytest.approx(found, abs=0.011), [text for text in log.warnings if "limit" not in text]


def solid(floor, roof):
    rings = [[(*corner, z) for corner in CORNERS] for z in (floor, roof)]
    faces = ", ".join(polygon(ring).partition(" Z ")[2] for ring in rings)
    return layer((f"MultiPolygon Z ({faces})", {}), name="houses")


@pytest.mark.parametrize(
    ("floor", "ground", "words"), [(186.68, 30, "156.7 m off"), (30, 186.68, "156.7 m off"), (0, 5, "count from 0")]
)
def test_a_city_model_of_another_datum_is_set_on_the_terrain(level_at, floor, ground, words):
    for model in (houses(elevation=floor + 8, ground_z=floor), solid(floor, floor + 8)):
        found, warnings = told(TERRAIN=level_at(ground), BUILDINGS=model)
        assert found == levels(BUILDINGS=houses())
        assert len(warnings) == 1 and words in warnings[0]


def test_layers_of_one_other_datum_share_a_warning(level_at):
    model = {"BUILDINGS": houses(*ROW, elevation=38, ground_z=30), "RECEIVERS": receivers(height=None, elevation=32)}
    found, warnings = told(TERRAIN=level_at(186.68), **model)
    assert found == levels(BUILDINGS=houses(*ROW))
    assert len(warnings) == 1 and "“houses”, “homes”" in warnings[0]


def test_heights_beside_elevations_show_the_datum_too(level_at):
    found, warnings = told(TERRAIN=level_at(30), BUILDINGS=houses(*ROW, elevation=194.68))
    assert found == levels(BUILDINGS=houses(*ROW)) and len(warnings) == 1


def test_elevations_far_off_the_terrain_are_named_once(level_at):
    _, warnings = told(TERRAIN=level_at(30), RECEIVERS=receivers(height=None, elevation=188.68))
    assert len(warnings) == 1 and "at least 158.7 m above the terrain" in warnings[0]
    message = refusal(TERRAIN=level_at(186.68), RECEIVERS=receivers(height=None, elevation=32))
    assert "about 154.7 m below the ground" in message and "faults" not in message


def test_z_that_is_meant_as_a_height(level_at):
    by_z = {
        "POINT_SOURCES": source(point(0, 0, 2), height=None),
        "RECEIVERS": receivers(*((*place, 2) for place in PLACES), height=None),
        "WALLS": layer((line((15, -30, 3), (15, 30, 5)), {})),
    }
    found, warnings = told(TERRAIN=level_at(410), **by_z)
    assert found == levels(**by_z)
    assert len(warnings) == 1 and "taken as heights" in warnings[0]


def test_a_z_of_0_on_high_land_is_no_z(level_at):
    flat = receivers(*((*place, 0) for place in PLACES), height=None)
    assert told(TERRAIN=level_at(410), RECEIVERS=flat)[0] == levels(RECEIVERS=receivers(height=4))


def test_elevations_without_a_terrain_count_from_the_buildings_ground():
    draped = layer((polygon([(*corner, 62) for corner in CORNERS]), {}))
    surveyed = receivers(*((*place, 64) for place in PLACES), height=None)
    for model in (draped, solid(62, 70), houses(elevation=70), houses(elevation=70, ground_z=62)):
        found, warnings = told(BUILDINGS=model, DEFAULT_BUILDING_HEIGHT=8, RECEIVERS=surveyed)
        assert found == levels(BUILDINGS=houses()) and "There is no terrain" in warnings[0]


def test_elevations_without_a_terrain_or_any_ground_are_named_once():
    _, warnings = told(BUILDINGS=houses(), RECEIVERS=receivers(height=None, elevation=66))
    assert len(warnings) == 1 and "at least 66 m high" in warnings[0]
    assert not told(BUILDINGS=houses(height=70), RECEIVERS=receivers((30.5, 0), height=None, elevation=66))[1]
    assert not told(BUILDINGS=houses(height=None, elevation=12), RECEIVERS=receivers(height=None, elevation=5))[1]


@pytest.mark.parametrize(
    ("fields", "height", "warned"),
    [
        ({"height": 20, "elevation": 205, "h_ridge": 6}, 20, False),
        ({"height": 3, "elevation": 205, "h_ridge": 6, "h_eaves": 4}, 3, False),
        ({"height": 5, "elevation": 220, "h_ridge": 6}, 20, False),
        ({"height": 5.5, "elevation": 205, "h_ridge": 6}, 5.5, True),
        ({"height": 20, "elevation": 205}, 20, True),
        ({"height": 20, "elevation": 205, "ground_z": None}, 5, True),
    ],
)
def test_the_edited_one_of_an_imported_height_and_elevation_counts(level_at, fields, height, warned):
    found, warnings = told(TERRAIN=level_at(200), BUILDINGS=houses(**{"ground_z": 200, **fields}))
    assert found == levels(BUILDINGS=houses(height=height)) and len(warnings) == warned


def test_a_surface_model_is_told_from_a_steep_slope_and_a_hill(level_at):
    x, y = np.meshgrid(np.arange(-99.5, 100), np.arange(99.5, -100, -1))
    roofs = 200 + 8 * ((abs(x - 25) < 5) & (abs(y) < 10))
    for ground, name, count in (
        (roofs, "a", 1),
        (200, "dom1_32_500", 1),
        (200 + 0.7 * x, "domsdorf", 0),
        (200 - 0.3 * np.hypot(x - 25, y), "b", 0),
    ):
        warnings = told(TERRAIN=level_at(ground, name), BUILDINGS=houses())[1]
        assert sum("surface model" in text for text in warnings) == count


def contours(z, *more):
    return layer(*((each, {}) for each in (*(line((x, -99, z), (x, 99, z)) for x in (-50, -10, 40, 70)), *more)))


@pytest.mark.parametrize(
    ("z", "stray"),
    [
        (100, line((5, -50, 0), (5, 50, 0))),
        (12, line((-20, 1, 0), (50, 1, 0))),
        (100, line((5, -50, 100), (5, 0, 0), (5, 50, 100))),
    ],
)
def test_a_flat_line_among_contours_is_left_out(z, stray):
    found, warnings = told(TERRAIN_LINES=contours(z, stray))
    assert found == levels() and len(warnings) == 1 and "feature 5" in warnings[0]


def test_a_slipped_digit_among_contours_is_named_and_a_coast_is_not():
    assert "feature 5" in told(TERRAIN_LINES=contours(100, line((5, 50, 1000), (5, 60, 1000))))[1][0]
    assert not told(TERRAIN_LINES=contours(10, line((-90, -99, 0), (-90, 99, 0))))[1]


def test_lines_that_do_not_meet_the_raster(level_at):
    found, warnings = told(TERRAIN=level_at(200), TERRAIN_LINES=layer((line((5, -50, 0), (5, 50, 0)), {})))
    assert found == levels() and "left out" in warnings[0]
    assert "no nearer" in told(TERRAIN=level_at(200), TERRAIN_LINES=layer((line((5, -50, 4), (5, 50, 4)), {})))[1][0]


def test_spot_heights_are_a_terrain_alone_and_within_a_raster(level_at):
    spots = [(-50, -60), (90, -70), (80, 55), (-45, 65), (47, 3)]
    by_z = layer(*((point(x, y, 100 + x / 50), {}) for x, y in spots))
    by_field = layer(*((point(x, y), {"Höhe": 100 + x / 50}) for x, y in spots))
    expected = pytest.approx([100 + x / 50 for x, _ in PLACES], abs=0.011)
    for given in (
        {"TERRAIN_LINES": by_z},
        {"TERRAIN_LINES": by_field},
        {"TERRAIN_LINES": by_z, "TERRAIN": level_at(99)},
    ):
        assert levels(field="ground_z", **given) == expected


def test_a_distant_building_in_a_valley_beyond_the_terrain_raises_no_alarm(level_at):
    valley = houses(box(3000, 0, 3010, 10), elevation=158, ground_z=150)
    assert told(TERRAIN=level_at(200), BUILDINGS=valley) == (levels(), [])
