import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsProcessingFeatureSourceDefinition, QgsProject

from noiseplanner.tests.support.layers import ORIGIN, box, layer, point, rows, write_raster
from noiseplanner.tests.support.running import Log, run

pytestmark = pytest.mark.usefixtures("qgis")


def places(found):
    return {
        (round(p.x() - ORIGIN[0], 2), round(p.y() - ORIGIN[1], 2)) for p in (r["geometry"].asPoint() for r in found)
    }


def facades(*buildings, **parameters):
    buildings = buildings or [(box(0, 0, 10, 8), {"name": "House", "height": 7})]
    return rows(run("facadereceivers", BUILDINGS=layer(*buildings), OUTPUT="memory:", **parameters)["OUTPUT"])


def edges(**parameters):
    land = layer((box(0, 0, 20, 10), {"name": "Field"}))
    return rows(run("edgereceivers", LAND=land, OUTPUT="memory:", **parameters)["OUTPUT"])


@pytest.mark.parametrize(("algorithm", "name"), [("facadereceivers", "BUILDINGS"), ("edgereceivers", "LAND")])
def test_a_prior_load_that_the_receivers_lose_is_named(algorithm, name):
    log, given = Log(), layer((box(0, 0, 10, 8), {"height": 7, "area_type": "WA", "pre_day": 54, "lim_day": None}))
    run(algorithm, log, **{name: given}, OUTPUT="memory:")
    assert len(log.warnings) == 1 and "“pre_day”" in log.warnings[0]


def test_facades_take_the_zones_area_type_and_can_be_rated():
    zoning = layer((box(-20, -20, 20, 20), {"use": "Allgemeines Wohngebiet"}))
    buildings = layer((box(0, 0, 10, 8), {"name": "House", "height": 7}))
    placed = run("facadereceivers", BUILDINGS=buildings, ZONING=zoning, ZONING_FIELD="use", OUTPUT="memory:")["OUTPUT"]
    sources = layer((point(5, -50), {"lw": 80, "height": 2}))
    found = rows(
        run("receiverlevels", RECEIVERS=placed, BUILDINGS=buildings, POINT_SOURCES=sources, OUTPUT="memory:")["OUTPUT"]
    )
    assert places(found) == {(5, -0.5), (10.5, 4), (5, 8.5), (-0.5, 4)}
    assert {(r["storey"], r["height"], r["lim_night"]) for r in found} == {(0, 2.8, 40), (1, 5.8, 40)}
    assert len({r["name"] for r in found}) == 8
    assert max(found, key=lambda r: r["la"])["facing"] == 180


def test_each_distance_is_a_parameter():
    assert (5, -2) in places(facades(DISTANCE=2))
    assert {r["height"] for r in facades(FIRST_HEIGHT=2, STOREY_HEIGHT=2.5)} == {2, 4.5, 7}
    assert len(places(facades(SPACING=4))) == 10
    assert places(facades(SHORTEST_FACADE=9)) == {(5, -0.5), (5, 8.5)}
    assert len(facades((box(0, 0, 10, 8), {}), DEFAULT_BUILDING_HEIGHT=9)) == 12
    assert len(facades((box(0, 0, 10, 8), {"h": 4}), BUILDING_HEIGHT_FIELD="h")) == 4


def test_party_walls_sheds_and_missing_area_types():
    log = Log()
    found = facades(
        (box(0, 0, 10, 8), {"name": "A", "height": 4, "area_type": "MI"}),
        (box(10, 0, 20, 8), {"name": "B", "height": 4}),
        (box(30, 0, 34, 4), {"name": "Shed", "height": 2.2}),
        log=log,
    )
    assert sorted((r["building"], r["area_type"]) for r in found) == [("A", "MI")] * 3 + [("B", None)] * 3
    assert "Shed" in log.text and "no area type" in log.text


def test_neighbours_hide_walls_but_get_no_receivers():
    found = facades(NEIGHBOURS=layer((box(10, 0, 20, 8), {"height": 9})))
    assert places(found) == {(5, -0.5), (5, 8.5), (-0.5, 4)}


