"""The figures of two published noise studies, the RLS-19 and UBA-94-097, each within 0.1 dB."""

import math

import pytest

from noiseplanner.processing.acoustics.common.messages import InputError
from noiseplanner.processing.acoustics.emission import car_parks, interior, measurements
from noiseplanner.processing.acoustics.emission.catalogue import load_catalogue
from noiseplanner.processing.acoustics.emission.events import event_power, hourly_power
from noiseplanner.processing.acoustics.emission.radiation import (
    OPEN,
    listed_insulation,
    listed_octaves,
    radiated_power,
    weighted_insulation,
)
from noiseplanner.processing.acoustics.emission.routes import route_power
from noiseplanner.processing.acoustics.rls19 import emission as roads


def near(value):
    return pytest.approx(value, abs=0.1)


def entry(catalogue, key):
    return load_catalogue(catalogue).entry(key)


def event(key):
    return event_power(entry("events", key), load_catalogue("events"))


def road(speed, surface="mastic_asphalt", **more):
    return roads.Road(speed, speed, entry("road_surfaces", surface), **more)


@pytest.mark.parametrize(("rate", "per_m2"), [(0.10, 57.4), (0.09, 57.0)])
def test_supermarket_car_park(rate, per_m2):
    spaces = 600 * entry("car_park_uses", "supermarket").number("f")
    park = car_parks.combined_method(entry("car_park_kinds", "shop_asphalt"), spaces, entry("yard_surfaces", "asphalt"))
    assert park.k_d == near(3.8)
    assert park.power(600 * rate) - 10 * math.log10(1030) == near(per_m2)


@pytest.mark.parametrize(("movements", "power"), [(4, 73.0), (2, 70.0)])
def test_joinery_car_parks(movements, power):
    park = car_parks.separate_method(entry("car_park_kinds", "staff"))
    assert park.power(movements) + park.k_i == near(power)
    assert park.lw_max == near(99.5)


def test_search_traffic_starts_above_ten_spaces():
    assert [car_parks.search_traffic(spaces) for spaces in (1, 9.5, 10, 19, 109)] == [0, 0, 0, 2.5, 5]


@pytest.mark.parametrize(("count", "shunting", "power"), [(3, 0, 55.7), (3, 5, 60.7), (1, 0, 51.0), (16, 5, 68.0)])
def test_lorry_routes(count, shunting, power):
    assert route_power(entry("vehicles", "lorry").number("lw_1h"), count / 16, shunting) == near(power)


def test_a_tick_for_shunting_is_not_taken_as_one_decibel():
    with pytest.raises(InputError, match="3 to 5"):
        route_power(63, 1, shunting=1)


@pytest.mark.parametrize(
    ("key", "power"),
    [
        ("brake", 79.4),
        ("start", 71.4),
        ("idling", 76.2),
        ("refuse_idling", 83.2),
        ("lorry_stop", 82.3),
        ("refuse_stop", 85.3),
        ("pallet_truck", 88.2),
        ("roll_container", 79.8),
        ("hand_truck", 71.4),
    ],
)
def test_one_event_an_hour(key, power):
    assert event(key) == near(power)


def test_refrigeration_and_trolleys():
    assert hourly_power(97, 1800) - 10 * math.log10(16) == near(81.9)
    assert event("refrigeration") + 10 * math.log10(2 / 16) == near(81.9)
    assert event("trolley_metal") + 10 * math.log10(56 / 10) == near(75.5)


def test_roads():
    assert road(30).power(roads.Traffic(56)) == near(67.2)
    assert road(40).power(roads.Traffic(1800)) == pytest.approx(84.24, abs=0.01)
    assert road(10).power(roads.Traffic(56)) == near(67.2)
    assert entry("vehicles", "car_aisle").number("lw_1h") + 10 * math.log10(56) == near(67.2)


def test_lorries_on_roads():
    # At v = B the base power is A + 3.01.
    assert road(40).power(roads.Traffic(1000, p1=100)) == pytest.approx(103.31 - 16.02, abs=0.01)
    assert road(50).power(roads.Traffic(1000, p2=100)) == pytest.approx(108.41 - 16.99, abs=0.01)
    assert road(40).power(roads.Traffic(2800, p1=100 / 2.8)) == pytest.approx(
        10 * math.log10(10**8.424 + 10**8.729), abs=0.01
    )
    with pytest.raises(InputError, match="120 %"):
        road(50).power(roads.Traffic(100, 60, 60))


