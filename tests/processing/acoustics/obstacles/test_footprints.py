import random
from itertools import combinations

import numpy as np
import pytest
from shapely.affinity import rotate, translate
from shapely.geometry import LineString, Point, Polygon, box
from shapely.ops import unary_union

from noiseplanner.processing.acoustics.geometry.shapes import parts, valid_area
from noiseplanner.processing.acoustics.obstacles.footprints import tidy_buildings
from noiseplanner.processing.acoustics.scene import Building


def building(shape, roof=8.0, alpha=0.2):
    return Building(shape, roof, np.full(8, alpha))


def test_alike_parts_merge_into_four_corners():
    tidied = tidy_buildings([building(box(0, 0, 10, 10)), building(box(10.01, 0, 25, 10))])
    (whole,) = tidied.buildings
    assert (len(whole.footprint.exterior.coords), tidied.origins, tidied.merged) == (5, [1], 1)
    assert whole.footprint.area == pytest.approx(250)


def test_parts_of_another_absorption_stay_apart():
    assert len(tidy_buildings([building(box(0, 0, 9, 9)), building(box(9, 0, 20, 9), alpha=0.6)]).buildings) == 2


def test_a_tower_cuts_a_hole_and_a_low_part_within_is_counted():
    given = [building(box(0, 0, 10, 10)), building(box(4, 4, 6, 6), 20), building(box(1, 1, 2, 2), 3)]
    tidied = tidy_buildings(given)
    assert [b.footprint.area for b in tidied.buildings] == pytest.approx([96, 4])
    assert tidied.hidden == 1


def test_a_courtyard_drawn_as_a_self_touching_ring_stays_open():
    ring = np.array([(0, 0), (5, 0), (3, 4), (7, 4), (5, 0), (10, 0), (10, 10), (0, 10), (0, 0)], float)
    assert valid_area([[ring]]).area == pytest.approx(92)


@pytest.mark.parametrize("seed", [*range(40), 338, 689, 828])
def test_each_roof_covers_what_was_drawn_and_none_overlap(seed):
    rng = random.Random(seed)
    angle, given = rng.choice([0, rng.uniform(0, 90)]), []
    for _ in range(8):
        nudge = rng.choice([0, 1e-8, 1e-3, 0.02])
        ring = [[5 * rng.randrange(5) + rng.uniform(-nudge, nudge) for _ in "xy"] for _ in range(rng.randint(3, 5))]
        placed = translate(rotate(Polygon(ring), angle, origin=(0, 0)), 32_500_000, 5_500_000)
        roof = rng.choice([3, 6, 9])
        given += [building(part, roof) for part in parts(valid_area([[np.array(placed.exterior.coords)]]))]
    tidied = tidy_buildings(given).buildings
    assert all(b.footprint.is_valid and b.footprint.geom_type == "Polygon" for b in tidied)
    for one, other in combinations(tidied, 2):
        assert one.footprint.buffer(-0.003).intersection(other.footprint).area < 1e-4
    for roof in (3, 6, 9):
        drawn, kept = (unary_union([b.footprint for b in some if b.roof >= roof]) for some in (given, tidied))
        assert drawn.difference(kept.buffer(0.003)).area < 0.01
        assert kept.difference(drawn.buffer(0.08)).area < 0.01


@pytest.mark.parametrize("gap", [0.06, 0.2, 0.5])
@pytest.mark.parametrize("roof", [8, 6])
def test_a_slit_between_deep_houses_is_closed_up_to_the_lower_roof(gap, roof):
    houses = [rotate(shape, 33, origin=(0, 0)) for shape in (box(-10, 0, 0, 15), box(gap, 3, 10, 15))]
    houses = [translate(shape, 500_000, 5_700_000) for shape in houses]
    tidied = tidy_buildings([building(houses[0]), building(houses[1], roof)])
    assert tidied.slits == [1] and len(tidied.buildings) == (1 if roof == 8 else 2)
    assert sum(b.footprint.area * b.roof for b in tidied.buildings) == pytest.approx(1200 + 120 * roof, abs=0.2)
    assert tidied.buildings[0].footprint.distance(tidied.buildings[-1].footprint) < 0.001


def test_passages_short_gaps_and_slits_with_a_source_or_receiver_stay_open():
    house = building(box(-10, 0, 0, 15))
    for other, occupants in (
        (box(0.7, 0, 10, 15), []),
        (box(0.3, 13, 10, 25), []),
        (box(0.3, 0, 10, 15), [Point(0.15, 5)]),
        (box(0.3, 0, 10, 15), [LineString([(0, 0), (0, 15)])]),
    ):
        tidied = tidy_buildings([house, building(other)], occupants=occupants)
        assert (tidied.slits, len(tidied.buildings)) == ([], 2)


def test_a_short_neighbour_a_few_centimetres_off_the_facade_is_joined_to_it():
    house, porch = tidy_buildings([building(box(-10, 0, 0, 15)), building(box(0.07, 3, 2, 5), 3)]).buildings
    assert house.footprint.distance(porch.footprint) < 0.001
