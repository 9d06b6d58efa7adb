"""Measured levels and least distances in a study."""

import math

import pytest

from noiseplanner.processing.algorithms.study.calculations import add_calculation
from noiseplanner.processing.algorithms.study.job import calculate
from noiseplanner.processing.algorithms.study.status import Status
from noiseplanner.processing.layers.study.staleness import State
from noiseplanner.tests.support.studies import box, draw, point


def test_they_give_the_prior_load_and_stand_beside_the_forecast(model):
    draw(model, "point_sources", point(0, 0), lw=88, height=2)
    draw(model, "measured_levels", point(100, 0), name="House", area_type="MI", l_aeq=43)
    assert calculate(model).overall().key == "incomplete"

    draw(model, "measured_levels", point(100, 0), name="House", noise_kind="prior", l_aeq=40)
    assert Status(model).state("rating", "") is State.STALE
    add_calculation(model, "measurements", settings={"MONITORING": True})
    status = calculate(model)
    (forecast,), (measured,) = status.rows("rating", ""), status.rows("measurements", "")
    level = forecast.night.level
    assert forecast.values["tot_night"] == pytest.approx(10 * math.log10(1e4 + 10 ** (level / 10)), abs=0.02)
    assert (measured.night.level, measured.values["diff_night"]) == (40, pytest.approx(43 - level))
    assert status.overall().key == "ok"


def test_measurements_alone_are_a_study_and_sunday_counts(model):
    draw(model, "measured_levels", point(100, 0), name="House", area_type="WA", hours="6-22", l_aeq=52.5)
    add_calculation(model, "measurements")
    status = calculate(model)
    (row,) = status.rows("measurements", "")
    assert (status.overall().key, row.on_sunday, row.day.verdict) == ("exceeded", True, "ok")


def test_least_distances_follow_the_variants(model):
    draw(model, "car_parks", box(70, 0, 90, 20), name="Staff", kind="staff", size=9, n_night=2, variant="late shift")
    add_calculation(model, "car_park_distances")
    status = calculate(model)
    (usual,), (late,) = (status.rows("car_park_distances", variant) for variant in ("", "late shift"))
    assert (usual.verdict, late.verdict) == ("not_applicable", "exceeded")
    assert "10 m from the car park “Staff”, and should be at least 15 m" in late.why
