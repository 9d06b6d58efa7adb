"""What a print map says of obstacles, sectors, the kind of noise and many receivers."""

import itertools
import math
import random

import pytest
from qgis.core import QgsProject

from noiseplanner.tests.support.layers import box, extent, layer, line, point
from noiseplanner.tests.support.running import Log, run
from noiseplanner.tests.support.sheets import drawn_labels, legend_of, noise_map, texts_of


@pytest.fixture
def export(qgis, tmp_path):
    project = QgsProject.instance()
    project.clear()

    def layout(log=None, **parameters):
        run("exportmap", log, **{"OUTPUT": str(tmp_path / "map.png"), "DPI": 80, "ORIENTATION": 1, **parameters})
        return project.layoutManager().layouts()[-1]

    yield layout
    project.clear()


def counts(layout):
    return {each.name(): each.featureCount() for each in layout.itemById("map").layers()}


def scattered(count):
    """The later, the louder at night; the last five are over their limit."""
    chance = random.Random(1)
    places = chance.sample(list(itertools.product(range(0, 400, 16), range(0, 400, 16))), count)
    values = (
        {"name": f"IO {n}", "lr_day": 50.0, "lr_night": 41 - (count - n) / 10, "lim_day": 70, "lim_night": 40}
        | {"verdict": "exceeded" if n >= count - 5 else "ok"}
        for n in range(count)
    )
    return layer(*zip((point(*place) for place in places), values))


def test_screens_bear_their_heights(export):
    walls = layer(
        (line((0, 0), (30, 0)), {"name": "North", "height": 3.5}), (line((0, 20), (30, 20)), {"elevation": 104.25})
    )
    berms = layer((line((0, 40), (30, 40)), {"height": 2, "wall_h": 1.5}))
    enclosures = layer((box(50, 0, 60, 10), {"name": "Ramp", "height": 5}))
    labels = dict(drawn_labels(export(WALLS=walls, BERMS=berms, ENCLOSURES=enclosures)))
    assert set(labels) == {"North\nh = 3.5 m", "top at 104.25 m", "h = 2 m\nwith a wall of 1.5 m", "Ramp\nh = 5 m"}


def test_planned_buildings_are_told_from_existing_ones(export):
    kinds = [{"name": "old"}, {"variant": "new"}, {"planned": 1}, {"variant": "new", "planned": 0}, {"name": "inside"}]
    buildings = layer(*[(box(20 * n, 0, 20 * n + 10, 10), values) for n, values in enumerate(kinds)])
    boundary = layer((box(75, -5, 95, 15), {"name": "Plan"}))
    layout = export(BUILDINGS=buildings, BOUNDARY=boundary, VARIANT="new", EXTENT=extent(-10, -10, 100, 20))
    expected = {"Planned or altered building": 2, "Existing building": 2, "Building within the plan's boundary": 1}
    assert expected.items() <= counts(layout).items() and set(expected) <= set(legend_of(layout))
    assert [text for text, _ in drawn_labels(layout)] == ["inside"]
    assert "Base case" in texts_of(export(BUILDINGS=buildings))


@pytest.mark.parametrize(("rules", "words"), [("0", "Plant noise, TA Lärm"), ("4", "cells, Sports grounds")])
def test_a_noise_map_names_its_kind_of_noise(export, tmp_path, rules, words):
    grid = noise_map(tmp_path / "levels.tif", 50, RULES=rules)
    assert words in " ".join(texts_of(export(KIND=1, GRID=grid, BAND="lr_day")))


def test_of_200_rated_receivers_the_worst_bear_their_levels(export, tmp_path):
    log, grid = Log(), noise_map(tmp_path / "levels.tif", 50, west=-20, north=420, cell=44)
    layout = export(log, KIND=1, GRID=grid, RECEIVERS=scattered(200))
    assert {text.split("\n")[0] for text, _ in drawn_labels(layout)} == {f"IO {n}" for n in range(190, 200)}
    assert "at the 10 worst of 200 receivers" in " ".join(texts_of(layout)) and not log.warnings


def test_the_very_worst_bear_their_levels_where_the_worst_lie_close_together(export, tmp_path):
    log, grid = Log(), noise_map(tmp_path / "levels.tif", 50, west=-50, north=400, cell=45)
    places = [(22 * (n % 14), 22 * (n // 14)) for n in range(200)]
    levels = [
        {"lr_day": 70 - math.hypot(x, y - 154) / 10, "lr_night": 40, "lim_day": 55, "lim_night": 40} for x, y in places
    ]
    rows = [(point(*at), {"name": f"IO {n}", "verdict": "exceeded", **levels[n]}) for n, at in enumerate(places)]
    names = {text.split("\n")[0] for text, _ in drawn_labels(export(log, KIND=1, GRID=grid, RECEIVERS=layer(*rows)))}
    assert (len(names), "IO 98" in names, log.warnings) == (10, True, [])


def test_of_facade_markers_that_would_overlap_the_loudest_is_drawn(export):
    levels = {0: 50, 1: 58, 2: 52, 60: 45}  # by the metres along the façade
    points = layer(*((point(x, 0), {"storey": 0, "facing": 180, "lr_day": level}) for x, level in levels.items()))
    layout = export(KIND=3, RECEIVERS=points, SCALE=1000)
    (markers,) = [each for each in layout.itemById("map").layers() if each.fields().lookupField("whole") >= 0]
    assert sorted(each["level"] for each in markers.getFeatures()) == [45, 58]
    assert "would overlap" in " ".join(texts_of(layout))


def test_an_existing_house_is_named_if_its_facades_are_rated(export):
    houses = layer((box(0, 0, 20, 20), {"name": "Rated"}), (box(40, 0, 60, 20), {"name": "Other"}))
    receivers = layer((point(10, -1), {"building": "Rated", "storey": 0, "facing": 180}))
    assert [text for text, _ in drawn_labels(export(BUILDINGS=houses, RECEIVERS=receivers))] == ["Rated"]


def test_a_site_plan_names_200_receivers_without_overlap(export):
    log = Log()
    labels = drawn_labels(export(log, RECEIVERS=scattered(200)))
    assert len(labels) == 200 and not log.warnings
    assert not any(one.intersects(other) for (_, one), (_, other) in itertools.combinations(labels, 2))


def test_a_facade_sheet_shows_the_whole_boundary(export):
    values = {"name": "A", "building": "A", "storey": 0, "facing": 90.0, "lr_day": 55.0, "lr_night": 45.0}
    boundary = layer((box(-20, -20, 300, 200), {"name": "Plan"}))
    layout = export(KIND=3, RECEIVERS=layer((point(0, 0), values)), BOUNDARY=boundary)
    assert layout.itemById("map").extent().contains(boundary.extent())
