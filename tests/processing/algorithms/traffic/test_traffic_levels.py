"""The levels and verdicts of `trafficlevels`, its protocols, its map, and the check of a plant's traffic."""

import math

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from noiseplanner.processing.acoustics.bands import level_sum
from noiseplanner.tests.support.layers import box, extent, layer, line, point, read_raster, rows
from noiseplanner.tests.support.running import Log, run
from noiseplanner.tests.support.traffic.roads import AXIS, LANE, TOWN_ROAD, road, traffic

pytestmark = pytest.mark.usefixtures("qgis")
ONE_METRE = line((-0.5, 0), (0.5, 0))
# From 0.5 m to 5.5 m high at a distance of 50 m: D_div 42.00, D_atm 0.25, D_gr 2.06.
PLACE, ATTENUATION = {"at": (0, 50)}, 44.31


def near(value, tolerance=0.015):
    return pytest.approx(value, abs=tolerance)


def rated(day, night, area_type="WA", limits=None, **parameters):
    """The receiver's row where the levels are these."""
    powers = {"lw_day": day + ATTENUATION, "lw_night": None if night is None else night + ATTENUATION}
    receiver = {"height": 5.5, "area_type": area_type, **(limits or {})}
    return traffic(road(shape=ONE_METRE, **powers), receiver, **PLACE, **parameters)[0]


def test_the_fields_of_a_receiver():
    row = rated(58.3, 44.2)
    assert [row[name] for name in ("road_day", "lr_day", "road_night", "lr_night")] == near([58.3, 58.3, 44.2, 44.2])
    assert [row[name] for name in ("rail_day", "rnd_day", "exc_day", "exc_night")] == [None, 59, 4, 0]
    assert [row[name] for name in ("verdict", "verdict_d", "verdict_n")] == ["exceeded", "exceeded", "ok"]


@pytest.mark.parametrize(
    ("rules", "area_type", "limits"),
    [(0, "MK", (63, 53)), (2, "MK", (65, 55)), (1, "MK", (64, 54)), (0, "MU", (60, 50)), (1, "KUR", (57, 47))],
)
def test_limits(rules, area_type, limits):
    row = rated(40, 30, area_type, RULES=rules)
    assert (row["lim_day"], row["lim_night"], row["verdict"]) == (*limits, "ok")


@pytest.mark.parametrize(("level", "verdict"), [(59.02, "ok"), (59.1, "exceeded")])
def test_levels_are_rounded_to_a_tenth_and_then_up(level, verdict):
    assert rated(level, 40, RULES=1)["verdict"] == verdict


@pytest.mark.parametrize(("day", "night", "flags"), [(68.9, 58.9, (0, 0)), (69.2, 50, (1, 0)), (65, 59.2, (0, 1))])
def test_the_threshold_of_harm(day, night, flags):
    log = Log()
    row = rated(day, night, log=log)
    assert (row["harm_day"], row["harm_night"]) == flags
    assert ("harm to health" in log.text) == any(flags)


def test_nothing_complies_without_a_limit_or_without_the_traffic_of_the_night():
    assert rated(40, 30, "GI")["verdict"] == "no_limit"
    assert rated(40, None)["verdict"] == "no_night_value"


def test_own_limits_count_but_not_those_of_an_earlier_result():
    assert rated(50, 30, limits={"lim_day": 45})["verdict"] == "exceeded"
    assert rated(50, 30, limits={"lim_day": 45, "lim_basis": "area_type"})["lim_day"] == 55


def test_unconfirmed_limits_are_named_and_can_be_replaced(tmp_path):
    (tmp_path / "din_18005_traffic.csv").write_text("key;day;night\nMK;61;51\n")
    (tmp_path / "traffic_thresholds.csv").write_text("key;day;night\nhealth;67;57\n")
    ours, theirs = Log(), Log()
    rated(68, 30, "MK", log=ours)
    row = rated(68, 30, "MK", log=theirs, CATALOGUES=str(tmp_path))
    assert "MK 63/53" in ours.text and "not been compared" not in theirs.text
    assert (row["lim_day"], row["harm_day"]) == (61, 1)
    (tmp_path / "din_18005_traffic.csv").write_text("key;day;night\nKM;61;51\n")
    with pytest.raises(QgsProcessingException, match='"KM" is no area type'):
        rated(68, 30, CATALOGUES=str(tmp_path))


