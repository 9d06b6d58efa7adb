"""Sloping sources are checked against the ground and roofs between their vertices too."""

import numpy as np
import pytest

from noiseplanner.tests.support.layers import box, layer, line, polygon, write_raster
from noiseplanner.tests.support.running import Log
from noiseplanner.tests.support.yard import houses, levels, receivers, refusal, source

pytestmark = pytest.mark.usefixtures("qgis")


def conveyor(*corners, **fields):
    return {"POINT_SOURCES": None, "LINE_SOURCES": source(line(*corners), **{"height": None, **fields})}


def terrain(*profile):
    return layer(*((line((x, -99, z), (x, 99, z)), {}) for x, z in profile))


def berm(crest):
    return terrain((-99, 100), (14, 100), (26, crest), (38, 100), (99, 100))


@pytest.mark.parametrize("given", [(((0, 0, 100.5), (50, 0, 100.5)), None), (((0, 0), (50, 0)), 100.5)])
def test_a_line_through_a_berm_is_named(given):
    message = refusal(TERRAIN_LINES=berm(106), **conveyor(*given[0], elevation=given[1]))
    assert "“plant”, feature 1" in message and "100.5 m is below the ground at 106.0 m" in message


def test_a_line_that_grazes_a_berm_is_lifted_onto_it():
    log, common = Log(), {"TERRAIN_LINES": berm(101), "RECEIVERS": receivers((26, 5), (60, 3))}
    lifted = conveyor((0, 0, 100.6), (21.2, 0, 100.6), (26, 0, 101), (30.8, 0, 100.6), (50, 0, 100.6))
    found = levels(log, **common, **conveyor((0, 0, 100.6), (50, 0, 100.6)))
    assert found == pytest.approx(levels(**common, **lifted), abs=0.02)
    assert any("puts it on the ground" in text for text in log.warnings)


def test_a_line_across_a_large_hole_of_the_terrain_is_named(tmp_path):
    ground = np.full((200, 200), 100.0)
    ground[20:180, 60:140] = np.nan
    given = {"TERRAIN": write_raster(tmp_path / "hole.tif", ground, -500, 500, 5), "RECEIVERS": receivers((300, 50))}
    assert "large hole" in refusal(**given, **conveyor((-300, 0), (300, 0), height=1))


@pytest.mark.parametrize(
    ("drawn", "above", "share"),
    [
        ([(20, 0, 4), (30, 0, 14)], [(23.9, 0, 7.9), (30, 0, 14)], "39.0 %"),
        ([(21, 0, 1), (29, 0, 11)], [(26.52, 0, 7.9), (29, 0, 11)], "69.0 %"),
        ([(25, 0, 2), (25, 0, 12), (25, 10, 12)], [(25, 0, 7.9), (25, 0, 12), (25, 10, 12)], "29.5 %"),
    ],
)
def test_a_line_is_cut_where_it_passes_through_the_roof(drawn, above, share):
    log = Log()
    expected = levels(BUILDINGS=houses(), **conveyor(*above))
    assert levels(log, BUILDINGS=houses(), **conveyor(*drawn)) == pytest.approx(expected, abs=0.02)
    assert any(share in text for text in log.warnings)


def test_each_roof_cuts_at_its_own_level():
    halls = layer((box(20, -10, 30, 10), {"height": 4.1}), (box(30, -10, 40, 10), {"height": 14.1}))
    left = "MultiLineString Z ({}, {}, {})".format(
        *(
            line((a, 0, a - 20), (b, 0, b - 20)).removeprefix("LineString Z ")
            for a, b in ((24, 30.1), (34, 37), (37, 40))
        )
    )
    expected = levels(BUILDINGS=halls, POINT_SOURCES=None, LINE_SOURCES=source(left, height=None))
    assert levels(BUILDINGS=halls, **conveyor((21, 0, 1), (40, 0, 20))) == pytest.approx(expected, abs=0.05)


def test_a_line_that_follows_a_slope_is_cut_at_the_roof_too():
    # The hall's roof is at 25 + 3 m. The line reaches 27.9 m at x = 26.9.
    common = {"TERRAIN_LINES": terrain((-99, 0), (0, 0), (99, 99)), "BUILDINGS": houses(height=3)}
    expected = levels(**common, **conveyor((26.9, 0), (29, 0), height=1))
    assert levels(**common, **conveyor((21, 0), (29, 0), height=1)) == pytest.approx(expected, abs=0.02)


def test_a_line_that_only_reaches_the_roof_lies_inside():
    assert "source lies inside" in refusal(BUILDINGS=houses(), **conveyor((21, 0, 1), (29, 0, 8)))


def test_a_line_that_clears_the_roof_stays_whole():
    log = Log()
    levels(log, BUILDINGS=houses(), **conveyor((0, 0, 1), (40, 0, 16)))
    assert "inside" not in log.text


def ramp(low, high):
    corners = [(21, -5, low), (29, -5, high), (29, 5, high), (21, 5, low)]
    return {"POINT_SOURCES": None, "AREA_SOURCES": source(polygon(corners), height=None)}


def test_an_area_that_dips_under_the_roof_is_named_but_one_that_rises_from_it_is_not():
    assert "source lies inside" in refusal(BUILDINGS=houses(), **ramp(6, 11))
    log = Log()
    levels(log, BUILDINGS=houses(), **ramp(8, 11))
    assert "inside" not in log.text