def test_a_roofs_elevation_counts_from_the_terrain(tmp_path):
    terrain = write_raster(tmp_path / "terrain.tif", np.full((20, 20), 400.0), -50, 50, 5)
    assert {r["height"] for r in facades((box(0, 0, 10, 8), {"elevation": 407}), TERRAIN=terrain)} == {2.8, 5.8}


def test_edges_take_the_zone_on_the_lands_side():
    found = edges(ZONING=layer((box(0, 0, 20, 10), {"area_type": 1100}), (box(20, 0, 25, 10), {"area_type": 1700})))
    assert places(found) == {(x, y) for x in (0.01, 10, 19.99) for y in (0.01, 9.99)}
    assert {(r["area_type"], r["height"], r["land"]) for r in found} == {("WR", 4, "Field")}


def test_spacing_setback_and_height_of_edges():
    found = edges(SPACING=20, SETBACK=3, HEIGHT=6)
    assert places(found) == {(x, y) for x in (3, 17) for y in (3, 7)} and found[0]["height"] == 6
    with pytest.raises(QgsProcessingException, match="setback"):
        edges(SETBACK=6)


def test_buildings_of_a_variant_get_a_warning():
    log, planned = Log(), layer((box(0, 0, 10, 10), {"height": 6, "variant": "A"}))
    run("facadereceivers", log, BUILDINGS=planned, OUTPUT="memory:")
    assert any("all variants count as standing" in text for text in log.warnings)


@pytest.mark.parametrize(
    ("fields", "heights"),
    [
        ({"height": 5.5}, [2.8, 5.3]),
        ({"height": 5.0}, [2.8]),
        ({"height": 5.0, "storeys": 2}, [2.8, 4.8]),
        ({"height": 5.0, "h_ridge": 7.0}, [2.8, 5.8]),
        ({"height": 7.5, "storeys": 2}, [2.8, 5.8]),
        ({"height": 7.5, "storeys": 2, "h_ridge": 9.5}, [2.8, 5.8, 8.8]),
        ({"height": 10.0, "storeys": 4}, [2.8, 5.3, 7.8, 9.8]),
        ({"height": 9.0, "storeys": 2}, [2.8, 7.3]),
        ({"height": 2.6, "storeys": 1}, [2.4]),
    ],
)
def test_receivers_follow_the_storeys_and_the_ridge(fields, heights):
    found = [r for r in facades((box(0, 0, 10, 8), fields)) if r["facing"] == 0]
    assert [(r["storey"], r["height"]) for r in found] == list(enumerate(heights))


def test_a_selected_house_knows_the_rest_of_its_terrace():
    far_and_faulty = (box(90, 0, 99, 8), {"height": None})
    terrace = layer((box(0, 0, 10, 8), {"height": 7}), (box(10, 0, 20, 8), {"height": 7}), far_and_faulty)
    QgsProject.instance().addMapLayer(terrace)
    try:
        terrace.selectByIds([1])
        chosen = QgsProcessingFeatureSourceDefinition(terrace.id(), True)
        found = rows(run("facadereceivers", BUILDINGS=chosen, OUTPUT="memory:")["OUTPUT"])
    finally:
        QgsProject.instance().removeMapLayer(terrace.id())
    assert places(found) == {(5, -0.5), (5, 8.5), (-0.5, 4)}


def test_the_traffic_position_is_at_the_facade_and_can_be_calculated():
    buildings = layer(*[(box(x, 0, x + 10, 8), {"name": "House", "height": 7}) for x in (0, 10.3)])
    placed = run("facadereceivers", BUILDINGS=buildings, POSITION=1, OUTPUT="memory:")["OUTPUT"]
    sources = layer((point(5, -50), {"lw": 80, "height": 2}))
    found = rows(
        run("receiverlevels", RECEIVERS=placed, BUILDINGS=buildings, POINT_SOURCES=sources, OUTPUT="memory:")["OUTPUT"]
    )
    assert places(r for r in found if r["bldg_id"] == 1) == {(5, -0.05), (5, 8.05), (-0.05, 4)}
    assert len({(r["building"], r["point"], r["storey"]) for r in found}) == len({r["name"] for r in found}) == 12
    assert all(r["la"] > 0 for r in found)