@pytest.mark.parametrize(
    ("values", "loss"),
    [
        ({}, 0.5),
        ({"facing": "absorbing"}, 3),
        ({"facing": "hochabsorbierend"}, 5),
        ({"facing": "absorbing", "alpha": 0.9}, 10),
    ],
)
def test_the_reflection_loss_of_a_facing(values, loss):
    walls = layer((line((-50, -10), (50, -10)), {"height": 10, **values}))
    paths = traffic(road(shape=ONE_METRE), WALLS=walls, output="OUTPUT_PATHS")
    assert {row["order"]: row["loss"] for row in paths} == {0: 0, 1: near(loss)}


@pytest.mark.parametrize(
    ("values", "day", "night"),
    [
        ({"kind": "park_and_ride"}, 80.78, 73.79),
        ({"kind": "service_area", "vehicle": "Lkw"}, 97.77, 95.04),
        ({"rate_day": 0.5, "rate_night": 0.05, "vehicle": "motorcycle"}, 88, 78),
    ],
)
def test_public_car_parks(values, day, night):
    parks = layer((box(-1, -1, 1, 1), {"spaces": 200, **values}))
    (row,) = traffic(None, {"height": 5.5}, PUBLIC_CAR_PARKS=parks, **PLACE)
    assert (row["road_day"], row["road_night"]) == near((day - ATTENUATION, night - ATTENUATION), 0.02)


def test_traffic_and_commercial_noise_are_not_mixed_silently():
    with pytest.raises(QgsProcessingException, match="car park of a plant or shop"):
        traffic(PUBLIC_CAR_PARKS=layer((box(0, 0, 9, 9), {"kind": "shop_asphalt", "size": 50, "n_day": 300})))
    premises, public, shop = Log(), Log(), Log()
    traffic(road(TOWN_ROAD, hours="6-18"), log=premises)
    assert "fields of a plant's road" in premises.text
    receivers = {"RECEIVERS": layer((point(0, 30), {})), "OUTPUT": "memory:"}
    run(
        "receiverlevels",
        public,
        LINE_SOURCES=run("roads", INPUT=road(TOWN_ROAD), OUTPUT="memory:")["OUTPUT"],
        **receivers,
    )
    assert "rated as part of the plant" in public.text
    park = run("carparks", INPUT=layer((box(0, 0, 9, 9), {"kind": "staff", "size": 9, "n_day": 30})), OUTPUT="memory:")
    run("receiverlevels", shop, AREA_SOURCES=park["OUTPUT"], RULES=1, TRAFFIC=True, **receivers)
    assert "rated as public traffic" in shop.text


def test_a_variant_adds_its_wall():
    walls = layer((line((-150, 8), (150, 8)), {"height": 4, "variant": "wall"}))
    without, behind = (traffic(road(), WALLS=walls, VARIANT=name)[0]["lr_day"] for name in ("", "wall"))
    assert without == traffic(road())[0]["lr_day"] > behind + 10


def test_partial_levels_and_paths_add_up():
    roads = layer(
        (AXIS, {**TOWN_ROAD, "name": "Main"}),
        (line((20, -60), (20, 60)), {"name": "Side", "m_day": 10, "m_night": 900, "speed": 50}),
    )
    scene = {
        "JUNCTIONS": layer((point(20, 0), {"junction": "lights"})),
        "WALLS": layer((line((-60, -9), (10, -9)), {"height": 5})),
    }
    (total,), partials, paths = (traffic(roads, output=f"OUTPUT{n}", **scene) for n in ("", "_PARTIALS", "_PATHS"))
    assert [(row["source"], row["rank_day"], row["rank_night"]) for row in partials] == [("Main", 1, 2), ("Side", 2, 1)]
    for period in ("lr_day", "lr_night"):
        assert level_sum([row[period] for row in partials]) == near(total[period])
    for row in partials:
        assert row["lw"] - sum(row[n] for n in ("ddiv", "datm", "dgr", "dz")) + row["refl"] == near(row["lr_day"])
    assert level_sum([row["la"] for row in paths]) == near(total["lr_day"])


