"""Berms, the sides of walls and upright sources in the algorithms."""

import math

import numpy as np
import pytest

from noiseplanner.tests.support.layers import layer, line, point, rows, write_raster
from noiseplanner.tests.support.running import Log, run

AXIS = line((20, -150), (20, 150))
BERM = {"name": "Bank", "height": 4, "crest": 2, "slope": 1.5}


def sources(kind):
    track = line((0, -50), (0, 50))
    if kind == "plant":
        return {"POINT_SOURCES": layer((point(0, 0), {"lw": 100, "height": 1}))}
    if kind == "road":
        return {"ROADS": layer((track, {"lw_day": 80, "lw_night": 70, "lanes": 1, "oneway": 1}))}
    trains = layer((None, {"line": "1", "units": "7-Z5-A4*1; 10-Z5*30", "n_day": 16, "n_night": 8, "speed": 100}))
    return {"RAILWAYS": layer((track, {"line": "1", "height": 0.5})), "TRAINS": trains}


def level(kind="plant", at=(60, 0), log=None, **parameters):
    receivers = layer((point(*at), {"height": 3}))
    algorithm = "receiverlevels" if kind == "plant" else "trafficlevels"
    results = run(algorithm, log, RECEIVERS=receivers, OUTPUT="memory:", **sources(kind) | parameters)
    return rows(results["OUTPUT"])[0]["lr_day"]


@pytest.mark.parametrize("kind", ["plant", "road", "rail"])
def test_a_berm_equals_its_terrain_lines_on_every_kind_of_terrain(qgis, tmp_path, kind):
    def lines(*section):
        return layer(*((line((x, -150, 200 + z), (x, 150, 200 + z)), {}) for x, z in section))

    expected = level(kind, TERRAIN_LINES=lines((-50, 0), (13, 0), (19, 4), (21, 4), (27, 0), (99, 0)))
    write_raster(tmp_path / "ground.tif", np.full((40, 20), 200.0), -50, 200, 10)
    for terrain in ({}, {"TERRAIN": str(tmp_path / "ground.tif")}, {"TERRAIN_LINES": lines((-50, 0), (99, 0))}):
        assert level(kind, BERMS=layer((AXIS, BERM)), **terrain) == pytest.approx(expected, abs=0.05)
    assert expected < level(kind) - 4


def test_a_wall_on_top_is_a_wall_at_the_sum_of_the_heights(qgis):
    found = level(BERMS=layer((AXIS, BERM | {"wall_h": 2})))
    for wall in ({"height": 2}, {"elevation": 6}):
        assert level(BERMS=layer((AXIS, BERM)), WALLS=layer((AXIS, wall))) == found
    assert found < level(BERMS=layer((AXIS, BERM))) - 1


def test_a_berm_counts_only_in_its_variant_and_names_what_it_lifts(qgis):
    berms, log = layer((AXIS, BERM | {"variant": "Bank", "slope": 8})), Log()
    assert level(BERMS=berms) == level()
    assert level(BERMS=berms, VARIANT="Bank", log=log) != level()
    assert "raises the ground under it by up to 1.6 m" in log.text


@pytest.mark.parametrize("kind", ["plant", "road", "rail"])
@pytest.mark.parametrize("northwards", [True, False])
def test_only_the_side_towards_the_source_counts(qgis, kind, northwards):
    def beside(**fields):
        return level(
            kind, WALLS=layer((line(*[(-4, -80), (-4, 80)][:: 1 if northwards else -1]), fields | {"height": 6}))
        )

    near, far = ("r", "l") if northwards else ("l", "r")
    hard, soft = beside(), beside(facing="absorbing")
    assert soft < hard - 0.5
    assert (beside(**{f"facing_{near}": "absorbing"}), beside(**{f"facing_{far}": "absorbing"})) == (soft, hard)
    assert beside(**{f"alpha_{near}": 0.5}) == beside(alpha=0.5)


def test_a_class_gives_its_absorption_under_iso_9613(qgis):
    walls = [
        layer((line((-4, -80), (-4, 80)), {"height": 6, **own})) for own in ({"facing": "absorbing"}, {"alpha": 0.6})
    ]
    assert level(WALLS=walls[0]) == level(WALLS=walls[1])


def test_multiple_reflection_and_hard_walls_go_by_the_inner_sides(qgis):
    def between(kind, **fields):
        ends = [(-4, 80), (-4, -80)], [(4, -80), (4, 80)]  # the traffic is on the left of both
        return level(kind, WALLS=layer(*((line(*each), fields | {"height": 4}) for each in ends)))

    for kind in ("road", "rail"):
        assert between(kind, facing_l="highly_absorbing") == between(kind, facing="highly_absorbing")
        assert between(kind, facing_r="highly_absorbing") == between(kind)


def test_an_upright_source_is_the_integral_over_its_surface(qgis):
    wall = layer((line((0, -5), (0, 5)), {"lw_unit": 70, "lw_max": 100, "height": 1, "upright": 8}))
    y, z = np.meshgrid(np.linspace(-4.95, 4.95, 100), np.linspace(1.04, 8.96, 100))
    expected = 70 + 10 * math.log10(80 * np.mean(1 / (10**2 + y**2 + (z - 3) ** 2))) - 8
    parameters = {"RECEIVERS": layer((point(10, 0), {"height": 3})), "ROUGH_FORECAST": True, "OUTPUT": "memory:"}
    (found,) = rows(run("receiverlevels", LINE_SOURCES=wall, **parameters)["OUTPUT"])
    assert (found["la"], found["lmax_day"]) == pytest.approx((expected, 100 - 20 - 8), abs=0.1)
