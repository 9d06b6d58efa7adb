import math

import numpy as np
import pytest

from noiseplanner.processing.acoustics.bands import level_sum
from noiseplanner.processing.acoustics.common.messages import InputError
from noiseplanner.processing.acoustics.emission.catalogue import load_catalogue
from noiseplanner.processing.acoustics.schall03.emission import Train, track_power
from noiseplanner.processing.acoustics.schall03.track import Track, bridge_correction, curve_correction
from noiseplanner.processing.acoustics.schall03.vehicles import parse_units
from noiseplanner.tests.support.traffic.railways import FREIGHT, TRAINS, units_of

SHEETS = load_catalogue("rail_vehicles")


def train(units, speed=100):
    return Train(parse_units(units, SHEETS), speed)


def power(units, speed=100, **track):
    return track_power([(train(units, speed), 1)], Track(**track))


@pytest.mark.parametrize("case", [case for case in TRAINS.values() if case.keys().isdisjoint({"k", "measures"})])
def test_the_octaves_at_the_rail_top(case):
    kind = case.get("track", "ballast").replace("street_or_slab", "street")
    levels = power(units_of(case), case["speed"], kind=kind)[0] + 10 * math.log10(case.get("per_hour", 1))
    assert levels == pytest.approx(case["octaves_at_0_m"], abs=0.02)


def test_every_spectrum_of_the_data_sheets_sums_to_zero():
    assert len(SHEETS) == 97
    for entry in SHEETS:
        assert abs(level_sum([entry.number(f"d{f}") for f in (63, 125, 250, 500, 1000, 2000, 4000, 8000)])) < 0.55


def test_every_standard_train_can_be_read():
    assert all(parse_units(entry.text("units"), SHEETS) for entry in load_catalogue("rail_trains"))


@pytest.mark.parametrize("code", ["7-Z5_A4", "7-Z5-A4", " fz 7 z5 a4 x 1", "7–Z5", "7-Z5*1,0"])
def test_spellings(code):
    assert np.array_equal(power(code), power("7-Z5*1"))


@pytest.mark.parametrize(
    ("units", "message"),
    [
        ("10*30", "10-Z2, 10-Z15"),
        ("7-Z9", "7-Z2, 7-Z5"),
        ("6-V2", "6-V1"),
        ("11", "no vehicle category"),
        ("7-Z5*0", "impossible"),
        ("7-Z5-A0", "is no vehicle"),
        ("7-Z5 1", "is no vehicle"),
        (";", "is no vehicle"),
        ("21; 8", "mixes"),
    ],
)
def test_what_is_not_clear_is_refused(units, message):
    with pytest.raises(InputError, match=message):
        parse_units(units, SHEETS)


def test_the_remarks_under_the_data_sheets():
    assert power("21-V2")[1] - power("21")[1] == pytest.approx(8)
    assert power("4-V2")[1:] - power("4-V1")[1:] == pytest.approx(2)
    assert level_sum(power("2-V2")[0]) - level_sum(power("2")[0]) == pytest.approx(5, abs=0.02)


@pytest.mark.parametrize(
    ("units", "speed", "track", "expected"),
    [
        ("8", 120, {"speed_limit": 90}, 90),
        ("8", 40, {}, 40),
        ("8", 120, {"speed_limit": 40, "section": "station"}, 70),
        ("8", 120, {"section": "station"}, 120),
        ("21", 70, {"speed_limit": 60}, 60),
        ("21", 70, {"speed_limit": 30}, 50),
        ("21", 70, {"speed_limit": 20, "section": "slow"}, 30),
        ("21", 70, {"speed_limit": 20, "section": "slow", "radius": 200}, 50),
        ("21", 70, {"speed_limit": 40, "section": "station"}, 50),
    ],
)
def test_speeds(units, speed, track, expected):
    assert train(units, speed).speed_on(Track(**track)) == expected


def test_curves_and_bridges_by_tables_9_and_11():
    radii = (199, 200, 299, 300, 499, 500)
    assert [curve_correction(Track(radius=r), False) for r in radii] == [8, 8, 8, 3, 3, 0]
    assert [curve_correction(Track(radius=r, quiet_curve=True), False) for r in radii] == [5, 5, 5, 0, 0, 0]
    assert [curve_correction(Track(radius=r), True) for r in radii] == [4, 0, 0, 0, 0, 0]
    assert curve_correction(Track(radius=50, quiet_curve=True), True) == 0
    kinds = ("steel_direct", "steel_ballast", "solid_ballast", "slab", "grooved_rail")
    assert [bridge_correction(Track(bridge=kind)) for kind in kinds] == [12, 6, 3, 4, 4]
    assert [bridge_correction(Track(bridge=kind, quiet_bridge=True)) for kind in kinds] == [6, 3, 0, 4, 4]


def test_a_bridge_replaces_the_tracks_correction():
    assert np.array_equal(power(FREIGHT, kind="slab", bridge="slab"), power(FREIGHT, bridge="slab"))
    assert np.array_equal(power("21", kind="street", bridge="grooved_rail"), power("21", bridge="grooved_rail"))


@pytest.mark.parametrize(
    ("units", "track", "at_1000_hz"),
    [
        ("10-Z2", {"kind": "level_crossing"}, 5),
        ("10-Z2", {"kind": "slab_absorber"}, 1),
        ("10-Z2", {"downhill": True}, 3),
        ("10-Z5", {"downhill": True}, 0),
        ("9-Z2", {"downhill": True}, 0),
        ("22", {"kind": "grass_low"}, -1),
        ("22", {"kind": "level_crossing"}, 8),
        ("22", {"monitored": True}, 0),
        ("10-Z2", {"web_measure": "shield"}, 10 * math.log10((10**6.0 + 10**6.8) / (10**6.4 + 10**6.8))),
    ],
)
def test_corrections_where_rolling_noise_dominates(units, track, at_1000_hz):
    assert power(units, **track)[0, 4] - power(units)[0, 4] == pytest.approx(at_1000_hz, abs=0.01)


def test_trains_add_up_by_energy():
    random = np.random.default_rng(3)
    for _ in range(10):
        traffic = [(train(units, random.uniform(30, 250)), random.uniform(0.1, 9)) for units in (FREIGHT, "3-Z9*2")]
        single = [track_power([(each, 1)], Track()) + 10 * math.log10(number) for each, number in traffic]
        assert track_power(traffic, Track()) == pytest.approx(level_sum(single, axis=0))