def grid(path, roads=None, **parameters):
    parameters = {"EXTENT": extent(-20, 10, 20, 50), "CELL_SIZE": 10, "OUTPUT": str(path), **parameters}
    return run("trafficgrid", ROADS=roads or road(TOWN_ROAD), **parameters)["OUTPUT"]


def test_the_map_has_the_levels_of_receivers(tmp_path):
    house = layer((box(10, 10, 20, 20), {"height": 8}))
    found = read_raster(grid(tmp_path / "map.tif", BUILDINGS=house, TOLERANCE=0, GRID_HEIGHT=2))
    (row,) = traffic(road(TOWN_ROAD), {"height": 2}, (15, 35), BUILDINGS=house)
    assert found.names == ["lr_day", "lr_night", "road_day", "road_night", "rail_day", "rail_night"]
    assert found.bands[:4, 1, 3] == near([row["lr_day"], row["lr_night"]] * 2)
    assert np.isnan(found.bands[4:]).all() and np.isnan(found.bands[:, 3, 3]).all()
    assert [path.name for path in tmp_path.iterdir()] == ["map.tif"]


@pytest.mark.parametrize(("rules", "limit"), [(0, 63), (1, 64), (2, 65)])
def test_the_conflict_map_rates_a_traffic_map_as_receivers_are(tmp_path, rules, limit):
    zones = layer((box(-20, 10, 20, 50), {"area_type": "MK"}))
    outputs = {"OUTPUT": str(tmp_path / "excess.tif"), "OUTPUT_ZONES": "memory:"}
    result = run("conflictmap", GRID=grid(tmp_path / "map.tif"), ZONING=zones, TRAFFIC_RULES=rules, **outputs)
    (zone,) = rows(result["OUTPUT_ZONES"])
    assert (zone["lim_day"], zone["exc_day"]) == (limit, math.ceil(round(zone["lr_day"], 1)) - limit)


def test_a_zone_does_not_comply_where_the_traffic_of_the_night_is_unknown(tmp_path):
    by_day, zones = (
        grid(tmp_path / "map.tif", road(lw_day=50, lw_night=None)),
        layer((box(-20, 10, 20, 50), {"area_type": "WA"})),
    )
    result = run("conflictmap", GRID=by_day, ZONING=zones, OUTPUT=str(tmp_path / "excess.tif"), OUTPUT_ZONES="memory:")
    assert rows(result["OUTPUT_ZONES"])[0]["verdict"] == "no_night_value"


def test_the_check_of_a_plants_traffic_uses_the_rls_19():
    lane = {**LANE, "lw_day": 57 + ATTENUATION}
    roads = layer((ONE_METRE, lane), (ONE_METRE, {**lane, "group": "plant"}))
    given = {
        "ROADS": roads,
        "RECEIVERS": layer((point(0, 50), {"height": 5.5, "area_type": "WA"})),
        "OUTPUT": "memory:",
    }
    (row,) = rows(run("trafficcheck", **given)["OUTPUT"])
    assert ([row["old_day"], row["add_day"], row["lr_day"]], row["verdict"]) == (near([57, 57, 60.01]), "measures")
    with pytest.raises(QgsProcessingException, match="either public roads or sources"):
        run("trafficcheck", POINT_SOURCES=layer((point(0, 0), {"lw": 90, "height": 1})), **given)


def test_traffic_maps_add_up_and_a_sum_with_a_plant_is_named(tmp_path):
    ours, log = grid(tmp_path / "map.tif"), Log()
    twice = run("gridsum", GRIDS=[ours, grid(tmp_path / "same.tif")], OUTPUT=str(tmp_path / "sum.tif"))["OUTPUT"]
    assert read_raster(twice).bands[:4] == near(read_raster(ours).bands[:4] + 3.01)
    fan = layer((point(0, 0), {"lw": 90, "height": 2}))
    plant = run("noisegrid", POINT_SOURCES=fan, EXTENT=extent(-20, 10, 20, 50), OUTPUT=str(tmp_path / "fan.tif"))
    run("gridsum", log, GRIDS=[ours, plant["OUTPUT"]], OUTPUT=str(tmp_path / "mixed.tif"))
    assert "mix traffic noise and commercial noise" in log.text
