import numpy as np
from pytest import approx
from shapely.geometry import Point, Polygon, box

from noiseplanner.processing.acoustics.planning.receiver_placement import (
    FacadeRules,
    Storeys,
    Zones,
    edge_points,
    facade_points,
)
from noiseplanner.processing.acoustics.scene import Building
from noiseplanner.processing.acoustics.terrain.surface import LevelTerrain


def house(footprint, roof):
    return Building(footprint, roof, np.zeros(8))


def placed(building, *neighbours):
    return facade_points(building, neighbours, LevelTerrain(), FacadeRules())


def test_each_facade_and_storey_gets_a_point():
    points = placed(house(box(0, 0, 10, 8), 9))
    assert {(p.x, p.y, p.facing) for p in points} == {(5, -0.5, 180), (10.5, 4, 90), (5, 8.5, 0), (-0.5, 4, 270)}
    assert sorted({p.height for p in points}) == approx([2.8, 5.8, 8.8]) and len(points) == 12


def test_the_way_a_footprint_is_drawn_does_not_matter():
    drawn = Polygon([(3, 0), (0, 0), (0, 8), (0, 8), (10, 8), (10, 1), (10, 0)])
    assert {p[:3] for p in placed(house(drawn, 4))} == {p[:3] for p in placed(house(box(0, 0, 10, 8), 4))}


def test_a_party_wall_has_points_only_above_the_neighbour():
    points = placed(house(box(0, 0, 10, 8), 9), house(box(10.01, 0, 20, 8), 9), house(box(-3, 0, 0, 8), 3))
    assert [p for p in points if p.facing == 90] == []
    assert [p.storey for p in points if p.facing == 270] == [1, 2]


def test_the_gable_between_terraced_houses_has_no_attic_window():
    neighbours = house(box(10, 0, 20, 8), 5), house(box(-3, 0, 0, 8), 3)
    points = facade_points(house(box(0, 0, 10, 8), 5), neighbours, LevelTerrain(), FacadeRules(), Storeys(ridge=7))
    assert {p.facing for p in points if p.storey == 1} == {0, 180, 270}


def test_courtyards_and_curved_walls():
    for footprint, count in (box(0, 0, 30, 30).difference(box(10, 10, 20, 20)), 16), (Point(0, 0).buffer(6), 4):
        points = placed(house(footprint, 4))
        assert [footprint.distance(Point(p.x, p.y)) for p in points] == approx([0.5] * count)


def test_edges_have_their_corners_and_keep_the_spacing():
    points = {(p.x, p.y) for p in edge_points(box(0, 0, 26, 16), 10, setback=3)}
    assert points == {(x, y) for x in (3, 13, 23) for y in (3, 13)}
    assert edge_points(box(0, 0, 26, 5), 10, setback=3) == []


def test_the_zone_that_covers_most_counts_and_of_nested_ones_the_smaller():
    zones = Zones([(box(0, 0, 100, 100), "WA"), (box(0, 0, 20, 20), "KUR"), (box(100, 0, 200, 100), "MI")])
    places = box(5, 5, 9, 9), box(97, 0, 107, 9), box(200, 0, 210, 9)
    assert [zones.area_type(place) for place in places] == ["KUR", "MI", ""]


def test_a_zone_counts_with_what_smaller_ones_leave_of_it():
    zones = Zones([(box(0, 0, 100, 100), "GE"), (box(0, 0, 20, 20), "KUR")])
    places = box(11, 5, 21, 9), box(19, 5, 29, 9), box(99, 5, 109, 9)
    assert [zones.area_type(place) for place in places] == ["KUR", "GE", ""]


def test_of_equal_zones_the_stricter_counts():
    for keys in ("KUR", "MI"), ("MI", "KUR"):
        assert Zones([(box(0, 0, 9, 9), key) for key in keys]).area_type(box(1, 1, 2, 2)) == "KUR"
        assert Zones(list(zip((box(0, 0, 9, 9), box(9, 0, 18, 9)), keys))).area_type(box(8, 1, 10, 2)) == "KUR"


def test_an_annexe_moves_the_point_to_the_free_end_of_the_wall():
    points = placed(house(box(0, 0, 10, 8), 7), house(box(0, -4, 6, 0), 3))
    assert {(p.x, p.storey) for p in points if p.facing == 180} == {(8.5, 0), (5, 1)}
