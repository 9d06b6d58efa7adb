import math
import random

import pytest
from shapely.affinity import rotate
from shapely.geometry import Point, box

from noiseplanner.processing.acoustics.common.messages import InputError
from noiseplanner.processing.acoustics.emission.halls import Element, Hall, Shell
from noiseplanner.processing.acoustics.emission.radiation import Insulation
from noiseplanner.processing.acoustics.obstacles.facades import facades

FOOTPRINT = box(0, 0, 20, 10)


def shell(footprint=FOOTPRINT, neighbours=(), **more):
    return Shell(Hall([footprint], 6, 85, -3, Insulation(30), Insulation(30), **more), neighbours)


def test_the_shell_radiates_with_its_whole_area_however_it_is_turned():
    rng = random.Random(2)
    for _ in range(20):
        footprint = rotate(FOOTPRINT.difference(box(5, 3, 9, 7)), rng.uniform(0, 360))
        made = shell(footprint)
        window = Element(Point(footprint.exterior.coords[0]), 4, Insulation(30), 2)
        sources = [*made.add(window), *made.walls_and_roof()]
        energy = sum(10 ** (source.radiation.lw / 10) for source in sources)
        assert 10 * math.log10(energy) == pytest.approx(52 + 10 * math.log10(76 * 6 + 184))
        assert all(source.geometry.distance(footprint.boundary) < 1e-6 for source in sources)


def test_walls_face_outwards():
    assert {round(wall.bearing): wall.line.centroid.coords[0] for wall in facades(FOOTPRINT, 6)} == {
        0: (10, 10),
        90: (20, 5),
        180: (10, 0),
        270: (0, 5),
    }


def test_only_what_rises_above_a_neighbour_radiates():
    made = shell(neighbours=[(FOOTPRINT, 6), (box(20.01, 0, 30, 5), 4), (box(-5, 0, 0, 10), 9)])
    walls = [source for source in made.walls_and_roof() if source.part == "wall"]
    assert made.shared_wall_area == pytest.approx(5 * 4 + 10 * 6)
    assert sum(wall.area for wall in walls) == pytest.approx(360 - 80)
    assert sorted(wall.height for wall in walls if round(wall.bearing) == 90) == [1.5, 4.5, 5]


def test_a_gate_is_open_or_closed_but_never_both():
    gate = Element(Point(10, -1), 4, Insulation(20), 1, open_hours=((8, 10),), open_minutes=30)
    closed, mixed = shell(hours=((7, 17),)).add(gate)
    assert (closed.hours, mixed.hours) == (((7, 8), (10, 17)), ((8, 10),))
    assert closed.radiation.lw == pytest.approx(68.02, abs=0.01)
    assert mixed.radiation.lw == pytest.approx(88.02 + 10 * math.log10(0.25 + 0.75 * 0.01), abs=0.01)
    assert (mixed.geometry.coords[0], mixed.k0) == ((10, 0), 3)


@pytest.mark.parametrize(
    ("element", "words"),
    [
        (Element(Point(10, 5), 4, Insulation(0), 2), "from a wall"),
        (Element(Point(10, 0), 4, Insulation(0), 7), "between 0 and 6"),
        (Element(Point(0, 5), 4, Insulation(0), 2), "another building"),
        (Element(Point(10, -1), 4, Insulation(0), on_roof=True), "outside the hall"),
        (Element(Point(10, 0), 4000, Insulation(0), 2), "whole shell"),
        (Element(Point(10, 0), 4, Insulation(0), 2, open_hours=((8, 9),), open_minutes=90), "open_min"),
    ],
)
def test_impossible_elements_are_refused(element, words):
    with pytest.raises(InputError, match=words):
        shell(neighbours=[(box(-5, 0, 0, 10), 9)]).add(element)
