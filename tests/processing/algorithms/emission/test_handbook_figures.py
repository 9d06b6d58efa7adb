"""Figures that the handbook UBA-94-097 and a published study of a joinery print, or that follow from their formulas."""

import math

import pytest
from qgis.core import QgsProcessingException

from noiseplanner.processing.acoustics.emission.catalogue import load_catalogue
from noiseplanner.tests.support.emission import source_layer, sources
from noiseplanner.tests.support.layers import box, layer, line, point, rows
from noiseplanner.tests.support.running import Log, run

pytestmark = pytest.mark.usefixtures("qgis")


def roof_per_m2(deduction=0, **values):
    hall = layer((box(0, 0, 10, 10), {"height": 5, "r_wall": 40, **values}))
    outputs = dict.fromkeys(("OUTPUT_POINTS", "OUTPUT_LINES", "OUTPUT_AREAS"), "memory:")
    return rows(run("buildingshell", INPUT=hall, DEDUCTION=deduction, **outputs)["OUTPUT_AREAS"])[0]["lw"] - 20


@pytest.mark.parametrize(
    ("values", "expected"),
    [
        ({"room": "joinery", "roof": "roof_insulated"}, 42.9),
        ({"room": "joinery", "roof": "roof_insulated", "deduction": 2}, 42.9),
        ({"room": "joinery", "roof": "roof_insulated", "deduction": 5}, 45.0),
        ({"room": "warehouse", "roof": "sheet_metal"}, 50.0),
        ({"room": "joinery", "roof": "roller_gate"}, 65.9),
        ({"room": "joinery_planing", "roof": "gate_unsealed"}, 95 - 3 - 15),
        ({"room": "dance_hall", "roof": "loading_bay"}, 90 - 3 - 25),
        ({"l_in": 100, "m_roof": 350}, 100 - 3 - 56.4),
    ],
)
def test_the_power_of_a_shell(values, expected):
    assert roof_per_m2(**values) == pytest.approx(expected, abs=0.05)


@pytest.mark.parametrize(
    ("values", "message"), [({"m_roof": 50}, "100 to 700"), ({"m_roof": 200, "r_roof": 40}, "Both")]
)
def test_a_mass_is_refused_where_the_law_does_not_hold_or_beside_a_rating(values, message):
    with pytest.raises(QgsProcessingException, match=message):
        roof_per_m2(l_in=90, **values)


def test_every_event_but_a_running_engine_has_a_peak():
    peaks = {entry.key: entry.optional_number("lw_max") for entry in load_catalogue("events")}
    assert {key for key, peak in peaks.items() if peak is None} == {"idling", "refuse_idling", "refrigeration"}
    at_7_5_m = {"car_door": 72, "bus_door": 71, "bus_air": 77, "parked_lorry_door": 73, "parked_lorry_air": 78}
    assert {key: peaks[key] - 25.5 for key in at_7_5_m} == at_7_5_m


def test_the_origin_is_that_of_the_figures_which_are_used():
    own = [{}, {"lw_max": 110}, {"lw_1h": 80}, {"lw_max": 110, "lw_1h": 80}]
    found = sources("events", *((point(0, 0), {"event": "roll_container", "n_day": 4, **each}) for each in own))
    said = [("Heft 192" in text, "unconfirmed" in text) for text in (source["origin"] or "" for source in found)]
    assert said == [(True, True), (True, False), (False, True), (False, False)]


@pytest.mark.parametrize("measured", [{"pass_lae": 83.01}, {"pass_leq": 70, "pass_s": 20}])
@pytest.mark.parametrize(("distance", "length"), [(7.5, 80), (10, 1000), (25, 400)])
def test_a_measured_pass_comes_back_at_its_distance(measured, distance, length):
    route = {**measured, "pass_dist": distance, "hours": "8-16", "n_day": 40}
    lane = source_layer("routes", (line((-length / 2, 0), (length / 2, 0)), route))
    microphone = layer((point(0, distance), {"height": 1.5}))
    results = run("receiverlevels", LINE_SOURCES=lane, RECEIVERS=microphone, GROUND_FACTOR=0, OUTPUT="memory:")
    assert rows(results["OUTPUT"])[0]["la"] == pytest.approx(54.44, abs=0.1)


@pytest.mark.parametrize(
    "given", [{"pass_lae": 80}, {"pass_leq": 70, "pass_dist": 9}, {"pass_lae": 80, "pass_dist": 9, "lw_1h": 60}]
)
def test_an_incomplete_pass_is_refused(given):
    with pytest.raises(QgsProcessingException, match="A measured pass needs"):
        sources("routes", (line((0, 0), (50, 0)), {**given, "n_day": 1}))


def test_absorbing_walls_reflect_less():
    def energy(**facing):
        log, wall = Log(), layer((line((-50, 20), (90, 20)), {"height": 20, **facing}))
        scene = {"POINT_SOURCES": layer((point(0, 0), {"lw": 100, "height": 2})), "WALLS": wall}
        results = run("receiverlevels", log, RECEIVERS=layer((point(40, 0), {})), OUTPUT="memory:", **scene)
        return 10 ** (rows(results["OUTPUT"])[0]["la"] / 10)

    direct = energy(alpha=1, facing="absorbing")
    whole = energy(alpha=0) - direct
    assert 10 * math.log10(whole / (energy(facing="absorbing") - direct)) == pytest.approx(4, abs=0.1)
    assert energy(facing="highly_absorbing") == energy(alpha=0.84) < energy(facing="absorbing")


def test_the_joinerys_blower_by_the_rough_forecast():
    scene = {"POINT_SOURCES": layer((point(0, 0), {"lw": 87, "height": 4})), "RECEIVERS": layer((point(91, 0), {}))}
    (row,) = rows(run("receiverlevels", ROUGH_FORECAST=True, OUTPUT="memory:", **scene)["OUTPUT"])
    assert row["la"] == pytest.approx(39.8, abs=0.05)
