import math

import pytest
from qgis.core import QgsProcessingException

from noiseplanner.tests.support.emission import SINKS, near, total
from noiseplanner.tests.support.layers import box, layer, point, rows
from noiseplanner.tests.support.running import run

pytestmark = pytest.mark.usefixtures("qgis")
FOOTPRINT = box(0, 0, 20, 10)
BARE = {"name": "Hall", "height": 5, "wall": "masonry", "roof": "sheet_metal", "hours": "7-17"}
HALL = {**BARE, "room": "joinery"}
OPENING = {"element": "open", "area": 4, "height": 1}


def shell(hall=HALL, *elements, **parameters):
    parameters.setdefault("INPUT", layer((FOOTPRINT, hall)))
    made = run("buildingshell", ELEMENTS=layer(*elements) if elements else None, **parameters, **SINKS)
    return [rows(made[name]) for name in SINKS]


def test_the_joinery():
    (opening,), walls, (roof,) = shell({**HALL, "elevation": 305}, (point(10, -0.5), OPENING))
    assert (opening["lw"], opening["lwa4000"], opening["k0"], opening["kt"]) == (near(88), near(86.05), 3, 3)
    assert (opening["hours"], opening["faces_deg"], opening["group"]) == ("07:00-17:00", 180, "Hall")
    assert total(wall["lw"] for wall in walls) == near(85 - 3 - 49 + 10 * math.log10(296), 0.01)
    assert {(wall["height"], wall["elevation"], wall["k0"]) for wall in walls} == {(1.25, None, 3), (3.75, None, 3)}
    assert (roof["lw"], roof["height"], roof["elevation"], roof["k0"]) == (near(85 - 3 - (26 - 4) + 23), 5, 305, 0)


def test_a_silencer_on_the_roof():
    (vent,), _, (roof,) = shell(HALL, (point(5, 5), {"area": 4, "silencer": 15, "position": "Dach"}))
    assert (vent["lw"], vent["height"], vent["k0"], roof["area_m2"]) == (near(73), 5, 0, 196)


@pytest.mark.parametrize(
    ("absorption", "area"), [({"absorption": 300}, 300), ({"reverb": 2}, 80), ({"lining": "lined"}, 245)]
)
def test_the_level_inside_from_machines(absorption, area):
    _, _, (roof,) = shell({**BARE, "lw_mach": 100, "field": "small_hard", **absorption})
    assert (roof["a_total"], roof["l_inside"], roof["c_d"]) == (area, near(106 - 10 * math.log10(area)), -6)


def test_a_machine_near_an_opening():
    machines = layer((point(10, 3), {"lw": 97, "count": 2}))
    (opening,), _, (roof,) = shell({**BARE, "absorption": 300}, (point(10, 0), OPENING), MACHINES=machines)
    assert (roof["l_inside"], opening["l_inside"]) == (near(81.2), near(84.9))


def test_deduction_neighbours_and_height_fields():
    halls = layer((FOOTPRINT, {**HALL, "height": 9, "h": 5}))
    neighbours = layer((box(20, 0, 30, 10), {"top": 8}), (FOOTPRINT, {"top": 5}))
    parameters = {"HEIGHT_FIELD": "h", "BUILDING_HEIGHT_FIELD": "top", "DEDUCTION": 2}
    (opening,), walls, _ = shell(HALL, (point(10, 0), OPENING), INPUT=halls, BUILDINGS=neighbours, **parameters)
    assert sum(wall["area_m2"] for wall in walls) == near(246)
    assert (walls[0]["r_eff"], opening["r_eff"]) == (47, 0)


def test_an_element_serves_each_variant_of_its_hall():
    halls = layer((FOOTPRINT, {**BARE, "l_in": 85, "variant": "A"}), (FOOTPRINT, {**BARE, "l_in": 75, "variant": "B"}))
    points, _, _ = shell(HALL, (point(10, 0), OPENING), (point(5, 0), {**OPENING, "variant": "b"}), INPUT=halls)
    assert [(source["variant"], source["lw"]) for source in points] == [("A", 88.02), ("B", 78.02), ("b", 78.02)]


@pytest.mark.parametrize(
    ("hall", "element", "words"),
    [
        (BARE, (point(10, 0), OPENING), "level inside"),
        ({**BARE, "lw_mach": 99}, (point(10, 0), OPENING), "absorption"),
        ({**HALL, "roof": None}, (point(10, 0), OPENING), "roof or r_roof"),
        (HALL, (point(10, -9), OPENING), "No hall"),
        ({**HALL, "lw_max": 110}, (point(10, 0), OPENING), "no peak of its own"),
        ({**HALL, "lw": 100}, (point(10, 0), OPENING), "already has a sound power"),
        (HALL, (point(10, 0), {**OPENING, "lw": 95}), "already has a sound power"),
        (HALL, (point(10, 0), {**OPENING, "element": "window", "silencer": 10}), "silencer"),
    ],
)
def test_doubtful_facts_are_refused(hall, element, words):
    with pytest.raises(QgsProcessingException, match=words):
        shell(hall, element)


def test_the_roofs_height_is_not_rounded_into_the_building():
    _, _, (roof,) = shell({**HALL, "height": 5.004})
    assert roof["height"] == 5.004


@pytest.mark.parametrize(("variant", "area"), [(None, 300), ("A; B", 300), ("a", 250)])
def test_an_annexe_covers_a_wall_only_if_it_is_in_every_variant_of_the_hall(variant, area):
    annexe = layer((box(20, 0, 30, 10), {"height": 8, "variant": "A"}))
    _, walls, _ = shell({**HALL, "variant": variant}, BUILDINGS=annexe)
    assert sum(wall["area_m2"] for wall in walls) == near(area)
