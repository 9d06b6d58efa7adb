"""Sources and receivers on a wall are on neither of its sides."""

import numpy as np
import pytest

from noiseplanner.tests.support.layers import box, layer, line, point, rows, write_raster
from noiseplanner.tests.support.running import Log, run
from noiseplanner.tests.support.yard import houses, levels, receivers, refusal, source

pytestmark = pytest.mark.usefixtures("qgis")

STRAIGHT = ((0, -30), (0, 30))
FACADE = ((20, -10), (20, 10))
ON_A_WALL = "lies on a wall, below its top: feature 1 (“screen”) of the layer “fences”"


def walls(*lines, height=5):
    given = lines or [STRAIGHT]
    return layer(*((line(*corners), {"name": "screen", "height": height}) for corners in given), name="fences")


def only(shape, **fields):
    kind = {"Po": "POINT", "Li": "LINE"}[shape[:2]] if not shape.startswith("Polygon") else "AREA"
    return {"POINT_SOURCES": None, f"{kind}_SOURCES": source(shape, **fields)}


def about_walls(**parameters):
    """The severities of what "Check model" finds."""
    found = rows(run("checkmodel", OUTPUT="memory:", **parameters)["OUTPUT"])
    assert all("a wall" in row["message"] for row in found if row["severity"] == "error")
    return [row["severity"] for row in found if "a wall" in row["message"]]


@pytest.mark.parametrize("shape", [point(0, 0), line((0, -10), (0, 10))])
def test_a_source_on_a_wall_is_named(shape):
    message = refusal(WALLS=walls(), **only(shape, name="fan"))
    assert f"“plant”, feature 1 (“fan”): The source {ON_A_WALL}" in message and "at least 5 cm" in message


def test_a_receiver_on_a_wall_is_named():
    message = refusal(WALLS=walls(), RECEIVERS=receivers((9, 0), (0, 0)), **only(point(-50, 0)))
    assert f"“homes”, feature 2: The receiver {ON_A_WALL}" in message and "feature 1:" not in message


@pytest.mark.parametrize(
    ("shape", "height", "expected"),
    [
        (point(0.005, 0), 2, ["error"]),
        (point(0.02, 0), 2, ["warning"]),
        (point(0.05, 0), 2, []),
        (point(0, 0), 4.9, ["error"]),
        (point(0, 0), 5, []),
        (point(0, 30), 2, []),
        (point(0, 29.9), 2, ["error"]),
        (line((-10, 0), (10, 0)), 2, []),
        (line((-0.5, -25), (0.5, 25)), 2, []),
        (line((-10, 0), (0, 0), (-10, 5)), 2, []),
        (line((0, 30), (0, 60)), 2, []),
        (line((0, -900), (0, 900)), 2, ["error"]),
        (line((-10, 0), (0, 0), (0, 0.3)), 2, ["error"]),
        (line((0, 0), (0, 0.05)), 2, ["error"]),
        (line((0.02, 0), (0.02, 9)), 2, ["warning"]),
        (line((0.05, 0), (0.05, 9)), 2, []),
        (line((0, 0), (0, 9)), 5, []),
        (line((0, 0, 9), (0, 20, 4)), None, ["error"]),
        (line((0, 10, 9), (0, 50, 2)), None, []),
        (line((-9, 0, 1), (0, 0, 1), (0, 0, 4)), None, ["error"]),
        (box(-10, -10, 0, 10), 2, []),
    ],
)
def test_only_what_has_no_side_is_refused(shape, height, expected):
    assert about_walls(WALLS=walls(), **only(shape, height=height)) == expected


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        ([((0, -9), (0, 0)), ((0, 0), (0, 9))], ["error"]),
        ([((0, -9), (0, 0), (9, 0))], ["error"]),
        ([((0, 0), (9, 0), (9, 9), (0, 0))], ["error"]),
        ([((0, 0), (7, 9)), ((14, 18), (0, 0))], []),
    ],
)
def test_a_joint_or_a_corner_is_no_free_end(lines, expected):
    assert about_walls(WALLS=walls(*lines), **only(point(0, 0))) == expected


def test_the_top_follows_the_ground(tmp_path):
    ground = np.tile(410 + 0.1 * np.arange(97.5, -100, -5), (40, 1)).T
    common = {"TERRAIN": write_raster(tmp_path / "slope.tif", ground, -100, 100, 5), "WALLS": walls()}
    assert about_walls(**common, **only(line((0, -20), (0, 20)), height=5)) == []
    assert about_walls(**common, **only(point(0, -20), height=None, elevation=415)) == []
    assert about_walls(**common, **only(point(0, 20), height=None, elevation=415)) == ["error"]


@pytest.mark.parametrize("shape", [point(20, 0), line((20, -5), (20, 5))])
def test_a_building_gives_the_side_of_a_wall_on_its_facade(shape):
    common = {"BUILDINGS": houses(), "RECEIVERS": receivers((20, 8))}
    assert about_walls(WALLS=walls(FACADE, height=8), **common, **only(shape)) == []
    assert about_walls(WALLS=walls(FACADE, height=8), **common, **only(shape, height=7.95)) == []
    assert about_walls(WALLS=walls(FACADE, height=11), **common, **only(shape, height=9)) == ["error"]


def test_a_building_gives_no_side_to_a_wall_that_abuts_it():
    assert about_walls(WALLS=walls(((0, 0), (20, 0))), BUILDINGS=houses(), **only(point(20, 0))) == ["error"]


def test_receivers_along_a_walled_plot_stand_on_its_side_with_a_warning():
    log, land = Log(), layer((box(0, 0, 20, 10), {"name": "Field"}))
    placed = run("edgereceivers", LAND=land, OUTPUT="memory:")["OUTPUT"]
    by_hand = receivers((0.05, 0), (0.05, 10), height=4)
    common = {"WALLS": walls(), **only(point(-50, 0))}
    found = sorted(levels(log, RECEIVERS=placed, **common))
    assert found[:2] == pytest.approx(sorted(levels(RECEIVERS=by_hand, **common)), abs=0.2)
    assert sum("less than 5 cm beside a wall" in text for text in log.warnings) == 2


@pytest.mark.parametrize(
    ("ends", "height", "warned"),
    [
        (((22, -5), (22, 5)), 2.5, True),
        (((22, -5), (22, 5)), 10.5, False),
        (((20, -5), (20, 5)), 2.5, False),
        (((22, -5), (22, 50)), 2.5, False),
    ],
    ids=["under the roof", "on the roof", "a lining", "partly outside"],
)
def test_a_wall_inside_a_building_is_named(ends, height, warned):
    log = Log()
    levels(log, BUILDINGS=houses(), WALLS=layer((line(*ends), {"height": height}), name="screens"))
    assert any("screens" in text and "inside a building" in text for text in log.warnings) == warned