@pytest.mark.parametrize(
    ("group", "gradient", "speed", "term"),
    [
        ("car", 7, 50, 0.6),
        ("lkw1", 7, 50, 2.5),
        ("lkw2", 7, 50, 3.0),
        ("car", -12, 50, 2.0),
        ("car", -12, 100, 1.0),
        ("lkw1", -8, 50, 1.5),
        ("lkw2", -8, 50, 2.5),
        ("car", -6, 50, 0),
        ("lkw2", -4, 50, 0),
        ("lkw2", 2, 50, 0),
    ],
)
def test_gradients(group, gradient, speed, term):
    assert roads.gradient_correction(group, gradient, speed) == pytest.approx(term)


def test_a_two_way_road_has_half_its_traffic_uphill():
    level = road(50).power(roads.Traffic(100, p2=100))
    assert road(50, gradient=4, one_way=True).power(roads.Traffic(100, p2=100)) - level == pytest.approx(1.2)
    assert road(50, gradient=-4).power(roads.Traffic(100, p2=100)) - level == pytest.approx(
        10 * math.log10((10**0.12 + 1) / 2)
    )


@pytest.mark.parametrize(
    ("surface", "speed", "car", "lorry"),
    [
        ("asphalt_concrete", 60, -2.7, -1.9),
        ("asphalt_concrete", 70, -1.9, -2.1),
        ("quiet_mastic", 80, -2.0, -1.5),
        ("exposed_concrete", 80, -1.4, -2.3),
        ("loa", 50, -3.2, -1.0),
        ("even_paving", 30, 1, 1),
        ("even_paving", 40, 2, 2),
        ("even_paving", 70, 3, 3),
        ("other_paving", 30, 5, 5),
        ("other_paving", 40, 6, 6),
        ("other_paving", 50, 7, 7),
    ],
)
def test_road_surfaces(surface, speed, car, lorry):
    assert road(speed, surface).power(roads.Traffic(100)) - road(speed).power(roads.Traffic(100)) == pytest.approx(car)
    assert road(speed, surface).power(roads.Traffic(100, 50, 50)) - road(speed).power(
        roads.Traffic(100, 50, 50)
    ) == pytest.approx(lorry)


def test_a_surface_is_refused_outside_its_speeds():
    with pytest.raises(InputError, match="50 km/h"):
        road(50, "porous_8").power(roads.Traffic(100))


def test_junctions():
    assert [roads.junction_correction(3, x) for x in (0, 60, 120, 500)] == [3, 1.5, 0, 0]
    assert [entry("junctions", key).number("k") for key in ("lights", "roundabout")] == [3, 2]


def test_building_shell():
    assert radiated_power(85, -3, OPEN, 4).lw == near(88.0)
    assert radiated_power(85, -3, weighted_insulation(15), 4).lw == near(73.0)
    assert radiated_power(85, -6, listed_insulation(entry("building_elements", "masonry"), 2), 100).lw == near(52.0)


def test_the_joinerys_spectrum_leaves_through_an_opening_only():
    spectrum = listed_octaves(entry("rooms", "joinery"), "la")
    through = radiated_power(85, 0, OPEN, 1, spectrum)
    assert list(through.octaves) == [near(level) for level in (52, 63, 65, 75, 72, 76, 83, 74)]
    assert radiated_power(85, 0, weighted_insulation(17), 1, spectrum).octaves is None


@pytest.mark.parametrize(
    ("absorption", "diffuse", "at_3_m", "at_10_m"), [(300, 81.2, 84.9, 81.7), (1200, 75.2, 83.2, 76.9)]
)
def test_level_inside_a_hall(absorption, diffuse, at_3_m, at_10_m):
    level = interior.diffuse_level(100, absorption)
    assert level == near(diffuse)
    assert interior.level_near_machines(level, [(100, 3)]) == near(at_3_m)
    assert interior.level_near_machines(level, [(100, 10)]) == near(at_10_m)


def test_power_from_measurements():
    assert 48 + measurements.over_hard_ground(25) + 3 == near(87)
    assert 48 + measurements.over_ground(25, 0, 1.5, 1.5) + 3 == near(87)
    assert measurements.enveloping_box(3, 2, 1) == pytest.approx(10 * math.log10(2 * 5 * 2 + 2 * 4 * 2 + 5 * 4))
    assert measurements.without_background(53.01, 50) == near(50)
    with pytest.raises(InputError, match="background"):
        measurements.without_background(52, 50)
