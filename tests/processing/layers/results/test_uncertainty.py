import math

import pytest

from noiseplanner.tests.support.layers import box, layer, point, rows
from noiseplanner.tests.support.running import run


def rated(**parameters):
    receivers = layer((point(100, 0), {"height": 4}))
    return rows(run("receiverlevels", RECEIVERS=receivers, OUTPUT="memory:", **parameters)["OUTPUT"])[0]


def sources(*fields):
    return layer(*((point(0, 0), {"lw": 90, "height": 2, **own}) for own in fields))


def test_independent_errors_add_by_their_rated_energies(qgis):
    given = sources({"name": "Fan", "sigma": 4.0}, {"name": "Saw", "sigma": 0.0, "hours": "6-14"})
    found = rated(POINT_SOURCES=given, PROPAGATION_SIGMA=3)
    assert (found["sd_day"], found["sd_night"]) == pytest.approx((math.hypot(5, 3 / 2) / 1.5, 5), abs=0.01)
    assert found["up_night"] == pytest.approx(found["lr_night"] + 1.28 * 5, abs=0.02)
    assert (found["why_day"], found["why_night"]) == ("Fan (92 %)", "Fan (100 %)")


def test_it_is_empty_without_a_sigma_and_in_a_silent_period(qgis):
    assert rated(POINT_SOURCES=sources({}))["sd_day"] is None
    found = rated(POINT_SOURCES=sources({"hours": "8-9", "sigma": 2}))
    assert [found[name] for name in ("sd_day", "sd_night", "up_night", "why_night")] == [2, None, None, None]


def test_the_parts_of_one_source_err_together(qgis):
    room = layer((box(-5, -5, 5, 5), {"height": 4}))
    assert rated(POINT_SOURCES=sources({"sigma": 3}), ENCLOSURES=room)["sd_day"] == 3
    hall = layer((box(-5, -5, 5, 5), {"height": 4, "l_in": 85, "r_wall": 20, "r_roof": 20, "sigma": 3}))
    shell = run("buildingshell", INPUT=hall, OUTPUT_POINTS="memory:", OUTPUT_LINES="memory:", OUTPUT_AREAS="memory:")
    assert rated(LINE_SOURCES=shell["OUTPUT_LINES"], AREA_SOURCES=shell["OUTPUT_AREAS"], BUILDINGS=hall)["sd_day"] == 3


def test_an_activity_passes_its_sigma_on_to_all_its_shifts(qgis):
    fields = {"name": "Stop", "event": "lorry_stop", "n_day": 8, "n_rest": 4, "days": "workday", "sigma": 2.5}
    made = run("events", INPUT=layer((point(0, 0), fields)), OUTPUT="memory:")["OUTPUT"]
    assert (len(rows(made)), rated(POINT_SOURCES=made)["sd_day"]) == (2, 2.5)
